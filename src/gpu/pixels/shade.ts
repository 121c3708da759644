import shadeCode from '../../../wgsl/filters/shade.wgsl?raw';
import { intersection, isEmpty, padded, shifted, type Area, type Layer } from './area.js';
import type { Batch } from './batch.js';
import { blur, blurExtent, type BoxBlur } from './blur.js';

/** Where shading shows: within the source's outline, outside it and behind it, or all over. */
export type Placement = 'inner' | 'outer' | 'full';

/** A glow, a shadow or a bevel. Colours are four premultiplied levels. */
export interface Shading {
  /** What is measured: the blurred alpha, its inverse, or its slope along the offset. */
  readonly measure: 'alpha' | 'inverse' | 'slope';
  readonly strength: number;
  readonly light?: readonly number[];
  /** The colour of a downward slope. */
  readonly dark?: readonly number[];
  /** 256 pixels that stand in for both colours. */
  readonly ramp?: Uint32Array<ArrayBuffer>;
  readonly placement: Placement;
  /** Whether the source itself is left out. */
  readonly knockout: boolean;
}

// As in shade.wgsl.
const MEASURES = { alpha: 0, slope: 1, inverse: 4 };
const RAMP = 2;
const BETWEEN = 8;
const SHADE_WEIGHTS = { inner: [0, 1], outer: [1, -1], full: [1, 0] };
const SOURCE_WEIGHTS = { inner: [1, -1], outer: [1, 0], full: [1, -1] };
const CLEAR = [0, 0, 0, 0];

/** Works out `area` of a source with shading made from its blurred alpha, moved by (dx, dy). */
export function shade(
  batch: Batch,
  source: Layer,
  area: Area,
  shading: Shading,
  box: BoxBlur,
  [dx, dy]: readonly number[],
): Layer {
  const { measure, placement, ramp, light = CLEAR, dark = CLEAR } = shading;
  const between = !Number.isInteger(dx) || !Number.isInteger(dy);
  const read =
    measure === 'slope'
      ? padded(area, Math.ceil(Math.abs(dx)), Math.ceil(Math.abs(dy)))
      : padded(shifted(area, -Math.round(dx), -Math.round(dy)), +between, +between);
  const wanted = batch.fitted(intersection(read, blurExtent(source, box)));
  const sourceWeights = shading.knockout ? [0, 0] : SOURCE_WEIGHTS[placement];
  return batch.map(area, {
    code: shadeCode,
    variant: MEASURES[measure] | (ramp ? RAMP : 0) | (between ? BETWEEN : 0),
    first: isEmpty(wanted) ? { ...source, width: 0 } : blur(batch, source, wanted, box),
    second: source,
    args: [
      ...light,
      ...dark,
      ...SHADE_WEIGHTS[placement],
      ...sourceWeights,
      dx,
      dy,
      shading.strength,
    ],
    table: ramp,
  });
}
