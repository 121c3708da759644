import type * as ast from '../syntax/ast.js';
import type { Facts, WithBinding, WithObject } from './facts.js';
import { classOf } from './library.js';
import type { Loader } from './loader.js';
import { instanceMember, ownMember, subclassHas, type Viewpoint } from './members.js';
import type { Activation, ClassSymbol, Named, Unit, Variable } from './symbols.js';
import { isMember } from './symbols.js';
import { ANY, ARRAY, CLASS, specialised, type Type } from './types.js';

export interface Scope {
  parent?: Scope;
  variables?: Map<string, Variable>;
  object?: WithObject;
}

/** How an expression is used. An object is the left side of a dot or of an index. */
export type Role = 'read' | 'write' | 'modify' | 'callee' | 'object';

const REFLECTION = new Set([
  'getQualifiedClassName',
  'getQualifiedSuperclassName',
  'getDefinitionByName',
]);

/** Binds identifiers and member accesses to their symbols. */
export abstract class NameResolver implements Viewpoint {
  inside?: ClassSymbol;
  readonly openNamespaces: string[];
  /** Whether the code being read has an instance for `this`. */
  protected hasInstance = false;
  protected activation: Activation;
  protected scope: Scope = {};

  constructor(
    protected readonly unit: Unit,
    protected readonly loader: Loader,
    protected readonly facts: Facts,
  ) {
    this.activation = unit.activation;
    this.openNamespaces = unit.file?.openNamespaces ?? [];
  }

  protected abstract expression(node: ast.Expression, role?: Role): Type;

  protected type(node: ast.TypeName | undefined): Type {
    return this.loader.resolveType(this.unit, node);
  }

  protected fail(node: ast.Expression, message: string, at = node.start): Type {
    this.unit.source.error(at, message);
    this.facts.failures.set(node, message);
    return ANY;
  }

  protected identifier(node: ast.Identifier, role: Role): Type {
    const { name } = node;
    const namespace = node.namespace?.name;
    const possible: WithObject[] = [];
    let symbol: Named | undefined;
    for (let scope: Scope | undefined = this.scope; scope && !symbol; scope = scope.parent) {
      symbol = namespace ? undefined : scope.variables?.get(name);
      if (!scope.object) continue;
      const { type, statics } = scope.object;
      const member = statics
        ? ownMember(statics, name, true, this, namespace)
        : instanceMember(type, name, this, namespace);
      if (member) {
        this.#bindWith(node, possible, scope.object);
        return specialised(this.#use(node, member, role, false), type);
      }
      if (!statics) possible.push(scope.object);
    }
    if (!symbol && name === 'arguments' && this.activation.node) {
      this.activation.usesArguments = true;
      return ARRAY;
    }
    symbol ??= this.#classMember(name, namespace);
    const isInScope = symbol !== undefined;
    symbol ??= namespace ? undefined : this.loader.lookup(this.unit, name);
    if (symbol) {
      const type = this.#use(node, symbol, role, true);
      return isInScope && this.#bindWith(node, possible) ? ANY : type;
    }
    const open = possible.filter((object) => mayHave(object.type, name));
    const outermost = open.pop() ?? (/^[a-z_]/.test(name) ? possible[0] : undefined);
    if (!outermost) return this.fail(node, this.#explainMissing(node));
    if (!mayHave(outermost.type, name)) this.#warnOfUnknownMember(node.start, outermost.type, name);
    this.facts.withBindings.set(node, { possible: open, certain: outermost });
    return ANY;
  }

  protected member(node: ast.MemberAccess, role: Role): Type {
    const { object, name, nameStart } = node;
    const namespace = node.namespace?.name;
    const definition = this.#qualifiedDefinition(node);
    if (typeof definition === 'string') return this.fail(node, definition);
    if (definition) return this.#use(node, definition, role, false);
    if (object.kind === 'identifier' && object.name === 'arguments' && name === 'callee') {
      const { member, isClosure } = this.activation;
      if (!this.activation.node || (!isClosure && member?.kind !== 'method')) {
        return this.fail(node, 'arguments.callee is not supported here');
      }
      this.activation.usesCallee = true;
      return member ? this.#use(node, member, role, true) : ANY;
    }

    const type = this.expression(object, 'object');
    const owner = this.facts.symbols.get(object);
    if (name === 'prototype') return this.fail(node, 'prototype is not supported', nameStart);
    if (owner?.kind === 'class') {
      const member = ownMember(owner, name, true, this, namespace);
      if (member) return this.#use(node, member, role, false);
      return this.fail(node, `${owner.name} has no static member ${name}`, nameStart);
    }
    const onThis = object.kind === 'super' || (object.kind === 'this' && type !== ANY);
    const member = instanceMember(type, name, this, namespace);
    if (member) return specialised(this.#use(node, member, role, onThis), type);

    if (onThis) this.noteThis(node.start);
    if (role === 'read') this.facts.escapingNames.add(name);
    if (namespace && type !== ANY) {
      return this.fail(
        node,
        `cannot resolve ${namespace}::${name}; a namespace must be named directly`,
        nameStart,
      );
    }
    const symbol = classOf(type);
    if (type === ANY || !symbol || type === ARRAY) return ANY;
    if (symbol.isDynamic) {
      if (symbol.origin === 'user') symbol.hasExtraProperties = true;
    } else if (subclassHas(type, name, this.#ownClasses())) {
      this.#warnOfUnknownMember(nameStart, type, name);
    } else {
      const where = symbol.lineage.some((each) => each.origin === 'twips') ? ' in Twips' : '';
      return this.fail(node, `${symbol.name} has no member ${name}${where}`, nameStart);
    }
    return ANY;
  }

  /** Notes that `this` is let out, or is used in a way that cannot be followed. */
  protected noteThis(at: number): void {
    this.unit.uses.push({ at, onThis: true, captures: true });
  }

  /** Notes that ported code needs a class at run time. */
  protected needValueOf(symbol: Named, at: number): void {
    const definition = isMember(symbol) ? symbol.owner : symbol;
    if (!definition.unit) return;
    if (definition.kind === 'class' && definition.isInterface) {
      definition.isTestedFor = true;
      return;
    }
    if (definition.unit !== this.unit) this.unit.dependencies.set(definition.unit, true);
    this.unit.uses.push({ at, symbol, onThis: false, captures: false });
  }

  #classes?: ClassSymbol[];

  #ownClasses(): ClassSymbol[] {
    return (this.#classes ??= [...this.unit.definitions.values()].filter(
      (each) => each.kind === 'class',
    ));
  }

  #warnOfUnknownMember(at: number, type: Type, name: string): void {
    const message = `${classOf(type)?.name} has no member ${name}, so it is looked up at run time`;
    this.unit.source.warn(at, message);
  }

  #explainMissing({ name, namespace }: ast.Identifier): string {
    if (namespace)
      return `cannot resolve ${namespace.name}::${name}; a namespace must be named directly`;
    if (name === 'Namespace') return 'Namespace values are not supported';
    if (this.inside && instanceMember(this.inside, name, this)) {
      return `${name} belongs to an instance, and this code is static`;
    }
    return this.loader.explainMissing(this.unit, name);
  }

