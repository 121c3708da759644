/**
 * The `prototype` objects of the built-in classes. They are objects of our own, so that a program
 * which adds to one changes nothing for the rest of its page. They are made when first asked for.
 */

import { Date as FlashDate } from '../../lang/date.js';
import {
  ArgumentError,
  defaultString,
  isClass,
  isVector,
  numberedError,
  objectString,
  PROPERTIES,
  resolveBuiltinPrototypesWith,
  stringOf,
  type Untyped,
} from '../../lang/index.js';
import { globalObject } from '../functions.js';
import { getProperty } from '../properties.js';
import { classPrototypes, isClassPrototype, libraryName } from '../traits.js';
import { cast, Class, int, is, uint } from '../type-tests.js';
import * as array from './array.js';
import { matchText, replaceText, searchText, splitText } from './matching.js';
import * as number from './number-text.js';
import * as object from './object.js';
import { RegExp as FlashRegExp } from './regexp.js';
import { sortItems, sortItemsOn } from './sorting.js';
import * as string from './string.js';

type Method = (self: Untyped, ...args: Untyped[]) => Untyped;

/** A method, with the `length` that Flash gives it. */
type Member = [length: number, method: Method];
type Methods = Record<string, Member>;

const taking = (length: number, method: Method): Member => [length, method];

const prototypes = new Map<unknown, Untyped>();

function hide(holder: object, name: string, value: unknown): void {
  Object.defineProperty(holder, name, { value, writable: true, configurable: true });
}

function define(owner: unknown, prototype: object, methods: Methods, base: unknown = Object): void {
  if (owner !== Object) Object.setPrototypeOf(prototype, prototypes.get(base));
  hide(
    prototype,
    'constructor',
    owner === Date ? FlashDate : owner === RegExp ? FlashRegExp : owner,
  );
  for (const [name, [length, method]] of Object.entries(methods)) {
    const member = function (this: unknown, ...args: unknown[]): unknown {
      return method(this, ...args);
    };
    hide(
      prototype,
      name,
      Object.defineProperty(member, 'length', { value: length, configurable: false }),
    );
  }
  prototypes.set(owner, prototype);
  classPrototypes.add(prototype);
}

/** Methods that take their receiver through a conversion or a check. */
function receiving(convert: (self: Untyped, name: string) => unknown, methods: Methods): Methods {
  const entries = Object.entries(methods).map(([name, [length, method]]) => {
    const converting: Method = (self, ...args) => method(convert(self, name), ...args);
    return [name, [length, converting]];
  });
  return Object.fromEntries(entries);
}

/** The methods that JavaScript has too, with its `length` unless another is given. */
function borrowed(from: Untyped, names: string, length?: number): Methods {
  const entries = names.split(' ').map((name) => {
    const method: Method = (self, ...args) => from[name].apply(self, args);
    return [name, [length ?? from[name].length, method]];
  });
  return Object.fromEntries(entries);
}

/** A primitive's class: its prototype stands for the empty value, and any other type is refused. */
function definePrimitive(owner: Untyped, empty: unknown, own: Methods, generic?: Methods): void {
  const prototype = {};
  const checked = (self: unknown, name: string): unknown => {
    if (self === prototype) return empty;
    if (is(self, owner === uint && name !== 'valueOf' ? Number : owner)) return self;
    const text = `Method ${owner.name}.prototype.${name} was invoked on an incompatible object.`;
    throw numberedError(TypeError, 1004, text);
  };
  const methods = receiving(checked, {
    toString: taking(0, (self) => stringOf(self)),
    valueOf: taking(0, (self) => self),
    ...own,
  });
  define(owner, prototype, { ...methods, ...generic });
}

