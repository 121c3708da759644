/**
 * In ActionScript an object and its fields exist before `super()`; in JavaScript they do not. Most
 * constructors never notice. Where one could, the object is made first and the constructors run
 * afterwards, in Flash's order. That is not possible where a class of the library needs arguments
 * to make it, and there a stand-in serves for `this` (see `beforeSuper` in the runtime).
 */

import type { SemanticModel } from '../bind/semantic-model.js';
import { type ClassSymbol, isMember, type Member } from '../bind/symbols.js';
import type * as ast from '../syntax/ast.js';
import { contains, forEachStatement, superCallOf } from '../syntax/ast.js';
import type { Effects } from './effects.js';
import { instanceFields, instanceInitialisation, isLiteral, reach, usesIn } from './uses.js';

/** Classes of the library whose constructors only set these properties, in this order. */
const SETTABLE: Record<string, string> = {
  Bitmap: 'bitmapData pixelSnapping smoothing',
  ColorTransform:
    'redMultiplier greenMultiplier blueMultiplier alphaMultiplier redOffset greenOffset blueOffset alphaOffset',
  Matrix: 'a b c d tx ty',
  Point: 'x y',
  Rectangle: 'x y width height',
  Vector3D: 'x y z w',
};

/** The properties that stand for the arguments of a library class's constructor, if any do. */
export function constructorProperties(base: ClassSymbol | undefined): Member[] | undefined {
  const names =
    base?.origin === 'twips' && Object.hasOwn(SETTABLE, base.name) && SETTABLE[base.name];
  return names ? names.split(' ').map((name) => base.details.members.get(name)![0]) : undefined;
}

export interface Construction {
  /** The statements that stay ahead of JavaScript's `super()`. */
  before: ast.Statement[];
  /** The statement that becomes JavaScript's `super()`, where one does. */
  superStatement?: ast.Statement;
  /** Whether the source calls `super()` anywhere among `after`. */
  callsSuperLater: boolean;
  after: ast.Statement[];
  /** Fields whose initialisers run in the constructor, ahead of `super()` and behind it. */
  fieldsBefore: Member[];
  fieldsAfter: Member[];
}

export class Constructions {
  /** Classes that make the object first, and then run the constructors of their ancestors. */
  readonly deferring = new Set<ClassSymbol>();
  /** Those ancestors. The code of each one's constructor is in a method. */
  readonly split = new Set<ClassSymbol>();
  /** Classes that use a stand-in. */
  readonly early = new Set<ClassSymbol>();
  /** Methods that an ancestor's constructor may call before their own class's fields exist. */
  readonly calledEarly = new Set<Member>();

