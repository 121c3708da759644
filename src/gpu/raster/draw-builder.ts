import {
  Affine,
  type Bookmark,
  Box,
  type Drawing,
  padByStrokes,
  Recorder,
  scaleBand,
  SolidPaint,
  type Tint,
} from '../../graphics/index.js';
import type { DrawableImage } from '../surface.js';
import { Brush } from './brush.js';
import { contourBox, fitBand } from './contour-boxes.js';
import { type Clip, type DrawList, FLAGS } from './draw-list.js';
import { ADDITIVE, OPAQUE, TEXTURED } from './layout.js';
import type { OutlineStore } from './outline-store.js';
import {
  ANY_BAND,
  BAND,
  COLOR,
  CONTOURS,
  END,
  EXTENT,
  HEADER_LENGTH,
  KIND,
  NEXT,
  NOT_SOLID,
  POINT_COUNT,
  ROUND_STROKE,
  TRIANGLES,
} from './record.js';
import { type Resolution, Stencil } from './stencil.js';
import type { TexelSlot } from './texel-heap.js';

/** Within this box of device pixels, single precision places a point to 1/256 of a pixel. */
const GUARD_BAND = /* @__PURE__ */ new Box().set(-16384, -16384, 32768, 32768);

/** A stroke of few points over a large box is cut into bands this high, each with a tight box. */
const BAND_HEIGHT = 32;
const MAX_BANDED_POINTS = 16;
const MIN_BANDED_AREA = 128 * 128;

const IDENTITY = /* @__PURE__ */ new Affine();
/** What the fills of a mask are drawn with, whatever their own paint. */
const MASK_COLOR = 0xffffffff;

/** Where a `DrawBuilder` puts its draws, and how they are to look. */
export interface DrawTarget extends Resolution {
  /** The whole picture, whatever part of it is being painted. */
  readonly frame: Box;
  /** The pixels that can show. */
  readonly visible: Box;
  readonly clip: Clip | null;
  /** Whether the draws make up a mask, for which only the shapes of fills count. */
  readonly isMasking: boolean;
  /** Whether their colours are added to what is behind. */
  readonly isAdding: boolean;
  /** The list for the next draw. */
  list(): DrawList;
  place(image: DrawableImage): TexelSlot | null;
}

/** Turns drawings into draws. */
export class DrawBuilder {
  readonly #target: DrawTarget;
  readonly #store: OutlineStore;
  readonly #brush: Brush;
  readonly #stencil = new Stencil();
  readonly #square = unitSquare();
  readonly #box = new Box();
  readonly #part = new Box();
  readonly #corners = new Affine();

  constructor(target: DrawTarget, store: OutlineStore) {
    this.#target = target;
    this.#store = store;
    this.#brush = new Brush((image) => target.place(image));
  }

