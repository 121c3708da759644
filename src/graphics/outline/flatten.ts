import { coordinateCount, CUBIC, type Drawing, MOVE, QUADRATIC } from '../drawing.js';
import { withRoom } from '../grow.js';
import { isRound } from '../stroke-width.js';
import { findContours, type Outline } from './outline.js';
import { IN_CURVE, type Points, STEP_BITS, STEPS_SHIFT } from './points.js';

/**
 * How far a chord may sag from its curve, in device pixels. The points are then pushed outward so
 * that the error averages zero, which leaves two thirds of this: a third of the sample spacing.
 */
export const TOLERANCE = 1 / 8;

/** Far more than a curve within the guard band needs, and few enough to fit in a point's marks. */
const MAX_STEPS = 4096;

/** The first step of a curve is cut at these fractions when its tangent matters. */
const END_CUTS = [1 / 16, 1 / 4];

let scratchAnchors = new Int32Array(0);

/** Scratch space in which a flattener notes the point at which each step of a path ends. */
export function anchorsFor(drawing: Drawing): Int32Array {
  return (scratchAnchors = withRoom(scratchAnchors, drawing.verbCount));
}

/**
 * The scale for which to flatten a drawing that is seen at `scale`: the next power of √2. It
 * depends on nothing else, so a picture never depends on the frames before it.
 */
export function scaleBucket(scale: number): number {
  // The slack keeps a turning object, whose scale wavers in its last digits, in one bucket.
  if (scale > 0.72 && scale < 1.001) return 1;
  return 2 ** (Math.ceil(2 * Math.log2(scale) - 0.01) / 2);
}

/** Appends a drawing to `points` as polylines, in local space, that look smooth up to `scale`. */
export function flatten(drawing: Drawing, scale: number, points: Points, outline: Outline): void {
  const { verbs, verbCount, coordinates: p, hull } = drawing;
  const anchors = anchorsFor(drawing);
  const originX = (outline.originX = Math.round((hull.left + hull.right) / 2));
  const originY = (outline.originY = Math.round((hull.top + hull.bottom) / 2));
  const exactEnds = drawing.hasCurves && hasAngularPen(drawing);
  outline.firstPoint = points.count;
  points.reserve(verbCount);

  for (let step = 0, from = -2; step < verbCount; step++) {
    const verb = verbs[step];
    const to = from + coordinateCount(verb);
    let moves = verb === MOVE || p[to] !== p[from] || p[to + 1] !== p[from + 1];
    if (verb === QUADRATIC || verb === CUBIC) {
      curve.set(p, from, verb, originX, originY);
      const steps = curve.steps(TOLERANCE / scale);
      points.reserve(steps + 2 * END_CUTS.length + verbCount - step);
      if (moves || steps > 1) {
        pushInterior(points, steps, exactEnds);
        moves = true;
      }
    }
    if (moves) points.push(p[to] - originX, p[to + 1] - originY, 0);
    anchors[step] = points.count - 1;
    from = to;
  }
  findContours(drawing, anchors, points, outline);
}

/** Flat caps and pointed joints show the direction in which a curve ends; round ones hide it. */
function hasAngularPen({ regions, regionCount }: Drawing): boolean {
  for (let i = 0; i < regionCount; i++) {
    if (regions[i].kind === 'stroke' && !isRound(regions[i].pen)) return true;
  }
  return false;
}

/** A curve as the polynomial at³ + bt² + ct + d. */
class Curve {
  ax = 0;
  ay = 0;
  bx = 0;
  by = 0;
  cx = 0;
  cy = 0;
  dx = 0;
  dy = 0;

  set(p: Float64Array, at: number, verb: number, originX: number, originY: number): void {
    const cubic = verb === CUBIC;
    this.ax = cubic ? p[at + 6] - 3 * (p[at + 4] - p[at + 2]) - p[at] : 0;
    this.ay = cubic ? p[at + 7] - 3 * (p[at + 5] - p[at + 3]) - p[at + 1] : 0;
    this.bx = (cubic ? 3 : 1) * (p[at + 4] - 2 * p[at + 2] + p[at]);
    this.by = (cubic ? 3 : 1) * (p[at + 5] - 2 * p[at + 3] + p[at + 1]);
    this.cx = (cubic ? 3 : 2) * (p[at + 2] - p[at]);
    this.cy = (cubic ? 3 : 2) * (p[at + 3] - p[at + 1]);
    this.dx = p[at] - originX;
    this.dy = p[at + 1] - originY;
  }

  /** Wang's formula: a step of h sags by at most h²/8 of the largest second derivative. */
  steps(tolerance: number): number {
    const endX = 3 * this.ax + this.bx;
    const endY = 3 * this.ay + this.by;
    const bend = Math.max(this.bx * this.bx + this.by * this.by, endX * endX + endY * endY);
    return Math.min(MAX_STEPS, Math.ceil(Math.sqrt(Math.sqrt(bend) / (4 * tolerance))) || 1);
  }

  /** Appends the point at `t`, moved outward by the mean sag of chords that span `h`. */
  push(points: Points, t: number, h: number, stepsBack: number, stepsAhead: number): void {
    const { ax, ay, bx, by } = this;
    const lift = (h * h) / 6;
    points.push(
      ((ax * t + bx) * t + this.cx) * t + this.dx - (3 * ax * t + bx) * lift,
      ((ay * t + by) * t + this.cy) * t + this.dy - (3 * ay * t + by) * lift,
      IN_CURVE | ((stepsBack | (stepsAhead << STEP_BITS)) << STEPS_SHIFT),
    );
  }
}

const curve = /* @__PURE__ */ new Curve();

/** Appends the points between the two anchors of `curve`. */
function pushInterior(points: Points, steps: number, exactEnds: boolean): void {
  const h = 1 / steps;
  const cuts = exactEnds ? END_CUTS.length : 0;
  const total = steps + 2 * cuts;
  let back = 1;
  for (let i = 0; i < cuts; i++, back++) curve.push(points, h * END_CUTS[i], 0, back, total - back);
  for (let i = 1; i < steps; i++, back++) curve.push(points, h * i, h, back, total - back);
  for (let i = cuts - 1; i >= 0; i--, back++) {
    curve.push(points, 1 - h * END_CUTS[i], 0, back, total - back);
  }
}
