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

/** Where the fields of layout.wgsl's `Batch` are, in words. */
const AREA = 0;
const BACKGROUND = 4;
const SAMPLE_MASK = 8;
const ORIGIN = 10;
const FIRST_TILE = 12;
const BIN_COUNTS = 14;
const SAMPLE_COUNT = 16;
const TILE_COUNT = 17;
const BACKDROP_STRIDE = 18;
const JOBS = 20;

export const BATCH_WORDS = JOBS + 4 * STAGES.length;

const ints = /* @__PURE__ */ new Int32Array(BATCH_WORDS);
const floats = /* @__PURE__ */ new Float32Array(ints.buffer);

/** The uniform for one run of a batch, in an array that the next call reuses. */
export function batchUniform(
  { target, background, quality }: Batch,
  run: RunEncoder,
  area: Box,
  backdropStride: number,
): Int32Array<ArrayBuffer> {
  const level = (shift: number): number => (((background ?? 0) >>> shift) & 255) / 255;
  const alpha = level(24);
  ints.set([area.left, area.top, area.right, area.bottom], AREA);
  floats.set([level(16) * alpha, level(8) * alpha, level(0) * alpha, alpha], BACKGROUND);
  ints.set(quality.sampleMask, SAMPLE_MASK);
  ints.set([target.x, target.y], ORIGIN);
  ints.set([run.left, run.top], FIRST_TILE);
  ints.set([run.binColumns, run.binRows], BIN_COUNTS);
  floats[SAMPLE_COUNT] = quality.samplesAcross ** 2;
  ints[TILE_COUNT] = run.jobs[BINS].threads;
  ints[BACKDROP_STRIDE] = backdropStride;
  run.jobs.forEach(({ start, count }, stage) => {
    ints[JOBS + 4 * stage] = start;
    ints[JOBS + 4 * stage + 1] = count;
  });
  return ints;
}
