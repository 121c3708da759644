import { isMember, type Member, type Named, type Unit, unitOf } from '../bind/symbols.js';
import { firstWhere } from '../source.js';
import type * as ast from '../syntax/ast.js';
import { contains } from '../syntax/ast.js';
import type { UntypedAccess } from './untyped.js';
import { classesOf, instanceInitialisation, usesIn } from './uses.js';

/**
 * The code whose errors the program may catch: the bodies of its `try` statements, and what the
 * call graph reaches from them. A call of a function value is taken to reach the functions of its
 * own file, and those that are passed straight to the function that makes it.
 *
 * A `try` that is out for the errors of Flash's checks is followed all the way. One that only guards
 * against any failure is followed within its file, or a single one in a library's loader would put
 * checks on every line of that library.
 */
export class GuardedCode {
  /** In order, and apart from each other. */
  readonly #spans = new Map<Unit, ast.Span[]>();

  constructor(units: Unit[], untyped: UntypedAccess) {
    const guarded = units.filter((unit) => unit.guardedBlocks.length > 0);
    const [far, near] = [true, false].map((is) =>
      guarded.filter((unit) => unit.expectsChecks === is),
    );
    const found = [
      ...reachedFrom(far, new Set(units), untyped),
      ...near.flatMap((unit) => [...reachedFrom([unit], new Set([unit]), untyped)]),
    ];
    for (const [span, unit] of found.sort(([a], [b]) => a.start - b.start || b.end - a.end)) {
      const spans = this.#spans.get(unit) ?? [];
      if (span.start >= (spans.at(-1)?.end ?? 0)) spans.push(span);
      this.#spans.set(unit, spans);
    }
  }

  has(unit: Unit, offset: number): boolean {
    const spans = this.#spans.get(unit);
    const span = spans?.[firstWhere(spans, (each) => each.end > offset)];
    return span !== undefined && contains(span, offset);
  }
}

/** The code in `within` that may run inside the `try` statements of `starts`. */
function reachedFrom(
  starts: Unit[],
  within: Set<Unit>,
  untyped: UntypedAccess,
): Map<ast.Span, Unit> {
  const found = new Map<ast.Span, Unit>();
  const add = (span: ast.Span, unit: Unit): unknown => within.has(unit) && found.set(span, unit);
  const addCode = (symbol: Named, from: Unit): void => {
    if (symbol.origin !== 'user') return;
    if (symbol.kind === 'class') {
      for (const each of symbol.lineage.filter(({ origin }) => origin === 'user')) {
        for (const span of instanceInitialisation(each)) add(span, each.unit!);
      }
    } else for (const each of symbol.declarations) add(each, unitOf(symbol) ?? from);
  };
  const followed = new Set<string | Member>();
  const addImplementations = (called: string | Member, from: Unit): void => {
    if (followed.has(called)) return;
    followed.add(called);
    const isByName = typeof called === 'string';
    for (const other of untyped.userMembers(isByName ? called : called.name)) {
      if (isByName || other.owner.supertypes.has(called.owner)) addCode(other, from);
    }
  };
  const passedTo = closuresByCallee(within);
  const callsValues = new Set<Unit>();
  const addValues = (unit: Unit): void => {
    if (callsValues.has(unit)) return;
    callsValues.add(unit);
    for (const [node, other] of passedTo.get(unit) ?? []) add(node, other);
    for (const { node } of unit.closures) add(node!, unit);
    for (const member of classesOf(unit).flatMap((symbol) => symbol.members)) {
      if (member.escapes) addCode(member, unit);
    }
  };

  for (const unit of starts) for (const block of unit.guardedBlocks) add(block, unit);
  for (const [span, unit] of found) {
    for (const { symbol, calls, name } of usesIn(unit, span)) {
      if (!calls) continue;
      if (symbol) addCode(symbol, unit);
      const virtual = isMember(symbol) && !symbol.isStatic ? symbol : undefined;
      if (name ?? virtual) addImplementations(name ?? virtual!, unit);
      if (symbol ? /^(?:call|apply)$/.test(symbol.name) : !name) addValues(unit);
    }
  }
  return found;
}

/** The function expressions that are arguments, by the file of the function that gets them. */
function closuresByCallee(units: Set<Unit>): Map<Unit, [ast.Span, Unit][]> {
  const found = new Map<Unit, [ast.Span, Unit][]>();
  for (const unit of units) {
    for (const { node, passedTo } of unit.closures) {
      const host = passedTo && unitOf(passedTo);
      if (host && !found.get(host)?.push([node!, unit])) found.set(host, [[node!, unit]]);
    }
  }
  return found;
}
