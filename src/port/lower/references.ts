/** Names, members and indices: all that can be read, assigned to, called and deleted. */

import { library } from '../bind/library.js';
import { isPlainQualifier, isXml } from '../bind/name-binder.js';
import type { WithObject } from '../bind/semantic-model.js';
import { isMember, type Member, type NamespaceSymbol, type Variable } from '../bind/symbols.js';
import * as types from '../bind/types.js';
import { ANY, STRING, type Type } from '../bind/types.js';
import * as ts from '../print/tree.js';
import type * as ast from '../syntax/ast.js';
import { argumentList, callOfValue } from './calls.js';
import type { Lowering } from './context.js';
import { xmlReference } from './e4x.js';
import { type Access, receiverOf } from './receivers.js';
import { classValue } from './type-values.js';
import { convert, type Need, twice, type Value, valueOf } from './values.js';

/** What ECMAScript calls a reference: a place whose parts have been lowered, but not yet used. */
export interface Reference {
  /** The type that it converts a stored value to. */
  type: Type;
  get(need: Need): ts.Expression;
  /** `value` has been converted to `type`. */
  set(value: Value): ts.Expression;
  call(node: ast.Call): ts.Expression;
  delete(): ts.Expression;
  /** The same place for a first use, and for a second that evaluates none of its parts again. */
  twice(): [Reference, Reference];
}

export function isReference({ kind }: ast.Expression): boolean {
  return kind === 'identifier' || kind === 'member' || kind === 'index' || kind === 'selector';
}

/** With `mayBeMissing`, a name that nothing defines is undefined, as it is for `typeof`. */
export function referenceOf(cx: Lowering, node: ast.Expression, mayBeMissing = false): Reference {
  const { model } = cx;
  const failure = failureOf(cx, node);
  if (failure) return readOnly(failure, () => failure);
  if (node.kind === 'selector') return xmlReference(cx, node);
  const possible = node.kind === 'identifier' ? model.withBindings.get(node)?.possible : undefined;
  let reference = plainReference(cx, node);
  if (mayBeMissing && node.kind === 'identifier')
    reference = { ...reference, get: () => ts.member(cx.global(), node.name) };
  for (const object of possible?.toReversed() ?? []) {
    reference = askingFirst(cx, withAccess(cx, node as ast.Identifier, object), reference);
  }
  return reference;
}

/** The call that throws in place of an expression, if it or what it starts with has no translation. */
export function failureOf(cx: Lowering, node: ast.Expression): ts.Expression | undefined {
  const { failures, faults } = cx.model;
  const fault = faults.size > 0 ? faults.get(node) : undefined;
  if (fault) {
    const type = ts.atom(cx.imports.nameOf(library().get(fault.type)!));
    return cx.helper('raise', type, ts.atom(String(fault.id)), ts.string(fault.message));
  }
  for (let head = node; failures.size > 0;) {
    const failure = failures.get(head);
    if (failure) return cx.unported(node, failure);
    if (head.kind === 'member' || head.kind === 'index') head = head.object;
    else if (head.kind === 'call' || head.kind === 'new') head = head.callee;
    else if (head.kind === 'assign') head = head.target;
    else break;
  }
  return undefined;
}

export function propertyReference(cx: Lowering, access: Access, type: Type = ANY): Reference {
  const receiver = receiverOf(cx, access);
  return {
    type,
    get: (need) => receiver.get(cx, access, need),
    set: (value) => receiver.set(cx, access, value),
    call: (node) => receiver.call(cx, access, node),
    delete: () => receiver.delete(cx, access),
    twice() {
      const [objects, keys] = [twice(cx, access.object), twice(cx, access.key)];
      const use = (index: number): Reference =>
        propertyReference(cx, { ...access, object: objects[index], key: keys[index] }, type);
      return [use(0), use(1)];
    },
  };
}

function plainReference(cx: Lowering, node: ast.Expression): Reference {
  const { model } = cx;
  const access = accessOf(cx, node);
  if (access) {
    const { member, object, key } = access;
    const isItem = object.type.kind === 'vector' && types.isNumeric(key.type);
    const isSlot = member && !(member.kind === 'method' && member.origin === 'builtin');
    const type = isSlot ? types.specialised(member.type, object.type) : ANY;
    return propertyReference(cx, access, isItem ? (object.type as types.VectorType).element : type);
  }
  const symbol = model.symbols.get(node);
  if (symbol?.kind === 'variable') return variableReference(cx, symbol, node.start);
  if (model.intrinsics.get(node) === 'global') return globalReference(cx, node as ast.Identifier);
  const code =
    symbol?.kind === 'class' ? classValue(cx, symbol, node.start) : intrinsicValue(cx, node);
  return readOnly(code, (call) => callOfValue(cx, { code, type: model.typeOf(node), node }, call));
}

