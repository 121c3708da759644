import type { GradientPaint } from './paint.js';

export const GRADIENT_LUT_SIZE = 256;

/** Half the side of the square in which a gradient is defined, in pixels. */
export const GRADIENT_RADIUS = 819.2;

type Stops = Pick<GradientPaint, 'colors' | 'ratios' | 'interpolation'>;

/**
 * Fills `lut` with Flash's colour table for some stops, as straight 0xAARRGGBB. The stops are
 * not sorted, and each entry advances by one stop at most.
 */
export function fillGradientLut({ colors, ratios, interpolation }: Stops, lut: Uint32Array): void {
  const linear = interpolation === 'linearRGB';
  const stops = linear ? colors.map((color) => mapColor(color, toLinear)) : colors;
  let previous = 0;
  let next = 0;
  for (let i = 0; i < GRADIENT_LUT_SIZE; i++) {
    if (i > ratios[next]) {
      previous = next;
      next = Math.min(next + 1, ratios.length - 1);
    }
    const span = ratios[next] - ratios[previous];
    const color =
      span > 0
        ? mix(stops[previous], stops[next], Math.min(i - ratios[previous], span), span)
        : stops[previous];
    lut[i] = linear ? mapColor(color, fromLinear) : color;
  }
}

function mix(from: number, to: number, step: number, span: number): number {
  let color = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    const sum = ((from >>> shift) & 255) * (span - step) + ((to >>> shift) & 255) * step;
    color |= (sum / span) << shift;
  }
  return color;
}

/** Converts the colour channels, truncating each to a byte as Flash does; alpha stays. */
function mapColor(argb: number, convert: (level: number) => number): number {
  let color = argb & 0xff000000;
  for (let shift = 0; shift < 24; shift += 8) {
    color |= (convert(((argb >> shift) & 255) / 255) * 255) << shift;
  }
  return color;
}

function toLinear(level: number): number {
  return level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4;
}

function fromLinear(level: number): number {
  return level <= 0.0031308 ? level * 12.92 : 1.055 * level ** (1 / 2.4) - 0.055;
}
