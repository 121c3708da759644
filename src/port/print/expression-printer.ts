import type { Comment } from '../syntax/ast.js';
import { BINARY_LEVEL } from '../syntax/expression-parser.js';
import type { Output } from './output.js';
import type * as ts from './tree.js';

/** Levels of precedence. Those of the binary operators lie between `NULLISH` and `UNARY`. */
export const SEQUENCE = -3;
export const ASSIGNMENT = -2;
const CONDITIONAL = -1;
const NULLISH = 0;
const UNARY = 11;
const POSTFIX = 12;
const PRIMARY = 13;

function levelOf(node: ts.Expression): number {
  switch (node.kind) {
    case 'atom':
      return node.text.charCodeAt(0) < 65 && /^[\d.]/.test(node.text) ? POSTFIX : PRIMARY;
    case 'binary':
      return BINARY_LEVEL.get(node.operator) ?? NULLISH;
    case 'prefix':
      return UNARY;
    case 'postfix':
      return POSTFIX;
    case 'assign':
    case 'function':
      return ASSIGNMENT;
    case 'conditional':
      return CONDITIONAL;
    case 'sequence':
      return SEQUENCE;
    default:
      return PRIMARY;
  }
}

/** Whether an expression would be misread at the start of a statement or of an arrow's body. */
export function startsLikeStatement(start: ts.Expression): boolean {
  for (let node = start; ;) {
    if (node.kind === 'member' || node.kind === 'index') node = node.object;
    else if (node.kind === 'call') node = node.callee;
    else if (node.kind === 'binary') node = node.left;
    else if (node.kind === 'assign') node = node.target;
    else if (node.kind === 'postfix') node = node.operand;
    else if (node.kind === 'conditional') node = node.test;
    else if (node.kind === 'sequence') node = node.items[0];
    else return node.kind === 'object' || (node.kind === 'function' && node === start);
  }
}

/** Escapes the line separators that cannot stand raw in a comment or a regular expression. */
function escaped(text: string): string {
  return text.replace(/[\u2028\u2029]/g, (each) => `\\u${each.charCodeAt(0).toString(16)}`);
}

export abstract class ExpressionPrinter {
  constructor(protected readonly out: Output) {}

  protected abstract block(node: ts.Block): void;

  /** Prints an expression, in parentheses if it binds more loosely than `level`. */
  protected expression(node: ts.Expression, level: number = SEQUENCE): void {
    const isWrapped = levelOf(node) < level;
    if (isWrapped) this.out.write('(');
    this.#bare(node);
    if (isWrapped) this.out.write(')');
  }

  protected comment({ text }: Comment): void {
    this.out.writeLines(escaped(text));
  }

  protected commentsAfter(comments: Comment[] | undefined): void {
    for (const each of comments ?? []) {
      if (!this.out.isAtLineStart) this.out.write(' ');
      this.comment(each);
      if (each.text.startsWith('//')) this.out.newLine();
    }
  }

