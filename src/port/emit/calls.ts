import { hasMetadata, type Named } from '../resolve/symbols.js';
import * as types from '../resolve/types.js';
import { ANY, ARRAY, FUNCTION, STRING, type Type } from '../resolve/types.js';
import type * as ast from '../syntax/ast.js';
import { builtinCall } from './builtins.js';
import {
  assertType,
  ASSIGNMENT,
  atLeast,
  call,
  type Code,
  commaList,
  mark,
  POSTFIX,
  PRIMARY,
  primary,
} from './code.js';
import { coerced, mayBeUndefined, namedType, untyped } from './coercion.js';
import { expression, item } from './expressions.js';
import { checkedCast, operation } from './operators.js';
import { accessOf, definitionValue, dotted, isPure } from './references.js';
import { defaultValue, type Writer } from './writer.js';

export function invocation(out: Writer, node: ast.Call): Code {
  const { callee } = node;
  const { facts } = out;
  if (callee.kind === 'super') {
    out.unit.source.error(node.start, 'super() must be a statement of its own');
    return primary('undefined');
  }
  const named = namedType(out, callee);
  if (named) return cast(out, node, named);
  const definition = facts.symbols.get(node);
  if (definition?.kind === 'class') return definitionValue(out, definition);

  const symbol = facts.symbols.get(callee);
  const access = accessOf(out, callee);
  if (access && symbol?.origin !== 'user' && symbol?.origin !== 'twips') {
    const special = boundApplication(out, node) ?? builtinCall(out, access, node);
    if (special) return special;
  }
  const isStored = access && !access.member && types.isA(access.objectType, 'Dictionary');
  let target = access && !isStored ? dotted(out, access) : expression(out, callee);
  const isKnown = symbol?.kind !== 'class' && symbol?.signature !== undefined;
  const type = facts.typeOf(callee);
  const isCallable =
    callee.kind === 'function' ? node.args.length === 0 : type === ANY || type === FUNCTION;
  if (isKnown ? !facts.signatures.has(node) : !isCallable) {
    target = assertType(target, 'any');
  }
  return call(atLeast(target, PRIMARY), argumentList(out, node, symbol));
}

/** A method ignores the object that `apply` or `call` gives it, so its own is given. */
function boundApplication(out: Writer, { callee, args }: ast.Call): Code | undefined {
  if (callee.kind !== 'member' || (callee.name !== 'apply' && callee.name !== 'call'))
    return undefined;
  const symbol = out.facts.symbols.get(callee.object);
  if (!symbol || symbol.kind === 'class' || !symbol.signature) return undefined;
  const access = accessOf(out, callee.object);
  const rest = args.slice(1).map((each) => item(out, each));
  const isDirect =
    access?.objectNode?.kind !== 'super' && (!access?.objectNode || isPure(out, access.objectNode));
  const [method, self] =
    access && isDirect
      ? [dotted(out, access), access.object()]
      : [expression(out, callee.object), args[0] ? item(out, args[0]) : 'null'];
  return call(`${assertType(method, 'Function').text}.${callee.name}`, self, ...rest);
}

export function argumentList(out: Writer, node: ast.Call | ast.New, callee?: Named): string {
  const { facts } = out;
  const signature = facts.signatures.get(node);
  const receiver = node.callee.kind === 'member' ? facts.types.get(node.callee.object) : undefined;
  const isTrace = callee?.name === 'trace' && callee.origin === 'twips';
  const takesCallback =
    callee !== undefined && callee.kind !== 'class' && hasMetadata(callee, 'Callback');
  return commaList(node.args, (argument, index) => {
    const type = types.specialised(
      signature?.parameters[index] ?? signature?.rest ?? ANY,
      receiver,
    );
    let code: Code;
    if (isTrace && argument.kind === 'binary') code = operation(out, argument, true);
    else if (isTrace && mayBeUndefined(out, argument)) return `${item(out, argument)} ?? null`;
    // Twips wraps whole numbers into its own range by itself.
    else if (callee?.origin === 'twips' && types.isInteger(type) && out.plan.ranges.of(argument)) {
      code = expression(out, argument);
    } else code = coerced(out, argument, type);
    const isLoose =
      takesCallback && facts.typeOf(argument) === FUNCTION && !hasSignature(out, argument);
    return atLeast(isLoose ? assertType(code, 'any') : code, ASSIGNMENT);
  });
}

function hasSignature(out: Writer, node: ast.Expression): boolean {
  const symbol = out.facts.symbols.get(node);
  return node.kind === 'function' || (symbol?.kind !== 'class' && symbol?.signature !== undefined);
}

