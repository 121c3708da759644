import {
  ArgumentError,
  CONCAT,
  CONVERT,
  EQUALS,
  linked,
  noObject,
  numberedError,
  PROPERTIES,
  stringOf,
} from '../../lang/index.js';
import type { int, PropertyHandler, Untyped } from '../../lang/index.js';
import { childrenWhere, descendants, put, putItem, remove, removeItem, select } from './access.js';
import { notOneRoot, xmlError } from './errors.js';
import { ANY_NAME, arrayIndex, isXMLName, type Name, Namespace, QName } from './names.js';
import { toName, toQName } from './names.js';
import * as tree from './node.js';
import { type Content, NodeList, nodesOf, XmlNode } from './node.js';
import { parseNode, parseNodes } from './parse.js';
import { declare, inScope, isSame, namespaceAmong, undeclare } from './scopes.js';
import { markupOf, textOf } from './serialize.js';
import { defaultSettings, settings, type XMLSettings } from './settings.js';

const CONTENT: unique symbol = Symbol();

/**
 * What `XML` and `XMLList` share. A node acts as a list of itself alone, and a list of one item
 * acts as that item.
 */
export abstract class XMLValue {
  /**
   * Any other name selects children, or with `@` in front attributes, and can be assigned to and
   * deleted. A number selects an item. For a child that is named like a method, call `child`.
   */
  [name: string]: Untyped;

  /** @internal */
  declare readonly [CONTENT]: Content;

  /** @internal */
  protected constructor(content: Content) {
    this[CONTENT] = content;
    return new Proxy(this, TRAPS) as this;
  }

  /** The attributes with a name. */
  attribute(name: Untyped): XMLList {
    return listOf(select(this[CONTENT], { ...nameArgument(name), isAttribute: true }));
  }

  /** All attributes. */
  attributes(): XMLList {
    return this.attribute('*');
  }

  /** The children with a name, or at an index. */
  child(name: Untyped): XMLList {
    const index = arrayIndex(name);
    if (index < 0) return listOf(select(this[CONTENT], nameArgument(name)));
    const nodes = nodesOf(this[CONTENT]).flatMap(({ children }) => children[index] ?? []);
    return listOf(new NodeList(nodes, nodes.length > 0 ? this[CONTENT] : null));
  }

  /** All children, text too. */
  children(): XMLList {
    return listOf(select(this[CONTENT], ANY_NAME));
  }

  /** The children that are comments. */
  comments(): XMLList {
    return listOf(childrenWhere(this[CONTENT], ({ kind }) => kind === 'comment'));
  }

  /** The children that are elements and have a name. */
  elements(name: Untyped = '*'): XMLList {
    return childrenOfKind(this, 'element', name);
  }

  /** The children that are processing instructions and have a name. */
  processingInstructions(name: Untyped = '*'): XMLList {
    return childrenOfKind(this, 'processing-instruction', name);
  }

  /** The children that are text. */
  text(): XMLList {
    return listOf(childrenWhere(this[CONTENT], ({ isText }) => isText));
  }

  /** The nodes with a name at any depth, as E4X's `..name` gives them. */
  descendants(name: Untyped = '*'): XMLList {
    return listOf(descendants(this[CONTENT], nameArgument(name)));
  }

  /** The parent that all items share, or undefined. */
  parent(): Untyped {
    const nodes = nodesOf(this[CONTENT]);
    const parent = nodes[0]?.parent;
    return parent && nodes.every((each) => each.parent === parent) ? xmlOf(parent) : undefined;
  }

  /** How many items it has: 1 for `XML`. */
  length(): int {
    return nodesOf(this[CONTENT]).length;
  }

  /** Whether it holds elements. */
  hasComplexContent(): boolean {
    return tree.hasComplexContent(this[CONTENT]);
  }

  /** Whether it holds only text. */
  hasSimpleContent(): boolean {
    return tree.hasSimpleContent(this[CONTENT]);
  }

  /** Whether a name selects anything, or an index is that of an item. */
  hasOwnProperty(name?: Untyped): boolean {
    return HANDLER.has(this, name);
  }

  /** Whether a key is the index of an item. */
  propertyIsEnumerable(name?: Untyped): boolean {
    return arrayIndex(name) >= 0 && HANDLER.has(this, name);
  }

  /** The name with its namespace; null for text and comments. */
  name(): Untyped {
    const name = tree.nameOf(only(this, 'name'));
    return name && toQName(name);
  }

  /** The name without its namespace; null for text and comments. */
  localName(): string | null {
    return only(this, 'localName').local;
  }