function classText(value: Untyped): string {
  if (value == null) return '[object global]';
  if (value === Math || value === JSON) return defaultString(value);

  if (typeof value === 'function')
    return is(value, Class) ? defaultString(value) : '[object Function-0]';
  for (const [owner, prototype] of prototypes as Map<Untyped, unknown>) {
    const isInstance = [Array, Date, RegExp, Error].includes(owner);
    if (prototype === value) return `[object ${isInstance ? owner.name : 'Object'}]`;
  }
  return isClassPrototype(value) ? '[object Object]' : objectString(value);
}

function defineObjects(): void {
  define(
    Object,
    {},
    {
      hasOwnProperty: taking(1, object.ownsProperty),
      propertyIsEnumerable: taking(1, object.isEnumerable),
      setPropertyIsEnumerable: taking(2, object.setEnumerable),
      isPrototypeOf: taking(1, object.isInPrototypeChain),
      toString: taking(0, classText),
      toLocaleString: taking(0, classText),
      valueOf: taking(0, (self) => self ?? globalObject()),
    },
  );
  define(Class, {}, {});
  const asFunction = (self: unknown): unknown => cast(self, Function) ?? prototypes.get(Function);
  const methods = receiving(asFunction, {
    toString: taking(0, (self) => defaultString(self)),
    toLocaleString: taking(0, (self) => defaultString(self)),
    call: taking(1, (self, receiver, ...args) => Reflect.apply(self, receiver, args)),
    apply: taking(2, array.applyFunction),
  });
  define(Function, () => {}, methods);
}

function definePrimitives(): void {
  definePrimitive(Boolean, false, {});
  const radix: Methods = {
    toString: taking(1, number.radixText),
    toLocaleString: taking(1, number.radixText),
  };
  const digits = receiving((self) => Number(self), {
    toFixed: taking(1, number.fixedText),
    toPrecision: taking(1, number.precisionText),
    toExponential: taking(1, number.exponentialText),
  });
  for (const owner of [Number, int, uint]) definePrimitive(owner, 0, radix, digits);
  const generic = receiving(stringOf, {
    ...borrowed(String.prototype, 'charAt charCodeAt'),
    concat: taking(0, string.concatText),
    indexOf: taking(2, string.indexOfText),
    lastIndexOf: taking(2, string.lastIndexOfText),
    localeCompare: taking(1, string.compareText),
    match: taking(1, matchText),
    replace: taking(2, replaceText),
    search: taking(1, searchText),
    slice: taking(2, string.sliceText),
    split: taking(2, splitText),
    substr: taking(2, string.substringAt),
    substring: taking(2, string.substringBetween),
    toLowerCase: taking(0, string.lowerCaseText),
    toLocaleLowerCase: taking(0, string.lowerCaseText),
    toUpperCase: taking(0, string.upperCaseText),
    toLocaleUpperCase: taking(0, string.upperCaseText),
  });
  definePrimitive(String, '', {}, generic);
}

function defineArray(): void {
  const asArray = (self: unknown): unknown => (Array.isArray(self) ? self : cast(self, Array));
  define(Array, [], {
    ...borrowed(Array.prototype, 'push pop shift unshift reverse', 0),
    ...borrowed(Array.prototype, 'indexOf', 2),
    ...receiving(asArray, {
      toString: taking(0, (self) => array.joinItems(self)),
      toLocaleString: taking(0, array.localeTextOfItems),
    }),
    concat: taking(0, (self, ...parts) =>
      array.concatItems(Array.isArray(self) ? self : [], ...parts),
    ),
    every: taking(2, array.everyItem),
    filter: taking(2, array.filterItems),
    forEach: taking(2, array.forEachItem),
    join: taking(1, array.joinItems),
    lastIndexOf: taking(2, array.lastIndexOfItem),
    map: taking(2, array.mapItems),
    slice: taking(2, array.sliceItems),
    some: taking(2, array.someItem),
    sort: taking(0, sortItems),
    sortOn: taking(2, sortItemsOn),
    splice: taking(0, array.spliceItems),
  });
}

