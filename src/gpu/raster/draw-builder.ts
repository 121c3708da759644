import {
  Affine,
  Box,
  type Drawing,
  drawingReach,
  type Outline,
  type OutlineRegion,
  POINT_WORDS,
  Recorder,
  type Region,
  scaleBand,
  strokeReach,
  type Tint,
} from '../../graphics/index.js';
import type { DrawableImage } from '../surface.js';
import { Brush } from './brush.js';
import type { Clip, DrawList } from './draw-list.js';
import {
  ADDITIVE,
  HINTED_TO_CENTRES,
  HINTED_TO_CORNERS,
  OPAQUE,
  SNAPPED,
  TEXTURED,
} from './layout.js';
import type { OutlineStore } from './outline-store.js';
import { deviceWidth, penFlags, strokeStage } from './pen-style.js';
import type { Quality } from './quality.js';
import type { CoverStage } from './stages.js';
import type { TexelSlot } from './texel-heap.js';

/** Within this box of device pixels, single precision places a point to 1/256 of a pixel. */
const GUARD_BAND = /* @__PURE__ */ new Box().set(-16384, -16384, 32768, 32768);

/** A thread takes about this many pixels of outline, in runs of up to `MAX_RUN` segments. */
const PIXELS_PER_THREAD = 96;
const MAX_RUN = 16;

/** A stroke of few points over a large box is cut into bands this high, each with a tight box. */
const BAND_HEIGHT = 32;
const MAX_BANDED_POINTS = 16;
const MIN_BANDED_AREA = 128 * 128;

/** Where a `DrawBuilder` puts its draws, and how they are to look. */
export interface DrawTarget {
  /** The whole picture, whatever part of it is being painted. */
  readonly frame: Box;
  /** The pixels that can show. */
  readonly visible: Box;
  readonly clip: Clip | null;
  /** Whether the draws make up a mask, for which only the shapes of fills count. */
  readonly isMasking: boolean;
  /** Whether their colours are added to what is behind. */
  readonly isAdding: boolean;
  readonly quality: Quality;
  readonly pixelRatio: number;
  /** The list for the next draw. */
  list(): DrawList;
  place(image: DrawableImage): TexelSlot | null;
}

/** Turns drawings into draws. */
export class DrawBuilder {
  readonly #target: DrawTarget;
  readonly #store: OutlineStore;
  readonly #brush: Brush;
  readonly #square = unitSquare();
  readonly #box = new Box();
  readonly #band = new Box();
  readonly #corners = new Affine();

  // What the next draw is made of.
  #outline: Outline | null = null;
  /** From that outline's points to the device. */
  readonly #placement = new Affine();
  #scale = 1;
  #stage: CoverStage = 'evenOddEdges';
  #shapeFlags = 0;
  #width = 0;
  #miterLimit = 0;
  #run = MAX_RUN;

  constructor(target: DrawTarget, store: OutlineStore) {
    this.#target = target;
    this.#store = store;
    this.#brush = new Brush((image) => target.place(image));
  }

