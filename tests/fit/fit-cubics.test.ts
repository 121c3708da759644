import fc from 'fast-check';
import fitCurve from 'fit-curve';
import { describe, expect, test } from 'vitest';
import { fitCubics } from '../../src/fit/index.js';
import { deviation } from './deviation.js';
import { mouseStroke } from './mouse-strokes.js';

const RUNS = process.env.SOAK ? 2000 : 120;
const points = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
const trace = (count, at) => Array.from({ length: count }, (_, i) => at(i));
const rounded = (line) => line.map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) }));
const angleOf = (from, to) => Math.atan2(to.y - from.y, to.x - from.x);

/** The joints at which the tangent jumps. */
function corners(cubics) {
  const jumps = (next, i) =>
    Math.cos(angleOf(cubics[i][2], cubics[i][3]) - angleOf(next[0], next[1])) < 1 - 1e-9;
  return cubics
    .slice(1)
    .filter(jumps)
    .map((cubic) => cubic[0]);
}

function expectWithin(samples, tolerance) {
  const cubics = fitCubics(samples, tolerance);
  expect(cubics[0][0]).toEqual(samples[0]);
  expect(cubics.at(-1)[3]).toEqual(samples.at(-1));
  expect(cubics.slice(1).map((cubic) => cubic[0])).toEqual(cubics.slice(0, -1).map((c) => c[3]));
  expect(deviation(samples, cubics, tolerance / 1000)).toBeLessThan(tolerance * 1.001);
  return cubics;
}

describe('the tolerance holds in both directions', () => {
  const tolerances = fc.double({ min: 0.2, max: 20, noNaN: true });

  test('for mouse strokes', () => {
    const holds = (seed, tolerance) => void expectWithin(mouseStroke(seed), tolerance);
    fc.assert(fc.property(fc.nat(), tolerances, holds), { seed: 1, numRuns: RUNS });
  });

  test('for scribbles with steps of every size', () => {
    const step = fc.tuple(fc.integer({ min: -3, max: 3 }), fc.integer({ min: -3, max: 3 }));
    const steps = fc.array(fc.tuple(step, fc.constantFrom(0.01, 1, 1, 4, 40)), { size: 'medium' });
    const holds = (moves, tolerance) => {
      const line = points([0, 0], [1, 0]);
      for (const [[dx, dy], size] of moves) {
        line.push({ x: line.at(-1).x + dx * size, y: line.at(-1).y + dy * size });
      }
      expectWithin(line, tolerance);
    };
    fc.assert(fc.property(steps, tolerances, holds), { seed: 2, numRuns: RUNS });
  });

  test('for a few uneven, nearly collinear samples, whose handles stay near', () => {
    const line = points([0, 0], [0.4, 0.3], [1, 0.1], [180, 1], [181, 0.2], [400, 0]);
    for (const tolerance of [0.1, 1, 10]) {
      for (const { x, y } of expectWithin(line, tolerance).flat()) {
        expect(Math.abs(x - 200)).toBeLessThanOrEqual(200 + tolerance);
        expect(Math.abs(y)).toBeLessThan(1 + 4 * tolerance);
      }
    }
  });

  test('for a vertical line that doubles back', () => {
    const cubics = expectWithin(points([5, 0], [5, 50], [5, 100], [5, 70], [5, 40]), 1);
    expect(corners(cubics)).toEqual(points([5, 100]));
  });
});

describe('the shape of the fit', () => {
  test('the corners of a square stay sharp, and its sides straight', () => {
    const side = (i) => Math.min(Math.max(i, 0), 20) * 5;
    const square = trace(81, (i) => ({
      x: side(i) - side(i - 40),
      y: side(i - 20) - side(i - 60),
    }));
    for (const tolerance of [0.5, 2, 8]) {
      const cubics = expectWithin(square, tolerance);
      expect(cubics).toHaveLength(4);
      expect(corners(cubics)).toEqual(points([100, 0], [100, 100], [0, 100]));
      expect(deviation(square, cubics, 1e-6)).toBeLessThan(1e-6);
    }
  });

  test('a corner of 30 degrees between long lines stays sharp', () => {
    const line = trace(101, (i) => ({
      x: i * 4,
      y: Math.max(i - 50, 0) * 4 * Math.tan(Math.PI / 6),
    }));
    expect(corners(expectWithin(line, 1))).toEqual(points([200, 0]));
  });

  test.each([12, 40, 300])('a whole-pixel circle of radius %d is smooth all round', (radius) => {
    const at = (i) => ({ x: 500 + radius * Math.cos(i / 20), y: 500 + radius * Math.sin(i / 20) });
    const cubics = expectWithin(rounded([...trace(126, at), at(0)]), 2);
    expect(corners([...cubics, cubics[0]])).toEqual([]);
    expect(cubics.length).toBeLessThanOrEqual(6);
  });

  test('unevenly spaced samples of one cubic give one cubic', () => {
    const at = (t) => ({ x: 200 * t ** 2 + 150 * t, y: 600 * t * (1 - t) });
    expect(
      expectWithin(
        trace(61, (i) => at(i / 60)),
        0.5,
      ),
    ).toHaveLength(1);
  });

  test('a stroke that doubles back slightly at its end has no backward handle', () => {
    const line = [...trace(21, (i) => ({ x: i * 5, y: 0 })), ...points([99.5, 0.2], [99, 0])];
    const cubics = expectWithin(line, 2);
    expect(cubics).toHaveLength(1);
    expect(cubics[0][1].x).toBeGreaterThan(0);
    expect(cubics[0][2].x).toBeLessThan(99);
  });

  test('mouse strokes take fewer curves than with fit-curve', () => {
    const strokes = trace(40, mouseStroke);
    const theirs = strokes.flatMap((line) =>
      fitCurve(
        line.map(({ x, y }) => [x, y]),
        2 ** 2,
      ),
    );
    expect(strokes.flatMap((line) => fitCubics(line, 2)).length).toBeLessThan(theirs.length);
  });
});

