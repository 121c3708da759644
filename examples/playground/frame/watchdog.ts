/**
 * Ends a program that does not give the thread back. A frame may share its page's thread, so that
 * cannot be done from outside: the compiler puts a call of `tick` in every loop and function.
 *
 * Time is counted from the first tick until the event loop next turns. A chain of promises lets
 * nothing else run either, and so counts as one stretch.
 */
import type { Runaway } from './protocol.js';

/** The most ticks between two readings of the clock. */
const MAX_STRIDE = 128;
/** One long wait, as for a shader to compile or in a debugger, counts as no more than this. */
const MAX_GAP = 250;

/** Timers that each start two more would swamp the page, however short each of them is. */
const MAX_TIMERS = 50_000;

export interface Watchdog {
  tick(): void;
  /** Makes every later tick throw, so that no `catch` can keep the program going. */
  halt(): void;
  /** Halts, tells the listener why, and throws. */
  trip(cause: Runaway): never;
  readonly isHalted: boolean;
}

/** `onTrip` may hear of one trip twice. */
export function createWatchdog(
  patience: number,
  onTrip: (cause: Runaway, stack: string) => void,
): Watchdog {
  const now = performance.now.bind(performance);
  const { port1, port2 } = new MessageChannel();
  let [fuel, stride, spent] = [0, 0, 0];
  /** When the clock was last read in this stretch. */
  let last: number | undefined;
  let halted: Error | undefined;
  let tripped: Runaway | undefined;

  port2.onmessage = () => {
    fuel = stride = spent = 0;
    last = undefined;
    // The first telling fails if the stack was nearly full.
    if (tripped) onTrip(tripped, halted!.stack ?? '');
  };

  function halt(): void {
    halted ??= new Error('The program was stopped.');
    fuel = 0;
  }

  function trip(cause: Runaway): never {
    if (halted) throw halted;
    halt();
    tripped = cause;
    onTrip(cause, halted!.stack ?? '');
    throw halted;
  }

  function check(): void {
    if (halted) throw halted;
    const time = now();
    if (last === undefined) port1.postMessage(null);
    const gap = time - (last ?? time);
    last = time;
    spent += Math.min(gap, MAX_GAP);
    if (spent > patience) trip('time');
    fuel = stride = gap < 2 ? Math.min(stride + 1, MAX_STRIDE) : 0;
  }

  return {
    tick() {
      if (--fuel < 0) check();
    },
    halt,
    trip,
    get isHalted() {
      return halted !== undefined;
    },
  };
}

/** Counts the window's pending timers, and ends them all when there are too many. */
export function limitTimers(watchdog: Watchdog): void {
  const pending = new Set<unknown>();
  const { setTimeout, setInterval, clearTimeout } = window;
  const clear = (id: unknown): void => {
    pending.delete(id);
    clearTimeout(id as number);
  };
  const counted =
    (start: (callback: () => void, delay?: number) => unknown, repeats: boolean) =>
    (callback: (...args: unknown[]) => void, delay?: number, ...args: unknown[]) => {
      if (pending.size >= MAX_TIMERS) {
        pending.forEach(clear);
        watchdog.trip('timers');
      }
      const id = start(() => {
        if (!repeats) pending.delete(id);
        callback(...args);
      }, delay);
      pending.add(id);
      return id;
    };
  Object.assign(window, {
    setTimeout: counted(setTimeout, false),
    setInterval: counted(setInterval, true),
    clearTimeout: clear,
    clearInterval: clear,
  });
}
