/**
 * A `Vector` is an array of a class that behaves as Flash's does. Every function here also takes a
 * plain array, which is what TypeScript and Twips itself give.
 *
 * The helpers that read and write items are fast only while they meet few hidden classes. So all
 * vectors of objects share one prototype, every vector has the same fields from the start, and none
 * changes the way in which its items are stored.
 */

import {
  ArgumentError,
  ITEM_TYPE,
  linked,
  numberedError,
  stringOf,
  type Untyped,
} from '../../lang/index.js';
import { declareTraits, libraryName, traitsOf } from '../traits.js';
import { cast, coerce, coercionFailure, int, type RuntimeType, uint } from '../type-tests.js';
import * as array from './array.js';
import { clampedPosition } from './positions.js';
import { sortItems } from './sorting.js';
import { ItemIterator, NumberIterator } from './vector-iterators.js';

const FIXED = Symbol('fixed');
const CLASS = Symbol('class');
const MAX_LENGTH = 2 ** 27;

/** The methods loop for themselves: JavaScript's own are ten times slower on a subclass. */
class Vector extends Array<Untyped> {
  declare readonly [ITEM_TYPE]: RuntimeType;
  declare [CLASS]: typeof Vector;
  declare [FIXED]: boolean;

  static {
    linked.adoptVector = (items, type, fixed) => {
      const named: Record<string, RuntimeType> = { int, uint, Number };
      setFixed(vectorOf(typeof type === 'string' ? named[type] : type, items), fixed);
    };
  }

  constructor(length: number = 0, fixed: boolean = false) {
    super();
    prepare(this, new.target);
    if (length) setLength(this, length);
    if (fixed) this.fixed = true;
  }

  override [Symbol.iterator](): Untyped {
    return new NumberIterator(this);
  }

  /** For the methods that only JavaScript has. */
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  get fixed(): boolean {
    return isFixed(this);
  }

  set fixed(fixed: boolean) {
    setFixed(this, fixed);
  }

  override push(...items: Untyped[]): number {
    resizable(this);
    for (let at = 0; at < items.length; at++)
      this[this.length] = coerce(items[at], this[ITEM_TYPE]);
    return this.length;
  }

  override pop(): Untyped {
    if (resizable(this).length === 0) return nothingIn(this);
    const item = this[this.length - 1];
    this.length--;
    return item;
  }

  override shift(): Untyped {
    return resizable(this).length === 0 ? nothingIn(this) : this.removeAt(0);
  }

  override unshift(...items: Untyped[]): number {
    replaceRange(resizable(this), 0, 0, items);
    return this.length;
  }

  insertAt(index: number, item: Untyped): void {
    replaceRange(resizable(this), clampedPosition(index | 0, this.length), 0, [item]);
  }

  removeAt(index: number): Untyped {
    const at = (index |= 0) < 0 ? Math.max(index + this.length, 0) : index;
    const item = this[readableIndex(resizable(this), at)];
    replaceRange(this, at, 1, []);
    return item;
  }

  /** Flash lets this change the length of a fixed vector. A negative count is from the end. */
  override splice(start: number, count?: number, ...items: Untyped[]): Untyped[] {
    const first = clampedPosition(start, this.length);
    const removed = this.slice(first, first + clampedPosition(count, this.length - first));
    replaceRange(this, first, removed.length, items);
    return removed;
  }

  override slice(...range: Untyped[]): Untyped[] {
    return vectorOf(this[ITEM_TYPE], array.sliceItems(this, ...range));
  }

  override concat(...others: Untyped[]): Untyped[] {
    const type = this[ITEM_TYPE];
    const all = this.slice();
    for (const other of others) {
      // A vector of any objects may follow a vector of objects, if each of them suits it.
      if (other instanceof Vector || !Array.isArray(other))
        cast(other, vectorType(isNumeric(type) ? type : null));
      for (let at = 0; at < other.length; at++) all.push(other[at]);
    }
    return all;
  }

  override reverse(): Untyped[] {
    for (let low = 0, high = this.length - 1; low < high; low++, high--)
      [this[low], this[high]] = [this[high], this[low]];
    return this;
  }

  override indexOf(item: Untyped, from?: number): number {
    return super.indexOf(soughtIn(this, item), from);
  }

  override lastIndexOf(item: Untyped, from?: number): number {
    return array.lastIndexOfItem(this, soughtIn(this, item), from);
  }

