import type { AnyFunction, Untyped } from '../lang/index.js';

const boundMethods = new WeakMap<object, Map<AnyFunction, AnyFunction>>();

/** A method bound to its object: the same function each time, as `removeEventListener` needs. */
export function bind<F extends AnyFunction>(object: unknown, method: F): F {
  if (typeof object !== 'object' || object === null) return method.bind(object);
  let methods = boundMethods.get(object);
  if (!methods) boundMethods.set(object, (methods = new Map()));
  if (!methods.has(method)) methods.set(method, method.bind(object));
  return methods.get(method) as F;
}

/** A property of an untyped object, bound if it turns out to be a method. */
export function bindProperty(object: Untyped, name: Untyped): Untyped {
  const value = object[name];
  const isMethod = typeof value === 'function' && !Object.hasOwn(object, name);
  return isMethod && name !== 'constructor' ? bind(object, value) : value;
}
