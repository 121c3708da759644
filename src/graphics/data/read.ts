import { Matrix } from '../../geom/index.js';
import { Affine } from '../affine.js';
import {
  BARE_LINE,
  coordinateCount,
  CUBIC,
  type Drawing,
  LINE,
  QUADRATIC,
  type Region,
} from '../drawing.js';
import type { Paint } from '../paint.js';
import { strokeWidth } from '../stroke-width.js';
import type { FixedColorTransform } from '../fixed-color-transform.js';
import {
  GraphicsBitmapFill,
  GraphicsEndFill,
  GraphicsGradientFill,
  GraphicsSolidFill,
} from './fills.js';
import type { IGraphicsData, IGraphicsFill } from './item.js';
import { GraphicsPath } from './paths.js';
import { GraphicsStroke } from './stroke.js';

/** How far the quadratics that stand for a cubic may stray from it, in pixels. */
const CUBIC_TOLERANCE = 0.025;
const MAX_QUADRATICS = 64;

/** Appends to `items` what `drawGraphicsData` needs to paint a drawing as it appears. */
export function readDrawing(
  drawing: Drawing,
  matrix: Affine,
  colorTransform: FixedColorTransform | null,
  items: IGraphicsData[],
): void {
  for (const region of drawing.regions.slice(0, drawing.regionCount)) {
    if (region.kind === 'triangles' || region.first === region.last) continue;
    const fill = readPaint(region.paint, matrix, colorTransform);
    if (!fill) continue;
    const path = readPath(drawing, region, matrix);
    if (region.kind === 'stroke') {
      const stroke = new GraphicsStroke(Math.max(0, strokeWidth(region.pen, matrix, 1)));
      stroke.fill = fill;
      items.push(stroke, path, new GraphicsStroke());
    } else {
      path.winding = region.kind;
      items.push(fill, path, new GraphicsEndFill());
    }
  }
}

function readPaint(
  paint: Paint,
  matrix: Affine,
  colorTransform: FixedColorTransform | null,
): IGraphicsFill | null {
  const rgb = (argb: number): number => (colorTransform?.apply(argb) ?? argb) & 0xffffff;
  const alpha = (argb: number): number => ((colorTransform?.apply(argb) ?? argb) >>> 24) / 255;
  if (paint.kind === 'solid') return new GraphicsSolidFill(rgb(paint.argb), alpha(paint.argb));
  if (paint.kind === 'shader') return null;

  const { a, b, c, d, tx, ty } = new Affine().compose(matrix, paint.matrix);
  const placed = new Matrix(a, b, c, d, tx, ty);
  if (paint.kind === 'bitmap') return paint.source && new GraphicsBitmapFill(paint.source, placed);
  return new GraphicsGradientFill(
    paint.type,
    paint.colors.map(rgb),
    paint.colors.map(alpha),
    [...paint.ratios],
    placed,
    paint.spread,
    paint.interpolation,
    paint.focus,
  );
}

function readPath({ verbs, coordinates }: Drawing, region: Region, matrix: Affine): GraphicsPath {
  const path = new GraphicsPath();
  const x = (at: number): number => matrix.x(coordinates[at], coordinates[at + 1]);
  const y = (at: number): number => matrix.y(coordinates[at], coordinates[at + 1]);
  let from = region.firstCoordinate;
  path.moveTo(x(from), y(from));
  for (let step = region.first + 1; step <= region.last; step++) {
    const verb = verbs[step];
    const to = from + coordinateCount(verb);
    if (verb === CUBIC) {
      const points = [from, from + 2, from + 4, to];
      appendCubic(path, points.map(x), points.map(y));
    } else if (verb === QUADRATIC) {
      path.curveTo(x(from + 2), y(from + 2), x(to), y(to));
    } else if (verb === LINE || (verb === BARE_LINE && region.kind !== 'stroke')) {
      path.lineTo(x(to), y(to));
    } else {
      path.moveTo(x(to), y(to));
    }
    from = to;
  }
  return path;
}

/** One quadratic errs by √3/36 of the cubic's third difference, and n of them by 1/n³ of that. */
function appendCubic(path: GraphicsPath, xs: number[], ys: number[]): void {
  const third = (p: number[]): number => p[3] - 3 * p[2] + 3 * p[1] - p[0];
  const error = (Math.hypot(third(xs), third(ys)) * Math.sqrt(3)) / 36;
  const count = Math.min(MAX_QUADRATICS, Math.ceil(Math.cbrt(error / CUBIC_TOLERANCE)) || 1);
  for (let i = 0; i < count; i++) {
    const from = i / count;
    const to = (i + 1) / count;
    // The quadratic that shares the piece's ends and its middle.
    const control = (p: number[]): number =>
      2 * cubicAt(p, (from + to) / 2) - (cubicAt(p, from) + cubicAt(p, to)) / 2;
    path.curveTo(control(xs), control(ys), cubicAt(xs, to), cubicAt(ys, to));
  }
}

function cubicAt(p: number[], t: number): number {
  const s = 1 - t;
  return s * s * s * p[0] + 3 * s * t * (s * p[1] + t * p[2]) + t * t * t * p[3];
}
