import { Words } from '../words.js';
import type { BaseImage } from './base-image.js';
import type { Picture } from './batch.js';
import { pair, tileAfter, tileAt } from './draw-list.js';
import {
  BIN_COLUMNS,
  BIN_BASED,
  BIN_BASE_PAINT,
  BIN_CORNER,
  BIN_ENTRY_LAYER,
  BIN_ENTRY_LINK,
  BIN_ENTRY_NEXT,
  BIN_ENTRY_PAINT,
  BIN_ENTRY_REACH,
  BIN_ENTRY_WORDS,
  BIN_HEAD,
  BIN_OFFSET,
  BIN_ROWS,
  BIN_SHIFT,
  BIN_TILES,
  BIN_WORDS,
  LINK_FULL,
  TILE_PIXELS,
} from './layout.js';

const BIN_PIXELS = BIN_TILES * TILE_PIXELS;

/**
 * The bins of a batch's pictures, each with a chain of the cells in it. Draws come back to front,
 * and every entry goes to the head of its chain, so the chains run front to back with no sort.
 */
export class Bins {
  readonly bins: Words;
  readonly entries = new Words();
  /** The draw in hand: its paint, its layer and where its entries start. */
  #paint = 0;
  #layer = 0;
  #drawStart = 0;
  /** The picture in hand: its first tile, and its bins. */
  #left = 0;
  #top = 0;
  #columns = 0;
  #first = 0;

  constructor(bins: Words) {
    this.bins = bins;
  }

  clear(): void {
    this.bins.length = 0;
    this.entries.length = BIN_ENTRY_WORDS;
  }

  beginPicture({ area, offsetX, offsetY }: Picture): void {
    this.#left = tileAt(area.left);
    this.#top = tileAt(area.top);
    this.#columns = Math.ceil((tileAfter(area.right) - this.#left) / BIN_TILES);
    const rows = Math.ceil((tileAfter(area.bottom) - this.#top) / BIN_TILES);
    let at = (this.#first = this.bins.extend(this.#columns * rows * BIN_WORDS));
    const bins = this.bins.ints;
    for (let y = this.#top * TILE_PIXELS; y < area.bottom; y += BIN_PIXELS) {
      const rowBits = bitsBetween(area.top - y, area.bottom - y);
      for (let x = this.#left * TILE_PIXELS; x < area.right; x += BIN_PIXELS, at += BIN_WORDS) {
        bins[at + BIN_HEAD] = bins[at + BIN_BASED] = 0;
        bins[at + BIN_CORNER] = pair(x, y);
        bins[at + BIN_OFFSET] = pair(offsetX, offsetY);
        bins[at + BIN_COLUMNS] = bitsBetween(area.left - x, area.right - x);
        bins[at + BIN_ROWS] = rowBits;
      }
    }
  }

  /** Says which tiles the picture's base image covers. `paint` is its index in the batch. */
  markBase({ area, isCopied }: BaseImage, paint: number): void {
    const bins = this.bins.ints;
    const [left, right] = [tileAt(area.left) - this.#left, tileAfter(area.right) - this.#left];
    for (let y = tileAt(area.top) - this.#top; y < tileAfter(area.bottom) - this.#top; y++) {
      let bin = this.#first + ((y >> BIN_SHIFT) * this.#columns + (left >> BIN_SHIFT)) * BIN_WORDS;
      for (let x = left & ~3; x < right; x += BIN_TILES, bin += BIN_WORDS) {
        bins[bin + BIN_BASED] |= pair(
          +isCopied,
          (bitsBetween(left - x, right - x) & 0xf) << (4 * (y & 3)),
        );
        bins[bin + BIN_BASE_PAINT] = paint;
      }
    }
  }

  beginDraw(paint: number, layer: number): void {
    this.#paint = paint;
    this.#layer = layer;
    this.#drawStart = this.entries.length;
  }

  /** Enters a box of tiles. `link` is that of its first, and its rows are `stride` cells apart. */
  add(x: number, y: number, columns: number, rows: number, link: number, stride: number): void {
    const left = x - this.#left;
    const top = y - this.#top;
    const right = left + columns - 1;
    const bottom = top + rows - 1;
    const most = ((columns >> BIN_SHIFT) + 2) * ((rows >> BIN_SHIFT) + 2) * BIN_ENTRY_WORDS;
    let at = this.entries.extend(most);
    const entries = this.entries.ints;
    const bins = this.bins.ints;
    // A bit for each tile of the first and last bins that is within the box, along each axis.
    const firstColumnBits = (0xf << (left & 3)) & 0xf;
    const lastColumnBits = 0xf >> (3 - (right & 3));
    const lastRowBits = 0x1111 >> (12 - 4 * (bottom & 3));
    let rowBits = (0x1111 << (4 * (top & 3))) & 0x1111;
    for (y = top & ~3; y <= bottom; y += BIN_TILES, rowBits = 0x1111) {
      if (y + BIN_TILES > bottom) rowBits &= lastRowBits;
      const rowLink = link + (y - top) * stride - left;
      let bin = this.#first + ((y >> BIN_SHIFT) * this.#columns + (left >> BIN_SHIFT)) * BIN_WORDS;
      let columnBits = firstColumnBits;
      for (x = left & ~3; x <= right; x += BIN_TILES, bin += BIN_WORDS, columnBits = 0xf) {
        if (x + BIN_TILES > right) columnBits &= lastColumnBits;
        const reach = pair(stride, rowBits * columnBits);
        const head = bins[bin + BIN_HEAD];
        // The inside of a fill comes row by row, and its rows in one bin can share an entry.
        if (link & LINK_FULL && this.#continues(head * BIN_ENTRY_WORDS, rowLink + x)) {
          entries[head * BIN_ENTRY_WORDS + BIN_ENTRY_REACH] |= reach;
          continue;
        }
        entries[at + BIN_ENTRY_REACH] = reach;
        entries[at + BIN_ENTRY_LINK] = rowLink + x;
        entries[at + BIN_ENTRY_PAINT] = this.#paint;
        entries[at + BIN_ENTRY_LAYER] = this.#layer;
        entries[at + BIN_ENTRY_NEXT] = head;
        bins[bin + BIN_HEAD] = (at / BIN_ENTRY_WORDS) | 0;
        at += BIN_ENTRY_WORDS;
      }
    }
    this.entries.length = at;
  }

  #continues(entry: number, link: number): boolean {
    return entry >= this.#drawStart && this.entries.ints[entry + BIN_ENTRY_LINK] === link;
  }
}

/** The bits of a word from `start` up to `end`, as far as it has them. `end` is above zero. */
function bitsBetween(start: number, end: number): number {
  return (-1 << Math.max(start, 0)) & (-1 >>> Math.max(32 - end, 0));
}
