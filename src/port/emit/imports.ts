import { importsOf, type ModuleOrder } from '../plan/modules.js';
import type { Definition, Unit, Variable } from '../resolve/symbols.js';
import { quote } from './code.js';

/** Says how a module refers to other files, which differs between a bundler and a ported folder. */
export interface Linker {
  module(from: Unit, to: Unit): string;
  /** The module that loads a cycle of files, which is named after the first of them. */
  cycle(from: Unit, first: Unit): string;
  /** An expression for the URL of an embedded file. */
  asset(from: Unit, path: string): string;
}

const RESERVED = new Set(
  `arguments await debugger enum eval export let static yield undefined NaN Infinity any boolean
  never number object string symbol unknown bigint`.split(/\s+/),
);
const RESERVED_FOR_TYPES = /^(?:any|boolean|never|number|object|string|symbol|unknown|bigint)$/;

interface Import {
  local: string;
  isValue: boolean;
}

/** The names at the top level of one module, and the imports that provide them. */
export class Imports {
  readonly #taken: Set<string>;
  readonly #packages = { twips: new Map<string, Import>(), runtime: new Map<string, Import>() };
  readonly #definitions = new Map<Definition, Import>();
  readonly #counts = new Map<string, number>();

  constructor(
    readonly unit: Unit,
    readonly order: ModuleOrder,
    readonly linker: Linker,
  ) {
    this.#taken = new Set([...unit.variableNames, ...unit.definitions.keys()]);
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
    return this.#use(this.#packages.runtime, name, name, isValue);
  }

  /** The name by which this module knows a class, a function or a variable. */
  nameOf(symbol: Definition, isValue = true): string {
    const { origin, name } = symbol;
    if (origin === 'builtin') return name === 'int' || name === 'uint' ? this.helper(name) : name;
    if (origin === 'twips' || origin === 'runtime') {
      return this.#use(this.#packages[origin], name, name, isValue);
    }
    if (symbol.unit && symbol.unit !== this.unit)
      return this.#use(this.#definitions, symbol, name, isValue);
    return symbol.kind === 'class' ? declaredName(symbol) : this.#variableName(symbol);
  }

  /** The import statements. Users' files come in the order that `ModuleOrder` assumed. */
  toString(): string {
    const { twips, runtime } = this.#packages;
    let text = namedImport([...twips], 'twips') + namedImport([...runtime], 'twips/runtime');
    const byUnit = new Map(
      importsOf(this.unit).map((unit) => [unit, [] as [Definition, Import][]]),
    );
    for (const entry of this.#definitions) {
      byUnit.set(entry[0].unit!, [...(byUnit.get(entry[0].unit!) ?? []), entry]);
    }
    const throughCycles = new Map<Unit, [string, Import][]>();
    for (const [unit, entries] of byUnit) {
      const first = this.order.cycles.get(unit)?.[0];
      const specifier = this.linker.module(this.unit, unit);
      // An import that the code turns out not to need still decides the order of loading.
      if (
        !first &&
        this.unit.dependencies.get(unit) &&
        !entries.some(([, entry]) => entry.isValue) &&
        this.order.reaches(unit, this.unit)
      ) {
        text += `import ${quote(specifier)};\n`;
      }
      for (const [symbol, entry] of entries) {
        const named: [string, Import] = [declaredName(symbol), entry];
        if (first && entry.isValue)
          throughCycles.set(first, [...(throughCycles.get(first) ?? []), named]);
        else if (!isDefaultExport(symbol)) text += namedImport([named], specifier);
        else
          text += `import ${entry.isValue ? '' : 'type '}${entry.local} from ${quote(specifier)};\n`;
      }
    }
    for (const [first, names] of throughCycles)
      text += namedImport(names, this.linker.cycle(this.unit, first));
    return text;
  }

  #variableName(variable: Variable): string {
    // Static members are written with their class's name, which a local must not hide.
    const hidesClass = !variable.unit && this.unit.definitions.get(variable.name)?.kind === 'class';
    return hidesClass ? `${variable.name}_` : declaredName(variable);
  }

  #use<Key>(imports: Map<Key, Import>, key: Key, name: string, isValue: boolean): string {
    let entry = imports.get(key);
    if (!entry) imports.set(key, (entry = { local: this.fresh(name), isValue }));
    entry.isValue ||= isValue;
    return entry.local;
  }
}

export function declaredName({ name, kind }: Definition): string {
  return RESERVED.has(name) && (kind === 'class' || !RESERVED_FOR_TYPES.test(name))
    ? `${name}_`
    : name;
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

function namedImport(entries: [string, Import][], specifier: string): string {
  if (entries.length === 0) return '';
  const onlyTypes = entries.every(([, entry]) => !entry.isValue);
  const names = entries
    .sort(([a], [b]) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1))
    .map(([name, { local, isValue }]) => {
      return `${isValue || onlyTypes ? '' : 'type '}${name}${local === name ? '' : ` as ${local}`}`;
    });
  return `import ${onlyTypes ? 'type ' : ''}{ ${names.join(', ')} } from ${quote(specifier)};\n`;
}
