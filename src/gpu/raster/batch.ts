import type { Box } from '../../graphics/index.js';
import type { Surface } from '../surface.js';
import type { DrawList } from './draw-list.js';
import type { Quality } from './quality.js';
import type { RunEncoder } from './run-encoder.js';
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

/** How the rasteriser goes about a batch. */
export interface Approach {
  /** Whether the target is cleared to the background first. */
  readonly clears: boolean;
  /** The painter for tiles of one colour. */
  readonly flatQueue: number;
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

/** The uniform for one run of a batch, in an array that the next call reuses. */
export function batchUniform(
  { target, background, quality }: Batch,
  { clears, flatQueue }: Approach,
  run: RunEncoder,
  area: Box,
  backdropStride: number,
): Int32Array<ArrayBuffer> {
  ints.set([area.left, area.top, area.right, area.bottom], AREA);
  floats.set(premultiplied(background ?? 0), BACKGROUND);
  ints.set(quality.sampleMask, SAMPLE_MASK);
  ints.set([target.x, target.y], ORIGIN);
  ints.set([run.left, run.top], FIRST_TILE);
  ints.set([run.binColumns, run.binRows], BIN_COUNTS);
  floats[SAMPLE_COUNT] = quality.samplesAcross ** 2;
  ints[TILE_COUNT] = run.jobs[BINS].threads;
  ints[BACKDROP_STRIDE] = backdropStride;
  ints[PAINTS_EMPTY] = clears || background === null ? 0 : 1;
  ints[FLAT_QUEUE] = flatQueue;
  run.jobs.forEach(({ start, count }, stage) => {
    ints[JOBS + 4 * stage] = start;
    ints[JOBS + 4 * stage + 1] = count;
  });
  return ints;
}
