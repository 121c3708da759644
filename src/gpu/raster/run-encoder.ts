import type { Box, Outline } from '../../graphics/index.js';
import { cellsPerTile, type Clip, type Draw, type DrawList, MAX_CELLS } from './draw-list.js';
import { NO_CLIP } from './layout.js';
import { type Stage, STAGES } from './stages.js';
import { Words } from './words.js';

const DRAW_WORDS = 16;
/** Where a `Draw` of layout.wgsl has its box and its first cell. */
const CORNER = 8;
const SIZE = 10;
const FIRST_CELL = 12;

const BIN_ENTRY_WORDS = 3;

/** The words of each stage's job, and the threads that share it. */
const JOB_SHAPES: Record<Stage, [words: number, threads: number]> = {
  evenOddEdges: [3, 1],
  nonZeroEdges: [3, 1],
  thinStrokes: [3, 1],
  strokes: [5, 1],
  windingRows: [2, 32],
  fillRows: [2, 1],
  maskRows: [2, 8],
  clippedRows: [2, 8],
  bins: [1, 16],
};

/** A stage's part of the table. */
export class Jobs extends Words {
  start = 0;
  count = 0;
  threads = 0;
}

/**
 * Lays out one run of the rasteriser: the draws of a list that touch an area. Every size that the
 * GPU needs is known from this, so no buffer can overflow.
 */
export class RunEncoder {
  readonly draws = new Words();
  /** The jobs of all stages, then the entries of the bins. */
  readonly table = new Words();
  readonly jobs = Object.fromEntries(STAGES.map((stage) => [stage, new Jobs()])) as Record<
    Stage,
    Jobs
  >;
  cellCount = 0;
  /** The area, in tiles and in bins. */
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  binColumns = 0;
  binRows = 0;

  /** The draws that are painted, as opposed to clips and their parts. */
  readonly #painted = new Words();
  #run = 0;

  /** Returns false if the area needs more cells than a run can have. */
  encode(list: DrawList, area: Box): boolean {
    this.#begin(area);
    for (let i = 0; i < list.count; i++) {
      const draw = list.draws[i];
      const index = this.#addDraw(draw, draw.clip, 'clippedRows');
      if (this.cellCount > MAX_CELLS) return false;
      if (index < 0) continue;
      const at = this.#painted.extend(1);
      this.#painted.ints[at] = index;
    }
    this.#finishTable();
    return true;
  }

