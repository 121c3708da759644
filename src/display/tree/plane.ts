import { Homography } from '../../graphics/index.js';

/** An eye that stands `focalLength` in front of the point (x, y) of a plane. */
export interface Lens {
  readonly x: number;
  readonly y: number;
  readonly focalLength: number;
}

/** The stage's own, whatever its size: a view of 55 degrees across 500 pixels. */
export const STAGE_LENS: Lens = { x: 250, y: 250, focalLength: 480.24554443359375 };

/**
 * Where a plane in space, and all that stands off it, appears on a target: a 3×4 camera matrix.
 * The homography is its columns for x, y and the origin, and a lens sets only the one for z.
 */
export class Plane extends Homography {
  /** What a step along z adds to the two sums and to the divisor. */
  zx = 0;
  zy = 0;
  zw = 0;
  /** False for the plane of the target itself, whose homography is the identity. */
  isProjected = false;
  /**
   * The pixels that a 3D object's plane has to one unit of the object. Flash drew the object on a
   * bitmap and projected that, so thin lines, snapping and filters go by these pixels.
   */
  resolution = 1;

  override copy(plane: Plane): this {
    this.isProjected = plane.isProjected;
    this.resolution = plane.resolution;
    return super.copy(plane).setZ(plane.zx, plane.zy, plane.zw);
  }

  override equals(plane: Plane): boolean {
    const { zx, zy, zw } = plane;
    return super.equals(plane) && this.zx === zx && this.zy === zy && this.zw === zw;
  }

  setZ(zx: number, zy: number, zw: number): this {
    this.zx = zx;
    this.zy = zy;
    this.zw = zw;
    return this;
  }

  /** Makes lines along z vanish at a point of this plane, for an eye at the given distance. */
  focus(x: number, y: number, focalLength: number): this {
    return this.setZ(
      (this.a * x + this.c * y + this.tx) / focalLength,
      (this.b * x + this.d * y + this.ty) / focalLength,
      this.divisor(x, y) / focalLength,
    );
  }

  /** Applies a 4×4 matrix, given column by column, before this one. */
  turn(m: ArrayLike<number>): this {
    const { a, b, c, d, tx, ty, wx, wy, w, zx, zy, zw } = this;
    return this.set(
      a * m[0] + c * m[1] + zx * m[2] + tx * m[3],
      b * m[0] + d * m[1] + zy * m[2] + ty * m[3],
      wx * m[0] + wy * m[1] + zw * m[2] + w * m[3],
      a * m[4] + c * m[5] + zx * m[6] + tx * m[7],
      b * m[4] + d * m[5] + zy * m[6] + ty * m[7],
      wx * m[4] + wy * m[5] + zw * m[6] + w * m[7],
      a * m[12] + c * m[13] + zx * m[14] + tx * m[15],
      b * m[12] + d * m[13] + zy * m[14] + ty * m[15],
      wx * m[12] + wy * m[13] + zw * m[14] + w * m[15],
    ).setZ(
      a * m[8] + c * m[9] + zx * m[10] + tx * m[11],
      b * m[8] + d * m[9] + zy * m[10] + ty * m[11],
      wx * m[8] + wy * m[9] + zw * m[10] + w * m[11],
    );
  }

  /** Takes the column for z through a map of the target. */
  mapZ({ a, b, c, d, tx, ty, wx, wy, w }: Homography): this {
    const { zx, zy, zw } = this;
    return this.setZ(
      a * zx + c * zy + tx * zw,
      b * zx + d * zy + ty * zw,
      wx * zx + wy * zy + w * zw,
    );
  }
}
