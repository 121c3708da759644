import type { Point } from '../../geom/index.js';
import {
  ArgumentError,
  cannotInstantiate,
  indexOutOfBounds,
  nonNull,
  numberedError,
  type int,
} from '../../lang/index.js';
import { announce } from '../../platform/events/event-dispatcher.js';
import { Event } from '../../platform/events/event.js';
import { NODE } from '../tree/node.js';
import type { DisplayObject } from './display-object.js';
import { attach, detach, detachRange, indexIn, reorder } from './hierarchy.js';
import { Probe } from './hit-test.js';
import type { ListNode } from './host.js';
import { INTERACTION, InteractiveObject } from './interactive-object.js';

const MAX_INT = 0x7fffffff;

function nodeOf(child: DisplayObject): ListNode {
  const node = nonNull(child, 'child')[NODE];
  if (node) return node;
  throw numberedError(TypeError, 1034, 'Type Coercion failed: a child must be a DisplayObject.');
}

/** Returns `index` as an int, or throws unless it is below `limit`. */
function checkedIndex(index: int, limit: number): int {
  index |= 0;
  if (index < 0 || index >= limit) throw indexOutOfBounds();
  return index;
}

/**
 * A display object with children, which are drawn in the order of their indices. Only its
 * subclasses can be made.
 * @flash flash.display
 */
export class DisplayObjectContainer extends InteractiveObject {
  constructor() {
    if (new.target === DisplayObjectContainer) throw cannotInstantiate('DisplayObjectContainer');
    super();
  }

  /** How many children it has. */
  get numChildren(): int {
    return this[NODE].children.length;
  }

  /** Whether its children can be the targets of mouse events. If not, it takes them itself. */
  get mouseChildren(): boolean {
    return this[INTERACTION].mouseChildren;
  }
  set mouseChildren(value: boolean) {
    this[INTERACTION].mouseChildren = !!value;
  }

  /** Whether the Tab key visits its children. */
  get tabChildren(): boolean {
    return this[INTERACTION].tabChildren;
  }
  set tabChildren(value: boolean) {
    if (this[INTERACTION].tabChildren === !!value) return;
    this[INTERACTION].tabChildren = !!value;
    announce(this, Event.TAB_CHILDREN_CHANGE, true);
  }

  /** Puts a child in front of the others, taking it from any other parent, and returns it. */
  addChild<T extends DisplayObject>(child: T): T {
    attach(this[NODE], nodeOf(child), Infinity);
    return child;
  }

  /** As `addChild`, at an index: 0 is at the back. */
  addChildAt<T extends DisplayObject>(child: T, index: int): T {
    attach(this[NODE], nodeOf(child), checkedIndex(index, this[NODE].children.length + 1));
    return child;
  }

  /** Removes a child and returns it. */
  removeChild<T extends DisplayObject>(child: T): T {
    detach(this.#own(child));
    return child;
  }

  /** Removes the child at an index and returns it. */
  removeChildAt(index: int): DisplayObject {
    const child = this.#at(index);
    detach(child);
    return child.owner;
  }

  /** Removes the children from one index to another, both included; by default, all. */
  removeChildren(beginIndex: int = 0, endIndex: int = MAX_INT): void {
    const node = this[NODE];
    const count = node.children.length;
    if (beginIndex === count && endIndex === MAX_INT) return;
    const end = endIndex === MAX_INT ? count : checkedIndex(endIndex, count) + 1;
    detachRange(node, checkedIndex(beginIndex, end), end);
  }

  /** The child at an index. */
  getChildAt(index: int): DisplayObject {
    return this.#at(index).owner;
  }

  /** The hindmost child of that name, or null. */
  getChildByName(name: string): DisplayObject | null {
    nonNull(name, 'name');
    return this[NODE].children.find((child) => child.owner.name === name)?.owner ?? null;
  }

  /** The index of a child. */
  getChildIndex(child: DisplayObject): int {
    return this.#indexOf(child);
  }

  /** Moves a child to an index; the others close up and make room. */
  setChildIndex(child: DisplayObject, index: int): void {
    const from = this.#indexOf(child);
    reorder(this[NODE], from, checkedIndex(index, this[NODE].children.length));
  }

  /** Exchanges the places of two children. */
  swapChildren(child1: DisplayObject, child2: DisplayObject): void {
    this.#swap(this.#indexOf(child1), this.#indexOf(child2));
  }

  /** Exchanges the children at two indices. */
  swapChildrenAt(index1: int, index2: int): void {
    const { length } = this[NODE].children;
    this.#swap(checkedIndex(index1, length), checkedIndex(index2, length));
  }

  /** Whether an object is this one or lies anywhere below it. */
  contains(child: DisplayObject): boolean {
    return nodeOf(child).isWithin(this[NODE]);
  }

  /** The visible objects below it that draw something at a point of the stage, back to front. */
  getObjectsUnderPoint(point: Point): DisplayObject[] {
    const found = new Probe(nonNull(point, 'point').x, point.y).collect(this[NODE]);
    return found.filter((node) => node !== this[NODE]).map((node) => node.owner);
  }

  /** Always false: there are no sandboxes. */
  areInaccessibleObjectsUnderPoint(point: Point): boolean {
    nonNull(point, 'point');
    return false;
  }

  #at(index: int): ListNode {
    const { children } = this[NODE];
    return children[checkedIndex(index, children.length)];
  }

  #own(child: DisplayObject): ListNode {
    const node = nodeOf(child);
    if (node.parent === this[NODE]) return node;
    const text = 'The supplied DisplayObject must be a child of the caller.';
    throw numberedError(ArgumentError, 2025, text);
  }

  #indexOf(child: DisplayObject): int {
    return indexIn(this[NODE], this.#own(child));
  }

  #swap(first: int, second: int): void {
    if (first === second) return;
    const { children } = this[NODE];
    [children[first], children[second]] = [children[second], children[first]];
    children[first].moved();
    children[second].moved();
  }
}
