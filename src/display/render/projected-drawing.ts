import type { DrawableImage, DrawableShaderFill } from '../../gpu/index.js';
import {
  Affine,
  type BitmapPaint,
  Box,
  type Drawing,
  type Face,
  Footprint,
  type GradientPaint,
  Homography,
  padByStrokes,
  type Paint,
  PlanarOutline,
  ProjectedPolygon,
  Recorder,
  scaleBucket,
  type ShaderPaint,
} from '../../graphics/index.js';
import type { Placement } from '../tree/placement.js';

/** Curves are flattened for no less than this, and close to the eye for no more than that. */
const MIN_SCALE = 1 / 4;
const MAX_SCALE = 256;

/** What has to be drawn in its plane first, such as text, gets at most about this many pixels. */
const MAX_RASTER_SIDE = 2048;

/** Past this, the pixels of an unsmoothed bitmap are blocks in its plane, and stay so. */
const MAX_SMOOTHED_SCALE = 1.5;

/** How a drawing is wanted. */
export interface Projection {
  readonly placement: Placement;
  /** The pixels of the target. */
  readonly frame: Box;
  /** Pixels of the plane to a pixel of a line that does not scale. */
  readonly pixelRatio: number;
  /** A mask has no strokes. A raster was drawn for this view, and all its bitmaps are smoothed. */
  readonly role: 'content' | 'mask' | 'raster';
}

const footprint = /* @__PURE__ */ new Footprint();
const polygon = /* @__PURE__ */ new ProjectedPolygon();
const fromTarget = /* @__PURE__ */ new Homography();
const clip = /* @__PURE__ */ new Box();
const hull = /* @__PURE__ */ new Box();

const projected = new WeakMap<Drawing, ProjectedDrawing>();

/**
 * A drawing in a turned plane, as an ordinary one in the target's pixels; null if none of it shows.
 * Its edges are projected and not resampled, so they stay sharp, and it joins the same batch as
 * everything flat. All that the rasteriser knows of perspective is a paint's `unprojection`.
 */
export function projectDrawing(drawing: Drawing, projection: Projection): Drawing | null {
  const { placement, frame, pixelRatio } = projection;
  const { matrix, plane } = placement;
  padByStrokes(hull.transform(drawing.hull, matrix), drawing, matrix, pixelRatio);
  if (!footprint.measure(hull, plane, clip.copy(frame).pad(2))) return null;
  let result = projected.get(drawing);
  if (!result) projected.set(drawing, (result = new ProjectedDrawing(drawing)));
  return result.update(projection);
}

/**
 * The scales at which to draw a box in its plane so that it looks sharp when projected; null if
 * none of it shows. They go in steps, so that a turning object is seldom drawn again. `visible` is
 * set to the part that shows.
 */
export function rasterFor(box: Box, map: Homography, frame: Box, visible: Box): Affine | null {
  if (!footprint.measure(box, map, clip.copy(frame).pad(2))) return null;
  const { scaleX, scaleY } = footprint;
  const { width, height } = visible.copy(footprint.box);
  // Foreshortening shrinks one axis alone, as in a rip-map, or thin strokes would sparkle.
  const least = Math.max(scaleX, scaleY) / 4;
  const x = scaleBucket(Math.min(Math.max(scaleX, least), MAX_RASTER_SIDE / width, MAX_SCALE));
  const y = scaleBucket(Math.min(Math.max(scaleY, least), MAX_RASTER_SIDE / height, MAX_SCALE));
  return x > 0 && y > 0 ? new Affine().set(x, 0, 0, y, 0, 0) : null;
}

type ProjectedPaint = (GradientPaint | BitmapPaint) & { readonly unprojection: Homography };

class ProjectedDrawing {
  readonly #source: Drawing;
  readonly #recorder = new Recorder(() => {});
  #outline: PlanarOutline | null = null;
  /** For each face whose paint needs one. */
  #paints: (ProjectedPaint | undefined)[] = [];
  /** What the outline was made for. */
  #version = -1;
  #scale = 0;
  #pixelRatio = 0;
  #role = '';
  /** What it was last projected with. */
  readonly #plane = new Homography();
  readonly #clip = new Box();

  constructor(source: Drawing) {
    this.#source = source;
  }

