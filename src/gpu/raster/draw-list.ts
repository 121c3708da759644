import { Box, type FixedColorTransform } from '../../graphics/index.js';
import { alignUp, Words } from '../words.js';
import {
  DRAW_FLAGS,
  DRAW_WORDS,
  LAYER_SHIFT,
  LAYER_TRANSFORMED,
  PAINT_MULTIPLIERS,
  PAINT_OFFSETS,
  PAINT_WORDS,
  PLAIN,
  TEXTURED,
  TILE_PIXELS,
  TILE_SHIFT,
} from './layout.js';
import { NON_ZERO_EDGES } from './stages.js';

/** Cells in one batch: 64 MiB of samples. A larger picture is painted in parts. */
export const MAX_CELLS = 2 ** 19;

/** A non-zero fill has 16 bits of count beside each sample. */
export const NON_ZERO_WEIGHT = 17;

// The words of a draw that only the CPU reads.
/** Its cover stage, and how many segments one thread of that takes. */
export const STAGE = 0;
export const RUN_LENGTH = 1;
export const FIRST_POLYLINE = 2;
export const END_POLYLINE = 3;
/** Its box, in tiles. */
export const LEFT = 4;
export const TOP = 5;
export const RIGHT = 6;
export const BOTTOM = 7;
/** As in `Cell`. */
export const PAINT = 8;
export const LAYER = 9;
/** Floats, in pixels: how far it reaches beyond its polylines, and roughly how long those are. */
export const REACH = 10;
export const LENGTH = 11;
export const SEGMENT_COUNT = 12;
/** The straight ARGB colour of a thin stroke over a fill, along the same polylines; or 0. */
export const OUTLINE = 13;
export const WORK_WORDS = 14;

// What a list asks of its painters.
/** These are bits of its paints' modes. */
export const PAINT_FEATURES = 0xff;
export const HAS_SOLIDS = 1 << 8;
export const HAS_TEXTURES = 1 << 9;
export const HAS_TRANSLUCENCY = 1 << 10;
/** A translucent draw has edges within pixels, and something behind it. */
export const HAS_TRANSLUCENT_EDGES = 1 << 11;
export const HAS_LAYERS = 1 << 12;
export const HAS_LAYER_TRANSFORM = 1 << 13;
/** An opaque draw lies in front of a blended or additive layer. */
export const HAS_RESUMED_LAYERS = 1 << 14;
/** An image or gradient is large enough to cover some tiles whole. */
export const HAS_IMAGE_TILES = 1 << 15;
/** It is painted over what its target holds. */
export const HAS_BACKDROP = 1 << 16;
/** See base-image.ts. */
export const HAS_BASE = 1 << 17;
/** Above that, a layer's blend mode sets the bit of this plus its number. */
export const MODES_SHIFT = 17;
export const BLEND_MODES = 0x7ffe << MODES_SHIFT;

/** Additive draws share a layer, so that their sum saturates before anything dims it. */
export const ADDITIVE_LAYER = PLAIN | (1 << LAYER_SHIFT);
const FIRST_LAYER_NUMBER = 2;

/**
 * Draws in paint order, back to front. A draw is some polylines, filled or stroked with one paint,
 * and if filled perhaps outlined too. They are flat words, since a frame may have 100,000.
 */
export class DrawList {
  /** The `Draw`s of layout.wgsl, and the CPU's own words for each. */
  readonly draws = new Words();
  readonly work = new Words();
  /** Pairs of words: the first and last point of each polyline. */
  readonly polylines = new Words();
  /** The `Paint`s of paint.wgsl. */
  readonly paints = new Words();
  readonly clips: (Clip | null)[] = [];
  count = 0;
  /** They decide what its painters are compiled with. */
  features = 0;
  /** The pixels that the draws may touch. */
  readonly box = new Box();
  /** The layer that draws are added to. */
  layer = PLAIN;
  #nextLayerNumber = FIRST_LAYER_NUMBER;
  /** The cells that one tile would need if every draw touched it. */
  #depth = 0;

