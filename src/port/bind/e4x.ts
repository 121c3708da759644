import type * as ast from '../syntax/ast.js';
import type { ExpressionBinder } from './expression-binder.js';
import type { Role } from './name-binder.js';
import { ANY, type Type } from './types.js';

/** Binds the expressions of E4X, and gives their types. */
export function bindE4x(
  binder: ExpressionBinder,
  node: ast.XmlLiteral | ast.Selector | ast.Filter,
  _role: Role,
): Type {
  binder.lack(node, 'E4X (XML) is not supported');
  return ANY;
}

export function bindDefaultNamespace(binder: ExpressionBinder, node: ast.DefaultNamespace): void {
  binder.lack(node.value, 'E4X (XML) is not supported');
}
