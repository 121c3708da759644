import { Affine, type Box, Pen, strokeWidth } from '../../graphics/index.js';
import {
  type DrawList,
  END_POLYLINE,
  FIRST_POLYLINE,
  LENGTH,
  REACH,
  RUN_LENGTH,
  SEGMENT_COUNT,
  WORK_WORDS,
} from './draw-list.js';
import {
  DRAW_FLAGS,
  DRAW_MATRIX,
  DRAW_MITER_LIMIT,
  DRAW_RADIUS,
  DRAW_WORDS,
  HINTED_TO_CENTRES,
  HINTED_TO_CORNERS,
  QUARTER_TURNED,
  SAMPLES_ACROSS,
  SNAPPED,
} from './layout.js';
import type { Quality } from './quality.js';
import * as Rec from './record.js';
import { EVEN_ODD_EDGES, NON_ZERO_EDGES, STROKES, THIN_STROKES } from './stages.js';

/** A thread takes about this many pixels of outline, in runs of up to `MAX_RUN_LENGTH` segments. */
const PIXELS_PER_THREAD = 96;
const MAX_RUN_LENGTH = 16;
/** A path of more points has threads enough, and must not have more jobs than a buffer holds. */
const MANY_POINTS = 65536;

/** A wider stroke can fill whole tiles, which only the general stage takes advantage of. */
const MAX_THIN_WIDTH = 12;

/** What a stroke needs to know of the device. */
export interface Resolution {
  readonly quality: Quality;
  readonly pixelRatio: number;
}

/** The shape of the next draw, as a `PaintEncoder` is its paint. */
export class GeometryEncoder {
  records = new Float64Array(0);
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
  /** Of the region's segments, roughly, in pixels. */
  #meanLength = 0;
  #run = MAX_RUN_LENGTH;
  readonly #pen = new Pen();

  /** Takes up a record, and the matrix of the space in which it was flattened. */
  place(records: Float64Array<ArrayBuffer>, record: number, matrix: Affine): void {
    const x = records[record + Rec.ORIGIN_X];
    const y = records[record + Rec.ORIGIN_Y];
    const { a, b, c, d, tx, ty } = matrix;
    this.records = records;
    this.placement.set(a, b, c, d, a * x + c * y + tx, b * x + d * y + ty);
  }

  /** Takes up one of the record's regions. `matrix` is its drawing's, which sets a line's width. */
  load(region: number, matrix: Affine, resolution: Resolution): void {
    const { records } = this;
    const kind = records[region + Rec.KIND];
    const pointCount = records[region + Rec.POINT_COUNT];
    this.#meanLength = (records[region + Rec.LENGTH] * this.scale) / (pointCount - 1 || 1);
    const run = PIXELS_PER_THREAD / this.#meanLength;
    const isShort = run < MAX_RUN_LENGTH && kind !== Rec.TRIANGLES && pointCount <= MANY_POINTS;
    this.#run = isShort ? Math.ceil(run) | 0 : MAX_RUN_LENGTH;
    if (kind >= Rec.ROUND_STROKE) return this.#loadPen(region, matrix, resolution);
    this.stage = kind === Rec.NON_ZERO ? NON_ZERO_EDGES : EVEN_ODD_EDGES;
    this.#flags = this.reach = 0;
  }

  /** Takes up a stroke together with the even-odd fill under it. Returns false if it is too wide. */
  loadOutlined(stroke: number, matrix: Affine, resolution: Resolution): boolean {
    this.load(stroke, matrix, resolution);
    if (this.stage !== THIN_STROKES) return false;
    this.stage = EVEN_ODD_EDGES;
    return true;
  }

  /** Sets `box` to the pixels that the loaded region may touch. */
  bound(region: number, box: Box): Box {
    const { records, reach } = this;
    const { a, b, c, d, tx, ty } = this.placement;
    const middleX = records[region + Rec.MIDDLE_X];
    const middleY = records[region + Rec.MIDDLE_Y];
    const halfWidth = records[region + Rec.HALF_WIDTH];
    const halfHeight = records[region + Rec.HALF_HEIGHT];
    const x = a * middleX + c * middleY + tx;
    const y = b * middleX + d * middleY + ty;
    const spread = records[region + Rec.SPREAD] * this.scale;
    const across = Math.min(spread, Math.abs(a) * halfWidth + Math.abs(c) * halfHeight) + reach;
    const down = Math.min(spread, Math.abs(b) * halfWidth + Math.abs(d) * halfHeight) + reach;
    return box.set(x - across, y - down, x + across, y + down);
  }

