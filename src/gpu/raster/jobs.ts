import { alignUp, BINDING_ALIGNMENT, Words } from '../words.js';
import { pair } from './draw-list.js';
import {
  BLOCK_CORNER,
  BLOCK_FIRST_CELL,
  BLOCK_SIZE,
  CLIP_JOB_BLOCK,
  CLIP_JOB_CLIP,
  CLIP_JOB_WORDS,
  FILL_JOB_COLUMNS,
  FILL_JOB_END_CELL,
  FILL_JOB_FIRST_CELL,
  FILL_JOB_WORDS,
  NON_ZERO_JOB_COUNT_SHIFT,
  SEGMENT_JOB_BLOCK,
  SEGMENT_JOB_DRAW,
  SEGMENT_JOB_FIRST,
  SEGMENT_JOB_LAST,
  STROKE_JOB_END,
  STROKE_JOB_START,
  WINDING_JOB_COUNT_SHIFT,
  WINDING_JOB_END_CELL,
  WINDING_JOB_FIRST_CELL,
  WINDING_JOB_WORDS,
} from './layout.js';
import { NON_ZERO_EDGES, STAGES, STROKES } from './stages.js';

/**
 * One dispatch covers about this many rows of samples at most. A driver resets a GPU that it cannot
 * interrupt for a second or two, and a weak one needs a tenth of a second for these.
 */
export const MAX_CROSSINGS = 2 ** 26;

/** The jobs of one stage. */
export class Jobs extends Words {
  readonly stage: number;
  readonly words: number;
  /** The words at which a new dispatch has to start. */
  readonly breaks: number[] = [];
  /** What the segment jobs that are added next have in common. */
  draw = 0;
  countShift = 0;
  polylineStart = 0;
  polylineEnd = 0;
  #crossings = 0;

  constructor(stage: number) {
    super();
    this.stage = stage;
    this.words = STAGES[stage].words;
  }

  clear(): void {
    this.length = this.#crossings = 0;
    if (this.breaks.length > 0) this.breaks.length = 0;
  }

  /** Adds a run of segments. `corner` and `size` are pairs. */
  addRun(first: number, last: number, corner: number, size: number, firstCell: number): void {
    const at = this.extend(this.words);
    const { ints } = this;
    ints[at + SEGMENT_JOB_DRAW] = this.draw;
    ints[at + SEGMENT_JOB_FIRST] = first;
    ints[at + SEGMENT_JOB_LAST] = last;
    writeBlock(ints, at + SEGMENT_JOB_BLOCK, corner, size, firstCell);
    if (this.stage === NON_ZERO_EDGES) ints[at + NON_ZERO_JOB_COUNT_SHIFT] = this.countShift;
    if (this.stage !== STROKES) return;
    ints[at + STROKE_JOB_START] = this.polylineStart;
    ints[at + STROKE_JOB_END] = this.polylineEnd;
  }

  /** Says that the jobs from the word `start` on cross so many rows of samples between them. */
  charge(start: number, crossings: number): void {
    for (this.#crossings += crossings; this.#crossings > MAX_CROSSINGS;) {
      this.#crossings -= MAX_CROSSINGS;
      const word = this.length - ((this.length - start) * this.#crossings) / crossings;
      const next = alignUp(word, this.words * BINDING_ALIGNMENT);
      if (next !== this.breaks.at(-1)) this.breaks.push(next);
    }
  }

  addFillRows(firstCell: number, endCell: number, columns: number): void {
    const at = this.extend(FILL_JOB_WORDS);
    this.ints[at + FILL_JOB_FIRST_CELL] = firstCell;
    this.ints[at + FILL_JOB_END_CELL] = endCell;
    this.ints[at + FILL_JOB_COLUMNS] = columns;
  }

  addWindingRow(firstCell: number, endCell: number, countShift: number): void {
    const at = this.extend(WINDING_JOB_WORDS);
    this.ints[at + WINDING_JOB_FIRST_CELL] = firstCell;
    this.ints[at + WINDING_JOB_END_CELL] = endCell;
    this.ints[at + WINDING_JOB_COUNT_SHIFT] = countShift;
  }

  addClipRow(x: number, y: number, columns: number, firstCell: number, clip: number): void {
    const at = this.extend(CLIP_JOB_WORDS);
    writeBlock(this.ints, at + CLIP_JOB_BLOCK, pair(x, y), pair(columns, 1), firstCell);
    this.ints[at + CLIP_JOB_CLIP] = clip;
  }
}

export function writeBlock(
  ints: Int32Array,
  at: number,
  corner: number,
  size: number,
  firstCell: number,
): void {
  ints[at + BLOCK_CORNER] = corner;
  ints[at + BLOCK_SIZE] = size;
  ints[at + BLOCK_FIRST_CELL] = firstCell;
}
