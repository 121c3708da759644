import type { Box } from '../../graphics/index.js';
import { sortIntoBins, type TileGrid } from './bins.js';
import {
  cellsPerTile,
  CLIP,
  type Clip,
  CORNER,
  DRAW_WORDS,
  type DrawList,
  END_POLYLINE,
  FIRST_CELL,
  FIRST_POLYLINE,
  MAX_CELLS,
  RUN_LENGTH,
  setTiles,
  SIZE,
  STAGE,
  WORK_WORDS,
} from './draw-list.js';
import {
  BINS,
  CLIPPED_ROWS,
  FILL_ROWS,
  MASK_ROWS,
  NON_ZERO_EDGES,
  STAGES,
  STROKES,
  WINDING_ROWS,
} from './stages.js';
import { Words } from './words.js';

/** For each stage, the words of a job, and the threads that share it. */
const JOB_WORDS = [3, 3, 3, 5, 2, 3, 2, 2, 1];
const JOB_THREADS = [1, 1, 1, 1, 32, 1, 8, 8, 16];

/** A thread resolves as many of a fill's rows as have about this many cells. */
const CELLS_PER_THREAD = 32;

/** NO_CLIP in layout.wgsl. */
const NONE = -1;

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
    this.left = left >> 3;
    this.top = top >> 3;
    this.right = (right + 7) >> 3;
    this.bottom = (bottom + 7) >> 3;
    this.binColumns = (this.right - this.left + 3) >> 2;
    this.binRows = (this.bottom - this.top + 3) >> 2;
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
      jobs.start = this.table.length;
      jobs.count = stage === BINS ? this.binColumns * this.binRows : jobs.length / JOB_WORDS[stage];
      jobs.threads = jobs.count * JOB_THREADS[stage];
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
      const clipIndex = clip ? this.#addClip(clip) : NONE;
      this.draws.ints[index * DRAW_WORDS + CLIP] = clipIndex;
      if (clip) this.#addRowJobs(mask ? MASK_ROWS : CLIPPED_ROWS, index);
    }
  }

  /** Cuts a draw's box down to the area. Returns false, and leaves it no width, if it misses. */
  #giveCells(at: number, perTile: number): boolean {
    const draws = this.draws.ints;
    const left = Math.max(draws[at + CORNER], this.left);
    const top = Math.max(draws[at + CORNER + 1], this.top);
    const columns = Math.min(draws[at + CORNER] + draws[at + SIZE], this.right) - left;
    const rows = Math.min(draws[at + CORNER + 1] + draws[at + SIZE + 1], this.bottom) - top;
    const touches = columns > 0 && rows > 0;
    draws[at + CORNER] = left;
    draws[at + CORNER + 1] = top;
    draws[at + SIZE] = touches ? columns : 0;
    draws[at + SIZE + 1] = rows;
    draws[at + FIRST_CELL] = this.cellCount;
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
    const parent = clip.parent ? this.#addClip(clip.parent) : NONE;
    this.draws.ints[at + CLIP] = parent;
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
    const words = JOB_WORDS[stage];
    for (let i = work[at + FIRST_POLYLINE]; i < work[at + END_POLYLINE]; i += 2) {
      const start = polylines[i];
      const end = polylines[i + 1];
      // Even runs keep neighbouring threads equally busy.
      let count = ((end - start + longestRun - 1) / longestRun) | 0;
      let job = jobs.extend(count * words);
      const { ints } = jobs;
      for (let point = start; count > 0; count--, job += words) {
        ints[job] = index;
        ints[job + 1] = point;
        ints[job + 2] = point += ((end - point) / count) | 0;
        if (stage !== STROKES) continue;
        ints[job + 3] = start;
        ints[job + 4] = end;
      }
    }
  }

  #addFillJobs(at: number): void {
    const draws = this.draws.ints;
    const jobs = this.jobs[FILL_ROWS];
    const columns = draws[at + SIZE];
    const end = draws[at + FIRST_CELL] + columns * draws[at + SIZE + 1];
    const step = columns * (((CELLS_PER_THREAD / columns) | 0) + 1);
    for (let cell = draws[at + FIRST_CELL]; cell < end; cell += step) {
      const job = jobs.extend(3);
      jobs.ints[job] = cell;
      jobs.ints[job + 1] = Math.min(cell + step, end);
      jobs.ints[job + 2] = columns;
    }
  }

  #addRowJobs(stage: number, index: number): void {
    const rows = this.draws.ints[index * DRAW_WORDS + SIZE + 1];
    for (let row = 0; row < rows; row++) this.jobs[stage].pushPair(index, row);
  }
}
