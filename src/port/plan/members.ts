import type { Facts } from '../resolve/facts.js';
import {
  type ClassSymbol,
  inheritedNamesakes,
  type Member,
  overridden,
} from '../resolve/symbols.js';
import * as types from '../resolve/types.js';
import type { Constructions } from './construction.js';

/** Decides the name and the form of each member. */
export class MemberForms {
  /** Private members whose names an ancestor or a subclass uses too. */
  readonly #clashing = new Set<Member>();
  readonly #names = new Map<Member, string>();

  constructor(
    readonly facts: Facts,
    readonly constructions: Constructions,
    classes: ClassSymbol[],
  ) {
    for (const member of classes.flatMap((symbol) => symbol.members)) {
      for (const other of inheritedNamesakes(member)) {
        if (member.access === 'private') this.#clashing.add(member);
        else if (other.access === 'private') this.#clashing.add(other);
      }
    }
  }

  nameOf(member: Member): string {
    if (member.origin !== 'user') return member.name;
    let name = this.#names.get(member);
    if (!name) this.#names.set(member, (name = this.#chooseName(member)));
    return name;
  }

  /** A private method that serves as a listener reads best as an arrow function, bound once. */
  isArrow(member: Member): boolean {
    if (member.kind !== 'method' || member.access !== 'private' || member.isStatic) return false;
    const { early, calledEarly } = this.constructions;
    if (!member.escapes || early.has(member.owner) || calledEarly.has(member)) return false;
    return !this.facts.activations.get(member.declarations[0].definition)?.usesArguments;
  }

  /** Whether a value of the wrong type may reach a member through an untyped reference. */
  receivesUntyped(member: Member): boolean {
    if (member.isStatic || member.isConst || member.access === 'private') return false;
    return needsConversion(this.facts.untypedStores.get(member.name), member.type);
  }

  #chooseName(member: Member): string {
    const { name, owner, namespace, isStatic } = member;
    const base = overridden(member);
    if (base && !owner.lineage.at(-1)!.base) return this.nameOf(base);
    const inherited = inheritedNamesakes(member);
    if (name === 'constructor' || name === 'prototype') return `${name}_`;
    if (namespace && inherited.length + owner.details.members.get(name)!.length > 1) {
      return `${namespace}_${name}`;
    }
    // A stand-in object cannot have #private names.
    if (this.#clashing.has(member)) {
      return isStatic || !this.constructions.early.has(owner)
        ? `#${name}`
        : `${name}_${owner.name}`;
    }
    // Statics are inherited in TypeScript, where they must then agree.
    const disagrees = (other: Member): boolean =>
      other.access !== 'private' && other.origin === 'user' && !haveSameType(member, other);
    return isStatic && inherited.some(disagrees) ? `${name}_${owner.name}` : name;
  }
}

function haveSameType(a: Member, b: Member): boolean {
  const parts = ({ type, signature }: Member): types.Type[] =>
    signature ? [signature.returns, ...signature.parameters] : [type];
  const [ours, theirs] = [parts(a), parts(b)];
  const isAlike = a.kind === b.kind && ours.length <= theirs.length;
  return isAlike && ours.every((type, index) => types.isSubtype(type, theirs[index]));
}

/**
 * Whether any of the given types must be converted to be stored as `type`. An untyped value that
 * goes through an untyped reference into a `Number` or a `String` is trusted to be one.
 */
export function needsConversion(given: Set<types.Type> | undefined, type: types.Type): boolean {
  const { ANY, BOOLEAN, INT, NULL, NUMBER, STRING, UINT } = types;
  const accepted = new Map<types.Type, types.Type[]>([
    [INT, [INT, UINT]],
    [UINT, [UINT]],
    [NUMBER, [NUMBER, INT, UINT, ANY]],
    [BOOLEAN, [BOOLEAN]],
    [STRING, [STRING, NULL, ANY]],
  ]).get(type);
  return !!given && !!accepted && [...given].some((each) => !accepted.includes(each));
}
