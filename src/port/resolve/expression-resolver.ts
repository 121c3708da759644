import type * as ast from '../syntax/ast.js';
import { leftChain } from '../syntax/ast.js';
import { constructorSignature } from './declare.js';
import { NameResolver, type Role } from './name-resolver.js';
import {
  type ClassSymbol,
  isMember,
  type Member,
  type Signature,
  type Variable,
  type Write,
} from './symbols.js';
import * as types from './types.js';
import { ANY, ARRAY, BOOLEAN, INT, NUMBER, STRING, type Type, UINT } from './types.js';

const EQUALITIES = new Set(['==', '!=', '===', '!==']);

/** Gives every expression its type, and records how slots are written. */
export abstract class ExpressionResolver extends NameResolver {
  protected abstract closure(node: ast.FunctionNode): void;

  protected expression(node: ast.Expression, role: Role = 'read'): Type {
    const type = this.#infer(node, role);
    this.facts.types.set(node, type);
    return type;
  }

  /** Resolves an expression whose value is stored in a slot of the given type. */
  protected flow(node: ast.Expression, into: Type): Type {
    const type = this.expression(node);
    if (into === ANY && types.isA(type, 'Dictionary')) this.facts.hasUntypedDictionary = true;
    return type;
  }

  /** Records a store into an expression that has been resolved. */
  protected store(target: ast.Expression, write: Write, type: Type): void {
    const { facts } = this;
    const symbol = facts.symbols.get(target);
    if (symbol && (symbol.kind === 'class' || symbol.signature)) {
      this.fail(target, `${symbol.name} cannot be assigned to`);
    } else if (symbol?.kind === 'variable' && symbol.unit && symbol.unit !== this.unit) {
      this.fail(target, `assigning to ${symbol.name} from another file is not supported`);
    } else if (symbol?.isConst && symbol.origin !== 'user') {
      this.fail(target, `${symbol.name} is read-only`);
    } else if (symbol?.origin === 'user') this.record(symbol, write);

    const isUntyped = !symbol || facts.withBindings.get(target as ast.Identifier)?.possible.length;
    if (isUntyped && (target.kind === 'member' || target.kind === 'identifier')) {
      const stored = facts.untypedStores.get(target.name) ?? new Set();
      facts.untypedStores.set(target.name, stored.add(type));
    }
    if (target.kind === 'index' || (target.kind === 'member' && target.name === 'length')) {
      const list = facts.slotOf(target.object);
      if (list?.origin === 'user') list.mayHaveHoles = true;
    }
  }

  protected record(slot: Variable | Member, write: Write): void {
    slot.writes.push(write);
    if (write.value && this.facts.typeOf(write.value) === ANY) slot.takesUntyped = true;
  }

  protected noteCompared(node: ast.Expression): void {
    const slot = this.facts.slotOf(node);
    if (slot?.origin === 'user') slot.isCompared = true;
  }

