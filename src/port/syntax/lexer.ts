import { SourceError } from '../source.js';
import type { Comment } from './ast.js';

export type TokenKind = 'name' | 'keyword' | 'number' | 'string' | 'punctuator' | 'end';

const KEYWORDS = new Set(
  `as break case catch class const continue default delete do else extends false finally for
  function if implements import in instanceof interface internal is new null package private
  protected public return super switch this throw true try typeof use var void while with`.split(
    /\s+/,
  ),
);

const NAME = /(?:[\p{ID_Start}$_]|\\u[\da-fA-F]{4})(?:[\p{ID_Continue}$]|\\u[\da-fA-F]{4})*/uy;
const PLAIN_NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
const NUMBER = /0[xX][\da-fA-F]+|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
const PUNCTUATOR =
  /\.\.\.|\.[.<]|::|\+\+|--|[=!]==?|(?:>>>|>>|<<|&&|\|\||[-+*/%&|^<>])=?|[.:=!?~@]/y;
const SPACE = /[\s\u200B]/;
const ESCAPE = /\\(?:u([\da-fA-F]{4})|x([\da-fA-F]{2})|([^]))/g;
const ESCAPED: Record<string, string> = {
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  0: '\0',
  '\n': '',
};

/** What an ASCII character can be part of, as bits. */
const LETTER = 1;
const DIGIT = 2;
const BRACKET = 4;
const OPERATOR = 8;
/** It can be the second character of an operator. */
const OPERATOR_TAIL = 16;

const CLASSES = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, code) => {
  const patterns = [/[a-z$_]/i, /\d/, /[(){}[\],;]/, /[-+*/%&|^<>.:=!?~@]/, /[-+&|<>.:=]/];
  const character = String.fromCharCode(code);
  return patterns.reduce((bits, each, bit) => bits | (+each.test(character) << bit), 0);
});

function classOf(code: number): number {
  return code < 128 ? CLASSES[code] : 0;
}

function unescape(text: string): string {
  if (!text.includes('\\')) return text;
  return text.replace(ESCAPE, (_, unicode, hex, other) => {
    if (other !== undefined) return ESCAPED[other] ?? other;
    return String.fromCharCode(parseInt(unicode ?? hex, 16));
  });
}

/** The value of a string literal, given with its quotes. */
export function stringValue(raw: string): string {
  return unescape(raw.slice(1, -1));
}

/**
 * Reads one token at a time. Only the parser knows whether `/` divides or opens a regular
 * expression, and whether `<` compares or opens XML, so it asks for those to be read again.
 *
 * An *index* counts in this lexer's own text. An *offset*, as in `start` and `end`, counts in the
 * whole source, with included files in their places.
 */
export class Lexer {
  kind: TokenKind = 'end';
  text = '';
  start: number;
  end: number;
  /** Where the token before this one ended. */
  previousEnd: number;
  /** Whether a line ends between the previous token and this one. */
  afterNewline = false;
  /** Whether an empty line stands directly above this token. */
  afterBlankLine = false;
  /** Comments that the parser has not yet attached to a node. */
  comments: Comment[] = [];
  readonly #input: string;
  /** The offset of index 0. */
  #origin: number;

  constructor(input: string, origin = 0) {
    this.#input = input;
    this.#origin = this.start = this.end = this.previousEnd = origin;
  }

  /** The index of the end of this token. */
  get index(): number {
    return this.end - this.#origin;
  }

  next(): void {
    const input = this.#input;
    this.previousEnd = this.end;
    const at = this.#skipSpace(this.index);
    this.start = at + this.#origin;
    if (at >= input.length) return this.#take('end', at);
    const code = input.charCodeAt(at);
    const bits = classOf(code);
    if (bits & LETTER || code > 127 || code === 92) return this.#readName(at);
    if (bits & BRACKET) return this.#take('punctuator', at + 1);
    if (code === 34 || code === 39) return this.#readString(at, code);
    const following = classOf(input.charCodeAt(at + 1));
    if (bits & DIGIT || (code === 46 && following & DIGIT)) {
      return this.#take('number', this.#match(NUMBER, at));
    }
    const isAlone = bits & OPERATOR && !(following & OPERATOR_TAIL);
    this.#take('punctuator', isAlone ? at + 1 : this.#match(PUNCTUATOR, at));
  }

