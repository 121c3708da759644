import {
  Matrix,
  Matrix3D,
  type PerspectiveProjection,
  type ColorTransform,
  type Rectangle,
} from '../../geom/index.js';
import { ON_CHANGE } from '../../geom/matrix-3d.js';
import { type Affine, nearestTwip } from '../../graphics/index.js';
import { ArgumentError, nonNull, numberedError } from '../../lang/index.js';
import { flatFrameOnStage } from '../tree/node-space.js';
import { NODE } from '../tree/node.js';
import type { DisplayObject } from './display-object.js';
import { hostOf, nearestHost, type ListNode } from './host.js';
import { DRAWN_SCROLL, POSE } from './keys.js';
import { lifted, Pose3D, pose3DOf } from './pose-3d.js';
import { Pose } from './pose.js';
import { projectionOf, setProjection } from './projection.js';
import { rectangleOf, stageBoundsOf } from './space.js';
import {
  colorTransformOf,
  concatenatedColorTransform,
  toFixedColorTransform,
} from './color-transforms.js';

function matrixOf({ a, b, c, d, tx, ty }: Affine): Matrix {
  return new Matrix(a, b, c, d, tx, ty);
}

/** The product of the matrices from a node up to, and without, one of its ancestors or null. */
function concatenated3D(node: ListNode | null, end: ListNode | null): Matrix3D {
  const matrix = new Matrix3D();
  for (; node && node !== end; node = node.parent) {
    const pose = node.owner[POSE];
    matrix.append(pose instanceof Pose3D ? pose.matrix : lifted(node.matrix));
  }
  return matrix;
}

/**
 * A display object's matrix and colour transform. Both are read as copies: assign a changed one
 * back for it to take effect. Changes to `matrix3D` and `perspectiveProjection` act at once.
 * @flash flash.geom
 */
export class Transform {
  readonly #object: DisplayObject;

  constructor(displayObject: DisplayObject) {
    this.#object = nonNull(displayObject, 'displayObject');
  }

  /**
   * From the object's space to its parent's. A 3D object has null here, and a `matrix3D`. Assigning
   * a matrix makes the object flat, and assigning null makes it 3D.
   */
  get matrix(): Matrix {
    const node = this.#object[NODE];
    return node.matrix3D ? null! : matrixOf(node.matrix);
  }
  set matrix(value: Matrix | null) {
    if (value) this.#flatten().setMatrix(value);
    else pose3DOf(this.#object[NODE]);
  }

  /** What is done to the colours of the object and its children. */
  get colorTransform(): ColorTransform {
    return colorTransformOf(this.#object[NODE].colorTransform);
  }
  set colorTransform(value: ColorTransform) {
    const node = this.#object[NODE];
    node.colorTransform = toFixedColorTransform(nonNull(value, 'colorTransform'));
    node.moved();
  }

  /** From the object's space to the stage's. Off the stage, and for the stage, it is as meaningless as in Flash. */
  get concatenatedMatrix(): Matrix {
    const node = this.#object[NODE];
    if (node.parent && hostOf(node)) {
      const { a, b, c, d, tx, ty } = flatFrameOnStage(node, ({ owner }) => owner[DRAWN_SCROLL]());
      const { fround } = Math;
      return new Matrix(
        fround(a),
        fround(b),
        fround(c),
        fround(d),
        nearestTwip(tx),
        nearestTwip(ty),
      );
    }
    // Flash ignores the parents, and leaks the number of twips to a sample.
    const quality = nearestHost(node)?.stage.quality ?? 'HIGH';
    const samples = quality === 'LOW' ? 1 : quality === 'MEDIUM' ? 2 : parseInt(quality) || 4;
    const matrix = matrixOf(node.matrix);
    matrix.a *= 20 / samples;
    matrix.d *= 20 / samples;
    return matrix;
  }

  /** The colour transform together with those of all its ancestors. */
  get concatenatedColorTransform(): ColorTransform {
    return colorTransformOf(concatenatedColorTransform(this.#object[NODE]));
  }

  /** The box around the object on the stage. */
  get pixelBounds(): Rectangle {
    return rectangleOf(stageBoundsOf(this.#object[NODE]));
  }

  /**
   * From the object's space to its parent's, in three dimensions; null while it is flat. This is
   * the object's own matrix and no copy, so one matrix cannot serve two objects.
   */
  get matrix3D(): Matrix3D | null {
    const pose = this.#object[POSE];
    return pose instanceof Pose3D ? pose.matrix : null;
  }
  set matrix3D(value: Matrix3D | null) {
    const object = this.#object;
    if ((value ?? null) === this.matrix3D) return;
    if (value?.[ON_CHANGE]) {
      const text = 'A Matrix3D can not be assigned to more than one DisplayObject.';
      throw numberedError(ArgumentError, 2189, text);
    }
    const flat = this.#flatten();
    if (value) object[POSE] = new Pose3D(object[NODE], value);
    else flat.setMatrix(new Matrix());
  }

  /**
   * The perspective in which the 3D objects from here down are seen; null to use the parent's. The
   * stage and the root always have one. Its centre is in the object's own space if that is flat,
   * and in its parent's if it is 3D.
   */
  get perspectiveProjection(): PerspectiveProjection | null {
    return projectionOf(this.#object[NODE]);
  }
  set perspectiveProjection(value: PerspectiveProjection | null) {
    setProjection(this.#object[NODE], value);
  }

  /** From the object's space to another's, in three dimensions; null if it has no `matrix3D`. */
  getRelativeMatrix3D(relativeTo: DisplayObject): Matrix3D | null {
    const node = this.#object[NODE];
    const other = nonNull(relativeTo, 'relativeTo')[NODE];
    if (!node.matrix3D) return null;
    // What carries both would only cost precision.
    let common: ListNode | null = other;
    while (common && !node.isWithin(common)) common = common.parent;
    const matrix = concatenated3D(other, common);
    matrix.invert();
    matrix.prepend(concatenated3D(node, common));
    return matrix;
  }

  #flatten(): Pose {
    const object = this.#object;
    const pose = object[POSE];
    if (pose instanceof Pose) return pose;
    pose.release();
    return (object[POSE] = new Pose(object[NODE]));
  }
}
