import blurCode from '../../../wgsl/filters/blur.wgsl?raw';
import resampleCode from '../../../wgsl/filters/resample.wgsl?raw';
import { areaBetween, intersection, padded, type Area, type Layer } from './area.js';
import type { Batch } from './batch.js';

/** A box of `x` by `y` pixels, each at least 1, applied `passes` times. */
export interface BoxBlur {
  readonly x: number;
  readonly y: number;
  readonly passes: number;
}

// As in blur.wgsl and resample.wgsl.
const WORKGROUP_SIZE = 32;
const VERTICAL = 1;
const NARROW = 2;
const ENLARGE = 1;

/** A blur whose boxes add up to more than this leaves no detail, and runs on a coarser grid. */
const MAX_EXACT_SPAN = 255;
/** The least width of a box on that grid. */
const COARSE_WIDTH = 16;
/** Shorter runs give a GPU more threads, but each must first add up a whole box. */
const MIN_RUN = 32;

/** How far one pass of a box carries a pixel. */
function reachOf(width: number): number {
  return Math.ceil((width - 1) / 2);
}

/** All of the plane that a blur of `source` may colour. */
export function blurExtent(source: Area, { x, y, passes }: BoxBlur): Area {
  return padded(source, reachOf(x) * passes, reachOf(y) * passes);
}

/** Works out `area` of the blurred plane. The work follows that area's size, not the box's. */
export function blur(batch: Batch, source: Layer, area: Area, box: BoxBlur): Layer {
  const [across, down] = [box.x, box.y].map((width) =>
    width * box.passes > MAX_EXACT_SPAN ? 2 ** Math.floor(Math.log2(width / COARSE_WIDTH)) : 1,
  );
  if (across === 1 && down === 1) return blurExactly(batch, source, area, box);

  const coarse = shrink(batch, shrink(batch, source, across, 1), 1, down);
  const wanted = padded(cellsOver(area, across, down), across > 1 ? 1 : 0, down > 1 ? 1 : 0);
  const coarseBox = { x: box.x / across, y: box.y / down, passes: box.passes };
  const first = blurExactly(batch, coarse, wanted, coarseBox);
  const originX = (area.x + 0.5) / across - 0.5 - area.x;
  const originY = (area.y + 0.5) / down - 0.5 - area.y;
  const args = [1 / across, 1 / down, originX, originY];
  return batch.map(area, { code: resampleCode, variant: ENLARGE, first, args });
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

function shrink(batch: Batch, first: Layer, across: number, down: number): Layer {
  if (across * down === 1) return first;
  const cells = cellsOver(first, across, down);
  const args = [across, down, cells.x * (across - 1), cells.y * (down - 1)];
  return batch.map(cells, { code: resampleCode, first, args });
}

interface Pass {
  readonly vertical: boolean;
  readonly width: number;
}

function blurExactly(batch: Batch, source: Layer, area: Area, box: BoxBlur): Layer {
  const passes: Pass[] = [];
  for (let n = 0; n < box.passes; n++) {
    if (box.x > 1) passes.push({ vertical: false, width: box.x });
    if (box.y > 1) passes.push({ vertical: true, width: box.y });
  }
  const last = passes.pop() ?? { vertical: false, width: 1 };

  // Each earlier pass covers what the source has reached so far, and can still reach `area` from.
  let reached: Area = source;
  let needed = blurExtent(area, box);
  const areas = passes.map(({ vertical, width }) => {
    const [dx, dy] = vertical ? [0, reachOf(width)] : [reachOf(width), 0];
    reached = padded(reached, dx, dy);
    needed = padded(needed, -dx, -dy);
    return batch.fitted(intersection(reached, needed));
  });

  const width = Math.max(1, ...areas.map((each) => each.width));
  const height = Math.max(1, ...areas.map((each) => each.height));
  const spares: Layer[] = [];
  let layer = source;
  passes.forEach((pass, index) => {
    const { texture, view } = (spares[index % 2] ??= batch.borrow({ x: 0, y: 0, width, height }));
    layer = runPass(batch, layer, { ...areas[index], texture, view }, pass);
  });
  return runPass(batch, layer, batch.borrow(area), last);
}

function runPass(batch: Batch, first: Layer, output: Layer, { vertical, width }: Pass): Layer {
  const half = (width - 1) / 2;
  const radius = Math.floor(half);
  const run = Math.max(MIN_RUN, 2 * radius);
  const lines = vertical ? output.width : output.height;
  const length = vertical ? output.height : output.width;
  batch.dispatch(output, lines / WORKGROUP_SIZE, length / run, {
    code: blurCode,
    variant: (vertical ? VERTICAL : 0) | (radius <= 1 ? NARROW : 0),
    first,
    args: [radius, half - radius, 1 / width, run],
  });
  return output;
}
