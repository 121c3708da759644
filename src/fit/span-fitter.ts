import type { Joint } from './joints.js';
import { direction, exceeds, length, type PointLike, type Polyline } from './polyline.js';

/** A cubic between two joints. Each handle is relative to its own end. */
export interface Span {
  readonly from: Joint;
  readonly to: Joint;
  readonly handleOut: PointLike;
  readonly handleIn: PointLike;
}

/** The tolerance, less a margin for rounding on the way back to the caller's units. */
const LIMIT = 0.9999;
const MAX_ROUNDS = 24;
/** An error, in tolerances, from which refinement never recovers. */
const HOPELESS = 40;
/** How strongly handles are drawn to their default, which settles what few samples leave open. */
const PRIOR_WEIGHT = 1e-3;
/** How often a piece of curve is halved before we give up proving that it is near its segment. */
const MAX_HALVINGS = 5;

/**
 * Fits one cubic to a run of samples, after Schneider ("An Algorithm for Automatically Fitting
 * Digitized Curves", Graphics Gems, 1990): least squares for the handles, in turn with a Newton
 * step that slides each sample's parameter to its nearest point on the curve.
 */
export class SpanFitter {
  /** After a failed `fit`, the inner sample at which the curve was worst. */
  worst = 0;

  readonly #line: Polyline;
  /** Each sample's parameter on the curve under trial. */
  readonly #t: Float64Array;
  #first = 0;
  #last = 0;
  /** The curve under trial, as ((a t + b) t + c) t from the first sample: ax, ay, bx, by, cx, cy. */
  readonly #curve = new Float64Array(6);

  constructor(line: Polyline) {
    this.#line = line;
    this.#t = new Float64Array(line.last + 1);
  }

  /** A cubic within the tolerance in both directions, or null. Neighbours always have one. */
  fit(from: Joint, to: Joint): Span | null {
    const first = (this.#first = from.index);
    const last = (this.#last = to.index);
    if (last - first === 1) return this.#bridge(from, to);

    const { along } = this.#line;
    const extent = along[last] - along[first];
    for (let i = first; i <= last; i++) this.#t[i] = (along[i] - along[first]) / extent || 0;
    this.#t[last] = 1;

    const reach = Math.min(5, extent / 2);
    const leaving = from.tangent ?? this.#heading(first, reach);
    const arriving = to.tangent ? scaled(to.tangent, -1) : this.#heading(last, -reach);
    let previous = Infinity;
    for (let round = 1; round <= MAX_ROUNDS; round++) {
      const span = this.#solve(from, to, leaving, arriving);
      this.#setCurve(span);
      const error = this.#slideParameters();
      if (error <= LIMIT) return this.#staysNearLine() ? span : null;
      // Give up when even the present rate of progress would not get there.
      if (error - (previous - error) * (MAX_ROUNDS - round) > LIMIT) break;
      if (error > HOPELESS) break;
      previous = error;
    }
    return null;
  }

  #heading(i: number, reach: number): PointLike {
    const { x, y } = this.#line.arm(i, reach);
    return direction(x, y) ?? { x: 0, y: 0 };
  }

  /** The cubic between neighbours. Its control points, and so all of it, are near their segment. */
  #bridge(from: Joint, to: Joint): Span {
    const { x, y } = this.#line;
    const dx = x[to.index] - x[from.index];
    const dy = y[to.index] - y[from.index];
    const chord = length(dx, dy);
    const handle = (tangent: PointLike | null): PointLike => {
      if (!tangent || tangent.x * dx + tangent.y * dy < -1e-6) return { x: dx / 3, y: dy / 3 };
      const sine = Math.abs(tangent.x * dy - tangent.y * dx) / chord || 0;
      return scaled(tangent, Math.min(chord / 3, LIMIT / sine));
    };
    return { from, to, handleOut: handle(from.tangent), handleIn: scaled(handle(to.tangent), -1) };
  }

