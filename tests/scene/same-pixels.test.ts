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
  openSvg,
  saveScene,
} from '../../src/scene/index.js';
import { Picture } from '../support/page.js';
import { randomScenes } from './random-scenes.js';
import { svg } from './svg-cases.js';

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

const random = fc.sample(randomScenes(), {
  seed: 5,
  numRuns: process.env.SOAK ? 100 : 3,
  unbiased: true,
});

/** It uses all that version 2 of the scene file added. */
const { scene: imported } = openSvg(
  svg(
    `
  <radialGradient id="g" r=".3" fx=".4" spreadMethod="reflect" color-interpolation="linearRGB"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></radialGradient>
  <clipPath id="c"><circle cx="24" cy="24" r="20"/></clipPath><mask id="l"><circle cx="72" cy="24" r="20" fill="url(#g)"/></mask>
  <mask id="a" mask-type="alpha"><circle cx="24" cy="72" r="20" opacity=".5"/></mask>
  <path d="M0 0h48v30H0zM9 9h20v9H9z" clip-path="url(#c)"/><rect x="48" width="48" height="48" mask="url(#l)"/><rect y="48" width="48" height="48" mask="url(#a)"/>
  <path d="M30 85 60 55 85 85" fill="gold" stroke="url(#g)" stroke-width="7" stroke-miterlimit="9" style="mix-blend-mode:hard-light"/>`,
    'width="96" height="96"',
  ),
);
const scenes = [...random, imported];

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
