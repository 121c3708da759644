/** Lowered expressions with their ActionScript types, and the conversions between those types. */

import { fits, type Range, rangeOfOperation, rangeOfType } from '../analyze/ranges.js';
import { needsConversion } from '../analyze/untyped.js';
import { instanceMember, OUTSIDE } from '../bind/member-lookup.js';
import { hasMetadata } from '../bind/symbols.js';
import * as types from '../bind/types.js';
import { ANY, BOOLEAN, INT, NULL, NUMBER, OBJECT, STRING, type Type } from '../bind/types.js';
import * as ts from '../print/tree.js';
import type * as ast from '../syntax/ast.js';
import { assignment } from './assignments.js';
import type { Lowering } from './context.js';
import { conditional, expression } from './expressions.js';
import { checkedCast } from './type-values.js';

export interface Value {
  code: ts.Expression;
  type: Type;
  /** The source, unless the lowering made it up. */
  node?: ast.Expression;
  /** The bounds of a whole number that has no node. */
  range?: Range;
  /** The operands of an operation that has no node. */
  terms?: [Value, Value];
  /** Its operator, if the result may be a whole number. */
  wholeOperator?: string;
}

/**
 * What is wanted of an expression: its `value`, its value as `data` that nobody will call, or only
 * its `truth`.
 */
export type Need = 'value' | 'data' | 'truth';

export function valueOf(cx: Lowering, node: ast.Expression, need: Need = 'value'): Value {
  return { code: expression(cx, node, need), type: cx.model.typeOf(node), node };
}

export function rangeOf(cx: Lowering, value: Value): Range | undefined {
  const { node, range, type, terms, wholeOperator } = value;
  if (node) return cx.analysis.ranges.of(node);
  const result =
    terms && wholeOperator
      ? rangeOfOperation(wholeOperator, rangeOf(cx, terms[0]), rangeOf(cx, terms[1]))
      : range;
  return result ?? rangeOfType(type);
}

export function needFor(type: Type): Need {
  return types.isUntyped(type) || type === types.FUNCTION ? 'value' : 'data';
}

/** An expression as it is stored in a slot of some type. Nothing is added that changes nothing. */
export function coerced(cx: Lowering, node: ast.Expression, to: Type): ts.Expression {
  const { model } = cx;
  if (node.kind === 'assign' && to !== ANY && model.typeOf(node.target) === to) {
    return assignment(cx, node);
  }
  // Both conversions keep the same 32 bits, so one of them is enough.
  const cast = node.kind === 'call' && node.args.length === 1 && model.namedType(node.callee);
  if (cast && types.isInteger(cast) && types.isInteger(to)) return coerced(cx, node.args[0], to);
  // Where one branch has the type already, only the other is converted.
  const isMixed =
    node.kind === 'conditional' &&
    model.typeOf(node) === ANY &&
    (to === NUMBER || to === STRING || to === BOOLEAN) &&
    [node.whenTrue, node.whenFalse].some((each) => !needsConversion(model.typeOf(each), to));
  if (isMixed) return conditional(cx, node, (branch) => coerced(cx, branch, to));
  return convert(cx, valueOf(cx, node, needFor(to)), to);
}

export function convert(cx: Lowering, value: Value, to: Type): ts.Expression {
  const { code, type: from } = value;
  if (types.isInteger(to)) {
    if (from === to || fits(rangeOf(cx, value), to)) return code;
    return ts.binary(numeric(cx, value), to === INT ? '|' : '>>>', ts.ZERO);
  }
  if (to === OBJECT) {
    const { node } = value;
    const mayBeUndefined = node
      ? cx.model.mayBeUndefined(node)
      : from === ANY || from === types.VOID;
    return mayBeUndefined ? orNull(code) : code;
  }
  if (from === to || to === ANY || to === types.VOID) return code;
  if (to === NUMBER) return types.isNumeric(from) ? code : ts.call(ts.atom('Number'), [code]);
  if (to === BOOLEAN) return ts.call(ts.atom('Boolean'), [code]);
  if (from === NULL) return code;
  if (to === STRING) {
    return from === BOOLEAN || types.isInteger(from)
      ? ts.call(ts.atom('String'), [code])
      : cx.helper('asString', code);
  }
  if (types.isSubtype(from, to)) return code;
  return checkedCast(cx, 'cast', code, to);
}

