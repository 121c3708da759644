import { Date } from '../../../lang/date.js';
import { indexOutOfBounds, linked, numberedError, warnOnce } from '../../../lang/index.js';
import { ArgumentError, type Untyped } from '../../../lang/index.js';
import type { ByteArray } from '../byte-array.js';
import { decodeText } from '../charsets.js';
import { Dictionary } from '../dictionary.js';
import { classesByAlias } from './aliases.js';
import * as amf from './format.js';
import { isDynamic } from './shapes.js';

function recall<T>(table: T[], index: number): T {
  if (index >= table.length) throw indexOutOfBounds();
  return table[index];
}

function keep<T, U extends T>(table: T[], value: U): U {
  table.push(value);
  return value;
}

export class AmfReader {
  readonly #strings: string[] = [];
  readonly #objects: object[] = [];
  readonly #traits: amf.Traits[] = [];

  constructor(
    readonly input: ByteArray,
    readonly arrays: amf.ByteArrays,
    readonly externally: amf.Externally,
  ) {}

  read(): unknown {
    const marker = this.input.readUnsignedByte();
    if (marker <= amf.TRUE) return [undefined, null, false, true][marker];
    if (marker === amf.INTEGER) return (this.#number() << 3) >> 3;
    if (marker === amf.DOUBLE) return this.input.readDouble();
    if (marker === amf.STRING) return this.#string();
    if (marker > amf.DICTIONARY) throw indexOutOfBounds();
    const header = this.#number();
    return header & 1 ? this.#reference(marker, header) : recall(this.#objects, header >> 1);
  }

  #number(): number {
    let value = 0;
    for (let i = 0; i < 3; i++) {
      const byte = this.input.readUnsignedByte();
      value = (value << 7) | (byte & 127);
      if (byte < 128) return value;
    }
    return (value << 8) | this.input.readUnsignedByte();
  }

  #bytes(count: number): ByteArray {
    const bytes = this.arrays.wrap(new Uint8Array());
    if (count > 0) this.input.readBytes(bytes, 0, count);
    return bytes;
  }

  #text(count: number): string {
    return decodeText(this.arrays.view(this.#bytes(count)), 'utf-8');
  }

  #string(): string {
    const header = this.#number();
    if (!(header & 1)) return recall(this.#strings, header >> 1);
    const text = this.#text(header >> 1);
    return text && keep(this.#strings, text);
  }

  #reference(marker: number, header: number): object {
    const objects = this.#objects;
    const count = header >> 1;
    switch (marker) {
      case amf.OBJECT:
        return this.#object(header);
      case amf.ARRAY: {
        const items = keep(objects, []);
        this.#pairs(items);
        for (let i = 0; i < count; i++) define(items, i, this.read());
        return items;
      }
      case amf.DICTIONARY: {
        const table = keep(objects, new Dictionary(this.input.readBoolean()));
        for (let i = 0; i < count; i++) table.set(this.read(), this.read());
        return table;
      }
      case amf.BYTE_ARRAY:
        return keep(objects, this.#bytes(count));
      case amf.XML:
      case amf.XML_DOCUMENT: {
        const name = marker === amf.XML ? 'XML' : 'XMLDocument';
        const Type = linked[name];
        if (!Type)
          throw new Error(`The data holds ${name}, which this program must import to read.`);
        return keep(objects, new Type(this.#text(count)));
      }
      case amf.DATE:
        return keep(objects, new Date(this.input.readDouble()));
      default:
        return this.#vector(marker, count);
    }
  }

  #vector(marker: number, count: number): object {
    const isFixed = this.input.readBoolean();
    const numeric = amf.NUMERIC_VECTORS.find((each) => each.marker === marker);
    const alias = numeric ? '' : this.#string();
    const items = keep(this.#objects, [] as unknown[]);
    for (let i = 0; i < count; i++) {
      items[i] = numeric ? this.input[`read${numeric.item}`]() : this.read();
    }
    const type = numeric?.type ?? (alias === '*' ? null : (classesByAlias.get(alias) ?? Object));
    linked.adoptVector?.(items, type, isFixed);
    return items;
  }

  #object(header: number): object {
    const { alias, names, flags } = this.#traitsOf(header);
    const Type = classesByAlias.get(alias);
    const target: Untyped = keep(this.#objects, Type ? new Type() : {});
    if (flags & amf.EXTERNALIZED) {
      if (!Type || !('readExternal' in target)) {
        const text = `Unable to read object in stream.  The class ${alias} does not implement flash.utils.IExternalizable but is aliased to an externalizable class.`;
        throw numberedError(ArgumentError, 2173, text);
      }
      this.externally(() => target.readExternal(this.input));
      return target;
    }
    for (const name of names) this.#property(target, name);
    if (flags & amf.DYNAMIC) this.#pairs(target);
    return target;
  }

  #traitsOf(header: number): amf.Traits {
    if ((header & amf.NEW_TRAITS) !== amf.NEW_TRAITS) return recall(this.#traits, header >> 2);
    const alias = this.#string();
    const names: string[] = [];
    while (!(header & amf.EXTERNALIZED) && names.length < header >> 4) names.push(this.#string());
    return keep(this.#traits, { alias, names, flags: header & (amf.EXTERNALIZED | amf.DYNAMIC) });
  }

  #pairs(target: object): void {
    for (let name = this.#string(); name; name = this.#string()) this.#property(target, name);
  }

  /** As in Flash, a property that cannot be set is reported, and reading goes on. */
  #property(target: Untyped, name: string): void {
    const value = this.read();
    const isPlain = Array.isArray(target) || Object.getPrototypeOf(target) === Object.prototype;
    if (isPlain) return define(target, name, value);
    try {
      if (name in Object.prototype || !(name in target || isDynamic(target))) {
        throw new Error('its class has no such property');
      }
      target[name] = value;
    } catch (error) {
      warnOnce(
        `readObject left out ${target.constructor.name}.${name}: ${(error as Error)?.message}`,
      );
    }
  }
}

/** Defined, not assigned, so that a property named `__proto__` stays data. */
function define(target: object, name: string | number, value: unknown): void {
  const attributes = { value, writable: true, enumerable: true, configurable: true };
  Reflect.defineProperty(target, name, attributes);
}
