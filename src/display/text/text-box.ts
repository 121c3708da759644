import { nearestTwip } from '../../graphics/index.js';
import {
  bottomOf,
  charactersOf,
  type Earlier,
  type Layout,
  layOut,
  type Line,
  type Span,
} from './layout.js';
import { clamp, firstWhere } from './search.js';
import { DEFAULT_STYLE, type Style } from './style.js';
import { NO_TEXT, type StyledText } from './styled-text.js';
import { advanceOf, afterFontsLoad, fontEpoch } from './typeface.js';

/** The space that Flash leaves between a field's edge and its text. */
export const GUTTER = 2;

/** What auto-sizing adds to the width of a field that the user can type in. */
const CARET_ROOM = 2.5;

const TWIP = 1 / 20;

/** Rounds up, so that a field made as wide as its text is never a hair too narrow. */
export function upToTwips(length: number): number {
  return Math.ceil(length * 20 - 1e-6) / 20 + 0;
}

/**
 * Styled text in a scrolling rectangle, with a selection: the state of a `TextField`, and where
 * everything lies in its space. Whoever writes a field then calls `changed` or `reflow`.
 */
export class TextBox {
  content = NO_TEXT;
  defaultStyle = DEFAULT_STYLE;

  // Call `reflow`.
  wordWrap = false;
  password = false;
  embedsFonts = false;
  autoSize = 'none';
  editable = false;

  // Call `changed`.
  /** Where the selection began, and its moving end. */
  anchor = 0;
  caret = 0;
  focused = false;
  alwaysShowSelection = false;

  /** Where its upper edge lies. */
  top = 0;
  /** Whether nothing is drawn in the gutter. */
  isTrimmed = false;

  /** Rises whenever the glyphs may look different. */
  revision = 0;

