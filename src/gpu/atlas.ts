import type { Gpu } from './gpu.js';
import type { Surface } from './surface.js';
import { alignUp } from './words.js';

/** The most that a page measures, unless one rectangle is larger. */
const PAGE_SIDE = 2048;

/** A rectangle that is to be given a place on a page. */
export interface AtlasItem {
  readonly width: number;
  readonly height: number;
  u: number;
  v: number;
}

export interface AtlasPage<Item> {
  /** Borrowed. */
  readonly surface: Surface;
  readonly items: Item[];
}

/**
 * Shelf packing, next fit by decreasing height. It sorts `items`. One that is alone gets a surface
 * of just its size.
 */
export function packAtlas<Item extends AtlasItem>(gpu: Gpu, items: Item[]): AtlasPage<Item>[] {
  items.sort((a, b) => b.height - a.height);
  const area = items.reduce((sum, { width, height }) => sum + width * height, 0);
  const shelfWidth = Math.min(PAGE_SIDE, alignUp(Math.sqrt(area), 256));
  const pages: AtlasPage<Item>[] = [];
  for (let next = 0; next < items.length;) {
    const first = next;
    let [u, v, width, height] = [0, 0, 1, 1];
    for (; next < items.length; next++) {
      const item = items[next];
      if (u > 0 && u + item.width > shelfWidth) [u, v] = [0, height];
      if (v > 0 && v + item.height > PAGE_SIDE) break;
      item.u = u;
      item.v = v;
      width = Math.max(width, (u += item.width));
      height = Math.max(height, v + item.height);
    }
    pages.push({ surface: gpu.surfaces.borrow(width, height), items: items.slice(first, next) });
  }
  return pages;
}
