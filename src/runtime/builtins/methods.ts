/**
 * What ported code calls in place of a built-in method that differs from JavaScript's. Each takes
 * the receiver first, and calls the receiver's own method if it turns out to have one.
 */

import {
  hasNativeToString,
  isHandled,
  PROPERTIES,
  stringOf,
  type Untyped,
} from '../../lang/index.js';
import * as array from './array.js';
import { matchText, replaceText, searchText, splitText } from './matching.js';
import * as number from './number-text.js';
import * as object from './object.js';
import { sortItems, sortItemsOn } from './sorting.js';
import * as string from './string.js';

type Method = (self: Untyped, ...args: Untyped[]) => Untyped;

function callOwn(self: Untyped, name: string, args: Untyped[]): Untyped {
  const handler = self[PROPERTIES];
  return handler && !(name in self) ? handler.call(self, name, args) : self[name](...args);
}

function onArray(method: Method, self: Untyped, name: string, args: Untyped[]): Untyped {
  const isInherited = Array.isArray(self) && self[name as never] === Array.prototype[name as never];
  return isInherited ? method(self, ...args) : callOwn(self, name, args);
}

function onString(method: Method, self: Untyped, name: string, args: Untyped[]): Untyped {
  return typeof self === 'string' ? method(self, ...args) : callOwn(self, name, args);
}

function onNumber(method: Method, self: Untyped, name: string, args: Untyped[]): Untyped {
  return typeof self === 'number' ? method(self, ...args) : callOwn(self, name, args);
}

function onObject(method: Method, self: Untyped, name: string, args: Untyped[]): Untyped {
  const isInherited = !(name in Object(self)) || self[name] === Object.prototype[name as never];
  return self != null && isInherited ? method(self, ...args) : callOwn(self, name, args);
}

/** ActionScript's `list.sort(compare, flags)`. */
export function sort(list: Untyped, ...args: Untyped[]): Untyped {
  return onArray(sortItems, list, 'sort', args);
}

/** ActionScript's `list.sortOn(fields, flags)`. */
export function sortOn(list: Untyped, ...args: Untyped[]): Untyped {
  return onArray(sortItemsOn, list, 'sortOn', args);
}

/** ActionScript's `list.every(test, self)`. */
export function every(list: Untyped, ...args: Untyped[]): Untyped {
  return onArray(array.everyItem, list, 'every', args);
}

/** ActionScript's `list.some(test, self)`. */
export function some(list: Untyped, ...args: Untyped[]): Untyped {
  return onArray(array.someItem, list, 'some', args);
}

/** ActionScript's `list.filter(test, self)`. */
export function filter(list: Untyped, ...args: Untyped[]): Untyped {
  return onArray(array.filterItems, list, 'filter', args);
}

/** ActionScript's `list.forEach(callback, self)`. */
export function forEach(list: Untyped, ...args: Untyped[]): Untyped {
  return onArray(array.forEachItem, list, 'forEach', args);
}

/** ActionScript's `list.map(convert, self)`. */
export function map(list: Untyped, ...args: Untyped[]): Untyped {
  return onArray(array.mapItems, list, 'map', args);
}

/** ActionScript's `list.join(separator)`. */
export function join(list: Untyped, ...args: Untyped[]): Untyped {
  return onArray(array.joinItems, list, 'join', args);
}

/** ActionScript's `list.splice(start, count, ...items)`. */
export function splice(list: Untyped, ...args: Untyped[]): Untyped {
  return onArray(array.spliceItems, list, 'splice', args);
}

/** ActionScript's `list.insertAt(index, item)`. */
export function insertAt(list: Untyped, ...args: Untyped[]): Untyped {
  return onArray(array.insertItem, list, 'insertAt', args);
}

/** ActionScript's `list.removeAt(index)`. */
export function removeAt(list: Untyped, ...args: Untyped[]): Untyped {
  return onArray(array.removeItem, list, 'removeAt', args);
}

/** ActionScript's `text.match(pattern)`. */
export function match(text: Untyped, ...args: Untyped[]): Untyped {
  return onString(matchText, text, 'match', args);
}

/** ActionScript's `text.search(pattern)`. */
export function search(text: Untyped, ...args: Untyped[]): Untyped {
  return onString(searchText, text, 'search', args);
}

/** ActionScript's `text.replace(pattern, replacement)`. */
export function replace(text: Untyped, ...args: Untyped[]): Untyped {
  return onString(replaceText, text, 'replace', args);
}

/** ActionScript's `text.split(separator, limit)`. */
export function split(text: Untyped, ...args: Untyped[]): Untyped {
  return onString(splitText, text, 'split', args);
}

/** ActionScript's `text.substr(start, count)`. */
export function substr(text: Untyped, ...args: Untyped[]): Untyped {
  return onString(string.substringAt, text, 'substr', args);
}

