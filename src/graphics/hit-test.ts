import { Affine } from './affine.js';
import { Box } from './box.js';
import type { Drawing, Pen } from './drawing.js';
import { flattenClipped } from './outline/flatten-clipped.js';
import { isClosed, Outline } from './outline/outline.js';
import { IN_CURVE, POINT_WORDS, Points } from './outline/points.js';
import { padByStrokes, strokeWidth } from './stroke-width.js';

// The drawing is flattened around the point, which becomes the origin in everything below.
const matrix = /* @__PURE__ */ new Affine();
const near = /* @__PURE__ */ new Box();
const hull = /* @__PURE__ */ new Box();
const points = /* @__PURE__ */ new Points();
const outline = /* @__PURE__ */ new Outline();

/**
 * Whether the stage point (x, y) lies in a fill or, with `withStrokes`, in a stroke, which counts
 * as a pixel wide at least. Paint plays no part.
 */
export function hitsDrawing(
  drawing: Drawing,
  toStage: Affine,
  x: number,
  y: number,
  withStrokes: boolean,
): boolean {
  matrix.copy(toStage);
  matrix.tx -= x;
  matrix.ty -= y;
  padByStrokes(near.set(-1, -1, 1, 1), drawing, matrix, 1);
  if (!hull.transform(drawing.hull, matrix).overlaps(near)) return false;

  points.count = 0;
  flattenClipped(drawing, matrix, near, points, outline);
  const { contours } = outline;
  for (let i = 0; i < drawing.regionCount; i++) {
    const { kind, pen } = drawing.regions[i];
    if (kind === 'stroke' && !withStrokes) continue;
    const { firstContour, endContour } = outline.regions[i];
    const radius = Math.max(1, strokeWidth(pen, matrix, 1)) / 2;
    let winding = 0;
    for (let at = firstContour; at < endContour; at += 2) {
      if (kind !== 'stroke') winding += windingOf(contours[at], contours[at + 1]);
      else if (hitsStroke(contours[at], contours[at + 1], pen, radius)) return true;
      if (kind === 'triangles' && winding !== 0) return true;
    }
    if (kind === 'evenOdd' ? winding & 1 : winding) return true;
  }
  return false;
}

function xOf(point: number): number {
  return points.floats[point * POINT_WORDS];
}

function yOf(point: number): number {
  return points.floats[point * POINT_WORDS + 1];
}

/** Counts the edges to the left, so that top and right edges hit, as in Flash. */
function windingOf(first: number, last: number): number {
  let winding = 0;
  for (let i = first; i < last; i++) {
    const y0 = yOf(i);
    const y1 = yOf(i + 1);
    if (y0 <= 0 === y1 <= 0) continue;
    if (xOf(i) - ((xOf(i + 1) - xOf(i)) * y0) / (y1 - y0) < 0) winding += y0 < y1 ? 1 : -1;
  }
  return winding;
}

interface Direction {
  x: number;
  y: number;
}

function directionOf(segment: number): Direction {
  const x = xOf(segment + 1) - xOf(segment);
  const y = yOf(segment + 1) - yOf(segment);
  const length = Math.hypot(x, y);
  return { x: x / length, y: y / length };
}

/** How far the origin lies beyond a point, in a direction. */
function beyond(point: number, x: number, y: number): number {
  return -(xOf(point) * x + yOf(point) * y);
}

function hitsStroke(first: number, last: number, pen: Pen, radius: number): boolean {
  const closed = isClosed(points, first, last);
  const overhang = pen.caps === 'square' && !closed ? radius : 0;
  const isNear = (point: number): boolean => Math.hypot(xOf(point), yOf(point)) <= radius;
  if (pen.caps === 'round' && !closed && (isNear(first) || isNear(last))) return true;

  for (let i = first; i < last; i++) {
    const along = directionOf(i);
    const isLast = i + 1 === last;
    if (beyond(i, along.x, along.y) < (i === first ? -overhang : 0)) continue;
    if (beyond(i + 1, along.x, along.y) <= (isLast ? overhang : 0)) {
      if (Math.abs(beyond(i, along.y, -along.x)) <= radius) return true;
    } else if (closed || !isLast) {
      const next = directionOf(isLast ? first : i + 1);
      if (beyond(i + 1, next.x, next.y) > 0) continue;
      const isSmooth = pen.joints === 'round' || points.words[(i + 1) * POINT_WORDS + 2] & IN_CURVE;
      if (isSmooth ? isNear(i + 1) : hitsCorner(i + 1, along, next, pen, radius)) return true;
    }
  }
  return false;
}

/** For an origin that lies in the wedge outside a bevelled or mitred corner. */
function hitsCorner(at: number, from: Direction, to: Direction, pen: Pen, radius: number): boolean {
  const spread = Math.hypot(from.x - to.x, from.y - to.y);
  const cut =
    pen.joints === 'miter' ? pen.miterLimit : Math.hypot(from.x + to.x, from.y + to.y) / 2;
  return (
    Math.abs(beyond(at, from.y, -from.x)) <= radius &&
    Math.abs(beyond(at, to.y, -to.x)) <= radius &&
    beyond(at, from.x - to.x, from.y - to.y) <= cut * radius * spread
  );
}
