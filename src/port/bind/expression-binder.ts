import type * as ast from '../syntax/ast.js';
import { leftChain } from '../syntax/ast.js';
import { constructorSignature } from './declare.js';
import { bindE4x, mayLetXmlOut } from './e4x.js';
import { isXml, NameBinder, type Role } from './name-binder.js';
import { PassedTypes, type RuntimeFault } from './semantic-model.js';
import {
  type ClassSymbol,
  isMember,
  type Named,
  type Signature,
  unitOf,
  type Write,
} from './symbols.js';
import * as types from './types.js';
import { ANY, ARRAY, BOOLEAN, INT, NUMBER, STRING, type Type, UINT } from './types.js';

const EQUALITIES = new Set(['==', '!=', '===', '!==']);
const ARITHMETIC = new Set(['-', '*', '/', '%']);
const ORDERINGS = new Set(['<', '>', '<=', '>=']);
const LOGICAL = new Set(['&&', '||']);
const WORD = /^[\w$]{1,64}$/;

/** Gives every expression its type, and records how slots are written. */
export abstract class ExpressionBinder extends NameBinder {
  protected abstract closure(node: ast.FunctionNode): void;

  expression(node: ast.Expression, role: Role = 'read'): Type {
    const inferred = this.#infer(node, role);
    const type = inferred === types.OBJECT ? ANY : inferred;
    if (type !== ANY) this.model.types.set(node, type);
    if (type.kind !== 'core') this.mention(type);
    if (type.kind === 'vector' && role === 'read') this.model.untyped.looseVectors.add(node);
    if (mayLetXmlOut(this.model, node, role)) this.model.untyped.looseXml.add(node);
    return type;
  }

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
    if (given !== types.NULL && !types.isSubtype(given, type)) this.#noteType(type, node.start);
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
  #noteType(type: Type, at: number): void {
    if (type.kind === 'vector') this.#noteType(type.element, at);
    else if (type.kind === 'class' && type.unit && !type.isInterface) this.noteUse(type, at, false);
  }

  /** Binds an expression of which only the truth is wanted. */
  protected condition(node: ast.Expression): void {
    this.expression(node);
    this.keepsType(node);
    this.#noteConverted(node, BOOLEAN);
  }

  #noteConverted(start: ast.Expression, type: Type): void {
    let node = start;
    for (
      ;
      type === BOOLEAN && node.kind === 'binary' && LOGICAL.has(node.operator);
      node = node.left
    )
      this.#noteConverted(node.right, type);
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
      this.#refuse(target, `${name} is read-only`, {
        type: 'ReferenceError',
        id: 1074,
        message: `Illegal write to read-only property ${name} on ${owner}.`,
      });
    if (symbol.kind === 'class') return readOnly();
    // Most members of the built-in classes live on their prototypes, where they can be replaced.
    if (symbol.origin === 'builtin' && symbol.kind === 'method') return;
    if (symbol.kind === 'method' && !symbol.owner.unit?.isFrameScript) {
      const message = `Cannot assign to a method ${name} on ${owner}.`;
      this.#refuse(target, `${name} cannot be assigned to`, {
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
  #refuse(node: ast.Expression, message: string, fault: RuntimeFault): void {
    if (this.isStrict) this.fail(node, message);
    else this.model.faults.set(node, fault);
  }

  #infer(node: ast.Expression, role: Role): Type {
    const { model } = this;
    switch (node.kind) {
      case 'identifier':
        return node.name === '*' ? ANY : this.identifier(node, role);
      case 'member':
        return this.member(node, role);
      case 'literal':
        if (typeof node.value === 'string' && WORD.test(node.value))
          model.untyped.words.add(node.value);
        return literalType(node.value);
      case 'regexp':
        return this.libraryType('RegExp');
      case 'array':
        for (const item of node.items) this.expression(item);
        this.#noteType(this.type(node.element), node.start);
        return node.element ? { kind: 'vector', element: this.type(node.element) } : ARRAY;
      case 'object':
        for (const { key, value } of node.properties) {
          const { words, literalTypes } = model.untyped;
          const name = key.kind === 'identifier' ? key.name : String(key.value);
          const type = this.expression(value);
          words.add(name);
          literalTypes.set(name, (literalTypes.get(name) ?? new Set()).add(type));
          if (value.kind === 'function') model.activations.get(value)!.isProperty = true;
        }
        return ANY;
      case 'function':
        this.closure(node);
        return types.FUNCTION;
      case 'this':
      case 'super':
        return this.#self(node, role);
      case 'index':
        return this.#index(node, role);
      case 'call':
        return this.#call(node);
      case 'new':
        return this.#new(node);
      case 'vectorType':
        model.vectorTypes.set(node, this.type(node.type));
        this.#noteType(this.type(node.type), node.start);
        if (role === 'read') model.untyped.looseVectors.add(node);
        return types.CLASS;
      case 'unary':
        return this.#unary(node);
      case 'update': {
        const type = this.expression(node.target, 'modify');
        // A step keeps a whole number whole, but may take it past a limit.
        this.store(node.target, { operator: node.operator }, NUMBER);
        return types.isInteger(type) && !(node.prefix && type === UINT) ? type : NUMBER;
      }
      case 'binary':
        return this.#binary(node);
      case 'assign':
        return this.#assignment(node);
      case 'conditional':
        this.condition(node.test);
        return types.commonType(this.expression(node.whenTrue), this.expression(node.whenFalse));
      case 'sequence':
        return node.items.map((item) => this.expression(item)).at(-1)!;
      case 'hole':
        return ANY;
      default:
        return bindE4x(this, node, role);
    }
  }

  #self(node: ast.Expression, role: Role): Type {
    const { activation, inside } = this;
    if (node.kind === 'this' && activation.isClosure) {
      activation.usesOwnThis = true;
      return ANY;
    }
    if (node.kind === 'this' && !this.hasInstance && !activation.node) return types.CLASS;
    if (!inside || !this.hasInstance || activation.isClosure) {
      return this.fail(node, `${node.kind} can stand only in an instance method`);
    }
    if (node.kind === 'super' && role !== 'object') return this.fail(node, 'super needs a member');
    if (role !== 'object') this.noteThis(node.start);
    return node.kind === 'this' ? inside : (inside.base ?? ANY);
  }

  #index(node: ast.IndexAccess, role: Role): Type {
    const { object, index } = node;
    const type = this.expression(object, 'object');
    if (role !== 'read' && this.isBuiltinPrototype(object))
      this.model.untyped.changesPrototypes = true;
    const key = this.expression(index);
    // It is ported as `this[...]`, and a name could be one that this class overrides.
    if (object.kind === 'super' && !types.isNumeric(key))
      return this.lack(node, 'super[name] is not supported');
    if (object.kind === 'this' || object.kind === 'super') this.noteThis(node.start);
    if (!types.isNumeric(key)) {
      const { computedReads, computedStores } = this.model.untyped;
      if (role === 'read' || role === 'callee') computedReads.add(type);
      if (role === 'write' || role === 'modify') computedStores.add(type);
    }
    // An item may be undefined, but then nothing can be asked of it.
    if (isXml(type) && role === 'object' && types.isNumeric(key)) return this.libraryType('XML');
    return type.kind === 'vector' && types.isNumeric(key) ? type.element : ANY;
  }

  #unary({ operator, operand }: ast.Unary): Type {
    const type = this.expression(operand, operator === 'delete' ? 'object' : 'read');
    this.keepsType(operand);
    if (operator === '!' || operator === '-')
      this.#noteConverted(operand, operator === '!' ? BOOLEAN : NUMBER);
    switch (operator) {
      case '!':
      case 'delete':
        return BOOLEAN;
      case 'typeof':
        return STRING;
      case '~':
        return INT;
      case 'void':
        return ANY;
      default:
        return operand.kind === 'literal' && operand.value !== 0 && type === INT ? INT : NUMBER;
    }
  }

  #binary(node: ast.Binary): Type {
    const chain = leftChain(node);
    let type = this.expression(chain[0].left);
    for (const link of chain) {
      const isTypeTest = /^(?:is|as|instanceof)$/.test(link.operator);
      const right = this.expression(link.right, isTypeTest ? 'object' : 'read');
      if (link.operator === 'is') this.keepsType(link.left);
      if (EQUALITIES.has(link.operator)) {
        this.noteCompared(link.left);
        this.noteCompared(link.right);
      }
      const isOrdering = ORDERINGS.has(link.operator) && link.right.kind === 'literal';
      if (ARITHMETIC.has(link.operator) || (isOrdering && types.isNumeric(right)))
        this.#noteConverted(link.left, NUMBER);
      if (ARITHMETIC.has(link.operator)) this.#noteConverted(link.right, NUMBER);
      if (link.operator === 'in') this.model.untyped.asksForNames = true;
      if (link.operator === 'instanceof') this.noteConstructor(link.right);
      if (link.operator !== 'as') type = types.resultType(link.operator, type, right);
      else {
        const named = this.model.namedType(link.right) ?? ANY;
        // A failed `as` gives null, which no number or Boolean can hold.
        const canFail =
          !types.isSubtype(type, named) && !(types.isNumeric(type) && named === NUMBER);
        const isLost = canFail && (types.isNumeric(named) || named === BOOLEAN);
        type = isLost || named === types.OBJECT ? ANY : named;
      }
      this.model.types.set(link, type);
    }
    return type;
  }

  #assignment({ operator, target, value }: ast.Assignment): Type {
    const type = this.expression(target, operator ? 'modify' : 'write');
    const given = this.flow(value, type);
    // The value of an assignment is what was assigned, before any conversion.
    const result = operator ? types.resultType(operator, type, given) : given;
    this.store(target, { operator, value }, result);
    return result;
  }

  #bindAll(nodes: ast.Expression[]): void {
    for (const each of nodes) this.expression(each);
  }

  #passed(args: ast.Expression[]): Type[] {
    return args.map((each) =>
      this.model.mayBeUndefined(each) ? types.VOID : this.model.typeOf(each),
    );
  }

  #call(node: ast.Call): Type {
    const { callee, args } = node;
    const { model } = this;
    if (callee.kind === 'super') return this.#superCall(node);
    this.expression(callee, 'callee');
    const cast = model.namedType(callee);
    if (cast) {
      this.#bindAll(args);
      if (cast.kind === 'vector' || types.isPrimitive(cast)) args.forEach(this.keepsType, this);
      const takesAny =
        types.constructsWhenCalled(cast) ||
        cast.kind === 'core' ||
        (cast.kind === 'class' && /^(?:Date|XML|XMLList|QName|Namespace)$/.test(cast.name));
      if (args.length !== 1 && !takesAny) {
        this.#refuse(node, `a cast to ${types.typeLabel(cast)} takes one value`, {
          type: 'ArgumentError',
          id: 1112,
          message: `Argument count mismatch on class coercion.  Expected 1, got ${args.length}.`,
        });
      }
      if (cast.kind === 'class' && cast.origin === 'builtin' && cast.name === 'Math')
        this.#refuse(node, 'Math is not a function', {
          type: 'TypeError',
          id: 1075,
          message: 'Math is not a function.',
        });
      return cast;
    }
    const symbol = model.symbols.get(callee);
    const signature = symbol?.kind === 'class' ? undefined : symbol?.signature;
    const isShadowed = model.withBindings.get(callee as ast.Identifier)?.possible.length;
    if (!symbol || !signature || isShadowed) return this.#untypedCall(node);
    const receiver = callee.kind === 'member' ? model.types.get(callee.object) : undefined;
    this.#arguments(node, signature, symbol);
    if (symbol.origin === 'builtin' && isMember(symbol) && symbol.owner.name === 'Math')
      for (const each of args) this.#noteConverted(each, NUMBER);
    if (symbol.origin !== 'user' && symbol.name === 'readObject')
      model.untyped.looseVectors.add(node);
    if (symbol.origin === 'builtin' && symbol.name === 'call')
      model.untyped.indirectArguments.add(this.#passed(args.slice(1)));
    if (symbol.origin !== 'user') this.#noteReflection(node, symbol.name);
    if (signature.returnsArgument && args[0]) {
      const given = model.typeOf(args[0]);
      if (types.isSubtype(given, signature.returns)) return given;
    }
    return types.specialised(signature.returns, receiver);
  }

  #noteReflection(node: ast.Call, callee: string): void {
    const { model } = this;
    const [argument] = node.args;
    if (!argument) return;
    if (/^(?:getQualified(?:Super)?[cC]lassName|describeType)$/.test(callee)) {
      let type = model.namedType(argument) ?? model.typeOf(argument);
      while (type.kind === 'vector') type = type.element;
      model.askedForName.add(type);
    }
    if (callee === 'describeType')
      model.described.add(model.namedType(argument) ?? model.typeOf(argument));
    if (!/^(?:getDefinitionByName|getDefinition|hasDefinition)$/.test(callee)) return;
    // A name that is written out is an import in disguise.
    const name = argument.kind === 'literal' ? String(argument.value).replace('::', '.') : '';
    const isName = /^[\w$]+(\.[\w$]+)*$/.test(name);
    const symbol = isName ? this.loader.lookup(this.unit, name) : undefined;
    if (callee !== 'getDefinitionByName' && (!isName || (symbol && symbol.origin !== 'user')))
      model.askingDomains.add(this.unit);
    // The lookup also finds what the file imports, which Flash's does not.
    const isExact =
      name === (symbol?.packageName ? `${symbol.packageName}.${symbol.name}` : symbol?.name);
    if (
      symbol?.kind === 'class' &&
      isExact &&
      !symbol.isInterface &&
      callee === 'getDefinitionByName'
    ) {
      model.symbols.set(node, symbol);
      this.noteUse(symbol, node.start, false);
    } else if (!isName || symbol?.origin === 'user') model.findsClassesByName = true;
  }

  #untypedCall({ callee, args, start }: ast.Call): Type {
    const { model } = this;
    this.#bindAll(args);
    const given = this.#passed(args);
    const symbol = model.symbols.get(callee);
    const isNamed = callee.kind === 'member' || callee.kind === 'identifier';
    const name = isNamed && (!symbol || symbol.kind === 'method') ? callee.name : undefined;
    this.noteUse(undefined, start, true, name);
    if (!name || name === 'call') model.untyped.indirectArguments.add(given.slice(name ? 1 : 0));
    if (name) {
      const passed = model.untyped.arguments.get(name) ?? new PassedTypes();
      model.untyped.arguments.set(name, passed);
      passed.add(given);
    } else if (symbol && symbol.kind !== 'class' && types.isPrimitive(symbol.type)) {
      const what = isMember(symbol) ? 'a property' : 'a variable';
      this.#refuse(callee, `${symbol.name} is ${what}, not a function`, {
        type: 'TypeError',
        id: 1006,
        message: 'value is not a function.',
      });
    }
    return ANY;
  }

  #superCall(node: ast.Call): Type {
    const { inside, activation } = this;
    if (!inside || activation.node !== inside.details.constructorNode?.definition) {
      return this.fail(node, 'super() can stand only in a constructor');
    }
    if (inside.base) this.#construct(node, inside.base);
    else this.#bindAll(node.args);
    return types.VOID;
  }

  #new(node: ast.New): Type {
    const { callee } = node;
    this.expression(callee, 'callee');
    const type = this.model.namedType(callee);
    const symbol = this.model.symbols.get(callee);
    const fault = symbol && constructionFault(symbol);
    if (fault) {
      const what = fault.id === 1001 ? 'is an interface, and ' : '';
      this.#refuse(node, `${symbol!.name} ${what}cannot be instantiated`, fault);
    }
    if (symbol?.kind === 'class' && type?.kind === 'class') this.#construct(node, symbol);
    else this.#bindAll(node.args);
    if (!type) {
      this.model.untyped.constructorArguments.add(this.#passed(node.args));
      this.noteConstructor(callee);
      this.noteUse(undefined, node.start, true);
      if (symbol?.origin === 'user' && symbol.kind !== 'class') symbol.escapes = true;
    }
    return type ?? ANY;
  }

  #construct(node: ast.Call | ast.New, symbol: ClassSymbol): void {
    this.noteUse(symbol, node.start, true);
    this.#arguments(node, constructorSignature(symbol), symbol);
  }

  #arguments(node: ast.Call | ast.New, signature: Signature, callee: Named): void {
    const { parameters, required, rest, isUnchecked } = signature;
    const count = node.args.length;
    node.args.forEach((each, index) => {
      this.flow(each, parameters[index] ?? ANY);
      const receiver = node.callee.kind === 'member' && this.model.typeOf(node.callee.object);
      if (
        callee.name === 'trace' ||
        (receiver && receiver.kind === 'vector' && receiver.element !== ANY)
      )
        this.keepsType(each);
      if (index >= required && parameters[index] === ANY && this.model.mayBeUndefined(each)) {
        const { optionalArguments } = this.model.untyped;
        optionalArguments.set(
          callee.name,
          (optionalArguments.get(callee.name) ?? new Set()).add(index),
        );
      }
      if (each.kind === 'function') this.model.activations.get(each)!.passedTo = callee;
    });
    if (count >= required && (rest || count <= parameters.length)) {
      this.model.signatures.set(node, signature);
      return;
    }
    // Of the library, only these are known to take just what Flash's do.
    const isExact =
      callee.origin === 'user' ||
      (isMember(callee) &&
        !this.isStrict &&
        (isXml(callee.owner) ||
          callee.owner.name === 'Vector' ||
          (callee.isStatic && /^(?:Math|Number)$/.test(callee.owner.name))));
    if (isUnchecked || (callee.origin === 'builtin' && !this.isStrict && !isExact)) return;
    const [bound, limit] = count < required ? ['least', required] : ['most', parameters.length];
    const { name } = callee;
    const message = `${name} takes at ${bound} ${limit} argument${limit === 1 ? '' : 's'}, and is given ${count}`;
    if (isExact && (count < required || !this.isStrict)) {
      if (callee.origin === 'user' && count > required && this.#readsArguments(callee)) return;
      const where = isMember(callee) ? `${callee.owner.name}/${name}` : name;
      this.#refuse(node, message, {
        type: 'ArgumentError',
        id: 1063,
        message: `Argument count mismatch on ${where}(). Expected ${required}, got ${count}.`,
      });
    } else this.unit.source.warn(node.start, message);
  }

  /** Judged from the text, as the function may not have been bound yet. */
  #readsArguments(callee: Named): boolean {
    const node = callee.kind === 'class' ? callee.details.constructorNode : callee.declarations[0];
    const { source } = unitOf(callee) ?? this.unit;
    return !!node && /\barguments\b/.test(source.text.slice(node.start, node.end));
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

