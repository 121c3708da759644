import {
  ArgumentError,
  invalidParameter,
  nonNull,
  numberedError,
  type uint,
  type Vector,
  type VectorLike,
} from '../lang/index.js';
import {
  axisAngleOf,
  basisFacing,
  basisOfEuler,
  basisOfQuaternion,
  eulerOf,
  mix,
  quaternionAbout,
  quaternionOf,
  slerp,
  unit,
  type Basis,
} from './rotation.js';
import { Vector3D } from './vector-3d.js';

/** The key under which a `Matrix3D` keeps its numbers. */
export const CELLS: unique symbol = Symbol();

/** The key of the function that hears of every change to a display object's matrix or projection. */
export const ON_CHANGE: unique symbol = Symbol();

type Cells = ArrayLike<number>;

function diagonal(x: number, y: number, z: number): number[] {
  return [x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0, 0, 0, 0, 1];
}

function scaling(x: number, y: number, z: number): Cells {
  if (x === 0 || y === 0 || z === 0) {
    throw numberedError(ArgumentError, 2183, 'Scale values must not be zero.');
  }
  return diagonal(x, y, z);
}

function translation(x: number, y: number, z: number): Cells {
  return [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1];
}

function composition(basis: Basis, position: Vector3D, scale = new Vector3D(1, 1, 1)): number[] {
  const [u, v, w] = basis;
  u.scaleBy(scale.x);
  v.scaleBy(scale.y);
  w.scaleBy(scale.z);
  const { x, y, z } = position;
  return [u.x, u.y, u.z, 0, v.x, v.y, v.z, 0, w.x, w.y, w.z, 0, x, y, z, 1];
}

function rotation(degrees: number, axis: Vector3D, pivot: Vector3D | null): Cells {
  const [u, v, w] = basisOfQuaternion(
    quaternionAbout(nonNull(axis, 'axis'), (degrees * Math.PI) / 180),
  );
  pivot ??= new Vector3D();
  return composition([u, v, w], pivot.subtract(mix(mix(u, pivot.x, v, pivot.y), 1, w, pivot.z)));
}

function transposed(index: number): number {
  return (index >> 2) | ((index & 3) << 2);
}

/** The signed determinant of what is left without the row and the column of one cell. */
function cofactor(m: Cells, index: number): number {
  const at = (column: number, row: number): number =>
    m[((index + 4 * column) & 12) | ((index + row) & 3)];
  // Taking the other rows and columns in cyclic order is an even permutation of three.
  const minor =
    at(1, 1) * (at(2, 2) * at(3, 3) - at(3, 2) * at(2, 3)) -
    at(2, 1) * (at(1, 2) * at(3, 3) - at(3, 2) * at(1, 3)) +
    at(3, 1) * (at(1, 2) * at(2, 3) - at(2, 2) * at(1, 3));
  return ((index >> 2) + index) & 1 ? 0 - minor : minor;
}

function checkedLine(index: uint): uint {
  if (index >>> 0 > 3) throw invalidParameter();
  return index >>> 0;
}

function checkStyle(style: string): void {
  if (['eulerAngles', 'axisAngle', 'quaternion'].includes(style)) return;
  const text =
    `Invalid orientation style ${style}.  Value must be one of 'Orientation3D.EULER_ANGLES', ` +
    "'Orientation3D.AXIS_ANGLE', or 'Orientation3D.QUATERNION'.";
  throw numberedError(Error, 2187, text);
}

/**
 * A 4×4 transform in single precision. What is appended acts after it, and what is prepended
 * before.
 * @flash flash.geom
 */
export class Matrix3D {
  /** @internal Column by column. */
  readonly [CELLS] = new Float32Array(16);
  /** @internal */
  [ON_CHANGE]: (() => void) | null = null;

  /** Takes sixteen numbers, column by column. Without them it is the identity. */
  constructor(v: VectorLike<number> | null = null) {
    this.#write(v?.length === 16 ? v : diagonal(1, 1, 1));
  }

  /** A transform part of the way between two others, in position, rotation and scale. */
  static interpolate(thisMat: Matrix3D, toMat: Matrix3D, percent: number): Matrix3D {
    const [fromPosition, fromBasis, fromScale] = nonNull(thisMat, 'thisMat').#parts();
    const [toPosition, toBasis, toScale] = nonNull(toMat, 'toMat').#parts();
    return new Matrix3D(
      composition(
        basisOfQuaternion(slerp(quaternionOf(fromBasis), quaternionOf(toBasis), percent)),
        mix(fromPosition, 1 - percent, toPosition, percent),
        mix(fromScale, 1 - percent, toScale, percent),
      ),
    );
  }

  /** A copy of the sixteen numbers, column by column. */
  get rawData(): Vector<number> {
    return Array.from(this[CELLS]);
  }
  set rawData(value: VectorLike<number>) {
    if (value?.length === 16) this.#write(value);
  }

  /** A copy of the translation. */
  get position(): Vector3D {
    const m = this[CELLS];
    return new Vector3D(m[12], m[13], m[14]);
  }
  set position(value: Vector3D) {
    if (value) this.#write([value.x, value.y, value.z], 12);
  }

