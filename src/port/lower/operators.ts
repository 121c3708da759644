import type { Named } from '../bind/symbols.js';
import * as types from '../bind/types.js';
import { ANY, BOOLEAN, NULL, NUMBER, STRING, type Type } from '../bind/types.js';
import * as ts from '../print/tree.js';
import type * as ast from '../syntax/ast.js';
import { leftChain } from '../syntax/ast.js';
import type { Lowering } from './context.js';
import { xmlOperation } from './e4x.js';
import { condition, effect, expression, testable } from './expressions.js';
import { receiverOf } from './receivers.js';
import { isReference, referenceOf } from './references.js';
import { checkedCast, classValue, runtimeType } from './type-values.js';
import { type Need, numeric, printsDifferently, untyped, type Value, valueOf } from './values.js';

export function unary(cx: Lowering, { operator, operand }: ast.Unary): ts.Expression {
  switch (operator) {
    case 'delete':
      if (isReference(operand)) return referenceOf(cx, operand).delete();
      return ts.sequence(ts.prefix('void', effect(cx, operand)), ts.atom('true'));
    case 'typeof': {
      if (operand.kind === 'identifier' && cx.model.intrinsics.get(operand) === 'global')
        return cx.helper('typeOf', referenceOf(cx, operand, true).get('data'));
      const { code, type } = valueOf(cx, operand, 'data');
      return types.isPrimitive(type)
        ? ts.assertion(ts.prefix('typeof', code), 'string')
        : cx.helper('typeOf', code);
    }
    case '!':
      return ts.prefix('!', condition(cx, operand));
    case 'void':
      return ts.prefix('void', expression(cx, operand, 'data'));
    default:
      return ts.prefix(operator, numeric(cx, valueOf(cx, operand, 'data')));
  }
}

function needOfOperand({ operator }: ast.Binary, other: ast.Expression, need: Need): Need {
  if (operator === '&&' || operator === '||' || operator === 'as') return need;
  // Two methods are equal if they are bound to the same object.
  return /^[=!]=/.test(operator) && other.kind !== 'literal' ? 'value' : 'data';
}

export function operation(cx: Lowering, node: ast.Binary, need: Need): ts.Expression {
  const chain = node.left.kind === 'binary' ? leftChain(node) : [node];
  const needs = [need];
  for (const link of chain.toReversed())
    needs.push(needOfOperand(link, link.right, needs[needs.length - 1]));
  let left = valueOf(cx, chain[0].left, needs.pop());
  for (const link of chain) {
    left = { code: applied(cx, link, left, needs.pop()!), type: cx.model.typeOf(link), node: link };
  }
  return left.code;
}

function applied(cx: Lowering, node: ast.Binary, left: Value, need: Need): ts.Expression {
  const { operator } = node;
  if (operator === 'is' || operator === 'instanceof') return typeTest(cx, node, left);
  if (operator === 'as') return tryCast(cx, node, left);
  if (operator === '&&' || operator === '||') {
    const lower = (): ts.Expression =>
      need === 'truth' ? condition(cx, node.right) : expression(cx, node.right, need);
    return ts.binary(
      testable(cx, node.left, left.code),
      operator,
      whileNarrowed(cx, node.left, operator === '&&', lower),
    );
  }
  const right = valueOf(cx, node.right, needOfOperand(node, node.left, need));
  if (operator !== 'in') return binary(cx, operator, left, right, need !== 'value').code;
  const access = { object: right, key: left, at: node.start };
  return receiverOf(cx, access).has(cx, access);
}

/** An operator that evaluates both sides. With `isData`, an untyped sum will not be kept as it is. */
export function binary(
  cx: Lowering,
  operator: string,
  left: Value,
  right: Value,
  isData = false,
): Value {
  const type = types.resultType(operator, left.type, right.type);
  const isWhole =
    types.isNumeric(type) &&
    !(left.node?.kind === 'binary' && left.type === NUMBER && right.type === NUMBER);
  return {
    code:
      xmlOperation(cx, operator, left, right) ??
      binaryCode(cx, operator, left, right, type, isData),
    type,
    terms: [left, right],
    wholeOperator: isWhole ? operator : undefined,
  };
}