function orNull(code: ts.Expression): ts.Expression {
  const isNever = code.kind === 'prefix' || (code.kind === 'atom' && code.text === 'undefined');
  return isNever && code.kind === 'atom'
    ? ts.NULL
    : ts.binary(isNever ? ts.assertion(code, 'any') : code, '??', ts.NULL);
}

/** An operand of arithmetic. JavaScript converts it by itself, but TypeScript wants it said. */
export function numeric(cx: Lowering, value: Value): ts.Expression {
  const isAccepted = types.isNumeric(value.type) || isAny(cx, value);
  return isAccepted ? value.code : ts.call(ts.atom('Number'), [value.code]);
}

/** An expression that TypeScript must take as `any`. */
export function untyped(cx: Lowering, value: Value): ts.Expression {
  return isAny(cx, value) ? value.code : ts.assertion(value.code, 'any');
}

function isAny(cx: Lowering, { type, node }: Value): boolean {
  return type === ANY && !(node && isNarrow(cx, node));
}

/** Whether TypeScript knows more about an untyped value, or a list's items, than ActionScript. */
export function isNarrow(cx: Lowering, node: ast.Expression): boolean {
  const isLoose = (part: ast.Expression): boolean =>
    cx.model.typeOf(part) === ANY && part.kind !== 'binary' && !isNarrow(cx, part);
  switch (node.kind) {
    case 'array':
    case 'object':
    case 'assign':
    case 'sequence':
    case 'unary':
    case 'hole':
      return true;
    case 'new':
      return cx.model.namedType(node.callee) === OBJECT;
    case 'conditional':
      return !isLoose(node.whenTrue) && !isLoose(node.whenFalse);
    case 'binary':
      return node.operator === 'as' || (node.operator !== '+' && !isLoose(node.right));
    case 'index':
      return cx.model.typeOf(node.object) === types.ARRAY && isNarrow(cx, node.object);
    case 'call':
    case 'identifier':
    case 'member': {
      const symbol = cx.model.symbols.get(node.kind === 'call' ? node.callee : node);
      if (!symbol || symbol.kind === 'class') return false;
      if (symbol.origin !== 'builtin') return hasMetadata(symbol, 'Loose');
      return hasMetadata(symbol, 'Loose') || /^(?:undefined|split|valueOf)$/.test(symbol.name);
    }
    default:
      return false;
  }
}

/** Whether JavaScript and Flash may turn a value of this type into different text. */
export function printsDifferently(type: Type): boolean {
  if (type.kind === 'vector') return false;
  if (type.kind === 'core') return !types.isPrimitive(type) && type !== NULL;
  const owner = (name: string): string | undefined =>
    instanceMember(type, name, OUTSIDE)?.owner.name;
  return owner('toString') === 'Object' || owner('valueOf') !== 'Object' || types.isA(type, 'Date');
}

/** Whether an expression may be evaluated twice. */
export function isRepeatable(cx: Lowering, node: ast.Expression, depth = 0): boolean {
  if (depth > 8) return false;
  const symbol = cx.model.symbols.get(node);
  if (
    symbol?.origin === 'user' &&
    symbol.kind !== 'class' &&
    !symbol.signature &&
    symbol.declarations.length > 0
  )
    return false;
  const are = (...parts: ast.Expression[]): boolean =>
    parts.every((part) => isRepeatable(cx, part, depth + 1));
  switch (node.kind) {
    case 'identifier':
    case 'literal':
    case 'this':
    case 'super':
      return true;
    case 'member':
      return (
        are(node.object) &&
        (!!symbol ||
          cx.analysis.untyped.userMembers(node.name).every(({ kind }) => kind !== 'accessor'))
      );
    case 'index':
      return are(node.object, node.index);
    case 'binary':
      return are(node.left, node.right);
    default:
      return false;
  }
}

/** A value for its first use, and for a second that must not evaluate it again. */
export function twice(cx: Lowering, value: Value): [Value, Value] {
  const { code, type, node } = value;
  if (node ? isRepeatable(cx, node) : code.kind === 'atom') return [value, value];
  const held = cx.temporary(type);
  return [
    { ...value, code: ts.assign(held, code) },
    { ...value, code: held },
  ];
}
