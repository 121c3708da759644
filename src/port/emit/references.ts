/** Names, members and indices: everything that can be read, and most of it assigned to. */

import { library } from '../resolve/library.js';
import { type ClassSymbol, isMember, type Member, type Named } from '../resolve/symbols.js';
import * as types from '../resolve/types.js';
import { ANY, STRING } from '../resolve/types.js';
import type * as ast from '../syntax/ast.js';
import { builtinProperty } from './builtins.js';
import {
  assertType,
  atLeast,
  type Code,
  CONDITIONAL,
  mark,
  PRIMARY,
  primary,
  quote,
} from './code.js';
import { numeric, untyped } from './coercion.js';
import { imageClass } from './embeds.js';
import { expression } from './expressions.js';
import type { Writer } from './writer.js';

/** A property of an object, with or without a dot in the source. */
export interface Access {
  name: string;
  /** Missing where it is looked up at run time. */
  member?: Member;
  objectType: types.Type;
  /** Missing where the object is implicit. */
  objectNode?: ast.Expression;
  object(): Code;
  /** Where the name stands. */
  at: number;
}

/** Sees `x`, `this.x` and `x` inside a `with` as the same thing. */
export function accessOf(out: Writer, node: ast.Expression): Access | undefined {
  if (node.kind !== 'identifier' && node.kind !== 'member') return undefined;
  const { facts } = out;
  if (facts.failures.has(node)) return undefined;
  const symbol = facts.symbols.get(node);
  const member = isMember(symbol) ? symbol : undefined;
  const { name } = node;
  if (node.kind === 'member') {
    if ((symbol && !member) || isCallee(node)) return undefined;
    const objectNode = node.object;
    const objectType = facts.typeOf(objectNode);
    const isDeclared =
      member ||
      (objectType.kind === 'class' && objectType.origin === 'user' && objectType.isDynamic);
    const object = (): Code => {
      if (objectNode.kind === 'super' && isInPrototype(name, member)) return primary('super');
      return isDeclared ? expression(out, objectNode) : untyped(out, objectNode);
    };
    return { name, member, objectType, objectNode, object, at: node.nameStart };
  }

  const binding = facts.withBindings.get(node);
  if (!member && !binding?.certain) return undefined;
  const holder = (): string => {
    if (binding?.certain) return out.withNames.get(binding.certain.node)!;
    return member!.isStatic ? staticHolder(out, member!) : out.instance();
  };
  if (binding?.possible.length) {
    const object = (): Code => assertType(askingWithObjects(out, node, '', holder()), 'any');
    return { name, objectType: ANY, object, at: node.start };
  }
  const objectType = binding?.certain?.type ?? out.inside ?? ANY;
  const object = (): Code =>
    member || objectType === ANY ? primary(holder()) : assertType(primary(holder()), 'any');
  return { name, member, objectType, object, at: node.start };
}

/** Whether JavaScript's `super` would find it. Fields belong to the object itself. */
function isInPrototype(name: string, member: Member | undefined): boolean {
  return member ? member.kind !== 'field' : name in Object.prototype;
}

/** `'x' in a ? a.x : otherwise`, for each `with` object that may have the name. */
function askingWithObjects(
  out: Writer,
  node: ast.Identifier,
  suffix: string,
  otherwise: string,
): Code {
  const tests = out.facts.withBindings.get(node)!.possible.map((object) => {
    const name = out.withNames.get(object.node)!;
    return `${quote(node.name)} in ${object.type === ANY ? name : `(${name} as any)`} ? ${name}${suffix} : `;
  });
  return { text: tests.join('') + otherwise, level: CONDITIONAL };
}

function staticHolder(out: Writer, { owner }: Member): string {
  const isHidden = owner.unit && owner.unit !== out.unit && owner.packageName === undefined;
  return out.imports.nameOf(isHidden ? out.inside! : owner);
}

function isCallee(node: ast.MemberAccess): boolean {
  return (
    node.name === 'callee' && node.object.kind === 'identifier' && node.object.name === 'arguments'
  );
}

