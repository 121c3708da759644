/** Numbers as Flash writes them, where a method is asked for a radix or a count of digits. */

import { numberedError, stringOf, type Untyped } from '../../lang/index.js';

function checkedCount(digits: Untyped, least: number): number {
  const count = digits | 0;
  if (count >= least && count <= least + 20) return count;
  const text =
    'Number.toPrecision has a range of 1 to 21. Number.toFixed and Number.toExponential have a ' +
    'range of 0 to 20. Specified value is not within expected range.';
  throw numberedError(RangeError, 1002, text);
}

/** Flash leaves out an exponent of zero. */
const exponentText = (exponent: number): string =>
  exponent === 0 ? '' : `e${exponent > 0 ? '+' : ''}${exponent}`;

/** In any radix but ten, Flash drops the fraction. */
export function radixText(n: number, radix: Untyped = 10): string {
  const base = radix | 0;
  if (base === 10 || !Number.isFinite(n)) return stringOf(n);
  if (base < 2 || base > 36) {
    const text = `The radix argument must be between 2 and 36; got ${base}.`;
    throw numberedError(RangeError, 1003, text);
  }
  let digits = '';
  for (let rest = Math.floor(Math.abs(n)); rest > 0; rest = Math.floor(rest / base)) {
    const digit = rest - Math.floor(rest / base) * base;
    // Past 2^53 the digit can be far out of range, and Flash keeps its low byte.
    digits = String.fromCharCode((digit + (digit < 10 ? 48 : 87)) & 0xff) + digits;
  }
  return digits ? (n < 0 ? '-' : '') + digits : '0';
}

export function fixedText(n: number, digits?: Untyped): string {
  const count = checkedCount(digits, 0);
  if (!Number.isFinite(n) || Math.abs(n) < 1e21) return n.toFixed(count);
  return BigInt(n) + (0).toFixed(count).slice(1);
}

/** Flash cuts the digits off where JavaScript rounds them. */
export function exponentialText(n: number, digits?: Untyped): string {
  const count = checkedCount(digits, 0);
  if (!Number.isFinite(n)) return String(n);
  if (n === 0) return count === 0 ? '1e-15' : `${n.toFixed(count)}e-16`;
  const [mantissa, exponent] = n.toExponential(100).split('e');
  return mantissa.slice(0, mantissa.indexOf('.') + (count && count + 1)) + exponentText(+exponent);
}

/** Flash writes no small number with an exponent here. */
export function precisionText(n: number, digits?: Untyped): string {
  if (digits == null) return stringOf(n);
  const count = checkedCount(digits, 1);
  if (n === 0) return n.toFixed(count);
  const [mantissa, exponent] = Math.abs(n).toPrecision(count).split('e-');
  if (!exponent) return n.toPrecision(count);
  return `${n < 0 ? '-' : ''}0.${'0'.repeat(+exponent - 1)}${mantissa.replace('.', '')}`;
}
