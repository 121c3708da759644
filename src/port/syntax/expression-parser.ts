import { SourceError } from '../source.js';
import type * as ast from './ast.js';
import { stringValue } from './lexer.js';
import { LINK_COST, NESTING_COST, TokenReader } from './token-reader.js';

/** Binary operators from the loosest to the tightest. */
const LEVELS = [
  '||',
  '&&',
  '|',
  '^',
  '&',
  '== != === !==',
  '< > <= >= in is as instanceof',
  '<< >> >>>',
  '+ -',
  '* / %',
];

export const BINARY_LEVEL = new Map(
  LEVELS.flatMap((level, index) => level.split(' ').map((operator) => [operator, index + 1])),
);

const ASSIGNMENTS = new Set('= += -= *= /= %= <<= >>= >>>= &= |= ^= &&= ||='.split(' '));
const PREFIXES = new Set('! ~ + - typeof void delete'.split(' '));
const KNOWN_METADATA =
  /\[\s*(?:SWF|Embed|Frame|Event|Bindable|Inline|Inspectable|ArrayElementType|Deprecated)\s*[(\]]/y;

export abstract class ExpressionParser extends TokenReader {
  /** Off in the head of a `for`, where `in` is not an operator. */
  #allowIn = true;

  protected abstract block(): ast.Block;

  protected expression(allowIn = true): ast.Expression {
    const first = this.assignment(allowIn);
    if (!this.at(',')) return first;
    const items = [first];
    while (this.accept(',')) items.push(this.assignment(allowIn));
    return { kind: 'sequence', items, start: first.start, end: this.token.previousEnd };
  }

  protected assignment(allowIn = true): ast.Expression {
    const outerAllowIn = this.#allowIn;
    this.#allowIn = allowIn;
    this.descend(NESTING_COST);
    const { start } = this.token;
    let node = this.#binary(1);
    if (this.accept('?')) {
      const whenTrue = this.assignment();
      this.expect(':');
      const whenFalse = this.assignment(allowIn);
      const end = this.token.previousEnd;
      node = { kind: 'conditional', test: node, whenTrue, whenFalse, start, end };
    } else if (ASSIGNMENTS.has(this.token.text)) {
      const target = assignable(node);
      const operator = this.advance().slice(0, -1);
      const value = this.assignment(allowIn);
      node = { kind: 'assign', operator, target, value, start, end: this.token.previousEnd };
    }
    this.depth -= NESTING_COST;
    this.#allowIn = outerAllowIn;
    return node;
  }

  /** Whether a `[` opens metadata where an array or an index could stand too. */
  protected atKnownMetadata(): boolean {
    KNOWN_METADATA.lastIndex = this.token.start;
    return KNOWN_METADATA.test(this.token.source);
  }

  /** A function from its parameters on. Interfaces and native declarations have no body. */
  protected functionRest(start: number, name: string | undefined): ast.FunctionNode {
    this.expect('(');
    const parameters = this.list(')', () => this.parameter());
    const misplaced = parameters.slice(0, -1).find((parameter) => parameter.rest);
    if (misplaced) throw new SourceError('a rest parameter must come last', misplaced.start);
    const returns = this.annotation();
    const body = this.at('{') ? this.block() : undefined;
    return {
      kind: 'function',
      name,
      parameters,
      returns,
      body,
      start,
      end: this.token.previousEnd,
    };
  }

  protected parameter(): ast.Parameter {
    const { start } = this.token;
    const rest = this.accept('...');
    const name = this.name();
    const type = this.annotation();
    const initial = !rest && this.accept('=') ? this.assignment() : undefined;
    return { name, type, initial, rest, start, end: this.token.previousEnd };
  }

  #binary(minimum: number): ast.Expression {
    const { start } = this.token;
    let left = this.#unary();
    for (;;) {
      const level = BINARY_LEVEL.get(this.token.text) ?? 0;
      if (level < minimum || (this.at('in') && !this.#allowIn)) return left;
      const operator = this.advance();
      this.descend(LINK_COST);
      const right = this.#binary(level + 1);
      this.depth -= LINK_COST;
      left = { kind: 'binary', operator, left, right, start, end: this.token.previousEnd };
    }
  }

  #unary(): ast.Expression {
    const { token } = this;
    const { start, text } = token;
    if (PREFIXES.has(text) || text === '++' || text === '--') {
      token.next();
      this.descend(NESTING_COST);
      const operand = this.#unary();
      this.depth -= NESTING_COST;
      const end = token.previousEnd;
      return text === '++' || text === '--'
        ? { kind: 'update', operator: text, prefix: true, target: assignable(operand), start, end }
        : { kind: 'unary', operator: text, operand, start, end };
    }
    const node = this.#suffixes(this.#primary(), start, true);
    const operator = token.text;
    if ((operator !== '++' && operator !== '--') || token.afterNewline) return node;
    token.next();
    const target = assignable(node);
    return { kind: 'update', operator, prefix: false, target, start, end: token.previousEnd };
  }

  #suffixes(first: ast.Expression, start: number, allowCalls: boolean): ast.Expression {
    const { token, depth } = this;
    let node = first;
    for (; ; this.descend(LINK_COST)) {
      if (this.accept('.')) node = this.#member(node, start);
      else if (allowCalls && this.accept('(')) {
        const args = this.#arguments();
        node = { kind: 'call', callee: node, args, start, end: token.previousEnd };
      } else if (this.at('[') && !(token.afterNewline && this.atKnownMetadata())) {
        token.next();
        const index = this.expression();
        this.expect(']');
        node = { kind: 'index', object: node, index, start, end: token.previousEnd };
      } else if (this.accept('.<')) {
        const element = this.typeArgument();
        const span = { start, end: token.previousEnd };
        node = { kind: 'vectorType', type: { name: 'Vector', element, ...span }, ...span };
      } else if (this.accept('..')) node = this.#xmlSelector(start, "E4X's '..' operator");
      else break;
    }
    this.depth = depth;
    return node;
  }

  #member(object: ast.Expression, start: number): ast.Expression {
    if (this.at('@')) return this.#xmlSelector(start, "E4X's '.@' operator");
    if (this.at('*')) return this.#xmlSelector(start, "E4X's '.*' operator");
    if (this.at('(')) return this.#xmlSelector(start, "E4X's '.()' filter");
    const nameStart = this.token.start;
    let name = this.propertyName();
    let namespace: string | undefined;
    if (this.accept('::')) {
      if (this.at('[')) return this.#xmlSelector(start, "a computed name after '::'");
      namespace = name;
      name = this.propertyName();
    }
    return {
      kind: 'member',
      object,
      name,
      nameStart,
      namespace,
      start,
      end: this.token.previousEnd,
    };
  }

  #xmlSelector(start: number, what: string): ast.Unsupported {
    this.accept('@');
    if (this.at('(') || this.at('[')) this.#primary();
    else if (!this.accept('*')) this.propertyName();
    if (this.accept('::') && !this.accept('*')) this.propertyName();
    return { kind: 'unsupported', what, start, end: this.token.previousEnd };
  }

  #arguments(): ast.Expression[] {
    return this.list(')', () => this.assignment());
  }

  #primary(): ast.Expression {
    const { token } = this;
    const { start, end, text, kind } = token;
    if (kind === 'name') return this.#identifier();
    if (kind === 'number') return this.#literal(Number(text));
    if (kind === 'string') return this.#literal(stringValue(text));
    switch (text) {
      case 'true':
      case 'false':
        return this.#literal(text === 'true');
      case 'null':
        return this.#literal(null);
      case 'this':
      case 'super':
        token.next();
        return { kind: text, start, end };
      case '(': {
        token.next();
        const inner = this.expression();
        this.expect(')');
        return inner;
      }
      case '[':
        return this.#array(start);
      case '{': {
        token.next();
        const properties = this.list('}', () => this.#property());
        return { kind: 'object', properties, start, end: token.previousEnd };
      }
      case 'function': {
        token.next();
        const node = this.functionRest(start, this.at('(') ? undefined : this.name());
        return node.body ? node : this.expected("'{'");
      }
      case 'new':
        return this.#new();
      case '/':
      case '/=': {
        token.readRegExp();
        const raw = this.advance();
        const slash = raw.lastIndexOf('/');
        const [pattern, flags] = [raw.slice(1, slash), raw.slice(slash + 1)];
        return { kind: 'regexp', pattern, flags, start, end: token.previousEnd };
      }
      case '<':
        token.readXml();
        token.next();
        return { kind: 'unsupported', what: 'an E4X (XML) literal', start, end: token.previousEnd };
      case '@':
        return this.#xmlSelector(start, "E4X's '@' operator");
      case 'public':
      case 'private':
      case 'protected':
      case 'internal':
        if (token.peek().text === '::') return this.#identifier();
    }
    return this.expected('an expression');
  }

  #identifier(): ast.Identifier {
    const { start } = this.token;
    const first = this.advance();
    const namespace = this.accept('::') ? first : undefined;
    const name = namespace ? this.propertyName() : first;
    return { kind: 'identifier', name, namespace, start, end: this.token.previousEnd };
  }

  #literal(value: ast.Literal['value']): ast.Literal {
    const { start, end } = this.token;
    return { kind: 'literal', value, raw: this.advance(), start, end };
  }

  #array(start: number, element?: ast.TypeName): ast.ArrayLiteral {
    const { token } = this;
    this.expect('[');
    const items = this.list<ast.Expression>(']', () =>
      this.at(',') ? { kind: 'hole', start: token.start, end: token.start } : this.assignment(),
    );
    return { kind: 'array', items, element, start, end: token.previousEnd };
  }

  #property(): ast.Property {
    const { start, end, kind } = this.token;
    const key: ast.Property['key'] =
      kind === 'number' || kind === 'string'
        ? (this.#primary() as ast.Literal)
        : { kind: 'identifier', name: this.propertyName(), start, end };
    this.expect(':');
    return { key, value: this.assignment(), start, end: this.token.previousEnd };
  }

  #new(): ast.Expression {
    const { token } = this;
    const { start } = token;
    token.next();
    if (this.accept('<')) return this.#array(start, this.typeArgument());
    this.descend(NESTING_COST);
    const calleeStart = token.start;
    const callee = this.#suffixes(this.#primary(), calleeStart, false);
    this.depth -= NESTING_COST;
    const args = this.accept('(') ? this.#arguments() : [];
    return { kind: 'new', callee, args, start, end: token.previousEnd };
  }
}

export function assignable(node: ast.Expression): ast.Expression {
  const { kind } = node;
  if (kind === 'identifier' || kind === 'member' || kind === 'index' || kind === 'unsupported') {
    return node;
  }
  throw new SourceError('only a variable or a property can be assigned to', node.start);
}
