/** E4X. Where a function gives `undefined`, there is nothing special about XML. */

import type { Type } from '../bind/types.js';
import type * as ts from '../print/tree.js';
import type * as ast from '../syntax/ast.js';
import type { Lowering } from './context.js';
import type { Access, Receiver } from './receivers.js';
import type { Reference } from './references.js';
import type { Value } from './values.js';

export function xmlExpression(cx: Lowering, node: ast.XmlLiteral | ast.Filter): ts.Expression {
  return cx.unported(node, 'E4X (XML) is not supported');
}

export function xmlReference(_cx: Lowering, _node: ast.Selector): Reference {
  throw new Error('The binder reports every selector.');
}

export function xmlReceiver(_cx: Lowering, _access: Access): Receiver | undefined {
  return undefined;
}

export function xmlOperation(
  _cx: Lowering,
  _operator: string,
  _left: Value,
  _right: Value,
): ts.Expression | undefined {
  return undefined;
}

/** A value as it is stored in a slot of a class's type. */
export function xmlConversion(_cx: Lowering, _value: Value, _to: Type): ts.Expression | undefined {
  return undefined;
}

/** `XML(value)` and its like. */
export function xmlCall(_cx: Lowering, _node: ast.Call, _type: Type): ts.Expression | undefined {
  return undefined;
}

export function defaultNamespace(cx: Lowering, node: ast.DefaultNamespace): ts.Expression {
  return cx.unported(node, 'E4X (XML) is not supported');
}
