import { Point } from '../../geom/index.js';
import { announce, isHeard } from '../../platform/events/event-dispatcher.js';
import { Event } from '../../platform/events/event.js';
import { devices } from '../../platform/ui/devices.js';
import { MouseEvent, STAGE_POINT } from '../events/mouse-event.js';
import { draggedBy, followPointer } from '../list/drag.js';
import type { Host, ListNode } from '../list/host.js';
import { CURSOR, INTERACTION } from '../list/interactive-object.js';
import { fromTarget, inverseOf, mapPoint } from '../list/space.js';
import { contentOnStage } from '../tree/node-space.js';
import { NODE, observe } from '../tree/node.js';
import type { Focus } from './focus.js';
import { crossOver, lineage } from './hover.js';
import { pick } from './pick.js';
import { objectOf, send } from './send.js';
import type { Viewport } from './viewport.js';

type NativeMouse = globalThis.MouseEvent;

/** The events of each button, in the order of the bits of the DOM's `buttons`. */
const BUTTONS = [
  { down: 'mouseDown', up: 'mouseUp', click: 'click' },
  { down: 'rightMouseDown', up: 'rightMouseUp', click: 'rightClick' },
  { down: 'middleMouseDown', up: 'middleMouseUp', click: 'middleClick' },
];

const CROSSINGS = { Out: 'mouseOut', RollOut: 'rollOut', RollOver: 'rollOver', Over: 'mouseOver' };

const DOUBLE_CLICK_MILLISECONDS = 500;
const DOUBLE_CLICK_PIXELS = 8;
/** A notch of the wheel is three lines in Flash, and about 120 pixels in a browser. */
const PIXELS_PER_LINE = 40;

/** Turns the browser's mouse, first finger and pen into Flash's mouse. */
export class Pointer {
  /** In stage space. */
  position = new Point();
  readonly #host: Host;
  readonly #root: ListNode;
  readonly #viewport: Viewport;
  readonly #focus: Focus;
  /** The latest event, while the pointer is over the canvas or captured by it. */
  #native: NativeMouse | null = null;
  /** What the pointer is over, innermost first; empty over the bare stage. */
  #hovered: ListNode[] = [];
  #pickedAt = 0;
  #movement = new Point();
  /** For each button that is down, what it went down on. */
  readonly #pressed: (ListNode | null)[] = [null, null, null];
  #lastClick: { target: ListNode; time: number; position: Point } | null = null;

  constructor(host: Host, viewport: Viewport, focus: Focus) {
    this.#host = host;
    this.#root = host.stage[NODE];
    this.#viewport = viewport;
    this.#focus = focus;
  }

  /** The CSS cursor that is called for, or '' for the page's own. */
  get cursor(): string {
    if (devices.cursorHidden) return 'none';
    if (devices.cursor) return devices.cursor;
    const [target] = this.#hovered;
    if (!target) return '';
    const { x, y } = this.#localTo(target);
    const button = this.#hovered.map((node) => objectOf(node)[INTERACTION]).find((i) => i.isButton);
    return objectOf(target)[CURSOR]?.(x, y) ?? (button?.useHandCursor ? 'pointer' : '');
  }

