/**
 * Flash runs the code of a file when one of its definitions is first used, and an ES module runs
 * when it is loaded. This works out where that difference could show.
 */

import { type ClassSymbol, isMember, type Unit } from '../bind/symbols.js';
import type * as ast from '../syntax/ast.js';
import { stronglyConnected } from './components.js';
import type { Effects } from './effects.js';
import { classesOf, isCode, staticInitialisation, usesIn } from './uses.js';

/** Past this many mentions, statics are made lazy rather than followed any further. */
const MAX_USES_FOLLOWED = 500;

/** When the static initialisers of a class run. */
export type StaticTiming =
  /** Where they stand: they are pure, or their file starts the program. */
  | 'atOnce'
  /** At the first use of a static field: they are pure, but need a class that may load later. */
  | 'onRead'
  /** At the end of the file that starts the program, since they need what comes after them. */
  | 'atEnd'
  /** At the first use of the class, as in Flash. */
  | 'onUse';

export class StaticOrder {
  readonly #components: Map<Unit, Unit[]>;
  readonly #imported = new Set<Unit>();
  readonly #timings = new Map<ClassSymbol, StaticTiming>();
  readonly #postponedFrom = new Map<Unit, number>();
  readonly #starters = new Map<Unit, ClassSymbol | undefined>();

  constructor(
    units: Unit[],
    readonly effects: Effects,
  ) {
    this.#components = stronglyConnected(units, (unit) => unit.dependencies);
    for (const unit of units) for (const other of unit.dependencies) this.#imported.add(other);
  }

  /** Whether another file names it. One that none does starts a program. */
  isImported(unit: Unit): boolean {
    return this.#imported.has(unit);
  }

  timingOf(symbol: ClassSymbol): StaticTiming {
    if (symbol.origin !== 'user' || symbol.isInterface) return 'atOnce';
    let timing = this.#timings.get(symbol);
    if (!timing) this.#timings.set(symbol, (timing = this.#chooseTiming(symbol)));
    return timing;
  }

  /** The class whose first use also runs the rest of its file, where that must wait. */
  starterOf(unit: Unit): ClassSymbol | undefined {
    if (this.#starters.has(unit)) return this.#starters.get(unit);
    const classes = classesOf(unit);
    const main = classes.find((each) => each.packageName !== undefined && !each.isInterface);
    const mustWait = (code: ast.Statement): boolean =>
      usesIn(unit, code).some(
        ({ calls, symbol }) => calls || (symbol && symbol.kind !== 'variable'),
      );
    const waits =
      this.#imported.has(unit) &&
      (unit.activation.body.statements.filter(isCode).some(mustWait) ||
        classes.some((each) => each !== main && this.#hasEffects(each)));
    this.#starters.set(unit, waits ? main : undefined);
    return this.#starters.get(unit);
  }

  /** A file's statements, with each class after its base, and the code that must follow them all. */
  statementsOf(unit: Unit): { ordered: ast.Statement[]; postponed: ast.Statement[] } {
    const ordered = new Set<ast.Statement>();
    const postponed: ast.Statement[] = [];
    for (const statement of unit.activation.body.statements) {
      const symbol = statement.kind === 'class' ? unit.definitions.get(statement.name) : undefined;
      if (symbol?.kind === 'class') {
        for (const each of symbol.lineage.toReversed())
          if (each.unit === unit) ordered.add(each.node);
      } else if (isCode(statement) && statement.start >= this.#firstPostponed(unit))
        postponed.push(statement);
      else ordered.add(statement);
    }
    return { ordered: [...ordered], postponed };
  }

  #hasEffects(symbol: ClassSymbol): boolean {
    return !staticInitialisation(symbol).every((span) =>
      this.effects.isPure(symbol.unit!, span, symbol),
    );
  }

  #chooseTiming(symbol: ClassSymbol): StaticTiming {
    const unit = symbol.unit!;
    const hasEffects = this.#hasEffects(symbol);
    if (this.#imported.has(unit) && (hasEffects || this.starterOf(unit) === symbol)) return 'onUse';
    if (!this.#needsWhatComesLater(symbol)) return 'atOnce';
    return hasEffects ? 'atEnd' : 'onRead';
  }

  #needsWhatComesLater(symbol: ClassSymbol): boolean {
    const unit = symbol.unit!;
    const roots = staticInitialisation(symbol);
    let budget = MAX_USES_FOLLOWED + roots.length * 10;
    return roots.some((root) => {
      const spans = new Set<ast.Span>([root]);
      for (const span of spans) {
        for (const { symbol: used, onThis } of usesIn(unit, span)) {
          if (budget-- < 0) return true;
          if (onThis || !used || used.origin !== 'user') continue;
          const definition = isMember(used) ? used.owner : used;
          if (!definition.unit) continue;
          if (definition.unit !== unit) {
            if (this.#components.get(definition.unit) === this.#components.get(unit)) return true;
          } else if (definition.kind === 'variable') {
            if (definition.role !== 'variable' || definition.start > root.start) return true;
            if (definition.start >= this.#firstPostponed(unit)) return true;
          } else if (definition.node.start > symbol.node.start) return true;
          else if (!isMember(used)) spans.add(definition.node);
          else if (used.kind !== 'field') for (const each of used.declarations) spans.add(each);
          else if (definition === symbol && (used.start > root.start || used.initial === root))
            return true;
        }
      }
      // Code may check a value against a class that it names only as a type.
      return spans.size > 1 && this.#components.get(unit)!.length > 1;
    });
  }

  /** The place from which a file's own code must wait until after its last class. */
  #firstPostponed(unit: Unit): number {
    let start = this.#postponedFrom.get(unit);
    if (start !== undefined) return start;
    const needsCode = (statement: ast.Statement): boolean =>
      usesIn(unit, statement).some(
        ({ symbol, calls }) => calls || (symbol && symbol.kind !== 'variable'),
      );
    const first = unit.activation.body.statements.find((each) => isCode(each) && needsCode(each));
    start = this.starterOf(unit) ? 0 : (first?.start ?? Infinity);
    this.#postponedFrom.set(unit, start);
    return start;
  }
}
