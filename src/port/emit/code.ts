import { encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { Source } from '../source.js';
import type * as ast from '../syntax/ast.js';
import { BINARY_LEVEL } from '../syntax/expression-parser.js';

/** An expression in TypeScript, and how tightly it binds. */
export interface Code {
  text: string;
  level: number;
}

export const SEQUENCE = -2;
export const ASSIGNMENT = -1;
export const CONDITIONAL = 0;
export const UNARY = 11;
export const POSTFIX = 12;
export const PRIMARY = 13;

export function primary(text: string): Code {
  return { text, level: PRIMARY };
}

/** The text, in parentheses if it binds more loosely than `level`. */
export function atLeast(code: Code, level: number): string {
  return code.level < level ? `(${code.text})` : code.text;
}

export function binary(left: Code, operator: string, right: Code): Code {
  const level = BINARY_LEVEL.get(operator)!;
  return { text: `${atLeast(left, level)} ${operator} ${atLeast(right, level + 1)}`, level };
}

export function call(callee: string, ...args: (Code | string)[]): Code {
  const texts = args.map((each) => (typeof each === 'string' ? each : atLeast(each, ASSIGNMENT)));
  return primary(`${callee}(${texts.join(', ')})`);
}

export function assertType(code: Code, type: string): Code {
  return primary(`(${atLeast(code, UNARY)} as ${type})`);
}

/** A string literal that holds any text as text. */
export function quote(text: string): string {
  return JSON.stringify(text);
}

// Text is put together out of order, so places in the source travel inside it, between two control
// characters, until `extractMappings` takes them out. No user's text keeps those characters.
/* eslint-disable no-control-regex */
const MARK_OR_NEWLINE = /\x01(\d+)\x02|\n/g;
const UNSAFE = /[\x01\x02\u2028\u2029]/g;
const LEADING_MARKS = /^(?:\x01\d+\x02)+/;
/* eslint-enable no-control-regex */

/** Says that the text after it comes from this offset of the source. */
export function mark(offset: number): string {
  return `\x01${offset}\x02`;
}

/** Whether an expression would be misread at the start of a statement. */
export function startsLikeStatement(text: string): boolean {
  return /^(?:\{|function\b)/.test(text.replace(LEADING_MARKS, ''));
}

/** Escapes the characters that cannot stand raw in a comment, a string or a regular expression. */
export function escapeUnsafe(text: string): string {
  return text.replace(UNSAFE, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function extractMappings(
  marked: string,
  source: Source,
): { code: string; mappings: string } {
  const lines: SourceMapSegment[][] = [[]];
  let lineStart = 0;
  const code = marked.replace(MARK_OR_NEWLINE, (match, offset: string | undefined, at: number) => {
    if (offset === undefined) {
      lines.push([]);
      lineStart = at + 1;
      return match;
    }
    const segments = lines[lines.length - 1];
    if (segments.at(-1)?.[0] === at - lineStart) segments.pop();
    const { file, line, column } = source.locate(Number(offset));
    segments.push([at - lineStart, source.files.indexOf(file), line, column]);
    lineStart += match.length;
    return '';
  });
  return { code, mappings: encode(lines) };
}

export function commentLines(comments: ast.Comment[] | undefined): string {
  if (!comments) return '';
  return comments
    .map((each) => `${each.afterBlankLine ? '\n' : ''}${escapeUnsafe(each.text)}\n`)
    .join('');
}

function commentsAfter(comments: ast.Comment[] | undefined): string {
  return comments ? comments.map((each) => ` ${escapeUnsafe(each.text)}`).join('') : '';
}

/** A statement or a member on lines of its own, with its comments and the blank line above it. */
export function commented(node: ast.Commented, text: string): string {
  const rest = text + commentsAfter(node.trailing);
  return commentLines(node.leading) + (rest && `${node.afterBlankLine ? '\n' : ''}${rest}\n`);
}

/** The items of a list with their comments, separated by commas. */
export function commaList<T extends ast.Commented>(
  items: T[],
  print: (item: T, index: number) => string,
): string {
  const inline = (comment: ast.Comment): string =>
    comment.text.startsWith('//') || comment.ownLine
      ? `\n${escapeUnsafe(comment.text)}\n`
      : `${escapeUnsafe(comment.text)} `;
  const texts = items.map((item, index) => {
    const text = (item.leading?.map(inline).join('') ?? '') + print(item, index);
    const comma = index < items.length - 1 ? ',' : '';
    return item.trailing ? `${text}${comma}${commentsAfter(item.trailing)}\n` : text + comma;
  });
  return texts.join(' ');
}
