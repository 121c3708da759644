import type * as ast from '../syntax/ast.js';
import { isXml, NameBinder } from './name-binder.js';
import type { RuntimeFault } from './semantic-model.js';
import { type ClassSymbol, isMember, type Named, type Write } from './symbols.js';
import * as types from './types.js';
import { ANY, BOOLEAN, type Type } from './types.js';

const LOGICAL = new Set(['&&', '||']);

/** Records where values go: into slots, into conditions, and out of the sight of their types. */
export abstract class FlowBinder extends NameBinder {
  /** Records a store into an expression that has been bound. */
  protected store(target: ast.Expression, write: Write, type: Type): void {
    const { model } = this;
    const symbol = model.symbols.get(target);
    if (symbol) this.#storeInSymbol(target, symbol, write);
    const isUntyped = !symbol || model.withBindings.get(target as ast.Identifier)?.possible.length;
    if (isUntyped && (target.kind === 'member' || target.kind === 'identifier')) {
      const stored = model.untyped.stores.get(target.name) ?? new Set();
      model.untyped.stores.set(target.name, stored.add(type));
    }
    if (write.value?.kind === 'function' && target.kind !== 'identifier') {
      model.activations.get(write.value)!.isProperty = true;
    }
    // A store into a Vector's length, or of another Vector, ends what is known of its bounds.
    const isResize = target.kind === 'member' && target.name === 'length';
    if (isResize || model.typeOf(target).kind === 'vector')
      this.noteUse(undefined, target.start, false);
  }

  /** Binds a value that is stored as `type`, which it is checked against if it may have another. */
  protected flow(node: ast.Expression, type: Type): Type {
    const given = this.expression(node);
    if (type.kind === 'vector' || types.isPrimitive(type) || isXml(type)) this.keepsType(node);
    if (isXml(type) && given === ANY) this.model.untyped.looseXml.add(node);
    if (given !== types.NULL && !types.isSubtype(given, type)) this.noteType(type, node.start);
    return given;
  }

  /** Notes that the value of an expression goes nowhere where its type is not known. */
  protected keepsType(node: ast.Expression): void {
    this.model.untyped.looseXml.delete(node);
    if (this.model.typeOf(node).kind !== 'vector') return;
    this.model.untyped.looseVectors.delete(node);
    if (node.kind === 'conditional') [node.whenTrue, node.whenFalse].forEach(this.keepsType, this);
  }

  /** Notes that ported code needs the class of a type at run time. */
  protected noteType(type: Type, at: number): void {
    if (type.kind === 'vector') this.noteType(type.element, at);
    else if (type.kind === 'class' && type.unit && !type.isInterface) this.noteUse(type, at, false);
  }

  /** Binds an expression of which only the truth is wanted. */
  protected condition(node: ast.Expression): void {
    this.expression(node);
    this.keepsType(node);
    this.noteConverted(node, BOOLEAN);
  }

  /** Notes that JavaScript converts an operand by itself, which a parameter then need not be. */
  protected noteConverted(operand: ast.Expression, type: Type): void {
    let node = operand;
    while (type === BOOLEAN && node.kind === 'binary' && LOGICAL.has(node.operator)) {
      this.noteConverted(node.right, type);
      node = node.left;
    }
    const slot = node.kind === 'identifier' ? this.model.slotOf(node) : undefined;
    if (slot?.kind !== 'variable' || slot.role !== 'parameter') return;
    const occurrence = slot.occurrences.findLast(({ at }) => at <= node.start);
    if (occurrence?.at === node.start) occurrence.convertedTo = type;
  }

  protected noteCompared(node: ast.Expression): void {
    this.keepsType(node);
    const slot = this.model.slotOf(node);
    if (slot?.origin === 'user') slot.isCompared = true;
  }

  #storeInSymbol(target: ast.Expression, symbol: Named, write: Write): void {
    const { name } = symbol;
    const owner = isMember(symbol) ? qualifiedLabel(symbol.owner, symbol.isStatic) : 'global';
    const readOnly = (): void =>
      this.refuse(target, `${name} is read-only`, {
        type: 'ReferenceError',
        id: 1074,
        message: `Illegal write to read-only property ${name} on ${owner}.`,
      });
    if (symbol.kind === 'class') return readOnly();
    // Most members of the built-in classes live on their prototypes, where they can be replaced.
    if (symbol.origin === 'builtin' && symbol.kind === 'method') return;
    if (symbol.kind === 'method' && !symbol.owner.unit?.isFrameScript) {
      const message = `Cannot assign to a method ${name} on ${owner}.`;
      this.refuse(target, `${name} cannot be assigned to`, {
        type: 'ReferenceError',
        id: 1037,
        message,
      });
    } else if (symbol.origin !== 'user' && (symbol.isConst || symbol.signature)) readOnly();
    else if (symbol.isConst && !this.isStrict && !this.#initialises(symbol)) readOnly();
    else if (symbol.kind === 'accessor' && !hasHalf(symbol, 'set')) readOnly();
    else if (symbol.origin === 'user') symbol.writes.push(write);
  }

  /** Whether this is the constructor, which may give the constants of its class their values. */
  #initialises(symbol: Named): boolean {
    if (!isMember(symbol) || symbol.owner !== this.inside) return false;
    return this.activation.node === symbol.owner.details.constructorNode?.definition;
  }

  /** An error in strict mode. Otherwise it compiles, and Flash throws when it gets there. */
  protected refuse(node: ast.Expression, message: string, fault: RuntimeFault): void {
    if (this.isStrict) this.fail(node, message);
    else this.model.faults.set(node, fault);
  }
}

/** Whether an accessor has a getter or a setter, of its own or from an ancestor. */
function hasHalf(
  { owner, name, isStatic }: Named & { owner: ClassSymbol; isStatic: boolean },
  half: 'get' | 'set',
): boolean {
  return [...owner.supertypes].some((each) =>
    each.details.members
      .get(name)
      ?.some(
        (member) =>
          member.isStatic === isStatic &&
          (member.kind === 'field' ||
            member.declarations.some(({ accessor }) => accessor === half)),
      ),
  );
}

function qualifiedLabel({ name, packageName }: ClassSymbol, isClass: boolean): string {
  return `${isClass ? 'class ' : ''}${packageName ? `${packageName}.` : ''}${name}`;
}
