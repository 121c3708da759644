import { Point, Vector3D } from '../geom/index.js';
import { fitCubics } from './fit-cubics.js';
import type { PointLike } from './polyline.js';
import { sweepTube, type TubeMesh } from './tube.js';

/** The numbers behind a `Stroke`. The defaults are cherish's, whose drawings are a few units wide. */
export interface StrokeOptions {
  /** The fit's tolerance, as a share of the scale that `normalize` finds. Default 0.01. */
  relativeTolerance: number;
  /** The length that a stroke must exceed to be lengthy. Default 0.05. */
  minLength: number;
  /** Into how many segments each cubic is sampled. Default 11. */
  segments: number;
  /** The tube's radius. Default 0.1. */
  meshRadius: number;
  /** The number of the tube's sides. Default 8. */
  meshSides: number;
  /** The colour, as 0xRRGGBB. Default 0x002b36. */
  color: number;
  /** The colour while selected. Default 0xdc322f. */
  selectedColor: number;
}

/** A colour as 0xRRGGBB, and its opacity from 0 to 1. */
export interface StrokeColor {
  color: number;
  alpha: number;
}

const DEFAULTS: StrokeOptions = {
  relativeTolerance: 0.01,
  minLength: 0.05,
  segments: 11,
  meshRadius: 0.1,
  meshSides: 8,
  color: 0x002b36,
  selectedColor: 0xdc322f,
};

/**
 * A line that someone draws. It gathers raw points until `redefineToShape` fits it; from then on it
 * holds four control points for each cubic, so that shared ends appear twice.
 */
export class Stroke {
  readonly #options: StrokeOptions;
  #points: Point[] = [];
  #isCurved = false;
  #color: StrokeColor;
  /** The opacity while selected, or null while not. */
  #selectedAlpha: number | null = null;

