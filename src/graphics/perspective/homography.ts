import type { AffineLike } from '../affine.js';

/**
 * A projective map of the plane: an affine one, divided by `wx·x + wy·y + w`. That divisor is kept
 * with its sign, since it is positive only in front of the eye.
 */
export class Homography {
  a = 1;
  b = 0;
  c = 0;
  d = 1;
  tx = 0;
  ty = 0;
  wx = 0;
  wy = 0;
  w = 1;

  /** Takes the three columns: what x, y and the origin each add to the two sums and the divisor. */
  set(
    a: number,
    b: number,
    wx: number,
    c: number,
    d: number,
    wy: number,
    tx: number,
    ty: number,
    w: number,
  ): this {
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
    this.tx = tx;
    this.ty = ty;
    this.wx = wx;
    this.wy = wy;
    this.w = w;
    return this;
  }

  copy(h: Homography): this {
    return this.set(h.a, h.b, h.wx, h.c, h.d, h.wy, h.tx, h.ty, h.w);
  }

  setAffine({ a, b, c, d, tx, ty }: AffineLike): this {
    return this.set(a, b, 0, c, d, 0, tx, ty, 1);
  }

  /** Becomes `inner` followed by `outer`. Either may be this map. */
  compose(outer: Homography, inner: Homography): this {
    const { a, b, c, d, tx, ty, wx, wy, w } = outer;
    return this.set(
      a * inner.a + c * inner.b + tx * inner.wx,
      b * inner.a + d * inner.b + ty * inner.wx,
      wx * inner.a + wy * inner.b + w * inner.wx,
      a * inner.c + c * inner.d + tx * inner.wy,
      b * inner.c + d * inner.d + ty * inner.wy,
      wx * inner.c + wy * inner.d + w * inner.wy,
      a * inner.tx + c * inner.ty + tx * inner.w,
      b * inner.tx + d * inner.ty + ty * inner.w,
      wx * inner.tx + wy * inner.ty + w * inner.w,
    );
  }

  /** Applies an affine transform before this map. */
  prepend(inner: AffineLike): this {
    return this.compose(this, operand.setAffine(inner));
  }

  /** Applies an affine transform after this map. */
  append(outer: AffineLike): this {
    return this.compose(operand.setAffine(outer), this);
  }

  /** Zero for a plane that is seen edge-on. */
  determinant(): number {
    const { a, b, c, d, tx, ty, wx, wy, w } = this;
    return a * (d * w - ty * wy) + c * (ty * wx - b * w) + tx * (b * wy - d * wx);
  }

  /** Becomes the inverse of `h`. Returns false, and stays as it was, if there is none. */
  invert(h: Homography): boolean {
    const { a, b, c, d, tx, ty, wx, wy, w } = h;
    const k = 1 / h.determinant();
    if (!Number.isFinite(k) || k === 0) return false;
    this.set(
      (d * w - ty * wy) * k,
      (ty * wx - b * w) * k,
      (b * wy - d * wx) * k,
      (tx * wy - c * w) * k,
      (a * w - tx * wx) * k,
      (c * wx - a * wy) * k,
      (c * ty - d * tx) * k,
      (b * tx - a * ty) * k,
      (a * d - b * c) * k,
    );
    return true;
  }

  divisor(x: number, y: number): number {
    return this.wx * x + this.wy * y + this.w;
  }

  x(x: number, y: number): number {
    return (this.a * x + this.c * y + this.tx) / this.divisor(x, y);
  }

  y(x: number, y: number): number {
    return (this.b * x + this.d * y + this.ty) / this.divisor(x, y);
  }

  isAffine(): boolean {
    return this.wx === 0 && this.wy === 0;
  }

  equals(h: Homography): boolean {
    return (
      this.a === h.a &&
      this.b === h.b &&
      this.c === h.c &&
      this.d === h.d &&
      this.tx === h.tx &&
      this.ty === h.ty &&
      this.wx === h.wx &&
      this.wy === h.wy &&
      this.w === h.w
    );
  }
}

const operand = /* @__PURE__ */ new Homography();
