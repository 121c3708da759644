// Writes what the porter knows about Twips, from Twips's own declarations: every export with a
// `@flash` tag, as ActionScript. Run as `npm run generate`; a test fails while its output is stale.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';

const root = join(import.meta.dirname, '..');
const ENTRIES = { twips: 'src/index.ts', runtime: 'src/runtime/index.ts' };
const HEADER =
  '// Written by scripts/generate-api.js from the declarations of Twips. Do not edit.\n';

/** Classes that take any property in Flash, although their declarations do not say so. */
const DYNAMIC = new Set(['MovieClip', 'Dictionary', 'StyleSheet', 'XML', 'XMLList']);
const KEYWORDS = { number: 'Number', string: 'String', boolean: 'Boolean', void: 'void', any: '*' };

class ApiWriter {
  /** The tagged exports, by their symbols. */
  tagged = new Map();

  constructor() {
    const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
    const { options } = ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, root);
    const paths = Object.values(ENTRIES).map((path) => join(root, path));
    const program = ts.createProgram(paths, { ...options, types: [] });
    this.checker = program.getTypeChecker();
    for (const [entry, path] of Object.entries(ENTRIES)) {
      const module = this.checker.getSymbolAtLocation(program.getSourceFile(join(root, path)));
      for (const exported of this.checker.getExportsOfModule(module)) {
        const symbol = this.resolved(exported);
        const tag = symbol.getJsDocTags().find(({ name }) => name === 'flash');
        if (!tag) continue;
        const packageName = ts.displayPartsToString(tag.text).trim().replace('toplevel', '');
        this.tagged.set(symbol, { name: exported.name, packageName, entry });
      }
    }
  }

  resolved(symbol) {
    return symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  /**
   * A type in ActionScript. It is read from the syntax, where `int` and `Vector` are still told
   * from `number` and arrays. `isLoose` says that TypeScript knows more than the result tells.
   */
  type(node) {
    const loose = (name) => ({ name, isLoose: true });
    if (!node) return loose('*');
    if (ts.isParenthesizedTypeNode(node) || ts.isTypeOperatorNode(node))
      return this.type(node.type);
    if (ts.isArrayTypeNode(node))
      return { name: 'Array', isLoose: this.type(node.elementType).name !== '*' };
    if (ts.isFunctionTypeNode(node)) return { name: 'Function' };
    if (ts.isLiteralTypeNode(node))
      return ts.isStringLiteral(node.literal) ? { name: 'String' } : loose('*');
    if (ts.isUnionTypeNode(node)) {
      const parts = node.types.filter((part) => !/^(null|undefined)$/.test(part.getText()));
      const names = new Set(parts.map((part) => this.type(part).name));
      const losesNull =
        parts.length < node.types.length && /^(Number|u?int|Boolean)$/.test([...names]);
      return names.size === 1 && !losesNull ? this.type(parts[0]) : loose('*');
    }
    if (ts.isTypeReferenceNode(node)) return this.reference(node) ?? loose('*');
    return node.getText() in KEYWORDS ? { name: KEYWORDS[node.getText()] } : loose('*');
  }

  reference({ typeName, typeArguments }) {
    const name = typeName.getText();
    if (/^(int|uint|Function|Date|RegExp|Error)$/.test(name)) return { name };
    if (/^Vector(Like)?$/.test(name))
      return { name: `Vector.<${this.type(typeArguments[0]).name}>` };
    if (/^(ArrayLike|ReadonlyArray|Array)$/.test(name)) return { name: 'Array', isLoose: true };
    const symbol = this.resolved(this.checker.getSymbolAtLocation(typeName));
    if (this.tagged.has(symbol)) return { name: this.tagged.get(symbol).name };
    const [declaration] = symbol.declarations ?? [];
    if (!declaration) return undefined;
    if (ts.isTypeAliasDeclaration(declaration)) return this.type(declaration.type);
    if (ts.isTypeParameterDeclaration(declaration))
      return this.type(declaration.constraint ?? declaration.default);
    // What a lower layer asks of a bitmap or a shader stands for the one class that provides it.
    const providers = [...this.tagged.keys()].filter((each) => this.provides(each, symbol));
    return providers.length === 1
      ? { name: this.tagged.get(providers[0]).name, isLoose: true }
      : undefined;
  }

  provides(symbol, wanted) {
    const [given, needed] = [symbol, wanted].map((each) =>
      this.checker.getDeclaredTypeOfSymbol(each),
    );
    return symbol.flags & ts.SymbolFlags.Class && this.checker.isTypeAssignableTo(given, needed);
  }

  /** The type of a field or a parameter, which may be left to its initialiser. */
  typeOf(declaration) {
    if (declaration.type || !declaration.initializer) return this.type(declaration.type);
    const type = this.checker.getTypeAtLocation(declaration);
    if (type.isNumberLiteral() && Number.isInteger(type.value))
      return { name: type.value < 0 ? 'int' : 'uint' };
    const name = this.checker.typeToString(this.checker.getBaseTypeOfLiteralType(type));
    const known = KEYWORDS[name] ?? this.tagged.get(type.symbol)?.name;
    return known ? { name: known } : { name: '*', isLoose: true };
  }

  function(name, declaration, modifiers = '') {
    const parameters = declaration.parameters.map((parameter, index) => {
      const label = `p${index}`;
      if (!parameter.dotDotDotToken) {
        const isOptional = parameter.initializer || parameter.questionToken;
        return `${label}:${this.typeOf(parameter).name}${isOptional ? ' = null' : ''}`;
      }
      return `...${label}:${this.type(parameter.type.elementType).name}`;
    });
    const returns =
      ts.isConstructorDeclaration(declaration) || ts.isSetAccessor(declaration)
        ? { name: 'void' }
        : this.type(declaration.type);
    const written = declaration.type?.getText();
    const isGeneric = declaration.typeParameters?.some((each) => each.name.text === written);
    const passesOn = isGeneric && declaration.parameters[0]?.type.getText() === written;
    const tags = passesOn ? '[ReturnsArgument] ' : returns.isLoose ? '[Loose] ' : '';
    return `${tags}${modifiers}function ${name}(${parameters.join(', ')}):${returns.name};`;
  }

  /** A method in the namespace `flash_proxy` has that for a prefix in TypeScript. */
  method(name, declaration, modifiers) {
    const [, namespace, bare] = /^(?:(flash_proxy)_)?(.*)/.exec(name);
    return this.function(bare, declaration, namespace ? `${namespace} ${modifiers}` : modifiers);
  }

  /** Members that the symbol declares or has from untagged bases, without those hidden from users. */
  members(symbol, type, modifiers) {
    const owners = new Set(this.selfAndUntaggedBases(symbol).flatMap((each) => each.declarations));
    return this.checker.getPropertiesOfType(type).flatMap((property) => {
      if (!/^[\w$]+$/.test(property.name) || property.name.startsWith('__')) return [];
      return (property.declarations ?? []).flatMap((declaration, index) => {
        const owner = ts.isParameter(declaration) ? declaration.parent.parent : declaration.parent;
        const flags = ts.getCombinedModifierFlags(declaration);
        const isInternal = ts
          .getJSDocTags(declaration)
          .some((tag) => tag.tagName.text === 'internal');
        if (
          !owners.has(owner) ||
          isInternal ||
          flags & ts.ModifierFlags.NonPublicAccessibilityModifier
        )
          return [];
        if (ts.isAccessor(declaration)) {
          return this.function(
            `${ts.isGetAccessor(declaration) ? 'get' : 'set'} ${property.name}`,
            declaration,
            modifiers,
          );
        }
        if (declaration.parameters)
          return index === 0 ? this.method(property.name, declaration, modifiers) : [];
        const { name, isLoose } = this.typeOf(declaration);
        const keyword = flags & ts.ModifierFlags.Readonly ? 'const' : 'var';
        const value = keyword === 'const' && /^u?int$/.test(name) && declaration.initializer;
        const constant = value && ts.isNumericLiteral(value) ? ` = ${value.text}` : '';
        return `${isLoose ? '[Loose] ' : ''}${modifiers}${keyword} ${property.name}:${name}${constant};`;
      });
    });
  }

  heritage(symbol, token) {
    return symbol.declarations
      .flatMap((declaration) => declaration.heritageClauses ?? [])
      .filter((clause) => clause.token === token)
      .flatMap((clause) =>
        clause.types.map((each) => this.checker.getSymbolAtLocation(each.expression)),
      )
      .filter(Boolean)
      .map((each) => this.resolved(each));
  }

  /** An interface may also be declared as a union of its classes. */
  interfacesOf(symbol) {
    const unions = [...this.tagged.keys()].filter(
      ({ declarations: [declaration] }) =>
        ts.isTypeAliasDeclaration(declaration) &&
        declaration.type.types?.some((part) => part.getText() === symbol.name),
    );
    return [...this.heritage(symbol, ts.SyntaxKind.ImplementsKeyword), ...unions];
  }

  selfAndUntaggedBases(symbol) {
    const bases = this.heritage(symbol, ts.SyntaxKind.ExtendsKeyword);
    const untagged = bases.filter((base) => !this.tagged.has(base) && base.name !== 'Error');
    return [symbol, ...untagged.flatMap((base) => this.selfAndUntaggedBases(base))];
  }

  fieldsOf(className) {
    const symbol = [...this.tagged.keys()].find(({ name }) => name === className);
    return this.checker
      .getPropertiesOfType(this.checker.getDeclaredTypeOfSymbol(symbol))
      .filter(
        ({ name, valueDeclaration }) =>
          ts.isPropertyDeclaration(valueDeclaration) && /^[a-z]/.test(name),
      )
      .map(({ name }) => name);
  }

  definition(symbol, name) {
    const [declaration] = symbol.declarations;
    if (ts.isFunctionDeclaration(declaration)) return this.function(name, declaration);
    if (ts.isVariableDeclaration(declaration))
      return `const ${name}:${this.typeOf(declaration).name};`;
    if (ts.isTypeAliasDeclaration(declaration)) {
      const isUnion = ts.isUnionTypeNode(declaration.type);
      return `interface ${name} ${isUnion ? '' : `extends ${this.type(declaration.type).name} `}{}`;
    }

    const own = this.selfAndUntaggedBases(symbol);
    const named = (symbols) =>
      symbols
        .filter((each) => this.tagged.has(each) || each.name === 'Error')
        .map((each) => each.name);
    const bases = named(own.flatMap((each) => this.heritage(each, ts.SyntaxKind.ExtendsKeyword)));
    const interfaces = named(own.flatMap((each) => this.interfacesOf(each)));
    const type = this.checker.getDeclaredTypeOfSymbol(symbol);
    const lines = this.members(symbol, type, '');
    const isClass = symbol.flags & ts.SymbolFlags.Class;
    if (isClass) {
      const statics = this.checker.getTypeOfSymbol(symbol);
      const constructor = statics.getConstructSignatures()[0]?.declaration;
      if (constructor && ts.isConstructorDeclaration(constructor))
        lines.unshift(this.function(name, constructor));
      lines.push(...this.members(symbol, statics, 'static '));
    }
    const isDynamic = DYNAMIC.has(name) || type.getStringIndexType() || bases.includes('Error');
    const head = [
      isClass ? `${isDynamic ? 'dynamic ' : ''}class ${name}` : `interface ${name}`,
      bases.length > 0 && `extends ${bases.join(', ')}`,
      interfaces.length > 0 && `implements ${interfaces.join(', ')}`,
    ];
    return `${head.filter(Boolean).join(' ')} {${lines.map((line) => `\n    ${line}`).join('')}\n  }`;
  }
}

