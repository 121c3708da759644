// Drives the gallery, as `npm run dev` serves it, with real mouse and key events.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { createServer } from 'vite';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../../src/node/browser/launch.js';
import { Picture } from '../support/page.js';

const PROGRAMS = 'examples/gallery/programs';
const cacheDir = mkdtempSync(join(tmpdir(), 'twips-site-'));
const errors = [];
let server, browser, tab;

async function newTab(prepare) {
  const tab = await browser.newPage();
  tab.on('pageerror', (error) => errors.push(error.message));
  // A phone: its small canvas is also quick to draw on a software adapter.
  await tab.setViewport({ width: 320, height: 720 });
  await tab.evaluateOnNewDocument(prepare);
  await tab.goto(`${server.resolvedUrls.local[0]}#pencil`);
  return tab;
}

beforeAll(async () => {
  server = await createServer({
    configFile: 'examples/vite.config.ts',
    cacheDir,
    logLevel: 'error',
    optimizeDeps: { noDiscovery: true, include: ['lucide'] },
    server: { host: '127.0.0.1', port: 0, watch: null },
  });
  await server.listen();
  browser = await launchBrowser();
  // Frames pass only when a test asks, so that every picture is a known one.
  tab = await newTab(() => {
    let seed = 1;
    Math.random = () => (seed = (seed * 48271) % 0x7fffffff) / 0x7fffffff;
    let waiting = new Map();
    let [now, lastId] = [0, 0];
    window.requestAnimationFrame = (callback) => (waiting.set(++lastId, callback), lastId);
    window.cancelAnimationFrame = (id) => waiting.delete(id);
    performance.now = () => now;
    window.passFrames = (count) => {
      for (let i = 0; i < count; i++) {
        const due = waiting;
        waiting = new Map();
        now += 1000 / 60;
        due.forEach((callback) => callback(now));
      }
    };
  });
});
afterEach(() => expect(errors.splice(0)).toEqual([]));
afterAll(async () => {
  await browser?.close();
  await server?.close();
  rmSync(cacheDir, { recursive: true, force: true });
});

/** Opens an example. Its `look` passes frames and gives a picture; positions are the stage's. */
async function open(id) {
  await tab.$eval(`a[href="#${id}"]`, (link) => link.click());
  await tab.waitForSelector(`#frame[data-running="${id}"]`);
  const { x, y, width } = await (await tab.$('#frame canvas')).boundingBox();
  const scale = width / 640;
  return {
    move: (stageX, stageY, steps = 1) =>
      tab.mouse.move(x + stageX * scale, y + stageY * scale, { steps }),
    async look(frames = 1) {
      await tab.evaluate((frames) => passFrames(frames), frames);
      const png = PNG.sync.read(
        Buffer.from(await tab.screenshot({ captureBeyondViewport: false })),
      );
      const screen = new Picture(png.width, png.height, png.data);
      return (stageX, stageY) =>
        screen.rgb(Math.floor(x + stageX * scale), Math.floor(y + stageY * scale));
    },
  };
}

/** The colours at every fourth pixel of a rectangle. */
function samples(picture, [left, top, right, bottom] = [40, 40, 600, 440]) {
  const colors = [];
  for (let y = top; y < bottom; y += 4)
    for (let x = left; x < right; x += 4) colors.push(picture(x, y));
  return colors;
}
const shareChanged = (before, after, area) => {
  const earlier = samples(before, area);
  return (
    samples(after, area).filter((color, i) => `${color}` !== `${earlier[i]}`).length /
    earlier.length
  );
};

