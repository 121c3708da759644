import type { Spread } from '../harness/spread.js';

export const NONE = '–';

/** About three significant digits, and never an exponent. */
export function figure(value: number | undefined): string {
  if (value === undefined || !Number.isFinite(value)) return NONE;
  const size = Math.abs(value);
  return value.toLocaleString('en', { maximumFractionDigits: size < 10 ? 2 : size < 100 ? 1 : 0 });
}

export function withUnit(value: number | undefined, unit: string): string {
  return Number.isFinite(value) ? figure(value) + unit : NONE;
}

export function bytes(value: number | undefined): string {
  if (value === undefined || Math.abs(value) < 1e3) return withUnit(value, ' B');
  return Math.abs(value) < 1e6 ? withUnit(value / 1e3, ' kB') : withUnit(value / 1e6, ' MB');
}

export function spread(value: Spread | undefined): string {
  return value ? `${figure(value.median)} (${figure(value.low)}–${figure(value.high)})` : NONE;
}
