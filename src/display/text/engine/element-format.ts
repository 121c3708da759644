import { Rectangle } from '../../../geom/index.js';
import { type uint, warnOnce } from '../../../lang/index.js';
import { DEFAULT_STYLE, type Style } from '../style.js';
import { typefaceOf } from '../typeface.js';

/**
 * Which font an `ElementFormat` uses.
 * @flash flash.text.engine
 */
export class FontDescription {
  /** Kept, to no effect. */
  locked: boolean = false;

  /** `renderingMode` and `cffHinting` are kept, to no effect: the browser smooths the glyphs. */
  constructor(
    public fontName: string = '_serif',
    public fontWeight: string = 'normal',
    public fontPosture: string = 'normal',
    public fontLookup: string = 'device',
    public renderingMode: string = 'cff',
    public cffHinting: string = 'horizontalStem',
  ) {}

  /** A copy that is not locked. */
  clone(): FontDescription {
    return Object.assign(new FontDescription(), this, { locked: false });
  }
}

/**
 * The measures of a font at one size. The offsets and scales of scripts are shares of the size.
 * @flash flash.text.engine
 */
export class FontMetrics {
  constructor(
    public emBox: Rectangle,
    public strikethroughOffset: number,
    public strikethroughThickness: number,
    public underlineOffset: number,
    public underlineThickness: number,
    public subscriptOffset: number,
    public subscriptScale: number,
    public superscriptOffset: number,
    public superscriptScale: number,
    public lineGap: number = 0,
  ) {}
}

/**
 * How the text of a `ContentElement` looks.
 * @flash flash.text.engine
 */
export class ElementFormat {
  fontDescription: FontDescription;
  /** Kept, to no effect. */
  locked: boolean = false;

  /** A line warns of a `textRotation` or `baselineShift`, and draws without. Baselines are Roman. */
  constructor(
    fontDescription: FontDescription | null = null,
    public fontSize: number = 12,
    public color: uint = 0,
    public alpha: number = 1,
    public textRotation: string = 'auto',
    public dominantBaseline: string = 'roman',
    public alignmentBaseline: string = 'useDominantBaseline',
    public baselineShift: number = 0,
    public kerning: string = 'on',
    public trackingRight: number = 0,
    public trackingLeft: number = 0,
    public locale: string = 'en',
  ) {
    this.fontDescription = fontDescription ?? new FontDescription();
  }

  /** A copy that is not locked. */
  clone(): ElementFormat {
    return Object.assign(new ElementFormat(), this, { locked: false });
  }

  /** The em box is the font's own. The rest is what is usual: browsers don't tell. */
  getFontMetrics(): FontMetrics {
    const size = this.fontSize;
    const { ascent, descent } = typefaceOf(styleOf(this));
    const emBox = new Rectangle(0, (-size * ascent) / (ascent + descent), size, size);
    const thickness = size / 20;
    return new FontMetrics(
      emBox,
      -size / 4,
      thickness,
      size / 10,
      thickness,
      0.15,
      0.65,
      -0.45,
      0.65,
    );
  }
}

export function styleOf(format: ElementFormat): Style {
  const { fontName, fontWeight, fontPosture } = format.fontDescription;
  if (
    format.alpha !== 1 ||
    format.baselineShift !== 0 ||
    !/^(auto|rotate0)$/.test(format.textRotation)
  ) {
    warnOnce(
      'A TextLine is drawn without the alpha, baselineShift and textRotation of its format.',
    );
  }
  return {
    ...DEFAULT_STYLE,
    font: fontName,
    bold: fontWeight === 'bold',
    italic: fontPosture === 'italic',
    size: format.fontSize,
    color: format.color & 0xffffff,
    kerning: format.kerning !== 'off',
    letterSpacing: format.trackingLeft + format.trackingRight,
    embedsFonts: format.fontDescription.fontLookup === 'embeddedCFF',
  };
}
