import { fits } from '../plan/ranges.js';
import * as types from '../resolve/types.js';
import { ANY, INT, NUMBER, STRING, type Type } from '../resolve/types.js';
import type * as ast from '../syntax/ast.js';
import { builtinProperty, builtinSetter } from './builtins.js';
import {
  ASSIGNMENT,
  atLeast,
  binary,
  call,
  type Code,
  POSTFIX,
  primary,
  quote,
  UNARY,
} from './code.js';
import { coerced, converted, numeric } from './coercion.js';
import { expression } from './expressions.js';
import { concatenand } from './operators.js';
import {
  accessOf,
  definitionValue,
  dotted,
  indexed,
  indexParts,
  isKeyed,
  table,
  temporary,
  twice,
} from './references.js';
import type { Writer } from './writer.js';

/** Somewhere that a value can be stored. */
interface Target {
  /** Its text, if JavaScript can assign to it directly. */
  place?: Code;
  /** Reads it, inside the value that is given to `write`. */
  read: Code;
  write(value: Code): Code;
}

function assignable(place: Code, read = place): Target {
  const write = (value: Code): Code => ({
    text: `${place.text} = ${atLeast(value, ASSIGNMENT)}`,
    level: ASSIGNMENT,
  });
  return { place, read, write };
}

/** With `isReadToo`, the parts that have effects are held, so that they are evaluated once. */
function targetOf(out: Writer, node: ast.Expression, isReadToo: boolean): Target {
  const hold = (part: ast.Expression | undefined, code: Code): [Code, Code] =>
    isReadToo ? twice(out, part, code) : [code, code];
  const keyed = (
    object: ast.Expression,
    keyNode: ast.Expression | undefined,
    keyCode: Code,
  ): Target => {
    const [first, again] = hold(object, expression(out, object));
    const [key, keyAgain] = hold(keyNode, keyCode);
    return {
      read: call(`${table(out, object, again)}.get`, keyAgain),
      write: (value) => call(`${table(out, object, first)}.set`, key, value),
    };
  };

  const failure = out.facts.failures.get(node);
  if (failure) return { read: primary('undefined'), write: () => out.unported(failure) };
  if (node.kind === 'index') {
    if (isKeyed(out, node)) return keyed(node.object, node.index, expression(out, node.index));
    const [objectCode, keyCode] = indexParts(out, node);
    const [object, objectAgain] = hold(node.object, objectCode);
    const [key, keyAgain] = hold(node.index, keyCode);
    return assignable(
      indexed(out, node, [object, key], true),
      indexed(out, node, [objectAgain, keyAgain]),
    );
  }
  const access = accessOf(out, node);
  if (!access) {
    const symbol = out.facts.symbols.get(node);
    if (symbol?.kind !== 'variable') {
      out.unit.source.error(node.start, 'this cannot be assigned to');
      return assignable(primary('arguments[0]'));
    }
    if (out.facts.withBindings.has(node as ast.Identifier)) {
      const message = `${symbol.name} is taken to be the variable, not a property of the with object`;
      out.unit.source.warn(node.start, message);
    }
    return assignable(definitionValue(out, symbol));
  }
  if (!access.member && access.objectNode && types.isA(access.objectType, 'Dictionary')) {
    return keyed(access.objectNode, undefined, primary(quote(access.name)));
  }
  const [first, again] = hold(access.objectNode, access.object());
  const setter = access.member?.origin === 'builtin' && builtinSetter(out, access, first);
  if (!setter) return assignable(dotted(out, access, first), dotted(out, access, again));
  const read =
    builtinProperty(out, { ...access, object: () => again }) ?? dotted(out, access, again);
  return { read, write: setter };
}

/** Whether `targetOf` will give a `place`. Asking first keeps each part from being written twice. */
function isPlain(out: Writer, node: ast.Expression): boolean {
  if (out.facts.failures.has(node)) return false;
  if (node.kind === 'index') return !isKeyed(out, node);
  const access = accessOf(out, node);
  if (!access?.member) return !access || !types.isA(access.objectType, 'Dictionary');
  return access.member.origin !== 'builtin' || !builtinSetter(out, access, primary(''));
}

/** The type that a target converts to. Inside a `with`, a variable keeps its own. */
function storedType(out: Writer, target: ast.Expression): Type {
  const symbol = out.facts.symbols.get(target);
  return symbol?.kind === 'variable' ? symbol.type : out.facts.typeOf(target);
}

