/** The public API as plain data, read from the declarations in `src/`. */
import ts from 'typescript';

export interface Documented {
  name: string;
  /** As TypeScript, one for each overload. */
  signatures: string[];
  /** Of the first overload. */
  parameters?: { name: string; initial?: string }[];
  /** Markdown. */
  doc: string;
  examples: string[];
}

export interface ApiMember extends Documented {
  kind: 'constructor' | 'constant' | 'property' | 'method';
  isStatic: boolean;
}

export interface ApiItem extends Documented {
  kind: 'class' | 'interface' | 'function' | 'constant' | 'type';
  /** The entry point that exports it, or whose signatures name it. */
  module: string;
  isExported: boolean;
  /** Its package in Flash; '' for the top level. */
  flashPackage?: string;
  /** The nearest base class that is public. */
  base?: string;
  /** Without those of `base`. */
  members: ApiMember[];
}

const { Alias, Class, Function, Interface, TypeAlias } = ts.SymbolFlags;

function tagsOf(symbol: ts.Symbol, name: string): string[] {
  const tags = symbol.getJsDocTags().filter((tag) => tag.name === name);
  return tags.map(({ text }) => ts.displayPartsToString(text));
}

function isPublic(declaration: ts.Declaration): boolean {
  if (ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === 'internal')) return false;
  return !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private);
}

/** Where there are overloads, the signature of their implementation is not public. */
function overloads(declarations: readonly ts.Declaration[]): ts.SignatureDeclaration[] {
  const all = declarations.filter(ts.isFunctionLike);
  return all.length > 1 ? all.filter((each) => !('body' in each && each.body)) : all;
}

class ApiReader {
  readonly #checker: ts.TypeChecker;
  /** What gets an entry. Reading a signature adds the types that it names. */
  readonly #listed = new Map<ts.Symbol, Pick<ApiItem, 'name' | 'module' | 'isExported'>>();
  #module = '';

