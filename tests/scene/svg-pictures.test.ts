import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openSvg, saveScene, saveSvg, SceneGraph, StrokeLayer } from '../../src/scene/index.js';
import { Picture, usePage } from '../support/page.js';
import { differences, drawInBrowser, expectAlike } from './edges-aside.js';
import { randomScenes } from './random-scenes.js';
import { CASES } from './svg-cases.js';

const page = usePage({ modules: { scenes: 'src/scene/index.ts' } });

function drawScene(scene) {
  const { width, height, backgroundColor } = scene;
  const show = (_, stage, text) => void stage.addChild(globalThis.scenes.openScene(text).view);
  return page.draw(show, { width, height, backgroundColor }, saveScene(scene));
}

async function drawSvg(text, { width, height }) {
  return Picture.from(await page.tab.evaluate(drawInBrowser, text, width, height));
}

test.each(Object.keys(CASES))('%s: in, out and in again, as the browser draws it', async (name) => {
  const { scene } = openSvg(CASES[name]);
  const [ours, theirs] = [await drawScene(scene), await drawSvg(CASES[name], scene)];
  const saved = saveSvg(scene);
  expect(new Set(theirs.data).size, 'the browser drew something').toBeGreaterThan(20);
  expectAlike(ours, theirs, 'in');
  expectAlike(ours, await drawSvg(saved, scene), 'out');
  const again = await drawScene(openSvg(saved).scene);
  expectAlike(ours, again, 'in again');
});

test('the comparison notices a shape that is two pixels out, or a little off in colour', async () => {
  const original = CASES['opacity, fill rules and blending'];
  const size = { width: 200, height: 200 };
  const picture = await drawSvg(original, size);
  for (const change of [
    ['translate(100)', 'translate(102)'],
    ['opacity=".5"', 'opacity=".56"'],
  ]) {
    const other = await drawSvg(original.replace(...change), size);
    expect(differences(picture, other).length).toBeGreaterThan(50);
  }
});

test("a scene's filters, faded groups and stretched lines look the same in the browser", async () => {
  const scene = Object.assign(new SceneGraph(), {
    width: 200,
    height: 200,
    backgroundColor: 0xddeeff,
  });
  const light = { distance: 6, angle: 45, blur: 7, quality: 3, strength: 1 };
  const [white, black] = [0xffffff, 0].map((color) => ({ color, alpha: 0.8 }));
  const add = (x, y, data, parent) => {
    const figures = [
      {
        type: 'rectangle',
        radius: 8,
        points: [
          { x: 0, y: 0 },
          { x: 60, y: 60 },
        ],
      },
    ];
    const line = { ...black, thickness: 8, caps: 'round', joints: 'round' };
    const layer = new StrokeLayer({
      figures,
      line,
      fill: { type: 'solid', color: 0xe05030, alpha: 1 },
      ...data,
    });
    Object.assign(layer.transform, { x, y }, data.transform);
    return scene.addStroke(layer, parent);
  };
  add(15, 15, { line: null, bevel: { ...light, highlight: white, shadow: black } });
  add(115, 15, { line: null, alpha: 0.7, shadow: { ...light, ...black, inner: false } });
  add(15, 120, { line: null, shadow: { ...light, ...black, strength: 1.5, inner: true } });
  const transform = { x: 115, y: 105, scaleX: 0.9, scaleY: 0.5, rotation: 10 };
  add(20, 70, {}, add(115, 105, { alpha: 0.5, transform }));
  expectAlike(await drawScene(scene), await drawSvg(saveSvg(scene), scene));
});

const scenes = fc.sample(randomScenes(), {
  seed: 9,
  numRuns: process.env.SOAK ? 200 : 6,
  unbiased: true,
});

test.each(scenes.map((_, i) => i))('scene %d keeps its picture out and back in', async (i) => {
  const { scene, notes } = openSvg(saveSvg(scenes[i]));
  expect(notes.filter(({ kind }) => kind !== 'converted')).toEqual([]);
  const [before, after] = [await drawScene(scenes[i]), await drawScene(scene)];
  expectAlike(before, after);
});
