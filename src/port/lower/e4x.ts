/**
 * E4X. `XML` and `XMLList` answer JavaScript's own `.name`, `['@name']` and `[index]` as Flash's do,
 * so helpers are needed only for the operators and for names that are those of methods. Where a
 * function here gives `undefined`, there is nothing special about XML.
 */
import { isListLiteral } from '../bind/e4x.js';
import { library, libraryClass, libraryMembers } from '../bind/library.js';
import { instanceMember, OUTSIDE } from '../bind/member-lookup.js';
import { isPlainQualifier, isXml } from '../bind/name-binder.js';
import type { NamespaceSymbol } from '../bind/symbols.js';
import * as types from '../bind/types.js';
import { ANY, STRING, type Type } from '../bind/types.js';
import * as ts from '../print/tree.js';
import type * as ast from '../syntax/ast.js';
import { builtinReceiver } from './builtin-members.js';
import type { Lowering } from './context.js';
import { condition, expression, items } from './expressions.js';
import { type Access, LOOKED_UP, ordinaryReceiver, type Receiver } from './receivers.js';
import {
  implicitObject,
  namespaceValue,
  propertyReference,
  readOnly,
  type Reference,
} from './references.js';
import { classValue } from './type-values.js';
import { twice, untyped, type Value, valueOf } from './values.js';

export function xmlExpression(cx: Lowering, node: ast.XmlLiteral | ast.Filter): ts.Expression {
  if (node.kind === 'filter') return filter(cx, node);
  const isList = isListLiteral(node);
  const chunks = [...node.chunks];
  if (isList) {
    chunks[0] = chunks[0].slice('<>'.length);
    chunks.push(chunks.pop()!.replace(/<\/\s*>$/, ''));
  }
  const tag = ts.atom(cx.imports.twips(isList ? 'e4xList' : 'e4x'), node.start);
  return { kind: 'template', tag, chunks, values: node.values.map((each) => expression(cx, each)) };
}

function filter(cx: Lowering, node: ast.Filter): ts.Expression {
  const list = expression(cx, node.object, 'data');
  const name = cx.imports.fresh('item');
  cx.withObjects.set(node, ts.atom(name));
  const type = cx.typeText(libraryClass('XML'));
  const test = ts.arrow([{ name, type }], condition(cx, node.test));
  cx.imports.release(name);
  return cx.helper('filterXML', list, test);
}

export function xmlReference(cx: Lowering, node: ast.Selector): Reference {
  const object = node.object ? valueOf(cx, node.object, 'data') : implicitObject(cx, node);
  const access = { object, key: keyOf(cx, node), at: node.start };
  if (node.descendants) return descendants(cx, access);
  // Flash looks a bare name up in the scope, and throws if no object there has it.
  if (!node.object && cx.isChecked(node.start))
    object.code = cx.helper('having', object.code, access.key.code);
  const reference = propertyReference(cx, access);
  const isPlain = access.key.code.kind === 'atom' && access.key.type === STRING && !node.namespace;
  const isOpened = openNamespaces(cx, access).length > 0;
  if (!isPlain || isOpened || isXml(object.type) || cx.isChecked(node.start)) return reference;
  // Only XML and a `Proxy` have attributes, and both answer JavaScript's own access.
  return { ...reference, get: () => ts.index(untyped(cx, object), access.key.code, node.start) };
}

function keyOf(cx: Lowering, node: ast.Selector): Value {
  const { namespace, attribute } = node;
  // A name such as `stop-color` has to be written as a string.
  const given = typeof node.name === 'object' && node.name.kind === 'literal' && node.name.value;
  const name = typeof given === 'string' && /^[a-z]/i.test(given) ? given : node.name;
  const isWritten = typeof name === 'string';
  const isAny = namespace?.kind === 'identifier' && namespace.name === '*';
  const isQualified = namespace && !isPlainQualifier(namespace);
  if (isWritten && !isQualified)
    return { code: ts.string(attribute ? `@${name}` : name), type: STRING };

  const QName = libraryClass('QName');
  let key = isWritten ? { code: ts.string(name), type: STRING } : valueOf(cx, name, 'data');
  if (isQualified) {
    const parts = [isAny ? ts.NULL : expression(cx, namespace, 'data'), key.code];
    key = {
      code: isWritten ? ts.construct(classValue(cx, QName), parts) : cx.helper('qualify', ...parts),
      type: QName,
    };
  }
  return attribute ? { code: cx.helper('attributeName', key.code), type: QName } : key;
}

