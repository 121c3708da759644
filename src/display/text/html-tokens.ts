export type HtmlToken =
  | { kind: 'text'; text: string }
  | { kind: 'open'; name: string; attributes: Map<string, string>; empty: boolean }
  | { kind: 'close'; name: string };

const ENTITIES: Record<string, string> = {
  lt: '<',
  gt: '>',
  amp: '&',
  quot: '"',
  apos: "'",
  nbsp: '\u00a0',
};

function decodeEntities(text: string): string {
  return text.replace(
    /&(?:(lt|gt|amp|quot|apos|nbsp)|#(\d{1,7})|#x([\da-f]{1,6}));/gi,
    (whole, name?: string, decimal?: string, hex = '') => {
      if (name) return ENTITIES[name.toLowerCase()];
      const code = decimal ? Number(decimal) : parseInt(hex, 16);
      return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
    },
  );
}

/** Where the tag that opens at `start` has its `>`, not counting any in a quoted value; or -1. */
function tagEnd(html: string, start: number): number {
  let afterEquals = false;
  for (let i = start; i < html.length; i++) {
    const char = html[i];
    if (char === '>') return i;
    if (afterEquals && (char === '"' || char === "'")) {
      i = html.indexOf(char, i + 1);
      if (i < 0) break;
    }
    if (char > ' ') afterEquals = char === '=';
  }
  return -1;
}

/** Reads what stands between `<` and `>`. */
function readTag(inside: string): HtmlToken {
  const [head, slash, written] = /^(\/?)([^\s/]*)/.exec(inside)!;
  const name = written.toLowerCase();
  if (slash) return { kind: 'close', name };
  const attributes = new Map<string, string>();
  // Every alternative matches once it has begun, so nothing is read twice.
  const attribute = /([^\s=/]+)\s*(?:=\s*(?:"([^"]*)"?|'([^']*)'?|(\S*)))?/g;
  for (const [, key, double, single, bare] of inside.slice(head.length).matchAll(attribute)) {
    attributes.set(key.toLowerCase(), decodeEntities(double ?? single ?? bare ?? ''));
  }
  return { kind: 'open', name, attributes, empty: inside.endsWith('/') };
}

/**
 * Splits Flash's HTML into text and tags, in one pass. Names come out in lower case. As in Flash,
 * a `<` that is never closed ends the text.
 */
export function* htmlTokens(html: string): Generator<HtmlToken> {
  let at = 0;
  while (at < html.length) {
    let end: number;
    if (html[at] !== '<') {
      end = html.indexOf('<', at);
      if (end < 0) end = html.length;
      yield { kind: 'text', text: decodeEntities(html.slice(at, end)) };
      at = end;
    } else if (html.startsWith('<!--', at)) {
      if ((end = html.indexOf('-->', at + 4)) < 0) return;
      at = end + 3;
    } else if (html.startsWith('<![CDATA[', at)) {
      if ((end = html.indexOf(']]>', at)) < 0) return;
      yield { kind: 'text', text: html.slice(at + 9, end) };
      at = end + 3;
    } else {
      if ((end = tagEnd(html, at)) < 0) return;
      yield readTag(html.slice(at + 1, end));
      at = end + 1;
    }
  }
}
