import { firstWhere } from './search.js';
import type { Style } from './style.js';
import {
  forEachRun,
  paragraphEnd,
  paragraphStart,
  styleAt,
  type StyledText,
} from './styled-text.js';
import { advanceOf, downToTwips, sizeOf, typefaceOf } from './typeface.js';

/** How far a bullet pushes its paragraph in, and where in that space it stands. */
const BULLET_INDENT = 36;
export const BULLET_OFFSET = -18;

/** The distance between tab stops, past those that the paragraph names. */
const TAB_WIDTH = 36;

/** The most characters that are measured or drawn in one call, so that long lines stay cheap. */
const MAX_SPAN_LENGTH = 128;

/** Characters of one style that are drawn together. */
export interface Span {
  readonly start: number;
  text: string;
  readonly style: Style;
  /** From the start of the line's text. */
  x: number;
  width: number;
}

export interface Line {
  readonly start: number;
  /** Where the next line starts. */
  readonly end: number;
  readonly spans: readonly Span[];
  /** The style of the paragraph's first character. */
  readonly paragraph: Style;
  readonly opensParagraph: boolean;
  /** The margin and indents before the text. */
  readonly inset: number;
  /** Without the spaces at which the line was wrapped. */
  readonly width: number;
  readonly top: number;
  readonly ascent: number;
  readonly descent: number;
}

/** Text broken into lines, of which there is at least one. Lengths are in pixels. */
export interface Layout {
  readonly lines: readonly Line[];
  /** The widest line, and the same with its margins. */
  readonly textWidth: number;
  readonly outerWidth: number;
}

export function bottomOf(line: Line): number {
  return line.top + line.ascent + line.descent;
}

/**
 * Flash gives device fonts lines of whole pixels. A sliver earns no extra one, since browsers
 * disagree about slivers.
 */
function wholePixels(length: number): number {
  return Math.max(1, Math.ceil(length - 0.05));
}

/** The smallest part that line breaking deals in: a word or part of one, some spaces, or a tab. */
interface Piece {
  readonly start: number;
  readonly text: string;
  readonly style: Style;
  readonly width: number;
}

/** Chinese, Japanese and Korean, in which Flash breaks between any two characters. */
const UNSPACED = '\u2e80-\u9fff\uac00-\ud7af\uf900-\ufaff\ufe30-\ufe6f\uff00-\uffef';
const PIECE = /* @__PURE__ */ new RegExp(
  `\\t| {1,32}|[${UNSPACED}]|-|[^\\t \\-${UNSPACED}]{1,32}`,
  'gu',
);
const IS_UNSPACED = /* @__PURE__ */ new RegExp(`^[${UNSPACED}]`);
/** Kinsoku: what may not end a line of those, and what may not start one. */
const OPENING_MARK = /\p{Ps}$/u;
const CLOSING_MARK = /^[\p{Pe}、。，．：；！？〜ーぁぃぅぇぉっゃゅょァィゥェォッャュョ,.:;!?]/u;

function isBlank({ text }: { text: string }): boolean {
  return text[0] === ' ' || text === '\t';
}

function mayBreakBetween(before: Piece, after: Piece): boolean {
  if (isBlank(after)) return false;
  if (isBlank(before) || before.text === '-') return true;
  return (
    (IS_UNSPACED.test(before.text) || IS_UNSPACED.test(after.text)) &&
    !OPENING_MARK.test(before.text) &&
    !CLOSING_MARK.test(after.text)
  );
}

function pieceOf(start: number, text: string, style: Style): Piece {
  return { start, text, style, width: advanceOf(text, style) };
}

/** The pieces of a paragraph, in groups that a line should not break. Each ends with its spaces. */
function wordsOf(source: StyledText, begin: number, end: number): Piece[][] {
  const words: Piece[][] = [];
  let last: Piece | undefined;
  forEachRun(source, begin, end, (from, to, style) => {
    for (const match of source.text.slice(from, to).matchAll(PIECE)) {
      const piece = pieceOf(from + match.index, match[0], style);
      if (!last || mayBreakBetween(last, piece)) words.push([piece]);
      else words[words.length - 1].push(piece);
      last = piece;
    }
  });
  return words;
}

let graphemes: Intl.Segmenter | undefined;

/** Splits text into what a reader takes for single characters. */
export function charactersOf(text: string): string[] {
  if (/^[ -~]*$/.test(text)) return text.split('');
  return Array.from((graphemes ??= new Intl.Segmenter()).segment(text), ({ segment }) => segment);
}

/** Fills the lines of one paragraph, and appends them to those before. */
class ParagraphSetter {
  private spans: Span[] = [];
  private opensParagraph = true;
  /** Where the next piece goes, and where the last one that was not blank ended. */
  private pen = 0;
  private inkEnd = 0;

  constructor(
    private readonly lines: Line[],
    private readonly style: Style,
    private start: number,
    private readonly wrapWidth: number,
  ) {}

  private get inset(): number {
    const { leftMargin, blockIndent, indent, bullet } = this.style;
    const inset = leftMargin + blockIndent + (this.opensParagraph ? indent : 0);
    return Math.max(0, inset) + (bullet ? BULLET_INDENT : 0);
  }

