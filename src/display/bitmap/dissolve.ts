import { isEmpty } from '../../gpu/pixels/area.js';
import type { PixelStore } from './pixel-store.js';
import { pixelOf } from './pixel.js';
import type { Transfer } from './region.js';

/**
 * Changes `count` pixels of an area, in a scattered order that meets each pixel once before it
 * repeats. `seed` is the place in that order to start from; the place to go on from is returned.
 * A bitmap dissolves into `color` if it is its own source.
 */
export function dissolve(
  target: PixelStore,
  source: PixelStore,
  transfer: Transfer,
  seed: number,
  count: number,
  color: number,
): number {
  if (isEmpty(transfer)) return seed;
  const { x, y, width, height, dx, dy } = transfer;
  const size = width * height;
  const bits = Math.max(2, Math.ceil(Math.log2(size)));
  const last = 2 ** bits - 1;
  const from = source === target ? null : source.read();
  const paint = pixelOf(color, target.opaque);
  const leastAlpha = pixelOf(0, target.opaque);

  function change(index: number): void {
    const column = x + (index % width);
    const row = y + Math.floor(index / width);
    const pixel = from ? from[(row + dy) * source.width + column + dx] | leastAlpha : paint;
    target.setPixel(column, row, pixel);
  }

  // Flash's order leaves out the first pixel, and so every call changes it.
  change(0);
  let place = seed & last;
  for (let left = Math.min(count, size - 1); left > 0;) {
    place = (place + 1) & last;
    const index = scatter(place, bits);
    if (index === 0 || index >= size) continue;
    change(index);
    left--;
  }
  return place;
}

/** Shuffles the numbers of so many bits: each step can be undone, so no two meet. */
function scatter(value: number, bits: number): number {
  const last = 2 ** bits - 1;
  for (let round = 0; round < 3; round++) {
    value = (Math.imul(value, 0x9e3779b1) + 0x7f4a7c15) & last;
    value ^= value >> (bits >> 1);
  }
  return value;
}