function constructionFault(symbol: Named): RuntimeFault | undefined {
  const { name, origin } = symbol;
  if (symbol.kind === 'method' && origin === 'user' && !symbol.owner.unit!.isFrameScript)
    return {
      type: 'TypeError',
      id: 1064,
      message: `Cannot call method ${symbol.owner.name}/${name}() as constructor.`,
    };
  if (symbol.kind !== 'class') return undefined;
  if (symbol.isInterface)
    return { type: 'VerifyError', id: 1001, message: `The method ${name}() is not implemented.` };
  if (origin !== 'builtin') return undefined;
  if (name === 'Math')
    return { type: 'TypeError', id: 1076, message: 'Math is not a constructor.' };
  if (name !== 'JSON') return undefined;
  return { type: 'ArgumentError', id: 2012, message: 'JSON$ class cannot be instantiated.' };
}

function qualifiedLabel({ name, packageName }: ClassSymbol, isClass: boolean): string {
  return `${isClass ? 'class ' : ''}${packageName ? `${packageName}.` : ''}${name}`;
}

function literalType(value: ast.Literal['value']): Type {
  if (typeof value === 'number')
    return value === (value | 0) ? INT : value === value >>> 0 ? UINT : NUMBER;
  return value === null ? types.NULL : typeof value === 'string' ? STRING : BOOLEAN;
}
