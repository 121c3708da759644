import { Box } from '../box.js';
import { Homography } from './homography.js';
import { ProjectedPolygon } from './projected-polygon.js';

const polygon = /* @__PURE__ */ new ProjectedPolygon();
const inverse = /* @__PURE__ */ new Homography();

/** The part of a box that shows through a window in perspective, and how large it appears. */
export class Footprint {
  /** Around that part, in the box's own space. */
  readonly box = new Box();
  /** The most that a step along x, and one along y, is magnified at any of its corners. */
  scaleX = 0;
  scaleY = 0;

  /** Returns false if nothing shows. */
  measure(box: Readonly<Box>, h: Homography, window: Box): boolean {
    const { vertices, length } = polygon.projectBox(box, h, window);
    if (length === 0 || !inverse.invert(h)) return false;
    this.box.clear();
    let mostX = 0;
    let mostY = 0;
    for (let at = 0; at < length; at += 3) {
      const x = vertices[at];
      const y = vertices[at + 1];
      const w = vertices[at + 2];
      this.box.addPoint(inverse.x(x, y), inverse.y(x, y));
      // The columns of the Jacobian, squared.
      mostX = Math.max(mostX, ((h.a - x * h.wx) ** 2 + (h.b - y * h.wx) ** 2) / (w * w));
      mostY = Math.max(mostY, ((h.c - x * h.wy) ** 2 + (h.d - y * h.wy) ** 2) / (w * w));
    }
    this.scaleX = Math.sqrt(mostX);
    this.scaleY = Math.sqrt(mostY);
    return !this.box.intersect(box).isEmpty();
  }
}
