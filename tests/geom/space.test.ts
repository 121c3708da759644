// Literal figures are what the same ActionScript traces in Ruffle.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mat4d } from 'wgpu-matrix';
import {
  Matrix3D,
  Orientation3D,
  PerspectiveProjection,
  Utils3D,
  Vector3D,
} from '../../src/index.js';

const { X_AXIS, Y_AXIS, Z_AXIS } = Vector3D;
const near = (values, digits = 4) => [...values].map((value) => expect.closeTo(value, digits));
const four = (vector) => [vector.x, vector.y, vector.z, vector.w];

function sample() {
  const matrix = new Matrix3D();
  matrix.appendScale(2, 3, 4);
  matrix.appendRotation(30, X_AXIS);
  matrix.appendRotation(40, Y_AXIS);
  matrix.appendRotation(50, Z_AXIS);
  matrix.appendTranslation(5, 6, 7);
  return matrix;
}

describe('Matrix3D', () => {
  test('decompose drops shear, axis by axis', () => {
    const [, angles, scale] = new Matrix3D([
      2, 0, 0, 0, 5, 3, 0, 0, 7, 1, 4, 0, 0, 0, 0, 1,
    ]).decompose();
    expect([angles.length, `${scale}`]).toEqual([0, 'Vector3D(2, 3, 4)']);
  });

  test('appends in single precision', () => {
    // prettier-ignore
    expect(sample().rawData).toEqual(near([
      0.9848078, 1.1736481, -1.2855753, 0, -1.3704779, 2.408617, 1.1490667, 0,
      2.9633722, 0.4201618, 2.6536558, 0, 5, 6, 7, 1,
    ], 5));
    expect(sample().rawData[0]).toBe(0.9848077893257141);
    expect(sample().determinant).toBeCloseTo(24, 5);
  });

  test('prepends, and turns about a pivot and an axis of any length', () => {
    const matrix = sample();
    matrix.prependRotation(70, new Vector3D(1, 2, 3), new Vector3D(4, 5, 6));
    matrix.prependScale(1, 2, 3);
    matrix.prependTranslation(3, 2, 1);
    // prettier-ignore
    expect(matrix.rawData).toEqual(near([
      -1.848912, 2.345898, -0.485105, 0, 0.408178, 1.453324, 5.743058, 0,
      8.574703, 3.452145, 3.715572, 0, 12.937195, 18.733942, 17.42297, 1,
    ]));
  });

  test("ignores a vector's own w", () => {
    const vector = new Vector3D(1, 2, 3, 9);
    expect(four(sample().transformVector(vector))).toEqual(
      near([12.133968, 13.251368, 15.973525, 1]),
    );
    expect(four(sample().deltaTransformVector(vector))).toEqual(
      near([7.133968, 7.251368, 8.973525, 0]),
    );
  });

  test.each([
    [Orientation3D.EULER_ANGLES, [0.5235988, 0.6981317, 0.8726646, 0]],
    [Orientation3D.AXIS_ANGLE, [0.1583713, 0.7882799, 0.5945867, 1.070888]],
    [Orientation3D.QUATERNION, [0.0808047, 0.4021985, 0.3033718, 0.8600422]],
  ])('decomposes to %s', (style, rotation) => {
    const parts = sample().decompose(style).map(four);
    expect(parts).toEqual([near([5, 6, 7, 0]), near(rotation), near([2, 3, 4, 0])]);
  });

  test('a mirror is a negative scale of z', () => {
    const matrix = sample();
    matrix.prependScale(-1, 1, 1);
    const [, angles, scale] = matrix.decompose().map(four);
    expect([angles, scale]).toEqual([
      near([2.617994, -0.698132, -2.268928, 0]),
      near([2, 3, -4, 0]),
    ]);
  });

  test('recompose undoes decompose, at half turns and in gimbal lock too', () => {
    const angle = fc.integer({ min: -4, max: 4 }).map((eighths) => eighths * 45);
    const style = fc.constantFrom(...Object.values(Orientation3D));
    const roundTrip = fc.property(angle, angle, angle, style, (x, y, z, style) => {
      const matrix = new Matrix3D();
      matrix.appendScale(2, -3, 4);
      matrix.appendRotation(x, X_AXIS);
      matrix.appendRotation(y, Y_AXIS);
      matrix.appendRotation(z, Z_AXIS);
      const rebuilt = new Matrix3D();
      expect(rebuilt.recompose(matrix.decompose(style), style)).toBe(true);
      expect(rebuilt.rawData).toEqual(near(matrix.rawData));
    });
    fc.assert(roundTrip, { seed: 1, numRuns: 400 });
  });

  test('agrees with wgpu-matrix on any matrix', () => {
    const cells = fc.array(fc.integer({ min: -5, max: 5 }), { minLength: 16, maxLength: 16 });
    const agrees = fc.property(cells, cells, (a, b) => {
      const [product, inverse, transposed] = [0, 1, 2].map(() => new Matrix3D(a));
      product.append(new Matrix3D(b));
      transposed.transpose();
      expect(product.rawData).toEqual(near(mat4d.multiply(b, a)));
      expect(transposed.rawData).toEqual(near(mat4d.transpose(a)));
      expect(inverse.determinant).toBeCloseTo(mat4d.determinant(a));
      const isRegular = mat4d.determinant(a) !== 0;
      expect(inverse.invert()).toBe(isRegular);
      expect(inverse.rawData).toEqual(near(isRegular ? mat4d.inverse(a) : a, 3));
    });
    fc.assert(agrees, { seed: 1 });
  });

  test('interpolates by the shorter way round', () => {
    const [from, to, middle] = [170, -150, 190].map((degrees, index) => {
      const matrix = new Matrix3D();
      matrix.appendRotation(degrees, Y_AXIS);
      matrix.appendTranslation([0, 10, 5][index], 0, 0);
      return matrix;
    });
    from.interpolateTo(to, 0.5);
    expect(from.rawData).toEqual(near(middle.rawData));
  });

  test.each([
    [8, 10, 19],
    [5, 6, 20],
  ])('pointAt faces (%d, %d, %d), and keeps position and scale', (x, y, z) => {
    const matrix = sample();
    matrix.pointAt(new Vector3D(x, y, z));
    const reach = matrix.transformVector(new Vector3D(0, 13 / 3, 0));
    expect(four(reach)).toEqual(near([x, y, z, 1]));
    expect(four(matrix.decompose()[2])).toEqual(near([2, 3, 4, 0]));
  });

  test('copies rows, columns and raw data', () => {
    const matrix = new Matrix3D(Float64Array.from({ length: 16 }, (_, index) => index));
    const [row, out] = [new Vector3D(), []];
    matrix.copyRowTo(1, row);
    expect(four(row)).toEqual([1, 5, 9, 13]);
    matrix.copyColumnFrom(0, row);
    matrix.copyRawDataTo(out, 2, true);
    expect(out.slice(0, 8)).toEqual([0, 0, 1, 4, 8, 12, 5, 5]);
  });

  test("throws Flash's errors", () => {
    expect(() => sample().appendScale(0, 1, 1)).toThrow('#2183');
    expect(() => sample().copyRowTo(4, new Vector3D())).toThrow('#2004');
    expect(() => sample().decompose('x')).toThrow('#2187');
    expect(() => sample().append(null)).toThrow('#2007');
  });
});

