import shadeCode from '../../../wgsl/filters/shade.wgsl?raw';
import { intersection, isEmpty, padded, shifted, type Area, type PlacedSurface } from './area.js';
import { pixelKernel } from './jobs.js';
import type { KernelChain } from './kernel-chain.js';
import { blurAlpha, blurExtent, type BoxBlur } from './blur.js';
import { SHADE_BETWEEN, SHADE_BEVEL, SHADE_GRADIENT_LUT, SHADE_INNER } from './layout.js';

/** Where shading shows: within the source's outline, outside it and behind it, or all over. */
export type Placement = 'inner' | 'outer' | 'full';

/** A glow, a shadow or a bevel. Colours are four premultiplied levels. */
export interface Shading {
  /** What is measured: the blurred alpha, its inverse, or its slope along the offset. */
  readonly measure: 'alpha' | 'inverse' | 'slope';
  readonly strength: number;
  readonly highlight?: readonly number[];
  /** The colour of a downward slope. */
  readonly shadow?: readonly number[];
  /** 256 pixels that stand in for both colours. */
  readonly lut?: Uint32Array<ArrayBuffer>;
  readonly placement: Placement;
  /** Whether the source itself is left out. */
  readonly knockout: boolean;
}

const SHADE = /* @__PURE__ */ pixelKernel(shadeCode);

const MEASURES = { alpha: 0, slope: SHADE_BEVEL, inverse: SHADE_INNER };
const SHADE_WEIGHTS = { inner: [0, 1], outer: [1, -1], full: [1, 0] };
const SOURCE_WEIGHTS = { inner: [1, -1], outer: [1, 0], full: [1, -1] };
const CLEAR = [0, 0, 0, 0];

/** Works out `area` of a source with shading made from its blurred alpha, moved by (dx, dy). */
export function shade(
  chain: KernelChain,
  source: PlacedSurface,
  area: Area,
  shading: Shading,
  box: BoxBlur,
  [dx, dy]: readonly number[],
): PlacedSurface {
  const { measure, placement, lut, highlight = CLEAR, shadow = CLEAR } = shading;
  const between = !Number.isInteger(dx) || !Number.isInteger(dy);
  const read =
    measure === 'slope'
      ? padded(area, Math.ceil(Math.abs(dx)), Math.ceil(Math.abs(dy)))
      : padded(shifted(area, -Math.round(dx), -Math.round(dy)), +between, +between);
  const wanted = chain.fitted(intersection(read, blurExtent(source, box)));
  const sourceWeights = shading.knockout ? [0, 0] : SOURCE_WEIGHTS[placement];
  const first = isEmpty(wanted) ? chain.blank : blurAlpha(chain, source, wanted, box);
  return chain.map(area, {
    kernel: SHADE,
    variant: MEASURES[measure] | (lut ? SHADE_GRADIENT_LUT : 0) | (between ? SHADE_BETWEEN : 0),
    first,
    second: source,
    args: [
      ...highlight,
      ...shadow,
      ...SHADE_WEIGHTS[placement],
      ...sourceWeights,
      dx,
      dy,
      first.x,
      first.y,
      shading.strength,
    ],
    table: lut,
  });
}
