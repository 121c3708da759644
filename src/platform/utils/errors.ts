import type { int } from '../../lang/index.js';

// As in Flash, these leave `name` at "Error".

/**
 * Thrown for a call that the object does not allow.
 * @flash flash.errors
 */
export class IllegalOperationError extends Error {
  /** Flash's number for this error. */
  readonly errorID: int;

  constructor(message: string = '', id: int = 0) {
    super(message);
    this.errorID = id;
  }
}

/**
 * Thrown when data cannot be read or written.
 * @flash flash.errors
 */
export class IOError extends Error {
  /** Flash's number for this error. */
  readonly errorID: int;

  constructor(message: string = '', id: int = 0) {
    super(message);
    this.errorID = id;
  }
}

/**
 * Thrown for a read past the end of the data.
 * @flash flash.errors
 */
export class EOFError extends IOError {}

/**
 * Thrown when there is not enough memory for a request.
 * @flash flash.errors
 */
export class MemoryError extends Error {
  /** Flash's number for this error. */
  readonly errorID: int;

  constructor(message: string = '', id: int = 0) {
    super(message);
    this.errorID = id;
  }
}
