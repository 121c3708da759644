/** The members of the built-in classes, where they differ from JavaScript's. */
import * as types from '../bind/types.js';
import { ANY, ARRAY, STRING } from '../bind/types.js';
import * as ts from '../print/tree.js';
import type * as ast from '../syntax/ast.js';
import { argumentList } from './calls.js';
import type { Lowering } from './context.js';
import {
  type Access,
  LOOKED_UP,
  ordinaryReceiver,
  plainAccess,
  type Receiver,
} from './receivers.js';

/** Whether JavaScript's method is sure to do the same as Flash's in one call. */
type Agreement = (cx: Lowering, access: Access, args: ast.Expression[]) => boolean;

const never: Agreement = () => false;
const onVector: Agreement = (_, { object }) => object.type.kind === 'vector';
const withNumbers: Agreement = (cx, _, args) =>
  args.every((each) => types.isNumeric(cx.model.typeOf(each)));

/** A string literal that is not empty and has no `$`. */
function isPlainText(node: ast.Expression): boolean {
  return node.kind === 'literal' && typeof node.value === 'string' && /^[^$]+$/.test(node.value);
}

function isWithin(cx: Lowering, node: ast.Expression, least: number, most: number): boolean {
  const range = cx.analysis.ranges.of(node);
  return !!range && range[0] >= least && range[1] <= most;
}

/** A list is searched alike for any item, but a text is not for null or an object. */
const searching: Agreement = (cx, { object }, [sought]) =>
  types.isList(object.type) || (!!sought && types.isPrimitive(cx.model.typeOf(sought)));

/** Each of these is also a function of the runtime, which takes the object first. */
const METHODS = new Map<string, Agreement>(
  Object.entries({
    concat: (cx, { object }, args) =>
      object.type.kind === 'vector' ||
      args.every((each) => {
        const type = cx.model.typeOf(each);
        if (object.type === STRING) return type === STRING;
        return types.isPrimitive(type) || (type === ARRAY && object.type === ARRAY);
      }),
    every: onVector,
    filter: onVector,
    forEach: onVector,
    getStackTrace: never,
    hasOwnProperty: never,
    indexOf: searching,
    insertAt: never,
    isPrototypeOf: never,
    join: (cx, { object: { type, node } }) =>
      type.kind === 'vector' ||
      (node?.kind === 'call' && cx.model.symbols.get(node.callee)?.name === 'split'),
    lastIndexOf: (cx, access, args) => args.length === 1 && searching(cx, access, args),
    localeCompare: never,
    map: never,
    match: never,
    propertyIsEnumerable: never,
    removeAt: never,
    replace: (_, { object }, args) =>
      object.type === STRING && args.length === 2 && args.every(isPlainText),
    search: never,
    setPropertyIsEnumerable: never,
    slice: withNumbers,
    some: onVector,
    sort: never,
    sortOn: never,
    splice: (cx, _, args) => args.length > 0 && !cx.model.untyped.changesPrototypes,
    split: (_, { object }, args) =>
      object.type === STRING && args.length === 1 && isPlainText(args[0]),
    substr: (cx, _, args) => args.length === 1 || (!!args[1] && isWithin(cx, args[1], 0, Infinity)),
    substring: (cx, access, args) => args.length > 0 && withNumbers(cx, access, args),
    toExponential: never,
    toFixed: (cx, { object }, [digits]) =>
      types.isInteger(object.type) && (!digits || isWithin(cx, digits, 0, 20)),
    toLocaleLowerCase: never,
    toLocaleString: never,
    toLocaleUpperCase: never,
    toLowerCase: never,
    toPrecision: never,
    toString: (cx: Lowering, { object: { type } }: Access, [radix]: ast.Expression[]) =>
      types.isInteger(type)
        ? !radix || isWithin(cx, radix, 2, 36)
        : type === STRING || type === types.BOOLEAN,
    toUpperCase: never,
  } satisfies Record<string, Agreement>),
);

/** Flash's default for a first argument that TypeScript wants written. */
const OMITTED_ARGUMENTS = new Map([
  ['charAt', ts.ZERO],
  ['charCodeAt', ts.ZERO],
  ['call', ts.NULL],
  ['apply', ts.NULL],
]);

/** The methods that Flash keeps on prototypes alone, and `apply`, which sees those through holes. */
const REPLACEABLE = /^(?:toString|toLocaleString|valueOf|constructor|apply)$/;

