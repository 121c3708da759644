type NumberArray = Uint8Array | Int32Array | Uint32Array | Float32Array | Float64Array;

/** Returns `array` if it holds `length` numbers, or else a longer copy, with room to spare. */
export function withRoom<T extends NumberArray>(array: T, length: number): T {
  if (length <= array.length) return array;
  const Kind = array.constructor as new (length: number) => T;
  const longer = new Kind(Math.max(length, array.length * 2));
  longer.set(array);
  return longer;
}
