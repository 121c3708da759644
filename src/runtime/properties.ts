/** ActionScript's ways of access to a property, for an object whose type is not known. */

import {
  builtinPrototypeFor,
  CONCAT,
  isClass,
  isHandled,
  isVector,
  numberedError,
  PROPERTIES,
  type PropertyHandler,
  stringOf,
  type Untyped,
} from '../lang/index.js';
import { bind, parameterCount } from './binding.js';
import { itemAt as itemOrInherited } from './builtins/holes.js';
import { builtinMember } from './builtins/members.js';
import { elementTypeOf } from './builtins/vector.js';
import { define } from './construction.js';
import { callValue } from './functions.js';
import {
  classOf,
  describeClass,
  inheritedTraits,
  isClassPrototype,
  isDeclaredField,
  isDynamic,
  isPlain,
  libraryName,
  noteAddedStatic,
} from './traits.js';
import { Class, coerce, type RuntimeType } from './type-tests.js';
import { itemAt, setItemAt } from './vector-items.js';

/** `object[key]`. A method comes bound to its object. */
export function getProperty(object: Untyped, key: Untyped): Untyped {
  if (typeof key === 'number' && Array.isArray(object)) {
    const item = object[key];
    if (item !== undefined) return item;
    return isVector(object) ? itemAt(object, key) : itemOrInherited(object, key);
  }
  const handler = handlerOf(object, key);
  if (handler) return handler.get(object, key);
  const name = nameOf(object, key);
  const value = name === '__proto__' && !Object.hasOwn(object, name) ? undefined : object[name];
  if (value !== undefined && typeof value !== 'function' && typeof object !== 'function')
    return value;
  return readSlowly(object, name, value);
}

function readSlowly(object: Untyped, name: string, value: Untyped): Untyped {
  if (typeof object === 'function' && name === 'length') return parameterCount(object);
  if (name === 'constructor' && isClass(object)) return Class;
  if (isOnlyInJavaScript(object, name)) return undefined;
  if (isVector(object) && isNumeric(name)) return itemAt(object, Number(name));
  if (isByteIndex(object, name)) return value;
  const builtin = builtinMember(object, name);
  if (builtin?.get) return builtin.get(object);
  if (builtin?.method) return builtin.method.bind(undefined, object);
  if (typeof value === 'function') return isMethod(object, name) ? bind(object, value) : value;
  if (value !== undefined) return value;
  const found = name === '__proto__' ? undefined : descriptorOf(object, name);
  if (found?.set && !found.get)
    throw refusal(1077, 'Illegal read of write-only property', object, name);
  if (found || isDynamic(object)) return undefined;
  throw notFound(object, name);
}

/** `object[key] = value`. It is converted to the type that the property declares. */
export function setProperty<T>(object: Untyped, key: Untyped, value: T): T {
  if (Array.isArray(object) && (typeof key === 'number' || (isVector(object) && isNumeric(key)))) {
    if (isVector(object)) setItemAt(object, Number(key), coerce(value, elementTypeOf(object)!));
    else object[key] = value;
    return value;
  }
  const handler = handlerOf(object, key);
  if (handler) handler.set(object, key, value);
  else if (isPlain(object)) defineOrAssign(object, nameOf(object, key), value);
  else store(object, nameOf(object, key), value);
  return value;
}

function defineOrAssign(object: Untyped, name: string, value: unknown): void {
  if (name === '__proto__') define(object, name, value);
  else object[name] = value;
}

