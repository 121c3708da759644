/**
 * Which edges of the canvas the stage keeps to when it does not fill it. `''` centres it.
 * @flash flash.display
 */
export class StageAlign {
  static readonly BOTTOM = 'B';
  static readonly BOTTOM_LEFT = 'BL';
  static readonly BOTTOM_RIGHT = 'BR';
  static readonly LEFT = 'L';
  static readonly RIGHT = 'R';
  static readonly TOP = 'T';
  static readonly TOP_LEFT = 'TL';
  static readonly TOP_RIGHT = 'TR';
}

/**
 * How the stage is fitted to a canvas of another size.
 * @flash flash.display
 */
export class StageScaleMode {
  /** Stretched to fill the canvas. */
  static readonly EXACT_FIT = 'exactFit';
  /** Scaled evenly until it covers the canvas. */
  static readonly NO_BORDER = 'noBorder';
  /** Not scaled: `stageWidth` and `stageHeight` follow the canvas. */
  static readonly NO_SCALE = 'noScale';
  /** Scaled evenly until it just fits. */
  static readonly SHOW_ALL = 'showAll';
}

/**
 * The values of `Stage.displayState`.
 * @flash flash.display
 */
export class StageDisplayState {
  static readonly FULL_SCREEN = 'fullScreen';
  static readonly FULL_SCREEN_INTERACTIVE = 'fullScreenInteractive';
  static readonly NORMAL = 'normal';
}

/**
 * The values of `Stage.colorCorrection`.
 * @flash flash.display
 */
export class ColorCorrection {
  static readonly DEFAULT = 'default';
  static readonly OFF = 'off';
  static readonly ON = 'on';
}

/**
 * The values of `Stage.colorCorrectionSupport`.
 * @flash flash.display
 */
export class ColorCorrectionSupport {
  static readonly DEFAULT_OFF = 'defaultOff';
  static readonly DEFAULT_ON = 'defaultOn';
  static readonly UNSUPPORTED = 'unsupported';
}
