/** A program's errors are JavaScript's own, with Flash's numbers added. */

import type { int, Untyped } from '../../lang/index.js';

/** How the browsers word an error, and then Flash's class, number and words for it. */
const ENGINE_ERRORS: [RegExp, ErrorConstructor, int, string][] = [
  [
    /of null|is null|in null|null is not an object|null to object/,
    TypeError,
    1009,
    'Cannot access a property or method of a null object reference.',
  ],
  [
    /of undefined|is undefined|in undefined|undefined is not an object/,
    TypeError,
    1010,
    'A term is undefined and has no properties.',
  ],
  [/(\w*)\W*is not a function/, TypeError, 1006, '$1 is not a function.'],
  [/is not a constructor/, TypeError, 1007, 'Instantiation attempted on a non-constructor.'],
  [/call stack|too much recursion/, Error, 1023, 'Stack overflow occurred.'],
  [/invalid array length/i, RangeError, 1005, 'Array index is not a positive integer.'],
  [/to primitive|No default value/, TypeError, 1050, 'Cannot convert Object to primitive.'],
  [/URI/, URIError, 1052, 'Invalid URI passed to a function.'],
  [
    /(?:create|add) property '?(\w*)|not an object$/,
    ReferenceError,
    1056,
    'Cannot create property $1.',
  ],
  [
    /read.?only|only a getter|getter-only/,
    ReferenceError,
    1074,
    'Illegal write to read-only property.',
  ],
];

const ENGINE_ERROR_NAMES = /^(Type|Range|URI|Internal)Error$/;

function engineError(error: unknown): (typeof ENGINE_ERRORS)[number] | undefined {
  if (!(error instanceof Error) || 'errorID' in error) return undefined;
  if (!ENGINE_ERROR_NAMES.test(error.constructor.name)) return undefined;
  return ENGINE_ERRORS.find(([pattern]) => pattern.test(error.message));
}

/** Flash's number for an error, or 0. */
export function errorID(error: Untyped): int {
  if (!(error instanceof Error) || 'errorID' in error) return (error as Untyped).errorID;
  return engineError(error)?.[2] ?? 0;
}

/** Gives an error the number that ActionScript passes to its constructor. */
export function withErrorID<E extends Error>(error: E, id: int): E {
  return Object.defineProperty(error, 'errorID', { value: id | 0, configurable: true });
}

/**
 * Gives an error that the JavaScript engine threw the class, number and message of Flash's, for a
 * `catch` to see. Its stack keeps the engine's words. Anything else is returned as it is.
 */
export function asFlashError(error: Untyped): Untyped {
  const known = engineError(error);
  if (!known) return error;
  const [pattern, Kind, id, text] = known;
  const name = pattern.exec(error.message)![1] || 'value';
  error.message = `Error #${id}: ${text.replace('$1', name)}`;
  return withErrorID(Object.setPrototypeOf(error, Kind.prototype), id);
}
