import type { ClassSymbol } from './symbols.js';

/** A type that the language itself knows. `name` is its ActionScript name. */
export interface CoreType {
  readonly kind: 'core';
  readonly name: string;
}

export interface VectorType {
  readonly kind: 'vector';
  readonly element: Type;
}

export type Type = CoreType | VectorType | ClassSymbol;

export const ANY: CoreType = { kind: 'core', name: '*' };
/** Only a slot has this type, which turns `undefined` into null. What is read from one is `ANY`. */
export const OBJECT: CoreType = { kind: 'core', name: 'Object' };
export const VOID: CoreType = { kind: 'core', name: 'void' };
export const NULL: CoreType = { kind: 'core', name: 'null' };
export const INT: CoreType = { kind: 'core', name: 'int' };
export const UINT: CoreType = { kind: 'core', name: 'uint' };
export const NUMBER: CoreType = { kind: 'core', name: 'Number' };
export const BOOLEAN: CoreType = { kind: 'core', name: 'Boolean' };
export const STRING: CoreType = { kind: 'core', name: 'String' };
export const ARRAY: CoreType = { kind: 'core', name: 'Array' };
export const FUNCTION: CoreType = { kind: 'core', name: 'Function' };
export const CLASS: CoreType = { kind: 'core', name: 'Class' };
/** Placeholders in the declaration of `Vector`. */
export const ELEMENT: CoreType = { kind: 'core', name: 'T' };
export const SELF: CoreType = { kind: 'core', name: 'Self' };

const NAMED = [OBJECT, INT, UINT, NUMBER, BOOLEAN, STRING, ARRAY, FUNCTION, CLASS];

/** The type of a class's instances. */
export function instanceType(symbol: ClassSymbol): Type {
  if (symbol.origin === 'image') return symbol.base!;
  if (symbol.origin !== 'builtin') return symbol;
  if (symbol.name === 'Vector') return ARRAY;
  return NAMED.find((type) => type.name === symbol.name) ?? symbol;
}

export function isUntyped(type: Type): boolean {
  return type === ANY || type === OBJECT;
}

export function isInteger(type: Type): boolean {
  return type === INT || type === UINT;
}

export function isNumeric(type: Type): boolean {
  return type === NUMBER || isInteger(type);
}

/** Whether storing a value in this type converts it. */
export function isPrimitive(type: Type): boolean {
  return isNumeric(type) || type === BOOLEAN || type === STRING;
}

export function isList(type: Type): boolean {
  return type === ARRAY || type.kind === 'vector';
}

/** Whether this is the named class of Twips or of the language, or a subclass of it. */
export function isA(type: Type, name: string): boolean {
  if (type.kind !== 'class') return false;
  return type.lineage.some((each) => each.name === name && each.origin !== 'user');
}

export function isSameType(a: Type, b: Type): boolean {
  return a.kind === 'vector' && b.kind === 'vector' ? isSameType(a.element, b.element) : a === b;
}

export function isSubtype(type: Type, of: Type): boolean {
  if (isUntyped(of) || type === of) return true;
  if (type.kind === 'vector' && of.kind === 'vector') {
    // The Vectors of numbers are classes of their own; the rest extend `Vector.<*>`.
    return (
      isSameType(type, of) || (!isNumeric(type.element) && isSubtype(type.element, of.element))
    );
  }
  return type.kind === 'class' && of.kind === 'class' && type.supertypes.has(of);
}

/** The type of an expression that has one of two types. */
export function commonType(a: Type, b: Type): Type {
  if (isNumeric(a) && isNumeric(b)) return a === b ? a : NUMBER;
  const isNullable = (type: Type): boolean => !isNumeric(type) && type !== BOOLEAN;
  if (a === NULL) return isNullable(b) ? b : ANY;
  if (b === NULL) return isNullable(a) ? a : ANY;
  if (isSubtype(a, b) || isSubtype(b, a)) return isSubtype(a, b) ? b : a;
  return (a.kind === 'class' && a.lineage.find((ancestor) => isSubtype(b, ancestor))) || ANY;
}

/** Fills the placeholders in the type of a `Vector` member. */
export function specialised(type: Type, receiver: Type | undefined): Type {
  if (receiver?.kind !== 'vector') return type;
  return type === ELEMENT ? receiver.element : type === SELF ? receiver : type;
}

/** The type that a binary operator gives, except `as`, which gives the type that it names. */
export function resultType(operator: string, left: Type, right: Type): Type {
  switch (operator) {
    case '+': {
      if (left === STRING || right === STRING) return STRING;
      const adds = (type: Type): boolean => isNumeric(type) || type === BOOLEAN || type === NULL;
      return adds(left) && adds(right) ? NUMBER : ANY;
    }
    case '-':
    case '*':
    case '/':
    case '%':
      return NUMBER;
    case '&':
    case '|':
    case '^':
    case '<<':
    case '>>':
      return INT;
    case '>>>':
      return UINT;
    case '&&':
    case '||':
      return commonType(left, right);
    default:
      return BOOLEAN;
  }
}

export function typeLabel(type: Type): string {
  return type.kind === 'vector' ? `Vector.<${typeLabel(type.element)}>` : type.name;
}

/** Whether `Type(...)` makes a new one, where for any other class it is a cast. */
export function constructsWhenCalled(type: Type): boolean {
  const isBuiltin = type.kind === 'class' && type.origin === 'builtin';
  return type === ARRAY || (isBuiltin && (isA(type, 'RegExp') || isA(type, 'Error')));
}
