import { DisplayObject, MovieClip } from '../display/index.js';
import type { Untyped } from '../lang/index.js';
import { Dictionary, URLVariables } from '../platform/index.js';
import { MOVIE_CLIP_FIELDS } from './twips-names.js';

const declaredFields = new WeakMap<object, string[]>();

/** Marks a class as `dynamic`: loops list its instances' properties, except the declared ones. */
export function declareDynamic(owner: object, ...fields: string[]): void {
  declaredFields.set(owner, fields);
}

function isPlain(object: object): boolean {
  const prototype = Object.getPrototypeOf(object);
  return prototype === null || prototype === Object.prototype || Array.isArray(object);
}

function dynamicNames(object: object): string[] {
  const { constructor } = object;
  if (isPlain(object) || constructor === URLVariables) return Object.keys(object);
  const own = constructor === MovieClip ? [] : declaredFields.get(constructor);
  if (!own) return [];
  const declared = object instanceof DisplayObject ? [...own, ...MOVIE_CLIP_FIELDS] : own;
  return Object.keys(object).filter((name) => !declared.includes(name));
}

/** The keys that `for (key in object)` gives: none for null, and numbers for indices. */
export function* keysOf(object: Untyped): Iterable<Untyped> {
  if (object instanceof Dictionary) yield* object.keys();
  else if (typeof object === 'object' && object !== null) {
    for (const name of dynamicNames(object)) {
      if (name in object) yield String(Number(name) >>> 0) === name ? Number(name) : name;
    }
  }
}

/** `keysOf`, as strings. */
export function* namesOf(object: Untyped): Iterable<string> {
  for (const key of keysOf(object)) yield String(key);
}

/** The values that `for each (value in object)` gives: none for null, and none for holes. */
export function valuesOf<T = Untyped>(object: Untyped): Iterable<T> {
  if (object instanceof Dictionary) return object.values();
  const isFull = Array.isArray(object) && object.length > 0 && !object.includes(undefined);
  return isFull ? object : propertyValues(object);
}

function* propertyValues(object: Untyped): Iterable<Untyped> {
  for (const key of keysOf(object)) yield object[key];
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
