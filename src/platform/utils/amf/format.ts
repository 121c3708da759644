/**
 * Action Message Format 3. A value is a marker and its data. Strings, objects and traits go out
 * once, and by index after that; the low bit of their header says which.
 */
import type { ByteArray } from '../byte-array.js';

export const UNDEFINED = 0;
export const NULL = 1;
export const FALSE = 2;
export const TRUE = 3;
export const INTEGER = 4;
export const DOUBLE = 5;
export const STRING = 6;
export const XML_DOCUMENT = 7;
export const DATE = 8;
export const ARRAY = 9;
export const OBJECT = 10;
export const XML = 11;
export const BYTE_ARRAY = 12;
export const INT_VECTOR = 13;
export const UINT_VECTOR = 14;
export const NUMBER_VECTOR = 15;
export const OBJECT_VECTOR = 16;
export const DICTIONARY = 17;

/** Bits of an object's header, above which stands the count of its sealed properties. */
export const NEW_TRAITS = 0b0011;
export const EXTERNALIZED = 0b0100;
export const DYNAMIC = 0b1000;

/** What the objects of one class have in common. */
export interface Traits {
  /** Empty for a class that has none. */
  alias: string;
  /** The sealed properties. */
  names: string[];
  flags: number;
}

/** The vectors of numbers: their markers, item types, and the suffixes of `ByteArray`'s methods. */
export const NUMERIC_VECTORS = [
  { marker: INT_VECTOR, type: 'int', item: 'Int' },
  { marker: UINT_VECTOR, type: 'uint', item: 'UnsignedInt' },
  { marker: NUMBER_VECTOR, type: 'Number', item: 'Double' },
] as const;

/** Runs a program's own code in the byte order that the program chose. */
export type Externally = (code: () => void) => void;

/** What the codec needs of `ByteArray`, which imports it. */
export interface ByteArrays {
  is(value: unknown): value is ByteArray;
  wrap(bytes: Uint8Array): ByteArray;
  view(array: ByteArray): Uint8Array;
}
