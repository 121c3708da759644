import { extractMappings, quote } from './emit/code.js';
import type { Linker } from './emit/imports.js';
import { cycleText, moduleText } from './emit/module.js';
import { Writer } from './emit/writer.js';
import { folderOf, joinPath, relativePath, stemOf } from './paths.js';
import { type Plan, planProgram } from './plan/plan.js';
import { classesOf } from './plan/uses.js';
import { Facts } from './resolve/facts.js';
import { Loader } from './resolve/loader.js';
import { Resolver } from './resolve/resolver.js';
import type { Unit } from './resolve/symbols.js';
import { isA } from './resolve/types.js';
import type { Diagnostic, SourceHost } from './source.js';

export interface PortOptions {
  /** More folders in which packages are looked for, besides each file's own source root. */
  sourcePaths?: string[];
  /**
   * The constants of conditional compilation, as `{ 'CONFIG::debug': false }`. A string is an
   * ActionScript constant expression, so text needs quotes of its own.
   */
  defines?: Readonly<Record<string, string | number | boolean>>;
  /**
   * For bundlers. Modules then import each other's `.as` files, and refer to an embedded file by
   * the URL that this function gives. Without it they suit a folder of ported files.
   */
  assetUrl?: (path: string) => string;
}

/** A source map, version 3. */
export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/** One ActionScript file as TypeScript. */
export interface PortedModule {
  path: string;
  /** Where it belongs in a folder of ported files, by its package. */
  outputPath: string;
  /**
   * Not yet formatted, and missing after a syntax error. Where there are other errors, it throws
   * at the places that could not be ported.
   */
  code?: string;
  map?: SourceMap;
  diagnostics: Diagnostic[];
  /** The ActionScript files that it names. */
  dependencies: string[];
  /** The files that it embeds, and where they belong in a folder of ported files. */
  assets: { path: string; outputPath: string }[];
  /** A further module, on the first of some files that import each other while one extends another. */
  cycle?: { outputPath: string; code: string };
}

/** What a bundler appends to a file's path to import its `cycle`. */
export const CYCLE_QUERY = '?cycle';

/**
 * Ports files together with all that they use. How one class is written can depend on others, so
 * give `add` every file that starts a program before asking for the first module.
 */
export class Project {
  readonly #loader: Loader;
  readonly #facts = new Facts();
  readonly #linker: Linker;
  readonly #resolved = new Set<Unit>();
  readonly #entries = new Set<Unit>();
  readonly #modules = new Map<string, PortedModule>();
  #plan?: Plan;

  constructor(host: SourceHost, { sourcePaths = [], defines, assetUrl }: PortOptions = {}) {
    this.#loader = new Loader(host, sourcePaths, defines);
    this.#linker = assetUrl ? bundleLinker(assetUrl) : FOLDER_LINKER;
  }

