import { Words } from '../words.js';
import type { Bins } from './bins.js';
import { pair } from './draw-list.js';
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
  NO_PART,
  PART_FIRST_JOB,
  PART_LINK,
  PART_PAINT,
} from './layout.js';

/** A box of tiles. */
export interface TileBox {
  left: number;
  top: number;
  columns: number;
  rows: number;
}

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

  constructor(bins: Bins) {
    super();
    this.#bins = bins;
  }

  get count(): number {
    return this.length / INSTANCE_WORDS;
  }

  clear(): void {
    this.length = this.entryCount = this.fillJobCount = this.strokeJobCount = 0;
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

  /** Adds an instance with no parts yet. The GPU cuts its polyline into `runCount` jobs for each. */
  add(
    draw: number,
    box: TileBox,
    layer: number,
    first: number,
    last: number,
    runCount: number,
  ): void {
    const { left, top, columns, rows } = box;
    const at = this.extend(INSTANCE_WORDS);
    const { ints } = this;
    ints[at + INSTANCE_DRAW] = draw;
    ints[at + INSTANCE_CORNER] = pair(left, top);
    ints[at + INSTANCE_SIZE] = pair(columns, rows);
    ints[at + INSTANCE_FIRST] = first;
    ints[at + INSTANCE_LAST] = last;
    ints[at + INSTANCE_RUN_COUNT] = runCount;
    ints[at + INSTANCE_FILL + PART_LINK] = ints[at + INSTANCE_STROKE + PART_LINK] = NO_PART;
    ints[at + INSTANCE_LAYER] = layer;
    ints[at + INSTANCE_FIRST_ENTRY] = this.entryCount;
    ints[at + INSTANCE_LATER_ENTRY] = (this.#bins.entries.length / BIN_ENTRY_WORDS) | 0;
    this.entryCount += 2 * binsOver(left - this.#left, columns) * binsOver(top - this.#top, rows);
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
}

function binsOver(firstTile: number, tiles: number): number {
  return ((firstTile + tiles - 1) >> BIN_SHIFT) - (firstTile >> BIN_SHIFT) + 1;
}
