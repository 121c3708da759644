/**
 * Values of `FontDescription.fontLookup`.
 * @flash flash.text.engine
 */
export class FontLookup {
  static readonly DEVICE = 'device';
  static readonly EMBEDDED_CFF = 'embeddedCFF';
}

/**
 * Values of `FontDescription.fontPosture`.
 * @flash flash.text.engine
 */
export class FontPosture {
  static readonly ITALIC = 'italic';
  static readonly NORMAL = 'normal';
}

/**
 * Values of `FontDescription.fontWeight`.
 * @flash flash.text.engine
 */
export class FontWeight {
  static readonly BOLD = 'bold';
  static readonly NORMAL = 'normal';
}

/**
 * Values of `FontDescription.renderingMode`.
 * @flash flash.text.engine
 */
export class RenderingMode {
  static readonly CFF = 'cff';
  static readonly NORMAL = 'normal';
}

/**
 * Values of `FontDescription.cffHinting`.
 * @flash flash.text.engine
 */
export class CFFHinting {
  static readonly HORIZONTAL_STEM = 'horizontalStem';
  static readonly NONE = 'none';
}

/**
 * Values of `ElementFormat.kerning`.
 * @flash flash.text.engine
 */
export class Kerning {
  static readonly AUTO = 'auto';
  static readonly OFF = 'off';
  static readonly ON = 'on';
}
