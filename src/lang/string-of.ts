import { builtinPrototypeFor } from './builtin-prototypes.js';
import { formatDate } from './date-text.js';
import type { Untyped } from './types.js';
import { isVector } from './vectors.js';

/** A value as ActionScript turns it into text: `[object Ball]`, `[class Ball]`, `1,2,3`. */
export function stringOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return numberString(value);
  if (Object(value) !== value || !hasNativeToString(value)) return String(value);
  const prototype = builtinPrototypeFor(value);
  return prototype ? String(prototype.toString.call(value)) : defaultString(value as object);
}

/** What an object without a `toString` of its own reads as. */
export function objectString(value: object): string {
  const owner = (isVector(value) ? value : Object.getPrototypeOf(value))?.constructor;
  // What a function makes is a plain object, and so is a prototype.
  const isInstance =
    isClass(owner) && !isClass(Object.getOwnPropertyDescriptor(value, 'constructor')?.value);
  return `[object ${isInstance ? owner.name : 'Object'}]`;
}

/** Whether a value is a class, as opposed to a plain function. */
export function isClass(value: unknown): boolean {
  if (typeof value !== 'function') return false;
  return Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false;
}

/** Whether a value's `toString` is one of those of JavaScript that Flash's differ from. */
export function hasNativeToString({ toString }: Untyped): boolean {
  return (
    toString === undefined ||
    toString === Object.prototype.toString ||
    toString === Array.prototype.toString ||
    toString === Function.prototype.toString ||
    toString === Date.prototype.toString
  );
}

/** With a positive exponent, Flash writes fifteen digits at most. */
function numberString(n: number): string {
  return n < 1e21 && n > -1e21 ? String(n) : String(n).replace(/(\.\d{14})\d+/, '$1');
}

/** What Flash's own `toString` gives. An array inside itself reads as nothing. */
export function defaultString(value: object, enclosing: unknown[] = []): string {
  if (typeof value === 'function')
    return isClass(value) ? `[class ${value.name}]` : 'function Function() {}';
  if (value === Math || value === JSON) return `[class ${(value as Math)[Symbol.toStringTag]}]`;
  if (value instanceof Date) return formatDate(value, 'full');
  if (!Array.isArray(value)) return objectString(value);
  if (enclosing.includes(value)) return '';
  const inner = [...enclosing, value];
  const describe = (item: unknown): string =>
    Array.isArray(item) && hasNativeToString(item) ? defaultString(item, inner) : stringOf(item);
  return value.map((item) => describe(item ?? '')).join();
}
