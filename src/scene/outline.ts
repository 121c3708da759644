/** A layer's geometry: as `Graphics` calls for drawing, and as cubics for measuring. */
import type { Cubic, PointLike } from '../fit/index.js';
import { Matrix, Rectangle } from '../geom/index.js';
import type { ControlPoint, Figure, GradientFill, LayerData } from './layer-data.js';

type Geometry = Pick<LayerData, 'kind' | 'points' | 'figures' | 'winding'>;

/** The name of a `Graphics` method, and its arguments. */
export type PathCall = [
  method:
    'moveTo' | 'lineTo' | 'curveTo' | 'cubicCurveTo' | 'drawRect' | 'drawRoundRect' | 'drawEllipse',
  ...args: number[],
];

/** The length of a handle that makes a cubic a quarter of the unit circle. */
export const KAPPA = 0.5522847498;

/**
 * The calls that draw a layer's outline. Their numbers are whole twips, which is all that
 * `Graphics` keeps, and makes generated code short.
 */
export function pathCalls(layer: Geometry): PathCall[] {
  if (layer.kind === 'path') {
    const figures = layer.winding === 'nonZero' ? layer.figures.map(asChain) : layer.figures;
    return figures.flatMap(figureCalls);
  }
  const cubics = closedSpline(layer.points);
  const joinsCorners = (i: number): boolean =>
    !!layer.points[i].corner && !!layer.points[(i + 1) % cubics.length].corner;
  return cubics.flatMap(([start, ...rest], i) => [
    ...(i === 0 ? [call('moveTo', start)] : []),
    joinsCorners(i) ? call('lineTo', rest[2]) : call('cubicCurveTo', ...rest),
  ]);
}

/** A rectangle or an ellipse as a chain of cubics, which is all that `drawPath` can take. */
export function asChain(figure: Figure): Figure {
  if (figure.type !== 'rectangle' && figure.type !== 'ellipse') return figure;
  const cubics = figureCubics(figure);
  if (cubics.length === 0) return { type: 'stroke', points: [] };
  return { type: 'stroke', points: [cubics[0][0], ...cubics.flatMap((cubic) => cubic.slice(1))] };
}

/** Whether a cubic's control points lie on its ends. */
export function isStraight([p0, p1, p2, p3]: PointLike[]): boolean {
  return p0.x === p1.x && p0.y === p1.y && p2.x === p3.x && p2.y === p3.y;
}

function figureCalls(figure: Figure): PathCall[] {
  if (figure.points.length < 2) return [];
  const chain = (method: PathCall[0], degree: number): PathCall[] => [
    call('moveTo', figure.points[0]),
    ...segmentsOf(figure.points, degree).map((segment) =>
      degree === 3 && isStraight(segment)
        ? call('lineTo', segment[3])
        : call(method, ...segment.slice(1)),
    ),
  ];
  const box = (): PointLike[] => {
    const { topLeft, size } = boxAround(figure.points);
    return [topLeft, size];
  };
  switch (figure.type) {
    case 'line':
      return chain('lineTo', 1);
    case 'curve':
      return chain('curveTo', 2);
    case 'stroke':
      return chain('cubicCurveTo', 3);
    case 'ellipse':
      return [call('drawEllipse', ...box())];
    case 'rectangle': {
      const corner = { x: 2 * figure.radius, y: 2 * figure.radius };
      return [
        figure.radius > 0 ? call('drawRoundRect', ...box(), corner) : call('drawRect', ...box()),
      ];
    }
  }
}

function call(method: PathCall[0], ...points: PointLike[]): PathCall {
  return [method, ...points.flatMap(({ x, y }) => [toTwip(x), toTwip(y)])];
}

/** The nearest twentieth of a pixel. */
export function toTwip(value: number): number {
  const twips = Math.round(value * 20);
  return Number.isFinite(twips) ? twips / 20 : value;
}

/** The outline as one chain of cubics for a shape, or one for each figure of a path. */
export function cubicsOf(layer: Geometry): Cubic[][] {
  return layer.kind === 'shape' ? [closedSpline(layer.points)] : layer.figures.map(figureCubics);
}

function figureCubics(figure: Figure): Cubic[] {
  if (figure.points.length < 2) return [];
  switch (figure.type) {
    case 'line':
      return segmentsOf(figure.points, 1).map(([a, b]) => straight(a, b));
    case 'curve':
      return segmentsOf(figure.points, 2).map(([a, control, b]) => bowed(a, control, b, 2 / 3));
    case 'stroke':
      return segmentsOf(figure.points, 3).map(
        (cubic) => cubic.map(({ x, y }) => ({ x, y })) as Cubic,
      );
    case 'ellipse':
      return roundedBox(boxAround(figure.points), Infinity);
    case 'rectangle':
      return roundedBox(boxAround(figure.points), figure.radius);
  }
}

/** Cuts a chain into its whole segments of `degree + 1` points. */
export function segmentsOf(points: PointLike[], degree: number): PointLike[][] {
  const length = Math.floor((points.length - 1) / degree);
  return Array.from({ length }, (_, i) => points.slice(i * degree, (i + 1) * degree + 1));
}

