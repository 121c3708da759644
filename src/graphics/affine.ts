/** The six numbers of a 2D transform: x' = ax + cy + tx, y' = bx + dy + ty. */
export interface AffineLike {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly tx: number;
  readonly ty: number;
}

/** The engine's own transform. Unlike `Matrix` it cannot be subclassed, and it never allocates. */
export class Affine implements AffineLike {
  a = 1;
  b = 0;
  c = 0;
  d = 1;
  tx = 0;
  ty = 0;

  set(a: number, b: number, c: number, d: number, tx: number, ty: number): this {
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
    this.tx = tx;
    this.ty = ty;
    return this;
  }

  copy(m: AffineLike): this {
    return this.set(m.a, m.b, m.c, m.d, m.tx, m.ty);
  }

  /** Becomes `inner` followed by `outer`. Either may be this transform. */
  compose(outer: AffineLike, inner: AffineLike): this {
    return this.set(
      outer.a * inner.a + outer.c * inner.b,
      outer.b * inner.a + outer.d * inner.b,
      outer.a * inner.c + outer.c * inner.d,
      outer.b * inner.c + outer.d * inner.d,
      outer.a * inner.tx + outer.c * inner.ty + outer.tx,
      outer.b * inner.tx + outer.d * inner.ty + outer.ty,
    );
  }

  /** Becomes the inverse of `m`. Returns false, and stays as it was, if there is none. */
  invert({ a, b, c, d, tx, ty }: AffineLike): boolean {
    const k = 1 / (a * d - b * c);
    if (!Number.isFinite(k) || k === 0) return false;
    this.set(d * k, -b * k, -c * k, a * k, (c * ty - d * tx) * k, (b * tx - a * ty) * k);
    return true;
  }

  x(x: number, y: number): number {
    return this.a * x + this.c * y + this.tx;
  }

  y(x: number, y: number): number {
    return this.b * x + this.d * y + this.ty;
  }

  /** The most that any length is stretched: the larger singular value. */
  maxScale(): number {
    const { a, b, c, d } = this;
    const turn = Math.sqrt((a + d) * (a + d) + (b - c) * (b - c));
    const mirror = Math.sqrt((a - d) * (a - d) + (b + c) * (b + c));
    return (turn + mirror) / 2;
  }

  /** Whether the two differ by a translation at most. */
  isParallelTo(m: AffineLike): boolean {
    return this.a === m.a && this.b === m.b && this.c === m.c && this.d === m.d;
  }

  equals(m: AffineLike): boolean {
    return this.isParallelTo(m) && this.tx === m.tx && this.ty === m.ty;
  }
}