function binaryCode(
  cx: Lowering,
  operator: string,
  left: Value,
  right: Value,
  type: Type,
  isData: boolean,
): ts.Expression {
  switch (operator) {
    case '==':
    case '!=':
    case '===':
    case '!==':
      return equality(cx, operator, left, right);
    case '+':
      if (type === STRING) return ts.binary(text(cx, left), '+', text(cx, right));
      if (type === NUMBER) break;
      if (
        mayBeObject(cx, left) ||
        mayBeObject(cx, right) ||
        (!isData && [left, right].every((each) => each.type === ANY))
      )
        return cx.helper('add', left.code, right.code);
      return ts.binary(
        left.type === ANY ? untyped(cx, left) : left.code,
        '+',
        left.type === ANY ? right.code : untyped(cx, right),
      );
    case '<':
    case '>':
    case '<=':
    case '>=': {
      if (left.type === STRING && right.type === STRING)
        return ts.binary(left.code, operator, right.code);
      if ([left, right].some(({ type }) => types.isNumeric(type) || type === BOOLEAN)) break;
      const side = (value: Value): ts.Expression =>
        mayBeObject(cx, value)
          ? cx.helper('primitiveOf', value.code)
          : value.type === STRING
            ? value.code
            : untyped(cx, value);
      return ts.binary(side(left), operator, side(right));
    }
  }
  return ts.binary(numeric(cx, left), operator, numeric(cx, right));
}

/** Whether a value is seen to be an object, whose text JavaScript would word in its own way. */
function mayBeObject(cx: Lowering, { type, node }: Value): boolean {
  if (type !== ANY) return !types.isPrimitive(type) && type !== NULL && type !== types.VOID;
  if (cx.analysis.isExact) return true;
  return (
    !!node &&
    cx.analysis.untyped.evidentTypes(node).some((each) => each !== ANY && printsDifferently(each))
  );
}

/** One side of a string's `+`. */
export function text(cx: Lowering, { code, type }: Value): ts.Expression {
  return printsDifferently(type) ? cx.helper('stringOf', code) : code;
}

function equality(cx: Lowering, operator: string, left: Value, right: Value): ts.Expression {
  const [a, b] = [left.type, right.type];
  const isEqual = operator[0] === '=';
  if (a === BOOLEAN && b === BOOLEAN && right.node?.kind === 'literal') {
    return right.node.value === isEqual ? left.code : ts.prefix('!', left.code);
  }
  // TypeScript refuses to compare anything with NaN, or with an object that is made on the spot.
  const isUnequal = ({ code }: Value): boolean =>
    code.kind === 'atom' ? code.text === 'NaN' : /^(?:array|object|function)$/.test(code.kind);
  const plain = (value: Value): ts.Expression =>
    isUnequal(value) ? ts.assertion(value.code, 'any') : value.code;
  if (isUnequal(left) || isUnequal(right)) return ts.binary(plain(left), operator, plain(right));
  if (a === NULL || b === NULL) return ts.binary(left.code, operator, right.code);
  if (a === ANY || b === ANY)
    return ts.binary(
      a === ANY ? untyped(cx, left) : left.code,
      operator,
      a === ANY ? right.code : untyped(cx, right),
    );
  const areAlike = [a, b, NUMBER].includes(types.commonType(a, b));
  if (!areAlike) return ts.binary(ts.assertion(left.code, 'any'), operator, right.code);
  const isConstant = ({ node }: Value): boolean =>
    node?.kind === 'literal' || node?.kind === 'unary' || isLibraryConstant(cx, node);
  const isNarrowed = ({ node }: Value): boolean =>
    !!node && cx.frame.narrowed.includes(cx.model.symbols.get(node)!);
  const widened = (value: Value, other: Value): ts.Expression => {
    const isTooNarrow =
      (value.node?.kind === 'this' && a !== b) ||
      (isNarrowed(value) && (isConstant(other) || isNarrowed(other) || a === BOOLEAN)) ||
      (value === left &&
        [value, other].every((each) => isConstant(each) || holdsLiteral(cx, each)));
    return isTooNarrow ? ts.assertion(value.code, cx.typeText(value.type)) : value.code;
  };
  return ts.binary(widened(left, right), isEqual ? '===' : '!==', widened(right, left));
}

/** TypeScript knows which literal a Boolean variable was last given. */
function holdsLiteral(cx: Lowering, { type, node }: Value): boolean {
  const slot = type === BOOLEAN && node ? cx.model.slotOf(node) : undefined;
  if (slot?.kind === 'field') return slot.isConst;
  return (
    slot?.kind === 'variable' &&
    slot.role === 'variable' &&
    (slot.writes[0]?.value?.kind ?? 'literal') === 'literal'
  );
}

