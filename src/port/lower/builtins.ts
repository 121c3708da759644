/** The classes and functions of the language itself, where they differ from JavaScript's. */

import { translatePattern } from '../../runtime/builtins/pcre.js';
import { hasMetadata, type Named } from '../bind/symbols.js';
import * as types from '../bind/types.js';
import { ANY, ARRAY, FUNCTION, STRING, type Type } from '../bind/types.js';
import * as ts from '../print/tree.js';
import type * as ast from '../syntax/ast.js';
import { listItem, type Lowering } from './context.js';
import { expression, items } from './expressions.js';
import { runtimeType } from './type-values.js';
import { coerced, type Need } from './values.js';

/** Classes that the runtime provides. */
const PROVIDED = new Set(['int', 'uint', 'Class', 'Date', 'RegExp']);
/** A built-in class as a value. */
export function builtinClass(cx: Lowering, name: string): ts.Expression {
  if (name === 'Vector') return cx.helper('vectorType', ts.NULL);
  return PROVIDED.has(name) ? cx.runtime(name) : ts.atom(name);
}

/** What a class extends in place of a built-in one. */
export function builtinBase(cx: Lowering, name: string): string {
  if (name === 'Array') return cx.imports.helper('ArrayBase');
  return PROVIDED.has(name) ? cx.imports.helper(name) : name;
}

/** An argument of a built-in function, which may have a stricter type in TypeScript. */
export function builtinArgument(
  cx: Lowering,
  callee: Named,
  node: ast.Expression,
  code: ts.Expression,
): ts.Expression {
  const isCallback =
    callee.kind !== 'class' &&
    hasMetadata(callee, 'Callback') &&
    cx.model.typeOf(node) === FUNCTION;
  return isCallback ? ts.assertion(code, 'any') : code;
}

/** `Type(value)` for a built-in type. */
export function builtinConversion(
  cx: Lowering,
  node: ast.Call | ast.New,
  type: Type,
  need: Need,
): ts.Expression | undefined {
  const [value] = node.args;
  if (type.kind === 'class' && type.origin === 'builtin' && /^(?:Date|RegExp)$/.test(type.name))
    return cx.helper('call', cx.runtime(type.name), ...items(cx, node.args));
  if (types.constructsWhenCalled(type) || type === FUNCTION)
    return builtinConstruction(cx, node, type);
  if (type.kind === 'vector') {
    if (value.kind === 'array' && !value.element) return vectorOf(cx, type.element, value.items);
    return cx.helper('toVector', runtimeType(cx, type.element), expression(cx, value));
  }
  if (type === types.OBJECT)
    return value ? cx.helper('toObject', expression(cx, value)) : ts.object([]);
  if (!types.isPrimitive(type)) return undefined;
  if (!value) return types.isNumeric(type) ? ts.ZERO : ts.atom(type === STRING ? "''" : 'false');
  if (type === types.BOOLEAN && need === 'truth') return expression(cx, value, need);
  return type === STRING
    ? cx.helper('stringOf', expression(cx, value, 'data'))
    : coerced(cx, value, type);
}

/** `new Type(...)` for a built-in type. */
export function builtinConstruction(
  cx: Lowering,
  node: ast.Call | ast.New,
  type: Type,
): ts.Expression | undefined {
  const { args } = node;
  if (type.kind === 'vector') {
    const rest = args
      .slice(0, 2)
      .map((each, index) => coerced(cx, each, index ? types.BOOLEAN : types.NUMBER));
    return cx.helper('newVector', runtimeType(cx, type.element), ...rest);
  }
  if (type === types.OBJECT) return builtinConversion(cx, node, type, 'value');
  if (types.isPrimitive(type)) return builtinConversion(cx, node, type, 'value');
  if (type === ARRAY) {
    const first = args.length === 1 ? cx.model.typeOf(args[0]) : undefined;
    const isLength = first && (first === ANY || types.isNumeric(first));
    return isLength ? ts.construct(ts.atom('Array'), items(cx, args)) : ts.array(items(cx, args));
  }
  if (type.kind === 'core')
    return cx.helper('construct', builtinClass(cx, type.name), ...items(cx, args));
  if (type.origin !== 'builtin') return undefined;
  if (type.name === 'RegExp') return cx.helper('regExp', ...items(cx, args));
  return types.isA(type, 'Error')
    ? cx.helper('newError', ts.atom(type.name), ...items(cx, args))
    : undefined;
}

/** The `super(...)` of a class that extends a built-in one, unless it is an ordinary call. */
export function builtinSuperCall(cx: Lowering, node: ast.Call): ts.Expression[] | undefined {
  const [message, id] = node.args;
  if (!types.isA(cx.inside!, 'Error') || !id) return undefined;
  return [
    ts.call(ts.atom('super'), [coerced(cx, message, STRING)]),
    cx.helper('withErrorID', ts.THIS, expression(cx, id)),
  ];
}

export function vectorLiteral(cx: Lowering, node: ast.ArrayLiteral): ts.Expression {
  return vectorOf(cx, (cx.model.typeOf(node) as types.VectorType).element, node.items);
}

function vectorOf(cx: Lowering, element: Type, nodes: ast.Expression[]): ts.Expression {
  const list = ts.array(nodes.map((each) => listItem(coerced(cx, each, element), each)));
  return cx.helper('vectorOf', runtimeType(cx, element), list);
}

export function regExpLiteral(cx: Lowering, { pattern, flags }: ast.RegExpLiteral): ts.Expression {
  if (isPortable(pattern, flags)) return ts.atom(`/${pattern}/${flags}`);
  return cx.helper('regExp', ts.string(pattern), ts.string(flags));
}

/** What Flash reads in its own way, or TypeScript refuses though JavaScript takes it. */
const DOUBTFUL_PATTERN = /[^ -~]|\\[^bBdDfnrsStvwW\W]|\(\?[^:=!]|\{(?!\d+(?:,\d*)?\})|\[\^?\]/;

/** Whether a literal means the same in JavaScript. */
function isPortable(pattern: string, flags: string): boolean {
  if (DOUBTFUL_PATTERN.test(pattern) || !/^g?i?m?s?$/.test([...flags].sort().join('')))
    return false;
  try {
    new RegExp(pattern, flags);
    return translatePattern(pattern, flags).source === pattern;
  } catch {
    return false;
  }
}