describe('perspective', () => {
  test('field of view and focal length follow each other', () => {
    const projection = new PerspectiveProjection();
    expect(projection.focalLength).toBe(480.24554443359375);
    projection.focalLength = 300;
    expect(projection.fieldOfView).toBeCloseTo(79.6111421845304, 9);
    expect(() => (projection.fieldOfView = 180)).toThrow('#2182');
    expect(() => (projection.focalLength = 0)).toThrow('#2186');
  });

  test('projectVectors grows its outputs and keeps u and v', () => {
    const matrix = sample();
    const projection = new PerspectiveProjection();
    projection.focalLength = 300;
    matrix.append(projection.toMatrix3D());
    const [points, uvt] = [[], [0.5, 0.25]];
    Utils3D.projectVectors(matrix, [1, 2, 3, 4, 5, 6], points, uvt);
    expect(points).toEqual(near([227.88899, 248.87494, 253.35306, 322.10861], 3));
    expect(uvt).toEqual(near([0.5, 0.25, 0.0626036, 0, 0, 0.042508], 6));
  });

  test('pointTowards turns part of the way, and leaves its argument alone', () => {
    const matrix = new Matrix3D();
    const half = Utils3D.pointTowards(0.5, matrix, new Vector3D(10, 0, 0));
    expect(four(half.transformVector(new Vector3D(0, 0, -1)))).toEqual(
      near([0.70711, 0, -0.70711, 1]),
    );
    expect(matrix.rawData).toEqual(new Matrix3D().rawData);
  });
});

test('Vector3D', () => {
  expect(four(X_AXIS.crossProduct(Y_AXIS))).toEqual([0, 0, 1, 1]);
  expect(four(new Vector3D(1, 2, 3, 4).add(new Vector3D(1, 1, 1, 1)))).toEqual([2, 3, 4, 0]);
  expect(Vector3D.angleBetween(new Vector3D(1, 1, 1), new Vector3D(2, 2, 2))).toBeCloseTo(0, 7);
  const vector = new Vector3D(0, 3, 4);
  expect([vector.normalize(), String(vector)]).toEqual([5, 'Vector3D(0, 0.6, 0.8)']);
});