/** ActionScript's `text.substring(start, end)`. */
export function substring(text: Untyped, ...args: Untyped[]): Untyped {
  return onString(string.substringBetween, text, 'substring', args);
}

/** ActionScript's `text.localeCompare(other)`. */
export function localeCompare(text: Untyped, ...args: Untyped[]): Untyped {
  return onString(string.compareText, text, 'localeCompare', args);
}

/** ActionScript's `text.toUpperCase()`. */
export function toUpperCase(text: Untyped, ...args: Untyped[]): Untyped {
  return onString(string.upperCaseText, text, 'toUpperCase', args);
}

/** ActionScript's `text.toLowerCase()`. */
export function toLowerCase(text: Untyped, ...args: Untyped[]): Untyped {
  return onString(string.lowerCaseText, text, 'toLowerCase', args);
}

/** ActionScript's `concat(...parts)`, of a text or a list. */
export function concat(self: Untyped, ...args: Untyped[]): Untyped {
  if (typeof self === 'string') return string.concatText(self, ...args);
  return onArray(array.concatItems, self, 'concat', args);
}

/** ActionScript's `slice(start, end)`, of a text or a list. */
export function slice(self: Untyped, ...args: Untyped[]): Untyped {
  if (typeof self === 'string') return string.sliceText(self, ...args);
  return onArray(array.sliceItems, self, 'slice', args);
}

/** ActionScript's `indexOf(item, from)`, of a text or a list. */
export function indexOf(self: Untyped, ...args: Untyped[]): Untyped {
  if (typeof self === 'string') return string.indexOfText(self, ...args);
  return callOwn(self, 'indexOf', args);
}

/** ActionScript's `lastIndexOf(item, from)`, of a text or a list. */
export function lastIndexOf(self: Untyped, ...args: Untyped[]): Untyped {
  if (typeof self === 'string') return string.lastIndexOfText(self, ...args);
  return onArray(array.lastIndexOfItem, self, 'lastIndexOf', args);
}

/** ActionScript's `n.toFixed(digits)`. */
export function toFixed(n: Untyped, ...args: Untyped[]): Untyped {
  return onNumber(number.fixedText, n, 'toFixed', args);
}

/** ActionScript's `n.toPrecision(digits)`. */
export function toPrecision(n: Untyped, ...args: Untyped[]): Untyped {
  return onNumber(number.precisionText, n, 'toPrecision', args);
}

/** ActionScript's `n.toExponential(digits)`. */
export function toExponential(n: Untyped, ...args: Untyped[]): Untyped {
  return onNumber(number.exponentialText, n, 'toExponential', args);
}

/** ActionScript's `self.hasOwnProperty(name)`. */
export function hasOwnProperty(self: Untyped, ...args: Untyped[]): Untyped {
  const owns = onObject(object.ownsProperty, self, 'hasOwnProperty', args);
  // A `Proxy` is asked here, though not by the function on `Object.prototype`.
  return owns || (isHandled(self) && self[PROPERTIES].has(self, stringOf(args[0])));
}

/** ActionScript's `self.propertyIsEnumerable(name)`. */
export function propertyIsEnumerable(self: Untyped, ...args: Untyped[]): Untyped {
  return onObject(object.isEnumerable, self, 'propertyIsEnumerable', args);
}

/** ActionScript's `self.setPropertyIsEnumerable(name, enumerable)`. */
export function setPropertyIsEnumerable(self: Untyped, ...args: Untyped[]): Untyped {
  return onObject(object.setEnumerable, self, 'setPropertyIsEnumerable', args);
}

/** ActionScript's `self.isPrototypeOf(value)`. */
export function isPrototypeOf(self: Untyped, ...args: Untyped[]): Untyped {
  return onObject(object.isInPrototypeChain, self, 'isPrototypeOf', args);
}

/** ActionScript's `self.toString(...)`. Only a number, or a program's own, takes an argument. */
export function toString(self: Untyped, ...args: Untyped[]): Untyped {
  if (typeof self === 'number') return number.radixText(self, ...args);
  return hasNativeToString(self) ? stringOf(self) : self.toString(...args);
}

/** ActionScript's `self.toLocaleString()`. */
export function toLocaleString(self: Untyped, ...args: Untyped[]): Untyped {
  return typeof self === 'number' ? number.radixText(self, ...args) : array.localeText(self);
}

/** ActionScript's `error.getStackTrace()`, in the JavaScript engine's words. */
export function getStackTrace(error: Untyped, ...args: Untyped[]): Untyped {
  const isInherited = error instanceof Error && !('getStackTrace' in error);
  return isInherited ? (error.stack ?? null) : callOwn(error, 'getStackTrace', args);
}

export { toLowerCase as toLocaleLowerCase, toUpperCase as toLocaleUpperCase };
