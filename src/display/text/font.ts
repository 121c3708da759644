import { nonNull, warnOnce } from '../../lang/index.js';
import { FontStyle, FontType } from './constants.js';
import { type EmbeddedFace, embeddedFaces, FAMILY_PREFIX, fontStyleOf } from './embedded-faces.js';
import { cssFamilies, hasGlyph, webFonts } from './typeface.js';

/** The key under which the class that `[Embed]` makes keeps its face. */
export const FACE: unique symbol = Symbol();

/** A page may not list the system's fonts, so these stand for them. Each always has a match. */
const DEVICE_FONTS = ['Arial', 'Courier New', 'Times New Roman'];
/** The web fonts that play the part of those. */
const DEVICE_FAMILIES = ['Arimo', 'Cousine', 'Tinos'];

interface Description {
  readonly name: string;
  readonly style: string;
  readonly type: string;
  /** As CSS. */
  readonly families: string;
}

function describe(name: string, style: string, type: string, family?: string | null): Description {
  // With a generic family at the end of the list, every character would have a glyph.
  const families = family ?? cssFamilies(name).replace(/, (sans-serif|serif|monospace)$/, '');
  return { name, style, type, families };
}

function describeFace({ name, bold, italic, isCff, family, standIn }: EmbeddedFace): Description {
  const type = isCff ? FontType.EMBEDDED_CFF : FontType.EMBEDDED;
  return describe(name, fontStyleOf(bold, italic), type, family ?? cssFamilies(`${standIn},_sans`));
}

/** The page's web fonts, each style once. */
function pageFonts(): Description[] {
  const fonts = new Map<string, Description>();
  webFonts()?.forEach(({ family, weight, style }) => {
    const name = family.replace(/"/g, '');
    if (name.startsWith(FAMILY_PREFIX) || DEVICE_FAMILIES.includes(name)) return;
    const fontStyle = fontStyleOf(weight === 'bold' || parseInt(weight) >= 600, style !== 'normal');
    fonts.set(`${fontStyle} ${name}`, describe(name, fontStyle, FontType.EMBEDDED));
  });
  return [...fonts.values()];
}

/** The faces that `registerFont` was given, which Flash lists a second time. */
const registered = new Set<EmbeddedFace>();

/**
 * A font that text can use. `[Embed]` makes subclasses of it, and the page's web fonts count as
 * embedded too.
 * @flash flash.text
 */
export class Font {
  /** @internal */
  static readonly [FACE]?: EmbeddedFace;

  #description: Description | null;

  constructor() {
    const face = new.target[FACE];
    this.#description = face ? describeFace(face) : null;
  }

  /** The embedded fonts by name, the page's web fonts and, if asked, three device fonts. */
  static enumerateFonts(enumerateDeviceFonts: boolean = false): Font[] {
    const key = ({ name }: Description): string => name.toLowerCase();
    const embedded = [...embeddedFaces, ...registered]
      .map(describeFace)
      .sort((a, b) => +(key(a) > key(b)) - +(key(a) < key(b)));
    const devices = (enumerateDeviceFonts ? DEVICE_FONTS : []).map((name) =>
      describe(name, FontStyle.REGULAR, FontType.DEVICE),
    );
    return [...embedded, ...pageFonts(), ...devices].map((description) => {
      const font = new Font();
      font.#description = description;
      return font;
    });
  }

  /** Takes a class that `[Embed]` made. As within one SWF, the font works without this too. */
  static registerFont(font: unknown): void {
    const face = (nonNull(font, 'font') as typeof Font)[FACE];
    if (face) registered.add(face);
    else warnOnce('Font.registerFont was given a class that has no [Embed] of a font.');
  }

  /** The name to give to `TextFormat.font`. */
  get fontName(): string | null {
    return this.#description?.name ?? null;
  }

  /** One of `FontStyle`. */
  get fontStyle(): string | null {
    return this.#description?.style ?? null;
  }

  /** One of `FontType`. */
  get fontType(): string | null {
    return this.#description?.type ?? null;
  }

  /** Whether the font itself can draw every character of `str`, as far as measuring can tell. */
  hasGlyphs(str: string): boolean {
    const families = this.#description?.families;
    return !!families && [...nonNull(str, 'str')].every((char) => hasGlyph(families, char));
  }
}
