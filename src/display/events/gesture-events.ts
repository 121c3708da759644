/** Twips recognises no gestures, as Flash did not on most desktops. Programs may still listen. */

import type { Point } from '../../geom/index.js';
import { copyInto, describeEvent, Event } from '../../platform/events/event.js';
import { requestRedraw } from '../../platform/events/realm.js';
import { STAGE_POINT, stagePointOf } from './mouse-event.js';

/**
 * Values of `GestureEvent.phase`.
 * @flash flash.events
 */
export class GesturePhase {
  static readonly ALL = 'all';
  static readonly BEGIN = 'begin';
  static readonly END = 'end';
  static readonly UPDATE = 'update';
}

function describeGesture(event: GestureEvent, name: string, ...own: string[]): string {
  const place = ['localX', 'localY', 'stageX', 'stageY'];
  return describeEvent(event, name, 'phase', ...place, ...own, 'ctrlKey', 'altKey', 'shiftKey');
}

/**
 * A gesture of several fingers. Only a program dispatches these.
 * @flash flash.events
 */
export class GestureEvent extends Event {
  static readonly GESTURE_TWO_FINGER_TAP = 'gestureTwoFingerTap';

  /** @internal */
  [STAGE_POINT]: Point | null = null;

  constructor(
    type: string,
    bubbles: boolean = true,
    cancelable: boolean = false,
    public phase: string | null = null,
    public localX: number = 0,
    public localY: number = 0,
    public ctrlKey: boolean = false,
    public altKey: boolean = false,
    public shiftKey: boolean = false,
  ) {
    super(type, bubbles, cancelable);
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
    return copyInto(new GestureEvent(this.type, this.bubbles, this.cancelable), this);
  }

  override toString(): string {
    return describeGesture(this, 'GestureEvent');
  }
}

/**
 * A pan, turn, swipe or pinch. Only a program dispatches these.
 * @flash flash.events
 */
export class TransformGestureEvent extends GestureEvent {
  static readonly GESTURE_PAN = 'gesturePan';
  static readonly GESTURE_ROTATE = 'gestureRotate';
  static readonly GESTURE_SWIPE = 'gestureSwipe';
  static readonly GESTURE_ZOOM = 'gestureZoom';

  constructor(
    type: string,
    bubbles: boolean = true,
    cancelable: boolean = false,
    phase: string | null = null,
    localX: number = 0,
    localY: number = 0,
    public scaleX: number = 1,
    public scaleY: number = 1,
    public rotation: number = 0,
    public offsetX: number = 0,
    public offsetY: number = 0,
    ctrlKey: boolean = false,
    altKey: boolean = false,
    shiftKey: boolean = false,
  ) {
    super(type, bubbles, cancelable, phase, localX, localY, ctrlKey, altKey, shiftKey);
  }

  override clone(): Event {
    return copyInto(new TransformGestureEvent(this.type, this.bubbles, this.cancelable), this);
  }

  override toString(): string {
    const change = ['scaleX', 'scaleY', 'rotation', 'offsetX', 'offsetY'];
    return describeGesture(this, 'TransformGestureEvent', ...change);
  }
}
