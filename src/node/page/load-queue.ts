import { Playback } from '../../platform/media/playback.js';
import { pendingLoads } from '../../platform/net/pending.js';
import { PendingWork } from './pending-work.js';

/** How many loads may each follow from the end of another, before they are taken never to end. */
const MAX_CHAIN = 2000;
/** What a failure counts for: few programs try more than forty addresses in turn. */
const FAILURE_COST = 50;

/**
 * Makes loading repeatable. Left alone, files would arrive in any order and in pieces of any size.
 * Here each arrives whole, and only once the one before it has been read and decoded.
 *
 * Loads take no virtual time, so a program that polls, or tries again after each failure, would
 * never reach its next frame. Once a chain of loads is that long, each further one waits for a frame.
 */
export class LoadQueue {
  readonly #decoding = new PendingWork();
  #last: Promise<unknown> = Promise.resolve();
  /** The length of the chain that led to the latest answer in this frame. */
  #chain = 0;
  #maxChain = MAX_CHAIN;
  #held: (() => void)[] = [];
  #onHold: () => void = () => {};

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
      const send = (): Promise<Response> => this.#enqueue(() => fetch(...request));
      if (this.#chain < this.#maxChain) return send();
      if (this.#maxChain > 1)
        console.warn('The program keeps loading, so its loads now take a frame each.');
      this.#maxChain = 1;
      this.#onHold();
      return new Promise((resolve) => this.#held.push(() => resolve(send())));
    };
  }

  /** Sends the requests that were waiting for a frame. */
  nextFrame(): void {
    this.#chain = 0;
    for (const send of this.#held.splice(0)) send();
  }

  /** Resolves when the loads that can end in this frame have, and their events are sent. */
  async settled(): Promise<void> {
    await this.#idle();
    const held = new Promise<void>((resolve) => (this.#onHold = resolve));
    if (this.#held.length === 0) await Promise.race([pendingLoads(), held]);
    await this.#idle();
  }

  #enqueue(fetch: () => Promise<Response>): Promise<Response> {
    const chain = this.#chain;
    const response = this.#last
      .then(() => this.#decoding.idle())
      .then(fetch)
      .then(readWhole);
    const note = (ok: boolean): number => (this.#chain = chain + (ok ? 1 : FAILURE_COST));
    this.#last = response.then(
      ({ ok }) => note(ok),
      () => note(false),
    );
    return response;
  }

  /** Resolves when nothing is being fetched or decoded. */
  async #idle(): Promise<void> {
    for (let awaited; awaited !== this.#last; await this.#decoding.idle())
      await (awaited = this.#last);
  }
}

async function readWhole(response: Response): Promise<Response> {
  if (!response.body) return response;
  const whole = new Response(await response.arrayBuffer(), response);
  return Object.defineProperty(whole, 'url', { value: response.url });
}
