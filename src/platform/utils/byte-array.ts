import { deflateSync, inflateSync, unzlibSync, zlibSync } from 'fflate';
import {
  indexOutOfBounds,
  nonNull,
  numberedError,
  oneOf,
  type int,
  type uint,
  type Untyped,
} from '../../lang/index.js';
import { readAmf, writeAmf, type ByteArrays } from './amf/index.js';
import { decodeText, encodeText } from './charsets.js';
import type { IDataInput, IDataOutput } from './data-streams.js';
import { EOFError, IOError, MemoryError } from './errors.js';

/** The key of the method that gives a view of a `ByteArray`'s bytes. */
const BYTES: unique symbol = Symbol();
/** The key of the method that replaces them. */
const ADOPT: unique symbol = Symbol();

const MAX_LENGTH = 2 ** 30;

/**
 * The order of the bytes in a number.
 * @flash flash.utils
 */
export class Endian {
  static readonly BIG_ENDIAN = 'bigEndian';
  static readonly LITTLE_ENDIAN = 'littleEndian';
}

/**
 * The formats of `ByteArray.compress`.
 * @flash flash.utils
 */
export class CompressionAlgorithm {
  static readonly DEFLATE = 'deflate';
  static readonly ZLIB = 'zlib';
}

/**
 * Bytes, read and written at a position that advances. It grows when written past its end, and
 * `bytes[index]` reaches a single byte.
 * @flash flash.utils
 */
export class ByteArray implements IDataInput, IDataOutput {
  [index: number]: uint;

  /** The `objectEncoding` of new byte arrays. */
  static defaultObjectEncoding: uint = 3;

  /** The version of AMF that `readObject` and `writeObject` use. Only 3 is supported. */
  objectEncoding: uint = ByteArray.defaultObjectEncoding;
  /** Always zero from `#length` on. */
  #bytes: Uint8Array = new Uint8Array(0);
  #view: DataView = new DataView(this.#bytes.buffer);
  #length = 0;
  #position = 0;
  #littleEndian = false;

  constructor() {
    ByteArray.#enableIndexing();
  }