  constructor(
    readonly model: SemanticModel,
    readonly effects: Effects,
    classes: ClassSymbol[],
  ) {
    for (const symbol of classes) {
      if (symbol.isInterface) continue;
      const canDefer = takesNoNativeArguments(symbol);
      this.#findCallbacks(symbol, canDefer);
      if (!canDefer) this.#findEarlyUses(symbol);
      else if (this.#needsOrder(symbol)) this.#defer(symbol);
    }
  }

  /** The nearest ancestor whose constructor is in a method. */
  splitAncestor({ lineage }: ClassSymbol): ClassSymbol | undefined {
    return lineage.slice(1).find((each) => this.split.has(each));
  }

  /** Whether the source's `super()` is no call of JavaScript's. */
  isDeferred(symbol: ClassSymbol): boolean {
    return this.deferring.has(symbol);
  }

  of(symbol: ClassSymbol): Construction {
    const { before, superStatement, after } = splitAtSuper(symbol);
    const fields = instanceFields(symbol).filter((field) => !isLiteral(field.initial));
    const nested = superStatement ? undefined : lastSuperCall(symbol);
    const plan = { before, superStatement, after, fieldsBefore: [], fieldsAfter: [] };
    if (this.isDeferred(symbol)) {
      const first = fields.findIndex((field) => !this.#isFree(field));
      return {
        ...plan,
        before: [],
        superStatement: undefined,
        callsSuperLater: !!(superStatement ?? nested),
        after: bodyOf(symbol),
        fieldsAfter: first < 0 ? [] : fields.slice(first),
      };
    }
    if (nested) this.#checkNestedSuper(symbol, nested);
    const callsSuperLater = nested !== undefined;
    if (this.early.has(symbol))
      return this.#withStandIn(symbol, { ...plan, callsSuperLater }, fields);

    const firstMoved = fields.findIndex(needsLaterMember);
    const fieldsAfter = firstMoved < 0 ? [] : fields.slice(firstMoved);
    const isHoisted = before.some((statement) => usesThis(symbol, statement));
    return isHoisted
      ? { ...plan, callsSuperLater, before: [], after: [...before, ...after], fieldsAfter }
      : { ...plan, callsSuperLater, fieldsAfter };
  }

  /** Whether the moment at which a field's initialiser runs cannot matter. */
  #isFree(field: Member): boolean {
    const { initial, owner } = field;
    if (!initial) return true;
    return (
      !usesThis(owner, initial) &&
      !needsLaterMember(field) &&
      this.effects.isPure(owner.unit!, initial)
    );
  }

  #hasCode(symbol: ClassSymbol): boolean {
    if (symbol.origin !== 'user') return false;
    return (
      !!symbol.details.constructorNode ||
      !instanceFields(symbol).every((field) => this.#isFree(field))
    );
  }

  #needsOrder(symbol: ClassSymbol): boolean {
    const { before, superStatement } = splitAtSuper(symbol);
    if (!superStatement && lastSuperCall(symbol)) return true;
    const isPure = (field: Member): boolean =>
      !field.initial || this.effects.isPure(symbol.unit!, field.initial);
    const hasEffects = !instanceFields(symbol).every(isPure);
    const isUsedEarly = [...before, superStatement].some((span) => span && usesThis(symbol, span));
    if (!symbol.lineage.slice(1).some((each) => this.#hasCode(each))) {
      return isUsedEarly || (before.length > 0 && hasEffects);
    }
    // An initialiser sees the fields of its ancestors as they are before their constructors run.
    const readsInherited = instanceFields(symbol).some(
      ({ initial }) =>
        initial &&
        usesIn(symbol.unit!, initial).some(
          ({ onThis, symbol: used }) =>
            onThis && isMember(used) && used.origin === 'user' && used.owner !== symbol,
        ),
    );
    return hasEffects || isUsedEarly || readsInherited;
  }

  #defer(symbol: ClassSymbol): void {
    this.deferring.add(symbol);
    for (const ancestor of symbol.lineage.slice(1)) {
      if (!this.#hasCode(ancestor)) continue;
      this.split.add(ancestor);
      this.deferring.add(ancestor);
    }
  }

  /** A stand-in has fields and methods, but is no display object and must not be kept. */
  #withStandIn(symbol: ClassSymbol, plan: Construction, fields: Member[]): Construction {
    const { source } = symbol.unit!;
    const canRunEarly = (node: ast.Span): boolean => {
      const { members, captures } = reach(symbol, symbol.unit!, [node]);
      if (!captures && [...members].every((member) => member.origin === 'user')) return true;
      if (hasConstructorAbove(symbol)) {
        source.warn(node.start, 'this needs the finished object, so it now runs after super()');
      }
      return false;
    };
    const fieldsBefore = new Set(fields.filter((field) => canRunEarly(field.initial!)));
    const before = new Set(plan.before.filter(canRunEarly));
    const postponed = plan.before.filter((statement) => !before.has(statement));
    const stuck =
      postponed.find((statement) => statement.kind === 'variables') ??
      (plan.superStatement && !canRunEarly(plan.superStatement) ? plan.superStatement : undefined);
    if (stuck)
      source.error(stuck.start, 'using the finished object before super() is not supported');
    return {
      ...plan,
      before: [...before],
      after: [...postponed, ...plan.after],
      fieldsBefore: [...fieldsBefore],
      fieldsAfter: fields.filter((field) => !fieldsBefore.has(field)),
    };
  }

