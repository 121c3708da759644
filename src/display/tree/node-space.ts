// The matrices between a node and the root of its tree.

import { Affine, type Box } from '../../graphics/index.js';
import type { Node } from './node.js';

/** Gives the `scrollRect` that counts for a node. */
type ScrollOf<Owner> = (node: Node<Owner>) => Box | null;

/** Takes a matrix from a node's frame to one from its content, which `scrollRect` shifts. */
export function scrolled(matrix: Affine, scroll: Box | null): Affine {
  if (!scroll) return matrix;
  const { a, b, c, d } = matrix;
  const { left, top } = scroll;
  return matrix.set(a, b, c, d, matrix.x(-left, -top), matrix.y(-left, -top));
}

/** From a node's content to the space of its root, which on a stage is the stage's. */
export function toStage<Owner>(
  node: Node<Owner> | null,
  scrollOf: ScrollOf<Owner> = (at) => at.scrollRect,
): Affine {
  const matrix = new Affine();
  const step = new Affine();
  for (; node; node = node.parent) {
    matrix.compose(scrolled(step.copy(node.matrix), scrollOf(node)), matrix);
  }
  return matrix;
}

/** From a node's frame to the space of its root: as `toStage`, without its own scrolling. */
export function frameToStage(node: Node): Affine {
  const matrix = toStage(node.parent);
  return matrix.compose(matrix, node.matrix);
}

/** The inverse of a matrix, or the identity if it has none. */
export function inverseOf(matrix: Affine): Affine {
  const inverse = new Affine();
  inverse.invert(matrix);
  return inverse;
}
