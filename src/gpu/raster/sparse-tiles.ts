// Finds the tiles that a path crosses, so that only those get cells: the sparse strips of Vello.

import { withRoom } from '../../graphics/index.js';
import { Words } from '../words.js';

// A span: consecutive segments, and the tiles of one row that they may touch.
export const SPAN_ROW = 0;
export const SPAN_LEFT = 1;
export const SPAN_RIGHT = 2;
export const SPAN_FIRST = 3;
export const SPAN_LAST = 4;
/** The index of its polyline's pair of words. */
export const SPAN_POLYLINE = 5;
/** What its segments add to the winding number along the middle of the row. */
const SPAN_WINDING = 6;
export const SPAN_WORDS = 7;

// A stretch of a row: tiles that are all crossed, and have consecutive cells.
export const STRETCH_ROW = 0;
export const STRETCH_LEFT = 1;
export const STRETCH_RIGHT = 2;
export const STRETCH_CELL = 3;
/** The winding number of the tiles after it, up to the next stretch. */
export const STRETCH_WINDING = 4;
export const STRETCH_WORDS = 5;

const MAX_SPAN_SEGMENTS = 16;

/** The crossed tiles of one draw. Rows, columns and cells count from the first of its box. */
export class SparseTiles {
  readonly spans = new Words();
  /** Row by row, from left to right. */
  readonly stretches = new Words();
  cellCount = 0;
  #columns = 0;
  #rows = 0;
  /** In tiles. */
  #margin = 0;
  /** A bit for each tile, with a clear one after each row. */
  #marks = new Int32Array(0);
  #wordsPerRow = 0;
  /** For each row: its latest span, and later its first stretch. */
  #ofRow = new Int32Array(0);

  /** A tile counts as crossed if a segment comes within `margin` tiles of it. */
  begin(columns: number, rows: number, margin: number): void {
    this.#columns = columns;
    this.#rows = rows;
    this.#margin = margin;
    this.#wordsPerRow = (columns >> 5) + 1;
    const words = this.#wordsPerRow * rows;
    this.#marks = withRoom(this.#marks, words).fill(0, 0, words);
    this.#ofRow = withRoom(this.#ofRow, rows).fill(-1, 0, rows);
    this.spans.length = this.stretches.length = this.cellCount = 0;
  }

