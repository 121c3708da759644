import type { Style } from './style.js';
import { forEachRun, paragraphEnd, styleAt, type StyledText } from './styled-text.js';

type Attributes = Record<string, string | number>;

const ESCAPES: Record<string, string> = {
  '<': '&lt;',
  '>': '&gt;',
  '&': '&amp;',
  '"': '&quot;',
  "'": '&apos;',
};

function escape(text: string): string {
  return text.replace(/[<>&"']/g, (char) => ESCAPES[char]);
}

function element(name: string, attributes: Attributes, inside: string): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${escape(`${value}`)}"`,
  );
  return `<${name}${written.join('')}>${inside}</${name}>`;
}

/** An element with the attributes that pass `test`, or just its inside if none does. */
function elementIfAny(
  name: string,
  attributes: Attributes,
  test: (value: string | number, key: string) => boolean,
  inside: string,
): string {
  const kept = Object.entries(attributes).filter(([key, value]) => test(value, key));
  return kept.length > 0 ? element(name, Object.fromEntries(kept), inside) : inside;
}

function fontAttributes(style: Style): Attributes {
  return {
    FACE: style.font,
    SIZE: style.size,
    COLOR: `#${(style.color & 0xffffff).toString(16).toUpperCase().padStart(6, '0')}`,
    LETTERSPACING: style.letterSpacing,
    KERNING: Number(style.kerning),
  };
}

function writeRun(text: string, style: Style, paragraphFont: Attributes): string {
  let html = escape(text);
  if (style.underline) html = element('U', {}, html);
  if (style.italic) html = element('I', {}, html);
  if (style.bold) html = element('B', {}, html);
  if (style.url) html = element('A', { HREF: style.url, TARGET: style.target }, html);
  return elementIfAny(
    'FONT',
    fontAttributes(style),
    (value, key) => value !== paragraphFont[key],
    html,
  );
}

function writeParagraph(source: StyledText, begin: number, end: number): string {
  const first = styleAt(source, begin)!;
  const font = fontAttributes(first);
  let html = '';
  forEachRun(source, begin, end, (from, to, style) => {
    html += writeRun(source.text.slice(from, to), style, font);
  });
  html = element('FONT', font, html);
  html = first.bullet
    ? element('LI', {}, html)
    : element('P', { ALIGN: first.align.toUpperCase() }, html);
  const spacing = {
    LEFTMARGIN: first.leftMargin,
    RIGHTMARGIN: first.rightMargin,
    INDENT: first.indent,
    LEADING: first.leading,
    BLOCKINDENT: first.blockIndent,
    TABSTOPS: first.tabStops.join(','),
  };
  return elementIfAny('TEXTFORMAT', spacing, Boolean, html);
}

/** Writes styled text as `htmlText` reads back in Flash: upper case, with every default spelt out. */
export function writeHtml(source: StyledText): string {
  let html = '';
  for (let begin = 0; begin < source.text.length;) {
    const end = paragraphEnd(source.text, begin);
    html += writeParagraph(source, begin, end);
    begin = end + 1;
  }
  return html;
}