  #begin({ left, top, right, bottom }: Box): void {
    this.left = left >> 3;
    this.top = top >> 3;
    this.right = (right + 7) >> 3;
    this.bottom = (bottom + 7) >> 3;
    this.binColumns = (this.right - this.left + 3) >> 2;
    this.binRows = (this.bottom - this.top + 3) >> 2;
    this.draws.length = this.table.length = this.#painted.length = this.cellCount = 0;
    for (const stage of STAGES) this.jobs[stage].length = 0;
    this.#run++;
  }

  /** Appends a record with its cells, and returns where it starts; -1 if it is out of the area. */
  #addGrid(left: number, top: number, right: number, bottom: number, weight: number): number {
    const x = Math.max(left, this.left);
    const y = Math.max(top, this.top);
    const columns = Math.min(right, this.right) - x;
    const rows = Math.min(bottom, this.bottom) - y;
    if (columns <= 0 || rows <= 0) return -1;
    const at = this.draws.extend(DRAW_WORDS);
    const { ints } = this.draws;
    ints[at + CORNER] = x;
    ints[at + CORNER + 1] = y;
    ints[at + SIZE] = columns;
    ints[at + SIZE + 1] = rows;
    ints[at + FIRST_CELL] = this.cellCount;
    this.cellCount += columns * rows * weight;
    return at;
  }

  /** Returns the draw's index, or -1. `clipStage` says what it has to do with `clip`. */
  #addDraw(draw: Draw, clip: Clip | null, clipStage: 'maskRows' | 'clippedRows'): number {
    const { stage, matrix } = draw;
    const at = this.#addGrid(draw.left, draw.top, draw.right, draw.bottom, cellsPerTile(stage));
    if (at < 0) return -1;
    const clipIndex = clip ? this.#addClip(clip) : NO_CLIP | 0;
    const { ints, floats } = this.draws;
    floats[at] = matrix.a * 4;
    floats[at + 1] = matrix.b * 4;
    floats[at + 2] = matrix.c * 4;
    floats[at + 3] = matrix.d * 4;
    floats[at + 4] = matrix.tx * 4;
    floats[at + 5] = matrix.ty * 4;
    floats[at + 6] = draw.width * 2;
    floats[at + 7] = draw.miterLimit;
    ints[at + 13] = draw.flags;
    ints[at + 14] = draw.paint;
    ints[at + 15] = clipIndex;

    const index = at / DRAW_WORDS;
    const columns = ints[at + SIZE];
    const rows = ints[at + SIZE + 1];
    this.#addSegmentJobs(draw, index);
    if (stage === 'nonZeroEdges') this.#addRowJobs('windingRows', index, rows);
    if (stage === 'nonZeroEdges' || stage === 'evenOddEdges') {
      for (let row = 0, cell = ints[at + FIRST_CELL]; row < rows; row++, cell += columns) {
        this.jobs.fillRows.pushPair(cell, cell + columns);
      }
    }
    if (clip) this.#addRowJobs(clipStage, index, rows);
    return index;
  }

  /** Its box holds that of every draw which refers to it, so it is in the area. */
  #addClip(clip: Clip): number {
    if (clip.run === this.#run) return clip.index;
    const { left, top, right, bottom } = clip.box;
    const at = this.#addGrid(left >> 3, top >> 3, (right + 7) >> 3, (bottom + 7) >> 3, 1);
    clip.run = this.#run;
    clip.index = at / DRAW_WORDS;
    const parent = clip.parent ? this.#addClip(clip.parent) : NO_CLIP;
    this.draws.ints[at + 15] = parent;
    for (let i = 0; i < clip.fills.count; i++) this.#addDraw(clip.fills.draws[i], clip, 'maskRows');
    return clip.index;
  }

  #addSegmentJobs(draw: Draw, index: number): void {
    const { contours, firstPoint } = draw.outline as Outline;
    const jobs = this.jobs[draw.stage];
    const words = draw.stage === 'strokes' ? 5 : 3;
    for (let contour = draw.firstContour; contour < draw.endContour; contour += 2) {
      const start = firstPoint + contours[contour];
      const end = firstPoint + contours[contour + 1];
      // Even runs keep neighbouring threads equally busy.
      const count = Math.ceil((end - start) / draw.run);
      const run = Math.ceil((end - start) / count);
      for (let first = start; first < end; first += run) {
        const at = jobs.extend(words);
        const { ints } = jobs;
        ints[at] = index;
        ints[at + 1] = first;
        ints[at + 2] = Math.min(first + run, end);
        if (words === 3) continue;
        ints[at + 3] = start;
        ints[at + 4] = end;
      }
    }
  }

  #addRowJobs(stage: Stage, index: number, rows: number): void {
    for (let row = 0; row < rows; row++) this.jobs[stage].pushPair(index, row);
  }

  #finishTable(): void {
    for (const stage of STAGES) {
      const jobs = this.jobs[stage];
      const [words, threads] = JOB_SHAPES[stage];
      jobs.start = this.table.length;
      jobs.count = stage === 'bins' ? this.binColumns * this.binRows : jobs.length / words;
      jobs.threads = jobs.count * threads;
      this.table.append(jobs);
    }
    this.#sortIntoBins();
  }

  /** A counting sort. Each bin fills from its end, which leaves it front to back; see list.wgsl. */
  #sortIntoBins(): void {
    const { table } = this;
    const binCount = this.binColumns * this.binRows;
    const offsets = table.extend(binCount + 1);
    table.ints.fill(0, offsets, table.length);
    this.#visitBins(offsets, false);
    let end = table.length;
    for (let bin = offsets; bin < table.length; bin++) {
      table.ints[bin] = end += table.ints[bin] * BIN_ENTRY_WORDS;
    }
    // The shader reads one word past an empty bin.
    table.extend(end + 1 - table.length);
    this.#visitBins(offsets, true);
  }

  #visitBins(offsets: number, write: boolean): void {
    const table = this.table.ints;
    const draws = this.draws.ints;
    const { binColumns } = this;
    for (let i = 0; i < this.#painted.length; i++) {
      const index = this.#painted.ints[i];
      const at = index * DRAW_WORDS;
      const left = draws[at + CORNER] - this.left;
      const top = draws[at + CORNER + 1] - this.top;
      const columns = draws[at + SIZE];
      const right = left + columns;
      const bottom = top + draws[at + SIZE + 1];
      for (let y = top & ~3; y < bottom; y += 4) {
        const rowBits = bitsBetween((top - y) * 4, (bottom - y) * 4, 16) & 0x1111;
        for (let x = left & ~3; x < right; x += 4) {
          const bin = offsets + (y >> 2) * binColumns + (x >> 2);
          if (!write) {
            table[bin]++;
            continue;
          }
          const entry = (table[bin] -= BIN_ENTRY_WORDS);
          table[entry] = (rowBits * bitsBetween(left - x, right - x, 4)) | (columns << 16);
          table[entry + 1] = draws[at + FIRST_CELL] + (y - top) * columns + (x - left);
          table[entry + 2] = index;
        }
      }
    }
  }
}

/** The bits from `start` up to `end`, of those from 0 up to `limit`. */
function bitsBetween(start: number, end: number, limit: number): number {
  return (1 << (end < limit ? end : limit)) - (1 << (start > 0 ? start : 0));
}
