import FakeTimers from '@sinonjs/fake-timers';

/** What `Date` reads when a program starts. Users' references depend on it, and on the next two. */
const START_TIME = Date.UTC(2010, 0, 1, 10, 9, 30);
/** So many readings by one frame or timer all give the same time. */
const FREE_READINGS = 1024;
/** After those, so many take a millisecond. */
const READINGS_PER_MILLISECOND = 64;

/**
 * Takes the place of the page's clocks and timers. Time passes between frames and, so that a loop
 * which waits for it can end, also when a program keeps asking for it.
 */
export class VirtualClock {
  readonly #timers = FakeTimers.install({
    now: START_TIME,
    toFake: [
      'Date',
      'performance',
      'setTimeout',
      'clearTimeout',
      'setInterval',
      'clearInterval',
      'requestAnimationFrame',
      'cancelAnimationFrame',
    ],
  });
  /** Milliseconds up to the latest frame, with the fractions that the timers leave out. */
  #elapsed = 0;
  /** The time that waiting has reached. It may be ahead of the timers, which fire between frames. */
  #waitedUntil = 0;
  #readings = 0;

  constructor() {
    const now = (): number => START_TIME + this.#read();
    performance.now = () => this.#read();
    Date.now = now;
    globalThis.Date = new Proxy(Date, {
      construct: (target, args, newTarget) =>
        Reflect.construct(target, args.length > 0 ? args : [now()], newTarget),
    });
  }

  /** Moves on to the next frame, firing the timers that fall due. A long wait makes it late. */
  advance(milliseconds: number): void {
    const due = Math.round((this.#elapsed += milliseconds));
    do {
      this.#readings = 0;
      const waited = this.#waitedUntil - this.#timerTime;
      // A timer that fell due many times during a wait fires once, or waits would breed waits.
      if (waited > 0) this.#timers.jump(waited);
      else this.#timers.tick(this.#timerTime < due ? 1 : 0);
    } while (this.#timerTime < due);
    if (this.#timerTime > due) this.#elapsed = this.#timerTime;
    this.#readings = 0;
  }

  get hasTimers(): boolean {
    return this.#timers.countTimers() > 0;
  }

  /** Moves on as far as the next timer, and fires it. */
  fireNextTimer(): void {
    this.#timers.next();
  }

  get #timerTime(): number {
    return this.#timers.now - START_TIME;
  }

  #read(): number {
    const time = Math.max(this.#timerTime, this.#waitedUntil);
    const excess = ++this.#readings - FREE_READINGS;
    if (excess <= 0 || excess % READINGS_PER_MILLISECOND !== 0) return time;
    return (this.#waitedUntil = time + 1);
  }
}
