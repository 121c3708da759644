import {
  Affine,
  Box,
  type Drawing,
  padByStrokes,
  Recorder,
  scaleBucket,
  SolidPaint,
  type FixedColorTransform,
} from '../../graphics/index.js';
import type { DrawableImage } from '../surface.js';
import {
  ADDITIVE,
  DRAW_FLAGS,
  DRAW_WORDS,
  OPAQUE,
  POINT_WORDS,
  POINT_X,
  POINT_Y,
  TEXTURED,
} from './layout.js';
import { PaintEncoder } from './paint-encoder.js';
import {
  type Clip,
  type DrawList,
  HAS_IMAGE_TILES,
  HAS_LAYERS,
  HAS_RESUMED_LAYERS,
  HAS_SOLIDS,
  HAS_TEXTURES,
  HAS_TRANSLUCENCY,
  HAS_TRANSLUCENT_EDGES,
} from './draw-list.js';
import type { CacheHandle, OutlineStore } from './outline-store.js';
import {
  ANY_SCALE,
  SCALE_BUCKET,
  COLOR,
  CONTOURS,
  END,
  EXTENT,
  HEADER_LENGTH,
  KIND,
  NEXT,
  NOT_SOLID,
  OUTLINED,
  ROUND_STROKE,
  TRIANGLES,
} from './record.js';
import { type Resolution, GeometryEncoder } from './geometry-encoder.js';
import type { TexelSlot } from './texel-heap.js';

/** Within this box of device pixels, single precision places a point to 1/256 of a pixel. */
const GUARD_BAND = /* @__PURE__ */ new Box().set(-16384, -16384, 32768, 32768);

