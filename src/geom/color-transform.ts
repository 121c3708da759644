import type { uint } from '../lang/index.js';

/**
 * Changes each channel of a colour to `value × multiplier + offset`, on a scale of 0 to 255.
 * @flash flash.geom
 */
export class ColorTransform {
  redMultiplier: number = 0;
  greenMultiplier: number = 0;
  blueMultiplier: number = 0;
  alphaMultiplier: number = 0;
  redOffset: number = 0;
  greenOffset: number = 0;
  blueOffset: number = 0;
  alphaOffset: number = 0;

  constructor(
    redMultiplier: number = 1,
    greenMultiplier: number = 1,
    blueMultiplier: number = 1,
    alphaMultiplier: number = 1,
    redOffset: number = 0,
    greenOffset: number = 0,
    blueOffset: number = 0,
    alphaOffset: number = 0,
  ) {
    this.redMultiplier = redMultiplier;
    this.greenMultiplier = greenMultiplier;
    this.blueMultiplier = blueMultiplier;
    this.alphaMultiplier = alphaMultiplier;
    this.redOffset = redOffset;
    this.greenOffset = greenOffset;
    this.blueOffset = blueOffset;
    this.alphaOffset = alphaOffset;
  }

  /** The colour offsets as 0xRRGGBB. Setting it paints everything that colour, and keeps alpha. */
  get color(): uint {
    return ((this.redOffset << 16) | (this.greenOffset << 8) | this.blueOffset) >>> 0;
  }
  set color(value: uint) {
    this.redMultiplier = this.greenMultiplier = this.blueMultiplier = 0;
    this.redOffset = (value >> 16) & 255;
    this.greenOffset = (value >> 8) & 255;
    this.blueOffset = value & 255;
  }

  /** Becomes `second` followed by this transform, which is the order that Flash Player uses. */
  concat(second: ColorTransform): void {
    this.redOffset += this.redMultiplier * second.redOffset;
    this.greenOffset += this.greenMultiplier * second.greenOffset;
    this.blueOffset += this.blueMultiplier * second.blueOffset;
    this.alphaOffset += this.alphaMultiplier * second.alphaOffset;
    this.redMultiplier *= second.redMultiplier;
    this.greenMultiplier *= second.greenMultiplier;
    this.blueMultiplier *= second.blueMultiplier;
    this.alphaMultiplier *= second.alphaMultiplier;
  }

  /** Lists all eight numbers by name. */
  toString(): string {
    return (
      `(redMultiplier=${this.redMultiplier}, greenMultiplier=${this.greenMultiplier}, ` +
      `blueMultiplier=${this.blueMultiplier}, alphaMultiplier=${this.alphaMultiplier}, ` +
      `redOffset=${this.redOffset}, greenOffset=${this.greenOffset}, ` +
      `blueOffset=${this.blueOffset}, alphaOffset=${this.alphaOffset})`
    );
  }
}
