/** Measuring and picking layers. Positions are in the scene's space unless a matrix says otherwise. */
import { Matrix, Point, Rectangle } from 'twips';
import type { Cubic, PointLike } from 'twips/fit';
import type { SceneGraph, StrokeLayer } from 'twips/scene';

const STEPS_PER_CUBIC = 24;

export function mapped(matrix: Matrix, { x, y }: PointLike): Point {
  return matrix.transformPoint(new Point(x, y));
}

export function inverse(matrix: Matrix): Matrix {
  const result = matrix.clone();
  result.invert();
  return result;
}

export function mix(a: PointLike, b: PointLike, share: number): PointLike {
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}

export function distance(a: PointLike, b: PointLike): number {
  return Math.hypot(b.x - a.x, b.y - a.y);
}

/** Rounds to a twentieth of a pixel, which is all that is drawn, and keeps files and code tidy. */
export function snapped({ x, y }: PointLike): PointLike {
  return { x: Math.round(x * 20) / 20, y: Math.round(y * 20) / 20 };
}

/** The matrix from a layer's space to the scene's. */
export function matrixOf(scene: SceneGraph, layer: StrokeLayer): Matrix {
  return scene.getMatrixAt(scene.indexOf(layer));
}

/** The matrix from the scene's space to that of a layer's parent. */
export function toParentOf(scene: SceneGraph, layer: StrokeLayer): Matrix {
  const parent = scene.getParentIndex(scene.indexOf(layer));
  return parent < 0 ? new Matrix() : inverse(scene.getMatrixAt(parent));
}

/** Cuts a Bézier curve of any degree at `t`, into one chain that shares the point of the cut. */
export function splitBezier(points: PointLike[], t: number): PointLike[] {
  if (points.length === 1) return points;
  const inner = points.slice(1).map((point, i) => mix(points[i], point, t));
  return [points[0], ...splitBezier(inner, t), points[points.length - 1]];
}

function flatten(chain: Cubic[], matrix: Matrix): PointLike[] {
  return chain.flatMap((cubic, index) => {
    const [p0, p1, p2, p3] = cubic.map((point) => mapped(matrix, point));
    const points = Array.from({ length: STEPS_PER_CUBIC }, (_, step) => {
      const t = (step + 1) / STEPS_PER_CUBIC;
      const s = 1 - t;
      const at = (axis: 'x' | 'y'): number =>
        s * s * (s * p0[axis] + 3 * t * p1[axis]) + t * t * (3 * s * p2[axis] + t * p3[axis]);
      return { x: at('x'), y: at('y') };
    });
    return index === 0 ? [p0, ...points] : points;
  });
}

/** A layer's own outline as polylines, taken from the scene's space onward by `matrix`. */
export function polylinesOf(
  scene: SceneGraph,
  layer: StrokeLayer,
  matrix = new Matrix(),
): PointLike[][] {
  const whole = matrixOf(scene, layer);
  whole.concat(matrix);
  return layer.toCubics().map((chain) => flatten(chain, whole));
}

export function boxAround(points: PointLike[]): Rectangle | null {
  if (points.length === 0) return null;
  const extreme = (pick: typeof Math.min, axis: 'x' | 'y'): number =>
    points.reduce((best, point) => pick(best, point[axis]), points[0][axis]);
  const [left, top] = [extreme(Math.min, 'x'), extreme(Math.min, 'y')];
  return new Rectangle(left, top, extreme(Math.max, 'x') - left, extreme(Math.max, 'y') - top);
}

/** Points of a layer's outline that span its box. Only curves that may pass the anchors' box are flattened. */
function outermostPoints(
  scene: SceneGraph,
  layer: StrokeLayer,
  matrix = new Matrix(),
): PointLike[] {
  const whole = matrixOf(scene, layer);
  whole.concat(matrix);
  const cubics = layer.toCubics().flat();
  const anchors = cubics.flatMap(([start, , , end]) => [mapped(whole, start), mapped(whole, end)]);
  const box = boxAround(anchors);
  box?.inflate(1e-9, 1e-9);
  const bulging = cubics.filter(([, ...rest]) =>
    rest.some((point) => !box!.containsPoint(mapped(whole, point))),
  );
  return [...anchors, ...flatten(bulging, whole)];
}

