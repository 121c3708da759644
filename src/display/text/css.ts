import { ALIGNMENTS, type StyleChange, toWhole } from './style.js';

/** The properties of one CSS rule, under their camel-case names. */
export type Declarations = Record<string, unknown>;

/** The rules of a style sheet, by selector in lower case. */
export type Rules = ReadonlyMap<string, Declarations>;

/** Flash knows colours only as `#RRGGBB`, and takes any other for black. */
function parseColor(text: string): number {
  return parseInt(/^#([\da-f]{1,6})\s*$/i.exec(text)?.[1] ?? '0', 16);
}

export function parseAlign(text: string): string | undefined {
  return ALIGNMENTS.find((align) => align === text.toLowerCase());
}

function parseFamilies(text: string): string {
  const generic = ['sans-serif', 'serif', 'mono'];
  return text
    .split(',')
    .map((family) => family.replace(/^ +/, ''))
    .filter(Boolean)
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
    declarations[name] ? parse(String(declarations[name])) : undefined;
  const flag = (name: string, on: string, off: string): boolean | undefined =>
    read(name, (text) => (text === on ? true : text === off ? false : undefined));
  const size = read('fontSize', parseInt) ?? 0;
  return definedOnly({
    font: read('fontFamily', parseFamilies),
    size: size > 0 ? toWhole(size) : undefined,
    color: read('color', parseColor),
    bold: flag('fontWeight', 'bold', 'normal'),
    italic: flag('fontStyle', 'italic', 'normal'),
    underline: flag('textDecoration', 'underline', 'none'),
    kerning: flag('kerning', 'true', 'false') ?? Boolean(read('kerning', parseInt)),
    letterSpacing: read('letterSpacing', parseFloat),
    align: read('textAlign', parseAlign),
    leftMargin: read('marginLeft', (text) => toWhole(parseFloat(text))),
    rightMargin: read('marginRight', (text) => toWhole(parseFloat(text))),
    indent: read('textIndent', (text) => toWhole(parseInt(text))),
    leading: read('leading', (text) => toWhole(parseInt(text))),
  });
}
