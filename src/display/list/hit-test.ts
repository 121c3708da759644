import { Affine, hitsDrawing } from '../../graphics/index.js';
import { frameToStage, inverseOf, scrolled } from '../tree/node-space.js';
import type { ListNode } from './host.js';

/** A question about one point of the stage. Matrices lead from a node's frame to the stage. */
export class Probe {
  readonly x: number;
  readonly y: number;
  /** The masks being tested, since masks can be made to mask each other. */
  readonly #masks = new Set<ListNode>();

  constructor(x: number, y: number) {
    this.x = x;
    this.y = y;
  }

  /**
   * Whether the node's mask and `scrollRect` let the point through. If so, `matrix` is changed to
   * lead from the node's content.
   */
  enters(node: ListNode, matrix: Affine): boolean {
    const { mask, scrollRect } = node;
    if (mask && !this.#isRevealedBy(mask)) return false;
    if (!scrollRect) return true;
    const inverse = inverseOf(scrolled(matrix, scrollRect));
    const x = inverse.x(this.x, this.y);
    const y = inverse.y(this.x, this.y);
    const { left, top, right, bottom } = scrollRect;
    return x >= left && x < right && y >= top && y < bottom;
  }

  /** Whether the point is on what a node draws itself, after `enters`. */
  hitsContent({ content }: ListNode, matrix: Affine): boolean {
    // Strokes are no part of a mask.
    const withStrokes = this.#masks.size === 0;
    return !!content && hitsDrawing(content.drawing(), matrix, this.x, this.y, withStrokes);
  }

  /** Whether the point is on a node or anything below it, visible or not. Changes `matrix`. */
  hits(node: ListNode, matrix: Affine = frameToStage(node)): boolean {
    if (!this.enters(node, matrix)) return false;
    if (this.hitsContent(node, matrix)) return true;
    if (node.children.length === 0) return false;
    const inner = new Affine();
    return node.children.some(
      (child) => !child.maskOf && this.hits(child, inner.compose(matrix, child.matrix)),
    );
  }

  /** The visible nodes below `node` whose own content is at the point, back to front. */
  collect(node: ListNode, matrix: Affine = frameToStage(node), found: ListNode[] = []): ListNode[] {
    if (!node.visible || node.maskOf || !this.enters(node, matrix)) return found;
    if (this.hitsContent(node, matrix)) found.push(node);
    if (node.children.length === 0) return found;
    const inner = new Affine();
    for (const child of node.children) {
      this.collect(child, inner.compose(matrix, child.matrix), found);
    }
    return found;
  }

  #isRevealedBy(mask: ListNode): boolean {
    if (this.#masks.has(mask)) return true;
    this.#masks.add(mask);
    const revealed = this.hits(mask);
    this.#masks.delete(mask);
    return revealed;
  }
}
