/** Colours for ActionScript, word by word. No grammar is needed, so a mistake spoils nothing. */

export const KEYWORDS =
  `as break case catch class const continue default delete do dynamic each else
  extends final finally for function get if implements import in include instanceof interface internal
  is namespace new null override package private protected public return set static super switch this
  throw try typeof use var void while with`.split(/\s+/);

/** As Lezer names its tags. */
export type TokenKind =
  | 'comment'
  | 'string'
  | 'number'
  | 'bool'
  | 'keyword'
  | 'typeName'
  | 'propertyName'
  | 'punctuation';

/** The first that matches wins. A comment that is not closed goes to the end of the text. */
const RULES: [RegExp, TokenKind | null][] = [
  [/\s+/y, null],
  [/\/\/.*|\/\*[^]*?(?:\*\/|$)/y, 'comment'],
  [/(["'])(?:\\.|(?!\1).)*\1?|(?<=[=(,:]\s*)\/(?:\\.|[^/\n])+\/\w*/y, 'string'],
  [/0x[\da-f]+|\d*\.?\d+(?:e[+-]?\d+)?/iy, 'number'],
  [/(?:[A-Z][\w$]*[a-z][\w$]*|u?int|XML)(?![\w$])/y, 'typeName'],
  [/(?<=(?<!\.)\.)[\p{L}\p{N}_$]+/uy, 'propertyName'],
  [/(?:true|false)(?![\w$])/y, 'bool'],
  [new RegExp(`(?:${KEYWORDS.join('|')})(?![\\w$])`, 'y'), 'keyword'],
  [/[\p{L}\p{N}_$]+/uy, null],
  [/[()[\]{},;.:]/y, 'punctuation'],
];

export function tokenAt(source: string, at: number): { text: string; kind: TokenKind | null } {
  for (const [pattern, kind] of RULES) {
    pattern.lastIndex = at;
    const text = pattern.exec(source)?.[0];
    if (text) return { text, kind };
  }
  return { text: source[at], kind: null };
}