  /** Whether one tile of a batch could hold these draws and another list's. Clips get the rest. */
  hasRoomFor(other: DrawList | null): boolean {
    return this.#depth + (other ? other.#depth : 0) < MAX_CELLS / 2;
  }

  /** Adds a draw over `box`, and returns its index. The geometry and paint encoders complete it. */
  add(stage: number, box: Box, clip: Clip | null, outline: number): number {
    this.draws.extend(DRAW_WORDS);
    const at = this.work.extend(WORK_WORDS);
    const work = this.work.ints;
    work[at + STAGE] = stage;
    work[at + LEFT] = tileAt(box.left);
    work[at + TOP] = tileAt(box.top);
    work[at + RIGHT] = tileAfter(box.right);
    work[at + BOTTOM] = tileAfter(box.bottom);
    work[at + LAYER] = this.layer;
    work[at + OUTLINE] = outline;
    if (this.layer !== PLAIN) this.features |= HAS_LAYERS;
    this.clips[this.count] = clip;
    this.box.add(box);
    this.#depth += stage === NON_ZERO_EDGES ? NON_ZERO_WEIGHT : outline === 0 ? 1 : 2;
    return this.count++;
  }

  /** The word for a new layer, whose mode is one of blend.wgsl's. */
  newLayer(mode: number, colorTransform: FixedColorTransform | null): number {
    this.features |=
      HAS_LAYERS | (1 << (MODES_SHIFT + mode)) | (colorTransform ? HAS_LAYER_TRANSFORM : 0);
    if (!colorTransform) return mode | (this.#nextLayerNumber++ << LAYER_SHIFT);
    const at = this.paints.extend(PAINT_WORDS);
    colorTransform.writeFloats(this.paints.floats, at + PAINT_MULTIPLIERS, at + PAINT_OFFSETS);
    return mode | LAYER_TRANSFORMED | ((at / PAINT_WORDS) << LAYER_SHIFT);
  }

  /** Copies another list's draws to one layer or, given none, each to a new one like its own. */
  append(other: DrawList, layer?: number): void {
    const firstPaint = this.paints.length / PAINT_WORDS;
    const firstPolyline = this.polylines.length;
    const firstNumber = this.count === 0 ? 0 : alignUp(this.#nextLayerNumber, 2);
    this.draws.append(other.draws);
    this.work.append(other.work);
    this.polylines.append(other.polylines);
    this.paints.append(other.paints);
    const work = this.work.ints;
    for (let i = 0; i < other.count; i++) {
      const at = this.count * WORK_WORDS;
      work[at + FIRST_POLYLINE] += firstPolyline;
      work[at + END_POLYLINE] += firstPolyline;
      if (other.draws.ints[i * DRAW_WORDS + DRAW_FLAGS] & TEXTURED) work[at + PAINT] += firstPaint;
      const own = work[at + LAYER];
      const shift = (own & LAYER_TRANSFORMED ? firstPaint : firstNumber) << LAYER_SHIFT;
      work[at + LAYER] = layer ?? own + shift;
      this.clips[this.count++] = other.clips[i];
    }
    if (layer === undefined) this.#nextLayerNumber = firstNumber + other.#nextLayerNumber;
    this.features |= other.features | (firstNumber > 0 ? HAS_LAYERS : 0);
    this.box.add(other.box);
    this.#depth += other.#depth;
  }

  clear(): void {
    this.draws.length = this.work.length = this.polylines.length = this.paints.length = 0;
    this.count = this.features = this.#depth = 0;
    this.layer = PLAIN;
    this.#nextLayerNumber = FIRST_LAYER_NUMBER;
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

/** Two numbers in the halves of a word, as the shaders' `unpair` reads them. */
export function pair(x: number, y: number): number {
  return (x & 0xffff) | (y << 16);
}

/** A mask: the union of some fills, within any clip around it. */
export class Clip {
  parent: Clip | null = null;
  readonly fills = new DrawList();
  /** The pixels that it may let through. */
  readonly box = new Box();
}