  /**
   * Whether the program has a use for the moves of a pointer that is down: it drags something,
   * listens for moves, or marks both ends of the press so as to read `mouseX` in between.
   */
  get isDragging(): boolean {
    const [pressed] = this.#pressed;
    if (!pressed) return false;
    const hears = (type: string): boolean => isHeard(pressed.owner, type);
    return (
      draggedBy(this.#host) !== null ||
      hears(MouseEvent.MOUSE_MOVE) ||
      (hears(MouseEvent.MOUSE_DOWN) && hears(MouseEvent.MOUSE_UP))
    );
  }

  /** Takes a press, a move or a release: the DOM reports a second button's as moves. */
  update(native: PointerEvent): void {
    const moved = this.#locate(native);
    if (moved && native.type === 'pointermove') {
      this.#send(this.#target(), MouseEvent.MOUSE_MOVE);
    }
    // A button that went down elsewhere, and was dragged in, is not a press.
    const mayPress = native.type === 'pointerdown' || this.#pressed.some(Boolean);
    BUTTONS.forEach((_, button) => {
      const isDown = (native.buttons >> button) & 1;
      if (!isDown) this.#release(button, native.timeStamp);
      else if (mayPress && !this.#pressed[button]) this.#press(button, native);
    });
  }

  /** The pointer has left, or the browser has taken it over. */
  leave(native: PointerEvent): void {
    if (!this.#native) return;
    this.#native = native;
    this.#hover(null);
    BUTTONS.forEach((_, button) => this.#release(button, null));
    this.#native = null;
    announce(this.#root.owner, Event.MOUSE_LEAVE);
  }

  wheel(native: WheelEvent): void {
    this.#locate(native);
    const { deltaY, deltaMode } = native;
    if (deltaY === 0) return;
    const lines = Math.abs(
      deltaMode === native.DOM_DELTA_PIXEL ? deltaY / PIXELS_PER_LINE : deltaY,
    );
    const target = this.#target();
    if (isHeard(target.owner, MouseEvent.MOUSE_WHEEL)) native.preventDefault();
    this.#send(target, MouseEvent.MOUSE_WHEEL, null, -Math.sign(deltaY) * Math.ceil(lines));
  }

  /** As in Flash, listening for the right button takes it from the menu. */
  contextMenu(native: NativeMouse): void {
    const target = this.#target();
    const types = [MouseEvent.CONTEXT_MENU, ...Object.values(BUTTONS[1])];
    if (types.some((type) => isHeard(target.owner, type))) native.preventDefault();
    this.#send(target, MouseEvent.CONTEXT_MENU);
  }

  /** Catches up with things that have moved under a pointer that has not. */
  refresh(): void {
    followPointer(this.#host);
    if (this.#native && this.#root.subtreeAt > this.#pickedAt) this.#pick();
  }

  /** Lets go of every object. */
  reset(): void {
    this.#hovered = [];
    this.#pressed.fill(null);
    this.#native = this.#lastClick = null;
  }

  #target(): ListNode {
    return this.#hovered[0] ?? this.#root;
  }

  /** Returns whether the pointer is somewhere new. */
  #locate(native: NativeMouse): boolean {
    const previous = this.position;
    this.position = mapPoint(inverseOf(this.#host.toClient()), native.clientX, native.clientY);
    this.#movement = this.#native ? this.position.subtract(previous) : new Point();
    this.#native = native;
    followPointer(this.#host);
    this.#pick();
    return !this.position.equals(previous);
  }

  #pick(): void {
    const { x, y } = this.position;
    this.#pickedAt = observe();
    this.#hover(this.#viewport.shows(x, y) ? pick(this.#root, x, y) : null);
  }

  #hover(target: ListNode | null): void {
    const before = this.#hovered;
    const after = lineage(target, this.#root);
    this.#hovered = after;
    crossOver(before, after, (node, crossing, related) =>
      this.#send(node, CROSSINGS[crossing], related),
    );
  }

  #press(button: number, native: PointerEvent): void {
    const target = this.#target();
    this.#pressed[button] = target;
    if (button === 0) this.#focus.press(target, native);
    this.#send(target, BUTTONS[button].down);
  }

  /** A release with no `time` makes no click. */
  #release(button: number, time: number | null): void {
    const pressed = this.#pressed[button];
    if (!pressed) return;
    this.#pressed[button] = null;
    const target = this.#target();
    const { position } = this;
    this.#send(target, BUTTONS[button].up);
    if (time === null || target !== pressed || !this.#viewport.shows(position.x, position.y)) {
      if (button === 0) this.#send(pressed, MouseEvent.RELEASE_OUTSIDE);
      return;
    }
    if (button !== 0) return this.#send(target, BUTTONS[button].click);
    const last = this.#lastClick;
    const isDouble =
      objectOf(target)[INTERACTION].doubleClickEnabled &&
      last?.target === target &&
      time - last.time < DOUBLE_CLICK_MILLISECONDS &&
      Point.distance(position, last.position) < DOUBLE_CLICK_PIXELS;
    this.#lastClick = isDouble ? null : { target, time, position };
    this.#send(target, isDouble ? MouseEvent.DOUBLE_CLICK : MouseEvent.CLICK);
  }

  #localTo(node: ListNode): Point {
    return fromTarget(contentOnStage(node), this.position.x, this.position.y);
  }

  #send(target: ListNode, type: string, related: ListNode | null = null, delta: number = 0): void {
    const native = this.#native;
    if (!native) return;
    const { x, y } = this.#localTo(target);
    const event = new MouseEvent(
      type,
      type !== MouseEvent.ROLL_OVER && type !== MouseEvent.ROLL_OUT,
      false,
      x,
      y,
      related && objectOf(related),
      native.ctrlKey || native.metaKey,
      native.altKey,
      native.shiftKey,
      this.#pressed[0] !== null,
      delta,
    );
    event.movementX = this.#movement.x;
    event.movementY = this.#movement.y;
    event[STAGE_POINT] = this.position;
    send(target, event, native);
  }
}
