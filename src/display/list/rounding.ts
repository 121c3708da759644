/** Rounds as Flash does the edges of a rectangle of pixels. NaN becomes 0. */
export function roundHalfToEven(value: number): number {
  const rounded = Math.round(value) | 0;
  return rounded - value === 0.5 ? rounded & ~1 : rounded;
}
