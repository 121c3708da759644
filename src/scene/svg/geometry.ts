/** Paths as SVG has them, for both reading and writing. */
import type { Cubic, PointLike } from '../../fit/index.js';
import { Matrix, type Rectangle } from '../../geom/index.js';
import { blossom, boxAround, extremePoints, isStraight } from '../outline.js';

/** One or more cubics, end to end. A closed subpath includes the edge that closes it. */
export interface Subpath {
  cubics: Cubic[];
  isClosed: boolean;
}

export function segment(from: PointLike, to: PointLike): Cubic {
  return [from, from, to, to];
}

export function polygon(points: PointLike[]): Subpath {
  const cubics = points.map((point, i) => segment(point, points[(i + 1) % points.length]));
  return { cubics, isClosed: true };
}

export function cornersOf({ left, top, right, bottom }: Rectangle): PointLike[] {
  return [
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: bottom },
    { x: left, y: bottom },
  ];
}

/** The product as SVG writes a list of transforms: the last applies first. */
export function product(...matrices: Matrix[]): Matrix {
  const result = new Matrix();
  for (const matrix of matrices.reverse()) result.concat(matrix);
  return result;
}

export function translation(x: number, y: number): Matrix {
  return new Matrix(1, 0, 0, 1, x, y);
}

export function scaling(x: number, y: number = x): Matrix {
  return new Matrix(x, 0, 0, y);
}

export function rotation(radians: number): Matrix {
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  return new Matrix(cos, sin, -sin, cos);
}

export function inverse({ a, b, c, d, tx, ty }: Matrix): Matrix {
  const k = 1 / (a * d - b * c);
  return new Matrix(d * k, -b * k, -c * k, a * k, (c * ty - d * tx) * k, (b * tx - a * ty) * k);
}

/** The most and the least that a matrix stretches anything: its singular values. */
export function stretchOf({ a, b, c, d }: Matrix): [most: number, least: number] {
  const [p, q] = [Math.hypot(a + d, b - c) / 2, Math.hypot(a - d, b + c) / 2];
  return [p + q, Math.abs(p - q)];
}

/** Whether a matrix neither turns nor skews. */
export function isAxisAligned({ a, b, c, d }: Matrix): boolean {
  return Math.abs(b) + Math.abs(c) <= 1e-9 * (Math.abs(a) + Math.abs(d));
}

export function mapPoint({ a, b, c, d, tx, ty }: Matrix, { x, y }: PointLike): PointLike {
  return { x: a * x + c * y + tx, y: b * x + d * y + ty };
}

export function mapPath(matrix: Matrix, path: Subpath[]): Subpath[] {
  return path.map(({ cubics, isClosed }) => ({
    cubics: cubics.map((cubic) => cubic.map((point) => mapPoint(matrix, point)) as Cubic),
    isClosed,
  }));
}

export function boundsOf(path: Subpath[]): Rectangle {
  return boxAround(path.flatMap(({ cubics }) => cubics.flatMap(extremePoints)));
}

export function distance(a: PointLike, b: PointLike): number {
  return Math.hypot(b.x - a.x, b.y - a.y);
}

/** The length of a cubic's control polygon, which the curve's own cannot exceed. */
export function reachOf([p0, p1, p2, p3]: Cubic): number {
  return distance(p0, p1) + distance(p1, p2) + distance(p2, p3);
}

/** The direction in which a cubic runs at `t`, in radians. */
export function headingOf(cubic: Cubic, t: number): number {
  // A handle that lies on its anchor has no direction, but the curve just beside it has.
  const near = Math.min(Math.max(t, 1e-5), 1 - 1e-5);
  const [from, to] = isStraight(cubic)
    ? [cubic[0], cubic[3]]
    : [blossom(cubic, near, near, 0), blossom(cubic, near, near, 1)];
  return Math.atan2(to.y - from.y, to.x - from.x);
}

/** The shortest turn from one heading to another, from -π to π. */
export function turnBetween(from: number, to: number): number {
  return Math.atan2(Math.sin(to - from), Math.cos(to - from));
}

export function rounded(value: number, places: number): number {
  return Number(value.toFixed(places)) + 0;
}
