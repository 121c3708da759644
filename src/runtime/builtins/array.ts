/**
 * The methods of Flash's `Array` that differ from JavaScript's. Those with a callback visit holes
 * too, take only `true` for yes, and accept null for the callback.
 */

import {
  builtinPrototypeFor,
  isVector,
  numberedError,
  objectString,
  stringOf,
  type Untyped,
} from '../../lang/index.js';
import { itemAt } from './holes.js';
import { clampedPosition } from './positions.js';

/** Calls back with each item until `isDone` says so of an answer, and tells whether it did. */
function visit(
  list: Untyped,
  callback: Untyped,
  self: Untyped,
  isDone: (answer: unknown, item: unknown) => boolean | void,
): boolean {
  if (callback == null) return false;
  for (let index = 0, count = list.length >>> 0; index < count; index++) {
    const item = itemAt(list, index);
    if (isDone(callback.call(self ?? undefined, item, index, list), item)) return true;
  }
  return false;
}

export function everyItem(list: Untyped, test: Untyped, self?: Untyped): boolean {
  return !visit(list, test, self, (answer) => answer !== true);
}

export function someItem(list: Untyped, test: Untyped, self?: Untyped): boolean {
  return visit(list, test, self, (answer) => answer === true);
}

export function forEachItem(list: Untyped, callback: Untyped, self?: Untyped): void {
  visit(list, callback, self, () => false);
}

export function filterItems(list: Untyped, test: Untyped, self?: Untyped): Untyped[] {
  const kept: Untyped[] = [];
  visit(list, test, self, (answer, item) => void (answer === true && kept.push(item)));
  return kept;
}

export function mapItems(list: Untyped, convert: Untyped, self?: Untyped): Untyped[] {
  const results: Untyped[] = [];
  visit(list, convert, self, (answer) => void results.push(answer));
  return results;
}

export function joinItems(list: Untyped, separator: Untyped = ','): string {
  const between = stringOf(separator);
  let text = '';
  for (let index = 0, count = list.length >>> 0; index < count; index++)
    text += (index > 0 ? between : '') + stringOf(itemAt(list, index) ?? '');
  return text;
}

/** A start before the first item still looks at that one. */
export function lastIndexOfItem(list: Untyped, item: Untyped, from: Untyped = Infinity): number {
  const count = list.length >>> 0;
  let index = Math.min(clampedPosition(from, count), count - 1);
  while (index >= 0 && itemAt(list, index) !== item) index--;
  return index;
}

/** The copy has no holes, and an end of `undefined` is 0. */
export function sliceItems(list: Untyped, ...range: Untyped[]): Untyped[] {
  const count = list.length >>> 0;
  const end = range.length > 1 ? clampedPosition(range[1], count) : count;
  const items = [];
  for (let index = clampedPosition(range[0], count); index < end; index++)
    items.push(itemAt(list, index));
  return items;
}

/** A vector is one item, although JavaScript takes it for an array. */
export function concatItems(list: Untyped, ...parts: Untyped[]): Untyped[] {
  return [].concat(list, ...parts.map((part) => (isVector(part) ? [part] : part)));
}

export function spliceItems(list: Untyped, ...args: Untyped[]): Untyped {
  if (args.length === 0) return undefined;
  // What shows through a hole moves as an item would.
  for (const name of Object.keys(builtinPrototypeFor(list) ?? {})) {
    if (Number(name) < list.length && !(name in list)) list[name] = itemAt(list, Number(name));
  }
  return Reflect.apply(Array.prototype.splice, list, args);
}

export function insertItem(list: Untyped, index: Untyped, item: Untyped): void {
  spliceItems(list, index | 0, 0, item);
}

export function removeItem(list: Untyped, index: Untyped): Untyped {
  return spliceItems(list, index | 0, 1)[0];
}

/** `toLocaleString` knows no locale, and only a number, a date and a list have their own. */
export function localeText(value: Untyped): string {
  if (typeof value === 'string' || typeof value === 'boolean') return objectString(Object(value));
  const { toLocaleString } = value;
  if (toLocaleString === Array.prototype.toLocaleString) return localeTextOfItems(value);
  if (typeof value === 'number') return stringOf(value);
  if (toLocaleString !== Object.prototype.toLocaleString) return value.toLocaleString();
  return typeof value === 'function' ? stringOf(value) : objectString(value);
}

export function localeTextOfItems(list: Untyped): string {
  return mapItems(list, (item: Untyped) => (item == null ? '' : localeText(item))).join();
}

/** `Function.apply`, which takes only an array. */
export function applyFunction(callee: Untyped, receiver: unknown, args: unknown): unknown {
  if (args == null || Array.isArray(args))
    return Reflect.apply(callee, receiver, args ? sliceItems(args) : []);
  const text = 'second argument to Function.prototype.apply must be an array.';
  throw numberedError(TypeError, 1116, text);
}
