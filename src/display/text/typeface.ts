import { warnOnce } from '../../lang/index.js';
import { findFace } from './embedded-faces.js';
import { clamp } from './search.js';
import type { Style } from './style.js';

/** Arimo, Tinos and Cousine have the metrics of Flash's defaults, and screenshot tests load them. */
const SANS = 'Arimo, Arial, "Liberation Sans", Helvetica, sans-serif';
const SERIF = 'Tinos, "Times New Roman", "Liberation Serif", Times, serif';
const TYPEWRITER = 'Cousine, "Courier New", "Liberation Mono", Courier, monospace';

/** Everything is measured at this size and scaled, so that no hinting bends the result. */
const MEASURING_SIZE = 1000;

/** Bounds on the caches, which start afresh when they are full. */
const MAX_TYPEFACES = 256;
const MAX_WIDTHS = 20_000;

const MAX_FONT_SIZE = 4096;

function cssFamily(name: string): string {
  if (/^(_sans|arial|helvetica|_ゴシック)$/i.test(name)) return SANS;
  if (/^(_serif|times|times new roman|times roman|_明朝)$/i.test(name)) return SERIF;
  if (/^(_typewriter|courier|courier new|_等幅)$/i.test(name)) return TYPEWRITER;
  if (/^(sans-serif|serif|monospace|system-ui)$/.test(name)) return name;
  const quoted = `"${name.replace(/["\\\p{Cc}]/gu, '')}"`;
  // Programs counted on these being everywhere. Where they are not, a font of their kind stands in.
  if (/^(consolas|monaco|menlo|lucida console)$/i.test(name)) return `${quoted}, ${TYPEWRITER}`;
  const isSans = /^(verdana|tahoma|trebuchet|lucida|segoe|calibri|myriad|helvetica|arial|impact)/i;
  return isSans.test(name) ? `${quoted}, ${SANS}` : quoted;
}

/** Flash's list of font names as CSS. */
export function cssFamilies(font: string): string {
  return font
    .split(',')
    .map((name) => cssFamily(name.trim()))
    .join(', ');
}

let scratch: OffscreenCanvasRenderingContext2D | null = null;

/** The one canvas on which text is measured and drawn; null where there is none, as in Node. */
export function scratchContext(): OffscreenCanvasRenderingContext2D | null {
  if (typeof OffscreenCanvas === 'undefined') return null;
  return (scratch ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true }));
}

/** Whether some families can draw a character themselves, as far as measuring can tell. */
export function hasGlyph(families: string, character: string): boolean {
  const context = scratchContext();
  if (!context) return false;
  const shape = (stack: string): string => {
    context.font = `100px ${stack}`;
    const { width, actualBoundingBoxAscent, actualBoundingBoxRight } =
      context.measureText(character);
    return `${width} ${actualBoundingBoxAscent} ${actualBoundingBoxRight}`;
  };
  // A glyph that the font lacks is the fallback's, whichever fallback follows it.
  return ['serif', 'monospace'].some(
    (fallback) => shape(`${families}, ${fallback}`) !== shape(fallback),
  );
}

/** A font in one weight and slant. Its lengths are in ems. */
export class Typeface {
  readonly ascent: number;
  readonly descent: number;
  /** Whether it is a font file of the program's, which Flash scales freely and never falls back from. */
  readonly isEmbedded: boolean;
  private readonly variant: string;
  private readonly families: string;
  private readonly kerning: CanvasFontKerning;
  private readonly widths = new Map<string, number>();
  private readonly glyphs = new Map<string, boolean>();

  constructor({ font, bold, italic, kerning, embedsFonts }: Style) {
    const face = embedsFonts ? findFace(font, bold, italic) : undefined;
    this.isEmbedded = Boolean(face?.family);
    this.variant = face?.family ? '' : `${italic ? 'italic ' : ''}${bold ? 'bold ' : ''}`;
    // Flash falls back on its serif font. An embedded font that is missing was more likely a sans.
    this.families =
      face?.family ?? `${cssFamilies(face?.standIn ?? font)}, ${embedsFonts ? SANS : SERIF}`;
    this.kerning = kerning ? 'normal' : 'none';
    const metrics = this.measure('x');
    this.ascent =
      face?.metrics?.ascent ?? (metrics ? metrics.fontBoundingBoxAscent / MEASURING_SIZE : 0.9);
    this.descent =
      face?.metrics?.descent ?? (metrics ? metrics.fontBoundingBoxDescent / MEASURING_SIZE : 0.2);
  }

