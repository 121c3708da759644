import { dispatch, type EventDispatcher } from '../events/event-dispatcher.js';
import { ActivityEvent } from '../events/media-events.js';

/** Tells when a microphone's noise or a camera's motion begins, and when it has been over a while. */
export class ActivityMeter {
  /** From 0 to 100, or -1 before the first measurement. */
  level = -1;
  isActive = false;
  threshold: number;
  /** Milliseconds below the threshold that end the activity. */
  timeout = 2000;
  readonly #device: EventDispatcher;
  #activeAt = 0;

  constructor(device: EventDispatcher, threshold: number) {
    this.#device = device;
    this.threshold = threshold;
  }

  note(level: number): void {
    const now = performance.now();
    this.level = Math.round(Math.min(level, 100));
    const isAbove = this.level >= this.threshold && this.threshold < 100;
    if (isAbove) this.#activeAt = now;
    const isActive = isAbove || (this.isActive && now - this.#activeAt < this.timeout);
    if (isActive === this.isActive) return;
    this.isActive = isActive;
    dispatch(this.#device, new ActivityEvent(ActivityEvent.ACTIVITY, false, false, isActive));
  }
}
