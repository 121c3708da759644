import type { PointLike } from '../fit/index.js';
import { Point, type Matrix } from '../geom/index.js';
import type { Graphics } from '../graphics/index.js';
import type { StrokeLayer } from './stroke-layer.js';

const ACCENT = 0x2f6df6;
const PAPER = 0xffffff;

interface Mark {
  at: Point;
  look: 'smooth' | 'corner' | 'handle';
  /** The anchors that a handle belongs to. */
  anchors: Point[];
}

/** Draws a layer's control points and indicators, at one size on screen whatever `matrix` is. */
export function drawControls(
  graphics: Graphics,
  layer: StrokeLayer,
  matrix: Matrix,
  selectedPoint: number,
): void {
  const marks = marksOf(layer, matrix);
  if (layer.showIndicators) {
    graphics.lineStyle(1, ACCENT, 0.6);
    for (const { at, anchors } of marks) {
      for (const anchor of anchors) {
        graphics.moveTo(at.x, at.y);
        graphics.lineTo(anchor.x, anchor.y);
      }
    }
    const { tx, ty } = matrix;
    graphics.drawPath([1, 2, 1, 2], [tx - 5, ty, tx + 5, ty, tx, ty - 5, tx, ty + 5]);
  }
  if (!layer.showControlPoints) return;
  graphics.lineStyle(1.5, ACCENT);
  marks.forEach(({ at: { x, y }, look }, index) => {
    graphics.beginFill(index === selectedPoint ? ACCENT : PAPER);
    if (look === 'corner') graphics.drawRect(x - 4, y - 4, 8, 8);
    else graphics.drawCircle(x, y, look === 'handle' ? 2.75 : 4.5);
    graphics.endFill();
  });
}

/** One mark for each of the layer's `controlPoints`, in the same order. */
function marksOf(layer: StrokeLayer, matrix: Matrix): Mark[] {
  const place = ({ x, y }: PointLike): Point => matrix.transformPoint(new Point(x, y));
  if (layer.kind === 'shape') {
    return layer.points.map((p) => ({
      at: place(p),
      look: p.corner ? 'corner' : 'smooth',
      anchors: [],
    }));
  }
  return layer.figures.flatMap(({ type, points }) => {
    const degree = type === 'stroke' ? 3 : type === 'curve' ? 2 : 1;
    const places = points.map(place);
    return places.map((at, i): Mark => {
      if (i % degree === 0) return { at, look: degree === 1 ? 'corner' : 'smooth', anchors: [] };
      const anchors = [i - 1, i + 1].filter((j) => j % degree === 0 && j < places.length);
      return { at, look: 'handle', anchors: anchors.map((j) => places[j]) };
    });
  });
}