  #classMember(name: string, namespace: string | undefined): Named | undefined {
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
    const possible = objects.filter((object) => mayHave(object.type, node.name));
    const binding: WithBinding = { possible, certain };
    if (certain || possible.length > 0) this.facts.withBindings.set(node, binding);
    return possible.length > 0;
  }

  /** The definition that `flash.geom.Point` names, or why there is none. */
  #qualifiedDefinition(node: ast.MemberAccess): Named | string | undefined {
    let name = node.name;
    let root = node.object;
    for (let parts = 0; root.kind === 'member' && parts < 10; root = root.object, parts++) {
      if (/^[A-Z]/.test(root.name)) return undefined;
      name = `${root.name}.${name}`;
    }
    if (root.kind !== 'identifier' || !/^[a-z]/.test(root.name)) return undefined;
    for (let scope: Scope | undefined = this.scope; scope; scope = scope.parent) {
      if (scope.variables?.has(root.name)) return undefined;
    }
    if (this.#classMember(root.name, undefined)) return undefined;
    if (root.name === 'arguments' || this.loader.lookup(this.unit, root.name)) return undefined;
    name = `${root.name}.${name}`;
    const found = this.loader.lookup(this.unit, name);
    return (
      found ?? (root.name === 'flash' ? this.loader.explainMissing(this.unit, name) : undefined)
    );
  }

  #use(node: ast.Expression, symbol: Named, role: Role, onThis: boolean): Type {
    const at = node.start;
    this.facts.symbols.set(node, symbol);
    const isInstanceMember = isMember(symbol) && !symbol.isStatic;
    if (!isInstanceMember) this.needValueOf(symbol, at);
    if (symbol.origin === 'runtime' && REFLECTION.has(symbol.name))
      this.facts.usesReflection = true;
    if (symbol.kind === 'class') return CLASS;
    if (isMember(symbol) && /^u?int$/.test(symbol.owner.name)) this.facts.mentionsLimits = true;

    const isValue = symbol.signature !== undefined && role !== 'callee';
    if (isValue && symbol.origin === 'user') symbol.escapes = true;
    if (isValue && isMember(symbol) && symbol.access !== 'private') {
      this.facts.escapingNames.add(symbol.name);
    }
    if (symbol.kind === 'variable' && symbol.origin === 'user') {
      const isOwn = !symbol.unit || symbol.unit === this.unit;
      const [isWrite, isModified] = [role === 'write', role === 'modify'];
      if (isOwn) symbol.occurrences.push({ at, within: this.activation, isWrite, isModified });
    } else if (isInstanceMember && onThis) {
      this.unit.uses.push({ at, symbol, onThis, captures: isValue || this.activation.isClosure });
      for (let each = this.activation; each.isClosure && each.parent; each = each.parent) {
        each.usesInstance = true;
      }
    }
    return symbol.type;
  }
}

function mayHave(type: Type, name: string): boolean {
  return type === ANY || classOf(type)?.isDynamic === true || subclassHas(type, name);
}
