import { invalidParameter, numberedError } from '../../../lang/index.js';
import { EOFError } from '../../../platform/utils/errors.js';

/** Reads the numbers and strings of Pixel Bender bytecode, and throws as Flash does. */
export class BytecodeReader {
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  #position = 0;
  #recordStart = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** The opcode that begins the next record, or null at the end. */
  opcode(): number | null {
    this.#recordStart = this.#position;
    return this.#position < this.#bytes.length ? this.uint8() : null;
  }

  uint8(): number {
    return this.#bytes[this.skip(1)];
  }

  uint16(): number {
    return this.#view.getUint16(this.skip(2), true);
  }

  int16(): number {
    return this.#view.getInt16(this.skip(2), true);
  }

  int32(): number {
    return this.#view.getInt32(this.skip(4), true);
  }

  /** Floats alone are big-endian. */
  float(): number {
    return this.#view.getFloat32(this.skip(4));
  }

  text(length: number): string {
    return new TextDecoder().decode(this.#bytes.slice(this.skip(length), this.#position));
  }

  /** Text that ends with a zero byte. */
  string(): string {
    const end = this.#bytes.indexOf(0, this.#position);
    const text = this.text((end < 0 ? this.#bytes.length : end) - this.#position);
    this.skip(1);
    return text;
  }

  /** Returns where it was. */
  skip(count: number): number {
    if (this.#position + count > this.#bytes.length) {
      const error = numberedError(EOFError, 2030, 'End of file was encountered.');
      throw this.#explained(error, 'the record is cut short');
    }
    return (this.#position += count) - count;
  }

  /** Throws Flash's #2004 for the record that is being read. */
  fail(reason: string): never {
    throw this.#explained(invalidParameter(), reason);
  }

  /** The message stays Flash's own, since programs print it. */
  #explained(error: Error, reason: string): Error {
    const cause = `Pixel Bender bytecode, byte ${this.#recordStart}: ${reason}.`;
    return Object.defineProperty(error, 'cause', { value: cause });
  }
}