  /** Zero if the matrix cannot be inverted, and negative if it mirrors. */
  get determinant(): number {
    return Math.fround(this.#determinant());
  }

  /** Becomes the transform that changes nothing. */
  identity(): void {
    this.#write(diagonal(1, 1, 1));
  }

  /** Applies `lhs` after this transform. */
  append(lhs: Matrix3D): void {
    this.#multiply(nonNull(lhs, 'lhs')[CELLS], this[CELLS]);
  }

  /** Applies `rhs` before this transform. */
  prepend(rhs: Matrix3D): void {
    this.#multiply(this[CELLS], nonNull(rhs, 'rhs')[CELLS]);
  }

  /** Turns the result about an axis through `pivotPoint`, or through the origin. */
  appendRotation(degrees: number, axis: Vector3D, pivotPoint: Vector3D | null = null): void {
    this.#multiply(rotation(degrees, axis, pivotPoint), this[CELLS]);
  }

  /** As `appendRotation`, before this transform. */
  prependRotation(degrees: number, axis: Vector3D, pivotPoint: Vector3D | null = null): void {
    this.#multiply(this[CELLS], rotation(degrees, axis, pivotPoint));
  }

  /** Scales the result. No factor may be zero. */
  appendScale(xScale: number, yScale: number, zScale: number): void {
    this.#multiply(scaling(xScale, yScale, zScale), this[CELLS]);
  }

  /** As `appendScale`, before this transform. */
  prependScale(xScale: number, yScale: number, zScale: number): void {
    this.#multiply(this[CELLS], scaling(xScale, yScale, zScale));
  }

  /** Moves the result. */
  appendTranslation(x: number, y: number, z: number): void {
    this.#multiply(translation(x, y, z), this[CELLS]);
  }

  /** As `appendTranslation`, before this transform. */
  prependTranslation(x: number, y: number, z: number): void {
    this.#multiply(this[CELLS], translation(x, y, z));
  }

  /** Becomes its inverse. Returns false, and stays as it was, if there is none. */
  invert(): boolean {
    const m = this[CELLS];
    const determinant = this.#determinant();
    if (!determinant) return false;
    this.#write(m.map((_, index) => cofactor(m, transposed(index)) / determinant));
    return true;
  }

  /** Exchanges rows and columns. */
  transpose(): void {
    const m = this[CELLS];
    this.#write(m.map((_, index) => m[transposed(index)]));
  }

  /** Where a point lands. The result's `w` is the homogeneous coordinate, not divided out. */
  transformVector(v: Vector3D): Vector3D {
    return this.#apply(nonNull(v, 'vector'), 1);
  }

  /** Where a point lands if the translation is left out. */
  deltaTransformVector(v: Vector3D): Vector3D {
    return this.#apply(nonNull(v, 'vector'), 0);
  }

  /** Transforms points given as three numbers each. `vout` grows as needed, and may be `vin`. */
  transformVectors(vin: VectorLike<number>, vout: Vector<number>): void {
    const m = this[CELLS];
    const { length } = nonNull(vin, 'vin');
    const isFixed = (nonNull(vout, 'vout') as { fixed?: boolean }).fixed;
    if (isFixed && vout.length < length - (length % 3)) {
      throw numberedError(RangeError, 1126, 'Cannot change the length of a fixed Vector.');
    }
    for (let i = 0; i + 2 < length; i += 3) {
      const x = vin[i];
      const y = vin[i + 1];
      const z = vin[i + 2];
      vout[i] = m[0] * x + m[4] * y + m[8] * z + m[12];
      vout[i + 1] = m[1] * x + m[5] * y + m[9] * z + m[13];
      vout[i + 2] = m[2] * x + m[6] * y + m[10] * z + m[14];
    }
  }

  /** The translation, the rotation (in one of the `Orientation3D` styles) and the scale. */
  decompose(orientationStyle: string = 'eulerAngles'): Vector<Vector3D> {
    checkStyle(orientationStyle);
    const [position, basis, scale] = this.#parts();
    if (orientationStyle === 'eulerAngles') return [position, eulerOf(basis), scale];
    const turn = quaternionOf(basis);
    return [position, orientationStyle === 'axisAngle' ? axisAngleOf(turn) : turn, scale];
  }

  /** Undoes `decompose`. Returns false, and stays as it was, if a component is missing. */
  recompose(components: VectorLike<Vector3D>, orientationStyle: string = 'eulerAngles'): boolean {
    checkStyle(orientationStyle);
    const { 0: position, 1: turn, 2: scale } = nonNull(components, 'components');
    if (!position || !turn || !scale) return false;
    const basis =
      orientationStyle === 'eulerAngles'
        ? basisOfEuler(turn)
        : basisOfQuaternion(
            orientationStyle === 'axisAngle' ? quaternionAbout(turn, turn.w) : turn,
          );
    this.#write(composition(basis, position, scale));
    return true;
  }

  /** Moves part of the way toward another transform; see `interpolate`. */
  interpolateTo(toMat: Matrix3D, percent: number): void {
    this.copyFrom(Matrix3D.interpolate(this, toMat, percent));
  }

  /** Turns in place so that its own direction `at` (+y by default) faces `pos`; `up` is +z. */
  pointAt(pos: Vector3D, at: Vector3D | null = null, up: Vector3D | null = null): void {
    const [position, , scale] = this.#parts();
    const direction = nonNull(pos, 'pos').subtract(position);
    if (direction.length === 0) return;
    const basis = basisFacing(direction, at ?? Vector3D.Y_AXIS, up ?? Vector3D.Z_AXIS);
    this.#write(composition(basis, position, scale));
  }

  /** Sets one of the four columns. */
  copyColumnFrom(column: uint, vector3D: Vector3D): void {
    this.#setLine(checkedLine(column) * 4, 1, vector3D);
  }

  /** Reads one of the four columns. */
  copyColumnTo(column: uint, vector3D: Vector3D): void {
    this.#getLine(checkedLine(column) * 4, 1, vector3D);
  }

  /** Sets one of the four rows. */
  copyRowFrom(row: uint, vector3D: Vector3D): void {
    this.#setLine(checkedLine(row), 4, vector3D);
  }

  /** Reads one of the four rows. */
  copyRowTo(row: uint, vector3D: Vector3D): void {
    this.#getLine(checkedLine(row), 4, vector3D);
  }

  /** Takes sixteen numbers from `index` on; row by row with `transpose`. */
  copyRawDataFrom(vector: VectorLike<number>, index: uint = 0, transpose: boolean = false): void {
    index >>>= 0;
    if (nonNull(vector, 'source').length < index + 16) throw invalidParameter();
    this.#write(this[CELLS].map((_, i) => vector[index + (transpose ? transposed(i) : i)]));
  }

  /** Writes the sixteen numbers from `index` on; row by row with `transpose`. */
  copyRawDataTo(vector: Vector<number>, index: uint = 0, transpose: boolean = false): void {
    index >>>= 0;
    for (let i = nonNull(vector, 'dest').length; i < index; i++) vector[i] = 0;
    for (let i = 0; i < 16; i++) vector[index + i] = this[CELLS][transpose ? transposed(i) : i];
  }

  /** Takes the numbers of another matrix. */
  copyFrom(sourceMatrix3D: Matrix3D): void {
    this.#write(nonNull(sourceMatrix3D, 'source')[CELLS]);
  }

  /** Gives its numbers to another matrix. */
  copyToMatrix3D(dest: Matrix3D): void {
    nonNull(dest, 'dest').#write(this[CELLS]);
  }

  /** A new matrix with the same numbers. */
  clone(): Matrix3D {
    return new Matrix3D(this[CELLS]);
  }

  #write(cells: Cells, offset: number = 0): void {
    this[CELLS].set(cells, offset);
    this[ON_CHANGE]?.();
  }

