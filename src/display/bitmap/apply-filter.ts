import { intersection, isEmpty, shifted } from '../../gpu/pixels/area.js';
import { KernelChain } from '../../gpu/pixels/kernel-chain.js';
import { overBlackJob } from '../../gpu/pixels/jobs.js';
import { withRoom } from '../../graphics/index.js';
import { numberedError } from '../../lang/index.js';
import { IllegalOperationError } from '../../platform/utils/errors.js';
import { roundHalfToEven } from '../list/rounding.js';
import { grownBy, type Operation, type RowFilter } from './filter-operation.js';
import type { PixelStore } from './pixel-store.js';
import { FULL_ALPHA } from './pixel.js';
import type { Transfer } from './region.js';
import { deviceFor } from './sides.js';

/** Filters the source pixels that `placed` puts on the target, and writes their padding too. */
export function applyFilter(
  target: PixelStore,
  source: PixelStore,
  placed: Transfer,
  operation: Operation,
): void {
  if (operation.needsAlpha && target.opaque) {
    const text = 'This filter operation cannot be performed with the specified input parameters.';
    throw numberedError(IllegalOperationError, 2077, text);
  }
  const { dx, dy } = placed;
  const whole = shifted(source, -dx, -dy);
  const content = operation.takesWholeSource ? whole : placed;
  const present = intersection(content, whole);
  const area = intersection(grownBy(present, operation.padding(1)), target);
  if (isEmpty(present) || isEmpty(area)) return;
  const filter = staysOnCpu(target, source) && operation.onCpu?.(area);
  if (filter) return filterOnCpu(target, source, { ...area, dx, dy }, filter);
  target.wasFetched = false;
  const gpu = deviceFor('BitmapData.applyFilter', target, source);
  if (!gpu) return;

  const chain = new KernelChain(gpu);
  let input = source.placed(gpu, dx, dy);
  if (target.opaque && !source.opaque) input = chain.map(input, overBlackJob(input));
  const result = operation.run(chain, input, area, { content, zoom: 1 });
  target.put(gpu, chain.submit(target.opaque ? chain.withoutAlpha(result) : result));
}

/** Whether the program read the last result back, and has looked at every one since. */
function staysOnCpu(target: PixelStore, source: PixelStore): boolean {
  return target.wasFetched && target.wasRead && !target.unsaved && !source.unsaved;
}

let scratch = new Int32Array(0);

function filterOnCpu(
  target: PixelStore,
  source: PixelStore,
  transfer: Transfer,
  { plane, run }: RowFilter,
): void {
  const count = plane.width * plane.height;
  scratch = withRoom(scratch, 2 * count);
  const rows = scratch.subarray(0, count).fill(0);
  const present = intersection(plane, shifted(source, -transfer.dx, -transfer.dy));
  const from = source.read();
  const leastAlpha = target.opaque ? FULL_ALPHA : 0;
  for (let y = present.y; y < present.y + present.height; y++) {
    const i = (y + transfer.dy) * source.width + present.x + transfer.dx;
    const j = (y - plane.y) * plane.width + present.x - plane.x;
    for (let n = 0; n < present.width; n++) rows[j + n] = from[i + n] | leastAlpha;
  }
  const result = run(rows, scratch.subarray(count, 2 * count));
  const to = target.edit(transfer);
  for (let y = transfer.y; y < transfer.y + transfer.height; y++) {
    const i = (y - plane.y) * plane.width + transfer.x - plane.x;
    const j = y * target.width + transfer.x;
    for (let n = 0; n < transfer.width; n++) {
      to[j + n] = target.opaque ? withoutAlpha(result[i + n]) : result[i + n];
    }
  }
  target.wasRead = false;
}

/** As DROPS_ALPHA in kernel.wgsl. */
function withoutAlpha(pixel: number): number {
  const alpha = pixel >>> 24;
  if (alpha === 255) return pixel;
  const gain = Math.fround(1 / (alpha || 1));
  const blue = straightLevel((pixel >> 16) & 255, gain);
  const green = straightLevel((pixel >> 8) & 255, gain);
  return FULL_ALPHA | (blue << 16) | (green << 8) | straightLevel(pixel & 255, gain);
}

function straightLevel(level: number, gain: number): number {
  return roundHalfToEven(Math.fround(Math.min(Math.fround(level * gain), 1) * 255));
}
