import {
  handleProperties,
  objectString,
  type PropertyHandler,
  type Untyped,
} from '../../lang/index.js';

/** As in Flash, a primitive key is a property name: `1` and `'1'` are one key, listed as `1`. */
function canonical(key: unknown): unknown {
  if (isObject(key)) return key;
  const name = String(key);
  const index = Number(name) >>> 0;
  return String(index) === name ? index : name;
}

function isObject(key: unknown): key is object {
  return typeof key === 'function' || (typeof key === 'object' && key !== null);
}

/** A subclass may have members of its own with the names of the methods, so these go round it. */
const HANDLER: PropertyHandler<Dictionary> = {
  get: (self, key) => Dictionary.prototype.get.call(self, key),
  set: (self, key, value) => Dictionary.prototype.set.call(self, key, value),
  call: (self, key, args) =>
    (HANDLER.get(self, key) ?? Reflect.get(Object.prototype, key)).apply(self, args),
  delete: (self, key) => Dictionary.prototype.delete.call(self, key),
  has: (self, key) => Dictionary.prototype.has.call(self, key),
  keys: (self) => Dictionary.prototype.keys.call(self),
  values: (self) => Dictionary.prototype.values.call(self),
};

/**
 * A table whose keys may be objects, told apart by identity. Where ActionScript writes
 * `table[key]`, call `get` and `set`.
 * @flash flash.utils
 */
export class Dictionary<K = Untyped, V = Untyped> {
  /** In order of adding. For a weak key it holds only a reference, and `#weak` has the value. */
  readonly #entries = new Map<unknown, V | undefined>();
  readonly #weak: WeakMap<object, { reference: WeakKey; value: V }> | null = null;
  readonly #collected: FinalizationRegistry<WeakKey> | null = null;

  /** With `weakKeys`, an entry goes away once nothing else refers to its key. */
  constructor(weakKeys: boolean = false) {
    handleProperties(Dictionary.prototype, HANDLER);
    if (!weakKeys) return;
    this.#weak = new WeakMap();
    this.#collected = new FinalizationRegistry((reference) => this.#entries.delete(reference));
  }

  /** The value under a key, or undefined. */
  get(key: K): V | undefined {
    if (this.#weak && isObject(key)) return this.#weak.get(key)?.value;
    return this.#entries.get(canonical(key));
  }

  /** Stores a value and returns it, as an assignment does. */
  set(key: K, value: V): V {
    if (!this.#weak || !isObject(key)) {
      this.#entries.set(canonical(key), value);
      return value;
    }
    let reference = this.#weak.get(key)?.reference;
    if (!reference) {
      reference = new WeakRef(key);
      this.#entries.set(reference, undefined);
      this.#collected?.register(key, reference, reference);
    }
    this.#weak.set(key, { reference, value });
    return value;
  }

  /** Whether there is an entry under a key. */
  has(key: K): boolean {
    return this.#weak && isObject(key) ? this.#weak.has(key) : this.#entries.has(canonical(key));
  }

  /** Removes any entry under a key. Returns true, as ActionScript's `delete` does. */
  delete(key: K): boolean {
    const entry = isObject(key) && this.#weak?.get(key);
    if (entry) {
      this.#weak?.delete(key);
      this.#collected?.unregister(entry.reference);
    }
    this.#entries.delete(entry ? entry.reference : canonical(key));
    return true;
  }

  /** The keys, in order of adding. Entries may be deleted on the way. */
  *keys(): IterableIterator<K> {
    for (const stored of this.#entries.keys()) {
      const key = this.#weak && stored instanceof WeakRef ? stored.deref() : stored;
      if (key !== undefined) yield key;
    }
  }

  /** The values, in the order of `keys`. */
  *values(): IterableIterator<V> {
    for (const key of this.keys()) yield this.get(key) as V;
  }

  /** Reads `[object Dictionary]`, or has the name of a subclass. */
  toString(): string {
    return objectString(this);
  }
}
