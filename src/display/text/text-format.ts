import { nonNull, oneOf } from '../../lang/index.js';
import { ALIGNMENTS, type StyleChange, toWhole } from './style.js';

/** The key under which a `TextFormat` keeps those of its properties that are not null. */
const CHANGE: unique symbol = Symbol();

const toFont = (value: unknown): string => String(value).slice(0, 64);
const toInt = (value: unknown): number => Number(value) | 0;
const toAlign = (value: unknown): string => oneOf(value, ALIGNMENTS, 'align');
const toTabStops = (value: unknown): number[] => Array.from(value as ArrayLike<unknown>, toWhole);

/**
 * How characters and paragraphs look. A property that is null leaves the text as it is when the
 * format is applied, and means "mixed" when the format was read from a field.
 * @flash flash.text
 */
export class TextFormat {
  /** @internal */
  readonly [CHANGE]: StyleChange = {};
  #display: string | null = 'block';

  constructor(
    font: string | null = null,
    size: unknown = null,
    color: unknown = null,
    bold: unknown = null,
    italic: unknown = null,
    underline: unknown = null,
    url: string | null = null,
    target: string | null = null,
    align: string | null = null,
    leftMargin: unknown = null,
    rightMargin: unknown = null,
    indent: unknown = null,
    leading: unknown = null,
  ) {
    this.#set('font', font, toFont);
    this.#set('size', size, toWhole);
    this.#set('color', color, toInt);
    this.#set('bold', bold, Boolean);
    this.#set('italic', italic, Boolean);
    this.#set('underline', underline, Boolean);
    this.#set('url', url, String);
    this.#set('target', target, String);
    this.#set('align', align, toAlign);
    this.#set('leftMargin', leftMargin, toWhole);
    this.#set('rightMargin', rightMargin, toWhole);
    this.#set('indent', indent, toWhole);
    this.#set('leading', leading, toWhole);
  }

  /** The font's name, or several separated by commas. Flash keeps 64 characters. */
  get font(): string | null {
    return this[CHANGE].font ?? null;
  }
  set font(value: string | null) {
    this.#set('font', value, toFont);
  }

  /** The height of the type, in whole pixels. */
  get size(): number | null {
    return this[CHANGE].size ?? null;
  }
  set size(value: unknown) {
    this.#set('size', value, toWhole);
  }

  /** The colour, as 0xRRGGBB. */
  get color(): number | null {
    return this[CHANGE].color ?? null;
  }
  set color(value: unknown) {
    this.#set('color', value, toInt);
  }

  /** Whether the text is bold. */
  get bold(): boolean | null {
    return this[CHANGE].bold ?? null;
  }
  set bold(value: unknown) {
    this.#set('bold', value, Boolean);
  }

  /** Whether the text is italic. */
  get italic(): boolean | null {
    return this[CHANGE].italic ?? null;
  }
  set italic(value: unknown) {
    this.#set('italic', value, Boolean);
  }

  /** Whether the text is underlined. */
  get underline(): boolean | null {
    return this[CHANGE].underline ?? null;
  }
  set underline(value: unknown) {
    this.#set('underline', value, Boolean);
  }

  /** Where the text links to. With `event:` in front, a click dispatches `TextEvent.LINK`. */
  get url(): string | null {
    return this[CHANGE].url ?? null;
  }
  set url(value: string | null) {
    this.#set('url', value, String);
  }

  /** The window in which the link opens. */
  get target(): string | null {
    return this[CHANGE].target ?? null;
  }
  set target(value: string | null) {
    this.#set('target', value, String);
  }

  /** How the paragraph is aligned: a `TextFormatAlign`. */
  get align(): string | null {
    return this[CHANGE].align ?? null;
  }
  set align(value: string | null) {
    this.#set('align', value, toAlign);
  }

  /** The space left of the paragraph, in pixels. */
  get leftMargin(): number | null {
    return this[CHANGE].leftMargin ?? null;
  }
  set leftMargin(value: unknown) {
    this.#set('leftMargin', value, toWhole);
  }

  /** The space right of the paragraph, in pixels. */
  get rightMargin(): number | null {
    return this[CHANGE].rightMargin ?? null;
  }
  set rightMargin(value: unknown) {
    this.#set('rightMargin', value, toWhole);
  }

  /** How much further in the paragraph's first line starts, in pixels. */
  get indent(): number | null {
    return this[CHANGE].indent ?? null;
  }
  set indent(value: unknown) {
    this.#set('indent', value, toWhole);
  }

  /** The extra space below each line, in pixels. */
  get leading(): number | null {
    return this[CHANGE].leading ?? null;
  }
  set leading(value: unknown) {
    this.#set('leading', value, toWhole);
  }

  /** How much further in every line of the paragraph starts, in pixels. */
  get blockIndent(): number | null {
    return this[CHANGE].blockIndent ?? null;
  }
  set blockIndent(value: unknown) {
    this.#set('blockIndent', value, toWhole);
  }

  /** Whether the paragraph is an item of a list. */
  get bullet(): boolean | null {
    return this[CHANGE].bullet ?? null;
  }
  set bullet(value: unknown) {
    this.#set('bullet', value, Boolean);
  }

  /** Whether pairs of letters are moved together as the font advises. */
  get kerning(): boolean | null {
    return this[CHANGE].kerning ?? null;
  }
  set kerning(value: unknown) {
    this.#set('kerning', value, Boolean);
  }

  /** The extra space after each character, in pixels. */
  get letterSpacing(): number | null {
    return this[CHANGE].letterSpacing ?? null;
  }
  set letterSpacing(value: unknown) {
    this.#set('letterSpacing', value, Number);
  }

  /** Where tabs stop, in pixels from the paragraph's left margin. */
  get tabStops(): number[] | null {
    return this[CHANGE].tabStops?.slice() ?? null;
  }
  set tabStops(value: ArrayLike<unknown> | null) {
    this.#set('tabStops', value, toTabStops);
  }

  /** `block`, `inline` or `none`. It has an effect only in a style sheet. */
  get display(): string | null {
    return this.#display;
  }
  set display(value: string | null) {
    const wanted = String(nonNull(value, 'display'));
    this.#display = ['block', 'inline', 'none'].includes(wanted) ? wanted : null;
  }

  #set<K extends keyof StyleChange>(
    key: K,
    value: unknown,
    coerce: (value: unknown) => StyleChange[K],
  ): void {
    if (value == null) delete this[CHANGE][key];
    else this[CHANGE][key] = coerce(value);
  }
}

export function formatOf(change: StyleChange): TextFormat {
  const format = new TextFormat();
  Object.assign(format[CHANGE], change);
  return format;
}

/** What a format does to text. An empty font name does nothing. */
export function changeOf(format: TextFormat): StyleChange {
  const { font, ...rest } = nonNull(format, 'format')[CHANGE];
  return font ? { font, ...rest } : rest;
}
