/** Below zero if the first belongs before the second, and above zero if after. */
export type Comparison = (a: number, b: number) => number;

/**
 * Sorts `order[0..count)` by Flash Player's quicksort. It is not stable, and programs see that: in
 * how things of equal depth overlap, and in a shuffle by a random comparison. So each comparison
 * and each exchange happens in the player's order.
 */
export function quicksort(order: Uint32Array, count: number, compare: Comparison): void {
  const exchange = (i: number, j: number): void => {
    const held = order[i];
    order[i] = order[j];
    order[j] = held;
  };
  const orderPair = (i: number): boolean => {
    const isReversed = compare(order[i], order[i + 1]) > 0;
    if (isReversed) exchange(i, i + 1);
    return isReversed;
  };

  // The first and last indices of the ranges that remain.
  const pending = [0, count - 1];
  while (pending.length > 0) {
    const last = pending.pop()!;
    const first = pending.pop()!;
    const size = last - first + 1;
    if (size < 4) {
      if (size >= 2) orderPair(first);
      if (size === 3 && orderPair(first + 1)) orderPair(first);
      continue;
    }

    exchange(first, first + (size >>> 1));
    const pivot = order[first];
    let left = first;
    let right = last + 1;
    for (;;) {
      do left++;
      while (left <= last && !(compare(order[left], pivot) > 0));
      do right--;
      while (right > first && !(compare(order[right], pivot) < 0));
      if (right < left) break;
      exchange(left, right);
    }
    exchange(first, right);

    // The smaller part is sorted first, which keeps the stack shallow.
    if (right - 1 - first >= last - left) pending.push(first, right - 1, left, last);
    else pending.push(left, last, first, right - 1);
  }
}