  /** `element`, `attribute`, `text`, `comment` or `processing-instruction`. */
  nodeKind(): string {
    const node = only(this, 'nodeKind');
    return node.isText ? 'text' : node.kind;
  }

  /** Its place among its parent's children, or -1. */
  childIndex(): int {
    const node = only(this, 'childIndex');
    return node.parent?.children.indexOf(node) ?? -1;
  }

  /** Gives it a name, which may be a `QName`. */
  setName(name: Untyped): void {
    const node = only(this, 'setName');
    if (node.local === null) return;
    const given = new QName(name instanceof QName && name.uri === null ? name.localName : name);
    const { local, namespaces } = toName(given);
    rename(node, local, name, node.isRemark ? undefined : namespaces?.[0]);
  }

  /** Gives it a name in the namespace that it has. */
  setLocalName(name: Untyped): void {
    const node = only(this, 'setLocalName');
    if (node.local !== null) rename(node, name instanceof QName ? name.localName : name, name);
  }

  /** The namespace of its name, or the one that a prefix stands for here. */
  namespace(...prefix: Untyped[]): Untyped {
    const node = only(this, 'namespace');
    const declared = inScope(node);
    if (prefix.length > 0) return declared.find((each) => each.prefix === stringOf(prefix[0]));
    return node.isText || node.isRemark ? null : namespaceAmong(node, declared);
  }

  /** Moves its name into a namespace. */
  setNamespace(namespace: Untyped): void {
    const node = only(this, 'setNamespace');
    if (node.isText || node.isRemark) return;
    moveTo(node, new Namespace(namespace));
    tree.notify(node, 'namespaceSet', node.namespace);
  }

  /** Declares a namespace on this element. */
  addNamespace(namespace: Untyped): XML {
    const node = only(this, 'addNamespace');
    declare(node, new Namespace(namespace));
    tree.notify(node, 'namespaceAdded', new Namespace(namespace));
    return xmlOf(node);
  }

  /** Removes a declaration here and below, except where a name needs it. */
  removeNamespace(namespace: Untyped): XML {
    const node = only(this, 'removeNamespace');
    undeclare(node, new Namespace(namespace));
    return xmlOf(node);
  }

  /** The namespaces that it and its ancestors declare. */
  inScopeNamespaces(): Untyped[] {
    const declared = inScope(only(this, 'inScopeNamespaces'));
    return declared.length > 0 ? declared : [new Namespace()];
  }

  /** The namespaces that it declares, and its ancestors do not. */
  namespaceDeclarations(): Untyped[] {
    const { declarations, parent } = only(this, 'namespaceDeclarations');
    const outer = inScope(parent);
    return declarations.filter((each) => !outer.some((other) => isSame(each, other)));
  }

  /**
   * Adds a last child, without copying it. As in Flash, a string that follows an element is wrapped
   * in an element of the same name.
   */
  appendChild(child: Untyped): XML {
    const node = only(this, 'appendChild');
    const value = operand(child);
    if (typeof value !== 'string' && nodesOf(value).every(tree.isElement)) {
      tree.splice(node, node.children.length, 0, value);
    } else putItem(new NodeList(node.children.slice(-1), node, ANY_NAME), 1, value);
    return xmlOf(node);
  }

  /** Adds a first child. */
  prependChild(child: Untyped): XML {
    const node = only(this, 'prependChild');
    tree.splice(node, 0, 0, operand(child));
    return xmlOf(node);
  }

  /** Adds `child` after `sibling`, or first if that is null. Undefined if it is no child. */
  insertChildAfter(sibling: Untyped, child: Untyped): Untyped {
    return insertBeside(only(this, 'insertChildAfter'), sibling, 1, child);
  }

  /** Adds `child` before `sibling`, or last if that is null. Undefined if it is no child. */
  insertChildBefore(sibling: Untyped, child: Untyped): Untyped {
    return insertBeside(only(this, 'insertChildBefore'), sibling, 0, child);
  }

  /** Puts a copy of a value in place of the children with a name, or of the one at an index. */
  replace(name: Untyped, value: Untyped): XML {
    const node = only(this, 'replace');
    const given = operand(value);
    const copy = typeof given === 'string' ? given : tree.copyContent(given);
    let index = arrayIndex(name);
    if (index < 0) {
      const [first, ...rest] = select(node, nameArgument(name)).nodes;
      const spare = new Set(rest);
      tree.removeWhere(node, false, (each) => spare.has(each));
      index = node.children.indexOf(first);
    }
    if (index >= 0) tree.splice(node, index, 1, copy);
    return xmlOf(node);
  }

