import type { Gpu } from '../../gpu/index.js';
import { isEmpty, shifted } from '../../gpu/pixels/area.js';
import { KernelChain, mapPixels } from '../../gpu/pixels/kernel-chain.js';
import { maskJob, overJob } from '../../gpu/pixels/jobs.js';
import { cutOut } from '../../gpu/pixels/transfer.js';
import type { PixelStore } from './pixel-store.js';
import { over, premultiply, unpremultiply } from './pixel.js';
import { overlap, type Transfer } from './region.js';
import { editRows, sideFor, type RowEdit } from './sides.js';

/** Copies pixels, or lays them over what is there. An opaque target always does the latter. */
export function copyPixels(
  target: PixelStore,
  source: PixelStore,
  transfer: Transfer,
  mergeAlpha: boolean,
): void {
  if (isEmpty(transfer)) return;
  const blend = !source.opaque && (mergeAlpha || target.opaque);
  const gpu = sideFor(transfer, target, source);
  if (gpu) copyOnGpu(gpu, target, source, transfer, blend);
  else if (source === target && !blend) moveRows(target, transfer);
  else editRows(target, source, transfer, blend ? blendRow : copyRow);
}

/** `copyPixels`, with the source's alpha multiplied by that of a mask (dx, dy) from the target. */
export function copyMasked(
  target: PixelStore,
  source: PixelStore,
  whole: Transfer,
  mergeAlpha: boolean,
  { store: mask, dx, dy }: { store: PixelStore; dx: number; dy: number },
): void {
  const transfer = { ...overlap(whole, target, mask, dx, dy), dx: whole.dx, dy: whole.dy };
  if (isEmpty(transfer)) return;
  const blend = mergeAlpha || target.opaque;
  const gpu = sideFor(transfer, target, source, mask);
  if (gpu) {
    const chain = new KernelChain(gpu);
    const job = maskJob(
      source.placed(gpu, whole.dx, whole.dy),
      mask.placed(gpu, dx, dy),
      source.opaque,
    );
    let result = chain.map(transfer, job);
    if (blend) result = chain.map(transfer, overJob(result, target.placed(gpu)));
    return target.put(gpu, chain.submit(result));
  }
  const alphas = mask === target ? mask.read().slice() : mask.read();
  let start = (transfer.y + dy) * mask.width + transfer.x + dx;
  editRows(target, source, transfer, (from, i, to, j, count) => {
    for (let n = 0; n < count; n++) {
      const share = alphas[start + n] >>> 24;
      const alpha = source.opaque
        ? share
        : ((from[i + n] >>> 24) * (share + +(share === 255))) >> 8;
      const pixel = premultiply((unpremultiply(from[i + n]) & 0xffffff) | (alpha << 24));
      to[j + n] = blend ? over(pixel, to[j + n]) : pixel;
    }
    start += mask.width;
  });
}

function copyOnGpu(
  gpu: Gpu,
  target: PixelStore,
  source: PixelStore,
  transfer: Transfer,
  blend: boolean,
): void {
  const { dx, dy } = transfer;
  if (source !== target && !target.isWhole(transfer)) {
    const copy = target.editOn(gpu);
    if (copy.prefersBlit(transfer, blend)) {
      source.settleDraws();
      return copy.blit(source, shifted(transfer, dx, dy), transfer, blend);
    }
  }
  const from = source.placed(gpu, dx, dy);
  if (blend) target.put(gpu, mapPixels(gpu, transfer, overJob(from, target.placed(gpu))));
  else if (source === target) target.put(gpu, cutOut(gpu, from, transfer));
  else target.writeOn(gpu, transfer).copy(from, transfer);
}

/** Moves pixels within a bitmap, in the order that overwrites none before it has moved. */
function moveRows(store: PixelStore, transfer: Transfer): void {
  const { x, y, width, height, dx, dy } = transfer;
  const rows = store.edit(transfer);
  for (let n = 0; n < height; n++) {
    const to = (dy < 0 ? y + height - 1 - n : y + n) * store.width + x;
    const from = to + dy * store.width + dx;
    rows.copyWithin(to, from, from + width);
  }
}

const copyRow: RowEdit = (from, i, to, j, count) => {
  // A view for `set` costs as much as a few dozen stores.
  if (count > 48) to.set(from.subarray(i, i + count), j);
  else for (let n = 0; n < count; n++) to[j + n] = from[i + n];
};

const blendRow: RowEdit = (from, i, to, j, count) => {
  // Artwork has runs of one colour, so the last result is often the next one too.
  let top = 0;
  let backdrop = 0;
  let result = 0;
  for (const end = i + count; i < end; i++, j++) {
    const pixel = from[i] | 0;
    if (pixel === 0) continue;
    if (((pixel ^ top) | (to[j] ^ backdrop)) !== 0)
      result = over((top = pixel), (backdrop = to[j] | 0));
    to[j] = result;
  }
};