  constructor(program: ts.Program, entries: Record<string, string>) {
    const checker = (this.#checker = program.getTypeChecker());
    for (const [module, path] of Object.entries(entries)) {
      const file = checker.getSymbolAtLocation(program.getSourceFile(path)!)!;
      for (const each of checker.getExportsOfModule(file)) {
        const symbol = this.#resolved(each);
        if (this.#listed.has(symbol) || each.name === 'default') continue;
        this.#listed.set(symbol, { name: each.name, module, isExported: true });
      }
    }
  }

  *items(): Generator<ApiItem> {
    for (const [symbol, listing] of this.#listed) {
      this.#module = listing.module;
      const [flashPackage] = tagsOf(symbol, 'flash').map((tag) => tag.replace('toplevel', ''));
      const common = { ...listing, ...this.#comment(symbol), flashPackage, members: [] };
      yield { ...common, ...this.#definition(symbol, listing.name) };
    }
  }

  #resolved(symbol: ts.Symbol): ts.Symbol {
    return symbol.flags & Alias ? this.#checker.getAliasedSymbol(symbol) : symbol;
  }

  #comment(symbol: ts.Symbol): Pick<Documented, 'doc' | 'examples'> {
    const doc = ts.displayPartsToString(symbol.getDocumentationComment(this.#checker));
    const notes = tagsOf(symbol, 'deprecated').map((text) => `**Deprecated.** ${text}`);
    return { doc: [doc, ...notes].join('\n\n'), examples: tagsOf(symbol, 'example') };
  }

  #definition(symbol: ts.Symbol, name: string): Pick<ApiItem, 'kind' | 'signatures'> {
    const [declaration] = symbol.declarations!;
    if (symbol.flags & (Class | Interface)) return this.#classLike(symbol, name);
    if (symbol.flags & Function)
      return { kind: 'function', ...this.#callable(`function ${name}`, symbol.declarations!) };
    if (!ts.isTypeAliasDeclaration(declaration))
      return { kind: 'constant', signatures: [`const ${name}${this.#typeOf(declaration)}`] };
    const head = `type ${name}${this.#generics(declaration)}`;
    return { kind: 'type', signatures: [`${head} = ${this.#text(declaration.type)}`] };
  }

  #classLike(
    symbol: ts.Symbol,
    name: string,
  ): Pick<ApiItem, 'kind' | 'signatures' | 'base' | 'members'> {
    const checker = this.#checker;
    const kind = symbol.flags & Class ? 'class' : 'interface';
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    // The members of a base that users cannot name are shown as the class's own.
    const owners = new Set<ts.Node>();
    let base: string | undefined;
    for (const line = [symbol]; line.length > 0;) {
      const next = line.pop()!;
      for (const declaration of next.declarations!) owners.add(declaration);
      for (const parent of checker.getDeclaredTypeOfSymbol(next).getBaseTypes() ?? []) {
        const named = parent.aliasSymbol ?? parent.symbol;
        if (this.#listed.has(named) || named?.name === 'Error') base ??= named.name;
        else if (parent.symbol?.flags & (Class | Interface)) line.push(parent.symbol);
        else for (const each of parent.getProperties()) owners.add(each.declarations![0].parent);
      }
    }

    const members = this.#members(type, owners, false);
    if (kind === 'class') {
      const statics = checker.getTypeOfSymbol(symbol);
      members.unshift(
        ...this.#constructorOf(statics, name),
        ...this.#members(statics, owners, true),
      );
    }
    const generics = this.#generics(symbol.declarations![0] as ts.ClassDeclaration);
    const signatures = [`${kind} ${name}${generics}${base ? ` extends ${base}` : ''}`];
    return { kind, signatures, base, members };
  }

  #constructorOf(statics: ts.Type, name: string): ApiMember[] {
    const signatures = statics.getConstructSignatures();
    const declarations = signatures.flatMap((each) => each.getDeclaration() ?? []).filter(isPublic);
    if (declarations.length === 0) return [];
    const doc = ts.displayPartsToString(signatures[0].getDocumentationComment(this.#checker));
    const callable = this.#callable(`new ${name}`, declarations);
    return [{ name, kind: 'constructor', isStatic: false, doc, examples: [], ...callable }];
  }

  #members(type: ts.Type, owners: Set<ts.Node>, isStatic: boolean): ApiMember[] {
    return type.getProperties().flatMap((symbol): ApiMember[] => {
      const { name } = symbol;
      const declarations = (symbol.declarations ?? []).filter(
        (each) =>
          owners.has(ts.isParameter(each) ? each.parent.parent : each.parent) && isPublic(each),
      );
      if (declarations.length === 0 || !/^(?!__)[\w$]+$/.test(name)) return [];
      const [first] = declarations;
      const flags = ts.getCombinedModifierFlags(first);
      const access = flags & ts.ModifierFlags.Protected ? 'protected ' : '';
      const prefix = access + (isStatic ? 'static ' : '');
      const common = { name, isStatic, ...this.#comment(symbol) };
      if (ts.isMethodDeclaration(first) || ts.isMethodSignature(first))
        return [{ ...common, kind: 'method', ...this.#callable(prefix + name, declarations) }];

      const isReadOnly = ts.isAccessor(first)
        ? !declarations.some(ts.isSetAccessor)
        : Boolean(flags & ts.ModifierFlags.Readonly);
      const kind = isStatic && isReadOnly && !ts.isAccessor(first) ? 'constant' : 'property';
      const optional = symbol.flags & ts.SymbolFlags.Optional ? '?' : '';
      const head = `${prefix}${isReadOnly ? 'readonly ' : ''}${name}${optional}`;
      const typed = declarations.find(ts.isGetAccessor) ?? first;
      return [{ ...common, kind, signatures: [head + this.#typeOf(typed)] }];
    });
  }

  #callable(
    head: string,
    declarations: readonly ts.Declaration[],
  ): Pick<Documented, 'signatures' | 'parameters'> {
    const nameOf = ({ name }: ts.ParameterDeclaration): string =>
      ts.isIdentifier(name) ? name.text.replace(/^_/, '') : 'options';
    const all = overloads(declarations);
    const signatures = all.map((each) => {
      const parameters = each.parameters.map((parameter) => {
        const { dotDotDotToken, questionToken } = parameter;
        const name = `${dotDotDotToken ? '...' : ''}${nameOf(parameter)}${questionToken ? '?' : ''}`;
        return name + this.#typeOf(parameter);
      });
      const result = each.type && !head.startsWith('new ') ? `: ${this.#text(each.type)}` : '';
      const start = head + this.#generics(each);
      const line = `${start}(${parameters.join(', ')})${result}`;
      return line.length <= 84 ? line : `${start}(\n  ${parameters.join(',\n  ')},\n)${result}`;
    });
    const parameters = all[0].parameters.map((each) => ({
      name: nameOf(each),
      initial: each.initializer?.getText(),
    }));
    return { signatures, parameters };
  }

  #generics({ typeParameters }: ts.DeclarationWithTypeParameterChildren): string {
    const all = [...(typeParameters ?? [])];
    return all.length > 0 ? `<${all.map((each) => this.#text(each)).join(', ')}>` : '';
  }

  /** What follows the name of a variable: its type, and its first value if that is a plain one. */
  #typeOf(declaration: ts.Declaration): string {
    const { type, initializer } = declaration as ts.VariableDeclaration;
    const written = initializer?.getText() ?? '';
    const isPlain = /^(?:-?[\w.]+|'[^']*'|\[\]|\{\})$/.test(written);
    const value = written && (isPlain || ts.isParameter(declaration)) ? ` = ${written}` : '';
    if (type) return `: ${this.#text(type)}${value}`;
    const inferred = this.#checker.typeToString(this.#checker.getTypeAtLocation(declaration));
    return /^["\d-]/.test(inferred) && value ? value : `: ${inferred}${value}`;
  }

  /** A type as it is written, with each name in it one that has an entry. */
  #text(node: ts.Node): string {
    let text = node.getText();
    const visit = (child: ts.Node): void => {
      const symbol =
        ts.isTypeReferenceNode(child) && this.#checker.getSymbolAtLocation(child.typeName);
      if (symbol)
        text = text.replaceAll(
          new RegExp(`\\b${symbol.name}\\b`, 'g'),
          this.#list(this.#resolved(symbol)),
        );
      child.forEachChild(visit);
    };
    visit(node);
    return text;
  }

  #list(symbol: ts.Symbol): string {
    const { name, flags, declarations: [declaration] = [] } = symbol;
    if (this.#listed.has(symbol)) return this.#listed.get(symbol)!.name;
    const isOurs = declaration?.getSourceFile().isDeclarationFile === false;
    if (!isOurs || !(flags & (Interface | TypeAlias))) return name;
    // What a lower layer asks of a bitmap or a shader stands for the one class that provides it.
    const checker = this.#checker;
    const providers = [...this.#listed.keys()].filter(
      (each) =>
        name.endsWith('Source') &&
        each.flags & Class &&
        checker.isTypeAssignableTo(
          checker.getDeclaredTypeOfSymbol(each),
          checker.getDeclaredTypeOfSymbol(symbol),
        ),
    );
    if (providers.length === 1) return providers[0].name;
    this.#listed.set(symbol, { name, module: this.#module, isExported: false });
    return name;
  }
}

/** `entries` has the source file of each entry point. */
export function readApi(program: ts.Program, entries: Record<string, string>): ApiItem[] {
  return [...new ApiReader(program, entries).items()];
}
