/**
 * In ActionScript an object and its fields exist before `super()`; in JavaScript they do not.
 * Most constructors never notice. The rest have `super()` moved up where that changes nothing, and
 * otherwise run their first part on a stand-in object (see `beforeSuper` in the runtime).
 */

import type { Facts } from '../resolve/facts.js';
import { type ClassSymbol, isMember, type Member } from '../resolve/symbols.js';
import type * as ast from '../syntax/ast.js';
import { contains, forEachStatement, superCallOf } from '../syntax/ast.js';
import { isLiteral, reach, usesIn } from './uses.js';

export interface Construction {
  /** The statements that stay ahead of `super()`. */
  before: ast.Statement[];
  superStatement?: ast.Statement;
  /** Whether `super()` is called inside a branch, and so left where it is. */
  hasNestedSuper: boolean;
  after: ast.Statement[];
  /** Fields whose initialisers run in the constructor, ahead of `super()` and behind it. */
  fieldsBefore: Member[];
  fieldsAfter: Member[];
}

export class Constructions {
  /** Classes whose fields must exist before their `super()` returns. */
  readonly early = new Set<ClassSymbol>();
  /** Methods that an ancestor's constructor may call. */
  readonly calledEarly = new Set<Member>();

  constructor(
    readonly facts: Facts,
    classes: ClassSymbol[],
  ) {
    for (const symbol of classes) {
      this.#findCallbacks(symbol);
      this.#findEarlyUses(symbol);
    }
  }

  of(symbol: ClassSymbol): Construction {
    const { before, superStatement, after } = split(symbol);
    const hasNestedSuper = !superStatement && this.#checkNestedSuper(symbol);
    const fields = instanceFields(symbol).filter((field) => !isLiteral(field.initial));
    const plan = {
      before,
      superStatement,
      hasNestedSuper,
      after,
      fieldsBefore: [],
      fieldsAfter: [],
    };
    if (this.early.has(symbol)) return this.#withStandIn(symbol, plan, fields);

    const needsLaterMember = (field: Member): boolean =>
      usesIn(symbol.unit!, field.initial!).some(({ onThis, symbol: used }) => {
        if (!onThis || !isMember(used)) return onThis;
        return (
          used.origin === 'user' &&
          (used.kind !== 'field' || (used.owner === symbol && used.start >= field.start))
        );
      });
    const firstMoved = fields.findIndex(needsLaterMember);
    const fieldsAfter = firstMoved < 0 ? [] : fields.slice(firstMoved);
    const isHoisted = before.some((statement) => usesThis(symbol, statement));
    return isHoisted
      ? { ...plan, before: [], after: [...before, ...after], fieldsAfter }
      : { ...plan, fieldsAfter };
  }

  /** A stand-in has fields and methods, but is no display object and must not be kept. */
  #withStandIn(symbol: ClassSymbol, plan: Construction, fields: Member[]): Construction {
    const { source } = symbol.unit!;
    const canRunEarly = (node: ast.Span): boolean => {
      const { members, captures } = reach(symbol, symbol.unit!, [node]);
      if (!captures && [...members].every((member) => member.origin === 'user')) return true;
      if (hasConstructorAbove(symbol)) {
        source.warn(node.start, 'this needs the finished object, so it now runs after super()');
      }
      return false;
    };
    const fieldsBefore = new Set(fields.filter((field) => canRunEarly(field.initial!)));
    const before = new Set(plan.before.filter(canRunEarly));
    const postponed = plan.before.filter((statement) => !before.has(statement));
    const stuck =
      postponed.find((statement) => statement.kind === 'variables') ??
      (plan.superStatement && !canRunEarly(plan.superStatement) ? plan.superStatement : undefined);
    if (stuck)
      source.error(stuck.start, 'using the finished object before super() is not supported');
    return {
      ...plan,
      before: [...before],
      after: [...postponed, ...plan.after],
      fieldsBefore: [...fieldsBefore],
      fieldsAfter: fields.filter((field) => !fieldsBefore.has(field)),
    };
  }

  #checkNestedSuper(symbol: ClassSymbol): boolean {
    const body = symbol.details.constructorNode?.definition.body;
    let last: ast.Statement | undefined;
    if (body) forEachStatement(body, (node) => (last = superCallOf(node) ? node : last));
    if (!body || !last) return false;
    const { source } = symbol.unit!;
    if (this.early.has(symbol) || usesThis(symbol, { start: body.start, end: last.end })) {
      source.error(
        last.start,
        'super() inside a branch is not supported once the object is in use',
      );
    } else source.warn(last.start, 'super() is inside a branch; every path must call it');
    return true;
  }

  /** An ancestor's constructor may call an override, which then needs its own class's fields. */
  #findCallbacks(symbol: ClassSymbol): void {
    symbol.lineage.forEach((ancestor, index) => {
      if (index === 0 || !ancestor.unit) return;
      const below = symbol.lineage.slice(0, index);
      for (const member of reach(symbol, ancestor.unit, initialisation(ancestor)).members) {
        if (!below.includes(member.owner)) continue;
        if (member.kind === 'field') this.early.add(member.owner);
        else this.calledEarly.add(member);
      }
    });
  }

  #findEarlyUses(symbol: ClassSymbol): void {
    const { before, superStatement } = split(symbol);
    if (!superStatement || !symbol.base) return;
    const spans = [...before, superStatement];
    if (!spans.some((span) => usesThis(symbol, span))) return;
    if (!hasConstructorAbove(symbol) && !this.#dependsOn(symbol, superStatement)) return;
    const { members } = reach(symbol, symbol.unit!, spans);
    this.early.add(symbol);
    for (const member of members) {
      if (member.kind === 'field' && member.origin === 'user') this.early.add(member.owner);
    }
  }

  /** Whether the arguments of `super()` may depend on the statements before it. */
  #dependsOn(symbol: ClassSymbol, call: ast.Statement): boolean {
    const uses = usesIn(symbol.unit!, call);
    if (uses.some((use) => use.onThis || (use.symbol?.kind !== 'class' && !use.symbol?.isConst)))
      return true;
    const { locals } = this.facts.activations.get(symbol.details.constructorNode!.definition)!;
    return [...locals.values()].some(
      ({ occurrences }) =>
        occurrences.some(({ at }) => contains(call, at)) &&
        occurrences.some(({ at }) => at < call.start),
    );
  }
}

export function instanceFields(symbol: ClassSymbol): Member[] {
  const fields = symbol.members.filter((member) => member.kind === 'field' && !member.isStatic);
  return fields.sort((a, b) => a.start - b.start);
}

/** The code that runs when a class's part of an object is made. */
function initialisation(symbol: ClassSymbol): ast.Span[] {
  const spans = instanceFields(symbol).map((field) => field.initial);
  return [...spans, symbol.details.constructorNode].filter((span) => span !== undefined);
}

function hasConstructorAbove({ lineage }: ClassSymbol): boolean {
  return lineage.slice(1).some((ancestor) => {
    const statements = ancestor.details.constructorNode?.definition.body?.statements ?? [];
    return statements.some((statement) => !superCallOf(statement));
  });
}

function usesThis(symbol: ClassSymbol, span: ast.Span): boolean {
  return usesIn(symbol.unit!, span).some((use) => use.onThis);
}

function split(symbol: ClassSymbol): Pick<Construction, 'before' | 'superStatement' | 'after'> {
  const statements = symbol.details.constructorNode?.definition.body?.statements ?? [];
  const index = statements.findIndex(superCallOf);
  const before = statements.slice(0, Math.max(0, index));
  return { before, superStatement: statements[index], after: statements.slice(index + 1) };
}
