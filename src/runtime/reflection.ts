import * as twips from '../index.js';
import { isClass, numberedError, type Untyped } from '../lang/index.js';
import { FLASH_PACKAGES } from './twips-names.js';

const classNames = new Map<unknown, string>();

/** Tells the reflection functions a ported class's name, such as `shapes::Star`. */
export function nameClass(owner: object, qualifiedName: string): void {
  classNames.set(owner, qualifiedName);
}

function* namedClasses(): Iterable<[unknown, string]> {
  yield* classNames;
  for (const [packageName, names] of Object.entries(FLASH_PACKAGES)) {
    for (const name of names.split(' ')) {
      yield [(twips as Untyped)[name], packageName ? `${packageName}::${name}` : name];
    }
  }
  for (const each of [Object, Array, String, Number, Boolean, Function, Date, RegExp, Error]) {
    yield [each, each.name];
  }
}

function classOf(value: unknown): Untyped {
  return isClass(value) ? value : (Object.getPrototypeOf(value)?.constructor ?? Object);
}

function knownName(owner: unknown): string | undefined {
  if (classNames.has(owner)) return classNames.get(owner);
  for (const [each, name] of namedClasses()) if (each === owner) return name;
  return undefined;
}

/**
 * The name of a class, or of a value's class, with its package: `flash.display::Sprite`.
 * @flash flash.utils
 */
export function getQualifiedClassName(value: unknown): string {
  if (value == null) return value === null ? 'null' : 'void';
  if (typeof value === 'number' && value === (value << 3) >> 3) return 'int';
  const owner = classOf(value);
  return knownName(owner) ?? owner.name;
}

/**
 * The name of the base class of a class or of a value's class, or null for `Object`.
 * @flash flash.utils
 */
export function getQualifiedSuperclassName(value: unknown): string | null {
  if (value == null || classOf(value) === Object) return null;
  // Twips has base classes that Flash lacks, and these have no name to give.
  for (let base = classOf(value); (base = Object.getPrototypeOf(base));) {
    const name = knownName(base);
    if (name) return name;
  }
  return 'Object';
}

/**
 * The class of Twips or of the program that has this name. Throws a `ReferenceError` if none has.
 * @flash flash.utils
 */
export function getDefinitionByName(name: string): Untyped {
  const wanted = name.replace('::', '.');
  for (const [each, known] of namedClasses()) if (known.replace('::', '.') === wanted) return each;
  throw numberedError(
    ReferenceError,
    1065,
    `Variable ${wanted.replace(/.*\./, '')} is not defined.`,
  );
}
