/** Expands a stroke into an outline to fill by the non-zero rule, where Flash's pen cannot draw it. */
import { fitCubics, type Cubic, type PointLike } from '../../../fit/index.js';
import type { Matrix } from '../../../geom/index.js';
import { blossom, isStraight } from '../../outline.js';
import {
  distance,
  headingOf,
  mapPoint,
  reachOf,
  segment,
  stretchOf,
  turnBetween,
  type Subpath,
} from '../geometry.js';

/** How far the outline may stray from the true offset curve, in pixels. */
const TOLERANCE = 0.04;
/** A smaller turn than this, in radians, needs no join. */
const SMOOTH = 0.02;

/** A stroke's geometry, in SVG's words and in user units. */
export interface Pen {
  width: number;
  cap: string;
  join: string;
  miterLimit: number;
}

/** How many half widths from its corner the tip of a miter lies. */
function miterLength(turn: number): number {
  return 1 / Math.cos(turn / 2);
}

/** Whether any corner is too sharp for its miter. SVG then bevels it, while Flash cuts it at the limit. */
export function exceedsMiterLimit(path: Subpath[], { miterLimit }: Pen): boolean {
  return path.some(({ cubics, isClosed }) =>
    cubics.some((cubic, i) => {
      const turn = turnBetween(headingOf(cubics.at(i - 1)!, 1), headingOf(cubic, 0));
      return (i > 0 || isClosed) && Math.abs(turn) > 0.2 && miterLength(turn) > miterLimit;
    }),
  );
}

/** The outline of a stroked path, after `matrix`. No cubic of the path may be a single point. */
export function expandStroke(path: Subpath[], pen: Pen, matrix: Matrix): Subpath[] {
  const tracer = new Tracer(pen, matrix);
  return path.flatMap(({ cubics, isClosed }) => {
    const back = cubics.map((cubic) => cubic.toReversed() as Cubic).reverse();
    const loops = isClosed ? [[cubics], [back]] : [[cubics, back]];
    return loops
      .map((sides) => tracer.loop(sides, isClosed))
      .filter(({ cubics }) => cubics.length > 0);
  });
}

/** Follows the left of a path, there and back. */
class Tracer {
  readonly #radius: number;
  readonly #scale: number;
  /** Stretches of the outline in user units: single points, and the samples of curves. */
  #runs: PointLike[][] = [];

  constructor(
    private readonly pen: Pen,
    private readonly matrix: Matrix,
  ) {
    this.#radius = pen.width / 2;
    this.#scale = stretchOf(matrix)[0];
  }

  loop(sides: Cubic[][], isClosed: boolean): Subpath {
    this.#runs = [];
    for (const cubics of sides) {
      cubics.forEach((cubic, i) => {
        this.#offset(cubic);
        const heading = headingOf(cubic, 1);
        if (i === cubics.length - 1 && !isClosed) this.#cap(cubic[3], heading);
        else this.#join(cubic[3], heading, headingOf(cubics[(i + 1) % cubics.length], 0));
      });
    }
    return { cubics: this.#fit(), isClosed: true };
  }

  /** The point one radius to the left of `at`, and `ahead` radii forward. */
  #beside({ x, y }: PointLike, heading: number, ahead: number = 0): PointLike {
    const [cos, sin] = [this.#radius * Math.cos(heading), this.#radius * Math.sin(heading)];
    return { x: x + sin + ahead * cos, y: y - cos + ahead * sin };
  }

  /** Enough samples that the chords of a curve this long lie well within the tolerance. */
  #stepsFor(length: number): number {
    return Math.min(Math.ceil(3 * Math.sqrt(length * this.#scale)) + 4, 256);
  }

  #corners(...points: PointLike[]): void {
    for (const point of points) this.#runs.push([point]);
  }

  #offset(cubic: Cubic): void {
    let last = headingOf(cubic, 0);
    if (isStraight(cubic))
      return this.#corners(this.#beside(cubic[0], last), this.#beside(cubic[3], last));
    const steps = this.#stepsFor(reachOf(cubic) + 2 * this.#radius);
    const samples: PointLike[] = [];
    for (let step = 0; step <= steps; step++) {
      const t = step / steps;
      const [at, heading] = [blossom(cubic, t, t, t), headingOf(cubic, t)];
      // At a cusp the pen swings round between two samples.
      const turn = turnBetween(last, heading);
      if (turn > 0.4) samples.push(...this.#arc(at, last, turn).slice(1, -1));
      else if (turn < -1) samples.push(at);
      samples.push(this.#beside(at, (last = heading)));
    }
    this.#runs.push(samples);
  }

  #arc(center: PointLike, heading: number, turn: number): PointLike[] {
    const steps = this.#stepsFor(this.#radius * turn * turn);
    return Array.from({ length: steps + 1 }, (_, i) =>
      this.#beside(center, heading + (turn * i) / steps),
    );
  }

  #join(at: PointLike, from: number, to: number): void {
    const { join, miterLimit } = this.pen;
    const turn = turnBetween(from, to);
    if (Math.abs(turn) < SMOOTH) return;
    // Going by the corner itself keeps the inside of a turn covered, however short its sides are.
    if (turn < 0 && turn > 1e-6 - Math.PI) return this.#corners(at);
    const angle = Math.abs(turn);
    if (join === 'round') this.#runs.push(this.#arc(at, from, angle));
    if (join === 'round' || join === 'bevel') return;
    if (miterLength(angle) <= miterLimit) {
      this.#corners(this.#beside(at, from, Math.tan(angle / 2)));
    } else if (join === 'miter-clip') {
      const ahead = (miterLimit - Math.cos(angle / 2)) / Math.sin(angle / 2);
      this.#corners(this.#beside(at, from, ahead), this.#beside(at, to, -ahead));
    }
  }

  #cap(at: PointLike, heading: number): void {
    if (this.pen.cap === 'round') this.#runs.push(this.#arc(at, heading, Math.PI));
    if (this.pen.cap !== 'square') return;
    this.#corners(this.#beside(at, heading, 1), this.#beside(at, heading + Math.PI, -1));
  }

  /** Fits curves to the runs on the page, and joins them by straight edges. */
  #fit(): Cubic[] {
    const runs = this.#runs.map((run) => run.map((point) => mapPoint(this.matrix, point)));
    const cubics: Cubic[] = [];
    const [[start]] = runs;
    let end = start;
    for (const run of [...runs, [start]]) {
      if (distance(end, run[0]) > TOLERANCE / 4) cubics.push(segment(end, (end = run[0])));
      if (run.length === 1) continue;
      for (const [, p1, p2, p3] of fitCubics(run, TOLERANCE))
        cubics.push([end, p1, p2, (end = p3)]);
    }
    return cubics;
  }
}
