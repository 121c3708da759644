/** Helpers that the porter no longer calls. TypeScript that earlier releases ported needs them. */

import type { Untyped } from '../lang/index.js';
import { Dictionary } from '../platform/index.js';
import { bind } from './binding.js';
import { declareTraits, isPlain } from './traits.js';

/** A property of an untyped object, bound if it turns out to be a method. */
export function bindProperty(object: Untyped, name: Untyped): Untyped {
  const value = object[name];
  const isMethod = typeof value === 'function' && !Object.hasOwn(object, name);
  return isMethod && name !== 'constructor' ? bind(object, value) : value;
}

/** Marks a class as `dynamic`: loops list its instances' properties, except the declared ones. */
export function declareDynamic(owner: object, ...fields: string[]): void {
  declareTraits(owner, { dynamic: fields });
}

/** Tells the reflection functions a ported class's name, such as `shapes::Star`. */
export function nameClass(owner: object, qualifiedName: string): void {
  declareTraits(owner, { name: qualifiedName });
}

/** ActionScript's `hasOwnProperty`, for which an instance owns its class's members. */
export function hasProperty(object: Untyped, name: Untyped): boolean {
  if (object instanceof Dictionary) return object.has(name);
  return (
    Object.hasOwn(object, name) ||
    (!isPlain(object) && name in Object(object) && !(name in Object.prototype))
  );
}

/** Reaches the entries of something untyped, whether it is a `Dictionary` or any other object. */
export function entries(object: Untyped): Pick<Dictionary, 'get' | 'set' | 'has' | 'delete'> {
  if (object instanceof Dictionary) return object;
  return {
    get: (key) => object[key],
    set: (key, value) => (object[key] = value),
    has: (key) => key in object,
    delete: (key) => delete object[key],
  };
}