  /** Puts a copy of a value in place of all children. */
  setChildren(value: Untyped): XML {
    const node = only(this, 'setChildren');
    put(node, ANY_NAME, operand(value));
    return xmlOf(node);
  }

  /** The text of simple content, and otherwise the markup. */
  toString(): string {
    return textOf(this[CONTENT]);
  }

  /** The markup, laid out by `XML.prettyPrinting`. */
  toXMLString(): string {
    return markupOf(this[CONTENT]);
  }

  /** As in Flash, JSON shows only the name of the class. */
  toJSON(_key?: string): Untyped {
    return this instanceof XML ? 'XML' : 'XMLList';
  }

  /** The items. */
  *[Symbol.iterator](): IterableIterator<XML> {
    const content = this[CONTENT];
    for (let i = 0; i < nodesOf(content).length; i++) yield xmlOf(nodesOf(content)[i]);
  }

  /** @internal */
  [EQUALS](other: unknown): boolean {
    return isEqual(this[CONTENT], other instanceof XMLValue ? other[CONTENT] : other);
  }

  /** @internal */
  [CONCAT](other: unknown): XMLList | undefined {
    if (!(other instanceof XMLValue)) return undefined;
    const nodes = nodesOf(this[CONTENT]).concat(nodesOf(other[CONTENT]));
    const last = other[CONTENT];
    return listOf(
      last instanceof NodeList ? new NodeList(nodes, last.target, last.name) : new NodeList(nodes),
    );
  }

  /** @internal */
  get [PROPERTIES](): PropertyHandler {
    return HANDLER;
  }
}

/**
 * An element, an attribute, text, a comment or a processing instruction, as in E4X.
 * `xml.item[0]['@id']` is ActionScript's `xml.item[0].@id`.
 * @flash toplevel
 */
export class XML extends XMLValue {
  static {
    linked.XML = this;
  }

  /** Parses markup that has one root, or copies a node. */
  constructor(value?: Untyped) {
    const node = value instanceof XmlNode ? value : newNode(value);
    super(node);
    node.wrapper = this;
  }

  /** @internal */
  static [CONVERT](value: unknown): XML {
    return toXML(value);
  }

  /** Whether parsing drops comments. */
  static get ignoreComments(): boolean {
    return settings.ignoreComments;
  }
  static set ignoreComments(value: boolean) {
    settings.ignoreComments = !!value;
  }

  /** Whether parsing drops processing instructions. */
  static get ignoreProcessingInstructions(): boolean {
    return settings.ignoreProcessingInstructions;
  }
  static set ignoreProcessingInstructions(value: boolean) {
    settings.ignoreProcessingInstructions = !!value;
  }

  /** Whether parsing drops the white space round text. */
  static get ignoreWhitespace(): boolean {
    return settings.ignoreWhitespace;
  }
  static set ignoreWhitespace(value: boolean) {
    settings.ignoreWhitespace = !!value;
  }

  /** Whether markup is written with a line for each node. */
  static get prettyPrinting(): boolean {
    return settings.prettyPrinting;
  }
  static set prettyPrinting(value: boolean) {
    settings.prettyPrinting = !!value;
  }

  /** The spaces for each level, with `prettyPrinting`. */
  static get prettyIndent(): int {
    return settings.prettyIndent;
  }
  static set prettyIndent(value: int) {
    settings.prettyIndent = value | 0;
  }

  /** The five settings as they are. */
  static settings(): XMLSettings {
    return { ...settings };
  }

  /** The five settings as they start. */
  static defaultSettings(): XMLSettings {
    return defaultSettings();
  }

  /** Takes the settings that an object has. Without one, it restores the defaults. */
  static setSettings(values?: Partial<XMLSettings> | null): void {
    const given: Untyped = values ?? defaultSettings();
    for (const [name, value] of Object.entries(settings)) {
      if (typeof given[name] === typeof value) (XML as Untyped)[name] = given[name];
    }
  }

  /** Whether it equals another node. */
  contains(value: Untyped): boolean {
    return value instanceof XML && tree.isEqual(only(this), only(value));
  }

  /** A deep copy that has no parent. */
  copy(): XML {
    return xmlOf(tree.copy(only(this)));
  }

  /** Joins adjacent text nodes and removes blank ones, at every depth. */
  normalize(): XML {
    tree.normalize([only(this)], tree.isBlank);
    return this;
  }

  /** The function given to `setNotification`, or null. */
  notification(): Untyped {
    return listeners.get(this) ?? null;
  }

