import { folderOf, joinPath, stemOf } from '../paths.js';
import type { Source, SourceHost } from '../source.js';
import type * as ast from '../syntax/ast.js';
import type { Defines } from '../syntax/configuration.js';
import { isFrameScript, wrapFrameScript } from '../syntax/frame-script.js';
import { readSource } from '../syntax/read.js';
import { describeClass, newVariable, signatureOf } from './declare.js';
import { library, libraryClass } from './library.js';
import { ClassSymbol, type Definition, type Unit, type Variable } from './symbols.js';
import { ANY, ARRAY, FUNCTION, instanceType, type Type, VOID } from './types.js';

const IMAGE_EXTENSIONS = ['png', 'jpg', 'jpeg', 'gif', 'webp', 'PNG', 'JPG', 'GIF'];
const XML_CLASSES = new Set(['XML', 'XMLList', 'QName', 'isXMLName', 'describeType']);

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
    readonly sourcePaths: string[],
    readonly defines?: Defines,
  ) {}

  /** `namedBy` is the file that asked for this one, whose folders it may use too. */
  load(path: string, namedBy?: Unit): Unit {
    let unit = this.units.get(path);
    if (unit) return unit;
    const { source, file } = this.#read(path);
    const block = file?.body.statements.find((node) => node.kind === 'package');
    const statements = (file?.body.statements ?? []).flatMap((node) =>
      node.kind === 'package' ? node.body.statements : [node],
    );
    const body: ast.Block = { kind: 'block', statements, start: 0, end: source.text.length };
    unit = {
      source,
      file,
      packageName: block?.name ?? '',
      uses: [],
      definitions: new Map(),
      dependencies: new Map(),
      variableNames: new Set(),
      activation: { body, locals: new Map(), isClosure: true },
    };
    this.units.set(path, unit);
    this.#scopes.set(unit, this.#scopeOf(unit, namedBy));
    for (const node of file?.body.statements ?? []) {
      if (node.kind === 'package') {
        for (const inner of node.body.statements) this.#define(unit, inner, node.name);
      } else if (node.kind === 'class') {
        // A file of bare classes has no package block to say which of them is meant for others.
        this.#define(unit, node, !block && unit.definitions.size === 0 ? '' : undefined);
      }
    }
    return unit;
  }

  /** The folders in which a file's packages are looked for. */
  rootsOf(unit: Unit): string[] {
    return this.#scopes.get(unit)!.roots;
  }

  /** What a plain or qualified name means in a file. */
  lookup(unit: Unit, name: string): Definition | undefined {
    const { cache } = this.#scopes.get(unit)!;
    const own = unit.definitions.get(name);
    if (!own && !cache.has(name)) cache.set(name, this.#search(unit, name));
    const found = own ?? cache.get(name);
    if (found?.kind === 'variable') {
      const resolveItsType = this.#untyped.get(found);
      this.#untyped.delete(found);
      resolveItsType?.();
    }
    return found;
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
      else {
        const problem = symbol
          ? `${node.name} is not a type`
          : this.explainMissing(unit, node.name);
        unit.source.error(node.start, problem);
      }
    }
    this.#types.set(node, type ?? ANY);
    return type ?? ANY;
  }

  /** Why a name was not found, for an error message. */
  explainMissing(unit: Unit, name: string): string {
    const qualified = this.#scopes.get(unit)!.imports.get(name) ?? name;
    if (XML_CLASSES.has(name)) return `${name} belongs to E4X (XML), which is not supported`;
    if (qualified.startsWith('flash.')) return `${qualified} is not part of Twips`;
    for (const other of unit.dependencies.keys()) {
      if (stemOf(other.source.path) !== name.replace(/.*\./, '')) continue;
      return `${other.source.path} ${other.file ? 'does not define' : 'fails before it defines'} ${qualified}`;
    }
    if (!qualified.includes('.')) return `unknown name ${name}`;
    return `cannot find ${qualified}: there is no ${fileOf(qualified)} on the source path`;
  }

  #read(path: string): { source: Source; file?: ast.FileNode } {
    const { source, file } = readSource(path, this.host, this.defines);
    if (!file || !isFrameScript(file)) return { source, file };
    return { source, file: wrapFrameScript(file, source.text, timelineName(path, source.text)) };
  }

  #scopeOf(unit: Unit, namedBy: Unit | undefined): FileScope {
    const folder = folderOf(unit.source.path);
    const suffix = unit.packageName && `/${unit.packageName.replaceAll('.', '/')}/`;
    const isInPlace = `/${folder}`.endsWith(suffix);
    const root = isInPlace && suffix ? folder.slice(0, folder.length + 1 - suffix.length) : folder;
    const roots = [...new Set([root, ...(namedBy ? this.rootsOf(namedBy) : this.sourcePaths)])];
    const imports = new Map<string, string>();
    const packages = new Set([unit.packageName]);
    for (const name of unit.file?.imports ?? []) {
      const last = name.slice(name.lastIndexOf('.') + 1);
      if (last === '*') packages.add(name.slice(0, -2));
      else imports.set(last, name);
    }
    return { roots, imports, packages: packages.add(''), cache: new Map() };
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
      const describe = (symbol: ClassSymbol): ClassSymbol['details'] => {
        const details = describeClass(symbol, resolve);
        if (resolve(node.base) === ARRAY) details.base = libraryClass('Array');
        return details;
      };
      add(new ClassSymbol(node.name, 'user', packageName, node, unit, describe), node.start);
    } else if (node.kind === 'functionDeclaration') {
      const variable = newVariable(node, 'function', FUNCTION);
      addVariable(variable, () => (variable.signature = signatureOf(node.definition, resolve)));
    } else if (node.kind === 'variables') {
      for (const each of node.list) {
        const variable = newVariable(each, 'variable', ANY);
        addVariable(variable, () => (variable.type = resolve(each.type)));
      }
    }
  }

  #search(unit: Unit, name: string): Definition | undefined {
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

  #inPackage(unit: Unit, packageName: string, name: string): Definition | undefined {
    const known = library().get(name);
    if (known?.packageName === packageName) return known;
    if (packageName === '__AS3__.vec') return known;
    const file = fileOf(packageName ? `${packageName}.${name}` : name);
    const paths = this.rootsOf(unit).map((root) => joinPath(root, file));
    if (packageName === unit.packageName) paths.unshift(`${folderOf(unit.source.path)}${name}.as`);
    const path = paths.find((each) => this.host.exists(each));
    if (!path) return undefined;
    const other = this.load(path, unit);
    const found = other.definitions.get(name);
    // A program called Point.as or Timer.as may lie beside one that means Flash's class.
    if (known && found?.packageName !== packageName) return undefined;
    if (other !== unit && !unit.dependencies.has(other)) unit.dependencies.set(other, false);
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

interface FileScope {
  roots: string[];
  /** Qualified names by their last part. */
  imports: Map<string, string>;
  /** The packages that are open, nearest first. */
  packages: Set<string>;
  cache: Map<string, Definition | undefined>;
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
