import type { Point, Rectangle } from '../../geom/index.js';
import { areaBetween, intersection, shifted, type Area } from '../../gpu/pixels/area.js';
import { nonNull } from '../../lang/index.js';
import { roundHalfToEven } from '../list/rounding.js';

/** Far beyond any bitmap, and near enough for sums of coordinates to stay small integers. */
const FAR = 1 << 26;

/** An area of a target, and the way from there to the same pixels of a source. */
export interface Transfer extends Area {
  readonly dx: number;
  readonly dy: number;
}

/** Cuts a coordinate to a whole number. NaN is 0. */
export function wholePixels(value: number): number {
  return Math.max(-FAR, Math.min(FAR, value)) | 0;
}

function roundEdge(value: number): number {
  return roundHalfToEven(Math.max(-FAR, Math.min(FAR, value)));
}

/** A rectangle with its edges rounded as Flash rounds them, halves to even. */
export function areaOf(rect: Rectangle, name: string): Area {
  const { x, y, width, height } = nonNull(rect, name);
  return areaBetween(roundEdge(x), roundEdge(y), roundEdge(x + width), roundEdge(y + height));
}

/** The same, except that a negative size reaches up or to the left. */
export function areaBetweenCorners(rect: Rectangle, name: string): Area {
  const { x, y, width, height } = nonNull(rect, name);
  const x0 = roundEdge(x);
  const y0 = roundEdge(y);
  const x1 = roundEdge(x + width);
  const y1 = roundEdge(y + height);
  return areaBetween(Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1));
}

/** The part of `area` that lies within both a target and, (dx, dy) further on, a source. */
export function overlap(area: Area, target: Area, source: Area, dx: number, dy: number): Transfer {
  const { x, y, width, height } = intersection(
    intersection(area, target),
    shifted(source, -dx, -dy),
  );
  return { x, y, width, height, dx, dy };
}

/** Where `sourceRect` lands when its corner is put on `destPoint`, not yet clipped. */
export function placement(sourceRect: Rectangle, destPoint: Point): Transfer {
  const from = areaOf(sourceRect, 'sourceRect');
  const x = wholePixels(nonNull(destPoint, 'destPoint').x);
  const y = wholePixels(destPoint.y);
  return { x, y, width: from.width, height: from.height, dx: from.x - x, dy: from.y - y };
}

/** The pixels that Flash's usual pair of arguments moves from a source to a target. */
export function transferOf(
  target: Area,
  source: Area,
  sourceRect: Rectangle,
  destPoint: Point,
): Transfer {
  const placed = placement(sourceRect, destPoint);
  return overlap(placed, target, source, placed.dx, placed.dy);
}
