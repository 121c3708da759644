import { indexOutOfBounds } from '../../lang/index.js';
import type { ByteArray } from './byte-array.js';
import { decodeText, encodeText } from './charsets.js';

// Action Message Format 3. A value is a marker and its data. Strings, objects and lists of
// property names go out once, and by index after that; the low bit of their header says which.
const UNDEFINED = 0;
const NULL = 1;
const FALSE = 2;
const TRUE = 3;
const INTEGER = 4;
const DOUBLE = 5;
const STRING = 6;
const DATE = 8;
const ARRAY = 9;
const OBJECT = 10;
const BYTE_ARRAY = 12;

/** The header of an object with no class and no fixed properties. */
const PLAIN_TRAITS = 0b1011;
/** The header of an object whose traits are the first that went out. */
const FIRST_TRAITS = 0b01;

/** What the codec needs of `ByteArray`, which imports this module. */
export interface ByteArrays {
  is(value: unknown): value is ByteArray;
  wrap(bytes: Uint8Array): ByteArray;
  view(array: ByteArray): Uint8Array;
}

export function writeAmf(out: ByteArray, root: unknown, arrays: ByteArrays): void {
  const strings = new Map<string, number>();
  const objects = new Map<object, number>();
  let traitsSent = false;

  /** 29 bits: seven in each of up to three bytes, and eight in a fourth. */
  function writeNumber(value: number): void {
    const shifts = value >= 1 << 21 ? [22, 15, 8] : [14, 7].filter((shift) => value >> shift);
    for (const shift of shifts) out.writeByte((value >> shift) | 128);
    out.writeByte(shifts.length === 3 ? value : value & 127);
  }

  function writeCounted(bytes: Uint8Array): void {
    writeNumber(2 * bytes.length + 1);
    out.writeBytes(arrays.wrap(bytes));
  }

  function writeString(text: string): void {
    const index = strings.get(text);
    if (index !== undefined) return writeNumber(2 * index);
    if (text) strings.set(text, strings.size);
    writeCounted(encodeText(text, 'utf-8'));
  }

  function writePairs(pairs: [string, unknown][]): void {
    for (const [name, value] of pairs) {
      if (!name || typeof value === 'function') continue;
      writeString(name);
      write(value);
    }
    writeString('');
  }

  function writeObject(value: object): void {
    const isArray = Array.isArray(value);
    const isBytes = arrays.is(value);
    out.writeByte(isArray ? ARRAY : isBytes ? BYTE_ARRAY : value instanceof Date ? DATE : OBJECT);
    const index = objects.get(value);
    if (index !== undefined) return writeNumber(2 * index);
    objects.set(value, objects.size);
    if (isBytes) return writeCounted(arrays.view(value));
    if (value instanceof Date) {
      writeNumber(1);
      return out.writeDouble(value.getTime());
    }
    const pairs = Object.entries(value);
    if (isArray) {
      let dense = 0;
      while (dense in value) dense++;
      writeNumber(2 * dense + 1);
      writePairs(pairs.slice(dense));
      return value.slice(0, dense).forEach(write);
    }
    writeNumber(traitsSent ? FIRST_TRAITS : PLAIN_TRAITS);
    if (!traitsSent) writeString('');
    traitsSent = true;
    writePairs(pairs);
  }

  function write(value: unknown): void {
    if (typeof value === 'string') {
      out.writeByte(STRING);
      writeString(value);
    } else if (typeof value === 'number') {
      const fits = Object.is(value, (value << 3) >> 3);
      out.writeByte(fits ? INTEGER : DOUBLE);
      if (fits) writeNumber(value & 0x1fffffff);
      else out.writeDouble(value);
    } else if (typeof value === 'object' && value) {
      writeObject(value);
    } else {
      out.writeByte(
        value === null ? NULL : value === true ? TRUE : value === false ? FALSE : UNDEFINED,
      );
    }
  }

  write(root);
}

export function readAmf(input: ByteArray, arrays: ByteArrays): unknown {
  const strings: string[] = [];
  const objects: object[] = [];
  const traits: { names: string[]; dynamic: boolean }[] = [];

  function recall<T>(table: T[], index: number): T {
    if (index >= table.length) throw indexOutOfBounds();
    return table[index];
  }

  function keep<T>(table: T[], value: T): T {
    table.push(value);
    return value;
  }

  function readNumber(): number {
    let value = 0;
    for (let i = 0; i < 3; i++) {
      const byte = input.readUnsignedByte();
      value = (value << 7) | (byte & 127);
      if (byte < 128) return value;
    }
    return (value << 8) | input.readUnsignedByte();
  }

  function readBytes(count: number): ByteArray {
    const bytes = arrays.wrap(new Uint8Array());
    if (count > 0) input.readBytes(bytes, 0, count);
    return bytes;
  }

  function readString(): string {
    const header = readNumber();
    if (!(header & 1)) return recall(strings, header >> 1);
    const text = decodeText(arrays.view(readBytes(header >> 1)), 'utf-8');
    return text && keep(strings, text);
  }

  /** Defined, not assigned, so that a property named `__proto__` stays data. */
  function readProperty(target: object, name: string): void {
    const value = read();
    Reflect.defineProperty(target, name, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  }

  function readPairs(target: object): void {
    for (let name = readString(); name; name = readString()) readProperty(target, name);
  }

  function readTraits(header: number): (typeof traits)[number] {
    if (!(header & 2)) return recall(traits, header >> 2);
    const className = readString();
    if (header & 4) throw new Error(`Twips cannot read the externalized class ${className}.`);
    const names: string[] = [];
    while (names.length < header >> 4) names.push(readString());
    return keep(traits, { names, dynamic: !!(header & 8) });
  }

  function readObject(marker: number): object {
    const header = readNumber();
    if (!(header & 1)) return recall(objects, header >> 1);
    if (marker === DATE) return keep(objects, new Date(input.readDouble()));
    if (marker === BYTE_ARRAY) return keep(objects, readBytes(header >> 1));
    const target = keep(objects, marker === ARRAY ? [] : {});
    if (marker === ARRAY) {
      readPairs(target);
      for (let i = 0; i < header >> 1; i++) readProperty(target, String(i));
    } else {
      const { names, dynamic } = readTraits(header);
      for (const name of names) readProperty(target, name);
      if (dynamic) readPairs(target);
    }
    return target;
  }

  function read(): unknown {
    const marker = input.readUnsignedByte();
    if (marker <= TRUE) return [undefined, null, false, true][marker];
    if (marker === INTEGER) return (readNumber() << 3) >> 3;
    if (marker === DOUBLE) return input.readDouble();
    if (marker === STRING) return readString();
    if ([DATE, ARRAY, OBJECT, BYTE_ARRAY].includes(marker)) return readObject(marker);
    throw new Error(`Twips cannot read the AMF3 type ${marker} at byte ${input.position - 1}.`);
  }

  return read();
}
