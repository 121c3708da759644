import { type uint, warnOnce, type Untyped } from '../../lang/index.js';
import { EventDispatcher } from '../events/event-dispatcher.js';
import { Event } from '../events/event.js';
import { byteArrayOf } from '../utils/byte-array.js';
import { URLLoaderDataFormat } from './constants.js';
import { streamError, Transfer } from './transfer.js';
import { fetchArgumentsOf, type URLRequest } from './url-request.js';
import { URLVariables } from './url-variables.js';

/** As in Flash, text is UTF-8 unless a byte-order mark says that it is UTF-16. */
function decodeText(bytes: Uint8Array, url: string): string {
  const mark = (bytes[0] << 8) | bytes[1];
  const encoding = mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    warnOnce(`${url} is not valid ${encoding}. Load it as binary, and use readMultiByte.`);
    return new TextDecoder(encoding).decode(bytes);
  }
}

function dataOf(bytes: Uint8Array<ArrayBuffer>, format: string, url: string): unknown {
  if (format === URLLoaderDataFormat.BINARY) return byteArrayOf(bytes);
  const text = decodeText(bytes, url);
  return format === URLLoaderDataFormat.VARIABLES ? new URLVariables(text) : text;
}

/**
 * Loads text, variables or bytes. It sends `open`, `progress` and `httpStatus`, and then
 * `complete` or `ioError`.
 * @flash flash.net
 */
export class URLLoader extends EventDispatcher {
  /** What was loaded, once all of it has arrived. */
  data: Untyped = undefined;
  /** One of `URLLoaderDataFormat`: what `data` will be. */
  dataFormat: string = URLLoaderDataFormat.TEXT;
  /** How much has arrived. */
  bytesLoaded: uint = 0;
  /** How much there is, or 0 while that is unknown. */
  bytesTotal: uint = 0;
  #transfer: Transfer | null = null;

  /** Given a request, it starts to load at once. */
  constructor(request: URLRequest | null = null) {
    super();
    if (request) this.#load(request);
  }

  /** Starts to load, in place of any load under way. */
  load(request: URLRequest): void {
    this.#load(request);
  }

  /** Stops the load under way, which sends no more events. */
  close(): void {
    this.#transfer?.cancel();
  }

  #load(request: URLRequest): void {
    const wanted = fetchArgumentsOf(request);
    this.#transfer?.cancel();
    this.bytesLoaded = this.bytesTotal = 0;
    this.#transfer = new Transfer(this, async (transfer) => {
      const { bytes } = await transfer.download(wanted, this, {
        failure: streamError(wanted.url),
        // The body of an error often explains it, so Flash hands that over too.
        onRefusal: (body) => (this.data = decodeText(body, wanted.url)),
      });
      transfer.step(() => (this.data = dataOf(bytes, this.dataFormat, wanted.url)));
      transfer.send(new Event(Event.COMPLETE));
    });
  }
}
