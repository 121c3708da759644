import narrowCode from '../../../wgsl/filters/blur-narrow.wgsl?raw';
import wideCode from '../../../wgsl/filters/blur-wide.wgsl?raw';
import alphaCode from '../../../wgsl/filters/box-alpha.wgsl?raw';
import colorsCode from '../../../wgsl/filters/box-colors.wgsl?raw';
import boxCode from '../../../wgsl/filters/box.wgsl?raw';
import resampleCode from '../../../wgsl/filters/resample.wgsl?raw';
import { areaBetween, intersection, padded, type Area, type PlacedSurface } from './area.js';
import type { KernelChain } from './kernel-chain.js';
import {
  BLUR_SECOND_PASS,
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
  /** Whether only alpha is wanted. The other channels then hold anything. */
  readonly isAlphaOnly?: boolean;
}

const KERNELS = /* @__PURE__ */ (() => ({
  colors: { narrow: colorsCode + narrowCode, wide: colorsCode + wideCode },
  alpha: { narrow: alphaCode + narrowCode, wide: alphaCode + wideCode },
}))();

const PASS_FLAGS = [0, 0, BLUR_SECOND_PASS, BLUR_SECOND_PASS | BLUR_THIRD_PASS];
const MAX_NARROW_RADIUS = 7;
const MAX_FUSED_PASSES = 3;

/** A blur whose boxes add up to more than this leaves no detail, and runs on a coarser grid. */
const MAX_EXACT_WIDTH = 255;
/** The least width of a box on that grid. */
const COARSE_WIDTH = 16;
/** Shorter spans give a GPU more threads, but each must first add up a whole box. */
const MIN_SPAN = 32;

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
  const [across, down] = [box.x, box.y].map((width) =>
    width * box.passes > MAX_EXACT_WIDTH ? 2 ** Math.floor(Math.log2(width / COARSE_WIDTH)) : 1,
  );
  if (across === 1 && down === 1) return blurExactly(chain, source, area, box);

  const coarse = shrink(chain, shrink(chain, source, across, 1), 1, down);
  const wanted = padded(cellsOver(area, across, down), across > 1 ? 1 : 0, down > 1 ? 1 : 0);
  const coarseBox = { ...box, x: box.x / across, y: box.y / down };
  const first = blurExactly(chain, coarse, wanted, coarseBox);
  const originX = (area.x + 0.5) / across - 0.5 - area.x;
  const originY = (area.y + 0.5) / down - 0.5 - area.y;
  const args = [1 / across, 1 / down, originX, originY];
  return chain.map(area, { code: resampleCode, variant: RESAMPLE_ENLARGE, first, args });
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
  return chain.map(cells, { code: resampleCode, first, args });
}

/** One dispatch: a box applied some times along an axis. */
interface AxisBlur {
  readonly vertical: boolean;
  readonly width: number;
  readonly passes: number;
}

function radiusOf(width: number): number {
  return Math.floor((width - 1) / 2);
}

function axisBlursOf(vertical: boolean, width: number, passes: number): AxisBlur[] {
  const most = radiusOf(width) <= MAX_NARROW_RADIUS ? MAX_FUSED_PASSES : 1;
  const steps: AxisBlur[] = [];
  for (let left = width > 1 ? passes : 0; left > 0; left -= most) {
    steps.push({ vertical, width, passes: Math.min(left, most) });
  }
  return steps;
}

function blurExactly(
  chain: KernelChain,
  source: PlacedSurface,
  area: Area,
  box: BoxBlur,
): PlacedSurface {
  const steps = [...axisBlursOf(false, box.x, box.passes), ...axisBlursOf(true, box.y, box.passes)];
  const last = steps.pop() ?? { vertical: false, width: 1, passes: 1 };

  // Each earlier step covers what the source has reached so far, and can still reach `area` from.
  let reached: Area = source;
  let needed = blurExtent(area, box);
  const areas = steps.map(({ vertical, width, passes }) => {
    const reach = reachOf(width) * passes;
    const [dx, dy] = vertical ? [0, reach] : [reach, 0];
    reached = padded(reached, dx, dy);
    needed = padded(needed, -dx, -dy);
    return chain.fitted(intersection(reached, needed));
  });

  const before = steps.reduce(
    (first, step, i) => blurAxis(chain, first, areas[i], step, box),
    source,
  );
  return blurAxis(chain, before, area, last, box);
}

function blurAxis(
  chain: KernelChain,
  first: PlacedSurface,
  output: Area,
  step: AxisBlur,
  { isAlphaOnly }: BoxBlur,
): PlacedSurface {
  const { vertical, width, passes } = step;
  const radius = radiusOf(width);
  const isNarrow = radius <= MAX_NARROW_RADIUS;
  const lines = vertical ? output.width : output.height;
  const length = vertical ? output.height : output.width;
  const warmUp = 2 * (radius + 1) * passes;
  const spans = Math.max(
    1,
    Math.round(length / Math.max(MIN_SPAN, isNarrow ? 4 * warmUp : warmUp)),
  );
  const job = {
    code: KERNELS[isAlphaOnly ? 'alpha' : 'colors'][isNarrow ? 'narrow' : 'wide'],
    variant: (vertical ? BLUR_VERTICAL : 0) | PASS_FLAGS[passes] | (radius <= 1 ? BLUR_TINY : 0),
    first,
    args: [radius, (width - 1) / 2 - radius, 1 / width, Math.ceil(length / spans)],
  };
  return chain.dispatch(output, lines / BLUR_WORKGROUP_SIZE, spans, job, boxCode);
}
