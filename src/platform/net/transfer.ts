import { numberedError, warnOnce } from '../../lang/index.js';
import { currentEmbedding } from '../embedding.js';
import { IOErrorEvent } from '../events/error-events.js';
import { dispatch, type EventDispatcher, isHeard } from '../events/event-dispatcher.js';
import { Event } from '../events/event.js';
import { HTTPStatusEvent, ProgressEvent } from '../events/load-events.js';
import { currentRealm, reportUncaught, within } from '../events/realm.js';
import { trackLoad } from './pending.js';
import { mappingAdvice, mapUrl } from './url-map.js';
import type { FetchArguments } from './url-request.js';

/** Ends a load with an `IOErrorEvent`. */
export class LoadFailure extends Error {
  /** What the user could do about it. The program is not told. */
  advice = '';

  constructor(
    readonly id: number,
    text: string,
  ) {
    super(`Error #${id}: ${text}`);
  }
}

/** Where a download keeps its count. */
export interface Progress {
  bytesLoaded: number;
  bytesTotal: number;
}

interface DownloadHandlers {
  /** Words the error from its cause. */
  failure(cause: string): LoadFailure;
  /** Hears of each part of the file, before its `progress` event. */
  onChunk?(bytes: Uint8Array): void;
  /** Takes the body that came with an HTTP error. */
  onRefusal?(bytes: Uint8Array<ArrayBuffer>): void;
}

/** Flash's error for a file of data that can't be had. */
export function streamError(url: string): DownloadHandlers['failure'] {
  return (cause) => new LoadFailure(2032, `Stream Error. URL: ${url} (${cause})`);
}

export function outOfSequence(): Error {
  const text = 'Functions called in incorrect sequence, or earlier call was unsuccessful.';
  return numberedError(Error, 2037, text);
}

/**
 * One load, and the events that it sends to `target`. Once it has been cancelled, or its stage has
 * been disposed of, it sends no more.
 */
export class Transfer {
  readonly #target: EventDispatcher;
  readonly #realm = currentRealm();
  readonly #urlMap = currentEmbedding().mapUrls;
  readonly #controller = new AbortController();

  /** Starts `work` once the caller has returned, and so has had the chance to add its listeners. */
  constructor(target: EventDispatcher, work: (transfer: Transfer) => Promise<void>) {
    this.#target = target;
    const cleanups = this.#realm?.cleanups.add(this.cancel);
    trackLoad(
      Promise.resolve(this)
        .then(work)
        .catch((error) => this.step(() => this.#fail(error)))
        .finally(() => cleanups?.delete(this.cancel)),
    );
  }

  readonly cancel = (): void => this.#controller.abort();

  /** Does something that the program can see, if the load is still wanted. */
  step(action: () => void): void {
    if (!this.#controller.signal.aborted) within(this.#realm, action);
  }

  send(event: Event): void {
    this.step(() => dispatch(this.#target, event));
  }

  report(progress: Progress, bytesLoaded: number, bytesTotal: number): void {
    this.step(() => Object.assign(progress, { bytesLoaded, bytesTotal }));
    this.send(new ProgressEvent(ProgressEvent.PROGRESS, false, false, bytesLoaded, bytesTotal));
  }

  /**
   * Fetches a file, with the events up to `httpStatus`. It rejects with a `LoadFailure`, unless
   * the server says that all is well. `url` in the result is the address after any redirection.
   */
  async download(
    { url, init }: FetchArguments,
    progress: Progress,
    { failure, onChunk, onRefusal }: DownloadHandlers,
  ): Promise<{ bytes: Uint8Array<ArrayBuffer>; url: string }> {
    let response: Response | undefined;
    let mapped: string | null | undefined;
    try {
      mapped = mapUrl(url, this.#urlMap);
      response = await fetch(mapped ?? url, { ...init, signal: this.#controller.signal });
      this.send(new Event(Event.OPEN));
      const bytes = await this.#read(response, progress, response.ok ? onChunk : undefined);
      if (response.ok) return { bytes, url: (mapped === null && response.url) || url };
      this.step(() => onRefusal?.(bytes));
      throw new Error(`HTTP ${response.status}`);
    } catch (error) {
      const advice = mapped ? 'It is not where its address is mapped to.' : mappingAdvice(url);
      throw Object.assign(failure(String((error as Error).message)), { advice });
    } finally {
      this.send(new HTTPStatusEvent(HTTPStatusEvent.HTTP_STATUS, false, false, response?.status));
    }
  }

  async #read(
    { body, headers }: Response,
    progress: Progress,
    onChunk: DownloadHandlers['onChunk'],
  ): Promise<Uint8Array<ArrayBuffer>> {
    // The length of a compressed body says nothing of the length of the file.
    const total = headers.has('content-encoding') ? 0 : Number(headers.get('content-length')) || 0;
    const reader = body?.getReader();
    const chunks: Uint8Array[] = [];
    let loaded = 0;
    for (let chunk; (chunk = (await reader?.read())?.value);) {
      chunks.push(chunk);
      loaded += chunk.length;
      this.step(() => onChunk?.(chunks.at(-1)!));
      this.report(progress, loaded, total && Math.max(total, loaded));
    }
    if (progress.bytesTotal !== loaded) this.report(progress, loaded, loaded);

    const bytes = new Uint8Array(loaded);
    let at = 0;
    for (const chunk of chunks) {
      bytes.set(chunk, at);
      at += chunk.length;
    }
    return bytes;
  }

  #fail(error: unknown): void {
    if (!(error instanceof LoadFailure)) return reportUncaught(error);
    if (isHeard(this.#target, IOErrorEvent.IO_ERROR)) {
      if (error.advice) warnOnce(`${error.message} ${error.advice}`);
      this.send(new IOErrorEvent(IOErrorEvent.IO_ERROR, false, false, error.message, error.id));
    } else {
      const text = `Unhandled ioError: ${error.message} ${error.advice}`;
      reportUncaught(numberedError(Error, 2044, text.trimEnd()));
    }
  }
}
