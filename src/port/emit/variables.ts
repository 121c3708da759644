import type { Member, Variable } from '../resolve/symbols.js';
import * as types from '../resolve/types.js';
import type * as ast from '../syntax/ast.js';
import { ASSIGNMENT, atLeast, commented, mark } from './code.js';
import { coerced, isNarrow } from './coercion.js';
import { embeddedClass } from './embeds.js';
import { emptyDeclaration, emptyValue } from './functions.js';
import type { Writer } from './writer.js';

/** The `: Type = value` of a declaration. The type is left out where TypeScript infers the same. */
export function initialiser(
  out: Writer,
  slot: Variable | Member,
  value: ast.Expression,
  isConst = slot.isConst,
): string {
  const text = atLeast(coerced(out, value, slot.type), ASSIGNMENT);
  return `${isInferred(out, slot.type, value, isConst && slot.isCompared) ? '' : `: ${out.typeText(slot.type)}`} = ${text}`;
}

function isInferred(
  out: Writer,
  type: types.Type,
  value: ast.Expression,
  isCompared = false,
): boolean {
  const given = out.facts.typeOf(value);
  // A constant would get a literal type, which TypeScript refuses to compare with other values.
  if (types.isNumeric(type) || type === types.BOOLEAN)
    return !isCompared || !mayBeLiteral(out, value);
  if (type === types.STRING)
    return given === type && (value.kind === 'literal' ? !isCompared : value.kind === 'binary');
  if (type.kind !== 'class' || given !== type || isNarrow(out, value)) return false;
  return value.kind === 'new' || (value.kind === 'member' && !out.facts.failures.has(value));
}

function mayBeLiteral(out: Writer, value: ast.Expression): boolean {
  return (
    ['literal', 'unary', 'conditional'].includes(value.kind) ||
    out.facts.slotOf(value) !== undefined
  );
}

/** The place that a declarator assigns to, where it declares nothing. */
export function declaredPlace(out: Writer, node: ast.Declarator): string {
  const slot = out.facts.symbols.get(node) as Variable | Member;
  if (slot.kind === 'variable') return out.imports.nameOf(slot);
  return `${out.instance()}.${out.plan.members.nameOf(slot)}`;
}

function asAssignment(out: Writer, node: ast.Declarator): string {
  const { type } = out.facts.symbols.get(node) as Variable | Member;
  if (!node.initial) return '';
  return `${mark(node.start)}${declaredPlace(out, node)} = ${atLeast(coerced(out, node.initial, type), ASSIGNMENT)}`;
}

/** One statement for each declarator. */
export function variables(out: Writer, node: ast.Variables): string {
  const lines = node.list.map((declarator) => {
    const keyword = out.frame.locals.keywords.get(declarator);
    if (!keyword)
      return commented(declarator, declarator.initial ? `${asAssignment(out, declarator)};` : '');
    const variable = out.facts.symbols.get(declarator) as Variable;
    const start = `${variable.packageName === undefined ? '' : 'export '}${keyword} ${out.imports.nameOf(variable)}`;
    const embedded = embeddedClass(out, node.metadata, variable.name);
    let text: string;
    if (embedded) text = `${start} = ${embedded}`;
    else if (declarator.initial)
      text = start + initialiser(out, variable, declarator.initial, keyword === 'const');
    else text = emptyDeclaration(out, variable);
    return commented(declarator, `${mark(declarator.start)}${text};`);
  });
  return lines.join('').trimEnd();
}

/** The first part of the head of a `for`. */
export function loopVariables(out: Writer, { list }: ast.Variables): string {
  const { keywords } = out.frame.locals;
  if (!keywords.has(list[0]))
    return list
      .map((each) => asAssignment(out, each))
      .filter(Boolean)
      .join(', ');
  const parts = list.map((each) => {
    const variable = out.facts.symbols.get(each) as Variable;
    const rest = each.initial
      ? initialiser(out, variable, each.initial)
      : emptyValue(out, variable.type, each.type);
    return out.imports.nameOf(variable) + rest;
  });
  return `let ${parts.join(', ')}`;
}