  override every(...args: Untyped[]): this is Untyped[] {
    return array.everyItem(this, ...callback('every', args));
  }

  override some(...args: Untyped[]): boolean {
    return array.someItem(this, ...callback('some', args));
  }

  override forEach(...args: Untyped[]): void {
    array.forEachItem(this, ...callback('forEach', args));
  }

  override filter(...args: Untyped[]): Untyped[] {
    return vectorOf(this[ITEM_TYPE], array.filterItems(this, ...callback('filter', args)));
  }

  override map(...args: Untyped[]): Untyped[] {
    const [convert, self] = callback('map', args);
    const type = this[ITEM_TYPE];
    if (convert == null) return newVector(type, this.length);
    return toVector(type, array.mapItems(this, convert, self));
  }

  override sort(how?: Untyped): this {
    sortItems(this, how);
    return this;
  }

  /** Unlike an array's, it writes `null` out. */
  override join(separator: Untyped = ','): string {
    return Array.from(this, (item) => stringOf(item)).join(stringOf(separator));
  }

  override toString(): string {
    return this.join();
  }

  override toLocaleString(): string {
    return array.localeTextOfItems(this);
  }
}

/** Gives a vector its fields, and storage for any item that it may come to hold. */
function prepare(list: Vector, Type: typeof Vector): void {
  const type = Type.prototype[ITEM_TYPE];
  list[list.length] = type === int ? 0 : isNumeric(type) ? 0.5 : null;
  list.length--;
  list[CLASS] = Type;
  list[FIXED] = isFixed(list);
}

const isNumeric = (type: RuntimeType): boolean => type === Number || type === int || type === uint;

/** The function that a method is given, and its `this`. */
function callback(method: string, args: Untyped[]): [Untyped, Untyped] {
  if (args.length > 0) return [cast(args[0], Function), args[1]];
  throw numberedError(
    ArgumentError,
    1063,
    `Argument count mismatch on Vector/${method}(). Expected 1, got 0.`,
  );
}

/** What an empty vector pops. */
function nothingIn(list: Vector): 0 | undefined {
  return isNumeric(list[ITEM_TYPE]) ? 0 : undefined;
}

function soughtIn(list: Vector, item: unknown): unknown {
  return isNumeric(list[ITEM_TYPE]) ? coerce(item, list[ITEM_TYPE]) : (item ?? null);
}

function replaceRange(list: Vector, start: number, count: number, items: unknown[]): void {
  const added = items.map((item) => coerce(item, list[ITEM_TYPE]));
  const { length } = list;
  const growth = added.length - count;
  // Growing from the front leaves no hole, not even for a moment.
  for (let at = 0; at < growth; at++) list[length + at] = added[at];
  if (growth > 0) for (let at = length - 1; at >= start + count; at--) list[at + growth] = list[at];
  if (growth < 0) for (let at = start + count; at < length; at++) list[at + growth] = list[at];
  for (let at = 0; at < added.length; at++) list[start + at] = added[at];
  list.length = length + growth;
}

const classes = new Map<RuntimeType, typeof Vector>();

function qualifiedName(type: Untyped): string {
  if (type === null) return '*';
  if (Array.isArray(type)) return qualifiedName(type[0]);
  if (typeof type === 'string') return type.replace(/\.(?=\w+$)/, '::');
  return traitsOf(type)?.name ?? libraryName(type) ?? type.name ?? 'Class';
}

/** `Vector.<*>`, whose prototype every vector of objects has. */
function anyVector(): typeof Vector {
  const Any = class extends Vector {
    override [Symbol.iterator](): Untyped {
      return new ItemIterator(this);
    }
  };
  const own = (get: (Type: typeof Vector) => unknown): PropertyDescriptor => ({
    get(this: Vector) {
      return get(this[CLASS]);
    },
  });
  Object.defineProperties(Any.prototype, {
    constructor: own((Type = Any) => Type),
    [ITEM_TYPE]: own((Type = Any) => (Type === Any ? null : Type.prototype[ITEM_TYPE])),
  });
  return Any;
}

/** A class that makes and recognises those instances of `Vector.<*>` which name it as theirs. */
function objectVector(Any: typeof Vector): typeof Vector {
  const Type = class {
    constructor(length?: number, fixed?: boolean) {
      const list = new Any(length, fixed);
      list[CLASS] = Type;
      return list;
    }

    static [Symbol.hasInstance](value: Untyped): boolean {
      return value?.[CLASS] === Type;
    }
  } as unknown as typeof Vector;
  Object.setPrototypeOf(Type.prototype, Any.prototype);
  return Object.setPrototypeOf(Type, Any);
}