  addDrawing(drawing: Drawing, matrix: Affine, tint: Tint | null): void {
    if (drawing.regionCount === 0) return;
    let outline: Outline | null = null;
    try {
      outline = this.#takeOutline(drawing, matrix);
    } catch (error) {
      // A drawing with more segments than there is room for must not take the others with it.
      reportError(error);
    }
    if (!outline) return;
    const { isMasking, quality } = this.#target;
    for (let i = 0; i < drawing.regionCount; i++) {
      const region = drawing.regions[i];
      const flat = outline.regions[i];
      if (isMasking && region.kind === 'stroke') continue;
      const reach = this.#takeShape(region, flat, matrix);
      const box = this.#visibleBox(flat, reach);
      if (!box.hasArea()) continue;
      const paint = isMasking ? -1 : region.paint;
      if (!this.#brush.load(paint, matrix, tint, box, quality.samplesAcross > 1)) continue;

      if (region.kind === 'triangles') {
        const isMapped =
          region.firstUvt >= 0 && typeof paint !== 'number' && paint.kind === 'bitmap';
        this.#addTriangles(isMapped ? drawing : null, region, outline, flat, matrix);
      } else if (reach > 0 && isSparse(flat, box)) {
        this.#addBands(outline, flat, box, reach);
      } else {
        this.#add(box, flat.firstContour, flat.endContour);
      }
    }
  }

  /** Fills whole pixels with a straight ARGB colour. */
  addBox(box: Box, argb: number, tint: Tint | null): void {
    if (this.#brush.load(argb, this.#placement, tint, box, false)) this.#addPixels(box);
  }

  /** Draws an image, texel for pixel, over the box that it fits. */
  addImage(box: Box, image: DrawableImage, tint: Tint | null): void {
    if (!box.overlaps(this.#target.visible)) return;
    if (this.#brush.loadImageAt(image, box.left, box.top, tint)) this.#addPixels(box);
  }

  #addPixels(pixels: Box): void {
    const box = this.#box.copy(pixels).intersect(this.#target.visible);
    if (!box.hasArea()) return;
    const outline = (this.#outline = this.#store.local(this.#square, 1));
    const { left, top, width, height } = box;
    this.#placeOutline(this.#corners.set(width, 0, 0, height, left, top), outline);
    this.#stage = 'evenOddEdges';
    this.#shapeFlags = 0;
    this.#run = 1;
    this.#add(box, 0, 2, true);
  }

  /** Flattens the drawing if need be, and sets the placement. Null if none of it can show. */
  #takeOutline(drawing: Drawing, matrix: Affine): Outline | null {
    const { visible, frame, pixelRatio } = this.#target;
    const hull = this.#box.transform(drawing.hull, matrix);
    if (!Number.isFinite(hull.width + hull.height)) return null;
    const isInBand = GUARD_BAND.encloses(hull);
    const needsReach = !isInBand || !hull.overlaps(visible);
    const reach = needsReach ? drawingReach(drawing, matrix, pixelRatio) : 0;
    if (!hull.pad(reach).overlaps(visible)) return null;

    if (isInBand) {
      this.#scale = matrix.maxScale();
      this.#outline = this.#store.local(drawing, drawing.hasCurves ? scaleBand(this.#scale) : 1);
      this.#placeOutline(matrix, this.#outline);
    } else {
      this.#scale = 1;
      this.#outline = this.#store.clipped(drawing, matrix, this.#box.copy(frame).pad(reach + 2));
      this.#placement.set(1, 0, 0, 1, 0, 0);
    }
    return this.#outline;
  }

  #placeOutline(matrix: Affine, { originX, originY }: Outline): void {
    const { a, b, c, d } = matrix;
    this.#placement.set(a, b, c, d, matrix.x(originX, originY), matrix.y(originX, originY));
  }

  /** Sets how a region is covered, and returns how far that reaches beyond its points. */
  #takeShape({ kind, pen }: Region, flat: OutlineRegion, matrix: Affine): number {
    const { quality, pixelRatio } = this.#target;
    const meanLength = (flat.length * this.#scale) / flat.pointCount;
    // A vast path has threads enough, and must not have more jobs than a buffer holds.
    const run = flat.pointCount > 65536 ? MAX_RUN : PIXELS_PER_THREAD / meanLength;
    this.#run = run < MAX_RUN ? Math.ceil(run) : MAX_RUN;
    if (kind !== 'stroke') {
      this.#stage = kind === 'nonZero' ? 'nonZeroEdges' : 'evenOddEdges';
      this.#shapeFlags = 0;
      return 0;
    }
    const width = (this.#width = deviceWidth(pen, matrix, pixelRatio, quality));
    this.#miterLimit = pen.miterLimit;
    this.#stage = strokeStage(pen, width);
    this.#shapeFlags = penFlags(pen, width, this.#placement, quality);
    const mayMove = this.#shapeFlags & (SNAPPED | HINTED_TO_CENTRES | HINTED_TO_CORNERS);
    return (width / 2) * strokeReach(pen) + (mayMove ? 0.55 : 0.05);
  }

  #visibleBox({ box, radius }: OutlineRegion, reach: number): Box {
    const x = this.#placement.x((box.left + box.right) / 2, (box.top + box.bottom) / 2);
    const y = this.#placement.y((box.left + box.right) / 2, (box.top + box.bottom) / 2);
    const around = this.#band.set(x, y, x, y).pad(radius * this.#scale);
    const seen = this.#box.transform(box, this.#placement).intersect(around).pad(reach);
    return seen.intersect(this.#target.visible);
  }

  /** Each triangle is a draw. `mapped` is the drawing, if they have uv values to be read from it. */
  #addTriangles(
    mapped: Drawing | null,
    region: Region,
    { contours, firstPoint }: Outline,
    flat: OutlineRegion,
    matrix: Affine,
  ): void {
    const { floats } = this.#store.points;
    const placement = this.#placement;
    const box = this.#box;
    this.#run = MAX_RUN;
    for (let contour = flat.firstContour, i = 0; contour < flat.endContour; contour += 2, i++) {
      const start = (firstPoint + contours[contour]) * POINT_WORDS;
      const end = (firstPoint + contours[contour + 1]) * POINT_WORDS;
      box.clear();
      for (let at = start; at < end; at += POINT_WORDS) {
        box.addPoint(
          placement.x(floats[at], floats[at + 1]),
          placement.y(floats[at], floats[at + 1]),
        );
      }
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
      this.#add(box, contour, contour + 2);
    }
  }

  #addBands({ contours, firstPoint }: Outline, flat: OutlineRegion, box: Box, reach: number): void {
    const { floats } = this.#store.points;
    const placement = this.#placement;
    const band = this.#band;
    // Bands must not share a tile, or it would be painted twice.
    for (let top = box.top & -BAND_HEIGHT; top < box.bottom; top += BAND_HEIGHT) {
      band.clear();
      for (let contour = flat.firstContour; contour < flat.endContour; contour += 2) {
        const end = (firstPoint + contours[contour + 1]) * POINT_WORDS;
        for (let at = (firstPoint + contours[contour]) * POINT_WORDS; at < end; at += POINT_WORDS) {
          const x = placement.x(floats[at], floats[at + 1]);
          const y = placement.y(floats[at], floats[at + 1]);
          const dx = placement.x(floats[at + POINT_WORDS], floats[at + POINT_WORDS + 1]) - x;
          const dy =
            placement.y(floats[at + POINT_WORDS], floats[at + POINT_WORDS + 1]) - y || 1e-9;
          const atTop = (top - reach - y) / dy;
          const atBottom = (top + BAND_HEIGHT + reach - y) / dy;
          const enters = Math.max(0, Math.min(atTop, atBottom));
          const leaves = Math.min(1, Math.max(atTop, atBottom));
          if (enters > leaves) continue;
          band.addPoint(x + dx * enters, top);
          band.addPoint(x + dx * leaves, top);
        }
      }
      band.set(band.left - reach, top, band.right + reach, top + BAND_HEIGHT).intersect(box);
      if (band.hasArea()) this.#add(band, flat.firstContour, flat.endContour);
    }
  }

  #add(box: Box, firstContour: number, endContour: number, isWholePixels = false): void {
    const { clip, isAdding } = this.#target;
    const list = this.#target.list();
    const draw = list.add(this.#stage, box);
    draw.outline = this.#outline;
    draw.firstContour = firstContour;
    draw.endContour = endContour;
    draw.run = this.#run;
    draw.matrix.copy(this.#placement);
    draw.width = this.#width;
    draw.miterLimit = this.#miterLimit;
    draw.flags = this.#brush.flags | this.#shapeFlags;
    if (isAdding) draw.flags = (draw.flags & ~OPAQUE) | ADDITIVE;
    draw.paint = this.#brush.paintFor(list);
    draw.clip = clip;
    if (!(draw.flags & TEXTURED)) list.hasSolids = true;
    if (draw.flags & OPAQUE) return;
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
  recorder.setFill(0);
  recorder.rect(0, 0, 1, 1);
  return recorder.drawing();
}
