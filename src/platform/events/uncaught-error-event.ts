import type { Untyped } from '../../lang/index.js';
import { ErrorEvent } from './error-events.js';
import { EventDispatcher } from './event-dispatcher.js';
import { describeEvent, type Event } from './event.js';

/**
 * A listener or a timeout threw. Cancel the event to keep the error from being reported.
 * @flash flash.events
 */
export class UncaughtErrorEvent extends ErrorEvent {
  static readonly UNCAUGHT_ERROR = 'uncaughtError';

  /** What was thrown. */
  readonly error: Untyped;

  constructor(
    type: string = 'uncaughtError',
    bubbles: boolean = true,
    cancelable: boolean = true,
    error: unknown = null,
  ) {
    super(type, bubbles, cancelable);
    this.error = error;
  }

  override clone(): Event {
    return new UncaughtErrorEvent(this.type, this.bubbles, this.cancelable, this.error);
  }

  override toString(): string {
    return describeEvent(this, 'UncaughtErrorEvent', 'error');
  }
}

/**
 * Where to listen for `UncaughtErrorEvent`: `loaderInfo.uncaughtErrorEvents`.
 * @flash flash.events
 */
export class UncaughtErrorEvents extends EventDispatcher {}
