/**
 * The part of TypeScript's syntax that ported code uses: what lowering makes and the printer reads.
 * Types are plain text. `at` is the offset in the ActionScript that a node came from.
 */

import type { Comment } from '../syntax/ast.js';

export interface Comments {
  leading?: Comment[];
  trailing?: Comment[];
  afterBlankLine?: boolean;
}

type Node<Kind extends string, Parts = unknown> = { kind: Kind; at?: number } & Parts;

/** A name, a keyword or a literal. */
export type Atom = Node<'atom', { text: string }>;
export type Binary = Node<'binary', { operator: string; left: Expression; right: Expression }>;
export type Property = Comments & { key: string; value: Expression; accessor?: 'get' | 'set' };

export interface Parameter extends Comments {
  /** With its `...` or `?`. */
  name: string;
  type: string;
  initial?: Expression;
}

export interface Callable {
  parameters: Parameter[];
  returns?: string;
  /** Missing in an interface. */
  body?: Block;
}

export type FunctionExpression = Node<'function', Callable & { name?: string; isArrow?: boolean }>;

export type Expression =
  | Atom
  | Binary
  | FunctionExpression
  | Node<'member', { object: Expression; name: string }>
  | Node<'index', { object: Expression; index: Expression }>
  | Node<'call', { callee: Expression; typeArgument?: string; args: Expression[] }>
  | Node<'new', { callee: Expression; args: Expression[] }>
  | Node<'prefix', { operator: string; operand: Expression }>
  | Node<'postfix', { operator: string; operand: Expression }>
  /** `operator` is that of a compound assignment without its `=`, and empty for a plain one. */
  | Node<'assign', { operator: string; target: Expression; value: Expression }>
  | Node<'conditional', { test: Expression; whenTrue: Expression; whenFalse: Expression }>
  | Node<'sequence', { items: Expression[] }>
  | Node<'array', { items: Expression[] }>
  | Node<'object', { properties: Property[]; isMultiline?: boolean }>
  | Node<'template', { tag?: Expression; chunks: string[]; values: Expression[] }>
  | Node<'assertion', { value: Expression; type: string }>
  | Node<'spread', { value: Expression }>
  /** An item of a list, with its comments. */
  | Node<'commented', Comments & { value: Expression }>;

export interface Declarator {
  name: string;
  type?: string;
  initial?: Expression;
}

type Line<Kind extends string, Parts = unknown> = Node<Kind, Comments & Parts>;

/** `closing` holds the comments after the last statement. */
export type Block = Line<'block', { statements: Statement[]; closing?: Comment[] }>;
/** `keyword` is `let` or `const`, with any `export`. */
export type Variables = Line<'variables', { keyword: string; list: Declarator[] }>;
export type SwitchCase = Comments & { test?: Expression; body: Block; hasBraces: boolean };

/** `head` is all that comes before the type or the parameters, such as `private static get x`. */
export type ClassMember =
  | Line<'field', { head: string; type?: string; initial?: Expression }>
  | Line<'method', Callable & { head: string }>
  | Line<'staticBlock', { body: Block }>
  | Line<'empty'>;

/** Each name may have a `type` before it and an `as` after it. */
export type Link = Line<
  'link',
  { keyword: string; defaultName?: string; names: string[]; from: string }
>;

export type Statement =
  | Block
  | Variables
  | Link
  | Line<'expression', { expression: Expression }>
  | Line<'function', Callable & { head: string }>
  | Line<'class', { head: string; members: ClassMember[]; closing?: Comment[] }>
  | Line<'if', { test: Expression; whenTrue: Statement; whenFalse?: Statement }>
  | Line<
      'for',
      { initial?: Variables | Expression; test?: Expression; update?: Expression; body: Statement }
    >
  /** `target` is a name, with any `const` or `let`. */
  | Line<'forOf', { target: string; items: Expression; body: Statement }>
  | Line<'while', { test: Expression; body: Statement; testsFirst: boolean }>
  | Line<'switch', { value: Expression; cases: SwitchCase[] }>
  | Line<'try', { body: Block; handler?: { name: string; body: Block }; finalizer?: Block }>
  | Line<'return', { value?: Expression }>
  | Line<'throw', { value: Expression }>
  | Line<'jump', { keyword: string; label?: string }>
  | Line<'labelled', { label: string; body: Statement }>
  /** Comments alone, or a blank line. */
  | Line<'empty'>;

export function atom(text: string, at?: number): Atom {
  return { kind: 'atom', text, at };
}

/** A string literal that holds any text as text. */
export function string(text: string): Atom {
  return atom(JSON.stringify(text));
}

export const THIS = atom('this');
export const NULL = atom('null');
export const UNDEFINED = atom('undefined');
export const ZERO = atom('0');

export function member(object: Expression, name: string, at?: number): Expression {
  return { kind: 'member', object, name, at };
}

export function index(object: Expression, key: Expression, at?: number): Expression {
  return { kind: 'index', object, index: key, at };
}

export function call(callee: Expression, args: Expression[], typeArgument?: string): Expression {
  return { kind: 'call', callee, args, typeArgument };
}

export function construct(callee: Expression, args: Expression[], at?: number): Expression {
  return { kind: 'new', callee, args, at };
}

export function prefix(operator: string, operand: Expression): Expression {
  return { kind: 'prefix', operator, operand };
}

export function binary(left: Expression, operator: string, right: Expression): Expression {
  return { kind: 'binary', operator, left, right };
}

export function assign(target: Expression, value: Expression, operator: string = ''): Expression {
  return { kind: 'assign', operator, target, value };
}

export function conditional(
  test: Expression,
  whenTrue: Expression,
  whenFalse: Expression,
): Expression {
  return { kind: 'conditional', test, whenTrue, whenFalse };
}

export function sequence(...items: Expression[]): Expression {
  return { kind: 'sequence', items };
}

export function array(items: Expression[]): Expression {
  return { kind: 'array', items };
}

/** An object literal. A key is quoted if it must be. */
export function object(entries: [key: string, value: Expression][]): Expression {
  return {
    kind: 'object',
    properties: entries.map(([key, value]) => ({ key: keyOf(key), value })),
  };
}

export function keyOf(name: string): string {
  if (name === '__proto__') return '["__proto__"]';
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) ? name : JSON.stringify(name);
}

/** `value as Type`. */
export function assertion(value: Expression, type: string): Expression {
  const isSaid = value.kind === 'assertion' && value.type === type;
  return isSaid ? value : { kind: 'assertion', value, type };
}

export function spread(value: Expression): Expression {
  return { kind: 'spread', value };
}

export function arrow(parameters: Parameter[], body: Expression | Statement[]): Expression {
  const statements: Statement[] = Array.isArray(body) ? body : [{ kind: 'return', value: body }];
  return { kind: 'function', isArrow: true, parameters, body: block(statements) };
}

export function statement(expression: Expression, at?: number): Statement {
  return { kind: 'expression', expression, at };
}

export function block(statements: Statement[], closing?: Comment[]): Block {
  return { kind: 'block', statements, closing };
}

export function declaration(keyword: string, declarator: Declarator, at?: number): Variables {
  return { kind: 'variables', keyword, list: [declarator], at };
}

export function blankLine(): Line<'empty'> {
  return { kind: 'empty', afterBlankLine: true };
}
