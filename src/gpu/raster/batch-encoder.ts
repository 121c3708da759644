import type { Points } from '../../graphics/index.js';
import { Words } from '../words.js';
import { type BaseImage, findBaseImage, isSameBase } from './base-image.js';
import type { Picture } from './batch.js';
import { CellEncoder, isSparse } from './cell-encoder.js';
import {
  BOTTOM,
  type Clip,
  type DrawList,
  HAS_BASE,
  LAYER,
  LEFT,
  OUTLINE,
  PAINT,
  pair,
  RIGHT,
  STAGE,
  tileAfter,
  tileAt,
  TOP,
  WORK_WORDS,
} from './draw-list.js';
import { Instances } from './instances.js';
import { writeBlock } from './jobs.js';
import {
  ADDITIVE,
  CLIP_BLOCK,
  CLIP_PARENT,
  CLIP_WORDS,
  DRAW_FLAGS,
  DRAW_WORDS,
  LAYER_SHIFT,
  LAYER_TRANSFORMED,
  NO_CLIP,
  OPAQUE,
  PAINT_WORDS,
  TEXTURED,
} from './layout.js';
import { PlacedDraw, TileBox } from './placed-draw.js';
import { THIN_STROKES } from './stages.js';

/**
 * Lays out one batch: its draws, paints and clips, their cells, and the instances. Every size that
 * the GPU needs is known from this, so no buffer can overflow.
 */
export class BatchEncoder {
  readonly draws = new Words();
  readonly paints = new Words();
  readonly clips = new Words();
  readonly bases: BaseImage[] = [];
  readonly cells: CellEncoder;
  readonly instances: Instances;
  features = 0;

  readonly #clipIndices = new Map<Clip, number>();
  /** The picture in hand, and whether the GPU is to bin it. */
  readonly #area = new TileBox();
  #isCrowded = false;
  readonly #draw = new PlacedDraw();

  constructor(points: Points) {
    this.cells = new CellEncoder(points);
    this.instances = new Instances(this.cells.bins);
  }

  /** Returns false if the pictures need more than a batch can have. The GPU is to bin `crowded`. */
  encode(pictures: readonly Picture[], crowded: Picture | null): boolean {
    this.draws.length = this.paints.length = this.clips.length = this.bases.length = 0;
    this.features = 0;
    this.cells.clear();
    this.instances.clear();
    for (const picture of pictures) {
      const area = this.#area;
      area.columns = tileAfter(picture.area.right) - (area.left = tileAt(picture.area.left));
      area.rows = tileAfter(picture.area.bottom) - (area.top = tileAt(picture.area.top));
      this.#clipIndices.clear();
      this.cells.bins.beginPicture(picture);
      this.#isCrowded = picture === crowded;
      if (this.#isCrowded) this.instances.beginPicture(area);
      this.#addBase(picture);
      this.features |= picture.list.features;
      this.#addList(picture.list, NO_CLIP);
    }
    return this.cells.fits();
  }

  #addBase(picture: Picture): void {
    const base = findBaseImage(picture);
    if (!base || !isSameBase(base, this.bases[0] ?? base)) return;
    this.bases.push(base);
    this.cells.bins.markBase(base, this.paints.length / PAINT_WORDS + base.paint);
    // Alone it has been copied, and no painter reads it.
    if (picture.list.count > 1) this.features |= HAS_BASE;
  }

  /** Adds draws that are painted or, given a clip's index, make up that clip. */
  #addList(list: DrawList, mask: number): void {
    const firstDraw = this.draws.length / DRAW_WORDS;
    const firstPaint = this.paints.length / PAINT_WORDS;
    this.draws.append(list.draws);
    this.paints.append(list.paints);
    const work = list.work.ints;
    const draw = this.#draw;
    const isMask = mask !== NO_CLIP;
    for (let i = 0, at = 0; i < list.count && this.cells.fits(); i++, at += WORK_WORDS) {
      if (!this.#cut(work, at)) continue;
      const own = isMask ? null : list.clips[i];
      draw.clip = own ? this.#addClip(own) : mask;
      if (own) this.#cut(work, at);
      draw.list = list;
      draw.index = i;
      draw.at = at;
      draw.batchIndex = firstDraw + i;
      draw.isMask = isMask;
      if (isMask) this.cells.add(draw, work[at + STAGE], false, null);
      else this.#addPainted(draw, firstPaint);
    }
  }

  #cut(work: Int32Array, at: number): boolean {
    const area = this.#area;
    return this.#draw.cut(
      work[at + LEFT],
      work[at + TOP],
      work[at + RIGHT],
      work[at + BOTTOM],
      area,
    );
  }

  #addPainted(draw: PlacedDraw, firstPaint: number): void {
    const { cells, instances } = this;
    const { list, index, at } = draw;
    const work = list.work.ints;
    const flags = list.draws.ints[index * DRAW_WORDS + DRAW_FLAGS] & (TEXTURED | OPAQUE | ADDITIVE);
    const paint = work[at + PAINT] + (flags & TEXTURED ? firstPaint : 0);
    let layer = work[at + LAYER];
    if (layer & LAYER_TRANSFORMED) layer += firstPaint << LAYER_SHIFT;
    const stage = work[at + STAGE];
    const outline = work[at + OUTLINE];
    const outlineFlags = outline >>> 24 === 255 ? OPAQUE : 0;
    const sparse = isSparse(draw);

    const isInstance = this.#isCrowded && !sparse;
    if (isInstance) {
      const isExpanded = instances.add(draw, layer);
      const tiles = draw.columns * draw.rows;
      instances.setPart(stage >= THIN_STROKES, cells.count | flags, paint);
      if (outline !== 0) instances.setPart(true, (cells.count + tiles) | outlineFlags, outline);
      if (isExpanded) {
        cells.count += outline === 0 ? tiles : 2 * tiles;
        return;
      }
    }
    cells.bins.beginDraw(paint, layer);
    cells.add(draw, stage, sparse, isInstance ? null : flags);
    if (outline === 0) return;
    cells.bins.beginDraw(outline, layer);
    cells.add(draw, THIN_STROKES, sparse, isInstance ? null : outlineFlags);
  }

  /** Returns its index. Its box holds that of every draw which refers to it. */
  #addClip(clip: Clip): number {
    let index = this.#clipIndices.get(clip);
    if (index !== undefined) return index;
    const parent = clip.parent ? this.#addClip(clip.parent) : NO_CLIP;
    const { left, top, right, bottom } = clip.box;
    const tiles = new TileBox();
    tiles.cut(tileAt(left), tileAt(top), tileAfter(right), tileAfter(bottom), this.#area);
    const at = this.clips.extend(CLIP_WORDS);
    const [corner, size] = [pair(tiles.left, tiles.top), pair(tiles.columns, tiles.rows)];
    writeBlock(this.clips.ints, at + CLIP_BLOCK, corner, size, this.cells.count);
    this.clips.ints[at + CLIP_PARENT] = parent;
    this.cells.count += tiles.columns * tiles.rows;
    this.#clipIndices.set(clip, (index = at / CLIP_WORDS));
    this.#addList(clip.fills, index);
    return index;
  }
}