/** Twips's constants have literal types. */
function isLibraryConstant(cx: Lowering, node: ast.Expression | undefined): boolean {
  const slot = node && cx.model.slotOf(node);
  return slot?.kind === 'field' && slot.origin !== 'user' && slot.isStatic;
}

/**
 * Lowers code that runs where a test has a known outcome. TypeScript narrows a variable that has been
 * found equal to a literal, and then refuses to compare it with another, even after a call.
 */
export function whileNarrowed<T>(
  cx: Lowering,
  test: ast.Expression,
  holds: boolean,
  work: () => T,
): T {
  const { narrowed } = cx.frame;
  const count = narrowed.length;
  noteNarrowed(cx, test, holds, narrowed);
  const result = work();
  narrowed.length = count;
  return result;
}

export function noteNarrowed(
  cx: Lowering,
  test: ast.Expression,
  holds: boolean,
  into: Named[],
  depth = 0,
): void {
  if (test.kind === 'unary' && test.operator === '!')
    return noteNarrowed(cx, test.operand, !holds, into, depth);
  if (test.kind !== 'binary' || depth > 8) return;
  const { operator, left, right } = test;
  if (operator === '&&' || operator === '||') {
    for (const side of [left, right]) noteNarrowed(cx, side, holds, into, depth + 1);
  } else if (operator.startsWith(holds ? '==' : '!=')) {
    for (const [side, other] of [
      [left, right],
      [right, left],
    ]) {
      const symbol = cx.model.symbols.get(side);
      const isLiteral =
        other.kind === 'literal' || other.kind === 'unary' || isLibraryConstant(cx, other);
      if (symbol && isLiteral && types.isPrimitive(cx.model.typeOf(side))) into.push(symbol);
    }
  }
}

/** Nothing is an instance of a class that is missing. */
function isMissingClass(cx: Lowering, node: ast.Expression): boolean {
  return cx.model.failures.has(node) && (node.kind === 'identifier' || node.kind === 'member');
}

function typeTest(
  cx: Lowering,
  { operator, right }: ast.Binary,
  { code, type: from }: Value,
): ts.Expression {
  if (isMissingClass(cx, right)) return cx.helper('is', code, ts.array([]));
  if (right.kind === 'identifier' && right.name === '*') return ts.atom('true');
  const type = cx.model.namedType(right);
  if (!type)
    return cx.helper(
      operator === 'is' ? 'is' : 'instanceOf',
      code,
      untyped(cx, valueOf(cx, right, 'data')),
    );
  // Interfaces are on no prototype chain.
  if (operator === 'instanceof' && type.kind === 'class' && type.isInterface)
    return cx.helper('is', code, ts.array([]));
  // `instanceof` narrows in TypeScript, which helps only on the way from one class down to a sealed
  // one that it can tell apart.
  const isSealed = type.kind === 'class' && !type.isInterface && !type.isDynamic;
  if (
    isSealed &&
    from !== type &&
    from !== ANY &&
    types.isSubtype(type, from) &&
    addsMembers(type) &&
    // Once narrowed, an object would refuse this class its protected members.
    !(cx.inside && type.supertypes.has(cx.inside))
  ) {
    return ts.binary(code, 'instanceof', classValue(cx, type));
  }
  // Only a prototype and undefined tell the two operators apart.
  return cx.helper(
    operator === 'instanceof' && from === ANY ? 'instanceOf' : 'is',
    code,
    runtimeType(cx, type),
  );
}

function addsMembers({ members, origin }: types.Type & { kind: 'class' }): boolean {
  return origin === 'twips' || members.some((each) => !each.isStatic && each.kind === 'field');
}

function tryCast(cx: Lowering, { right }: ast.Binary, value: Value): ts.Expression {
  const { code, type: from } = value;
  if (right.kind === 'identifier' && right.name === '*') return untyped(cx, value);
  const type = cx.model.namedType(right);
  if (!type) {
    const test = isMissingClass(cx, right) ? ts.array([]) : untyped(cx, valueOf(cx, right, 'data'));
    return ts.call(cx.runtime('tryCast'), [code, test], 'any');
  }
  if (from !== ANY && (types.isSubtype(from, type) || (types.isNumeric(from) && type === NUMBER))) {
    return from === type || types.isNumeric(from) ? code : ts.assertion(code, cx.typeText(type));
  }
  return checkedCast(cx, 'tryCast', code, type);
}
