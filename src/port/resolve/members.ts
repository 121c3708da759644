import { classOf, library, libraryClass } from './library.js';
import type { ClassSymbol, Member } from './symbols.js';
import { ANY, type Type } from './types.js';

/** Where a member is asked for: this decides which private and namespaced ones are visible. */
export interface Viewpoint {
  inside?: ClassSymbol;
  openNamespaces: string[];
}

const BUILT_IN_NAMESPACES = new Set(['public', 'private', 'protected', 'internal', 'AS3']);

/** A member that `owner` itself declares. */
export function ownMember(
  owner: ClassSymbol,
  name: string,
  isStatic: boolean,
  from: Viewpoint,
  namespace?: string,
): Member | undefined {
  const namesakes = owner.details.members.get(name);
  if (!namesakes) return undefined;
  const visible = namesakes.filter(
    (each) => each.isStatic === isStatic && (each.access !== 'private' || owner === from.inside),
  );
  if (namespace && !BUILT_IN_NAMESPACES.has(namespace)) {
    return visible.find((each) => each.namespace === namespace);
  }
  return visible.find((each) => !each.namespace || from.openNamespaces.includes(each.namespace));
}

/** A member of the instances of a type, inherited ones included. */
export function instanceMember(
  type: Type,
  name: string,
  from: Viewpoint,
  namespace?: string,
): Member | undefined {
  const symbol = type === ANY ? undefined : classOf(type);
  if (!symbol) return undefined;
  // A class sees its own private member even on a subclass that reuses the name.
  if (from.inside && from.inside !== symbol && symbol.supertypes.has(from.inside)) {
    const own = ownMember(from.inside, name, false, from, namespace);
    if (own?.access === 'private') return own;
  }
  for (const owner of symbol.supertypes) {
    const member = ownMember(owner, name, false, from, namespace);
    if (member) return member;
  }
  return ownMember(libraryClass('Object'), name, false, from);
}

/** Whether some subclass of a type, in Twips or among `others`, has the member. */
export function subclassHas(type: Type, name: string, others: ClassSymbol[] = []): boolean {
  if (type.kind !== 'class') return false;
  return [...library().values(), ...others].some(
    (each) => each.kind === 'class' && each.details.members.has(name) && each.supertypes.has(type),
  );
}