  /**
   * The files read so far, in groups that have nothing to do with each other. Porting each group in
   * a project of its own keeps one program's needs out of another's code.
   */
  get programs(): string[][] {
    const units = [...this.#loader.units.values()];
    const links = new Map(units.map((unit) => [unit, [...unit.dependencies.keys()]]));
    for (const unit of units)
      for (const other of unit.dependencies.keys()) links.get(other)!.push(unit);
    const groups = new Map<Unit, string[]>();
    for (const first of units) {
      if (groups.has(first)) continue;
      const paths: string[] = [];
      const found = new Set([first]);
      for (const unit of found) {
        groups.set(unit, paths);
        paths.push(unit.source.path);
        for (const other of links.get(unit)!) found.add(other);
      }
    }
    return [...new Set(groups.values())];
  }

  /** Reads files, and whatever they name. */
  add(paths: string[]): void {
    const { units } = this.#loader;
    const added = paths.filter((path) => !units.has(path)).map((path) => this.#loader.load(path));
    if (added.length === 0) return;
    for (const unit of units.values()) {
      if (this.#resolved.has(unit)) continue;
      this.#resolved.add(unit);
      new Resolver(unit, this.#loader, this.#facts).resolve();
    }
    for (const unit of likelyEntries(added)) this.#entries.add(unit);
    this.#plan = undefined;
  }

  port(path: string): PortedModule {
    this.add([path]);
    let ported = this.#modules.get(path);
    if (!ported) this.#modules.set(path, (ported = this.#write(this.#loader.load(path))));
    return ported;
  }

  #write(unit: Unit): PortedModule {
    const { source } = unit;
    const { path, diagnostics } = source;
    const dependencies = [...unit.dependencies.keys()].map((other) => other.source.path);
    const ported: PortedModule = {
      path,
      outputPath: `${outputStem(unit)}.ts`,
      diagnostics,
      dependencies,
      assets: [],
    };
    if (!unit.file) return ported;

    this.#plan ??= planProgram(this.#facts, [...this.#resolved], this.#entries);
    const out = new Writer(unit, this.#loader, this.#facts, this.#plan, this.#linker);
    const { code, mappings } = extractMappings(moduleText(out), source);
    ported.code = code;
    ported.map = {
      version: 3,
      sources: source.files.map((file) => file.path),
      sourcesContent: source.files.map((file) => file.text),
      names: [],
      mappings,
    };
    ported.assets = [...out.assets].map((asset) => ({
      path: asset,
      outputPath: assetPath(unit, asset),
    }));
    const cycle = this.#plan.modules.cycles.get(unit);
    if (cycle?.[0] === unit) {
      ported.cycle = {
        outputPath: `${outputStem(unit)}.cycle.ts`,
        code: cycleText(cycle, this.#linker),
      };
    }
    diagnostics.sort((a, b) => a.line - b.line || a.column - b.column);
    return ported;
  }
}

/** Of files given together, those that a program would start from. */
function likelyEntries(units: Unit[]): Unit[] {
  const used = new Set(units.flatMap((unit) => [...unit.dependencies.keys()]));
  const entries = units.filter(
    (unit) => !used.has(unit) || unit.file?.metadata.some(({ name }) => name === 'SWF'),
  );
  const reached = new Set(entries);
  for (const unit of reached) for (const other of unit.dependencies.keys()) reached.add(other);
  // Where the document class is used by others too, it may be any display object that is no base.
  const rest = units.filter((unit) => !reached.has(unit));
  const bases = new Set(units.flatMap(classesOf).map((symbol) => symbol.base?.unit));
  const leaves = rest.filter((unit) => !bases.has(unit));
  const documents = leaves.filter((unit) =>
    classesOf(unit).some((symbol) => isA(symbol, 'Sprite')),
  );
  return [...entries, ...(documents.length > 0 ? documents : rest.slice(0, 1))];
}

function outputStem({ packageName, source }: Unit): string {
  return joinPath(packageName.replaceAll('.', '/'), stemOf(source.path));
}

/** An embedded file keeps its place beside the module, but never leaves the output folder. */
function assetPath(unit: Unit, path: string): string {
  const place = joinPath(folderOf(outputStem(unit)), relativePath(unit.source.path, path));
  return place.replace(/^(?:\.\.\/)+/, '');
}

const FOLDER_LINKER: Linker = {
  module: (from, to) => relativePath(outputStem(from), `${outputStem(to)}.js`),
  cycle: (from, first) => relativePath(outputStem(from), `${outputStem(first)}.cycle.js`),
  asset(from, path) {
    const url = relativePath(outputStem(from), assetPath(from, path)).replace(
      /[%#?]/g,
      encodeURIComponent,
    );
    return `new URL(${quote(url)}, import.meta.url)`;
  },
};

function bundleLinker(assetUrl: (path: string) => string): Linker {
  const module: Linker['module'] = (from, to) => relativePath(from.source.path, to.source.path);
  return {
    module,
    cycle: (from, first) => module(from, first) + CYCLE_QUERY,
    asset: (_, path) => quote(assetUrl(path)),
  };
}
