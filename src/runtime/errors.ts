import type { int, Untyped } from '../lang/index.js';

/** What the browser's own errors would be numbered in Flash. */
const NATIVE_ERRORS: [RegExp, int][] = [
  [/of null|is null/, 1009],
  [/of undefined|is undefined/, 1010],
  [/is not a function/, 1006],
  [/is not a constructor/, 1007],
  [/call stack|too much recursion/, 1023],
  [/invalid array length/i, 1005],
];

/** Flash's number for an error, or 0. */
export function errorID(error: Untyped): int {
  if (!(error instanceof Error) || 'errorID' in error) return (error as Untyped).errorID;
  if (error.constructor === Error) return 0;
  return NATIVE_ERRORS.find(([pattern]) => pattern.test(error.message))?.[1] ?? 0;
}

/** Gives an error the number that ActionScript passes to its constructor. */
export function withErrorID<E extends Error>(error: E, id: int): E {
  return Object.assign(error, { errorID: id | 0 });
}

/** Stands where the porter reported an error. */
export function unported(reason: string): Untyped {
  throw new Error(`Not ported: ${reason}.`);
}

class NumberedError extends Error {
  /** Flash's number for this error. */
  readonly errorID: int;

  constructor(message: string = '', id: int = 0) {
    super(message);
    this.errorID = id;
  }
}

/**
 * For programs that throw or catch it. Twips itself does not throw it.
 * @flash toplevel
 */
export class SecurityError extends NumberedError {
  override name = 'SecurityError';
}

/**
 * For programs that throw or catch it. Twips itself does not throw it.
 * @flash toplevel
 */
export class DefinitionError extends NumberedError {
  override name = 'DefinitionError';
}

/**
 * For programs that throw or catch it. Twips itself does not throw it.
 * @flash toplevel
 */
export class VerifyError extends NumberedError {
  override name = 'VerifyError';
}