function store(object: Untyped, name: string, value: unknown): void {
  if (isOnlyInJavaScript(object, name)) {
    noteAddedStatic(object, name);
    return define(object, name, value);
  }
  const type = declaredTypes(classOf(object)).get(name);
  if (type === CONSTANT) throw readOnly(object, name);
  if (type !== undefined) return void (object[name] = coerce(value, type));
  if (typeof object === 'object' && name !== 'length' && Object.hasOwn(object, name)) {
    const current = typeof object[name];
    const keepsType = current !== typeof value && isDeclaredField(object, name);
    object[name] = keepsType ? coerce(value, TYPES_OF_VALUES[current] ?? Object) : value;
    return;
  }
  const builtin = builtinMember(object, name);
  if (builtin?.set) return builtin.set(object, value);
  const found = descriptorOf(object, name);
  if (isClassPrototype(object) && !found?.writable) return define(object, name, value);
  if (isClass(object) && !found) noteAddedStatic(object, name);
  const hasTraits = Object(object) !== object || (object instanceof Date && name !== 'toString');
  if (hasTraits && typeof found?.value === 'function' && name !== 'toLocaleString')
    throw refusal(1037, 'Cannot assign to a method', object, name);
  if (found && !found.set && !found.writable) throw readOnly(object, name);
  if (
    typeof found?.value === 'function' &&
    isMethod(object, name) &&
    !builtin &&
    !(name in Object.prototype)
  )
    throw refusal(1037, 'Cannot assign to a method', object, name);
  if (
    !found?.set &&
    !isDynamic(object) &&
    !isByteIndex(object, name) &&
    !Object.hasOwn(object, name)
  )
    throw refusal(1056, 'Cannot create property', object, name);
  object[name] = value;
}

/** The methods that every object has before any handler is asked. */
const OBJECT_TRAITS = new Set(['hasOwnProperty', 'isPrototypeOf', 'propertyIsEnumerable']);

/** `object[key](...args)`. */
export function callProperty(object: Untyped, key: Untyped, ...args: Untyped[]): Untyped {
  const handler = handlerOf(object, key);
  if (handler && !OBJECT_TRAITS.has(key)) return handler.call(object, key, args);
  const name = nameOf(object, key);
  const builtin = builtinMember(object, name);
  if (builtin?.method) return builtin.method(object, ...args);
  const callee = isOnlyInJavaScript(object, name) ? undefined : object[name];
  if (typeof callee === 'function') return callValue(callee, object, args);
  const found = descriptorOf(object, name);
  if (found?.set && !found.get)
    throw refusal(1077, 'Illegal read of write-only property', object, name);
  if (!isDynamic(object) && typeof object === 'object' && !(name in object))
    throw notFound(object, name);
  throw numberedError(TypeError, 1006, `${name} is not a function.`);
}

/** `delete object[key]`, which is false for whatever a class declares. */
export function deleteProperty(object: Untyped, key: Untyped): boolean {
  const handler = handlerOf(object, key);
  if (handler) return handler.delete(object, key);
  const name = nameOf(object, key);
  if (Object(object) !== object) throw refusal(1120, 'Cannot delete property', object, name);
  if (isVector(object)) return isNumeric(name);
  if (isOnlyInJavaScript(object, name)) return true;
  if (!isDynamic(object)) return false;
  if (!isPlain(object) && !Object.hasOwn(object, name))
    return descriptorOf(object, name)?.enumerable ?? true;
  return !isDeclaredField(object, name) && Reflect.deleteProperty(object, name);
}

/** `key in object`. */
export function isIn(key: Untyped, object: Untyped): boolean {
  const handler = handlerOf(object, key);
  if (handler) return handler.has(object, key) || (!!object[CONCAT] && stringOf(key) in object);
  const name = nameOf(object, key);
  if (isByteIndex(object, name)) return Number(name) < object.length;
  const builtin = builtinMember(object, name);
  if (builtin) return !builtin.get || builtin.get(object) !== undefined;
  const isHidden = inheritedTraits(classOf(object)).some(({ hidden }) => hidden?.includes(name));
  if ((isHidden || isQualified(key)) && isHandled(object))
    return object[PROPERTIES].has(object, key);
  return !isHidden && (name in Object(object) || name in (builtinPrototypeFor(object) ?? {}));
}