  #checkNestedSuper(symbol: ClassSymbol, last: ast.Statement): void {
    const { source } = symbol.unit!;
    const { start } = symbol.details.constructorNode!;
    if (this.early.has(symbol) || usesThis(symbol, { start, end: last.end })) {
      source.error(
        last.start,
        'super() inside a branch is not supported once the object is in use',
      );
    } else source.warn(last.start, 'super() is inside a branch; every path must call it');
  }

  /** An ancestor's constructor may call an override, which then needs its own class's fields. */
  #findCallbacks(symbol: ClassSymbol, canDefer: boolean): void {
    symbol.lineage.forEach((ancestor, index) => {
      if (index === 0 || ancestor.origin !== 'user') return;
      const below = symbol.lineage.slice(0, index);
      const { members, isLetOut } = reach(symbol, ancestor.unit!, instanceInitialisation(ancestor));
      const isState = (member: Member): boolean =>
        !member.isStatic && (member.kind === 'field' || member.access === 'private');
      if (canDefer && isLetOut && symbol.members.some(isState)) this.#defer(symbol);
      for (const member of members) {
        if (!below.includes(member.owner)) continue;
        if (!canDefer && member.kind === 'field') this.early.add(member.owner);
        else if (!canDefer) this.calledEarly.add(member);
        else if (isState(member)) this.#defer(member.owner);
      }
    });
  }

  #findEarlyUses(symbol: ClassSymbol): void {
    const { before, superStatement } = splitAtSuper(symbol);
    if (!superStatement || !symbol.base) return;
    const spans = [...before, superStatement];
    if (!spans.some((span) => usesThis(symbol, span))) return;
    if (!hasConstructorAbove(symbol) && !this.#dependsOn(symbol, superStatement)) return;
    const { members } = reach(symbol, symbol.unit!, spans);
    this.early.add(symbol);
    for (const member of members) {
      if (member.kind === 'field' && member.origin === 'user') this.early.add(member.owner);
    }
  }

  /** Whether the arguments of `super()` may depend on the statements before it. */
  #dependsOn(symbol: ClassSymbol, call: ast.Statement): boolean {
    const mayChange = usesIn(symbol.unit!, call).some(
      ({ onThis, symbol: used }) => onThis || (used?.kind !== 'class' && !used?.isConst),
    );
    if (mayChange) return true;
    const { locals } = this.model.activations.get(symbol.details.constructorNode!.definition)!;
    return [...locals.values()].some(
      ({ occurrences }) =>
        occurrences.some(({ at }) => contains(call, at)) &&
        occurrences.some(
          ({ at, isWrite, isModified }) => at < call.start && (isWrite || isModified),
        ),
    );
  }
}

/** Whether TypeScript would refuse a field's initialiser for using what is declared after it. */
function needsLaterMember(field: Member): boolean {
  const { owner } = field;
  return usesIn(owner.unit!, field.initial!).some(({ onThis, symbol: used }) => {
    if (!isMember(used)) return onThis;
    if (used.origin !== 'user' || used.owner.unit !== owner.unit)
      return onThis && used.origin === 'user' && used.kind !== 'field';
    return used.kind === 'field' ? used.start >= field.start : onThis;
  });
}

/** Whether the part of an object that the library makes can be made before any constructor runs. */
function takesNoNativeArguments({ lineage }: ClassSymbol): boolean {
  const root = lineage.findLast((each) => each.origin === 'user')!;
  if (constructorProperties(root.base)) return true;
  let hasArguments = false;
  for (const statement of root.base ? bodyOf(root) : []) {
    forEachStatement(statement, (node) => (hasArguments ||= !!superCallOf(node)?.args.length));
  }
  return !hasArguments;
}

function hasConstructorAbove({ lineage }: ClassSymbol): boolean {
  return lineage.slice(1).some((ancestor) => bodyOf(ancestor).some((each) => !superCallOf(each)));
}

function usesThis(symbol: ClassSymbol, span: ast.Span): boolean {
  return usesIn(symbol.unit!, span).some((use) => use.onThis);
}

function bodyOf(symbol: ClassSymbol): ast.Statement[] {
  return symbol.details.constructorNode?.definition.body?.statements ?? [];
}

function lastSuperCall(symbol: ClassSymbol): ast.Statement | undefined {
  let last: ast.Statement | undefined;
  for (const statement of bodyOf(symbol)) {
    forEachStatement(statement, (node) => (last = superCallOf(node) ? node : last));
  }
  return last;
}

function splitAtSuper(
  symbol: ClassSymbol,
): Pick<Construction, 'before' | 'superStatement' | 'after'> {
  const statements = bodyOf(symbol);
  const index = statements.findIndex(superCallOf);
  const before = statements.slice(0, Math.max(0, index));
  return { before, superStatement: statements[index], after: statements.slice(index + 1) };
}