/** An assignment as a value, which in ActionScript is what was assigned, before any conversion. */
export function assignmentValue(out: Writer, node: ast.Assignment): Code {
  const { operator, target, value } = node;
  const [type, given] = [storedType(out, target), out.facts.typeOf(node)];
  const result = operator ? operation(out, target, operator, value) : value;
  const isKept = types.isInteger(type)
    ? out.plan.ranges.of(result) !== undefined
    : !types.isPrimitive(type) ||
      given === type ||
      (type === NUMBER ? types.isNumeric(given) : given === types.NULL);
  if (isKept || (given === ANY && type !== types.BOOLEAN && !types.isInteger(type)))
    return assignment(out, node);

  const place = targetOf(out, target, operator !== '');
  const name = temporary(out, given);
  out.settled.set(target, place.read);
  const computed = atLeast(expression(out, result), ASSIGNMENT);
  out.settled.delete(target);
  const stored = place.write(converted(out, primary(`(${name} = ${computed})`), given, type));
  return primary(`(${stored.text}, ${name})`);
}

/** An assignment whose value is dropped, or is converted as the target converts it. */
export function assignment(out: Writer, { operator, target, value }: ast.Assignment): Code {
  const type = storedType(out, target);
  if (!operator) return targetOf(out, target, false).write(coerced(out, value, type));

  const result = operation(out, target, operator, value);
  const isLogical = operator === '&&' || operator === '||';
  if (isPlain(out, target) && (isLogical || keepsType(out, result, type))) {
    const { place } = targetOf(out, target, false);
    let operand: Code;
    if (isLogical) operand = coerced(out, value, type);
    else if (operator !== '+') operand = numeric(out, value);
    else operand = type === STRING ? concatenand(out, value) : expression(out, value);
    return {
      text: `${place!.text} ${operator}= ${atLeast(operand, ASSIGNMENT)}`,
      level: ASSIGNMENT,
    };
  }
  return spelledOut(out, target, result, type);
}

function operation(
  out: Writer,
  left: ast.Expression,
  operator: string,
  right: ast.Expression,
): ast.Binary {
  const node: ast.Binary = {
    kind: 'binary',
    operator,
    left,
    right,
    start: left.start,
    end: right.end,
  };
  out.facts.types.set(
    node,
    types.resultType(operator, out.facts.typeOf(left), out.facts.typeOf(right)),
  );
  return node;
}

function keepsType(out: Writer, result: ast.Binary, type: Type): boolean {
  const given = out.facts.typeOf(result);
  if (types.isInteger(type)) return fits(out.plan.ranges.of(result), type);
  if (type !== NUMBER) return type === ANY || given === type;
  return (
    types.isNumeric(given) &&
    (result.operator !== '+' || types.isNumeric(out.facts.typeOf(result.right)))
  );
}

/** `x = (x + y) | 0` for `x += y`. */
function spelledOut(out: Writer, node: ast.Expression, result: ast.Binary, type: Type): Code {
  const target = targetOf(out, node, true);
  out.settled.set(node, target.read);
  const code = target.write(coerced(out, result, type));
  out.settled.delete(node);
  return code;
}

/** `isBounded` says that a loop's test keeps the step from wrapping. */
export function update(
  out: Writer,
  node: ast.Update,
  isValueUsed: boolean,
  isBounded = false,
): Code {
  const { operator, prefix, target, start, end } = node;
  const type = storedType(out, target);
  const one: ast.Literal = { kind: 'literal', value: 1, raw: '1', start, end };
  out.facts.types.set(one, INT);
  const result = operation(out, target, operator[0], one);
  const needsNothing = types.isInteger(type)
    ? isBounded || fits(out.plan.ranges.of(result), type)
    : type === NUMBER || type === ANY;
  if (needsNothing && isPlain(out, target)) {
    const { text } = targetOf(out, target, false).place!;
    return prefix
      ? { text: operator + text, level: UNARY }
      : { text: text + operator, level: POSTFIX };
  }
  const stored = spelledOut(out, target, result, type);
  // `--n` gives -1 at zero, although the `uint` itself wraps.
  const isSigned = prefix && type === types.UINT && operator === '--';
  if (!isValueUsed || (prefix && !isSigned)) return stored;
  if (isSigned && !out.facts.mentionsLimits) return converted(out, stored, NUMBER, INT);
  let before = binary(stored, operator === '++' ? '-' : '+', primary('1'));
  if (types.isInteger(type)) before = converted(out, before, NUMBER, type);
  return isSigned ? binary(before, '-', primary('1')) : before;
}

export function deletion(out: Writer, node: ast.Expression): Code {
  const access = accessOf(out, node);
  if (node.kind === 'index' && isKeyed(out, node)) {
    return call(`${table(out, node.object)}.delete`, expression(out, node.index));
  }
  if (access?.objectNode && types.isA(access.objectType, 'Dictionary')) {
    return call(`${table(out, access.objectNode)}.delete`, quote(access.name));
  }
  if (out.facts.failures.has(node)) return expression(out, node);
  // Whatever is declared cannot be deleted.
  if (node.kind !== 'index' && (!access || access.member)) return primary('false');
  return { text: `delete ${targetOf(out, node, false).place!.text}`, level: UNARY };
}
