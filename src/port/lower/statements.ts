import type { Occurrence, Variable } from '../bind/symbols.js';
import { ANY, BOOLEAN, commonType, isPrimitive, isUntyped, VOID } from '../bind/types.js';
import * as ts from '../print/tree.js';
import type * as ast from '../syntax/ast.js';
import { contains, superCallOf } from '../syntax/ast.js';
import { superCall } from './constructors.js';
import { commented, defaultValue, type Lowering, withComments } from './context.js';
import { defaultNamespace } from './e4x.js';
import { condition, effect, expression } from './expressions.js';
import { canComplete, functionDeclaration, isSetter } from './functions.js';
import { safeLabel } from './imports.js';
import { loop } from './loops.js';
import { noteNarrowed, whileNarrowed } from './operators.js';
import { runtimeType } from './type-values.js';
import { coerced, untyped, valueOf } from './values.js';
import { emptyDeclaration, variables } from './variables.js';

/** Keeps the search below short for a variable that is mentioned everywhere. */
const MAX_OCCURRENCES = 200;
const MAX_NARROWED = 50;

/** `isAtTop` says that they stand directly in a function or a file. */
export function statements(cx: Lowering, list: ast.Statement[], isAtTop = false): ts.Statement[] {
  const { narrowed, innerFunctions } = cx.frame;
  const outerCount = narrowed.length;
  const lines: ts.Statement[] = [];
  for (const node of list) {
    if (isAtTop) for (const each of lateDeclarations(cx, node)) lines.push(each);
    if (node.kind === 'functionDeclaration') {
      (isAtTop ? lines : innerFunctions).push(
        withComments(functionDeclaration(cx, node, isAtTop), node),
      );
    } else for (const each of commented(statement(cx, node), node)) lines.push(each);
    const leaves =
      node.kind === 'if' &&
      !node.whenFalse &&
      narrowed.length < MAX_NARROWED &&
      isLeft(node.whenTrue);
    if (leaves) noteNarrowed(cx, node.test, false, narrowed);
  }
  narrowed.length = outerCount;
  return lines;
}

function isLeft(node: ast.Statement): boolean {
  const last = node.kind === 'block' ? node.statements.at(-1) : node;
  return !!last && (last.kind === 'jump' || (last.kind !== 'if' && !canComplete(last)));
}

/** Declares the function-wide variables that a statement is the first to mention. */
export function lateDeclarations(cx: Lowering, node: ast.Statement): ts.Statement[] {
  const { late } = cx.frame.locals;
  const lines: ts.Statement[] = [];
  while (late.length > 0 && late.at(-1)!.at < node.end)
    lines.push(emptyDeclaration(cx, late.pop()!.variable));
  if (lines.length > 0) lines[0].afterBlankLine = (node.leading?.[0] ?? node).afterBlankLine;
  return lines;
}

/** A statement in braces, whether or not the source has any. Its own comments go inside. */
export function blockOf(cx: Lowering, node: ast.Statement): ts.Block {
  if (node.kind !== 'block') return ts.block(statements(cx, [node]));
  const { leading, closing, trailing } = node;
  const inner = statements(cx, node.statements);
  if (leading) inner.unshift({ kind: 'empty', leading });
  return ts.block(inner, trailing ? [...(closing ?? []), ...trailing] : closing);
}

/** The body of an `if` or a loop. It stays without braces only if it is simple. */
export function subStatement(cx: Lowering, node: ast.Statement): ts.Statement {
  const block = blockOf(cx, node);
  const [first] = block.statements;
  const isSimple =
    node.kind !== 'block' &&
    block.statements.length === 1 &&
    /^(?:expression|return|throw|jump)$/.test(first.kind);
  return isSimple && !first.leading && !first.trailing ? first : block;
}

