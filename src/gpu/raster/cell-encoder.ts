import { type Points, withRoom } from '../../graphics/index.js';
import { Bins } from './bins.js';
import {
  END_POLYLINE,
  FIRST_POLYLINE,
  LENGTH,
  MAX_CELLS,
  NON_ZERO_WEIGHT,
  pair,
  REACH,
  RUN_LENGTH,
  SEGMENT_COUNT,
} from './draw-list.js';
import { Jobs } from './jobs.js';
import {
  DRAW_MATRIX,
  DRAW_WORDS,
  LINK_FULL,
  NO_CLIP,
  POINT_WORDS,
  POINT_X,
  POINT_Y,
  TILE_PIXELS,
  TILE_SAMPLES,
} from './layout.js';
import type { PlacedDraw } from './placed-draw.js';
import * as Sparse from './sparse-tiles.js';
import {
  BINS,
  CLIPPED_ROWS,
  FILL_ROWS,
  MASK_ROWS,
  NON_ZERO_EDGES,
  STAGES,
  WINDING_ROWS,
} from './stages.js';

/** Cells inside fills, which have no samples: 32 MiB of them. */
const MAX_INNER_CELLS = 2 ** 21;
/** No stage's jobs, and no chain of entries, may outgrow a binding. */
const MAX_TABLE_WORDS = 2 ** 24;

/** A thread resolves as many of a fill's rows as have about this many cells. */
const CELLS_PER_THREAD = 32;
/** A long segment is split among threads at this many rows of tiles. */
const ROWS_PER_THREAD = 4;

/** Finding a segment's tiles costs the CPU about what this many cells cost the GPU. */
const CELLS_PER_SEGMENT = 8;
const MIN_SPARSE_TILES = 64;
/** In pixels. It covers the rounding of points, and half the distance between samples. */
const SPARSE_MARGIN = 0.25;

/** Whether a draw's box is much larger than its ink, and its segments are few enough to trace. */
export function isSparse({ list, at, columns, rows }: PlacedDraw): boolean {
  const tiles = columns * rows;
  if (tiles < MIN_SPARSE_TILES) return false;
  const { ints, floats } = list.work;
  const width = 1 + floats[at + REACH] / TILE_PIXELS;
  const ink = (floats[at + LENGTH] / TILE_PIXELS) * width;
  return tiles > 2 * ink + CELLS_PER_SEGMENT * ints[at + SEGMENT_COUNT];
}

/**
 * Gives fills and strokes their cells, the jobs that cover and resolve those, and their entries in
 * the bins. A dense one has a cell for each tile of its box, and a sparse one for each that it crosses.
 */
export class CellEncoder {
  readonly jobs = STAGES.map((_, stage) => new Jobs(stage));
  readonly bins = new Bins(this.jobs[BINS]);
  /** Cells with samples; those of them that have winding counts too; and cells with neither. */
  count = 0;
  countedCount = 0;
  innerCount = 0;

  readonly #points: Points;
  readonly #sparse = new Sparse.SparseTiles();
  #xy = new Float64Array(0);

  constructor(points: Points) {
    this.#points = points;
  }

  clear(): void {
    this.count = this.countedCount = this.innerCount = 0;
    for (const jobs of this.jobs) jobs.clear();
    this.bins.clear();
  }

  /** Whether one batch can have all that has been added. */
  fits(): boolean {
    return (
      this.count + (NON_ZERO_WEIGHT - 1) * this.countedCount <= MAX_CELLS &&
      this.innerCount <= MAX_INNER_CELLS &&
      this.bins.entries.length <= MAX_TABLE_WORDS
    );
  }

  /** Adds a draw's fill or stroke. `flags` are for its links; with null, it is not entered in the bins. */
  add(draw: PlacedDraw, stage: number, sparse: boolean, flags: number | null): void {
    const { left, top, columns, rows } = draw;
    const jobs = this.jobs[stage];
    const start = jobs.length;
    jobs.draw = draw.batchIndex;
    jobs.countShift = this.countedCount - this.count;
    let cells = columns * rows;
    // A clip could cut the inside of a fill, which would then need samples.
    if (sparse && flags !== null && (draw.clip === NO_CLIP || stage > NON_ZERO_EDGES)) {
      cells = this.#addSparse(draw, jobs, flags);
    } else {
      this.#addDenseRuns(draw, jobs);
      this.#addDenseRows(draw, jobs);
      if (flags !== null) this.bins.add(left, top, columns, rows, this.count | flags, columns);
    }
    this.count += cells;
    if (stage === NON_ZERO_EDGES) this.countedCount += cells;
    jobs.charge(start, draw.crossings());
  }