  private get room(): number {
    return this.wrapWidth - this.inset - this.style.rightMargin;
  }

  addWord(word: readonly Piece[]): void {
    const width = word.reduce((sum, piece) => sum + (isBlank(piece) ? 0 : piece.width), 0);
    this.wrapIfNoRoom(width, word[0].start);
    const fits = this.pen + width <= this.room;
    for (const piece of word) {
      if (fits || isBlank(piece)) this.place(piece);
      else this.placeByCharacter(piece);
    }
  }

  endLine(end: number, width = this.pen): void {
    const { lines, spans, start, opensParagraph, inset, style: paragraph } = this;
    let ascent = 0;
    let descent = 0;
    for (const { style } of spans.length > 0 ? spans : [{ style: paragraph }]) {
      const typeface = typefaceOf(style);
      const rounded = typeface.isEmbedded ? downToTwips : wholePixels;
      ascent = Math.max(ascent, rounded(typeface.ascent * sizeOf(style)));
      descent = Math.max(descent, rounded(typeface.descent * sizeOf(style)));
    }
    const above = lines.at(-1);
    // However negative the leading, lines stay in order, which searching them relies on.
    const top = above ? Math.max(above.top, bottomOf(above) + above.paragraph.leading) : 0;
    lines.push({
      start,
      end,
      spans,
      paragraph,
      opensParagraph,
      inset,
      width,
      top,
      ascent,
      descent,
    });
    this.spans = [];
    this.start = end;
    this.opensParagraph = false;
    this.pen = this.inkEnd = 0;
  }

  private wrapIfNoRoom(width: number, at: number): void {
    if (this.spans.length === 0 || this.pen + width <= this.room) return;
    if (this.style.align === 'justify') this.justify();
    this.endLine(at, this.inkEnd);
  }

  private placeByCharacter({ start, text, style }: Piece): void {
    for (const character of charactersOf(text)) {
      const piece = pieceOf(start, character, style);
      this.wrapIfNoRoom(piece.width, start);
      this.place(piece);
      start += character.length;
    }
  }

  private place(piece: Piece): void {
    const { start, text, style } = piece;
    const last = this.spans.at(-1);
    const width = text === '\t' ? this.nextTabStop() - this.pen : piece.width;
    if (last && this.continues(last, piece)) {
      last.text += text;
      last.width += width;
    } else {
      this.spans.push({ start, text, style, x: this.pen, width });
    }
    this.pen += width;
    if (!isBlank(piece)) this.inkEnd = this.pen;
  }

  private continues(span: Span, piece: Piece): boolean {
    if (span.style !== piece.style || span.text === '\t' || piece.text === '\t') return false;
    if (this.style.align === 'justify' && isBlank(span) !== isBlank(piece)) return false;
    return span.text.length + piece.text.length <= MAX_SPAN_LENGTH;
  }

  private nextTabStop(): number {
    const named = this.style.tabStops.find((stop) => stop > this.pen);
    return named ?? (Math.floor(this.pen / TAB_WIDTH) + 1) * TAB_WIDTH;
  }

  /** Widens the gaps between words until the line is full. */
  private justify(): void {
    const isGap = (span: Span): boolean =>
      span.text[0] === ' ' && span.x > 0 && span.x < this.inkEnd;
    const gaps = this.spans.filter(isGap).length;
    if (gaps === 0) return;
    const extra = (this.room - this.inkEnd) / gaps;
    let shift = 0;
    for (const span of this.spans) {
      const grows = isGap(span) ? extra : 0;
      span.x += shift;
      span.width += grows;
      shift += grows;
    }
    this.inkEnd = this.room;
  }
}

/** The lines of an earlier layout, which still hold for the text before `unchanged`. */
export interface Earlier {
  readonly lines: readonly Line[];
  readonly unchanged: number;
}

/**
 * Breaks text into lines no wider than `wrapWidth`, which may be infinite. `emptyStyle` gives
 * an empty text its height.
 */
export function layOut(
  source: StyledText,
  emptyStyle: Style,
  wrapWidth: number,
  earlier?: Earlier,
): Layout {
  const { text } = source;
  const resume = earlier ? paragraphStart(text, earlier.unchanged) : 0;
  const lines =
    earlier?.lines.slice(
      0,
      firstWhere(earlier.lines.length, (i) => earlier.lines[i].start >= resume),
    ) ?? [];
  for (let begin = resume; begin <= text.length;) {
    const end = paragraphEnd(text, begin);
    const setter = new ParagraphSetter(
      lines,
      styleAt(source, begin) ?? emptyStyle,
      begin,
      wrapWidth,
    );
    for (const word of wordsOf(source, begin, end)) setter.addWord(word);
    setter.endLine(Math.min(end + 1, text.length));
    begin = end + 1;
  }

  let textWidth = 0;
  let outerWidth = 0;
  for (const { width, inset, paragraph } of lines) {
    textWidth = Math.max(textWidth, width);
    outerWidth = Math.max(outerWidth, inset + width + paragraph.rightMargin);
  }
  return { lines, textWidth, outerWidth };
}
