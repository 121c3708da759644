import type { AnyFunction, Untyped } from '../lang/index.js';

interface Constructor<T = object> {
  prototype: T;
}

/** The making of one object, from its first `beforeSuper` to its last `afterSuper`. */
interface Construction {
  standIn: object;
  /** The classes that have called `beforeSuper` and not yet `afterSuper`, subclasses first. */
  classes: Constructor[];
  object?: object;
  /** The object of the same class during whose making this one began. */
  outer?: Construction;
}

const constructions = new WeakMap<object, Construction | undefined>();

export function define(object: object, name: string, value: unknown): void {
  const attributes = { writable: true, enumerable: true, configurable: true };
  Object.defineProperty(object, name, { value, ...attributes });
}

/** Replaces properties with accessors that call `prepare`, which must put the real ones in place. */
export function intercept(
  holder: object,
  names: string[],
  prepare: (receiver: object) => object,
): void {
  for (const name of names) {
    Object.defineProperty(holder, name, {
      configurable: true,
      get(this: object) {
        return Object.getOwnPropertyDescriptor(prepare(this), name)?.value;
      },
      set(this: object, value: unknown) {
        define(prepare(this), name, value);
      },
    });
  }
}

function adoptFields(object: object): object {
  const making = constructions.get(Object.getPrototypeOf(object));
  if (making && !making.object && object !== making.standIn) {
    making.object = object;
    for (const [name, value] of Object.entries(making.standIn)) define(object, name, value);
  }
  return object;
}

/**
 * ActionScript lets a constructor use its fields before `super()`, and a base class's constructor
 * sees them through overridden methods. This gives a stand-in for `this` that has the fields and
 * the methods. Its fields move to the real object when that first needs one.
 */
export function beforeSuper<T extends object>(
  newTarget: Constructor,
  owner: Constructor<T>,
  fields: Record<string, Untyped>,
): T {
  const { prototype } = newTarget;
  let making = constructions.get(prototype);
  const subclass = making && !making.object ? making.classes.at(-1) : undefined;
  if (!making || !subclass || !Object.prototype.isPrototypeOf.call(owner, subclass)) {
    constructions.set(
      prototype,
      (making = { standIn: Object.create(prototype), classes: [], outer: making }),
    );
  }
  making.classes.push(owner);
  const names = Object.keys(fields);
  if (!Object.hasOwn(owner.prototype, names[0])) intercept(owner.prototype, names, adoptFields);
  for (const name of names) {
    if (!Object.hasOwn(making.standIn, name)) define(making.standIn, name, fields[name]);
  }
  return making.standIn as T;
}

/** Ends what `beforeSuper` began. */
export function afterSuper(object: object): void {
  const prototype = Object.getPrototypeOf(adoptFields(object));
  let making = constructions.get(prototype);
  // Those in between belong to constructors that threw.
  while (making && making.object !== object) making = making.outer;
  making?.classes.pop();
  constructions.set(prototype, making?.classes.length ? making : making?.outer);
}

/** Given to `super()`, it asks for the object alone: the constructors' code is called afterwards. */
export const DEFERRED: unique symbol = Symbol('deferred');

/** What the constructor of a class takes whose code is in the method `Body`. */
export type ConstructorArguments<Body extends (...args: Untyped[]) => void> =
  Parameters<Body> | [typeof DEFERRED];

/** Runs the code of a constructor, unless a subclass will, at its own `super()`. */
export function runConstructor(object: object, body: AnyFunction, args: unknown[]): void {
  if (args[0] !== DEFERRED) body.apply(object, args);
}
