import { rounded } from '../geometry.js';

/** Those that are undefined are left out. */
export type Attributes = Record<string, string | number | undefined>;

/** Text that stays text. What XML cannot hold at all becomes U+FFFD. */
export function escapeText(text: string): string {
  return text
    .replace(/[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, '\uFFFD')
    .replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function numberText(value: number): string {
  return `${rounded(value, 3)}`;
}

/** The lines of an element. */
export function tag(name: string, attributes: Attributes, children: string[] = []): string[] {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return '';
    return ` ${key}="${typeof value === 'number' ? numberText(value) : escapeText(value)}"`;
  });
  const head = `<${name}${written.join('')}`;
  if (children.length === 0) return [`${head}/>`];
  return [`${head}>`, ...children.map((line) => `  ${line}`), `</${name}>`];
}

/** A value, unless it is the one that goes without saying. */
export function unless<T>(initial: T, value: T): T | undefined {
  return value === initial ? undefined : value;
}