/** The box around what some layers and their children show through their masks, taken from the scene's space by `matrix`. */
export function boundsOf(
  scene: SceneGraph,
  layers: StrokeLayer[],
  matrix?: Matrix,
): Rectangle | null {
  const cornersOf = (layer: StrokeLayer): PointLike[] => {
    const children = scene.getChildIndices(scene.indexOf(layer)).map((i) => scene.getStrokeAt(i)!);
    const mask = children.find(({ mask, visible }) => mask && visible);
    const inner = children.filter(({ mask }) => !mask).flatMap(cornersOf);
    const whole = boxAround([...outermostPoints(scene, layer, matrix), ...inner]);
    const window = mask && boxAround(cornersOf(mask));
    const box = whole && window?.intersects(whole) ? whole.intersection(window) : whole;
    return box ? [box.topLeft, box.bottomRight] : [];
  };
  return boxAround(layers.flatMap(cornersOf));
}

export function centerOf({ x, y, width, height }: Rectangle): PointLike {
  return { x: x + width / 2, y: y + height / 2 };
}

/** A place on an outline: which of `toCubics`'s chains, which of its cubics, and where on that. */
export interface OutlinePlace {
  chain: number;
  segment: number;
  t: number;
  distance: number;
}

export function nearestPlace(polylines: PointLike[][], to: PointLike): OutlinePlace {
  let best = { chain: -1, segment: -1, t: 0, distance: Infinity };
  polylines.forEach((line, chain) => {
    for (let i = 0; i < line.length - 1; i++) {
      const [a, b] = [line[i], line[i + 1]];
      const along = ((to.x - a.x) * (b.x - a.x) + (to.y - a.y) * (b.y - a.y)) / distance(a, b) ** 2;
      const share = Math.min(Math.max(along || 0, 0), 1);
      const gap = distance(mix(a, b, share), to);
      if (gap >= best.distance) continue;
      const t = ((i % STEPS_PER_CUBIC) + share) / STEPS_PER_CUBIC;
      best = { chain, segment: Math.floor(i / STEPS_PER_CUBIC), t, distance: gap };
    }
  });
  return best;
}

function encloses(
  polylines: PointLike[][],
  { x, y }: PointLike,
  { winding }: StrokeLayer,
): boolean {
  let turns = 0;
  for (const line of polylines) {
    line.forEach((a, i) => {
      const b = line.at(i - 1)!;
      const crosses = a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y);
      if (crosses) turns += a.y > y ? 1 : -1;
    });
  }
  return (winding === 'nonZero' ? turns : turns % 2) !== 0;
}

/**
 * The frontmost layer whose fill is at `point`, or whose line is within `slack` of it. What is
 * locked, hidden or masked there is passed over, as is what solo view leaves out.
 */
export function layerAt(scene: SceneGraph, point: PointLike, slack: number): StrokeLayer | null {
  const search = (index: number, slack: number, isMask: boolean): StrokeLayer | null => {
    const layer = scene.getStrokeAt(index)!;
    if (!isMask && (!layer.visible || layer.locked)) return null;
    const children = scene.getChildIndices(index).reverse();
    const mask = children.find((child) => scene.getStrokeAt(child)!.mask);
    if (mask && scene.getStrokeAt(mask)!.visible && !search(mask, slack, true)) return null;
    for (const child of children) {
      const found = child !== mask && search(child, slack, isMask);
      if (found) return found;
    }
    return isAt(scene, layer, point, slack) ? layer : null;
  };
  const top = scene.isInViewSolo ? scene.selectedIndex : 0;
  // Among small shapes, the one that is under the pointer comes before its neighbours.
  const near = search(top, slack, false);
  return near?.fill && !near.line ? (search(top, 0, false) ?? near) : near;
}

function isAt(scene: SceneGraph, layer: StrokeLayer, point: PointLike, slack: number): boolean {
  const matrix = matrixOf(scene, layer);
  const reach = slack + ((layer.line?.thickness ?? 0) * Math.hypot(matrix.a, matrix.b)) / 2;
  // The box of the control points is cheap, and rules out nearly every layer of a large sketch.
  const isChain =
    layer.kind === 'path' &&
    layer.figures.every(({ type }) => type !== 'ellipse' && type !== 'rectangle');
  const own = boxAround(isChain ? layer.controlPoints : layer.toCubics().flat(2));
  if (!own) return false;
  const corners = [own.left, own.right].flatMap((x) =>
    [own.top, own.bottom].map((y) => ({ x, y })),
  );
  const hull = boxAround(corners.map((corner) => mapped(matrix, corner)))!;
  hull.inflate(reach, reach);
  if (!hull.contains(point.x, point.y)) return false;
  const polylines = polylinesOf(scene, layer);
  return (
    (!!layer.fill && encloses(polylines, point, layer)) ||
    nearestPlace(polylines, point).distance <= reach
  );
}