/** The object's handler, unless a subclass of the handler's class declares the name itself. */
function handlerOf(object: Untyped, key: Untyped): PropertyHandler | undefined {
  if (!isHandled(object)) return undefined;
  const handler = object[PROPERTIES];
  // XML has no properties but its children, whatever its methods are called.
  if (object[CONCAT]) return handler;
  const name = typeof key === 'string' ? key : isQualified(key) && nameOf(object, key);
  if (name === false || name === 'constructor') return handler;
  if (name.startsWith('flash_proxy_') && name in object) return undefined;
  for (let at = object; !Object.hasOwn(at, PROPERTIES); at = Object.getPrototypeOf(at)) {
    if (Object.hasOwn(at, name)) return undefined;
  }
  return handler;
}

/** Whether a key is a `QName`. */
function isQualified(key: Untyped): key is { uri: string | null; localName: string } {
  return typeof key === 'object' && key !== null && classOf(key).name === 'QName';
}

/** The JavaScript property that a key names. */
function nameOf(object: unknown, key: Untyped): string {
  if (typeof key === 'string') return key;
  if (!isQualified(key)) return stringOf(key);
  const { uri, localName } = key;
  if (!uri || uri.endsWith('/AS3/2006/builtin')) return localName;
  if (uri.endsWith('/actionscript/flash/proxy')) return `flash_proxy_${localName}`;
  for (const { namespaces } of inheritedTraits(isClass(object) ? object! : classOf(object))) {
    const names = namespaces?.[uri];
    if (names && Object.hasOwn(names, localName)) return names[localName];
  }
  return `${uri}::${localName}`;
}

function descriptorOf(object: unknown, name: string): PropertyDescriptor | undefined {
  for (let at = Object(object); at; at = Object.getPrototypeOf(at)) {
    const found = Object.getOwnPropertyDescriptor(at, name);
    if (found) return found;
  }
  return undefined;
}

/** In Flash a function has no `name`, and a class has none of the statics of its ancestors. */
function isOnlyInJavaScript(object: Untyped, name: string): boolean {
  if (typeof object !== 'function') return false;
  const own = Object.getOwnPropertyDescriptor(object, name);
  if (own) return name === 'name' && own.writable === false && typeof own.value === 'string';
  return name in object && !(name in Function.prototype) && !libraryName(object);
}

/** A class's methods are not enumerable, and functions that are put on a prototype are. */
function isMethod(object: Untyped, name: string): boolean {
  if (name === 'constructor' || Object.hasOwn(object, name) || isClassPrototype(object))
    return false;
  const found = descriptorOf(object, name);
  return found?.value !== undefined && !found.enumerable;
}

function isNumeric(key: unknown): boolean {
  return typeof key === 'string' && /^-?\d/.test(key) && !Number.isNaN(Number(key));
}

function isByteIndex(object: Untyped, name: string): boolean {
  return isNumeric(name) && typeof object === 'object' && 'readUnsignedByte' in object;
}

const CONSTANT = Symbol();
/** A field whose type is not among its class's traits has that of its value. */
const TYPES_OF_VALUES: Record<string, RuntimeType> = {
  number: Number,
  boolean: Boolean,
  string: String,
  undefined: null,
};
const typesByClass = new WeakMap<object, Map<string, RuntimeType | typeof CONSTANT>>();

function declaredTypes(owner: object): Map<string, RuntimeType | typeof CONSTANT> {
  let found = typesByClass.get(owner);
  if (found) return found;
  typesByClass.set(owner, (found = new Map()));
  for (const { types = {}, constants = [] } of inheritedTraits(owner).reverse()) {
    for (const entry of Object.entries(typeof types === 'function' ? types() : types))
      found.set(...entry);
    for (const name of constants) found.set(name, CONSTANT);
  }
  return found;
}

function refusal(id: number, what: string, object: unknown, name: string): ReferenceError {
  return numberedError(ReferenceError, id, `${what} ${name} on ${describeClass(classOf(object))}.`);
}

function readOnly(object: unknown, name: string): ReferenceError {
  return refusal(1074, 'Illegal write to read-only property', object, name);
}

function notFound(object: unknown, name: string): ReferenceError {
  const message = `Property ${name} not found on ${describeClass(classOf(object))} and there is no default value.`;
  return numberedError(ReferenceError, 1069, message);
}
