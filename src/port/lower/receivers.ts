/**
 * Each kind of object has one way to get, set, call, delete, ask for and list its properties. The
 * built-in classes have theirs in `builtins.ts`, and XML in `e4x.ts`.
 */

import { ownSlot } from '../analyze/bounds.js';
import { isXml } from '../bind/name-binder.js';
import { hasMetadata, type Member } from '../bind/symbols.js';
import * as types from '../bind/types.js';
import { ANY, type Type } from '../bind/types.js';
import * as ts from '../print/tree.js';
import type * as ast from '../syntax/ast.js';
import { builtinReceiver } from './builtin-members.js';
import { argumentList } from './calls.js';
import type { Lowering } from './context.js';
import { xmlReceiver } from './e4x.js';
import { runtimeType } from './type-values.js';
import { type Need, numeric, twice, untyped, type Value } from './values.js';

/** A property of an object, whether or not the source has a dot. */
export interface Access {
  object: Value;
  /** A string literal, unless it is computed. */
  key: Value;
  /** Missing where the key is computed. */
  name?: string;
  /** Missing where it is looked up at run time. */
  member?: Member;
  /** Where the name or the key stands. */
  at: number;
}

export interface Receiver {
  get(cx: Lowering, access: Access, need: Need): ts.Expression;
  /** `value` has been converted to the type of the member or of the item, where that is known. */
  set(cx: Lowering, access: Access, value: Value): ts.Expression;
  call(cx: Lowering, access: Access, node: ast.Call): ts.Expression;
  delete(cx: Lowering, access: Access): ts.Expression;
  /** `key in object`. */
  has(cx: Lowering, access: Access): ts.Expression;
}

export function receiverOf(cx: Lowering, access: Access): Receiver {
  return xmlReceiver(cx, access) ?? builtinReceiver(cx, access) ?? ordinaryReceiver(cx, access);
}

/** The receiver that does not know what is special about XML and the built-in members. */
export function ordinaryReceiver(cx: Lowering, { object, key, member, name }: Access): Receiver {
  if (member) return DECLARED;
  if (
    types.isA(object.type, 'Dictionary') &&
    object.type.kind === 'class' &&
    object.type.origin === 'twips'
  )
    return DICTIONARY;
  if (name !== undefined || !types.isNumeric(key.type)) return UNTYPED;
  if (object.type.kind === 'vector') return VECTOR;
  const isIndexed = ['Array', 'ByteArray'].some((each) => types.isA(object.type, each));
  return isIndexed || object.type === types.ARRAY ? INDEXED : UNTYPED;
}

/** JavaScript's own access, with the types that TypeScript needs there. */
export function plainAccess(
  cx: Lowering,
  { object, key, name, member, at }: Access,
): ts.Expression {
  if (member) return ts.member(object.code, cx.analysis.members.nameOf(member), at);
  const { type } = object;
  const isOpen =
    type.kind === 'class' && type.origin === 'user' && (type.isDynamic || type.isIncomplete);
  if (name !== undefined) return ts.member(isOpen ? object.code : untyped(cx, object), name, at);
  const isPlainKey = types.isNumeric(key.type) || key.type === types.STRING;
  return ts.index(untyped(cx, object), isPlainKey ? key.code : untyped(cx, key), at);
}

function viaHelper(
  cx: Lowering,
  helper: string,
  access: Access,
  ...rest: ts.Expression[]
): ts.Expression {
  const callee = ts.atom(cx.imports.helper(helper), access.at);
  return ts.call(callee, [access.object.code, access.key.code, ...rest]);
}

function isIn(cx: Lowering, { object, key }: Access): ts.Expression {
  return cx.helper('isIn', key.code, object.code);
}

/** A member that the object's type declares. */
const DECLARED: Receiver = {
  get(cx, access, need) {
    const member = access.member!;
    const isBound = member.isStatic || cx.analysis.members.isArrow(member);
    if (member.kind !== 'method' || isBound || need === 'truth')
      return fromLibrary(cx, plainAccess(cx, access), member, member.type);
    if (access.object.node?.kind === 'super')
      return cx.helper('bind', cx.instance(), plainAccess(cx, access));
    const [first, object] = twice(cx, access.object);
    return cx.helper('bind', first.code, plainAccess(cx, { ...access, object }));
  },
  set: (cx, access, value) => ts.assign(plainAccess(cx, access), value.code),
  call(cx, access, node) {
    const member = access.member!;
    const fits = member.signature
      ? cx.model.signatures.has(node)
      : types.isUntyped(member.type) || member.type === types.FUNCTION;
    const callee = plainAccess(cx, access);
    const code = ts.call(
      fits ? callee : ts.assertion(callee, 'any'),
      argumentList(cx, node, member),
    );
    return fromLibrary(cx, code, member, member.signature?.returns ?? ANY);
  },
  delete: () => ts.atom('false'),
  has: isIn,
};

