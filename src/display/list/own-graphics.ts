import {
  Affine,
  createGraphics,
  recorderOf,
  type Graphics,
  type GraphicsOwner,
  type FixedColorTransform,
} from '../../graphics/index.js';
import { flatFrameOnStage } from '../tree/node-space.js';
import { scrolled } from '../tree/placement.js';
import type { ListNode } from './host.js';
import { setContent } from './scale-grid.js';
import { combineColorTransforms, concatenatedColorTransform } from './color-transforms.js';

type Visit = Parameters<GraphicsOwner['visitDrawings']>[1];

class NodeOwner implements GraphicsOwner {
  readonly #node: ListNode;

  constructor(node: ListNode) {
    this.#node = node;
  }

  changed(): void {
    this.#node.changed();
  }

  visitDrawings(recurse: boolean, visit: Visit): void {
    const node = this.#node;
    const matrix = scrolled(flatFrameOnStage(node), node.scrollRect);
    visitTree(node, matrix, concatenatedColorTransform(node), recurse, visit);
  }
}

/** Makes the `Graphics` that draws a node's content. */
export function graphicsFor(node: ListNode): Graphics {
  const graphics = createGraphics(new NodeOwner(node));
  setContent(node, recorderOf(graphics));
  return graphics;
}

function visitTree(
  node: ListNode,
  matrix: Affine,
  colorTransform: FixedColorTransform | null,
  recurse: boolean,
  visit: Visit,
): void {
  if (node.content) visit(node.content.drawing(), matrix, colorTransform);
  if (!recurse) return;
  for (const child of node.children) {
    if (!child.visible || child.maskOf) continue;
    const inner = scrolled(new Affine().compose(matrix, child.matrix), child.scrollRect);
    visitTree(
      child,
      inner,
      combineColorTransforms(colorTransform, child.colorTransform),
      true,
      visit,
    );
  }
}
