import { Box, Recorder, SolidPaint } from '../../graphics/index.js';
import type { ListNode } from '../list/host.js';
import { stageBoundsOf } from '../list/space.js';
import { Node } from '../tree/node.js';

const YELLOW = 0xffffff00 | 0;
const THICKNESS = 3;

/** The frame around the object that Tab has reached. It is a child of the stage only while drawn. */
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
    const box = focused ? stageBoundsOf(focused).roundOut() : null;
    if (this.#node) {
      children.push(this.#node);
      if (!box?.encloses(this.#box) || !this.#box.encloses(box)) {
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
    for (const { left, top, width, height } of [box, new Box().copy(box).pad(THICKNESS)]) {
      recorder.rect(left, top, width, height);
    }
    const node = new Node(this.#root.owner);
    node.content = recorder;
    return node;
  }
}
