import { SourceError } from '../source.js';
import type * as ast from './ast.js';
import { stringValue } from './lexer.js';
import { type Context, StatementParser } from './statement-parser.js';

const ACCESS = new Set(['public', 'private', 'protected', 'internal']);
/** These are modifiers only before a definition, and ordinary names elsewhere. */
const MODIFIERS = new Set(['static', 'override', 'final', 'dynamic', 'native', 'virtual']);
const DEFINITIONS = new Set(['var', 'const', 'function', 'class', 'interface', 'namespace']);
const CONDITIONAL =
  /[A-Z_]+::\w+\s*(?:\{|\[|public|private|protected|internal|static|var|function)/y;

/** Parses a class file or a frame script. Throws a `SourceError` at the first mistake. */
export function parse(text: string): ast.FileNode {
  if (/^\s*</.test(text)) {
    const what = /<(?:mx|s|fx):/.test(text) ? 'MXML (Flex)' : 'XML or HTML';
    throw new SourceError(`this is an ${what} file, not ActionScript`, text.indexOf('<'));
  }
  return new Parser(text).file();
}

class Parser extends StatementParser {
  readonly #imports: string[] = [];
  readonly #openNamespaces: string[] = [];
  readonly #metadata: ast.Metadata[] = [];

  file(): ast.FileNode {
    const body = this.statements('file', 0, () => false);
    const openNamespaces = this.#openNamespaces;
    return { body, imports: this.#imports, openNamespaces, metadata: this.#metadata };
  }

  protected declaration(context: Context): ast.Statement | undefined {
    const { start } = this.token;
    const metadata: ast.Metadata[] = [];
    const alwaysMetadata = context === 'class' || context === 'package';
    while (this.at('[') && (alwaysMetadata || this.atKnownMetadata())) {
      metadata.push(this.#metadataTag());
      this.accept(';');
    }
    const node = this.#directive(context) ?? this.#definition(context, metadata);
    return node ?? (metadata.length > 0 ? { kind: 'empty', start, end: start } : undefined);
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
    if (this.accept('import')) {
      let name = this.name();
      while (this.accept('.')) name += `.${this.at('*') ? this.advance() : this.propertyName()}`;
      this.#imports.push(name);
    } else if (this.accept('use')) {
      this.expect('namespace');
      do this.#openNamespaces.push(this.typeName().name.replace(/.*\./, ''));
      while (this.accept(','));
    } else {
      this.#rejectUnsupportedDirective();
      return undefined;
    }
    this.endStatement();
    return { kind: 'empty', start, end };
  }

  #rejectUnsupportedDirective(): void {
    const { token } = this;
    CONDITIONAL.lastIndex = token.start;
    let what: string | undefined;
    if (this.at('include') && token.peek().kind === 'string') what = "the 'include' directive";
    else if (this.at('default') && token.peek().text === 'xml') what = "E4X's default namespace";
    else if (CONDITIONAL.test(token.source)) what = `conditional compilation (${token.text}::)`;
    if (what) throw new SourceError(`${what} is not supported`, token.start);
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
      if (this.accept('=')) this.assignment();
      this.endStatement();
      return { kind: 'namespace', name, start, end };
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
    const tag = { name, values, start, end: token.previousEnd };
    this.#metadata.push(tag);
    return tag;
  }

  #metadataValue(): string {
    const sign = this.accept('-') ? '-' : '';
    const { kind } = this.token;
    if (kind === 'punctuator' || kind === 'end') this.expected('a value');
    return kind === 'string' ? stringValue(this.advance()) : sign + this.advance();
  }
}