  /** Gives a list's newest draw some of the region's contours. */
  shape(list: DrawList, draw: number, firstContour: number, endContour: number): void {
    const at = draw * DRAW_WORDS;
    const { floats, ints } = list.draws;
    const { placement } = this;
    // The GPU measures in samples.
    floats[at + DRAW_MATRIX] = placement.a * SAMPLES_ACROSS;
    floats[at + DRAW_MATRIX + 1] = placement.b * SAMPLES_ACROSS;
    floats[at + DRAW_MATRIX + 2] = placement.c * SAMPLES_ACROSS;
    floats[at + DRAW_MATRIX + 3] = placement.d * SAMPLES_ACROSS;
    floats[at + DRAW_MATRIX + 4] = placement.tx * SAMPLES_ACROSS;
    floats[at + DRAW_MATRIX + 5] = placement.ty * SAMPLES_ACROSS;
    floats[at + DRAW_RADIUS] = (this.#width / 2) * SAMPLES_ACROSS;
    floats[at + DRAW_MITER_LIMIT] = this.#miterLimit;
    ints[at + DRAW_FLAGS] = this.#flags;

    const { work, polylines } = list;
    const { records } = this;
    const workAt = draw * WORK_WORDS;
    let segments = 0;
    work.ints[workAt + RUN_LENGTH] = this.#run;
    work.ints[workAt + FIRST_POLYLINE] = polylines.length;
    for (let i = firstContour; i < endContour; i += 2) {
      polylines.pushPair(records[i] | 0, records[i + 1] | 0);
      segments += (records[i + 1] - records[i]) | 0;
    }
    work.ints[workAt + END_POLYLINE] = polylines.length;
    work.ints[workAt + SEGMENT_COUNT] = segments;
    work.floats[workAt + LENGTH] = segments * this.#meanLength;
    work.floats[workAt + REACH] = this.reach;
  }

  #loadPen(region: number, matrix: Affine, { quality, pixelRatio }: Resolution): void {
    const { records } = this;
    const pen = this.#pen;
    pen.thickness = records[region + Rec.THICKNESS];
    pen.scaleMode = Rec.SCALE_MODES[records[region + Rec.SCALE_MODE] | 0];
    const flags = records[region + Rec.PEN_FLAGS] | 0;
    const isHinted = (flags & HINTED_TO_CORNERS) !== 0;
    const isRound = records[region + Rec.KIND] === Rec.ROUND_STROKE;

    const exact = Math.max(1, strokeWidth(pen, matrix, pixelRatio));
    const width = isHinted || quality.samplesAcross === 1 ? Math.round(exact) : exact;
    this.stage = isRound && !isHinted && width <= MAX_THIN_WIDTH ? THIN_STROKES : STROKES;
    this.#width = width;
    this.#miterLimit = records[region + Rec.MITER];

    const isCrisp = quality.samplesAcross === 4 && Math.abs(Math.abs(width - 2) - 1) < 1e-3;
    const hinting = width & 1 ? HINTED_TO_CENTRES : HINTED_TO_CORNERS;
    const moves = isHinted ? hinting : isCrisp ? snapping(this.placement) : 0;
    this.#flags = (flags & ~HINTED_TO_CORNERS) | moves;
    this.reach = (width / 2) * records[region + Rec.REACH] + (moves ? 1.05 : 0.05);
  }
}

/** Lines of 1 and 3 pixels snap if the matrix keeps their edges horizontal and vertical. */
function snapping({ a, b, c, d }: Affine): number {
  const straight = Math.abs(a) + Math.abs(d);
  const crossed = Math.abs(b) + Math.abs(c);
  if (crossed <= straight * 1e-6) return SNAPPED;
  return straight <= crossed * 1e-6 ? SNAPPED | QUARTER_TURNED : 0;
}
