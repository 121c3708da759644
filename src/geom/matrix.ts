import type { uint } from '../lang/index.js';
import { Point } from './point.js';
import type { Vector3D } from './vector-3d.js';

/** The side, in pixels, of the square in which a gradient is defined. */
const GRADIENT_SIZE = 1638.4;

/**
 * A 2D transform: x' = ax + cy + tx and y' = bx + dy + ty.
 * @flash flash.geom
 */
export class Matrix {
  a: number = 0;
  b: number = 0;
  c: number = 0;
  d: number = 0;
  tx: number = 0;
  ty: number = 0;

  constructor(
    a: number = 1,
    b: number = 0,
    c: number = 0,
    d: number = 1,
    tx: number = 0,
    ty: number = 0,
  ) {
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
    this.tx = tx;
    this.ty = ty;
  }

  /** Sets all six numbers. */
  setTo(aa: number, ba: number, ca: number, da: number, txa: number, tya: number): void {
    this.a = aa;
    this.b = ba;
    this.c = ca;
    this.d = da;
    this.tx = txa;
    this.ty = tya;
  }

  /** Becomes the transform that changes nothing. */
  identity(): void {
    this.setTo(1, 0, 0, 1, 0, 0);
  }

  /** Applies `m` after this transform. */
  concat(m: Matrix): void {
    const { a, b, c, d, tx, ty } = this;
    this.setTo(
      a * m.a + b * m.c,
      a * m.b + b * m.d,
      c * m.a + d * m.c,
      c * m.b + d * m.d,
      tx * m.a + ty * m.c + m.tx,
      tx * m.b + ty * m.d + m.ty,
    );
  }

  /** Becomes the transform that undoes this one. A singular matrix has no useful result. */
  invert(): void {
    const { a, b, c, d, tx, ty } = this;
    if (b === 0 && c === 0) return this.setTo(1 / a, 0, 0, 1 / d, 0 - tx / a, 0 - ty / d);
    const det = a * d - b * c;
    if (det === 0) return this.identity();
    this.setTo(d / det, -b / det, -c / det, a / det, 0, 0);
    this.tx = -(this.a * tx + this.c * ty);
    this.ty = -(this.b * tx + this.d * ty);
  }

  /** Turns the result about the origin, by an angle in radians. */
  rotate(angle: number): void {
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    const { a, b, c, d, tx, ty } = this;
    this.setTo(
      a * cos - b * sin,
      a * sin + b * cos,
      c * cos - d * sin,
      c * sin + d * cos,
      tx * cos - ty * sin,
      tx * sin + ty * cos,
    );
  }

  /** Scales the result about the origin. */
  scale(sx: number, sy: number): void {
    this.setTo(this.a * sx, this.b * sy, this.c * sx, this.d * sy, this.tx * sx, this.ty * sy);
  }

  /** Moves the result. */
  translate(dx: number, dy: number): void {
    this.tx += dx;
    this.ty += dy;
  }

  /** Becomes a rotation, followed by a scale and then a translation. */
  createBox(
    scaleX: number,
    scaleY: number,
    rotation: number = 0,
    tx: number = 0,
    ty: number = 0,
  ): void {
    const cos = Math.cos(rotation);
    const sin = Math.sin(rotation);
    this.setTo(scaleX * cos, scaleY * sin, -scaleX * sin, scaleY * cos, tx, ty);
  }

  /** Becomes the matrix that spreads a gradient over a box whose top left is (`tx`, `ty`). */
  createGradientBox(
    width: number,
    height: number,
    rotation: number = 0,
    tx: number = 0,
    ty: number = 0,
  ): void {
    const scaleX = width / GRADIENT_SIZE;
    const scaleY = height / GRADIENT_SIZE;
    this.createBox(scaleX, scaleY, rotation, tx + width / 2, ty + height / 2);
  }

  /** Where a point lands. */
  transformPoint(point: Point): Point {
    const { x, y } = point;
    return new Point(this.a * x + this.c * y + this.tx, this.b * x + this.d * y + this.ty);
  }

  /** Where a point lands if the translation is left out. */
  deltaTransformPoint(point: Point): Point {
    const { x, y } = point;
    return new Point(this.a * x + this.c * y, this.b * x + this.d * y);
  }

  /** Sets row 0 (a, c, tx) or row 1 (b, d, ty). */
  copyRowFrom(row: uint, vector3D: Vector3D): void {
    const { x, y, z } = vector3D;
    if (row === 0) this.setTo(x, this.b, y, this.d, z, this.ty);
    else if (row === 1) this.setTo(this.a, x, this.c, y, this.tx, z);
  }

  /** Reads a row of the 3×3 matrix. */
  copyRowTo(row: uint, vector3D: Vector3D): void {
    if (row === 0) vector3D.setTo(this.a, this.c, this.tx);
    else if (row === 1) vector3D.setTo(this.b, this.d, this.ty);
    else if (row === 2) vector3D.setTo(0, 0, 1);
  }

  /** Sets a row, not a column: Flash Player does so, and programs were written against it. */
  copyColumnFrom(column: uint, vector3D: Vector3D): void {
    this.copyRowFrom(column, vector3D);
  }

  /** Reads a column of the 3×3 matrix. */
  copyColumnTo(column: uint, vector3D: Vector3D): void {
    if (column === 0) vector3D.setTo(this.a, this.b, 0);
    else if (column === 1) vector3D.setTo(this.c, this.d, 0);
    else if (column === 2) vector3D.setTo(this.tx, this.ty, 1);
  }

  /** Takes the numbers of another matrix. */
  copyFrom(sourceMatrix: Matrix): void {
    const { a, b, c, d, tx, ty } = sourceMatrix;
    this.setTo(a, b, c, d, tx, ty);
  }

  /** A new matrix with the same numbers. */
  clone(): Matrix {
    return new Matrix(this.a, this.b, this.c, this.d, this.tx, this.ty);
  }

  /** Reads like `(a=1, b=0, c=0, d=1, tx=0, ty=0)`. */
  toString(): string {
    return `(a=${this.a}, b=${this.b}, c=${this.c}, d=${this.d}, tx=${this.tx}, ty=${this.ty})`;
  }
}