export function readOnly(code: ts.Expression, call: Reference['call']): Reference {
  const reference: Reference = {
    type: ANY,
    get: () => code,
    set: (value) => ts.sequence(ts.prefix('void', value.code), code),
    call,
    delete: () => ts.atom('false'),
    twice: () => [reference, reference],
  };
  return reference;
}

function intrinsicValue(cx: Lowering, node: ast.Expression): ts.Expression {
  const namespace = cx.model.namespaces.get(node);
  if (namespace) return namespaceValue(cx, namespace);
  switch (cx.model.intrinsics.get(node)) {
    case 'arguments':
      return ts.array([ts.spread(ts.atom('arguments'))]);
    case 'callee':
      return ts.atom(cx.frame.callee!);
    case 'classLength':
      return ts.atom('1');
    case 'classPrototype':
      return cx.helper('prototypeOf', classValue(cx, cx.inside!));
    default:
      // Only `*` is left: any type, or any namespace.
      return ts.NULL;
  }
}

export function namespaceValue(cx: Lowering, { uri }: NamespaceSymbol): ts.Expression {
  return cx.helper('namespaceOf', ts.string(uri));
}

export function variableReference(cx: Lowering, variable: Variable, at: number): Reference {
  const { imports } = cx;
  const isAccessor = variable.role === 'accessor';
  const get = (): ts.Expression => {
    if (isAccessor) return ts.call(ts.atom(imports.accessorOf(variable, 'get'), at), []);
    return ts.atom(imports.nameOf(variable), at);
  };
  const reference: Reference = {
    // The name of a function is an untyped variable.
    type: variable.role === 'function' ? ANY : variable.type,
    get,
    set({ code }) {
      // A module cannot assign to what it imports.
      const isForeign = variable.unit !== undefined && variable.unit !== cx.unit;
      if (!isAccessor && !isForeign) return ts.assign(get(), code);
      return ts.call(ts.atom(imports.accessorOf(variable, 'set'), at), [code]);
    },
    call(node) {
      if (!variable.signature)
        return callOfValue(cx, { code: get(), type: variable.type, node: node.callee }, node);
      const callee = cx.model.signatures.has(node) ? get() : ts.assertion(get(), 'any');
      return ts.call(callee, argumentList(cx, node, variable));
    },
    delete: () => ts.atom('false'),
    twice: () => [reference, reference],
  };
  return reference;
}

/** A name that nothing declares. Assigning to it makes it, and until then it cannot be read. */
function globalReference(cx: Lowering, { name, start }: ast.Identifier): Reference {
  const existing = (): ts.Expression =>
    ts.member(cx.helper('defining', cx.global(), ts.string(name)), name, start);
  const reference: Reference = {
    type: ANY,
    get: existing,
    set: ({ code }) => ts.assign(ts.member(cx.global(), name, start), code),
    call: (node) => ts.call(existing(), argumentList(cx, node)),
    delete: () => ts.prefix('delete', ts.member(cx.global(), name)),
    twice: () => [reference, reference],
  };
  return reference;
}

/** A name inside `with`: the object's property if it has one, and otherwise what it means outside. */
function askingFirst(cx: Lowering, access: Access, otherwise: Reference): Reference {
  const own = propertyReference(cx, access);
  const { object, key } = access;
  const has = (): ts.Expression =>
    isXml(object.type)
      ? ts.call(ts.member(object.code, 'hasOwnProperty'), [key.code])
      : receiverOf(cx, access).has(cx, access);
  const choose = (whenOwn: ts.Expression, whenNot: ts.Expression): ts.Expression =>
    ts.conditional(has(), whenOwn, whenNot);
  const reference: Reference = {
    type: ANY,
    get(need) {
      const outer = otherwise.get(need);
      if (isXml(object.type) && outer.kind === 'atom')
        return cx.helper('childOr', object.code, key.code, outer);
      return ts.assertion(choose(own.get(need), outer), 'any');
    },
    set(value) {
      const [first, again] = twice(cx, { code: value.code, type: value.type });
      const converted = { code: convert(cx, again, otherwise.type), type: otherwise.type };
      const stored = choose(own.set(again), otherwise.set(converted));
      return first === again ? stored : ts.sequence(first.code, stored);
    },
    call(node) {
      const bound = cx.helper('bind', object.code, own.get('data'));
      return ts.call(
        ts.assertion(choose(bound, otherwise.get('value')), 'any'),
        argumentList(cx, node),
      );
    },
    delete: () => choose(own.delete(), otherwise.delete()),
    twice: () => [reference, reference],
  };
  return reference;
}