function descendants(cx: Lowering, access: Access): Reference {
  const {
    object,
    key: { code: key },
    at,
  } = opened(cx, access);
  const code = isXml(object.type)
    ? ts.call(ts.member(object.code, 'descendants', at), [key])
    : cx.helper('descendantsOf', object.code, key);
  const call = (node: ast.Call): ts.Expression => cx.helper('call', code, ...items(cx, node.args));
  return { ...readOnly(code, call), delete: () => ts.sequence(code, ts.atom('true')) };
}

/** After `use namespace`, a plain name also selects the nodes in these namespaces. */
function openNamespaces(cx: Lowering, { object, key, member }: Access): NamespaceSymbol[] {
  const { untyped: proofs } = cx.analysis;
  const all = cx.unit.openNamespaces;
  if (all.length === 0 || member || (key.type !== STRING && key.type !== ANY)) return [];
  if (!isXml(object.type) && !(object.type === ANY && proofs.mayBeXml(object.node))) return [];
  // A namespace that holds the members of classes is taken to hold no untyped XML.
  return all.filter(
    (each) => each.origin === 'user' && (isXml(object.type) || !proofs.hasMembers(each)),
  );
}

/** The same access with a key that matches in the open namespaces too, if the object is XML. */
function opened(cx: Lowering, access: Access): Access {
  const open = openNamespaces(cx, access).map((each) => namespaceValue(cx, each));
  if (open.length === 0) return access;
  const [object, again] = isXml(access.object.type) ? [access.object] : twice(cx, access.object);
  let code = cx.helper('openName', access.key.code, ...open);
  if (again) code = cx.helper('keyFor', again.code, code);
  return { object, key: { code, type: libraryClass('QName') }, at: access.at };
}

export function xmlReceiver(cx: Lowering, access: Access): Receiver | undefined {
  const own = isXml(access.object.type) && !access.member ? XML_RECEIVER : undefined;
  if (openNamespaces(cx, access).length === 0) return own;
  return {
    ...(own ?? builtinReceiver(cx, access) ?? ordinaryReceiver(cx, access)),
    get: (_, each, need) => LOOKED_UP.get(cx, opened(cx, each), need),
    set: (_, each, value) => LOOKED_UP.set(cx, opened(cx, each), value),
    delete: (_, each) => LOOKED_UP.delete(cx, opened(cx, each)),
  };
}