export function dotted(out: Writer, access: Access, object = access.object()): Code {
  const name = access.member ? out.plan.members.nameOf(access.member) : access.name;
  return primary(`${atLeast(object, PRIMARY)}.${mark(access.at)}${name}`);
}

/** An identifier or a member as a value. A method stays bound to its object. */
export function reference(out: Writer, node: ast.Identifier | ast.MemberAccess): Code {
  const access = accessOf(out, node);
  if (!access) return plainReference(out, node);
  const { member } = access;
  const special = member?.origin === 'builtin' && builtinProperty(out, access);
  if (special) return special;
  if (!member && access.name === 'errorID') return out.helper('errorID', access.object());
  if (!member && out.facts.methodNames.has(access.name)) return boundProperty(out, node)!;
  return member ? bound(out, access) : dotted(out, access);
}

function bound(out: Writer, access: Access): Code {
  const member = access.member!;
  if (member.kind !== 'method' || member.isStatic || out.plan.members.isArrow(member)) {
    return dotted(out, access);
  }
  if (access.objectNode?.kind === 'super') return out.helper('bind', 'this', dotted(out, access));
  const [first, again] = twice(out, access.objectNode, access.object());
  return out.helper('bind', first, dotted(out, access, again));
}

/** A property of an untyped object that may turn out to be a method. */
export function boundProperty(out: Writer, node: ast.Expression): Code | undefined {
  if (
    node.kind === 'index' &&
    !isKeyed(out, node) &&
    !types.isList(out.facts.typeOf(node.object))
  ) {
    return out.helper('bindProperty', expression(out, node.object), expression(out, node.index));
  }
  const access = accessOf(out, node);
  if (!access || access.member) return undefined;
  const object = access.objectNode ? expression(out, access.objectNode) : access.object();
  return out.helper('bindProperty', object, quote(access.name));
}

function plainReference(out: Writer, node: ast.Identifier | ast.MemberAccess): Code {
  const symbol = out.facts.symbols.get(node);
  if (isMember(symbol)) {
    // Only `arguments.callee` in a method comes here.
    const object = (): Code =>
      primary(symbol.isStatic ? staticHolder(out, symbol) : out.instance());
    return bound(out, {
      name: symbol.name,
      member: symbol,
      objectType: symbol.owner,
      object,
      at: node.start,
    });
  }
  if (!symbol) return primary(node.kind === 'member' ? out.frame.callee! : '[...arguments]');
  const code = definitionValue(out, symbol);
  if (node.kind === 'identifier' && out.facts.withBindings.has(node)) {
    return assertType(askingWithObjects(out, node, `[${quote(node.name)}]`, code.text), 'any');
  }
  return primary(mark(node.start) + code.text);
}

export function definitionValue(out: Writer, symbol: Exclude<Named, Member>): Code {
  if (symbol.kind !== 'class') return primary(out.imports.nameOf(symbol));
  if (symbol.origin === 'image') return primary(imageClass(out, symbol));
  if (symbol.origin === 'builtin' && symbol.name === 'Class')
    return primary(out.imports.helper('Class'));
  if (symbol.origin === 'builtin' && symbol.name === 'Vector') return primary('Array');
  return primary(symbol.isInterface ? interfaceValue(out, symbol) : out.imports.nameOf(symbol));
}

/** At run time an interface is its name, with the classes of Twips that implement it. */
function interfaceValue(out: Writer, symbol: ClassSymbol): string {
  const name = interfaceName(symbol);
  if (symbol.origin === 'user') return name;
  const roots = [...library().values()].filter(
    (each) =>
      each.kind === 'class' &&
      !each.isInterface &&
      each.supertypes.has(symbol) &&
      !each.base?.supertypes.has(symbol),
  );
  return `[${[name, ...roots.map((each) => out.imports.nameOf(each))].join(', ')}]`;
}

export function interfaceName({ name, packageName, origin }: ClassSymbol): string {
  return quote(packageName && origin === 'user' ? `${packageName}.${name}` : name);
}

