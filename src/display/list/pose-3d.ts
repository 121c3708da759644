import { Matrix3D, Vector3D } from '../../geom/index.js';
import { CELLS, ON_CHANGE } from '../../geom/matrix-3d.js';
import type { AffineLike } from '../../graphics/index.js';
import type { ListNode } from './host.js';
import { POSE } from './keys.js';
import { type Pose, wrapDegrees } from './pose.js';

const RADIANS = Math.PI / 180;

type Axis = 'x' | 'y' | 'z';

const POSITION_CELLS = { x: 12, y: 13, z: 14 };

/** A flat transform as one of space, which leaves z alone. */
export function lifted({ a, b, c, d, tx, ty }: AffineLike): Matrix3D {
  return new Matrix3D([a, b, 0, 0, c, d, 0, 0, 0, 0, 1, 0, tx, ty, 0, 1]);
}

/**
 * The `Pose` of a 3D object. The program can hold the matrix and change it, so the angles and
 * scales are remembered as they were set only until it does, and then found from the matrix.
 */
export class Pose3D {
  readonly matrix: Matrix3D;
  readonly #node: ListNode;
  /** The angles are in degrees, and unlike `rotation` they do not wrap. */
  #parts: { angles: Vector3D; scale: Vector3D } | null = null;

  /** Makes a node 3D, until `release`. With `flat`, the matrix is that pose's. */
  constructor(node: ListNode, matrix: Matrix3D, flat: Pose | null = null) {
    this.matrix = matrix;
    this.#node = node;
    this.#parts = flat && {
      angles: new Vector3D(0, 0, flat.rotation),
      scale: new Vector3D(flat.scaleX, flat.scaleY, 1),
    };
    matrix[ON_CHANGE] = () => {
      this.#parts = null;
      this.#updateNode();
    };
    node.setMatrix3D(matrix[CELLS]);
    this.#updateNode();
  }

  get scaleX(): number {
    return this.scale.x;
  }

  get scaleY(): number {
    return this.scale.y;
  }

  get rotation(): number {
    return wrapDegrees(this.angles.z);
  }

  get angles(): Readonly<Vector3D> {
    return this.#decomposed().angles;
  }

  get scale(): Readonly<Vector3D> {
    return this.#decomposed().scale;
  }

  setScale(scaleX: number, scaleY: number, scaleZ: number = this.scale.z): void {
    this.#decomposed().scale.setTo(scaleX, scaleY, scaleZ);
    this.#recompose();
  }

  setRotation(degrees: number): void {
    this.setAngle('z', wrapDegrees(degrees));
  }

  setAngle(axis: Axis, degrees: number): void {
    this.#decomposed().angles[axis] = degrees;
    this.#recompose();
  }

  /** In single precision, and not in twips. */
  setPosition(axis: Axis, value: number): void {
    const cells = this.matrix[CELLS];
    if (cells[POSITION_CELLS[axis]] === Math.fround(value)) return;
    cells[POSITION_CELLS[axis]] = value || 0;
    this.#updateNode();
  }

  /** Frees the matrix to serve another object. */
  release(): void {
    this.matrix[ON_CHANGE] = null;
    this.#node.setMatrix3D(null);
  }

  #decomposed(): { angles: Vector3D; scale: Vector3D } {
    if (this.#parts) return this.#parts;
    const [, angles, scale] = this.matrix.decompose();
    angles.scaleBy(1 / RADIANS);
    return (this.#parts = { angles, scale });
  }

  #recompose(): void {
    const parts = this.#decomposed();
    const { angles, scale } = parts;
    // As for a flat object, NaN turns nothing and flattens its axis.
    const turn = new Vector3D(angles.x || 0, angles.y || 0, angles.z || 0);
    turn.scaleBy(RADIANS);
    const size = new Vector3D(scale.x || 0, scale.y || 0, scale.z || 0);
    this.matrix.recompose([this.matrix.position, turn, size]);
    this.#parts = parts;
  }

  #updateNode(): void {
    const m = this.matrix[CELLS];
    this.#node.matrix.set(m[0], m[1], m[4], m[5], m[12], m[13]);
    this.#node.moved();
  }
}

/** A node's 3D pose, which it is given if it is flat. */
export function pose3DOf(node: ListNode): Pose3D {
  const pose = node.owner[POSE];
  if (pose instanceof Pose3D) return pose;
  return (node.owner[POSE] = new Pose3D(node, lifted(node.matrix), pose));
}
