/** Flash runs the static initialisers of a class when the class is first used. */

import type { Untyped } from '../lang/index.js';
import { define, intercept } from './construction.js';

/** The key of the function that runs a class's static initialisers, until they have run. */
const PENDING = Symbol();

/**
 * Puts a class's static initialisers off until one of these fields is used, or `initialise` is
 * called. By then the classes that they need exist, even in files that import each other.
 */
export function lazyStatics(
  owner: object,
  fields: Record<string, Untyped>,
  initialiser: () => void,
): void {
  const run = (): object => {
    Object.defineProperty(owner, PENDING, { value: undefined });
    for (const [name, value] of Object.entries(fields)) define(owner, name, value);
    initialise(Object.getPrototypeOf(owner));
    initialiser();
    return owner;
  };
  Object.defineProperty(owner, PENDING, { value: run, writable: true });
  intercept(owner, Object.keys(fields), run);
}

/** Runs the static initialisers of a class and of its ancestors, unless they have run. */
export function initialise<T>(owner: T): T {
  (owner as Untyped)[PENDING]?.();
  return owner;
}
