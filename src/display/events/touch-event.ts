import type { Point } from '../../geom/index.js';
import type { int } from '../../lang/index.js';
import { copyInto, describeEvent, Event } from '../../platform/events/event.js';
import { requestRedraw } from '../../platform/events/realm.js';
import type { InteractiveObject } from '../list/interactive-object.js';
import { STAGE_POINT, stagePointOf } from './mouse-event.js';

/**
 * What one of several fingers did. These are sent once `Multitouch.inputMode` is `touchPoint`.
 * @flash flash.events
 */
export class TouchEvent extends Event {
  static readonly TOUCH_BEGIN = 'touchBegin';
  static readonly TOUCH_END = 'touchEnd';
  static readonly TOUCH_MOVE = 'touchMove';
  static readonly TOUCH_OUT = 'touchOut';
  static readonly TOUCH_OVER = 'touchOver';
  static readonly TOUCH_ROLL_OUT = 'touchRollOut';
  static readonly TOUCH_ROLL_OVER = 'touchRollOver';
  static readonly TOUCH_TAP = 'touchTap';

  /** The same for as long as the finger stays down. */
  touchPointID: int;
  /** Whether this finger is also the mouse. */
  isPrimaryTouchPoint: boolean;
  /** Where it happened, across the target's own space. */
  localX: number;
  /** Where it happened, down the target's own space. */
  localY: number;
  /** The width of the contact. */
  sizeX: number;
  /** The height of the contact. */
  sizeY: number;
  /** From 0 to 1. */
  pressure: number;
  /** The object that the finger came from or went to. */
  relatedObject: InteractiveObject | null;
  /** Whether Control, or Command on a Mac, is down. */
  ctrlKey: boolean;
  /** Whether Alt is down. */
  altKey: boolean;
  /** Whether Shift is down. */
  shiftKey: boolean;
  /** Always false: there are no sandboxes. */
  isRelatedObjectInaccessible: boolean = false;
  /** @internal */
  [STAGE_POINT]: Point | null = null;

  constructor(
    type: string,
    bubbles: boolean = true,
    cancelable: boolean = false,
    touchPointID: int = 0,
    isPrimaryTouchPoint: boolean = false,
    localX: number = NaN,
    localY: number = NaN,
    sizeX: number = NaN,
    sizeY: number = NaN,
    pressure: number = NaN,
    relatedObject: InteractiveObject | null = null,
    ctrlKey: boolean = false,
    altKey: boolean = false,
    shiftKey: boolean = false,
  ) {
    super(type, bubbles, cancelable);
    this.touchPointID = touchPointID;
    this.isPrimaryTouchPoint = isPrimaryTouchPoint;
    this.localX = localX;
    this.localY = localY;
    this.sizeX = sizeX;
    this.sizeY = sizeY;
    this.pressure = pressure;
    this.relatedObject = relatedObject;
    this.ctrlKey = ctrlKey;
    this.altKey = altKey;
    this.shiftKey = shiftKey;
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
    return copyInto(new TouchEvent(this.type, this.bubbles, this.cancelable), this);
  }

  override toString(): string {
    const place = ['localX', 'localY', 'stageX', 'stageY', 'sizeX', 'sizeY', 'pressure'];
    const keys = ['ctrlKey', 'altKey', 'shiftKey'];
    return describeEvent(
      this,
      'TouchEvent',
      'touchPointID',
      'isPrimaryTouchPoint',
      ...place,
      'relatedObject',
      ...keys,
    );
  }
}
