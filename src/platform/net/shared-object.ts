import {
  type int,
  nonNull,
  numberedError,
  type uint,
  type Untyped,
  warnOnce,
} from '../../lang/index.js';
import { EventDispatcher } from '../events/event-dispatcher.js';
import { currentRealm } from '../events/realm.js';
import { ByteArray, byteArrayOf, bytesOf } from '../utils/byte-array.js';

/**
 * Results of `SharedObject.flush`.
 * @flash flash.net
 */
export class SharedObjectFlushStatus {
  static readonly FLUSHED = 'flushed';
  static readonly PENDING = 'pending';
}

/** By their keys in storage. */
const opened = new Map<string, SharedObject>();

/** An object is stored as AMF 3 in base 64, under a key made here. Users' data depends on both. */
function keyOf(name: string, path: string): string {
  return `twips.SharedObject:${path}:${name}`;
}

function encode(data: unknown): Uint8Array {
  const bytes = new ByteArray();
  bytes.writeObject(data);
  return bytesOf(bytes);
}

function decode(text: string): Untyped {
  return byteArrayOf(Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0))).readObject();
}

/** Null where the browser withholds it. */
function storage(): Storage | null {
  try {
    return globalThis.localStorage ?? null;
  } catch {
    return null;
  }
}

function cannotCreate(cause: string): Error {
  return numberedError(Error, 2134, `Cannot create SharedObject. ${cause}`);
}

/**
 * Data that outlasts the page, in its `localStorage`. It is written by `flush`, and when the page
 * or the stage ends.
 * @flash flash.net
 */
export class SharedObject extends EventDispatcher {
  /** Kept, to no effect, as are the next two. Data is always AMF 3. */
  static defaultObjectEncoding: uint = 3;
  objectEncoding: uint = SharedObject.defaultObjectEncoding;
  client: Untyped = this;
  #key = '';
  #data: Untyped = {};
  /** What storage held when it was last read or written here. */
  #stored: string | null = null;

  /** The one object with a name. Pages share it only if they give the same `localPath`. */
  static getLocal(
    name: string,
    localPath: string | null = null,
    _secure: boolean = false,
  ): SharedObject {
    if (!/^[^~%&\\;:"',<>?# ]+$/.test(nonNull(name, 'name'))) {
      throw cannotCreate(`Its name may hold no space and none of ~%&\\;:"',<>?#`);
    }
    const page = globalThis.document && new URL(document.baseURI).pathname;
    const key = keyOf(name, localPath ?? page ?? '/');
    const object = opened.get(key) ?? SharedObject.#open(key);
    currentRealm()?.cleanups.add(object.#flushQuietly);
    return object;
  }

  static #open(key: string): SharedObject {
    const object = new SharedObject();
    object.#key = key;
    object.#stored = storage()?.getItem(key) ?? null;
    try {
      if (object.#stored) object.#data = decode(object.#stored);
    } catch (error) {
      throw cannotCreate(`"${key}" in localStorage cannot be read: ${(error as Error).message}`);
    }
    // A phone may end a hidden page without another event.
    globalThis.document?.addEventListener('visibilitychange', object.#flushQuietly);
    globalThis.addEventListener?.('pagehide', object.#flushQuietly);
    opened.set(key, object);
    return object;
  }

  /** The object whose properties are kept. */
  get data(): Untyped {
    return this.#data;
  }

  /** How many bytes `data` takes. */
  get size(): uint {
    return this.#isEmpty() ? 0 : encode(this.#data).length;
  }

  /** Sets a property of `data`. */
  setProperty(propertyName: string, value: Untyped = null): void {
    this.#data[propertyName] = value;
  }

  /** Does nothing: it is for objects on a server. */
  setDirty(_propertyName: string): void {}

  /** Writes `data` now. It throws if the browser refuses. */
  flush(_minDiskSpace: int = 0): string {
    this.#write(this.#text());
    return SharedObjectFlushStatus.FLUSHED;
  }

  /** Empties `data`, and removes it from storage. */
  clear(): void {
    for (const name of Object.keys(this.#data)) delete this.#data[name];
    storage()?.removeItem(this.#key);
    this.#stored = null;
  }

  /** Writes `data`, if it has changed. */
  close(): void {
    this.#flushQuietly();
  }

  /** Leaves unchanged data alone, since another tab may have written since. */
  readonly #flushQuietly = (): void => {
    try {
      const text = this.#text();
      if (text !== this.#stored) this.#write(text);
    } catch (error) {
      warnOnce((error as Error).message);
    }
  };

  #isEmpty(): boolean {
    return Object.keys(this.#data).length === 0;
  }

  #text(): string | null {
    if (this.#isEmpty()) return null;
    return btoa(Array.from(encode(this.#data), (byte) => String.fromCharCode(byte)).join(''));
  }

  #write(text: string | null): void {
    try {
      const store = storage();
      if (!store) throw new Error('There is no localStorage.');
      if (text === null) store.removeItem(this.#key);
      else store.setItem(this.#key, text);
      this.#stored = text;
    } catch (error) {
      throw numberedError(Error, 2130, `Unable to flush SharedObject. ${(error as Error).message}`);
    }
  }
}
