import { intersection, isEmpty, shifted } from '../../gpu/pixels/area.js';
import { KernelChain } from '../../gpu/pixels/kernel-chain.js';
import { overBlackJob } from '../../gpu/pixels/jobs.js';
import { numberedError } from '../../lang/index.js';
import { IllegalOperationError } from '../../platform/utils/errors.js';
import { grownBy, type Operation } from './filter-operation.js';
import type { PixelStore } from './pixel-store.js';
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
  const gpu = deviceFor('BitmapData.applyFilter', target, source);
  if (!gpu) return;

  const chain = new KernelChain(gpu);
  let input = source.placed(gpu, dx, dy);
  if (target.opaque && !source.opaque) input = chain.map(input, overBlackJob(input));
  const result = operation.run(chain, input, area, { content, zoom: 1 });
  target.put(gpu, chain.submit(target.opaque ? chain.withoutAlpha(result) : result));
}
