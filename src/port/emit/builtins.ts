/** The members of ActionScript's own classes that JavaScript lacks, or has with another meaning. */

import * as types from '../resolve/types.js';
import { ANY, FUNCTION, NUMBER } from '../resolve/types.js';
import type * as ast from '../syntax/ast.js';
import { argumentList, vectorFiller } from './calls.js';
import { ASSIGNMENT, atLeast, call, type Code, PRIMARY, primary } from './code.js';
import { printsDifferently } from './coercion.js';
import { type Access, dotted } from './references.js';
import type { Writer } from './writer.js';

const RESIZING = new Set(['push', 'pop', 'shift', 'unshift', 'splice', 'insertAt', 'removeAt']);

/** `hoursUTC` becomes `UTCHours`, for `get` or `set` to go before. */
function dateAccessor(name: string): string {
  const [, part, zone = ''] = /^(.*?)(UTC)?$/.exec(name)!;
  return zone + part[0].toUpperCase() + part.slice(1);
}

export function builtinProperty(out: Writer, access: Access): Code | undefined {
  const { owner, name, kind, isStatic } = access.member!;
  if (kind !== 'field') return undefined;
  const object = (): string => atLeast(access.object(), PRIMARY);
  if (owner.name === 'Date') return call(`${object()}.get${dateAccessor(name)}`);
  if (owner.name === 'Array' && isStatic) return primary(`${out.imports.helper('Sort')}.${name}`);
  if (name === 'fixed') return out.helper('isFixed', access.object());
  if (name === 'errorID') return out.helper('errorID', access.object());
  if (name === 'dotall') return primary(`${object()}.dotAll`);
  const { objectNode } = access;
  const isArguments = objectNode?.kind === 'identifier' && objectNode.name === 'arguments';
  return isArguments && !out.facts.symbols.has(objectNode)
    ? primary('arguments.length')
    : undefined;
}

export function builtinSetter(
  out: Writer,
  { member, objectType }: Access,
  object: Code,
): ((value: Code) => Code) | undefined {
  const { owner, name } = member!;
  if (owner.name === 'Date')
    return (value) => call(`${atLeast(object, PRIMARY)}.set${dateAccessor(name)}`, value);
  if (objectType.kind !== 'vector') return undefined;
  if (name === 'fixed') return (value) => out.helper('setFixed', object, value);
  return (value) => {
    if (value.text === '0' && !out.frame.catchesErrors)
      return { text: `${atLeast(object, PRIMARY)}.length = 0`, level: ASSIGNMENT };
    return out.helper('setLength', object, value, vectorFiller(objectType.element));
  };
}

/** A call of a built-in method, or of a method of an untyped object that may be one. */
export function builtinCall(out: Writer, access: Access, node: ast.Call): Code | undefined {
  const { name, member, objectType } = access;
  const { args } = node;
  if (!member && objectType !== ANY) return undefined;
  const list = (): string => argumentList(out, node, member);
  const isSuper = access.objectNode?.kind === 'super';
  const object = (): Code => {
    if (isSuper) return primary(out.instance());
    const isChecked = objectType.kind === 'vector' && out.frame.catchesErrors && RESIZING.has(name);
    return isChecked ? out.helper('resizable', access.object()) : access.object();
  };
  const viaHelper = (helper = name): Code =>
    out.helper(helper, object(), ...(args.length > 0 ? [list()] : []));
  if (isSuper && name === 'toString') {
    return out.inside?.base ? undefined : out.helper('objectString', 'this');
  }

  switch (name) {
    case 'sort': {
      const returns = args.length === 1 ? returnTypeOf(out, args[0]) : undefined;
      const isNative = member && returns && (types.isNumeric(returns) || returns === ANY);
      return isNative ? undefined : viaHelper();
    }
    case 'sortOn':
    case 'insertAt':
    case 'removeAt':
    case 'match':
      return member || !out.facts.methodNames.has(name) ? viaHelper() : undefined;
    case 'replace': {
      const [pattern, replacement] = args.map((each) => out.facts.typeOf(each));
      const isPlain = args[1]?.kind === 'literal' && !args[1].raw.includes('$');
      if (
        !member ||
        !replacement ||
        isPlain ||
        replacement === FUNCTION ||
        types.isA(pattern, 'RegExp')
      )
        return undefined;
      return viaHelper();
    }
    case 'hasOwnProperty':
      return viaHelper('hasProperty');
    case 'getStackTrace':
      return member && primary(`${atLeast(object(), PRIMARY)}.stack`);
    case 'toString':
      if (args.length === 0)
        return objectType === ANY || printsDifferently(objectType)
          ? viaHelper('stringOf')
          : undefined;
      // Flash drops the fraction in any base but ten.
      if (objectType !== NUMBER || (args[0].kind === 'literal' && args[0].value === 10))
        return undefined;
      return call(`${call('Math.trunc', object()).text}.toString`, list());
    case 'split':
      if (!member || args.length > 0) return undefined;
      return primary(`[${object().text}]`);
  }
  if (member && RESIZING.has(name) && objectType.kind === 'vector')
    return call(dotted(out, access, object()).text, list());
  return undefined;
}

function returnTypeOf(out: Writer, node: ast.Expression): types.Type | undefined {
  if (out.facts.typeOf(node) !== FUNCTION) return undefined;
  const symbol = out.facts.symbols.get(node);
  if (node.kind === 'function') return out.facts.activations.get(node)?.returns;
  return symbol?.kind === 'class' ? undefined : symbol?.signature?.returns;
}
