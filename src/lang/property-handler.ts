import type { Untyped } from './types.js';

/** The key under which an object, or its prototype, keeps its `PropertyHandler`. */
export const PROPERTIES: unique symbol = Symbol('properties');

/**
 * How an object answers ActionScript's six ways of access where JavaScript's own would be wrong:
 * a `Dictionary`, `XML`, a `Proxy`. A key arrives as the program gave it, so it may be a number, a
 * `QName` or any other object.
 */
export interface PropertyHandler<T = Untyped> {
  get(self: T, key: Untyped): Untyped;
  set(self: T, key: Untyped, value: Untyped): void;
  call(self: T, key: Untyped, args: Untyped[]): Untyped;
  delete(self: T, key: Untyped): boolean;
  has(self: T, key: Untyped): boolean;
  /** For `for (key in object)`. */
  keys(self: T): Iterable<Untyped>;
  /** For `for each (value in object)`. */
  values(self: T): Iterable<Untyped>;
}

/**
 * Gives a root class its handler, and makes plain `object.name` and `object.name = value` reach it
 * for every name that the class does not declare. The JavaScript proxy that does this stands at the
 * end of the prototype chain, where it slows no declared member down. Call it from the constructor,
 * so that importing the class does no work.
 */
export function handleProperties<T extends object>(
  prototype: T,
  handler: PropertyHandler<T>,
): void {
  if (Object.hasOwn(prototype, PROPERTIES)) return;
  Object.defineProperty(prototype, PROPERTIES, { value: handler });
  // A prototype is no instance, and `then` is what `await` asks of every value.
  const isOrdinary = (base: object, key: string | symbol, self: object): boolean =>
    typeof key === 'symbol' || key === 'then' || key in base || Object.hasOwn(self, 'constructor');
  const traps: ProxyHandler<object> = {
    get: (base, key, self) =>
      isOrdinary(base, key, self) ? Reflect.get(base, key, self) : handler.get(self, key),
    set(base, key, value, self) {
      if (isOrdinary(base, key, self)) return Reflect.set(base, key, value, self);
      handler.set(self, key, value);
      return true;
    },
  };
  Object.setPrototypeOf(prototype, new Proxy({}, traps));
}

/**
 * The key of a method by which a value answers ActionScript's `==` itself, as `XML` and `QName` do.
 * It returns undefined where the ordinary rules hold.
 */
export const EQUALS: unique symbol = Symbol('equals');

/** Likewise for `+`, which joins XML into a list. Only XML has it. */
export const CONCAT: unique symbol = Symbol('concat');

/** The key of a static method that answers `Class(...args)`, where that is no cast. */
export const CONVERT: unique symbol = Symbol('convert');

/** Whether a value has a handler. The prototype from which it has that is a plain object. */
export function isHandled(value: Untyped): boolean {
  return value[PROPERTIES] !== undefined && !Object.hasOwn(value, 'constructor');
}
