import type * as ast from '../syntax/ast.js';
import type { ExpressionBinder } from './expression-binder.js';
import { isPlainQualifier, isXml, type Role } from './name-binder.js';
import { ANY, type Type } from './types.js';

/** Binds the expressions of E4X, and gives their types. */
export function bindE4x(
  binder: ExpressionBinder,
  node: ast.XmlLiteral | ast.Selector | ast.Filter,
  role: Role,
): Type {
  if (node.kind === 'selector') return bindSelector(binder, node, role);
  if (node.kind === 'xml') {
    for (const value of node.values) binder.expression(value);
    return binder.libraryType(isListLiteral(node) ? 'XMLList' : 'XML');
  }
  binder.expression(node.object, 'object');
  const object = { node, type: binder.libraryType('XML') };
  binder.inScope({ object }, () => binder.expression(node.test));
  return binder.libraryType('XMLList');
}

export function isListLiteral({ chunks }: ast.XmlLiteral): boolean {
  return chunks[0].startsWith('<>');
}

function bindSelector(binder: ExpressionBinder, node: ast.Selector, role: Role): Type {
  const { object, namespace, name } = node;
  const { model } = binder;
  if (object) binder.expression(object, 'object');
  else binder.onSelf(node);
  const type = object ? model.typeOf(object) : (model.withBindings.get(node)?.certain?.type ?? ANY);
  if (namespace && !isPlainQualifier(namespace)) binder.expression(namespace);
  if (typeof name !== 'string') binder.expression(name);
  if (isXml(type)) return role === 'write' ? ANY : binder.libraryType('XMLList');

  if (namespace) model.hasRuntimeNamespaces = true;
  if (role !== 'write') model.untyped.computedReads.add(type);
  if (role === 'write' || role === 'modify') model.untyped.computedStores.add(type);
  return ANY;
}

export function bindDefaultNamespace(binder: ExpressionBinder, node: ast.DefaultNamespace): void {
  binder.expression(node.value);
  binder.activation.setsDefaultNamespace = true;
}
