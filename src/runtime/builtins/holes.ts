import { builtinPrototypeFor, type Untyped } from '../../lang/index.js';

/** An item of a list. Through a hole shows what `Array.prototype` has there. */
export function itemAt(list: Untyped, index: number): Untyped {
  const item = list[index];
  return item === undefined && !(index in list) ? builtinPrototypeFor(list)?.[index] : item;
}
