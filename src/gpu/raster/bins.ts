import type { Words } from '../words.js';
import {
  ADDITIVE,
  BIN_ENTRY_LINK,
  BIN_ENTRY_PAINT,
  BIN_ENTRY_REACH,
  BIN_ENTRY_WORDS,
  BIN_SHIFT,
  DRAW_CORNER,
  DRAW_FIRST_CELL,
  DRAW_FLAGS,
  DRAW_PAINT,
  DRAW_SIZE,
  DRAW_WORDS,
  OPAQUE,
  TEXTURED,
} from './layout.js';

/** The tiles of a batch, and the bins of 4×4 tiles that cover them. */
export interface TileGrid {
  readonly left: number;
  readonly top: number;
  readonly binColumns: number;
  readonly binRows: number;
}

/**
 * Appends to `table` where each bin starts, then the bins' entries, and returns the first of these
 * as list.wgsl counts. It is a counting sort of the first `count` draws. Each bin fills from its
 * end, and so runs front to back.
 */
export function sortIntoBins(
  draws: Int32Array,
  count: number,
  grid: TileGrid,
  table: Words,
): number {
  const first = Math.ceil(table.length / BIN_ENTRY_WORDS);
  const offsets = first * BIN_ENTRY_WORDS;
  let end = first + grid.binColumns * grid.binRows + 1;
  table.extend(end * BIN_ENTRY_WORDS - table.length);
  const { ints, length } = table;
  ints.fill(0, offsets, length);
  countEntries(draws, count, grid, ints, offsets);
  for (let bin = offsets; bin < length; bin += BIN_ENTRY_WORDS) ints[bin] = end += ints[bin];
  // The shader reads one entry past an empty bin.
  table.extend((end + 1) * BIN_ENTRY_WORDS - length);
  writeEntries(draws, count, grid, table.ints, offsets);
  return first;
}

function countEntries(
  draws: Int32Array,
  count: number,
  grid: TileGrid,
  table: Int32Array,
  offsets: number,
): void {
  const { binColumns } = grid;
  for (let at = 0; at < count * DRAW_WORDS; at += DRAW_WORDS) {
    if (draws[at + DRAW_SIZE] === 0) continue;
    const left = draws[at + DRAW_CORNER] - grid.left;
    const top = draws[at + DRAW_CORNER + 1] - grid.top;
    const lastColumn = (left + draws[at + DRAW_SIZE] - 1) >> BIN_SHIFT;
    const lastRow = (top + draws[at + DRAW_SIZE + 1] - 1) >> BIN_SHIFT;
    for (let row = top >> BIN_SHIFT; row <= lastRow; row++) {
      for (let column = left >> BIN_SHIFT; column <= lastColumn; column++) {
        table[offsets + (row * binColumns + column) * BIN_ENTRY_WORDS]++;
      }
    }
  }
}

function writeEntries(
  draws: Int32Array,
  count: number,
  grid: TileGrid,
  table: Int32Array,
  offsets: number,
): void {
  const { binColumns } = grid;
  for (let at = 0; at < count * DRAW_WORDS; at += DRAW_WORDS) {
    const columns = draws[at + DRAW_SIZE];
    if (columns === 0) continue;
    const left = draws[at + DRAW_CORNER] - grid.left;
    const top = draws[at + DRAW_CORNER + 1] - grid.top;
    const right = left + columns - 1;
    const bottom = top + draws[at + DRAW_SIZE + 1] - 1;
    const link =
      draws[at + DRAW_FIRST_CELL] | (draws[at + DRAW_FLAGS] & (TEXTURED | OPAQUE | ADDITIVE));
    const paint = draws[at + DRAW_PAINT];
    // A bit for each tile of the first and last bins that is within the box, along each axis.
    const firstColumnBits = (0xf << (left & 3)) & 0xf;
    const lastColumnBits = 0xf >> (3 - (right & 3));
    const lastRowBits = 0x1111 >> (12 - 4 * (bottom & 3));
    let rowBits = (0x1111 << (4 * (top & 3))) & 0x1111;
    for (let y = top & ~3; y <= bottom; y += 4, rowBits = 0x1111) {
      if (y + 4 > bottom) rowBits &= lastRowBits;
      const rowLink = link + (y - top) * columns - left;
      let bin = offsets + ((y >> BIN_SHIFT) * binColumns + (left >> BIN_SHIFT)) * BIN_ENTRY_WORDS;
      for (let x = left & ~3, columnBits = firstColumnBits; x <= right; x += 4, columnBits = 0xf) {
        if (x + 4 > right) columnBits &= lastColumnBits;
        const entry = --table[bin] * BIN_ENTRY_WORDS;
        bin += BIN_ENTRY_WORDS;
        table[entry + BIN_ENTRY_REACH] = (rowBits * columnBits) | (columns << 16);
        table[entry + BIN_ENTRY_LINK] = rowLink + x;
        table[entry + BIN_ENTRY_PAINT] = paint;
      }
    }
  }
}
