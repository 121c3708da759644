import { nonNull, type Vector, type VectorLike } from '../lang/index.js';
import { CELLS, Matrix3D } from './matrix-3d.js';
import { Vector3D } from './vector-3d.js';

/**
 * Takes points in three dimensions to the plane, ready for `Graphics.drawTriangles`.
 * @flash flash.geom
 */
export class Utils3D {
  /** Transforms a point and divides it by the resulting `w`. */
  static projectVector(m: Matrix3D, v: Vector3D): Vector3D {
    const projected = nonNull(m, 'matrix').transformVector(v);
    projected.project();
    return projected;
  }

  /**
   * Projects points of three numbers each to two numbers each, and writes the t of each one's u, v
   * and t. Both outputs grow as needed.
   */
  static projectVectors(
    m: Matrix3D,
    verts: VectorLike<number>,
    projectedVerts: Vector<number> | Float32Array | Float64Array,
    uvts: Vector<number> | Float32Array | Float64Array,
  ): void {
    const cells = nonNull(m, 'matrix')[CELLS];
    const { length } = nonNull(verts, 'verts');
    nonNull(projectedVerts, 'projectedVerts');
    nonNull(uvts, 'uvts');
    for (let i = 0, out = 0; i + 2 < length; i += 3, out += 2) {
      const x = verts[i];
      const y = verts[i + 1];
      const z = verts[i + 2];
      const t = 1 / (cells[3] * x + cells[7] * y + cells[11] * z + cells[15]);
      projectedVerts[out] = (cells[0] * x + cells[4] * y + cells[8] * z + cells[12]) * t;
      projectedVerts[out + 1] = (cells[1] * x + cells[5] * y + cells[9] * z + cells[13]) * t;
      uvts[i] ??= 0;
      uvts[i + 1] ??= 0;
      uvts[i + 2] = t;
    }
  }

  /** A copy of `mat` turned part of the way toward facing `pos`. `at` is -z, and `up` is -y. */
  static pointTowards(
    percent: number,
    mat: Matrix3D,
    pos: Vector3D,
    at: Vector3D | null = null,
    up: Vector3D | null = null,
  ): Matrix3D {
    const facing = nonNull(mat, 'mat').clone();
    facing.pointAt(pos, at ?? new Vector3D(0, 0, -1), up ?? new Vector3D(0, -1, 0));
    return Matrix3D.interpolate(mat, facing, Math.max(0, Math.min(1, percent)));
  }
}
