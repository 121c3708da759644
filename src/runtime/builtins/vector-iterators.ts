/**
 * What `for...of` takes a Vector's items from: JavaScript's own iterator is four times slower on a
 * subclass of `Array`. There are two, as an engine keeps what it learns about types by the function.
 */

export class NumberIterator implements Iterator<number> {
  #index = 0;

  constructor(readonly numbers: number[]) {}

  next(): IteratorResult<number> {
    const done = this.#index >= this.numbers.length;
    return { done, value: done ? 0 : this.numbers[this.#index++] };
  }
}

export class ItemIterator<T> implements Iterator<T | null> {
  #index = 0;

  constructor(readonly items: T[]) {}

  next(): IteratorResult<T | null> {
    const done = this.#index >= this.items.length;
    return { done, value: done ? null : this.items[this.#index++] };
  }
}
