import { Point, Rectangle } from '../../geom/index.js';
import { Affine, Box, drawingBounds, type Homography, nearestTwip } from '../../graphics/index.js';
import { contentOnStage, frameOnStage, ownFrame, sharePlane } from '../tree/node-space.js';
import { Placement } from '../tree/placement.js';
import type { ListNode } from './host.js';

export function mapPoint(matrix: Affine, x: number, y: number): Point {
  return new Point(nearestTwip(matrix.x(x, y)), nearestTwip(matrix.y(x, y)));
}

/** The inverse of a matrix, or the identity if it has none. */
export function inverseOf(matrix: Affine): Affine {
  const inverse = new Affine();
  inverse.invert(matrix);
  return inverse;
}

/** Where a point of a placement's own space lands on its target. */
export function toTarget(placement: Placement, x: number, y: number): Point {
  if (!placement.plane.isProjected) return mapPoint(placement.matrix, x, y);
  return projectPoint(placement.toTarget(), x, y);
}

/** Where the line of sight through a point of the target meets a placement's own space. */
export function fromTarget(placement: Placement, x: number, y: number): Point {
  if (placement.plane.isProjected) {
    const map = placement.fromTarget();
    return map ? projectPoint(map, x, y) : new Point(x, y);
  }
  // Flash keeps the inverse as it does any matrix, with its translation in twips.
  const inverse = inverseOf(placement.matrix);
  inverse.tx = nearestTwip(inverse.tx);
  inverse.ty = nearestTwip(inverse.ty);
  return mapPoint(inverse, x, y);
}

export function projectPoint(map: Homography, x: number, y: number): Point {
  // A point in the eye's plane, or on the horizon, lands nowhere.
  if (map.divisor(x, y) === 0) return new Point();
  return new Point(nearestTwip(map.x(x, y)), nearestTwip(map.y(x, y)));
}

/** The box around a node and all below it, on the target of its frame's placement. */
export function boundsOf(node: ListNode, frame: Placement, withStrokes: boolean = true): Box {
  const bounds = new Box();
  addBounds(bounds, node, frame, withStrokes, new Box());
  return bounds;
}

function addBounds(to: Box, node: ListNode, frame: Placement, strokes: boolean, part: Box): void {
  const { scrollRect, content, children } = node;
  if (scrollRect) {
    to.add(frame.bound(part.set(0, 0, scrollRect.width, scrollRect.height), part));
    return;
  }
  if (content) to.add(frame.bound(drawingBounds(content.drawing(), strokes), part));
  if (children.length === 0) return;
  const inner = new Placement();
  for (const child of children) addBounds(to, child, inner.enter(frame, child), strokes, part);
}

/** The box around a node in stage space. */
export function stageBoundsOf(node: ListNode): Box {
  return boundsOf(node, frameOnStage(node));
}

/** The box around a node in the space of another's content. */
export function boundsIn(node: ListNode, target: ListNode, withStrokes: boolean): Box {
  const frame = frameOnStage(node);
  const space = contentOnStage(target);
  if (node.descendants3D > 0 || !sharePlane(node, target)) {
    const toSpace = space.fromTarget();
    return boundsOf(node, toSpace ? frame.retarget(toSpace) : frame, withStrokes);
  }
  // Within one plane Flash maps the node's own box, which is loose if that turns it.
  const box = boundsOf(node, ownFrame(node), withStrokes);
  const matrix = inverseOf(space.matrix);
  return box.transform(box, matrix.compose(matrix, frame.matrix));
}

/** A box with its edges on the nearest twips; all zeros if it is empty. */
export function rectangleOf(box: Box): Rectangle {
  if (box.isEmpty()) return new Rectangle();
  const x = nearestTwip(box.left);
  const y = nearestTwip(box.top);
  const width = nearestTwip(nearestTwip(box.right) - x);
  return new Rectangle(x, y, width, nearestTwip(nearestTwip(box.bottom) - y));
}
