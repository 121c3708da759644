import { Box, Recorder, SolidPaint } from '../../graphics/index.js';
import type { ListNode } from '../list/host.js';
import { Node } from '../tree/node.js';
import { focusBoundsOf } from './tab-order.js';

const YELLOW = 0xffffff00 | 0;
const THICKNESS = 3;

/** The frame just inside the object that has the focus. It is a child of the stage only while drawn. */
export class FocusRing {
  readonly #root: ListNode;
  #node: ListNode | null = null;
  #box = new Box();

  constructor(root: ListNode) {
    this.#root = root;
  }

  /** Calls `draw` with the ring around `focused`, if that is a node. */
  during(focused: ListNode | null, draw: () => void): void {
    const { children } = this.#root;
    const box = focused ? focusBoundsOf(focused).roundOut() : null;
    if (this.#node) {
      children.push(this.#node);
      if (!box?.equals(this.#box)) {
        this.#root.remove(children.length - 1);
        this.#node = null;
      }
    }
    if (box?.hasArea() && !this.#node) {
      this.#box = box;
      this.#node = this.#ringAround(box);
      this.#root.insert(this.#node, children.length);
    }
    try {
      draw();
    } finally {
      if (this.#node) this.#root.children.pop();
    }
  }

  #ringAround(box: Box): ListNode {
    const recorder = new Recorder(() => {});
    recorder.setFill(new SolidPaint(YELLOW));
    for (const edge of [box, new Box().copy(box).pad(-THICKNESS)]) {
      if (edge.hasArea()) recorder.rect(edge.left, edge.top, edge.width, edge.height);
    }
    const node = new Node(this.#root.owner);
    node.content = recorder;
    return node;
  }
}
