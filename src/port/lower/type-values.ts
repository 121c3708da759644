/** Classes and types as values at run time. */

import { library } from '../bind/library.js';
import type { ClassSymbol } from '../bind/symbols.js';
import * as types from '../bind/types.js';
import * as ts from '../print/tree.js';
import { builtinClass } from './builtins.js';
import type { Lowering } from './context.js';
import { imageClass } from './embeds.js';

/** What the runtime's tests and conversions take for a type. */
export function runtimeType(cx: Lowering, type: types.Type): ts.Expression {
  if (type === types.ANY) return ts.NULL;
  if (type.kind === 'vector') return cx.helper('vectorType', runtimeType(cx, type.element));
  if (type.kind === 'core') return builtinClass(cx, type.name);
  if (type.isInterface) return interfaceTest(cx, type);
  if (type === library().get('RegExp')) return ts.atom('RegExp');
  // The nearest ancestor that can be named stands in for a class that cannot.
  const named = type.lineage.find((each) => cx.canName(each));
  return named ? classValue(cx, named) : builtinClass(cx, 'Object');
}

export function classValue(cx: Lowering, symbol: ClassSymbol, at?: number): ts.Expression {
  if (symbol.origin === 'image') return imageClass(cx, symbol);
  if (symbol.origin === 'builtin') return builtinClass(cx, symbol.name);
  if (symbol.isInterface) return cx.helper('interfaceType', interfaceTest(cx, symbol));
  return ts.atom(cx.imports.nameOf(symbol), at);
}

/** At run time an interface is its name, with the classes of Twips that implement it. */
function interfaceTest(cx: Lowering, symbol: ClassSymbol): ts.Expression {
  const name = interfaceName(symbol);
  if (symbol.origin === 'user') return name;
  const roots = [...library().values()].filter(
    (each) =>
      each.kind === 'class' &&
      !each.isInterface &&
      each.supertypes.has(symbol) &&
      !each.base?.supertypes.has(symbol),
  );
  return ts.array([name, ...roots.map((each) => ts.atom(cx.imports.nameOf(each)))]);
}

export function interfaceName({ name, packageName, origin }: ClassSymbol): ts.Expression {
  return ts.string(packageName && origin === 'user' ? `${packageName}.${name}` : name);
}

/** The name that `getQualifiedClassName` gives. */
export function qualifiedName({ name, packageName, unit }: ClassSymbol): string {
  const scope = packageName ?? `${unit!.source.path.replace(/.*\//, '')}$0`;
  return scope ? `${scope}::${name}` : name;
}

/** Calls `cast` or `tryCast`, with the result's type spelled out where it cannot be inferred. */
export function checkedCast(
  cx: Lowering,
  helper: 'cast' | 'tryCast',
  value: ts.Expression,
  type: types.Type,
): ts.Expression {
  const isInferred =
    type === types.ARRAY ||
    type === types.FUNCTION ||
    (type.kind === 'class' && !type.isInterface && type.origin !== 'builtin' && cx.canName(type));
  const typeArgument = isInferred ? undefined : cx.typeText(type);
  return ts.call(cx.runtime(helper), [value, runtimeType(cx, type)], typeArgument);
}
