import { CONCAT, numberedError, stringOf, type uint, type Untyped } from '../../lang/index.js';
import { itemAt } from './holes.js';
import { type Comparison, quicksort } from './quicksort.js';

/** The flags that ActionScript keeps on `Array`. */
export const Sort = {
  CASEINSENSITIVE: 1,
  DESCENDING: 2,
  UNIQUESORT: 4,
  RETURNINDEXEDARRAY: 8,
  NUMERIC: 16,
} as const;

const isObject = (value: unknown): boolean => Object(value) === value;

function notConvertible(value: unknown, type: string): TypeError {
  const shown = typeof value === 'string' ? `"${value}"` : stringOf(value);
  return numberedError(
    TypeError,
    1034,
    `Type Coercion failed: cannot convert ${shown} to ${type}.`,
  );
}

function itemsOf(list: Untyped): Untyped[] {
  const items = [];
  for (let index = 0, count = list.length >>> 0; index < count; index++)
    items.push(itemAt(list, index));
  return items;
}

/** Orders values, given by their indices, as numbers with NaN last or as text. */
function ascending(values: unknown[], flags: uint): Comparison {
  if (flags & Sort.NUMERIC) {
    const keys = new Float64Array(values as number[]);
    return (a, b) => {
      const difference = keys[a] - keys[b];
      if (difference === difference) return difference;
      return !Number.isNaN(keys[b]) ? 1 : !Number.isNaN(keys[a]) ? -1 : 0;
    };
  }
  const keys = values.map((value) =>
    flags & Sort.CASEINSENSITIVE ? stringOf(value).toLowerCase() : stringOf(value),
  );
  return (a, b) => (keys[a] < keys[b] ? -1 : keys[a] > keys[b] ? 1 : 0);
}

function directed(compare: Comparison, flags: uint): Comparison {
  return flags & Sort.DESCENDING ? (a, b) => compare(b, a) : compare;
}

/** Sorts the items that can be compared. The others follow them, and holes come last. */
function arrange(
  list: Untyped,
  items: Untyped[],
  isComparable: (item: unknown) => boolean,
  compare: Comparison,
  flags: uint,
): Untyped {
  const order = new Uint32Array(items.length);
  let comparable = items.length;
  let present = items.length;
  for (let index = items.length - 1; index >= 0; index--) {
    order[index] = index;
    if (isComparable(items[index])) continue;
    order[index] = order[--comparable];
    if (index in list) order[comparable] = index;
    else {
      order[comparable] = order[--present];
      order[present] = index;
    }
  }
  quicksort(order, comparable, compare);

  const repeats = (index: number, at: number): boolean => at > 0 && !compare(order[at - 1], index);
  if (flags & Sort.UNIQUESORT && order.some(repeats)) return 0;
  if (flags & Sort.RETURNINDEXEDARRAY) return [...order];
  for (let at = 0; at < present; at++) list[at] = items[order[at]];
  for (let at = present; at < items.length; at++) delete list[at];
  return list;
}

const isDefined = (item: unknown): boolean => item !== undefined;

/** `Array.sort`, which takes a comparison function, flags, or both. */
export function sortItems(list: Untyped, ...how: Untyped[]): Untyped {
  const compare = typeof how[0] === 'function' ? how.shift() : undefined;
  const flags = how.length > 0 ? how[0] : 0;
  if (typeof flags !== 'number') throw notConvertible(flags, compare ? 'Number' : 'Function');
  const items = itemsOf(list);
  if (!compare && flags & Sort.NUMERIC) {
    for (const item of items)
      if (typeof item !== 'number' && Number.isNaN(Number(item)))
        throw notConvertible(item, 'Number');
  }
  const order: Comparison = compare
    ? (a, b) => compare.call(list, items[a], items[b])
    : ascending(items, flags);
  return arrange(list, items, isDefined, directed(order, flags), flags);
}

function fieldOf(item: Untyped, name: Untyped): unknown {
  if (!isObject(item)) return undefined;
  // A child of XML may have the name of a method.
  return item[CONCAT] ? item.child(name) : item[name];
}

/** `Array.sortOn`. The fields and the flags may each be one, or an array with one for each field. */
export function sortItemsOn(list: Untyped, fields: Untyped, flags: Untyped = 0): Untyped {
  const names: Untyped[] = Array.isArray(fields) ? fields : [fields];
  const flagsOf = (field: number): uint =>
    Array.isArray(flags) ? (flags.length === names.length ? flags[field] : 0) : flags;
  const items = itemsOf(list);
  const columns = names.map((name) => items.map((item) => fieldOf(item, name)));
  const orders = columns.map((values, field) => ascending(values, flagsOf(field)));
  if (names.length === 1)
    return arrange(list, items, isObject, directed(orders[0], flagsOf(0)), flagsOf(0));

  const compare: Comparison = (a, b) => {
    let field = 0;
    let result = Number(isObject(items[b])) - Number(isObject(items[a]));
    for (; result === 0 && field < names.length; field++) {
      const hasA = isDefined(columns[field][a]);
      const hasB = isDefined(columns[field][b]);
      result = hasA && hasB ? orders[field](a, b) : Number(hasB) - Number(hasA);
    }
    return flagsOf(Math.max(field - 1, 0)) & Sort.DESCENDING ? -result : result;
  };
  return arrange(list, items, isDefined, compare, flagsOf(0));
}