function withAccess(
  cx: Lowering,
  node: ast.Identifier,
  object: WithObject,
  member?: Member,
): Access {
  return named(cx, node, { code: cx.withObjects.get(object.node)!, type: object.type }, member);
}

/** Sees `x`, `this.x`, `this['x']` and `x` inside a `with` as the same kind of thing. */
export function accessOf(cx: Lowering, node: ast.Expression): Access | undefined {
  const { model } = cx;
  if (node.kind === 'index') {
    const object = objectOf(cx, node.object, undefined);
    const isEntry = !types.isList(object.type);
    return {
      object,
      key: valueOf(cx, node.index, isEntry ? 'value' : 'data'),
      at: node.index.start,
    };
  }
  if ((node.kind !== 'identifier' && node.kind !== 'member') || model.namespaces.has(node))
    return undefined;
  const symbol = model.symbols.get(node);
  const member = isMember(symbol) ? symbol : undefined;
  const intrinsic = model.intrinsics.get(node);
  if (symbol && !member) return undefined;
  if (node.kind === 'member' && !intrinsic)
    return named(cx, node, objectOf(cx, node.object, member, node.name), member);

  const certain = model.withBindings.get(node as ast.Identifier)?.certain;
  if (certain) return withAccess(cx, node as ast.Identifier, certain, member);
  if (member)
    return Object.assign(named(cx, node, holderOf(cx, member), member), { name: member.name });
  if (intrinsic !== 'inherited') return undefined;

  return named(cx, node, implicitObject(cx, node), undefined);
}

/** The object of a name that has none written, and is looked up at run time. */
export function implicitObject(cx: Lowering, node: ast.Expression): Value {
  const certain = cx.model.withBindings.get(node)?.certain;
  if (certain) return { code: cx.withObjects.get(certain.node)!, type: certain.type };
  if (!cx.inside) return { code: cx.global(), type: ANY };
  if (!cx.isStatic && cx.inside.isIncomplete) return { code: cx.instance(), type: cx.inside };
  const code = ts.assertion(cx.isStatic ? classValue(cx, cx.inside) : cx.instance(), 'any');
  return { code, type: ANY };
}

function named(
  cx: Lowering,
  node: ast.Identifier | ast.MemberAccess,
  object: Value,
  member: Member | undefined,
): Access {
  const { name, namespace } = node;
  const at = node.kind === 'member' ? node.nameStart : node.start;
  // An identifier has nothing in it to escape.
  const key = { code: ts.atom(`"${name}"`), type: STRING };
  const isQualified = !member && namespace && !isPlainQualifier(namespace);
  if (!isQualified) return { object, key, name, member, at };
  const QName = library().get('QName')!;
  const code = ts.construct(ts.atom(cx.imports.nameOf(QName)), [
    valueOf(cx, namespace).code,
    key.code,
  ]);
  return { object, key: { code, type: QName as Type }, at };
}

/** The object that has a member which is named without one. */
function holderOf(cx: Lowering, { isStatic, owner }: Member): Value {
  if (!isStatic) return { code: cx.instance(), type: cx.inside! };
  return { code: classValue(cx, cx.canName(owner) ? owner : cx.inside!), type: types.CLASS };
}

function objectOf(
  cx: Lowering,
  node: ast.Expression,
  member: Member | undefined,
  name?: string,
): Value {
  const { model } = cx;
  const type = model.typeOf(node);
  const symbol = model.namedType(node) && model.symbols.get(node);
  // A static member sees to its class's initialisation by itself.
  if (symbol?.kind === 'class' && member)
    return { code: classValue(cx, symbol, node.start), type, node };
  if (model.intrinsics.get(node) === 'arguments' && (name === undefined || name === 'length'))
    return { code: ts.atom('arguments'), type, node };
  // Fields belong to the object itself, where JavaScript's `super` does not look.
  const isInPrototype = member
    ? member.kind !== 'field'
    : name !== undefined && name in Object.prototype;
  if (node.kind === 'super' && isInPrototype) return { code: ts.atom('super'), type, node };
  return valueOf(cx, node, name === 'call' || name === 'apply' ? 'value' : 'data');
}
