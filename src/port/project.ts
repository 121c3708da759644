import { analyseProgram } from './analyze/analysis.js';
import { classesOf } from './analyze/uses.js';
import { Binder } from './bind/binder.js';
import { Loader } from './bind/loader.js';
import { SemanticModel } from './bind/semantic-model.js';
import type { Unit } from './bind/symbols.js';
import { Lowering } from './lower/context.js';
import type { Imports, Linker } from './lower/imports.js';
import { basesOf, cycleModule, findCycles, importStatements } from './lower/linking.js';
import { lowerModule } from './lower/module.js';
import { folderOf, joinPath, relativePath, stemOf } from './paths.js';
import { printModule } from './print/printer.js';
import * as ts from './print/tree.js';
import type { Diagnostic, SourceHost } from './source.js';

/** How ActionScript is read, as the options of Adobe's compiler choose it. */
export interface LanguageOptions {
  /**
   * The constants of conditional compilation, as `{ 'CONFIG::debug': false }`. A string is an
   * ActionScript constant expression, so text needs quotes of its own.
   */
  define?: Readonly<Record<string, string | number | boolean>>;
  /**
   * With `false`, accepts what Adobe's compiler accepts with strict mode off: names and members that
   * it cannot find are looked up when the program runs.
   */
  strict?: boolean;
  /**
   * Keeps the checks and conversions of Flash's that are otherwise left out for speed: see
   * "Differences from Flash" in docs/porting.md.
   */
  exact?: boolean;
}

export interface PortOptions extends LanguageOptions {
  /** More folders in which packages are looked for, besides each file's own source root. */
  sourcePaths?: string[];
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

/** What a file needs and says about itself, for those who only look for programs. */
export interface Outline {
  /** The files that it includes, and those of the classes that it names. */
  uses: string[];
  /** The folder that its package starts from. */
  sourceRoot: string;
  hasSwfMetadata: boolean;
  /** Of a file that does not parse, whose uses are not known: the words in it. */
  words?: Set<string>;
}

/** What a bundler appends to a file's path to import its `cycle`. */
export const CYCLE_QUERY = '?cycle';

/**
 * Ports files together with all that they use. How one class is written can depend on others, so
 * give `add` every file that starts a program before asking for the first module.
 */
export class Project {
  readonly #loader: Loader;
  readonly #model = new SemanticModel();
  readonly #linker: Linker;
  readonly #options: PortOptions;
  readonly #bound = new Set<Unit>();
  readonly #imports = new Map<Unit, Imports>();
  readonly #modules = new Map<Unit, PortedModule>();

  constructor(host: SourceHost, options: PortOptions = {}) {
    const { sourcePaths = [], define, assetUrl } = options;
    this.#options = options;
    this.#loader = new Loader(host, { sourcePaths, defines: define });
    this.#linker = assetUrl ? bundleLinker(assetUrl) : FOLDER_LINKER;
  }

