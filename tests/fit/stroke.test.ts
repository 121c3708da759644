import { describe, expect, test } from 'vitest';
import { Stroke } from '../../src/fit/index.js';
import { deviation } from './deviation.js';

function strokeOf(pairs, options = {}) {
  const stroke = new Stroke(options);
  for (const [u, v] of pairs) stroke.appendPoint(u, v);
  return stroke;
}

const stored = (stroke) =>
  Array.from({ length: stroke.getNumPoints() }, (_, i) => stroke.getPoint(i));
const pairsOf = (points) => points.map(({ x, y }) => [+x.toFixed(9) + 0, +y.toFixed(9) + 0]);
const wave = Array.from({ length: 80 }, (_, i) => [i / 10, Math.sin(i / 10)]);

test('normalize divides by the mean distance from the centre, and denormalize undoes it', () => {
  const path = [
    { x: 13, y: 24 },
    { x: 10, y: 20 },
    { x: 10, y: 19 },
  ];
  const stroke = new Stroke();
  expect(stroke.normalize(path, { x: 10, y: 20 })).toBeCloseTo(2);
  expect(pairsOf(path)).toEqual([
    [1.5, 2],
    [0, 0],
    [0, -0.5],
  ]);
  stroke.denormalize(path, { x: 10, y: 20 }, 2);
  expect(pairsOf(path)).toEqual([
    [13, 24],
    [10, 20],
    [10, 19],
  ]);

  const still = [{ x: 4, y: 4 }];
  expect([stroke.normalize(still), stroke.normalize([])]).toEqual([1, 1]);
  expect(still).toEqual([{ x: 4, y: 4 }]);
});

test('redefineToShape fits once, to a hundredth of the normalizing scale unless told', () => {
  const stroke = strokeOf(wave);
  const samples = stored(stroke);
  const tolerance = stroke.normalize(stored(stroke)) / 100;
  expect(stroke.redefineToShape()).toBe(true);
  const controls = stored(stroke);
  const cubics = controls.flatMap((_, i) => (i % 4 ? [] : [controls.slice(i, i + 4)]));
  expect(deviation(samples, cubics, 1e-6)).toBeLessThan(tolerance);
  expect([stroke.getIsCurved(), stroke.redefineToShape(9)]).toEqual([true, true]);
  expect(stored(stroke)).toEqual(controls);

  const loose = strokeOf(wave);
  loose.redefineToShape(5);
  expect(loose.getNumPoints()).toBe(4);
});

test('a stroke with under two distinct points is not fitted, and keeps them', () => {
  const dot = strokeOf([
    [1, 1],
    [1, 1],
  ]);
  expect([dot.redefineToShape(), dot.getIsCurved(), dot.getNumPoints()]).toEqual([false, false, 2]);
  expect(new Stroke().redefineToShape()).toBe(false);
});

test('each cubic is sampled at 12 points', () => {
  const stroke = strokeOf([
    [0, 0],
    [11, 0],
  ]);
  stroke.redefineToShape();
  expect(pairsOf(stroke.getCurvePoints())).toEqual(Array.from({ length: 12 }, (_, i) => [i, 0]));
  expect(new Stroke({ segments: 2 }).getCurvePoints(stored(stroke))).toHaveLength(3);
  expect(() => stroke.getCurvePoints(stored(stroke).slice(1))).toThrow(/four points/);
});

test('length is the longer side of the box, and lengthy is strictly over the threshold', () => {
  expect(
    strokeOf([
      [0, 0],
      [3, 4],
      [1, -1],
    ]).getLength(),
  ).toBe(5);
  expect(new Stroke().getLength()).toBe(0);
  expect(
    strokeOf([
      [0, 0],
      [0.05, 0],
    ]).isLengthy(),
  ).toBe(false);
  expect(
    strokeOf([
      [0, 0],
      [0.051, 0],
    ]).isLengthy(),
  ).toBe(true);
  expect(
    strokeOf(
      [
        [0, 0],
        [2, 0],
      ],
      { minLength: 3 },
    ).isLengthy(),
  ).toBe(false);
});

