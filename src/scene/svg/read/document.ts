/** Turns XML into a tree of elements. Nothing is fetched, and nothing is run. */
import { Element, isTag, isText, Text } from 'domhandler';
import {
  readMarkup,
  unescape,
  type Attribute,
  type MarkupSink,
} from '../../../platform/xml/markup.js';
import { errorAt, SceneFileError } from '../../file/locate.js';
import type { Report } from './report.js';

const SVG = 'http://www.w3.org/2000/svg';
const XLINK = 'http://www.w3.org/1999/xlink';
/** How many characters all references to declared entities may add. */
const MAX_EXPANSION = 10_000_000;
const MAX_ENTITY_DEPTH = 8;

export interface SvgDocument {
  /** An element of another namespace has a colon in its name; one of SVG's never has. */
  root: Element;
  /** Every element, in the order of the file. */
  elements: Element[];
  byId: Map<string, Element>;
}

export function parseDocument(report: Report): SvgDocument {
  const { text } = report;
  if (text.trim() === '') throw errorAt(text, 0, 'The file is empty.');
  if (!/<(\w+:)?svg[\s>/]/.test(text)) throw errorAt(text, 0, 'This is not an SVG file.');
  const builder = new TreeBuilder(report);
  const { elements } = builder.read();
  const [root] = elements;
  if (root?.name !== 'svg') throw errorAt(text, root?.startIndex ?? 0, 'This is not an SVG file.');
  if (builder.linksStyleSheet) report.note('omitted', root, 'Linked style sheets are not loaded.');
  const byId = new Map<string, Element>();
  for (const element of elements) {
    const { id } = element.attribs;
    if (id && !byId.has(id)) byId.set(id, element);
  }
  return { root, elements, byId };
}

export function childrenOf(element: Element): Element[] {
  return element.children.filter(isTag);
}

export function textOf(element: Element | undefined): string {
  return element?.children.map((child) => (isText(child) ? child.data : '')).join('') ?? '';
}

export function hrefOf({ attribs }: Element): string | undefined {
  return (attribs.href ?? attribs['xlink:href'])?.trim();
}

