import { numberedError, type int } from '../../lang/index.js';
import { EventDispatcher } from '../events/event-dispatcher.js';
import { TimerEvent } from '../events/timer-event.js';
import { schedule } from './time.js';

/**
 * Sends `TimerEvent.TIMER` at intervals. One that a stage's program starts stops with that stage.
 * @flash flash.utils
 */
export class Timer extends EventDispatcher {
  #delay: number;
  #repeatCount: int;
  #currentCount = 0;
  #cancel: (() => void) | null = null;

  constructor(delay: number, repeatCount: int = 0) {
    super();
    this.#delay = checkedDelay(delay);
    this.#repeatCount = repeatCount | 0;
  }

  /** Milliseconds between events. Setting it starts the current wait afresh. */
  get delay(): number {
    return this.#delay;
  }
  set delay(value: number) {
    this.#delay = checkedDelay(value);
    if (!this.running) return;
    this.stop();
    this.start();
  }

  /** After how many events it stops; 0 means never. */
  get repeatCount(): int {
    return this.#repeatCount;
  }
  set repeatCount(value: int) {
    this.#repeatCount = value | 0;
    if (this.#isComplete()) this.stop();
  }

  /** How many events it has sent since it was made or reset. */
  get currentCount(): int {
    return this.#currentCount;
  }

  /** Whether it has been started and not stopped. */
  get running(): boolean {
    return this.#cancel !== null;
  }

  /** Starts it, or lets it go on from the count at which it stopped. */
  start(): void {
    this.#cancel ??= schedule(
      () => this.#fire(),
      this.#delay,
      () => (this.#cancel = null),
    );
  }

  /** Stops it and keeps the count. */
  stop(): void {
    this.#cancel?.();
  }

  /** Stops it and sets the count to zero. */
  reset(): void {
    this.stop();
    this.#currentCount = 0;
  }

  #isComplete(): boolean {
    return this.#repeatCount !== 0 && this.#currentCount >= this.#repeatCount;
  }

  #fire(): void {
    this.#currentCount++;
    this.dispatchEvent(new TimerEvent(TimerEvent.TIMER));
    if (!this.#isComplete()) return;
    this.stop();
    this.dispatchEvent(new TimerEvent(TimerEvent.TIMER_COMPLETE));
  }
}

function checkedDelay(delay: number): number {
  if (delay >= 0 && delay < Infinity) return delay;
  throw numberedError(RangeError, 2066, 'The Timer delay specified is out of range.');
}
