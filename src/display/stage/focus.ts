import { FocusEvent } from '../events/focus-event.js';
import type { ListNode } from '../list/host.js';
import { CURSOR, INTERACTION, isTabStop } from '../list/interactive-object.js';
import { isRoot, objectOf, send } from './send.js';
import { focusBoundsOf, stopToward, tabOrder } from './tab-order.js';

/** Which object of a stage gets the keys. */
export class Focus {
  node: ListNode | null = null;
  /** `Stage.stageFocusRect`. */
  showsRing = true;
  readonly #root: ListNode;
  readonly #tabLeaves: boolean;
  #cameByPointer = false;
  /** Flash gives no ring to what was empty when it got the focus, whatever it holds later. */
  #wasEmpty = false;

  /** `tabLeaves` is `StageOptions.seamlessTabbing`. */
  constructor(root: ListNode, tabLeaves: boolean) {
    this.#root = root;
    this.#tabLeaves = tabLeaves;
  }

  /** The node to draw a ring around. Text has its caret instead. */
  get ringed(): ListNode | null {
    if (!this.node || this.#cameByPointer || this.#wasEmpty || isRoot(this.node)) return null;
    const object = objectOf(this.node);
    return !object[CURSOR] && (object[INTERACTION].focusRect ?? this.showsRing) ? this.node : null;
  }

  moveTo(next: ListNode | null, native: Event | null = null): void {
    const previous = this.node;
    // A program that only repeats what a press has done gets no ring for it.
    if (native || next !== previous)
      this.#cameByPointer = native !== null && native.type !== 'keydown';
    if (next === previous) return;
    this.node = next;
    this.#wasEmpty = next !== null && focusBoundsOf(next).isEmpty();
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
    this.#cameByPointer = true;
    if (target === (this.node ?? this.#root)) return;
    const related = target === this.#root ? null : object;
    const ask = new FocusEvent(FocusEvent.MOUSE_FOCUS_CHANGE, true, true, related, native.shiftKey);
    if (send(this.node ?? this.#root, ask, native)) this.moveTo(next, native);
  }

  /** Handles Tab. Returns false if the key is to leave the canvas. */
  tab(native: KeyboardEvent): boolean {
    const stops = tabOrder(this.#root);
    if (native.shiftKey) stops.reverse();
    const following = stops.at((this.node ? stops.indexOf(this.node) : -1) + 1);
    const next = following ?? (this.#tabLeaves ? null : stops.at(0));
    if (next === undefined) return true;
    return !this.#moveByKey(next, native) || next !== null;
  }

  /** Handles an arrow key, which moves the ring if that shows. Returns whether it had a place to. */
  steer(native: KeyboardEvent): boolean {
    const { ringed } = this;
    const next = ringed && stopToward(this.#root, ringed, native.key);
    if (next) this.#moveByKey(next, native);
    return next !== null;
  }

  /** Returns false if a listener has cancelled it. */
  #moveByKey(next: ListNode | null, native: KeyboardEvent): boolean {
    const { shiftKey, keyCode } = native;
    const related = next && objectOf(next);
    const ask = new FocusEvent(FocusEvent.KEY_FOCUS_CHANGE, true, true, related, shiftKey, keyCode);
    const proceeds = send(this.node ?? this.#root, ask, native);
    if (proceeds) this.moveTo(next, native);
    return proceeds;
  }
}

function focusEvent(type: string, related: ListNode | null): FocusEvent {
  return new FocusEvent(type, true, false, related && objectOf(related));
}
