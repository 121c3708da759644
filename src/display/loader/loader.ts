import { ArgumentError, type int, nonNull, numberedError } from '../../lang/index.js';
import { announce } from '../../platform/events/event-dispatcher.js';
import { Event } from '../../platform/events/event.js';
import type { UncaughtErrorEvents } from '../../platform/events/uncaught-error-event.js';
import { LoadFailure, Transfer } from '../../platform/net/transfer.js';
import { fetchArgumentsOf, type URLRequest } from '../../platform/net/url-request.js';
import { type ByteArray, byteArrayOf, bytesOf } from '../../platform/utils/byte-array.js';
import { IllegalOperationError } from '../../platform/utils/errors.js';
import { Bitmap } from '../bitmap/bitmap.js';
import { DisplayObjectContainer } from '../list/display-object-container.js';
import type { DisplayObject } from '../list/display-object.js';
import { attach, detach } from '../list/hierarchy.js';
import { LOADER_INFO } from '../list/keys.js';
import {
  createLoaderInfo,
  emptyLoadState,
  type LoaderInfo,
  type LoadState,
} from '../list/loader-info.js';
import { NODE } from '../tree/node.js';
import { decodeImage, mediaTypeOf } from './decode-image.js';
import type { LoaderContext } from './loader-context.js';

function notImplemented(): Error {
  return numberedError(
    IllegalOperationError,
    2069,
    'The Loader class does not implement this method.',
  );
}

/**
 * Loads an image, and shows it as its one child. The events of the load go to `contentLoaderInfo`:
 * `open`, `progress` and `httpStatus`, and then `init` and `complete`, or `ioError`.
 * @flash flash.display
 */
export class Loader extends DisplayObjectContainer {
  readonly #state: LoadState = { ...emptyLoadState(), loader: this };
  readonly #info = createLoaderInfo(this.#state);
  #transfer: Transfer | null = null;

  /** The `Bitmap` that was loaded. */
  get content(): DisplayObject | null {
    return this.#state.content;
  }

  /** Facts about the load, and the source of its events. */
  get contentLoaderInfo(): LoaderInfo {
    return this.#info;
  }

  /** Never sends an event, since an image runs no code. */
  get uncaughtErrorEvents(): UncaughtErrorEvents {
    return this.#info.uncaughtErrorEvents;
  }

  /** Starts to load an image, in place of what it has. One on another origin needs CORS. */
  load(request: URLRequest, context: LoaderContext | null = null): void {
    const wanted = fetchArgumentsOf(request);
    const failure = (cause: string): LoadFailure =>
      new LoadFailure(2035, `URL Not Found. URL: ${wanted.url} (${cause})`);
    this.#start(async (transfer) => {
      const { bytes, url } = await transfer.download(wanted, this.#state, { failure });
      await this.#show(transfer, bytes, url, context);
    });
  }

  /** As `load`, from the bytes of an image file. It too finishes later. */
  loadBytes(bytes: ByteArray, context: LoaderContext | null = null): void {
    const copy = bytesOf(nonNull(bytes, 'bytes')).slice();
    if (copy.length === 0) {
      throw numberedError(
        ArgumentError,
        2081,
        'The ByteArray parameter in Loader.loadBytes() must have length greater than 0.',
      );
    }
    this.#start((transfer) => {
      transfer.report(this.#state, copy.length, copy.length);
      return this.#show(transfer, copy, null, context);
    });
  }

  /** Stops the load under way, which sends no more events. */
  close(): void {
    this.#transfer?.cancel();
  }

  /** Lets go of the content, and stops any load under way. */
  unload(): void {
    this.#unload();
  }

  /** The same as `unload`: an image has nothing to stop. */
  unloadAndStop(_gc: boolean = true): void {
    this.#unload();
  }

  /** Throws: a loader holds only its content. */
  override addChild<T extends DisplayObject>(_child: T): T {
    throw notImplemented();
  }

  /** Throws. */
  override addChildAt<T extends DisplayObject>(_child: T, _index: int): T {
    throw notImplemented();
  }

  /** Throws: use `unload`. */
  override removeChild<T extends DisplayObject>(_child: T): T {
    throw notImplemented();
  }

  /** Throws. */
  override removeChildAt(_index: int): DisplayObject {
    throw notImplemented();
  }

  /** Throws. */
  override setChildIndex(_child: DisplayObject, _index: int): void {
    throw notImplemented();
  }

  #start(work: (transfer: Transfer) => Promise<void>): void {
    this.#unload();
    // A listener for `unload` may have started a load of its own.
    this.#transfer?.cancel();
    this.#transfer = new Transfer(this.#info, work);
  }

  async #show(
    transfer: Transfer,
    bytes: Uint8Array<ArrayBuffer>,
    url: string | null,
    context: LoaderContext | null,
  ): Promise<void> {
    const bitmapData = await decodeImage(bytes, url ?? 'loadBytes');
    transfer.step(() => {
      const content = new Bitmap(bitmapData);
      content[LOADER_INFO] = this.#info;
      const { width, height } = bitmapData;
      const contentType = mediaTypeOf(bytes);
      const parameters = { ...context?.parameters };
      Object.assign(this.#state, {
        url,
        content,
        width,
        height,
        contentType,
        parameters,
        bytes: byteArrayOf(bytes),
      });
      attach((context?.requestedContentParent ?? this)[NODE], content[NODE], Infinity);
    });
    transfer.send(new Event(Event.INIT));
    transfer.send(new Event(Event.COMPLETE));
  }

  #unload(): void {
    this.#transfer?.cancel();
    const { content } = this.#state;
    Object.assign(this.#state, emptyLoadState(), { loader: this });
    if (!content) return;
    // Content that the program has put somewhere else stays there.
    if (content[NODE].parent === this[NODE]) detach(content[NODE]);
    announce(this.#info, Event.UNLOAD);
  }
}
