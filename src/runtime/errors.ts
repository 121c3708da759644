import { type int, noObject, numberedError, type Untyped } from '../lang/index.js';

/** Stands for code that could not be ported. `source` is that code, for whoever ports it by hand. */
export function unported(reason: string, source?: string): Untyped {
  throw new Error(`Not ported: ${reason}.`, source === undefined ? undefined : { cause: source });
}

/** Stands for a base class that is missing. Its subclasses load, but have no instances. */
export function unportedClass(reason: string): new (...args: Untyped[]) => Record<string, Untyped> {
  return class {
    constructor() {
      unported(reason);
    }
  };
}

/** Throws the error that Flash throws for code which compiles only with strict mode off. */
export function raise(type: new (message: string) => Error, id: int, message: string): Untyped {
  throw numberedError(type, id, message);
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

/**
 * For programs that throw or catch it. Twips itself does not throw it.
 * @flash toplevel
 */
export class UninitializedError extends NumberedError {
  override name = 'UninitializedError';
}

/**
 * For programs that throw or catch it. Twips itself does not throw it.
 * @flash flash.errors
 */
export class InvalidSWFError extends NumberedError {}

/**
 * For programs that throw or catch it. Twips itself does not throw it.
 * @flash flash.errors
 */
export class ScriptTimeoutError extends NumberedError {}

/**
 * For programs that throw or catch it. Twips itself does not throw it.
 * @flash flash.errors
 */
export class StackOverflowError extends NumberedError {}

/** Returns the object of a `with`, or throws as Flash does if there is none. */
export function existing<T>(object: T): T {
  if (object == null) throw noObject(object);
  return object;
}
