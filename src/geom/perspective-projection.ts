import { ArgumentError, nonNull, numberedError } from '../lang/index.js';
import { Matrix3D } from './matrix-3d.js';
import { Point } from './point.js';

/** The key under which a projection keeps the width that its field of view spans. */
const WIDTH: unique symbol = Symbol();

/**
 * A camera's lens, for doing perspective by hand with `Utils3D`.
 * @flash flash.geom
 */
export class PerspectiveProjection {
  /** @internal */
  [WIDTH] = 500;
  #fieldOfView = 55;
  #center = new Point(250, 250);

  /** The angle that the view spans from side to side: more than 0 and less than 180 degrees. */
  get fieldOfView(): number {
    return this.#fieldOfView;
  }
  set fieldOfView(value: number) {
    if (!(value > 0 && value < 180)) {
      const text =
        'Invalid fieldOfView value.  The value must be greater than 0 and less than 180.';
      throw numberedError(ArgumentError, 2182, text);
    }
    this.#fieldOfView = value;
  }

  /** The distance at which things have their own size. It changes with `fieldOfView`. */
  get focalLength(): number {
    const cotangent = Math.tan(((180 - this.#fieldOfView) * Math.PI) / 360);
    return Math.fround((this[WIDTH] / 2) * Math.fround(cotangent));
  }
  set focalLength(value: number) {
    if (!(value > 0)) throw numberedError(ArgumentError, 2186, `Invalid focalLength ${value}.`);
    this.#fieldOfView = (Math.atan(this[WIDTH] / 2 / value) * 360) / Math.PI;
  }

  /** A copy of the vanishing point. */
  get projectionCenter(): Point {
    return this.#center.clone();
  }
  set projectionCenter(value: Point) {
    this.#center = new Point(nonNull(value, 'projectionCenter').x, value.y);
  }

  /** The matrix that scales x and y by the focal length and puts z in w. */
  toMatrix3D(): Matrix3D {
    const f = this.focalLength;
    return new Matrix3D([f, 0, 0, 0, 0, f, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0]);
  }
}

/** The projection that a stage of this size starts with. */
export function projectionFor(width: number, height: number): PerspectiveProjection {
  const projection = new PerspectiveProjection();
  projection[WIDTH] = width;
  projection.projectionCenter = new Point(width / 2, height / 2);
  return projection;
}