/** ActionScript's `Vector.<T>` as a class. Every vector of objects is also a `Vector.<*>`. */
export function vectorType(type: RuntimeType): Untyped {
  // A list of types is written anew at each use, and its first stands for it.
  const key = Array.isArray(type) ? type[0] : type;
  let made = classes.get(key);
  if (made) return made;
  if (type === null) made = anyVector();
  else {
    made = isNumeric(type) ? class extends Vector {} : objectVector(vectorType(null));
    Object.defineProperty(made.prototype, ITEM_TYPE, { value: type });
  }
  classes.set(key, made);
  const name = `Vector.<${qualifiedName(type)}>`;
  Object.defineProperty(made, 'name', { value: name });
  declareTraits(made, { name: `__AS3__.vec::${name}` });
  return made;
}

/** The type of a vector's items, or undefined for anything else. */
export function elementTypeOf(value: unknown): RuntimeType | undefined {
  return value instanceof Vector ? value[ITEM_TYPE] : undefined;
}

/** ActionScript's `new Vector.<T>(length, fixed)`. */
export function newVector(
  type: RuntimeType,
  length: number = 0,
  fixed: boolean = false,
): Untyped[] {
  return new (vectorType(type))(length, fixed);
}

/** Makes a vector of this very array, whose items must have the type already. Null stays null. */
export function vectorOf<T = Untyped>(type: RuntimeType, items: NoInfer<T>[]): T[] {
  const isPlainArray = Array.isArray(items) && !(items instanceof Vector);
  if (!isPlainArray) return items;
  prepare(items as Vector, vectorType(type));
  return Object.setPrototypeOf(items, vectorType(isNumeric(type) ? type : null).prototype);
}

/** ActionScript's `Vector.<T>(source)`: a converted copy, unless it is such a vector already. */
export function toVector(type: RuntimeType, source: Untyped): Untyped[] {
  const Type = vectorType(type);
  if (Object(source) !== source) throw coercionFailure(source, Type);
  if (source instanceof Type) return source;
  return vectorOf(
    type,
    array.mapItems(source, (item: unknown) => coerce(item, type)),
  );
}

/** A plain array with the length and the items of a new vector. */
export function vector<T>(length: number, filler: T, fixed: boolean = false): T[] {
  const list: T[] = [];
  setLength(list, length, filler);
  setFixed(list, fixed);
  return list;
}

/** ActionScript's `list.fixed`. */
export function isFixed(list: unknown[]): boolean {
  return (list as Untyped)[FIXED] === true;
}

/** ActionScript's `list.fixed = fixed`. */
export function setFixed(list: unknown[], fixed: boolean): boolean {
  if (FIXED in list) list[FIXED] = Boolean(fixed);
  else if (fixed) Object.defineProperty(list, FIXED, { value: Boolean(fixed), writable: true });
  return fixed;
}

/** Returns the list, or throws Flash's #1126 if its length is fixed. */
export function resizable<T extends unknown[]>(list: T): T {
  if (!isFixed(list)) return list;
  throw numberedError(RangeError, 1126, 'Cannot change the length of a fixed Vector.');
}

/** ActionScript's `list.length = length`, which leaves no holes in a vector. */
export function setLength<T>(list: T[], length: number, filler?: T): number {
  const count = length >>> 0;
  if (count > MAX_LENGTH) throw numberedError(RangeError, 1000, 'The system is out of memory.');
  if (count < resizable(list).length) list.length = count;
  const item = filler !== undefined ? filler : isNumeric(elementTypeOf(list) ?? null) ? 0 : null;
  for (let at = list.length; at < count; at++) list[at] = item as T;
  return length;
}

/** Returns the index, or throws Flash's #1125 if the list has no such item. */
export function readableIndex(list: unknown[], index: number): number {
  if (index >>> 0 === index && index < list.length) return index;
  throw numberedError(RangeError, 1125, `The index ${index} is out of range ${list.length}.`);
}

/** Like `readableIndex`, but a list that can grow may be written just past its end. */
export function writableIndex(list: unknown[], index: number): number {
  return index === list.length && !isFixed(list) ? index : readableIndex(list, index);
}
