import type * as ast from '../syntax/ast.js';
import type { ExpressionBinder } from './expression-binder.js';
import { isPlainQualifier, isXml, type Role } from './name-binder.js';
import type { SemanticModel } from './semantic-model.js';
import { ANY, ARRAY, type Type } from './types.js';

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
  if (!isXml(binder.expression(node.object, 'object')))
    binder.model.untyped.looseXml.add(node.object);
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

/** Whether an expression that has been bound may put XML where its type is not known. */
export function mayLetXmlOut(model: SemanticModel, node: ast.Expression, role: Role): boolean {
  if (role === 'write') return false;
  // The class is named in a test or a cast of something untyped, or is passed round.
  const named = model.namedType(node);
  if (named) return role !== 'callee' && isXml(named);
  const type = model.typeOf(node);
  if (isXml(type)) return role === 'read';
  if (type !== ANY && type !== ARRAY) return false;
  if (node.kind === 'binary' && node.operator === '+') return isXml(model.typeOf(node.right));
  const source = node.kind === 'call' ? node.callee : node;
  return (
    (source.kind === 'member' || source.kind === 'index') && isXml(model.typeOf(source.object))
  );
}
