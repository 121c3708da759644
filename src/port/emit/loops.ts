import type { Member, Variable } from '../resolve/symbols.js';
import * as types from '../resolve/types.js';
import { ANY, STRING, type Type } from '../resolve/types.js';
import type * as ast from '../syntax/ast.js';
import { assignment, update } from './assignments.js';
import {
  assertType,
  ASSIGNMENT,
  atLeast,
  call,
  type Code,
  CONDITIONAL,
  PRIMARY,
  primary,
} from './code.js';
import { converted } from './coercion.js';
import { effect, expression } from './expressions.js';
import { blockContents, subStatement } from './statements.js';
import { declaredPlace, loopVariables } from './variables.js';
import type { Writer } from './writer.js';

/** Keeps `isFullList` quick for a variable that is assigned everywhere. */
const MAX_WRITES = 20;

export function forLoop(out: Writer, node: ast.For): string {
  const { initial, test, update: step } = node;
  const start =
    initial?.kind === 'variables'
      ? loopVariables(out, initial)
      : initial && `(${effect(out, initial)})`;
  const isBounded = step?.kind === 'update' && bounds(out, test, step);
  const next = isBounded ? update(out, step, false, true).text : step && effect(out, step);
  return `for (${start ?? ''}; ${test ? loopTest(out, test, node) : ''}; ${next ?? ''}) ${subStatement(out, node.body)}`;
}

/** Whether a test such as `i < n` stops the step before it can wrap. */
function bounds(out: Writer, test: ast.Expression | undefined, step: ast.Update): boolean {
  const slot = out.facts.slotOf(step.target);
  if (!slot || test?.kind !== 'binary' || out.facts.slotOf(test.left) !== slot) return false;
  if (step.operator === '++') return test.operator[0] === '<';
  return test.operator === '>' || (test.operator === '>=' && slot.type === types.INT);
}

/** `while (i--)` leaves a `uint` wrapped, which matters only if it is read afterwards. */
export function loopTest(out: Writer, test: ast.Expression, loop: ast.Span): string {
  const step = test.kind === 'binary' && test.operator === '>' ? test.left : test;
  if (step.kind === 'update' && step.operator === '--' && !step.prefix) {
    const slot = out.facts.slotOf(step.target);
    const next =
      slot?.kind === 'variable' &&
      (slot.occurrences.find(({ at }) => at >= loop.end) ?? { isWrite: true });
    if (next && next.isWrite) out.settled.set(step, update(out, step, true, true));
  }
  return expression(out, test).text;
}

export function forInLoop(out: Writer, node: ast.ForIn): string {
  const { target, body } = node;
  const declarator = target.kind === 'variables' ? target.list[0] : undefined;
  const slot = declarator ? (out.facts.symbols.get(declarator) as Variable | Member) : undefined;
  const type = slot?.type ?? out.facts.typeOf(target as ast.Expression);
  const [items, itemType] = node.each
    ? valuesOf(out, node.collection, type)
    : keysOf(out, node.collection, type);
  const keyword = declarator && out.frame.locals.keywords.get(declarator);
  const head = (variable: string): string => `for (${variable} of ${atLeast(items, ASSIGNMENT)}) `;
  const place = declarator && `${keyword ? `${keyword} ` : ''}${declaredPlace(out, declarator)}`;
  const needsNothing = converted(out, primary(''), itemType, type).text === '';
  if (
    needsNothing &&
    (place || target.kind === 'identifier') &&
    !out.facts.failures.has(target as ast.Expression)
  ) {
    return head(place ?? expression(out, target as ast.Expression).text) + subStatement(out, body);
  }

  const name = out.imports.fresh(node.each ? 'item' : 'key');
  let first: string;
  if (target.kind === 'variables')
    first = `${place} = ${converted(out, primary(name), itemType, type).text}`;
  else {
    const value: ast.Expression = { kind: 'hole', start: target.start, end: target.end };
    out.settled.set(value, primary(name));
    out.facts.types.set(value, itemType);
    first = assignment(out, { ...value, kind: 'assign', operator: '', target, value }).text;
  }
  const text = `${head(`const ${name}`)}{\n${first};\n${blockContents(out, body)}}`;
  out.imports.release(name);
  return text;
}

function keysOf(out: Writer, collection: ast.Expression, wanted: Type): [Code, Type] {
  const code = expression(out, collection);
  return wanted === STRING
    ? [out.helper('namesOf', code), STRING]
    : [out.helper('keysOf', code), ANY];
}

function valuesOf(out: Writer, collection: ast.Expression, wanted: Type): [Code, Type] {
  const type = out.facts.typeOf(collection);
  const code = expression(out, collection);
  const itemType = type.kind === 'vector' ? type.element : ANY;
  const isNamed = itemType === ANY && wanted !== ANY && !types.isPrimitive(wanted);
  if (isFullList(out, collection)) {
    const needsType = isNamed || (collection.kind === 'array' && itemType === ANY);
    return [
      needsType ? assertType(code, `${out.typeText(isNamed ? wanted : ANY)}[]`) : code,
      itemType,
    ];
  }
  if (
    type.kind === 'vector' &&
    (collection.kind === 'identifier' ||
      collection.kind === 'member' ||
      collection.kind === 'index')
  ) {
    return [{ text: `${atLeast(code, PRIMARY)} ?? []`, level: CONDITIONAL }, itemType];
  }
  const shown = isNamed ? wanted : itemType;
  return [
    call(out.imports.helper('valuesOf') + (shown === ANY ? '' : `<${out.typeText(shown)}>`), code),
    itemType,
  ];
}

/** Flash's loop passes over null and over holes, where `for...of` would not. */
function isFullList(out: Writer, node: ast.Expression): boolean {
  const type = out.facts.typeOf(node);
  const isMade = (value: ast.Expression | undefined): boolean =>
    value?.kind === 'array' ||
    (value?.kind === 'new' && (type.kind === 'vector' || value.args.length !== 1));
  if (!types.isList(type)) return false;
  const slot = out.facts.slotOf(node);
  if (!slot) return isMade(node);
  if (slot.origin !== 'user' || (slot.mayHaveHoles && type.kind !== 'vector')) return false;
  const startsFull =
    slot.kind === 'variable' ? slot.occurrences[0]?.isWrite : slot.initial !== undefined;
  return (
    startsFull &&
    slot.writes.length <= MAX_WRITES &&
    slot.writes.every((write) => isMade(write.value))
  );
}
