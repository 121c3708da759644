/** The operators of E4X that JavaScript has no syntax for. None of those here needs the parser. */
import { CONCAT, numberedError, stringOf, type Untyped } from '../lang/index.js';
import { Proxy, proxyName } from '../platform/utils/proxy.js';
import { Namespace, QName, toName } from '../platform/xml/names.js';
import type { XML } from '../platform/xml/xml.js';
import { hasOwnProperty } from './builtins/methods.js';
import { classOf, describeClass } from './traits.js';

/** `object..key`, for XML or a `Proxy`. */
export function descendantsOf(object: Untyped, key: Untyped): Untyped {
  if (object[CONCAT]) return object.descendants(key);
  if (object instanceof Proxy) return object.flash_proxy_getDescendants(proxyName(key));
  const text = `Descendants operator (..) not supported on type ${describeClass(classOf(object))}.`;
  throw numberedError(TypeError, 1016, text);
}

/** Returns the item of a filter, or throws Flash's #1065 if a bare name selects nothing in it. */
export function having<T>(item: T, key: Untyped): T {
  if (hasOwnProperty(item, key)) return item;
  throw numberedError(ReferenceError, 1065, `Variable ${stringOf(key)} is not defined.`);
}

/** The key for `namespace::[name]`. A `QName` keeps its own namespace. */
export function qualify(namespace: Untyped, name: Untyped): QName {
  return name instanceof QName ? name : new QName(namespace, name);
}

const declared = new Map<string, Namespace>();

/** The value of a `namespace` declaration: the same object for one URI, as `switch` needs. */
export function namespaceOf(uri: string): Namespace {
  if (!declared.has(uri)) declared.set(uri, new Namespace(uri));
  return declared.get(uri)!;
}

/** A key from `openName`, or for anything but XML the plain name that it was made of. */
export function keyFor(object: Untyped, key: Untyped): Untyped {
  if (object?.[CONCAT] || !(key instanceof QName)) return key;
  const { local, isAttribute, isQualified } = toName(key);
  return isQualified ? key : `${isAttribute ? '@' : ''}${local}`;
}

/** A name in a filter that is also a variable. A child of the item hides the variable. */
export function childOr(item: XML, name: string, value: unknown): Untyped {
  return hasOwnProperty(item, name) ? item.child(name) : value;
}
