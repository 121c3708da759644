import { stringOf } from '../lang/index.js';

/** A value as a `String` variable holds it: null for null and undefined, and text otherwise. */
export function asString(value: unknown): string {
  return (value == null ? null : stringOf(value)) as string;
}
