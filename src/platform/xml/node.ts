/** The tree behind `XML` and `XMLList`, and the operations of ECMA-357 (E4X) on its structure. */
import { xmlError } from './errors.js';
import { type Name, type Namespace, NO_NAMESPACE, qualified } from './names.js';
import { settings } from './settings.js';

export type NodeKind =
  'element' | 'attribute' | 'text' | 'cdata' | 'comment' | 'processing-instruction';

/** A node or a list: what an `XML` or an `XMLList` holds. */
export type Content = XmlNode | NodeList;

type Listener = (command: string, target: XmlNode, value: unknown, detail: unknown) => void;

/** Shared by all nodes that can have no children, and replaced when attributes are added. */
const NONE: never[] = [];

export class XmlNode {
  /** As in Flash, a node that is added to a second element stays in the first too. */
  parent: XmlNode | null = null;
  children: XmlNode[];
  attributes: readonly XmlNode[] = NONE;
  /** The namespaces that this element declares. */
  declarations: readonly Namespace[] = NONE;
  listener?: Listener;
  /** The one `XML` that stands for this node, once a program has seen it. */
  wrapper?: object;

  constructor(
    readonly kind: NodeKind,
    public value: string,
    public local: string | null = null,
    public namespace: Namespace = NO_NAMESPACE,
  ) {
    this.children = kind === 'element' ? [] : NONE;
  }

  get isText(): boolean {
    return this.kind === 'text' || this.kind === 'cdata';
  }

  /** Comments and processing instructions are no content. */
  get isRemark(): boolean {
    return this.kind === 'comment' || this.kind === 'processing-instruction';
  }
}

export class NodeList {
  /**
   * `target` and `name` say where the list was selected from, so that assigning to it can add to
   * the tree.
   */
  constructor(
    public nodes: XmlNode[] = [],
    readonly target: Content | null = null,
    readonly name: Name | null = null,
  ) {}
}

export function nodesOf(content: Content): XmlNode[] {
  return content instanceof NodeList ? content.nodes : [content];
}

export function isElement(node: XmlNode): boolean {
  return node.kind === 'element';
}

export function nameOf(node: XmlNode): Name | null {
  const { local, namespace, kind } = node;
  return local === null ? null : qualified(namespace, local, kind === 'attribute');
}

export function matches(node: XmlNode, { local, namespaces, isQualified }: Name): boolean {
  if (local === '*' && !isQualified) return true;
  if (node.local === null || (local !== '*' && local !== node.local)) return false;
  return !namespaces || namespaces.some(({ uri }) => uri === node.namespace.uri);
}

export function hasSimpleContent(content: Content): boolean {
  const nodes = nodesOf(content);
  if (nodes.length !== 1) return !nodes.some(isElement);
  return !nodes[0].isRemark && !nodes[0].children.some(isElement);
}

export function hasComplexContent(content: Content): boolean {
  const nodes = nodesOf(content);
  return (nodes.length === 1 ? nodes[0].children : nodes).some(isElement);
}

/** Tells the listeners of a node and of its ancestors about a change. */
export function notify(node: XmlNode, command: string, value: unknown, detail?: unknown): void {
  for (let at: XmlNode | null = node; at; at = at.parent)
    at.listener?.(command, node, value, detail);
}

export function copy(node: XmlNode, parent: XmlNode | null = null): XmlNode {
  const result = new XmlNode(node.kind, node.value, node.local, node.namespace);
  result.parent = parent;
  if (!isElement(node)) return result;
  result.declarations = node.declarations;
  result.attributes = node.attributes.map((each) => copy(each, result));
  for (const child of node.children) {
    if (!isIgnored(child.kind)) result.children.push(copy(child, result));
  }
  return result;
}

export function copyContent(content: Content): Content {
  if (content instanceof XmlNode) return copy(content);
  const nodes = content.nodes.map((each) => copy(each));
  return new NodeList(nodes, content.target, content.name);
}

