/** Layers in the making, all in the page's space, and how they become a scene. */
import type { PointLike } from '../../../fit/index.js';
import type { Matrix, Rectangle } from '../../../geom/index.js';
import type { Figure, GradientFill, LayerData } from '../../layer-data.js';
import { boxAround, isStraight, outlineBounds, toTwip } from '../../outline.js';
import type { SceneGraph } from '../../scene-graph.js';
import { StrokeLayer } from '../../stroke-layer.js';
import { deviationOf } from '../blur.js';
import { boundsOf, cornersOf, inverse, mapPath, rounded, type Subpath } from '../geometry.js';

/** Outlines are drawn to a twentieth of a pixel, so fine ones are kept this much larger and scaled down. */
export const FINE_SCALE = 10;

export interface Draft extends Partial<LayerData> {
  name: string;
  children: Draft[];
  /** The element's own geometry, by which `objectBoundingBox` units go. */
  geometry?: Subpath[];
  /** Whether a twentieth of a pixel is too coarse for it. */
  isFine?: boolean;
}

export function group(name: string, children: Draft[]): Draft {
  return { name, children };
}

/** Whether a draft holds its children and does nothing to them. */
export function isPlainGroup(draft: Draft): boolean {
  const hasSettings = Object.keys(draft).some((key) => key !== 'name' && key !== 'children');
  return !hasSettings && !draft.children.some(({ mask }) => mask);
}

export function branchOf(draft: Draft): Draft[] {
  return [draft, ...draft.children.flatMap(branchOf)];
}

export function hasFilters({ bevel, blur, shadow }: Draft): boolean {
  return !!(bevel || blur || shadow);
}

export function figuresOf(path: Subpath[]): Figure[] {
  return path.map(({ cubics, isClosed }) => {
    const isPolyline = cubics.every(isStraight);
    const [[start]] = cubics;
    const points = [start, ...cubics.flatMap((cubic) => cubic.slice(isPolyline ? 3 : 1))];
    // Flash joins a line's ends only if they are the very same point.
    if (isClosed) points.fill(start, isPolyline || !isStraight(cubics.at(-1)!) ? -1 : -2);
    return { type: isPolyline ? 'line' : 'stroke', points };
  });
}

/** SVG's bounding box of what is drafted, in the user space that `matrix` takes to the page. */
export function userBoxOf(draft: Draft, matrix: Matrix): Rectangle {
  const geometryOf = ({ geometry, children }: Draft): Subpath[] =>
    geometry ??
    children.filter(({ mask, visible }) => !mask && visible !== false).flatMap(geometryOf);
  return boundsOf(mapPath(inverse(matrix), geometryOf(draft)));
}

/** A box on the page that holds all that a draft paints, or null. */
export function paintedBoxOf(draft: Draft): Rectangle | null {
  const { figures = [], line, blur, shadow, children } = draft;
  const own = outlineBounds({ kind: 'path', points: [], figures });
  if (own && line) {
    const corner = line.joints === 'miter' ? (line.miterLimit ?? 3) : 1;
    const reach = (line.thickness / 2) * Math.max(corner, line.caps === 'square' ? Math.SQRT2 : 1);
    own.inflate(reach, reach);
  }
  const boxes = [own, ...children.filter(({ mask }) => !mask).map(paintedBoxOf)];
  const corners = boxes.flatMap((box) => (box ? cornersOf(box) : []));
  if (corners.length === 0) return null;
  const box = boxAround(corners);
  const padding =
    (blur ? 3 * deviationOf(blur) : 0) +
    (shadow ? 3 * deviationOf(shadow) + Math.abs(shadow.distance) : 0);
  box.inflate(padding, padding);
  return box;
}

/** Adds drafts to a scene, each with its origin at its centre, about which an editor turns it. */
export function addDrafts(
  scene: SceneGraph,
  drafts: Draft[],
  parent: number = 0,
  parentOrigin: PointLike = { x: 0, y: 0 },
): void {
  for (const draft of drafts) {
    const { children, isFine, figures = [], ...data } = draft;
    delete data.geometry;
    const points = branchOf(draft).flatMap(({ figures = [] }) =>
      figures.flatMap(({ points }) => points),
    );
    const { x, y, width, height } = boxAround(points.length > 0 ? points : [parentOrigin]);
    const origin = { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
    // Its children would be scaled with it.
    const scale = isFine && children.length === 0 && width + height < 1e6 ? FINE_SCALE : 1;
    const local = ({ x, y }: PointLike): PointLike => ({
      x: toTwip((x - origin.x) * scale) + 0,
      y: toTwip((y - origin.y) * scale) + 0,
    });
    const placed = (gradient: GradientFill): GradientFill => {
      const { a, b, c, d, tx, ty } = gradient.matrix!;
      const short = (value: number): number => rounded(value * scale, 3);
      return {
        ...gradient,
        matrix: {
          a: short(a),
          b: short(b),
          c: short(c),
          d: short(d),
          tx: short(tx - origin.x),
          ty: short(ty - origin.y),
        },
      };
    };

    const layer = new StrokeLayer({ line: null, ...data });
    const { line, fill } = layer;
    layer.transform = {
      x: origin.x - parentOrigin.x + 0,
      y: origin.y - parentOrigin.y + 0,
      scaleX: 1 / scale,
      scaleY: 1 / scale,
      rotation: 0,
    };
    layer.figures = figures.map((figure) => ({
      ...figure,
      ...(figure.type === 'rectangle' && { radius: toTwip(figure.radius * scale) }),
      points: figure.points.map(local),
    }));
    if (line) line.thickness = toTwip(line.thickness * scale);
    if (line?.gradient) line.gradient = placed(line.gradient);
    if (fill && fill.type !== 'solid') layer.fill = placed(fill);
    addDrafts(scene, children, scene.addStroke(layer, parent), origin);
  }
}
