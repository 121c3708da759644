import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { generateLayouts } from '../../scripts/generate-layouts.js';
import * as layout from '../../src/gpu/raster/layout.js';
import * as points from '../../src/graphics/outline/points.js';

test("the CPU's layouts are the shaders' (else: npm run generate)", async () => {
  for (const [path, text] of await generateLayouts()) expect(readFileSync(path, 'utf8')).toBe(text);
});

// src/graphics knows no GPU, so it cannot import these.
test('flattened points are laid out as the shaders read them', () => {
  const shared = Object.entries(points).filter(([name]) => !/^(Points|MAX_POINTS)$/.test(name));
  expect(layout).toMatchObject(Object.fromEntries(shared));
});
