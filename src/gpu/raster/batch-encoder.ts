import { type Points, withRoom } from '../../graphics/index.js';
import { Words } from '../words.js';
import { type BaseImage, findBaseImage, isSameBase } from './base-image.js';
import type { Picture } from './batch.js';
import { Bins } from './bins.js';
import {
  BOTTOM,
  type Clip,
  type DrawList,
  END_POLYLINE,
  FIRST_POLYLINE,
  HAS_BASE,
  LAYER,
  LEFT,
  LENGTH,
  MAX_CELLS,
  NON_ZERO_WEIGHT,
  OUTLINE,
  PAINT,
  pair,
  REACH,
  RIGHT,
  RUN_LENGTH,
  SEGMENT_COUNT,
  STAGE,
  tileAfter,
  tileAt,
  TOP,
  WORK_WORDS,
} from './draw-list.js';
import { Instances, type TileBox } from './instances.js';
import { Jobs, MAX_CROSSINGS, writeBlock } from './jobs.js';
import {
  ADDITIVE,
  CLIP_BLOCK,
  CLIP_PARENT,
  CLIP_WORDS,
  DRAW_FLAGS,
  DRAW_MATRIX,
  DRAW_WORDS,
  LAYER_SHIFT,
  LAYER_TRANSFORMED,
  LINK_FULL,
  NO_CLIP,
  OPAQUE,
  PAINT_WORDS,
  POINT_WORDS,
  POINT_X,
  POINT_Y,
  SAMPLES_ACROSS,
  TEXTURED,
  TILE_PIXELS,
  TILE_SAMPLES,
} from './layout.js';
import * as Sparse from './sparse-tiles.js';
import {
  BINS,
  CLIPPED_ROWS,
  EVEN_ODD_EDGES,
  FILL_ROWS,
  MASK_ROWS,
  NON_ZERO_EDGES,
  STAGES,
  THIN_STROKES,
  WINDING_ROWS,
} from './stages.js';

/** Cells inside fills, which have no samples: 32 MiB of them. */
const MAX_INNER_CELLS = 2 ** 21;
/** No stage's jobs, and no chain of entries, may outgrow a binding. */
const MAX_TABLE_WORDS = 2 ** 24;

/** A thread resolves as many of a fill's rows as have about this many cells. */
const CELLS_PER_THREAD = 32;
/** A long segment is split among threads at this many rows of tiles. */
const ROWS_PER_THREAD = 4;

/** One thread writes all the jobs of an instance, and another resolves all its cells. */
const MAX_EXPANDED_SEGMENTS = 256;
const MAX_EXPANDED_TILES = 12;
const MAX_EXPANDED_JOBS = 2 ** 21;

/** Finding a segment's tiles costs the CPU about what this many cells cost the GPU. */
const CELLS_PER_SEGMENT = 8;
const MIN_SPARSE_TILES = 64;
/** In pixels. It covers the rounding of points, and half the distance between samples. */
const SPARSE_MARGIN = 0.25;

/**
 * Lays out one batch: cells for its draws, the jobs of each stage, and the bins. Every size that
 * the GPU needs is known from this, so no buffer can overflow.
 *
 * A small or crowded draw is dense, with a cell for each tile of its box. Any other is sparse.
 */
export class BatchEncoder {
  readonly draws = new Words();
  readonly paints = new Words();
  readonly clips = new Words();
  readonly bases: BaseImage[] = [];
  readonly jobs = STAGES.map((_, stage) => new Jobs(stage));
  readonly bins = new Bins(this.jobs[BINS]);
  readonly instances = new Instances(this.bins);
  /** Cells with samples; those of them that have winding counts too; and cells with neither. */
  cellCount = 0;
  countedCellCount = 0;
  innerCellCount = 0;
  features = 0;

