import type { SemanticModel } from '../bind/semantic-model.js';
import { type ClassSymbol, type Member, overridden, shadowedMembers } from '../bind/symbols.js';
import * as types from '../bind/types.js';
import type { Constructions } from './construction.js';
import type { StaticOrder } from './statics.js';

/** Decides the name and the form of each member. */
export class MemberForms {
  /** Private and namespaced members whose names an ancestor or a subclass uses for another. */
  readonly #clashing = new Set<Member>();
  readonly #names = new Map<Member, string>();

  constructor(
    readonly model: SemanticModel,
    readonly constructions: Constructions,
    readonly statics: StaticOrder,
    classes: ClassSymbol[],
  ) {
    for (const member of classes.flatMap((symbol) => symbol.members)) {
      const siblings = member.owner.details.members.get(member.name)!;
      for (const other of [...shadowedMembers(member), ...siblings]) {
        if (other === member || other.isStatic !== member.isStatic) continue;
        const isOverride = member.namespace?.uri === other.namespace?.uri;
        if (member.access === 'private') this.#clashing.add(member);
        else if (other.access === 'private') this.#clashing.add(other);
        else if (!isOverride) this.#clashing.add(original(member.namespace ? member : other));
      }
    }
  }

  nameOf(member: Member): string {
    if (member.origin !== 'user')
      return member.namespace ? `${member.namespace.name}_${member.name}` : member.name;
    let name = this.#names.get(member);
    if (!name) this.#names.set(member, (name = this.#chooseName(member)));
    return name;
  }

  /** A private method that serves as a listener reads best as an arrow function, bound once. */
  isArrow(member: Member): boolean {
    if (member.kind !== 'method' || member.access !== 'private' || member.isStatic) return false;
    const { early, calledEarly } = this.constructions;
    if (!member.escapes || early.has(member.owner) || calledEarly.has(member)) return false;
    return !this.model.activations.get(member.declarations[0].definition)?.usesArguments;
  }

  /** Whether TypeScript sees an ancestor's member of the same name, static or not. */
  overrides(member: Member): boolean {
    const name = this.nameOf(member);
    if (name.startsWith('#') || member.owner.isInterface) return false;
    if (member.owner.base && name in (member.isStatic ? Function : Object).prototype) return true;
    return shadowedMembers(member).some((other) => this.nameOf(other) === name);
  }

  /** Statics are inherited in TypeScript, where one must then suit the type of any that it hides. */
  hidesUnlikeStatic(member: Member): boolean {
    if (!member.isStatic) return false;
    return shadowedMembers(member).some(
      (other) =>
        other.access !== 'private' &&
        (!haveSameType(member, other) || (other.isConst && types.isPrimitive(other.type))),
    );
  }

  #chooseName(member: Member): string {
    const { name, owner, namespace, isStatic } = member;
    const first = original(member);
    if (first !== member) return this.nameOf(first);
    if (name === 'constructor' || name === 'prototype') return `${name}_`;
    if (namespace?.name === 'flash_proxy') return `flash_proxy_${name}`;
    if (this.#clashing.has(member)) {
      if (namespace) return `${namespace.name}_${name}`;
      // Neither a stand-in object nor lazy statics can have #private names.
      const canBeHard = isStatic
        ? this.statics.timingOf(owner) === 'atOnce'
        : !this.constructions.early.has(owner);
      return canBeHard ? `#${name}` : `${name}_${owner.name}`;
    }
    const mustDiffer = (other: Member): boolean =>
      other.access !== 'private' &&
      (other.kind !== member.kind ||
        (other.access !== 'protected' && member.access === 'protected') ||
        (member.kind !== 'field' && !haveSameType(member, other)));
    return isStatic && shadowedMembers(member).some(mustDiffer) ? `${name}_${owner.name}` : name;
  }
}

/** The first of a chain of overrides. */
function original(member: Member): Member {
  let first = member;
  for (let steps = member.owner.lineage.length; steps > 0; steps--)
    first = overridden(first) ?? first;
  return member.owner.lineage.at(-1)!.base ? member : first;
}

function haveSameType(a: Member, b: Member): boolean {
  const parts = ({ type, signature }: Member): types.Type[] =>
    signature ? [signature.returns, ...signature.parameters] : [type];
  const [ours, theirs] = [parts(a), parts(b)];
  const isAlike = a.kind === b.kind && ours.length <= theirs.length;
  return isAlike && ours.every((type, index) => types.isSubtype(type, theirs[index]));
}
