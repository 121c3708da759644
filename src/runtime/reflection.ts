/** The names of classes. Twips's own are known by their plain names, so none is imported. */
import { isClass, type Untyped } from '../lang/index.js';
import { classOf, libraryName, traitsOf } from './traits.js';
import { int } from './type-tests.js';

const packages = new Map<string, string>();

/** Tells the reflection functions the packages of ported classes, which are known by their names. */
export function declarePackages(classNames: Record<string, string>): void {
  for (const [packageName, names] of Object.entries(classNames)) {
    for (const name of names.split(' ')) packages.set(name, packageName);
  }
}

const BUILTIN_CLASS =
  /^(?:Object|Array|String|Number|Boolean|Function|Date|RegExp|u?int|Class|(?:Eval|Range|Reference|Syntax|Type|URI)?Error)$/;

function knownName(owner: Untyped): string | undefined {
  const { name } = owner;
  const known = traitsOf(owner)?.name ?? libraryName(owner);
  if (known !== undefined) return known;
  const packageName = BUILTIN_CLASS.test(name) ? '' : packages.get(name);
  return packageName ? `${packageName}::${name}` : packageName === '' ? name : undefined;
}

function classFor(value: Untyped): Untyped {
  if (typeof value === 'number' && Object.is(value, (value << 3) >> 3)) return int;
  if (isClass(value)) return value;
  return isClass(classOf(value)) ? classOf(value) : Object;
}

/**
 * A class, or a value's class, and its ancestors as Flash has them. Twips has base classes that
 * Flash lacks, and these have no name or that of their subclass.
 */
export function namedLineage(value: unknown): Untyped[] {
  const lineage = [classFor(value)];
  for (let base = lineage[0]; (base = Object.getPrototypeOf(base));) {
    const name = knownName(base);
    if (name && name !== knownName(lineage.at(-1))) lineage.push(base);
  }
  return lineage.at(-1) === Object ? lineage : [...lineage, Object];
}

/**
 * The name of a class, or of a value's class, with its package: `flash.display::Sprite`.
 * @flash flash.utils
 */
export function getQualifiedClassName(value: unknown): string {
  if (value == null) return value === null ? 'null' : 'void';
  if (value === Math || value === JSON) return (value as Math)[Symbol.toStringTag];
  const owner = classFor(value);
  return knownName(owner) ?? owner.name;
}

/**
 * The name of the base class of a class or of a value's class, or null for `Object`.
 * @flash flash.utils
 */
export function getQualifiedSuperclassName(value: unknown): string | null {
  const base = value == null ? undefined : namedLineage(value)[1];
  return base ? getQualifiedClassName(base) : null;
}
