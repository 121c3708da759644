import { FLASH_MEMBERS } from '../api/absent.js';
import { MAX_DIAGNOSTICS } from '../source.js';
import type * as ast from '../syntax/ast.js';
import { BUILTIN_NAMESPACES, classOf, library } from './library.js';
import type { Loader } from './loader.js';
import {
  instanceMember,
  type LookupScope,
  memberNames,
  ownMember,
  subclassHas,
} from './member-lookup.js';
import type { Intrinsic, RuntimeFault, SemanticModel, WithObject } from './semantic-model.js';
import { suggestion } from './spelling.js';
import type { Activation, ClassSymbol, Named, NamespaceSymbol, Unit, Variable } from './symbols.js';
import { isMember } from './symbols.js';
import type { UndeclaredName } from './with-names.js';
import * as types from './types.js';
import { ANY, ARRAY, CLASS, specialised, type Type } from './types.js';

export interface Scope {
  parent?: Scope;
  variables?: Map<string, Variable>;
  object?: WithObject;
}

/** How an expression is used. An object is the left side of a dot or of an index. */
export type Role = 'read' | 'write' | 'modify' | 'callee' | 'object';

/** Qualifiers that choose among members by their visibility, which the name alone already does. */
const PLAIN_QUALIFIERS = new Set(['public', 'private', 'protected', 'internal', 'AS3']);

/** Binds identifiers and member accesses to their symbols. */
export abstract class NameBinder implements LookupScope {
  inside?: ClassSymbol;
  readonly openNamespaces: NamespaceSymbol[];
  activation: Activation;
  /** Whether the code being read has an instance for `this`. */
  protected hasInstance = false;
  protected scope: Scope = {};
  protected readonly undeclaredInWith: UndeclaredName[] = [];
  readonly #reported = new Set<string>();
  #classes?: ClassSymbol[];

  constructor(
    readonly unit: Unit,
    readonly loader: Loader,
    readonly model: SemanticModel,
    /** Whether what cannot be resolved is an error, as in the strict mode of Adobe's compiler. */
    readonly isStrict: boolean,
  ) {
    this.activation = unit.activation;
    this.openNamespaces = unit.openNamespaces;
  }

  abstract expression(node: ast.Expression, role?: Role): Type;
  protected abstract get inLoop(): boolean;

  type(node: ast.TypeName | undefined): Type {
    const type = this.loader.resolveType(this.unit, node);
    this.mention(type);
    return type;
  }

  /** Notes that the program has values of a type. */
  mention(type: Type): void {
    if (type.kind === 'vector') this.model.mentions.add('Vector');
    else if (type.kind === 'class' && type.origin !== 'user') this.model.mentions.add(type.name);
  }

  /** The type of a class of the library, or `*` if Twips lacks it. */
  libraryType(name: string): Type {
    const symbol = library().get(name);
    if (symbol?.kind !== 'class') return ANY;
    this.model.mentions.add(name);
    return types.instanceType(symbol);
  }

