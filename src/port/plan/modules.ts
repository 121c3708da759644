/**
 * Flash loads a class when it is first used, and ES modules run at once, in the order of their
 * imports. This works out where that difference would show.
 */

import { type ClassSymbol, isMember, type Unit } from '../resolve/symbols.js';
import type * as ast from '../syntax/ast.js';
import { classesOf, isLiteral, usesIn } from './uses.js';

/** Past this many mentions, statics are made lazy rather than followed any further. */
const MAX_USES_FOLLOWED = 500;

export class ModuleOrder {
  /**
   * Files that import each other while one extends another. They are all imported through one
   * more module, which loads them bases first.
   */
  readonly cycles = new Map<Unit, Unit[]>();
  readonly #reachable = new Map<Unit, Set<Unit>>();
  readonly #postponedFrom = new Map<Unit, number>();

  constructor(entries: Iterable<Unit>) {
    for (const entry of entries) this.#simulateLoading(entry);
  }

  /** A file's statements, with each class after its base and code after the classes that it uses. */
  statementsOf(unit: Unit): ast.Statement[] {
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
    return [...ordered, ...postponed];
  }

  /** Whether a class's static initialisers may need something that is not there yet. */
  hasLazyStatics(symbol: ClassSymbol): boolean {
    const unit = symbol.unit!;
    const fields = symbol.members.filter((member) => member.isStatic && !isLiteral(member.initial));
    const code = symbol.node.body.statements.filter(
      (each) => isCode(each) && each.kind !== 'variables',
    );
    const roots = [...fields.map((field) => field.initial!), ...code];
    let budget = MAX_USES_FOLLOWED + roots.length * 10;
    return roots.some((root) => {
      const spans = new Set<ast.Span>([root]);
      for (const span of spans) {
        for (const { symbol: used, onThis } of usesIn(unit, span)) {
          if (budget-- < 0) return true;
          if (onThis || !used || used.origin !== 'user') continue;
          const definition = isMember(used) ? used.owner : used;
          if (definition.unit !== unit) {
            if (this.reaches(definition.unit!, unit)) return true;
          } else if (definition.kind === 'variable') {
            if (definition.role === 'function' || definition.start > root.start) return true;
            if (definition.start >= this.#firstPostponed(unit)) return true;
          } else if (definition.node.start > symbol.node.start) return true;
          else if (!isMember(used)) spans.add(definition.node);
          else if (used.kind !== 'field') for (const each of used.declarations) spans.add(each);
          else if (definition === symbol && used.start > root.start) return true;
        }
      }
      return false;
    });
  }

  /** Whether loading one file loads another. */
  reaches(from: Unit, to: Unit): boolean {
    return this.#reach(from).has(to);
  }

  /** The place from which a file's own code must wait until after its last class. */
  #firstPostponed(unit: Unit): number {
    let start = this.#postponedFrom.get(unit);
    if (start !== undefined) return start;
    const lastClass = classesOf(unit).at(-1)?.node.start ?? 0;
    const needsCode = (statement: ast.Statement): boolean =>
      usesIn(unit, statement).some(
        ({ symbol }) => symbol?.kind !== 'variable' || symbol.role === 'function',
      );
    const first = unit.activation.body.statements.find(
      (statement) => isCode(statement) && statement.start < lastClass && needsCode(statement),
    );
    this.#postponedFrom.set(unit, (start = first?.start ?? Infinity));
    return start;
  }

  #reach(from: Unit): Set<Unit> {
    let found = this.#reachable.get(from);
    if (found) return found;
    this.#reachable.set(from, (found = new Set(importsOf(from))));
    for (const unit of found) for (const next of importsOf(unit)) found.add(next);
    return found;
  }

  #simulateLoading(entry: Unit): void {
    const started = new Set([entry]);
    const finished = new Set<Unit>();
    const stack = [{ unit: entry, imports: importsOf(entry).reverse() }];
    for (let top; (top = stack.at(-1));) {
      const next = top.imports.pop();
      if (!next) {
        const { unit } = stack.pop()!;
        finished.add(unit);
        if (basesOf(unit).some((base) => !finished.has(base))) this.#addCycle(unit, entry);
      } else if (!started.has(next)) {
        started.add(next);
        stack.push({ unit: next, imports: importsOf(next).reverse() });
      }
    }
  }

  #addCycle(unit: Unit, entry: Unit): void {
    if (this.cycles.has(unit)) return;
    const members = [...this.#reach(unit)].filter((other) => this.reaches(other, unit));
    const depth = (each: Unit): number =>
      Math.max(0, ...classesOf(each).map((symbol) => symbol.lineage.filter((c) => c.unit).length));
    members.sort((a, b) => depth(a) - depth(b) || (a.source.path < b.source.path ? -1 : 1));
    for (const member of members) {
      this.cycles.set(member, members);
      const heir = classesOf(member).find(({ base }) => member !== entry && base?.unit === entry);
      const message = `${heir?.name} extends the class that the program starts from and is used by it, which is not supported`;
      if (heir) member.source.error(heir.node.start, message);
    }
  }
}

/** The files that a file imports at run time, in the order of its imports. */
export function importsOf(unit: Unit): Unit[] {
  return [...unit.dependencies].filter(([, isNeeded]) => isNeeded).map(([other]) => other);
}

function basesOf(unit: Unit): Unit[] {
  return classesOf(unit).flatMap(({ base }) =>
    base?.unit && base.unit !== unit ? [base.unit] : [],
  );
}

function isCode({ kind }: ast.Statement): boolean {
  return (
    kind !== 'class' && kind !== 'functionDeclaration' && kind !== 'empty' && kind !== 'namespace'
  );
}
