import type { AffineLike } from './affine.js';
import type { Box } from './box.js';
import type { Drawing, Pen } from './drawing.js';

/** Beyond this many pixels, single precision can no longer place a stroke's edge. */
const MAX_WIDTH = 2 ** 23;

/**
 * The one width with which Flash strokes a line under a matrix, before its minimum of a pixel.
 * `unscaled` is the factor for lines that do not scale. It is negative where Flash's formula is,
 * which makes a hairline.
 */
export function strokeWidth(
  pen: Pick<Pen, 'thickness' | 'scaleMode'>,
  { a, b, c, d }: AffineLike,
  unscaled: number,
): number {
  const across = a + c;
  const down = b + d;
  let scale = unscaled;
  if (pen.scaleMode === 'normal') scale = Math.sqrt((across * across + down * down) / 2);
  else if (pen.scaleMode === 'horizontal') scale = across;
  else if (pen.scaleMode === 'vertical') scale = down;
  return Math.min(pen.thickness * scale, MAX_WIDTH) || 0;
}

/** How far from its centre line a stroke can reach, in half widths. */
export function strokeReach(pen: Pen): number {
  // The corners of a miter that is cut off lie a little beyond its limit.
  if (pen.joints === 'miter') return Math.sqrt(pen.miterLimit * pen.miterLimit + 1);
  return isRound(pen) ? 1 : Math.SQRT2;
}

export function isRound(pen: Pen): boolean {
  return pen.caps === 'round' && pen.joints === 'round';
}

/** Grows a device box by as far as a drawing's strokes can reach beyond its path. */
export function padByStrokes(
  box: Box,
  drawing: Drawing,
  matrix: AffineLike,
  unscaled: number,
): Box {
  let reach = 0;
  for (let i = 0; i < drawing.regionCount; i++) {
    const { kind, pen } = drawing.regions[i];
    if (kind !== 'stroke') continue;
    // Rounding to whole pixels may widen it, and move it.
    const width = Math.max(unscaled, strokeWidth(pen, matrix, unscaled)) + 1;
    reach = Math.max(reach, (width / 2) * strokeReach(pen) + 1);
  }
  return box.pad(reach);
}