/** JavaScript's own access, unless the key may be the name of a method. */
function plainPlace({ object, key, name, at }: Access): ts.Expression | undefined {
  if (name !== undefined) {
    const isMethod = name in Object.prototype || instanceMember(object.type, name, OUTSIDE);
    return isMethod ? undefined : ts.member(object.code, name, at);
  }
  const isSelector = key.code.kind === 'atom' && /^["'][@*]/.test(key.code.text);
  return isSelector || types.isNumeric(key.type) ? ts.index(object.code, key.code, at) : undefined;
}

const XML_RECEIVER: Receiver = {
  get(cx, access) {
    const { object, key, name, at } = access;
    const place = plainPlace(access);
    if (place) return place;
    if (name !== undefined) return ts.call(ts.member(object.code, 'child', at), [key.code]);
    return cx.helper('getProperty', object.code, key.code);
  },
  set(cx, access, { code }) {
    const place = plainPlace(access);
    if (place) return ts.assign(place, code);
    return cx.helper('setProperty', access.object.code, access.key.code, code);
  },
  call: (cx, access, node) => LOOKED_UP.call(cx, access, node),
  delete(cx, access) {
    const place = plainPlace(access);
    if (place) return ts.prefix('delete', place);
    return cx.helper('deleteProperty', access.object.code, access.key.code);
  },
  has: (cx, { object, key }) => cx.helper('isIn', key.code, object.code),
};

function isName(type: Type): boolean {
  return types.isA(type, 'QName') || types.isA(type, 'Namespace');
}

/** Whether two untyped terms may be XML. A sum such as `a.x + b.x` is taken to be of numbers. */
function mayJoin(cx: Lowering, terms: Value[]): boolean {
  const { untyped: proofs } = cx.analysis;
  const hasNumericName = ({ node }: Value): boolean => {
    if (node?.kind !== 'member') return false;
    const members = [...proofs.userMembers(node.name), ...libraryMembers(node.name)];
    return members.length > 0 && members.every((each) => types.isNumeric(each.type));
  };
  return (
    terms.every(({ type, node }) => type === ANY && proofs.mayBeXml(node)) &&
    !terms.every(hasNumericName)
  );
}

/** XML is joined into a list by `+`. It and names are equal by what they hold. */
export function xmlOperation(
  cx: Lowering,
  operator: string,
  left: Value,
  right: Value,
): ts.Expression | undefined {
  if (operator === '+')
    return mayJoin(cx, [left, right]) ? cx.helper('add', left.code, right.code) : undefined;
  if (!/^[=!]=$/.test(operator) || left.type === types.NULL || right.type === types.NULL)
    return undefined;
  const { untyped: proofs } = cx.analysis;
  const mayBeName = ({ type, node }: Value): boolean =>
    isName(type) || (type === ANY && proofs.mayBeName(node));
  // JavaScript too compares XML with a word by its text.
  const isWord = ({ node }: Value): boolean =>
    node?.kind === 'literal' && typeof node.value === 'string' && node.value !== '';
  const mayBeXml = ({ type, node }: Value, other: Value): boolean =>
    isXml(type) || (type === ANY && !isWord(other) && proofs.mayBeXml(node));

  const isSpecial =
    (mayBeName(left) && mayBeName(right)) || mayBeXml(left, right) || mayBeXml(right, left);
  if (!isSpecial) return undefined;
  const test = cx.helper('equals', left.code, right.code);
  return operator[0] === '=' ? test : ts.prefix('!', test);
}

/** `XML(value)` and its like, which convert where a call of any other class is a cast. */
export function xmlCall(cx: Lowering, { args }: ast.Call, type: Type): ts.Expression | undefined {
  if (type.kind !== 'class' || library().get(type.name) !== type) return undefined;
  if (isXml(type)) return cx.helper(`to${type.name}`, ...items(cx, args.slice(0, 1)));
  return isName(type) ? cx.helper('call', classValue(cx, type), ...items(cx, args)) : undefined;
}

export function defaultNamespace(cx: Lowering, { value }: ast.DefaultNamespace): ts.Expression {
  return cx.helper('setDefaultXMLNamespace', expression(cx, value, 'data'));
}

/** A function's `default xml namespace` ends with it. A script's or a class's stays. */
export function restoringDefaultNamespace(cx: Lowering, code: ts.Statement[]): ts.Statement[] {
  const { node, setsDefaultNamespace } = cx.frame.activation;
  if (!setsDefaultNamespace || !node || node.start === 0) return code;
  // TypeScript wants `super()` outside any block.
  const opening = code.splice(0, code.findIndex(isSuperCall) + 1);
  const name = cx.imports.fresh('outerNamespace');
  const initial = cx.helper('defaultXMLNamespace');
  const finalizer = ts.block([ts.statement(cx.helper('setDefaultXMLNamespace', ts.atom(name)))]);
  cx.imports.release(name);
  return [
    ...opening,
    ts.declaration('const', { name, initial }),
    { kind: 'try', body: ts.block(code), finalizer },
  ];
}

function isSuperCall(line: ts.Statement): boolean {
  if (line.kind !== 'expression' || line.expression.kind !== 'call') return false;
  const { callee } = line.expression;
  return callee.kind === 'atom' && callee.text === 'super';
}
