import { describeEvent, Event } from './event.js';
import { requestRedraw } from './realm.js';

/**
 * A `Timer` fired, or finished.
 * @flash flash.events
 */
export class TimerEvent extends Event {
  static readonly TIMER = 'timer';
  static readonly TIMER_COMPLETE = 'timerComplete';

  /** Draws as soon as the listeners have run, without waiting for the next frame. */
  updateAfterEvent(): void {
    requestRedraw();
  }

  override clone(): Event {
    return new TimerEvent(this.type, this.bubbles, this.cancelable);
  }

  override toString(): string {
    return describeEvent(this, 'TimerEvent');
  }
}
