import {
  Affine,
  type Box,
  isRound,
  Outline,
  type OutlineRegion,
  type Pen,
  type Region,
  strokeReach,
  strokeWidth,
} from '../../graphics/index.js';
import {
  type DrawList,
  END_POLYLINE,
  FIRST_POLYLINE,
  FLAGS,
  MATRIX,
  MITER_LIMIT,
  RADIUS,
  RUN,
  STAGE,
  WORK_WORDS,
} from './draw-list.js';
import {
  HINTED_TO_CENTRES,
  HINTED_TO_CORNERS,
  MITER_JOINTS,
  QUARTER_TURNED,
  ROUND_CAPS,
  ROUND_JOINTS,
  SNAPPED,
  SQUARE_CAPS,
} from './layout.js';
import type { Quality } from './quality.js';
import { EVEN_ODD_EDGES, NON_ZERO_EDGES, STROKES, THIN_STROKES } from './stages.js';

/** A thread takes about this many pixels of outline, in runs of up to `MAX_RUN` segments. */
const PIXELS_PER_THREAD = 96;
const MAX_RUN = 16;
/** A path of more points has threads enough, and must not have more jobs than a buffer holds. */
const MANY_POINTS = 65536;

/** A wider stroke can fill whole tiles, which only the general stage takes advantage of. */
const MAX_THIN_WIDTH = 12;

/** What a stroke needs to know of the device. */
export interface Resolution {
  readonly quality: Quality;
  readonly pixelRatio: number;
}

/** The shape of the next draw, as a `Brush` is its paint. */
export class Stencil {
  outline = new Outline();
  /** From the outline's points to the device. */
  readonly placement = new Affine();
  /** The most that the placement stretches anything. */
  scale = 1;
  stage = EVEN_ODD_EDGES;
  /** How far the shape reaches beyond its points, in pixels. */
  reach = 0;
  #flags = 0;
  #width = 0;
  #miterLimit = 0;
  #run = MAX_RUN;

  /** Takes up an outline, and the matrix of the space in which it was flattened. */
  place(outline: Outline, matrix: Affine): void {
    const { originX, originY } = (this.outline = outline);
    const { a, b, c, d } = matrix;
    this.placement.set(a, b, c, d, matrix.x(originX, originY), matrix.y(originX, originY));
  }

  /** Takes up one of the outline's regions. `matrix` is its drawing's, which sets a line's width. */
  load({ kind, pen }: Region, flat: OutlineRegion, matrix: Affine, resolution: Resolution): void {
    const run = (PIXELS_PER_THREAD * flat.pointCount) / (flat.length * this.scale);
    const isShort = run < MAX_RUN && kind !== 'triangles' && flat.pointCount <= MANY_POINTS;
    this.#run = isShort ? Math.ceil(run) : MAX_RUN;
    if (kind === 'stroke') return this.#loadPen(pen, matrix, resolution);
    this.stage = kind === 'nonZero' ? NON_ZERO_EDGES : EVEN_ODD_EDGES;
    this.#flags = this.reach = 0;
  }

  /** Sets `box` to the pixels that the loaded region may touch. */
  bound(flat: OutlineRegion, box: Box): Box {
    const { a, b, c, d, tx, ty } = this.placement;
    const { middleX, middleY, halfWidth, halfHeight } = flat;
    const x = a * middleX + c * middleY + tx;
    const y = b * middleX + d * middleY + ty;
    const radius = flat.radius * this.scale;
    const across =
      Math.min(radius, Math.abs(a) * halfWidth + Math.abs(c) * halfHeight) + this.reach;
    const down = Math.min(radius, Math.abs(b) * halfWidth + Math.abs(d) * halfHeight) + this.reach;
    return box.set(x - across, y - down, x + across, y + down);
  }

  /** Gives the list's newest draw, which starts at `at`, some of the outline's contours. */
  shape(list: DrawList, at: number, firstContour: number, endContour: number): void {
    const { floats, ints } = list.draws;
    const { placement } = this;
    // The GPU measures in samples.
    floats[at + MATRIX] = placement.a * 4;
    floats[at + MATRIX + 1] = placement.b * 4;
    floats[at + MATRIX + 2] = placement.c * 4;
    floats[at + MATRIX + 3] = placement.d * 4;
    floats[at + MATRIX + 4] = placement.tx * 4;
    floats[at + MATRIX + 5] = placement.ty * 4;
    floats[at + RADIUS] = this.#width * 2;
    floats[at + MITER_LIMIT] = this.#miterLimit;
    ints[at + FLAGS] = this.#flags;

    const { work, polylines } = list;
    const { contours, firstPoint } = this.outline;
    const workAt = work.extend(WORK_WORDS);
    work.ints[workAt + STAGE] = this.stage;
    work.ints[workAt + RUN] = this.#run;
    work.ints[workAt + FIRST_POLYLINE] = polylines.length;
    for (let i = firstContour; i < endContour; i += 2) {
      polylines.pushPair(firstPoint + contours[i], firstPoint + contours[i + 1]);
    }
    work.ints[workAt + END_POLYLINE] = polylines.length;
  }

  #loadPen(pen: Pen, matrix: Affine, { quality, pixelRatio }: Resolution): void {
    const exact = Math.max(1, strokeWidth(pen, matrix, pixelRatio));
    const width = pen.pixelHinting || quality.samplesAcross === 1 ? Math.round(exact) : exact;
    const isThin = isRound(pen) && !pen.pixelHinting && width <= MAX_THIN_WIDTH;
    this.stage = isThin ? THIN_STROKES : STROKES;
    this.#width = width;
    this.#miterLimit = pen.miterLimit;

    const caps = pen.caps === 'round' ? ROUND_CAPS : pen.caps === 'square' ? SQUARE_CAPS : 0;
    const joints =
      pen.joints === 'round' ? ROUND_JOINTS : pen.joints === 'miter' ? MITER_JOINTS : 0;
    const isCrisp = quality.samplesAcross === 4 && Math.abs(Math.abs(width - 2) - 1) < 1e-3;
    const hinting = width % 2 ? HINTED_TO_CENTRES : HINTED_TO_CORNERS;
    const moves = pen.pixelHinting ? hinting : isCrisp ? snapping(this.placement) : 0;
    this.#flags = caps | joints | moves;
    this.reach = (width / 2) * strokeReach(pen) + (moves ? 1.05 : 0.05);
  }
}

/** Lines of 1 and 3 pixels snap if the matrix keeps their edges level and upright. */
function snapping({ a, b, c, d }: Affine): number {
  const straight = Math.abs(a) + Math.abs(d);
  const crossed = Math.abs(b) + Math.abs(c);
  if (crossed <= straight * 1e-6) return SNAPPED;
  return straight <= crossed * 1e-6 ? SNAPPED | QUARTER_TURNED : 0;
}
