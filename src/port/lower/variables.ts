import type { Member, Variable } from '../bind/symbols.js';
import * as types from '../bind/types.js';
import * as ts from '../print/tree.js';
import type * as ast from '../syntax/ast.js';
import { commented, defaultValue, type Lowering } from './context.js';
import { embeddedClass } from './embeds.js';
import { coerced, isNarrow } from './values.js';

type Initialiser = Pick<ts.Declarator, 'type' | 'initial'>;

/** The `: Type = value` of a declaration. The type is left out where TypeScript infers the same. */
export function initialiser(
  cx: Lowering,
  slot: Variable | Member,
  value: ast.Expression,
  isConst: boolean = slot.isConst,
): Initialiser {
  const initial = coerced(cx, value, slot.type);
  const isCast =
    initial.kind === 'call' && !!cx.frame.activation.node && isCastTo(cx, initial, slot.type);
  const isInferred = isCast || infersType(cx, slot.type, value, isConst && slot.isCompared);
  return { type: isInferred ? undefined : cx.typeText(slot.type), initial };
}

function isCastTo(
  cx: Lowering,
  { callee, args }: ts.Expression & { kind: 'call' },
  type: types.Type,
): boolean {
  const isCast = callee.kind === 'atom' && /^(?:cast|tryCast)$/.test(callee.text);
  return (
    isCast &&
    !cx.frame.outermostLoop &&
    args[1].kind === 'atom' &&
    args[1].text === cx.typeText(type)
  );
}

function infersType(
  cx: Lowering,
  type: types.Type,
  value: ast.Expression,
  isCompared = false,
): boolean {
  const given = cx.model.typeOf(value);
  // A constant would get a literal type, which TypeScript refuses to compare with other values.
  if (types.isNumeric(type) || type === types.BOOLEAN)
    return !isCompared || !mayBeLiteral(cx, value);
  if (type === types.STRING)
    return given === type && (value.kind === 'literal' ? !isCompared : value.kind === 'binary');
  if (type.kind !== 'class' || given !== type || isNarrow(cx, value)) return false;
  // In a loop, a variable that feeds its own next value would need its own type to infer one.
  return (
    value.kind === 'new' ||
    value.kind === 'xml' ||
    (value.kind === 'member' && !!cx.model.symbols.get(value) && !cx.frame.outermostLoop)
  );
}

function mayBeLiteral(cx: Lowering, value: ast.Expression): boolean {
  return (
    ['literal', 'unary', 'conditional'].includes(value.kind) || cx.model.slotOf(value) !== undefined
  );
}

/** The same for a slot that holds its type's default. */
export function emptyValue(cx: Lowering, type: types.Type): Initialiser {
  const initial = defaultValue(type);
  if (initial === ts.UNDEFINED) return { type: 'any' };
  return { type: initial === ts.NULL ? cx.typeText(type) : undefined, initial };
}

function keywordFor({ packageName }: Variable, keyword: string): string {
  return packageName === undefined ? keyword : `export ${keyword}`;
}

/** Declares a variable with the value that it has before any assignment. */
export function emptyDeclaration(cx: Lowering, variable: Variable): ts.Statement {
  const name = cx.imports.nameOf(variable);
  return ts.declaration(keywordFor(variable, 'let'), { name, ...emptyValue(cx, variable.type) });
}

/** The place that a declarator assigns to, where it declares nothing. */
export function declaredPlace(cx: Lowering, node: ast.Declarator): ts.Expression {
  const slot = cx.model.symbols.get(node) as Variable | Member;
  if (slot.kind === 'variable') return ts.atom(cx.imports.nameOf(slot), node.start);
  return ts.member(cx.instance(node.start), cx.analysis.members.nameOf(slot));
}

function asAssignment(
  cx: Lowering,
  node: ast.Declarator,
  embedded?: ts.Expression,
): ts.Expression[] {
  const { type } = cx.model.symbols.get(node) as Variable | Member;
  const value = embedded ?? (node.initial && coerced(cx, node.initial, type));
  return value ? [ts.assign(declaredPlace(cx, node), value)] : [];
}

/** One statement for each declarator. */
export function variables(cx: Lowering, node: ast.Variables): ts.Statement[] {
  return node.list.flatMap((declarator) => {
    const keyword = cx.frame.locals.keywords.get(declarator);
    const variable = cx.model.symbols.get(declarator) as Variable;
    const embedded = embeddedClass(cx, node.metadata, variable);
    if (!keyword)
      return commented(
        asAssignment(cx, declarator, embedded).map((each) => ts.statement(each)),
        declarator,
      );
    let rest: Initialiser;
    if (embedded) rest = { type: 'any', initial: embedded };
    else if (declarator.initial)
      rest = initialiser(cx, variable, declarator.initial, keyword === 'const');
    else rest = emptyValue(cx, variable.type);
    const name = cx.imports.nameOf(variable);
    return commented<ts.Statement>(
      [ts.declaration(keywordFor(variable, keyword), { name, ...rest }, declarator.start)],
      declarator,
    );
  });
}

/** The first part of the head of a `for`. */
export function loopVariables(
  cx: Lowering,
  { list }: ast.Variables,
): ts.Variables | ts.Expression | undefined {
  if (!cx.frame.locals.keywords.has(list[0])) {
    const assignments = list.flatMap((each) => asAssignment(cx, each));
    return assignments.length > 0 ? ts.sequence(...assignments) : undefined;
  }
  const declarators = list.map((each) => {
    const variable = cx.model.symbols.get(each) as Variable;
    const rest = each.initial
      ? initialiser(cx, variable, each.initial, false)
      : emptyValue(cx, variable.type);
    return { name: cx.imports.nameOf(variable), ...rest };
  });
  return { kind: 'variables', keyword: 'let', list: declarators };
}