/** The element that `#id` or `url(#id)` names. One in another file is never found. */
export function lookUp({ byId }: SvgDocument, reference: string = ''): Element | undefined {
  const id = /^(?:url\(\s*["']?\s*)?#(.*?)(?:["']?\s?\))?$/i.exec(reference)?.[1].trim();
  if (!id) return undefined;
  try {
    return byId.get(id) ?? byId.get(decodeURIComponent(id));
  } catch {
    return undefined;
  }
}

class TreeBuilder implements MarkupSink {
  readonly elements: Element[] = [];
  linksStyleSheet = false;
  readonly #text: string;
  readonly #open: { element: Element; tag: string; namespaces: Map<string, string> }[] = [];
  readonly #entities = new Map<string, string>();
  /** How far into the text the tags so far reach. The tokenizer tells no places. */
  #offset = 0;
  #expanded = 0;
  #entityDepth = 0;

  constructor(report: Report) {
    this.#text = report.text;
  }

  read(): this {
    try {
      readMarkup(this.#text, this);
    } catch (error) {
      if (error instanceof SceneFileError || !(error instanceof Error)) throw error;
      this.#pass('<', 0);
      if (error instanceof RangeError) this.#fail(error.message);
      if (!this.#text.includes('>', this.#offset)) this.#failAtEnd();
      this.#fail(`This is not well-formed XML: ${error.message.replace(/^.*failure: /, '')}`);
    }
    if (this.#open.length > 0) this.#failAtEnd();
    return this;
  }

  prolog(text: string): void {
    this.#pass(text);
    // An entity that names a file has no quoted value here, and so stays undeclared.
    for (const [, name, , value] of text.matchAll(/<!ENTITY\s+([^\s%]+)\s+(["'])([^]*?)\2/g)) {
      if (!this.#entities.has(name)) this.#entities.set(name, value);
    }
  }

  open(tag: string, attributes: Attribute[], isEmpty: boolean): void {
    this.#pass(`<${tag}`, 0);
    const parent = this.#open.at(-1);
    if (!parent && this.elements.length > 0) this.#fail('There is more after the end of the SVG.');
    const values = attributes.map(([name, value]): Attribute => [
      name,
      unescape(this.#expand(value).replace(/\r\n|[\t\n\r]/g, ' ')),
    ]);
    const declared = values.flatMap(([name, value]): Attribute[] =>
      /^xmlns(:|$)/.test(name) ? [[name.slice('xmlns:'.length), value]] : [],
    );
    const inherited = parent?.namespaces ?? new Map([['', SVG]]);
    const namespaces = declared.length > 0 ? new Map([...inherited, ...declared]) : inherited;

    const [local, prefix = ''] = tag.split(':').reverse();
    const isSvg = (namespaces.get(prefix) ?? (prefix === 'svg' ? SVG : '')) === SVG;
    const element = new Element(isSvg ? local : `${prefix}:${local}`, Object.create(null));
    for (const [name, value] of values) {
      const isLink = name.endsWith(':href') && namespaces.get(name.slice(0, -5)) === XLINK;
      element.attribs[isLink ? 'xlink:href' : name] = value;
    }
    element.startIndex = this.#offset;
    this.#pass(`<${tag}`);
    this.elements.push(element);
    this.#append(element);
    if (!isEmpty) this.#open.push({ element, tag, namespaces });
  }

  close(tag: string): void {
    this.#pass(`</${tag}`, 0);
    const expected = this.#open.pop()?.tag;
    if (expected !== tag) {
      const wanted = expected ? `</${expected.slice(0, 40)}>` : 'the end';
      this.#fail(`This is not well-formed XML: ${wanted} should come here.`);
    }
    this.#pass(`</${tag}`);
  }

  leaf(kind: string, text: string): void {
    if (kind !== 'text') this.#pass(text);
    if (kind === 'processing-instruction')
      this.linksStyleSheet ||= text.startsWith('xml-stylesheet');
    if (kind === 'cdata') this.#append(new Text(text));
    if (kind !== 'text') return;
    const expanded = this.#expand(text);
    if (!expanded.includes('<')) return this.#append(new Text(unescape(expanded)));
    this.#entityDepth++;
    readMarkup(expanded, this);
    this.#entityDepth--;
  }

  #append(node: Element | Text): void {
    const parent = this.#open.at(-1)?.element;
    if (!parent) return;
    node.parent = parent;
    node.prev = parent.children.at(-1) ?? null;
    if (node.prev) node.prev.next = node;
    parent.children.push(node);
  }

  /** Replaces references to the entities that the DOCTYPE declares, as Illustrator's does. */
  #expand(text: string, depth: number = 0): string {
    if (!text.includes('&')) return text;
    return text.replace(/&([^\s&;#]+);/g, (reference, name) => {
      const value = this.#entities.get(name);
      if (value === undefined) {
        if (unescape(reference) !== reference) return reference;
        this.#fail(`The entity ${reference.slice(0, 40)} has no value in this file.`);
      }
      this.#expanded += value.length + 1;
      if (depth === MAX_ENTITY_DEPTH || this.#expanded > MAX_EXPANSION) {
        this.#fail('The entities of this SVG refer to themselves, or expand too far.');
      }
      return this.#expand(value, depth + 1);
    });
  }

  /** Moves on to `length` characters into the next `markup`. */
  #pass(markup: string, length: number = markup.length): void {
    const at = this.#entityDepth > 0 ? -1 : this.#text.indexOf(markup, this.#offset);
    if (at >= 0) this.#offset = at + length;
  }

  #fail(reason: string): never {
    throw errorAt(this.#text, this.#offset, reason);
  }

  #failAtEnd(): never {
    throw errorAt(this.#text, this.#text.length, 'The file ends too soon.');
  }
}
