import type { Pen } from '../drawing.js';

/** Polygons, one after another. */
export interface Polygons {
  /** Their x and y. */
  readonly coordinates: number[];
  /** Where in those each polygon ends. */
  readonly ends: number[];
}

/** A line to be stroked. No point is the same as the one before it. */
export interface Polyline {
  readonly coordinates: number[];
  /** For each point, whether it lies within a curve, where every pen turns smoothly. */
  readonly isSmooth: boolean[];
  /** If so, its first point is not repeated at its end. */
  readonly isClosed: boolean;
}

/** Bounds the work of an arc, however wide the pen. */
const MIN_ARC_STEP = Math.PI / 128;

/**
 * Turns strokes into polygons that cover the same under the non-zero rule: out along one side, and
 * back along the other. The rasteriser strokes with a round pen, which perspective would squash.
 */
export class Stroker {
  readonly #out: Polygons;
  readonly #pen: Pen;
  readonly #radius: number;
  /** The largest turn that one chord of an arc may take. */
  readonly #arcStep: number;
  /** Of the side last traced: how far it turned, either way, and whether it has a loop. */
  #turning = 0;
  #hasLoops = false;

  /** No chord sags from its arc by more than `tolerance`. */
  constructor(out: Polygons, pen: Pen, width: number, tolerance: number) {
    this.#out = out;
    this.#pen = pen;
    this.#radius = width / 2;
    const step = 2 * Math.acos(Math.max(0, 1 - tolerance / this.#radius));
    this.#arcStep = Math.max(MIN_ARC_STEP, Math.min(step, Math.PI / 2));
  }

  /** Returns whether the polygons are known not to cross, so that the even-odd rule serves too. */
  stroke(line: Polyline): boolean {
    const { coordinates, ends } = this.#out;
    this.#hasLoops = false;
    this.#traceSide(line, 1);
    if (line.isClosed) ends.push(coordinates.length);
    this.#traceSide(line, -1);
    ends.push(coordinates.length);
    // A closed line that turns once round and no more is convex.
    return !this.#hasLoops && this.#turning < (line.isClosed ? 2 * Math.PI + 1e-6 : 1e-6);
  }

  /** Follows the left side, forward or backward, and then the cap at that end. */
  #traceSide({ coordinates: p, isSmooth, isClosed }: Polyline, step: 1 | -1): void {
    const count = isSmooth.length;
    const first = step > 0 ? 0 : count - 1;
    const segments = isClosed ? count : count - 1;
    let fromX = 0;
    let fromY = 0;
    let fromLength = 0;
    this.#turning = 0;
    // A closed line starts a segment early, for the direction in which it meets its first point.
    for (let i = isClosed ? -1 : 0; i < segments; i++) {
      const at = (first + i * step + count) % count;
      const next = (at + step + count) % count;
      const x = p[2 * at];
      const y = p[2 * at + 1];
      const length = Math.hypot(p[2 * next] - x, p[2 * next + 1] - y);
      const toX = (p[2 * next] - x) / length;
      const toY = (p[2 * next + 1] - y) / length;
      if (fromLength > 0) {
        const joint = isSmooth[at] ? 'round' : this.#pen.joints;
        this.#join(x, y, fromX, fromY, toX, toY, Math.min(fromLength, length) / 2, joint);
      } else if (!isClosed) {
        this.#add(x, y, toX, toY, 0);
      }
      fromX = toX;
      fromY = toY;
      fromLength = length;
    }
    if (isClosed) return;
    const last = 2 * (count - 1 - first);
    this.#cap(p[last], p[last + 1], fromX, fromY);
  }

  /** `room` is how much of either segment the joint may take. */
  #join(
    x: number,
    y: number,
    fromX: number,
    fromY: number,
    toX: number,
    toY: number,
    room: number,
    joint: Pen['joints'],
  ): void {
    const sine = fromX * toY - fromY * toX;
    const cosine = fromX * toX + fromY * toY;
    // A turn to the right, which has this side on its outside, is positive. So is turning back.
    const turn = Math.atan2(sine + 0, cosine);
    /** How far past the end of the first segment the two sides meet, in radii. */
    const meeting = Math.tan(turn / 2);
    this.#turning += Math.abs(turn);

    if (turn < 0) {
      if (-meeting * this.#radius <= room) return this.#add(x, y, fromX, fromY, meeting);
      // The sides do not meet in time. By way of the centre, the loop that they make stays inside.
      this.#hasLoops = true;
      this.#add(x, y, fromX, fromY, 0);
      this.#out.coordinates.push(x, y);
      return this.#add(x, y, toX, toY, 0);
    }
    if (joint === 'round' && turn > this.#arcStep / 2) return this.#arc(x, y, fromX, fromY, turn);
    // Flash cuts a long miter off square at its limit.
    const cut = (this.#pen.miterLimit - Math.cos(turn / 2)) / Math.sin(turn / 2);
    const reach = joint === 'bevel' ? 0 : joint === 'miter' && cut < meeting ? cut : meeting;
    this.#add(x, y, fromX, fromY, reach);
    if (reach !== meeting) this.#add(x, y, toX, toY, -reach);
  }

  #cap(x: number, y: number, alongX: number, alongY: number): void {
    const { caps } = this.#pen;
    if (caps === 'round') return this.#arc(x, y, alongX, alongY, Math.PI);
    const reach = caps === 'square' ? 1 : 0;
    this.#add(x, y, alongX, alongY, reach);
    this.#add(x, y, -alongX, -alongY, -reach);
  }

  #arc(x: number, y: number, alongX: number, alongY: number, turn: number): void {
    const steps = Math.ceil(turn / this.#arcStep);
    for (let i = 0; i <= steps; i++) {
      const cos = Math.cos((turn * i) / steps);
      const sin = Math.sin((turn * i) / steps);
      this.#add(x, y, alongX * cos - alongY * sin, alongX * sin + alongY * cos, 0);
    }
  }

  /** Adds the point one radius to the left of (x, y), and `ahead` radii along a direction. */
  #add(x: number, y: number, alongX: number, alongY: number, ahead: number): void {
    const radius = this.#radius;
    this.#out.coordinates.push(
      x + (alongY + alongX * ahead) * radius,
      y + (alongY * ahead - alongX) * radius,
    );
  }
}
