import { describe, expect, test } from 'vitest';
import { boundaryOf } from '../../src/graphics/index.js';
import { usePage } from '../support/page.js';

/** A grid of 12×12 cells, whose corner at (u, v) lies at `place(u, v)`. */
function grid(place, t = null) {
  const corners = Array.from({ length: 13 * 13 }, (_, i) => [
    (i % 13) / 12,
    Math.floor(i / 13) / 12,
  ]);
  const cell = (i) => [i, i + 1, i + 13, i + 1, i + 14, i + 13];
  return {
    vertices: corners.flatMap((corner) => place(...corner)),
    indices: Array.from({ length: 144 }, (_, n) => cell(n + Math.floor(n / 12))).flat(),
    uvt: corners.flatMap(([u, v]) => (t ? [u, v, t(u)] : [u, v])),
    droppedSign: 0,
  };
}

const wave = (u, v) => [6 + 50 * u + 3 * Math.sin(5 * v), 7 + 48 * v + 4 * Math.sin(7 * u)];
const polar = (turns) => (u, v) => {
  const radius = 10 + 20 * v + 3 * u;
  return [radius * Math.cos(turns * u * 2 * Math.PI), radius * Math.sin(turns * u * 2 * Math.PI)];
};

describe('a mesh is one fill', () => {
  test('if it lies flat, whichever way it faces', () => {
    expect(boundaryOf(grid(wave))).toHaveLength(48);
    expect(boundaryOf(grid((u, v) => [-u, v]))).toHaveLength(48);
    expect(boundaryOf(grid(polar(0.9)))).toHaveLength(48);
  });

  const edited = (edit) => ({ ...grid(wave), indices: edit(grid(wave).indices) });
  test.each([
    ['is folded', grid((u, v) => [Math.abs(u - 0.5), v])],
    ['laps over itself', grid(polar(1.2))],
    ['is culled', { ...grid(wave), droppedSign: 1 }],
    ['has a hole', edited((indices) => indices.toSpliced(66 * 6, 6))],
    ['has a triangle twice', edited((indices) => [...indices, ...indices.slice(0, 3)])],
    ['is drawn twice', edited((indices) => [...indices, ...indices])],
    ['has an index out of range', edited((indices) => indices.with(-1, 999))],
    ['has a wild vertex', grid((u, v) => [u === 0.5 ? NaN : u, v])],
  ])('unless it %s', (_, mesh) => expect(boundaryOf(mesh)).toBeNull());
});

const page = usePage();

// Without indices the same triangles are painted one by one, which the other tests check.
test.each([
  ['smoothed', grid(wave), false, true, 1],
  ['repeated', { ...grid(wave), uvt: grid(wave).uvt.map((n) => 3 * n - 1) }, true, true, 1],
  ['unsmoothed', grid(wave), false, false, 1],
  ['in perspective', grid(wave, (u) => 1 - 0.6 * u), false, true, 1],
  ['translucent', grid(wave), false, true, 0.5],
])('a mesh fill looks like its triangles: %s', async (_, mesh, repeat, smooth, alpha) => {
  const draw = (twips, stage, { vertices, indices, uvt }, repeat, smooth, alpha, isIndexed) => {
    const bitmap = new twips.BitmapData(50, 50, false);
    const level = (i) => 100 + 60 * Math.sin((i * Math.PI) / 25);
    for (let i = 0; i < 2500; i++) {
      bitmap.setPixel(i % 50, i / 50, (level(i % 50) << 16) | (level(Math.floor(i / 50)) << 8));
    }
    const spread = (list, size = list.length / 169) =>
      indices.flatMap((index) => list.slice(index * size, (index + 1) * size));
    const trace = (g) => {
      g.beginBitmapFill(bitmap, null, repeat, smooth);
      if (isIndexed) g.drawTriangles(vertices, indices, uvt);
      else g.drawTriangles(spread(vertices), null, spread(uvt));
    };
    kit.shape(stage, trace, { alpha, rotation: 3 });
    window.uploaded = () => stage.frameStats.bytesUploaded;
  };
  const paint = async (isIndexed) => {
    const args = [mesh, repeat, smooth, alpha, isIndexed];
    const picture = await page.draw(draw, { width: 64, height: 64 }, ...args);
    return { picture, uploaded: await page.run(() => window.uploaded()) };
  };
  const [filled, triangles] = [await paint(true), await paint(false)];
  expect(filled.uploaded).toBeLessThan(triangles.uploaded / 2);

  // Blue is the coverage alone. The other channels may be a texel apart, or half a pixel at the boundary.
  const errors = [...filled.picture.data].map((level, i) =>
    Math.abs(level - triangles.picture.data[i]),
  );
  expect(Math.max(...errors.filter((_, i) => i % 4 === 2))).toBeLessThanOrEqual(1);
  expect(Math.max(...errors)).toBeLessThanOrEqual(10);
  expect(errors.reduce((sum, error) => sum + error) / errors.length).toBeLessThan(0.3);
});
