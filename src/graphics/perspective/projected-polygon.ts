import type { Box } from '../box.js';
import { withRoom } from '../grow.js';
import type { Homography } from './homography.js';

/** What is nearer than this part of the focal length counts as behind the eye. */
export const NEAR = 1e-4;

const corners = /* @__PURE__ */ new Float64Array(8);

/**
 * What shows of a polygon through a window. It is clipped before the division, by Sutherland and
 * Hodgman's method, so nothing behind the eye comes back mirrored. Within the window every winding
 * number stays as it was, and the work is linear in the number of vertices.
 */
export class ProjectedPolygon {
  /** For each vertex x, y and the divisor that it had, which is its depth. */
  vertices = new Float64Array(0);
  /** How many of those numbers count. */
  length = 0;
  #spare = new Float64Array(0);

  /** Takes the polygon whose x and y are in a stretch of `points`. */
  project(points: ArrayLike<number>, start: number, end: number, h: Homography, window: Box): this {
    const { a, b, c, d, tx, ty, wx, wy } = h;
    const { left, top, right, bottom } = window;
    const length = ((end - start) / 2) * 3;
    const v = (this.vertices = withRoom(this.vertices, length));
    let isInside = true;
    let sum = 0;
    for (let from = start, to = 0; from < end; from += 2, to += 3) {
      const x = (v[to] = a * points[from] + c * points[from + 1] + tx);
      const y = (v[to + 1] = b * points[from] + d * points[from + 1] + ty);
      const w = (v[to + 2] = wx * points[from] + wy * points[from + 1] + h.w);
      isInside &&= w >= NEAR && x >= left * w && x <= right * w && y >= top * w && y <= bottom * w;
      sum += x + y + w;
    }
    this.length = Number.isFinite(sum) ? length : 0;
    if (!isInside) {
      this.#clip(0, 0, 1, -NEAR);
      this.#clip(1, 0, -left, 0);
      this.#clip(-1, 0, right, 0);
      this.#clip(0, 1, -top, 0);
      this.#clip(0, -1, bottom, 0);
    }
    for (let at = 0, kept = this.vertices; at < this.length; at += 3) {
      kept[at] /= kept[at + 2];
      kept[at + 1] /= kept[at + 2];
    }
    return this;
  }

  projectBox({ left, top, right, bottom }: Readonly<Box>, h: Homography, window: Box): this {
    corners[0] = corners[6] = left;
    corners[1] = corners[3] = top;
    corners[2] = corners[4] = right;
    corners[5] = corners[7] = bottom;
    // An empty box has infinite corners, and leaves nothing.
    return this.project(corners, 0, corners.length, h, window);
  }

  /** Sets `box` around it. */
  bound(box: Box): Box {
    box.clear();
    for (let at = 0; at < this.length; at += 3) {
      box.addPoint(this.vertices[at], this.vertices[at + 1]);
    }
    return box;
  }

  /** Keeps the part where `perX·x + perY·y + perW·w + offset` is not negative. */
  #clip(perX: number, perY: number, perW: number, offset: number): void {
    const { vertices: v, length } = this;
    const kept = withRoom(this.#spare, 2 * length);
    const distanceOf = (at: number): number =>
      perX * v[at] + perY * v[at + 1] + perW * v[at + 2] + offset;
    let end = 0;
    for (let at = 0, before = length - 3; at < length; before = at, at += 3) {
      const isIn = distanceOf(at) >= 0;
      if (isIn !== distanceOf(before) >= 0) {
        // Always from the inside, so that two polygons agree on an edge that they share.
        const inner = isIn ? at : before;
        const outer = isIn ? before : at;
        const t = distanceOf(inner) / (distanceOf(inner) - distanceOf(outer));
        for (let i = 0; i < 3; i++) kept[end++] = v[inner + i] + (v[outer + i] - v[inner + i]) * t;
      }
      if (isIn) for (let i = 0; i < 3; i++) kept[end++] = v[at + i];
    }
    this.#spare = v;
    this.vertices = kept;
    this.length = end;
  }
}
