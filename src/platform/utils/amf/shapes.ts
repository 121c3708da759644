/** Which properties of an object AMF carries. */
import { declaredTraits, isClass, PROPERTIES, type Untyped } from '../../../lang/index.js';

function* prototypesOf(object: object): Iterable<Untyped> {
  for (let at = object; (at = Object.getPrototypeOf(at)) && at !== Object.prototype;) yield at;
}

/** Whether an object takes new properties. */
export function isDynamic(object: object): boolean {
  const owner = Object.getPrototypeOf(object)?.constructor;
  return owner === Object || !isClass(owner) || !!declaredTraits.get(owner)?.dynamic;
}

/** The public variables, and the accessors that can be both read and set; then all the others. */
export function propertiesOf(object: object): { sealed: string[]; dynamic: string[] } {
  const omitted = new Set<string>();
  const declared = new Set<string>();
  const accessors = new Set<string>();
  for (const prototype of prototypesOf(object)) {
    const {
      hidden = [],
      constants = [],
      dynamic = [],
    } = declaredTraits.get(prototype.constructor) ?? {};
    for (const name of [...hidden, ...constants]) omitted.add(name);
    for (const name of dynamic) declared.add(name);
    for (const [name, { get, set }] of Object.entries(
      Object.getOwnPropertyDescriptors(prototype),
    )) {
      if (get && set) accessors.add(name);
    }
  }
  const own = Object.keys(object).filter((name) => !omitted.has(name));
  const isOpen = isDynamic(object);
  const fields = own.filter((name) => !isOpen || declared.has(name));
  return {
    sealed: [...new Set([...fields, ...accessors])].filter((name) => !omitted.has(name)),
    dynamic: isOpen ? own.filter((name) => !declared.has(name)) : [],
  };
}

/** The dynamic properties of an object that lists them itself, as a `Proxy` does. */
export function listedPairs(object: Untyped): [string, unknown][] | undefined {
  const handler = object[PROPERTIES];
  if (!handler || !isDynamic(object)) return undefined;
  const values = [...handler.values(object)];
  return [...handler.keys(object)].map((key, index) => [String(key), values[index]]);
}
