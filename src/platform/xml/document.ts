/** The tree of ActionScript 2, which `flash.xml` keeps. It knows no namespaces but by name. */
import { linked, nonNull, stringOf, type uint, type Untyped } from '../../lang/index.js';
import { notOneRoot, unterminated, xmlError } from './errors.js';
import { readMarkup, unescape } from './markup.js';
import { isBlank } from './node.js';
import { escapeText } from './serialize.js';

/**
 * The values of `XMLNode.nodeType`.
 * @flash flash.xml
 */
export class XMLNodeType {
  static readonly ELEMENT_NODE = 1;
  static readonly TEXT_NODE = 3;
  static readonly CDATA_NODE = 4;
  static readonly PROCESSING_INSTRUCTION_NODE = 7;
  static readonly COMMENT_NODE = 8;
  static readonly DOCUMENT_TYPE_NODE = 10;
  static readonly XML_DECLARATION = 13;
}

/**
 * An element or some text of an `XMLDocument`.
 * @flash flash.xml
 */
export class XMLNode {
  /** One of `XMLNodeType`. */
  nodeType: uint;
  /** An element's name with its prefix; otherwise null. */
  nodeName: string | null;
  /** The text; null for an element. */
  nodeValue: string | null;
  /** Values by name. */
  attributes: Untyped = {};
  /** Null at the top. */
  parentNode: XMLNode | null = null;
  /** Null for a first child. */
  previousSibling: XMLNode | null = null;
  /** Null for a last child. */
  nextSibling: XMLNode | null = null;
  readonly #children: XMLNode[] = [];

  /** `value` is the name of an element, or else the text. */
  constructor(type: uint, value: string | null) {
    const isElement = type === XMLNodeType.ELEMENT_NODE;
    this.nodeType = type;
    this.nodeName = isElement ? value : null;
    this.nodeValue = isElement ? null : value;
  }

  /** The children, in order. */
  get childNodes(): Untyped[] {
    return this.#children;
  }

  /** Null if it has no children. */
  get firstChild(): XMLNode | null {
    return this.#children[0] ?? null;
  }

  /** Null if it has no children. */
  get lastChild(): XMLNode | null {
    return this.#children.at(-1) ?? null;
  }

  /** The part of `nodeName` after any colon. */
  get localName(): string | null {
    return this.nodeName?.slice(this.nodeName.indexOf(':') + 1) ?? null;
  }

  /** The part of `nodeName` before a colon, or nothing. */
  get prefix(): string | null {
    return this.nodeName?.slice(0, Math.max(0, this.nodeName.indexOf(':'))) ?? null;
  }

  /** The URI that `prefix` stands for, or null. */
  get namespaceURI(): string | null {
    return this.prefix === null ? null : this.getNamespaceForPrefix(this.prefix);
  }

  /** The URI that a prefix stands for here, or null. */
  getNamespaceForPrefix(prefix: string): string | null {
    const own = this.attributes[prefix ? `xmlns:${prefix}` : 'xmlns'];
    return own ?? this.parentNode?.getNamespaceForPrefix(prefix) ?? null;
  }

  /** The prefix that stands for a URI here, or null. */
  getPrefixForNamespace(ns: string): string | null {
    const name = Object.keys(this.attributes).find(
      (each) => /^xmlns(?::|$)/.test(each) && this.attributes[each] === ns,
    );
    return name?.slice('xmlns:'.length) ?? this.parentNode?.getPrefixForNamespace(ns) ?? null;
  }

  /** Whether it has children. */
  hasChildNodes(): boolean {
    return this.#children.length > 0;
  }

  /** Moves a node to the end of the children, unless it is among them. */
  appendChild(node: XMLNode): void {
    if (nonNull(node, 'node').parentNode !== this) this.insertBefore(node, null);
  }

  /** Moves a node in front of a child, or with null to the end. */
  insertBefore(node: XMLNode, before: XMLNode | null): void {
    if (this.#isWithin(nonNull(node, 'node'))) {
      throw xmlError(1118, 'Illegal cyclical loop between nodes.');
    }
    if (before && (before === node || before.parentNode !== this)) return;
    node.removeNode();
    const children = this.#children;
    const index = before ? children.indexOf(before) : children.length;
    children.splice(index, 0, node);
    node.parentNode = this;
    link(children[index - 1], node);
    link(node, children[index + 1]);
  }