const IDENTITY = /* @__PURE__ */ new Affine();
const MIN_IMAGE_PIXELS = 48 * 48;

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
  readonly #paintEncoder: PaintEncoder;
  readonly #geometry = new GeometryEncoder();
  readonly #square = unitSquare();
  readonly #box = new Box();
  readonly #part = new Box();
  readonly #corners = new Affine();

  constructor(target: DrawTarget, store: OutlineStore) {
    this.#target = target;
    this.#store = store;
    this.#paintEncoder = new PaintEncoder((image) => target.place(image));
  }

  /** Returns a handle for `addAgain`, unless none of it could show. */
  addDrawing(
    drawing: Drawing,
    matrix: Affine,
    colorTransform: FixedColorTransform | null,
  ): CacheHandle | null {
    let handle: CacheHandle | null = null;
    try {
      if (drawing.regionCount > 0) handle = this.#placeOutline(drawing, matrix);
    } catch (error) {
      // A drawing with more segments than there is room for must not take the others with it.
      reportError(error);
    }
    if (handle) this.#addRegions(handle, matrix, colorTransform);
    return handle;
  }

  /**
   * The quick way for a drawing that has not changed, which as a rule reads only its record.
   * Returns false, having drawn nothing, if it takes `addDrawing`.
   */
  addAgain(
    handle: CacheHandle,
    matrix: Affine,
    colorTransform: FixedColorTransform | null,
  ): boolean {
    const store = this.#store;
    if (!store.holds(handle)) return false;
    const { records } = store;
    const { record } = handle;
    const geometry = this.#geometry;
    const scale = (geometry.scale = matrix.maxScale());
    const bucket = records[record + SCALE_BUCKET];
    if (bucket !== ANY_SCALE && bucket !== scaleBucket(scale)) return false;

    geometry.place(records, record, matrix);
    const { tx, ty } = geometry.placement;
    const extent = records[record + EXTENT] * scale;
    const hull = this.#box.set(tx - extent, ty - extent, tx + extent, ty + extent);
    if (!GUARD_BAND.encloses(hull) || !hull.overlaps(this.#target.visible)) return false;
    store.use(record);
    this.#addRegions(handle, matrix, colorTransform);
    return true;
  }

  /** Fills whole pixels with a straight ARGB colour. */
  addBox(box: Box, argb: number, colorTransform: FixedColorTransform | null): void {
    if (this.#paintEncoder.loadColor(argb, colorTransform)) this.#addPixels(box);
  }

  /** Adds a draw that shows nothing, so that its layer is present in all of a box. */
  addClearBox(box: Box): void {
    this.#paintEncoder.loadColor(0, null);
    this.#addPixels(box);
  }

  /** Draws an image, texel for pixel, over the box that it fits. */
  addImage(box: Box, image: DrawableImage, colorTransform: FixedColorTransform | null): void {
    if (!box.overlaps(this.#target.visible)) return;
    if (this.#paintEncoder.loadImageAt(image, box.left, box.top, colorTransform))
      this.#addPixels(box);
  }

  #addPixels(pixels: Box): void {
    const box = this.#box.copy(pixels).intersect(this.#target.visible);
    if (!box.hasArea()) return;
    const geometry = this.#geometry;
    const matrix = this.#corners.set(box.width, 0, 0, box.height, box.left, box.top);
    const { record } = this.#store.local(this.#square, ANY_SCALE);
    const region = record + HEADER_LENGTH;
    geometry.place(this.#store.records, record, matrix);
    geometry.scale = (box.width + box.height) / 2;
    geometry.load(region, matrix, this.#target);
    this.#add(box, region + CONTOURS, region + CONTOURS + 2, true, 0);
  }

  /** Gives the geometry encoder the drawing's outline, flattened if need be. Null if none of it can show. */
  #placeOutline(drawing: Drawing, matrix: Affine): CacheHandle | null {
    const { visible, frame, pixelRatio } = this.#target;
    const geometry = this.#geometry;
    const hull = this.#box.transform(drawing.hull, matrix);
    if (!Number.isFinite(hull.width + hull.height)) return null;
    const isInGuardBand = GUARD_BAND.encloses(hull);
    const shows =
      hull.overlaps(visible) || padByStrokes(hull, drawing, matrix, pixelRatio).overlaps(visible);
    if (!shows) return null;

    const store = this.#store;
    geometry.scale = isInGuardBand ? matrix.maxScale() : 1;
    const handle = isInGuardBand
      ? store.local(drawing, drawing.hasCurves ? scaleBucket(geometry.scale) : ANY_SCALE)
      : store.clipped(
          drawing,
          matrix,
          padByStrokes(hull.copy(frame).pad(2), drawing, matrix, pixelRatio),
        );
    geometry.place(store.records, handle.record, isInGuardBand ? matrix : IDENTITY);
    return handle;
  }

  /** Adds the record that the geometry encoder has. */
  #addRegions(
    { drawing, record }: CacheHandle,
    matrix: Affine,
    colorTransform: FixedColorTransform | null,
  ): void {
    const target = this.#target;
    const geometry = this.#geometry;
    const { records } = geometry;
    const { isMasking, visible } = target;
    const end = records[record + END] | 0;
    for (let region = record + HEADER_LENGTH, i = 0, next; region < end; region = next, i++) {
      next = records[region + NEXT] | 0;
      const kind = records[region + KIND];
      if (next === region + CONTOURS || (isMasking && kind >= ROUND_STROKE)) continue;
      const isOutlined =
        kind === OUTLINED && !isMasking && geometry.loadOutlined(next, matrix, target);
      if (!isOutlined) geometry.load(region, matrix, target);
      const box = geometry.bound(isOutlined ? next : region, this.#box).intersect(visible);
      if (!box.hasArea()) continue;

      const color = isMasking ? MASK_COLOR : records[region + COLOR];
      const paint = color === NOT_SOLID ? drawing.regions[i].paint : null;
      const maySmooth = target.quality.samplesAcross > 1;
      const shows = paint
        ? this.#paintEncoder.load(paint, matrix, colorTransform, box, maySmooth)
        : this.#paintEncoder.loadColor(color, colorTransform);
      if (!shows) continue;
      if (kind === TRIANGLES) {
        this.#addTriangles(region, paint?.kind === 'bitmap' ? drawing : null, i, matrix);
        continue;
      }
      let outline = isOutlined ? records[next + COLOR] | 0 : 0;
      if (isOutlined && colorTransform) outline = colorTransform.apply(outline) | 0;
      this.#add(box, region + CONTOURS, next, false, outline >>> 24 === 0 ? 0 : outline);
      if (!isOutlined) continue;
      next = records[next + NEXT] | 0;
      i++;
    }
  }

  /** Each triangle is a draw. If they have a bitmap, they are the region `index` of `textured`. */
  #addTriangles(region: number, textured: Drawing | null, index: number, matrix: Affine): void {
    const source = textured?.regions[index];
    const end = this.#geometry.records[region + NEXT];
    for (let contour = region + CONTOURS, i = 0; contour < end; contour += 2, i++) {
      const box = this.#contourBox(contour, this.#part);
      if (!box.intersect(this.#target.visible).hasArea()) continue;
      if (textured && source && source.firstUvt >= 0) {
        const p = textured.coordinates;
        const at = source.firstCoordinate + i * 8;
        const x = p[at];
        const y = p[at + 1];
        const corners = this.#corners;
        corners.set(p[at + 2] - x, p[at + 3] - y, p[at + 4] - x, p[at + 5] - y, x, y);
        corners.compose(matrix, corners);
        if (!this.#paintEncoder.mapTriangle(corners, textured.uvt, source.firstUvt + i * 9))
          continue;
      }
      this.#add(box, contour, contour + 2, false, 0);
    }
  }

  #add(
    box: Box,
    firstContour: number,
    endContour: number,
    isWholePixels: boolean,
    outline: number,
  ): void {
    const { clip, isAdding } = this.#target;
    const list = this.#target.list();
    const draw = list.add(this.#geometry.stage, box, clip, outline);
    this.#geometry.shape(list, draw, firstContour, endContour);
    this.#paintEncoder.paint(list, draw);
    const draws = list.draws.ints;
    const at = draw * DRAW_WORDS + DRAW_FLAGS;
    if (isAdding) draws[at] = (draws[at] & ~OPAQUE) | ADDITIVE;

    const flags = draws[at];
    let features = flags & TEXTURED ? HAS_TEXTURES : HAS_SOLIDS;
    if (flags & TEXTURED && box.width * box.height >= MIN_IMAGE_PIXELS) features |= HAS_IMAGE_TILES;
    if (!(flags & OPAQUE)) {
      // The hindmost draw has no edge behind it.
      const hasEdges = (clip || !isWholePixels) && draw > 0 && !isAdding;
      features |= HAS_TRANSLUCENCY | (hasEdges ? HAS_TRANSLUCENT_EDGES : 0);
    }
    const isOutlineOpaque = outline >>> 24 === 255;
    if (outline !== 0) {
      features |= HAS_SOLIDS | (isOutlineOpaque ? 0 : HAS_TRANSLUCENCY | HAS_TRANSLUCENT_EDGES);
    }
    if (list.features & HAS_LAYERS && (flags & OPAQUE || isOutlineOpaque)) {
      features |= HAS_RESUMED_LAYERS;
    }
    list.features |= features;
  }

  /** Sets `box` to the one around a polyline of the placed outline. */
  #contourBox(contour: number, box: Box): Box {
    const { floats } = this.#store.points;
    const { records, placement } = this.#geometry;
    const end = records[contour + 1] * POINT_WORDS;
    box.clear();
    for (let at = (records[contour] | 0) * POINT_WORDS; at < end; at += POINT_WORDS) {
      const x = floats[at + POINT_X];
      const y = floats[at + POINT_Y];
      box.addPoint(placement.x(x, y), placement.y(x, y));
    }
    return box;
  }
}

function unitSquare(): Drawing {
  const recorder = new Recorder(() => {});
  recorder.setFill(new SolidPaint());
  recorder.rect(0, 0, 1, 1);
  return recorder.drawing();
}
