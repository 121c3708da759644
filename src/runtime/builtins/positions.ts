import type { Untyped } from '../../lang/index.js';

/** A position in a list or a text, counted from the end if it is negative, and kept inside. */
export function clampedPosition(position: Untyped, length: number): number {
  const whole = Math.trunc(position) || 0;
  return whole < 0 ? Math.max(whole + length, 0) : Math.min(whole, length);
}
