import type { PointLike } from './polyline.js';

/** A closed triangle mesh, in the forms that `Utils3D.projectVectors` and `drawTriangles` take. */
export interface TubeMesh {
  /** x, y and z of each vertex, ring after ring. */
  vertices: Float64Array;
  /** For each vertex, the unit vector away from the tube's axis. */
  normals: Float64Array;
  /** For each vertex, u along the tube, v around it, and a t for `projectVectors` to fill in. */
  uvtData: Float64Array;
  /** Three vertices a triangle, so ordered that (b − a) × (c − a) points out of the tube. */
  indices: Int32Array;
}

/** At a corner a ring is stretched to keep the tube's girth, but by no more than this. */
const MITER_LIMIT = 2;

/**
 * Sweeps a ring along a path in the plane z = 0 whose neighbouring points differ.
 *
 * Parallel transport carries a ring's frame by the least rotation that takes one tangent to the
 * next. In a plane that rotation is always about z, so the frame is z and the tangent turned by a
 * quarter. Unlike the Frenet frame, it does not flip where the curve changes its bend.
 */
export function sweepTube(path: readonly PointLike[], radius: number, sides: number): TubeMesh {
  const size = 3 * sides * path.length;
  const vertices = new Float64Array(size);
  const normals = new Float64Array(size);
  const uvtData = new Float64Array(size);
  const headingAfter = (i: number): number =>
    Math.atan2(path[i + 1].y - path[i].y, path[i + 1].x - path[i].x);

  let heading = headingAfter(0);
  path.forEach(({ x, y }, ring) => {
    const change = ring < path.length - 1 ? headingAfter(ring) - heading : 0;
    const halfTurn = Math.atan2(Math.sin(change), Math.cos(change)) / 2;
    const acrossX = -Math.sin(heading + halfTurn);
    const acrossY = Math.cos(heading + halfTurn);
    const width = radius * Math.min(1 / Math.cos(halfTurn), MITER_LIMIT);
    heading += change;
    for (let side = 0; side < sides; side++) {
      const cos = Math.cos((2 * Math.PI * side) / sides);
      const sin = Math.sin((2 * Math.PI * side) / sides);
      const at = 3 * (ring * sides + side);
      vertices.set([x + width * cos * acrossX, y + width * cos * acrossY, radius * sin], at);
      normals.set([cos * acrossX, cos * acrossY, sin], at);
      uvtData.set([ring / (path.length - 1), side / sides, 1], at);
    }
  });
  return { vertices, normals, uvtData, indices: triangulate(path.length, sides) };
}

function triangulate(rings: number, sides: number): Int32Array {
  const indices: number[] = [];
  const lastRing = (rings - 1) * sides;
  for (let ring = 0; ring < lastRing; ring += sides) {
    for (let side = 0; side < sides; side++) {
      const a = ring + side;
      const b = ring + ((side + 1) % sides);
      indices.push(a, b, b + sides, a, b + sides, a + sides);
    }
  }
  for (let side = 1; side < sides - 1; side++) {
    indices.push(0, side + 1, side, lastRing, lastRing + side, lastRing + side + 1);
  }
  return Int32Array.from(indices);
}