function statement(cx: Lowering, node: ast.Statement): ts.Statement[] {
  const at = node.start;
  switch (node.kind) {
    case 'variables':
      return variables(cx, node);
    case 'expression': {
      const call = superCallOf(node);
      if (call && !cx.model.failures.has(call)) return superCall(cx, call);
      const parts = node.expression.kind === 'sequence' ? node.expression.items : [node.expression];
      return parts.map((part) => ts.statement(effect(cx, part), at));
    }
    case 'block':
      return [ts.block(statements(cx, node.statements), node.closing)];
    case 'if':
      return [ifStatement(cx, node)];
    case 'for':
    case 'forIn':
    case 'while':
      return [Object.assign(loop(cx, node), { at })];
    case 'switch':
      return [switchStatement(cx, node)];
    case 'try':
      return [tryStatement(cx, node)];
    case 'with':
      return withStatement(cx, node);
    case 'return':
      if (isSetter(cx.frame.activation))
        return [
          ...(node.value ? [ts.statement(effect(cx, node.value), at)] : []),
          { kind: 'return', at },
        ];
      return [{ kind: 'return', value: returnValue(cx, node.value), at }];
    case 'throw':
      return [{ kind: 'throw', value: expression(cx, node.value), at }];
    case 'jump':
      return [{ kind: 'jump', keyword: node.keyword, label: node.label && safeLabel(node.label) }];
    case 'labelled': {
      const isLoop = ['for', 'forIn', 'while', 'switch', 'labelled'].includes(node.body.kind);
      const body = isLoop ? statement(cx, node.body)[0] : blockOf(cx, node.body);
      return [{ kind: 'labelled', label: safeLabel(node.label), body }];
    }
    case 'defaultNamespace':
      return [ts.statement(defaultNamespace(cx, node), at)];
    default:
      return [];
  }
}

function ifStatement(cx: Lowering, { test, whenTrue, whenFalse, start }: ast.If): ts.Statement {
  const otherwise = (node: ast.Statement): ts.Statement => {
    if (node.kind !== 'if') return subStatement(cx, node);
    return Object.assign(ifStatement(cx, node), {
      leading: [...(node.leading ?? []), ...(node.trailing ?? [])],
    });
  };
  return {
    kind: 'if',
    test: condition(cx, test),
    whenTrue: whileNarrowed(cx, test, true, () => subStatement(cx, whenTrue)),
    whenFalse: whenFalse && whileNarrowed(cx, test, false, () => otherwise(whenFalse)),
    at: start,
  };
}

function returnValue(cx: Lowering, value: ast.Expression | undefined): ts.Expression | undefined {
  const { returns = ANY } = cx.frame.activation;
  if (!value) return returns === VOID || returns === ANY ? undefined : defaultValue(returns);
  return returns === VOID ? ts.prefix('void', effect(cx, value)) : coerced(cx, value, returns);
}

function switchStatement(cx: Lowering, node: ast.Switch): ts.Statement {
  const { model, frame } = cx;
  const subject = valueOf(cx, node.value);
  const symbol = model.symbols.get(node.value);
  const isComparable =
    node.value.kind !== 'literal' &&
    subject.type !== BOOLEAN &&
    !(symbol && frame.narrowed.includes(symbol)) &&
    node.cases.every(
      ({ test }) =>
        !test || model.typeOf(test) === ANY || commonType(subject.type, model.typeOf(test)) !== ANY,
    );
  const narrows = symbol && isPrimitive(subject.type);
  if (narrows) frame.narrowed.push(symbol);
  const cases = node.cases.map((clause) => {
    const hasBraces = clause.body.statements.some(
      (each) =>
        each.kind === 'variables' && each.list.some((one) => frame.locals.keywords.has(one)),
    );
    const lowered: ts.SwitchCase = {
      test: clause.test && expression(cx, clause.test),
      body: blockOf(cx, clause.body),
      hasBraces,
    };
    return withComments(lowered, clause);
  });
  if (narrows) frame.narrowed.pop();
  return {
    kind: 'switch',
    value: isComparable ? subject.code : untyped(cx, subject),
    cases,
    at: node.start,
  };
}

function tryStatement(cx: Lowering, node: ast.Try): ts.Statement {
  const body = blockOf(cx, node.body);
  const clauses = node.catches.filter((clause) => cx.model.caught.has(clause));
  const handler = clauses.length > 0 ? catchClause(cx, clauses) : undefined;
  const finalizer = node.finalizer
    ? blockOf(cx, node.finalizer)
    : handler
      ? undefined
      : ts.block([]);
  return { kind: 'try', body, handler, finalizer };
}

