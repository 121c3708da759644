import { Point, Rectangle } from '../../geom/index.js';
import { Affine, Box, drawingBounds } from '../../graphics/index.js';
import { frameToStage } from '../tree/node-space.js';
import type { ListNode } from './host.js';

export function nearestTwip(value: number): number {
  // Adding zero turns -0 into 0.
  return Math.round(value * 20) / 20 + 0;
}

export function mapPoint(matrix: Affine, x: number, y: number): Point {
  return new Point(nearestTwip(matrix.x(x, y)), nearestTwip(matrix.y(x, y)));
}

/** The box around a node and all below it, where `matrix` leads from the node's frame. */
export function boundsOf(node: ListNode, matrix: Affine, withStrokes: boolean = true): Box {
  const bounds = new Box();
  addBounds(bounds, node, matrix, withStrokes, new Box());
  return bounds;
}

function addBounds(to: Box, node: ListNode, matrix: Affine, strokes: boolean, part: Box): void {
  const { scrollRect, content, children } = node;
  if (scrollRect) {
    to.add(part.transform(part.set(0, 0, scrollRect.width, scrollRect.height), matrix));
    return;
  }
  if (content) to.add(part.transform(drawingBounds(content.drawing(), strokes), matrix));
  if (children.length === 0) return;
  const inner = new Affine();
  for (const child of children) {
    addBounds(to, child, inner.compose(matrix, child.matrix), strokes, part);
  }
}

/** The box around a node in stage space. */
export function stageBoundsOf(node: ListNode): Box {
  return boundsOf(node, frameToStage(node));
}

/** A box with its edges on the nearest twips; all zeros if it is empty. */
export function rectangleOf(box: Box): Rectangle {
  if (box.isEmpty()) return new Rectangle();
  const x = nearestTwip(box.left);
  const y = nearestTwip(box.top);
  const width = nearestTwip(nearestTwip(box.right) - x);
  return new Rectangle(x, y, width, nearestTwip(nearestTwip(box.bottom) - y));
}
