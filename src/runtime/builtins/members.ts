/** The members of built-in classes, for an access whose name is known only at run time. */

import { builtinPrototypeFor, isVector, type Untyped } from '../../lang/index.js';
import { applyFunction } from './array.js';
import { errorID } from './errors.js';
import * as methods from './methods.js';
import { setLength } from './vector.js';

/** How a member differs from JavaScript's. A way of access that is left out does not. */
export interface BuiltinMember {
  get?(self: Untyped): Untyped;
  set?(self: Untyped, value: Untyped): void;
  method?(self: Untyped, ...args: Untyped[]): Untyped;
}

const OBJECT_METHODS =
  'toString toLocaleString hasOwnProperty propertyIsEnumerable setPropertyIsEnumerable isPrototypeOf';
const STRING_METHODS =
  'concat indexOf lastIndexOf localeCompare match replace search slice split substr substring toLowerCase toUpperCase';
const ARRAY_METHODS =
  'concat every filter forEach insertAt join lastIndexOf map removeAt slice some sort sortOn splice';
const SHARED_ARRAY_MEMBERS = /^(push|pop|shift|unshift|reverse|indexOf|length)$/;

type MemberTable = Map<unknown, BuiltinMember>;

function tableOf(names: string, others: Record<string, BuiltinMember> = {}): MemberTable {
  const named = `${OBJECT_METHODS} ${names}`.trim().split(' ');
  const entries = named.map((name) => [name, { method: (methods as Untyped)[name] }] as const);
  return new Map<unknown, BuiltinMember>([...entries, ...Object.entries(others)]);
}

function makeTables(): Record<string, MemberTable> {
  const array = tableOf(ARRAY_METHODS);
  // An array that is used as a table has nothing under `keys` or `find`.
  for (const name of Object.getOwnPropertyNames(Array.prototype)) {
    if (!array.has(name) && !SHARED_ARRAY_MEMBERS.test(name) && !(name in Object.prototype))
      array.set(name, { get: () => undefined });
  }
  return {
    array,
    object: tableOf(''),
    string: tableOf(STRING_METHODS),
    number: tableOf('toFixed toPrecision toExponential'),
    error: tableOf('getStackTrace', { errorID: { get: errorID } }),
    pattern: tableOf('', {
      dotall: { get: (self) => self.dotAll },
      extended: { get: () => false },
    }),
  };
}

let tables: Record<string, MemberTable> | undefined;

function tableFor(value: unknown): MemberTable {
  tables ??= makeTables();
  if (typeof value !== 'object') return tables[typeof value] ?? tables.object;
  if (Array.isArray(value)) return tables.array;
  return value instanceof Error
    ? tables.error
    : value instanceof RegExp
      ? tables.pattern
      : tables.object;
}

const NATIVE_CLASSES = [Object, Array, Function, String, Number, Boolean, Date, RegExp, Error];

/** Whether a value lacks a property, or has it only from one of JavaScript's own prototypes. */
function isLeftToPrototype(value: Untyped, name: PropertyKey): boolean {
  let holder = Object(value);
  while (holder && !Object.hasOwn(holder, name)) holder = Object.getPrototypeOf(holder);
  return !holder || NATIVE_CLASSES.some(({ prototype }) => prototype === holder);
}

const APPLY: BuiltinMember = { method: applyFunction };
const VECTOR_LENGTH: BuiltinMember = { set: setLength };

/** A member that JavaScript lacks or has with another meaning, unless the value has its own. */
export function builtinMember(value: Untyped, name: Untyped): BuiltinMember | undefined {
  if (value == null) return undefined;
  if (name === 'length' && isVector(value)) return VECTOR_LENGTH;
  const prototype = builtinPrototypeFor(value);
  // A function has these as methods, before any that its prototype has.
  if (typeof value === 'function' && value !== prototype && (name === 'call' || name === 'apply'))
    return name === 'apply' && isLeftToPrototype(value, name) ? APPLY : undefined;
  if (
    prototype &&
    Object(name) !== name &&
    isOn(prototype, name) &&
    isLeftToPrototype(value, name)
  ) {
    const member = prototype[name];
    const method = (self: unknown, ...args: unknown[]): unknown => member.apply(self, args);
    return { get: () => member, method: typeof member === 'function' ? method : undefined };
  }
  const member = tableFor(value).get(name);
  return member && isLeftToPrototype(value, name) ? member : undefined;
}

/** Whether one of our prototypes has a property from anywhere but JavaScript's. */
function isOn(prototype: object, name: PropertyKey): boolean {
  return name !== 'length' && !isLeftToPrototype(prototype, name);
}
