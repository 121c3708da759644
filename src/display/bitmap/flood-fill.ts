import type { PixelStore } from './pixel-store.js';

/** A scanline flood fill of the 4-connected patch of equal pixels around (x, y). */
export function floodFill(store: PixelStore, x: number, y: number, pixel: number): void {
  const { width } = store;
  const seeds = [y * width + x];
  const old = store.read()[seeds[0]];
  if (old === pixel >>> 0) return;
  const rows = store.edit(store);

  function seedSpans(start: number, end: number): void {
    for (let at = start; at < end; at++) {
      if (rows[at] === old && (at === start || rows[at - 1] !== old)) seeds.push(at);
    }
  }

  while (seeds.length > 0) {
    let start = seeds.pop()!;
    if (rows[start] !== old) continue;
    const rowStart = start - (start % width);
    let end = start + 1;
    while (start > rowStart && rows[start - 1] === old) start--;
    while (end < rowStart + width && rows[end] === old) end++;
    rows.fill(pixel, start, end);
    if (rowStart > 0) seedSpans(start - width, end - width);
    if (rowStart + width < rows.length) seedSpans(start + width, end + width);
  }
}
