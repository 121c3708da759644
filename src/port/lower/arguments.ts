/**
 * Callers convert and count their arguments, unless they do not know the function's signature. Then
 * the function starts by doing it itself.
 */

import { needsConversion } from '../analyze/untyped.js';
import type { PassedTypes } from '../bind/semantic-model.js';
import { type Activation, overridden, type Variable } from '../bind/symbols.js';
import * as types from '../bind/types.js';
import { ANY, NULL, NUMBER, OBJECT, type Type, VOID } from '../bind/types.js';
import * as ts from '../print/tree.js';
import type * as ast from '../syntax/ast.js';
import type { Lowering } from './context.js';
import { convert } from './values.js';

/** Whether the function may be held as a value, and so be given anything. */
function escapes(
  cx: Lowering,
  { member, variable, isExpression, node, isClosure }: Activation,
): boolean {
  if (!node || (!isClosure && member?.kind !== 'method')) return false;
  if (!member) return !!(isExpression || variable?.escapes);
  const { isExact, untyped } = cx.analysis;
  const base = overridden(member);
  return untyped.mayEscape(member) || (isExact && member.access !== 'private') || !!base?.escapes;
}

/** The least and the most arguments that a function takes. */
function arity({ node, usesArguments }: Activation): [number, number] {
  const { parameters } = node!;
  const least = parameters.filter(({ initial, rest }) => !initial && !rest).length;
  return [least, usesArguments || parameters.at(-1)?.rest ? Infinity : parameters.length];
}

/** The types that reach a parameter unconverted, with `void` for a value that may be `undefined`. */
function givenTypes(cx: Lowering, activation: Activation, index: number): Type[] {
  const { member, isClosure } = activation;
  const { untyped, findsClassesByName } = cx.model;
  const from = (calls: PassedTypes | undefined): Type[] =>
    calls?.at(index, ...arity(activation)) ?? [];
  const byName = member?.kind === 'method' ? from(untyped.arguments.get(member.name)) : [];
  if (escapes(cx, activation))
    return [
      cx.analysis.isExact ? VOID : ANY,
      ...byName,
      ...from(cx.analysis.untyped.indirectCalls),
    ];
  if (isClosure || member) return byName;
  const isHeld = cx.inside!.escapes || findsClassesByName || untyped.reads.has('constructor');
  return isHeld ? from(untyped.constructorArguments) : [];
}

/** Whether the function throws for a wrong number of arguments. */
function countsArguments(cx: Lowering, activation: Activation): boolean {
  const { node, member } = activation;
  if (!node || !cx.isChecked(node.start)) return false;
  const isTyped = node.parameters.some(
    ({ type, initial }) => initial ?? (type && type.name !== '*'),
  );
  const isCalledByName = member?.kind === 'method' && cx.model.untyped.arguments.has(member.name);
  const isUnchecked = member ? member.signature?.isUnchecked : !isTyped;
  return !isUnchecked && (isCalledByName || escapes(cx, activation));
}

/** Whether JavaScript may take an `undefined` that is passed for no argument, and change its value. */
function losesUndefined(cx: Lowering, activation: Activation, index: number): boolean {
  const parameter = activation.node!.parameters[index];
  const { type, occurrences } = cx.model.symbols.get(parameter) as Variable;
  const { initial } = parameter;
  if (!initial || occurrences.length === 0 || activation.member?.kind === 'accessor') return false;
  const written = initial.kind === 'identifier' ? initial.name : 'raw' in initial && initial.raw;
  if (written === 'undefined' || written === convertedUndefined(type)) return false;
  const { member, variable, isClosure } = activation;
  const callee = isClosure ? variable : (member ?? cx.inside);
  const passed = callee && cx.model.untyped.optionalArguments.get(callee.name);
  if (type === ANY && passed?.has(index)) return true;
  return givenTypes(cx, activation, index).includes(VOID);
}

function convertedUndefined(type: Type): string {
  if (types.isNumeric(type)) return type === NUMBER ? 'NaN' : '0';
  return type === types.BOOLEAN ? 'false' : type === ANY ? 'undefined' : 'null';
}

/** Whether the checks need `arguments`, which an arrow function lacks. */
export function looksAtArguments(cx: Lowering, activation: Activation): boolean {
  return (
    countsArguments(cx, activation) ||
    !!activation.node?.parameters.some((_, index) => losesUndefined(cx, activation, index))
  );
}

export function argumentChecks(cx: Lowering): ts.Statement[] {
  const { activation } = cx.frame;
  const { node, member } = activation;
  if (!node) return [];
  const checks = node.parameters.flatMap((parameter, index) => conversion(cx, parameter, index));
  if (!countsArguments(cx, activation)) return checks;
  const name = ts.string(
    member ? `${member.owner.name}/${member.name}` : (node.name ?? 'Function'),
  );
  const counts = ['arguments.length', ...arity(activation)].map((each) => ts.atom(String(each)));
  return [ts.statement(cx.helper('checkArgumentCount', name, ...counts)), ...checks];
}

function conversion(cx: Lowering, parameter: ast.Parameter, index: number): ts.Statement[] {
  const { activation } = cx.frame;
  const variable = cx.model.symbols.get(parameter) as Variable;
  const { type, occurrences } = variable;
  const name = ts.atom(cx.imports.nameOf(variable));
  const assign = (value: ts.Expression, operator?: string): ts.Statement[] => [
    ts.statement(ts.assign(name, value, operator)),
  ];
  const converted = (code: ts.Expression): ts.Expression => convert(cx, { code, type: ANY }, type);
  if (losesUndefined(cx, activation, index)) {
    const position = ts.atom(String(index));
    const test = ts.binary(ts.atom('arguments.length'), '>', position);
    const [whenTrue] = assign(converted(ts.index(ts.atom('arguments'), position)));
    return [{ kind: 'if', test, whenTrue }];
  }

  const given = parameter.rest || type === ANY ? [] : givenTypes(cx, activation, index);
  if (types.isPrimitive(type)) {
    const isSeen = occurrences.some(({ convertedTo, isWrite }) => !isWrite && convertedTo !== type);
    if (!isSeen || !given.some((each) => needsConversion(each, type))) return [];
    if (!types.isInteger(type)) return assign(converted(name));
    return assign(ts.ZERO, type === types.INT ? '|' : '>>>');
  }
  const suits = (each: Type): boolean =>
    each === NULL || (each !== ANY && each !== VOID && types.isSubtype(each, type));
  if (given.every(suits)) return [];
  if (type !== OBJECT && cx.isChecked(parameter.start)) return assign(converted(name));
  const becomesNull = given.includes(VOID) && !parameter.initial && occurrences.length > 0;
  // No listener is given `undefined` for its event.
  return becomesNull && !types.isA(type, 'Event') ? assign(ts.NULL, '??') : [];
}
