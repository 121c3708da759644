import { ALIGNMENTS, type StyleChange, toWhole } from './style.js';

/** The properties of one CSS rule, under their camel-case names. */
export type Declarations = Record<string, unknown>;

/** The rules of a style sheet, by selector in lower case. */
export type Rules = ReadonlyMap<string, Declarations>;

/** Reads rules up to the first that is not closed. */
export function parseCss(css: string): [selector: string, declarations: Declarations][] {
  const blocks = css.replace(/\/\*[^]*?(\*\/|$)/g, '').split('}');
  return blocks.slice(0, -1).flatMap((block) => {
    const [selectors, body = ''] = block.split('{');
    const declarations = Object.fromEntries(body.split(';').flatMap(parseDeclaration));
    return selectors
      .split(',')
      .map((selector) => selector.trim().toLowerCase())
      .filter(Boolean)
      .map((selector): [string, Declarations] => [selector, declarations]);
  });
}

function parseDeclaration(text: string): [string, string][] {
  const colon = text.indexOf(':');
  if (colon < 0) return [];
  const name = text
    .slice(0, colon)
    .trim()
    .replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  return [[name, text.slice(colon + 1).trim()]];
}

/** Flash knows colours only as `#RRGGBB`. */
export function parseColor(text: string): number | undefined {
  const digits = /^#([\da-f]+)/i.exec(text.trim())?.[1];
  return digits ? parseInt(digits.slice(-6), 16) : undefined;
}

/** A number of whole pixels, whatever unit follows it. */
export function parseLength(text: string): number | undefined {
  const length = parseFloat(text);
  return Number.isNaN(length) ? undefined : toWhole(length);
}

export function parseAlign(text: string): string | undefined {
  return ALIGNMENTS.find((align) => align === text.toLowerCase());
}

function parseFamilies(text: string): string {
  const generic = ['sans-serif', 'serif', 'mono'];
  return text
    .split(',')
    .map((family) => family.replace(/["']/g, '').trim())
    .map((family) => ['_sans', '_serif', '_typewriter'][generic.indexOf(family)] ?? family)
    .join(',');
}

/** Leaves out what was not given or could not be read, so that it overrides nothing. */
export function definedOnly(change: StyleChange): StyleChange {
  return Object.fromEntries(Object.entries(change).filter(([, value]) => value !== undefined));
}

/** What the properties that Flash knows do to a style. */
export function changeOfDeclarations(declarations: Declarations): StyleChange {
  const read = <T>(name: string, parse: (text: string) => T): T | undefined =>
    declarations[name] == null ? undefined : parse(String(declarations[name]));
  return definedOnly({
    font: read('fontFamily', parseFamilies),
    size: read('fontSize', parseLength),
    color: read('color', parseColor),
    bold: read('fontWeight', (text) => text === 'bold'),
    italic: read('fontStyle', (text) => text === 'italic'),
    underline: read('textDecoration', (text) => text === 'underline'),
    kerning: read('kerning', (text) => text === 'true'),
    letterSpacing: read('letterSpacing', (text) => parseFloat(text) || 0),
    align: read('textAlign', parseAlign),
    leftMargin: read('marginLeft', parseLength),
    rightMargin: read('marginRight', parseLength),
    indent: read('textIndent', parseLength),
    leading: read('leading', parseLength),
  });
}
