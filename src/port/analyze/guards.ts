import { type ClassSymbol, isMember, type Named, type Unit } from '../bind/symbols.js';
import { firstWhere } from '../source.js';
import type * as ast from '../syntax/ast.js';
import { contains } from '../syntax/ast.js';
import type { UntypedAccess } from './untyped.js';
import { classesOf, instanceInitialisation, usesIn } from './uses.js';

/**
 * The code whose errors the program may catch: the bodies of its `try` statements, and all that the
 * call graph reaches from them. A call of a function value is taken to reach the functions of its
 * own file, and those that are passed straight to the function that makes it.
 */
export class GuardedCode {
  /** In order, and apart from each other. */
  readonly #spans = new Map<Unit, ast.Span[]>();

  constructor(units: Unit[], untyped: UntypedAccess) {
    const found = new Map<ast.Span, Unit>();
    const callsValues = new Set<Unit>();
    const addCode = (symbol: Named, from: Unit): void => {
      if (symbol.origin !== 'user') return;
      if (symbol.kind === 'class') return symbol.lineage.forEach(addConstructor);
      const unit = (isMember(symbol) ? symbol.owner.unit : symbol.unit) ?? from;
      for (const each of symbol.declarations) found.set(each, unit);
    };
    const addConstructor = (symbol: ClassSymbol): void => {
      if (symbol.origin !== 'user') return;
      for (const span of instanceInitialisation(symbol)) found.set(span, symbol.unit!);
    };
    const addValues = (unit: Unit, at: number): void => {
      for (const other of units) {
        for (const { node, passedTo } of other.closures) {
          const host = passedTo?.kind === 'class' ? undefined : passedTo;
          const isHere = host && (isMember(host) ? host.owner.unit : host.unit) === unit;
          if (isHere && host.declarations.some((each) => contains(each, at)))
            found.set(node!, other);
        }
      }
      if (callsValues.has(unit)) return;
      callsValues.add(unit);
      for (const { node } of unit.closures) found.set(node!, unit);
      for (const member of classesOf(unit).flatMap((symbol) => symbol.members)) {
        if (member.escapes) addCode(member, unit);
      }
    };

    for (const unit of units) for (const block of unit.guardedBlocks) found.set(block, unit);
    for (const [span, unit] of found) {
      let callsValue = false;
      for (const { symbol, calls, name } of usesIn(unit, span)) {
        if (!calls) continue;
        if (symbol) addCode(symbol, unit);
        const virtual = isMember(symbol) && !symbol.isStatic ? symbol : undefined;
        for (const other of untyped.userMembers(name ?? virtual?.name ?? '')) {
          if (!virtual || other.owner.supertypes.has(virtual.owner)) addCode(other, unit);
        }
        callsValue ||= symbol ? /^(?:call|apply)$/.test(symbol.name) : !name;
      }
      if (callsValue && (!callsValues.has(unit) || unit.guardedBlocks.length < 20))
        addValues(unit, span.start);
    }
    for (const [span, unit] of [...found].sort(([a], [b]) => a.start - b.start || b.end - a.end)) {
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
