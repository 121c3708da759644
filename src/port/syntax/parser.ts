import { SourceError } from '../source.js';
import type * as ast from './ast.js';
import { Configuration, constantNode, type Defines } from './configuration.js';
import { BINARY_LEVEL } from './expression-parser.js';
import type { Includes } from './includes.js';
import { stringValue } from './lexer.js';
import { type Context, StatementParser } from './statement-parser.js';
import { NESTING_COST } from './token-reader.js';

const ACCESS = new Set(['public', 'private', 'protected', 'internal']);
/** These are modifiers only before a definition, and ordinary names elsewhere. */
const MODIFIERS = new Set(['static', 'override', 'final', 'dynamic', 'native', 'virtual']);
const DEFINITIONS = new Set(['var', 'const', 'function', 'class', 'interface', 'namespace']);
const QUALIFIED = /[\w$]+\s*::/y;
/** A tag that is no array, since a definition or another tag follows it. */
const METADATA =
  /\[\s*\w+\s*(?:\([^()\n]*\)\s*)?\]\s*(?:\[\s*[A-Z]|(?:public|private|internal|final|dynamic|class|interface|function|var|const)\s)/y;

/** What a file's parser shares with the parsers of the files that it includes. */
interface Shared extends Omit<ast.FileNode, 'body'> {
  configuration: Configuration;
  includes?: Includes;
  /** In code that conditional compilation leaves out. It is parsed, but has no effect. */
  isExcluded: boolean;
}

/** Parses a class file or a frame script. Throws a `SourceError` at the first mistake. */
export function parse(text: string, defines: Defines = {}, includes?: Includes): ast.FileNode {
  if (/^\s*</.test(text)) {
    const what = /<(?:mx|s|fx):/.test(text) ? 'MXML (Flex)' : 'XML or HTML';
    throw new SourceError(`this is an ${what} file, not ActionScript`, text.indexOf('<'));
  }
  const gathered = { imports: [], openNamespaces: [], metadata: [] };
  const configuration = new Configuration(defines, (value) =>
    new Parser(value, shared).wholeExpression(),
  );
  const shared: Shared = { ...gathered, configuration, includes, isExcluded: false };
  return { body: new Parser(text, shared).wholeFile('file', 0), ...gathered };
}

class Parser extends StatementParser {
  readonly #shared: Shared;

  constructor(text: string, shared: Shared, origin?: number, depth?: number) {
    super(text, origin, depth);
    this.#shared = shared;
  }

  wholeFile(context: Context, start: number): ast.Block {
    return this.statements(context, start, () => false);
  }

  wholeExpression(): ast.Expression {
    const node = this.expression();
    return this.token.kind === 'end' ? node : this.expected('an operator');
  }

  protected configured({
    namespace,
    name,
    start,
    end,
  }: ast.Identifier): ast.Expression | undefined {
    if (!namespace || !this.#shared.configuration.isNamespace(namespace.name)) return undefined;
    return constantNode(this.#constant(`${namespace.name}::${name}`, start), { start, end });
  }

  protected declaration(
    context: Context,
    metadata: ast.Metadata[] = [],
  ): ast.Statement | undefined {
    const { token } = this;
    const { start } = token;
    const alwaysMetadata = context === 'class' || context === 'package';
    while (
      this.at('[') &&
      (alwaysMetadata || this.atKnownMetadata() || token.startsWith(METADATA))
    ) {
      metadata.push(this.#metadataTag());
      this.accept(';');
    }
    if (this.#atCondition()) return this.#conditional(context, metadata);
    if (!this.#shared.isExcluded) for (const tag of metadata) this.#shared.metadata.push(tag);
    const node = this.#directive(context) ?? this.#definition(context, metadata);
    return node ?? (metadata.length > 0 ? { kind: 'empty', start, end: start } : undefined);
  }

  #constant(name: string, offset: number): ast.Literal['value'] {
    return !this.#shared.isExcluded && this.#shared.configuration.get(name, offset);
  }

  /** Whether `A::b` stands before a block or a definition, and so is no expression. */
  #atCondition(): boolean {
    const { token } = this;
    if (token.kind !== 'name' || !token.startsWith(QUALIFIED)) return false;
    const { kind, text, afterNewline } = token.peek().peek().peek();
    if (this.#shared.configuration.isNamespace(token.text)) {
      const isWord = kind === 'name' || (kind === 'keyword' && !BINARY_LEVEL.has(text));
      return isWord || text === '{' || text === '[';
    }
    const isDefinition = ACCESS.has(text) || MODIFIERS.has(text) || DEFINITIONS.has(text);
    return text === '{' || (isDefinition && (!afterNewline || !/[a-z]/.test(token.text)));
  }

  #conditional(context: Context, metadata: ast.Metadata[]): ast.Statement {
    const shared = this.#shared;
    const { start } = this.token;
    const name = this.advance() + this.advance() + this.propertyName();
    const wasExcluded = shared.isExcluded;
    const isKept = this.#constant(name, start);
    if (typeof isKept === 'string') {
      throw new SourceError(`${name} is text, but a condition must be true or false`, start);
    }
    shared.isExcluded = !isKept;
    this.descend(NESTING_COST);
    const node = this.at('{')
      ? this.group(this.block(context))
      : (this.declaration(context, metadata) ?? this.statement(context));
    this.depth -= NESTING_COST;
    shared.isExcluded = wasExcluded;
    return isKept ? node : { kind: 'empty', start, end: start };
  }

  #include(context: Context): ast.Statement {
    const { token, depth } = this;
    const { start } = token;
    const shared = this.#shared;
    token.next();
    const block = (shared.isExcluded ? undefined : shared.includes)?.include(
      token,
      (text, origin) => new Parser(text, shared, origin, depth).wholeFile(context, start),
    );
    token.next();
    this.endStatement();
    return block ? this.group(block) : { kind: 'empty', start, end: start };
  }

  /** `config namespace NAME`, or `NAME const a = value`, if one starts here. */
  #configure(): boolean {
    const { token } = this;
    const { configuration, isExcluded } = this.#shared;
    if (this.at('config') && token.peek().text === 'namespace') {
      token.next();
      token.next();
      configuration.addNamespace(this.name());
    } else if (configuration.isNamespace(token.text) && token.peek().text === 'const') {
      const namespace = this.advance();
      const { list } = this.variables(token.start, { modifiers: [], metadata: [] });
      for (const { name, initial, start } of list) {
        if (!initial) throw new SourceError(`${namespace}::${name} needs a value`, start);
        if (!isExcluded) configuration.declare(`${namespace}::${name}`, initial);
      }
    } else return false;
    return true;
  }

  #directive(context: Context): ast.Statement | undefined {
    const { token } = this;
    const { start, end } = token;
    if (this.at('package')) {
      if (context !== 'file') throw new SourceError('a package cannot stand here', start);
      token.next();
      const name = this.at('{') ? '' : this.typeName().name;
      return { kind: 'package', name, body: this.block('package'), start, end };
    }
    if (this.at('include') && token.peek().kind === 'string') return this.#include(context);
    const { imports, openNamespaces, isExcluded } = this.#shared;
    if (this.accept('import')) {
      let name = this.name();
      while (this.accept('.')) name += `.${this.at('*') ? this.advance() : this.propertyName()}`;
      if (!isExcluded) imports.push(name);
    } else if (this.accept('use')) {
      this.expect('namespace');
      do {
        const { name } = this.typeName();
        if (!isExcluded) openNamespaces.push(name.replace(/.*\./, ''));
      } while (this.accept(','));
    } else if (!this.#configure()) return undefined;
    this.endStatement();
    return { kind: 'empty', start, end };
  }

  #definition(context: Context, metadata: ast.Metadata[]): ast.Statement | undefined {
    const { token } = this;
    const { start, end } = token;
    const attributes: ast.Attributes = { modifiers: [], metadata };
    while (this.#atAttribute(context)) {
      const word = this.advance();
      if (ACCESS.has(word) || MODIFIERS.has(word)) attributes.modifiers.push(word);
      else attributes.namespace = word;
    }
    if (this.at('var') || this.at('const')) {
      const node = this.variables(start, attributes);
      this.endStatement();
      return node;
    }
    if (this.at('function') && token.peek().text !== '(') return this.#function(start, attributes);
    if (this.at('class') || this.at('interface')) {
      if (context === 'file' || context === 'package') return this.#class(start, attributes);
      const hint = context === 'class' ? "; is a '}' missing above?" : '';
      throw new SourceError(`a ${token.text} cannot be defined here${hint}`, token.start);
    }
    if (this.at('namespace') && token.peek().kind === 'name') {
      token.next();
      const name = this.name();
      const initial = this.accept('=') ? this.assignment() : undefined;
      this.endStatement();
      return { kind: 'namespace', ...attributes, name, initial, start, end };
    }
    return token.start > start ? this.expected("'var', 'const', 'function' or 'class'") : undefined;
  }

  #atAttribute(context: Context): boolean {
    const { token } = this;
    if (ACCESS.has(token.text)) {
      if (token.peek().text === '::') return false;
      if (context !== 'code') return true;
      const message = `'${token.text}' cannot stand inside a function; is a '}' missing above?`;
      throw new SourceError(message, token.start);
    }
    if (token.kind !== 'name' || context === 'code' || this.at('namespace')) return false;
    const { text, kind, afterNewline } = token.peek();
    if (MODIFIERS.has(token.text)) return kind === 'name' || kind === 'keyword' || text === '{';
    return !afterNewline && (DEFINITIONS.has(text) || MODIFIERS.has(text));
  }

  #function(start: number, attributes: ast.Attributes): ast.FunctionDeclaration {
    this.token.next();
    let name = this.propertyName();
    let accessor: 'get' | 'set' | undefined;
    if ((name === 'get' || name === 'set') && !this.at('(')) {
      accessor = name;
      name = this.propertyName();
    }
    const definition = this.functionRest(start, name);
    if (accessor && definition.parameters.length !== (accessor === 'set' ? 1 : 0)) {
      const rule =
        accessor === 'set' ? 'a setter takes one parameter' : 'a getter takes no parameters';
      throw new SourceError(rule, start);
    }
    if (!definition.body) this.endStatement();
    const { end } = definition;
    return { kind: 'functionDeclaration', ...attributes, name, accessor, definition, start, end };
  }

  #class(start: number, attributes: ast.Attributes): ast.ClassDeclaration {
    const isInterface = this.advance() === 'interface';
    const name = this.name();
    const base = !isInterface && this.accept('extends') ? this.typeName() : undefined;
    const interfaces: ast.TypeName[] = [];
    if (this.accept(isInterface ? 'extends' : 'implements')) {
      do interfaces.push(this.typeName());
      while (this.accept(','));
    }
    const body = this.block('class');
    const { end } = body;
    return { kind: 'class', ...attributes, name, isInterface, base, interfaces, body, start, end };
  }

  #metadataTag(): ast.Metadata {
    const { token } = this;
    const { start } = token;
    token.next();
    const name = this.name();
    const values = new Map<string, string>();
    if (this.accept('(')) {
      while (!this.accept(')')) {
        const first = this.#metadataValue();
        if (this.accept('=')) values.set(first, this.#metadataValue());
        else values.set('', first);
        this.accept(',');
      }
    }
    this.expect(']');
    return { name, values, start, end: token.previousEnd };
  }

  #metadataValue(): string {
    const sign = this.accept('-') ? '-' : '';
    const { kind } = this.token;
    if (kind === 'punctuator' || kind === 'end') this.expected('a value');
    return kind === 'string' ? stringValue(this.advance()) : sign + this.advance();
  }
}
