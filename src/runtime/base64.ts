/** Flex's base 64, in which programs of one file carry their pictures and kernels. */

import { type uint } from '../lang/index.js';
import { type ByteArray, byteArrayOf, bytesOf } from '../platform/utils/byte-array.js';

/**
 * Gathers base 64 text, and gives its bytes.
 * @flash mx.utils
 */
export class Base64Decoder {
  #text = '';

  /** Adds text. What is not of the alphabet, such as a line break, is passed over. */
  decode(encoded: string): void {
    this.#text += encoded.replace(/[^A-Za-z\d+/=]/g, '');
  }

  /** Gives the bytes so far, and starts afresh. */
  toByteArray(): ByteArray {
    const text = this.#text;
    this.#text = '';
    if (text.length % 4 !== 0) {
      const dropped = `A partial block (${text.length % 4} of 4 bytes) was dropped`;
      throw new Error(`${dropped}. Decoded data is probably truncated!`);
    }
    // Pieces that were encoded apart each end in their own padding.
    const pieces = text.split(/=+/).map((piece) => atob(piece));
    return byteArrayOf(Uint8Array.from(pieces.join(''), (letter) => letter.charCodeAt(0)));
  }

  /** The same as `toByteArray`. */
  flush(): ByteArray {
    return this.toByteArray();
  }

  /** Gives the bytes of the whole blocks so far, and keeps the rest for what follows. */
  drain(): ByteArray {
    const end = this.#text.length - (this.#text.length % 4);
    const rest = this.#text.slice(end);
    this.#text = this.#text.slice(0, end);
    const bytes = this.toByteArray();
    this.#text = rest;
    return bytes;
  }

  /** Forgets the text so far. */
  reset(): void {
    this.#text = '';
  }
}

/**
 * Gathers bytes, and gives them as base 64 text.
 * @flash mx.utils
 */
export class Base64Encoder {
  static readonly CHARSET_UTF_8 = 'UTF-8';

  /** Whether lines are broken after 76 characters. */
  insertNewLines: boolean = true;
  /** A character for each byte. */
  #binary = '';

  /** Adds the low byte of each character. A `length` of 0 means all. */
  encode(data: string, offset: uint = 0, length: uint = 0): void {
    this.#add(
      Uint8Array.from(data.split(''), (letter) => letter.charCodeAt(0)),
      offset,
      length,
    );
  }

  /** Adds text as UTF-8. */
  encodeUTFBytes(data: string): void {
    this.#add(new TextEncoder().encode(data), 0, 0);
  }

  /** Adds bytes. A `length` of 0 means all. */
  encodeBytes(data: ByteArray, offset: uint = 0, length: uint = 0): void {
    this.#add(bytesOf(data), offset, length);
  }

  /** Gives the text so far, and starts afresh. */
  toString(): string {
    const text = btoa(this.#binary);
    this.#binary = '';
    return this.insertNewLines ? text.replace(/.{76}/g, '$&\n') : text;
  }

  /** The same as `toString`. */
  flush(): string {
    return this.toString();
  }

  /** Forgets the bytes so far. */
  reset(): void {
    this.#binary = '';
  }

  #add(bytes: Uint8Array, offset: number, length: number): void {
    for (const byte of bytes.subarray(offset, length ? offset + length : undefined)) {
      this.#binary += String.fromCharCode(byte);
    }
  }
}
