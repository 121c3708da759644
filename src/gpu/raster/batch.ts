import type { Box } from '../../graphics/index.js';
import type { Surface } from '../surface.js';
import type { DrawList } from './draw-list.js';
import {
  BATCH_AREA,
  BATCH_BACKDROP_STRIDE,
  BATCH_BACKGROUND,
  BATCH_BIN_COUNTS,
  BATCH_FIRST_TILE,
  BATCH_FLAT_QUEUE,
  BATCH_JOBS,
  BATCH_ORIGIN,
  BATCH_PAINTS_EMPTY,
  BATCH_SAMPLE_COUNT,
  BATCH_SAMPLE_MASK,
  BATCH_TILE_COUNT,
  BATCH_WORDS,
  BINS,
  JOBS_COUNT,
  JOBS_START,
  JOBS_WORDS,
} from './layout.js';
import type { Quality } from './quality.js';
import type { BatchEncoder } from './batch-encoder.js';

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
  ints.set([area.left, area.top, area.right, area.bottom], BATCH_AREA);
  floats.set(premultiplied(background ?? 0), BATCH_BACKGROUND);
  ints.set(quality.sampleMask, BATCH_SAMPLE_MASK);
  ints.set([target.x, target.y], BATCH_ORIGIN);
  ints.set([encoder.left, encoder.top], BATCH_FIRST_TILE);
  ints.set([encoder.binColumns, encoder.binRows], BATCH_BIN_COUNTS);
  floats[BATCH_SAMPLE_COUNT] = quality.samplesAcross ** 2;
  ints[BATCH_TILE_COUNT] = encoder.jobs[BINS].threads;
  ints[BATCH_BACKDROP_STRIDE] = plan.backdropStride;
  ints[BATCH_PAINTS_EMPTY] = plan.clears || background === null ? 0 : 1;
  ints[BATCH_FLAT_QUEUE] = plan.flatQueue;
  encoder.jobs.forEach(({ start, count }, stage) => {
    ints[BATCH_JOBS + JOBS_WORDS * stage + JOBS_START] = start;
    ints[BATCH_JOBS + JOBS_WORDS * stage + JOBS_COUNT] = count;
  });
  return ints;
}
