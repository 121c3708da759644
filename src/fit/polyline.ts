/** Anything with a position, such as a `Point`. */
export interface PointLike {
  x: number;
  y: number;
}

/**
 * The samples of a stroke, joined by straight lines and measured in tolerances from the first one.
 * The fitter sees nothing else, which is why its result does not depend on position or scale.
 */
export class Polyline {
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** The distance along the line to each sample. */
  readonly along: Float64Array;
  readonly last: number;

  constructor(samples: readonly PointLike[], unit: number) {
    const count = samples.length;
    const storage = new Float64Array(3 * count);
    const x = (this.x = storage.subarray(0, count));
    const y = (this.y = storage.subarray(count, 2 * count));
    const along = (this.along = storage.subarray(2 * count));
    this.last = count - 1;
    for (let i = 1; i < count; i++) {
      x[i] = (samples[i].x - samples[0].x) / unit;
      y[i] = (samples[i].y - samples[0].y) / unit;
      along[i] = along[i - 1] + length(x[i] - x[i - 1], y[i] - y[i - 1]);
    }
  }

  /**
   * The vector from sample `i` to the place `reach` farther along the line (or back, if negative),
   * stopping at the line's end. Over a few tolerances it sees past the jitter of single samples.
   */
  arm(i: number, reach: number): PointLike {
    const { x, y, along, last } = this;
    const target = Math.min(Math.max(along[i] + reach, 0), along[last]);
    let low = reach < 0 ? 0 : Math.min(i, last - 1);
    let high = reach < 0 ? Math.max(i, 1) : last;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (along[middle] <= target) low = middle;
      else high = middle;
    }
    const t = (target - along[low]) / (along[high] - along[low]) || 0;
    return {
      x: x[low] + t * (x[high] - x[low]) - x[i],
      y: y[low] + t * (y[high] - y[low]) - y[i],
    };
  }

  /** By how many radians the line turns at sample `i`, seen from `reach` before and after it. */
  turn(i: number, reach: number): number {
    const back = this.arm(i, -reach);
    const on = this.arm(i, reach);
    const across = Math.abs(back.x * on.y - back.y * on.x);
    const ahead = -(back.x * on.x + back.y * on.y);
    // An arm that folds back onto its own sample has no direction but that of its rounding.
    return across + Math.abs(ahead) < 1e-7 ? 0 : Math.atan2(across, ahead);
  }
}

/** `Math.hypot` guards against overflow, at several times the cost. */
export function length(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

/** The unit vector along (x, y), or null if that is too short to have a direction. */
export function direction(x: number, y: number): PointLike | null {
  const size = length(x, y);
  return size > 1e-7 ? { x: x / size, y: y / size } : null;
}

/**
 * Whether `a` is greater than `b` by more than rounding. Whole-pixel samples give exact ties, which
 * must fall the same way when the stroke is turned or moved.
 */
export function exceeds(a: number, b: number): boolean {
  return a > b + 1e-6 * (1 + b);
}