test('moving, scaling and rotating edit the stored points', () => {
  const stroke = strokeOf([[2, 1]]);
  stroke.moveDelta(1, 2);
  stroke.scale(2, { x: 1, y: 1 });
  expect(pairsOf(stored(stroke))).toEqual([[5, 5]]);
  stroke.scale(0.5, -1, { x: 1, y: 2 });
  stroke.rotate(Math.PI / 2, { x: 1, y: -1 });
  expect(stroke.getPoint3(0)).toMatchObject({ x: expect.closeTo(1), y: expect.closeTo(1), z: 0 });
});

test('selection changes the colour shown, and not the colour kept', () => {
  const stroke = new Stroke();
  stroke.setSelected(0.5);
  expect(stroke.getDisplayColor()).toEqual({ color: 0xdc322f, alpha: 0.5 });
  expect(stroke.getColor()).toEqual({ color: 0x002b36, alpha: 1 });
  stroke.setUnselected(0.25);
  expect(stroke.getDisplayColor()).toEqual({ color: 0x002b36, alpha: 0.25 });
  expect(stroke.getColor().alpha).toBe(0.25);
});

test('copies share no points and keep the colours; copyFrom fits, and only fills an empty stroke', () => {
  const source = strokeOf(wave, { selectedColor: 0x00ff00 });
  source.setColor(0x123456, 0.5);
  const [exact, fitted] = [new Stroke(source), new Stroke()];
  expect(fitted.copyFrom(source)).toBe(true);
  source.moveDelta(100, 0);
  for (const copy of [exact, fitted]) {
    copy.setSelected(1);
    expect(copy.getPoint(0).x).toBe(0);
    expect(copy.getColor()).toEqual({ color: 0x123456, alpha: 0.5 });
    expect(copy.getDisplayColor().color).toBe(0x00ff00);
  }
  expect(exact.copyFrom(fitted)).toBe(false);
  expect(new Stroke().copyFrom(new Stroke())).toBe(false);
  expect([source, exact, fitted].map((s) => s.getIsCurved())).toEqual([false, false, true]);
});

test('bad indices, points and options are named', () => {
  expect(() => strokeOf([[0, 0]]).getPoint(1)).toThrow(/no point 1/);
  expect(() => strokeOf([[NaN, 0]])).toThrow(/finite/);
  expect(() => new Stroke({ meshSides: 2 })).toThrow(/meshSides/);
  expect(() => new Stroke({ segments: Infinity })).toThrow(/segments/);
});

describe('the tube', () => {
  const stroke = strokeOf(wave);
  stroke.redefineToShape();
  const { vertices, indices } = stroke.getMeshRepresentation();
  const vertex = (i) => [...vertices.subarray(3 * i, 3 * i + 3)];
  const triangles = Array.from({ length: indices.length / 3 }, (_, i) => [
    ...indices.subarray(3 * i, 3 * i + 3),
  ]);
  const path = stroke.getCurvePoints().filter((_, i) => i === 0 || i % 12 !== 0);

  test('needs a fitted stroke', () => expect(strokeOf(wave).getMeshRepresentation()).toBeNull());

  test('is closed: every edge is walked once in each direction', () => {
    expect(triangles).toHaveLength(16 * (path.length - 1) + 12);
    const edges = triangles.flatMap(([a, b, c]) => [
      [a, b],
      [b, c],
      [c, a],
    ]);
    expect(new Set(edges.map(String)).size).toBe(edges.length);
    expect(new Set(edges.map((edge) => String(edge.toReversed())))).toEqual(
      new Set(edges.map(String)),
    );
  });

  test('faces outward, and has the volume of an octagon swept along the curve', () => {
    const volume = triangles.reduce((sum, triangle) => {
      const [a, b, c] = triangle.map(vertex);
      const term = (i) =>
        a[i] * (b[(i + 1) % 3] * c[(i + 2) % 3] - b[(i + 2) % 3] * c[(i + 1) % 3]);
      return sum + (term(0) + term(1) + term(2)) / 6;
    }, 0);
    const length = path.slice(1).reduce((sum, p, i) => sum + p.subtract(path[i]).length, 0);
    expect(volume).toBeCloseTo(2 * Math.SQRT2 * 0.1 ** 2 * length, 6);
  });

  test('follows the curve with no twist at its inflections', () => {
    path.forEach(({ x, y }, ring) => {
      expect(vertex(8 * ring + 2)).toEqual([x, y, 0.1].map((value) => expect.closeTo(value, 9)));
      expect(vertex(8 * ring)[1]).toBeGreaterThan(y);
    });
  });
});
