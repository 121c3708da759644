import { type ClassSymbol, isMember, type Member, type Unit, type Use } from '../bind/symbols.js';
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
  /** Whether other code is given the object itself, and may call any of its methods at once. */
  isLetOut: boolean;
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
  return { members, captures, isLetOut };
}

/** A member and its overrides, down to `actual`. */
function implementations(member: Member, actual: ClassSymbol): Member[] {
  if (member.access === 'private' || member.kind === 'field') return [member];
  const below = actual.lineage.slice(0, Math.max(0, actual.lineage.indexOf(member.owner)));
  const overrides = below.flatMap((owner) => owner.details.members.get(member.name) ?? []);
  return [member, ...overrides.filter((each) => !each.isStatic && each.access !== 'private')];
}

export function instanceFields(symbol: ClassSymbol): Member[] {
  const fields = symbol.members.filter((member) => member.kind === 'field' && !member.isStatic);
  return fields.sort((a, b) => a.start - b.start);
}

/** The code that runs when a class's part of an object is made. */
export function instanceInitialisation(symbol: ClassSymbol): ast.Span[] {
  const spans = instanceFields(symbol).map((field) => field.initial);
  return [...spans, symbol.details.constructorNode].filter((span) => span !== undefined);
}

/** The code that runs when a class is first used. */
export function staticInitialisation(symbol: ClassSymbol): ast.Span[] {
  const fields = symbol.members.filter((member) => member.isStatic && !isLiteral(member.initial));
  const code = symbol.node.body.statements.filter(
    (each) => isCode(each) && each.kind !== 'variables',
  );
  return [...fields.map((field) => field.initial!), ...code];
}

/** Whether a statement does anything when it is reached. */
export function isCode({ kind }: ast.Statement): boolean {
  return (
    kind !== 'class' && kind !== 'functionDeclaration' && kind !== 'empty' && kind !== 'namespace'
  );
}