/** The name that `getQualifiedClassName` gives. */
export function qualifiedName({ name, packageName, unit }: ClassSymbol): string {
  const scope = packageName ?? `${unit!.source.path.replace(/.*\//, '')}$0`;
  return scope ? `${scope}::${name}` : name;
}

/** Whether an index goes through `get` and `set`, because its object is or may be a `Dictionary`. */
export function isKeyed(out: Writer, { object }: ast.IndexAccess): boolean {
  const type = out.facts.typeOf(object);
  return types.isA(type, 'Dictionary') || (type === ANY && out.facts.hasUntypedDictionary);
}

/** The object of a keyed access, as something with the methods of a `Dictionary`. */
export function table(out: Writer, object: ast.Expression, code = expression(out, object)): string {
  return out.facts.typeOf(object) === ANY
    ? out.helper('entries', code).text
    : atLeast(code, PRIMARY);
}

/** The two parts of `object[key]`, each with the type that TypeScript needs there. */
export function indexParts(out: Writer, { object, index }: ast.IndexAccess): [Code, Code] {
  const [type, key] = [out.facts.typeOf(object), out.facts.typeOf(index)];
  if (
    object.kind === 'identifier' &&
    object.name === 'arguments' &&
    !out.facts.symbols.has(object)
  ) {
    return [primary('arguments'), numeric(out, index)];
  }
  const isPlainKey = types.isNumeric(key) || key === STRING || key === ANY;
  const isIndexable = (types.isList(type) || types.isA(type, 'ByteArray')) && key !== STRING;
  const keyCode = isPlainKey
    ? expression(out, index)
    : out.helper('stringOf', expression(out, index));
  return [isIndexable && isPlainKey ? expression(out, object) : untyped(out, object), keyCode];
}

export function indexed(
  out: Writer,
  node: ast.IndexAccess,
  [object, key]: [Code, Code],
  isWrite = false,
): Code {
  const type = out.facts.typeOf(node.object);
  if (type.kind === 'vector' && out.frame.catchesErrors && isPure(out, node.object)) {
    key = out.helper(isWrite ? 'writableIndex' : 'readableIndex', object, key);
  }
  return primary(`${atLeast(object, PRIMARY)}${mark(node.index.start)}[${key.text}]`);
}

export function indexValue(out: Writer, node: ast.IndexAccess): Code {
  if (!isKeyed(out, node)) return indexed(out, node, indexParts(out, node));
  return primary(`${table(out, node.object)}.get(${expression(out, node.index).text})`);
}

/** Whether an expression may be evaluated twice. */
export function isPure(out: Writer, node: ast.Expression, depth = 0): boolean {
  if (depth > 8) return false;
  const symbol = out.facts.symbols.get(node);
  if (symbol?.kind === 'accessor' && symbol.origin === 'user') return false;
  switch (node.kind) {
    case 'identifier':
    case 'literal':
    case 'this':
    case 'super':
      return true;
    case 'member':
      return isPure(out, node.object, depth + 1);
    case 'index':
      return isPure(out, node.object, depth + 1) && isPure(out, node.index, depth + 1);
    case 'binary':
      return isPure(out, node.left, depth + 1) && isPure(out, node.right, depth + 1);
    default:
      return false;
  }
}

/** The text for the first use of an expression, and for a second that must not evaluate it again. */
export function twice(out: Writer, node: ast.Expression | undefined, code: Code): [Code, Code] {
  if (!node || isPure(out, node)) return [code, code];
  const type = out.facts.typeOf(node);
  const name = temporary(out, type.kind === 'vector' ? type : ANY);
  return [primary(`(${name} = ${atLeast(code, CONDITIONAL)})`), primary(name)];
}

/** Declares a variable at the top of the function. */
export function temporary(out: Writer, type: types.Type): string {
  const name = out.imports.fresh('held');
  out.frame.temporaries.push(`${name}: ${out.typeText(type)}`);
  return name;
}
