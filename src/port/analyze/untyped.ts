import { classOf, libraryMembers, membersByName } from '../bind/library.js';
import { instanceMember, OUTSIDE } from '../bind/member-lookup.js';
import { isXml } from '../bind/name-binder.js';
import { PassedTypes, type SemanticModel } from '../bind/semantic-model.js';
import type { ClassSymbol, Member, NamespaceSymbol, Variable } from '../bind/symbols.js';
import * as types from '../bind/types.js';
import { ANY, BOOLEAN, INT, NULL, NUMBER, STRING, type Type, UINT } from '../bind/types.js';
import type * as ast from '../syntax/ast.js';

/**
 * Classes of the library whose TypeScript members are not the properties that a program sees.
 * XML lends the methods of its text.
 */
const HANDLED = new Set(['XML', 'XMLList', 'String', 'Dictionary']);
/** Keeps the search for what a variable holds short where it is assigned everywhere. */
const MAX_WRITES = 20;
const MAX_DEPTH = 4;
const MAX_TERMS = 16;

/**
 * An access through an untyped reference goes through a helper of the runtime, which does as Flash
 * does for any object. These are the proofs that JavaScript's own access does the same: by what has
 * that name anywhere in the program, or by what the reference can hold.
 */
export class UntypedAccess {
  /** Whether any call of a method may be one that a `Proxy` answers. */
  readonly hasProxies: boolean;
  /** Whether an untyped reference may hold a Vector. */
  readonly mayBeVector: boolean;
  /** What is passed to functions that are held in variables or in properties. */
  readonly indirectCalls = new PassedTypes();
  readonly #members: Map<string, Member[]>;
  readonly #hasUntypedXml: boolean;
  readonly #namespaces: Set<string | undefined>;