  /**
   * Adds the polyline whose points, from `first` up to and including `last`, have their x and y in
   * `xy`, in tiles. What is left of the box counts as being in its first column.
   */
  addPolyline(xy: Float64Array, first: number, last: number, polyline: number): void {
    const margin = this.#margin;
    const lastColumn = this.#columns - 1;
    for (let point = first, at = 0; point < last; point++, at += 2) {
      const x0 = xy[at];
      const y0 = xy[at + 1];
      const x1 = xy[at + 2];
      const y1 = xy[at + 3];
      const high = y0 < y1 ? y0 : y1;
      const low = y0 < y1 ? y1 : y0;
      const slope = (x1 - x0) / (y1 - y0);
      const endRow = Math.min(low + margin + 1, this.#rows) | 0;
      for (let row = Math.max(high - margin, 0) | 0; row < endRow; row++) {
        const isFlat = low - high < 1e-9;
        const enters = isFlat ? x0 : x0 + (Math.max(high, row - margin) - y0) * slope;
        const leaves = isFlat ? x1 : x0 + (Math.min(low, row + 1 + margin) - y0) * slope;
        const left = Math.max(Math.min(enters, leaves) - margin, 0) | 0;
        if (left > lastColumn) continue;
        const right = Math.max(Math.min(Math.max(enters, leaves) + margin, lastColumn), 0) | 0;
        const winding = +(y1 > row + 0.5) - +(y0 > row + 0.5);
        this.#addSpan(row, left, right + 1, point, polyline, winding);
      }
    }
  }

  /** Finds the stretches. A fill has a spare cell after each row, for the carry of its last edge. */
  end(isFill: boolean): void {
    const { spans, stretches } = this;
    for (let at = 0; at < spans.length; at += SPAN_WORDS) this.#mark(at);
    for (let row = 0; row < this.#rows; row++) {
      this.#ofRow[row] = stretches.length;
      this.#findStretches(row);
      if (isFill && stretches.length > this.#ofRow[row]) this.cellCount++;
    }
    if (!isFill) return;
    const ints = stretches.ints;
    for (let at = 0; at < spans.length; at += SPAN_WORDS) {
      ints[this.#stretchOf(at) + STRETCH_WINDING] += spans.ints[at + SPAN_WINDING];
    }
    for (let at = STRETCH_WORDS; at < stretches.length; at += STRETCH_WORDS) {
      if (ints[at + STRETCH_ROW] !== ints[at - STRETCH_WORDS + STRETCH_ROW]) continue;
      ints[at + STRETCH_WINDING] += ints[at - STRETCH_WORDS + STRETCH_WINDING];
    }
  }

  /** The first cell of the span that starts at a word of `spans`. */
  cellOf(span: number): number {
    const at = this.#stretchOf(span);
    const { ints } = this.stretches;
    return ints[at + STRETCH_CELL] + this.spans.ints[span + SPAN_LEFT] - ints[at + STRETCH_LEFT];
  }

  #stretchOf(span: number): number {
    const left = this.spans.ints[span + SPAN_LEFT];
    let at = this.#ofRow[this.spans.ints[span + SPAN_ROW]];
    while (this.stretches.ints[at + STRETCH_RIGHT] <= left) at += STRETCH_WORDS;
    return at;
  }

  #addSpan(
    row: number,
    left: number,
    right: number,
    point: number,
    polyline: number,
    winding: number,
  ): void {
    let at = this.#ofRow[row];
    let spans = this.spans.ints;
    const continues =
      at >= 0 &&
      spans[at + SPAN_LAST] === point &&
      spans[at + SPAN_POLYLINE] === polyline &&
      point - spans[at + SPAN_FIRST] < MAX_SPAN_SEGMENTS;
    if (continues) {
      left = Math.min(left, spans[at + SPAN_LEFT]);
      right = Math.max(right, spans[at + SPAN_RIGHT]);
      winding += spans[at + SPAN_WINDING];
    } else {
      at = this.#ofRow[row] = this.spans.extend(SPAN_WORDS);
      spans = this.spans.ints;
      spans[at + SPAN_ROW] = row;
      spans[at + SPAN_FIRST] = point;
      spans[at + SPAN_POLYLINE] = polyline;
    }
    spans[at + SPAN_LEFT] = left;
    spans[at + SPAN_RIGHT] = right;
    spans[at + SPAN_LAST] = point + 1;
    spans[at + SPAN_WINDING] = winding;
  }

  #mark(span: number): void {
    const spans = this.spans.ints;
    const rowStart = spans[span + SPAN_ROW] * this.#wordsPerRow;
    const left = spans[span + SPAN_LEFT];
    const last = spans[span + SPAN_RIGHT] - 1;
    for (let word = left >> 5, bits = -1 << left; word <= last >> 5; word++, bits = -1) {
      this.#marks[rowStart + word] |= word === last >> 5 ? bits & (-1 >>> (31 - last)) : bits;
    }
  }

  #findStretches(row: number): void {
    const { stretches } = this;
    for (let word = 0, left = -1; word < this.#wordsPerRow; word++) {
      const marks = this.#marks[row * this.#wordsPerRow + word];
      // A bit wherever a tile differs from the one before it.
      for (let changes = marks ^ ((marks << 1) | +(left >= 0)); changes; changes &= changes - 1) {
        const column = word * 32 + 31 - Math.clz32(changes & -changes);
        if (left < 0) {
          left = column;
          continue;
        }
        const at = stretches.extend(STRETCH_WORDS);
        stretches.ints[at + STRETCH_ROW] = row;
        stretches.ints[at + STRETCH_LEFT] = left;
        stretches.ints[at + STRETCH_RIGHT] = column;
        stretches.ints[at + STRETCH_CELL] = this.cellCount;
        stretches.ints[at + STRETCH_WINDING] = 0;
        this.cellCount += column - left;
        left = -1;
      }
    }
  }
}
