// Turns the arguments of the fill and line methods into paints and pens.

import { nonNull, oneOf } from '../lang/index.js';
import { Affine, type AffineLike } from './affine.js';
import type { Pen } from './drawing.js';
import {
  type BitmapPaint,
  type BitmapSource,
  type GradientPaint,
  IMAGE,
  SHADER_FILL,
  type ShaderPaint,
  type ShaderSource,
  SolidPaint,
} from './paint.js';
import { toTwips } from './twips.js';

export const CAPS = ['round', 'none', 'square'] as const;
export const JOINTS = ['round', 'bevel', 'miter'] as const;
export const SCALE_MODES = ['normal', 'none', 'horizontal', 'vertical'] as const;
export const GRADIENT_TYPES = ['linear', 'radial'] as const;
export const SPREADS = ['pad', 'repeat', 'reflect'] as const;
export const INTERPOLATIONS = ['rgb', 'linearRGB'] as const;

const MAX_STOPS = 15;
/** On the circle itself, half the plane would have no colour. */
const MAX_FOCUS = 0.98;

/** The first of `accepted` stands in for anything unknown. */
function orDefault<T extends string>(value: unknown, accepted: readonly T[]): T {
  return accepted.includes(value as T) ? (value as T) : accepted[0];
}

/** NaN gives `low`. */
function clamp(value: number, low: number, high: number): number {
  return value > low ? Math.min(value, high) : low;
}

function copyOf(matrix: AffineLike | null): Affine {
  return matrix ? new Affine().copy(matrix) : new Affine();
}

export function setColor(paint: SolidPaint, color: number, alpha: number): SolidPaint {
  paint.argb = ((clamp(alpha, 0, 1) * 255) << 24) | (color & 0xffffff);
  return paint;
}

export function setPen(
  pen: Pen,
  thickness: number,
  pixelHinting: boolean,
  scaleMode: string | null,
  caps: string | null,
  joints: string | null,
  miterLimit: number,
): Pen {
  pen.thickness = toTwips(clamp(thickness, 0, 255));
  pen.pixelHinting = Boolean(pixelHinting);
  pen.scaleMode = scaleMode === 'normal' ? scaleMode : orDefault(scaleMode, SCALE_MODES);
  pen.caps = caps === null ? 'round' : orDefault(caps, CAPS);
  pen.joints = joints === null ? 'round' : orDefault(joints, JOINTS);
  pen.miterLimit = Math.trunc(clamp(miterLimit, 1, 255) * 256) / 256;
  return pen;
}

/** Null if the stops make no sense, which Flash answers by painting nothing. */
export function gradientPaint(
  type: string,
  colors: ArrayLike<number>,
  alphas: ArrayLike<number> | null,
  ratios: ArrayLike<number> | null,
  matrix: AffineLike | null,
  spreadMethod: string,
  interpolationMethod: string,
  focalPointRatio: number,
): GradientPaint | null {
  const gradientType = oneOf(nonNull(type, 'type'), GRADIENT_TYPES, 'type');
  const count = nonNull(colors, 'colors').length;
  if (count === 0 || (alphas && alphas.length !== count) || (ratios && ratios.length !== count)) {
    return null;
  }
  const stop = new SolidPaint();
  const stopColors: number[] = [];
  const stopRatios: number[] = [];
  for (let i = 0; i < Math.min(count, MAX_STOPS); i++) {
    const ratio = Math.trunc(ratios ? ratios[i] : (255 * i) / (count - 1)) || 0;
    if (ratio < 0 || ratio > 255) return null;
    stopRatios.push(ratio);
    stopColors.push(setColor(stop, colors[i], alphas ? alphas[i] : 1).argb);
  }
  return {
    kind: 'gradient',
    type: gradientType,
    colors: stopColors,
    ratios: stopRatios,
    matrix: copyOf(matrix),
    spread: orDefault(spreadMethod, SPREADS),
    interpolation: orDefault(interpolationMethod, INTERPOLATIONS),
    focus: Math.trunc(clamp(focalPointRatio || 0, -MAX_FOCUS, MAX_FOCUS) * 256) / 256,
  };
}

export function bitmapPaint(
  bitmap: BitmapSource,
  matrix: AffineLike | null,
  repeat: boolean,
  smooth: boolean,
): BitmapPaint {
  const image = nonNull(bitmap, 'bitmap')[IMAGE];
  if (!image) throw new TypeError('The bitmap of a fill or a line must be a BitmapData.');
  return { kind: 'bitmap', image, source: bitmap, matrix: copyOf(matrix), repeat, smooth };
}

export function shaderPaint(shader: ShaderSource, matrix: AffineLike | null): ShaderPaint {
  if (!nonNull(shader, 'shader')[SHADER_FILL]) {
    throw new TypeError('The shader of a fill or a line must be a Shader.');
  }
  return { kind: 'shader', fill: shader[SHADER_FILL](), matrix: copyOf(matrix) };
}