  /**
   * The files read so far, in groups that have nothing to do with each other. Porting each group in
   * a project of its own keeps one program's needs out of another's code.
   */
  get programs(): string[][] {
    const units = [...this.#loader.units.values()];
    const links = new Map(units.map((unit) => [unit, [...unit.dependencies]]));
    for (const unit of units) for (const other of unit.dependencies) links.get(other)!.push(unit);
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
    for (const path of paths) this.#loader.load(path);
    if (this.#bound.size === units.size) return;
    for (const unit of units.values()) this.#bind(unit);
  }

  outline(path: string): Outline {
    const unit = this.#loader.load(path);
    this.#bind(unit);
    for (const name of unit.file?.imports ?? [])
      if (!name.endsWith('*')) this.#loader.lookup(unit, name);
    const sources = [
      ...unit.source.files.slice(1),
      ...[...unit.dependencies].map((each) => each.source),
    ];
    return {
      uses: sources.map((each) => each.path),
      sourceRoot: this.#loader.rootsOf(unit)[0],
      hasSwfMetadata: unit.file?.metadata.some(({ name }) => name === 'SWF') ?? false,
      words: unit.file ? undefined : new Set(unit.source.text.match(/[\p{ID_Continue}$]+/gu)),
    };
  }

  port(path: string): PortedModule {
    this.add([path]);
    const unit = this.#loader.load(path);
    if (!this.#modules.has(unit)) this.#portAll();
    return this.#modules.get(unit)!;
  }

  #bind(unit: Unit): void {
    if (this.#bound.has(unit)) return;
    this.#bound.add(unit);
    new Binder(unit, this.#loader, this.#model, this.#options.strict ?? true).bind();
  }

  /** The imports of each file depend on those of the others, so they are printed last. */
  #portAll(): void {
    const units = [...this.#bound];
    const analysis = analyseProgram(this.#model, units, this.#options.exact ?? false);
    const fresh = units.filter((unit) => !this.#modules.has(unit));
    const lowered = fresh.flatMap((unit) => {
      this.#modules.set(unit, describe(unit));
      if (!unit.file) return [];
      const cx = new Lowering(unit, this.#loader, this.#model, analysis, this.#linker);
      this.#imports.set(unit, cx.imports);
      const { heading, statements } = lowerModule(cx);
      return [{ unit, assets: cx.assets, heading, body: printModule(statements, unit.source) }];
    });
    const cycles = findCycles(this.#imports);
    checkEntry(fresh[0], cycles);

    for (const { unit, assets, heading, body } of lowered) {
      const { source } = unit;
      const imports = importStatements(this.#imports.get(unit)!, cycles, this.#linker);
      const head = printModule([...heading, ...imports]);
      const ported = this.#modules.get(unit)!;
      ported.code = head.code + body.code;
      ported.map = {
        version: 3,
        sources: source.files.map((file) => file.path),
        sourcesContent: source.files.map((file) => file.text),
        names: [],
        mappings: head.mappings + body.mappings,
      };
      ported.assets = [...assets].map((path) => ({ path, outputPath: assetPath(unit, path) }));
      const cycle = cycles.get(unit);
      if (cycle?.[0] === unit) {
        const { code } = printModule(cycleModule(cycle, this.#imports, this.#linker));
        ported.cycle = { outputPath: `${outputStem(unit)}.cycle.ts`, code };
      }
      ported.diagnostics.sort((a, b) => a.line - b.line || a.column - b.column);
    }
  }
}

function describe(unit: Unit): PortedModule {
  const { path, diagnostics } = unit.source;
  const dependencies = [...unit.dependencies].map((other) => other.source.path);
  return { path, outputPath: `${outputStem(unit)}.ts`, diagnostics, dependencies, assets: [] };
}

/** The module that is imported first finishes last, so nothing that it needs can extend it. */
function checkEntry(entry: Unit, cycles: Map<Unit, Unit[]>): void {
  const isProgram = entry.file?.metadata.some(({ name }) => name === 'SWF');
  for (const unit of isProgram ? (cycles.get(entry) ?? []) : []) {
    const subclass =
      basesOf(unit).includes(entry) && classesOf(unit).find(({ base }) => base?.unit === entry);
    if (!subclass) continue;
    const message = `${subclass.name} extends the class that the program starts from and is used by it, which is not supported`;
    unit.source.error(subclass.node.start, message);
  }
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
  isForBundler: false,
  module: (from, to) => relativePath(outputStem(from), `${outputStem(to)}.js`),
  cycle: (from, first) => relativePath(outputStem(from), `${outputStem(first)}.cycle.js`),
  asset(from, path) {
    const url = relativePath(outputStem(from), assetPath(from, path)).replace(
      /[%#?]/g,
      encodeURIComponent,
    );
    return ts.construct(ts.atom('URL'), [ts.string(url), ts.atom('import.meta.url')]);
  },
};

function bundleLinker(assetUrl: (path: string) => string): Linker {
  const module: Linker['module'] = (from, to) => relativePath(from.source.path, to.source.path);
  return {
    isForBundler: true,
    module,
    cycle: (from, first) => module(from, first) + CYCLE_QUERY,
    asset: (_, path) => ts.string(assetUrl(path)),
  };
}
