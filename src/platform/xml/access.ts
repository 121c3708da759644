/** Reading, assigning and deleting by name or index: E4X's [[Get]], [[Put]] and [[Delete]]. */
import { assignmentToMany } from './errors.js';
import { ANY_NAME, defaultNamespace, isXMLName, type Name } from './names.js';
import {
  type Content,
  copyContent,
  detach,
  isElement,
  matches,
  nameOf,
  NodeList,
  nodesOf,
  notify,
  removeWhere,
  splice,
  XmlNode,
} from './node.js';
import { parseNode } from './parse.js';
import { declare } from './scopes.js';
import { textOf } from './serialize.js';

/** The children or the attributes that a name matches. */
export function select(content: Content, name: Name): NodeList {
  const found: XmlNode[] = [];
  for (const node of nodesOf(content)) {
    for (const each of name.isAttribute ? node.attributes : node.children) {
      if (isSelected(each, name)) found.push(each);
    }
  }
  return new NodeList(found, content, name);
}

/** A processing instruction has a name, but only `*` selects it. */
function isSelected(node: XmlNode, name: Name): boolean {
  return matches(node, name) && (!node.isRemark || name.local === '*');
}

export function childrenWhere(content: Content, test: (node: XmlNode) => boolean): NodeList {
  const found = nodesOf(content).flatMap((node) => node.children.filter(test));
  return new NodeList(found, content);
}

export function descendants(content: Content, name: Name): NodeList {
  const found: XmlNode[] = [];
  const visit = (node: XmlNode): void => {
    for (const each of name.isAttribute ? node.attributes : []) {
      if (matches(each, name)) found.push(each);
    }
    for (const child of node.children) {
      if (!name.isAttribute && isSelected(child, name)) found.push(child);
      visit(child);
    }
  };
  nodesOf(content).forEach(visit);
  return new NodeList(found);
}

export function remove(content: Content, name: Name): void {
  for (const node of nodesOf(content)) {
    removeWhere(node, name.isAttribute, (each) => isSelected(each, name));
  }
}

export function removeItem(list: NodeList, index: number): void {
  list.nodes.splice(index, 1).forEach(detach);
}

/** Assigns to a name. Elements that are missing on the way there are made. */
export function put(content: Content, name: Name, given: Content | string): void {
  if (content instanceof NodeList) {
    if (content.nodes.length > 1) throw assignmentToMany();
    const nodes = resolve(content);
    if (nodes?.length !== 1) return;
    content.nodes = [nodes[0]];
    return put(nodes[0], name, given);
  }
  if (!isElement(content)) return;
  const value = textIfPlain(given);
  if (name.isAttribute) putAttribute(content, name, value);
  else if (name.local === '*' || isXMLName(name.local)) {
    putChild(content, name, typeof value === 'string' ? value : copyContent(value));
  }
}

/** A lone text node or attribute is assigned as its text. */
function textIfPlain(value: Content | string): Content | string {
  if (typeof value === 'string') return value;
  const [only, second] = nodesOf(value);
  return !second && (only?.kind === 'text' || only?.kind === 'attribute') ? only.value : value;
}

function putAttribute(element: XmlNode, name: Name, value: Content | string): void {
  const text = typeof value === 'string' ? value : nodesOf(value).map(textOf).join(' ');
  const first = element.attributes.find((each) => matches(each, name));
  if (first) {
    removeWhere(element, true, (each) => each !== first && matches(each, name));
    const before = first.value;
    first.value = text;
    notify(element, 'attributeChanged', first.local, before);
  } else if (name.local !== '*') {
    const attribute = new XmlNode('attribute', text, name.local, name.namespaces?.[0]);
    attribute.parent = element;
    element.attributes = [...element.attributes, attribute];
    if (attribute.namespace.uri) declare(element, attribute.namespace);
    notify(element, 'attributeAdded', name.local, text);
  }
}

function putChild(element: XmlNode, name: Name, value: Content | string): void {
  let first = element.children.find((each) => isSelected(each, name));
  removeWhere(element, false, (each) => each !== first && isSelected(each, name));
  const index = first ? element.children.indexOf(first) : element.children.length;
  if (typeof value !== 'string' || name.local === '*') {
    splice(element, index, 1, value);
    return;
  }
  first ??= splice(element, index, 0, newElement(name))[0];
  splice(first, 0, first.children.length, value || undefined);
}

function newElement({ local, namespaces }: Name): XmlNode {
  const element = new XmlNode('element', '', local, namespaces?.[0] ?? defaultNamespace());
  declare(element, element.namespace);
  return element;
}

/** E4X's [[ResolveValue]]: the nodes that an empty selection stands for, made if need be. */
function resolve(content: Content): XmlNode[] | null {
  if (content instanceof XmlNode || content.nodes.length > 0) return nodesOf(content);
  const { target, name } = content;
  if (!target || !name || name.isAttribute || name.local === '*') return null;
  const nodes = resolve(target);
  if (!nodes) return null;
  const base = new NodeList(nodes);
  if (select(base, name).nodes.length === 0) put(base, name, '');
  return select(base, name).nodes;
}

/** Assigns to an item of a list, and so to the tree that it is from. Past the end, it appends. */
export function putItem(list: NodeList, index: number, given: Content | string): void {
  if (index >= list.nodes.length) {
    index = list.nodes.length;
    if (!extend(list, given)) return;
  }
  const value = textIfPlain(given);
  const item = list.nodes[index];
  const { parent } = item;
  if (item.kind === 'attribute') {
    if (parent) putAttribute(parent, nameOf(item)!, value);
    else item.value = typeof value === 'string' ? value : textOf(value);
  } else if (typeof value === 'string' && isElement(item)) put(item, ANY_NAME, value);
  else {
    const place = parent?.children.lastIndexOf(item) ?? -1;
    let added = typeof value === 'string' ? undefined : nodesOf(value);
    if (place >= 0) added = splice(parent!, place, 1, value);
    added ??= [parseNode(value as string)];
    list.nodes = list.nodes.slice(0, index).concat(added, list.nodes.slice(index + 1));
  }
}

/**
 * Adds a node to be assigned to, to the list and after its last item in the tree. In Flash it takes
 * the name of that item, even where the list holds children of all names.
 */
function extend(list: NodeList, value: Content | string): boolean {
  const last = list.nodes.at(-1);
  let parent = list.target && (last?.parent ?? null);
  if (list.target && !last) {
    const nodes = resolve(list.target);
    if (nodes?.length !== 1 || !isElement(nodes[0])) return false;
    [parent] = nodes;
  }
  const name = (last && !last.isRemark && list.target && nameOf(last)) || list.name;
  if (name?.isAttribute) {
    if (!parent || select(parent, name).nodes.length > 0) return false;
    putAttribute(parent, name, '');
    return list.nodes.push(...select(parent, name).nodes) > 0;
  }
  const isText = !name || name.local === '*' || (value instanceof XmlNode && !isElement(value));
  const node = isText ? new XmlNode('text', '') : newElement(name);
  if (parent) {
    const after = last ? parent.children.lastIndexOf(last) : -1;
    parent.children.splice(after < 0 ? parent.children.length : after + 1, 0, node);
    node.parent = parent;
  }
  list.nodes.push(node);
  return true;
}
