/** Calls whose callee is known only at run time, and the global object that they get for `this`. */

import {
  type AnyFunction,
  ArgumentError,
  builtinPrototypeFor,
  CONVERT,
  isClass,
  numberedError,
  type Untyped,
} from '../lang/index.js';
import { callBuiltin, constructBuiltin } from './builtins/classes.js';
import { declareTraits } from './traits.js';
import { cast } from './type-tests.js';

/** Calls a function. Calling a class is a cast. */
export function callValue(callee: AnyFunction, self: unknown, args: Untyped[]): Untyped {
  if (!isClass(callee)) return Reflect.apply(callee, self, args);
  const converted = (callee as Untyped)[CONVERT]?.(...args) ?? callBuiltin(callee, args);
  if (converted !== undefined) return converted;
  if (args.length === 1) return cast(args[0], callee);
  const message = `Argument count mismatch on class coercion.  Expected 1, got ${args.length}.`;
  throw numberedError(ArgumentError, 1112, message);
}

/** `callee(...args)`, where `callee` may be a class. */
export function call(callee: Untyped, ...args: Untyped[]): Untyped {
  if (typeof callee === 'function') return callValue(callee, undefined, args);
  throw numberedError(TypeError, 1006, 'value is not a function.');
}

/** `new type(...args)`, where `type` may be a built-in class or any function. */
export function construct(type: Untyped, ...args: Untyped[]): Untyped {
  return constructBuiltin(type, args) ?? new type(...args);
}

/** Throws Flash's #1063 if a function has too few arguments or too many. */
export function checkArgumentCount(name: string, count: number, least: number, most: number): void {
  if (count >= least && count <= most) return;
  const message = `Argument count mismatch on ${name}(). Expected ${least}, got ${count}.`;
  throw numberedError(ArgumentError, 1063, message);
}

/** The global object of a file. `variables` has an accessor for each of its definitions. */
export function globalObject(variables: object = {}): Untyped {
  for (const name of Object.keys(variables))
    Object.defineProperty(variables, name, { enumerable: false, configurable: false });
  class global {}
  declareTraits(global, { dynamic: [] });
  return Object.setPrototypeOf(variables, global.prototype);
}

/** Returns the global object, or throws Flash's #1065 if it has nothing of this name. */
export function defining(global: Untyped, name: string): Untyped {
  if (name in global) return global;
  if (name in (builtinPrototypeFor(global) ?? {})) return builtinPrototypeFor(global);
  throw numberedError(ReferenceError, 1065, `Variable ${name} is not defined.`);
}
