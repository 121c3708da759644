import { Rectangle } from '../../geom/index.js';
import { toTwips, nearestTwip } from '../../graphics/index.js';
import {
  indexOutOfBounds,
  type int,
  nonNull,
  numberedError,
  oneOf,
  type uint,
  type Untyped,
} from '../../lang/index.js';
import { announce, dispatch } from '../../platform/events/event-dispatcher.js';
import { Event } from '../../platform/events/event.js';
import { TextEvent } from '../../platform/events/text-event.js';
import { openURL } from '../../platform/net/open-url.js';
import { FocusEvent } from '../events/focus-event.js';
import { MouseEvent } from '../events/mouse-event.js';
import type { DisplayObject } from '../list/display-object.js';
import { hostOf } from '../list/host.js';
import {
  CURSOR,
  DEFAULT_ACTION,
  InteractiveObject,
  TABS_BY_DEFAULT,
} from '../list/interactive-object.js';
import { ENTERED_STAGE } from '../list/keys.js';
import { NODE } from '../tree/node.js';
import { Editor, InputRules } from './editor.js';
import { FieldContent } from './field-content.js';
import { Font } from './font.js';
import { type HtmlOptions, readHtml } from './html-reader.js';
import { writeHtml } from './html-writer.js';
import type { Line } from './layout.js';
import { RULES, type StyleSheet } from './style-sheet.js';
import {
  forEachRun,
  paragraphEnd,
  paragraphStart,
  plainText,
  replaceRange,
  restyleRange,
  styleAt,
  withCarriageReturns,
} from './styled-text.js';
import { commonStyle, type Style, type StyleChange } from './style.js';
import { GUTTER, TextBox, upToTwips } from './text-box.js';
import { changeOf, formatOf, type TextFormat } from './text-format.js';
import { TextLineMetrics } from './text-line-metrics.js';

/**
 * A rectangle of text, for display or for typing. The browser shapes the glyphs, at the size at
 * which they are seen. Line breaks read back as carriage returns.
 * @flash flash.text
 */
export class TextField extends InteractiveObject {
  /** Kept, to no effect: the browser smooths the glyphs. */
  antiAliasType: string = 'normal';
  /** Kept, to no effect. */
  gridFitType: string = 'pixel';
  /** Kept, to no effect. */
  sharpness: number = 0;
  /** Kept, to no effect. */
  thickness: number = 0;
  /** Kept, to no effect: the clipboard gets plain text. */
  useRichTextClipboard: boolean = false;