/** Twips gives plain arrays where Flash gives Vectors, and declares a few members by an interface. */
function fromLibrary(cx: Lowering, code: ts.Expression, member: Member, type: Type): ts.Expression {
  if (member.origin !== 'twips') return code;
  if (type.kind === 'class' && hasMetadata(member, 'Loose'))
    return ts.assertion(code, cx.typeText(type));
  if (type.kind !== 'vector') return code;
  return ts.call(
    cx.runtime('vectorOf'),
    [runtimeType(cx, type.element), code],
    cx.typeText(type.element),
  );
}

/** An item of an `Array` or a `ByteArray`. */
const INDEXED: Receiver = {
  get: (_, { object, key, at }) => ts.index(object.code, key.code, at),
  set: (cx, access, value) => {
    const isByte = types.isA(access.object.type, 'ByteArray');
    return ts.assign(INDEXED.get(cx, access, 'data'), isByte ? numeric(cx, value) : value.code);
  },
  call: (cx, access, node) =>
    node.args.length === 1 && cx.model.hasClassValues
      ? viaHelper(cx, 'callProperty', access, ...argumentList(cx, node))
      : ts.call(plainAccess(cx, access), argumentList(cx, node)),
  delete: (cx, access) => ts.prefix('delete', INDEXED.get(cx, access, 'data')),
  has: isIn,
};

const ITEM_KINDS = new Map<Type, string>([
  [types.NUMBER, 'Number'],
  [types.INT, 'Int'],
  [types.UINT, 'Uint'],
]);

function itemKind({ type }: Value): string {
  return ITEM_KINDS.get((type as types.VectorType).element) ?? 'Item';
}

function isWithinBounds(cx: Lowering, { object, key }: Access): boolean {
  const { model, frame } = cx;
  if (frame.bounded.length === 0 || !object.node || key.node?.kind !== 'identifier') return false;
  const [list, index] = [ownSlot(model, object.node), ownSlot(model, key.node)];
  return frame.bounded.some((each) => each.list === list && each.index === index);
}

/** An item of a `Vector`. */
const VECTOR: Receiver = {
  get(cx, access) {
    const plain = INDEXED.get(cx, access, 'data');
    if (isWithinBounds(cx, access)) return plain;
    const kind = itemKind(access.object);
    // In a loop over numbers even an inlined helper shows. This error lacks only the index.
    if (kind !== 'Item' && cx.frame.outermostLoop && !cx.isChecked(access.at))
      return ts.binary(
        plain,
        '??',
        ts.call(ts.atom(cx.imports.helper('outOfRange'), access.at), []),
      );
    return viaHelper(cx, `${kind.toLowerCase()}At`, access);
  },
  set: (cx, access, value) =>
    isWithinBounds(cx, access)
      ? INDEXED.set(cx, access, value)
      : viaHelper(cx, `set${itemKind(access.object)}At`, access, value.code),
  call: (cx, access, node) => ts.call(VECTOR.get(cx, access, 'value'), argumentList(cx, node)),
  delete: (cx, access) => viaHelper(cx, 'deleteProperty', access),
  has: isIn,
};

function entryCall(
  method: string,
  { object, key, at }: Access,
  ...rest: ts.Expression[]
): ts.Expression {
  return ts.call(ts.member(object.code, method, at), [key.code, ...rest]);
}

const DICTIONARY: Receiver = {
  get: (_, access) => entryCall('get', access),
  set: (_, access, value) => entryCall('set', access, value.code),
  call: (cx, access, node) => ts.call(entryCall('get', access), argumentList(cx, node)),
  delete: (_, access) => entryCall('delete', access),
  has: (_, access) => entryCall('has', access),
};

