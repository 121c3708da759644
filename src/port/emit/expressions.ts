import { isA } from '../resolve/types.js';
import type * as ast from '../syntax/ast.js';
import { assignment, assignmentValue, update } from './assignments.js';
import { construction, invocation } from './calls.js';
import * as code from './code.js';
import { ASSIGNMENT, atLeast, type Code, commaList, CONDITIONAL, primary, quote } from './code.js';
import { coerced } from './coercion.js';
import { functionExpression } from './functions.js';
import { operation, unary } from './operators.js';
import { indexValue, reference, table } from './references.js';
import { regExpLiteral } from './regexp.js';
import type { Writer } from './writer.js';

export function expression(out: Writer, node: ast.Expression): Code {
  const settled = out.settled.get(node);
  if (settled) return settled;
  const failure = out.facts.failures.get(node);
  if (failure) return out.unported(failure);
  switch (node.kind) {
    case 'member':
      if (isA(out.facts.typeOf(node.object), 'Dictionary') && !out.facts.symbols.has(node)) {
        return code.call(`${table(out, node.object)}.get`, quote(node.name));
      }
      return reference(out, node);
    case 'identifier':
      return reference(out, node);
    case 'literal':
      return literal(node);
    case 'regexp':
      return regExpLiteral(out, node);
    case 'array':
      return arrayLiteral(out, node);
    case 'object':
      return objectLiteral(out, node);
    case 'function':
      return functionExpression(out, node);
    case 'this':
      return primary(
        code.mark(node.start) + (out.frame.activation.isClosure ? 'this' : out.instance()),
      );
    case 'super':
      // Only `accessOf` knows whether JavaScript's `super` would find the member.
      return primary(out.instance());
    case 'index':
      return indexValue(out, node);
    case 'call':
      return invocation(out, node);
    case 'new':
      return construction(out, node);
    case 'vectorType':
      return primary('Array');
    case 'unary':
      return unary(out, node);
    case 'update':
      return update(out, node, true);
    case 'binary':
      return operation(out, node);
    case 'assign':
      return assignmentValue(out, node);
    case 'conditional': {
      const [yes, no] = [node.whenTrue, node.whenFalse].map((each) => item(out, each));
      const test = atLeast(expression(out, node.test), CONDITIONAL + 1);
      return { text: `${test} ? ${yes} : ${no}`, level: CONDITIONAL };
    }
    case 'sequence':
      return { text: node.items.map((each) => item(out, each)).join(', '), level: code.SEQUENCE };
    case 'hole':
    case 'xml':
    case 'selector':
    case 'filter':
      return primary('undefined');
  }
}

/** An expression whose value is dropped. */
export function effect(out: Writer, node: ast.Expression): string {
  if (node.kind === 'sequence') return node.items.map((each) => effect(out, each)).join(', ');
  if (node.kind === 'assign') return assignment(out, node).text;
  return (node.kind === 'update' ? update(out, node, false) : expression(out, node)).text;
}

/** An expression among others that are separated by commas. */
export function item(out: Writer, node: ast.Expression): string {
  return atLeast(expression(out, node), ASSIGNMENT);
}

function literal({ value, raw }: ast.Literal): Code {
  // A leading zero does not mean octal in ActionScript.
  if (typeof value === 'number') return { text: raw.replace(/^0+(?=\d)/, ''), level: code.POSTFIX };
  if (typeof value !== 'string') return primary(raw);
  const isPortable = !/\\(?![nrt'"\\]|u[\da-fA-F]{4}|x[\da-fA-F]{2})/.test(raw);
  return primary(code.escapeUnsafe(isPortable ? raw : quote(value)));
}

function arrayLiteral(out: Writer, node: ast.ArrayLiteral): Code {
  const element = out.loader.resolveType(out.unit, node.element);
  const print = (each: ast.Expression): string => atLeast(coerced(out, each, element), ASSIGNMENT);
  return primary(`[${commaList(node.items, print)}]`);
}

function objectLiteral(out: Writer, { properties, start }: ast.ObjectLiteral): Code {
  const print = ({ key, value }: ast.Property): string => {
    const name = key.kind === 'identifier' ? key.name : literal(key).text;
    return `${/^.?__proto__.?$/.test(name) ? '["__proto__"]' : name}: ${item(out, value)}`;
  };
  // Prettier keeps an object open if it starts on a new line.
  const isOpen =
    properties[0] && out.unit.source.text.slice(start, properties[0].start).includes('\n');
  return primary(`{${isOpen ? '\n' : ' '}${commaList(properties, print)} }`);
}