  /**
   * The least-squares handles for the present parameters. At a smooth joint only the length is
   * free. At a corner or an end the handle may also swing, but not far from the given direction.
   */
  #solve(from: Joint, to: Joint, leaving: PointLike, arriving: PointLike): Span {
    const { x, y, along } = this.#line;
    const first = this.#first;
    const last = this.#last;
    const dx = x[last] - x[first];
    const dy = y[last] - y[first];
    const extent = along[last] - along[first];

    // The normal equations: c11 out + c12 in = r1, and c12 out + c22 in = r2.
    let c11 = PRIOR_WEIGHT;
    let c12 = 0;
    let c22 = PRIOR_WEIGHT;
    const r1 = scaled(leaving, (PRIOR_WEIGHT * extent) / 3);
    const r2 = scaled(arriving, (PRIOR_WEIGHT * extent) / 3);
    for (let i = first + 1; i < last; i++) {
      const t = this.#t[i];
      const b1 = 3 * t * (1 - t) * (1 - t);
      const b2 = 3 * t * t * (1 - t);
      const onChord = b2 + t * t * t;
      const restX = x[i] - x[first] - onChord * dx;
      const restY = y[i] - y[first] - onChord * dy;
      c11 += b1 * b1;
      c12 += b1 * b2;
      c22 += b2 * b2;
      r1.x += b1 * restX;
      r1.y += b1 * restY;
      r2.x += b2 * restX;
      r2.y += b2 * restY;
    }

    if (!from.tangent || !to.tangent) {
      const determinant = c11 * c22 - c12 * c12;
      let handleOut = combined(r1, c22 / determinant, r2, -c12 / determinant);
      let handleIn = combined(r2, c11 / determinant, r1, -c12 / determinant);
      if (from.tangent) {
        handleOut = scaled(leaving, dot(handleOut, leaving));
        handleIn = combined(r2, 1 / c22, handleOut, -c12 / c22);
      } else if (to.tangent) {
        handleIn = scaled(arriving, dot(handleIn, arriving));
        handleOut = combined(r1, 1 / c11, handleIn, -c12 / c11);
      }
      if (isSound(handleOut, leaving, extent) && isSound(handleIn, arriving, extent)) {
        return { from, to, handleOut, handleIn };
      }
    }

