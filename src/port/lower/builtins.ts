/** The classes and functions of the language itself, where they differ from JavaScript's. */

import { hasMetadata, type Named, type Variable } from '../bind/symbols.js';
import * as types from '../bind/types.js';
import { ANY, ARRAY, FUNCTION, STRING, type Type } from '../bind/types.js';
import * as ts from '../print/tree.js';
import type * as ast from '../syntax/ast.js';
import { argumentList } from './calls.js';
import { listItem, type Lowering } from './context.js';
import { expression, items } from './expressions.js';
import { type Access, ordinaryReceiver, type Receiver } from './receivers.js';
import { runtimeType } from './type-values.js';
import { coerced, type Need, untyped, valueOf } from './values.js';

/** Classes that the runtime provides. */
const PROVIDED = new Set(['int', 'uint', 'Class', 'Date', 'RegExp']);
/** Methods that are a function of the runtime, which takes the object first. */
const DIFFERING = new Set(
  'sort sortOn insertAt removeAt match search replace split map hasOwnProperty toString getStackTrace'.split(
    ' ',
  ),
);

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

/** A global function or constant, unless JavaScript's of that name is the same. */
export function builtinGlobal(_cx: Lowering, _variable: Variable): ts.Expression | undefined {
  return undefined;
}

/** The receiver for a member that is, or may turn out to be, one that differs. */
export function builtinReceiver(cx: Lowering, access: Access): Receiver | undefined {
  const { name, member, object } = access;
  if (name === undefined || (member && member.origin !== 'builtin')) return undefined;
  const ordinary = ordinaryReceiver(cx, access);
  const own = member?.owner.name;
  if (own === 'Array' && member!.isStatic)
    return { ...ordinary, get: () => ts.member(cx.runtime('Sort'), name) };
  if (name === 'errorID') return { ...ordinary, get: () => cx.helper('errorID', object.code) };
  if (name === 'dotall') return { ...ordinary, get: () => ts.member(object.code, 'dotAll') };
  if (name === 'length' && own === 'Function')
    return { ...ordinary, get: () => cx.helper('parameterCount', object.code) };
  if (name === 'length' && own === 'Vector')
    return {
      ...ordinary,
      set: (_, { object }, value) => cx.helper('setLength', object.code, value.code),
    };
  if (name === 'length' && !member && cx.model.mentions.has('Vector'))
    return {
      ...ordinary,
      set: (_, { object, key }, value) =>
        cx.helper('setProperty', object.code, key.code, value.code),
    };
  if (name === 'fixed' && member) {
    return {
      ...ordinary,
      get: (_, { object }) => cx.helper('isFixed', object.code),
      set: (_, { object }, value) => cx.helper('setFixed', object.code, value.code),
    };
  }
  if (!DIFFERING.has(name) || object.node?.kind === 'super') {
    const isOfObject = object.node?.kind === 'super' && name === 'toString' && own === 'Object';
    return isOfObject
      ? { ...ordinary, call: () => cx.helper('objectString', cx.instance()) }
      : undefined;
  }
  return {
    ...ordinary,
    call: (_, { object }, node) => cx.helper(name, object.code, ...argumentList(cx, node)),
  };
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
  if (types.constructsWhenCalled(type)) return builtinConstruction(cx, node, type);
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
  if (type === types.OBJECT) return args[0] ? untyped(cx, valueOf(cx, args[0])) : ts.object([]);
  if (types.isPrimitive(type)) return builtinConversion(cx, node, type, 'value');
  if (type === ARRAY) {
    const first = args.length === 1 ? cx.model.typeOf(args[0]) : undefined;
    const isLength = first && (first === ANY || types.isNumeric(first));
    return isLength ? ts.construct(ts.atom('Array'), items(cx, args)) : ts.array(items(cx, args));
  }
  if (type.kind === 'core') return ts.arrow([], []);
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
  return cx.helper('regExp', ts.string(pattern), ts.string(flags));
}