  /** Returns whether `addAgain` can draw it from its bookmark, which is so if its paints are solid. */
  addDrawing(drawing: Drawing, matrix: Affine, tint: Tint | null): boolean {
    try {
      if (drawing.regionCount === 0 || !this.#placeOutline(drawing, matrix)) return false;
    } catch (error) {
      // A drawing with more segments than there is room for must not take the others with it.
      reportError(error);
      return false;
    }
    return this.#addRegions(drawing.record, drawing, matrix, tint);
  }

  /**
   * The quick way for a drawing that has not changed, which reads only its record. Returns false,
   * having drawn nothing, if it takes `addDrawing`.
   */
  addAgain(bookmark: Bookmark, matrix: Affine, tint: Tint | null): boolean {
    const store = this.#store;
    if (!store.holds(bookmark)) return false;
    const { records } = store;
    const { record } = bookmark;
    const stencil = this.#stencil;
    const scale = (stencil.scale = matrix.maxScale());
    const band = records[record + BAND];
    if (band !== ANY_BAND && band !== scaleBand(scale)) return false;

    stencil.place(records, record, matrix);
    const { tx, ty } = stencil.placement;
    const extent = records[record + EXTENT] * scale;
    const hull = this.#box.set(tx - extent, ty - extent, tx + extent, ty + extent);
    if (!GUARD_BAND.encloses(hull) || !hull.overlaps(this.#target.visible)) return false;
    this.#addRegions(store.use(record), null, matrix, tint);
    return true;
  }

  /** Fills whole pixels with a straight ARGB colour. */
  addBox(box: Box, argb: number, tint: Tint | null): void {
    if (this.#brush.loadColor(argb, tint)) this.#addPixels(box);
  }

  /** Draws an image, texel for pixel, over the box that it fits. */
  addImage(box: Box, image: DrawableImage, tint: Tint | null): void {
    if (!box.overlaps(this.#target.visible)) return;
    if (this.#brush.loadImageAt(image, box.left, box.top, tint)) this.#addPixels(box);
  }

  #addPixels(pixels: Box): void {
    const box = this.#box.copy(pixels).intersect(this.#target.visible);
    if (!box.hasArea()) return;
    const stencil = this.#stencil;
    const matrix = this.#corners.set(box.width, 0, 0, box.height, box.left, box.top);
    const record = this.#store.local(this.#square, ANY_BAND);
    const region = record + HEADER_LENGTH;
    stencil.place(this.#store.records, record, matrix);
    stencil.scale = box.height;
    stencil.load(region, matrix, this.#target);
    this.#add(box, region + CONTOURS, region + CONTOURS + 2, true);
  }

  /** Gives the stencil the drawing's outline, flattened if need be. False if none of it can show. */
  #placeOutline(drawing: Drawing, matrix: Affine): boolean {
    const { visible, frame, pixelRatio } = this.#target;
    const stencil = this.#stencil;
    const hull = this.#box.transform(drawing.hull, matrix);
    if (!Number.isFinite(hull.width + hull.height)) return false;
    const isInBand = GUARD_BAND.encloses(hull);
    const shows =
      hull.overlaps(visible) || padByStrokes(hull, drawing, matrix, pixelRatio).overlaps(visible);
    if (!shows) return false;

    const store = this.#store;
    stencil.scale = isInBand ? matrix.maxScale() : 1;
    const record = isInBand
      ? store.local(drawing, drawing.hasCurves ? scaleBand(stencil.scale) : ANY_BAND)
      : store.clipped(
          drawing,
          matrix,
          padByStrokes(hull.copy(frame).pad(2), drawing, matrix, pixelRatio),
        );
    stencil.place(store.records, record, isInBand ? matrix : IDENTITY);
    return true;
  }

  /** Adds the record that the stencil has. Returns whether that was enough without the drawing. */
  #addRegions(record: number, drawing: Drawing | null, matrix: Affine, tint: Tint | null): boolean {
    const target = this.#target;
    const stencil = this.#stencil;
    const { records } = stencil;
    const { isMasking, visible } = target;
    const end = records[record + END] | 0;
    let isSolid = true;
    for (let region = record + HEADER_LENGTH, i = 0, next; region < end; region = next, i++) {
      next = records[region + NEXT] | 0;
      const kind = records[region + KIND];
      const color = isMasking ? MASK_COLOR : records[region + COLOR];
      isSolid &&= color !== NOT_SOLID;
      if (next === region + CONTOURS || (isMasking && kind >= ROUND_STROKE)) continue;
      stencil.load(region, matrix, target);
      const box = stencil.bound(region, this.#box).intersect(visible);
      if (!box.hasArea()) continue;

      const paint = color === NOT_SOLID ? drawing?.regions[i].paint : undefined;
      const shows = paint
        ? this.#brush.load(paint, matrix, tint, box, target.quality.samplesAcross > 1)
        : this.#brush.loadColor(color, tint);
      if (!shows) continue;
      if (kind === TRIANGLES) {
        this.#addTriangles(region, paint?.kind === 'bitmap' ? drawing : null, i, matrix);
      } else if (kind >= ROUND_STROKE && isSparse(records[region + POINT_COUNT], box)) {
        this.#addBands(region, box);
      } else {
        this.#add(box, region + CONTOURS, next, false);
      }
    }
    return isSolid && !isMasking;
  }

  /** Each triangle is a draw. If they have a bitmap, they are the region `index` of `textured`. */
  #addTriangles(region: number, textured: Drawing | null, index: number, matrix: Affine): void {
    const source = textured?.regions[index];
    const end = this.#stencil.records[region + NEXT];
    for (let contour = region + CONTOURS, i = 0; contour < end; contour += 2, i++) {
      const box = contourBox(this.#store.points, this.#stencil, contour, this.#part);
      if (!box.intersect(this.#target.visible).hasArea()) continue;
      if (textured && source && source.firstUvt >= 0) {
        const p = textured.coordinates;
        const at = source.firstCoordinate + i * 8;
        const x = p[at];
        const y = p[at + 1];
        const corners = this.#corners;
        corners.set(p[at + 2] - x, p[at + 3] - y, p[at + 4] - x, p[at + 5] - y, x, y);
        corners.compose(matrix, corners);
        if (!this.#brush.mapTriangle(corners, textured.uvt, source.firstUvt + i * 9)) continue;
      }
      this.#add(box, contour, contour + 2, false);
    }
  }

  #addBands(region: number, box: Box): void {
    const end = this.#stencil.records[region + NEXT] | 0;
    // Bands must not share a tile, or it would be painted twice.
    for (let top = box.top & -BAND_HEIGHT; top < box.bottom; top += BAND_HEIGHT) {
      const band = this.#part.set(0, top, 0, top + BAND_HEIGHT);
      fitBand(this.#store.points, this.#stencil, region, band).intersect(box);
      if (band.hasArea()) this.#add(band, region + CONTOURS, end, false);
    }
  }

  #add(box: Box, firstContour: number, endContour: number, isWholePixels: boolean): void {
    const { clip, isAdding } = this.#target;
    const list = this.#target.list();
    const at = list.add(this.#stencil.stage, box, clip);
    this.#stencil.shape(list, at, firstContour, endContour);
    this.#brush.paint(list, at);
    const draws = list.draws.ints;
    if (isAdding) draws[at + FLAGS] = (draws[at + FLAGS] & ~OPAQUE) | ADDITIVE;

    if (!(draws[at + FLAGS] & TEXTURED)) list.hasSolids = true;
    if (draws[at + FLAGS] & OPAQUE) return;
    list.hasTranslucency = true;
    // The hindmost draw has no edge behind it.
    if ((clip || !isWholePixels) && list.count > 1 && !isAdding) list.hasSheerEdges = true;
  }
}

function isSparse(pointCount: number, box: Box): boolean {
  return pointCount <= MAX_BANDED_POINTS && box.width * box.height >= MIN_BANDED_AREA;
}

function unitSquare(): Drawing {
  const recorder = new Recorder(() => {});
  recorder.setFill(new SolidPaint());
  recorder.rect(0, 0, 1, 1);
  return recorder.drawing();
}