/**
 * The closed curve through `points`. At a smooth point it runs parallel to the line between the
 * neighbours, as a Catmull-Rom spline does, but each handle is in proportion to its own segment, so
 * that uneven spacing makes no loop. The factor makes four points of a circle give that circle.
 */
function closedSpline(points: ControlPoint[]): Cubic[] {
  if (points.length < 2) return [];
  const at = (i: number): ControlPoint => points[(i + points.length) % points.length];
  const handle = (before: PointLike, point: ControlPoint, toward: PointLike): PointLike => {
    if (point.corner) return mix(point, toward, 1 / 3);
    const [dx, dy] = [toward.x - before.x, toward.y - before.y];
    const share = Math.hypot(toward.x - point.x, toward.y - point.y) / Math.hypot(dx, dy);
    const reach = Number.isFinite(share) ? share * KAPPA * Math.SQRT1_2 : 0;
    return { x: point.x + dx * reach, y: point.y + dy * reach };
  };
  return points.map(({ x, y }, i) => [
    { x, y },
    handle(at(i - 1), at(i), at(i + 1)),
    handle(at(i + 2), at(i + 1), at(i)),
    { x: at(i + 1).x, y: at(i + 1).y },
  ]);
}

function roundedBox(
  { left, top, right, bottom, width, height }: Rectangle,
  radius: number,
): Cubic[] {
  const rx = Math.min(radius, width / 2);
  const ry = Math.min(radius, height / 2);
  const arcs = [
    bowed({ x: left, y: top + ry }, { x: left, y: top }, { x: left + rx, y: top }, KAPPA),
    bowed({ x: right - rx, y: top }, { x: right, y: top }, { x: right, y: top + ry }, KAPPA),
    bowed(
      { x: right, y: bottom - ry },
      { x: right, y: bottom },
      { x: right - rx, y: bottom },
      KAPPA,
    ),
    bowed({ x: left + rx, y: bottom }, { x: left, y: bottom }, { x: left, y: bottom - ry }, KAPPA),
  ];
  return arcs
    .flatMap((arc, i) => [arc, straight(arc[3], arcs[(i + 1) % 4][0])])
    .filter(([a, , , b]) => Math.hypot(b.x - a.x, b.y - a.y) > 1e-9);
}

/** The cubic from `a` to `b` whose handles reach a share of the way to `control`. */
export function bowed(a: PointLike, control: PointLike, b: PointLike, share: number): Cubic {
  return [{ x: a.x, y: a.y }, mix(a, control, share), mix(b, control, share), { x: b.x, y: b.y }];
}

function straight(a: PointLike, b: PointLike): Cubic {
  return bowed(a, mix(a, b, 1 / 2), b, 2 / 3);
}

export function mix(a: PointLike, b: PointLike, share: number): PointLike {
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}

/** The box around the outline itself, not its handles, or null if there is no outline. */
export function outlineBounds(layer: Geometry): Rectangle | null {
  const extremes = cubicsOf(layer).flat().flatMap(extremePoints);
  return extremes.length > 0 ? boxAround(extremes) : null;
}

/** A cubic's ends, and the points at which it is horizontal or vertical. */
export function extremePoints(cubic: Cubic): PointLike[] {
  const [p0, p1, p2, p3] = cubic;
  const turningPoints = (['x', 'y'] as const).flatMap((axis) => {
    const a = p3[axis] - p0[axis] + 3 * (p1[axis] - p2[axis]);
    const b = p0[axis] - 2 * p1[axis] + p2[axis];
    const c = p1[axis] - p0[axis];
    // The roots of a t² + 2 b t + c, in the form that stays exact as a nears 0.
    const q = -b - (b < 0 ? -1 : 1) * Math.sqrt(b * b - a * c);
    return [q / a, c / q].filter((t) => t > 0 && t < 1);
  });
  return [p0, p3, ...turningPoints.map((t) => blossom(cubic, t, t, t))];
}

/** De Casteljau's construction with a parameter for each round. Three alike give a point of the curve. */
export function blossom([p0, p1, p2, p3]: Cubic, r: number, s: number, t: number): PointLike {
  const middle = mix(p1, p2, r);
  return mix(mix(mix(p0, p1, r), middle, s), mix(middle, mix(p2, p3, r), s), t);
}

export function boxAround(points: PointLike[]): Rectangle {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return new Rectangle(left, top, right - left, bottom - top);
}

/** The matrix that `beginGradientFill` takes for one of a layer's gradients. */
export function gradientMatrix(layer: Geometry, { matrix, angle }: GradientFill): Matrix {
  const box = new Matrix();
  if (matrix) {
    box.createGradientBox(2, 2, 0, -1, -1);
    box.concat(Object.assign(new Matrix(), matrix));
  } else {
    box.createGradientBox(...gradientBox(layer, angle));
  }
  return box;
}

/** The arguments of `Matrix.createGradientBox` that lay a gradient over the outline. */
export function gradientBox(
  layer: Geometry,
  degrees: number,
): [width: number, height: number, rotation: number, x: number, y: number] {
  const { x, y, width, height } = outlineBounds(layer) ?? new Rectangle();
  return [toTwip(width), toTwip(height), (degrees * Math.PI) / 180, toTwip(x), toTwip(y)];
}
