import {
  Matrix,
  Matrix3D,
  type PerspectiveProjection,
  Vector3D,
  type ColorTransform,
  type Rectangle,
} from '../../geom/index.js';
import { ON_CHANGE } from '../../geom/matrix-3d.js';
import { projectionFor } from '../../geom/perspective-projection.js';
import type { Affine } from '../../graphics/index.js';
import { nonNull } from '../../lang/index.js';
import { frameToStage } from '../tree/node-space.js';
import { NODE } from '../tree/node.js';
import { Depth } from './depth.js';
import type { DisplayObject } from './display-object.js';
import { hostOf, nearestHost, type ListNode } from './host.js';
import { DEPTH, LOADER_INFO, PLACEMENT } from './keys.js';
import { nearestTwip, rectangleOf, stageBoundsOf } from './space.js';
import {
  colorTransformOf,
  concatenatedColorTransform,
  toFixedColorTransform,
} from './color-transforms.js';

const RADIANS = Math.PI / 180;

function matrixOf({ a, b, c, d, tx, ty }: Affine): Matrix {
  return new Matrix(a, b, c, d, tx, ty);
}

/** A node's place in its parent, with whatever depth it has been given. */
function matrix3DOf({ owner, matrix: { a, b, c, d, tx, ty } }: ListNode): Matrix3D {
  const matrix = new Matrix3D([a, b, 0, 0, c, d, 0, 0, 0, 0, 1, 0, tx, ty, 0, 1]);
  const depth = owner[DEPTH];
  if (!depth?.inUse) return matrix;
  const { scaleX, scaleY, rotation } = owner[PLACEMENT];
  matrix.recompose([
    new Vector3D(tx, ty, depth.z),
    new Vector3D(depth.rotationX * RADIANS, depth.rotationY * RADIANS, rotation * RADIANS),
    new Vector3D(scaleX, scaleY, depth.scaleZ),
  ]);
  return matrix;
}

function concatenated3D(node: ListNode | null): Matrix3D {
  const matrix = new Matrix3D();
  for (; node; node = node.parent) matrix.append(matrix3DOf(node));
  return matrix;
}

/**
 * A display object's matrix and colour transform. Both are read as copies: assign a changed one
 * back for it to take effect.
 * @flash flash.geom
 */
export class Transform {
  readonly #object: DisplayObject;

  constructor(displayObject: DisplayObject) {
    this.#object = nonNull(displayObject, 'displayObject');
  }

  /** From the object's space to its parent's. Assigning null gives the object a `matrix3D`. */
  get matrix(): Matrix {
    return matrixOf(this.#object[NODE].matrix);
  }
  set matrix(value: Matrix | null) {
    const object = this.#object;
    if (value) {
      this.#flatten();
      object[PLACEMENT].setMatrix(value);
    } else {
      (object[DEPTH] ??= new Depth()).inUse = true;
    }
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

  /** From the object's space to the stage's. Off the stage it is as meaningless as in Flash. */
  get concatenatedMatrix(): Matrix {
    const node = this.#object[NODE];
    if (hostOf(node)) return matrixOf(frameToStage(node));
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
   * The object's position, rotation and scale in three dimensions; null until a 3D property is
   * set. Changing the matrix changes the object, which is still drawn flat.
   */
  get matrix3D(): Matrix3D | null {
    if (!this.#object[DEPTH]?.inUse) return null;
    const matrix = matrix3DOf(this.#object[NODE]);
    matrix[ON_CHANGE] = () => (this.matrix3D = matrix);
    return matrix;
  }
  set matrix3D(value: Matrix3D | null) {
    const object = this.#object;
    if (!value) {
      if (object[DEPTH]?.inUse) this.matrix = new Matrix();
      return;
    }
    const [position, angles, scale] = value.decompose();
    const depth = (object[DEPTH] ??= new Depth());
    depth.set('z', position.z);
    depth.set('rotationX', angles.x / RADIANS);
    depth.set('rotationY', angles.y / RADIANS);
    depth.set('scaleZ', scale.z);
    // Rounded, or single precision would take a twip off at every turn.
    const [x, y] = [position.x, position.y].map(nearestTwip);
    object[PLACEMENT].setMatrix(new Matrix(1, 0, 0, 1, x, y));
    object[PLACEMENT].setScale(scale.x, scale.y);
    object[PLACEMENT].setRotation(angles.z / RADIANS);
  }

  /** A projection to do 3D maths with. The stage and the root have one from the start. */
  get perspectiveProjection(): PerspectiveProjection | null {
    const depth = (this.#object[DEPTH] ??= new Depth());
    const info = this.#object[LOADER_INFO];
    return (depth.projection ??= info && projectionFor(info.width, info.height));
  }
  set perspectiveProjection(value: PerspectiveProjection | null) {
    (this.#object[DEPTH] ??= new Depth()).projection = value;
  }

  /** From the object's space to another's, in three dimensions; null if it has no `matrix3D`. */
  getRelativeMatrix3D(relativeTo: DisplayObject): Matrix3D | null {
    const fromStage = concatenated3D(nonNull(relativeTo, 'relativeTo')[NODE]);
    if (!this.#object[DEPTH]?.inUse) return null;
    fromStage.invert();
    fromStage.prepend(concatenated3D(this.#object[NODE]));
    return fromStage;
  }

  #flatten(): void {
    const depth = this.#object[DEPTH];
    if (depth?.inUse) Object.assign(depth, new Depth(), { projection: depth.projection });
  }
}
