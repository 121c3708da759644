import { Playback } from '../../platform/media/playback.js';
import { PendingWork } from './pending-work.js';

/**
 * Makes loading repeatable. Left alone, files would arrive in any order and in pieces of any size.
 * Here each arrives whole, and only once the one before it has been read and decoded.
 */
export class LoadQueue {
  readonly #decoding = new PendingWork();
  #last: Promise<unknown> = Promise.resolve();

  install(): void {
    this.#decoding.watch(window, 'createImageBitmap');
    this.#decoding.watch(HTMLImageElement.prototype, 'decode');
    this.#decoding.watch(FontFace.prototype, 'load');
    this.#decoding.watch(ReadableStreamDefaultReader.prototype, 'read');
    this.#decoding.watch(Blob.prototype, 'arrayBuffer', 'bytes', 'text');
    this.#decoding.watch(Response.prototype, 'arrayBuffer', 'blob', 'bytes', 'json', 'text');
    this.#decoding.watch(Playback.prototype, 'open');
    this.#decoding.watch(BaseAudioContext.prototype, 'decodeAudioData');

    const { fetch } = window;
    window.fetch = (...request) => {
      const response = this.#last
        .then(() => this.#decoding.idle())
        .then(() => fetch(...request))
        .then(readWhole);
      this.#last = response.catch(() => {});
      return response;
    };
  }

  /** Resolves when nothing is being fetched or decoded. */
  async idle(): Promise<void> {
    for (let awaited; awaited !== this.#last; await this.#decoding.idle())
      await (awaited = this.#last);
  }
}

async function readWhole(response: Response): Promise<Response> {
  if (!response.body) return response;
  const whole = new Response(await response.arrayBuffer(), response);
  return Object.defineProperty(whole, 'url', { value: response.url });
}
