// Flash's reader of CSS, which is laxer than a browser's in some ways and stricter in others.

import type { Declarations } from './css.js';

/** White space and comments. One that is never closed runs to the end. */
const BLANKS = /(?:[ \t\r\n]+|\/\*[^]*?(?:\*\/|$))*/y;

/** The rules of a style sheet, or the offset of a mistake, for which Flash drops all of them. */
export function parseCss(css: string): [selector: string, declarations: Declarations][] | number {
  const scanner = new Scanner(css);
  const rules: [string, Declarations][] = [];
  for (scanner.read(BLANKS); scanner.next; scanner.read(BLANKS)) {
    const selectors = readSelectors(scanner);
    const declarations = selectors && readDeclarations(scanner);
    if (!declarations) return scanner.at;
    for (const selector of selectors) rules.push([selector, declarations]);
  }
  return rules;
}

class Scanner {
  at = 0;

  constructor(private readonly text: string) {}

  /** The next character; empty at the end. */
  get next(): string {
    return this.text.charAt(this.at);
  }

  /** What a sticky pattern matches here, if anything. */
  read(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const [match = ''] = pattern.exec(this.text) ?? [];
    this.at += match.length;
    return match;
  }
}

/** Reads as far as the opening brace. A selector has no spaces. */
function readSelectors(scanner: Scanner): string[] | null {
  const selectors: string[] = [];
  do {
    scanner.read(BLANKS);
    const selector = scanner.read(/[^{, \t\r\n]*/y);
    if (selector) selectors.push(selector);
    scanner.read(BLANKS);
  } while (scanner.read(/,/y));
  if (!scanner.read(/\{/y)) return null;
  return selectors.length > 0 ? selectors : [''];
}

/** Names and values keep the spaces at their ends. The last block need not be closed. */
function readDeclarations(scanner: Scanner): Declarations | null {
  const entries: [string, string][] = [];
  for (scanner.read(BLANKS); scanner.next && !scanner.read(/\}/y); scanner.read(BLANKS)) {
    const name = scanner.read(/[^: \t\r\n]*/y) + scanner.read(BLANKS);
    if (!scanner.read(/:/y)) return null;
    scanner.read(BLANKS);
    const value = readValue(scanner);
    if (value === null) return null;
    entries.push([name.replace(/-([^]?)/g, (_, letter: string) => letter.toUpperCase()), value]);
  }
  return Object.fromEntries(entries);
}

function readValue(scanner: Scanner): string | null {
  // If a colon comes before any semicolon, that was forgotten, and the value ends with its line.
  const line = scanner.read(/(?=[^;:}]*:)[^\r\n]{0,1000}[\r\n]/y);
  if (line) return line.slice(0, -1);
  const value = scanner.read(/[^;}]*/y);
  if (scanner.read(/;/y)) return value;
  return scanner.next ? value.split(/[\r\n]/)[0] : null;
}
