import { isMember, type Named, type Signature } from '../bind/symbols.js';
import * as types from '../bind/types.js';
import { ANY, FUNCTION, type Type } from '../bind/types.js';
import * as ts from '../print/tree.js';
import type * as ast from '../syntax/ast.js';
import { builtinArgument, builtinConstruction, builtinConversion } from './builtins.js';
import { listItem, type Lowering } from './context.js';
import { xmlCall } from './e4x.js';
import { expression, items } from './expressions.js';
import { plainAccess } from './receivers.js';
import { accessOf, isReference, referenceOf } from './references.js';
import { checkedCast, classValue } from './type-values.js';
import { coerced, isRepeatable, type Need, untyped, type Value, valueOf } from './values.js';

export function invocation(cx: Lowering, node: ast.Call, need: Need): ts.Expression {
  const { callee } = node;
  const { model } = cx;
  if (callee.kind === 'super') {
    const message = 'super() must be a statement of its own';
    cx.unit.source.error(node.start, message);
    return cx.unported(node, message);
  }
  const type = model.namedType(callee);
  if (type)
    return (
      xmlCall(cx, node, type) ?? builtinConversion(cx, node, type, need) ?? cast(cx, node, type)
    );
  // `getDefinitionByName` of a name that is written out.
  const definition = model.symbols.get(node);
  if (definition?.kind === 'class') return ts.assertion(classValue(cx, definition), 'any');
  if (!isReference(callee)) return callOfValue(cx, valueOf(cx, callee), node);
  return application(cx, node) ?? referenceOf(cx, callee).call(node);
}

/** A call of something that is neither a method nor a declared function. */
export function callOfValue(cx: Lowering, callee: Value, node: ast.Call): ts.Expression {
  const args = argumentList(cx, node);
  const evident = callee.node ? cx.analysis.untyped.evidentTypes(callee.node) : [];
  // A cast takes one value.
  const mayBeCast =
    callee.type === ANY &&
    args.length === 1 &&
    cx.model.hasClassValues &&
    callee.node?.kind !== 'function';
  if (
    mayBeCast ||
    evident.includes(types.CLASS) ||
    (callee.type !== FUNCTION && cx.isChecked(node.start))
  )
    return cx.helper('call', callee.code, ...args);
  const isLoose =
    callee.node?.kind === 'function'
      ? callee.node.parameters.length + args.length === 0
      : callee.type === FUNCTION;
  return ts.call(isLoose ? callee.code : untyped(cx, callee), args);
}

/** `method.apply(...)` needs no bound method. One ignores the object that it is given there. */
function application(cx: Lowering, { callee, args }: ast.Call): ts.Expression | undefined {
  if (callee.kind !== 'member' || (callee.name !== 'apply' && callee.name !== 'call'))
    return undefined;
  const symbol = cx.model.symbols.get(callee.object);
  if (!symbol || symbol.kind === 'class' || !symbol.signature || cx.model.untyped.changesPrototypes)
    return undefined;
  const object = callee.object.kind === 'member' ? callee.object.object : undefined;
  const isDirect =
    isMember(symbol) &&
    symbol.origin !== 'builtin' &&
    !cx.model.withBindings.has(callee.object as ast.Identifier) &&
    (!object || (object.kind !== 'super' && isRepeatable(cx, object)));
  const access = isDirect && accessOf(cx, callee.object);
  const method = access ? plainAccess(cx, access) : expression(cx, callee.object);
  const self = access ? access.object.code : args[0] ? expression(cx, args[0]) : ts.NULL;
  return ts.call(ts.member(ts.assertion(method, 'Function'), callee.name), [
    self,
    ...items(cx, args.slice(1)),
  ]);
}

/** The arguments of a call, converted to the types of its parameters where those are known. */
export function argumentList(
  cx: Lowering,
  node: ast.Call | ast.New,
  callee?: Named,
  signature: Pick<Signature, 'parameters' | 'rest'> | undefined = cx.model.signatures.get(node),
): ts.Expression[] {
  const { model } = cx;
  const receiver = node.callee.kind === 'member' ? model.types.get(node.callee.object) : undefined;
  return node.args.map((argument, index) => {
    const type = types.specialised(
      signature?.parameters[index] ?? signature?.rest ?? ANY,
      receiver,
    );
    // Twips wraps whole numbers into its own range by itself.
    const isWhole =
      callee?.origin === 'twips' && types.isInteger(type) && cx.analysis.ranges.of(argument);
    // A `Vector` can be searched for a value of any type.
    const isSought =
      index === 0 &&
      receiver?.kind === 'vector' &&
      /ndexOf$/.test(model.symbols.get(node.callee)?.name ?? '') &&
      !types.isNumeric(type) &&
      !types.isSubtype(model.typeOf(argument), type);
    const code = isSought
      ? untyped(cx, valueOf(cx, argument))
      : isWhole
        ? expression(cx, argument)
        : coerced(cx, argument, type);
    return listItem(
      callee?.origin === 'builtin' ? builtinArgument(cx, callee, argument, code) : code,
      argument,
    );
  });
}

/** `Type(value)`. */
function cast(cx: Lowering, { args }: ast.Call, type: Type): ts.Expression {
  const value = valueOf(cx, args[0], 'data');
  if (value.type === ANY || !types.isSubtype(value.type, type))
    return checkedCast(cx, 'cast', value.code, type);
  return value.type === type ? value.code : ts.assertion(value.code, cx.typeText(type));
}

export function construction(cx: Lowering, node: ast.New): ts.Expression {
  const { model } = cx;
  const type = model.namedType(node.callee);
  const special = type && builtinConstruction(cx, node, type);
  if (special) return special;
  const symbol = model.symbols.get(node.callee);
  if (type && symbol?.kind === 'class') {
    const callee = classValue(cx, symbol);
    const args = argumentList(cx, node, symbol);
    return ts.construct(
      model.signatures.has(node) ? callee : ts.assertion(callee, 'any'),
      args,
      node.start,
    );
  }
  const callee = valueOf(cx, node.callee, 'data');
  const args = argumentList(cx, node);
  if (model.hasBuiltinClassValues && callee.type !== FUNCTION)
    return cx.helper('construct', callee.code, ...args);
  const isAny = callee.type === types.CLASS && model.slotOf(node.callee);
  return ts.construct(isAny ? callee.code : untyped(cx, callee), args, node.start);
}
