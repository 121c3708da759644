import { fillRamp, type GradientPaint, RAMP_SIZE, type Tint } from '../../graphics/index.js';
import type { DrawableImage } from '../surface.js';

/** The tables of this many different gradients are remembered. */
const MAX_KNOWN = 4096;

const scratch = /* @__PURE__ */ new Uint32Array(RAMP_SIZE);
const byPaint = new WeakMap<GradientPaint, Ramp>();
const byStops = new Map<string, Ramp>();

/** A gradient's table of colours, as an image one texel high. */
class Ramp implements DrawableImage {
  readonly width = RAMP_SIZE;
  readonly height = 1;
  readonly version = 0;
  readonly opaque: boolean;
  readonly #paint: GradientPaint;
  readonly #tint: Tint | null;

  constructor(paint: GradientPaint, tint: Tint | null) {
    this.#paint = paint;
    this.#tint = tint && tint.clone();
    this.opaque = paint.colors.every((argb) => (tint?.apply(argb) ?? argb) >>> 24 === 255);
  }

  pixels(): Uint32Array<ArrayBuffer> {
    fillRamp(this.#paint, scratch);
    for (let i = 0; i < RAMP_SIZE; i++) {
      const argb = this.#tint?.apply(scratch[i]) ?? scratch[i];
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

/** Equal stops share a ramp, so a gradient that is redrawn every frame is uploaded once. */
export function rampOf(paint: GradientPaint, tint: Tint | null): DrawableImage {
  let ramp = tint ? undefined : byPaint.get(paint);
  if (ramp) return ramp;
  const key = `${paint.colors} ${paint.ratios} ${paint.interpolation} ${tint && Object.values(tint)}`;
  ramp = byStops.get(key) ?? new Ramp(paint, tint);
  if (byStops.size >= MAX_KNOWN) byStops.clear();
  byStops.set(key, ramp);
  if (!tint) byPaint.set(paint, ramp);
  return ramp;
}
