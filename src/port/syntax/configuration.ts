/** The constants of conditional compilation, such as `CONFIG::debug`. */
import { SourceError } from '../source.js';
import type * as ast from './ast.js';
import { leftChain } from './ast.js';

/**
 * Constants by their qualified names. As for Adobe's compiler, a string is a constant expression:
 * `'false'`, `'CONFIG::level > 1'`, or text in quotes of its own.
 */
export type Defines = Readonly<Record<string, string | number | boolean>>;

export const CONSTANT_NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$]*::[\p{ID_Continue}$]+$/u;

type Constant = ast.Literal['value'];

/* eslint-disable @typescript-eslint/no-explicit-any -- The operators convert as JavaScript's do. */
const UNARY: Record<string, (a: any) => Constant> = {
  '!': (a) => !a,
  '~': (a) => ~a,
  '+': (a) => +a,
  '-': (a) => -a,
};

const BINARY: Record<string, (a: any, b: any) => Constant> = {
  '||': (a, b) => a || b,
  '&&': (a, b) => a && b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '&': (a, b) => a & b,
  '==': (a, b) => a == b,
  '!=': (a, b) => a != b,
  '===': (a, b) => a === b,
  '!==': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => a >>> b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};
/* eslint-enable @typescript-eslint/no-explicit-any */

/** Far above any real constant; it stops constants that double each other. */
const MAX_LENGTH = 0x10000;

export class Configuration {
  readonly #namespaces = new Set(['CONFIG']);
  readonly #values = new Map<string, Constant>();
  readonly #evaluating = new Set<string>();

  constructor(
    readonly defines: Defines,
    readonly parseExpression: (text: string) => ast.Expression,
  ) {
    for (const name of Object.keys(defines)) this.addNamespace(name.split('::')[0]);
  }

  isNamespace(name: string): boolean {
    return this.#namespaces.has(name);
  }

  addNamespace(name: string): void {
    this.#namespaces.add(name);
  }

  /** A constant that the source declares itself. A define of the same name outranks it. */
  declare(name: string, value: ast.Expression): void {
    if (!Object.hasOwn(this.defines, name)) this.#values.set(name, evaluate(value));
  }

  /** The value of a constant that is used at `offset`. */
  get(name: string, offset: number): Constant {
    if (!this.#values.has(name)) this.#values.set(name, this.#defined(name, offset));
    return this.#values.get(name)!;
  }

  #defined(name: string, offset: number): Constant {
    if (!Object.hasOwn(this.defines, name)) {
      throw new SourceError(`${name} is not defined; give it as --define ${name}=VALUE`, offset);
    }
    const value = this.defines[name];
    if (typeof value !== 'string') return value;
    if (this.#evaluating.has(name)) throw new SourceError(`${name} depends on itself`, offset);
    this.#evaluating.add(name);
    try {
      return evaluate(this.parseExpression(value));
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      throw new SourceError(`in the value of ${name}, ${error.message}`, offset);
    }
  }
}

/** The expression that stands for a constant in the tree. */
export function constantNode(value: Constant, span: ast.Span): ast.Expression {
  if (typeof value === 'number' && (value < 0 || Object.is(value, -0))) {
    return { kind: 'unary', operator: '-', operand: constantNode(-value, span), ...span };
  }
  const raw = typeof value === 'string' ? JSON.stringify(value) : String(value);
  return { kind: 'literal', value, raw, ...span };
}

function evaluate(node: ast.Expression): Constant {
  if (node.kind === 'literal') return node.value;
  if (node.kind === 'conditional') {
    return evaluate(evaluate(node.test) ? node.whenTrue : node.whenFalse);
  }
  if (node.kind === 'unary' && node.operator in UNARY) {
    return UNARY[node.operator](evaluate(node.operand));
  }
  const chain = node.kind === 'binary' ? leftChain(node) : [];
  if (chain.length === 0 || !chain.every(({ operator }) => operator in BINARY)) {
    throw new SourceError('expected a constant: true, false, a number or quoted text', node.start);
  }
  return chain.reduce((left, { operator, right }) => {
    const value = BINARY[operator](left, evaluate(right));
    if (String(value).length > MAX_LENGTH)
      throw new SourceError('the text is too long', node.start);
    return value;
  }, evaluate(chain[0].left));
}
