import { hitsDrawing, Homography } from '../../graphics/index.js';
import { frameOnStage } from '../tree/node-space.js';
import { Placement } from '../tree/placement.js';
import type { Plane } from '../tree/plane.js';
import type { ListNode } from './host.js';
import { inverseOf } from './space.js';

const toPlane = /* @__PURE__ */ new Homography();

/** A question about one point of the stage. Placements are of a node's frame, on the stage. */
export class Probe {
  readonly x: number;
  readonly y: number;
  /** The masks being tested, since masks can be made to mask each other. */
  readonly #masks = new Set<ListNode>();
  /** The point, in the plane that it was last looked for in. */
  #planeX = 0;
  #planeY = 0;

  constructor(x: number, y: number) {
    this.x = x;
    this.y = y;
  }

  /**
   * Whether the node's mask and `scrollRect` let the point through. If so, `placement` is changed
   * to that of the node's content.
   */
  enters(node: ListNode, placement: Placement): boolean {
    const { mask, scrollRect } = node;
    if (mask && !this.#isRevealedBy(mask)) return false;
    if (!scrollRect) return true;
    if (!this.#meets(placement.plane)) return false;
    const inverse = inverseOf(placement.scroll(scrollRect).matrix);
    const x = inverse.x(this.#planeX, this.#planeY);
    const y = inverse.y(this.#planeX, this.#planeY);
    const { left, top, right, bottom } = scrollRect;
    return x >= left && x < right && y >= top && y < bottom;
  }

  /** Whether the point is on what a node draws itself, after `enters`. */
  hitsContent({ content }: ListNode, { matrix, plane }: Placement): boolean {
    if (!content || !this.#meets(plane)) return false;
    // Strokes are no part of a mask.
    const withStrokes = this.#masks.size === 0;
    return hitsDrawing(content.drawing(), matrix, this.#planeX, this.#planeY, withStrokes);
  }

  /** Whether the point is on a node or anything below it, visible or not. Changes `placement`. */
  hits(node: ListNode, placement: Placement = frameOnStage(node)): boolean {
    if (!this.enters(node, placement)) return false;
    if (this.hitsContent(node, placement)) return true;
    if (node.children.length === 0) return false;
    const inner = new Placement();
    return node.children.some(
      (child) => !child.maskOf && this.hits(child, inner.enter(placement, child)),
    );
  }

  /** The visible nodes below `node` whose own content is at the point, back to front. */
  collect(
    node: ListNode,
    placement: Placement = frameOnStage(node),
    found: ListNode[] = [],
  ): ListNode[] {
    if (!node.visible || node.maskOf || !this.enters(node, placement)) return found;
    if (this.hitsContent(node, placement)) found.push(node);
    if (node.children.length === 0) return found;
    const inner = new Placement();
    for (const child of node.children) this.collect(child, inner.enter(placement, child), found);
    return found;
  }

  /** Finds where the line of sight meets a plane. False unless it does, in front of the eye. */
  #meets(plane: Plane): boolean {
    const { x, y } = this;
    if (plane.isProjected && !(toPlane.invert(plane) && toPlane.divisor(x, y) > 0)) return false;
    this.#planeX = plane.isProjected ? toPlane.x(x, y) : x;
    this.#planeY = plane.isProjected ? toPlane.y(x, y) : y;
    return true;
  }

  #isRevealedBy(mask: ListNode): boolean {
    if (this.#masks.has(mask)) return true;
    this.#masks.add(mask);
    const revealed = this.hits(mask);
    this.#masks.delete(mask);
    return revealed;
  }
}
