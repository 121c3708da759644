/**
 * Values of `TextField.antiAliasType`.
 * @flash flash.text
 */
export class AntiAliasType {
  static readonly ADVANCED = 'advanced';
  static readonly NORMAL = 'normal';
}

/**
 * Values of `Font.fontStyle`.
 * @flash flash.text
 */
export class FontStyle {
  static readonly BOLD = 'bold';
  static readonly BOLD_ITALIC = 'boldItalic';
  static readonly ITALIC = 'italic';
  static readonly REGULAR = 'regular';
}

/**
 * Values of `Font.fontType`.
 * @flash flash.text
 */
export class FontType {
  static readonly DEVICE = 'device';
  static readonly EMBEDDED = 'embedded';
  static readonly EMBEDDED_CFF = 'embeddedCFF';
}

/**
 * Values of `TextField.gridFitType`.
 * @flash flash.text
 */
export class GridFitType {
  static readonly NONE = 'none';
  static readonly PIXEL = 'pixel';
  static readonly SUBPIXEL = 'subpixel';
}

/**
 * Values of `TextField.autoSize`: which edge stays put as the field follows its text.
 * @flash flash.text
 */
export class TextFieldAutoSize {
  static readonly CENTER = 'center';
  static readonly LEFT = 'left';
  static readonly NONE = 'none';
  static readonly RIGHT = 'right';
}

/**
 * Values of `TextField.type`.
 * @flash flash.text
 */
export class TextFieldType {
  static readonly DYNAMIC = 'dynamic';
  static readonly INPUT = 'input';
}

/**
 * Values of `TextFormat.align`.
 * @flash flash.text
 */
export class TextFormatAlign {
  static readonly CENTER = 'center';
  static readonly END = 'end';
  static readonly JUSTIFY = 'justify';
  static readonly LEFT = 'left';
  static readonly RIGHT = 'right';
  static readonly START = 'start';
}

/**
 * Values of `TextField.textInteractionMode`.
 * @flash flash.text
 */
export class TextInteractionMode {
  static readonly NORMAL = 'normal';
  static readonly SELECTION = 'selection';
}
