// Where nodes land in device space, and how far what they paint reaches.

import { type Affine, Box, drawingBounds, padByStrokes } from '../../graphics/index.js';
import { contentOnStage, frameOnStage, mapBetween, sharePlane } from '../tree/node-space.js';
import type { Node } from '../tree/node.js';
import { Placement } from '../tree/placement.js';

/** How a picture is seen, apart from its matrix. */
export interface View {
  /** A lower-case `StageQuality`. */
  readonly quality: string;
  /** Device pixels to a stage pixel. Filters follow it. */
  readonly zoom: number;
  /** Device pixels to a CSS pixel. Lines that do not scale follow it. */
  readonly pixelRatio: number;
}

/** Smoothing spreads what is projected by less than this, in its plane and on the target. */
const SMOOTHING_REACH = 2;

export function isCached(node: Node): boolean {
  return node.cacheAsBitmap || node.effects.length > 0;
}

/** Sets `placed` to the node's frame, on a whole pixel if the node asks for that. */
export function place(node: Node, parent: Placement, placed: Placement): Placement {
  const { matrix } = placed.enter(parent, node);
  if (isCached(node) || (node.pixelSnapping !== 'never' && snaps(node, matrix))) {
    matrix.tx = Math.round(matrix.tx);
    matrix.ty = Math.round(matrix.ty);
  }
  return placed;
}

function snaps(node: Node, { a, b, c, d }: Affine): boolean {
  if (node.pixelSnapping === 'always') return true;
  return b === 0 && c === 0 && Math.abs(a - 1) <= 0.001 && Math.abs(d - 1) <= 0.001;
}

/**
 * The frame of a node's mask, which is placed by its own position in the display list. If the node
 * `isDetached`, as the source of `BitmapData.draw` is, its own position does not count.
 */
export function placeMask(
  node: Node,
  mask: Node,
  frame: Placement,
  isDetached: boolean,
): Placement {
  const fromParent = isDetached && !mask.isWithin(node);
  const anchor = fromParent ? contentOnStage(node.parent) : frameOnStage(node);
  const placed = frameOnStage(mask);
  if (mask.descendants3D === 0 && sharePlane(fromParent ? node.parent : node, mask)) {
    const { matrix } = anchor;
    if (!matrix.invert(matrix)) matrix.set(0, 0, 0, 0, 0, 0);
    matrix.compose(frame.matrix, matrix).compose(matrix, placed.matrix);
    anchor.plane = frame.plane;
    return anchor;
  }
  const map = mapBetween(anchor, frame);
  if (!map) placed.matrix.set(0, 0, 0, 0, 0, 0);
  return map ? placed.retarget(map) : placed;
}

/**
 * The box around a node with the given frame, before its own filters. It is in the frame's plane if
 * all of the node is, and otherwise on the target.
 */
export function innerBox(node: Node, frame: Placement, view: View): Box {
  const inner = new Placement().copy(frame).scroll(node.scrollRect);
  const isDeep = node.descendants3D > 0;
  const box = new Box();
  if (node.scrollRect) {
    box.transform(node.scrollRect, inner.matrix);
  } else if (node.content) {
    const drawing = node.content.drawing();
    // A background shows its box, so that has to be Flash's and no larger.
    const isExact = node.opaqueBackground !== null;
    box.transform(drawingBounds(drawing, isExact), inner.matrix);
    if (!isExact) padByStrokes(box, drawing, inner.matrix, view.pixelRatio);
  }
  if (isDeep) toTarget(box, inner);
  if (node.scrollRect) return box;

  const placed = new Placement();
  for (const child of node.children) {
    if (!child.visible || child.maskOf) continue;
    place(child, inner, placed);
    if (isDeep) box.add(outerBox(child, placed, view));
    else box.add(withFilterPadding(child, innerBox(child, placed, view), view));
  }
  return box;
}

/** The box on the target around all that a node paints. */
export function outerBox(node: Node, frame: Placement, view: View): Box {
  const box = withFilterPadding(node, innerBox(node, frame, view), view);
  return node.descendants3D > 0 ? box : toTarget(box, frame);
}

/** Changes a box in a placement's plane to one around the pixels that it may touch on the target. */
export function toTarget(box: Box, placement: Placement): Box {
  if (!placement.plane.isProjected) return box;
  return placement.boundFromPlane(box.pad(SMOOTHING_REACH)).pad(SMOOTHING_REACH);
}

/** Grows a node's box to whole pixels, and by its filters' padding. */
export function withFilterPadding(node: Node, box: Box, { zoom }: View): Box {
  if (box.isEmpty()) return box;
  box.roundOut();
  for (let i = 0; i < node.effects.length; i++) node.effects[i].grow(box, zoom);
  return box;
}
