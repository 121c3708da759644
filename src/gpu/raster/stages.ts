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

/** The stages that turn a draw's segments into samples. */
export type CoverStage = (typeof STAGES)[0 | 1 | 2 | 3];
