import {
  fillGradientLut,
  type GradientPaint,
  GRADIENT_LUT_SIZE,
  type FixedColorTransform,
} from '../../graphics/index.js';
import type { DrawableImage } from '../surface.js';

/** The tables of this many different gradients are remembered. */
const MAX_KNOWN = 4096;

const scratch = /* @__PURE__ */ new Uint32Array(GRADIENT_LUT_SIZE);
const byPaint = new WeakMap<GradientPaint, GradientLut>();
const byStops = new Map<string, GradientLut>();

/** A gradient's table of colours, as an image one texel high. */
class GradientLut implements DrawableImage {
  readonly width = GRADIENT_LUT_SIZE;
  readonly height = 1;
  readonly version = 0;
  readonly opaque: boolean;
  readonly #paint: GradientPaint;
  readonly #colorTransform: FixedColorTransform | null;

  constructor(paint: GradientPaint, colorTransform: FixedColorTransform | null) {
    this.#paint = paint;
    this.#colorTransform = colorTransform && colorTransform.clone();
    this.opaque = paint.colors.every(
      (argb) => (colorTransform?.apply(argb) ?? argb) >>> 24 === 255,
    );
  }

  pixels(): Uint32Array<ArrayBuffer> {
    fillGradientLut(this.#paint, scratch);
    for (let i = 0; i < GRADIENT_LUT_SIZE; i++) {
      const argb = this.#colorTransform?.apply(scratch[i]) ?? scratch[i];
      const alpha = argb >>> 24;
      scratch[i] =
        (alpha << 24) |
        (premultiply(argb & 255, alpha) << 16) |
        (premultiply((argb >> 8) & 255, alpha) << 8) |
        premultiply((argb >> 16) & 255, alpha);
    }
    return scratch;
  }
}

function premultiply(level: number, alpha: number): number {
  return ((level * alpha + 127) / 255) | 0;
}

/** Equal stops share a lookup table, so a gradient that is redrawn every frame is uploaded once. */
export function gradientLutOf(
  paint: GradientPaint,
  colorTransform: FixedColorTransform | null,
): DrawableImage {
  let lut = colorTransform ? undefined : byPaint.get(paint);
  if (lut) return lut;
  const key = `${paint.colors} ${paint.ratios} ${paint.interpolation} ${colorTransform && Object.values(colorTransform)}`;
  lut = byStops.get(key) ?? new GradientLut(paint, colorTransform);
  if (byStops.size >= MAX_KNOWN) byStops.clear();
  byStops.set(key, lut);
  if (!colorTransform) byPaint.set(paint, lut);
  return lut;
}