  /** The token after this one. */
  peek(): Lexer {
    const ahead = new Lexer(this.#input, this.#origin);
    ahead.end = this.end;
    ahead.next();
    return ahead;
  }

  /** Whether a sticky pattern matches from the start of this token. */
  startsWith(pattern: RegExp): boolean {
    pattern.lastIndex = this.start - this.#origin;
    return pattern.test(this.#input);
  }

  /** Whether a sticky pattern matches right after this token. */
  isFollowedBy(pattern: RegExp): boolean {
    pattern.lastIndex = this.index;
    return pattern.test(this.#input);
  }

  /** Leaves `length` offsets after this token to an included file. */
  makeRoom(length: number): void {
    this.#origin += length;
    this.end += length;
  }

  /** Keeps only the first `length` characters of this token: `>>` may close two `Vector.<`s. */
  shorten(length = 1): void {
    this.#take('punctuator', this.start - this.#origin + length);
  }

  /** Extends a `/` to the end of its regular expression. */
  readRegExp(): void {
    const input = this.#input;
    let at = this.start - this.#origin + 1;
    for (let inClass = false; inClass || input[at] !== '/'; at++) {
      if (at >= input.length) {
        throw new SourceError('this regular expression never ends', this.start);
      }
      if (input[at] === '\\') at++;
      else if (input[at] === '[') inClass = true;
      else if (input[at] === ']') inClass = false;
    }
    this.#take('string', this.#asciiNameEnd(at + 1));
  }

  /** Takes as the next token what a sticky pattern matches right after this one, spaces and all. */
  readRaw(pattern: RegExp): string | undefined {
    if (!this.isFollowedBy(pattern)) return undefined;
    this.start = this.previousEnd = this.end;
    this.#take('string', pattern.lastIndex);
    return this.text;
  }

  #take(kind: TokenKind, endIndex: number): void {
    this.kind = kind;
    this.end = endIndex + this.#origin;
    this.text = this.#input.slice(this.start - this.#origin, endIndex);
  }

  #match(pattern: RegExp, at: number): number {
    pattern.lastIndex = at;
    if (pattern.test(this.#input)) return pattern.lastIndex;
    const code = this.#input.codePointAt(at)!;
    const character = String.fromCodePoint(code);
    const number = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
    const shown = /\p{C}/u.test(character) ? number : `'${character}' (${number})`;
    throw new SourceError(`unexpected character ${shown}`, this.start);
  }

  #asciiNameEnd(from: number): number {
    let end = from;
    while (classOf(this.#input.charCodeAt(end)) & (LETTER | DIGIT)) end++;
    return end;
  }

  #readName(at: number): void {
    const end = this.#asciiNameEnd(at);
    const code = this.#input.charCodeAt(end);
    if (code > 127 || code === 92) {
      this.#take('name', this.#match(NAME, at));
      this.text = unescape(this.text);
      if (!PLAIN_NAME.test(this.text)) {
        throw new SourceError('this name escapes a character that no name can hold', this.start);
      }
    } else this.#take('name', end);
    if (KEYWORDS.has(this.text)) this.kind = 'keyword';
  }

  #readString(from: number, quote: number): void {
    const input = this.#input;
    let at = from + 1;
    for (let code; (code = input.charCodeAt(at)) !== quote; at += code === 92 ? 2 : 1) {
      if (code === 10 || at >= input.length) {
        throw new SourceError('this string has no closing quote', this.start);
      }
    }
    this.#take('string', at + 1);
  }

  #skipSpace(from: number): number {
    const input = this.#input;
    let at = from;
    let newlines = 0;
    this.afterNewline = false;
    while (at < input.length) {
      const code = input.charCodeAt(at);
      if (code === 32 || code === 9) at++;
      else if (code === 10) {
        this.afterNewline = true;
        newlines++;
        at++;
      } else if (code === 47 && (input[at + 1] === '/' || input[at + 1] === '*')) {
        const text = input.slice(at, this.#commentEnd(at));
        const ownLine = this.afterNewline || from === 0;
        const start = at + this.#origin;
        this.comments.push({ text, start, ownLine, afterBlankLine: newlines > 1 });
        this.afterNewline ||= text.includes('\n');
        newlines = 0;
        at += text.length;
      } else if ((code < 32 || code > 127) && SPACE.test(input[at])) at++;
      else break;
    }
    this.afterBlankLine = newlines > 1;
    return at;
  }

  #commentEnd(start: number): number {
    const isBlock = this.#input[start + 1] === '*';
    const end = this.#input.indexOf(isBlock ? '*/' : '\n', start + 2);
    if (!isBlock) return end < 0 ? this.#input.length : end;
    if (end < 0) throw new SourceError('this comment is never closed', start + this.#origin);
    return end + 2;
  }
}
