import { type Affine, isRound, type Pen, strokeWidth } from '../../graphics/index.js';
import {
  HINTED_TO_CENTRES,
  HINTED_TO_CORNERS,
  MITER_JOINTS,
  QUARTER_TURNED,
  ROUND_CAPS,
  ROUND_JOINTS,
  SNAPPED,
  SQUARE_CAPS,
} from './layout.js';
import type { Quality } from './quality.js';
import type { CoverStage } from './stages.js';

/** A wider stroke can fill whole tiles, which only the general stage takes advantage of. */
const MAX_THIN_WIDTH = 12;

/** The width that a line has on the device: never less than a pixel. */
export function deviceWidth(
  pen: Pen,
  matrix: Affine,
  pixelRatio: number,
  quality: Quality,
): number {
  const width = Math.max(1, strokeWidth(pen, matrix, pixelRatio));
  return pen.pixelHinting || quality.samplesAcross === 1 ? Math.round(width) : width;
}

export function strokeStage(pen: Pen, width: number): CoverStage {
  return isRound(pen) && !pen.pixelHinting && width <= MAX_THIN_WIDTH ? 'thinStrokes' : 'strokes';
}

/** The bits of a draw's flags that describe its pen. `matrix` is the one that its points get. */
export function penFlags(pen: Pen, width: number, matrix: Affine, quality: Quality): number {
  const caps = pen.caps === 'round' ? ROUND_CAPS : pen.caps === 'square' ? SQUARE_CAPS : 0;
  const joints = pen.joints === 'round' ? ROUND_JOINTS : pen.joints === 'miter' ? MITER_JOINTS : 0;
  if (pen.pixelHinting) return caps | joints | (width % 2 ? HINTED_TO_CENTRES : HINTED_TO_CORNERS);

  const isCrispWidth = Math.abs(Math.abs(width - 2) - 1) < 1e-3;
  if (!isCrispWidth || quality.samplesAcross < 4) return caps | joints;
  const straight = Math.abs(matrix.a) + Math.abs(matrix.d);
  const crossed = Math.abs(matrix.b) + Math.abs(matrix.c);
  if (crossed <= straight * 1e-6) return caps | joints | SNAPPED;
  return caps | joints | (straight <= crossed * 1e-6 ? SNAPPED | QUARTER_TURNED : 0);
}