test('the fit does not depend on position, rotation or scale', () => {
  const same = (seed, tolerance, scale, degrees, offset) => {
    const [cos, sin] = [Math.cos, Math.sin].map((f) => scale * f((degrees * Math.PI) / 180));
    const move = ({ x, y }) => ({ x: cos * x - sin * y + offset * scale, y: sin * x + cos * y });
    const line = mouseStroke(seed);
    const expected = fitCubics(line, tolerance).flat().map(move);
    const actual = fitCubics(line.map(move), tolerance * scale).flat();
    expect(actual.length).toBe(expected.length);
    const gaps = actual.map(({ x, y }, i) => Math.hypot(x - expected[i].x, y - expected[i].y));
    expect(Math.max(...gaps) / scale).toBeLessThan(1e-3);
  };
  const cases = fc.property(
    fc.nat(),
    fc.constantFrom(0.5, 1, 2, 5),
    fc.constantFrom(1, 1e-3, 1e3, 1e-40),
    fc.integer({ min: 0, max: 359 }),
    fc.constantFrom(0, -777.7, 1e5),
    same,
  );
  fc.assert(cases, { seed: 3, numRuns: RUNS * 2, examples: [[12, 5, 1, 2, 0]] });
});

describe('awkward input', () => {
  test('none, one or three equal points give no curves', () => {
    for (const count of [0, 1, 3]) {
      expect(fitCubics(Array(count).fill({ x: 3, y: 4 }), 1)).toEqual([]);
    }
  });

  test('two points give a line with handles at its thirds, however often they repeat', () => {
    const line = points([0, 0], [0, 0], [30, 60], [30, 60], [30, 60]);
    for (const tolerance of [0, 1]) {
      expect(fitCubics(line, tolerance)).toEqual([points([0, 0], [10, 20], [20, 40], [30, 60])]);
    }
  });

  test('a bad point or tolerance is named', () => {
    expect(() => fitCubics(points([0, 0], [1, NaN]), 1)).toThrow(/Point 1 .* NaN/);
    expect(() => fitCubics(points([Infinity, 0]), 1)).toThrow(/Point 0 .* Infinity/);
    expect(() => fitCubics([[0, 0]], 1)).toThrow(/Point 0 must have a finite x and y/);
    for (const bad of [-1, NaN, undefined]) expect(() => fitCubics([], bad)).toThrow(/tolerance/);
  });

  test('numbers of any size give finite curves', () => {
    const wild = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.constantFrom(0, 1, 2, 1e-320, 1e19, 1e308, -1e308),
    );
    const line = fc.array(fc.record({ x: wild, y: wild }));
    const finite = (samples, tolerance) =>
      fitCubics(samples, tolerance)
        .flat()
        .every(({ x, y }) => Number.isFinite(x) && Number.isFinite(y));
    const tolerances = fc.oneof(wild.map(Math.abs), fc.constant(Infinity));
    fc.assert(fc.property(line, tolerances, finite), { seed: 4, numRuns: RUNS * 10 });
  });

  test.each([
    ['spiral', (i) => ({ x: (i / 50) * Math.cos(i / 30), y: (i / 50) * Math.sin(i / 30) })],
    ['growing zigzag', (i) => ({ x: i, y: (i % 2) * i })],
    ['fading ripple', (i) => ({ x: i, y: (5 - i / 30_000) * Math.sin(i / 5) })],
  ])('a %s of 100,000 points fits', (_, at) => {
    const line = trace(100_000, at);
    const cubics = fitCubics(line, 1);
    expect(cubics.at(-1)[3]).toEqual(line.at(-1));
    const tail = cubics.slice(-5);
    const start = line.findLastIndex(({ x, y }) => x === tail[0][0].x && y === tail[0][0].y);
    expect(deviation(line.slice(start), tail, 0.001)).toBeLessThan(1.001);
  });
});
