// The placements of nodes on the root of their tree, which on a stage is the stage.

import { Affine, type Box, Homography } from '../../graphics/index.js';
import type { Node } from './node.js';
import { Placement, scrolled } from './placement.js';

/** Gives the `scrollRect` that counts for a node. */
type ScrollOf<Owner> = (node: Node<Owner>) => Box | null;

const ownScroll = (node: Node): Box | null => node.scrollRect;

/** Where a node's content is: its children, and what it draws. */
export function contentOnStage<Owner>(
  node: Node<Owner> | null,
  scrollOf: ScrollOf<Owner> = ownScroll,
): Placement {
  if (!node) return new Placement();
  const placement = contentOnStage(node.parent, scrollOf);
  return placement.enter(placement, node).scroll(scrollOf(node));
}

/** Where a node's frame is: as `contentOnStage`, without its own scrolling. */
export function frameOnStage(node: Node): Placement {
  const placement = contentOnStage(node.parent);
  return placement.enter(placement, node);
}

/** As `contentOnStage`, for points off the node's plane, which need a lens even in a flat tree. */
export function spaceOnStage(node: Node | null): Placement {
  if (!node) return new Placement();
  const placement = spaceOnStage(node.parent);
  return placement.enterWithLens(placement, node).scroll(node.scrollRect);
}

/** As `frameOnStage`, with all depth left out. */
export function flatFrameOnStage<Owner>(
  { parent, matrix }: Node<Owner>,
  scrollOf: ScrollOf<Owner> = ownScroll,
): Affine {
  if (!parent) return new Affine().copy(matrix);
  const outer = scrolled(flatFrameOnStage(parent, scrollOf), scrollOf(parent));
  return outer.compose(outer, matrix);
}

/** A node's frame, on itself. */
export function ownFrame(node: Node): Placement {
  return node.descendants3D > 0 ? frameOnStage(node).localise() : new Placement();
}

/** A node's frame, on its parent's content. */
export function frameInParent(node: Node): Placement {
  const isFlat = node.matrix3D === null && node.descendants3D === 0;
  const placement = isFlat ? new Placement() : contentOnStage(node.parent).localise();
  return placement.enter(placement, node);
}

/** Whether two nodes lie in one plane, which their placements' matrices both lead to. */
export function sharePlane(one: Node | null, other: Node | null): boolean {
  while (one && !one.matrix3D) one = one.parent;
  while (other && !other.matrix3D) other = other.parent;
  return one === other;
}

/** The map from one target to another, given where the same node lands on each; null if none. */
export function mapBetween(from: Placement, to: Placement): Homography | null {
  const sources = bases(from);
  const sizes = sources.map((basis) => Math.abs(basis.determinant()));
  const largest = Math.max(...sizes);
  // A plane that is seen edge-on says too little, but then z stands in for one of its axes.
  const best = sizes[0] < largest * 1e-6 ? sizes.indexOf(largest) : 0;
  const map = sources[best];
  return map.invert(map) ? map.compose(bases(to)[best], map) : null;
}

/** Where a placement puts its origin and its x and y axes; then the same with z for x, and for y. */
function bases(placement: Placement): Homography[] {
  const flat = placement.toTarget();
  const { a, b, c, d, tx, ty, wx, wy, w } = flat;
  const { zx, zy, zw } = placement.plane;
  return [
    flat,
    new Homography().set(zx, zy, zw, c, d, wy, tx, ty, w),
    new Homography().set(a, b, wx, zx, zy, zw, tx, ty, w),
  ];
}
