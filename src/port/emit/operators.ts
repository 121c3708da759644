import * as types from '../resolve/types.js';
import { ANY, BOOLEAN, NULL, NUMBER, STRING } from '../resolve/types.js';
import type * as ast from '../syntax/ast.js';
import { leftChain } from '../syntax/ast.js';
import { deletion } from './assignments.js';
import { assertType, atLeast, binary, call, type Code, POSTFIX, primary, UNARY } from './code.js';
import { mayBeUndefined, namedType, numeric, printsDifferently } from './coercion.js';
import { expression } from './expressions.js';
import { table } from './references.js';
import type { Writer } from './writer.js';

export function unary(out: Writer, { operator, operand }: ast.Unary): Code {
  if (operator === 'delete') return deletion(out, operand);
  if (operator === 'typeof' && out.facts.symbols.get(operand)?.kind === 'class')
    return primary("'object'");
  const isWord = operator === 'typeof' || operator === 'void';
  const code = isWord || operator === '!' ? expression(out, operand) : numeric(out, operand);
  // `- -x` must not become `--x`.
  const text = atLeast(code, operator === '-' || operator === '+' ? POSTFIX : UNARY);
  return { text: `${operator}${isWord ? ' ' : ''}${text}`, level: UNARY };
}

/** With `isTraced`, the result is printed, so every untyped part is worded as Flash would. */
export function operation(out: Writer, node: ast.Binary, isTraced = false): Code {
  const chain = leftChain(node).filter((link) => !out.settled.has(link));
  let code = expression(out, chain[0].left);
  for (const link of chain) code = applied(out, link, code, isTraced);
  return code;
}

function applied(out: Writer, node: ast.Binary, left: Code, isTraced: boolean): Code {
  const { operator } = node;
  if (operator === 'is' || operator === 'instanceof') return typeTest(out, node, left);
  if (operator === 'as') return tryCast(out, node, left);
  const [a, b] = [out.facts.typeOf(node.left), out.facts.typeOf(node.right)];
  const right = expression(out, node.right);
  const isUntyped = a === ANY || b === ANY;
  switch (operator) {
    case '&&':
    case '||':
      return binary(left, operator, right);
    case '==':
    case '!=':
    case '===':
    case '!==':
      return equality(out, node, left, right);
    case 'in':
      if (types.isA(b, 'Dictionary') || (b === ANY && out.facts.hasUntypedDictionary)) {
        return call(`${table(out, node.right, right)}.has`, left);
      }
      return binary(left, 'in', b === ANY || types.isList(b) ? right : assertType(right, 'any'));
    case '+':
      if (a === STRING || b === STRING) {
        return binary(
          concatenand(out, node.left, left, isTraced),
          '+',
          concatenand(out, node.right, right, isTraced),
        );
      }
      if (out.facts.typeOf(node) === NUMBER) break;
      return binary(isUntyped ? left : assertType(left, 'any'), '+', right);
    case '<':
    case '>':
    case '<=':
    case '>=':
      if (isUntyped || (a === STRING && b === STRING)) return binary(left, operator, right);
  }
  return binary(numeric(out, node.left, left), operator, numeric(out, node.right, right));
}

/** One side of a string's `+`. */
export function concatenand(
  out: Writer,
  node: ast.Expression,
  code = expression(out, node),
  isTraced = false,
): Code {
  const type = out.facts.typeOf(node);
  if (mayBeUndefined(out, node)) code = primary(`(${code.text} ?? null)`);
  const mayHoldObjects = type === ANY || (type === types.ARRAY && isTraced);
  const isDeclared = out.facts.slotOf(node) !== undefined;
  const differs = printsDifferently(type) || (mayHoldObjects && (isTraced || isDeclared));
  return differs ? out.helper('stringOf', code) : code;
}

function equality(out: Writer, node: ast.Binary, left: Code, right: Code): Code {
  const [a, b] = [out.facts.typeOf(node.left), out.facts.typeOf(node.right)];
  const isEqual = node.operator[0] === '=';
  const [loose, strict] = isEqual ? ['==', '==='] : ['!=', '!=='];
  if (a === BOOLEAN && b === BOOLEAN && node.right.kind === 'literal') {
    return node.right.value === isEqual ? left : { text: `!${atLeast(left, UNARY)}`, level: UNARY };
  }
  if (mayBeUndefined(out, node.left) || mayBeUndefined(out, node.right)) {
    if (!types.isPrimitive(a) && !types.isPrimitive(b) && a !== ANY && b !== ANY)
      return binary(left, loose, right);
  }
  if (a === ANY || b === ANY || a === NULL || b === NULL) return binary(left, node.operator, right);
  const areAlike = [a, b, NUMBER].includes(types.commonType(a, b));
  const areLiterals = node.left.kind === 'literal' && node.right.kind === 'literal';
  return binary(
    areAlike && !areLiterals ? left : assertType(left, 'any'),
    areAlike ? strict : node.operator,
    right,
  );
}

function typeTest(out: Writer, node: ast.Binary, value: Code): Code {
  const from = out.facts.typeOf(node.left);
  const type = namedType(out, node.right);
  if (type?.kind === 'vector' || type === types.ARRAY) {
    if (types.isList(from))
      return types.isSubtype(from, type) ? binary(value, '!=', primary('null')) : primary('false');
    if (type !== types.ARRAY) {
      out.unit.source.warn(
        node.start,
        'a Vector is an array at run time, so this holds for any array',
      );
    }
    return call('Array.isArray', value);
  }
  // `instanceof` narrows in TypeScript, which helps only on the way from one class down to a sealed one.
  const isSealed = type?.kind === 'class' && !type.isInterface && !type.isDynamic;
  if (isSealed && from !== type && from !== ANY && types.isSubtype(type, from)) {
    return binary(value, 'instanceof', expression(out, node.right));
  }
  return out.helper('is', value, expression(out, node.right));
}

function tryCast(out: Writer, node: ast.Binary, value: Code): Code {
  const from = out.facts.typeOf(node.left);
  const type = namedType(out, node.right);
  if (type && (types.isSubtype(from, type) || (types.isNumeric(from) && type === NUMBER))) {
    return from === type || types.isNumeric(from) ? value : assertType(value, out.typeText(type));
  }
  if (
    type &&
    types.isList(type) &&
    types.isList(from) &&
    (from.kind === 'vector') !== (type.kind === 'vector')
  ) {
    return primary('null');
  }
  return checkedCast(out, 'tryCast', value, node.right);
}

/** Calls `cast` or `tryCast`, with the result's type spelled out where it cannot be inferred. */
export function checkedCast(out: Writer, helper: string, value: Code, to: ast.Expression): Code {
  const type = namedType(out, to);
  const isInferred = !type || (type.kind === 'class' && !type.isInterface);
  const typeArgument = isInferred ? '' : `<${out.typeText(type)}>`;
  return call(out.imports.helper(helper) + typeArgument, value, expression(out, to));
}
