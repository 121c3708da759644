import { Words } from '../words.js';
import type { Bins } from './bins.js';
import {
  END_POLYLINE,
  FIRST_POLYLINE,
  pair,
  RUN_LENGTH,
  SEGMENT_COUNT,
  STAGE,
} from './draw-list.js';
import { MAX_CROSSINGS } from './jobs.js';
import {
  BIN_ENTRY_WORDS,
  BIN_SHIFT,
  BIN_WORDS,
  CROWD_COLUMNS,
  CROWD_CORNER,
  CROWD_FIRST_BIN,
  CROWD_ROWS,
  CROWD_WORDS,
  INSTANCE_CORNER,
  INSTANCE_DRAW,
  INSTANCE_FILL,
  INSTANCE_FIRST,
  INSTANCE_FIRST_ENTRY,
  INSTANCE_LAST,
  INSTANCE_LATER_ENTRY,
  INSTANCE_LAYER,
  INSTANCE_RUN_COUNT,
  INSTANCE_SIZE,
  INSTANCE_STROKE,
  INSTANCE_WORDS,
  NO_CLIP,
  NO_PART,
  PART_FIRST_JOB,
  PART_LINK,
  PART_PAINT,
} from './layout.js';
import type { PlacedDraw, TileBox } from './placed-draw.js';
import { EVEN_ODD_EDGES, THIN_STROKES } from './stages.js';

/** One thread writes all the jobs of an instance, and another resolves all its cells. */
const MAX_SEGMENTS = 256;
const MAX_TILES_ACROSS = 12;
const MAX_JOBS = 2 ** 21;

/** The draws of one picture that the GPU is to bin, and how much it will write for them. */
export class Instances extends Words {
  /** The `Crowd` of instances.wgsl. */
  readonly crowd = new Int32Array(CROWD_WORDS);
  entryCount = 0;
  fillJobCount = 0;
  strokeJobCount = 0;
  readonly #bins: Bins;
  #left = 0;
  #top = 0;
  #crossings = 0;

  constructor(bins: Bins) {
    super();
    this.#bins = bins;
  }

  get count(): number {
    return this.length / INSTANCE_WORDS;
  }

  clear(): void {
    this.length = this.entryCount = this.fillJobCount = this.strokeJobCount = this.#crossings = 0;
  }

  /** Takes up the picture whose bins have just been begun. */
  beginPicture({ left, top, columns, rows }: TileBox): void {
    const { crowd } = this;
    crowd[CROWD_CORNER] = pair((this.#left = left), (this.#top = top));
    crowd[CROWD_COLUMNS] = ((columns - 1) >> BIN_SHIFT) + 1;
    crowd[CROWD_ROWS] = ((rows - 1) >> BIN_SHIFT) + 1;
    crowd[CROWD_FIRST_BIN] =
      this.#bins.bins.length / BIN_WORDS - crowd[CROWD_COLUMNS] * crowd[CROWD_ROWS];
  }

  /** Adds an instance with no parts yet. Returns whether the GPU writes its jobs too. */
  add(draw: PlacedDraw, layer: number): boolean {
    const { left, top, columns, rows, list } = draw;
    const work = list.work.ints;
    const first = list.polylines.ints[work[draw.at + FIRST_POLYLINE]];
    const segments = work[draw.at + SEGMENT_COUNT];
    const runCount = this.#canExpand(draw)
      ? ((segments - 1) / work[draw.at + RUN_LENGTH] + 1) | 0
      : 0;
    if (runCount > 0) this.#crossings += draw.crossings();
    const at = this.extend(INSTANCE_WORDS);
    const { ints } = this;
    ints[at + INSTANCE_DRAW] = draw.batchIndex;
    ints[at + INSTANCE_CORNER] = pair(left, top);
    ints[at + INSTANCE_SIZE] = pair(columns, rows);
    ints[at + INSTANCE_FIRST] = first;
    ints[at + INSTANCE_LAST] = first + segments;
    ints[at + INSTANCE_RUN_COUNT] = runCount;
    ints[at + INSTANCE_FILL + PART_LINK] = ints[at + INSTANCE_STROKE + PART_LINK] = NO_PART;
    ints[at + INSTANCE_LAYER] = layer;
    ints[at + INSTANCE_FIRST_ENTRY] = this.entryCount;
    ints[at + INSTANCE_LATER_ENTRY] = (this.#bins.entries.length / BIN_ENTRY_WORDS) | 0;
    this.entryCount += 2 * binsOver(left - this.#left, columns) * binsOver(top - this.#top, rows);
    return runCount > 0;
  }

  /** Gives the newest instance its fill or its stroke. */
  setPart(isStroke: boolean, link: number, paint: number): void {
    const { ints } = this;
    const instance = this.length - INSTANCE_WORDS;
    const at = instance + (isStroke ? INSTANCE_STROKE : INSTANCE_FILL);
    const runCount = ints[instance + INSTANCE_RUN_COUNT];
    ints[at + PART_LINK] = link;
    ints[at + PART_PAINT] = paint;
    ints[at + PART_FIRST_JOB] = isStroke ? this.strokeJobCount : this.fillJobCount;
    if (isStroke) this.strokeJobCount += runCount;
    else this.fillJobCount += runCount;
  }

  /** Whether it is a small draw of one polyline, and one dispatch has room for its jobs. */
  #canExpand({ list, at, columns, rows, clip }: PlacedDraw): boolean {
    const work = list.work.ints;
    const stage = work[at + STAGE];
    return (
      (stage === EVEN_ODD_EDGES || stage === THIN_STROKES) &&
      clip === NO_CLIP &&
      work[at + END_POLYLINE] === work[at + FIRST_POLYLINE] + 2 &&
      work[at + SEGMENT_COUNT] <= MAX_SEGMENTS &&
      Math.max(columns, rows) <= MAX_TILES_ACROSS &&
      this.#crossings < MAX_CROSSINGS &&
      this.fillJobCount + this.strokeJobCount < MAX_JOBS
    );
  }
}

function binsOver(firstTile: number, tiles: number): number {
  return ((firstTile + tiles - 1) >> BIN_SHIFT) - (firstTile >> BIN_SHIFT) + 1;
}
