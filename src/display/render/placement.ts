// Where nodes land in device space.

import { Affine, Box, drawingBounds, padByStrokes } from '../../graphics/index.js';
import { frameToStage, scrolled } from '../tree/node-space.js';
import type { Node } from '../tree/node.js';

/** How a picture is seen, apart from its matrix. */
export interface View {
  /** A lower-case `StageQuality`. */
  readonly quality: string;
  /** Device pixels to a stage pixel. Filters follow it. */
  readonly zoom: number;
  /** Device pixels to a CSS pixel. Lines that do not scale follow it. */
  readonly pixelRatio: number;
}

export function isCached(node: Node): boolean {
  return node.cacheAsBitmap || node.effects.length > 0;
}

/** Sets `placed` to the node's device matrix, on a whole pixel if the node asks for that. */
export function place(node: Node, parent: Affine, placed: Affine): Affine {
  placed.compose(parent, node.matrix);
  if (isCached(node) || (node.pixelSnapping !== 'never' && snaps(node, placed))) {
    placed.tx = Math.round(placed.tx);
    placed.ty = Math.round(placed.ty);
  }
  return placed;
}

function snaps(node: Node, { a, b, c, d }: Affine): boolean {
  if (node.pixelSnapping === 'always') return true;
  return b === 0 && c === 0 && Math.abs(a - 1) <= 0.001 && Math.abs(d - 1) <= 0.001;
}

/** The device matrix of a node's mask, which is placed by its own position in the display list. */
export function placeMask(node: Node, mask: Node, nodeMatrix: Affine): Affine {
  const matrix = frameToStage(node);
  if (!matrix.invert(matrix)) return matrix.set(0, 0, 0, 0, 0, 0);
  return matrix.compose(nodeMatrix, matrix).compose(matrix, frameToStage(mask));
}

/** The device box around a node with the given matrix, before its own filters. */
export function innerBox(node: Node, matrix: Affine, view: View): Box {
  const inner = scrolled(new Affine().copy(matrix), node.scrollRect);
  const box = new Box();
  if (node.scrollRect) return box.transform(node.scrollRect, inner);
  if (node.content) {
    const drawing = node.content.drawing();
    // A background shows its box, so that has to be Flash's and no larger.
    const isExact = node.opaqueBackground !== null;
    box.transform(drawingBounds(drawing, isExact), inner);
    if (!isExact) padByStrokes(box, drawing, inner, view.pixelRatio);
  }
  const childMatrix = new Affine();
  for (const child of node.children) {
    if (!child.visible || child.maskOf) continue;
    const childBox = innerBox(child, place(child, inner, childMatrix), view);
    box.add(withFilterPadding(child, childBox, view));
  }
  return box;
}

/** Grows a node's device box to whole pixels, and by its filters' padding. */
export function withFilterPadding(node: Node, box: Box, { zoom }: View): Box {
  if (box.isEmpty()) return box;
  box.roundOut();
  for (let i = 0; i < node.effects.length; i++) node.effects[i].grow(box, zoom);
  return box;
}
