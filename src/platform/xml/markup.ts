/**
 * Splits XML text into tags and text, as leniently as Flash does. It fetches nothing and expands no
 * declared entity: a DOCTYPE is passed over whole, and an unknown `&name;` stays as it is written.
 */
import { QuoteType, Tokenizer, type TokenizerCallbacks } from 'htmlparser2';
import { parserFailure } from './errors.js';

const MAX_LENGTH = 50_000_000;
const MAX_NODES = 2_000_000;
/** Copying, comparing and writing a tree all recurse. */
const MAX_DEPTH = 1000;

export type Attribute = [name: string, value: string];

/** Text and attribute values arrive as written; see `unescape`. */
export interface MarkupSink {
  open(name: string, attributes: Attribute[], isEmpty: boolean): void;
  close(name: string): void;
  leaf(kind: 'text' | 'cdata' | 'comment' | 'processing-instruction', text: string): void;
  /** The XML declaration or a DOCTYPE, whole. */
  prolog?(text: string): void;
}

const ENTITIES: Record<string, string> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&apos;': "'",
  '&nbsp;': '\u00A0',
};

/** As in Flash, a reference runs to the next semicolon, so a stray `&` shields the one after it. */
export function unescape(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&[^;]*;?/g, (reference) => {
    const digits = /^&#(\d+|x[\da-f]+);$/i.exec(reference)?.[1];
    const code = Number(`0${digits}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : (ENTITIES[reference] ?? reference);
  });
}

export function readMarkup(text: string, sink: MarkupSink): void {
  if (text.length > MAX_LENGTH) throw tooLarge(`${MAX_LENGTH / 1e6} million characters`);
  const reader = new MarkupReader(text, sink);
  while (reader.rest) reader.readToDoctype();
}

function tooLarge(limit: string): RangeError {
  return new RangeError(`This XML is over the limit of ${limit}.`);
}

/** Flash's error for markup that begins like this and goes wrong. */
function failure(markup: string): TypeError {
  if (markup.startsWith('<![CDATA[')) return parserFailure(1091, 'Unterminated CDATA section');
  if (markup.startsWith('<?xml ')) return parserFailure(1092, 'Unterminated XML declaration');
  if (markup.startsWith('<!DOCTYPE'))
    return parserFailure(1093, 'Unterminated DOCTYPE declaration');
  if (markup.startsWith('<!--')) return parserFailure(1094, 'Unterminated comment');
  if (markup.startsWith('<?')) return parserFailure(1097, 'Unterminated processing instruction');
  return parserFailure(1090, 'element is malformed');
}

/** The tokenizer reports no errors; they show as markup that it skips, or passes off as text. */
class MarkupReader implements TokenizerCallbacks {
  readonly #tokenizer = new Tokenizer({ xmlMode: true, decodeEntities: false }, this);
  /** How much of `rest` has been reported. */
  #done = 0;
  #name = '';
  #attributes: Attribute[] = [];
  #isInValue = false;
  #nodes = 0;
  #depth = 0;

  constructor(
    public rest: string,
    readonly sink: MarkupSink,
  ) {}

  readToDoctype(): void {
    this.#tokenizer.reset();
    this.#tokenizer.write(this.rest);
    this.#tokenizer.end();
    this.rest = this.rest.slice(this.#done);
    this.#done = 0;
  }

  ontext(start: number, end: number): void {
    const text = this.rest.slice(start, end);
    if (start !== this.#done || text.includes('<')) throw this.#failure();
    this.#finish(end);
    this.sink.leaf('text', text);
  }

  onopentagname(start: number, end: number): void {
    this.#name = this.rest.slice(start, end);
    this.#attributes = [];
  }

  onattribname(start: number, end: number): void {
    this.#count();
    this.#attributes.push([this.rest.slice(start, end), '']);
  }

  onattribdata(start: number, end: number): void {
    this.#attributes.at(-1)![1] += this.rest.slice(start, end);
    this.#isInValue = true;
  }

  onattribend(quote: QuoteType): void {
    this.#isInValue = this.#attributes.at(-1)![1].includes('<');
    if (this.#isInValue || quote < QuoteType.Single) throw this.#failure();
  }

  onopentagend(end: number): void {
    if (++this.#depth > MAX_DEPTH) throw tooLarge(`${MAX_DEPTH} levels`);
    this.#finish(end + 1);
    this.sink.open(this.#name, this.#attributes, false);
  }

  onselfclosingtag(end: number): void {
    this.#finish(end + 1);
    this.sink.open(this.#name, this.#attributes, true);
  }

  onclosetag(start: number, end: number): void {
    const last = this.rest.indexOf('>', end);
    if (last < 0) throw this.#failure();
    this.#depth--;
    this.#done = last + 1;
    this.sink.close(this.rest.slice(start, end));
  }

  oncdata(start: number, end: number, closing: number): void {
    this.#section('cdata', start, end, closing);
  }

  oncomment(start: number, end: number, closing: number): void {
    this.#section('comment', start, end, closing);
  }

  onprocessinginstruction(start: number, end: number): void {
    const text = this.rest.slice(start, end);
    this.#finish(end + 2);
    if (/^xml\s/.test(text)) this.sink.prolog?.(`<?${text}?>`);
    else this.sink.leaf('processing-instruction', text);
  }

  /** The tokenizer would end a DOCTYPE at the first `>` inside it, so it starts anew after one. */
  ondeclaration(start: number): void {
    const { rest } = this;
    if (!rest.startsWith('DOCTYPE', start)) throw this.#failure();
    let at = start;
    for (let depth = 1; depth > 0; at++) {
      if (at >= rest.length) throw this.#failure();
      depth += rest[at] === '<' ? 1 : rest[at] === '>' ? -1 : 0;
    }
    this.#finish(at);
    this.#tokenizer.pause();
    this.sink.prolog?.(rest.slice(start - 2, at));
  }

  onend(): void {
    if (this.#done < this.rest.length) throw this.#failure();
  }

  // The tokenizer is told to decode no entities.
  onattribentity(): void {}
  ontextentity(): void {}

  #section(kind: 'cdata' | 'comment', start: number, end: number, closing: number): void {
    if (closing === 0) throw this.#failure();
    this.#finish(end + 1);
    this.sink.leaf(kind, this.rest.slice(start, end - closing));
  }

  #finish(end: number): void {
    this.#count();
    this.#done = end;
  }

  #count(): void {
    if (++this.#nodes > MAX_NODES) throw tooLarge(`${MAX_NODES / 1e6} million nodes`);
  }

  #failure(): TypeError {
    if (this.#isInValue) return parserFailure(1095, 'Unterminated attribute');
    return failure(this.rest.slice(this.#done));
  }
}
