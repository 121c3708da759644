import { classesOf, isCode, isLiteral } from '../analyze/uses.js';
import type { ClassSymbol, Member } from '../bind/symbols.js';
import * as ts from '../print/tree.js';
import { initialise } from './constructors.js';
import { defaultValue, type Lowering } from './context.js';
import { embeddedClass } from './embeds.js';
import { body } from './functions.js';
import { statements } from './statements.js';
import { classValue } from './type-values.js';
import { coerced } from './values.js';

/** The static fields that get their values from `lazyStatics`. */
export function lazyFields(cx: Lowering, symbol: ClassSymbol): Set<Member> {
  const timing = cx.analysis.statics.timingOf(symbol);
  const waits = ({ kind, isStatic, initial, isConst }: Member): boolean =>
    kind === 'field' && isStatic && (!isLiteral(initial) || (timing !== 'onRead' && !isConst));
  return new Set(timing === 'atOnce' ? [] : symbol.members.filter(waits));
}

/** What a constructor or a static method starts with, if it can be the first use of its class. */
export function firstUse(cx: Lowering, symbol: ClassSymbol): ts.Statement[] {
  if (cx.analysis.statics.timingOf(symbol) !== 'onUse') return [];
  return [ts.statement(cx.helper('initialise', classValue(cx, symbol)))];
}

/** The code of a class's `static` block: its lazy fields, and the statements in its body. */
export function staticCode(cx: Lowering, symbol: ClassSymbol, lazy: Set<Member>): ts.Statement[] {
  const { statics, members } = cx.analysis;
  const { activation } = cx.frame;
  const holder = classValue(cx, symbol);
  const steps = [
    ...[...lazy]
      .filter(({ initial }) => !isLiteral(initial))
      .map((field) => ({ start: field.start, field })),
    ...activation.body.statements.filter(isCode),
  ].sort((a, b) => a.start - b.start);
  const code = steps.flatMap((step) =>
    'field' in step ? initialise(cx, [step.field], holder) : statements(cx, [step], true),
  );
  if (statics.starterOf(cx.unit) === symbol) code.push(...restOfFile(cx, symbol));
  // Fields cannot declare temporaries, so theirs go to the module.
  cx.preamble.push(...cx.frame.temporaries.splice(0));
  const all = body(cx, [], code).statements;
  if (statics.timingOf(symbol) === 'atOnce') return all;
  const first = [...lazy].map((field): [string, ts.Expression] => {
    const { initial, type, metadata } = field;
    const literal = initial && isLiteral(initial) ? coerced(cx, initial, type) : defaultValue(type);
    return [members.nameOf(field), embeddedClass(cx, metadata, field) ?? literal];
  });
  return [ts.statement(cx.helper('lazyStatics', ts.THIS, ts.object(first), ts.arrow([], all)))];
}

/** The other classes of a file and the code outside them, which run when its own is first used. */
function restOfFile(cx: Lowering, starter: ClassSymbol): ts.Statement[] {
  const others = classesOf(cx.unit).filter((each) => each !== starter);
  const { postponed } = cx.analysis.statics.statementsOf(cx.unit);
  return [
    ...others.flatMap((each) => firstUse(cx, each)),
    ...cx.resume(cx.fileFrame, () => statements(cx, postponed, true)),
  ];
}
