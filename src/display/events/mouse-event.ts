import { Point } from '../../geom/index.js';
import type { int } from '../../lang/index.js';
import { describeEvent, Event, FLOW } from '../../platform/events/event.js';
import { requestRedraw } from '../../platform/events/realm.js';
import type { InteractiveObject } from '../list/interactive-object.js';

/** The key under which a real mouse event keeps its place on the stage. */
export const STAGE_POINT: unique symbol = Symbol();

/** Where a mouse or touch event happened. One that a program made needs a target for it. */
export function stagePointOf(
  event: Event & { localX: number; localY: number; [STAGE_POINT]: Point | null },
): Point {
  const local = new Point(event.localX, event.localY);
  if (Number.isNaN(local.x + local.y)) return local;
  const target = event[FLOW].target as Partial<InteractiveObject> | null;
  return event[STAGE_POINT] ?? target?.localToGlobal?.(local) ?? new Point();
}

/**
 * What a mouse, a finger or a pen did.
 * @flash flash.events
 */
export class MouseEvent extends Event {
  static readonly CLICK = 'click';
  static readonly CONTEXT_MENU = 'contextMenu';
  static readonly DOUBLE_CLICK = 'doubleClick';
  static readonly MIDDLE_CLICK = 'middleClick';
  static readonly MIDDLE_MOUSE_DOWN = 'middleMouseDown';
  static readonly MIDDLE_MOUSE_UP = 'middleMouseUp';
  static readonly MOUSE_DOWN = 'mouseDown';
  static readonly MOUSE_MOVE = 'mouseMove';
  static readonly MOUSE_OUT = 'mouseOut';
  static readonly MOUSE_OVER = 'mouseOver';
  static readonly MOUSE_UP = 'mouseUp';
  static readonly MOUSE_WHEEL = 'mouseWheel';
  static readonly RELEASE_OUTSIDE = 'releaseOutside';
  static readonly RIGHT_CLICK = 'rightClick';
  static readonly RIGHT_MOUSE_DOWN = 'rightMouseDown';
  static readonly RIGHT_MOUSE_UP = 'rightMouseUp';
  static readonly ROLL_OUT = 'rollOut';
  static readonly ROLL_OVER = 'rollOver';

  /** Where it happened, across the target's own space. */
  localX: number;
  /** Where it happened, down the target's own space. */
  localY: number;
  /** The object that the pointer came from or went to. */
  relatedObject: InteractiveObject | null;
  /** Whether Control, or Command on a Mac, is down. */
  ctrlKey: boolean;
  /** Whether Alt is down. */
  altKey: boolean;
  /** Whether Shift is down. */
  shiftKey: boolean;
  /** Whether the main button is down. */
  buttonDown: boolean;
  /** How many lines the wheel turned; positive is away from the user. */
  delta: int;
  /** How far the pointer has come since it was last seen, across the stage. */
  movementX: number = 0;
  /** The same, down the stage. */
  movementY: number = 0;
  /** Always false: there are no sandboxes. */
  isRelatedObjectInaccessible: boolean = false;
  /** @internal */
  [STAGE_POINT]: Point | null = null;

  constructor(
    type: string,
    bubbles: boolean = true,
    cancelable: boolean = false,
    localX: number = NaN,
    localY: number = NaN,
    relatedObject: InteractiveObject | null = null,
    ctrlKey: boolean = false,
    altKey: boolean = false,
    shiftKey: boolean = false,
    buttonDown: boolean = false,
    delta: int = 0,
  ) {
    super(type, bubbles, cancelable);
    this.localX = localX;
    this.localY = localY;
    this.relatedObject = relatedObject;
    this.ctrlKey = ctrlKey;
    this.altKey = altKey;
    this.shiftKey = shiftKey;
    this.buttonDown = buttonDown;
    this.delta = delta;
  }

  /** Where it happened, across the stage. */
  get stageX(): number {
    return stagePointOf(this).x;
  }

  /** Where it happened, down the stage. */
  get stageY(): number {
    return stagePointOf(this).y;
  }

  /** Draws as soon as the listeners have run, without waiting for the next frame. */
  updateAfterEvent(): void {
    requestRedraw();
  }

  override clone(): Event {
    const copy = new MouseEvent(
      this.type,
      this.bubbles,
      this.cancelable,
      this.localX,
      this.localY,
      this.relatedObject,
      this.ctrlKey,
      this.altKey,
      this.shiftKey,
      this.buttonDown,
      this.delta,
    );
    copy.movementX = this.movementX;
    copy.movementY = this.movementY;
    copy[STAGE_POINT] = this[STAGE_POINT];
    return copy;
  }

  override toString(): string {
    return describeEvent(
      this,
      'MouseEvent',
      'localX',
      'localY',
      'stageX',
      'stageY',
      'relatedObject',
      'ctrlKey',
      'altKey',
      'shiftKey',
      'buttonDown',
      'delta',
    );
  }
}
