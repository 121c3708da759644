import { Affine, Box, type Outline } from '../../graphics/index.js';
import type { CoverStage } from './stages.js';
import { Words } from './words.js';

/** Cells in one run of the rasteriser: 64 MiB of samples. A larger picture is painted in parts. */
export const MAX_CELLS = 2 ** 19;

/** A non-zero fill has 16 bits of count beside each sample. */
const NON_ZERO_CELLS_PER_TILE = 17;

/** Some polylines, filled or stroked with one paint. */
export class Draw {
  stage: CoverStage = 'evenOddEdges';
  outline: Outline | null = null;
  firstContour = 0;
  endContour = 0;
  /** How many segments one thread takes. */
  run = 1;
  /** From the outline's points to pixels. */
  readonly matrix = new Affine();
  /** A stroke's width, in pixels. */
  width = 0;
  miterLimit = 0;
  /** The tiles that it may touch. */
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  /** See layout.wgsl. */
  flags = 0;
  paint = 0;
  clip: Clip | null = null;
}

export function cellsPerTile(stage: CoverStage): number {
  return stage === 'nonZeroEdges' ? NON_ZERO_CELLS_PER_TILE : 1;
}

/** Draws in paint order, back to front. It reuses its objects from one batch to the next. */
export class DrawList {
  readonly draws: Draw[] = [];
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
  hasSheerEdges = false;
  /** The pixels that the draws may touch. */
  readonly box = new Box();
  /** The cells that one tile would need if every draw touched it. */
  #depth = 0;

  /** Whether one more draw might make a single tile too much for a run. Clips get the rest. */
  get isFull(): boolean {
    return this.#depth >= MAX_CELLS / 2;
  }

  /** Adds a draw over `box`, whose other fields the caller must set. */
  add(stage: CoverStage, box: Box): Draw {
    const draw = (this.draws[this.count++] ??= new Draw());
    draw.stage = stage;
    draw.left = box.left >> 3;
    draw.top = box.top >> 3;
    draw.right = (Math.ceil(box.right) + 7) >> 3;
    draw.bottom = (Math.ceil(box.bottom) + 7) >> 3;
    this.box.add(box);
    this.#depth += cellsPerTile(stage);
    return draw;
  }

  clear(): void {
    this.count = this.paints.length = this.paintModes = this.#depth = 0;
    this.endsAdding = this.hasSolids = this.hasTranslucency = this.hasSheerEdges = false;
    this.box.clear();
  }
}

/** A mask: the union of some fills, within any clip around it. */
export class Clip {
  parent: Clip | null = null;
  readonly fills = new DrawList();
  /** The pixels that it may let through. */
  readonly box = new Box();
  /** The encoder's notes: its place among the draws of a run, and which run that was. */
  index = 0;
  run = -1;
}
