// How Flash stores a filter's numbers. NaN counts as 0.

export function clamped(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, +value || 0));
}

/** An alpha is a byte. */
export function toAlpha(value: number): number {
  return Math.floor(clamped(value, 0, 1) * 255) / 255;
}

export function toColor(value: number): number {
  return value & 0xffffff;
}

/** A number for a shader: finite, and small enough that sums of products stay so. */
export function tame(value: number): number {
  return clamped(value, -1e12, 1e12);
}

/** Exactly `count` single-precision numbers, with zeros for any that are missing. */
export function toFloats(values: ArrayLike<number>, count: number): number[] {
  return Array.from({ length: count }, (_, index) => Math.fround(values[index] ?? 0));
}

/** Red, green, blue and alpha from 0 to 255. */
export function straightLevels(color: number, alpha: number): number[] {
  return [(color >> 16) & 255, (color >> 8) & 255, color & 255, Math.round(alpha * 255)];
}

export function premultipliedLevels(color: number, alpha: number): number[] {
  return straightLevels(color, 1).map((level) => level * alpha);
}