  /** Reports a mistake, once in a file. The program does not run. */
  fail(node: ast.Expression, message: string, at: number = node.start): Type {
    if (!this.#reported.has(message)) this.unit.source.error(at, message);
    return this.#unported(node, message);
  }

  /** Reports valid code that needs something which Twips lacks. It throws when it is reached. */
  lack(node: ast.Expression, message: string, at: number = node.start): Type {
    if (!this.#reported.has(message))
      this.unit.source.warn(at, `${message}; code that needs it throws when it runs`);
    return this.#unported(node, message);
  }

  inScope(scope: Scope, work: () => void): void {
    const parent = this.scope;
    this.scope = { variables: scope.variables, object: scope.object, parent };
    for (const name of scope.variables?.keys() ?? []) this.unit.variableNames.add(name);
    work();
    this.scope = parent;
  }

  /** Notes that `this` is let out, or is used in a way that cannot be followed. */
  protected noteThis(at: number): void {
    this.unit.uses.push({ at, calls: false, onThis: true, captures: true });
  }

  protected noteUse(symbol: Named | undefined, at: number, calls: boolean, name?: string): void {
    this.unit.uses.push({ at, symbol, calls, name, onThis: false, captures: false });
  }

  /** Notes that a function needs the instance of the method around it. */
  protected captureInstance(): void {
    for (let each = this.activation; each.isClosure && each.parent; each = each.parent) {
      each.usesInstance = true;
    }
  }

  protected identifier(node: ast.Identifier, role: Role): Type {
    const { name } = node;
    const namespace = this.#qualifier(node);
    if (namespace === 'unknown') return this.onSelf(node);
    const possible: WithObject[] = [];
    let symbol: Named | undefined;
    for (let scope: Scope | undefined = this.scope; scope && !symbol; scope = scope.parent) {
      const variable = namespace ? undefined : scope.variables?.get(name);
      symbol = variable && (this.#memberBehind(variable, role) ?? variable);
      if (!scope.object) continue;
      const { type, statics } = scope.object;
      const member = statics
        ? ownMember(statics, name, true, this, namespace)
        : instanceMember(type, name, this, namespace);
      // A bare name in a filter is a child or an attribute, whatever methods XML has.
      if (member && !(isXml(type) && role !== 'callee')) {
        this.#bindWith(node, possible, scope.object);
        return specialised(this.#use(node, member, role, false), type);
      }
      if (!statics && !(isXml(type) && role === 'callee')) possible.push(scope.object);
    }
    if (possible.length > 0 && !symbol) {
      this.model.untyped.names.add(name);
      if (role === 'read') this.model.untyped.reads.add(name);
    }
    if (!symbol && name === 'arguments' && this.activation.node) {
      this.activation.usesArguments = true;
      return this.#intrinsic(node, 'arguments', ARRAY);
    }
    symbol ??= this.#classMember(name, namespace);
    const isInScope = symbol !== undefined;
    symbol ??= this.loader.lookup(this.unit, name);
    if (!symbol) return this.#undeclared(node, role, possible);
    const type = this.#use(node, symbol, role, true);
    return (isInScope || symbol.kind !== 'class') && this.#bindWith(node, possible) ? ANY : type;
  }

  protected member(node: ast.MemberAccess, role: Role): Type {
    const { object, name } = node;
    const qualified = this.#qualifiedName(node, role);
    if (qualified) return qualified;
    if (object.kind === 'identifier' && object.name === 'arguments' && name === 'callee') {
      return this.#callee(node, role);
    }

    const type = this.expression(object, 'object');
    const namespace = this.#qualifier(node);
    if (isXml(type) && role !== 'callee')
      return role === 'write' ? ANY : this.libraryType('XMLList');
    if (namespace === 'unknown' || this.model.failures.has(object)) return ANY;
    if (type === ANY && /^(?:call|apply)$/.test(name)) {
      if (object.kind === 'member') this.model.untyped.reads.add(object.name);
      if (object.kind === 'index')
        this.model.untyped.computedReads.add(this.model.typeOf(object.object));
    }
    if (name === 'prototype') this.noteConstructor(object);
    if (name === 'errorID') this.unit.expectsChecks = true;
    this.#notePrototypes(node, role);
    if (name === 'hasOwnProperty') this.model.untyped.asksForNames = true;
    const owner = this.model.namedType(object) && this.model.symbols.get(object);
    if (owner?.kind === 'class') return this.#staticMember(node, owner, role, namespace);
    const onThis = object.kind === 'super' || (object.kind === 'this' && type !== ANY);
    const member = instanceMember(type, name, this, namespace);
    if (member) return specialised(this.#use(node, member, role, onThis), type);

    if (onThis) this.noteThis(node.start);
    this.model.untyped.names.add(name);
    if (role === 'read') this.model.untyped.reads.add(name);
    if (namespace) this.model.hasRuntimeNamespaces = true;

    const symbol = classOf(type);
    const fault = symbol && !this.isStrict ? this.#faultOfMissing(node, symbol, role) : undefined;
    if (fault) this.model.faults.set(node, fault);
    const isOpen = !symbol || type === ANY || symbol.isDynamic || symbol.isIncomplete;
    return isOpen ? ANY : this.#missingMember(node, symbol, type);
  }

  /** Notes that an expression is given to `new` or asked for its prototype, and is no class. */
  protected noteConstructor(node: ast.Expression): void {
    const symbol = this.model.symbols.get(node);
    if (symbol?.kind === 'class' || this.model.typeOf(node) === CLASS) return;
    const isFunction = this.model.typeOf(node) === types.FUNCTION;
    const holdsFunction = symbol?.writes.some(({ value }) => value?.kind === 'function');
    if (symbol?.origin === 'user') symbol.isConstructor = true;
    if (isFunction || holdsFunction) this.model.constructsFunctions = true;
  }

  /** Whether an expression that has been bound is the prototype of a built-in class, or may be. */
  protected isBuiltinPrototype(node: ast.Expression): boolean {
    if (node.kind !== 'member' || node.name !== 'prototype') return false;
    const { model } = this;
    const named = model.symbols.get(node.object);
    if (named?.kind === 'class') return named.origin === 'builtin';
    return model.hasBuiltinClassValues && model.typeOf(node.object) !== types.FUNCTION;
  }

  #notePrototypes(node: ast.MemberAccess, role: Role): void {
    const { untyped } = this.model;
    if (role === 'read' && this.isBuiltinPrototype(node)) untyped.changesPrototypes = true;
    if ((role === 'write' || role === 'modify') && this.isBuiltinPrototype(node.object))
      untyped.prototypeNames.add(node.name);
  }

  #unported(node: ast.Expression, message: string): Type {
    this.#reported.add(message);
    this.model.failures.set(node, message);
    return ANY;
  }

  #intrinsic(node: ast.Expression, meaning: Intrinsic, type: Type): Type {
    this.model.intrinsics.set(node, meaning);
    return type;
  }

  /** The namespace before `::`. It is `unknown` if only the running program can tell. */
  #qualifier({
    namespace: node,
  }: ast.Identifier | ast.MemberAccess): NamespaceSymbol | 'unknown' | undefined {
    if (!node || isPlainQualifier(node)) return undefined;
    if (node.name !== '*') this.expression(node);
    const named = this.model.symbols.get(node);
    const namespace =
      named?.origin === 'twips'
        ? BUILTIN_NAMESPACES.get(named.name)
        : this.model.namespaces.get(node);
    if (!namespace) this.model.hasRuntimeNamespaces = true;
    return namespace ?? 'unknown';
  }

