import { fits } from '../analyze/ranges.js';
import * as types from '../bind/types.js';
import { ANY, INT, NUMBER } from '../bind/types.js';
import * as ts from '../print/tree.js';
import type * as ast from '../syntax/ast.js';
import type { Lowering } from './context.js';
import { binary } from './operators.js';
import { type Reference, referenceOf } from './references.js';
import { coerced, convert, needFor, rangeOf, type Value, valueOf } from './values.js';

const ONE: Value = { code: ts.atom('1'), type: INT, range: [1, 1] };

/** Converts a value to the type of a place, and stores it there. */
export function store(cx: Lowering, target: Reference, value: Value): ts.Expression {
  return target.set(
    target.type === ANY ? value : { code: convert(cx, value, target.type), type: target.type },
  );
}

/** An assignment whose value is dropped, or is wanted as the target converts it. */
export function assignment(
  cx: Lowering,
  { operator, target, value }: ast.Assignment,
): ts.Expression {
  const reference = referenceOf(cx, target);
  const { type } = reference;
  if (operator)
    return compound(
      cx,
      target,
      reference,
      operator,
      valueOf(cx, value, operator.length === 2 ? needFor(type) : 'data'),
    );
  return reference.set(
    type === ANY ? valueOf(cx, value) : { code: coerced(cx, value, type), type },
  );
}

/** An assignment as a value, which in ActionScript is what was assigned, before any conversion. */
export function assignmentValue(cx: Lowering, node: ast.Assignment): ts.Expression {
  const { operator, target, value } = node;
  const [type, given] = [cx.model.typeOf(target), cx.model.typeOf(node)];
  const isKept = types.isInteger(type)
    ? given === type ||
      (operator
        ? types.isInteger(cx.model.typeOf(value)) && operator !== '/'
        : fits(cx.analysis.ranges.of(value), type))
    : type === ANY ||
      given === types.NULL ||
      types.isSameType(given, type) ||
      (type === NUMBER && types.isNumeric(given));
  if (isKept && !isSetByCall(cx, target)) return assignment(cx, node);

  const reference = referenceOf(cx, target);
  const [first, again] = operator ? reference.twice() : [reference, reference];
  const held = cx.temporary(given);
  let result = valueOf(cx, value);
  if (operator) result = combined(cx, operator, current(cx, target, again), result);
  return ts.sequence(store(cx, first, { code: ts.assign(held, result.code), type: given }), held);
}

/** Whether the target is an accessor outside any class, whose setter returns nothing. */
function isSetByCall(cx: Lowering, target: ast.Expression): boolean {
  const symbol = cx.model.symbols.get(target);
  return symbol?.kind === 'variable' && symbol.role === 'accessor';
}

function current(cx: Lowering, node: ast.Expression, reference: Reference): Value {
  return { code: reference.get('data'), type: cx.model.typeOf(node), node };
}

function combined(cx: Lowering, operator: string, left: Value, right: Value): Value {
  if (operator !== '&&' && operator !== '||') return binary(cx, operator, left, right, true);
  return {
    code: ts.binary(left.code, operator, right.code),
    type: types.commonType(left.type, right.type),
  };
}

/** `x += y` where JavaScript's does the same, and otherwise as `x = (x + y) | 0`. */
function compound(
  cx: Lowering,
  node: ast.Expression,
  reference: Reference,
  operator: string,
  operand: Value,
): ts.Expression {
  const isLogical = operator === '&&' || operator === '||';
  const right =
    isLogical && reference.type !== ANY
      ? { code: convert(cx, operand, reference.type), type: reference.type }
      : operand;
  const spelledOut = (first: Reference, again: Reference): [ts.Expression, ts.Expression] => {
    const before = current(cx, node, again);
    return [store(cx, first, combined(cx, operator, before, right)), before.code];
  };
  const [whole, read] = spelledOut(reference, reference);
  const isPlace = read.kind === 'atom' || read.kind === 'member' || read.kind === 'index';
  if (isPlace && whole.kind === 'assign' && whole.value.kind === 'binary') {
    const { left, operator: applied, right: rest } = whole.value;
    if (left === read && applied === operator) return ts.assign(whole.target, rest, operator);
  }
  return spelledOut(...reference.twice())[0];
}

/** `isBounded` says that the step is known not to wrap. */
export function update(
  cx: Lowering,
  node: ast.Update,
  isValueUsed: boolean,
  isBounded = false,
): ts.Expression {
  const { operator, prefix, target } = node;
  const reference = referenceOf(cx, target);
  const stepped = (from: Reference): Value => {
    const before = current(cx, target, from);
    const isNumber = types.isNumeric(before.type);
    const after = binary(
      cx,
      operator[0],
      isNumber ? before : { code: convert(cx, before, NUMBER), type: NUMBER },
      ONE,
    );
    return isBounded ? { code: after.code, type: reference.type } : after;
  };
  const { type } = reference;
  const needsNothing = types.isInteger(type)
    ? isBounded || fits(rangeOf(cx, stepped(reference)), type)
    : type === NUMBER || types.isUntyped(type);
  const read = reference.get('data');
  const isPlace = read.kind === 'atom' || read.kind === 'member' || read.kind === 'index';
  if (needsNothing && isPlace && reference.set({ code: ts.ZERO, type: NUMBER }).kind === 'assign') {
    return { kind: prefix ? 'prefix' : 'postfix', operator, operand: read };
  }

  const [first, again] = reference.twice();
  const after = stepped(again);
  // `--n` gives -1 at zero, although the `uint` itself wraps.
  if (!isValueUsed || (prefix && (type === INT || needsNothing) && !isSetByCall(cx, target)))
    return store(cx, first, after);
  const held = cx.temporary(NUMBER);
  const sum = after.code as ts.Binary;
  const code = prefix ? ts.assign(held, sum) : { ...sum, left: ts.assign(held, sum.left) };
  return ts.sequence(store(cx, first, { ...after, code }), held);
}
