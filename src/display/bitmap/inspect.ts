import { areaBetween, isEmpty, type Area } from '../../gpu/pixels/area.js';
import type { PixelStore } from './pixel-store.js';
import { colorOf, FULL_ALPHA, pixelOf, swapRedAndBlue, unpremultiply } from './pixel.js';
import { overlap } from './region.js';

/** Calls `visit` with each pixel of an area and its number there, row by row. */
export function visitPixels(
  store: PixelStore,
  area: Area,
  visit: (pixel: number, index: number) => void,
): void {
  if (isEmpty(area)) return;
  const rows = store.read();
  let index = 0;
  for (let y = area.y; y < area.y + area.height; y++) {
    const start = y * store.width + area.x;
    for (let at = start; at < start + area.width; at++) visit(rows[at] | 0, index++);
  }
}

/** How many pixels have each straight level of red, green, blue and alpha. */
export function histogramOf(store: PixelStore, area: Area): number[][] {
  const counts = [0, 1, 2, 3].map(() => new Array<number>(256).fill(0));
  visitPixels(store, area, (pixel) => {
    const straight = unpremultiply(pixel);
    for (let channel = 0; channel < 4; channel++) {
      counts[channel][(straight >> (8 * channel)) & 255]++;
    }
  });
  return counts;
}

/** The area around the pixels that do, or do not, have a premultiplied colour under a mask. */
export function colorBounds(store: PixelStore, mask: number, color: number, find: boolean): Area {
  const { width, height } = store;
  const rows = store.read();
  const bits = swapRedAndBlue(mask) | (store.opaque ? FULL_ALPHA : 0);
  const wanted = pixelOf(color, store.opaque);
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (((rows[y * width + x] & bits) === wanted) !== find) continue;
      if (x < left) left = x;
      if (x >= right) right = x + 1;
      if (y < top) top = y;
      bottom = y + 1;
    }
  }
  // Flash takes a match in the top left pixel alone for no match.
  return right <= 1 && bottom <= 1
    ? areaBetween(0, 0, 0, 0)
    : areaBetween(left, top, right, bottom);
}

/** Writes `compare`'s picture of two bitmaps of one size to `rows`. Tells whether they differ. */
export function writeDifference(first: PixelStore, second: PixelStore, rows: Uint32Array): boolean {
  const these = first.read();
  const those = second.read();
  let differ = false;
  for (let at = 0; at < rows.length; at++) {
    const a = colorOf(these[at] | 0);
    const b = colorOf(those[at] | 0);
    differ ||= a !== b;
    rows[at] = a === b ? 0 : pixelOf(differenceOf(a, b), false);
  }
  return differ;
}

function differenceOf(a: number, b: number): number {
  if (((a ^ b) & 0xffffff) === 0) return (a - b) | 0xffffff;
  const part = (mask: number): number => ((a & mask) - (b & mask)) & mask;
  return FULL_ALPHA | part(0xff0000) | part(0xff00) | part(0xff);
}

/** Whether any pixel of an area has at least some alpha. */
export function hitsArea(store: PixelStore, leastAlpha: number, area: Area): boolean {
  const { x, y, width, height } = overlap(area, store, store, 0, 0);
  if (width === 0 || height === 0) return false;
  const rows = store.read();
  for (let row = y; row < y + height; row++) {
    const start = row * store.width + x;
    for (let at = start; at < start + width; at++) if (rows[at] >>> 24 >= leastAlpha) return true;
  }
  return false;
}

/** Whether two bitmaps have enough alpha in one place, the second's pixel being (dx, dy) on. */
export function hitsBitmap(
  first: PixelStore,
  firstAlpha: number,
  second: PixelStore,
  secondAlpha: number,
  dx: number,
  dy: number,
): boolean {
  const { x, y, width, height } = overlap(first, first, second, dx, dy);
  if (width === 0 || height === 0) return false;
  const these = first.read();
  const those = second.read();
  for (let row = y; row < y + height; row++) {
    const i = row * first.width + x;
    const j = (row + dy) * second.width + x + dx;
    for (let n = 0; n < width; n++) {
      if (these[i + n] >>> 24 >= firstAlpha && those[j + n] >>> 24 >= secondAlpha) return true;
    }
  }
  return false;
}