/** The prototype of each of these stands for an instance. */
function defineInstances(): void {
  const date = {};
  // Under a virtual clock, `Date` is a subclass of the real one.
  let nativeDate = Date.prototype;
  while (!Object.hasOwn(nativeDate, 'getTime')) nativeDate = Object.getPrototypeOf(nativeDate);
  const dateMethods = Object.getOwnPropertyNames(nativeDate).filter((name) =>
    /^(to(?!ISO|GMT)|[gs]et(?!Year)|valueOf)/.test(name),
  );
  // A method that is taken from this prototype comes bound to the date that it is.
  const time = new Date(NaN);
  const asDate = (self: unknown): unknown => (self instanceof Date ? self : time);
  define(Date, date, receiving(asDate, borrowed(FlashDate.prototype, dateMethods.join(' '))));

  const pattern = {};
  const asPattern = (self: unknown): unknown => (self === pattern ? /(?:)/ : cast(self, RegExp));
  const patternMethods = receiving(asPattern, {
    exec: taking(1, (self, text = '') => self.exec(stringOf(text))),
    test: taking(1, (self, text = '') => self.test(stringOf(text))),
    toString: taking(0, (self) => Object.getPrototypeOf(self).toString.call(self)),
  });
  define(RegExp, pattern, patternMethods);

  const error = { name: 'Error', message: 'Error' };
  const errorText: Method = ({ name, message }) => (message === '' ? name : `${name}: ${message}`);
  define(Error, error, { toString: taking(0, errorText) });
  for (const Kind of ERRORS) define(Kind, { name: Kind.name }, {}, Error);
}

const ERRORS = [
  ArgumentError,
  EvalError,
  RangeError,
  ReferenceError,
  SyntaxError,
  TypeError,
  URIError,
];

function nearestPrototype(value: Untyped): Untyped {
  if (value == null) return undefined;
  if (typeof value === 'function') return prototypes.get(is(value, Class) ? Class : Function);
  // These objects have their own prototypes behind them already.
  for (const prototype of prototypes.values()) if (prototype === value) return value;
  for (let at = Object(value); (at = Object.getPrototypeOf(at));) {
    const found = Object.hasOwn(at, 'constructor') && prototypes.get(at.constructor);
    if (found && !(at === Array.prototype && isVector(value))) return found;
  }
  return prototypes.get(Object);
}

/** ActionScript's `owner.prototype`, for a built-in class as for anything else. */
export function prototypeOf(owner: Untyped): Untyped {
  if (prototypes.size === 0) {
    defineObjects();
    definePrimitives();
    defineArray();
    defineInstances();
    resolveBuiltinPrototypesWith(nearestPrototype);
  }
  const native = owner === FlashDate ? Date : owner === FlashRegExp ? RegExp : owner;
  if (owner === Math || owner === JSON) return prototypes.get(Object);
  return (
    prototypes.get(native) ??
    (isClass(owner) ? classPrototype(owner) : getProperty(owner, 'prototype'))
  );
}

const ofClasses = new WeakMap<object, object>();

/**
 * In Flash a class's members are not on its prototype, and come before what is. So the object that
 * a program sees is put behind JavaScript's.
 */
function classPrototype(owner: Untyped): object {
  const members = owner.prototype;
  if (PROPERTIES in members) return members;
  let prototype = ofClasses.get(owner);
  if (prototype) return prototype;
  const base = Object.getPrototypeOf(owner);
  if (isClass(base)) prototypeOf(base);
  prototype = Object.create(Object.getPrototypeOf(members)) as object;
  hide(prototype, 'constructor', owner);
  if (members instanceof Error && libraryName(owner)) {
    // Flash names the prototype of each of its errors, though some instances go by `Error`.
    hide(members, 'name', members.name);
    hide(prototype, 'name', owner.name);
  }
  Object.setPrototypeOf(members, prototype);
  ofClasses.set(owner, prototype);
  classPrototypes.add(prototype);
  return prototype;
}
