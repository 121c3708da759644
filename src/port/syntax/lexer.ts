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

const NAME = /[\p{ID_Start}$_][\p{ID_Continue}$]*/uy;
const NUMBER = /0[xX][\da-fA-F]+|(?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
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

/** The value of a string literal, given with its quotes. */
export function stringValue(raw: string): string {
  return raw.slice(1, -1).replace(ESCAPE, (_, unicode, hex, other) => {
    if (other !== undefined) return ESCAPED[other] ?? other;
    return String.fromCharCode(parseInt(unicode ?? hex, 16));
  });
}

function isAsciiNamePart(code: number): boolean {
  const lower = code | 32;
  return (lower >= 97 && lower <= 122) || isDigit(code) || code === 95 || code === 36;
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/**
 * Reads one token at a time. Only the parser knows whether `/` divides or opens a regular
 * expression, and whether `<` compares or opens XML, so it asks for those to be read again.
 */
export class Lexer {
  kind: TokenKind = 'end';
  text = '';
  start = 0;
  end = 0;
  /** Where the token before this one ended. */
  previousEnd = 0;
  /** Whether a line ends between the previous token and this one. */
  afterNewline = false;
  /** Whether an empty line stands directly above this token. */
  afterBlankLine = false;
  /** Comments that the parser has not yet attached to a node. */
  comments: Comment[] = [];

  constructor(readonly source: string) {}

  next(): void {
    const { source } = this;
    this.previousEnd = this.end;
    const start = (this.start = this.#skipSpace(this.end));
    const code = source.charCodeAt(start);
    if (start >= source.length) this.#take('end', start);
    else if (isDigit(code) || (code === 46 && isDigit(source.charCodeAt(start + 1)))) {
      this.#take('number', this.#match(NUMBER));
    } else if (isAsciiNamePart(code) || code > 127) this.#readName();
    else if (code === 34 || code === 39) this.#readString(code);
    else if ('(){}[],;'.includes(source[start])) this.#take('punctuator', start + 1);
    else this.#take('punctuator', this.#match(PUNCTUATOR));
  }

  /** The token after this one. */
  peek(): Lexer {
    const ahead = new Lexer(this.source);
    ahead.end = this.end;
    ahead.next();
    return ahead;
  }

  /** Keeps only the first character of this token: `>>` may close two `Vector.<`s. */
  shorten(): void {
    this.#take('punctuator', this.start + 1);
  }

  /** Extends a `/` to the end of its regular expression. */
  readRegExp(): void {
    const { source } = this;
    let at = this.start + 1;
    for (let inClass = false; inClass || source[at] !== '/'; at++) {
      if (at >= source.length)
        throw new SourceError('this regular expression never ends', this.start);
      if (source[at] === '\\') at++;
      else if (source[at] === '[') inClass = true;
      else if (source[at] === ']') inClass = false;
    }
    do at++;
    while (isAsciiNamePart(source.charCodeAt(at)));
    this.#take('string', at);
  }

  /** Extends a `<` to the end of its XML literal. */
  readXml(): void {
    const { source } = this;
    const past = (text: string, from: number): number => {
      const found = source.indexOf(text, from);
      if (found < 0) throw new SourceError('this E4X (XML) literal never ends', this.start);
      return found + text.length;
    };
    let at = this.start;
    let depth = 0;
    do {
      at = past('<', at);
      if (source.startsWith('!--', at)) at = past('-->', at);
      else if (source.startsWith('![CDATA[', at)) at = past(']]>', at);
      else if (source[at] === '?') at = past('?>', at);
      else {
        const closes = source[at] === '/';
        while (at < source.length && source[at] !== '>') {
          at = source[at] === '"' || source[at] === "'" ? past(source[at], at + 1) : at + 1;
        }
        if (closes) depth--;
        else if (source[at - 1] !== '/') depth++;
        at = past('>', at);
      }
    } while (depth > 0);
    this.#take('string', at);
  }

  #take(kind: TokenKind, end: number): void {
    this.kind = kind;
    this.end = end;
    this.text = this.source.slice(this.start, end);
  }

  #match(pattern: RegExp): number {
    pattern.lastIndex = this.start;
    if (pattern.test(this.source)) return pattern.lastIndex;
    const code = this.source.codePointAt(this.start)!;
    const character = String.fromCodePoint(code);
    const number = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
    const shown = /\p{C}/u.test(character) ? number : `'${character}' (${number})`;
    throw new SourceError(`unexpected character ${shown}`, this.start);
  }

  #readName(): void {
    let end = this.start;
    while (isAsciiNamePart(this.source.charCodeAt(end))) end++;
    this.#take('name', this.source.charCodeAt(end) > 127 ? this.#match(NAME) : end);
    if (KEYWORDS.has(this.text)) this.kind = 'keyword';
  }

  #readString(quote: number): void {
    const { source } = this;
    let at = this.start + 1;
    for (let code; (code = source.charCodeAt(at)) !== quote; at += code === 92 ? 2 : 1) {
      if (code === 10 || at >= source.length) {
        throw new SourceError('this string has no closing quote', this.start);
      }
    }
    this.#take('string', at + 1);
  }

  #skipSpace(from: number): number {
    const { source } = this;
    let at = from;
    let newlines = 0;
    this.afterNewline = false;
    for (;;) {
      const code = source.charCodeAt(at);
      if (code === 32 || code === 9) at++;
      else if (code === 10) {
        this.afterNewline = true;
        newlines++;
        at++;
      } else if (code === 47 && (source[at + 1] === '/' || source[at + 1] === '*')) {
        const text = source.slice(at, this.#commentEnd(at));
        const ownLine = this.afterNewline || from === 0;
        this.comments.push({ text, start: at, ownLine, afterBlankLine: newlines > 1 });
        this.afterNewline ||= text.includes('\n');
        newlines = 0;
        at += text.length;
      } else if ((code < 32 || code > 127) && SPACE.test(source[at])) at++;
      else break;
    }
    this.afterBlankLine = newlines > 1;
    return at;
  }

  #commentEnd(start: number): number {
    const isBlock = this.source[start + 1] === '*';
    const end = this.source.indexOf(isBlock ? '*/' : '\n', start + 2);
    if (!isBlock) return end < 0 ? this.source.length : end;
    if (end < 0) throw new SourceError('this comment is never closed', start);
    return end + 2;
  }
}
