import { ADOBE_PACKAGES, FLASH_DEFINITIONS } from '../api/absent.js';
import { folderOf, joinPath, stemOf } from '../paths.js';
import { MAX_DIAGNOSTICS, type SourceHost } from '../source.js';
import type * as ast from '../syntax/ast.js';
import { forEachStatement } from '../syntax/ast.js';
import type { Defines } from '../syntax/configuration.js';
import { isFrameScript, wrapFrameScript } from '../syntax/frame-script.js';
import { readSource } from '../syntax/read.js';
import { describeClass, newVariable, signatureOf } from './declare.js';
import { BUILTIN_NAMESPACES, library, libraryClass } from './library.js';
import { suggestion } from './spelling.js';
import {
  ClassSymbol,
  type Definition,
  type NamespaceSymbol,
  type Unit,
  type Variable,
} from './symbols.js';
import { ANY, ARRAY, FUNCTION, instanceType, type Type, VOID } from './types.js';

const IMAGE_EXTENSIONS = ['png', 'jpg', 'jpeg', 'gif', 'webp', 'PNG', 'JPG', 'GIF'];

export interface LoaderOptions {
  sourcePaths: string[];
  defines?: Defines;
}

interface FileScope {
  roots: string[];
  /** Qualified names by their last part. */
  imports: Map<string, string>;
  /** The packages that are open, nearest first. */
  packages: Set<string>;
  cache: Map<string, Definition | NamespaceSymbol | undefined>;
  /** The names that were not found, each with what was said about it. */
  missing: Map<string, string>;
}

/** Reads files as they are named, and says what a name means at the top level of each. */
export class Loader {
  /** In the order of loading. */
  readonly units = new Map<string, Unit>();
  readonly #scopes = new Map<Unit, FileScope>();
  readonly #types = new Map<ast.TypeName, Type>();
  /** The types of variables outside classes, to be resolved once their file is known. */
  readonly #untyped = new Map<Variable, () => void>();

  constructor(
    readonly host: SourceHost,
    readonly options: LoaderOptions,
  ) {}

  /** The one path of a file that links may lead to. */
  realPath(path: string): string {
    return this.units.has(path) ? path : (this.host.realPath?.(path) ?? path);
  }

  /** `namedBy` is the file that asked for this one, whose folders it may use too. */
  load(givenPath: string, namedBy?: Unit): Unit {
    const path = this.realPath(givenPath);
    let unit = this.units.get(path);
    if (unit) return unit;
    const { source, file: parsed } = readSource(path, this.host, this.options.defines);
    const isScript = parsed !== undefined && isFrameScript(parsed);
    const file = isScript
      ? wrapFrameScript(parsed, source.text, timelineName(path, source.text))
      : parsed;
    const block = file?.body.statements.find((node) => node.kind === 'package');
    const statements = (file?.body.statements ?? []).flatMap((node) =>
      node.kind === 'package' ? node.body.statements : [node],
    );
    const body: ast.Block = { kind: 'block', statements, start: 0, end: source.text.length };
    unit = {
      source,
      file,
      isFrameScript: isScript,
      packageName: block?.name ?? '',
      namespaces: new Map(),
      openNamespaces: [],
      definitions: new Map(),
      dependencies: new Set(),
      variableNames: new Set(),
      activation: { body, locals: new Map(), isClosure: true },
      uses: [],
      guardedBlocks: [],
      expectsChecks: false,
      closures: [],
    };
    this.units.set(path, unit);
    this.#scopes.set(unit, this.#scopeOf(unit, givenPath, namedBy));
    for (const node of file?.body.statements ?? []) {
      if (node.kind === 'package') {
        for (const inner of node.body.statements) this.#define(unit, inner, node.name);
      } else if (node.kind === 'class') {
        // A file of bare classes has no package block to say which of them is meant for others.
        this.#define(unit, node, !block && unit.definitions.size === 0 ? '' : undefined);
      } else if (node.kind === 'namespace') this.#define(unit, node, undefined);
    }
    return unit;
  }

  /** The folders in which a file's packages are looked for, its own source root first. */
  rootsOf(unit: Unit): string[] {
    return this.#scopes.get(unit)!.roots;
  }

  /** What a plain or qualified name means in a file. */
  lookup(unit: Unit, name: string): Definition | undefined {
    const found = unit.definitions.get(name) ?? this.#imported(unit, name);
    if (found?.kind === 'variable') {
      const resolveItsType = this.#untyped.get(found);
      this.#untyped.delete(found);
      resolveItsType?.();
    }
    return found?.kind === 'namespace' ? undefined : found;
  }

