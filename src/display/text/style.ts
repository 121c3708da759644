import { roundHalfToEven } from '../list/rounding.js';

export const ALIGNMENTS = ['left', 'center', 'right', 'justify', 'start', 'end'];

/** Some properties of a style, to be laid over another. `TextFormat` describes each. */
export interface StyleChange {
  font?: string;
  size?: number;
  color?: number;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  url?: string;
  target?: string;
  kerning?: boolean;
  letterSpacing?: number;
  // A paragraph takes these from its first character.
  align?: string;
  leftMargin?: number;
  rightMargin?: number;
  indent?: number;
  blockIndent?: number;
  leading?: number;
  bullet?: boolean;
  tabStops?: readonly number[];
}

/** All that decides how a character looks. Styles are shared, and never change. */
export interface Style extends Readonly<Required<StyleChange>> {
  /** Set only in the layout of a field that has `embedFonts`. */
  readonly embedsFonts?: boolean;
}

export const DEFAULT_STYLE: Style = {
  font: 'Times New Roman',
  size: 12,
  color: 0,
  bold: false,
  italic: false,
  underline: false,
  url: '',
  target: '',
  kerning: false,
  letterSpacing: 0,
  align: 'left',
  leftMargin: 0,
  rightMargin: 0,
  indent: 0,
  blockIndent: 0,
  leading: 0,
  bullet: false,
  tabStops: [],
};

/** The properties that a `<font>` tag sets. */
export function fontOf({ font, size, color, letterSpacing, kerning }: Style): StyleChange {
  return { font, size, color, letterSpacing, kerning };
}

function agree(a: StyleChange, b: StyleChange, key: keyof StyleChange): boolean {
  return Object.is(a[key], b[key]) || (key === 'tabStops' && `${a[key]}` === `${b[key]}`);
}

export function sameStyle(a: Style, b: Style): boolean {
  if (a === b) return true;
  for (const key in a) if (!agree(a, b, key as keyof StyleChange)) return false;
  return true;
}

/** The properties on which all of `styles` agree. */
export function commonStyle(styles: readonly Style[]): StyleChange {
  const common: StyleChange = { ...styles[0] };
  for (const key of Object.keys(common) as (keyof StyleChange)[]) {
    if (!styles.every((style) => agree(style, common, key))) delete common[key];
  }
  return common;
}

/** Flash keeps sizes and margins as whole numbers, and rounds a half to the even one. */
export function toWhole(value: unknown): number {
  return roundHalfToEven(Number(value));
}