  /**
   * Puts a proxy at the end of the prototype chain, where only an index gets to. A proxy around
   * each instance would slow every method down.
   */
  static #enableIndexing(): void {
    if (Object.getPrototypeOf(ByteArray.prototype) !== Object.prototype) return;
    const indexOf = (key: string | symbol): number =>
      typeof key === 'string' && key === String(Number(key) >>> 0) ? Number(key) : -1;
    const indexer: ProxyHandler<object> = {
      get(base, key, self: ByteArray) {
        const index = indexOf(key);
        if (index < 0) return Reflect.get(base, key, self);
        return index < self.#length ? self.#bytes[index] : undefined;
      },
      set(base, key, value, self: ByteArray) {
        const index = indexOf(key);
        if (index < 0) return Reflect.set(base, key, value, self);
        self.#extendTo(index + 1);
        self.#bytes[index] = value;
        return true;
      },
    };
    Object.setPrototypeOf(ByteArray.prototype, new Proxy({}, indexer));
  }

  /** How many bytes it holds. Raising it adds zeros. */
  get length(): uint {
    return this.#length;
  }
  set length(value: uint) {
    value >>>= 0;
    this.#extendTo(value);
    this.#bytes.fill(0, value, this.#length);
    this.#length = value;
    this.#position = Math.min(this.#position, value);
  }

  /** Where the next read or write happens. */
  get position(): uint {
    return this.#position;
  }
  set position(value: uint) {
    this.#position = value >>> 0;
  }

  /** How many bytes are left to read. */
  get bytesAvailable(): uint {
    return Math.max(0, this.#length - this.#position);
  }

  /** One of `Endian`; big by default. */
  get endian(): string {
    return this.#littleEndian ? Endian.LITTLE_ENDIAN : Endian.BIG_ENDIAN;
  }
  set endian(value: string) {
    const order = oneOf(nonNull(value, 'endian'), Object.values(Endian), 'endian');
    this.#littleEndian = order === Endian.LITTLE_ENDIAN;
  }

  /** Empties it and frees its memory. */
  clear(): void {
    this[ADOPT](new Uint8Array(0));
  }

  /** Reads a byte, and says whether it is other than zero. */
  readBoolean(): boolean {
    return this.#bytes[this.#take(1)] !== 0;
  }

  /** Writes a byte of 1 or 0. */
  writeBoolean(value: boolean): void {
    this.writeByte(value ? 1 : 0);
  }

  /** Reads a signed byte. */
  readByte(): int {
    return this.#view.getInt8(this.#take(1));
  }

  /** Reads a byte. */
  readUnsignedByte(): uint {
    return this.#view.getUint8(this.#take(1));
  }

  /** Reads a signed 16-bit number. */
  readShort(): int {
    return this.#view.getInt16(this.#take(2), this.#littleEndian);
  }

  /** Reads an unsigned 16-bit number. */
  readUnsignedShort(): uint {
    return this.#view.getUint16(this.#take(2), this.#littleEndian);
  }

  /** Reads a signed 32-bit number. */
  readInt(): int {
    return this.#view.getInt32(this.#take(4), this.#littleEndian);
  }

  /** Reads an unsigned 32-bit number. */
  readUnsignedInt(): uint {
    return this.#view.getUint32(this.#take(4), this.#littleEndian);
  }

  /** Reads a single-precision number. */
  readFloat(): number {
    return this.#view.getFloat32(this.#take(4), this.#littleEndian);
  }

  /** Reads a double-precision number. */
  readDouble(): number {
    return this.#view.getFloat64(this.#take(8), this.#littleEndian);
  }

  /** Writes the low 8 bits of a number. */
  writeByte(value: int): void {
    const at = this.#claim(1);
    this.#view.setInt8(at, value);
  }

  /** Writes the low 16 bits of a number. */
  writeShort(value: int): void {
    const at = this.#claim(2);
    this.#view.setInt16(at, value, this.#littleEndian);
  }

  /** Writes a signed 32-bit number. */
  writeInt(value: int): void {
    const at = this.#claim(4);
    this.#view.setInt32(at, value, this.#littleEndian);
  }

  /** Writes an unsigned 32-bit number. */
  writeUnsignedInt(value: uint): void {
    const at = this.#claim(4);
    this.#view.setUint32(at, value, this.#littleEndian);
  }

  /** Writes a single-precision number. */
  writeFloat(value: number): void {
    const at = this.#claim(4);
    this.#view.setFloat32(at, value, this.#littleEndian);
  }

  /** Writes a double-precision number. */
  writeDouble(value: number): void {
    const at = this.#claim(8);
    this.#view.setFloat64(at, value, this.#littleEndian);
  }

  /** Reads `length` bytes, or with 0 all that are left, into another array at `offset`. */
  readBytes(bytes: ByteArray, offset: uint = 0, length: uint = 0): void {
    nonNull(bytes, 'bytes');
    const read = this.#read(length >>> 0 || this.bytesAvailable);
    bytes.#extendTo((offset >>> 0) + read.length);
    bytes.#bytes.set(read, offset >>> 0);
  }

  /** Writes `length` bytes of another array, or with 0 all of them, from its `offset` on. */
  writeBytes(bytes: ByteArray, offset: uint = 0, length: uint = 0): void {
    const rest = bytesOf(nonNull(bytes, 'bytes')).subarray(offset >>> 0);
    length >>>= 0;
    if (length > rest.length) throw indexOutOfBounds();
    this.#write(length === 0 ? rest : rest.subarray(0, length));
  }

  /** Reads UTF-8 text that follows its 16-bit length. */
  readUTF(): string {
    return this.readUTFBytes(this.readUnsignedShort());
  }

  /** Writes a 16-bit length, and then the text in UTF-8. */
  writeUTF(value: string): void {
    const encoded = encodeText(nonNull(value, 'value'), 'utf-8');
    if (encoded.length > 0xffff) throw indexOutOfBounds();
    this.writeShort(encoded.length);
    this.#write(encoded);
  }

  /** Reads so many bytes as UTF-8. The text ends at any zero byte. */
  readUTFBytes(length: uint): string {
    return this.readMultiByte(length, 'utf-8');
  }

  /** Writes text in UTF-8. */
  writeUTFBytes(value: string): void {
    this.writeMultiByte(value, 'utf-8');
  }

  /** Reads so many bytes as text in a character set, such as "shift-jis". */
  readMultiByte(length: uint, charSet: string): string {
    nonNull(charSet, 'charSet');
    return decodeText(this.#read(length >>> 0), charSet).split('\0', 1)[0];
  }

  /** Writes text in a character set. A character that the set lacks becomes a question mark. */
  writeMultiByte(value: string, charSet: string): void {
    this.#write(encodeText(nonNull(value, 'value'), nonNull(charSet, 'charSet')));
  }

  /** Reads a value in AMF3. An object has its class only if that has an alias. */
  readObject(): Untyped {
    return readAmf(this, BYTE_ARRAYS);
  }

  /** Writes a value in AMF3: of an instance, the public properties that can be set. */
  writeObject(object: unknown): void {
    writeAmf(this, object, BYTE_ARRAYS);
  }

  /** Compresses all the bytes by one of `CompressionAlgorithm`, and goes to the end. */
  compress(algorithm: string = 'zlib'): void {
    const pack = isRaw(algorithm) ? deflateSync : zlibSync;
    if (this.#length === 0) return;
    this[ADOPT](pack(this[BYTES](), { level: 9 }));
    this.#position = this.#length;
  }

  /** Undoes `compress`, and goes to the start. Bad data throws, and is left as it was. */
  uncompress(algorithm: string = 'zlib'): void {
    const unpack = isRaw(algorithm) ? inflateSync : unzlibSync;
    if (this.#length === 0) return;
    try {
      this[ADOPT](unpack(this[BYTES]()));
    } catch {
      throw numberedError(IOError, 2058, 'There was an error decompressing the data.');
    }
  }

  /** Compresses with no zlib header. */
  deflate(): void {
    this.compress(CompressionAlgorithm.DEFLATE);
  }

  /** Undoes `deflate`. */
  inflate(): void {
    this.uncompress(CompressionAlgorithm.DEFLATE);
  }

  /** All the bytes as text: UTF-8, unless a byte-order mark says UTF-16. */
  toString(): string {
    const bytes = this[BYTES]();
    const mark = (bytes[0] << 8) | bytes[1];
    return decodeText(bytes, mark === 0xfeff ? 'utf-16be' : mark === 0xfffe ? 'utf-16le' : 'utf-8');
  }

  /** @internal */
  [BYTES](): Uint8Array {
    return this.#bytes.subarray(0, this.#length);
  }

  /** @internal */
  [ADOPT](bytes: Uint8Array): void {
    this.#store(bytes);
    this.#length = bytes.length;
    this.#position = 0;
  }

  #store(bytes: Uint8Array): void {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  #extendTo(length: number): void {
    if (length <= this.#length) return;
    if (length > MAX_LENGTH) {
      const text = `The system is out of memory: a ByteArray holds at most ${MAX_LENGTH} bytes.`;
      throw numberedError(MemoryError, 1000, text);
    }
    if (length > this.#bytes.length) {
      const larger = new Uint8Array(Math.min(MAX_LENGTH, Math.max(length, 2 * this.#length)));
      larger.set(this.#bytes);
      this.#store(larger);
    }
    this.#length = length;
  }

  /** Passes over bytes that are to be read, and returns where they start. */
  #take(count: number): number {
    const start = this.#position;
    if (count > 0 && start + count > this.#length) {
      throw numberedError(EOFError, 2030, 'End of file was encountered.');
    }
    this.#position += count;
    return start;
  }

  /** Passes over bytes that are to be written, and returns where they start. May move them all. */
  #claim(count: number): number {
    this.#extendTo(this.#position + count);
    return this.#take(count);
  }

  #read(count: number): Uint8Array {
    return this.#bytes.subarray(this.#take(count), this.#position);
  }

  #write(bytes: Uint8Array): void {
    const at = this.#claim(bytes.length);
    this.#bytes.set(bytes, at);
  }
}

const BYTE_ARRAYS: ByteArrays = {
  is: (value) => value instanceof ByteArray,
  wrap: byteArrayOf,
  view: bytesOf,
};

function isRaw(algorithm: string): boolean {
  if (nonNull(algorithm, 'algorithm') === 'zlib' || algorithm === 'deflate')
    return algorithm !== 'zlib';
  throw numberedError(
    IOError,
    2058,
    `There is no compression algorithm called ${algorithm} in Twips.`,
  );
}

/** A view of the bytes, good until the array next grows. */
export function bytesOf(array: ByteArray): Uint8Array {
  return array[BYTES]();
}

/** A byte array that takes `bytes` over, without copying them. */
export function byteArrayOf(bytes: Uint8Array): ByteArray {
  const array = new ByteArray();
  array[ADOPT](bytes);
  return array;
}
