import type { int, Untyped } from '../lang/index.js';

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
