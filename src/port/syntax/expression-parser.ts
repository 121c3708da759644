import { SourceError } from '../source.js';
import type * as ast from './ast.js';
import { stringValue } from './lexer.js';
import { LINK_COST, NESTING_COST, TokenReader } from './token-reader.js';
import { xmlLiteral } from './xml-literal.js';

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
const ASSIGNABLE = new Set(['identifier', 'member', 'index', 'selector']);
const KNOWN_METADATA =
  /\[\s*(?:SWF|Embed|Frame|Event|Bindable|Inline|Inspectable|ArrayElementType|Deprecated)\s*[(\]]/y;

export abstract class ExpressionParser extends TokenReader {
  /** Off in the head of a `for`, where `in` is not an operator. */
  #allowIn = true;

  protected abstract block(): ast.Block;

  /** The value of `namespace::name`, if it is a constant of conditional compilation. */
  protected abstract configured(node: ast.Identifier): ast.Expression | undefined;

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
    return this.token.startsWith(KNOWN_METADATA);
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
      const isAnyType = (operator === 'is' || operator === 'as') && this.at('*');
      const right = isAnyType ? this.#word() : this.#binary(level + 1);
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
      if (this.accept('.')) node = this.#afterDot(node, start);
      else if (allowCalls && this.accept('(')) {
        const args = this.#arguments();
        node = { kind: 'call', callee: node, args, start, end: token.previousEnd };
      } else if (this.at('[') && !(token.afterNewline && this.atKnownMetadata())) {
        token.next();
        const index = this.expression();
        this.expect(']');
        node = indexed(node, index, start, token.previousEnd);
      } else if (this.accept('.<')) {
        const element = this.typeArgument();
        const span = { start, end: token.previousEnd };
        node = { kind: 'vectorType', type: { name: 'Vector', element, ...span }, ...span };
      } else if (this.accept('..')) node = this.#selector(start, node, true);
      else break;
    }
    this.depth = depth;
    return node;
  }

  #afterDot(object: ast.Expression, start: number): ast.Expression {
    if (!this.at('(')) return this.#selector(start, object, false);
    const test = this.#parenthesised();
    if (this.at('::')) return this.#selector(start, object, false, test);
    return { kind: 'filter', object, test, start, end: this.token.previousEnd };
  }

  /**
   * A name in any of its forms, from `b` to `@ns::[b]`, as the simplest node that can hold it.
   * `first` is an expression that has been read, and has turned out to be its namespace.
   */
  #selector(
    start: number,
    object: ast.Expression | undefined,
    descendants: boolean,
    first?: ast.Expression,
  ): ast.Expression {
    const { token } = this;
    const nameStart = first?.start ?? token.start;
    const attribute = !first && this.accept('@');
    let namespace = first;
    let name: string | ast.Expression = '';
    if (!first && this.at('(')) namespace = this.#parenthesised();
    else if (!first) {
      const wordStart = token.start;
      name = this.#localName(attribute);
      if (typeof name === 'string' && this.at('::')) {
        namespace = { kind: 'identifier', name, start: wordStart, end: token.previousEnd };
      }
    }
    if (namespace) {
      this.expect('::');
      name = this.#localName(true);
    }
    const end = token.previousEnd;
    if (!attribute && !descendants && typeof name === 'string' && name !== '*') {
      if (!namespace || (namespace.kind === 'identifier' && namespace.name !== '*')) {
        if (object) return { kind: 'member', object, name, nameStart, namespace, start, end };
        const node: ast.Identifier = { kind: 'identifier', name, namespace, start, end };
        return this.configured(node) ?? node;
      }
    }
    return { kind: 'selector', object, descendants, attribute, namespace, name, start, end };
  }

  #localName(mayBeComputed: boolean): string | ast.Expression {
    if (this.at('*=')) this.token.shorten();
    if (this.at('*')) return this.advance();
    if (!mayBeComputed || !this.accept('[')) return this.propertyName();
    const name = this.expression();
    this.expect(']');
    return name;
  }

  #parenthesised(): ast.Expression {
    this.token.next();
    const inner = this.expression();
    this.expect(')');
    return inner;
  }

  #arguments(): ast.Expression[] {
    return this.list(')', () => this.assignment());
  }

  #primary(): ast.Expression {
    const { token } = this;
    const { start, end, text, kind } = token;
    if (kind === 'name') return this.#qualified(this.#word(), start);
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
      case '(':
        return this.#qualified(this.#parenthesised(), start);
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
        return xmlLiteral(token, () => {
          const value = this.expression();
          return this.at('}') ? value : this.expected("'}'");
        });
      case '@':
      case '*':
        return this.#selector(start, undefined, false);
      case 'public':
      case 'private':
      case 'protected':
      case 'internal':
        if (token.peek().text === '::') return this.#qualified(this.#word(), start);
    }
    return this.expected('an expression');
  }

  #word(): ast.Identifier {
    const { start, end } = this.token;
    return { kind: 'identifier', name: this.advance(), namespace: undefined, start, end };
  }

  /** `first` itself, or the name of which it is the namespace. */
  #qualified(first: ast.Expression, start: number): ast.Expression {
    return this.at('::') ? this.#selector(start, undefined, false, first) : first;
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
  if (ASSIGNABLE.has(node.kind)) return node;
  throw new SourceError('only a variable or a property can be assigned to', node.start);
}

/** `super['name']` is `super.name`, which can be ported. */
function indexed(
  object: ast.Expression,
  index: ast.Expression,
  start: number,
  end: number,
): ast.Expression {
  const name = object.kind === 'super' && index.kind === 'literal' && index.value;
  if (typeof name !== 'string' || !/^[a-z_$][\w$]*$/i.test(name))
    return { kind: 'index', object, index, start, end };
  return { kind: 'member', object, name, nameStart: index.start, start, end };
}
