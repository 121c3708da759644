import { Affine } from '../affine.js';
import type { Drawing, Region, Winding } from '../drawing.js';
import { flatten, TOLERANCE } from '../outline/flatten.js';
import { isClosed, Outline } from '../outline/outline.js';
import { IN_CURVE, POINT_WORDS, Points } from '../outline/points.js';
import type { Paint } from '../paint.js';
import { strokeWidth } from '../stroke-width.js';
import { Homography } from './homography.js';
import { type Polygons, type Polyline, Stroker } from './stroker.js';

/** Some of an outline's polygons, filled as one. */
export interface Face {
  readonly winding: Winding;
  readonly isStroke: boolean;
  readonly paint: Paint;
  /** From the plane to the paint's own space; null for a solid one. */
  readonly toPaint: Homography | null;
  /** Its polygons end here, and begin where those of the face before it end. */
  readonly end: number;
}

const points = /* @__PURE__ */ new Points();
const outline = /* @__PURE__ */ new Outline();

/**
 * A drawing as nothing but filled polygons in a plane, which is all that a projection can map
 * point by point. Its strokes have the width that they would have if the plane were the screen.
 */
export class PlanarOutline implements Polygons {
  readonly coordinates: number[] = [];
  readonly ends: number[] = [];
  readonly faces: Face[] = [];
  /** From the drawing to the plane. */
  readonly matrix = new Affine();

  /**
   * It looks smooth while the plane is magnified by no more than `scale`. `unscaled` is the factor
   * for lines that do not scale.
   */
  constructor(drawing: Drawing, matrix: Affine, scale: number, unscaled: number) {
    this.matrix.copy(matrix);
    points.count = 0;
    flatten(drawing, scale * matrix.maxScale(), points, outline);
    for (let i = 0; i < drawing.regionCount; i++) {
      const region = drawing.regions[i];
      const { firstContour, endContour } = outline.regions[i];
      const contours = outline.contours.slice(firstContour, endContour);
      if (region.kind === 'stroke') this.#addStroke(region, contours, scale, unscaled);
      else if (region.kind === 'triangles') this.#addTriangles(drawing, region, contours);
      else this.#addFill(region.kind, region.paint, contours);
    }
  }

  #addFill(winding: Winding, paint: Paint, contours: number[], toPaint?: Homography): void {
    for (let i = 0; i < contours.length; i += 2) {
      // The last point is the first again.
      for (let point = contours[i]; point < contours[i + 1]; point++) {
        this.#addPoint(point, this.coordinates);
      }
      this.ends.push(this.coordinates.length);
    }
    this.#endFace(winding, false, paint, toPaint);
  }

  #addStroke({ pen, paint }: Region, contours: number[], scale: number, unscaled: number): void {
    const width = Math.max(1, strokeWidth(pen, this.matrix, unscaled));
    const stroker = new Stroker(this, pen, width, TOLERANCE / 2 / scale);
    let isSimple = contours.length === 2;
    for (let i = 0; i < contours.length; i += 2) {
      const line = this.#polyline(contours[i], contours[i + 1]);
      if (line.isSmooth.length > 1 && !stroker.stroke(line)) isSimple = false;
    }
    // The even-odd rule is much the cheaper to rasterise.
    this.#endFace(isSimple ? 'evenOdd' : 'nonZero', true, paint);
  }

  #addTriangles(drawing: Drawing, region: Region, contours: number[]): void {
    const { paint, firstUvt, firstCoordinate } = region;
    for (let i = 0; 2 * i < contours.length; i++) {
      const contour = contours.slice(2 * i, 2 * i + 2);
      if (paint.kind !== 'bitmap' || firstUvt < 0) {
        this.#addFill('evenOdd', paint, contour);
        continue;
      }
      const [x, y, x1, y1, x2, y2] = drawing.coordinates.subarray(firstCoordinate + i * 8);
      const corners = new Affine().set(x1 - x, y1 - y, x2 - x, y2 - y, x, y);
      if (!corners.invert(corners.compose(this.matrix, corners))) continue;
      const toPaint = textureMap(drawing.uvt.subarray(firstUvt + i * 9), paint.image);
      this.#addFill('evenOdd', paint, contour, toPaint.prepend(corners));
    }
  }

  #endFace(
    winding: Winding,
    isStroke: boolean,
    paint: Paint,
    toPaint: Homography | null = null,
  ): void {
    if (paint.kind !== 'solid' && !toPaint) {
      const matrix = new Affine().compose(this.matrix, paint.matrix);
      // A paint that has been squashed flat shows the colour at its origin.
      if (!matrix.invert(matrix)) matrix.set(0, 0, 0, 0, 0, 0);
      toPaint = new Homography().setAffine(matrix);
    }
    this.faces.push({ winding, isStroke, paint, toPaint, end: this.ends.length });
  }

  #polyline(first: number, last: number): Polyline {
    const line: Polyline = {
      coordinates: [],
      isSmooth: [],
      isClosed: isClosed(points, first, last),
    };
    const { coordinates: p, isSmooth } = line;
    for (let point = first; point <= last; point++) {
      this.#addPoint(point, p);
      if (p.at(-1) === p.at(-3) && p.at(-2) === p.at(-4)) p.length -= 2;
      else isSmooth.push((points.words[point * POINT_WORDS + 2] & IN_CURVE) !== 0);
    }
    if (line.isClosed) p.length = 2 * --isSmooth.length;
    return line;
  }

  #addPoint(point: number, to: number[]): void {
    const x = points.floats[point * POINT_WORDS] + outline.originX;
    const y = points.floats[point * POINT_WORDS + 1] + outline.originY;
    to.push(this.matrix.x(x, y), this.matrix.y(x, y));
  }
}

/** Takes (0, 0), (1, 0) and (0, 1) to a triangle's corners in its image, given their u, v and t. */
function textureMap(uvt: Float32Array, image: { width: number; height: number }): Homography {
  const [u0, v0, t0, u1, v1, t1, u2, v2, t2] = uvt;
  // Only the ratios of t matter, and (ut, vt, t) is linear in the plane.
  const [w0, w1, w2] = t0 === t1 && t0 === t2 ? [1, 1, 1] : [t0, t1, t2];
  const [u, v] = [u0 * w0, v0 * w0];
  return new Homography()
    .set(u1 * w1 - u, v1 * w1 - v, w1 - w0, u2 * w2 - u, v2 * w2 - v, w2 - w0, u, v, w0)
    .append(new Affine().set(image.width, 0, 0, image.height, 0, 0));
}