/** The generated files' texts, by their paths. */
export async function generateApi() {
  const writer = new ApiWriter();
  const definitions = {};
  const classNames = {};
  const dynamicClasses = [];
  const order = ([, a], [, b]) =>
    `${a.packageName} ${a.name}` < `${b.packageName} ${b.name}` ? -1 : 1;
  for (const [symbol, { name, packageName, entry }] of [...writer.tagged].sort(order)) {
    const text = (entry === 'runtime' ? '[Runtime] ' : '') + writer.definition(symbol, name);
    if (/^dynamic class \w+ (?!extends Error)/.test(text)) dynamicClasses.push(name);
    (definitions[packageName] ??= []).push(`  ${text}\n`);
    if (symbol.flags & ts.SymbolFlags.Type) (classNames[packageName] ??= []).push(name);
  }
  const packages = Object.entries(definitions).map(
    ([name, texts]) => `package ${name} {\n${texts.join('')}}\n`,
  );
  const table = Object.entries(classNames).map(
    ([name, names]) => `'${name}': '${names.join(' ')}',`,
  );
  const files = {
    'src/runtime/twips-api.ts': `export const TWIPS_API: string = \`\n${packages.join('')}\`;`,
    'src/runtime/twips-names.ts': `export const FLASH_PACKAGES: Record<string, string> = {\n${table.join('\n')}};\n\nexport const DYNAMIC_CLASSES: string[] = ${JSON.stringify(dynamicClasses)};\n\nexport const MOVIE_CLIP_FIELDS: string[] = ${JSON.stringify(writer.fieldsOf('MovieClip'))};`,
  };
  const formatted = new Map();
  for (const [name, text] of Object.entries(files)) {
    const filepath = join(root, name);
    formatted.set(
      filepath,
      await format(HEADER + text, { ...(await resolveConfig(filepath)), filepath }),
    );
  }
  return formatted;
}

if (process.argv[1] === import.meta.filename) {
  for (const [path, text] of await generateApi()) writeFileSync(path, text);
}
