/** Resolves in a new task, without the timers, which are virtual. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = resolve)).finally(() => port1.close());
}

/** Keeps track of the promises that some of the browser's methods have returned. */
export class PendingWork {
  /** How many there have been. */
  begun = 0;
  readonly #pending = new Set<Promise<unknown>>();

  /** `owner` is undefined where the browser lacks the API. */
  watch(owner: object | undefined, ...names: string[]): void {
    const methods = owner as Record<string, (...args: unknown[]) => Promise<unknown>> | undefined;
    const track = (work: Promise<unknown>): Promise<unknown> => {
      this.begun++;
      this.#pending.add(work);
      return work.finally(() => this.#pending.delete(work));
    };
    for (const name of names) {
      const method = methods?.[name];
      if (!method) continue;
      methods[name] = function (...args) {
        return track(method.apply(this, args));
      };
    }
  }

  /** Resolves when all have settled, and what awaited them has begun no more. */
  async idle(): Promise<void> {
    do {
      await Promise.allSettled(this.#pending);
      await nextTask();
    } while (this.#pending.size > 0);
  }
}
