import type { Point } from '../../geom/index.js';
import { type int, oneOf, type Vector, warnOnce } from '../../lang/index.js';
import { isHeard } from '../../platform/events/event-dispatcher.js';
import { STAGE_POINT } from '../events/mouse-event.js';
import { TouchEvent } from '../events/touch-event.js';
import type { Host, ListNode } from '../list/host.js';
import { fromTarget, inverseOf, mapPoint } from '../list/space.js';
import { contentOnStage } from '../tree/node-space.js';
import { NODE } from '../tree/node.js';
import { type Fingers, setFingers } from './canvas-input.js';
import { crossOver, lineage } from './hover.js';
import { pick } from './pick.js';
import { objectOf, send } from './send.js';

/** One finger, from when it comes down on a stage until it leaves. */
class Contact {
  readonly pressed: ListNode;
  readonly #host: Host;
  #native: PointerEvent;
  /** In stage space. */
  #position!: Point;
  /** What it is over, innermost first; empty over the bare stage. */
  #hovered: ListNode[] = [];

  constructor(host: Host, native: PointerEvent) {
    this.#host = host;
    this.#native = native;
    this.pressed = this.#locate(native);
    this.#send(this.pressed, TouchEvent.TOUCH_BEGIN);
  }

  move(native: PointerEvent): void {
    this.#send(this.#locate(native), TouchEvent.TOUCH_MOVE);
  }

  end(native: PointerEvent): void {
    // When the browser takes a finger over, its event has no position.
    const isLifted = native.type === 'pointerup';
    const target = isLifted ? this.#locate(native) : (this.#hovered[0] ?? this.#host.stage[NODE]);
    this.#send(target, TouchEvent.TOUCH_END);
    if (isLifted && target === this.pressed) this.#send(target, TouchEvent.TOUCH_TAP);
    this.#hover([]);
  }

  #locate(native: PointerEvent): ListNode {
    const root = this.#host.stage[NODE];
    this.#native = native;
    this.#position = mapPoint(inverseOf(this.#host.toClient()), native.clientX, native.clientY);
    const target = pick(root, this.#position.x, this.#position.y);
    this.#hover(lineage(target, root));
    return target;
  }

  #hover(after: ListNode[]): void {
    const before = this.#hovered;
    this.#hovered = after;
    crossOver(before, after, (node, crossing, related) =>
      this.#send(node, `touch${crossing}`, related),
    );
  }

  #send(target: ListNode, type: string, related: ListNode | null = null): void {
    const { pointerId, isPrimary, width, height, pressure, ctrlKey, metaKey, altKey, shiftKey } =
      this.#native;
    const { x, y } = fromTarget(contentOnStage(target), this.#position.x, this.#position.y);
    const bubbles = type !== TouchEvent.TOUCH_ROLL_OVER && type !== TouchEvent.TOUCH_ROLL_OUT;
    const event = new TouchEvent(
      type,
      bubbles,
      false,
      pointerId,
      isPrimary,
      x,
      y,
      width,
      height,
      pressure,
      related && objectOf(related),
      ctrlKey || metaKey,
      altKey,
      shiftKey,
    );
    event[STAGE_POINT] = this.#position;
    send(target, event, null);
  }
}

/** Turns the browser's fingers and pens into Flash's touch points. */
class TouchPoints implements Fingers {
  /** By stage, and then by the browser's id. */
  readonly #contacts = new WeakMap<Host, Map<number, Contact>>();

  update(host: Host, native: PointerEvent): void {
    if (native.pointerType === 'mouse') return;
    const contacts = this.#contacts.get(host) ?? new Map<number, Contact>();
    this.#contacts.set(host, contacts);
    const contact = contacts.get(native.pointerId);
    if (native.type === 'pointerdown') {
      contacts.set(native.pointerId, new Contact(host, native));
    } else if (native.type === 'pointermove') {
      contact?.move(native);
    } else {
      contacts.delete(native.pointerId);
      contact?.end(native);
    }
  }

  areDragging(host: Host): boolean {
    return [...(this.#contacts.get(host)?.values() ?? [])].some(({ pressed }) =>
      isHeard(pressed.owner, TouchEvent.TOUCH_MOVE),
    );
  }
}

/**
 * Values of `Multitouch.inputMode`.
 * @flash flash.ui
 */
export class MultitouchInputMode {
  static readonly GESTURE = 'gesture';
  static readonly NONE = 'none';
  static readonly TOUCH_POINT = 'touchPoint';
}

let inputMode = 'none';

/**
 * Turns `TouchEvent`s on. The first finger goes on being the mouse as well.
 * @flash flash.ui
 */
export class Multitouch {
  /** Always false. */
  static readonly supportsGestureEvents: boolean = false;
  /** Always null. */
  static readonly supportedGestures: Vector<string> | null = null;

  /** One of `MultitouchInputMode`. Asking for gestures warns, and gives `none`. */
  static get inputMode(): string {
    return inputMode;
  }
  static set inputMode(value: string) {
    const isGesture = oneOf(value, Object.values(MultitouchInputMode), 'inputMode') === 'gesture';
    if (isGesture) warnOnce('There are no gesture events. Use MultitouchInputMode.TOUCH_POINT.');
    if (value === inputMode) return;
    inputMode = isGesture ? MultitouchInputMode.NONE : value;
    setFingers(inputMode === MultitouchInputMode.TOUCH_POINT ? new TouchPoints() : null);
  }

  /** How many fingers the screen can follow. */
  static get maxTouchPoints(): int {
    return globalThis.navigator?.maxTouchPoints ?? 0;
  }

  /** Whether there is a touch screen. */
  static get supportsTouchEvents(): boolean {
    return Multitouch.maxTouchPoints > 0;
  }
}