/** Access by the runtime's helpers alone. */
export const LOOKED_UP: Receiver = {
  get: (cx, access) => viaHelper(cx, 'getProperty', access),
  set: (cx, access, value) => viaHelper(cx, 'setProperty', access, value.code),
  call: (cx, access, node) => viaHelper(cx, 'callProperty', access, ...argumentList(cx, node)),
  delete: (cx, access) => viaHelper(cx, 'deleteProperty', access),
  has: isIn,
};

/**
 * A property that is looked up at run time. The runtime's helpers do that as Flash does, and
 * JavaScript's own access is used where it can be shown to do the same.
 */
const UNTYPED: Receiver = {
  get(cx, access, need) {
    const { name } = access;
    const isPlain =
      isOnPlainData(cx, access) ||
      (isOrdinary(cx, access, false) &&
        (name === undefined || need !== 'value' || !cx.analysis.untyped.mayBeMethod(name)));
    return isPlain ? plainAccess(cx, access) : viaHelper(cx, 'getProperty', access);
  },
  set(cx, access, value) {
    const { name } = access;
    const isPlain =
      isOnPlainData(cx, access) ||
      (isOrdinary(cx, access, true) &&
        (name === undefined || !cx.analysis.untyped.mayConvert(name, storedType(cx, value, name))));
    return isPlain
      ? ts.assign(plainAccess(cx, access), value.code)
      : viaHelper(cx, 'setProperty', access, value.code);
  },
  call(cx, access, node) {
    const parameters = cx.analysis.untyped.libraryParameters(access.name ?? '');
    const args = argumentList(cx, node, undefined, { parameters });
    const isPlain =
      isOnPlainData(cx, access) ||
      (isOrdinary(cx, access, false) && !cx.analysis.untyped.mayBeProxied(access.name));
    return isPlain
      ? ts.call(plainAccess(cx, access), args)
      : viaHelper(cx, 'callProperty', access, ...args);
  },
  delete: (cx, access) =>
    isOnPlainData(cx, access)
      ? ts.prefix('delete', plainAccess(cx, access))
      : viaHelper(cx, 'deleteProperty', access),
  has: (cx, access) =>
    isOnPlainData(cx, access)
      ? ts.binary(access.key.code, 'in', untyped(cx, access.object))
      : isIn(cx, access),
};

/**
 * The type of what is stored under a name, with `void` for what may be `undefined`. A sum is taken
 * for a number if only numbers have that name, and no term looks like text: converting it would make
 * loops over an `Array` of particles several times slower.
 */
function storedType(cx: Lowering, value: Value, name: string): Type {
  const { type, code, node, terms = [value] } = value;
  const { isExact, untyped: proofs } = cx.analysis;
  if (type !== ANY) return type;
  if (code.kind === 'binary' && code.operator === '+') {
    const mayBeText =
      isExact || terms.some((term) => !term.node || proofs.looksLikeText(term.node));
    return mayBeText || proofs.mayConvert(name, types.NUMBER) ? ANY : types.NUMBER;
  }
  const isDeclared = node?.kind === 'member' && proofs.userMembers(node.name).length > 0;
  return node && !isDeclared && cx.model.mayBeUndefined(node) ? types.VOID : ANY;
}

function isOnPlainData(cx: Lowering, { object, key, name }: Access): boolean {
  if (name === '__proto__' || (!types.isPrimitive(key.type) && key.type !== ANY)) return false;
  if (
    key.node &&
    key.type === ANY &&
    !cx.analysis.untyped.evidentTypes(key.node).every(types.isPrimitive)
  )
    return false;
  return !!object.node && cx.analysis.untyped.isPlainData(object.node);
}

/** Whether a name, or an index, can only meet objects that treat it as JavaScript's do. */
function isOrdinary(cx: Lowering, { object, key, name, at }: Access, isWrite: boolean): boolean {
  const { untyped: proofs } = cx.analysis;
  if (object.type.kind === 'class' && object.type.isIncomplete && name !== undefined) return true;
  if (cx.isChecked(at) || isXml(object.type)) return false;
  if (name === undefined) {
    const mayHaveVectors = proofs.mayBeVector && object.type === ANY;
    return types.isNumeric(key.type) && !mayHaveVectors;
  }
  if (proofs.mayBeHandled(name) || name === '__proto__') return false;
  const { type, node } = object;
  if (type.kind === 'class' && type.isDynamic) return true;
  if (name === 'length' && node && proofs.evidentTypes(node).includes(types.FUNCTION)) return false;
  return proofs.isKnownName(name) && !(node && proofs.evidentlyRefuses(node, name, isWrite));
}
