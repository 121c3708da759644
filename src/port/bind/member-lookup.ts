import { classOf, libraryClass, libraryMembers } from './library.js';
import type { ClassSymbol, Member, NamespaceSymbol } from './symbols.js';
import { isUntyped, type Type } from './types.js';

/** Where a member is asked for: this decides which private and namespaced ones are visible. */
export interface LookupScope {
  inside?: ClassSymbol;
  openNamespaces: NamespaceSymbol[];
}

export const OUTSIDE: LookupScope = { openNamespaces: [] };

/** A member that `owner` itself declares. */
export function ownMember(
  owner: ClassSymbol,
  name: string,
  isStatic: boolean,
  from: LookupScope,
  namespace?: NamespaceSymbol,
): Member | undefined {
  return owner.details.members.get(name)?.find((each) => {
    if (each.isStatic !== isStatic) return false;
    if (each.access === 'private' && owner !== from.inside) return false;
    const uri = each.namespace?.uri;
    if (namespace) return uri === namespace.uri;
    return uri === undefined || from.openNamespaces.some((open) => open.uri === uri);
  });
}

/** A member of the instances of a type, inherited ones included. */
export function instanceMember(
  type: Type,
  name: string,
  from: LookupScope,
  namespace?: NamespaceSymbol,
): Member | undefined {
  const symbol = isUntyped(type) ? undefined : classOf(type);
  if (!symbol) return undefined;
  // A class sees its own private member even on a subclass that reuses the name.
  if (from.inside && from.inside !== symbol && symbol.supertypes.has(from.inside)) {
    const own = ownMember(from.inside, name, false, from, namespace);
    if (own?.access === 'private') return own;
  }
  for (const owner of symbol.supertypes) {
    // The methods of a Dictionary are for TypeScript. In ActionScript their names are keys.
    if (owner.origin === 'twips' && owner.name === 'Dictionary') continue;
    const member = ownMember(owner, name, false, from, namespace);
    if (member) return member;
  }
  return namespace ? undefined : ownMember(libraryClass('Object'), name, false, from);
}

/** Whether some subclass of a type, in Twips or among `others`, has the member. */
export function subclassHas(type: Type, name: string, others: ClassSymbol[] = []): boolean {
  if (type.kind !== 'class') return false;
  return (
    libraryMembers(name).some(({ owner }) => owner.supertypes.has(type)) ||
    others.some((each) => each.details.members.has(name) && each.supertypes.has(type))
  );
}

/** The names of the members of a class and of its ancestors. */
export function* memberNames(symbol: ClassSymbol): Iterable<string> {
  for (const owner of symbol.supertypes) yield* owner.details.members.keys();
}
