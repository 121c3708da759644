/** A built-in class that a program holds as a value, as in `new type(text)` or `type(text)`. */

import { Date } from '../../lang/date.js';
import { numberedError, stringOf, type Untyped } from '../../lang/index.js';
import { coerce, int, uint } from '../type-tests.js';
import { withErrorID } from './errors.js';
import { elementTypeOf, toVector } from './vector.js';

const NATIVE_ERRORS = [
  Error,
  EvalError,
  RangeError,
  ReferenceError,
  SyntaxError,
  TypeError,
  URIError,
];

/** ActionScript's `new Error(message, id)`, whose message may be any value. */
export function newError<E extends Error>(
  Kind: new () => E,
  message: Untyped = '',
  id: number = 0,
): E {
  const error = Object.defineProperty(new Kind(), 'message', { value: message, writable: true });
  return withErrorID(error, id);
}

/** ActionScript's `Object(value)`, which wraps no primitive. */
export function toObject(value?: Untyped): Untyped {
  return value ?? {};
}

/** What `new type(...args)` gives where JavaScript's would differ, and otherwise undefined. */
export function constructBuiltin(type: Untyped, args: Untyped[]): Untyped {
  if (type === String) return args.length > 0 ? stringOf(args[0]) : '';
  if (type === Number || type === int || type === uint || type === Boolean)
    return coerce(args.length > 0 ? args[0] : 0, type);
  if (type === Object) return toObject(args[0]);
  if (type === Function && args.length === 0) return function () {};
  if (type === Function)
    throw numberedError(EvalError, 1066, "The form function('function body') is not supported.");
  return NATIVE_ERRORS.includes(type) ? newError(type, ...args) : undefined;
}

/** What `type(...args)` gives where that is no cast, and otherwise undefined. */
export function callBuiltin(type: Untyped, args: Untyped[]): Untyped {
  if (type === Array) return Array(...args);
  if (type === Date || type === globalThis.Date) return new Date().toString();
  if (type === RegExp || Object.getPrototypeOf(type) === RegExp)
    return args[0] instanceof RegExp && args[1] === undefined ? args[0] : new type(...args);
  const itemType = elementTypeOf(type.prototype);
  return itemType === undefined ? constructBuiltin(type, args) : toVector(itemType, args[0]);
}
