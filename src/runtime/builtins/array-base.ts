import type { Untyped } from '../../lang/index.js';
import * as array from './array.js';
import { sortItems, sortItemsOn } from './sorting.js';

/** What a ported class extends in place of `Array`, so that `super.sort()` is Flash's. */
export class ArrayBase extends Array<Untyped> {
  /** A copy is a plain array, and runs no constructor of the program's. */
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  override every(test: Untyped, self?: Untyped): this is Untyped[] {
    return array.everyItem(this, test, self);
  }

  override some(test: Untyped, self?: Untyped): boolean {
    return array.someItem(this, test, self);
  }

  override forEach(callback: Untyped, self?: Untyped): void {
    array.forEachItem(this, callback, self);
  }

  override filter(test: Untyped, self?: Untyped): Untyped[] {
    return array.filterItems(this, test, self);
  }

  override map(convert: Untyped, self?: Untyped): Untyped[] {
    return array.mapItems(this, convert, self);
  }

  override join(separator?: Untyped): string {
    return array.joinItems(this, separator);
  }

  override lastIndexOf(item: Untyped, from?: Untyped): number {
    return array.lastIndexOfItem(this, item, from);
  }

  override sort(...how: Untyped[]): Untyped {
    return sortItems(this, ...how);
  }

  sortOn(fields: Untyped, flags?: Untyped): Untyped {
    return sortItemsOn(this, fields, flags);
  }

  insertAt(index: number, item: Untyped): void {
    array.insertItem(this, index, item);
  }

  removeAt(index: number): Untyped {
    return array.removeItem(this, index);
  }
}