  #infer(node: ast.Expression, role: Role): Type {
    switch (node.kind) {
      case 'identifier':
        return this.identifier(node, role);
      case 'member':
        return this.member(node, role);
      case 'literal':
        if (isNearLimit(node.value)) this.facts.mentionsLimits = true;
        return literalType(node.value);
      case 'regexp':
        return this.type({ name: 'RegExp', start: node.start, end: node.end });
      case 'array': {
        const element = this.type(node.element);
        for (const item of node.items) this.flow(item, element);
        return node.element ? { kind: 'vector', element } : ARRAY;
      }
      case 'object':
        for (const { value } of node.properties) this.flow(value, ANY);
        return ANY;
      case 'function':
        this.closure(node);
        return types.FUNCTION;
      case 'this':
      case 'super':
        return this.#self(node, role);
      case 'index': {
        const type = this.expression(node.object, 'object');
        const key = this.expression(node.index);
        // It is ported as `this[...]`, and a name could be one that this class overrides.
        if (node.object.kind === 'super' && !types.isNumeric(key)) {
          return this.fail(node, 'super[name] is not supported');
        }
        if (node.object.kind === 'this' || node.object.kind === 'super') this.noteThis(node.start);
        return type.kind === 'vector' && key !== STRING ? type.element : ANY;
      }
      case 'call':
        return this.#call(node);
      case 'new':
        return this.#new(node);
      case 'vectorType':
        this.type(node.type);
        return types.CLASS;
      case 'unary':
        return this.#unary(node);
      case 'update': {
        const type = this.expression(node.target, 'modify');
        // A step keeps a whole number whole, whatever is behind an untyped reference.
        this.store(node.target, { operator: node.operator }, node.operator === '++' ? UINT : INT);
        const mayBeNegative = type === UINT && node.prefix && node.operator === '--';
        return types.isNumeric(type) && !mayBeNegative ? type : NUMBER;
      }
      case 'binary':
        return this.#binary(node);
      case 'assign':
        return this.#assignment(node);
      case 'conditional':
        this.expression(node.test);
        return types.commonType(this.expression(node.whenTrue), this.expression(node.whenFalse));
      case 'sequence':
        return node.items.map((item) => this.expression(item)).at(-1)!;
      case 'hole':
        return ANY;
      case 'xml':
      case 'selector':
      case 'filter':
        return this.fail(node, 'E4X (XML) is not supported');
    }
  }

  #self(node: ast.Expression, role: Role): Type {
    if (node.kind === 'this' && this.activation.isClosure && this.activation.node) {
      this.activation.usesOwnThis = true;
      return ANY;
    }
    if (!this.inside || !this.hasInstance || (this.activation.isClosure && this.activation.node)) {
      return this.fail(node, `${node.kind} can stand only in an instance method`);
    }
    if (node.kind === 'super' && role !== 'object') return this.fail(node, 'super needs a member');
    if (role !== 'object') this.noteThis(node.start);
    return node.kind === 'this' ? this.inside : (this.inside.base ?? ANY);
  }

  #unary({ operator, operand }: ast.Unary): Type {
    const type = this.expression(operand, operator === 'delete' ? 'modify' : 'read');
    if (operator === 'delete' && operand.kind === 'index') this.store(operand, { operator }, type);
    if (operator === '!' || operator === 'delete') return BOOLEAN;
    if (operator === '-' && operand.kind === 'literal' && type === INT) return INT;
    return operator === 'typeof'
      ? STRING
      : operator === '~'
        ? INT
        : operator === 'void'
          ? ANY
          : NUMBER;
  }

  #binary(node: ast.Binary): Type {
    const chain = leftChain(node);
    let type = this.expression(chain[0].left);
    for (const link of chain) {
      const right = this.expression(link.right);
      if (EQUALITIES.has(link.operator)) {
        this.noteCompared(link.left);
        this.noteCompared(link.right);
      }
      if (link.operator !== 'as') type = types.resultType(link.operator, type, right);
      else {
        const named = this.#namedType(link.right) ?? ANY;
        // A failed `as` gives null, which no number or Boolean can hold.
        const canFail =
          !types.isSubtype(type, named) && !(types.isNumeric(type) && named === NUMBER);
        type = canFail && (types.isNumeric(named) || named === BOOLEAN) ? ANY : named;
      }
      this.facts.types.set(link, type);
    }
    return type;
  }

  #assignment({ operator, target, value }: ast.Assignment): Type {
    const type = this.expression(target, operator ? 'modify' : 'write');
    const given = this.flow(value, type);
    const stored = operator ? types.resultType(operator, type === ANY ? INT : type, given) : given;
    const staysWhole = /^[-+]?$/.test(operator) && types.isInteger(given);
    const whole = value.kind === 'literal' && operator !== '-' ? UINT : operator ? INT : given;
    this.store(target, { operator, value }, staysWhole ? whole : stored);
    // The value of an assignment is what was assigned, before any conversion.
    return operator ? types.resultType(operator, type, given) : given;
  }

  /** The type that an expression names, if it is a class or a `Vector.<T>`. */
  #namedType(node: ast.Expression): Type | undefined {
    if (node.kind === 'vectorType') return this.type(node.type);
    const symbol = this.facts.symbols.get(node);
    return symbol?.kind === 'class' ? types.instanceType(symbol) : undefined;
  }

  #call(node: ast.Call): Type {
    const { callee, args } = node;
    if (callee.kind === 'super') return this.#superCall(node);
    this.expression(callee, 'callee');
    const cast = this.#namedType(callee);
    if (cast) {
      for (const argument of args) this.expression(argument);
      const takesAny = types.constructsWhenCalled(cast) || types.isPrimitive(cast) || cast === ANY;
      if (args.length === 1 || takesAny) return cast;
      return this.fail(node, `a cast to ${types.typeLabel(cast)} takes one value`);
    }
    const symbol = this.facts.symbols.get(callee);
    const signature = symbol?.kind === 'class' ? undefined : symbol?.signature;
    if (!symbol || !signature) return this.#untypedCall(node);
    const receiver = callee.kind === 'member' ? this.facts.types.get(callee.object) : undefined;
    this.#arguments(node, signature, symbol.name, symbol.origin === 'user', receiver);
    if (symbol.origin === 'runtime' && symbol.name === 'getDefinitionByName')
      this.#namedClass(node);
    if (signature.returnsArgument && args[0] && this.facts.typeOf(args[0]) !== types.NULL) {
      return this.facts.typeOf(args[0]);
    }
    return types.specialised(signature.returns, receiver);
  }

  /** `getDefinitionByName("pkg.Name")` is an import in disguise. */
  #namedClass(node: ast.Call): void {
    const [name] = node.args;
    if (name?.kind !== 'literal' || typeof name.value !== 'string') return;
    const qualified = name.value.replace('::', '.');
    if (!/^[\w$]+(\.[\w$]+)*$/.test(qualified)) return;
    const symbol = this.loader.lookup(this.unit, qualified);
    if (symbol?.kind !== 'class' || symbol.isInterface) return;
    this.facts.symbols.set(node, symbol);
    this.needValueOf(symbol, node.start);
  }

  #untypedCall({ callee, args }: ast.Call): Type {
    const given = args.map((argument) => this.flow(argument, ANY));
    const symbol = this.facts.symbols.get(callee);
    if ((callee.kind === 'member' || callee.kind === 'identifier') && !symbol) {
      const passed = this.facts.untypedArguments.get(callee.name) ?? [];
      given.forEach((type, index) => (passed[index] ??= new Set()).add(type));
      this.facts.untypedArguments.set(callee.name, passed);
    } else if (symbol && symbol.kind !== 'class' && types.isPrimitive(symbol.type)) {
      const what = isMember(symbol) ? 'a property' : 'a variable';
      return this.fail(callee, `${symbol.name} is ${what}, not a function`);
    }
    return ANY;
  }

  #superCall(node: ast.Call): Type {
    const { inside, activation } = this;
    if (!inside || activation.node !== inside.details.constructorNode?.definition) {
      return this.fail(node, 'super() can stand only in a constructor');
    }
    if (inside.base) this.#construct(node, inside.base);
    else for (const argument of node.args) this.expression(argument);
    return types.VOID;
  }

  #new(node: ast.New): Type {
    this.expression(node.callee, 'callee');
    const type = this.#namedType(node.callee);
    const symbol = this.facts.symbols.get(node.callee);
    if (symbol?.kind === 'class' && symbol.isInterface) {
      return this.fail(node, `${symbol.name} is an interface, and cannot be instantiated`);
    }
    if (symbol?.kind === 'class' && type?.kind === 'class') this.#construct(node, symbol);
    else for (const argument of node.args) this.flow(argument, ANY);
    return type ?? ANY;
  }

  #construct(node: ast.Call | ast.New, symbol: ClassSymbol): void {
    this.#arguments(node, constructorSignature(symbol), symbol.name, symbol.origin === 'user');
  }

  #arguments(
    node: ast.Call | ast.New,
    signature: Signature,
    name: string,
    isUsers: boolean,
    receiver?: Type,
  ): void {
    const { parameters, required, rest } = signature;
    const count = node.args.length;
    node.args.forEach((argument, index) => {
      const type = types.specialised(parameters[index] ?? rest ?? ANY, receiver);
      if (name === 'trace') this.expression(argument);
      else this.flow(argument, type);
    });
    if (count >= required && (rest || count <= parameters.length)) {
      this.facts.signatures.set(node, signature);
      return;
    }
    const [bound, limit] = count < required ? ['least', required] : ['most', parameters.length];
    const message = `${name} takes at ${bound} ${limit} argument${limit === 1 ? '' : 's'}, and is given ${count}`;
    if (isUsers && count < required) this.fail(node, message);
    else this.unit.source.warn(node.start, message);
  }
}

function isNearLimit(value: ast.Literal['value']): boolean {
  return (
    typeof value === 'number' && [2 ** 31, 2 ** 32].some((limit) => Math.abs(value - limit) <= 256)
  );
}

function literalType(value: ast.Literal['value']): Type {
  if (typeof value === 'number')
    return value === (value | 0) ? INT : value === value >>> 0 ? UINT : NUMBER;
  return value === null ? types.NULL : typeof value === 'string' ? STRING : BOOLEAN;
}