  lookupNamespace(unit: Unit, name: string): NamespaceSymbol | undefined {
    const found = unit.namespaces.get(name) ?? this.#imported(unit, name);
    return found?.kind === 'namespace' ? found : BUILTIN_NAMESPACES.get(name.replace(/.*\./, ''));
  }

  /** A namespace that a definition is put in. One that is missing is known by its name alone. */
  resolveNamespace(unit: Unit, name: string, at: number): NamespaceSymbol {
    const found = this.lookupNamespace(unit, name);
    if (found) return found;
    // A subclass may use a namespace that its base declares.
    for (const other of unit.dependencies) {
      if (other.namespaces.has(name)) return other.namespaces.get(name)!;
    }
    if (!this.absentName(unit, name)) this.reportMissing(unit, name, at);
    return { kind: 'namespace', name, uri: name, origin: 'user' };
  }

  resolveType(unit: Unit, node: ast.TypeName | undefined): Type {
    if (!node || node.name === '*') return ANY;
    if (node.name === 'void') return VOID;
    let type = this.#types.get(node);
    if (type) return type;
    if (node.element) type = { kind: 'vector', element: this.resolveType(unit, node.element) };
    else {
      const symbol = this.lookup(unit, node.name);
      if (symbol?.kind === 'class') type = instanceType(symbol);
      else if (symbol) unit.source.error(node.start, `${node.name} is not a type`);
      else this.reportMissing(unit, node.name, node.start);
    }
    this.#types.set(node, type ?? ANY);
    return type ?? ANY;
  }

  /** The qualified name of something that Flash or Adobe's libraries have, and Twips lacks. */
  absentName(unit: Unit, name: string): string | undefined {
    const qualified = this.#scopes.get(unit)!.imports.get(name) ?? name;
    const bare = qualified.replace(/.*\./, '');
    for (const [packageName, names] of Object.entries(FLASH_DEFINITIONS)) {
      const full = packageName ? `${packageName}.${bare}` : bare;
      if ((qualified === bare || qualified === full) && ` ${names} `.includes(` ${bare} `))
        return full;
    }
    if (!qualified.includes('.')) {
      // With no other library in sight, an unknown class is one of Adobe's.
      const [only, ...others] = this.#foreignPackages(unit);
      const isAdobes = !!only && [only, ...others].every((each) => ADOBE_PACKAGES.test(`${each}.`));
      const isClass =
        isAdobes && /^[A-Z][a-z]/.test(name) && !suggestion(name, unit.definitions.keys());
      return isClass ? `${others.length > 0 ? '' : `${only}.`}${name}` : undefined;
    }
    if (!ADOBE_PACKAGES.test(qualified)) return undefined;
    const isMisspelt = qualified.startsWith('flash.') && suggestion(bare, library().keys());
    return isMisspelt ? undefined : qualified;
  }

  /**
   * Says why a name was not found, once in each file: with a warning if Twips lacks it, and
   * otherwise with an error. `inScope` has further names that may have been meant.
   */
  reportMissing(unit: Unit, name: string, at: number, inScope: Iterable<string> = []): string {
    const { missing } = this.#scopes.get(unit)!;
    const absent = this.absentName(unit, name);
    let message = missing.get(absent ?? name);
    if (message) return message;
    message = absent ? `${absent} is not part of Twips` : this.#explain(unit, name, inScope);
    missing.set(absent ?? name, message);
    // The error of a file that does not parse is enough.
    if (absent) unit.source.warn(at, `${message}; code that needs it throws when it runs`);
    else if (!this.#brokenFile(unit, name)) unit.source.error(at, message);
    return message;
  }

  /** The packages that a file imports whole, apart from Flash's own. */
  #foreignPackages({ file }: Unit): string[] {
    const whole = (file?.imports ?? []).filter((name) => name.endsWith('.*'));
    return [...new Set(whole)]
      .map((name) => name.slice(0, -2))
      .filter((name) => !/^(?:flash|__AS3__)\b/.test(name));
  }

