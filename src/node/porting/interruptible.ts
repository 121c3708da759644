import { createContext, Script } from 'node:vm';

export class TimeoutError extends Error {
  constructor(seconds: number) {
    super(`Timed out after ${seconds} s. If it needs longer, raise the timeout.`);
  }
}

/** Runs synchronous work so that Ctrl-C or the end of its time stops it wherever it is. */
export type Interruptible = <T>(work: () => T) => T;

/**
 * The porter is synchronous, so no timer or signal listener runs while it works. V8 can end a
 * script from outside, though, and with it whatever the script has called. All the work given to
 * the result shares the `seconds`.
 */
export function interruptible(seconds: number = Infinity): Interruptible {
  const context = createContext();
  const call = new Script('work()');
  let spent = 0;
  return (work) => {
    const began = performance.now();
    const left = Math.ceil(seconds * 1000 - spent);
    if (left <= 0) throw new TimeoutError(seconds);
    context.work = work;
    try {
      const timeout = Number.isFinite(left) ? left : undefined;
      return call.runInContext(context, { timeout, breakOnSigint: true, displayErrors: false });
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw new TimeoutError(seconds);
      // The signal was taken from the process's own listeners, or from its default of ending.
      if (code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED' && !process.emit('SIGINT', 'SIGINT')) {
        process.kill(process.pid, 'SIGINT');
      }
      throw error;
    } finally {
      spent += performance.now() - began;
    }
  };
}
