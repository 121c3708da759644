/**
 * Ends a program that does not give the thread back. A frame may share its page's thread, so that
 * cannot be done from outside: the compiler puts a call of `tick` in every loop and function.
 *
 * Time is counted from the first tick until the event loop next turns. A chain of promises lets
 * nothing else run either, and so counts as one stretch.
 */

/** The most ticks between two readings of the clock. */
const MAX_STRIDE = 128;
/** One long wait, as for a shader to compile or in a debugger, counts as no more than this. */
const MAX_GAP = 250;

export interface Watchdog {
  tick(): void;
  /** Makes every later tick throw, so that no `catch` can keep the program going. */
  halt(): void;
  readonly isHalted: boolean;
}

export function createWatchdog(patience: number, onEndless: (stack: string) => void): Watchdog {
  const now = performance.now.bind(performance);
  const { port1, port2 } = new MessageChannel();
  let [fuel, stride, spent] = [0, 0, 0];
  /** When the clock was last read in this stretch. */
  let last: number | undefined;
  let halted: Error | undefined;
  let isEndless = false;

  port2.onmessage = () => {
    fuel = stride = spent = 0;
    last = undefined;
    // It is told from here, since the stack may have been nearly full when it was found.
    if (isEndless) onEndless(halted!.stack ?? '');
  };

  function check(): void {
    if (halted) throw halted;
    const time = now();
    if (last === undefined) port1.postMessage(null);
    const gap = time - (last ?? time);
    last = time;
    spent += Math.min(gap, MAX_GAP);
    if (spent > patience) {
      halted = new Error('The program was stopped.');
      isEndless = true;
      throw halted;
    }
    fuel = stride = gap < 2 ? Math.min(stride + 1, MAX_STRIDE) : 0;
  }

  return {
    tick() {
      if (--fuel < 0) check();
    },
    halt() {
      halted ??= new Error('The program was stopped.');
      fuel = 0;
    },
    get isHalted() {
      return halted !== undefined;
    },
  };
}
