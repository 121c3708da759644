import narrowCode from '../../../wgsl/filters/blur-narrow.wgsl?raw';
import wideCode from '../../../wgsl/filters/blur-wide.wgsl?raw';
import boxCode from '../../../wgsl/filters/box.wgsl?raw';
import resampleCode from '../../../wgsl/filters/resample.wgsl?raw';
import { areaBetween, intersection, padded, type Area, type PlacedSurface } from './area.js';
import { pixelKernel } from './jobs.js';
import type { KernelChain } from './kernel-chain.js';
import { defineKernel } from './kernels.js';
import {
  BLUR_PACKS_ALPHA,
  BLUR_SECOND_PASS,
  BLUR_SMALL,
  BLUR_THIRD_PASS,
  BLUR_TINY,
  BLUR_VERTICAL,
  BLUR_WORKGROUP_SIZE,
  RESAMPLE_ENLARGE,
} from './layout.js';

/** A box of `x` by `y` pixels, each at least 1, applied `passes` times. */
export interface BoxBlur {
  readonly x: number;
  readonly y: number;
  readonly passes: number;
}

const NARROW = /* @__PURE__ */ defineKernel(boxCode, narrowCode);
const WIDE = /* @__PURE__ */ defineKernel(boxCode, wideCode);
const RESAMPLE = /* @__PURE__ */ pixelKernel(resampleCode);

const PASS_FLAGS = [0, 0, BLUR_SECOND_PASS, BLUR_SECOND_PASS | BLUR_THIRD_PASS];
const MAX_NARROW_RADIUS = 7;
const MAX_FUSED_PASSES = 3;

/** A blur whose boxes add up to more than this leaves no detail, and runs on a coarser grid. */
const MAX_EXACT_WIDTH = 255;
/** The least width of a box on that grid. */
const COARSE_WIDTH = 16;
/** Shorter spans give a GPU more threads, but each must first add up a whole box. */
const MIN_SPAN = 64;

/** How far one pass of a box carries a pixel. */
function reachOf(width: number): number {
  return Math.ceil((width - 1) / 2);
}

/** All of the plane that a blur of `source` may colour. */
export function blurExtent(source: Area, { x, y, passes }: BoxBlur): Area {
  return padded(source, reachOf(x) * passes, reachOf(y) * passes);
}

/** Works out `area` of the blurred plane. The work follows that area's size, not the box's. */
export function blur(
  chain: KernelChain,
  source: PlacedSurface,
  area: Area,
  box: BoxBlur,
): PlacedSurface {
  const [across, down] = [cellSize(box.x, box.passes), cellSize(box.y, box.passes)];
  if (across === 1 && down === 1) return blurExactly(chain, source, area, box, false);

  const coarse = shrink(chain, shrink(chain, source, across, 1), 1, down);
  const wanted = padded(cellsOver(area, across, down), across > 1 ? 1 : 0, down > 1 ? 1 : 0);
  const coarseBox = { ...box, x: box.x / across, y: box.y / down };
  const first = blurExactly(chain, coarse, wanted, coarseBox, false);
  const originX = (area.x + 0.5) / across - 0.5 - area.x;
  const originY = (area.y + 0.5) / down - 0.5 - area.y;
  const args = [1 / across, 1 / down, originX, originY];
  return chain.map(area, { kernel: RESAMPLE, variant: RESAMPLE_ENLARGE, first, args });
}

/** As `blur`, for alpha alone. A texel of the result has four pixels of a row, so its x counts in fours. */
export function blurAlpha(
  chain: KernelChain,
  source: PlacedSurface,
  area: Area,
  box: BoxBlur,
): PlacedSurface {
  if (isExact(box)) return blurExactly(chain, source, area, box, true);
  return blurExactly(chain, blur(chain, source, area, box), area, { x: 1, y: 1, passes: 1 }, true);
}

/** Whether it runs on the pixels themselves, and not on a coarser grid. */
export function isExact({ x, y, passes }: BoxBlur): boolean {
  return cellSize(Math.max(x, y), passes) === 1;
}

