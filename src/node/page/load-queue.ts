/** Resolves in a new task, without the timers, which are virtual. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = resolve)).finally(() => port1.close());
}

/**
 * Makes loading repeatable. Left alone, files would arrive in any order and in pieces of any size.
 * Here each arrives whole, and only once the one before it has been read and decoded.
 */
export class LoadQueue {
  readonly #decoding = new Set<Promise<unknown>>();
  #last: Promise<unknown> = Promise.resolve();

  install(): void {
    this.#watch(window, 'createImageBitmap');
    this.#watch(HTMLImageElement.prototype, 'decode');
    this.#watch(FontFace.prototype, 'load');
    this.#watch(ReadableStreamDefaultReader.prototype, 'read');
    this.#watch(Blob.prototype, 'arrayBuffer', 'bytes', 'text');
    this.#watch(Response.prototype, 'arrayBuffer', 'blob', 'bytes', 'json', 'text');

    const { fetch } = window;
    window.fetch = (...request) => {
      const response = this.#last
        .then(() => this.#decoded())
        .then(() => fetch(...request))
        .then(readWhole);
      this.#last = response.catch(() => {});
      return response;
    };
  }

  /** Resolves when nothing is being fetched or decoded. */
  async idle(): Promise<void> {
    for (let awaited; awaited !== this.#last; await this.#decoded()) await (awaited = this.#last);
  }

  async #decoded(): Promise<void> {
    do {
      await Promise.allSettled(this.#decoding);
      await nextTask();
    } while (this.#decoding.size > 0);
  }

  #watch(owner: object, ...names: string[]): void {
    const methods = owner as Record<string, (...args: unknown[]) => Promise<unknown>>;
    const decoding = this.#decoding;
    for (const name of names) {
      const method = methods[name];
      if (!method) continue;
      methods[name] = function (...args) {
        const work = method.apply(this, args);
        decoding.add(work);
        return work.finally(() => decoding.delete(work));
      };
    }
  }
}

async function readWhole(response: Response): Promise<Response> {
  if (!response.body) return response;
  const whole = new Response(await response.arrayBuffer(), response);
  return Object.defineProperty(whole, 'url', { value: response.url });
}
