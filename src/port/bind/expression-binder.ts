import type * as ast from '../syntax/ast.js';
import { leftChain } from '../syntax/ast.js';
import { CallBinder } from './call-binder.js';
import { bindE4x, mayLetXmlOut } from './e4x.js';
import { isXml, type Role } from './name-binder.js';
import * as types from './types.js';
import { ANY, ARRAY, BOOLEAN, INT, NUMBER, STRING, type Type, UINT } from './types.js';

const EQUALITIES = new Set(['==', '!=', '===', '!==']);
const ARITHMETIC = new Set(['-', '*', '/', '%']);
const ORDERINGS = new Set(['<', '>', '<=', '>=']);
const WORD = /^[\w$]{1,64}$/;

/** Gives every expression its type. */
export abstract class ExpressionBinder extends CallBinder {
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
        this.noteType(this.type(node.element), node.start);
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
        return this.call(node);
      case 'new':
        return this.construction(node);
      case 'vectorType':
        model.vectorTypes.set(node, this.type(node.type));
        this.noteType(this.type(node.type), node.start);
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
      this.model.untyped.computesNames = true;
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
      this.noteConverted(operand, operator === '!' ? BOOLEAN : NUMBER);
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
        this.noteConverted(link.left, NUMBER);
      if (ARITHMETIC.has(link.operator)) this.noteConverted(link.right, NUMBER);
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
}

function literalType(value: ast.Literal['value']): Type {
  if (typeof value === 'number')
    return value === (value | 0) ? INT : value === value >>> 0 ? UINT : NUMBER;
  return value === null ? types.NULL : typeof value === 'string' ? STRING : BOOLEAN;
}
