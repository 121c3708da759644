import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ColorTransform, Matrix, Point, Rectangle, Vector3D } from '../../src/index.js';

const numbersOf = (m) => [m.a, m.b, m.c, m.d, m.tx, m.ty];
const near = (values, digits = 9) => values.map((value) => expect.closeTo(value, digits));

describe('Point', () => {
  test('interpolate gives the first point at 1 and the second at 0', () => {
    const [first, second] = [new Point(10, 20), new Point(30, 60)];
    expect(Point.interpolate(first, second, 1)).toEqual(first);
    expect(Point.interpolate(first, second, 0.25)).toEqual(new Point(25, 50));
  });

  test('normalize scales to a length and leaves the origin alone', () => {
    const [point, origin] = [new Point(3, 4), new Point()];
    point.normalize(10);
    origin.normalize(10);
    expect(`${point} ${origin}`).toBe('(x=6, y=8) (x=0, y=0)');
  });

  test('arithmetic makes new points', () => {
    const point = new Point(1, 2);
    expect(point.add(new Point(3, 4)).subtract(new Point(1, 1))).toEqual(new Point(3, 5));
    expect(Point.distance(point, new Point(4, 6))).toBe(5);
    expect(Object.values(Point.polar(2, Math.PI / 6))).toEqual(near([Math.sqrt(3), 1]));
  });
});

describe('Rectangle', () => {
  test('an edge moves without its opposite', () => {
    const rect = new Rectangle(10, 20, 30, 40);
    rect.topLeft = new Point(5, 10);
    expect(String(rect)).toBe('(x=5, y=10, w=35, h=50)');
    rect.bottomRight = new Point(6, 12);
    expect(String(rect)).toBe('(x=5, y=10, w=1, h=2)');
    rect.inflate(1, 2);
    expect(String(rect)).toBe('(x=4, y=8, w=3, h=6)');
  });

  test('the right and bottom edges are outside', () => {
    const rect = new Rectangle(0, 0, 10, 10);
    expect([rect.contains(0, 0), rect.contains(10, 5), rect.contains(5, 10)]).toEqual([
      true,
      false,
      false,
    ]);
    expect(rect.containsRect(rect)).toBe(true);
    expect(rect.containsRect(new Rectangle(0, 0, 0, 0))).toBe(false);
    expect(rect.containsRect(new Rectangle(2, 2, 0, 0))).toBe(true);
  });

  test('rectangles that only touch have an intersection of zeros', () => {
    const rect = new Rectangle(5, 5, 10, 10);
    expect(rect.intersection(new Rectangle(15, 5, 10, 10))).toEqual(new Rectangle());
    expect(rect.intersects(new Rectangle(15, 5, 10, 10))).toBe(false);
    expect(rect.intersection(new Rectangle(10, 0, 20, 8))).toEqual(new Rectangle(10, 5, 5, 3));
  });

  test('an empty rectangle adds nothing to a union', () => {
    const rect = new Rectangle(5, 5, 10, 10);
    expect(rect.union(new Rectangle(100, 100, -1, 5))).toEqual(rect);
    expect(new Rectangle().union(rect)).toEqual(rect);
    expect(rect.union(new Rectangle(0, 20, 1, 1))).toEqual(new Rectangle(0, 5, 15, 16));
  });
});

describe('Matrix', () => {
  test('each operation acts after those before it', () => {
    const matrix = new Matrix();
    matrix.translate(10, 0);
    matrix.rotate(Math.PI / 2);
    matrix.scale(2, 3);
    matrix.concat(new Matrix(1, 0, 1, 1, 5, 5));
    expect(Object.values(matrix.transformPoint(new Point(1, 0)))).toEqual(near([38, 38]));
    expect(Object.values(matrix.deltaTransformPoint(new Point(1, 0)))).toEqual(near([3, 3]));
  });

  test('createBox scales after it rotates', () => {
    const matrix = new Matrix();
    matrix.createBox(2, 4, Math.PI / 6, 7, 8);
    expect(numbersOf(matrix)).toEqual(near([Math.sqrt(3), 2, -1, 2 * Math.sqrt(3), 7, 8]));
  });

  test('a gradient box takes the corner of the gradient square to its own', () => {
    const matrix = new Matrix();
    matrix.createGradientBox(100, 50, 0, 10, 20);
    expect(Object.values(matrix.transformPoint(new Point(819.2, 819.2)))).toEqual(near([110, 70]));
  });

  test('invert undoes a matrix', () => {
    const six = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 6, maxLength: 6 });
    const undoes = fc.property(six, ([a, b, c, d, tx, ty]) => {
      fc.pre(a * d !== b * c);
      const matrix = new Matrix(a, b, c, d, tx, ty);
      const inverse = matrix.clone();
      inverse.invert();
      matrix.concat(inverse);
      expect(numbersOf(matrix)).toEqual(near([1, 0, 0, 1, 0, 0]));
    });
    fc.assert(undoes, { seed: 1 });
  });

  test('copyColumnFrom writes a row, as in Flash Player', () => {
    const matrix = new Matrix();
    const vector = new Vector3D(7, 8, 9);
    matrix.copyColumnFrom(1, vector);
    expect(String(matrix)).toBe('(a=1, b=7, c=0, d=8, tx=0, ty=9)');
    matrix.copyColumnTo(2, vector);
    expect(String(vector)).toBe('Vector3D(0, 9, 1)');
  });
});

describe('ColorTransform', () => {
  test('concat applies its argument first', () => {
    const transform = new ColorTransform(0.5, 1, 1, 1, 10);
    transform.concat(new ColorTransform(0.5, 1, 1, 1, 100));
    expect([transform.redMultiplier, transform.redOffset]).toEqual([0.25, 60]);
  });

  test('color replaces the colour and keeps alpha', () => {
    const transform = new ColorTransform(1, 1, 1, 0.5, 0, 0, 0, 7);
    transform.color = 0xff102030;
    expect(transform).toEqual(new ColorTransform(0, 0, 0, 0.5, 16, 32, 48, 7));
    expect(transform.color).toBe(0x102030);
  });
});
