import { ArgumentError, nonNull, numberedError } from '../lang/index.js';
import { Matrix3D, ON_CHANGE } from './matrix-3d.js';
import { Point } from './point.js';

/** The key under which a projection keeps its numbers, which may be a display object's own. */
export const OPTICS: unique symbol = Symbol();

export interface Optics {
  /** The width that the field of view spans. */
  width: number;
  fieldOfView: number;
  /** The vanishing point. */
  x: number;
  y: number;
}

/** What a stage of this size starts with. */
export function defaultOptics(width: number = 500, height: number = 500): Optics {
  return { width, fieldOfView: 55, x: width / 2, y: height / 2 };
}

export function focalLengthOf({ width, fieldOfView }: Optics): number {
  const cotangent = Math.tan(((180 - fieldOfView) * Math.PI) / 360);
  return Math.fround((width / 2) * Math.fround(cotangent));
}

/**
 * A camera's lens: for the 3D objects in a display object, or for doing perspective by hand with
 * `Utils3D`.
 * @flash flash.geom
 */
export class PerspectiveProjection {
  /** @internal */
  [OPTICS] = defaultOptics();
  /** @internal */
  [ON_CHANGE]: (() => void) | null = null;

  /** The angle that the view spans from side to side: more than 0 and less than 180 degrees. */
  get fieldOfView(): number {
    return this[OPTICS].fieldOfView;
  }
  set fieldOfView(value: number) {
    if (!(value > 0 && value < 180)) {
      const text =
        'Invalid fieldOfView value.  The value must be greater than 0 and less than 180.';
      throw numberedError(ArgumentError, 2182, text);
    }
    this.#change({ fieldOfView: value });
  }

  /** The distance at which things have their own size. It changes with `fieldOfView`. */
  get focalLength(): number {
    return focalLengthOf(this[OPTICS]);
  }
  set focalLength(value: number) {
    if (!(value > 0)) throw numberedError(ArgumentError, 2186, `Invalid focalLength ${value}.`);
    this.#change({ fieldOfView: (Math.atan(this[OPTICS].width / 2 / value) * 360) / Math.PI });
  }

  /** A copy of the vanishing point. */
  get projectionCenter(): Point {
    return new Point(this[OPTICS].x, this[OPTICS].y);
  }
  set projectionCenter(value: Point) {
    this.#change({ x: nonNull(value, 'projectionCenter').x, y: value.y });
  }

  /** The matrix that scales x and y by the focal length and puts z in w. */
  toMatrix3D(): Matrix3D {
    const f = this.focalLength;
    return new Matrix3D([f, 0, 0, 0, 0, f, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0]);
  }

  #change(optics: Partial<Optics>): void {
    Object.assign(this[OPTICS], optics);
    this[ON_CHANGE]?.();
  }
}
