import { type int, numberedError, type uint, type Untyped } from '../../lang/index.js';
import { EventDispatcher } from '../events/event-dispatcher.js';
import { Event } from '../events/event.js';
import { ByteArray, byteArrayOf } from '../utils/byte-array.js';
import type { IDataInput } from '../utils/data-streams.js';
import { IOError } from '../utils/errors.js';
import { streamError, Transfer } from './transfer.js';
import { fetchArgumentsOf, type URLRequest } from './url-request.js';

/**
 * Loads bytes, which can be read as they arrive. It sends the events of a `URLLoader`.
 * @flash flash.net
 */
export class URLStream extends EventDispatcher implements IDataInput {
  readonly #buffer = new ByteArray();
  #transfer: Transfer | null = null;

  /** How many bytes have arrived and are yet to be read. */
  get bytesAvailable(): uint {
    return this.#buffer.bytesAvailable;
  }

  /** Whether it has been told to load, and not been closed. */
  get connected(): boolean {
    return this.#transfer !== null;
  }

  /** One of `Endian`. */
  get endian(): string {
    return this.#buffer.endian;
  }
  set endian(value: string) {
    this.#buffer.endian = value;
  }

  /** The version of AMF that `readObject` uses. */
  get objectEncoding(): uint {
    return this.#buffer.objectEncoding;
  }
  set objectEncoding(value: uint) {
    this.#buffer.objectEncoding = value;
  }

  /** Starts to load, in place of any load under way. */
  load(request: URLRequest): void {
    const wanted = fetchArgumentsOf(request);
    const buffer = this.#buffer;
    const append = (chunk: Uint8Array): void => {
      const { position } = buffer;
      buffer.position = buffer.length;
      buffer.writeBytes(byteArrayOf(chunk));
      buffer.position = position;
    };
    this.#transfer?.cancel();
    buffer.clear();
    this.#transfer = new Transfer(this, async (transfer) => {
      const handlers = { failure: streamError(wanted.url), onChunk: append, onRefusal: append };
      await transfer.download(wanted, { bytesLoaded: 0, bytesTotal: 0 }, handlers);
      transfer.send(new Event(Event.COMPLETE));
    });
  }

  /** Stops the load, and drops what has not been read. */
  close(): void {
    this.#input().clear();
    this.#transfer?.cancel();
    this.#transfer = null;
  }

  /** Reads a byte, as true unless it is 0. */
  readBoolean(): boolean {
    return this.#input().readBoolean();
  }

  /** Reads a signed byte. */
  readByte(): int {
    return this.#input().readByte();
  }

  /** Reads an unsigned byte. */
  readUnsignedByte(): uint {
    return this.#input().readUnsignedByte();
  }

  /** Reads 16 signed bits. */
  readShort(): int {
    return this.#input().readShort();
  }

  /** Reads 16 unsigned bits. */
  readUnsignedShort(): uint {
    return this.#input().readUnsignedShort();
  }

  /** Reads 32 signed bits. */
  readInt(): int {
    return this.#input().readInt();
  }

  /** Reads 32 unsigned bits. */
  readUnsignedInt(): uint {
    return this.#input().readUnsignedInt();
  }

  /** Reads a 32-bit float. */
  readFloat(): number {
    return this.#input().readFloat();
  }

  /** Reads a 64-bit float. */
  readDouble(): number {
    return this.#input().readDouble();
  }

  /** Reads UTF-8 that follows its length in 16 bits. */
  readUTF(): string {
    return this.#input().readUTF();
  }

  /** Reads a value in AMF 3. */
  readObject(): Untyped {
    return this.#input().readObject();
  }

  /** Reads `length` bytes, or with 0 all that are available, into `bytes` at `offset`. */
  readBytes(bytes: ByteArray, offset: uint = 0, length: uint = 0): void {
    this.#input().readBytes(bytes, offset, length);
  }

  /** Reads `length` bytes of UTF-8. */
  readUTFBytes(length: uint): string {
    return this.#input().readUTFBytes(length);
  }

  /** Reads `length` bytes of text in a named encoding. */
  readMultiByte(length: uint, charSet: string): string {
    return this.#input().readMultiByte(length, charSet);
  }

  #input(): ByteArray {
    if (this.#transfer) return this.#buffer;
    throw numberedError(IOError, 2029, 'This URLStream object does not have a stream opened.');
  }
}
