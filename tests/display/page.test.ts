// A stage in someone else's page: its CSS, its scrolling, its framework and its machine.

import { afterEach, describe, expect, test } from 'vitest';
import { decodePng } from '../../src/node/render/png.js';
import { Picture, usePage } from '../support/page.js';

const page = usePage();
const isFirefox = process.env.TWIPS_BROWSER === 'firefox';

afterEach(() => page.run(() => document.body.replaceChildren()));

test('backgroundAlpha lets the page through, in a first picture and a repainted one', async () => {
  const color = await page.run(async () => {
    const { stage, canvas } = await kit.newStage({
      backgroundColor: 0xff0000,
      backgroundAlpha: 0.2,
    });
    canvas.style.background = '#0000ff';
    const square = kit.rect(stage, 0x00ff00, [0, 0, 8.5, 8]);
    stage.render();
    square.y = 16;
    stage.render();
    globalThis.made = stage;
    return [stage.color, ...[4, 20].map((y) => kit.pixelsOf(canvas)[4 * (32 * y + 4) + 3])];
  });
  expect(color).toEqual([0xffff0000, 51, 255]);
  const { width, height, data } = decodePng(Buffer.from(await page.tab.screenshot()));
  const shown = new Picture(width, height, data);
  expect([shown.rgb(4, 4), shown.rgb(4, 20)]).toEqual([
    [51, 0, 204],
    [0, 255, 0],
  ]);
  const half = [51 / 2, 255 / 2, 204 / 2].map((level) => expect.closeTo(level, -0.4));
  expect(shown.rgb(8, 20)).toEqual(half);
  await page.run(() => made.dispose());
  await expect(page.run(() => kit.newStage({ backgroundAlpha: 50 }))).rejects.toThrow(
    'from 0 to 1',
  );
});

// A capital makes that stage, and a small letter disposes it.
test.each(['ABa', 'ABb', 'AaB', 'ABCba', 'ABCcb', 'ABCac', 'ABaaCb'])(
  'after %s on one canvas, the newest living stage has its picture, size and input',
  async (order) => {
    const result = await page.run(async (_, order) => {
      const canvas = document.body.appendChild(document.createElement('canvas'));
      const stages = new Map();
      const presses = [];
      for (const letter of order) {
        const n = 'ABC'.indexOf(letter) + 1;
        if (n === 0) stages.get(letter.toUpperCase()).dispose();
        else {
          const options = { canvas, width: 10 * n, backgroundColor: n, pixelRatio: 2 };
          const { stage } = await kit.newStage(options);
          stage.addEventListener('mouseDown', () => presses.push(n));
          stages.set(letter, stage);
          stage.render();
        }
      }
      const living = [...stages].filter(([letter]) => !order.includes(letter.toLowerCase()));
      for (const [, stage] of living.toReversed()) stage.tick();
      const { left: clientX, top: clientY } = canvas.getBoundingClientRect();
      const press = { isPrimary: true, buttons: 1, clientX, clientY };
      const blue = kit.pixelsOf(canvas)[2];
      canvas.dispatchEvent(new PointerEvent('pointerdown', press));
      const seen = [blue, canvas.clientWidth, canvas.width, canvas.tabIndex, presses];
      for (const [, stage] of living) stage.dispose();
      return { n: 'ABC'.indexOf(living.at(-1)[0]) + 1, seen };
    }, order);
    const { n } = result;
    expect(result.seen).toEqual([n, 10 * n, 20 * n, 0, [n]]);
  },
);

test.each([
  ['', [40, 20]],
  ['width: 100%', [200, 100]],
  ['height: 50px', [100, 50]],
  ['max-width: 20px', [20, 10]],
  ['width: 100%; aspect-ratio: 1', [200, 200]],
  ['box-sizing: border-box; border: 3px solid', [40, 20]],
  ['box-sizing: border-box; border: 10px solid; width: 100%', [180, 90]],
])('the style sheet\'s "%s" sizes a 40×20 stage', async (css, [width, height]) => {
  const sizes = await page.run(async ({ createStage }, css) => {
    document.body.innerHTML = `<style>canvas { ${css} }</style><div style="width: 200px"><canvas>`;
    const canvas = document.querySelector('canvas');
    const options = { canvas, width: 40, height: 20, pixelRatio: 2, autoStart: false };
    const stage = await createStage(options);
    for (let frame = 0; frame < 3; frame++) stage.tick();
    stage.dispose();
    return [canvas.clientWidth, canvas.clientHeight, canvas.width, canvas.height, stage.stageWidth];
  }, css);
  expect(sizes).toEqual([width, height, 2 * width, 2 * height, 40]);
});

test("a stage with no size follows the page's changes to its canvas's pixels", async () => {
  const sizes = await page.run(async () => {
    const options = { width: undefined, height: undefined, pixelRatio: 2 };
    const { stage, canvas } = await kit.newStage(options);
    Object.assign(canvas, { width: 50, height: 60 });
    for (let frame = 0; frame < 3; frame++) stage.tick();
    stage.dispose();
    return [stage.stageWidth, stage.stageHeight, canvas.width];
  });
  expect(sizes).toEqual([50, 60, 100]);
});