  /** Has `listener(this, command, target, value, detail)` called for changes here or below. */
  setNotification(listener: Untyped): void {
    listeners.set(this, listener);
    const shown = (value: unknown): unknown => (value instanceof XmlNode ? xmlOf(value) : value);
    only(this).listener = listener && ((...args) => listener(this, ...args.map(shown)));
  }

  /** The node itself. */
  override valueOf(): XML {
    return this;
  }
}

/**
 * Nodes in order, as a selection gives them. Assigning to it changes the tree that they are from.
 * @flash toplevel
 */
export class XMLList extends XMLValue {
  /** Parses markup with any number of roots, or lists the nodes of `XML` or of another list. */
  constructor(value?: Untyped) {
    super(value instanceof NodeList ? value : newList(value));
  }

  /** @internal */
  static [CONVERT](value: unknown): XMLList {
    return toXMLList(value);
  }

  /** Whether an item equals a value. */
  contains(value: Untyped): boolean {
    return [...this].some((item) => item[EQUALS](value));
  }

  /** Deep copies of the items. */
  copy(): XMLList {
    return listOf(tree.copyContent(this[CONTENT]) as NodeList);
  }

  /** Joins adjacent text nodes and removes empty ones, here and at every depth. */
  normalize(): XMLList {
    const list = this[CONTENT] as NodeList;
    const spare = tree.normalize(list.nodes, (text) => text === '');
    spare.forEach(tree.detach);
    list.nodes = list.nodes.filter((node) => !spare.has(node));
    return this;
  }

  /** The list itself. */
  override valueOf(): XMLList {
    return this;
  }
}

const listeners = /* @__PURE__ */ new WeakMap<XML, unknown>();

function xmlOf(node: XmlNode): XML {
  return (node.wrapper as XML | undefined) ?? new XML(node);
}

function listOf(list: NodeList): XMLList {
  return new XMLList(list);
}

function newNode(value: unknown): XmlNode {
  if (!(value instanceof XMLValue)) return parseNode(stringOf(value ?? ''));
  return tree.copy(only(toXML(value)));
}

function newList(value: unknown): NodeList {
  if (!(value instanceof XMLValue)) return new NodeList(parseNodes(withoutListTags(value)));
  const content = value[CONTENT];
  if (content instanceof NodeList)
    return new NodeList([...content.nodes], content.target, content.name);
  return new NodeList([content], content.parent, tree.nameOf(content));
}

function withoutListTags(value: unknown): string {
  const text = stringOf(value ?? '');
  return text.startsWith('<>') && text.endsWith('</>') ? text.slice(2, -3) : text;
}

/** ActionScript's `XML(value)`: a node is itself, and a list must have one item. */
export function toXML(value?: Untyped): XML {
  if (!(value instanceof XMLValue)) return new XML(value);
  const nodes = nodesOf(value[CONTENT]);
  if (nodes.length !== 1) throw notOneRoot();
  return xmlOf(nodes[0]);
}

/** ActionScript's `XMLList(value)`: a list is itself. */
export function toXMLList(value?: Untyped): XMLList {
  return value instanceof XMLList ? value : new XMLList(value);
}

/** ActionScript's `value.(test)`: the items for which `test` gives a true value. */
export function filterXML(value: unknown, test: (item: XML) => unknown): XMLList {
  if (!(value instanceof XMLValue)) {
    if (value == null) throw noObject(value);
    const type = (value as object).constructor?.name ?? 'Object';
    throw xmlError(1123, `Filter operator not supported on type ${type}.`);
  }
  return listOf(new NodeList(nodesOf(value[CONTENT]).filter((node) => test(xmlOf(node)))));
}

/** The node of `XML`, or of a list on which a method of `XML` is called. */
function only(value: XMLValue, method?: string): XmlNode {
  const content = value[CONTENT];
  if (content instanceof XmlNode) return content;
  if (content.nodes.length === 1) return content.nodes[0];
  throw xmlError(1086, `The ${method} method only works on lists containing one item.`);
}

function operand(value: unknown): Content | string {
  return value instanceof XMLValue ? value[CONTENT] : stringOf(value);
}

function nameArgument(name: unknown): Name {
  if (name == null) throw noObject(undefined);
  return toName(name);
}

function childrenOfKind(value: XMLValue, kind: tree.NodeKind, key: unknown): XMLList {
  const name = nameArgument(key);
  return listOf(
    childrenWhere(value[CONTENT], (node) => node.kind === kind && tree.matches(node, name)),
  );
}

