/** ActionScript's own classes, where they differ from JavaScript's. */

export { Date } from '../../lang/date.js';
export { ArrayBase } from './array-base.js';
export { callBuiltin, constructBuiltin, newError, toObject } from './classes.js';
export { asFlashError, errorID, withErrorID } from './errors.js';
export { parseJson, toJson } from './json.js';
export * from './methods.js';
export { prototypeOf } from './prototypes.js';
export { RegExp, regExp } from './regexp.js';
export { Sort } from './sorting.js';
export {
  elementTypeOf,
  isFixed,
  newVector,
  readableIndex,
  resizable,
  setFixed,
  setLength,
  toVector,
  vector,
  vectorOf,
  vectorType,
  writableIndex,
} from './vector.js';
