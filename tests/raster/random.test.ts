import { describe, expect, test } from 'vitest';
import { usePage } from '../support/page.js';
import { randomShape, seeded } from './random-shapes.js';
import { disagreements } from './sampler.js';

const page = usePage({ modules: { scenes: 'tests/raster/random-shapes.ts' } });
const drawShapes = (twips, stage, shapes) =>
  shapes.forEach((shape) => stage.addChild(scenes.displayShape(twips, stage, shape)));
const SCALE = process.env.SOAK ? 20 : 1;

// Slack is how near an edge a sample may be and still fall either way, in pixels: the rounding of
// points for lines, and the flattening for curves.
describe.each([
  ['filled polygons', { seeds: 8, size: 44, shapes: 5, slack: 0.008 }],
  ['stroked polylines', { seeds: 8, size: 44, shapes: 3, slack: 0.008, strokes: true }],
  ['wide strokes', { seeds: 4, size: 60, shapes: 2, slack: 0.008, strokes: true, widest: 50 }],
  ['filled curves', { seeds: 3, size: 36, shapes: 3, slack: 0.16, curves: true }],
  [
    'stroked curves',
    { seeds: 3, size: 28, shapes: 1, slack: 0.25, curves: true, strokes: true, widest: 5 },
  ],
  ['masked shapes', { seeds: 5, size: 44, shapes: 3, slack: 0.008, strokes: true, masks: true }],
  [
    'paths that reach far off stage',
    { seeds: 4, size: 36, shapes: 4, slack: 0.008, strokes: true, margin: 60_000 },
  ],
])('%s agree with the sampler', (_, options) => {
  const seeds = Array.from({ length: options.seeds * SCALE }, (_, i) => i + 1);
  test.each(seeds)('seed %i', async (seed) => {
    const random = seeded(seed);
    const { size, margin } = options;
    const shapes = Array.from({ length: options.shapes }, () => randomShape(random, size, options));
    // Every other point stays on stage, or a far-flung path would never pass through it.
    for (const path of margin ? shapes.flatMap((shape) => shape.paths) : []) {
      for (let i = 1; i < path.length; i += 2) path[i] = path[i].map((v) => v % (size / 2));
    }
    const picture = await page.draw(drawShapes, { width: size, height: size }, shapes);
    expect(disagreements(picture, shapes, options.slack).slice(0, 5)).toEqual([]);
  });
});

test('the sampler notices a shape that is a quarter of a pixel off', async () => {
  const shape = randomShape(seeded(1), 32, {});
  const picture = await page.draw(drawShapes, {}, [{ ...shape, color: 0, alpha: 1 }]);
  const moved = { ...shape, color: 0, alpha: 1, matrix: shape.matrix.with(4, 16.25) };
  expect(disagreements(picture, [moved], 0.008).length).toBeGreaterThan(10);
});
