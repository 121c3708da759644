import {
  invalidParameter,
  isVector,
  ITEM_TYPE,
  linked,
  type Untyped,
} from '../../../lang/index.js';
import type { ByteArray } from '../byte-array.js';
import { encodeText } from '../charsets.js';
import { Dictionary } from '../dictionary.js';
import { aliases } from './aliases.js';
import * as amf from './format.js';
import { isDynamic, listedPairs, propertiesOf } from './shapes.js';

export class AmfWriter {
  readonly #strings = new Map<string, number>();
  readonly #objects = new Map<object, number>();
  readonly #traits = new Map<string, number>();

  constructor(
    readonly out: ByteArray,
    readonly arrays: amf.ByteArrays,
    readonly externally: amf.Externally,
  ) {}

  write(value: unknown): void {
    const { out } = this;
    if (typeof value === 'string') {
      out.writeByte(amf.STRING);
      this.#string(value);
    } else if (typeof value === 'number') {
      const fits = Object.is(value, (value << 3) >> 3);
      out.writeByte(fits ? amf.INTEGER : amf.DOUBLE);
      if (fits) this.#number(value & 0x1fffffff);
      else out.writeDouble(value);
    } else if (typeof value === 'object' && value) this.#reference(value);
    else if (typeof value === 'boolean') out.writeByte(value ? amf.TRUE : amf.FALSE);
    else out.writeByte(value === null ? amf.NULL : amf.UNDEFINED);
  }

  /** 29 bits: seven in each of up to three bytes, and eight in a fourth. */
  #number(value: number): void {
    const shifts = value >= 1 << 21 ? [22, 15, 8] : [14, 7].filter((shift) => value >> shift);
    for (const shift of shifts) this.out.writeByte((value >> shift) | 128);
    this.out.writeByte(shifts.length === 3 ? value : value & 127);
  }

  #count(count: number): void {
    this.#number(2 * count + 1);
  }

  #bytes(bytes: Uint8Array): void {
    this.#count(bytes.length);
    this.out.writeBytes(this.arrays.wrap(bytes));
  }

  #string(text: string): void {
    const index = this.#strings.get(text);
    if (index !== undefined) return this.#number(2 * index);
    if (text) this.#strings.set(text, this.#strings.size);
    this.#bytes(encodeText(text, 'utf-8'));
  }

  #pairs(pairs: [string, unknown][]): void {
    for (const [name, value] of pairs) {
      if (!name || typeof value === 'function') continue;
      this.#string(name);
      this.write(value);
    }
    this.#string('');
  }

  #markerOf(value: Untyped): number {
    if (isVector(value)) {
      const name = value[ITEM_TYPE]?.name;
      return amf.NUMERIC_VECTORS.find(({ type }) => type === name)?.marker ?? amf.OBJECT_VECTOR;
    }
    if (Array.isArray(value)) return amf.ARRAY;
    if (this.arrays.is(value)) return amf.BYTE_ARRAY;
    if (value instanceof Date) return amf.DATE;
    if (value instanceof Dictionary) return amf.DICTIONARY;
    if (linked.XML && value instanceof linked.XML) return amf.XML;
    return linked.XMLDocument && value instanceof linked.XMLDocument
      ? amf.XML_DOCUMENT
      : amf.OBJECT;
  }

  #reference(value: Untyped): void {
    const marker = this.#markerOf(value);
    this.out.writeByte(marker);
    const index = this.#objects.get(value);
    if (index !== undefined) return this.#number(2 * index);
    this.#objects.set(value, this.#objects.size);
    switch (marker) {
      case amf.OBJECT:
        return this.#object(value);
      case amf.ARRAY:
        return this.#array(value);
      case amf.DICTIONARY:
        return this.#dictionary(value);
      case amf.BYTE_ARRAY:
        return this.#bytes(this.arrays.view(value));
      case amf.XML:
        return this.#bytes(encodeText(value.toXMLString(), 'utf-8'));
      case amf.XML_DOCUMENT:
        return this.#bytes(encodeText(value.toString(), 'utf-8'));
      case amf.DATE:
        this.#count(0);
        return this.out.writeDouble(value.getTime());
      default:
        return this.#vector(value, marker);
    }
  }

  #array(items: unknown[]): void {
    let dense = 0;
    while (dense in items) dense++;
    this.#count(dense);
    this.#pairs(Object.entries(items).slice(dense));
    for (let at = 0; at < dense; at++) this.write(items[at]);
  }

  #vector(items: Untyped, marker: number): void {
    this.#count(items.length);
    this.out.writeBoolean(items.fixed);
    const numeric = amf.NUMERIC_VECTORS.find((each) => each.marker === marker);
    const type = items[ITEM_TYPE];
    if (!numeric) this.#string(type === null ? '*' : (aliases.get(type) ?? ''));
    for (const item of items) {
      if (numeric) this.out[`write${numeric.item}`](item);
      else this.write(item);
    }
  }

  #dictionary(table: Dictionary): void {
    const keys = [...table.keys()];
    this.#count(keys.length);
    // Read back as weak, it could lose its keys at once, since nothing else refers to them.
    this.out.writeBoolean(false);
    for (const key of keys) {
      this.write(typeof key === 'number' ? String(key) : key);
      this.write(table.get(key));
    }
  }

  #object(value: Untyped): void {
    const alias = aliases.get(Object.getPrototypeOf(value)?.constructor) ?? '';
    if (
      'writeExternal' in value &&
      'readExternal' in value &&
      !Object.hasOwn(value, 'readExternal')
    ) {
      if (!alias) throw invalidParameter();
      this.#header({ alias, names: [], flags: amf.EXTERNALIZED });
      return this.externally(() => value.writeExternal(this.out));
    }
    const { sealed, dynamic } = propertiesOf(value);
    const flags = isDynamic(value) ? amf.DYNAMIC : 0;
    this.#header({ alias, names: sealed, flags });
    for (const name of sealed) this.write(value[name]);
    if (flags) this.#pairs(listedPairs(value) ?? dynamic.map((name) => [name, value[name]]));
  }

  #header(traits: amf.Traits): void {
    const key = JSON.stringify(traits);
    const index = this.#traits.get(key);
    if (index !== undefined) return this.#count(2 * index);
    this.#traits.set(key, this.#traits.size);
    this.#number((traits.names.length << 4) | traits.flags | amf.NEW_TRAITS);
    this.#string(traits.alias);
    for (const name of traits.names) this.#string(name);
  }
}
