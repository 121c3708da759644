/** What `for..in` and `for each..in` list. */

import { builtinPrototypeFor, PROPERTIES, stringOf, type Untyped } from '../lang/index.js';
import { dynamicNames } from './traits.js';
import { coerce, type RuntimeType } from './type-tests.js';

/** The keys that `for (key in object)` gives: none for null, and numbers for indices. */
export function* keysOf(object: Untyped): Iterable<Untyped> {
  if (object == null) return;
  if (Object(object) !== object) return yield* inheritedNames(Object(object));
  if (object[PROPERTIES]) return yield* object[PROPERTIES].keys(object);
  for (const name of dynamicNames(object)) {
    if (name in object) yield String(Number(name) >>> 0) === name ? Number(name) : name;
  }
  yield* inheritedNames(object);
}

/** What a program has added to the prototype of a built-in class. */
function* inheritedNames(object: object): Iterable<string> {
  for (const name in builtinPrototypeFor(object)) if (!(name in object)) yield name;
}

/** `keysOf`, as strings. */
export function* namesOf(object: Untyped): Iterable<string> {
  for (const key of keysOf(object)) yield stringOf(key);
}

/**
 * The values that `for each (value in object)` gives: none for null, and none for holes. Each is
 * converted to `type`, if there is one.
 */
export function valuesOf<T = Untyped>(object: Untyped): Iterable<T>;
export function valuesOf<T = Untyped>(object: Untyped, type: { prototype: T }): Iterable<T>;
export function valuesOf<T = Untyped>(object: Untyped, type: RuntimeType): Iterable<T>;
export function valuesOf(object: Untyped, type: RuntimeType = null): Iterable<Untyped> {
  return Array.isArray(object) && object.length > 0
    ? new ArrayValues(object, type)
    : propertyValues(object, type);
}

function* propertyValues(object: Untyped, type: RuntimeType, from = 0): Generator<Untyped> {
  if (object?.[PROPERTIES]) {
    for (const value of object[PROPERTIES].values(object)) yield coerce(value, type);
    return;
  }
  for (const key of keysOf(object)) {
    if (typeof key === 'number' && key < from) continue;
    yield coerce(key in object ? object[key] : builtinPrototypeFor(object)[key], type);
  }
}

/** Listing an array's keys takes time, so one this long is taken to have no named properties. */
const LONG_ARRAY = 32;

/** Counts through an array as far as its first hole. Engines inline this, and no generator. */
class ArrayValues implements Iterator<Untyped> {
  #index = 0;
  #rest?: Iterator<Untyped>;

  constructor(
    readonly list: Untyped[],
    readonly type: RuntimeType,
  ) {}

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<Untyped> {
    const { list } = this;
    if (!this.#rest && this.#index < list.length && this.#index in list) {
      return { value: coerce(list[this.#index++], this.type), done: false };
    }
    if (!this.#rest && this.#index >= list.length) {
      const hasNames = list.length < LONG_ARRAY && Object.keys(list).length > list.length;
      if (!hasNames) return { value: undefined, done: true };
    }
    return (this.#rest ??= propertyValues(list, this.type, this.#index)).next();
  }
}
