/** A value as ActionScript turns it into text: `[object Ball]`, `[class Ball]`, `1,2,3`. */
export function stringOf(value: unknown): string {
  return describe(value, []);
}

/** What an object without a `toString` of its own reads as. */
export function objectString(value: object): string {
  return `[object ${Object.getPrototypeOf(value)?.constructor?.name ?? 'Object'}]`;
}

/** Whether a value is a class, as opposed to a plain function. */
export function isClass(value: unknown): boolean {
  if (typeof value !== 'function') return false;
  return Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false;
}

function describe(value: unknown, enclosing: unknown[]): string {
  if (typeof value === 'function') {
    return isClass(value) ? `[class ${value.name}]` : 'function Function() {}';
  }
  if (typeof value !== 'object' || value === null) return String(value);
  const { toString } = value;
  if (!toString || toString === Object.prototype.toString) return objectString(value);
  if (value instanceof Date) return dateString(value);
  if (!Array.isArray(value) || toString !== Array.prototype.toString) return String(value);
  if (enclosing.includes(value)) return '';
  const inner = [...enclosing, value];
  return value.map((item) => (item == null ? '' : describe(item, inner))).join();
}

/** From `Thu Jan 01 1970 00:00:00 GMT+0000 (UTC)` to `Thu Jan 1 00:00:00 GMT+0000 1970`. */
function dateString(date: Date): string {
  return String(date).replace(/^(\w+ \w+) 0?(\d+) (\S+) (\S+ \S+).*/, '$1 $2 $4 $3');
}