  constructor(
    readonly model: SemanticModel,
    classes: ClassSymbol[],
  ) {
    this.#members = membersByName(classes);
    this.#hasUntypedXml = this.#loses(classes, model.untyped.looseXml, isXml);
    this.#namespaces = new Set(
      classes.flatMap(({ members }) => members.map((each) => each.namespace?.uri)),
    );
    const { indirectArguments, words, stores } = model.untyped;
    this.indirectCalls.addAll(indirectArguments);
    for (const [name, calls] of model.untyped.arguments) {
      const isField = this.userMembers(name).some(({ kind }) => kind !== 'method');
      if (isField || words.has(name) || stores.has(name)) this.indirectCalls.addAll(calls);
    }
    this.mayBeVector =
      model.mentions.has('Vector') &&
      this.#loses(classes, model.untyped.looseVectors, (type) => type.kind === 'vector');
    this.hasProxies = classes.some((symbol) => types.isA(symbol, 'Proxy'));
  }

  userMembers(name: string): readonly Member[] {
    return this.#members.get(name) ?? [];
  }

  /** Whether a function read under this name may need binding to its object. */
  mayBeMethod(name: string): boolean {
    return this.#some(name, ({ kind }) => kind === 'method');
  }

  /** Whether any class has a member in a namespace. */
  hasMembers({ uri }: NamespaceSymbol): boolean {
    return this.#namespaces.has(uri);
  }

  /** Whether an untyped expression, or without one any, may hold `XML` or an `XMLList`. */
  mayBeXml(node?: ast.Expression): boolean {
    if (!this.#hasUntypedXml || !node) return this.#hasUntypedXml;
    const method = node.kind === 'call' && node.callee.kind === 'member' && node.callee.name;
    if (
      !method ||
      this.model.untyped.stores.has(method) ||
      this.model.untyped.words.has(method) ||
      this.hasProxies
    )
      return !this.isPlainData(node);
    // Whichever method of that name is called, it may be declared to give something else.
    const givesOther = ({ signature }: Member): boolean =>
      !!signature && types.isPrimitive(signature.returns);
    return !this.#some(method, givesOther) || this.#some(method, (each) => !givesOther(each));
  }

  /** Likewise for a `QName` or a `Namespace`. */
  mayBeName(node?: ast.Expression): boolean {
    const { mentions } = this.model;
    return (
      mentions.has('QName') || mentions.has('Namespace') || this.hasProxies || this.mayBeXml(node)
    );
  }

  /** Whether an object's handler must be asked, because its class has a member of this name. */
  mayBeHandled(name: string): boolean {
    const { mentions } = this.model;
    const hasXml = this.mayBeXml();
    if (name === 'then') return hasXml || this.hasProxies || mentions.has('Dictionary');
    return libraryMembers(name).some(
      ({ owner }) =>
        HANDLED.has(owner.name) &&
        (owner.name === 'Dictionary' ? mentions.has(owner.name) : hasXml),
    );
  }

  /** Whether a `Proxy` may answer a call. None is taken to stand in for a string or a function. */
  mayBeProxied(name: string | undefined): boolean {
    const owners = libraryMembers(name ?? '').map(({ owner }) => owner.name);
    const isOfValue =
      owners.includes('Function') || (owners.includes('String') && !owners.includes('Array'));
    return this.hasProxies && !isOfValue;
  }

  /** Whether storing a value of some type under this name may have to convert it. */
  mayConvert(name: string, given: Type): boolean {
    return this.#some(
      name,
      (member) =>
        (member.origin === 'user' ? member.kind !== 'method' : member.kind === 'field') &&
        (needsConversion(given, member.type) ||
          (given === types.VOID && member.origin === 'user' && member.type !== ANY)),
    );
  }

  /**
   * The types to convert the arguments of an untyped call to, where only methods of Twips have its
   * name. These trust their callers, and a ported method converts for itself.
   */
  libraryParameters(name: string): Type[] {
    const { words, stores } = this.model.untyped;
    const isOwn = words.has(name) || stores.has(name) || this.userMembers(name).length > 0;
    const members = isOwn || this.hasProxies ? [] : libraryMembers(name);
    if (members.some(({ origin }) => origin !== 'twips')) return [];
    const [first = [], ...others] = members.map(({ signature }) => signature?.parameters ?? []);
    return first.map((type, index) =>
      types.isPrimitive(type) && others.every((each) => (each[index] ?? type) === type)
        ? type
        : ANY,
    );
  }

  /** Whether there is any sign that an untyped term of a sum is not a number. */
  looksLikeText(node: ast.Expression, depth = 0): boolean {
    const type = this.model.typeOf(node);
    if (type !== ANY) return !types.isNumeric(type);
    if (node.kind === 'binary' && node.operator === '+' && depth < MAX_TERMS)
      return [node.left, node.right].some((each) => this.looksLikeText(each, depth + 1));
    const isText = (each: Type): boolean => each !== ANY && each !== NULL && !types.isNumeric(each);
    if (node.kind === 'member') {
      const stored = [...(this.model.untyped.stores.get(node.name) ?? [])];
      const written = this.model.untyped.literalTypes.get(node.name) ?? [];
      return [...stored, ...written, ...this.userMembers(node.name).map((each) => each.type)].some(
        isText,
      );
    }
    return node.kind === 'identifier'
      ? this.evidentTypes(node).some(isText)
      : node.kind !== 'index';
  }

  /** Whether anything in the program or the library has a property of this name. */
  isKnownName(name: string): boolean {
    const { words, stores } = this.model.untyped;
    return words.has(name) || stores.has(name) || this.#some(name, () => true);
  }

  /** Whether a store that does not know the member's type may reach it. */
  isStoredUntyped({ name, owner, access, type }: Member): boolean {
    const { stores, computedStores, words } = this.model.untyped;
    const given = [...(stores.get(name) ?? [])];
    if (given.some((each) => types.isUntyped(type) || needsConversion(each, type))) return true;
    if (isHidden(access) && !words.has(name)) return false;
    return [...computedStores].some((holder) => mayHold(holder, owner));
  }

  /** Whether code that does not know a method's signature may get hold of it. */
  mayEscape({ name, owner, access, escapes }: Member): boolean {
    const { reads, computedReads, words } = this.model.untyped;
    if (escapes || (access !== 'private' && reads.has(name))) return true;
    if (computedReads.size > 0 && words.has(name)) return true;
    if (isHidden(access)) return false;
    return [...computedReads].some((holder) => holder !== ANY && mayHold(holder, owner));
  }

  /** Whether an expression can only be null or an object that was made as a literal. */
  isPlainData(node: ast.Expression, depth = 0): boolean {
    if (node.kind === 'object' || this.model.typeOf(node) === NULL) return true;
    if (node.kind === 'new')
      return this.model.namedType(node.callee) === types.OBJECT && node.args.length === 0;
    const values = depth < MAX_DEPTH ? this.#valuesOf(this.model.slotOf(node)) : undefined;
    return (
      !!values && values.length > 0 && values.every((each) => this.isPlainData(each, depth + 1))
    );
  }

  /** Types that an untyped expression is seen to be given. It may have others too. */
  evidentTypes(node: ast.Expression, depth = 0): Type[] {
    const { model } = this;
    if (model.typeOf(node) !== ANY) return [model.typeOf(node)];
    if (depth >= MAX_DEPTH) return [];
    if (node.kind === 'index' && isXml(model.typeOf(node.object)))
      return [model.typeOf(node.object)];
    if (node.kind === 'binary' && node.operator === 'as')
      return this.evidentTypes(node.left, depth + 1);
    if (node.kind === 'call' && node.args[0] && model.namedType(node.callee) === types.OBJECT)
      return this.evidentTypes(node.args[0], depth + 1);
    const writes = model.slotOf(node)?.writes.slice(0, depth === 0 ? MAX_WRITES : 2) ?? [];
    return writes.flatMap(({ value, operator }) =>
      value && !operator ? this.evidentTypes(value, depth + 1) : [],
    );
  }

  /** Whether an untyped expression is seen to hold an instance that refuses this name. */
  evidentlyRefuses(node: ast.Expression, name: string, isWrite: boolean): boolean {
    return this.evidentTypes(node).some((type) => {
      const symbol =
        type === ANY || type === NULL || type === types.VOID ? undefined : classOf(type);
      if (!symbol || symbol.isDynamic) return false;
      const member = instanceMember(type, name, OUTSIDE);
      if (!member)
        return !this.userMembers(name).some(
          ({ owner }) => owner !== symbol && owner.supertypes.has(symbol),
        );
      return (
        isWrite && (member.isConst || member.kind === 'method' || !types.isPrimitive(member.type))
      );
    });
  }

  /** Whether a value of some kind may be held untyped. `loose` has the expressions that let one out. */
  #loses(classes: ClassSymbol[], loose: Set<unknown>, test: (type: Type) => boolean): boolean {
    const { untyped, activations } = this.model;
    const { names, words, computesNames } = untyped;
    if (loose.size > 0) return true;
    const isOfKind = (type: Type | undefined): boolean => !!type && test(type);
    const isReached = (member: Member): boolean =>
      names.has(member.name) ||
      (computesNames && (words.has(member.name) || !isHidden(member.access)));
    return (
      classes.some(({ members }) =>
        members.some((each) => isOfKind(each.signature?.returns ?? each.type) && isReached(each)),
      ) ||
      [...activations.values()].some(
        ({ returns, member, variable, isExpression }) =>
          isOfKind(returns) && (isExpression || (member ?? variable)?.escapes),
      )
    );
  }

  #some(name: string, test: (member: Member) => boolean): boolean {
    return this.userMembers(name).some(test) || libraryMembers(name).some(test);
  }

  /** All that is ever stored in a slot, if that is known. */
  #valuesOf(slot: Variable | Member | undefined): ast.Expression[] | undefined {
    if (slot?.origin !== 'user' || slot.writes.length > MAX_WRITES) return undefined;
    const { stores, words } = this.model.untyped;
    const isOpen = slot.kind !== 'variable' && !slot.isConst;
    if (isOpen && (stores.has(slot.name) || words.has(slot.name))) return undefined;
    const values = slot.writes.map(({ operator, value }) =>
      /^(\|\|)?$/.test(operator) ? value : undefined,
    );
    return values.includes(undefined) ? undefined : (values as ast.Expression[]);
  }
}

/** Such a member is out of reach for a name that does not stand in the program. */
export function isHidden(access: Member['access']): boolean {
  return access === 'private' || access === 'protected';
}

/** Whether a reference of some type may hold an instance of a class. */
export function mayHold(type: Type, symbol: ClassSymbol): boolean {
  if (type.kind !== 'class')
    return type === ANY || (type === types.ARRAY && types.isA(symbol, 'Array'));
  return type.supertypes.has(symbol) || symbol.supertypes.has(type);
}

/** Whether a value of the given type may change when it is stored as `type`. */
export function needsConversion(given: Type, type: Type): boolean {
  if (type === INT || type === UINT || type === BOOLEAN) return given !== type;
  if (type === NUMBER) return !types.isNumeric(given);
  return type === STRING && given !== STRING && given !== NULL;
}
