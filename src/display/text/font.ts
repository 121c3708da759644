import { nonNull, warnOnce } from '../../lang/index.js';
import { FontStyle, FontType } from './constants.js';
import { cssFamilies, scratchContext, webFonts } from './typeface.js';

/** A page may not list the system's fonts, so these stand for them. Each always has a match. */
const DEVICE_FONTS = ['Arial', 'Courier New', 'Times New Roman'];

function styleOf(face: FontFace): string {
  const bold = face.weight === 'bold' || parseInt(face.weight) >= 600;
  if (face.style === 'normal') return bold ? FontStyle.BOLD : FontStyle.REGULAR;
  return bold ? FontStyle.BOLD_ITALIC : FontStyle.ITALIC;
}

/**
 * A font that text can use. The page's web fonts take the place of Flash's embedded ones.
 * @flash flash.text
 */
export class Font {
  #name: string | null = null;
  #style: string | null = null;
  #type: string | null = null;

  /** The page's web fonts and, if asked, the device fonts that are always there. */
  static enumerateFonts(enumerateDeviceFonts: boolean = false): Font[] {
    const fonts = new Map<string, Font>();
    const add = (name: string, style: string, type: string): void => {
      const font = new Font();
      font.#name = name;
      font.#style = style;
      font.#type = type;
      fonts.set(`${style} ${name}`, font);
    };
    webFonts()?.forEach((face) =>
      add(face.family.replace(/"/g, ''), styleOf(face), FontType.EMBEDDED),
    );
    if (enumerateDeviceFonts) {
      for (const name of DEVICE_FONTS) add(name, FontStyle.REGULAR, FontType.DEVICE);
    }
    return [...fonts.values()];
  }

  /** Only warns: a font is registered by CSS's `@font-face`, or through `document.fonts`. */
  static registerFont(font: unknown): void {
    nonNull(font, 'font');
    warnOnce('Font.registerFont has no effect. Load the font with @font-face, and use its name.');
  }

  /** The name to give to `TextFormat.font`. */
  get fontName(): string | null {
    return this.#name;
  }

  /** One of `FontStyle`. */
  get fontStyle(): string | null {
    return this.#style;
  }

  /** One of `FontType`. */
  get fontType(): string | null {
    return this.#type;
  }

  /** Whether the font itself can draw every character of `str`, as far as measuring can tell. */
  hasGlyphs(str: string): boolean {
    const context = scratchContext();
    if (this.#name === null || !context) return false;
    const families = cssFamilies(this.#name).replace(/, (sans-serif|serif|monospace)$/, '');
    const shape = (character: string, stack: string): string => {
      context.font = `100px ${stack}`;
      const { width, actualBoundingBoxAscent, actualBoundingBoxRight } =
        context.measureText(character);
      return `${width} ${actualBoundingBoxAscent} ${actualBoundingBoxRight}`;
    };
    // A glyph that the font lacks is the fallback's, whichever fallback follows it.
    return [...nonNull(str, 'str')].every((character) =>
      ['serif', 'monospace'].some(
        (fallback) => shape(character, `${families}, ${fallback}`) !== shape(character, fallback),
      ),
    );
  }
}