  /** Makes this the font of `context`. */
  select(context: OffscreenCanvasRenderingContext2D, size: number, letterSpacing: number): void {
    context.font = `${this.variant}${size}px ${this.families}`;
    context.fontKerning = this.kerning;
    context.letterSpacing = `${letterSpacing}px`;
    // Otherwise advances are rounded to pixels, and a line's length depends on the zoom.
    context.textRendering = 'geometricPrecision';
  }

  /** False only for a character that an embedded font lacks. */
  draws(character: string): boolean {
    if (!this.isEmbedded) return true;
    if (!this.glyphs.has(character)) this.glyphs.set(character, hasGlyph(this.families, character));
    return this.glyphs.get(character)!;
  }

  width(text: string): number {
    let width = this.widths.get(text);
    if (width === undefined) {
      const metrics = this.measure(text);
      width = metrics ? metrics.width / MEASURING_SIZE : text.length / 2;
      if (this.widths.size >= MAX_WIDTHS) this.widths.clear();
      this.widths.set(text, width);
    }
    return width;
  }

  private measure(text: string): TextMetrics | undefined {
    const context = scratchContext();
    if (context) this.select(context, MEASURING_SIZE, 0);
    else warnOnce('There is no canvas to measure text with, so its sizes are estimates.');
    return context?.measureText(text);
  }
}

const typefaces = new Map<string, Typeface>();
let typefacesOfStyles: WeakMap<Style, Typeface> | undefined;

export function typefaceOf(style: Style): Typeface {
  let typeface = (typefacesOfStyles ??= new WeakMap()).get(style);
  if (typeface) return typeface;
  const key = `${+style.bold}${+style.italic}${+style.kerning}${+!style.embedsFonts}${style.font}`;
  if (typefaces.size >= MAX_TYPEFACES) typefaces.clear();
  typeface = typefaces.get(key) ?? new Typeface(style);
  typefaces.set(key, typeface);
  typefacesOfStyles.set(style, typeface);
  return typeface;
}

/** The size at which a style is drawn, in pixels. */
export function sizeOf(style: Style): number {
  return clamp(style.size, 1, MAX_FONT_SIZE);
}

export function spacingOf(style: Style): number {
  return clamp(style.letterSpacing || 0, -MAX_FONT_SIZE, MAX_FONT_SIZE);
}

/** Flash keeps the lengths of an embedded font in twips, rounded down. */
export function downToTwips(length: number): number {
  return Math.floor(length * 20 + 1e-3) / 20;
}

/**
 * The characters that an embedded font has for `text`, each with how far it moves the pen. Flash
 * sets them one by one, with no ligatures.
 */
export function glyphsOf(text: string, style: Style): { character: string; advance: number }[] {
  const typeface = typefaceOf(style);
  const characters = [...text].filter((character) => typeface.draws(character));
  return characters.map((character, i) => {
    const next = (style.kerning && characters[i + 1]) || '';
    const width = typeface.width(character + next) - typeface.width(next);
    return { character, advance: downToTwips(width * sizeOf(style)) + spacingOf(style) };
  });
}

/** How far `text` moves the pen, in pixels. */
export function advanceOf(text: string, style: Style): number {
  const typeface = typefaceOf(style);
  if (typeface.isEmbedded)
    return glyphsOf(text, style).reduce((sum, { advance }) => sum + advance, 0);
  const spacing = spacingOf(style);
  return typeface.width(text) * sizeOf(style) + (spacing && spacing * [...text].length);
}

/** The web fonts of this page or worker. */
export function webFonts(): FontFaceSet | undefined {
  return globalThis.document?.fonts ?? (globalThis as { fonts?: FontFaceSet }).fonts;
}

let epoch = 0;
let knownFontCount = -1;

export function forgetMeasurements(): void {
  epoch++;
  typefaces.clear();
  typefacesOfStyles = undefined;
}

/** Rises whenever web fonts have come or gone, which puts earlier measurements out of date. */
export function fontEpoch(): number {
  const fonts = webFonts();
  if (fonts && fonts.size !== knownFontCount) {
    knownFontCount = fonts.size;
    fonts.addEventListener('loadingdone', forgetMeasurements);
    forgetMeasurements();
  }
  return epoch;
}

/** Calls `listener` once the web fonts now loading have arrived; never if none is loading. */
export function afterFontsLoad(listener: () => void): void {
  const fonts = webFonts();
  if (fonts?.status === 'loading') fonts.addEventListener('loadingdone', listener, { once: true });
}
