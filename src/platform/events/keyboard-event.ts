import type { uint } from '../../lang/index.js';
import { describeEvent, Event } from './event.js';
import { requestRedraw } from './realm.js';

/**
 * A key went down or came up.
 * @flash flash.events
 */
export class KeyboardEvent extends Event {
  static readonly KEY_DOWN = 'keyDown';
  static readonly KEY_UP = 'keyUp';

  /** The character that the key types, or 0. */
  charCode: uint;
  /** Which key it is: one of `Keyboard`. */
  keyCode: uint;
  /** Which of several like keys it is: one of `KeyLocation`. */
  keyLocation: uint;
  /** Whether Control, or Command on a Mac, is down. */
  ctrlKey: boolean;
  /** Whether Alt is down. */
  altKey: boolean;
  /** Whether Shift is down. */
  shiftKey: boolean;

  constructor(
    type: string,
    bubbles: boolean = true,
    cancelable: boolean = false,
    charCode: uint = 0,
    keyCode: uint = 0,
    keyLocation: uint = 0,
    ctrlKey: boolean = false,
    altKey: boolean = false,
    shiftKey: boolean = false,
  ) {
    super(type, bubbles, cancelable);
    this.charCode = charCode;
    this.keyCode = keyCode;
    this.keyLocation = keyLocation;
    this.ctrlKey = ctrlKey;
    this.altKey = altKey;
    this.shiftKey = shiftKey;
  }

  /** Draws as soon as the listeners have run, without waiting for the next frame. */
  updateAfterEvent(): void {
    requestRedraw();
  }

  override clone(): Event {
    return new KeyboardEvent(
      this.type,
      this.bubbles,
      this.cancelable,
      this.charCode,
      this.keyCode,
      this.keyLocation,
      this.ctrlKey,
      this.altKey,
      this.shiftKey,
    );
  }

  override toString(): string {
    return describeEvent(
      this,
      'KeyboardEvent',
      'charCode',
      'keyCode',
      'keyLocation',
      'ctrlKey',
      'altKey',
      'shiftKey',
    );
  }
}