/** JavaScript has one `catch`, which tests for the types of ActionScript's in turn. */
function catchClause(cx: Lowering, clauses: ast.Catch[]): { name: string; body: ts.Block } {
  const caught = clauses.map((clause) => cx.model.caught.get(clause)!);
  const names = new Set(caught.map((variable) => cx.imports.nameOf(variable)));
  const name = names.size === 1 ? [...names][0] : cx.imports.fresh('error');
  const error = ts.atom(name);
  const rethrow: ts.Statement = { kind: 'throw', value: error };
  const handlers = clauses.map((clause, index) => {
    const { type, occurrences } = caught[index];
    const block = blockOf(cx, clause.body);
    const alias = cx.imports.nameOf(caught[index]);
    if (alias !== name && occurrences.length > 0)
      block.statements.unshift(ts.declaration('let', { name: alias, initial: error }));
    return {
      test: type === ANY ? undefined : cx.helper('is', error, runtimeType(cx, type)),
      block,
    };
  });
  let body = handlers[0].block;
  if (handlers.length === 1 && handlers[0].test) {
    body.statements.unshift({
      kind: 'if',
      test: ts.prefix('!', handlers[0].test),
      whenTrue: rethrow,
    });
  } else if (handlers.length > 1) {
    const chain = handlers.reduceRight<ts.Statement>(
      (whenFalse, { test, block }) =>
        test ? { kind: 'if', test, whenTrue: block, whenFalse } : block,
      rethrow,
    );
    body = ts.block([chain]);
  }
  const isLookedAt = caught.some(
    ({ type, occurrences }) =>
      occurrences.length > 0 ||
      !(isUntyped(type) || (type.kind === 'class' && type.name === 'Error')),
  );
  if (isLookedAt) body.statements.unshift(ts.statement(cx.helper('asFlashError', error)));
  return { name, body };
}

/** Whether nothing can change a variable while a statement runs. */
function keepsValue(cx: Lowering, { occurrences, writes }: Variable, span: ast.Span): boolean {
  if (writes.length <= 1 && !occurrences.some(({ at, isWrite }) => isWrite && contains(span, at)))
    return true;
  const isThreat = ({ at, within, isWrite, isModified }: Occurrence): boolean | undefined =>
    (isWrite || isModified) && (within !== cx.frame.activation || contains(span, at));
  return !occurrences.some(isThreat);
}

/** The object gets a name, and each name that is its property gets the object before it. */
function withStatement(cx: Lowering, node: ast.With): ts.Statement[] {
  const { model, imports } = cx;
  const { object, body } = node;
  const slot = model.slotOf(object);
  let value = expression(cx, object, 'data');
  if (model.typeOf(object) === ANY && cx.isChecked(node.start))
    value = cx.helper('existing', value);
  const isNamed =
    slot?.kind === 'variable' &&
    slot.occurrences.length <= MAX_OCCURRENCES &&
    keepsValue(cx, slot, node);
  if (
    value.kind === 'atom' &&
    (isNamed || model.namedType(object) || (object.kind === 'this' && !hasClosures(cx, node)))
  ) {
    cx.withObjects.set(node, value);
    const block = blockOf(cx, body);
    const isBare = !block.closing && block.statements.every((each) => each.kind !== 'variables');
    return isBare ? block.statements : [block];
  }
  const name = imports.fresh(
    model.symbols.get(object)?.name === 'graphics' ? 'graphics' : 'target',
  );
  cx.withObjects.set(node, ts.atom(name));
  const block = blockOf(cx, body);
  const type = model.typeOf(object) === ANY ? 'any' : undefined;
  block.statements.unshift(ts.declaration('const', { name, type, initial: value }, node.start));
  imports.release(name);
  return [block];
}

function hasClosures(cx: Lowering, span: ast.Span): boolean {
  return cx.unit.closures.some(({ node }) => contains(span, node!.start));
}
