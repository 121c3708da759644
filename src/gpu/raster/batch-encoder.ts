import type { Box } from '../../graphics/index.js';
import { sortIntoBins, type TileGrid } from './bins.js';
import {
  cellsPerTile,
  type Clip,
  type DrawList,
  END_POLYLINE,
  FIRST_POLYLINE,
  MAX_CELLS,
  RUN_LENGTH,
  setTiles,
  STAGE,
  WORK_WORDS,
  tileAt,
  tileAfter,
} from './draw-list.js';
import {
  BINS,
  BIN_ENTRY_WORDS,
  BIN_SHIFT,
  BIN_TILES,
  CLIPPED_ROWS,
  DRAW_CLIP,
  DRAW_CORNER,
  DRAW_FIRST_CELL,
  DRAW_SIZE,
  DRAW_WORDS,
  FILL_JOB_COLUMNS,
  FILL_JOB_END_CELL,
  FILL_JOB_FIRST_CELL,
  FILL_JOB_WORDS,
  FILL_ROWS,
  MASK_ROWS,
  NON_ZERO_EDGES,
  NO_CLIP,
  ROW_JOB_DRAW,
  ROW_JOB_ROW,
  ROW_JOB_WORDS,
  SEGMENT_JOB_DRAW,
  SEGMENT_JOB_FIRST,
  SEGMENT_JOB_LAST,
  SEGMENT_JOB_WORDS,
  STROKES,
  STROKE_JOB_END,
  STROKE_JOB_START,
  STROKE_JOB_WORDS,
  THREADS_PER_ROW,
  TILES_PER_BIN,
  TILE_SAMPLES,
  WINDING_ROWS,
} from './layout.js';
import { STAGES } from './stages.js';
import { type Stage } from './stages.js';
import { Words } from '../words.js';

/** For each stage, the words of a job, and the threads that share it. */
const JOB_SHAPES: Record<Stage, readonly [words: number, threads: number]> = {
  evenOddEdges: [SEGMENT_JOB_WORDS, 1],
  nonZeroEdges: [SEGMENT_JOB_WORDS, 1],
  thinStrokes: [SEGMENT_JOB_WORDS, 1],
  strokes: [STROKE_JOB_WORDS, 1],
  windingRows: [ROW_JOB_WORDS, TILE_SAMPLES],
  fillRows: [FILL_JOB_WORDS, 1],
  maskRows: [ROW_JOB_WORDS, THREADS_PER_ROW],
  clippedRows: [ROW_JOB_WORDS, THREADS_PER_ROW],
  bins: [BIN_ENTRY_WORDS, TILES_PER_BIN],
};

/** A thread resolves as many of a fill's rows as have about this many cells. */
const CELLS_PER_THREAD = 32;

/** A stage's part of the table. */
export class Jobs extends Words {
  start = 0;
  count = 0;
  threads = 0;
}

/**
 * Lays out one batch: the draws of a list that touch an area. Every size that the
 * GPU needs is known from this, so no buffer can overflow.
 */
export class BatchEncoder implements TileGrid {
  /** The list's draws, cut down to the area, then the clips and their fills. */
  draws = new Words();
  /** The jobs of all stages, then the entries of the bins. */
  readonly table = new Words();
  readonly jobs = STAGES.map(() => new Jobs());
  cellCount = 0;
  /** The area, in tiles and in bins. */
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  binColumns = 0;
  binRows = 0;
  readonly #copy = this.draws;
  #batchId = 0;

  /** Returns false if the area needs more cells than a batch can have. */
  encode(list: DrawList, area: Box): boolean {
    const { left, top, right, bottom } = area;
    this.left = tileAt(left);
    this.top = tileAt(top);
    this.right = tileAfter(right);
    this.bottom = tileAfter(bottom);
    this.binColumns = (this.right - this.left + BIN_TILES - 1) >> BIN_SHIFT;
    this.binRows = (this.bottom - this.top + BIN_TILES - 1) >> BIN_SHIFT;
    this.table.length = this.cellCount = 0;
    for (const jobs of this.jobs) jobs.length = 0;
    this.#batchId++;

    // Draws that need no cutting are completed where they are.
    list.draws.length = list.count * DRAW_WORDS;
    this.#copy.length = 0;
    this.draws = area.encloses(list.box) ? list.draws : this.#copy;
    if (this.draws !== list.draws) this.draws.append(list.draws);
    this.#addList(list, 0, null);
    if (this.cellCount > MAX_CELLS) return false;
    this.jobs.forEach((jobs, stage) => {
      const [words, threads] = JOB_SHAPES[STAGES[stage]];
      jobs.start = Math.ceil(this.table.length / words);
      jobs.count = stage === BINS ? this.binColumns * this.binRows : jobs.length / words;
      jobs.threads = jobs.count * threads;
      this.table.extend(jobs.start * words - this.table.length);
      this.table.append(jobs);
    });
    this.jobs[BINS].start = sortIntoBins(this.draws.ints, list.count, this, this.table);
    return true;
  }

