/** The entry points of the stages that run before painting, in the order of layout.wgsl. */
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