  readonly #points: Points;
  readonly #sparse = new Sparse.SparseTiles();
  readonly #clipIndices = new Map<Clip, number>();
  #xy = new Float64Array(0);
  /** The picture in hand, in tiles. */
  #areaLeft = 0;
  #areaTop = 0;
  #areaRight = 0;
  #areaBottom = 0;
  /** The part of the draw in hand that is within that. */
  readonly #box: TileBox = { left: 0, top: 0, columns: 0, rows: 0 };
  readonly #part = {
    list: null! as DrawList,
    draw: 0,
    firstDraw: 0,
    clip: 0,
    isMask: false,
    isSparse: false,
  };
  #isCrowded = false;
  #expandedCrossings = 0;

  constructor(points: Points) {
    this.#points = points;
  }

  /** Returns false if the pictures need more than a batch can have. The GPU is to bin `crowded`. */
  encode(pictures: readonly Picture[], crowded: Picture | null): boolean {
    this.draws.length = this.paints.length = this.clips.length = this.bases.length = 0;
    this.cellCount = this.countedCellCount = this.innerCellCount = this.features = 0;
    this.#expandedCrossings = 0;
    for (const jobs of this.jobs) jobs.clear();
    this.bins.clear();
    this.instances.clear();
    for (const picture of pictures) {
      const { list, area } = picture;
      this.#areaLeft = tileAt(area.left);
      this.#areaTop = tileAt(area.top);
      this.#areaRight = tileAfter(area.right);
      this.#areaBottom = tileAfter(area.bottom);
      this.#clipIndices.clear();
      this.bins.beginPicture(picture);
      this.#isCrowded = picture === crowded;
      this.#cut(this.#areaLeft, this.#areaTop, this.#areaRight, this.#areaBottom);
      if (this.#isCrowded) this.instances.beginPicture(this.#box);
      const base = findBaseImage(picture);
      if (base && isSameBase(base, this.bases[0] ?? base)) {
        this.bases.push(base);
        this.bins.markBase(base, this.paints.length / PAINT_WORDS + base.paint);
        if (list.count > 1) this.features |= HAS_BASE;
      }
      this.features |= list.features;
      this.#addList(list, NO_CLIP);
    }
    return this.#fits();
  }

  #fits(): boolean {
    return (
      this.cellCount + (NON_ZERO_WEIGHT - 1) * this.countedCellCount <= MAX_CELLS &&
      this.innerCellCount <= MAX_INNER_CELLS &&
      this.bins.entries.length <= MAX_TABLE_WORDS
    );
  }

  /** Adds draws that are painted or, given a clip's index, make up that clip. */
  #addList(list: DrawList, mask: number): void {
    const firstDraw = this.draws.length / DRAW_WORDS;
    const firstPaint = this.paints.length / PAINT_WORDS;
    this.draws.append(list.draws);
    this.paints.append(list.paints);
    const work = list.work.ints;
    const isMask = mask !== NO_CLIP;
    for (let i = 0, at = 0; i < list.count && this.#fits(); i++, at += WORK_WORDS) {
      const own = list.clips[i];
      if (!this.#cut(work[at + LEFT], work[at + TOP], work[at + RIGHT], work[at + BOTTOM]))
        continue;
      let clip = mask;
      if (own && !isMask) {
        clip = this.#addClip(own);
        this.#cut(work[at + LEFT], work[at + TOP], work[at + RIGHT], work[at + BOTTOM]);
      }
      const flags = list.draws.ints[i * DRAW_WORDS + DRAW_FLAGS] & (TEXTURED | OPAQUE | ADDITIVE);
      const paint = work[at + PAINT] + (flags & TEXTURED ? firstPaint : 0);
      let layer = work[at + LAYER];
      if (layer & LAYER_TRANSFORMED) layer += firstPaint << LAYER_SHIFT;
      const stage = work[at + STAGE];
      const outline = work[at + OUTLINE];
      const outlineFlags = outline >>> 24 === 255 ? OPAQUE : 0;
      const isSparse = this.#isSparse(list, at);

      if (this.#isCrowded && !isMask && !isSparse) {
        const isExpanded = this.#addInstance(list, at, firstDraw + i, layer, clip);
        const cells = this.#box.columns * this.#box.rows;
        this.instances.setPart(stage >= THIN_STROKES, this.cellCount | flags, paint);
        if (outline !== 0)
          this.instances.setPart(true, (this.cellCount + cells) | outlineFlags, outline);
        if (isExpanded) {
          this.cellCount += outline === 0 ? cells : 2 * cells;
          continue;
        }
      }
      const part = this.#part;
      part.list = list;
      part.draw = i;
      part.firstDraw = firstDraw;
      part.clip = clip;
      part.isMask = isMask;
      part.isSparse = isSparse;
      this.bins.beginDraw(paint, layer);
      this.#addPart(stage, flags);
      if (outline === 0) continue;
      this.bins.beginDraw(outline, layer);
      this.#addPart(THIN_STROKES, outlineFlags);
    }
  }

  /** Returns whether the GPU writes its jobs too, as it does for a small draw of one polyline. */
  #addInstance(list: DrawList, at: number, draw: number, layer: number, clip: number): boolean {
    const work = list.work.ints;
    const box = this.#box;
    const polyline = work[at + FIRST_POLYLINE];
    const stage = work[at + STAGE];
    const segments = work[at + SEGMENT_COUNT];
    const isSimple =
      (stage === EVEN_ODD_EDGES || stage === THIN_STROKES) &&
      clip === NO_CLIP &&
      work[at + END_POLYLINE] === polyline + 2 &&
      segments <= MAX_EXPANDED_SEGMENTS &&
      Math.max(box.columns, box.rows) <= MAX_EXPANDED_TILES &&
      this.#expandedCrossings < MAX_CROSSINGS &&
      this.instances.fillJobCount + this.instances.strokeJobCount < MAX_EXPANDED_JOBS;
    const first = list.polylines.ints[polyline];
    const runCount = isSimple ? ((segments - 1) / work[at + RUN_LENGTH] + 1) | 0 : 0;
    this.instances.add(draw, box, layer, first, first + segments, runCount);
    if (runCount > 0) this.#expandedCrossings += this.#crossingsOf(list, at);
    return runCount > 0;
  }

  /** Adds the fill or the stroke of the draw in hand. */
  #addPart(stage: number, flags: number): void {
    const { list, draw, firstDraw, clip, isMask, isSparse } = this.#part;
    const jobs = this.jobs[stage];
    const start = jobs.length;
    jobs.draw = firstDraw + draw;
    jobs.countShift = this.countedCellCount - this.cellCount;
    const { left, top, columns, rows } = this.#box;
    let cells = columns * rows;
    // A clip could cut the inside of a fill, which would then need samples.
    if (isSparse && (clip === NO_CLIP || stage > NON_ZERO_EDGES)) {
      cells = this.#addSparse(list, draw, jobs, flags, clip);
    } else {
      this.#addDense(list, draw, jobs, clip, isMask);
      const isBinned = isMask || (this.#isCrowded && !isSparse);
      if (!isBinned) this.bins.add(left, top, columns, rows, this.cellCount | flags, columns);
    }
    this.cellCount += cells;
    if (stage === NON_ZERO_EDGES) this.countedCellCount += cells;
    jobs.charge(start, this.#crossingsOf(list, draw * WORK_WORDS));
  }

  /** Roughly how many rows of samples the segments of the draw in hand cross. */
  #crossingsOf({ work }: DrawList, at: number): number {
    const most = work.ints[at + SEGMENT_COUNT] * this.#box.rows * TILE_PIXELS;
    return (Math.min(work.floats[at + LENGTH], most) * SAMPLES_ACROSS) >>> 0;
  }

  /** Takes up the part of a box of tiles that is in the picture. Returns false if none is. */
  #cut(left: number, top: number, right: number, bottom: number): boolean {
    const box = this.#box;
    box.left = Math.max(left, this.#areaLeft);
    box.top = Math.max(top, this.#areaTop);
    box.columns = Math.min(right, this.#areaRight) - box.left;
    box.rows = Math.min(bottom, this.#areaBottom) - box.top;
    return box.columns > 0 && box.rows > 0;
  }

  /** Returns its index. Its box holds that of every draw which refers to it. */
  #addClip(clip: Clip): number {
    let index = this.#clipIndices.get(clip);
    if (index !== undefined) return index;
    const parent = clip.parent ? this.#addClip(clip.parent) : NO_CLIP;
    const { left, top, right, bottom } = clip.box;
    this.#cut(tileAt(left), tileAt(top), tileAfter(right), tileAfter(bottom));
    const at = this.clips.extend(CLIP_WORDS);
    const size = pair(this.#box.columns, this.#box.rows);
    writeBlock(
      this.clips.ints,
      at + CLIP_BLOCK,
      pair(this.#box.left, this.#box.top),
      size,
      this.cellCount,
    );
    this.clips.ints[at + CLIP_PARENT] = parent;
    this.cellCount += this.#box.columns * this.#box.rows;
    this.#clipIndices.set(clip, (index = at / CLIP_WORDS));
    this.#addList(clip.fills, index);
    return index;
  }

  /** Whether the draw's box is much larger than its ink, and its segments are few enough to trace. */
  #isSparse({ work }: DrawList, at: number): boolean {
    const tiles = this.#box.columns * this.#box.rows;
    if (tiles < MIN_SPARSE_TILES) return false;
    const width = 1 + work.floats[at + REACH] / TILE_PIXELS;
    const ink = (work.floats[at + LENGTH] / TILE_PIXELS) * width;
    return tiles > 2 * ink + CELLS_PER_SEGMENT * work.ints[at + SEGMENT_COUNT];
  }

  #addDense(list: DrawList, draw: number, jobs: Jobs, clip: number, isMask: boolean): void {
    const columns = this.#box.columns;
    const rows = this.#box.rows;
    const first = this.cellCount;
    const end = first + columns * rows;
    this.#addDenseRuns(list, draw, jobs);
    if (jobs.stage <= NON_ZERO_EDGES) {
      const step = columns * (((CELLS_PER_THREAD / columns) | 0) + 1);
      for (let cell = first; cell < end; cell += step) {
        this.jobs[FILL_ROWS].addFillRows(cell, Math.min(cell + step, end), columns);
      }
    }
    if (jobs.stage !== NON_ZERO_EDGES && clip === NO_CLIP) return;
    const clipJobs = this.jobs[isMask ? MASK_ROWS : CLIPPED_ROWS];
    for (let row = this.#box.top, cell = first; cell < end; row++, cell += columns) {
      if (clip !== NO_CLIP) clipJobs.addClipRow(this.#box.left, row, columns, cell, clip);
      if (jobs.stage !== NON_ZERO_EDGES) continue;
      this.jobs[WINDING_ROWS].addWindingRow(cell, cell + columns, jobs.countShift);
    }
  }

  #addDenseRuns(list: DrawList, draw: number, jobs: Jobs): void {
    const work = list.work.ints;
    const at = draw * WORK_WORDS;
    const polylines = list.polylines.ints;
    const longestRun = work[at + RUN_LENGTH];
    const corner = pair(this.#box.left, this.#box.top);
    const size = pair(this.#box.columns, this.#box.rows);
    const splits = longestRun === 1 && this.#box.rows > 2 * ROWS_PER_THREAD;
    for (let i = work[at + FIRST_POLYLINE]; i < work[at + END_POLYLINE]; i += 2) {
      const start = (jobs.polylineStart = polylines[i]);
      const end = (jobs.polylineEnd = polylines[i + 1]);
      if (splits) {
        this.#splitSegments(list, draw, jobs, start, end);
        continue;
      }
      // Even runs keep neighbouring threads equally busy.
      let count = ((end - start + longestRun - 1) / longestRun) | 0;
      for (let point = start; count > 0; count--) {
        jobs.addRun(point, (point += ((end - point) / count) | 0), corner, size, this.cellCount);
      }
    }
  }

  /** Gives each long segment of a dense draw a job for every few rows that it crosses. */
  #splitSegments(list: DrawList, draw: number, jobs: Jobs, start: number, end: number): void {
    const xy = this.#toTiles(list, draw, start, end);
    const margin = marginOf(list, draw);
    const columns = this.#box.columns;
    // A path of very many long segments has threads enough, and has to fit in a buffer.
    const step = jobs.length < MAX_TABLE_WORDS / 16 ? ROWS_PER_THREAD : this.#box.rows;
    for (let point = start, at = 1; point < end; point++, at += 2) {
      const endRow = Math.min(Math.max(xy[at], xy[at + 2]) + margin + 1, this.#box.rows) | 0;
      let row = Math.max(Math.min(xy[at], xy[at + 2]) - margin, 0) | 0;
      for (; row < endRow; row += step) {
        const size = pair(columns, Math.min(step, endRow - row));
        const cell = this.cellCount + row * columns;
        jobs.addRun(point, point + 1, pair(this.#box.left, this.#box.top + row), size, cell);
      }
    }
  }

  /** Returns how many cells it took. */
  #addSparse(list: DrawList, draw: number, jobs: Jobs, flags: number, clip: number): number {
    const work = list.work.ints;
    const at = draw * WORK_WORDS;
    const polylines = list.polylines.ints;
    const sparse = this.#sparse;
    const isFill = jobs.stage <= NON_ZERO_EDGES;
    sparse.begin(this.#box.columns, this.#box.rows, marginOf(list, draw));
    for (let i = work[at + FIRST_POLYLINE]; i < work[at + END_POLYLINE]; i += 2) {
      const xy = this.#toTiles(list, draw, polylines[i], polylines[i + 1]);
      sparse.addPolyline(xy, polylines[i], polylines[i + 1], i);
    }
    sparse.end(isFill);

    const spans = sparse.spans.ints;
    for (let span = 0; span < sparse.spans.length; span += Sparse.SPAN_WORDS) {
      const left = spans[span + Sparse.SPAN_LEFT];
      jobs.polylineStart = polylines[spans[span + Sparse.SPAN_POLYLINE]];
      jobs.polylineEnd = polylines[spans[span + Sparse.SPAN_POLYLINE] + 1];
      jobs.addRun(
        spans[span + Sparse.SPAN_FIRST],
        spans[span + Sparse.SPAN_LAST],
        pair(this.#box.left + left, this.#box.top + spans[span + Sparse.SPAN_ROW]),
        // A fill's carry goes to the row's next cell, however far off its tile is.
        pair(spans[span + Sparse.SPAN_RIGHT] - left + +isFill, 1),
        this.cellCount + sparse.cellOf(span),
      );
    }
    if (isFill) this.#addSparseRows(jobs, flags);

    const stretches = sparse.stretches.ints;
    for (let next = 0; next < sparse.stretches.length; next += Sparse.STRETCH_WORDS) {
      const x = this.#box.left + stretches[next + Sparse.STRETCH_LEFT];
      const y = this.#box.top + stretches[next + Sparse.STRETCH_ROW];
      const columns = this.#box.left + stretches[next + Sparse.STRETCH_RIGHT] - x;
      const cell = this.cellCount + stretches[next + Sparse.STRETCH_CELL];
      this.bins.add(x, y, columns, 1, cell | flags, 0);
      if (clip !== NO_CLIP) this.jobs[CLIPPED_ROWS].addClipRow(x, y, columns, cell, clip);
    }
    return sparse.cellCount;
  }

  /** Resolves each row of a sparse fill, and enters the tiles that it fills between its stretches. */
  #addSparseRows({ stage, countShift }: Jobs, flags: number): void {
    const { ints, length } = this.#sparse.stretches;
    const columns = this.#box.columns;
    const insideBits = stage === NON_ZERO_EDGES ? -1 : 1;
    const inner = this.innerCellCount | flags | LINK_FULL;
    for (let at = 0, first = this.cellCount; at < length; at += Sparse.STRETCH_WORDS) {
      const next = at + Sparse.STRETCH_WORDS;
      const row = ints[at + Sparse.STRETCH_ROW];
      const right = ints[at + Sparse.STRETCH_RIGHT];
      const endsRow = next === length || ints[next + Sparse.STRETCH_ROW] !== row;
      const gap = (endsRow ? columns : ints[next + Sparse.STRETCH_LEFT]) - right;
      if (gap > 0 && ints[at + Sparse.STRETCH_WINDING] & insideBits) {
        const link = inner + row * columns + right;
        this.bins.add(this.#box.left + right, this.#box.top + row, gap, 1, link, columns);
      }
      if (!endsRow) continue;
      const end =
        this.cellCount +
        ints[at + Sparse.STRETCH_CELL] +
        right -
        ints[at + Sparse.STRETCH_LEFT] +
        1;
      this.jobs[FILL_ROWS].addFillRows(first, end, end - first);
      if (stage === NON_ZERO_EDGES) this.jobs[WINDING_ROWS].addWindingRow(first, end, countShift);
      first = end;
    }
    this.innerCellCount += columns * this.#box.rows;
  }

  /** The x and y of a polyline's points, in tiles from the corner of the draw in hand. */
  #toTiles(list: DrawList, draw: number, first: number, last: number): Float64Array {
    const xy = (this.#xy = withRoom(this.#xy, 2 * (last - first + 1)));
    const points = this.#points.floats;
    const m = list.draws.floats;
    const at = draw * DRAW_WORDS + DRAW_MATRIX;
    for (
      let point = first * POINT_WORDS, i = 0;
      point <= last * POINT_WORDS;
      point += POINT_WORDS
    ) {
      const x = points[point + POINT_X];
      const y = points[point + POINT_Y];
      xy[i++] = (m[at] * x + m[at + 2] * y + m[at + 4]) / TILE_SAMPLES - this.#box.left;
      xy[i++] = (m[at + 1] * x + m[at + 3] * y + m[at + 5]) / TILE_SAMPLES - this.#box.top;
    }
    return xy;
  }
}

/** How far from its segments a draw may touch a sample, in tiles. */
function marginOf({ work }: DrawList, draw: number): number {
  return (work.floats[draw * WORK_WORDS + REACH] + SPARSE_MARGIN) / TILE_PIXELS;
}