  /** `footprint` and `clip` have to be set. */
  update({ placement: { matrix, plane }, frame, pixelRatio, role }: Projection): Drawing {
    const source = this.#source;
    const most = Math.max(footprint.scaleX, footprint.scaleY, MIN_SCALE);
    const scale = Math.min(2 ** Math.ceil(Math.log2(most)), MAX_SCALE);
    const isSame =
      this.#version === source.version &&
      this.#scale === scale &&
      this.#pixelRatio === pixelRatio &&
      this.#role === role;
    if (!this.#outline || !isSame || !this.#outline.matrix.equals(matrix)) {
      this.#outline = new PlanarOutline(source, matrix, scale, pixelRatio);
      this.#paints = [];
      this.#version = source.version;
      this.#scale = scale;
      this.#pixelRatio = pixelRatio;
      this.#role = role;
    } else if (this.#plane.equals(plane) && this.#clip.equals(clip)) {
      return this.#recorder.drawing();
    }
    this.#plane.copy(plane);
    this.#clip.copy(clip);
    this.#record(this.#outline, frame);
    return this.#recorder.drawing();
  }

  #record({ coordinates, ends, faces }: PlanarOutline, frame: Box): void {
    const recorder = this.#recorder;
    recorder.clear();
    fromTarget.invert(this.#plane);
    for (let i = 0, first = 0; i < faces.length; first = faces[i++].end) {
      const face = faces[i];
      if (face.isStroke && this.#role === 'mask') continue;
      const start = first > 0 ? ends[first - 1] : 0;
      const paint =
        face.paint.kind === 'shader'
          ? this.#shade(face.paint, face, coordinates.slice(start, ends[face.end - 1]), frame)
          : this.#paintOf(face, i);
      if (!paint) continue;
      recorder.setFill(paint);
      recorder.beginFigure(face.winding);
      for (let at = first, from = start; at < face.end; from = ends[at++]) {
        const { vertices, length } = polygon.project(
          coordinates,
          from,
          ends[at],
          this.#plane,
          this.#clip,
        );
        if (length > 0) recorder.moveTo(vertices[0], vertices[1]);
        for (let k = 3; k < length; k += 3) recorder.lineTo(vertices[k], vertices[k + 1]);
      }
      recorder.endFigure();
    }
  }

  #paintOf({ paint, toPaint }: Face, index: number): Paint {
    if (!toPaint || paint.kind === 'solid' || paint.kind === 'shader') return paint;
    const own = (this.#paints[index] ??= {
      ...paint,
      ...(paint.kind === 'bitmap' && { smooth: paint.smooth || this.#smooths(toPaint) }),
      unprojection: new Homography(),
    });
    own.unprojection.compose(toPaint, fromTarget);
    return own;
  }

  /** Flash smoothed the bitmap that it projected, whatever had been drawn on it. */
  #smooths(toPaint: Homography): boolean {
    return this.#role === 'raster' || Math.abs(toPaint.determinant()) > MAX_SMOOTHED_SCALE ** -2;
  }

  /** A shader knows no perspective. It is evaluated in the plane, and projected as a bitmap. */
  #shade({ fill }: ShaderPaint, { toPaint }: Face, points: number[], frame: Box): Paint | null {
    const area = new Box();
    area.addPoints(Float64Array.from(points), 0, points.length);
    const toRaster = rasterFor(area, this.#plane, frame, area);
    if (!toRaster || !toPaint) return null;
    area.transform(area, toRaster).roundOut();
    const toShader = new Affine();
    toShader.invert(toRaster);
    toShader.compose(toPaint, toShader);
    const image: DrawableImage = {
      width: area.width,
      height: area.height,
      opaque: false,
      get version() {
        return fill.version;
      },
      lendsPixels: true,
      pixels: (gpu) => (fill as DrawableShaderFill).render(gpu, area, toShader, true),
    };
    const matrix = new Affine().set(toRaster.a, 0, 0, toRaster.d, -area.left, -area.top);
    const unprojection = new Homography().copy(fromTarget).append(matrix);
    const sampling = { repeat: false, smooth: true };
    return area.hasArea()
      ? { kind: 'bitmap', image, source: null, matrix, unprojection, ...sampling }
      : null;
  }
}
