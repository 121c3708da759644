/**
 * A place or a direction in two dimensions.
 * @flash flash.geom
 */
export class Point {
  // In V8, a field that begins as `undefined` allocates for every fraction stored in it later.
  x: number = 0;
  y: number = 0;

  constructor(x: number = 0, y: number = 0) {
    this.x = x;
    this.y = y;
  }

  /** The length of the straight line between two points. */
  static distance(pt1: Point, pt2: Point): number {
    const dx = pt1.x - pt2.x;
    const dy = pt1.y - pt2.y;
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** A point on the line between two others: `pt1` when `f` is 1, and `pt2` when it is 0. */
  static interpolate(pt1: Point, pt2: Point, f: number): Point {
    return new Point(pt2.x + f * (pt1.x - pt2.x), pt2.y + f * (pt1.y - pt2.y));
  }

  /** The point at a distance from the origin, and at an angle in radians. */
  static polar(len: number, angle: number): Point {
    return new Point(len * Math.cos(angle), len * Math.sin(angle));
  }

  /** The distance from the origin. */
  get length(): number {
    return Math.sqrt(this.x * this.x + this.y * this.y);
  }

  /** The sum, as a new point. */
  add(v: Point): Point {
    return new Point(this.x + v.x, this.y + v.y);
  }

  /** The difference, as a new point. */
  subtract(v: Point): Point {
    return new Point(this.x - v.x, this.y - v.y);
  }

  /** Moves this point. */
  offset(dx: number, dy: number): void {
    this.x += dx;
    this.y += dy;
  }

  /** Scales this point to the given length. The origin stays where it is. */
  normalize(thickness: number): void {
    const { length } = this;
    if (!(length > 0)) return;
    const scale = thickness / length;
    this.x *= scale;
    this.y *= scale;
  }

  /** Whether both coordinates are the same. */
  equals(toCompare: Point): boolean {
    return this.x === toCompare.x && this.y === toCompare.y;
  }

  /** Sets both coordinates. */
  setTo(xa: number, ya: number): void {
    this.x = xa;
    this.y = ya;
  }

  /** Takes the coordinates of another point. */
  copyFrom(sourcePoint: Point): void {
    this.x = sourcePoint.x;
    this.y = sourcePoint.y;
  }

  /** A new point at the same place. */
  clone(): Point {
    return new Point(this.x, this.y);
  }

  /** Reads like `(x=1, y=2)`. */
  toString(): string {
    return `(x=${this.x}, y=${this.y})`;
  }
}