  #determinant(): number {
    const m = this[CELLS];
    return [0, 1, 2, 3].reduce((sum, index) => sum + m[index] * cofactor(m, index), 0);
  }

  #multiply(outer: Cells, inner: Cells): void {
    const product = new Float32Array(16);
    const { fround } = Math;
    for (let i = 0; i < 16; i++) {
      for (let k = 0; k < 4; k++) {
        product[i] += fround(fround(outer[4 * k + (i & 3)]) * fround(inner[(i & 12) + k]));
      }
    }
    this.#write(product);
  }

  #apply({ x, y, z }: Vector3D, w: number): Vector3D {
    const m = this[CELLS];
    const row = (i: number): number =>
      Math.fround(m[i] * x + m[i + 4] * y + m[i + 8] * z + m[i + 12] * w);
    return new Vector3D(row(0), row(1), row(2), row(3));
  }

  /** The position, the rotation and the scale. A mirror counts as a negative scale of z. */
  #parts(): [Vector3D, Basis, Vector3D] {
    const m = this[CELLS];
    const [u, v, w, position] = [0, 4, 8, 12].map((i) => new Vector3D(m[i], m[i + 1], m[i + 2]));
    // Gram-Schmidt, as in Flash: any shear is dropped.
    const without = (vector: Vector3D, axis: Vector3D): void =>
      vector.copyFrom(mix(vector, 1, unit(axis), -vector.dotProduct(unit(axis))));
    without(v, u);
    without(w, u);
    without(w, v);
    const scale = new Vector3D(u.length, v.length, w.length);
    if (u.crossProduct(v).dotProduct(w) < 0) {
      scale.z = -scale.z;
      w.negate();
    }
    return [position, [unit(u), unit(v), unit(w)], scale];
  }

  #setLine(first: number, step: number, vector: Vector3D): void {
    const { x, y, z, w } = nonNull(vector, 'vector3D');
    [x, y, z, w].forEach((value, i) => (this[CELLS][first + i * step] = value));
    this[ON_CHANGE]?.();
  }

  #getLine(first: number, step: number, vector: Vector3D): void {
    const m = this[CELLS];
    nonNull(vector, 'vector3D').setTo(m[first], m[first + step], m[first + 2 * step]);
    vector.w = m[first + 3 * step];
  }
}