/** Whether the settings leave this kind of node out of what is parsed or copied. */
export function isIgnored(kind: NodeKind): boolean {
  if (kind === 'comment') return settings.ignoreComments;
  return kind === 'processing-instruction' && settings.ignoreProcessingInstructions;
}

/** Equality of structure. The order of attributes does not count, nor do prefixes. */
export function isEqual(a: XmlNode, b: XmlNode): boolean {
  return (
    a === b ||
    ((a.kind === b.kind || (a.isText && b.isText)) &&
      a.local === b.local &&
      a.namespace.uri === b.namespace.uri &&
      a.value === b.value &&
      a.attributes.length === b.attributes.length &&
      a.children.length === b.children.length &&
      a.attributes.every((mine) => b.attributes.some((theirs) => isEqual(mine, theirs))) &&
      a.children.every((child, index) => isEqual(child, b.children[index])))
  );
}

/** Takes `count` children out at `index` and puts a value there. Text stands for an attribute. */
export function splice(
  parent: XmlNode,
  index: number,
  count: number,
  value: Content | string = new NodeList(),
): XmlNode[] {
  if (!isElement(parent)) return [];
  const added = (typeof value === 'string' ? [new XmlNode('text', value)] : nodesOf(value)).map(
    (node) => (node.kind === 'attribute' ? new XmlNode('text', node.value) : node),
  );
  for (let at: XmlNode | null = parent; at; at = at.parent) {
    if (added.includes(at)) throw xmlError(1118, 'Illegal cyclical loop between nodes.');
  }
  const { children } = parent;
  const removed = children.slice(index, index + count);
  // Spreading a long list into arguments would overflow the stack.
  if (added.length <= 1) children.splice(index, count, ...added);
  else parent.children = children.slice(0, index).concat(added, children.slice(index + count));
  for (const node of removed) node.parent = null;
  for (const node of added) node.parent = parent;
  if (added.length === 0) for (const node of removed) notify(parent, 'nodeRemoved', node);
  for (const node of added) {
    if (node.isText) notify(node, 'textSet', node.value, removed[0]?.value);
    else notify(parent, removed.length > 0 ? 'nodeChanged' : 'nodeAdded', node, removed[0]);
  }
  return added;
}

/** Removes the children, or the attributes, that pass a test. */
export function removeWhere(
  parent: XmlNode,
  fromAttributes: boolean,
  test: (node: XmlNode) => boolean,
): void {
  const all = fromAttributes ? parent.attributes : parent.children;
  const removed = new Set(all.filter(test));
  if (removed.size === 0) return;
  parent[fromAttributes ? 'attributes' : 'children'] = all.filter((node) => !removed.has(node));
  for (const node of removed) {
    node.parent = null;
    if (fromAttributes) notify(parent, 'attributeRemoved', node.local, node.value);
    else if (isElement(node)) notify(parent, 'nodeRemoved', node);
  }
}

export function detach(node: XmlNode): void {
  if (node.parent) removeWhere(node.parent, node.kind === 'attribute', (each) => each === node);
}

/** Joins adjacent text, in these nodes and below them, and returns those that are left over. */
export function normalize(nodes: XmlNode[], isEmpty: (text: string) => boolean): Set<XmlNode> {
  const spare = new Set<XmlNode>();
  let run: XmlNode | undefined;
  for (const node of nodes) {
    if (run && node.isText) {
      run.value += node.value;
      spare.add(node);
    } else run = node.isText ? node : undefined;
    const inner = isElement(node) && normalize(node.children, isBlank);
    if (inner) removeWhere(node, false, (child) => inner.has(child));
  }
  for (const node of nodes) if (node.isText && isEmpty(node.value)) spare.add(node);
  return spare;
}

export function isBlank(text: string): boolean {
  return !/[^ \t\r\n]/.test(text);
}

/** Takes off what XML counts as white space, which is less than `trim` takes. */
export function trimmed(text: string): string {
  const start = text.search(/[^ \t\r\n]/);
  if (start < 0) return '';
  let end = text.length;
  while (' \t\r\n'.includes(text[end - 1])) end--;
  return text.slice(start, end);
}
