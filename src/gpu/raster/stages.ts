/** The compute stages that run before painting, in order. `Batch` in the shaders has the same. */
export const STAGES = [
  'evenOddEdges',
  'nonZeroEdges',
  'thinStrokes',
  'strokes',
  'windingRows',
  'fillRows',
  'maskRows',
  'clippedRows',
  'bins',
] as const;

export type Stage = (typeof STAGES)[number];

// Their places in that order. The first four turn a draw's segments into samples.
export const EVEN_ODD_EDGES = 0;
export const NON_ZERO_EDGES = 1;
export const THIN_STROKES = 2;
export const STROKES = 3;
export const WINDING_ROWS = 4;
export const FILL_ROWS = 5;
export const MASK_ROWS = 6;
export const CLIPPED_ROWS = 7;
export const BINS = 8;
