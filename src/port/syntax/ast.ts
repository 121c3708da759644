/** The syntax tree. It holds syntax only; the binder keeps what it learns beside it. */

export interface Span {
  start: number;
  end: number;
}

export interface Comment {
  /** With its delimiters. */
  text: string;
  start: number;
  ownLine: boolean;
  afterBlankLine: boolean;
}

/** A node that carries the comments around it: a statement, or an item of a list. */
export interface Commented extends Span {
  leading?: Comment[];
  trailing?: Comment[];
  afterBlankLine?: boolean;
}

/** `*`, `void`, `flash.geom.Point` or `Vector.<int>`. */
export interface TypeName extends Span {
  name: string;
  element?: TypeName;
}

type Node<Kind extends string, Parts = unknown> = Commented & { kind: Kind } & Parts;

/** The name is `*` only for any namespace, and for any type after `is` or `as`. */
export interface Identifier extends Commented {
  kind: 'identifier';
  name: string;
  /** The `ns` of `ns::name`, which may be `public` or its like. */
  namespace?: Identifier;
}
export type Literal = Node<'literal', { value: number | string | boolean | null; raw: string }>;
export type RegExpLiteral = Node<'regexp', { pattern: string; flags: string }>;
export type ArrayLiteral = Node<'array', { items: Expression[]; element?: TypeName }>;
export type Property = Commented & { key: Identifier | Literal; value: Expression };
export type ObjectLiteral = Node<'object', { properties: Property[] }>;
export type MemberAccess = Node<
  'member',
  { object: Expression; name: string; nameStart: number; namespace?: Identifier }
>;
export type IndexAccess = Node<'index', { object: Expression; index: Expression }>;
export type Call = Node<'call', { callee: Expression; args: Expression[] }>;
export type New = Node<'new', { callee: Expression; args: Expression[] }>;
export type Unary = Node<'unary', { operator: string; operand: Expression }>;
export type Update = Node<'update', { operator: '++' | '--'; prefix: boolean; target: Expression }>;
export type Binary = Node<'binary', { operator: string; left: Expression; right: Expression }>;
/** `operator` is that of a compound assignment without its `=`, and empty for a plain one. */
export type Assignment = Node<
  'assign',
  { operator: string; target: Expression; value: Expression }
>;
export type Conditional = Node<
  'conditional',
  { test: Expression; whenTrue: Expression; whenFalse: Expression }
>;
/** Markup with an expression between each two chunks, as in a template. `<>` opens a list. */
export type XmlLiteral = Node<'xml', { chunks: string[]; values: Expression[] }>;
/**
 * A name that is more than an identifier or a member: `a.@b`, `a..b`, `a.*`, `a.ns::[b]`. One with
 * no object, as `@id` in a filter, is looked up in the scope.
 */
export type Selector = Node<
  'selector',
  {
    object?: Expression;
    descendants: boolean;
    attribute: boolean;
    namespace?: Expression;
    /** A plain name, `*`, or the expression in brackets. */
    name: string | Expression;
  }
>;
/** `object.(test)` */
export type Filter = Node<'filter', { object: Expression; test: Expression }>;

export interface Parameter extends Commented {
  name: string;
  type?: TypeName;
  initial?: Expression;
  rest: boolean;
}

export type FunctionNode = Node<
  'function',
  { name?: string; parameters: Parameter[]; returns?: TypeName; body?: Block }
>;

export type Expression =
  | Identifier
  | Literal
  | RegExpLiteral
  | ArrayLiteral
  | ObjectLiteral
  | FunctionNode
  | MemberAccess
  | IndexAccess
  | Call
  | New
  | Unary
  | Update
  | Binary
  | Assignment
  | Conditional
  | XmlLiteral
  | Selector
  | Filter
  | Node<'this'>
  | Node<'super'>
  | Node<'hole'>
  | Node<'vectorType', { type: TypeName }>
  | Node<'sequence', { items: Expression[] }>;

/** `[Name(key="value")]`. A value without a key is stored under the empty string. */
export interface Metadata extends Span {
  name: string;
  values: Map<string, string>;
}

export interface Attributes {
  /** `public`, `static`, `override` and their like. */
  modifiers: string[];
  /** A user's namespace that stands where `public` would. */
  namespace?: string;
  metadata: Metadata[];
}

export interface Declarator extends Commented {
  name: string;
  type?: TypeName;
  initial?: Expression;
}