/** `Type(value)`. */
function cast(out: Writer, node: ast.Call, type: Type): Code {
  const [value] = node.args;
  if (types.constructsWhenCalled(type)) return instantiation(out, node, type);
  if (!value && types.isNumeric(type)) return { text: '0', level: POSTFIX };
  if (!value) return primary(type === ANY ? '{}' : type === STRING ? "''" : 'false');
  const from = out.facts.typeOf(value);
  if (type === STRING) {
    return types.isPrimitive(from)
      ? call('String', item(out, value))
      : out.helper('stringOf', item(out, value));
  }
  if (types.isPrimitive(type)) return coerced(out, value, type);
  if (type === ANY) return untyped(out, value);
  if (type.kind === 'vector') return toVector(out, value, type);
  if (types.isSubtype(from, type)) {
    return from === type
      ? expression(out, value)
      : assertType(expression(out, value), out.typeText(type));
  }
  return checkedCast(out, 'cast', expression(out, value), node.callee);
}

/** `Vector.<T>(list)`: a copy with each item converted, unless it is such a vector already. */
function toVector(out: Writer, value: ast.Expression, type: types.VectorType): Code {
  const { element } = type;
  if (types.isSameType(out.facts.typeOf(value), type)) return expression(out, value);
  if (value.kind === 'array') {
    return primary(
      `[${commaList(value.items, (each) => atLeast(coerced(out, each, element), ASSIGNMENT))}]`,
    );
  }
  if (!types.isPrimitive(element))
    return call(`Array.from<${out.typeText(element)}>`, untyped(out, value));
  const convert = types.isInteger(element)
    ? `(item: any) => item ${element === types.INT ? '|' : '>>>'} 0`
    : element === STRING
      ? out.imports.helper('asString')
      : types.typeLabel(element);
  return call('Array.from', expression(out, value), convert);
}

export function construction(out: Writer, node: ast.New): Code {
  const type = namedType(out, node.callee);
  if (type) return instantiation(out, node, type);
  const isClass = out.facts.typeOf(node.callee) === types.CLASS;
  const callee = isClass ? expression(out, node.callee) : untyped(out, node.callee);
  const text = node.callee.kind === 'identifier' ? callee.text : `(${callee.text})`;
  return primary(`${mark(node.start)}new ${text}(${argumentList(out, node)})`);
}

function instantiation(out: Writer, node: ast.New | ast.Call, type: Type): Code {
  const { args } = node;
  if (type.kind === 'vector') return newVector(out, args, type);
  if (type === ANY) return args[0] ? untyped(out, args[0]) : primary('{}');
  if (types.isPrimitive(type)) return cast(out, { ...node, kind: 'call' }, type);
  if (type === ARRAY) {
    const first = args.length === 1 ? out.facts.typeOf(args[0]) : undefined;
    const isLength = first && (first === ANY || types.isNumeric(first));
    return primary(
      isLength ? `new Array(${argumentList(out, node)})` : `[${argumentList(out, node)}]`,
    );
  }
  if (type.kind === 'core') return { text: '() => {}', level: ASSIGNMENT };
  const symbol = out.facts.symbols.get(node.callee);
  if (type.origin === 'builtin' && type.name === 'RegExp')
    return out.helper('regExp', argumentList(out, node));
  let name = expression(out, node.callee).text;
  if (type.origin === 'builtin' && types.isA(type, 'Error') && args.length > 1) {
    return out.helper(
      'withErrorID',
      `new ${name}(${coerced(out, args[0], STRING).text})`,
      item(out, args[1]),
    );
  }
  if (node.kind === 'new' && !out.facts.signatures.has(node)) name = `(${name} as any)`;
  return primary(`${mark(node.start)}new ${name}(${argumentList(out, node, symbol)})`);
}

function newVector(
  out: Writer,
  [length, fixed]: ast.Expression[],
  { element }: types.VectorType,
): Code {
  const isFixed = fixed && !(fixed.kind === 'literal' && !fixed.value);
  if (!isFixed && (!length || (length.kind === 'literal' && length.value === 0)))
    return primary('[]');
  const args = [coerced(out, length, types.NUMBER), vectorFiller(element)];
  const typeArgument = types.isNumeric(element) ? '' : `<${out.typeText(element)}>`;
  if (isFixed) args.push(coerced(out, fixed, types.BOOLEAN));
  return call(out.imports.helper('vector') + typeArgument, ...args);
}

/** What the new places of a `Vector` hold. */
export function vectorFiller(element: Type): string {
  return types.isNumeric(element) ? '0' : element === ANY ? 'null' : defaultValue(element);
}

/** The `super(...)` statement of a constructor. Without a node it is the implicit one. */
export function superCall(out: Writer, node: ast.Call | undefined): string {
  const base = out.inside?.base;
  if (!base) return '';
  if (!node) return 'super();';
  const at = mark(node.start);
  if (base.origin === 'builtin' && types.isA(base, 'Error') && node.args.length > 1) {
    const [message, id] = node.args;
    return `${at}super(${coerced(out, message, STRING).text});\n${out.helper('withErrorID', 'this', item(out, id)).text};`;
  }
  return `${at}super(${argumentList(out, node, base)});`;
}
