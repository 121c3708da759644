import { CONCAT, EQUALS, isClass, stringOf, type Untyped } from '../lang/index.js';

/** A value as a `String` variable holds it: null for null and undefined, and text otherwise. */
export function asString(value: unknown): string {
  return (value == null ? null : stringOf(value)) as string;
}

/** `a + b` for values of any type. An object that has no number to give reads as Flash words it. */
export function add(a: Untyped, b: Untyped): Untyped {
  if (typeof a === 'number' && typeof b === 'number') return a + b;
  if (a?.[CONCAT] && b?.[CONCAT]) return a[CONCAT](b);
  // Beside a string or a date, even an object that has a number gives its text.
  const isText = [a, b].some((each) => typeof each === 'string' || each instanceof Date);
  return isText ? stringOf(a) + stringOf(b) : primitiveOf(a) + primitiveOf(b);
}

/** What a value is compared by: its `valueOf`, or else its text. */
export function primitiveOf(value: Untyped): Untyped {
  if (Object(value) !== value) return value;
  const own = value.valueOf?.() ?? value;
  return Object(own) !== own ? own : stringOf(value);
}

/** ActionScript's `typeof`. */
export function typeOf(value: Untyped): string {
  if (typeof value === 'function') return isClass(value) ? 'object' : 'function';
  const isXml = value?.[CONCAT] && Object.getPrototypeOf(value) === value.constructor.prototype;
  return isXml ? 'xml' : typeof value;
}

/** ActionScript's `a == b`, by which XML, a `QName` and a `Namespace` equal what holds the same. */
export function equals(a: Untyped, b: Untyped): boolean {
  if (typeof a !== 'object' && typeof b !== 'object') return a == b;
  return a === b || (a?.[EQUALS]?.(b) ?? b?.[EQUALS]?.(a) ?? a == b);
}
