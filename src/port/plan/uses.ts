import {
  type ClassSymbol,
  isMember,
  type Member,
  type Unit,
  type Use,
} from '../resolve/symbols.js';
import { firstWhere } from '../source.js';
import type * as ast from '../syntax/ast.js';

export function usesIn({ uses }: Unit, { start, end }: ast.Span): Use[] {
  const from = firstWhere(uses, (use) => use.at >= start);
  return uses.slice(
    from,
    firstWhere(uses, (use) => use.at >= end),
  );
}

export function classesOf(unit: Unit): ClassSymbol[] {
  return [...unit.definitions.values()].filter((each) => each.kind === 'class');
}

/** A field's initialiser that needs nothing else, which Flash has in place before any code runs. */
export function isLiteral(node: ast.Expression | undefined): boolean {
  return (
    !node || node.kind === 'literal' || (node.kind === 'unary' && node.operand.kind === 'literal')
  );
}

export interface Reach {
  members: Set<Member>;
  /** Whether `this` is let out, so that anything may be done with it later. */
  captures: boolean;
}

/** The instance members that some code may touch when `this` is an instance of `actual`. */
export function reach(actual: ClassSymbol, unit: Unit, spans: ast.Span[]): Reach {
  const members = new Set<Member>();
  const pending = spans.flatMap((span) => usesIn(unit, span));
  const postponed: Use[] = [];
  let captures = false;
  let isLetOut = false;
  for (let use; (use = pending.pop() ?? (isLetOut ? postponed.pop() : undefined));) {
    if (!use.onThis) continue;
    captures ||= use.captures;
    isLetOut ||= !use.symbol;
    if (!isMember(use.symbol)) continue;
    // A listener can run at once only if somebody else has the object to dispatch on.
    if (use.captures && !isLetOut) {
      postponed.push(use);
      continue;
    }
    for (const member of implementations(use.symbol, actual)) {
      if (members.has(member)) continue;
      members.add(member);
      for (const declaration of member.owner.unit ? member.declarations : []) {
        for (const inner of usesIn(member.owner.unit!, declaration)) pending.push(inner);
      }
    }
  }
  return { members, captures };
}

/** A member and its overrides, down to `actual`. */
function implementations(member: Member, actual: ClassSymbol): Member[] {
  if (member.access === 'private' || member.kind === 'field') return [member];
  const below = actual.lineage.slice(0, Math.max(0, actual.lineage.indexOf(member.owner)));
  const overrides = below.flatMap((owner) => owner.details.members.get(member.name) ?? []);
  return [member, ...overrides.filter((each) => !each.isStatic && each.access !== 'private')];
}
