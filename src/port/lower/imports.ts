import type { Definition, Unit, Variable } from '../bind/symbols.js';
import type * as ts from '../print/tree.js';

/** Says how a module refers to other files, which differs between a bundler and a ported folder. */
export interface Linker {
  isForBundler: boolean;
  module(from: Unit, to: Unit): string;
  /** The module that loads a cycle of files, which is named after the first of them. */
  cycle(from: Unit, first: Unit): string;
  /** An expression for the URL of an embedded file. */
  asset(from: Unit, path: string): ts.Expression;
}

const RESERVED = new Set(
  `arguments await debugger enum eval export let static yield undefined NaN Infinity any boolean
  never number object string symbol unknown bigint`.split(/\s+/),
);
const RESERVED_FOR_TYPES = /^(?:any|boolean|never|number|object|string|symbol|unknown|bigint)$/;

export interface Import {
  /** The name under which it is exported. */
  name: string;
  local: string;
  isValue: boolean;
  isDefault: boolean;
}

/** The names at the top level of one module, and the imports that provide them. */
export class Imports {
  /** By the package or the file that they come from, and then by name. */
  readonly all = new Map<string | Unit, Map<string, Import>>();
  readonly #taken: Set<string>;
  readonly #counts = new Map<string, number>();

  constructor(readonly unit: Unit) {
    // As a type, `RegExp` is JavaScript's, which the literals have.
    this.#taken = new Set([
      ...unit.variableNames,
      ...unit.definitions.keys(),
      'settings',
      'RegExp',
    ]);
  }

  /** A name that nothing else in the module has. */
  fresh(wanted: string): string {
    let name = wanted;
    let count = this.#counts.get(wanted) ?? 1;
    while (this.#taken.has(name) || RESERVED.has(name)) name = `${wanted}${++count}`;
    this.#counts.set(wanted, count);
    this.#taken.add(name);
    return name;
  }

  /** Gives back a name from `fresh` whose scope has ended. */
  release(name: string): void {
    this.#taken.delete(name);
    this.#counts.delete(name.replace(/\d+$/, ''));
  }

  /** An export of `twips/runtime`. */
  helper(name: string, isValue = true): string {
    return this.#use('twips/runtime', name, isValue);
  }

  /** A function of `twips` that ActionScript has no name for. */
  twips(name: string): string {
    return this.#use('twips', name, true);
  }

  /** The name by which this module knows a class, a function or a variable. */
  nameOf(symbol: Definition, isValue = true): string {
    const { origin, name, unit } = symbol;
    if (origin === 'builtin') return name === 'Date' ? this.helper(name, isValue) : name;
    if (origin === 'twips') return this.#use('twips', name, isValue);
    if (origin === 'runtime') return this.helper(name, isValue);
    if (unit && unit !== this.unit) {
      return this.#use(unit, declaredName(symbol), isValue, isDefaultExport(symbol));
    }
    return symbol.kind === 'class' ? declaredName(symbol) : this.#variableName(symbol);
  }

  /** The function that reads or assigns a variable outside any class. */
  accessorOf(variable: Variable, half: 'get' | 'set'): string {
    const { unit } = variable;
    const name = accessorName(variable, half);
    return unit && unit !== this.unit ? this.#use(unit, name, true) : name;
  }

  #variableName(variable: Variable): string {
    // Static members are written with their class's name, which a local must not hide.
    const hidesClass = !variable.unit && this.unit.definitions.get(variable.name)?.kind === 'class';
    return hidesClass ? `${variable.name}_` : declaredName(variable);
  }

  #use(from: string | Unit, name: string, isValue: boolean, isDefault = false): string {
    let imports = this.all.get(from);
    if (!imports) this.all.set(from, (imports = new Map()));
    let entry = imports.get(name);
    if (!entry) imports.set(name, (entry = { name, local: this.fresh(name), isValue, isDefault }));
    entry.isValue ||= isValue;
    return entry.local;
  }
}

export function declaredName(symbol: Definition): string {
  const { name, kind, unit } = symbol;
  const isReserved = RESERVED.has(name) && (kind === 'class' || !RESERVED_FOR_TYPES.test(name));
  return isReserved || (name === 'settings' && unit) ? `${name}_` : name;
}

export function accessorName({ name }: Variable, half: 'get' | 'set'): string {
  return `${half}$${name}`;
}

export function safeLabel(name: string): string {
  return RESERVED.has(name) ? `${name}_` : name;
}

/** A file's first public class or function is its default export. */
export function isDefaultExport(symbol: Definition): boolean {
  if (symbol.packageName === undefined) return false;
  for (const each of symbol.unit!.definitions.values()) {
    if (each.packageName !== undefined && (each.kind === 'class' || each.role === 'function')) {
      return each === symbol;
    }
  }
  return false;
}
