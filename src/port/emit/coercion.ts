import { fits } from '../plan/ranges.js';
import { instanceMember } from '../resolve/members.js';
import { hasMetadata } from '../resolve/symbols.js';
import * as types from '../resolve/types.js';
import { ANY, BOOLEAN, INT, NULL, NUMBER, STRING, type Type } from '../resolve/types.js';
import type * as ast from '../syntax/ast.js';
import { assignment } from './assignments.js';
import { assertType, binary, call, type Code, primary } from './code.js';
import { expression } from './expressions.js';
import { boundProperty } from './references.js';
import type { Writer } from './writer.js';

/** An expression as it is stored in a slot of some type. Nothing is added that changes nothing. */
export function coerced(out: Writer, node: ast.Expression, to: Type): Code {
  const from = out.facts.typeOf(node);
  if (node.kind === 'assign' && types.isPrimitive(to) && out.facts.typeOf(node.target) === to) {
    return assignment(out, node);
  }
  if (types.isInteger(to)) {
    if (fits(out.plan.ranges.of(node), to)) return expression(out, node);
    // Both conversions keep the same 32 bits, so one of them is enough.
    const isCast = node.kind === 'call' && types.isInteger(namedType(out, node.callee) ?? ANY);
    return converted(out, numeric(out, (isCast && node.args[0]) || node), NUMBER, to);
  }
  if (to === types.FUNCTION && from === ANY) return boundProperty(out, node) ?? untyped(out, node);
  if (from === ANY && !types.isPrimitive(to) && to !== ANY) return untyped(out, node);
  return converted(out, expression(out, node), from, to);
}

/** Converts a value of which only the type is known. */
export function converted(out: Writer, code: Code, from: Type, to: Type): Code {
  if (from === to || to === ANY || to === types.VOID) return code;
  if (types.isInteger(to)) {
    const number = from === ANY ? code : converted(out, code, from, NUMBER);
    return binary(number, to === INT ? '|' : '>>>', primary('0'));
  }
  if (to === NUMBER) return types.isNumeric(from) ? code : call('Number', code);
  if (to === BOOLEAN) return call('Boolean', code);
  if (from === NULL) return code;
  if (to === STRING)
    return types.isPrimitive(from) ? call('String', code) : out.helper('asString', code);
  if (from === ANY || types.isSubtype(from, to) || (types.isList(from) && to === types.ARRAY))
    return code;
  return assertType(code, types.isSubtype(to, from) ? out.typeText(to) : 'any');
}

/** An operand of arithmetic. JavaScript converts it by itself, but TypeScript wants it said. */
export function numeric(out: Writer, node: ast.Expression, code = expression(out, node)): Code {
  const type = out.facts.typeOf(node);
  const isAccepted = types.isNumeric(type) || (type === ANY && !isNarrow(out, node));
  return isAccepted ? code : call('Number', code);
}

/** An expression that TypeScript must take as `any`. */
export function untyped(out: Writer, node: ast.Expression): Code {
  const code = expression(out, node);
  return out.facts.typeOf(node) === ANY && !isNarrow(out, node) ? code : assertType(code, 'any');
}

/** Whether TypeScript knows more about an untyped value, or a list's items, than ActionScript. */
export function isNarrow(out: Writer, node: ast.Expression): boolean {
  switch (node.kind) {
    case 'array':
    case 'object':
    case 'conditional':
    case 'assign':
    case 'sequence':
    case 'unary':
      return true;
    case 'binary':
      return (
        node.operator !== '+' ||
        ![node.left, node.right].some((each) => out.facts.typeOf(each) === ANY)
      );
    case 'index':
      return out.facts.typeOf(node.object) === types.ARRAY && isNarrow(out, node.object);
    case 'call':
    case 'identifier':
    case 'member': {
      const symbol = out.facts.symbols.get(node.kind === 'call' ? node.callee : node);
      if (!symbol || symbol.kind === 'class') return false;
      if (symbol.origin !== 'builtin') return hasMetadata(symbol, 'Loose');
      return hasMetadata(symbol, 'Loose') || /^(?:undefined|split|valueOf)$/.test(symbol.name);
    }
    default:
      return false;
  }
}

/** The type that an expression names, if it is a class or a `Vector.<T>`. */
export function namedType(out: Writer, node: ast.Expression): Type | undefined {
  if (node.kind === 'vectorType') return out.loader.resolveType(out.unit, node.type);
  const symbol = out.facts.symbols.get(node);
  return symbol?.kind === 'class' && node.kind !== 'call' ? types.instanceType(symbol) : undefined;
}

/** Whether JavaScript and Flash would turn a value of this type into different text. */
export function printsDifferently(type: Type): boolean {
  if (type === types.CLASS || type === types.FUNCTION || types.isA(type, 'Date')) return true;
  if (type.kind === 'vector') return !types.isPrimitive(type.element);
  if (type.kind !== 'class' || type.lineage.at(-1)!.origin === 'builtin') return false;
  return instanceMember(type, 'toString', { openNamespaces: [] })?.origin === 'builtin';
}

/**
 * Whether a slot with a class for its type may hold `undefined` where Flash would have `null`,
 * because it was given an untyped value as it came.
 */
export function mayBeUndefined(out: Writer, node: ast.Expression): boolean {
  const type = out.facts.typeOf(node);
  if (types.isPrimitive(type) || type === ANY || type === NULL) return false;
  return out.facts.slotOf(node)?.takesUntyped === true;
}