/** The receiver for a member that is, or may turn out to be, one that differs. */
export function builtinReceiver(cx: Lowering, access: Access): Receiver | undefined {
  const { name, member, object } = access;
  if (member && member.origin !== 'builtin') return undefined;
  if (object.node?.kind === 'super' && (!member || member.kind === 'method'))
    return superReceiver(cx, access);
  if (member?.isStatic) return staticReceiver(cx, access);
  const ordinary = ordinaryReceiver(cx, access);
  if (name === 'prototype' && object.type !== types.FUNCTION)
    return { ...ordinary, get: (_, { object }) => cx.helper('prototypeOf', object.code) };
  // JavaScript's classes inherit their statics, and its functions have names.
  const isOfClass =
    !member &&
    name !== undefined &&
    object.type === types.CLASS &&
    !!object.node &&
    cx.model.namedType(object.node);
  const isName = !member && name === 'name' && object.type === types.FUNCTION;
  if (isOfClass || isName || mayBeAdded(cx, access)) return LOOKED_UP;
  if (name === undefined) return undefined;

  const agrees = METHODS.get(name);
  if (!agrees && member?.kind !== 'method') return propertyReceiver(cx, access, ordinary);
  return {
    ...(member ? LOOKED_UP : ordinary),
    call(_, each, node) {
      const fits = !member || cx.model.signatures.has(node);
      const omitted = member && node.args.length === 0 && OMITTED_ARGUMENTS.get(name);
      if (omitted) return ts.call(plainAccess(cx, each), [omitted]);
      if (!agrees || (fits && agrees(cx, each, node.args))) return ordinary.call(cx, each, node);
      return cx.helper(name, each.object.code, ...argumentList(cx, node));
    },
  };
}

/** Whether a name may be found on a built-in prototype that the program has changed. */
function mayBeAdded(cx: Lowering, { name, member, object }: Access): boolean {
  const { prototypeNames, changesPrototypes } = cx.model.untyped;
  if (member && !REPLACEABLE.test(member.name)) return false;
  if (name !== undefined) return changesPrototypes || prototypeNames.has(name);
  return changesPrototypes && (object.type === ANY || object.type === ARRAY);
}

function superReceiver(cx: Lowering, access: Access): Receiver | undefined {
  if (access.name !== 'toString' || access.member?.owner.name !== 'Object') return undefined;
  return { ...ordinaryReceiver(cx, access), call: () => cx.helper('objectString', cx.instance()) };
}

function staticReceiver(cx: Lowering, access: Access): Receiver | undefined {
  const { name, owner, kind } = access.member!;
  let code: ts.Expression;
  if (owner.name === 'Array') code = ts.member(cx.runtime('Sort'), name);
  else if (owner.name === 'JSON') code = cx.runtime(name === 'parse' ? 'parseJson' : 'toJson');
  else if (owner.name === 'Number' && name in Math) code = ts.member(ts.atom('Math'), name);
  else return undefined;
  return {
    ...ordinaryReceiver(cx, access),
    get: () => code,
    call(_, __, node) {
      const fits = kind === 'method' && cx.model.signatures.has(node);
      return ts.call(fits ? code : ts.assertion(code, 'any'), argumentList(cx, node));
    },
  };
}

function propertyReceiver(cx: Lowering, access: Access, ordinary: Receiver): Receiver | undefined {
  const { name, member, object } = access;
  const reading = (helper: string): Receiver => ({
    ...ordinary,
    get: (_, { object }) => cx.helper(helper, object.code),
  });
  const writing = (helper: string): Pick<Receiver, 'set'> => ({
    set: (_, { object }, value) => cx.helper(helper, object.code, value.code),
  });
  const own = member?.owner.name;
  switch (name) {
    case 'errorID':
      return reading('errorID');
    case 'dotall':
    case 'extended':
      return LOOKED_UP;
    case 'constructor':
      return object.type === types.CLASS || types.isA(object.type, 'RegExp')
        ? LOOKED_UP
        : undefined;
    case 'fixed':
      return member && { ...reading('isFixed'), ...writing('setFixed') };
    case 'length':
      if (own === 'String') return { ...ordinary, delete: LOOKED_UP.delete, set: LOOKED_UP.set };
      if (own === 'Function') return reading('parameterCount');
      if (own === 'Vector') return { ...ordinary, ...writing('setLength') };
      if (object.type === types.CLASS) return LOOKED_UP;
      if (!member && cx.model.mentions.has('Vector')) return { ...ordinary, set: LOOKED_UP.set };
  }
  return undefined;
}