  /** A name that is known only at run time, as `ns::name` or `@id`: it is the innermost object's. */
  onSelf(node: ast.Expression): Type {
    const objects: WithObject[] = [];
    for (let scope: Scope | undefined = this.scope; scope; scope = scope.parent) {
      if (scope.object) objects.push(scope.object);
    }
    if (objects.length === 0) return this.#inherited(node);
    this.model.withBindings.set(node, { possible: [], certain: objects[0] });
    return ANY;
  }

  #inherited(node: ast.Expression): Type {
    if (this.hasInstance) this.noteThis(node.start);
    if (this.hasInstance) this.captureInstance();
    return this.#intrinsic(node, this.inside ? 'inherited' : 'global', ANY);
  }

  /**
   * In `var gap:Number = gap * 2`, Adobe's compiler sees that no assignment reaches the second
   * `gap`, and looks the name up outside the function. Published programs rely on it.
   */
  #memberBehind(variable: Variable, role: Role): Named | undefined {
    if (variable.occurrences.length > 0 || variable.role !== 'variable') return undefined;
    if (role === 'write' || role === 'modify' || (this.inLoop && role !== 'callee'))
      return undefined;
    const isOwn = this.activation.node && this.activation.locals.get(variable.name) === variable;
    return isOwn ? this.#classMember(variable.name, undefined) : undefined;
  }

  #undeclared(node: ast.Identifier, role: Role, withObjects: WithObject[]): Type {
    const { name } = node;
    const { inside, loader, unit, model } = this;
    const namespace =
      loader.lookupNamespace(unit, name) ??
      inside?.lineage.map((each) => each.unit?.namespaces.get(name)).find(Boolean);
    if (namespace) return this.#namespace(node, namespace);

    const isAbsent = loader.absentName(unit, name) !== undefined;
    const open = withObjects.filter((object) => mayHave(object.type, name));
    if (!this.isStrict && !isAbsent && !(inside && /^(?:length|prototype)$/.test(name))) {
      this.#bindWith(node, open);
      // In static code, the name of an instance's member is asked of the class.
      const isOwn = inside && (inside.isIncomplete || instanceMember(inside, name, this));
      return isOwn ? this.#inherited(node) : this.#intrinsic(node, 'global', ANY);
    }
    if (withObjects.length > 0 && !isAbsent && (open.length > 0 || !inside?.isIncomplete)) {
      const outermost = open.at(-1);
      if (outermost && isXml(outermost.type)) {
        model.withBindings.set(node, { possible: open.slice(0, -1), certain: outermost });
        return this.libraryType('XMLList');
      }
      this.undeclaredInWith.push({ node, role, objects: withObjects, open });
      return ANY;
    }
    if (inside?.isIncomplete && !isAbsent) return this.#inherited(node);
    if (inside && name === 'length') return this.#intrinsic(node, 'classLength', types.INT);
    if (inside && name === 'prototype') return this.#intrinsic(node, 'classPrototype', ANY);
    if (inside && instanceMember(inside, name, this)) {
      return this.fail(node, `${name} belongs to an instance, and this code is static`);
    }
    const absentMember = inside && this.hasInstance && absentMemberOf(inside, name);
    if (absentMember) return this.lack(node, absentMember);
    return this.#unported(node, loader.reportMissing(unit, name, node.start, this.#namesInScope()));
  }

  *#namesInScope(): Iterable<string> {
    for (let scope: Scope | undefined = this.scope; scope; scope = scope.parent) {
      yield* scope.variables?.keys() ?? [];
    }
    if (this.inside) yield* memberNames(this.inside);
  }

  #namespace(node: ast.Expression, namespace: NamespaceSymbol): Type {
    this.model.namespaces.set(node, namespace);
    return this.libraryType('Namespace');
  }

  #callee(node: ast.MemberAccess, role: Role): Type {
    const { member, isClosure } = this.activation;
    if (!this.activation.node || (!isClosure && member?.kind !== 'method')) {
      return this.lack(node, 'arguments.callee is not supported in a constructor or an accessor');
    }
    this.activation.usesCallee = true;
    return this.#intrinsic(node, 'callee', member ? this.#use(node, member, role, true) : ANY);
  }

  #staticMember(
    node: ast.MemberAccess,
    owner: ClassSymbol,
    role: Role,
    namespace: NamespaceSymbol | undefined,
  ): Type {
    const { name, nameStart } = node;
    const member = ownMember(owner, name, true, this, namespace);
    if (member) return this.#use(node, member, role, false);
    const declared = owner.unit?.namespaces.get(name);
    if (declared) return this.#namespace(node, declared);
    const absent = absentMemberOf(owner, name);
    if (absent) return this.lack(node, absent, nameStart);
    const isOfEveryClass = /^(?:prototype|length)$/.test(name) || instanceMember(CLASS, name, this);
    if (isOfEveryClass || !this.isStrict) return ANY;
    const hint = suggestion(name, owner.details.members.keys());
    return this.fail(node, `${owner.name} has no static member ${name}${hint}`, nameStart);
  }

  /** What Flash throws where a lookup by JavaScript would find a member that is out of reach. */
  #faultOfMissing(
    { object, name }: ast.MemberAccess,
    symbol: ClassSymbol,
    role: Role,
  ): RuntimeFault | undefined {
    if (symbol.isIncomplete || role === 'write') return undefined;
    if (object.kind === 'super' && role === 'callee')
      return {
        type: 'ReferenceError',
        id: 1070,
        message: `Method ${name} not found on ${symbol.name}`,
      };
    const isPrivate = symbol.lineage.some((each) =>
      each.details.members
        .get(name)
        ?.some(({ access, isStatic }) => access === 'private' && !isStatic),
    );
    if (!isPrivate || symbol.isDynamic) return undefined;
    const message = `Property ${name} not found on ${symbol.name} and there is no default value.`;
    return { type: 'ReferenceError', id: 1069, message };
  }

  #missingMember(node: ast.MemberAccess, symbol: ClassSymbol, type: Type): Type {
    const { name, nameStart } = node;
    const absent = absentMemberOf(symbol, name);
    if (absent) return this.lack(node, absent, nameStart);
    if (!this.isStrict || types.isA(type, 'Proxy') || types.isA(type, 'Dictionary')) return ANY;
    this.#classes ??= [...this.unit.definitions.values()].filter((each) => each.kind === 'class');
    if (subclassHas(type, name, this.#classes)) {
      this.#warnOfUnknownMember(nameStart, type, name);
      return ANY;
    }
    const hint = this.#reported.size < MAX_DIAGNOSTICS ? suggestion(name, memberNames(symbol)) : '';
    const where = !hint && symbol.origin === 'twips' ? ' in Twips' : '';
    return this.fail(node, `${symbol.name} has no member ${name}${where}${hint}`, nameStart);
  }

  #warnOfUnknownMember(at: number, type: Type, name: string): void {
    const message = `${classOf(type)?.name} has no member ${name}, so it is looked up at run time`;
    this.unit.source.warn(at, message);
  }

  #classMember(name: string, namespace: NamespaceSymbol | undefined): Named | undefined {
    if (!this.inside) return undefined;
    const member = this.hasInstance
      ? instanceMember(this.inside, name, this, namespace)
      : undefined;
    if (member) return member;
    for (const owner of this.inside.lineage) {
      const found = ownMember(owner, name, true, this, namespace);
      if (found) return found;
    }
    return undefined;
  }

  /** Returns whether the name may turn out to be a property of one of the objects. */
  #bindWith(node: ast.Identifier, objects: WithObject[], certain?: WithObject): boolean {
    if (objects.length === 0 && !certain) return false;
    const possible = objects.filter((object) => mayHave(object.type, node.name));
    if (certain || possible.length > 0) this.model.withBindings.set(node, { possible, certain });
    return possible.length > 0;
  }

  /** Binds a member access if it is a name with its package, such as `flash.geom.Point`. */
  #qualifiedName(node: ast.MemberAccess, role: Role): Type | undefined {
    let name = node.name;
    let root = node.object;
    for (let parts = 0; root.kind === 'member' && parts < 10; root = root.object, parts++) {
      if (/^[A-Z]/.test(root.name)) return undefined;
      name = `${root.name}.${name}`;
    }
    if (root.kind !== 'identifier' || root.name === 'arguments') return undefined;
    for (let scope: Scope | undefined = this.scope; scope; scope = scope.parent) {
      if (scope.variables?.has(root.name)) return undefined;
    }
    const { loader, unit } = this;
    if (this.#classMember(root.name, undefined) || loader.lookup(unit, root.name)) return undefined;
    name = `${root.name}.${name}`;
    const found = loader.lookup(unit, name);
    if (found) return this.#use(node, found, role, false);
    const namespace = loader.lookupNamespace(unit, name);
    if (namespace) return this.#namespace(node, namespace);
    const isClass = /^[A-Z]/.test(node.name) && unit.file!.imports.includes(name);
    if (root.name !== 'flash' && !isClass) return undefined;
    return this.#unported(node, loader.reportMissing(unit, name, node.start));
  }

  #use(node: ast.Expression, symbol: Named, role: Role, onThis: boolean): Type {
    const at = node.start;
    this.model.symbols.set(node, symbol);
    if (symbol.origin !== 'user' && !isMember(symbol)) this.model.mentions.add(symbol.name);
    if (symbol.kind === 'class') {
      if (symbol.unit && !symbol.isInterface) this.noteUse(symbol, at, false);
      if (symbol.origin === 'user' && role === 'read') symbol.escapes = true;
      if (role === 'read') this.model.hasClassValues = true;
      if (symbol.origin === 'builtin' && role === 'read') this.model.hasBuiltinClassValues = true;
      return CLASS;
    }

    const isValue = symbol.signature !== undefined && role !== 'callee';
    if (isValue && symbol.origin === 'user') symbol.escapes = true;
    if (isValue && isMember(symbol) && symbol.access !== 'private') {
      this.model.untyped.reads.add(symbol.name);
    }
    const isAccessor = (symbol.kind === 'variable' ? symbol.role : symbol.kind) === 'accessor';
    const calls = isAccessor || (symbol.signature !== undefined && role === 'callee');
    if (symbol.kind === 'variable' && symbol.origin === 'user') {
      const isOwn = !symbol.unit || symbol.unit === this.unit;
      const [isWrite, isModified] = [role === 'write', role === 'modify'];
      if (isOwn) symbol.occurrences.push({ at, within: this.activation, isWrite, isModified });
      else if (isWrite || isModified) symbol.isSetFromOutside = true;
      if (symbol.unit || calls) this.noteUse(symbol, at, calls);
    } else if (isMember(symbol) && !symbol.isStatic && onThis) {
      const captures = isValue || this.activation.isClosure;
      this.unit.uses.push({ at, symbol, calls, onThis, captures });
      this.captureInstance();
    } else if (calls || (isMember(symbol) && symbol.isStatic && symbol.origin === 'user')) {
      this.noteUse(symbol, at, calls);
    }
    return symbol.type;
  }
}

export function isPlainQualifier(node: ast.Expression): boolean {
  return node.kind === 'identifier' && PLAIN_QUALIFIERS.has(node.name);
}

export function isXml(type: Type): boolean {
  return types.isA(type, 'XML') || types.isA(type, 'XMLList');
}

function mayHave(type: Type, name: string): boolean {
  if (type === ANY || isXml(type) || types.isA(type, 'Proxy')) return true;
  return classOf(type)?.isDynamic === true || subclassHas(type, name);
}

/** Says so if Flash's class has a member that Twips's lacks. */
function absentMemberOf(symbol: ClassSymbol, name: string): string | undefined {
  const owner = symbol.lineage.find(
    (each) => each.origin !== 'user' && FLASH_MEMBERS[each.name]?.split(' ').includes(name),
  );
  return owner && `${owner.name}.${name} is not part of Twips`;
}
