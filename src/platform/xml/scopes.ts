/** The namespaces that elements declare, and that their descendants inherit. */
import { Namespace } from './names.js';
import { isElement, notify, type XmlNode } from './node.js';

export function isSame(a: Namespace, b: Namespace): boolean {
  return a.uri === b.uri && a.prefix === b.prefix;
}

/** Nearest first. A declaration hides those of the same prefix further out. */
export function inScope(node: XmlNode | null): Namespace[] {
  const found = new Map<string, Namespace>();
  for (let at = node; at; at = at.parent) {
    for (const each of at.declarations) if (!found.has(each.prefix)) found.set(each.prefix, each);
  }
  return [...found.values()];
}

/** A node's namespace, with the prefix that it has among `declared`. */
export function namespaceAmong(node: XmlNode, declared: readonly Namespace[]): Namespace {
  const { uri } = node.namespace;
  return declared.find((each) => each.uri === uri) ?? new Namespace(uri);
}

/** E4X's [[AddInScopeNamespace]]. */
export function declare(node: XmlNode | null, namespace: Namespace): void {
  const { prefix } = namespace;
  if (!node || !isElement(node) || prefix === undefined) return;
  if (prefix === '' && node.namespace.uri === '') return;
  if (node.declarations.some((each) => isSame(each, namespace))) return;
  node.declarations = [...node.declarations.filter((each) => each.prefix !== prefix), namespace];
}

/** Removes a declaration from an element and its descendants, except where a name needs it. */
export function undeclare(node: XmlNode, namespace: Namespace): void {
  const { uri, prefix } = namespace;
  if (!isElement(node)) return;
  if ([node, ...node.attributes].some((each) => each.namespace.uri === uri)) return;
  node.declarations = node.declarations.filter(
    (each) => each.uri !== uri || (prefix !== undefined && each.prefix !== prefix),
  );
  for (const child of node.children) undeclare(child, namespace);
  notify(node, 'namespaceRemoved', namespace);
}