  #brokenFile(unit: Unit, name: string): Unit | undefined {
    return [...unit.dependencies].find(
      (other) => !other.file && stemOf(other.source.path) === name.replace(/.*\./, ''),
    );
  }

  #explain(unit: Unit, name: string, inScope: Iterable<string>): string {
    const { imports, missing } = this.#scopes.get(unit)!;
    if (missing.size > MAX_DIAGNOSTICS) return `unknown name ${name}`;
    const qualified = imports.get(name) ?? name;
    const bare = qualified.replace(/.*\./, '');
    for (const other of unit.dependencies) {
      if (!`/${other.source.path}`.endsWith(`/${fileOf(qualified)}`)) continue;
      return `${other.source.path} ${other.file ? 'does not define' : 'fails before it defines'} ${qualified}`;
    }
    if (qualified.includes('.') && !qualified.startsWith('flash.')) {
      return `cannot find ${qualified}: there is no ${fileOf(qualified)} on the source path`;
    }
    const known = [...inScope, ...unit.definitions.keys(), ...imports.keys(), ...library().keys()];
    const found = new Set([...unit.dependencies].map((other) => other.packageName));
    const unseen = this.#foreignPackages(unit).filter(
      (each) => !found.has(each) && /[A-Z]/.test(bare),
    );
    const hint = suggestion(bare, known);
    if (unseen.length === 0) return `unknown name ${qualified}${hint}`;
    const which = `${unseen.slice(0, 3).join(', ')}${unseen.length > 3 ? ', …' : ''}`;
    return `unknown name ${qualified}${hint} (if it belongs to ${which}, check the source path)`;
  }

  #imported(unit: Unit, name: string): Definition | NamespaceSymbol | undefined {
    const { cache } = this.#scopes.get(unit)!;
    let found = cache.get(name);
    if (!found && !cache.has(name)) cache.set(name, (found = this.#search(unit, name)));
    return found;
  }

  #scopeOf(unit: Unit, givenPath: string, namedBy: Unit | undefined): FileScope {
    const suffix = unit.packageName && `/${unit.packageName.replaceAll('.', '/')}/`;
    const rootOf = (folder: string): string =>
      suffix && `/${folder}`.endsWith(suffix)
        ? folder.slice(0, folder.length + 1 - suffix.length)
        : folder;
    const own = [unit.source.path, givenPath].map((path) => rootOf(folderOf(path)));
    const others = namedBy ? this.rootsOf(namedBy) : this.options.sourcePaths;
    const imports = new Map<string, string>();
    const packages = new Set([unit.packageName]);
    for (const name of unit.file?.imports ?? []) {
      const last = name.slice(name.lastIndexOf('.') + 1);
      if (last === '*') packages.add(name.slice(0, -2));
      else imports.set(last, name);
    }
    const roots = [...new Set([...own, ...others])];
    return { roots, imports, packages: packages.add(''), cache: new Map(), missing: new Map() };
  }

  #define(unit: Unit, node: ast.Statement, packageName: string | undefined): void {
    const resolve = (type: ast.TypeName | undefined): Type => this.resolveType(unit, type);
    const add = (symbol: Definition, start: number): void => {
      if (!unit.definitions.has(symbol.name)) unit.definitions.set(symbol.name, symbol);
      else unit.source.error(start, `${symbol.name} is defined twice`);
    };
    const addVariable = (variable: Variable, resolveItsType: () => void): void => {
      add(Object.assign(variable, { unit, packageName }), variable.start);
      unit.activation.locals.set(variable.name, variable);
      this.#untyped.set(variable, resolveItsType);
    };
    if (node.kind === 'class') {
      const describe = (symbol: ClassSymbol): ClassSymbol['details'] => this.#describe(symbol);
      add(new ClassSymbol(node.name, 'user', packageName, node, unit, describe), node.start);
      const declare = (inner: ast.Statement): void => {
        if (inner.kind === 'namespace') this.#define(unit, inner, undefined);
      };
      for (const inner of node.body.statements) {
        declare(inner);
        if (unit.isFrameScript && inner.kind === 'functionDeclaration' && inner.definition.body)
          forEachStatement(inner.definition.body, declare);
      }
    } else if (node.kind === 'namespace') declareNamespace(unit, node, packageName);
    else if (node.kind === 'functionDeclaration') {
      if (node.accessor && unit.activation.locals.get(node.name)?.role === 'accessor') return;
      const variable = newVariable(node, node.accessor ? 'accessor' : 'function', FUNCTION);
      addVariable(variable, () => describeFunction(variable, node, resolve));
    } else if (node.kind === 'variables') {
      for (const each of node.list) {
        const variable = newVariable(each, 'variable', ANY);
        variable.isConst = node.isConst;
        addVariable(variable, () => (variable.type = resolve(each.type)));
      }
    }
  }

  #describe(symbol: ClassSymbol): ClassSymbol['details'] {
    const [unit, { base }] = [symbol.unit!, symbol.node];
    const details = describeClass(
      symbol,
      (type) => this.resolveType(unit, type),
      (name, at) => this.resolveNamespace(unit, name, at),
    );
    if (this.resolveType(unit, base) === ARRAY) details.base = libraryClass('Array');
    if (base && !base.element && !this.lookup(unit, base.name)) {
      details.missingBase = this.reportMissing(unit, base.name, base.start);
    }
    return details;
  }

  #search(unit: Unit, name: string): Definition | NamespaceSymbol | undefined {
    const { imports, packages } = this.#scopes.get(unit)!;
    const qualified = imports.get(name) ?? name;
    if (qualified.includes('.')) {
      const dot = qualified.lastIndexOf('.');
      return this.#inPackage(unit, qualified.slice(0, dot), qualified.slice(dot + 1));
    }
    for (const packageName of packages) {
      const found = this.#inPackage(unit, packageName, name);
      if (found) return found;
    }
    // Frame scripts import Flash's packages unasked, and a forgotten import does no harm elsewhere.
    return library().get(name) ?? this.#image(unit, name);
  }

  #inPackage(
    unit: Unit,
    packageName: string,
    name: string,
  ): Definition | NamespaceSymbol | undefined {
    const known = library().get(name);
    if (known?.packageName === packageName) return known;
    if (packageName === '__AS3__.vec' || packageName === 'avmplus') return known;
    const own = unit.definitions.get(name) ?? unit.namespaces.get(name);
    if (own?.packageName === packageName) return own;
    const file = fileOf(packageName ? `${packageName}.${name}` : name);
    const paths = this.rootsOf(unit).map((root) => joinPath(root, file));
    if (packageName === unit.packageName) paths.unshift(`${folderOf(unit.source.path)}${name}.as`);
    const path = paths.find((each) => this.host.exists(each));
    if (!path) return undefined;
    const other = this.load(path, unit);
    const found = other.definitions.get(name) ?? other.namespaces.get(name);
    // A program called Point.as or Timer.as may lie beside one that means Flash's class.
    if (known && found?.packageName !== packageName) return undefined;
    if (other !== unit) unit.dependencies.add(other);
    return found?.packageName === packageName ? found : undefined;
  }

  #image(unit: Unit, name: string): ClassSymbol | undefined {
    const stem = folderOf(unit.source.path) + name;
    const extension = IMAGE_EXTENSIONS.find((each) => this.host.exists(`${stem}.${each}`));
    if (!extension) return undefined;
    const base = libraryClass('BitmapData');
    const signature = { parameters: [ANY, ANY], required: 0, returns: ANY };
    const details = { base, interfaces: [], members: new Map(), signature };
    const symbol = new ClassSymbol(name, 'image', undefined, base.node, unit, () => details);
    symbol.imagePath = `${stem}.${extension}`;
    return symbol;
  }
}