  /** Takes it out of its parent. */
  removeNode(): void {
    const siblings = this.parentNode ? this.parentNode.#children : [];
    siblings.splice(siblings.lastIndexOf(this) >>> 0, 1);
    link(this.previousSibling, this.nextSibling);
    this.parentNode = this.previousSibling = this.nextSibling = null;
  }

  /** A copy with no parent, and with copies of the children if `deep`. */
  cloneNode(deep: boolean): XMLNode {
    const clone = new XMLNode(this.nodeType, this.nodeName ?? this.nodeValue);
    clone.attributes = { ...this.attributes };
    if (deep) for (const child of this.#children) clone.appendChild(child.cloneNode(true));
    return clone;
  }

  /** The markup. */
  toString(): string {
    if (this.nodeType !== XMLNodeType.ELEMENT_NODE) return escaped(this.nodeValue);
    const inner = this.#children.join('');
    if (this.nodeName === null) return inner;
    const pairs = Object.entries(this.attributes).map(
      ([name, each]) => ` ${name}="${escaped(each)}"`,
    );
    const tag = this.nodeName + pairs.join('');
    return this.hasChildNodes() ? `<${tag}>${inner}</${this.nodeName}>` : `<${tag} />`;
  }

  #isWithin(node: XMLNode): boolean {
    return this === node || (this.parentNode !== null && this.parentNode.#isWithin(node));
  }
}

/**
 * A whole document as a tree of `XMLNode`s. New code is better served by `XML`.
 * @flash flash.xml
 */
export class XMLDocument extends XMLNode {
  /** Whether `parseXML` drops text that is only white space. */
  ignoreWhite: boolean = false;
  /** The XML declaration, as text. */
  xmlDecl: Untyped = null;
  /** The DOCTYPE, as text. Nothing in it is fetched or expanded. */
  docTypeDecl: Untyped = null;
  /** The parsed elements by their `id` attributes. */
  idMap: Untyped = {};

  static {
    linked.XMLDocument = this;
  }

  constructor(source: string | null = null) {
    super(XMLNodeType.ELEMENT_NODE, null);
    if (source !== null) this.parseXML(source);
  }

  /** A new element with no parent. */
  createElement(name: string): XMLNode {
    return new XMLNode(XMLNodeType.ELEMENT_NODE, name);
  }

  /** New text with no parent. */
  createTextNode(text: string): XMLNode {
    return new XMLNode(XMLNodeType.TEXT_NODE, text);
  }

  /** Replaces the document's content. Comments and processing instructions are dropped. */
  parseXML(source: string): void {
    while (this.lastChild) this.lastChild.removeNode();
    this.xmlDecl = this.docTypeDecl = null;
    const ids = new Map<string, XMLNode>();
    const open: XMLNode[] = [this];
    readMarkup(stringOf(source), {
      open: (name, attributes, isEmpty) => {
        const node = this.createElement(name);
        node.attributes = Object.fromEntries(attributes.map(([key, raw]) => [key, unescape(raw)]));
        if (node.attributes.id !== undefined) ids.set(node.attributes.id, node);
        open.at(-1)!.appendChild(node);
        if (!isEmpty) open.push(node);
      },
      close(name) {
        if (open.length === 1) throw notOneRoot();
        const { nodeName } = open.pop()!;
        if (nodeName !== name) throw unterminated(nodeName!);
      },
      leaf: (kind, text) => {
        const isKept =
          kind === 'cdata' || (kind === 'text' && !(this.ignoreWhite && isBlank(text)));
        if (isKept)
          open.at(-1)!.appendChild(this.createTextNode(kind === 'text' ? unescape(text) : text));
      },
      prolog: (text) => (this[text.startsWith('<?') ? 'xmlDecl' : 'docTypeDecl'] = text),
    });
    this.idMap = Object.fromEntries(ids);
    if (open.length > 1) throw unterminated(open.at(-1)!.nodeName!);
  }

  /** The markup, after any declaration and DOCTYPE. */
  override toString(): string {
    return `${this.xmlDecl ?? ''}${this.docTypeDecl ?? ''}${super.toString()}`;
  }
}

function link(left: XMLNode | null | undefined, right: XMLNode | null | undefined): void {
  if (left) left.nextSibling = right ?? null;
  if (right) right.previousSibling = left ?? null;
}

function escaped(value: unknown): string {
  return escapeText(stringOf(value)).replaceAll('"', '&quot;').replaceAll("'", '&apos;');
}
