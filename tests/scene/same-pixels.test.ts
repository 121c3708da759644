import fc from 'fast-check';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { createRenderer } from '../../src/node/testing.js';
import {
  classNameOf,
  generateActionScript,
  generateTypeScript,
  saveScene,
} from '../../src/scene/index.js';
import { Picture } from '../support/page.js';
import { randomScenes } from './random-scenes.js';

const renderer = createRenderer();
const folder = mkdtempSync(join(tmpdir(), 'twips-scenes-'));
afterAll(async () => {
  await renderer.close();
  rmSync(folder, { recursive: true });
});

async function pictureOf(file) {
  const { pictures, traces } = await renderer.render(file);
  expect(traces).toEqual([]);
  return new Picture(pictures[0].width, pictures[0].height, Buffer.from(pictures[0].data));
}

const scenes = fc.sample(randomScenes(), {
  seed: 5,
  numRuns: process.env.SOAK ? 100 : 4,
  unbiased: true,
});

test.each(scenes.map((_, i) => i))(
  'scene %d, its TypeScript and its ActionScript draw alike',
  async (i) => {
    const scene = scenes[i];
    const sources = {
      'scene.json': saveScene(scene),
      ts: generateTypeScript(scene),
      as: generateActionScript(scene),
    };
    mkdirSync(join(folder, `${i}`));
    const pictures = {};
    for (const [extension, source] of Object.entries(sources)) {
      const file = join(folder, `${i}`, `${classNameOf(scene.name)}.${extension}`);
      writeFileSync(file, source);
      pictures[extension] = await pictureOf(file);
    }
    const { data } = pictures['scene.json'];
    expect(data).toHaveLength(96 * 96 * 4);
    expect(new Set(data).size, 'the picture is not blank').toBeGreaterThan(8);
    expect(pictures.ts.data.equals(data), 'TypeScript').toBe(true);
    expect(pictures.as.data.equals(data), 'ActionScript').toBe(true);
  },
);

test('the version 1 file draws what it describes', async () => {
  const picture = await pictureOf(new URL('fixtures/version-1.scene.json', import.meta.url));
  expect([picture.width, picture.height]).toEqual([200, 120]);
  // The page, the board's line, the page through the board's hole, and the cup.
  const spots = [
    [2, 2],
    [100, 10],
    [170, 30],
    [70, 70],
  ];
  expect(spots.map(([x, y]) => picture.hex(x, y))).toEqual([
    0xfffbe6, 0x402000, 0xfffbe6, 0x00c000,
  ]);
  // Halfway down the gradient, where the hidden guide would be.
  expect(picture.rgb(150, 60)).toEqual([expect.closeTo(127, -1), 0, expect.closeTo(128, -1)]);
});