  /** Completes the draws from `first`, which are painted or, given `mask`, make up that clip. */
  #addList(list: DrawList, first: number, mask: Clip | null): void {
    const work = list.work.ints;
    for (let i = 0; i < list.count && this.cellCount <= MAX_CELLS; i++) {
      const index = first + i;
      const stage = work[i * WORK_WORDS + STAGE];
      if (!this.#giveCells(index * DRAW_WORDS, cellsPerTile(stage))) continue;
      this.#addSegmentJobs(list, i * WORK_WORDS, index);
      if (stage === NON_ZERO_EDGES) this.#addRowJobs(WINDING_ROWS, index);
      if (stage <= NON_ZERO_EDGES) this.#addFillJobs(index * DRAW_WORDS);

      const clip = mask ?? list.clips[i];
      const clipIndex = clip ? this.#addClip(clip) : NO_CLIP;
      this.draws.ints[index * DRAW_WORDS + DRAW_CLIP] = clipIndex;
      if (clip) this.#addRowJobs(mask ? MASK_ROWS : CLIPPED_ROWS, index);
    }
  }

  /** Cuts a draw's box down to the area. Returns false, and leaves it no width, if it misses. */
  #giveCells(at: number, perTile: number): boolean {
    const draws = this.draws.ints;
    const left = Math.max(draws[at + DRAW_CORNER], this.left);
    const top = Math.max(draws[at + DRAW_CORNER + 1], this.top);
    const columns = Math.min(draws[at + DRAW_CORNER] + draws[at + DRAW_SIZE], this.right) - left;
    const rows =
      Math.min(draws[at + DRAW_CORNER + 1] + draws[at + DRAW_SIZE + 1], this.bottom) - top;
    const touches = columns > 0 && rows > 0;
    draws[at + DRAW_CORNER] = left;
    draws[at + DRAW_CORNER + 1] = top;
    draws[at + DRAW_SIZE] = touches ? columns : 0;
    draws[at + DRAW_SIZE + 1] = rows;
    draws[at + DRAW_FIRST_CELL] = this.cellCount;
    if (touches) this.cellCount += columns * rows * perTile;
    return touches;
  }

  /** Returns its index. Its box holds that of every draw which refers to it. */
  #addClip(clip: Clip): number {
    if (clip.batchId === this.#batchId) return clip.index;
    const at = this.draws.extend(DRAW_WORDS);
    setTiles(this.draws.ints, at, clip.box);
    this.#giveCells(at, 1);
    clip.batchId = this.#batchId;
    clip.index = at / DRAW_WORDS;
    const parent = clip.parent ? this.#addClip(clip.parent) : NO_CLIP;
    this.draws.ints[at + DRAW_CLIP] = parent;
    const first = this.draws.length / DRAW_WORDS;
    this.draws.append(clip.fills.draws);
    this.#addList(clip.fills, first, clip);
    return clip.index;
  }

  #addSegmentJobs(list: DrawList, at: number, index: number): void {
    const work = list.work.ints;
    const polylines = list.polylines.ints;
    const stage = work[at + STAGE];
    const longestRun = work[at + RUN_LENGTH];
    const jobs = this.jobs[stage];
    const words = stage === STROKES ? STROKE_JOB_WORDS : SEGMENT_JOB_WORDS;
    for (let i = work[at + FIRST_POLYLINE]; i < work[at + END_POLYLINE]; i += 2) {
      const start = polylines[i];
      const end = polylines[i + 1];
      // Even runs keep neighbouring threads equally busy.
      let count = ((end - start + longestRun - 1) / longestRun) | 0;
      let job = jobs.extend(count * words);
      const { ints } = jobs;
      for (let point = start; count > 0; count--, job += words) {
        ints[job + SEGMENT_JOB_DRAW] = index;
        ints[job + SEGMENT_JOB_FIRST] = point;
        ints[job + SEGMENT_JOB_LAST] = point += ((end - point) / count) | 0;
        if (stage !== STROKES) continue;
        ints[job + STROKE_JOB_START] = start;
        ints[job + STROKE_JOB_END] = end;
      }
    }
  }

  #addFillJobs(at: number): void {
    const draws = this.draws.ints;
    const jobs = this.jobs[FILL_ROWS];
    const columns = draws[at + DRAW_SIZE];
    const end = draws[at + DRAW_FIRST_CELL] + columns * draws[at + DRAW_SIZE + 1];
    const step = columns * (((CELLS_PER_THREAD / columns) | 0) + 1);
    for (let cell = draws[at + DRAW_FIRST_CELL]; cell < end; cell += step) {
      const job = jobs.extend(FILL_JOB_WORDS);
      jobs.ints[job + FILL_JOB_FIRST_CELL] = cell;
      jobs.ints[job + FILL_JOB_END_CELL] = Math.min(cell + step, end);
      jobs.ints[job + FILL_JOB_COLUMNS] = columns;
    }
  }

  #addRowJobs(stage: number, index: number): void {
    const rows = this.draws.ints[index * DRAW_WORDS + DRAW_SIZE + 1];
    const jobs = this.jobs[stage];
    for (let row = 0; row < rows; row++) {
      const job = jobs.extend(ROW_JOB_WORDS);
      jobs.ints[job + ROW_JOB_DRAW] = index;
      jobs.ints[job + ROW_JOB_ROW] = row;
    }
  }
}
