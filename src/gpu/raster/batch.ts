import type { Box } from '../../graphics/index.js';
import type { Surface } from '../surface.js';
import type { DrawList } from './draw-list.js';
import type { Quality } from './quality.js';
import type { BatchEncoder } from './batch-encoder.js';
import { BINS, STAGES } from './stages.js';

/** A surface that stands at a place in device space. */
export interface PlacedSurface {
  readonly surface: Surface;
  readonly x: number;
  readonly y: number;
}

/** Draws that are painted together, sample by sample. */
export interface Batch {
  readonly list: DrawList;
  readonly target: PlacedSurface;
  /** The straight ARGB colour behind the draws, or null for what the target holds. */
  readonly background: number | null;
  readonly quality: Quality;
}

/** A batch with the area that it paints, and how. */
export interface BatchPlan extends Batch {
  readonly area: Box;
  /** Whether the target is cleared to the background first. */
  readonly clears: boolean;
  /** The painter for tiles of one colour. */
  readonly flatQueue: number;
  /** Unless zero, the area is painted over a copy of itself, whose rows are this far apart. */
  readonly backdropStride: number;
}

/** Where the fields of layout.wgsl's `Batch` are, in words. */
const AREA = 16;
const BACKGROUND = 20;
const SAMPLE_MASK = 24;
const ORIGIN = 26;
const FIRST_TILE = 28;
const BIN_COUNTS = 30;
const SAMPLE_COUNT = 32;
const TILE_COUNT = 33;
const BACKDROP_STRIDE = 34;
const PAINTS_EMPTY = 35;
const FLAT_QUEUE = 36;
const JOBS = 40;

export const BATCH_WORDS = JOBS + 4 * STAGES.length;

const ints = /* @__PURE__ */ new Int32Array(BATCH_WORDS);
const floats = /* @__PURE__ */ new Float32Array(ints.buffer);

/** A straight ARGB colour as premultiplied red, green, blue and alpha. */
export function premultiplied(argb: number): number[] {
  const level = (shift: number): number => ((argb >>> shift) & 255) / 255;
  const alpha = level(24);
  return [level(16) * alpha, level(8) * alpha, level(0) * alpha, alpha];
}

/** The uniform for a batch, in an array that the next call reuses. */
export function batchUniform(plan: BatchPlan, encoder: BatchEncoder): Int32Array<ArrayBuffer> {
  const { target, background, quality, area } = plan;
  ints.set([area.left, area.top, area.right, area.bottom], AREA);
  floats.set(premultiplied(background ?? 0), BACKGROUND);
  ints.set(quality.sampleMask, SAMPLE_MASK);
  ints.set([target.x, target.y], ORIGIN);
  ints.set([encoder.left, encoder.top], FIRST_TILE);
  ints.set([encoder.binColumns, encoder.binRows], BIN_COUNTS);
  floats[SAMPLE_COUNT] = quality.samplesAcross ** 2;
  ints[TILE_COUNT] = encoder.jobs[BINS].threads;
  ints[BACKDROP_STRIDE] = plan.backdropStride;
  ints[PAINTS_EMPTY] = plan.clears || background === null ? 0 : 1;
  ints[FLAT_QUEUE] = plan.flatQueue;
  encoder.jobs.forEach(({ start, count }, stage) => {
    ints[JOBS + 4 * stage] = start;
    ints[JOBS + 4 * stage + 1] = count;
  });
  return ints;
}
