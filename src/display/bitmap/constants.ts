import type { uint } from '../../lang/index.js';

/**
 * The channels of a bitmap. Join them with `|` where a method takes several.
 * @flash flash.display
 */
export class BitmapDataChannel {
  static readonly RED: uint = 1;
  static readonly GREEN: uint = 2;
  static readonly BLUE: uint = 4;
  static readonly ALPHA: uint = 8;
}

/**
 * When a `Bitmap` is moved to the nearest whole pixel.
 * @flash flash.display
 */
export class PixelSnapping {
  static readonly ALWAYS = 'always';
  /** Only while it is neither scaled nor turned. */
  static readonly AUTO = 'auto';
  static readonly NEVER = 'never';
}

/** The place of a `BitmapDataChannel` in the order red, green, blue, alpha; -1 if it is none. */
export function channelIndex(channel: uint): number {
  return [1, 2, 4, 8].indexOf(channel >>> 0);
}