  #addDenseRuns(draw: PlacedDraw, jobs: Jobs): void {
    const { list, at } = draw;
    const work = list.work.ints;
    const polylines = list.polylines.ints;
    const longestRun = work[at + RUN_LENGTH];
    const corner = pair(draw.left, draw.top);
    const size = pair(draw.columns, draw.rows);
    const splits = longestRun === 1 && draw.rows > 2 * ROWS_PER_THREAD;
    for (let i = work[at + FIRST_POLYLINE]; i < work[at + END_POLYLINE]; i += 2) {
      const start = (jobs.polylineStart = polylines[i]);
      const end = (jobs.polylineEnd = polylines[i + 1]);
      if (splits) {
        this.#splitSegments(draw, jobs, start, end);
        continue;
      }
      // Even runs keep neighbouring threads equally busy.
      let count = ((end - start + longestRun - 1) / longestRun) | 0;
      for (let point = start; count > 0; count--) {
        jobs.addRun(point, (point += ((end - point) / count) | 0), corner, size, this.count);
      }
    }
  }

  /** Gives each long segment of a dense draw a job for every few rows that it crosses. */
  #splitSegments(draw: PlacedDraw, jobs: Jobs, start: number, end: number): void {
    const xy = this.#toTiles(draw, start, end);
    const margin = marginOf(draw);
    const { left, top, columns, rows } = draw;
    // A path of very many long segments has threads enough, and has to fit in a buffer.
    const step = jobs.length < MAX_TABLE_WORDS / 16 ? ROWS_PER_THREAD : rows;
    for (let point = start, at = 1; point < end; point++, at += 2) {
      const endRow = Math.min(Math.max(xy[at], xy[at + 2]) + margin + 1, rows) | 0;
      let row = Math.max(Math.min(xy[at], xy[at + 2]) - margin, 0) | 0;
      for (; row < endRow; row += step) {
        const size = pair(columns, Math.min(step, endRow - row));
        jobs.addRun(point, point + 1, pair(left, top + row), size, this.count + row * columns);
      }
    }
  }

  /** The jobs that resolve and clip a dense draw. */
  #addDenseRows(draw: PlacedDraw, { stage, countShift }: Jobs): void {
    const { left, top, columns, rows, clip } = draw;
    const first = this.count;
    const end = first + columns * rows;
    if (stage <= NON_ZERO_EDGES) {
      const step = columns * (((CELLS_PER_THREAD / columns) | 0) + 1);
      for (let cell = first; cell < end; cell += step) {
        this.jobs[FILL_ROWS].addFillRows(cell, Math.min(cell + step, end), columns);
      }
    }
    if (stage !== NON_ZERO_EDGES && clip === NO_CLIP) return;
    const clipJobs = this.jobs[draw.isMask ? MASK_ROWS : CLIPPED_ROWS];
    for (let row = top, cell = first; cell < end; row++, cell += columns) {
      if (clip !== NO_CLIP) clipJobs.addClipRow(left, row, columns, cell, clip);
      if (stage !== NON_ZERO_EDGES) continue;
      this.jobs[WINDING_ROWS].addWindingRow(cell, cell + columns, countShift);
    }
  }

  /** Returns how many cells it took. */
  #addSparse(draw: PlacedDraw, jobs: Jobs, flags: number): number {
    const { list, at, left, top, clip } = draw;
    const work = list.work.ints;
    const polylines = list.polylines.ints;
    const sparse = this.#sparse;
    const isFill = jobs.stage <= NON_ZERO_EDGES;
    sparse.begin(draw.columns, draw.rows, marginOf(draw));
    for (let i = work[at + FIRST_POLYLINE]; i < work[at + END_POLYLINE]; i += 2) {
      const xy = this.#toTiles(draw, polylines[i], polylines[i + 1]);
      sparse.addPolyline(xy, polylines[i], polylines[i + 1], i);
    }
    sparse.end(isFill);

    const spans = sparse.spans.ints;
    for (let span = 0; span < sparse.spans.length; span += Sparse.SPAN_WORDS) {
      const column = spans[span + Sparse.SPAN_LEFT];
      jobs.polylineStart = polylines[spans[span + Sparse.SPAN_POLYLINE]];
      jobs.polylineEnd = polylines[spans[span + Sparse.SPAN_POLYLINE] + 1];
      jobs.addRun(
        spans[span + Sparse.SPAN_FIRST],
        spans[span + Sparse.SPAN_LAST],
        pair(left + column, top + spans[span + Sparse.SPAN_ROW]),
        // A fill's carry goes to the row's next cell, however far off its tile is.
        pair(spans[span + Sparse.SPAN_RIGHT] - column + +isFill, 1),
        this.count + sparse.cellOf(span),
      );
    }
    if (isFill) this.#addSparseRows(draw, jobs, flags);

    const stretches = sparse.stretches.ints;
    for (let next = 0; next < sparse.stretches.length; next += Sparse.STRETCH_WORDS) {
      const x = left + stretches[next + Sparse.STRETCH_LEFT];
      const y = top + stretches[next + Sparse.STRETCH_ROW];
      const columns = left + stretches[next + Sparse.STRETCH_RIGHT] - x;
      const cell = this.count + stretches[next + Sparse.STRETCH_CELL];
      this.bins.add(x, y, columns, 1, cell | flags, 0);
      if (clip !== NO_CLIP) this.jobs[CLIPPED_ROWS].addClipRow(x, y, columns, cell, clip);
    }
    return sparse.cellCount;
  }

  /** Resolves each row of a sparse fill, and enters the tiles that it fills between its stretches. */
  #addSparseRows(draw: PlacedDraw, { stage, countShift }: Jobs, flags: number): void {
    const { ints, length } = this.#sparse.stretches;
    const { left, top, columns, rows } = draw;
    const insideBits = stage === NON_ZERO_EDGES ? -1 : 1;
    const inner = this.innerCount | flags | LINK_FULL;
    for (let at = 0, first = this.count; at < length; at += Sparse.STRETCH_WORDS) {
      const next = at + Sparse.STRETCH_WORDS;
      const row = ints[at + Sparse.STRETCH_ROW];
      const right = ints[at + Sparse.STRETCH_RIGHT];
      const endsRow = next === length || ints[next + Sparse.STRETCH_ROW] !== row;
      const gap = (endsRow ? columns : ints[next + Sparse.STRETCH_LEFT]) - right;
      if (gap > 0 && ints[at + Sparse.STRETCH_WINDING] & insideBits) {
        this.bins.add(left + right, top + row, gap, 1, inner + row * columns + right, columns);
      }
      if (!endsRow) continue;
      const width = right - ints[at + Sparse.STRETCH_LEFT];
      const end = this.count + ints[at + Sparse.STRETCH_CELL] + width + 1;
      this.jobs[FILL_ROWS].addFillRows(first, end, end - first);
      if (stage === NON_ZERO_EDGES) this.jobs[WINDING_ROWS].addWindingRow(first, end, countShift);
      first = end;
    }
    this.innerCount += columns * rows;
  }

  /** The x and y of a polyline's points, in tiles from the corner of the draw. */
  #toTiles({ list, index, left, top }: PlacedDraw, first: number, last: number): Float64Array {
    const xy = (this.#xy = withRoom(this.#xy, 2 * (last - first + 1)));
    const points = this.#points.floats;
    const m = list.draws.floats;
    const at = index * DRAW_WORDS + DRAW_MATRIX;
    for (let point = first, i = 0; point <= last; point++) {
      const x = points[point * POINT_WORDS + POINT_X];
      const y = points[point * POINT_WORDS + POINT_Y];
      xy[i++] = (m[at] * x + m[at + 2] * y + m[at + 4]) / TILE_SAMPLES - left;
      xy[i++] = (m[at + 1] * x + m[at + 3] * y + m[at + 5]) / TILE_SAMPLES - top;
    }
    return xy;
  }
}

/** How far from its segments a draw may touch a sample, in tiles. */
function marginOf({ list, at }: PlacedDraw): number {
  return (list.work.floats[at + REACH] + SPARSE_MARGIN) / TILE_PIXELS;
}