export type Variables = Node<'variables', Attributes & { isConst: boolean; list: Declarator[] }>;
export type FunctionDeclaration = Node<
  'functionDeclaration',
  Attributes & { name: string; accessor?: 'get' | 'set'; definition: FunctionNode }
>;
export type ClassDeclaration = Node<
  'class',
  Attributes & {
    name: string;
    isInterface: boolean;
    base?: TypeName;
    interfaces: TypeName[];
    body: Block;
  }
>;
export type NamespaceDeclaration = Node<
  'namespace',
  Attributes & { name: string; initial?: Expression }
>;
/** `default xml namespace = value` */
export type DefaultNamespace = Node<'defaultNamespace', { value: Expression }>;
/** `closing` holds the comments after the last statement. */
export type Block = Node<'block', { statements: Statement[]; closing?: Comment[] }>;
export type If = Node<'if', { test: Expression; whenTrue: Statement; whenFalse?: Statement }>;
export type For = Node<
  'for',
  { initial?: Variables | Expression; test?: Expression; update?: Expression; body: Statement }
>;
export type ForIn = Node<
  'forIn',
  { each: boolean; target: Variables | Expression; collection: Expression; body: Statement }
>;
export type While = Node<'while', { test: Expression; body: Statement; testsFirst: boolean }>;
export type SwitchCase = Commented & { test?: Expression; body: Block };
export type Switch = Node<'switch', { value: Expression; cases: SwitchCase[] }>;
export type Catch = Span & { parameter: Parameter; body: Block };
export type Try = Node<'try', { body: Block; catches: Catch[]; finalizer?: Block }>;
export type With = Node<'with', { object: Expression; body: Statement }>;
export type Package = Node<'package', { name: string; body: Block }>;

export type Statement =
  | Variables
  | FunctionDeclaration
  | ClassDeclaration
  | NamespaceDeclaration
  | DefaultNamespace
  | Package
  | Block
  | If
  | For
  | ForIn
  | While
  | Switch
  | Try
  | With
  | Node<'expression', { expression: Expression }>
  | Node<'return', { value?: Expression }>
  | Node<'throw', { value: Expression }>
  | Node<'jump', { keyword: 'break' | 'continue'; label?: string }>
  | Node<'labelled', { label: string; body: Statement }>
  | Node<'empty'>;

/** A whole file. Imports and the like are gathered from wherever they stand. */
export interface FileNode {
  body: Block;
  /** Qualified names, of which some end in `.*`. */
  imports: string[];
  openNamespaces: string[];
  metadata: Metadata[];
}

/** The statements directly inside a statement, without those of nested functions and classes. */
export function childStatements(node: Statement): Statement[] {
  switch (node.kind) {
    case 'block':
      return node.statements;
    case 'if':
      return node.whenFalse ? [node.whenTrue, node.whenFalse] : [node.whenTrue];
    case 'for':
      return node.initial?.kind === 'variables' ? [node.initial, node.body] : [node.body];
    case 'forIn':
      return node.target.kind === 'variables' ? [node.target, node.body] : [node.body];
    case 'while':
    case 'with':
    case 'labelled':
      return [node.body];
    case 'switch':
      return node.cases.map((clause) => clause.body);
    case 'try': {
      const blocks = [node.body, ...node.catches.map((clause) => clause.body)];
      return node.finalizer ? [...blocks, node.finalizer] : blocks;
    }
    default:
      return [];
  }
}

/** Visits a statement and all that `childStatements` reaches from it. */
export function forEachStatement(node: Statement, visit: (node: Statement) => void): void {
  visit(node);
  for (const child of childStatements(node)) forEachStatement(child, visit);
}

/**
 * The operations of `a + b + c`, innermost first. Data is often thousands of strings joined
 * like this, so no stage recurses along such a chain.
 */
export function leftChain(node: Binary): Binary[] {
  const chain = [node];
  for (let left = node.left; left.kind === 'binary'; left = left.left) chain.push(left);
  return chain.reverse();
}

/** The `super(...)` call that a statement consists of, if any. */
export function superCallOf(node: Statement): Call | undefined {
  if (node.kind !== 'expression' || node.expression.kind !== 'call') return undefined;
  return node.expression.callee.kind === 'super' ? node.expression : undefined;
}

export function contains(outer: Span, offset: number): boolean {
  return offset >= outer.start && offset < outer.end;
}
