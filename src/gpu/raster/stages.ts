import clip from '../../../wgsl/raster/clip.wgsl?raw';
import cover from '../../../wgsl/raster/cover.wgsl?raw';
import coverEvenOdd from '../../../wgsl/raster/cover-even-odd.wgsl?raw';
import coverFill from '../../../wgsl/raster/cover-fill.wgsl?raw';
import coverNonZero from '../../../wgsl/raster/cover-non-zero.wgsl?raw';
import coverStroke from '../../../wgsl/raster/cover-stroke.wgsl?raw';
import coverThinStroke from '../../../wgsl/raster/cover-thin-stroke.wgsl?raw';
import list from '../../../wgsl/raster/list.wgsl?raw';
import resolveFill from '../../../wgsl/raster/resolve-fill.wgsl?raw';
import resolveWinding from '../../../wgsl/raster/resolve-winding.wgsl?raw';
import stroke from '../../../wgsl/raster/stroke.wgsl?raw';
import type { Gpu } from '../gpu.js';
import {
  BIN_WORDS,
  CLIP_JOB_WORDS,
  FILL_JOB_WORDS,
  NON_ZERO_JOB_WORDS,
  SEGMENT_JOB_WORDS,
  STROKE_JOB_WORDS,
  THREADS_PER_ROW,
  TILES_PER_BIN,
  TILE_SAMPLES,
  WINDING_JOB_WORDS,
  WORKGROUPS_PER_ROW,
  WORKGROUP_SIZE,
} from './layout.js';

/** A compute stage that runs before painting. */
export interface Stage {
  readonly entryPoint: string;
  /** WGSL has no imports, so its module is layout.wgsl followed by these. */
  readonly files: readonly string[];
  /** The size of a job, and the threads that share one. */
  readonly words: number;
  readonly threads: number;
}

function stage(entryPoint: string, files: string[], words: number, threads = 1): Stage {
  return { entryPoint, files, words, threads };
}

// Their places in `STAGES`. The first four turn a draw's segments into samples.
export const EVEN_ODD_EDGES = 0;
export const NON_ZERO_EDGES = 1;
export const THIN_STROKES = 2;
export const STROKES = 3;
export const WINDING_ROWS = 4;
export const FILL_ROWS = 5;
export const MASK_ROWS = 6;
export const CLIPPED_ROWS = 7;
export const BINS = 8;

export const STAGES: readonly Stage[] = /* @__PURE__ */ (() => [
  stage('evenOddEdges', [cover, coverFill, coverEvenOdd], SEGMENT_JOB_WORDS),
  stage('nonZeroEdges', [cover, coverFill, coverNonZero], NON_ZERO_JOB_WORDS),
  stage('thinStrokes', [cover, stroke, coverThinStroke], SEGMENT_JOB_WORDS),
  stage('strokes', [cover, stroke, coverStroke], STROKE_JOB_WORDS),
  stage('windingRows', [resolveWinding], WINDING_JOB_WORDS, TILE_SAMPLES),
  stage('fillRows', [resolveFill], FILL_JOB_WORDS),
  stage('maskRows', [clip], CLIP_JOB_WORDS, THREADS_PER_ROW),
  stage('clippedRows', [clip], CLIP_JOB_WORDS, THREADS_PER_ROW),
  stage('bins', [list], BIN_WORDS, TILES_PER_BIN),
])();

/** Runs a stage whose threads find their place with `threadIndex`. */
export function dispatchThreads(
  gpu: Gpu,
  pass: GPUComputePassEncoder,
  pipeline: GPUComputePipeline,
  threads: number,
): void {
  const workgroups = Math.ceil(threads / WORKGROUP_SIZE);
  pass.setPipeline(pipeline);
  pass.dispatchWorkgroups(
    Math.min(workgroups, WORKGROUPS_PER_ROW),
    Math.ceil(workgroups / WORKGROUPS_PER_ROW),
  );
  gpu.counts.dispatches++;
}
