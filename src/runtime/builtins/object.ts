/** The methods of Flash's `Object`, for which a class's members are no properties like the rest. */

import {
  builtinPrototypeFor,
  isClass,
  isHandled,
  isVector,
  numberedError,
  PROPERTIES,
  stringOf,
  type Untyped,
} from '../../lang/index.js';
import {
  classOf,
  describeClass,
  inheritedTraits,
  isClassPrototype,
  isDeclaredField,
  isDynamic,
} from '../traits.js';

/** An instance owns the public members of its class. A built-in class has no public methods. */
export function ownsProperty(object: Untyped, name?: Untyped): boolean {
  const key = stringOf(name ?? null);
  if (typeof object === 'string') return key === 'length';
  if (Object(object) !== object) return false;
  if (typeof object === 'function' && key === 'name') return isEnumerable(object, key);
  if (inheritedTraits(classOf(object)).some(({ hidden }) => hidden?.includes(key))) return false;
  if (Object.hasOwn(object, key)) return true;
  if (isClassPrototype(object)) return false;
  const isBuiltin = [Array, Date, RegExp].some((Kind) => object instanceof Kind);
  for (let at = object; (at = Object.getPrototypeOf(at)) && isClass(at.constructor);) {
    if (at === Object.prototype || at === Function.prototype || key === 'constructor') break;
    const member = Object.getOwnPropertyDescriptor(at, key);
    // What is enumerable was put on the prototype at run time.
    if (member && !member.enumerable && !isClassPrototype(at) && !(isBuiltin && 'value' in member))
      return true;
  }
  return isDictionary(object) && object[PROPERTIES].has(object, key);
}

/** Of the objects that have a handler, only a `Dictionary` keeps its entries as properties. */
function isDictionary(object: Untyped): boolean {
  return isHandled(object) && !('flash_proxy_getProperty' in object);
}

/** Whether a property was added at run time, and is not hidden from `for..in`. */
export function isEnumerable(object: Untyped, name?: Untyped): boolean {
  const key = stringOf(name ?? null);
  if (Object(object) !== object || isVector(object)) return false;
  if (isDictionary(object)) return object[PROPERTIES].has(object, key);
  if (!Object.prototype.propertyIsEnumerable.call(object, key)) return false;
  return Array.isArray(object) || !isDeclaredField(object, key);
}

export function setEnumerable(object: Untyped, name: Untyped, enumerable: Untyped): void {
  const key = stringOf(name ?? null);
  if (Object(object) !== object || !isDynamic(object)) {
    const text = `Cannot create property ${key} on ${describeClass(classOf(object))}.`;
    throw numberedError(ReferenceError, 1056, text);
  }
  if (Object.getOwnPropertyDescriptor(object, key)?.configurable && !isDeclaredField(object, key))
    Object.defineProperty(object, key, { enumerable: Boolean(enumerable) });
}

export function isInPrototypeChain(prototype: Untyped, value?: Untyped): boolean {
  if (value == null) return false;
  const isBehind = (object: unknown): boolean =>
    Object.prototype.isPrototypeOf.call(prototype, object as object);
  const builtin = builtinPrototypeFor(value);
  return isBehind(value) || (value !== prototype && (builtin === prototype || isBehind(builtin)));
}
