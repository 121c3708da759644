/** The key under which a ported program's `Vector` keeps the type of its items. */
export const ITEM_TYPE: unique symbol = Symbol('item type');

/** Whether an array is a ported program's `Vector`, and so to ActionScript no `Array`. */
export function isVector(value: unknown): boolean {
  return Array.isArray(value) && ITEM_TYPE in value;
}
