/**
 * A program may add to `Array.prototype` and the like. Its additions go to objects of the runtime's
 * own, not to JavaScript's. This is how other code finds those objects without bundling them.
 */

import type { Untyped } from './types.js';

let resolver: ((value: Untyped) => Untyped) | undefined;

export function resolveBuiltinPrototypesWith(next: typeof resolver): void {
  resolver = next;
}

/** The prototype of a value's nearest built-in class, once the program has asked for any. */
export function builtinPrototypeFor(value: Untyped): Untyped {
  return resolver?.(value);
}
