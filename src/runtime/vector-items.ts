/**
 * Reads and writes of a `Vector`'s items that check their bounds. There is a pair for each kind
 * of vector, since one site that saw them all would be several times slower.
 */

import { numberedError, type Untyped } from '../lang/index.js';
import { readableIndex, writableIndex } from './builtins/vector.js';

/** `list[index]`, for a `Vector.<Number>`. */
export function numberAt(list: number[], index: number): number {
  return list[index] ?? missing(list, index);
}

/** `list[index]`, for a `Vector.<int>`. */
export function intAt(list: number[], index: number): number {
  return list[index] ?? missing(list, index);
}

/** `list[index]`, for a `Vector.<uint>`. */
export function uintAt(list: number[], index: number): number {
  return list[index] ?? missing(list, index);
}

/** `list[index]`, for any other `Vector`. */
export function itemAt<T>(list: T[], index: number): T {
  const item = list[index];
  return item !== undefined ? item : missing(list, index);
}

/** `list[index] = item`, for a `Vector.<Number>`. */
export function setNumberAt(list: number[], index: number, item: number): number {
  if (index >= list.length || list[index] === undefined) writableIndex(list, index);
  return (list[index] = item);
}

/** `list[index] = item`, for a `Vector.<int>`. */
export function setIntAt(list: number[], index: number, item: number): number {
  if (index >= list.length || list[index] === undefined) writableIndex(list, index);
  return (list[index] = item);
}

/** `list[index] = item`, for a `Vector.<uint>`. */
export function setUintAt(list: number[], index: number, item: number): number {
  if (index >= list.length || list[index] === undefined) writableIndex(list, index);
  return (list[index] = item);
}

/** `list[index] = item`, for any other `Vector`. */
export function setItemAt<T, U extends T>(list: T[], index: number, item: U): U {
  if (index >>> 0 !== index || index >= list.length) writableIndex(list, index);
  return (list[index] = item);
}

/** For `list[index] ?? outOfRange()`. */
export function outOfRange(): never {
  throw numberedError(RangeError, 1125, 'The index is out of range.');
}

function missing(list: unknown[], index: number): Untyped {
  return list[readableIndex(list, index)];
}