/** The pixels to a cell of the grid that a box is applied on. */
function cellSize(width: number, passes: number): number {
  return width * passes > MAX_EXACT_WIDTH ? 2 ** Math.floor(Math.log2(width / COARSE_WIDTH)) : 1;
}

function cellsOver({ x, y, width, height }: Area, across: number, down: number): Area {
  const { floor, ceil } = Math;
  return areaBetween(
    floor(x / across),
    floor(y / down),
    ceil((x + width) / across),
    ceil((y + height) / down),
  );
}

function shrink(
  chain: KernelChain,
  first: PlacedSurface,
  across: number,
  down: number,
): PlacedSurface {
  if (across * down === 1) return first;
  const cells = cellsOver(first, across, down);
  const args = [across, down, cells.x * (across - 1), cells.y * (down - 1)];
  return chain.map(cells, { kernel: RESAMPLE, first, args });
}

/** One dispatch: a box applied some times along an axis. */
interface AxisBlur {
  readonly vertical: boolean;
  readonly width: number;
  readonly passes: number;
}

export function radiusOf(width: number): number {
  return Math.floor((width - 1) / 2);
}

/** An axis that is not blurred has no steps, unless it `isNeeded`. */
function axisBlursOf(vertical: boolean, box: BoxBlur, isNeeded: boolean): AxisBlur[] {
  const width = vertical ? box.y : box.x;
  if (width <= 1) return isNeeded ? [{ vertical, width: 1, passes: 1 }] : [];
  const most = radiusOf(width) <= MAX_NARROW_RADIUS ? MAX_FUSED_PASSES : 1;
  const steps: AxisBlur[] = [];
  for (let left = box.passes; left > 0; left -= most) {
    steps.push({ vertical, width, passes: Math.min(left, most) });
  }
  return steps;
}

function blurExactly(
  chain: KernelChain,
  source: PlacedSurface,
  area: Area,
  box: BoxBlur,
  isAlphaOnly: boolean,
): PlacedSurface {
  const down = axisBlursOf(true, box, isAlphaOnly);
  const steps = [...axisBlursOf(false, box, isAlphaOnly || down.length === 0), ...down];

  // Each earlier step covers what the source has reached so far, and can still reach `area` from.
  let reached: Area = source;
  let needed = blurExtent(area, box);
  return steps.reduce((first, step, i) => {
    const { vertical, width, passes } = step;
    const reach = reachOf(width) * passes;
    const [dx, dy] = vertical ? [0, reach] : [reach, 0];
    reached = padded(reached, dx, dy);
    needed = padded(needed, -dx, -dy);
    const output = i === steps.length - 1 ? area : chain.fitted(intersection(reached, needed));
    if (!isAlphaOnly) return blurAxis(chain, first, output, step, false);
    const packed = vertical ? cellsOver(output, 4, 1) : cellsOver(output, 1, 4);
    return blurAxis(chain, first, packed, step, vertical !== steps[i - 1]?.vertical);
  }, source);
}

function blurAxis(
  chain: KernelChain,
  first: PlacedSurface,
  output: Area,
  { vertical, width, passes }: AxisBlur,
  packsAlpha: boolean,
): PlacedSurface {
  const radius = radiusOf(width);
  const isNarrow = radius <= MAX_NARROW_RADIUS;
  const lines = vertical ? output.width : output.height;
  const length = vertical ? output.height : output.width;
  const warmUp = 2 * (radius + 1) * passes;
  const spans = Math.max(1, Math.round(length / Math.max(MIN_SPAN, 4 * warmUp)));
  const job = {
    kernel: isNarrow ? NARROW : WIDE,
    variant:
      (vertical ? BLUR_VERTICAL : 0) |
      (packsAlpha ? BLUR_PACKS_ALPHA : 0) |
      (radius <= 1 ? BLUR_TINY : radius <= 3 ? BLUR_SMALL : 0) |
      PASS_FLAGS[passes],
    first,
    args: [
      radius,
      (width - 1) / 2 - radius,
      1 / width,
      Math.ceil(length / spans),
      first.x,
      first.y,
    ],
  };
  return chain.dispatch(output, lines / BLUR_WORKGROUP_SIZE, spans, job);
}
