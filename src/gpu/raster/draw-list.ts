import { Box } from '../../graphics/index.js';
import { NON_ZERO_EDGES } from './stages.js';
import { Words } from './words.js';

/** Cells in one batch: 64 MiB of samples. A larger picture is painted in parts. */
export const MAX_CELLS = 2 ** 19;

/** A non-zero fill has 16 bits of count beside each sample. */
const NON_ZERO_CELLS_PER_TILE = 17;

/** Where the fields of layout.wgsl's `Draw` are, in words. */
export const MATRIX = 0;
export const RADIUS = 6;
export const MITER_LIMIT = 7;
export const CORNER = 8;
export const SIZE = 10;
export const FIRST_CELL = 12;
export const FLAGS = 13;
export const PAINT = 14;
export const CLIP = 15;
export const DRAW_WORDS = 16;

/** The words of a draw that only the CPU reads: its cover stage, and what that has to do. */
export const STAGE = 0;
/** How many segments one thread takes. */
export const RUN_LENGTH = 1;
export const FIRST_POLYLINE = 2;
export const END_POLYLINE = 3;
export const WORK_WORDS = 4;

export function cellsPerTile(stage: number): number {
  return stage === NON_ZERO_EDGES ? NON_ZERO_CELLS_PER_TILE : 1;
}

/**
 * Draws in paint order, back to front. A draw is some polylines, filled or stroked with one paint.
 * They are flat words, already as the GPU wants them, since a frame may have 100,000.
 */
export class DrawList {
  readonly draws = new Words();
  readonly work = new Words();
  /** Pairs of words: the first and last point of each polyline. */
  readonly polylines = new Words();
  readonly clips: (Clip | null)[] = [];
  count = 0;
  /** The `Paint`s of texture.wgsl. */
  readonly paints = new Words();
  /** Every bit of their modes, which decides what the painter is compiled with. */
  paintModes = 0;
  /** Whether its last draw is additive. */
  endsAdding = false;
  hasSolids = false;
  /** Whether some draw is translucent, and whether such a draw has edges within pixels. */
  hasTranslucency = false;
  hasTranslucentEdges = false;
  /** The pixels that the draws may touch. */
  readonly box = new Box();
  /** The cells that one tile would need if every draw touched it. */
  #depth = 0;

  /** Whether one more draw might make a single tile too much for a batch. Clips get the rest. */
  get isFull(): boolean {
    return this.#depth >= MAX_CELLS / 2;
  }

  /** Adds a draw over `box`, and returns where it starts. A geometry encoder and a paint encoder complete it. */
  add(stage: number, box: Box, clip: Clip | null): number {
    const at = this.draws.extend(DRAW_WORDS);
    setTiles(this.draws.ints, at, box);
    this.clips[this.count++] = clip;
    this.box.add(box);
    this.#depth += cellsPerTile(stage);
    return at;
  }

  clear(): void {
    this.draws.length = this.work.length = this.polylines.length = 0;
    this.count = this.paints.length = this.paintModes = this.#depth = 0;
    this.endsAdding = this.hasSolids = this.hasTranslucency = this.hasTranslucentEdges = false;
    this.box.clear();
  }
}

/** Gives a draw the tiles that a box of pixels touches. */
export function setTiles(draws: Int32Array, at: number, box: Box): void {
  const left = (draws[at + CORNER] = box.left >> 3);
  const top = (draws[at + CORNER + 1] = box.top >> 3);
  draws[at + SIZE] = ((Math.ceil(box.right) + 7) >> 3) - left;
  draws[at + SIZE + 1] = ((Math.ceil(box.bottom) + 7) >> 3) - top;
}

/** A mask: the union of some fills, within any clip around it. */
export class Clip {
  parent: Clip | null = null;
  readonly fills = new DrawList();
  /** The pixels that it may let through. */
  readonly box = new Box();
  /** The encoder's notes: its place among the draws of a batch, and which batch that was. */
  index = 0;
  batchId = -1;
}