  /** Parameters and return type. */
  protected signature({ parameters, returns }: ts.Callable): void {
    const { out } = this;
    out.write('(');
    this.#list(parameters, ({ name, type, initial }) => {
      out.write(`${name}: ${type}`);
      this.initialiser(initial);
    });
    out.write(returns ? `): ${returns}` : ')');
  }

  protected initialiser(value: ts.Expression | undefined): void {
    if (!value) return;
    this.out.write(' = ');
    this.expression(value, ASSIGNMENT);
  }

  #bare(node: ts.Expression): void {
    const { out } = this;
    switch (node.kind) {
      case 'atom':
        out.mark(node.at);
        return out.write(node.text.charCodeAt(0) < 48 ? escaped(node.text) : node.text);
      case 'member':
        this.expression(node.object, PRIMARY);
        out.write('.');
        out.mark(node.at);
        return out.write(node.name);
      case 'index':
        this.expression(node.object, PRIMARY);
        out.mark(node.at);
        out.write('[');
        this.expression(node.index);
        return out.write(']');
      case 'call':
        this.expression(node.callee, PRIMARY);
        if (node.typeArgument) out.write(`<${node.typeArgument}>`);
        return this.#items('(', node.args, ')');
      case 'new':
        out.mark(node.at);
        out.write('new ');
        this.expression(node.callee, isDottedName(node.callee) ? PRIMARY : Infinity);
        return this.#items('(', node.args, ')');
      case 'prefix':
        out.write(node.operator.length > 2 ? `${node.operator} ` : node.operator);
        // `- -x` must not become `--x`.
        return this.expression(node.operand, /^[-+]/.test(node.operator) ? POSTFIX : UNARY);
      case 'postfix':
        this.expression(node.operand, PRIMARY);
        return out.write(node.operator);
      case 'binary':
        return this.#binary(node);
      case 'assign':
        this.expression(node.target, PRIMARY);
        out.write(` ${node.operator}= `);
        return this.expression(node.value, ASSIGNMENT);
      case 'conditional':
        this.expression(node.test, NULLISH);
        out.write(' ? ');
        this.expression(node.whenTrue, ASSIGNMENT);
        out.write(' : ');
        return this.expression(node.whenFalse, ASSIGNMENT);
      case 'sequence':
        return this.#items('', node.items, '');
      case 'array':
        return this.#items('[', node.items, ']');
      case 'object':
        return this.#object(node.properties, node.isMultiline);
      case 'template':
        if (node.tag) this.expression(node.tag, PRIMARY);
        return this.#template(node.chunks, node.values);
      case 'function':
        return this.#function(node);
      case 'assertion':
        out.write('(');
        this.expression(node.value, UNARY);
        return out.write(` as ${node.type})`);
      case 'spread':
        out.write('...');
        return this.expression(node.value, ASSIGNMENT);
      case 'commented':
        return this.expression(node.value, ASSIGNMENT);
    }
  }

  /** A loop, as data is often thousands of strings joined by `+`. */
  #binary(node: ts.Binary): void {
    const operandLevel = (link: ts.Binary): number =>
      link.operator === '??' ? UNARY : levelOf(link);
    const chain = [node];
    for (let { left } = node; left.kind === 'binary'; left = left.left) {
      if (levelOf(left) < operandLevel(chain[chain.length - 1])) break;
      chain.push(left);
    }
    const first = chain[chain.length - 1];
    // TypeScript would read `a < b > (c)` as a call with a type argument.
    const isAmbiguous = (link: ts.Binary): boolean =>
      link.operator[0] === '>' && link.left.kind === 'binary' && link.left.operator === '<';
    for (const link of chain) if (link !== first && isAmbiguous(link)) this.out.write('(');
    this.expression(first.left, operandLevel(first));
    for (const link of chain.reverse()) {
      if (link !== first && isAmbiguous(link)) this.out.write(')');
      this.out.write(` ${link.operator} `);
      this.expression(link.right, operandLevel(link) + 1);
    }
  }

  #items(open: string, items: ts.Expression[], close: string): void {
    this.out.write(open);
    this.#list(items as (ts.Expression & ts.Comments)[], (item) =>
      this.expression(item, ASSIGNMENT),
    );
    this.out.write(close);
  }

  #list<T extends ts.Comments>(items: T[], print: (item: T) => void): void {
    const { out } = this;
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      if (index > 0) out.write(' ');
      for (const each of item.leading ?? []) {
        const isOnOwnLine = each.ownLine || each.text.startsWith('//');
        if (isOnOwnLine) out.newLine();
        this.comment(each);
        if (isOnOwnLine) out.newLine();
        else out.write(' ');
      }
      print(item);
      if (index < items.length - 1) out.write(',');
      this.commentsAfter(item.trailing);
    }
  }

  #object(properties: ts.Property[], isMultiline = false): void {
    const { out } = this;
    out.write('{ ');
    // Prettier keeps an object open if it starts on a new line.
    if (isMultiline) out.newLine();
    this.#list(properties, ({ key, value, accessor }) => {
      out.write(accessor ? `${accessor} ${key}` : `${escaped(key)}: `);
      if (!accessor || value.kind !== 'function') return this.expression(value, ASSIGNMENT);
      this.signature(value);
      this.block(value.body!);
    });
    out.write(' }');
  }

  #template(chunks: string[], values: ts.Expression[]): void {
    const { out } = this;
    chunks.forEach((chunk, index) => {
      out.write(index === 0 ? '`' : '}');
      out.writeLines(escaped(chunk.replace(/[\\`]|\$(?=\{)/g, '\\$&').replaceAll('\r', '\\r')));
      out.write(index < values.length ? '${' : '`');
      if (index < values.length) this.expression(values[index]);
    });
  }

  #function(node: ts.FunctionExpression): void {
    const { out } = this;
    out.mark(node.at);
    if (!node.isArrow) out.write(`function ${node.name ?? ''}`);
    this.signature(node);
    out.write(node.isArrow ? ' => ' : ' ');
    const { statements, closing } = node.body!;
    const [only] = statements;
    const isOneReturn = statements.length === 1 && only.kind === 'return' && only.value;
    if (node.isArrow && isOneReturn && !only.leading && !only.trailing && !closing) {
      out.mark(only.at);
      this.expression(only.value!, startsLikeStatement(only.value!) ? Infinity : ASSIGNMENT);
    } else this.block(node.body!);
  }
}

function isDottedName(node: ts.Expression): boolean {
  while (node.kind === 'member' || node.kind === 'index') node = node.object;
  return node.kind === 'atom' || node.kind === 'assertion';
}