    const coupling = c12 * dot(leaving, arriving);
    const determinant = c11 * c22 - coupling * coupling;
    const pullOut = dot(r1, leaving);
    const pullIn = dot(r2, arriving);
    const bounded = (size: number): number => Math.min(Math.max(size, extent / 20), extent * 0.9);
    return {
      from,
      to,
      handleOut: scaled(leaving, bounded((pullOut * c22 - pullIn * coupling) / determinant)),
      handleIn: scaled(arriving, bounded((pullIn * c11 - pullOut * coupling) / determinant)),
    };
  }

  #setCurve({ handleOut, handleIn }: Span): void {
    const { x, y } = this.#line;
    const dx = x[this.#last] - x[this.#first];
    const dy = y[this.#last] - y[this.#first];
    const curve = this.#curve;
    curve[0] = 3 * (handleOut.x - handleIn.x) - 2 * dx;
    curve[1] = 3 * (handleOut.y - handleIn.y) - 2 * dy;
    curve[2] = 3 * (dx + handleIn.x) - 6 * handleOut.x;
    curve[3] = 3 * (dy + handleIn.y) - 6 * handleOut.y;
    curve[4] = 3 * handleOut.x;
    curve[5] = 3 * handleOut.y;
  }

  /** Takes one Newton step for each parameter, and returns the farthest sample's distance. */
  #slideParameters(): number {
    const { x, y } = this.#line;
    const curve = this.#curve;
    const ax = curve[0], ay = curve[1], bx = curve[2], by = curve[3], cx = curve[4], cy = curve[5]; // prettier-ignore
    const first = this.#first;
    let farthest = 0;
    this.worst = (first + this.#last) >> 1;
    for (let i = first + 1; i < this.#last; i++) {
      const px = x[i] - x[first];
      const py = y[i] - y[first];
      let t = this.#t[i];
      let ex = ((ax * t + bx) * t + cx) * t - px;
      let ey = ((ay * t + by) * t + cy) * t - py;
      const vx = (3 * ax * t + 2 * bx) * t + cx;
      const vy = (3 * ay * t + 2 * by) * t + cy;
      const speed = vx * vx + vy * vy;
      // Inside a tight bend the true second derivative nears zero, and the step would overshoot.
      const slope = Math.max(
        speed + ex * (6 * ax * t + 2 * bx) + ey * (6 * ay * t + 2 * by),
        speed / 2,
      );
      t = Math.min(Math.max(t - ((ex * vx + ey * vy) / slope || 0), 0), 1);
      ex = ((ax * t + bx) * t + cx) * t - px;
      ey = ((ay * t + by) * t + cy) * t - py;
      this.#t[i] = t;
      const squared = ex * ex + ey * ey;
      if (squared > farthest) {
        if (exceeds(squared, farthest)) this.worst = i;
        farthest = squared;
      }
    }
    return Math.sqrt(farthest);
  }

  /** Proves that the curve between each two samples stays near the segment that joins them. */
  #staysNearLine(): boolean {
    const t = this.#t;
    for (let i = this.#first; i < this.#last; i++) {
      if (t[i] >= t[i + 1] || this.#staysNearSegment(i, t[i], t[i + 1], MAX_HALVINGS)) continue;
      this.worst = i - this.#first < this.#last - i - 1 ? i + 1 : i;
      return false;
    }
    return true;
  }

  /**
   * The places within the tolerance of a segment form a convex set, so a piece of curve lies in it
   * if its control points do. The outer two are already known to.
   */
  #staysNearSegment(i: number, t0: number, t1: number, halvings: number): boolean {
    const third = (t1 - t0) / 3;
    if (this.#isNearSegment(i, t0, third) && this.#isNearSegment(i, t1, -third)) return true;
    const middle = (t0 + t1) / 2;
    return (
      halvings > 0 &&
      this.#isNearSegment(i, middle, 0) &&
      this.#staysNearSegment(i, t0, middle, halvings - 1) &&
      this.#staysNearSegment(i, middle, t1, halvings - 1)
    );
  }

  /** Whether the curve's point at `t`, plus `lead` times its velocity, is near segment `i`. */
  #isNearSegment(i: number, t: number, lead: number): boolean {
    const { x, y } = this.#line;
    const curve = this.#curve;
    const a = t * t * (t + 3 * lead);
    const b = t * (t + 2 * lead);
    const c = t + lead;
    const px = a * curve[0] + b * curve[2] + c * curve[4] + x[this.#first] - x[i];
    const py = a * curve[1] + b * curve[3] + c * curve[5] + y[this.#first] - y[i];
    const dx = x[i + 1] - x[i];
    const dy = y[i + 1] - y[i];
    const foot = Math.min(Math.max((px * dx + py * dy) / (dx * dx + dy * dy) || 0, 0), 1);
    return (px - foot * dx) ** 2 + (py - foot * dy) ** 2 <= LIMIT * LIMIT;
  }
}

/** Whether a handle points roughly along `heading`, and is neither a stub nor a runaway. */
function isSound(handle: PointLike, heading: PointLike, extent: number): boolean {
  const size = length(handle.x, handle.y);
  return size > extent / 20 && size < extent * 0.9 && dot(handle, heading) > 0.7 * size;
}

function dot(a: PointLike, b: PointLike): number {
  return a.x * b.x + a.y * b.y;
}

function scaled(v: PointLike, factor: number): PointLike {
  return { x: v.x * factor, y: v.y * factor };
}

function combined(a: PointLike, ka: number, b: PointLike, kb: number): PointLike {
  return { x: a.x * ka + b.x * kb, y: a.y * ka + b.y * kb };
}
