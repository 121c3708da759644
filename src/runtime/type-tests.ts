import {
  isClass,
  isVector,
  ITEM_TYPE,
  noObject,
  numberedError,
  stringOf,
  type Untyped,
} from '../lang/index.js';
import { classOf, declareTraits, describeClass, isClassPrototype, libraryName } from './traits.js';

/** ActionScript's `Class`. */
export type Class = Untyped;
/** The class of classes, for `is` to test against. */
export const Class: { prototype: Class } = class Class {};

/** A class, the qualified name of an interface, or a list of which any will do. */
type TypeTest<T> = { prototype: T } | string | TypeTest<unknown>[];

/** A type at run time: a class, the qualified name of an interface, or null for `*`. */
export type RuntimeType = TypeTest<unknown> | null;

/** ActionScript's `int` as a value: its limits, and something for `is` to test against. */
export class int {
  static readonly MIN_VALUE: number = -0x80000000;
  static readonly MAX_VALUE: number = 0x7fffffff;
}

/** ActionScript's `uint` as a value: its limits, and something for `is` to test against. */
export class uint {
  static readonly MIN_VALUE: number = 0;
  static readonly MAX_VALUE: number = 0xffffffff;
}

const interfaces = new WeakMap<object, string[]>();

/** Tells `is` and the casts which interfaces a class implements. */
export function implement(owner: { prototype: object }, ...names: string[]): void {
  interfaces.set(owner.prototype, names);
}

const interfaceClasses = new Map<string, Untyped>();
const interfaceTests = new WeakMap<object, TypeTest<unknown>>();

/** An interface as a value. `test` is its name, with any classes of Twips that implement it. */
export function interfaceType(test: string | [string, ...TypeTest<unknown>[]]): Untyped {
  const name = typeof test === 'string' ? test : test[0];
  if (interfaceClasses.has(name)) return interfaceClasses.get(name);
  const value = Object.defineProperty(class {}, 'name', { value: name.replace(/.*\./, '') });
  declareTraits(value, { name: libraryName({ name }) ?? name.replace(/\.(?=[^.]*$)/, '::') });
  interfaceClasses.set(name, value);
  interfaceTests.set(value, test);
  return value;
}

function implementsInterface(value: unknown, name: string): boolean {
  for (let at = value; (at = Object.getPrototypeOf(at));) {
    if (interfaces.get(at as object)?.includes(name)) return true;
  }
  return false;
}

/** ActionScript's `value is Type`. */
export function is(value: unknown, type: TypeTest<unknown>): boolean {
  if (value == null) return false;
  if (typeof type === 'string') return implementsInterface(value, type) && !isClassPrototype(value);
  if (Array.isArray(type)) return type.some((each) => is(value, each));
  if (type === Class || type === Function)
    return typeof value === 'function' && isClass(value) === (type === Class);
  if (type === int) return typeof value === 'number' && value === (value | 0);
  if (type === uint) return typeof value === 'number' && value === value >>> 0;
  if (type === Array) return Array.isArray(value) && !isVector(value);
  if (type === Object) return true;
  if (type === (Math as object) || type === (JSON as object)) return false;
  if (typeof type !== 'function') throw notAClass(type);
  if (Object(value) instanceof type) return !isClassPrototype(value);
  return interfaceTests.has(type) && is(value, interfaceTests.get(type)!);
}

function notAClass(type: unknown): TypeError {
  if (Object(type) !== type) return noObject(type);
  return numberedError(TypeError, 1041, 'The right-hand side of operator must be a class.');
}

/** ActionScript's `value instanceof type`, where `type` may be any function. */
export function instanceOf(value: unknown, type: Untyped): boolean {
  if (value === undefined) throw noObject(value);
  if (typeof type === 'function' && isClassPrototype(value)) {
    const owner = (value as object).constructor;
    return owner !== type && (type === Object || owner.prototype instanceof type);
  }
  if (typeof type === 'function') return !interfaceTests.has(type) && is(value, type);
  const message = 'The right-hand side of instanceof must be a class or function.';
  throw numberedError(TypeError, 1040, message);
}

/** ActionScript's `value as Type`: the value if it has the type, and null if not. */
export function tryCast<T = Untyped>(value: unknown, type: TypeTest<T>): T;
export function tryCast<T>(value: unknown, type: TypeTest<unknown>): T;
export function tryCast(value: unknown, type: TypeTest<unknown>): unknown {
  const isOwnClass = (value as Untyped)?.constructor === type && typeof value === 'object';
  return isOwnClass || is(value, type) ? value : null;
}

/** ActionScript's `Type(value)`: like `tryCast`, but throws for a value of another type. */
export function cast<T = Untyped>(value: unknown, type: TypeTest<T>): T;
export function cast<T>(value: unknown, type: TypeTest<unknown>): T;
export function cast(value: unknown, type: TypeTest<unknown>): unknown {
  if (value == null) return null;
  if (value.constructor === type || is(value, type)) return value;
  // Twips itself gives plain arrays where Flash gives Vectors.
  if (classOf(value) === Array && ITEM_TYPE in Object((type as Untyped).prototype)) return value;
  throw coercionFailure(value, type);
}

export function coercionFailure(value: unknown, type: TypeTest<unknown>): TypeError {
  const [first] = [type].flat() as Untyped[];
  let given: string;
  if (typeof value !== 'object') given = typeof value === 'string' ? `"${value}"` : stringOf(value);
  else given = `${describeClass(classOf(value)).replace(/\.(?=[^.<>]*$)/, '::')}@0`;
  const wanted = typeof first === 'string' ? first : describeClass(first);
  const message = `Type Coercion failed: cannot convert ${given} to ${wanted}.`;
  return numberedError(TypeError, 1034, message);
}

/** A value as a variable of the type holds it: converted if it can be, and otherwise checked. */
export function coerce(value: Untyped, type: RuntimeType): Untyped {
  switch (type) {
    case null:
      return value;
    case Number:
      return Number(value);
    case int:
      return value | 0;
    case uint:
      return value >>> 0;
    case Boolean:
      return Boolean(value);
    case String:
      return value == null ? null : stringOf(value);
    default:
      return cast(value, type);
  }
}