function rename(node: XmlNode, name: unknown, given: unknown, namespace?: Namespace): void {
  const [before, local] = [node.local, stringOf(name)];
  if (!isXMLName(local)) throw xmlError(1117, `Invalid XML name: ${local}.`);
  node.local = local;
  if (namespace) moveTo(node, namespace);
  tree.notify(node, 'nameSet', given, namespace ? local : before);
}

function moveTo(node: XmlNode, namespace: Namespace): void {
  node.namespace = namespace;
  declare(node.kind === 'attribute' ? node.parent : node, namespace);
}

function insertBeside(node: XmlNode, sibling: unknown, side: 0 | 1, child: unknown): unknown {
  let index = side ? 0 : node.children.length;
  if (sibling !== null) {
    const nodes = sibling instanceof XMLValue ? nodesOf(sibling[CONTENT]) : [];
    if (nodes.length !== 1 || !node.children.includes(nodes[0])) return undefined;
    index = node.children.indexOf(nodes[0]) + side;
  }
  tree.splice(node, index, 0, operand(child));
  return tree.isElement(node) ? xmlOf(node) : undefined;
}

/** E4X's `==`. */
function isEqual(a: Content, b: unknown): boolean {
  if (a instanceof NodeList) {
    const { nodes } = a;
    if (b instanceof NodeList) {
      return nodes.length === b.nodes.length && nodes.every((each, i) => isEqual(each, b.nodes[i]));
    }
    return nodes.length === 1 ? isEqual(nodes[0], b) : nodes.length === 0 && b === undefined;
  }
  if (b instanceof NodeList) return isEqual(b, a);
  if (!(b instanceof XmlNode)) {
    return (tree.hasSimpleContent(a) || typeof b === 'string') && textOf(a) === stringOf(b);
  }
  const isTextual = (one: XmlNode, other: XmlNode): boolean =>
    (one.isText || one.kind === 'attribute') && tree.hasSimpleContent(other);
  return isTextual(a, b) || isTextual(b, a) ? textOf(a) === textOf(b) : tree.isEqual(a, b);
}

const NEEDS_ARGUMENT =
  /^(?:attribute$|child$|contains|(?:add|remove|set|insert|append|prepend)[A-Z]|replace)/;

const HANDLER: PropertyHandler<XMLValue> = {
  get(self, key) {
    const index = arrayIndex(key);
    if (index < 0) return listOf(select(self[CONTENT], toName(key)));
    const node = nodesOf(self[CONTENT])[index];
    return node && xmlOf(node);
  },
  set(self, key, value) {
    const content = self[CONTENT];
    const index = arrayIndex(key);
    if (index < 0) put(content, toName(key), operand(value));
    else if (content instanceof NodeList) putItem(content, index, operand(value));
    else throw xmlError(1087, 'Assignment to indexed XML is not allowed.');
  },
  // Simple content lends the methods of its string, as in `item.@name.toUpperCase()`.
  call(self, key, args) {
    const { local } = toName(key);
    const isText = self.length() === 1 && self.hasSimpleContent();
    const receiver = isMember(self, local) || !isText ? self : Object(self.toString());
    if (receiver === self && args.length === 0 && NEEDS_ARGUMENT.test(local))
      throw numberedError(
        ArgumentError,
        1063,
        `Argument count mismatch on XML/${local}(). Expected 1, got 0.`,
      );
    if (typeof receiver[local] === 'function') return receiver[local](...args);
    throw xmlError(1006, `${isText ? local : 'value'} is not a function.`);
  },
  delete(self, key) {
    const content = self[CONTENT];
    const index = arrayIndex(key);
    if (index < 0) remove(content, toName(key));
    else if (content instanceof NodeList) removeItem(content, index);
    return true;
  },
  has(self, key) {
    const index = arrayIndex(key);
    return index < 0 ? select(self[CONTENT], toName(key)).nodes.length > 0 : index < self.length();
  },
  keys: (self) => nodesOf(self[CONTENT]).keys(),
  values: (self) => self,
};

function isMember(self: object, key: string | symbol): boolean {
  return key in Object.getPrototypeOf(self);
}

/** Makes plain TypeScript select and assign as E4X does. Only reading prefers a method. */
const TRAPS: ProxyHandler<XMLValue> = {
  get: (target, key, self) =>
    typeof key === 'symbol' || key in target
      ? Reflect.get(target, key, self)
      : HANDLER.get(target, key),
  set(target, key, value) {
    if (typeof key === 'symbol') return Reflect.set(target, key, value);
    HANDLER.set(target, key, value);
    return true;
  },
  has: (target, key) => key in target || (typeof key === 'string' && HANDLER.has(target, key)),
  deleteProperty: (target, key) => typeof key === 'string' && HANDLER.delete(target, key),
};