  /** Makes an empty stroke with the given options, or an exact copy of another stroke. */
  constructor(source: Partial<StrokeOptions> | Stroke = {}) {
    if (source instanceof Stroke) {
      this.#options = { ...source.#options };
      this.#color = source.#color;
      this.#copy(source);
    } else {
      const given = Object.entries(source).filter(([, value]) => value !== undefined);
      this.#options = { ...DEFAULTS, ...Object.fromEntries(given) };
      this.#color = { color: this.#options.color, alpha: 1 };
      checkCount('segments', this.#options.segments, 1);
      checkCount('meshSides', this.#options.meshSides, 3);
    }
  }

  /** Tells a stroke from other kinds of entity. */
  getEntityType(): 'stroke' {
    return 'stroke';
  }

  /** Adds a point at the end. */
  appendPoint(u: number, v: number): void {
    if (!Number.isFinite(u) || !Number.isFinite(v)) {
      throw new RangeError(`A stroke's point must be finite, not (${u}, ${v}).`);
    }
    this.#points.push(new Point(u, v));
  }

  /** A copy of the stored point at `index`. Throws a RangeError if there is none. */
  getPoint(index: number): Point {
    const point = this.#points[index];
    if (point) return point.clone();
    throw new RangeError(`There is no point ${index} in a stroke of ${this.#points.length}.`);
  }

  /** The stored point at `index`, in the plane z = 0. */
  getPoint3(index: number): Vector3D {
    const { x, y } = this.getPoint(index);
    return new Vector3D(x, y, 0);
  }

  /** The number of stored points. */
  getNumPoints(): number {
    return this.#points.length;
  }

  /** Whether the stored points are the control points of cubics. */
  getIsCurved(): boolean {
    return this.#isCurved;
  }

  /** Declares how to read the stored points, as after appending control points fitted elsewhere. */
  setIsCurved(curved: boolean): void {
    this.#isCurved = curved;
  }

  /**
   * Replaces the raw points by fitted cubics, unless that is done already. Returns false, and
   * changes nothing, if there are fewer than two distinct points.
   *
   * @param tolerance A distance in the stroke's units, in place of the relative tolerance.
   */
  redefineToShape(tolerance?: number): boolean {
    if (this.#isCurved) return true;
    const points = this.#points;
    // The fitter is the same at every scale, so scaling the tolerance does what normalizing would.
    tolerance ??= this.#options.relativeTolerance * meanDistance(points, boxOf(points).center);
    const cubics = fitCubics(points, tolerance);
    if (cubics.length === 0) return false;
    this.#points = cubics.flat().map(({ x, y }) => new Point(x, y));
    this.#isCurved = true;
    return true;
  }

  /**
   * Fills an empty stroke with the points and colours of another, and fits the copy if the source
   * is raw. Returns false, and changes nothing, if this stroke has points or the source has none.
   */
  copyFrom(source: Stroke): boolean {
    if (this.#points.length > 0 || !(source instanceof Stroke) || source.#points.length === 0) {
      return false;
    }
    this.#copy(source);
    this.redefineToShape();
    return true;
  }

  #copy(source: Stroke): void {
    this.#points = source.#points.map((point) => point.clone());
    this.#isCurved = source.#isCurved;
    this.#color = source.#color;
    this.#selectedAlpha = source.#selectedAlpha;
    this.#options.selectedColor = source.#options.selectedColor;
  }

  /**
   * Moves `path`, in place, so that `center` is the origin and the mean distance from it is 1.
   * Returns the former mean distance; if that is 0, returns 1 and moves nothing.
   */
  normalize(path: readonly PointLike[], center: PointLike = boxOf(path).center): number {
    const { x, y } = center;
    const scale = meanDistance(path, center);
    if (scale === 0) return 1;
    for (const point of path) {
      point.x = (point.x - x) / scale;
      point.y = (point.y - y) / scale;
    }
    return scale;
  }

  /** Undoes `normalize`, in place. */
  denormalize(path: readonly PointLike[], { x, y }: PointLike, scale: number): void {
    for (const point of path) {
      point.x = point.x * scale + x;
      point.y = point.y * scale + y;
    }
  }

  /**
   * Samples cubics, given as four control points each, at `segments + 1` even parameters apiece.
   * With no argument it samples this stroke; a raw stroke gives its own points.
   */
  getCurvePoints(bezierPoints?: readonly PointLike[]): Point[] {
    if (!bezierPoints && !this.#isCurved) return this.#points.map((point) => point.clone());
    const controls = bezierPoints ?? this.#points;
    if (controls.length % 4 !== 0) {
      throw new RangeError(`Cubics take four points each, and there are ${controls.length}.`);
    }
    const { segments } = this.#options;
    const samples: Point[] = [];
    for (let i = 0; i < controls.length; i += 4) {
      const [p0, p1, p2, p3] = controls.slice(i, i + 4);
      for (let step = 0; step <= segments; step++) {
        const t = step / segments;
        const s = 1 - t;
        const at = (axis: 'x' | 'y'): number =>
          s * s * (s * p0[axis] + 3 * t * p1[axis]) + t * t * (3 * s * p2[axis] + t * p3[axis]);
        samples.push(new Point(at('x'), at('y')));
      }
    }
    return samples;
  }

  /** A closed tube around the curve, or null if the stroke is raw or samples to under 3 points. */
  getMeshRepresentation(): TubeMesh | null {
    if (!this.#isCurved) return null;
    const path = this.getCurvePoints().filter((p, i, all) => i === 0 || !p.equals(all[i - 1]));
    if (path.length < 3) return null;
    return sweepTube(path, this.#options.meshRadius, this.#options.meshSides);
  }

  /** The longer side of the box around the stored points, which is not the arc length. */
  getLength(): number {
    return boxOf(this.#points).longerSide;
  }

  /** Whether the stroke is longer than `minLength`, and so more than a slip of the hand. */
  isLengthy(): boolean {
    return this.getLength() > this.#options.minLength;
  }

  /** Moves every point. */
  moveDelta(du: number, dv: number): void {
    for (const point of this.#points) point.offset(du, dv);
  }

  /** Scales about `center`, by one factor or by one for each axis. */
  scale(factor: number, center: PointLike): void;
  scale(scaleX: number, scaleY: number, center: PointLike): void;
  scale(scaleX: number, second: number | PointLike, third?: PointLike): void {
    const [scaleY, { x, y }] = typeof second === 'number' ? [second, third!] : [scaleX, second];
    for (const p of this.#points) p.setTo(x + scaleX * (p.x - x), y + scaleY * (p.y - y));
  }

  /** Turns about `center` by `theta` radians, from +x toward +y. */
  rotate(theta: number, { x, y }: PointLike): void {
    if (theta === 0) return;
    const cos = Math.cos(theta);
    const sin = Math.sin(theta);
    for (const p of this.#points) {
      p.setTo(x + cos * (p.x - x) - sin * (p.y - y), y + sin * (p.x - x) + cos * (p.y - y));
    }
  }

  /** Sets the stroke's own colour, as 0xRRGGBB. */
  setColor(color: number, alpha: number = 1): void {
    this.#color = { color, alpha };
  }

  /** The stroke's own colour, which selection does not change. */
  getColor(): StrokeColor {
    return { ...this.#color };
  }

  /** The colour to draw with: the selected colour while selected, and otherwise the stroke's own. */
  getDisplayColor(): StrokeColor {
    const alpha = this.#selectedAlpha;
    return alpha === null ? this.getColor() : { color: this.#options.selectedColor, alpha };
  }

  /** Shows the stroke in the selected colour, at an opacity from 0 to 1. */
  setSelected(alpha: number = 1): void {
    this.#selectedAlpha = alpha;
  }

  /** Shows the stroke in its own colour again. A given opacity becomes its own. */
  setUnselected(alpha: number = this.#color.alpha): void {
    this.#selectedAlpha = null;
    this.#color = { ...this.#color, alpha };
  }
}

function checkCount(name: string, count: number, least: number): void {
  if (Number.isInteger(count) && count >= least && count <= 1024) return;
  throw new RangeError(`${name} must be a whole number from ${least} to 1024, not ${count}.`);
}

function boxOf(points: readonly PointLike[]): { center: PointLike; longerSide: number } {
  let { x: left, y: top } = points[0] ?? { x: 0, y: 0 };
  let [right, bottom] = [left, top];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  return {
    center: { x: left / 2 + right / 2, y: top / 2 + bottom / 2 },
    longerSide: Math.max(right - left, bottom - top),
  };
}

function meanDistance(points: readonly PointLike[], { x, y }: PointLike): number {
  return points.reduce((mean, p) => mean + Math.hypot(p.x - x, p.y - y) / points.length, 0);
}
