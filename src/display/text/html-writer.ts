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

function openTag(name: string, attributes: Attributes): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${escape(`${value}`)}"`,
  );
  return `<${name}${written.join('')}>`;
}

function element(name: string, attributes: Attributes, inside: string): string {
  return `${openTag(name, attributes)}${inside}</${name}>`;
}

/** The attributes that differ from those outside. */
function changed(attributes: Attributes, outside: Attributes = {}): Attributes {
  return Object.fromEntries(
    Object.entries(attributes).filter(([key, value]) => value !== outside[key]),
  );
}

const isEmpty = (attributes: Attributes): boolean => Object.keys(attributes).length === 0;

function fontAttributes(style: Style): Attributes {
  return {
    FACE: style.font,
    SIZE: style.size,
    COLOR: `#${(style.color & 0xffffff).toString(16).toUpperCase().padStart(6, '0')}`,
    LETTERSPACING: style.letterSpacing,
    KERNING: Number(style.kerning),
  };
}

/** So many fonts can be open at once, which bounds the search for one to go back to. */
const MAX_FONT_DEPTH = 256;

/**
 * Writes the runs of a paragraph. A font that differs opens inside the one before it, and stays
 * open until the text goes back to an outer one.
 */
function writeRuns(source: StyledText, begin: number, end: number): string {
  const fonts: Attributes[] = [];
  let link = '';
  /** The letters of the tags for bold, italic and underline that are open. */
  let emphasis = '';
  let html = '';
  const setEmphasis = (next: string): void => {
    if (next === emphasis) return;
    for (const tag of [...emphasis].reverse()) html += `</${tag}>`;
    for (const tag of (emphasis = next)) html += `<${tag}>`;
  };
  const setLink = (next: string): void => {
    if (next === link) return;
    setEmphasis('');
    html += (link && '</A>') + next;
    link = next;
  };
  const closeFonts = (depth: number): void => {
    setEmphasis('');
    setLink('');
    html += '</FONT>'.repeat(fonts.splice(depth).length);
  };
  forEachRun(source, begin, end, (from, to, style) => {
    const font = fontAttributes(style);
    const depth = fonts.findIndex((outer) => isEmpty(changed(font, outer))) + 1;
    if (depth === 0) {
      closeFonts(MAX_FONT_DEPTH);
      html += openTag('FONT', changed(font, fonts.at(-1)));
      fonts.push(font);
    } else if (depth < fonts.length) {
      closeFonts(depth);
    }
    setLink(style.url && openTag('A', { HREF: style.url, TARGET: style.target }));
    setEmphasis((style.bold ? 'B' : '') + (style.italic ? 'I' : '') + (style.underline ? 'U' : ''));
    html += escape(source.text.slice(from, to).replace('\r', ''));
  });
  closeFonts(0);
  return html;
}

const NO_SPACING = {
  LEFTMARGIN: 0,
  RIGHTMARGIN: 0,
  INDENT: 0,
  LEADING: 0,
  BLOCKINDENT: 0,
  TABSTOPS: '',
};

/** `end` is past the paragraph's line break, whose format is written too. */
function writeParagraph(source: StyledText, begin: number, end: number): string {
  const first = styleAt(source, begin)!;
  let html = writeRuns(source, begin, end);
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
  const attributes = changed(spacing, NO_SPACING);
  return isEmpty(attributes) ? html : element('TEXTFORMAT', attributes, html);
}

/** Writes styled text as `htmlText` reads back in Flash: upper case, with every default spelt out. */
export function writeHtml(source: StyledText): string {
  let html = '';
  for (let begin = 0; begin < source.text.length;) {
    const end = paragraphEnd(source.text, begin);
    html += writeParagraph(source, begin, end + 1);
    begin = end + 1;
  }
  return html;
}
