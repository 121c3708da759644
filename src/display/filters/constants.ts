import type { int } from '../../lang/index.js';

/**
 * How many times a blur is applied. Three come close to a Gaussian blur.
 * @flash flash.filters
 */
export class BitmapFilterQuality {
  static readonly LOW: int = 1;
  static readonly MEDIUM: int = 2;
  static readonly HIGH: int = 3;
}

/**
 * Where a bevel or a gradient glow shows: within the object's outline, outside it, or both.
 * @flash flash.filters
 */
export class BitmapFilterType {
  static readonly FULL = 'full';
  static readonly INNER = 'inner';
  static readonly OUTER = 'outer';
}

/**
 * What a `DisplacementMapFilter` shows where it reaches beyond its source.
 * @flash flash.filters
 */
export class DisplacementMapFilterMode {
  /** The nearest edge pixel. */
  static readonly CLAMP = 'clamp';
  /** The filter's own colour. */
  static readonly COLOR = 'color';
  /** The pixel as it was. */
  static readonly IGNORE = 'ignore';
  /** The far side of the source. */
  static readonly WRAP = 'wrap';
}
