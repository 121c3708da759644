import { BARE_LINE, type Drawing, MOVE, type Region } from '../drawing.js';
import {
  IN_CURVE,
  ON_HORIZONTAL_EDGE,
  ON_VERTICAL_EDGE,
  POINT_MARKS,
  POINT_WORDS,
  type Points,
} from './points.js';

/** A region of a drawing, flattened. */
export class OutlineRegion {
  /** Its stretch of the outline's `contours`. */
  firstContour = 0;
  endContour = 0;
  pointCount = 0;
  /** Its box. */
  middleX = 0;
  middleY = 0;
  halfWidth = 0;
  halfHeight = 0;
  /** The farthest that a point lies from the middle of the box; it bounds the region as it turns. */
  radius = 0;
  /** Roughly how long its polylines are. */
  length = 0;
}

/** A drawing as polylines, whose points lie in a shared `Points`. */
export class Outline {
  /** Its stretch of the points. */
  firstPoint = 0;
  pointCount = 0;
  /** Points are stored relative to this, which keeps them small enough for single precision. */
  originX = 0;
  originY = 0;
  /** Pairs of numbers: the first and last point of each polyline, counted from `firstPoint`. */
  readonly contours: number[] = [];
  /** One for each region of the drawing, and perhaps spare ones. */
  readonly regions: OutlineRegion[] = [];
}

/** Whether a polyline ends where it began, so that its stroke has a joint there and no caps. */
export function isClosed({ floats }: Points, first: number, last: number): boolean {
  return (
    floats[first * POINT_WORDS] === floats[last * POINT_WORDS] &&
    floats[first * POINT_WORDS + 1] === floats[last * POINT_WORDS + 1]
  );
}

/**
 * Completes an outline whose points have just been appended. `anchors` says at which of them each
 * step of the path ended.
 */
export function findContours(
  drawing: Drawing,
  anchors: Int32Array,
  points: Points,
  outline: Outline,
): void {
  outline.pointCount = points.count - outline.firstPoint;
  let contourEnd = 0;
  for (let i = 0; i < drawing.regionCount; i++) {
    const region = drawing.regions[i];
    const flat = (outline.regions[i] ??= new OutlineRegion());
    flat.firstContour = contourEnd;
    flat.endContour = contourEnd = splitRegion(drawing, region, anchors, outline, contourEnd);
    const before = i > 0 ? drawing.regions[i - 1] : null;
    // A fill and its outline are usually the same points.
    if (before?.first === region.first && before.last === region.last) {
      copyMeasures(outline.regions[i - 1], flat);
    } else {
      measure(flat, points, anchors[region.first], anchors[region.last]);
    }
    if (region.kind !== 'stroke') continue;
    for (let at = flat.firstContour; at < contourEnd; at += 2) {
      const { firstPoint, contours } = outline;
      markAlignedEdges(points, firstPoint + contours[at], firstPoint + contours[at + 1]);
    }
  }
}

function splitRegion(
  { verbs }: Drawing,
  { kind, first, last }: Region,
  anchors: Int32Array,
  { contours, firstPoint }: Outline,
  end: number,
): number {
  const alsoBreaks = kind === 'stroke' ? BARE_LINE : MOVE;
  let start = anchors[first];
  for (let step = first + 1; step <= last + 1; step++) {
    if (step <= last && verbs[step] !== MOVE && verbs[step] !== alsoBreaks) continue;
    // Even a collapsed triangle keeps its place, by which its uv values are found.
    if (anchors[step - 1] > start || kind === 'triangles') {
      contours[end++] = start - firstPoint;
      contours[end++] = anchors[step - 1] - firstPoint;
    }
    if (step <= last) start = anchors[step];
  }
  return end;
}

function measure(flat: OutlineRegion, { floats }: Points, first: number, last: number): void {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  const end = last * POINT_WORDS;
  for (let at = first * POINT_WORDS; at <= end; at += POINT_WORDS) {
    const x = floats[at];
    const y = floats[at + 1];
    if (x < left) left = x;
    if (x > right) right = x;
    if (y < top) top = y;
    if (y > bottom) bottom = y;
  }
  const middleX = (flat.middleX = (left + right) / 2);
  const middleY = (flat.middleY = (top + bottom) / 2);
  flat.halfWidth = right - middleX;
  flat.halfHeight = bottom - middleY;

  let farthest = 0;
  let length = 0;
  for (let at = first * POINT_WORDS, before = at; at <= end; before = at, at += POINT_WORDS) {
    const dx = floats[at] - middleX;
    const dy = floats[at + 1] - middleY;
    if (dx * dx + dy * dy > farthest) farthest = dx * dx + dy * dy;
    length += Math.abs(floats[at] - floats[before]) + Math.abs(floats[at + 1] - floats[before + 1]);
  }
  flat.radius = Math.sqrt(farthest);
  flat.length = length;
  flat.pointCount = last - first + 1;
}

function copyMeasures(from: OutlineRegion, to: OutlineRegion): void {
  to.pointCount = from.pointCount;
  to.middleX = from.middleX;
  to.middleY = from.middleY;
  to.halfWidth = from.halfWidth;
  to.halfHeight = from.halfHeight;
  to.radius = from.radius;
  to.length = from.length;
}

/** Marks the anchors that a thin line may move to keep its horizontal and vertical edges crisp. */
function markAlignedEdges(points: Points, first: number, last: number): void {
  const { floats, words } = points;
  const start = first * POINT_WORDS;
  const end = last * POINT_WORDS;
  for (let from = start; from < end; from += POINT_WORDS) {
    const to = from + POINT_WORDS;
    const isHorizontal = floats[from + 1] === floats[to + 1];
    if (!isHorizontal && floats[from] !== floats[to]) continue;
    if ((words[from + POINT_MARKS] | words[to + POINT_MARKS]) & IN_CURVE) continue;
    const mark = isHorizontal ? ON_HORIZONTAL_EDGE : ON_VERTICAL_EDGE;
    words[from + POINT_MARKS] |= mark;
    words[to + POINT_MARKS] |= mark;
  }
  if (isClosed(points, first, last))
    words[start + POINT_MARKS] = words[end + POINT_MARKS] |= words[start + POINT_MARKS];
}
