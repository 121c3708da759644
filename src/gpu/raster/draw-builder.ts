import {
  Affine,
  Box,
  type Drawing,
  type OutlineRegion,
  padByStrokes,
  Recorder,
  type Region,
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
const MASK_PAINT = /* @__PURE__ */ new SolidPaint(0xffffffff);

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

  addDrawing(drawing: Drawing, matrix: Affine, tint: Tint | null): void {
    try {
      if (drawing.regionCount === 0 || !this.#placeOutline(drawing, matrix)) return;
    } catch (error) {
      // A drawing with more segments than there is room for must not take the others with it.
      return reportError(error);
    }
    const stencil = this.#stencil;
    const { isMasking, quality, visible } = this.#target;
    for (let i = 0; i < drawing.regionCount; i++) {
      const region = drawing.regions[i];
      const flat = stencil.outline.regions[i];
      if (flat.firstContour === flat.endContour || (isMasking && region.kind === 'stroke'))
        continue;
      stencil.load(region, flat, matrix, this.#target);
      const box = stencil.bound(flat, this.#box).intersect(visible);
      if (!box.hasArea()) continue;
      const paint = isMasking ? MASK_PAINT : region.paint;
      if (!this.#brush.load(paint, matrix, tint, box, quality.samplesAcross > 1)) continue;

      if (region.kind === 'triangles') {
        const isMapped = region.firstUvt >= 0 && paint.kind === 'bitmap';
        this.#addTriangles(isMapped ? drawing : null, region, flat, matrix);
      } else if (region.kind === 'stroke' && isSparse(flat, box)) {
        this.#addBands(flat, box);
      } else {
        this.#add(box, flat.firstContour, flat.endContour, false);
      }
    }
  }

  /** Fills whole pixels with a colour. */
  addBox(box: Box, paint: SolidPaint, tint: Tint | null): void {
    if (this.#brush.load(paint, IDENTITY, tint, box, false)) this.#addPixels(box);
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
    stencil.place(this.#store.local(this.#square, 1), matrix);
    stencil.scale = box.height;
    stencil.load(this.#square.regions[0], stencil.outline.regions[0], matrix, this.#target);
    this.#add(box, 0, 2, true);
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

    if (isInBand) {
      stencil.scale = matrix.maxScale();
      const band = drawing.hasCurves ? scaleBand(stencil.scale) : 1;
      stencil.place(this.#store.local(drawing, band), matrix);
    } else {
      const near = padByStrokes(this.#box.copy(frame).pad(2), drawing, matrix, pixelRatio);
      stencil.scale = 1;
      stencil.place(this.#store.clipped(drawing, matrix, near), IDENTITY);
    }
    return true;
  }

  /** Each triangle is a draw. `mapped` is the drawing, if they have uv values to be read from it. */
  #addTriangles(mapped: Drawing | null, region: Region, flat: OutlineRegion, matrix: Affine): void {
    for (let contour = flat.firstContour, i = 0; contour < flat.endContour; contour += 2, i++) {
      const box = contourBox(this.#store.points, this.#stencil, contour, this.#part);
      if (!box.intersect(this.#target.visible).hasArea()) continue;
      if (mapped) {
        const p = mapped.coordinates;
        const at = region.firstCoordinate + i * 8;
        const x = p[at];
        const y = p[at + 1];
        const corners = this.#corners;
        corners.set(p[at + 2] - x, p[at + 3] - y, p[at + 4] - x, p[at + 5] - y, x, y);
        corners.compose(matrix, corners);
        if (!this.#brush.mapTriangle(corners, mapped.uvt, region.firstUvt + i * 9)) continue;
      }
      this.#add(box, contour, contour + 2, false);
    }
  }

  #addBands(flat: OutlineRegion, box: Box): void {
    // Bands must not share a tile, or it would be painted twice.
    for (let top = box.top & -BAND_HEIGHT; top < box.bottom; top += BAND_HEIGHT) {
      const band = this.#part.set(0, top, 0, top + BAND_HEIGHT);
      fitBand(this.#store.points, this.#stencil, flat, band).intersect(box);
      if (band.hasArea()) this.#add(band, flat.firstContour, flat.endContour, false);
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

function isSparse({ pointCount }: OutlineRegion, box: Box): boolean {
  return pointCount <= MAX_BANDED_POINTS && box.width * box.height >= MIN_BANDED_AREA;
}

function unitSquare(): Drawing {
  const recorder = new Recorder(() => {});
  recorder.setFill(MASK_PAINT);
  recorder.rect(0, 0, 1, 1);
  return recorder.drawing();
}
