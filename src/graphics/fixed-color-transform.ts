/** A multiplier of 1 in 8.8 fixed point. */
const ONE = 256;

/**
 * A colour transform as Flash keeps it: whole numbers, multipliers in 8.8 fixed point. It acts on
 * straight colour.
 */
export class FixedColorTransform {
  redMultiplier = ONE;
  greenMultiplier = ONE;
  blueMultiplier = ONE;
  alphaMultiplier = ONE;
  redOffset = 0;
  greenOffset = 0;
  blueOffset = 0;
  alphaOffset = 0;

  clone(): FixedColorTransform {
    return Object.assign(new FixedColorTransform(), this);
  }

  /** Becomes `inner` followed by `outer`, with no clamping between them. */
  compose(outer: FixedColorTransform, inner: FixedColorTransform): this {
    this.redOffset = outer.redOffset + ((outer.redMultiplier * inner.redOffset) >> 8);
    this.greenOffset = outer.greenOffset + ((outer.greenMultiplier * inner.greenOffset) >> 8);
    this.blueOffset = outer.blueOffset + ((outer.blueMultiplier * inner.blueOffset) >> 8);
    this.alphaOffset = outer.alphaOffset + ((outer.alphaMultiplier * inner.alphaOffset) >> 8);
    this.redMultiplier = (outer.redMultiplier * inner.redMultiplier) >> 8;
    this.greenMultiplier = (outer.greenMultiplier * inner.greenMultiplier) >> 8;
    this.blueMultiplier = (outer.blueMultiplier * inner.blueMultiplier) >> 8;
    this.alphaMultiplier = (outer.alphaMultiplier * inner.alphaMultiplier) >> 8;
    return this;
  }

  /** Transforms a straight 0xAARRGGBB colour. The result is a signed 32-bit number. */
  apply(argb: number): number {
    return (
      (transformChannel(argb >>> 24, this.alphaMultiplier, this.alphaOffset) << 24) |
      (transformChannel((argb >> 16) & 255, this.redMultiplier, this.redOffset) << 16) |
      (transformChannel((argb >> 8) & 255, this.greenMultiplier, this.greenOffset) << 8) |
      transformChannel(argb & 255, this.blueMultiplier, this.blueOffset)
    );
  }

  /** Whether it does nothing, or nothing but lessen alpha. */
  onlyFades(): boolean {
    return (
      this.redMultiplier === ONE &&
      this.greenMultiplier === ONE &&
      this.blueMultiplier === ONE &&
      this.alphaMultiplier <= ONE &&
      (this.redOffset | this.greenOffset | this.blueOffset | this.alphaOffset) === 0
    );
  }

  /** Writes the four multipliers and the four offsets, for colours that run from 0 to 1. */
  writeFloats(floats: Float32Array, multipliers: number, offsets: number): void {
    floats[multipliers] = this.redMultiplier / ONE;
    floats[multipliers + 1] = this.greenMultiplier / ONE;
    floats[multipliers + 2] = this.blueMultiplier / ONE;
    floats[multipliers + 3] = this.alphaMultiplier / ONE;
    floats[offsets] = this.redOffset / 255;
    floats[offsets + 1] = this.greenOffset / 255;
    floats[offsets + 2] = this.blueOffset / 255;
    floats[offsets + 3] = this.alphaOffset / 255;
  }

  isIdentity(): boolean {
    return this.alphaMultiplier === ONE && this.onlyFades();
  }
}

function transformChannel(value: number, multiplier: number, offset: number): number {
  return Math.max(0, Math.min(255, ((value * multiplier) >> 8) + offset));
}
