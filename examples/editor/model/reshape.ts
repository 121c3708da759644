/** Changes to a layer's control points, which are numbered as in `StrokeLayer.controlPoints`. */
import type { PointLike } from 'twips/fit';
import type { Figure, StrokeLayer } from 'twips/scene';
import { distance, mix, snapped, splitBezier, type OutlinePlace } from './geometry.js';

const DEGREES: Partial<Record<Figure['type'], number>> = { line: 1, curve: 2, stroke: 3 };
/** Handles that are within about 6 degrees of a straight line form a smooth join. */
const SMOOTH_COSINE = -0.995;

function locate(layer: StrokeLayer, index: number): [figure: Figure, within: number] {
  const point = layer.controlPoints[index];
  const figure = layer.figures.find(({ points }) => points.includes(point))!;
  return [figure, figure.points.indexOf(point)];
}

/**
 * A function that moves a point to a place in the layer's space. An anchor takes its handles along,
 * and a handle of a smooth join turns the opposite one unless it is moved `alone`.
 */
export function pointMover(
  layer: StrokeLayer,
  index: number,
): (to: PointLike, alone: boolean) => void {
  const [figure, i] = layer.kind === 'path' ? locate(layer, index) : [null, index];
  const points = figure?.points ?? layer.points;
  const starts = points.map(({ x, y }) => ({ x, y }));
  const put = (j: number, to: PointLike): void => void Object.assign(points[j], snapped(to));
  // The two ends of a closed figure are one anchor.
  const last = points.length - 1;
  const isClosed =
    !!figure && figure.type in DEGREES && last > 1 && distance(starts[0], starts[last]) === 0;
  const anchors = isClosed && (i === 0 || i === last) ? [0, last] : [i];
  return (to, alone) => {
    for (const j of anchors) put(j, to);
    if (figure?.type !== 'stroke') return;
    if (i % 3 === 0) {
      for (const j of anchors.flatMap((j) => [j - 1, j + 1]).filter((j) => j in points)) {
        put(j, { x: starts[j].x + to.x - starts[i].x, y: starts[j].y + to.y - starts[i].y });
      }
      return;
    }
    const side = i % 3 === 1 ? -1 : 1;
    const [anchor, opposite] = [starts[i + side], starts[i + 2 * side]];
    if (!opposite) return;
    const [near, far, across] = [
      distance(anchor, starts[i]),
      distance(anchor, opposite),
      distance(starts[i], opposite),
    ];
    const isSmooth = (near ** 2 + far ** 2 - across ** 2) / (2 * near * far) < SMOOTH_COSINE;
    const follows = isSmooth && !alone && distance(anchor, to) > 0;
    put(i + 2 * side, follows ? mix(anchor, to, -far / distance(anchor, to)) : opposite);
  };
}

/** Whether a control point is a handle of a cubic. */
export function isHandle(layer: StrokeLayer, index: number): boolean {
  if (layer.kind === 'shape') return false;
  const [figure, i] = locate(layer, index);
  return figure.type === 'stroke' && i % 3 !== 0;
}

/** Adds an anchor on the outline, keeping a path's form, and returns its index. */
export function insertPoint(layer: StrokeLayer, { chain, segment, t }: OutlinePlace): number {
  const cubics = layer.toCubics()[chain];
  if (layer.kind === 'shape') {
    layer.points.splice(segment + 1, 0, snapped(splitBezier(cubics[segment], t)[3]));
    return segment + 1;
  }
  // A rectangle or an ellipse has no room for more points, so it becomes curves.
  if (!DEGREES[layer.figures[chain].type]) {
    const points = [cubics[0][0], ...cubics.flatMap((cubic) => cubic.slice(1))].map(snapped);
    layer.figures[chain] = { type: 'stroke', points };
  }
  const { type, points } = layer.figures[chain];
  const degree = DEGREES[type]!;
  const start = segment * degree;
  points.splice(
    start,
    degree + 1,
    ...splitBezier(points.slice(start, start + degree + 1), t).map(snapped),
  );
  return layer.controlPoints.indexOf(points[start + degree]);
}

/** Removes an anchor with its handles, or retracts a handle. A figure left too short goes too. */
export function removePoint(layer: StrokeLayer, index: number): void {
  if (layer.kind === 'shape') {
    layer.points = layer.points.length > 2 ? layer.points.toSpliced(index, 1) : [];
    return;
  }
  const [figure, i] = locate(layer, index);
  const { points } = figure;
  const degree = DEGREES[figure.type] ?? 1;
  if (i % degree !== 0) {
    const anchor =
      degree === 2 ? mix(points[i - 1], points[i + 1], 0.5) : points[3 * Math.round(i / 3)];
    points[i] = snapped(anchor);
    return;
  }
  const isInner = i > 0 && i < points.length - 1;
  if (isInner && degree === 3) {
    // One curve takes the place of two, so the handles that remain must reach farther.
    const [before, after] = [
      distance(points[i - 3], points[i]),
      distance(points[i], points[i + 3]),
    ];
    const stretch = (part: number): number => Math.min((before + after) / part || 1, 4);
    points[i - 2] = snapped(mix(points[i - 3], points[i - 2], stretch(before)));
    points[i + 2] = snapped(mix(points[i + 3], points[i + 2], stretch(after)));
  }
  points.splice(isInner ? i - (degree >> 1) : Math.max(i - degree + 1, 0), degree);
  if (points.length < 2) layer.figures = layer.figures.filter((other) => other !== figure);
}
