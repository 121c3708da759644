import type { int } from '../../lang/index.js';
import { describeEvent, type Event } from './event.js';
import { TextEvent } from './text-event.js';

/**
 * Something that ran in the background failed.
 * @flash flash.events
 */
export class ErrorEvent extends TextEvent {
  static readonly ERROR = 'error';

  /** Flash's number for the error. */
  readonly errorID: int;

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    text: string = '',
    errorID: int = 0,
  ) {
    super(type, bubbles, cancelable, text);
    this.errorID = errorID;
  }

  override clone(): Event {
    return new ErrorEvent(this.type, this.bubbles, this.cancelable, this.text, this.errorID);
  }

  override toString(): string {
    return describeEvent(this, 'ErrorEvent', 'text');
  }
}

/**
 * A load failed.
 * @flash flash.events
 */
export class IOErrorEvent extends ErrorEvent {
  static readonly IO_ERROR = 'ioError';

  override clone(): Event {
    return new IOErrorEvent(this.type, this.bubbles, this.cancelable, this.text, this.errorID);
  }

  override toString(): string {
    return describeEvent(this, 'IOErrorEvent', 'text');
  }
}

/**
 * A load was not allowed.
 * @flash flash.events
 */
export class SecurityErrorEvent extends ErrorEvent {
  static readonly SECURITY_ERROR = 'securityError';

  override clone(): Event {
    return new SecurityErrorEvent(
      this.type,
      this.bubbles,
      this.cancelable,
      this.text,
      this.errorID,
    );
  }

  override toString(): string {
    return describeEvent(this, 'SecurityErrorEvent', 'text');
  }
}

/**
 * Code that ran in the background threw.
 * @flash flash.events
 */
export class AsyncErrorEvent extends ErrorEvent {
  static readonly ASYNC_ERROR = 'asyncError';

  /** What it threw. */
  error: Error | null;

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    text: string = '',
    error: Error | null = null,
  ) {
    super(type, bubbles, cancelable, text);
    this.error = error;
  }

  override clone(): Event {
    return new AsyncErrorEvent(this.type, this.bubbles, this.cancelable, this.text, this.error);
  }

  override toString(): string {
    return describeEvent(this, 'AsyncErrorEvent', 'text', 'error');
  }
}
