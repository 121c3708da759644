import type { uint } from '../../lang/index.js';
import { describeEvent, Event } from '../../platform/events/event.js';
import type { InteractiveObject } from '../list/interactive-object.js';

/**
 * The keyboard focus moved, or is about to.
 * @flash flash.events
 */
export class FocusEvent extends Event {
  static readonly FOCUS_IN = 'focusIn';
  static readonly FOCUS_OUT = 'focusOut';
  static readonly KEY_FOCUS_CHANGE = 'keyFocusChange';
  static readonly MOUSE_FOCUS_CHANGE = 'mouseFocusChange';

  /** The other object of the two that the focus moves between. */
  relatedObject: InteractiveObject | null;
  /** Whether Shift is down. */
  shiftKey: boolean;
  /** The key that moves the focus, or 0. */
  keyCode: uint;
  /** Always false: there are no sandboxes. */
  isRelatedObjectInaccessible: boolean = false;

  constructor(
    type: string,
    bubbles: boolean = true,
    cancelable: boolean = false,
    relatedObject: InteractiveObject | null = null,
    shiftKey: boolean = false,
    keyCode: uint = 0,
  ) {
    super(type, bubbles, cancelable);
    this.relatedObject = relatedObject;
    this.shiftKey = shiftKey;
    this.keyCode = keyCode;
  }

  override clone(): Event {
    return new FocusEvent(
      this.type,
      this.bubbles,
      this.cancelable,
      this.relatedObject,
      this.shiftKey,
      this.keyCode,
    );
  }

  override toString(): string {
    return describeEvent(this, 'FocusEvent', 'relatedObject', 'shiftKey', 'keyCode');
  }
}
