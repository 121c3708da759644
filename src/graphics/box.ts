import type { AffineLike } from './affine.js';

/** An axis-aligned box that starts out empty and is changed in place. */
export class Box {
  left = Infinity;
  top = Infinity;
  right = -Infinity;
  bottom = -Infinity;

  get width(): number {
    return this.right - this.left;
  }

  get height(): number {
    return this.bottom - this.top;
  }

  /** Whether it holds no point at all. A box around one point is not empty. */
  isEmpty(): boolean {
    return !(this.left <= this.right && this.top <= this.bottom);
  }

  hasArea(): boolean {
    return this.left < this.right && this.top < this.bottom;
  }

  set(left: number, top: number, right: number, bottom: number): this {
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
    return this;
  }

  clear(): this {
    return this.set(Infinity, Infinity, -Infinity, -Infinity);
  }

  copy(box: Box): this {
    return this.set(box.left, box.top, box.right, box.bottom);
  }

  addPoint(x: number, y: number): void {
    if (x < this.left) this.left = x;
    if (x > this.right) this.right = x;
    if (y < this.top) this.top = y;
    if (y > this.bottom) this.bottom = y;
  }

  /** Adds the points whose x and y are in a stretch of `coordinates`. */
  addPoints(coordinates: Float64Array, start: number, end: number): void {
    let { left, top, right, bottom } = this;
    for (let at = start; at < end; at += 2) {
      const x = coordinates[at];
      const y = coordinates[at + 1];
      if (x < left) left = x;
      if (x > right) right = x;
      if (y < top) top = y;
      if (y > bottom) bottom = y;
    }
    this.set(left, top, right, bottom);
  }

  add(box: Box): this {
    if (box.isEmpty()) return this;
    if (box.left < this.left) this.left = box.left;
    if (box.top < this.top) this.top = box.top;
    if (box.right > this.right) this.right = box.right;
    if (box.bottom > this.bottom) this.bottom = box.bottom;
    return this;
  }

  intersect(box: Box): this {
    if (box.left > this.left) this.left = box.left;
    if (box.top > this.top) this.top = box.top;
    if (box.right < this.right) this.right = box.right;
    if (box.bottom < this.bottom) this.bottom = box.bottom;
    return this.isEmpty() ? this.clear() : this;
  }

  overlaps(box: Box): boolean {
    return (
      this.left < box.right &&
      box.left < this.right &&
      this.top < box.bottom &&
      box.top < this.bottom
    );
  }

  encloses(box: Box): boolean {
    return (
      this.left <= box.left &&
      this.top <= box.top &&
      this.right >= box.right &&
      this.bottom >= box.bottom
    );
  }

  equals(box: Box): boolean {
    return this.encloses(box) && box.encloses(this);
  }

  pad(margin: number): this {
    return this.set(
      this.left - margin,
      this.top - margin,
      this.right + margin,
      this.bottom + margin,
    );
  }

  translate(dx: number, dy: number): this {
    return this.set(this.left + dx, this.top + dy, this.right + dx, this.bottom + dy);
  }

  /** Grows to whole numbers. */
  roundOut(): this {
    const { floor, ceil } = Math;
    return this.set(floor(this.left), floor(this.top), ceil(this.right), ceil(this.bottom));
  }

  /** Becomes the box around `box` as transformed by `m`. `box` may be this box. */
  transform(box: Box, m: AffineLike): this {
    if (box.isEmpty()) return this.clear();
    const { left, top, right, bottom } = box;
    const { a, b, c, d, tx, ty } = m;
    return this.set(
      a * (a < 0 ? right : left) + c * (c < 0 ? bottom : top) + tx,
      b * (b < 0 ? right : left) + d * (d < 0 ? bottom : top) + ty,
      a * (a < 0 ? left : right) + c * (c < 0 ? top : bottom) + tx,
      b * (b < 0 ? left : right) + d * (d < 0 ? top : bottom) + ty,
    );
  }
}
