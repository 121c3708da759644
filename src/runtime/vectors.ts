/**
 * A `Vector` is a plain array, so that loops over it run at full speed. Its bounds and its fixed
 * length are checked only where the program could catch the error.
 */

import { numberedError, type Untyped } from '../lang/index.js';

const fixedVectors = new WeakSet<unknown[]>();

/** ActionScript's `new Vector.<T>(length, fixed)`. */
export function vector<T>(length: number, filler: T, fixed: boolean = false): T[] {
  const list: T[] = [];
  setLength(list, length, filler);
  setFixed(list, fixed);
  return list;
}

/** ActionScript's `list.fixed`. */
export function isFixed(list: unknown[]): boolean {
  return fixedVectors.has(list);
}

/** ActionScript's `list.fixed = fixed`. */
export function setFixed(list: unknown[], fixed: boolean): boolean {
  if (fixed) fixedVectors.add(list);
  else fixedVectors.delete(list);
  return fixed;
}

/** Returns the list, or throws Flash's #1126 if its length is fixed. */
export function resizable<T>(list: T[]): T[] {
  if (!isFixed(list)) return list;
  throw numberedError(RangeError, 1126, 'Cannot change the length of a fixed Vector.');
}

const MAX_LENGTH = 2 ** 27;

/** ActionScript's `list.length = length`, which leaves no holes. */
export function setLength<T>(list: T[], length: number, filler: T): number {
  const count = length >>> 0;
  if (count > MAX_LENGTH) throw numberedError(RangeError, 1000, 'The system is out of memory.');
  if (count < resizable(list).length) list.length = count;
  while (list.length < count) list.push(filler);
  return length;
}

/** Returns the index, or throws Flash's #1125 if the list has no such item. */
export function readableIndex(list: unknown[], index: number): number {
  if (index >= 0 && index < list.length) return index;
  throw numberedError(RangeError, 1125, `The index ${index} is out of range ${list.length}.`);
}

/** Like `readableIndex`, but a list that can grow may be written just past its end. */
export function writableIndex(list: unknown[], index: number): number {
  return index === list.length && !isFixed(list) ? index : readableIndex(list, index);
}

/** ActionScript's `list.insertAt(index, item)`. */
export function insertAt<T>(list: T[], index: number, item: T): void {
  list.splice(index, 0, item);
}

/** ActionScript's `list.removeAt(index)`. */
export function removeAt(list: unknown[], index: number): Untyped {
  return list.splice(index, 1)[0];
}
