import * as twips from '../index.js';
import { isClass, nonNull, numberedError, type Untyped } from '../lang/index.js';
import { classOf, namedClasses, traitsOf } from './traits.js';
import { FLASH_PACKAGES } from './twips-names.js';
import { Class, int, uint } from './type-tests.js';

const packages = new Map<string, string>();

/** Tells the reflection functions the packages of ported classes, which are known by their names. */
export function declarePackages(classNames: Record<string, string>): void {
  for (const [packageName, names] of Object.entries(classNames)) {
    for (const name of names.split(' ')) packages.set(name, packageName);
  }
}

let library: Map<unknown, string> | undefined;

/** The classes of the language and of Twips, with their names. */
function libraryClasses(): Map<unknown, string> {
  if (library) return library;
  const builtins = { Object, Array, String, Number, Boolean, Function, Date, RegExp, Math, JSON };
  const errors = { Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError };
  const all = Object.entries({ ...builtins, ...errors, int, uint, Class });
  library = new Map(all.map(([name, value]) => [value, name]));
  for (const [packageName, names] of Object.entries(FLASH_PACKAGES)) {
    for (const name of names.split(' ')) {
      library.set((twips as Untyped)[name], packageName ? `${packageName}::${name}` : name);
    }
  }
  return library;
}

function knownName(owner: Untyped): string | undefined {
  const name = traitsOf(owner)?.name ?? libraryClasses().get(owner);
  const packageName = name === undefined ? packages.get(owner.name) : undefined;
  return packageName === undefined ? name : `${packageName && `${packageName}::`}${owner.name}`;
}

function classFor(value: Untyped): Untyped {
  if (isClass(value) || libraryClasses().has(value)) return value;
  return isClass(classOf(value)) ? classOf(value) : Object;
}

/**
 * The name of a class, or of a value's class, with its package: `flash.display::Sprite`.
 * @flash flash.utils
 */
export function getQualifiedClassName(value: unknown): string {
  if (value == null) return value === null ? 'null' : 'void';
  if (typeof value === 'number' && Object.is(value, (value << 3) >> 3)) return 'int';
  const owner = classFor(value);
  return knownName(owner) ?? owner.name;
}

/**
 * The name of the base class of a class or of a value's class, or null for `Object`.
 * @flash flash.utils
 */
export function getQualifiedSuperclassName(value: unknown): string | null {
  if (value == null || classFor(value) === Object) return null;
  // Twips has base classes that Flash lacks, and these have no name to give.
  for (let base = classFor(value); (base = Object.getPrototypeOf(base));) {
    const name = knownName(base);
    if (name) return name;
  }
  return 'Object';
}

/** The class of Twips or of the program that has this name, if any has. */
export function findDefinition(name: string): Untyped {
  const wanted = name.replace('::', '.');
  const own = namedClasses().get(wanted);
  if (own) return own;
  for (const [each, known] of libraryClasses())
    if (known.replace('::', '.') === wanted) return each;
  return undefined;
}

/**
 * The class of Twips or of the program that has this name. Throws a `ReferenceError` if none has.
 * @flash flash.utils
 */
export function getDefinitionByName(name: string): Untyped {
  const found = findDefinition(nonNull(name, 'name'));
  if (found) return found;
  throw numberedError(
    ReferenceError,
    1065,
    `Variable ${name.replace(/.*[.:]/, '')} is not defined.`,
  );
}