  readonly #onChange: () => void;
  #left = 0;
  #width = 100;
  #height = 100;
  #firstLine = 0;
  #scrollX = 0;
  #layout: Layout | null = null;
  #earlier: Earlier | undefined;
  #fontEpoch = 0;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  changed(): void {
    this.revision++;
    this.#onChange();
  }

  readonly reflow = (): void => {
    this.#layout = null;
    this.#earlier = undefined;
    this.changed();
  };

  /** Takes new content, of which the first `unchanged` characters are as they were. */
  setContent(content: StyledText, unchanged = 0): void {
    const earlier = this.#layout ? { lines: this.#layout.lines, unchanged } : this.#earlier;
    this.content = content;
    this.anchor = Math.min(this.anchor, content.text.length);
    this.caret = Math.min(this.caret, content.text.length);
    this.reflow();
    this.#earlier = earlier && { ...earlier, unchanged: Math.min(earlier.unchanged, unchanged) };
  }

  /**
   * Made when it is first needed, and only then does the box follow `autoSize`. So, as in Flash,
   * `autoSize` and `wordWrap` can be set in either order.
   */
  get layout(): Layout {
    const epoch = fontEpoch();
    if (this.#layout && epoch === this.#fontEpoch) return this.#layout;
    if (epoch !== this.#fontEpoch && (this.#layout || this.#earlier)) this.reflow();
    const wrapWidth = this.wordWrap ? this.#width - 2 * GUTTER + TWIP : Infinity;
    this.#layout = layOut(
      this.#shown(),
      this.#asShown(this.defaultStyle),
      wrapWidth,
      this.#earlier,
    );
    this.#earlier = undefined;
    this.#fontEpoch = epoch;
    this.revision++;
    if (this.autoSize !== 'none') this.#fit(this.#layout);
    afterFontsLoad(this.reflow);
    return this.#layout;
  }

  #shown(): StyledText {
    const { text, runs } = this.content;
    return {
      text: this.password ? text.replace(/[^\r]/g, '*') : text,
      runs: this.embedsFonts
        ? runs.map(({ end, style }) => ({ end, style: this.#asShown(style) }))
        : runs,
    };
  }

  #asShown(style: Style): Style {
    return this.embedsFonts ? { ...style, embedsFonts: true } : style;
  }

  #fit({ outerWidth }: Layout): void {
    this.#height = this.textHeight + 2 * GUTTER;
    if (this.wordWrap) return;
    const width = upToTwips(outerWidth) + 2 * GUTTER + (this.editable ? CARET_ROOM : 0);
    this.#left += (this.#width - width) * this.#anchorShare;
    this.#width = width;
  }

  /** How far across the box lies the point that auto-sizing keeps still. */
  get #anchorShare(): number {
    return this.autoSize === 'center' ? 0.5 : this.autoSize === 'right' ? 1 : 0;
  }

  /** Lets `autoSize` have its effect. A box of fixed size needs no measuring. */
  #settle(): void {
    if (this.autoSize !== 'none') void this.layout;
  }

  /** Zero, unless auto-sizing has moved the left edge. */
  get left(): number {
    if (this.#anchorShare > 0) this.#settle();
    return this.#left;
  }

  /** Makes it just hold one line, which starts at the origin and stands on y = 0. */
  standOnBaseline(width: number, { ascent, descent }: Line): void {
    this.#left = -GUTTER;
    this.#width = width + 2 * GUTTER;
    this.top = -GUTTER - ascent;
    this.#height = ascent + descent + 2 * GUTTER;
    this.isTrimmed = true;
    this.changed();
  }

  get width(): number {
    this.#settle();
    return this.#width;
  }
  set width(value: number) {
    if (this.#anchorShare > 0) this.#settle();
    this.#width = value;
    this.reflow();
  }

  get height(): number {
    this.#settle();
    return this.#height;
  }
  set height(value: number) {
    this.#height = value;
    if (this.autoSize === 'none') this.changed();
    else this.reflow();
  }

  get textHeight(): number {
    if (this.content.text === '' && !this.editable) return 0;
    const { lines } = this.layout;
    const last = lines.at(-1)!;
    // An empty last line counts only if the user can type in it.
    const lowest = last.start === last.end && !this.editable ? lines.at(-2)! : last;
    // Flash counts the leading below the last line only when it is the only line.
    return nearestTwip(bottomOf(lowest) + (lowest === lines[0] ? lowest.paragraph.leading : 0));
  }

  get selectionBegin(): number {
    return Math.min(this.anchor, this.caret);
  }

  get selectionEnd(): number {
    return Math.max(this.anchor, this.caret);
  }

  select(anchor: number, caret: number): void {
    const { length } = this.content.text;
    this.anchor = clamp(anchor, 0, length);
    this.caret = clamp(caret, 0, length);
    this.changed();
  }

  /** The topmost line in view. */
  get firstLine(): number {
    return this.#firstLine && (this.#firstLine = Math.min(this.#firstLine, this.maxFirstLine));
  }

  get maxFirstLine(): number {
    const { lines } = this.layout;
    const top = this.textHeight - (this.height - 2 * GUTTER) - TWIP / 2;
    return firstWhere(lines.length - 1, (i) => lines[i].top >= top);
  }

  /** The lowest line that is wholly in view, or else the first. */
  get lastLine(): number {
    const { lines } = this.layout;
    const bottom = lines[this.firstLine].top + this.height - 2 * GUTTER;
    return Math.max(
      this.firstLine,
      firstWhere(lines.length, (i) => bottomOf(lines[i]) > bottom) - 1,
    );
  }

  #firstLineToShow(last: number): number {
    const { lines } = this.layout;
    const top = bottomOf(lines[last]) - (this.height - 2 * GUTTER);
    return firstWhere(last, (i) => lines[i].top >= top);
  }

  get scrollX(): number {
    return this.#scrollX && (this.#scrollX = Math.min(this.#scrollX, this.maxScrollX));
  }

  get maxScrollX(): number {
    if (this.wordWrap) return 0;
    const room = Math.max(0, this.width - 2 * GUTTER);
    // A field that takes typing scrolls on by a quarter of its width.
    const extent = this.layout.outerWidth + (this.editable ? room / 4 : 0);
    return Math.max(0, Math.floor(extent - room + TWIP / 2));
  }

  /** Scrolls as near as it can, and tells whether it moved. */
  scrollTo(firstLine: number, scrollX: number): boolean {
    firstLine = clamp(firstLine, 0, this.maxFirstLine);
    scrollX = clamp(scrollX, 0, this.maxScrollX);
    if (firstLine === this.firstLine && scrollX === this.scrollX) return false;
    this.#firstLine = firstLine;
    this.#scrollX = scrollX;
    this.changed();
    return true;
  }

  /** Scrolls no further than it must to show the caret, and tells whether it moved. */
  revealCaret(): boolean {
    const index = this.lineIndexOf(this.caret);
    const x = this.xOf(this.layout.lines[index], this.caret) - this.left - GUTTER + this.scrollX;
    return this.scrollTo(
      clamp(this.firstLine, this.#firstLineToShow(index), index),
      clamp(this.scrollX, Math.ceil(x - (this.width - 2 * GUTTER)), Math.floor(x)),
    );
  }

  /** Where a line's text starts, as scrolled. */
  lineLeft({ inset, width, paragraph }: Line): number {
    const { align, rightMargin } = paragraph;
    const share = align === 'center' ? 0.5 : align === 'right' || align === 'end' ? 1 : 0;
    const spare = Math.max(0, this.width - 2 * GUTTER - inset - rightMargin - width);
    return this.left + GUTTER + inset + spare * share - this.scrollX;
  }

  /** Where a line's top is, as scrolled. */
  lineTop(line: Line): number {
    return this.top + GUTTER + line.top - this.layout.lines[this.firstLine].top;
  }

  /** The line that holds a character, or a caret before it. */
  lineIndexOf(index: number): number {
    const { lines } = this.layout;
    return firstWhere(lines.length - 1, (i) => lines[i].end > index);
  }

  /** The line nearest to a height. */
  lineIndexAt(y: number): number {
    const { lines } = this.layout;
    return firstWhere(lines.length - 1, (i) => this.lineTop(lines[i + 1]) > y);
  }

  /** Where on a line the caret stands before a character. */
  xOf(line: Line, index: number): number {
    const { spans } = line;
    const span = spans[firstWhere(spans.length - 1, (i) => spans[i + 1].start > index)];
    return this.lineLeft(line) + (span ? span.x + advanceWithin(span, index - span.start) : 0);
  }

  /** The character of a line that covers `x`, or -1. */
  characterAt(line: Line, x: number): number {
    return this.#cellAt(line, x)?.start ?? -1;
  }

  /** The caret position on a line that is nearest to `x`. */
  caretAt(line: Line, x: number): number {
    const cell = this.#cellAt(line, x);
    const end = this.caretEnd(line);
    if (!cell) return x < this.lineLeft(line) ? line.start : end;
    return Math.min(x < cell.middle ? cell.start : cell.end, end);
  }

  /** The last caret position that shows on a line. */
  caretEnd(line: Line): number {
    return line === this.layout.lines.at(-1) ? line.end : line.end - 1;
  }

  #cellAt(line: Line, x: number): { start: number; end: number; middle: number } | undefined {
    const origin = this.lineLeft(line);
    const span = line.spans.find((span) => x < origin + span.x + span.width);
    if (!span || x < origin) return;
    let count = 0;
    let left = origin + span.x;
    for (const { length } of charactersOf(span.text)) {
      const right = origin + span.x + advanceWithin(span, count + length);
      const start = span.start + count;
      if (x < right) return { start, end: start + length, middle: (left + right) / 2 };
      count += length;
      left = right;
    }
  }
}

/** The width of a span's first `count` characters. */
function advanceWithin({ text, style, width }: Span, count: number): number {
  if (count <= 0) return 0;
  return count >= text.length ? width : advanceOf(text.slice(0, count), style);
}