export function declareNamespace(
  unit: Unit,
  { name, initial }: ast.NamespaceDeclaration,
  packageName?: string,
): void {
  const alias = initial?.kind === 'identifier' ? unit.namespaces.get(initial.name) : undefined;
  const given = initial?.kind === 'literal' ? String(initial.value) : alias?.uri;
  const uri = given ?? `${packageName ?? stemOf(unit.source.path)}:${name}`;
  unit.namespaces.set(name, { kind: 'namespace', name, origin: 'user', uri, packageName, unit });
}

/** Gives a function outside any class its signature, or an accessor its type. */
export function describeFunction(
  variable: Variable,
  { definition, accessor }: ast.FunctionDeclaration,
  resolve: (type: ast.TypeName | undefined) => Type,
): void {
  const signature = signatureOf(definition, resolve);
  if (!accessor) variable.signature = signature;
  else variable.type = accessor === 'get' ? signature.returns : signature.parameters[0];
}

function fileOf(qualifiedName: string): string {
  return `${qualifiedName.replaceAll('.', '/')}.as`;
}

/** A class name for a frame script that hides nothing which the script could mean. */
function timelineName(path: string, text: string): string {
  const words = stemOf(path).match(/[\p{L}\p{Nd}_]+/gu) ?? [];
  let name = words.map((word) => word[0].toUpperCase() + word.slice(1)).join('');
  if (!/^\p{L}/u.test(name)) name = `Timeline${name}`;
  const isUsed = new RegExp(`(?:\\b(?:new|class|function|var|const)\\s+|:\\s*)${name}\\b`).test(
    text,
  );
  return isUsed || library().has(name) ? `${name}Timeline` : name;
}
