/**
 * What Flash knows about a class and JavaScript does not. A ported class declares only the parts
 * that its program can observe.
 */

import { declaredTraits, definitions, isClass, isVector, type Untyped } from '../lang/index.js';
import { DYNAMIC_CLASSES, FLASH_PACKAGES, MOVIE_CLIP_FIELDS } from './twips-names.js';
import type { RuntimeType } from './type-tests.js';

export interface Traits {
  /** With its package, such as `shapes::Star`. */
  name?: string;
  /** Whether instances take new properties. Its value names the class's public fields. */
  dynamic?: string[];
  /** The fields that are not public. */
  hidden?: string[];
  /**
   * The types of fields and setters, for stores through an untyped reference. A `Number` or
   * `Boolean` field is left out, as its value shows its type. Classes need a function, which is
   * called once they have all loaded.
   */
  types?: Record<string, RuntimeType> | (() => Record<string, RuntimeType>);
  /** The constants of an instance. */
  constants?: string[];
  /** The members in each namespace, by its URI: their names in ActionScript, then in TypeScript. */
  namespaces?: Record<string, Record<string, string>>;
  /** For `describeType`: the class and then its public members, declared much as in ActionScript. */
  declarations?: string[];
}

const declared: WeakMap<object, Traits> = declaredTraits;

/** Tells the runtime about a ported class. */
export function declareTraits(owner: object, traits: Traits): void {
  declared.set(owner, { ...declared.get(owner), ...traits });
  if (traits.name !== undefined) definitions.set(traits.name.replace('::', '.'), owner);
}

export function traitsOf(owner: object): Traits | undefined {
  return declared.get(owner);
}

/** The class of a value. */
export function classOf(value: unknown): Untyped {
  return (isVector(value) ? value : Object.getPrototypeOf(value))?.constructor ?? Object;
}

/** The traits of a class and of its ancestors, nearest first. */
export function inheritedTraits(owner: object): Traits[] {
  const found: Traits[] = [];
  for (let each = owner; each; each = Object.getPrototypeOf(each)) {
    const traits = declared.get(each);
    if (traits) found.push(traits);
  }
  return found;
}

/** The name of a class of Twips, such as `flash.geom::Point`. */
export function libraryName({ name }: Untyped): string | undefined {
  const home = Object.keys(FLASH_PACKAGES).find((each) =>
    FLASH_PACKAGES[each].split(' ').includes(name),
  );
  return home === undefined ? undefined : home ? `${home}::${name}` : name;
}

/** A class's name for an error message, such as `flash.geom.Point`. */
export function describeClass(owner: Untyped): string {
  return (declared.get(owner)?.name ?? libraryName(owner) ?? owner.name).replace('::', '.');
}

/** Whether a value is an object literal or an array. */
export function isPlain(object: unknown): boolean {
  const prototype = Object.getPrototypeOf(object);
  return prototype === Object.prototype || prototype === Array.prototype || prototype === null;
}

/** The objects that stand for the prototypes of classes; see builtins/prototypes.ts. */
export const classPrototypes = new WeakSet<object>();

export function isClassPrototype(value: unknown): boolean {
  return classPrototypes.has(value as object);
}

const DYNAMIC_BUILTINS = new Set<unknown>([Object, Array, Function]);

/** Whether a value takes new properties. Any other is sealed. */
export function isDynamic(value: unknown): boolean {
  const owner = classOf(value);
  if (
    !isClass(owner) ||
    isClassPrototype(value) ||
    DYNAMIC_BUILTINS.has(owner) ||
    declared.get(owner)?.dynamic
  )
    return true;
  return (
    [Error, Date, RegExp].some((Kind) => value instanceof Kind) ||
    DYNAMIC_CLASSES.includes(owner.name) ||
    isMovieClip(owner)
  );
}

/** A minifier may rename the class, but leaves its members alone. */
function isMovieClip(owner: Untyped): boolean {
  const { prototype } = owner;
  return (
    Object.hasOwn(prototype, 'gotoAndStop') && !('gotoAndStop' in Object.getPrototypeOf(prototype))
  );
}

const addedStatics = new WeakMap<object, Set<string>>();

/** Notes a property that a program adds to a class, which loops list unlike its static members. */
export function noteAddedStatic(owner: object, name: string): void {
  addedStatics.set(owner, (addedStatics.get(owner) ?? new Set<string>()).add(name));
}

/** Whether a class of the object declares a field of this name, as far as its traits tell. */
export function isDeclaredField(object: object, name: string): boolean {
  if (isClass(object)) return Object.hasOwn(object, name) && !addedStatics.get(object)?.has(name);
  if (!isDynamic(object)) return Object.hasOwn(object, name);
  if (object instanceof Error && /^(?:name|message|errorID)$/.test(name)) return true;
  if ('gotoAndStop' in object && MOVIE_CLIP_FIELDS.includes(name)) return true;
  return inheritedTraits(classOf(object)).some(
    ({ dynamic, hidden }) => dynamic?.includes(name) || hidden?.includes(name),
  );
}

/** The properties that `for..in` lists: those added at run time, a prototype's included. */
export function dynamicNames(object: object): string[] {
  const names: string[] = [];
  if (isPlain(object)) return Object.keys(object);
  if (isClass(object)) return Object.keys(object).filter((name) => !isDeclaredField(object, name));
  if (isVector(object)) return Array.from(object as unknown[], (_, index) => String(index));
  const isSealed = !isDynamic(object);
  for (const name in object) {
    const isOwn = Object.hasOwn(object, name);
    if (!isOwn || !(isSealed || isDeclaredField(object, name))) names.push(name);
  }
  return names;
}

/** What `JSON.stringify` writes of an instance: public fields, getters, then dynamic properties. */
export function publicNames(object: object): string[] {
  if (isPlain(object)) return Object.keys(object);
  const hidden = new Set(inheritedTraits(classOf(object)).flatMap((each) => each.hidden ?? []));
  const own = Object.keys(object);
  const getters = new Set<string>();
  for (let at = object; (at = Object.getPrototypeOf(at)) && at !== Object.prototype;) {
    for (const [name, { get }] of Object.entries(Object.getOwnPropertyDescriptors(at))) {
      if (get) getters.add(name);
    }
  }
  const fields = own.filter((name) => isDeclaredField(object, name));
  return [...new Set([...fields, ...getters, ...own])].filter((name) => !hidden.has(name));
}