test('lists every program, shows the source as it is, and fits a phone', async () => {
  await tab.waitForSelector('#frame[data-running="pencil"]');
  const files = readdirSync(PROGRAMS).filter((file) => /\.(ts|as)$/.test(file));
  const links = await tab.$$eval('#examples a', (links) => links.map(({ hash }) => hash.slice(1)));
  expect(links.sort()).toEqual(files.map((file) => file.slice(0, -3)).sort());
  expect(await tab.$eval('#code', (code) => code.textContent)).toBe(
    readFileSync(`${PROGRAMS}/pencil.ts`, 'utf8'),
  );
  expect(await tab.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
});

test('the pencil draws only while pressed, in the colour and width chosen, and is wiped', async () => {
  const PAPER = [0xff, 0xfd, 0xf7];
  const { move, look } = await open('pencil');
  await move(372, 436);
  await tab.mouse.down();
  await tab.mouse.up();
  await tab.keyboard.press('9');
  await move(100, 60);
  await tab.mouse.down();
  await move(300, 60, 3);
  await tab.mouse.up();
  await move(500, 60, 3);
  const drawn = await look();
  expect([drawn(200, 65), drawn(200, 75), drawn(400, 60)]).toEqual([
    [0x2a, 0x9d, 0x8f],
    PAPER,
    PAPER,
  ]);
  await tab.keyboard.press('Delete');
  expect((await look())(200, 65)).toEqual(PAPER);
});

test('the loaded tile fills and strokes, and the wheel turns it', async () => {
  const { move, look } = await open('bitmap-paints');
  const hasWeave = (colors) =>
    colors.some(([red, , blue]) => red > blue + 80) &&
    colors.some(([red, , blue]) => blue > red + 50);
  await expect
    .poll(async () => hasWeave(samples(await look(), [60, 60, 200, 200])), { timeout: 60_000 })
    .toBe(true);
  const before = await look();
  expect(hasWeave(samples(before, [56, 330, 84, 366]))).toBe(true);
  expect(before(132, 348)).toEqual([0xfa, 0xf3, 0xe3]);
  await move(320, 130);
  await tab.mouse.wheel({ deltaY: 240 });
  await expect
    .poll(async () => shareChanged(before, await look(), [290, 100, 350, 160]), { timeout: 60_000 })
    .toBeGreaterThan(0.8);
  expect(shareChanged(before, await look(), [60, 60, 200, 200])).toBe(0);
});

test('the solid stops for Space, and turns for the arrows and for a drag', async () => {
  const { move, look } = await open('spinning-solid');
  const cube = [240, 140, 400, 290];
  expect(shareChanged(await look(), await look(3), cube)).toBeGreaterThan(0.05);
  await move(320, 240);
  await tab.mouse.down();
  await tab.keyboard.press('Space');
  const stopped = await look();
  expect(shareChanged(stopped, await look(3), cube)).toBe(0);
  await tab.keyboard.press('ArrowRight');
  expect(shareChanged(stopped, await look(), cube)).toBeGreaterThan(0.5);
  await tab.keyboard.press('ArrowLeft');
  expect(shareChanged(stopped, await look(), cube)).toBeLessThan(0.02);
  await move(400, 240);
  await tab.mouse.up();
  expect(shareChanged(stopped, await look(), cube)).toBeGreaterThan(0.5);
});

test('the carousel lifts a turned print under the pointer, and spins for a click and a drag', async () => {
  const { move, look } = await open('carousel');
  const skyInFront = (picture) => {
    const [red, green, blue] = picture(275, 206);
    if (green > red + 80) return 'Lagoon';
    return blue > red + 60 ? 'Dawn' : red > green + 70 ? 'Ember' : 'another';
  };
  const resting = await look();
  expect(skyInFront(resting)).toBe('Dawn');
  await move(460, 250);
  expect(Math.max(...resting(440, 358))).toBeGreaterThan(220);
  expect(Math.max(...(await look(6))(440, 358))).toBeLessThan(150);
  await tab.mouse.down();
  await tab.mouse.up();
  await move(100, 440);
  expect(skyInFront(await look(25))).toBe('Lagoon');
  // Two prints are 72 degrees, and a degree is four pixels.
  await tab.mouse.down();
  await move(388, 440, 2);
  await tab.mouse.up();
  expect(skyInFront(await look(25))).toBe('Ember');
});

test('the trails glow, and follow the held pointer', async () => {
  const { move, look } = await open('particle-trail');
  const brightness = (picture, area) =>
    samples(picture, area)
      .flat()
      .reduce((sum, value) => sum + value);
  const shareOnRight = (picture) => brightness(picture, [320, 40, 600, 440]) / brightness(picture);
  const before = await look();
  expect(new Set(samples(before).map(String)).size).toBeGreaterThan(500);
  await move(620, 240);
  await tab.mouse.down();
  const after = await look(24);
  await tab.mouse.up();
  expect(shareOnRight(after)).toBeGreaterThan(shareOnRight(before) + 0.06);
});

test('the shader fills and strokes its shapes, and ripples where it is clicked', async () => {
  const { move, look } = await open('shader-fill');
  const BACKGROUND = [0x14, 0x12, 0x1c];
  const before = await look();
  expect([before(320, 53), before(74, 74)]).toEqual([BACKGROUND, BACKGROUND]);
  expect(new Set(samples(before, [150, 38, 490, 39]).map(String)).size).toBeGreaterThan(40);
  await move(160, 240);
  await tab.mouse.down();
  await tab.mouse.up();
  const after = await look();
  const shift = (area) => {
    const earlier = samples(before, area).flat();
    return samples(after, area)
      .flat()
      .reduce((sum, value, i) => sum + Math.abs(value - earlier[i]), 0);
  };
  expect(shift([120, 200, 200, 280])).toBeGreaterThan(4 * shift([460, 200, 540, 280]));
});

test('a browser without WebGPU gets the reference picture, the reason, and the source', async () => {
  const bare = await newTab(() => delete Navigator.prototype.gpu);
  await bare.waitForSelector('#still:not([hidden])');
  expect(await bare.$eval('#still', (note) => note.textContent)).toMatch(/still picture.*WebGPU/);
  expect(await bare.$eval('#code', (code) => code.textContent)).toContain('lineTo');
  const reference = readFileSync(`${PROGRAMS}/pencil.ts.expected.png`);
  for (const selector of ['#frame img', 'a[href="#pencil"] img']) {
    const response = await fetch(await bare.$eval(selector, (image) => image.src));
    expect(reference.equals(Buffer.from(await response.arrayBuffer()))).toBe(true);
  }
});
