import { Point } from './point.js';

/**
 * An axis-aligned rectangle, given by its top left corner and its size.
 * @flash flash.geom
 */
export class Rectangle {
  x: number = 0;
  y: number = 0;
  width: number = 0;
  height: number = 0;

  constructor(x: number = 0, y: number = 0, width: number = 0, height: number = 0) {
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
  }

  /** The left edge. Setting any edge leaves the opposite one where it is. */
  get left(): number {
    return this.x;
  }
  set left(value: number) {
    this.width += this.x - value;
    this.x = value;
  }

  /** The top edge. */
  get top(): number {
    return this.y;
  }
  set top(value: number) {
    this.height += this.y - value;
    this.y = value;
  }

  /** The right edge. */
  get right(): number {
    return this.x + this.width;
  }
  set right(value: number) {
    this.width = value - this.x;
  }

  /** The bottom edge. */
  get bottom(): number {
    return this.y + this.height;
  }
  set bottom(value: number) {
    this.height = value - this.y;
  }

  /** The left and top edges, as a new point. */
  get topLeft(): Point {
    return new Point(this.x, this.y);
  }
  set topLeft(value: Point) {
    this.left = value.x;
    this.top = value.y;
  }

  /** The right and bottom edges, as a new point. */
  get bottomRight(): Point {
    return new Point(this.right, this.bottom);
  }
  set bottomRight(value: Point) {
    this.right = value.x;
    this.bottom = value.y;
  }

  /** The width and height, as a new point. */
  get size(): Point {
    return new Point(this.width, this.height);
  }
  set size(value: Point) {
    this.width = value.x;
    this.height = value.y;
  }

  /** Whether the width or the height is zero or less. */
  isEmpty(): boolean {
    return this.width <= 0 || this.height <= 0;
  }

  /** Sets all four numbers to zero. */
  setEmpty(): void {
    this.x = this.y = this.width = this.height = 0;
  }

  /** Whether a place is inside. The right and bottom edges are outside. */
  contains(x: number, y: number): boolean {
    return x >= this.x && x < this.right && y >= this.y && y < this.bottom;
  }

  /** As `contains`, for a point. */
  containsPoint(point: Point): boolean {
    return this.contains(point.x, point.y);
  }

  /** Whether another rectangle lies wholly within this one. */
  containsRect(rect: Rectangle): boolean {
    const { right, bottom } = rect;
    return (
      this.contains(rect.x, rect.y) &&
      right > this.x &&
      right <= this.right &&
      bottom > this.y &&
      bottom <= this.bottom
    );
  }

  /** The area that both share, or a rectangle of zeros if there is none. */
  intersection(toIntersect: Rectangle): Rectangle {
    const x = Math.max(this.x, toIntersect.x);
    const y = Math.max(this.y, toIntersect.y);
    const width = Math.min(this.right, toIntersect.right) - x;
    const height = Math.min(this.bottom, toIntersect.bottom) - y;
    return width <= 0 || height <= 0 ? new Rectangle() : new Rectangle(x, y, width, height);
  }

  /** Whether the two share any area. */
  intersects(toIntersect: Rectangle): boolean {
    return !this.intersection(toIntersect).isEmpty();
  }

  /** The smallest rectangle around both. An empty one does not count. */
  union(toUnion: Rectangle): Rectangle {
    if (this.isEmpty()) return toUnion.clone();
    if (toUnion.isEmpty()) return this.clone();
    const x = Math.min(this.x, toUnion.x);
    const y = Math.min(this.y, toUnion.y);
    const right = Math.max(this.right, toUnion.right);
    const bottom = Math.max(this.bottom, toUnion.bottom);
    return new Rectangle(x, y, right - x, bottom - y);
  }

  /** Moves every edge outward. */
  inflate(dx: number, dy: number): void {
    this.x -= dx;
    this.y -= dy;
    this.width += 2 * dx;
    this.height += 2 * dy;
  }

  /** As `inflate`, with the amounts in a point. */
  inflatePoint(point: Point): void {
    this.inflate(point.x, point.y);
  }

  /** Moves this rectangle. */
  offset(dx: number, dy: number): void {
    this.x += dx;
    this.y += dy;
  }

  /** As `offset`, with the amounts in a point. */
  offsetPoint(point: Point): void {
    this.offset(point.x, point.y);
  }

  /** Whether all four numbers are the same. */
  equals(toCompare: Rectangle): boolean {
    const { x, y, width, height } = toCompare;
    return this.x === x && this.y === y && this.width === width && this.height === height;
  }

  /** Sets all four numbers. */
  setTo(xa: number, ya: number, widtha: number, heighta: number): void {
    this.x = xa;
    this.y = ya;
    this.width = widtha;
    this.height = heighta;
  }

  /** Takes the place and size of another rectangle. */
  copyFrom(sourceRect: Rectangle): void {
    this.setTo(sourceRect.x, sourceRect.y, sourceRect.width, sourceRect.height);
  }

  /** A new rectangle of the same place and size. */
  clone(): Rectangle {
    return new Rectangle(this.x, this.y, this.width, this.height);
  }

  /** Reads like `(x=1, y=2, w=3, h=4)`. */
  toString(): string {
    return `(x=${this.x}, y=${this.y}, w=${this.width}, h=${this.height})`;
  }
}
