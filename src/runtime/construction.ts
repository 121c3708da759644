import type { Untyped } from '../lang/index.js';

interface Constructor<T = object> {
  prototype: T;
}

/** The making of one object, from its first `beforeSuper` to its last `afterSuper`. */
interface Birth {
  standIn: object;
  /** The classes that have called `beforeSuper` and not yet `afterSuper`, subclasses first. */
  classes: Constructor[];
  object?: object;
  /** The object of the same class during whose making this one began. */
  outer?: Birth;
}

const births = new WeakMap<object, Birth | undefined>();

function define(object: object, name: string, value: unknown): void {
  const attributes = { writable: true, enumerable: true, configurable: true };
  Object.defineProperty(object, name, { value, ...attributes });
}

/** Replaces properties with accessors that call `prepare`, which must put the real ones in place. */
function intercept(holder: object, names: string[], prepare: (receiver: object) => object): void {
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
  const birth = births.get(Object.getPrototypeOf(object));
  if (birth && !birth.object && object !== birth.standIn) {
    birth.object = object;
    for (const [name, value] of Object.entries(birth.standIn)) define(object, name, value);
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
  let birth = births.get(prototype);
  const subclass = birth && !birth.object ? birth.classes.at(-1) : undefined;
  if (!birth || !subclass || !Object.prototype.isPrototypeOf.call(owner, subclass)) {
    births.set(
      prototype,
      (birth = { standIn: Object.create(prototype), classes: [], outer: birth }),
    );
  }
  birth.classes.push(owner);
  const names = Object.keys(fields);
  if (!Object.hasOwn(owner.prototype, names[0])) intercept(owner.prototype, names, adoptFields);
  for (const name of names) {
    if (!Object.hasOwn(birth.standIn, name)) define(birth.standIn, name, fields[name]);
  }
  return birth.standIn as T;
}

/** Ends what `beforeSuper` began. */
export function afterSuper(object: object): void {
  const prototype = Object.getPrototypeOf(adoptFields(object));
  let birth = births.get(prototype);
  // Those in between belong to constructors that threw.
  while (birth && birth.object !== object) birth = birth.outer;
  birth?.classes.pop();
  births.set(prototype, birth?.classes.length ? birth : birth?.outer);
}

/**
 * Runs a class's static initialisers when one of those fields is first used, as Flash would. By
 * then the classes that they need exist, even in files that import each other.
 */
export function lazyStatics(
  owner: object,
  fields: Record<string, Untyped>,
  initialise: () => void,
): void {
  intercept(owner, Object.keys(fields), () => {
    for (const [name, value] of Object.entries(fields)) define(owner, name, value);
    initialise();
    return owner;
  });
}
