import { describe, expect, test } from 'vitest';
import {
  Affine,
  Box,
  drawingBounds,
  fillGradientLut,
  flatten,
  flattenClipped,
  hitsDrawing,
  Outline,
  Pen,
  Points,
  recorderOf,
  scaleBucket,
  strokeWidth,
} from '../../src/graphics/index.js';
import { Shape } from '../../src/index.js';
import { randomShape, seeded, traceShape } from '../raster/random-shapes.js';
import { insideOf } from '../raster/sampler.js';

function drawingOf(draw) {
  const { graphics } = new Shape();
  draw(graphics);
  return recorderOf(graphics).drawing();
}

const edges = ({ left, top, right, bottom }) => [left, top, right, bottom];

describe('bounds', () => {
  test('a stroke pads by half its thickness', () => {
    const circle = drawingOf((g) => (g.lineStyle(3), g.drawCircle(20, 20, 8)));
    expect(edges(drawingBounds(circle, false))).toEqual([12, 12, 28, 28]);
    expect(edges(drawingBounds(circle, true))).toEqual([10.5, 10.5, 29.5, 29.5]);
  });

  test('curves count by their extremes, not their control points', () => {
    const quadratic = drawingOf((g) => g.curveTo(50, 100, 100, 0));
    expect(edges(drawingBounds(quadratic, true))).toEqual([0, 0, 100, 50]);
    const { top, bottom } = drawingBounds(
      drawingOf((g) => g.cubicCurveTo(0, 120, 9, -120, 9, 0)),
      true,
    );
    expect(bottom).toBeCloseTo(20 * Math.sqrt(3));
    expect(top).toBeCloseTo(-20 * Math.sqrt(3));
  });

  test('moves and styles alone have none', () => {
    const drawing = drawingOf((g) => (g.lineStyle(9), g.beginFill(0), g.moveTo(5, 5)));
    expect(drawingBounds(drawing, true).isEmpty()).toBe(true);
  });
});

describe('hit tests', () => {
  test('top and right edges hit, left and bottom edges miss', () => {
    const square = drawingOf((g) => (g.beginFill(0, 0), g.drawRect(0, 0, 10, 10)));
    const hits = (x, y) => hitsDrawing(square, new Affine(), x, y, true);
    expect([hits(5, 0), hits(10, 5)]).toEqual([true, true]);
    expect([hits(0, 5), hits(5, 10), hits(0, 0)]).toEqual([false, false, false]);
  });

  test('agree with the sampler, for every rule, cap and joint', () => {
    let hitCount = 0;
    for (let seed = 1; seed <= 60; seed++) {
      const random = seeded(seed);
      const shape = randomShape(random, 40, { strokes: true });
      const drawing = drawingOf((g) => traceShape(g, shape));
      const inside = insideOf(shape);
      for (let i = 0; i < 200; i++) {
        const [x, y] = [random.between(-15, 55), random.between(-15, 55)];
        const hit = hitsDrawing(drawing, new Affine().set(...shape.matrix), x, y, true);
        expect(hit, `seed ${seed} at ${x}, ${y}`).toBe(inside(x, y));
        hitCount += hit;
      }
    }
    expect(hitCount).toBeGreaterThan(1000);
  });
});

test.each([
  [[2, 0, 0, 1], 6.32, 8, 4],
  [[2, 0, -1.414, 1.414], 4.33, 2.34, 5.66],
  [[2, 0, 1.414, 1.414], 10.45, 13.66, 5.66],
  [[0.707, 0.707, -1.414, 1.414], 6.32, -2.83, 8.48],
])('a 4 px line under %j has the widths of Flash', (linear, ...widths) => {
  const matrix = new Affine().set(...linear, 0, 0);
  const width = (scaleMode) =>
    +strokeWidth(Object.assign(new Pen(), { thickness: 4, scaleMode }), matrix, 1).toFixed(2);
  expect(['normal', 'horizontal', 'vertical', 'none'].map(width)).toEqual([...widths, 4]);
});

describe('flattening', () => {
  // On this curve y = 4x(100 − x) / 200.
  const arch = drawingOf((g) => (g.lineStyle(1), g.curveTo(50, 100, 100, 0)));
  const distance = (x, y) => Math.abs(y - (x * (100 - x)) / 50) / Math.hypot(1, 2 - x / 25);

  test.each([0.3, 1, 7, 150])('stays within a tenth of a pixel at scale %f', (scale) => {
    const [points, outline] = [new Points(), new Outline()];
    flatten(arch, scaleBucket(scale), points, outline);
    const at = (i) => [
      points.floats[i * 3] + outline.originX,
      points.floats[i * 3 + 1] + outline.originY,
    ];
    for (let i = 1; i < points.count; i++) {
      const middle = at(i).map((v, axis) => (v + at(i - 1)[axis]) / 2);
      expect(Math.max(distance(...at(i)), distance(...middle)) * scale).toBeLessThan(0.1);
    }
  });

  test.each([1e4, 1e6, 1e12, 1e100, 1e300])('takes few points at a zoom of %f', (zoom) => {
    const points = new Points();
    const matrix = new Affine().set(zoom, 0, 0, zoom, 250 - 50 * zoom, 200 - 50 * zoom);
    flattenClipped(arch, matrix, new Box().set(0, 0, 500, 400), points, new Outline());
    expect(points.count).toBeLessThan(100);
    expect(points.floats.every(Number.isFinite)).toBe(true);
  });
});

describe("a gradient's table", () => {
  function lut(colors, ratios, interpolation = 'rgb') {
    const table = new Uint32Array(256);
    fillGradientLut({ colors, ratios, interpolation }, table);
    return table;
  }

  test('truncates between stops, and holds the end colours', () => {
    const table = lut([10, 200], [50, 150]);
    expect([0, 50, 51, 149, 150, 255].map((i) => table[i])).toEqual([10, 10, 11, 198, 200, 200]);
  });

  test('shows each further stop at one ratio for one entry', () => {
    const table = lut([1, 2, 3, 4], [100, 100, 100, 100]);
    expect([...table.subarray(100, 106)]).toEqual([1, 1, 2, 3, 4, 4]);
  });

  test('does not sort its stops', () => {
    const table = lut([7, 0, 250], [80, 50, 100]);
    expect([table[81], table[82]]).toEqual([7, (250 * 32) / 50]);
  });

  test('passes through 8-bit linear light for linearRGB', () => {
    const table = lut([0x0280cd, 0xffffff], [0, 255], 'linearRGB');
    expect([table[0], table[255]]).toEqual([0x007fcc, 0xfefefe]);
  });
});
