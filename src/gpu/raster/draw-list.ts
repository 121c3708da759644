import { Box } from '../../graphics/index.js';
import { Words } from '../words.js';
import {
  DRAW_CORNER,
  DRAW_SIZE,
  DRAW_WORDS,
  NON_ZERO_EDGES,
  TILE_PIXELS,
  TILE_SHIFT,
} from './layout.js';

/** Cells in one batch: 64 MiB of samples. A larger picture is painted in parts. */
export const MAX_CELLS = 2 ** 19;

/** A non-zero fill has 16 bits of count beside each sample. */
const NON_ZERO_CELLS_PER_TILE = 17;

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

/** The tile that holds a coordinate in pixels. */
export function tileAt(pixel: number): number {
  return pixel >> TILE_SHIFT;
}

/** The first tile that starts at or after a coordinate in pixels. */
export function tileAfter(pixel: number): number {
  return (Math.ceil(pixel) + TILE_PIXELS - 1) >> TILE_SHIFT;
}

/** Gives a draw the tiles that a box of pixels touches. */
export function setTiles(draws: Int32Array, at: number, box: Box): void {
  const left = (draws[at + DRAW_CORNER] = tileAt(box.left));
  const top = (draws[at + DRAW_CORNER + 1] = tileAt(box.top));
  draws[at + DRAW_SIZE] = tileAfter(box.right) - left;
  draws[at + DRAW_SIZE + 1] = tileAfter(box.bottom) - top;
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
