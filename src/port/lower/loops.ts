import { boundedIndex } from '../analyze/bounds.js';
import type { Member, Variable } from '../bind/symbols.js';
import * as types from '../bind/types.js';
import { ANY, STRING, type Type } from '../bind/types.js';
import * as ts from '../print/tree.js';
import type * as ast from '../syntax/ast.js';
import { store, update } from './assignments.js';
import type { Lowering } from './context.js';
import { condition, effect, expression } from './expressions.js';
import { binary, whileNarrowed } from './operators.js';
import { referenceOf } from './references.js';
import { blockOf, subStatement } from './statements.js';
import { runtimeType } from './type-values.js';
import { convert, valueOf } from './values.js';
import { declaredPlace, loopVariables } from './variables.js';

/** Keeps `isNeverNull` quick for a variable that is assigned everywhere. */
const MAX_WRITES = 20;

export function loop(cx: Lowering, node: ast.For | ast.ForIn | ast.While): ts.Statement {
  const { frame } = cx;
  const { outermostLoop } = frame;
  frame.outermostLoop ??= node;
  const lowered =
    node.kind === 'for'
      ? forLoop(cx, node)
      : node.kind === 'while'
        ? whileLoop(cx, node)
        : forInLoop(cx, node);
  frame.outermostLoop = outermostLoop;
  return lowered;
}

function whileLoop(cx: Lowering, node: ast.While): ts.Statement {
  const { testsFirst } = node;
  const body = (): ts.Statement => subStatement(cx, node.body);
  return {
    kind: 'while',
    testsFirst,
    test: loopTest(cx, node.test, node),
    body: testsFirst ? whileNarrowed(cx, node.test, true, body) : body(),
  };
}

function forLoop(cx: Lowering, node: ast.For): ts.Statement {
  const { initial: first, test, update: step } = node;
  const { model, analysis, unit, frame } = cx;
  const initial =
    first?.kind === 'variables' ? loopVariables(cx, first) : first && effect(cx, first);
  const isBounded = step?.kind === 'update' && bounds(cx, test, step);
  const bounded = boundedIndex(model, analysis.ranges, unit, node, frame.outermostLoop!);
  const head = {
    initial,
    test: test && loopTest(cx, test, node),
    update: isBounded ? update(cx, step, false, true) : step && effect(cx, step),
  };
  if (bounded) frame.bounded.push(bounded);
  const body = subStatement(cx, node.body);
  if (bounded) frame.bounded.pop();
  return { kind: 'for', ...head, body };
}

/** Whether a test such as `i < n` stops the step before it can wrap. */
function bounds(cx: Lowering, test: ast.Expression | undefined, step: ast.Update): boolean {
  const slot = cx.model.slotOf(step.target);
  if (!slot || test?.kind !== 'binary' || cx.model.slotOf(test.left) !== slot) return false;
  const limit = cx.analysis.ranges.of(test.right);
  // A loop up to the very limit of its type never ends in Flash, unless it is left by a `break`.
  if (cx.analysis.isExact || (limit && limit[0] === limit[1] && Math.abs(limit[0]) >= 2 ** 31 - 1))
    return false;
  if (step.operator === '++') return test.operator[0] === '<';
  return (
    test.operator[0] === '>' &&
    (slot.type === types.INT || (test.operator === '>' && (limit?.[0] ?? -1) >= 0))
  );
}

/** A count down such as `while (i--)` ends long before an `int` wraps, and just as a `uint` does. */
function loopTest(cx: Lowering, test: ast.Expression, { end }: ast.Span): ts.Expression {
  const isCompared = test.kind === 'binary' && /^(?:>=?|!=)$/.test(test.operator);
  const step = isCompared ? test.left : test;
  const slot =
    step.kind === 'update' && step.operator === '--' ? cx.model.slotOf(step.target) : undefined;
  if (step.kind !== 'update' || !slot || cx.analysis.isExact) return condition(cx, test);
  const isReadLater =
    slot.kind !== 'variable' || slot.occurrences.find(({ at }) => at >= end)?.isWrite === false;
  const endsAtZero =
    !isCompared ||
    (test.operator !== '>=' && test.right.kind === 'literal' && test.right.value === 0);
  if (slot.type === types.UINT && (isReadLater || step.prefix || !endsAtZero))
    return condition(cx, test);
  const code = update(cx, step, true, true);
  return isCompared
    ? binary(cx, test.operator, { code, type: types.NUMBER }, valueOf(cx, test.right, 'data')).code
    : code;
}

