import { mayUseGlobal } from '../bind/symbols.js';
import { VOID } from '../bind/types.js';
import * as ts from '../print/tree.js';
import type * as ast from '../syntax/ast.js';
import { assignment, assignmentValue, update } from './assignments.js';
import { regExpLiteral, vectorLiteral } from './builtins.js';
import { construction, invocation } from './calls.js';
import { listItem, type Lowering, withComments } from './context.js';
import { xmlExpression } from './e4x.js';
import { functionExpression } from './functions.js';
import { operation, unary, whileNarrowed } from './operators.js';
import { failureOf, referenceOf } from './references.js';
import { classValue, runtimeType } from './type-values.js';
import type { Need } from './values.js';

export function expression(
  cx: Lowering,
  node: ast.Expression,
  need: Need = 'value',
): ts.Expression {
  const failure = failureOf(cx, node);
  if (failure) return failure;
  switch (node.kind) {
    case 'identifier':
    case 'member': {
      const code = referenceOf(cx, node).get(need);
      const symbol = cx.model.symbols.get(node);
      const isFirstUse =
        symbol?.kind === 'class' &&
        symbol !== cx.inside &&
        cx.analysis.statics.timingOf(symbol) === 'onUse';
      return isFirstUse ? cx.helper('initialise', code) : code;
    }
    case 'index':
    case 'selector':
      return referenceOf(cx, node).get(need);
    case 'literal':
      return literal(node);
    case 'regexp':
      return regExpLiteral(cx, node);
    case 'array':
      return node.element ? vectorLiteral(cx, node) : ts.array(items(cx, node.items));
    case 'object':
      return objectLiteral(cx, node);
    case 'function':
      return functionExpression(cx, node);
    case 'this':
      return thisValue(cx, node);
    case 'super':
      return cx.instance();
    case 'call':
      return invocation(cx, node, need);
    case 'new':
      return construction(cx, node);
    case 'vectorType':
      return runtimeType(cx, cx.model.namedType(node)!);
    case 'unary':
      return unary(cx, node);
    case 'update':
      return update(cx, node, true);
    case 'binary':
      return operation(cx, node, need);
    case 'assign':
      return assignmentValue(cx, node);
    case 'conditional':
      return conditional(cx, node, (branch) => expression(cx, branch, need));
    case 'sequence': {
      const dropped = node.items.slice(0, -1).map((each) => effect(cx, each));
      // TypeScript refuses a part that it takes to do nothing.
      const kept = dropped.map((each) =>
        /^(?:call|assign|postfix|new)$/.test(each.kind) ? each : ts.prefix('void', each),
      );
      return ts.sequence(...kept, expression(cx, node.items.at(-1)!, need));
    }
    case 'hole':
      return ts.UNDEFINED;
    default:
      return xmlExpression(cx, node);
  }
}

export function conditional(
  cx: Lowering,
  { test, whenTrue, whenFalse }: ast.Conditional,
  lower: (branch: ast.Expression) => ts.Expression,
): ts.Expression {
  return ts.conditional(
    condition(cx, test),
    whileNarrowed(cx, test, true, () => lower(whenTrue)),
    whileNarrowed(cx, test, false, () => lower(whenFalse)),
  );
}

/** An expression whose value is dropped. */
export function effect(cx: Lowering, node: ast.Expression): ts.Expression {
  if (node.kind === 'sequence') return ts.sequence(...node.items.map((each) => effect(cx, each)));
  if (node.kind === 'assign') return failureOf(cx, node) ?? assignment(cx, node);
  return node.kind === 'update' ? update(cx, node, false) : expression(cx, node, 'data');
}

/** An expression of which only the truth is wanted. */
export function condition(cx: Lowering, node: ast.Expression): ts.Expression {
  return testable(cx, node, expression(cx, node, 'truth'));
}

/** TypeScript refuses to test `void`, and a literal whose truth is plain to see. */
export function testable(cx: Lowering, node: ast.Expression, code: ts.Expression): ts.Expression {
  const isEvident =
    /^(?:array|object|function|regexp)$/.test(node.kind) ||
    (node.kind === 'literal' && !/^(?:true|false|0|1)$/.test(node.raw)) ||
    (code.kind === 'atom' && code.text === 'undefined');
  if (isEvident) return ts.index(ts.assertion(ts.array([code]), 'any[]'), ts.ZERO);
  return cx.model.typeOf(node) === VOID ? ts.assertion(code, 'any') : code;
}

/** The items of a list, with their comments. */
export function items(cx: Lowering, nodes: ast.Expression[]): ts.Expression[] {
  return nodes.map((node) => listItem(expression(cx, node), node));
}

function thisValue(cx: Lowering, { start }: ast.Span): ts.Expression {
  const { activation } = cx.frame;
  if (!activation.isClosure) return cx.isStatic ? classValue(cx, cx.inside!) : cx.instance(start);
  if (!activation.node) return cx.global();
  const own = ts.atom('this', start);
  return mayUseGlobal(activation) ? ts.binary(own, '??', cx.global()) : own;
}

function literal({ value, raw }: ast.Literal): ts.Atom {
  // A leading zero does not mean octal in ActionScript.
  if (typeof value === 'number')
    return ts.atom(raw[0] === '0' ? raw.replace(/^0+(?=\d)/, '') : raw);
  if (typeof value !== 'string') return ts.atom(raw);
  const isPortable = !/\\(?![nrt'"\\]|u[\da-fA-F]{4}|x[\da-fA-F]{2})|\n/.test(raw);
  return isPortable ? ts.atom(raw) : ts.string(value);
}

function objectLiteral(cx: Lowering, { properties, start }: ast.ObjectLiteral): ts.Expression {
  const seen = new Set<string>();
  const lowered = properties.flatMap((property) => {
    const { key, value } = property;
    const name = key.kind === 'identifier' ? key.name : String(key.value);
    // Flash keeps the first of two properties with one name.
    if (seen.has(name)) return [];
    seen.add(name);
    const text =
      key.kind === 'literal' && name !== '__proto__' ? literal(key).text : ts.keyOf(name);
    return [withComments<ts.Property>({ key: text, value: expression(cx, value) }, property)];
  });
  const isMultiline =
    properties.length > 0 && cx.unit.source.text.slice(start, properties[0].start).includes('\n');
  return { kind: 'object', properties: lowered, isMultiline };
}
