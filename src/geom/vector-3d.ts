/**
 * A place or a direction in three dimensions. Most methods leave the fourth number, `w`, alone.
 * @flash flash.geom
 */
export class Vector3D {
  x: number = 0;
  y: number = 0;
  z: number = 0;
  w: number = 0;

  constructor(x: number = 0, y: number = 0, z: number = 0, w: number = 0) {
    this.x = x;
    this.y = y;
    this.z = z;
    this.w = w;
  }

  /** The direction (1, 0, 0). */
  static get X_AXIS(): Vector3D {
    return (axes[0] ??= new Vector3D(1, 0, 0));
  }

  /** The direction (0, 1, 0). */
  static get Y_AXIS(): Vector3D {
    return (axes[1] ??= new Vector3D(0, 1, 0));
  }

  /** The direction (0, 0, 1). */
  static get Z_AXIS(): Vector3D {
    return (axes[2] ??= new Vector3D(0, 0, 1));
  }

  /** The smaller angle between two directions, in radians. */
  static angleBetween(a: Vector3D, b: Vector3D): number {
    // Rounding can take the cosine of parallel vectors just past 1.
    return Math.acos(Math.max(-1, Math.min(1, a.dotProduct(b) / (a.length * b.length))));
  }

  /** The length of the straight line between two places. */
  static distance(pt1: Vector3D, pt2: Vector3D): number {
    return pt1.subtract(pt2).length;
  }

  /** The distance from the origin. */
  get length(): number {
    return Math.sqrt(this.lengthSquared);
  }

  /** The square of `length`. */
  get lengthSquared(): number {
    return this.x * this.x + this.y * this.y + this.z * this.z;
  }

  /** The sum, as a new vector. */
  add(a: Vector3D): Vector3D {
    return new Vector3D(this.x + a.x, this.y + a.y, this.z + a.z);
  }

  /** The difference, as a new vector. */
  subtract(a: Vector3D): Vector3D {
    return new Vector3D(this.x - a.x, this.y - a.y, this.z - a.z);
  }

  /** Adds to this vector. */
  incrementBy(a: Vector3D): void {
    this.setTo(this.x + a.x, this.y + a.y, this.z + a.z);
  }

  /** Subtracts from this vector. */
  decrementBy(a: Vector3D): void {
    this.setTo(this.x - a.x, this.y - a.y, this.z - a.z);
  }

  /** Multiplies this vector by a number. */
  scaleBy(s: number): void {
    this.setTo(this.x * s, this.y * s, this.z * s);
  }

  /** Points this vector the opposite way. */
  negate(): void {
    this.scaleBy(-1);
  }

  /** Scales this vector to length 1, unless it is zero, and returns the length that it had. */
  normalize(): number {
    const { length } = this;
    if (length !== 0) this.setTo(this.x / length, this.y / length, this.z / length);
    return length;
  }

  /** Divides x, y and z by `w`. */
  project(): void {
    this.setTo(this.x / this.w, this.y / this.w, this.z / this.w);
  }

  /** The scalar product. */
  dotProduct(a: Vector3D): number {
    return this.x * a.x + this.y * a.y + this.z * a.z;
  }

  /** A new vector at right angles to both, with a `w` of 1. */
  crossProduct(a: Vector3D): Vector3D {
    const { x, y, z } = this;
    return new Vector3D(y * a.z - z * a.y, z * a.x - x * a.z, x * a.y - y * a.x, 1);
  }

  /** Whether x, y and z are the same, and with `allFour` also `w`. */
  equals(toCompare: Vector3D, allFour: boolean = false): boolean {
    const { x, y, z, w } = toCompare;
    return this.x === x && this.y === y && this.z === z && (!allFour || this.w === w);
  }

  /**
   * As `equals`, but each number may differ by less than `tolerance`. With `allFour`, Flash holds
   * the other's `w` to zero and not to this one's, and so does Twips.
   */
  nearEquals(toCompare: Vector3D, tolerance: number, allFour: boolean = false): boolean {
    return (
      Math.abs(this.x - toCompare.x) < tolerance &&
      Math.abs(this.y - toCompare.y) < tolerance &&
      Math.abs(this.z - toCompare.z) < tolerance &&
      (!allFour || Math.abs(toCompare.w) < tolerance)
    );
  }

  /** Sets x, y and z. */
  setTo(xa: number, ya: number, za: number): void {
    this.x = xa;
    this.y = ya;
    this.z = za;
  }

  /** Takes x, y and z from another vector. */
  copyFrom(sourceVector3D: Vector3D): void {
    this.setTo(sourceVector3D.x, sourceVector3D.y, sourceVector3D.z);
  }

  /** A new vector with the same four numbers. */
  clone(): Vector3D {
    return new Vector3D(this.x, this.y, this.z, this.w);
  }

  /** Reads like `Vector3D(1, 2, 3)`. */
  toString(): string {
    return `Vector3D(${this.x}, ${this.y}, ${this.z})`;
  }
}

/** Made on first use, so that importing does no work. */
const axes: Vector3D[] = [];
