import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { createRenderer } from '../../src/node/testing.js';
import { folderWith } from '../port/support.js';
import { readCases } from '../support/cases.js';
import { Picture } from '../support/page.js';

const renderer = createRenderer();
afterAll(renderer.close);

const cases = readCases(new URL('player.cases', import.meta.url));

test.each(cases)('$name', async ({ text, traces, pixels }) => {
  const file = join(folderWith({ 'script.as': text }), 'script.as');
  const rendering = await renderer.render(file, { width: 280, height: 180 });
  const [{ width, height, data }] = rendering.pictures;
  const picture = new Picture(width, height, data);
  const wrong = pixels
    .map((pixel) => ({ ...pixel, got: picture.rgb(pixel.x, pixel.y) }))
    .filter(({ rgb, got, tolerance }) => !rgb.every((c, i) => Math.abs(c - got[i]) <= tolerance));
  expect([rendering.traces, wrong]).toEqual([traces, []]);
  expect(traces.length + pixels.length).toBeGreaterThan(0);
});