  readonly #box: TextBox = new TextBox(() => {
    this.#content.changed();
    this.#editor?.mirror();
  });
  readonly #content: FieldContent = new FieldContent(this.#box, () => this[NODE].changed());
  readonly #rules = new InputRules();
  #editor: Editor | null = null;
  #isInput = false;
  #condenseWhite = false;
  #mouseWheelEnabled = true;
  #styleSheet: StyleSheet | null = null;
  /** The HTML as it was given, for as long as the text is what a style sheet made of that. */
  #html: string | null = null;
  #pointed: HtmlOptions['pointed'];

  constructor() {
    super();
    this[NODE].content = this.#content;
    // Glyphs sit on whole pixels anyway; this way a field that only moves keeps its drawing too.
    this[NODE].pixelSnapping = 'auto';
  }

  /** Whether there is an embedded font, or a web font, of this name and `FontStyle`. */
  static isFontCompatible(fontName: string, fontStyle: string): boolean {
    return Font.enumerateFonts().some(
      (font) => font.fontName === fontName && font.fontStyle === fontStyle,
    );
  }

  /** Whether it draws with embedded fonts. Where there is none of a name, the page's font serves. */
  get embedFonts(): boolean {
    return this.#box.embedsFonts;
  }
  set embedFonts(value: boolean) {
    if (this.#box.embedsFonts === !!value) return;
    this.#box.embedsFonts = !!value;
    this.#box.reflow();
  }

  /** The plain text. Setting another gives all of it the `defaultTextFormat`. */
  get text(): string {
    return this.#box.content.text;
  }
  set text(value: string) {
    const text = String(nonNull(value, 'text'));
    if (text === this.#box.content.text) return;
    if (this.#styleSheet) this.#setHtml(text);
    else this.#box.setContent(plainText(text, this.#box.defaultStyle));
  }

  /** The text in Flash's small HTML. It is read into formats, and never reaches the page. */
  get htmlText(): string {
    return this.#readBackHtml();
  }
  set htmlText(value: string) {
    const html = String(nonNull(value, 'text'));
    if (html !== this.#readBackHtml()) this.#setHtml(html);
  }

  /** The number of characters. */
  get length(): int {
    return this.#box.content.text.length;
  }

  /** Whether later `htmlText` has its runs of white space made into one space. */
  get condenseWhite(): boolean {
    return this.#condenseWhite;
  }
  set condenseWhite(value: boolean) {
    this.#condenseWhite = !!value;
  }

  /** CSS for `htmlText`. With one, the text can be neither typed in nor formatted by range. */
  get styleSheet(): StyleSheet | null {
    return this.#styleSheet;
  }
  set styleSheet(value: StyleSheet | null) {
    this.#styleSheet = value ?? null;
    if (value) this.#restyle();
    else this.#html = null;
    this.#updateEditable();
  }

  /** A copy of the format that new text gets. Setting it changes only the properties given. */
  get defaultTextFormat(): TextFormat {
    return formatOf(this.#box.defaultStyle);
  }
  set defaultTextFormat(value: TextFormat) {
    this.#refuseWithStyleSheet();
    this.#changeDefault(changeOf(value));
  }

  /** The colour of new text. Setting it also colours the text that is there. */
  get textColor(): uint {
    return this.#box.defaultStyle.color >>> 0;
  }
  set textColor(value: uint) {
    const change = { color: value & 0xffffff };
    this.#changeDefault(change);
    this.#box.setContent(restyleRange(this.#box.content, 0, Infinity, change));
  }

  /** Where its left edge is, across its parent. Auto-sizing can move it. */
  override get x(): number {
    return nearestTwip(super.x + this.#box.left * this[NODE].matrix.a);
  }
  override set x(value: number) {
    super.x = value - this.#box.left * this[NODE].matrix.a;
  }

  /** Its width in its parent. Setting it resizes the field, and does not scale the text. */
  override get width(): number {
    return super.width;
  }
  override set width(value: number) {
    if (value >= 0) this.#box.width = Math.max(0, toTwips(value));
  }

  /** Its height in its parent. Setting it resizes the field. */
  override get height(): number {
    return super.height;
  }
  override set height(value: number) {
    if (value >= 0) this.#box.height = Math.max(0, toTwips(value));
  }

  /** One of `TextFieldAutoSize`: whether the field fits itself to its text. */
  get autoSize(): string {
    return this.#box.autoSize;
  }
  set autoSize(value: string) {
    const autoSize = oneOf(value, ['none', 'left', 'center', 'right'], 'autoSize');
    // Turning it off leaves the field at the size that it had found.
    if (autoSize === 'none') void this.#box.width;
    this.#box.autoSize = autoSize;
    this.#box.reflow();
  }

  /** Whether long lines break at the right edge. */
  get wordWrap(): boolean {
    return this.#box.wordWrap;
  }
  set wordWrap(value: boolean) {
    this.#box.wordWrap = !!value;
    this.#box.reflow();
  }

  /** Whether the Enter key and the tags of `htmlText` break lines. */
  get multiline(): boolean {
    return this.#rules.multiline;
  }
  set multiline(value: boolean) {
    this.#rules.multiline = !!value;
  }

  /** Whether asterisks stand for the characters, which then cannot be copied. */
  get displayAsPassword(): boolean {
    return this.#box.password;
  }
  set displayAsPassword(value: boolean) {
    this.#box.password = !!value;
    this.#box.reflow();
    if (this.#editor) this.#openEditor();
  }

  /** Whether `backgroundColor` fills the field. */
  get background(): boolean {
    return this.#content.background;
  }
  set background(value: boolean) {
    this.#content.background = !!value;
    this.#content.changed();
  }

  /** The colour behind the text. */
  get backgroundColor(): uint {
    return this.#content.backgroundColor;
  }
  set backgroundColor(value: uint) {
    this.#content.backgroundColor = value & 0xffffff;
    this.#content.changed();
  }

  /** Whether a hairline runs round the field. */
  get border(): boolean {
    return this.#content.border;
  }
  set border(value: boolean) {
    this.#content.border = !!value;
    this.#content.changed();
  }

  /** The colour of that line. */
  get borderColor(): uint {
    return this.#content.borderColor;
  }
  set borderColor(value: uint) {
    this.#content.borderColor = value & 0xffffff;
    this.#content.changed();
  }

  /** One of `TextFieldType`: whether the user can type in it. */
  get type(): string {
    return this.#isInput ? 'input' : 'dynamic';
  }
  set type(value: string) {
    this.#isInput = oneOf(value, ['dynamic', 'input'], 'type') === 'input';
    this.#updateEditable();
  }

  /** Whether the mouse can select its text. */
  get selectable(): boolean {
    return this.#rules.selectable;
  }
  set selectable(value: boolean) {
    this.#rules.selectable = !!value;
  }

  /** The length past which the user cannot type; 0 for no limit. */
  get maxChars(): int {
    return this.#rules.maxChars;
  }
  set maxChars(value: int) {
    this.#rules.maxChars = value | 0;
  }

  /** The characters that the user may type, such as `A-Z^Q`; null for all. */
  get restrict(): string | null {
    return this.#rules.restrict;
  }
  set restrict(value: string | null) {
    this.#rules.restrict = value == null ? null : String(value);
  }

  /** Whether the wheel scrolls it. */
  get mouseWheelEnabled(): boolean {
    return this.#mouseWheelEnabled;
  }
  set mouseWheelEnabled(value: boolean) {
    this.#mouseWheelEnabled = !!value;
  }

  /** Always `TextInteractionMode.NORMAL`. */
  get textInteractionMode(): string {
    return 'normal';
  }

  /** Whether the selection shows, in grey, without the focus. */
  get alwaysShowSelection(): boolean {
    return this.#box.alwaysShowSelection;
  }
  set alwaysShowSelection(value: boolean) {
    this.#box.alwaysShowSelection = !!value;
    this.#box.changed();
  }

  /** The index of the character after the caret. */
  get caretIndex(): int {
    return this.#box.caret;
  }

  /** The index of the first selected character. */
  get selectionBeginIndex(): int {
    return this.#box.selectionBegin;
  }

  /** The index after the last selected character. */
  get selectionEndIndex(): int {
    return this.#box.selectionEnd;
  }

  /** The text of the selection. */
  get selectedText(): string {
    return this.#box.content.text.slice(this.#box.selectionBegin, this.#box.selectionEnd);
  }

  /** The width of the longest line. */
  get textWidth(): number {
    return upToTwips(this.#box.layout.textWidth);
  }

  /** The height of all the lines. */
  get textHeight(): number {
    return this.#box.textHeight;
  }

  /** The number of lines, as wrapped. */
  get numLines(): int {
    return this.#box.layout.lines.length;
  }

  /** The top line in view, counting from 1. */
  get scrollV(): int {
    return this.#box.firstLine + 1;
  }
  set scrollV(value: int) {
    this.#scrollTo((value | 0) - 1, this.#box.scrollX);
  }

  /** The lowest line that is wholly in view. */
  get bottomScrollV(): int {
    return this.#box.lastLine + 1;
  }

  /** The `scrollV` that shows the last line. */
  get maxScrollV(): int {
    return this.#box.maxFirstLine + 1;
  }

  /** How many pixels the text is scrolled to the left. */
  get scrollH(): int {
    return this.#box.scrollX;
  }
  set scrollH(value: int) {
    this.#scrollTo(this.#box.firstLine, Math.abs(value | 0));
  }

  /** The `scrollH` that shows the end of the longest line. */
  get maxScrollH(): int {
    return this.#box.maxScrollX;
  }

  /** Adds text in the format of the last character. Earlier paragraphs are not laid out again. */
  appendText(newText: string): void {
    const { length } = this.#box.content.text;
    this.#replace(length, length, String(newText));
  }

  /** Replaces the characters from `beginIndex` up to `endIndex`, in the format of the first. */
  replaceText(beginIndex: int, endIndex: int, newText: string): void {
    const { length } = this.#box.content.text;
    const begin = Math.min(beginIndex >>> 0, length);
    const end = Math.min(endIndex >>> 0, length);
    if (begin <= end) this.#replace(begin, end, String(nonNull(newText, 'text')));
  }

  /** Replaces the selection with text in the default format, and puts the caret after it. */
  replaceSelectedText(value: string): void {
    const box = this.#box;
    const { selectionBegin, selectionEnd } = box;
    const end = this.#replace(
      selectionBegin,
      selectionEnd,
      String(nonNull(value, 'text')),
      box.defaultStyle,
    );
    box.select(end, end);
  }

  /** Selects from `beginIndex` to `endIndex`, where it puts the caret. */
  setSelection(beginIndex: int, endIndex: int): void {
    this.#box.select(beginIndex | 0, endIndex | 0);
    if (this.#box.revealCaret()) announce(this, Event.SCROLL);
  }

  /** What a range of characters have in common: all of them, one, or those up to `endIndex`. */
  getTextFormat(beginIndex: int = -1, endIndex: int = -1): TextFormat {
    const styles: Style[] = [];
    const [begin, end] = this.#range(beginIndex, endIndex);
    forEachRun(this.#box.content, begin, end, (_begin, _end, style) => styles.push(style));
    return formatOf(commonStyle(styles));
  }

  /** The stretches of text that have one format, each with `beginIndex`, `endIndex` and `textFormat`. */
  getTextRuns(beginIndex: int = 0, endIndex: int = 0x7fffffff): Untyped[] {
    const runs: Untyped[] = [];
    forEachRun(this.#box.content, Math.max(0, beginIndex), endIndex, (begin, end, style) =>
      runs.push({ beginIndex: begin, endIndex: end, textFormat: formatOf(style) }),
    );
    return runs;
  }

  /** Applies a format to all characters, to one, or to those up to `endIndex`. */
  setTextFormat(format: TextFormat, beginIndex: int = -1, endIndex: int = -1): void {
    this.#refuseWithStyleSheet();
    const change = changeOf(format);
    const [begin, end] = this.#range(beginIndex, endIndex);
    if (begin >= end) return;
    this.#box.setContent(restyleRange(this.#box.content, begin, end, change), begin);
  }

  /**
   * The box around a character, as if `scrollH` were 0. Null for a line break, a line above the
   * view, or no such character.
   */
  getCharBoundaries(charIndex: int): Rectangle | null {
    const box = this.#box;
    const index = charIndex | 0;
    if ((box.content.text[index] ?? '\r') === '\r') return null;
    const lineIndex = box.lineIndexOf(index);
    const line = box.layout.lines[lineIndex];
    const left = nearestTwip(box.xOf(line, index));
    const width = nearestTwip(box.xOf(line, index + 1) - left);
    if (lineIndex < box.firstLine || (width === 0 && box.embedsFonts)) return null;
    const [top, height] = [box.lineTop(line), line.ascent + line.descent].map(nearestTwip);
    return new Rectangle(left + box.scrollX, top, width, height);
  }

  /** The character at a point of the field, or -1. */
  getCharIndexAtPoint(x: number, y: number): int {
    return this.#characterAt(x, y);
  }

  /** The line nearest to a point, or -1 for one in the gutter or outside. */
  getLineIndexAtPoint(x: number, y: number): int {
    return this.#lineIndexAt(x, y);
  }

  /** The line that holds a character, or -1. */
  getLineIndexOfChar(charIndex: int): int {
    const index = charIndex | 0;
    return index >= 0 && index < this.#box.content.text.length ? this.#box.lineIndexOf(index) : -1;
  }

  /** Where the paragraph that holds a character starts, or -1. */
  getFirstCharInParagraph(charIndex: int): int {
    const { text } = this.#box.content;
    const index = charIndex | 0;
    return index >= 0 && index <= text.length ? paragraphStart(text, index) : -1;
  }

  /** The length of the paragraph that holds a character, with its line break; or -1. */
  getParagraphLength(charIndex: int): int {
    const { text } = this.#box.content;
    const index = charIndex | 0;
    if (index < 0 || index > text.length) return -1;
    // Flash counts one more when asked about the end of the text.
    const end = Math.min(paragraphEnd(text, index), Math.max(index, text.length - 1));
    return end + 1 - paragraphStart(text, index);
  }

  /** The index of a line's first character. */
  getLineOffset(lineIndex: int): int {
    return this.#line(lineIndex).start;
  }

  /** The number of characters in a line, with its break. */
  getLineLength(lineIndex: int): int {
    const { start, end } = this.#line(lineIndex);
    return end - start;
  }

  /** The text of a line, with its break. */
  getLineText(lineIndex: int): string {
    const { start, end } = this.#line(lineIndex);
    return this.#box.content.text.slice(start, end);
  }

  /** The measurements of a line. */
  getLineMetrics(lineIndex: int): TextLineMetrics {
    const line = this.#line(lineIndex);
    const { ascent, descent } = line;
    const { leading } = line.paragraph;
    const x = nearestTwip(this.#box.lineLeft(line) + this.#box.scrollX);
    return new TextLineMetrics(
      x,
      upToTwips(line.width),
      nearestTwip(ascent + descent + leading),
      ascent,
      descent,
      leading,
    );
  }

  /** Always null: `htmlText` leaves out images. */
  getImageReference(id: string): DisplayObject | null {
    nonNull(id, 'id');
    return null;
  }

  /** @internal */
  override [TABS_BY_DEFAULT](): boolean {
    return this.#box.editable;
  }

  /** @internal */
  override [CURSOR](x: number, y: number): string | null {
    return this.#linkAt(x, y) ? 'pointer' : this.#rules.selectable ? 'text' : null;
  }

  /** @internal */
  override [DEFAULT_ACTION](event: Event, native: globalThis.Event | null): void {
    if (event instanceof MouseEvent) {
      this.#takeMouse(event, native as globalThis.MouseEvent | null);
    } else if (event.type === FocusEvent.FOCUS_IN) {
      const byTab = (native as KeyboardEvent | null)?.key === 'Tab';
      if (byTab) this.#box.select(0, Infinity);
      this.#openEditor();
    } else if (event.type === FocusEvent.FOCUS_OUT) {
      this.#closeEditor();
    }
  }

  /**
   * A program may give a field the focus first, and add it after.
   * @internal
   */
  override [ENTERED_STAGE](): void {
    if (!this.#box.focused && hostOf(this[NODE])?.stage.focus === this) this.#openEditor();
  }

  #takeMouse(
    { type, localX, localY, delta, buttonDown }: MouseEvent,
    native: globalThis.MouseEvent | null,
  ): void {
    const link = type === MouseEvent.MOUSE_OUT ? null : this.#linkAt(localX, localY);
    this.#point(
      link ? { url: link.url, selector: buttonDown ? 'a:active' : 'a:hover' } : undefined,
    );
    if (type === MouseEvent.MOUSE_DOWN && native && this.#rules.selectable) {
      this.#editor?.press(native);
    } else if (type === MouseEvent.MOUSE_WHEEL && this.#mouseWheelEnabled) {
      if (this.#scrollTo(this.#box.firstLine - delta, this.#box.scrollX)) native?.preventDefault();
    } else if (type === MouseEvent.CLICK && link?.url.startsWith('event:')) {
      dispatch(this, new TextEvent(TextEvent.LINK, true, false, link.url.slice('event:'.length)));
    } else if (type === MouseEvent.CLICK && link) {
      openURL(link.url, link.target || '_self');
    }
  }

  #point(pointed: HtmlOptions['pointed']): void {
    if (pointed?.url === this.#pointed?.url && pointed?.selector === this.#pointed?.selector)
      return;
    this.#pointed = pointed;
    if (this.#styleSheet) this.#restyle();
  }

  #openEditor(): void {
    this.#closeEditor();
    const host = hostOf(this[NODE]);
    // A listener may have moved the focus on already.
    if (host?.stage.focus !== this) return;
    this.#box.focused = true;
    this.#box.changed();
    const takesKeys = this.#rules.selectable || this.#box.editable;
    if (takesKeys && 'ownerDocument' in host.canvas) {
      this.#editor = new Editor(this[NODE], this.#box, this.#rules, host, host.canvas);
    }
  }

  #closeEditor(): void {
    this.#editor?.dispose();
    this.#editor = null;
    this.#box.focused = false;
    this.#box.changed();
  }

  #updateEditable(): void {
    this.#box.editable = this.#isInput && !this.#styleSheet;
    this.#box.reflow();
    if (!this.#editor && this.#box.focused) this.#openEditor();
  }

  #readBackHtml(): string {
    return this.#html ?? writeHtml(this.#box.content);
  }

  #setHtml(html: string): void {
    this.#html = this.#styleSheet && html;
    this.#box.setContent(
      readHtml(html, {
        style: this.#box.defaultStyle,
        multiline: this.#rules.multiline,
        condenseWhite: this.#condenseWhite,
        rules: this.#styleSheet?.[RULES],
        pointed: this.#pointed,
      }),
    );
  }

  #restyle(): void {
    if (this.#html !== null) this.#setHtml(this.#html);
  }

  /** Returns where the new text ends. */
  #replace(begin: number, end: number, text: string, style?: Style): number {
    this.#refuseWithStyleSheet();
    const { content, defaultStyle } = this.#box;
    text = withCarriageReturns(text);
    style ??= styleAt(content, begin) ?? defaultStyle;
    this.#box.setContent(replaceRange(content, begin, end, text, style), begin);
    return begin + text.length;
  }

  #changeDefault(change: StyleChange): void {
    this.#box.defaultStyle = { ...this.#box.defaultStyle, ...change };
    if (this.#box.content.text === '') this.#box.reflow();
  }

  #refuseWithStyleSheet(): void {
    if (!this.#styleSheet) return;
    throw numberedError(
      Error,
      2009,
      'This method cannot be used on a text field with a style sheet.',
    );
  }

  #range(beginIndex: int, endIndex: int): [begin: number, end: number] {
    const { length } = this.#box.content.text;
    const begin = beginIndex | 0;
    const end = endIndex | 0;
    if (begin > length || end > length) throw indexOutOfBounds();
    if (begin < 0) return [0, end < 0 ? length : end];
    return [begin, end < 0 ? Math.min(begin + 1, length) : end];
  }

  #scrollTo(firstLine: number, scrollX: number): boolean {
    const moved = this.#box.scrollTo(firstLine, scrollX);
    if (moved) announce(this, Event.SCROLL);
    return moved;
  }

  #line(lineIndex: int): Line {
    const line = this.#box.layout.lines[lineIndex | 0];
    if (!line) throw indexOutOfBounds();
    return line;
  }

  #lineIndexAt(x: number, y: number): number {
    const box = this.#box;
    const isWithin = (at: number, size: number): boolean => at >= GUTTER && at <= size - GUTTER;
    if (!isWithin(x - box.left, box.width) || !isWithin(y, box.height)) return -1;
    return Math.max(box.firstLine, box.lineIndexAt(y));
  }

  #characterAt(x: number, y: number): number {
    const box = this.#box;
    const line = box.layout.lines[this.#lineIndexAt(x, y)];
    if (!line) return -1;
    const height = line.ascent + line.descent + Math.max(0, line.paragraph.leading);
    return y <= box.lineTop(line) + height ? box.characterAt(line, x) : -1;
  }

  #linkAt(x: number, y: number): Style | null {
    const index = this.#characterAt(x, y);
    const style = index < 0 ? null : styleAt(this.#box.content, index);
    return style?.url ? style : null;
  }
}
