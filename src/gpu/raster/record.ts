// A drawing as the rasteriser keeps it: a header and then its regions, in an array of doubles that
// all drawings share. A frame reads thousands, and following pointers to each would take longer
// than all of its arithmetic.

import {
  type Drawing,
  isRound,
  type Outline,
  type Pen,
  strokeReach,
} from '../../graphics/index.js';
import {
  HINTED_TO_CORNERS,
  MITER_JOINTS,
  ROUND_CAPS,
  ROUND_JOINTS,
  SQUARE_CAPS,
} from './layout.js';

// The header.
export const VERSION = 0;
/** The scale bucket; ANY_SCALE if it has no curves, and NaN if it was flattened for one view only. */
export const SCALE_BUCKET = 1;
export const LAST_PICTURE = 2;
export const FIRST_POINT = 3;
/** How many points, and how many doubles, it may have without moving. */
export const POINT_ROOM = 4;
export const ROOM = 5;
/** Points are relative to the origin, and no control point is further from it than the extent. */
export const ORIGIN_X = 6;
export const ORIGIN_Y = 7;
export const EXTENT = 8;
export const END = 9;
export const HEADER_LENGTH = 10;

// A region. Most of its fields are those of an `OutlineRegion` or of a `Pen`.
export const NEXT = 0;
export const KIND = 1;
/** Straight ARGB, or NOT_SOLID. */
export const COLOR = 2;
export const MIDDLE_X = 3;
export const MIDDLE_Y = 4;
export const HALF_WIDTH = 5;
export const HALF_HEIGHT = 6;
export const SPREAD = 7;
export const POINT_COUNT = 8;
export const LENGTH = 9;
export const THICKNESS = 10;
export const SCALE_MODE = 11;
/** A draw's flags for the caps and joints, and HINTED_TO_CORNERS for any pixel hinting. */
export const PEN_FLAGS = 12;
export const MITER = 13;
export const REACH = 14;
/** From here to the next region are the first and last point of each polyline. */
export const CONTOURS = 15;

export const ANY_SCALE = -1;
export const NOT_SOLID = -1;

export const EVEN_ODD = 0;
/** An even-odd fill whose polylines the next region strokes, in a solid colour. */
export const OUTLINED = 1;
export const NON_ZERO = 2;
export const TRIANGLES = 3;
export const ROUND_STROKE = 4;
const ANGULAR_STROKE = 5;

export const SCALE_MODES = ['normal', 'none', 'horizontal', 'vertical'] as const;

export function recordLength({ regionCount }: Drawing, { regions }: Outline): number {
  return HEADER_LENGTH + regionCount * CONTOURS + regions[regionCount - 1].endContour;
}

/** Fills in all that follows from the drawing and its outline. */
export function writeRecord(
  records: Float64Array,
  record: number,
  drawing: Drawing,
  outline: Outline,
): void {
  const { contours, firstPoint } = outline;
  const { width, height } = drawing.hull;
  records[record + VERSION] = drawing.version;
  records[record + ORIGIN_X] = outline.originX;
  records[record + ORIGIN_Y] = outline.originY;
  records[record + EXTENT] = Math.sqrt(width * width + height * height) / 2 + 1;

  let region = record + HEADER_LENGTH;
  for (let i = 0, before = -1; i < drawing.regionCount; i++) {
    const { kind, paint, pen } = drawing.regions[i];
    const flat = outline.regions[i];
    if (kind === 'stroke') writePen(records, region, pen);
    else if (kind === 'triangles') records[region + KIND] = TRIANGLES;
    else records[region + KIND] = kind === 'nonZero' ? NON_ZERO : EVEN_ODD;
    records[region + COLOR] = paint.kind === 'solid' ? paint.argb >>> 0 : NOT_SOLID;
    records[region + MIDDLE_X] = flat.middleX;
    records[region + MIDDLE_Y] = flat.middleY;
    records[region + HALF_WIDTH] = flat.halfWidth;
    records[region + HALF_HEIGHT] = flat.halfHeight;
    records[region + SPREAD] = flat.radius;
    records[region + POINT_COUNT] = flat.pointCount;
    records[region + LENGTH] = flat.length;
    let next = region + CONTOURS;
    for (let at = flat.firstContour; at < flat.endContour; at++) {
      records[next++] = firstPoint + contours[at];
    }
    records[region + NEXT] = next;
    if (before >= 0 && outlines(records, region, before)) records[before + KIND] = OUTLINED;
    before = region;
    region = next;
  }
  records[record + END] = region;
}

function outlines(records: Float64Array, stroke: number, fill: number): boolean {
  const isPair = records[fill + KIND] === EVEN_ODD && records[stroke + KIND] === ROUND_STROKE;
  const length = stroke - fill;
  if (!isPair || records[stroke + COLOR] === NOT_SOLID) return false;
  if (records[stroke + NEXT] - stroke !== length) return false;
  for (let at = CONTOURS; at < length; at++) {
    if (records[fill + at] !== records[stroke + at]) return false;
  }
  return true;
}

function writePen(records: Float64Array, region: number, pen: Pen): void {
  const caps = pen.caps === 'round' ? ROUND_CAPS : pen.caps === 'square' ? SQUARE_CAPS : 0;
  const joints = pen.joints === 'round' ? ROUND_JOINTS : pen.joints === 'miter' ? MITER_JOINTS : 0;
  records[region + KIND] = isRound(pen) ? ROUND_STROKE : ANGULAR_STROKE;
  records[region + THICKNESS] = pen.thickness;
  records[region + SCALE_MODE] = SCALE_MODES.indexOf(pen.scaleMode);
  records[region + PEN_FLAGS] = caps | joints | (pen.pixelHinting ? HINTED_TO_CORNERS : 0);
  records[region + MITER] = pen.miterLimit;
  records[region + REACH] = strokeReach(pen);
}