function forInLoop(cx: Lowering, node: ast.ForIn): ts.Statement {
  const { target, body } = node;
  const declarator = target.kind === 'variables' ? target.list[0] : undefined;
  const reference = target.kind === 'variables' ? undefined : referenceOf(cx, target);
  const type = reference?.type ?? (cx.model.symbols.get(declarator!) as Variable | Member).type;
  const [items, itemType] = node.each
    ? valuesOf(cx, node.collection, type)
    : keysOf(cx, node.collection, type);
  const keyword = declarator && cx.frame.locals.keywords.get(declarator);
  const place = declarator ? declaredPlace(cx, declarator) : reference!.get('data');
  const isNamed =
    place.kind === 'atom' &&
    (declarator || cx.model.slotOf(target as ast.Expression)?.kind === 'variable');
  if (isNamed && types.isSubtype(itemType, type) && (type !== types.OBJECT || itemType !== ANY)) {
    return {
      kind: 'forOf',
      target: keyword ? `${keyword} ${place.text}` : place.text,
      items,
      body: subStatement(cx, body),
    };
  }

  const name = cx.imports.fresh(node.each ? 'item' : 'key');
  const item = { code: ts.atom(name), type: itemType };
  let first: ts.Statement;
  if (reference) first = ts.statement(store(cx, reference, item));
  else if (!keyword) first = ts.statement(ts.assign(place, convert(cx, item, type)));
  else
    first = ts.declaration(keyword, {
      name: (place as ts.Atom).text,
      initial: convert(cx, item, type),
    });
  const block = blockOf(cx, body);
  block.statements.unshift(first);
  cx.imports.release(name);
  return { kind: 'forOf', target: `const ${name}`, items, body: block };
}

function keysOf(cx: Lowering, collection: ast.Expression, wanted: Type): [ts.Expression, Type] {
  const code = expression(cx, collection, 'data');
  if (wanted === STRING) return [cx.helper('namesOf', code), STRING];
  return [cx.helper('keysOf', code), wanted === types.OBJECT ? wanted : ANY];
}

function valuesOf(cx: Lowering, collection: ast.Expression, wanted: Type): [ts.Expression, Type] {
  const type = cx.model.typeOf(collection);
  const code = expression(cx, collection, 'data');
  // Flash's loop passes over null, where `for...of` would throw.
  if (type.kind === 'vector')
    return [isNeverNull(cx, collection) ? code : ts.binary(code, '??', ts.array([])), type.element];
  if (wanted === ANY) return [cx.helper('valuesOf', code), ANY];
  const isInferred = wanted.kind === 'class' && !wanted.isInterface && wanted.origin !== 'builtin';
  const typeArgument = isInferred ? undefined : cx.typeText(wanted);
  return [ts.call(cx.runtime('valuesOf'), [code, runtimeType(cx, wanted)], typeArgument), wanted];
}

function isNeverNull(cx: Lowering, node: ast.Expression): boolean {
  const isMade = (value: ast.Expression | undefined): boolean =>
    value?.kind === 'array' || value?.kind === 'new';
  const slot = cx.model.slotOf(node);
  if (!slot) return isMade(node);
  const isOwn =
    slot.kind === 'variable'
      ? slot.occurrences[0]?.isWrite
      : slot.initial && (slot.isConst || slot.access === 'private');
  return (
    !!isOwn && slot.writes.length <= MAX_WRITES && slot.writes.every((write) => isMade(write.value))
  );
}
