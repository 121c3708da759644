import { FocusEvent } from '../events/focus-event.js';
import type { ListNode } from '../list/host.js';
import { CURSOR, INTERACTION, isTabStop } from '../list/interactive-object.js';
import { objectOf, send } from './send.js';
import { tabOrder } from './tab-order.js';

const TAB = 9;

/** Which object of a stage gets the keys. */
export class Focus {
  node: ListNode | null = null;
  /** `Stage.stageFocusRect`. */
  showsRing = true;
  readonly #root: ListNode;
  #cameByKey = false;

  constructor(root: ListNode) {
    this.#root = root;
  }

  /** The node to draw a ring around. Text has its caret instead. */
  get ringed(): ListNode | null {
    if (!this.node || !this.#cameByKey) return null;
    const object = objectOf(this.node);
    return !object[CURSOR] && (object[INTERACTION].focusRect ?? this.showsRing) ? this.node : null;
  }

  moveTo(next: ListNode | null, native: Event | null = null): void {
    const previous = this.node;
    this.#cameByKey = native?.type === 'keydown';
    if (next === previous) return;
    this.node = next;
    if (previous) send(previous, focusEvent(FocusEvent.FOCUS_OUT, next), native);
    // A listener may have moved the focus on already.
    if (next && this.node === next) send(next, focusEvent(FocusEvent.FOCUS_IN, previous), native);
  }

  /** Lets go of an object that is no longer on the stage. */
  dropIfGone(): void {
    if (this.node && !this.node.isWithin(this.#root)) this.moveTo(null);
  }

  /** A press gives the focus to text and to stops for Tab, and elsewhere clears it. */
  press(target: ListNode, native: PointerEvent): void {
    const object = objectOf(target);
    const next = isTabStop(object) || object[CURSOR] ? target : null;
    this.#cameByKey = false;
    if (next === this.node) return;
    const related = target === this.#root ? null : object;
    const ask = new FocusEvent(FocusEvent.MOUSE_FOCUS_CHANGE, true, true, related, native.shiftKey);
    if (send(this.node ?? this.#root, ask, native)) this.moveTo(next, native);
  }

  /** Handles Tab. Returns false after the last stop, so that the key can leave the canvas. */
  tab(native: KeyboardEvent): boolean {
    const { shiftKey } = native;
    const stops = tabOrder(this.#root);
    if (shiftKey) stops.reverse();
    const next = stops.at((this.node ? stops.indexOf(this.node) : -1) + 1) ?? null;
    const related = next && objectOf(next);
    const ask = new FocusEvent(FocusEvent.KEY_FOCUS_CHANGE, true, true, related, shiftKey, TAB);
    if (!send(this.node ?? this.#root, ask, native)) return true;
    this.moveTo(next, native);
    return next !== null;
  }
}

function focusEvent(type: string, related: ListNode | null): FocusEvent {
  return new FocusEvent(type, true, false, related && objectOf(related));
}
