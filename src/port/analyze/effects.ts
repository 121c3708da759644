import {
  type ClassSymbol,
  isMember,
  type Member,
  type Named,
  overridden,
  type Unit,
  unitOf,
  type Use,
} from '../bind/symbols.js';
import { CLASS, FUNCTION, isPrimitive } from '../bind/types.js';
import type * as ast from '../syntax/ast.js';
import { instanceInitialisation, staticInitialisation, usesIn } from './uses.js';

/** Code that is reached only through more calls than this is taken to have effects. */
const MAX_DEPTH = 40;

/** Methods of the library after which an object acts by itself. */
const STARTS_SOMETHING = /^(?:addEventListener|connect|load\w*|play|start)$/;

/**
 * Effect analysis. Code is pure here if it changes and reads nothing but what it makes or is given,
 * so that the moment at which it runs cannot matter.
 */
export class Effects {
  readonly #overridden = new Set<Member | undefined>();
  readonly #code = new Map<Named, boolean>();
  readonly #statics = new Map<ClassSymbol, boolean>();
  #depth = 0;

  constructor(classes: ClassSymbol[]) {
    for (const symbol of classes) {
      for (const member of symbol.members) this.#overridden.add(overridden(member));
    }
  }

  /** The static fields of `own` count as made by the code. */
  isPure(unit: Unit, span: ast.Span, own?: ClassSymbol): boolean {
    if (this.#depth >= MAX_DEPTH) return false;
    this.#depth++;
    const isPure = usesIn(unit, span).every((use) => this.#isPureUse(use, own));
    this.#depth--;
    return isPure;
  }

  /** Whether all that runs when a class is first used is pure. */
  hasPureStatics(symbol: ClassSymbol): boolean {
    const { unit, base } = symbol;
    if (symbol.origin !== 'user') return true;
    return this.#remembered(
      this.#statics,
      symbol,
      () =>
        staticInitialisation(symbol).every((span) => this.isPure(unit!, span, symbol)) &&
        (!base || this.hasPureStatics(base)),
    );
  }

  #isPureUse({ symbol, calls }: Use, own: ClassSymbol | undefined): boolean {
    if (!symbol) return !calls;
    if (symbol.origin !== 'user') return !calls || isPureInLibrary(symbol);
    if (symbol.kind === 'class')
      return this.hasPureStatics(symbol) && (!calls || this.#runs(symbol));
    const isStatic = isMember(symbol) ? symbol.isStatic : symbol.unit !== undefined;
    if (isMember(symbol) && isStatic && !this.hasPureStatics(symbol.owner)) return false;
    if (symbol.declarations.length > 0) return !calls || this.#runs(symbol);
    if (!isStatic || (isMember(symbol) && symbol.owner === own)) return true;
    // The object in a constant can still be changed.
    return (
      symbol.isConst &&
      (isPrimitive(symbol.type) || symbol.type === CLASS || symbol.type === FUNCTION)
    );
  }

  /** Whether calling or constructing something is pure. */
  #runs(symbol: Named): boolean {
    return this.#remembered(this.#code, symbol, () => {
      if (symbol.kind === 'class') {
        return symbol.lineage.every(
          (each) =>
            each.origin !== 'user' ||
            instanceInitialisation(each).every((span) => this.isPure(each.unit!, span)),
        );
      }
      const unit = unitOf(symbol);
      // An inner function lies within the code that calls it.
      if (!unit) return true;
      if (isMember(symbol) && (this.#overridden.has(symbol) || symbol.owner.isInterface))
        return false;
      return symbol.declarations.every((each) => this.isPure(unit, each));
    });
  }

  /** Recursion adds no effect of its own, so an answer that is still being sought counts as yes. */
  #remembered<Key>(answers: Map<Key, boolean>, key: Key, find: () => boolean): boolean {
    if (!answers.has(key)) answers.set(key, true).set(key, find());
    return answers.get(key)!;
  }
}

function isPureInLibrary(symbol: Named): boolean {
  if (symbol.origin === 'builtin') return symbol.name !== 'random' && symbol.name !== 'Date';
  return (
    symbol.kind === 'class' ||
    (isMember(symbol) && !symbol.isStatic && !STARTS_SOMETHING.test(symbol.name))
  );
}
