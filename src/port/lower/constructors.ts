import { type Construction, constructorProperties } from '../analyze/construction.js';
import { instanceFields, isLiteral } from '../analyze/uses.js';
import type { Activation, ClassSymbol, Member } from '../bind/symbols.js';
import * as ts from '../print/tree.js';
import type * as ast from '../syntax/ast.js';
import { superCallOf } from '../syntax/ast.js';
import { builtinSuperCall } from './builtins.js';
import { argumentList } from './calls.js';
import { commented, defaultValue, type Lowering } from './context.js';
import { embeddedClass } from './embeds.js';
import { items } from './expressions.js';
import { body, parameters, selfDeclaration } from './functions.js';
import { lateDeclarations, statements } from './statements.js';
import { firstUse } from './statics.js';
import { classValue } from './type-values.js';
import { coerced } from './values.js';

const SUPER = ts.atom('super');

/** The method that holds the code of a constructor which a subclass calls late. */
function methodName({ name, lineage }: ClassSymbol): string {
  const namesakes = lineage.filter((each) => each.name === name).length;
  return `construct${name}${namesakes > 1 ? namesakes : ''}`;
}

/** A class's constructor and any method that goes with it. Nothing, if the implicit one will do. */
export function constructorOf(
  cx: Lowering,
  symbol: ClassSymbol,
  plan: Construction,
): ts.ClassMember[] {
  const { constructions } = cx.analysis;
  const node = symbol.details.constructorNode?.definition;
  const opening = firstUse(cx, symbol);
  const isOrdered = constructions.early.has(symbol) || constructions.isDeferred(symbol);
  if (!node && !isOrdered && plan.fieldsAfter.length + opening.length === 0) return [];
  const block = { ...symbol.node.body, statements: [], closing: undefined };
  const implicit: Activation = { body: block, locals: new Map(), isClosure: false };

  return cx.inFrame(node ? cx.model.activations.get(node)! : implicit, {}, () => {
    const list = node ? parameters(cx) : [];
    cx.needsSelf = false;
    const start = constructions.isDeferred(symbol)
      ? allocation(cx, symbol)
      : upToSuper(cx, symbol, plan);
    const isImplicit = constructions.isDeferred(symbol) && !plan.callsSuperLater;
    const code = [
      ...initialise(cx, plan.fieldsAfter, ts.THIS),
      ...(isImplicit ? superCall(cx, undefined) : []),
      ...statements(cx, plan.after, true),
    ];
    code.unshift(...selfDeclaration(cx));
    const constructor = { kind: 'method', head: 'constructor', at: node?.start } as const;
    // A subclass that defers passes its request through a constructor that has no code.
    if (!node && !isOrdered && constructions.splitAncestor(symbol)) return [forwarding(opening)];
    if (!constructions.split.has(symbol)) {
      return [{ ...constructor, parameters: list, body: body(cx, opening, [...start, ...code]) }];
    }
    const name = methodName(symbol);
    const type = `${cx.imports.helper('ConstructorArguments', false)}<${cx.typeText(symbol)}['${name}']>`;
    const run = cx.helper('runConstructor', ts.THIS, ts.member(ts.THIS, name), ts.atom('args'));
    return [
      {
        ...constructor,
        parameters: [{ name: '...args', type }],
        body: ts.block([...opening, ...start, ts.statement(run)]),
      },
      {
        kind: 'method',
        head: `protected ${name}`,
        parameters: list,
        returns: 'void',
        body: body(cx, [], code),
        afterBlankLine: true,
      },
    ];
  });
}

function forwarding(opening: ts.Statement[]): ts.ClassMember {
  const call = ts.statement(ts.call(SUPER, [ts.spread(ts.assertion(ts.atom('args'), '[any]'))]));
  return {
    kind: 'method',
    head: 'constructor',
    parameters: [{ name: '...args', type: 'any[]' }],
    body: ts.block([...opening, call]),
  };
}

/** Makes the object with its fields at their first values, and runs no constructor's code. */
function allocation(cx: Lowering, symbol: ClassSymbol): ts.Statement[] {
  if (!symbol.base && !symbol.details.missingBase) return [];
  return [
    ts.statement(
      ts.call(
        SUPER,
        cx.analysis.constructions.splitAncestor(symbol) ? [cx.runtime('DEFERRED')] : [],
      ),
    ),
  ];
}

function upToSuper(cx: Lowering, symbol: ClassSymbol, plan: Construction): ts.Statement[] {
  const standIn = cx.analysis.constructions.early.has(symbol)
    ? cx.imports.fresh('early')
    : undefined;
  const { superStatement, before, fieldsBefore, callsSuperLater } = plan;
  cx.frame.instance = standIn;
  const code = [...initialise(cx, fieldsBefore, cx.instance()), ...statements(cx, before, true)];
  if (superStatement) {
    if (before.length > 0) code.push(...lateDeclarations(cx, superStatement));
    code.push(...commented(superCall(cx, superCallOf(superStatement)), superStatement));
  } else if (!callsSuperLater) code.push(...superCall(cx, undefined));
  cx.frame.instance = undefined;
  if (!standIn) return code;
  cx.imports.release(standIn);
  const start = ts.declaration('const', { name: standIn, initial: startStandIn(cx, symbol) });
  return [start, ...code, ts.statement(cx.helper('afterSuper', ts.THIS))];
}

function startStandIn(cx: Lowering, symbol: ClassSymbol): ts.Expression {
  const values = instanceFields(symbol).map((field): [string, ts.Expression] => {
    const literal =
      field.initial && isLiteral(field.initial) && coerced(cx, field.initial, field.type);
    const value = embeddedClass(cx, field.metadata, field) ?? (literal || defaultValue(field.type));
    return [cx.analysis.members.nameOf(field), value];
  });
  return cx.helper('beforeSuper', ts.atom('new.target'), classValue(cx, symbol), ts.object(values));
}

/** The source's `super(...)`. Without a node it is the implicit one. */
export function superCall(cx: Lowering, node: ast.Call | undefined): ts.Statement[] {
  const { constructions } = cx.analysis;
  const symbol = cx.inside!;
  const { base, details } = symbol;
  const at = node?.start;
  const args = (): ts.Expression[] => (node ? argumentList(cx, node, base) : []);
  if (constructions.isDeferred(symbol)) {
    const ancestor = constructions.splitAncestor(symbol);
    if (ancestor)
      return [ts.statement(ts.call(ts.member(ts.THIS, methodName(ancestor)), args()), at)];
    const properties = constructorProperties(base) ?? [];
    return properties.slice(0, node?.args.length ?? 0).map(({ kind, name, type }, index) => {
      const place = ts.member(kind === 'field' ? ts.THIS : SUPER, name);
      return ts.statement(ts.assign(place, coerced(cx, node!.args[index], type)), at);
    });
  }
  if (details.missingBase) return [ts.statement(ts.call(SUPER, items(cx, node?.args ?? [])), at)];
  if (!base) return [];
  const calls = (node && base.origin === 'builtin' && builtinSuperCall(cx, node)) || [
    ts.call(SUPER, args()),
  ];
  return calls.map((each) => ts.statement(each, at));
}

/** Runs the initialisers of fields as assignments. */
export function initialise(cx: Lowering, fields: Member[], holder: ts.Expression): ts.Statement[] {
  return fields.map((field) => {
    const place = ts.member(holder, cx.analysis.members.nameOf(field));
    return ts.statement(ts.assign(place, coerced(cx, field.initial!, field.type)), field.start);
  });
}
