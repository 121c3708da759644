import type { Affine } from '../affine.js';
import type { Box } from '../box.js';
import { coordinateCount, CUBIC, type Drawing, MOVE, QUADRATIC } from '../drawing.js';
import { anchorsFor, TOLERANCE } from './flatten.js';
import { findContours, type Outline } from './outline.js';
import { IN_CURVE, type Points } from './points.js';

/**
 * Flattens a drawing that is too large for single precision: in device space, in doubles, and only
 * where it is near `clip`. Whatever lies outside is pressed onto the edge of that box, which keeps
 * every winding number within it. So the box must leave room for the strokes to stay out of sight.
 */
export function flattenClipped(
  drawing: Drawing,
  matrix: Affine,
  clip: Box,
  points: Points,
  outline: Outline,
): void {
  const { verbs, verbCount, coordinates: p } = drawing;
  const anchors = anchorsFor(drawing);
  const path = new ClippedPath(clip, points);
  const x = (at: number): number => matrix.x(p[at], p[at + 1]);
  const y = (at: number): number => matrix.y(p[at], p[at + 1]);
  outline.originX = outline.originY = 0;
  outline.firstPoint = points.count;

  for (let step = 0, from = -2; step < verbCount; step++) {
    const verb = verbs[step];
    const to = from + coordinateCount(verb);
    if (verb === MOVE) {
      path.moveTo(x(to), y(to));
    } else if (verb === CUBIC) {
      path.cubicTo(x(from + 2), y(from + 2), x(from + 4), y(from + 4), x(to), y(to), 0);
    } else if (verb === QUADRATIC) {
      path.quadraticTo(x(from + 2), y(from + 2), x(to), y(to));
    } else {
      path.lineTo(x(to), y(to), 0);
    }
    anchors[step] = points.count - 1;
    from = to;
  }
  findContours(drawing, anchors, points, outline);
}

class ClippedPath {
  readonly #clip: Box;
  readonly #points: Points;
  /** Coarser in a vast box, which only a vast stroke needs, so that the work stays bounded. */
  readonly #tolerance: number;
  #x = 0;
  #y = 0;
  /** The last point appended. */
  #keptX = NaN;
  #keptY = NaN;

  constructor(clip: Box, points: Points) {
    this.#clip = clip;
    this.#points = points;
    this.#tolerance = Math.max(TOLERANCE / 2, clip.width * 1e-7);
  }

  moveTo(x: number, y: number): void {
    this.#keptX = this.#keptY = NaN;
    this.#keep((this.#x = x), (this.#y = y), 0);
  }

  lineTo(x: number, y: number, marks: number): void {
    const { left, top, right, bottom } = this.#clip;
    const x0 = this.#x;
    const y0 = this.#y;
    // The line bends where it meets the lines through the box's sides: two vertical, two horizontal.
    const xs = x0 < x ? [left, right] : [right, left];
    const ys = y0 < y ? [top, bottom] : [bottom, top];
    for (let i = 0, j = 0; i < 2 || j < 2;) {
      const s = i < 2 ? (xs[i] - x0) / (x - x0) : Infinity;
      const t = j < 2 ? (ys[j] - y0) / (y - y0) : Infinity;
      if (i < 2 && !(s > 0 && s < 1)) i++;
      else if (j < 2 && !(t > 0 && t < 1)) j++;
      else if (s < t) this.#keep(xs[i++], y0 + (y - y0) * s, marks);
      else this.#keep(x0 + (x - x0) * t, ys[j++], marks);
    }
    this.#keep((this.#x = x), (this.#y = y), marks);
  }

  quadraticTo(controlX: number, controlY: number, x: number, y: number): void {
    const toward = (end: number, control: number): number => (end + 2 * control) / 3;
    const x1 = toward(this.#x, controlX);
    const y1 = toward(this.#y, controlY);
    this.cubicTo(x1, y1, toward(x, controlX), toward(y, controlY), x, y, 0);
  }

  cubicTo(
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    x3: number,
    y3: number,
    marks: number,
  ): void {
    const { abs, max, min } = Math;
    const clip = this.#clip;
    const x0 = this.#x;
    const y0 = this.#y;
    const isOutside =
      max(x0, x1, x2, x3) < clip.left ||
      min(x0, x1, x2, x3) > clip.right ||
      max(y0, y1, y2, y3) < clip.top ||
      min(y0, y1, y2, y3) > clip.bottom;
    const bend = max(
      abs(x0 - 2 * x1 + x2) + abs(y0 - 2 * y1 + y2),
      abs(x1 - 2 * x2 + x3) + abs(y1 - 2 * y2 + y3),
    );
    // Halving cannot flatten what is only rounding error.
    const noise = max(abs(x0), abs(y0), abs(x3), abs(y3)) * 1e-14;
    if (isOutside || !(bend * 0.75 > this.#tolerance + noise && bend < Infinity)) {
      return this.lineTo(x3, y3, marks);
    }
    // De Casteljau's algorithm, at t = 1/2.
    const leftX = (x0 + 2 * x1 + x2) / 4;
    const leftY = (y0 + 2 * y1 + y2) / 4;
    const rightX = (x1 + 2 * x2 + x3) / 4;
    const rightY = (y1 + 2 * y2 + y3) / 4;
    const middleX = (leftX + rightX) / 2;
    const middleY = (leftY + rightY) / 2;
    this.cubicTo((x0 + x1) / 2, (y0 + y1) / 2, leftX, leftY, middleX, middleY, IN_CURVE);
    this.cubicTo(rightX, rightY, (x2 + x3) / 2, (y2 + y3) / 2, x3, y3, marks);
  }

  #keep(freeX: number, freeY: number, marks: number): void {
    const { left, top, right, bottom } = this.#clip;
    const x = freeX > left ? Math.min(freeX, right) : left;
    const y = freeY > top ? Math.min(freeY, bottom) : top;
    if (x === this.#keptX && y === this.#keptY) return;
    this.#points.reserve(2);
    const runsUpSide = x === this.#keptX && (x === left || x === right);
    if (runsUpSide || (y === this.#keptY && (y === top || y === bottom))) {
      // Or it would pass for a horizontal or vertical edge, and a thin stroke would move its ends.
      this.#points.push((x + this.#keptX) / 2, (y + this.#keptY) / 2, IN_CURVE);
    }
    this.#points.push((this.#keptX = x), (this.#keptY = y), marks);
  }
}
