import { stringOf, type uint, type Untyped } from '../lang/index.js';

/** The flags that ActionScript keeps on `Array`. */
export const Sort = {
  CASEINSENSITIVE: 1,
  DESCENDING: 2,
  UNIQUESORT: 4,
  RETURNINDEXEDARRAY: 8,
  NUMERIC: 16,
} as const;

/** Compares the items at two indices. */
type Order = (a: number, b: number) => number;

function orderOf(values: unknown[], flags: uint): Order {
  const sign = flags & Sort.DESCENDING ? -1 : 1;
  const keys = Array.from(values, (value) => {
    if (flags & Sort.NUMERIC) return Number(value);
    return flags & Sort.CASEINSENSITIVE ? stringOf(value).toLowerCase() : stringOf(value);
  });
  return (a, b) => sign * (keys[a] < keys[b] ? -1 : keys[a] > keys[b] ? 1 : 0);
}

function arrange(list: unknown[], order: Order, flags: uint): Untyped {
  const all = [...list.keys()];
  const indices = all.filter((index) => list[index] !== undefined).sort(order);
  if (
    flags & Sort.UNIQUESORT &&
    indices.some((index, at) => at > 0 && order(indices[at - 1], index) === 0)
  ) {
    return 0;
  }
  const arranged = indices.concat(all.filter((index) => list[index] === undefined));
  if (flags & Sort.RETURNINDEXEDARRAY) return arranged;
  const before = list.slice();
  arranged.forEach((from, to) => (list[to] = before[from]));
  return list;
}

/** ActionScript's `list.sort(...)`, which takes a comparison function, flags, or both. */
export function sort(list: Untyped, ...how: Untyped[]): Untyped {
  if (!Array.isArray(list)) return list.sort(...how);
  const [compare, flags] = typeof how[0] === 'function' ? how : [undefined, how[0]];
  const sign = flags & Sort.DESCENDING ? -1 : 1;
  const order: Order = compare ? (a, b) => sign * compare(list[a], list[b]) : orderOf(list, flags);
  return arrange(list, order, flags);
}

/** ActionScript's `list.sortOn(fields, flags)`. Each may be one, or an array with one per field. */
export function sortOn(list: Untyped[], fields: Untyped, flags: Untyped = 0): Untyped {
  const names: string[] = [fields].flat();
  const flagsOf = (index: number): uint =>
    Array.isArray(flags) ? (flags.length === names.length ? flags[index] : 0) : flags;
  const orders = names.map((name, index) =>
    orderOf(
      list.map((item) => item?.[name]),
      flagsOf(index),
    ),
  );
  const order: Order = (a, b) => orders.reduce((result, next) => result || next(a, b), 0);
  return arrange(list, order, flagsOf(0));
}