test('out of sight the frames go on and nothing is painted', async () => {
  const painted = await page.run(async () => {
    const { stage, canvas } = await kit.newStage({ autoStart: true, frameRate: 1000 });
    const square = kit.rect(stage, 0, [0, 0, 8, 8]);
    let onFrame;
    stage.addEventListener('enterFrame', () => ((square.x = 8 - square.x), onFrame?.()));
    const paintsAfter = async (change) => {
      change();
      for (let frame = 0; frame < 6; frame++) await new Promise((next) => (onFrame = next));
      return stage.frameStats.passes > 0;
    };
    const painted = [
      await paintsAfter(() => {}),
      await paintsAfter(() => (canvas.style.marginTop = '5000px')),
      await paintsAfter(() => canvas.scrollIntoView()),
      await paintsAfter(() => canvas.remove()),
    ];
    stage.dispose();
    return painted;
  });
  expect(painted).toEqual([true, false, true, true]);
});

// Only Chrome's DevTools can make a finger that scrolls.
describe.runIf(!isFirefox)('a finger on a stage', () => {
  test.each([
    ['that only takes clicks', 'click', '', true],
    ['that drags', 'startDrag', '', false],
    ['that listens for moves once pressed', 'moves', '', false],
    ['that marks the press and the release', 'polls', '', false],
    ['that drags, where the page allows panning', 'startDrag', 'pan-y', true],
  ])('%s', async (_, kind, touchAction, scrolls) => {
    await page.run(
      async ({ Sprite }, kind, touchAction) => {
        const { stage, canvas } = await kit.newStage({ width: 300, height: 300 });
        Object.assign(canvas.style, { marginBottom: '3000px', touchAction });
        const sprite = stage.addChild(new Sprite());
        kit.rect(sprite, 0, [0, 0, 300, 300]);
        const on = (type, listener = () => {}) => stage.addEventListener(type, listener);
        if (kind === 'click') on('click');
        if (kind === 'startDrag') on('mouseDown', () => sprite.startDrag());
        if (kind === 'moves') on('mouseDown', () => on('mouseMove'));
        if (kind === 'polls') ['mouseDown', 'mouseUp'].forEach((type) => on(type));
        globalThis.made = stage;
        globalThis.ending = new Promise(
          (end) => (canvas.onpointerup = canvas.onpointercancel = end),
        );
        scrollTo(0, 0);
        // The compositor must hear of the new listeners before the finger lands.
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      },
      kind,
      touchAction,
    );
    const finger = await page.tab.touchscreen.touchStart(100, 250);
    for (const y of [200, 150, 100]) await finger.move(100, y);
    // A finger that lifts while it moves would fling the page on into the next test.
    await new Promise((later) => setTimeout(later, 200));
    await finger.move(100, 100);
    await finger.end();
    const ending = await page.run(async () => (await ending).type);
    if (scrolls) await page.tab.waitForFunction('scrollY > 0');
    else expect(await page.run(() => [scrollY, made.mouseY])).toEqual([0, 100]);
    await page.run(() => made.dispose());
    expect(ending).toBe(scrolls ? 'pointercancel' : 'pointerup');
  });
});

test('a stage that keeps losing its device gives up, and says so', async () => {
  const result = await page.run(async () => {
    const { stage } = await kit.newStage();
    const lose = async () => (await kit.acquireGpu()).device.destroy();
    let losses = 0;
    stage.addEventListener('deviceLost', () => losses++);
    stage.addEventListener('deviceRestored', lose);
    const { reportError } = globalThis;
    const { message } = await new Promise((report) => ((globalThis.reportError = report), lose()));
    await new Promise((later) => setTimeout(later, 300));
    globalThis.reportError = reportError;
    stage.dispose();
    return [losses, message];
  });
  expect(result).toEqual([4, expect.stringMatching('lost 4 times in a row')]);
});

// Firefox has no compatibility mode.
test.runIf(!isFirefox)('with no core adapter, a compatibility device draws the same', async () => {
  const scene = ({ Bitmap, BitmapData, BlurFilter, GlowFilter, Matrix }, stage) => {
    const bitmap = new BitmapData(16, 16, true, 0);
    bitmap.noise(1);
    const disc = kit.shape(stage, (g) => {
      g.lineStyle(3, 0x0000ff, 0.5);
      g.beginGradientFill(
        'radial',
        [0xff0000, 0x00ff00],
        [1, 1],
        [0, 255],
        new Matrix(0.02, 0, 0, 0.02, 16, 16),
      );
      g.drawCircle(16, 16, 12);
    });
    disc.filters = [new GlowFilter()];
    bitmap.draw(disc);
    bitmap.applyFilter(bitmap, bitmap.rect, bitmap.rect.topLeft, new BlurFilter());
    bitmap.setPixel32(0, 0, bitmap.getPixel32(12, 12));
    stage.addChild(new Bitmap(bitmap)).blendMode = 'multiply';
  };
  const onCore = await page.draw(scene);
  const device = await page.run(async () => {
    const old = (await kit.acquireGpu()).device;
    old.destroy();
    await old.lost;
    const request = navigator.gpu.requestAdapter.bind(navigator.gpu);
    navigator.gpu.requestAdapter = async (options) =>
      options?.featureLevel ? request(options) : null;
    const { features, limits } = (await kit.acquireGpu()).device;
    return [features.has('core-features-and-limits'), limits.maxTextureDimension2D];
  });
  expect(device).toEqual([false, 8192]);
  expect(await page.draw(scene)).toEqual(onCore);
});
