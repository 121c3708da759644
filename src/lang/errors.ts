import type { int } from './types.js';

/**
 * Thrown for an argument that a method cannot accept.
 * @flash toplevel
 */
export class ArgumentError extends Error {
  override name = 'ArgumentError';
  /** Flash's number for this error. */
  readonly errorID: int;

  constructor(message: string = '', id: int = 0) {
    super(message);
    this.errorID = id;
  }
}

/** Builds an error as Flash words it: `Error #2006: The supplied index is out of bounds.` */
export function numberedError<E extends Error>(
  Kind: new (message: string) => E,
  id: int,
  text: string,
): E & { errorID: int } {
  return Object.assign(new Kind(`Error #${id}: ${text}`), { errorID: id });
}

export function invalidParameter(): ArgumentError {
  return numberedError(ArgumentError, 2004, 'One of the parameters is invalid.');
}

export function indexOutOfBounds(): RangeError {
  return numberedError(RangeError, 2006, 'The supplied index is out of bounds.');
}

export function cannotInstantiate(className: string): ArgumentError {
  return numberedError(ArgumentError, 2012, `${className}$ class cannot be instantiated.`);
}

/** Returns `value`, or throws Flash's #2007 if it is null or undefined. */
export function nonNull<T>(value: T | null | undefined, name: string): T {
  if (value == null) throw numberedError(TypeError, 2007, `Parameter ${name} must be non-null.`);
  return value;
}

/** Returns `value`, or throws Flash's #2008 if it is not among `accepted`. */
export function oneOf<T extends string>(value: unknown, accepted: readonly T[], name: string): T {
  if (accepted.includes(value as T)) return value as T;
  throw numberedError(ArgumentError, 2008, `Parameter ${name} must be one of the accepted values.`);
}

/** Flash's #1010 for undefined where an object is needed, and otherwise its #1009. */
export function noObject(value: unknown): TypeError {
  return value === undefined
    ? numberedError(TypeError, 1010, 'A term is undefined and has no properties.')
    : numberedError(
        TypeError,
        1009,
        'Cannot access a property or method of a null object reference.',
      );
}
