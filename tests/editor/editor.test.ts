import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from 'vitest';
import { createRenderer } from '../../src/node/testing.js';
import { generateActionScript, generateTypeScript, openScene } from '../../src/scene/index.js';
import { deviation } from '../fit/deviation.js';
import { drawInBrowser, expectAlike } from '../scene/edges-aside.js';
import { svg } from '../scene/svg-cases.js';
import { Picture } from '../support/page.js';
import { AUTOSAVE, decodePicture, openEditor } from './driver.js';

const [INK, PEACH, MINT, PAPER] = [0x1f2937, 0xffd9a0, 0xb4e9c8, 0xffffff];
const WAVE = Array.from({ length: 41 }, (_, i) => [
  100 + 8 * i,
  Math.round(100 + 40 * Math.sin((i * Math.PI) / 20)),
]);

// The tests are one sitting at the editor: each goes on from where the last left off.
let editor;
beforeAll(async () => {
  editor = await openEditor();
  await editor.load();
});
afterEach(() => expect(editor.errors).toEqual([]));
afterAll(() => editor?.close());

const scene = async () => openScene(await editor.saved());
const selected = async () => (await scene()).stroke;
const names = async () => (await scene()).map(({ name }) => name).slice(1);
const textOf = (selector) => editor.tab.$eval(selector, (element) => element.textContent);

const exported = (command) =>
  editor.download(async () => {
    await editor.tab.click('[popovertarget="exports"]');
    await editor.command(command);
  });

async function row(name) {
  await editor.settle();
  return editor.tab.$(`#layer-list li ::-p-text(${name})`);
}

test('the pencil shows ink while it moves, and fits curves on release', async () => {
  await editor.drag(WAVE, async () => expect((await editor.picture()).hex(180, 140)).toBe(INK));
  const layer = await selected();
  const [cubics] = layer.toCubics();
  const { x, y } = layer.transform;
  expect(cubics.length).toBeLessThanOrEqual(3);
  expect(
    deviation(
      WAVE.map((p) => ({ x: p[0] - x, y: p[1] - y })),
      cubics,
      0.01,
    ),
  ).toBeLessThan(3.1);
});

test('lines, curves, ellipses, shapes and rectangles are drawn', async () => {
  await editor.press('l');
  await editor.drag([
    [500, 60],
    [600, 60],
  ]);
  await editor.press('c');
  await editor.drag([
    [500, 150],
    [600, 150],
  ]);
  await editor.click([550, 110]);
  await editor.press('e');
  await editor.drag([
    [500, 200],
    [600, 260],
  ]);
  await editor.press('s');
  for (const point of [
    [500, 320],
    [600, 320],
    [550, 400],
    [500, 320],
  ])
    await editor.click(point);
  await editor.command('rectangle');
  await editor.drag([
    [100, 250],
    [200, 310],
  ]);

  expect(await names()).toEqual([
    'Stroke 1',
    'Line 1',
    'Curve 1',
    'Ellipse 1',
    'Shape 1',
    'Rectangle 1',
  ]);
  const picture = await editor.picture();
  const spots = [
    [550, 60],
    [550, 110],
    [550, 230],
    [550, 350],
    [150, 280],
    [504, 204],
  ];
  expect(spots.map(([x, y]) => picture.hex(x, y))).toEqual([INK, INK, PEACH, PEACH, PEACH, PAPER]);
});

test('the selection is moved, scaled and turned, and each step is undone and redone', async () => {
  const before = await editor.saved();
  await editor.drag([
    [150, 280],
    [170, 320],
  ]);
  await editor.drag([
    [226, 356],
    [326, 386],
  ]);
  expect((await selected()).transform).toEqual({
    x: 220,
    y: 335,
    scaleX: 2,
    scaleY: 1.5,
    rotation: 0,
  });
  await editor.drag([
    [220, 262],
    [300, 335],
  ]);
  expect((await selected()).transform).toMatchObject({ x: 220, y: 335, rotation: 90 });

  const after = await editor.saved();
  await editor.press('Control+z', 'Control+z', 'Control+z');
  expect(await editor.saved()).toBe(before);
  await editor.press('Control+y', 'Control+Shift+Z', 'Control+y');
  expect(await editor.saved()).toBe(after);

  await editor.drag(
    [
      [220, 335],
      [400, 400],
    ],
    () => editor.press('Escape'),
  );
  expect(await editor.saved()).toBe(after);
  expect((await editor.picture()).hex(220, 420)).toBe(PEACH);
});

test("a tab of the pane leads to the selection's fill", async () => {
  const { x, y, width } = await (await editor.tab.$('#style-tabs')).boundingBox();
  await editor.tab.mouse.click(x + width / 2, y + 12);
  await editor.settle();
  await editor.tab.click('#fill-page [aria-label="Mint"]');
  expect((await selected()).fill).toEqual({ type: 'solid', color: MINT, alpha: 1 });
});

test('control points are dragged, added and deleted', async () => {
  const points = async () => (await selected()).controlPoints.map(({ x, y }) => [x, y]);
  await editor.click([530, 60], { count: 2 });
  await editor.drag([
    [600, 60],
    [620, 60],
  ]);
  await editor.drag([
    [550, 60],
    [550, 30],
  ]);
  expect(await points()).toEqual([
    [-50, 0],
    [0, -30],
    [70, 0],
  ]);
  await editor.click([500, 60]);
  await editor.press('Delete');
  expect(await points()).toEqual([
    [0, -30],
    [70, 0],
  ]);
});

test('layers are grouped, renamed, reordered, nested by dragging, traced and deleted', async () => {
  await editor.press('v');
  await editor.drag([
    [470, 180],
    [650, 440],
  ]);
  await editor.press('Control+g', '[');
  await (await row('Group 1')).click({ count: 2 });
  await editor.tab.keyboard.type('<b>Blobs\n');
  await (await row('Line 1')).drag(await row('Blobs'));
  await editor.tab.mouse.up();
  await (await row('Curve 1')).click();
  await editor.command('delete');
  expect(await names()).toEqual([
    'Stroke 1',
    '<b>Blobs',
    'Ellipse 1',
    'Shape 1',
    'Line 1',
    'Rectangle 1',
  ]);

  await (await row('Ellipse 1')).click();
  await editor.press('t');
  const picture = await editor.picture();
  expect(picture.hex(550, 230)).toBe(PEACH);
  expect(picture.rgb(550, 350)).toEqual([
    255,
    expect.closeTo(246, -0.5),
    expect.closeTo(231, -0.5),
  ]);
  await editor.press('t');
});

test('the code is live, and the exports hold the scene', async () => {
  await editor.command('code');
  await editor.tab.click('#scene-name', { count: 3 });
  await editor.tab.keyboard.type('my sketch\n');
  await editor.tab.waitForSelector('#code ::-p-text(MySketch)');
  await editor.command('code');

  const [ts, as] = [await exported('exportTypeScript'), await exported('exportActionScript')];
  expect([ts.name, String(ts.bytes)]).toEqual(['MySketch.ts', generateTypeScript(await scene())]);
  expect([as.name, String(as.bytes)]).toEqual(['MySketch.as', generateActionScript(await scene())]);
  const png = decodePicture((await exported('exportLargePng')).bytes);
  expect([png.width, png.height, png.hex(440, 840), png.hex(5, 5)]).toEqual([
    1440,
    960,
    MINT,
    PAPER,
  ]);
  expect(String((await exported('exportObj')).bytes)).toMatch(/^o tube1\nv [^]*\nf \d+\/\/\d+ /);
});

test('the 3D view shows a tube that turns', async () => {
  await editor.command('tube');
  await editor.tab.waitForSelector('#no-tube[hidden]');
  const look = async () => {
    await editor.settle();
    const clip = await (await editor.tab.$('#tube')).boundingBox();
    return decodePicture(await editor.tab.screenshot({ clip, captureBeyondViewport: false })).data;
  };
  const first = await look();
  expect(first.filter((channel) => channel < 128).length).toBeGreaterThan(3000);
  expect(first.equals(await look())).toBe(false);
  await editor.command('tube');
});

test('the scene survives a reload, is saved, and is opened again; a damaged file changes nothing', async () => {
  const text = await editor.saved();
  await editor.load();
  const file = await editor.download(() => editor.press('Control+s'));
  expect([file.name, String(file.bytes)]).toEqual(['MySketch.scene.json', text]);

  await editor.command('new');
  await editor.tab.waitForSelector('#no-layers:not([hidden])');
  expect(await names()).toEqual([]);
  await (await editor.tab.$('#file')).uploadFile(file.path);
  await editor.tab.waitForSelector('#layer-list li');
  expect((await editor.picture()).hex(220, 420)).toBe(MINT);

  const damaged = join(editor.folder, 'damaged.scene.json');
  writeFileSync(damaged, text.replace('"width": 720', '"width": "wide"'));
  await (await editor.tab.$('#file')).uploadFile(damaged);
  await editor.tab.waitForSelector('.notice[role="alert"]');
  expect(await textOf('.notice')).toMatch(/^damaged.scene.json .*line 5, column 12: width must be/);
  expect(await editor.saved()).toBe(text);

  // The banner goes with its cause.
  await (await editor.tab.$('#file')).uploadFile(file.path);
  await editor.tab.waitForSelector('.notice ::-p-text(kept under Recent)');
  expect(await editor.tab.$('.notice[role="alert"]')).toBeNull();
});

test('after a pan and a zoom, drawing lands where the pointer is', async () => {
  await editor.press('h');
  await editor.drag([
    [300, 200],
    [340, 220],
  ]);
  await editor.press('=', 'l');
  await editor.drag([
    [410, 265],
    [535, 265],
  ]);
  expect(await textOf('#zoom')).toBe('125%');
  const line = await scene();
  expect(line.getMatrixAt(line.selectedIndex)).toMatchObject({ tx: 410, ty: 240 });
  expect(line.stroke.bounds.width).toBe(100);
});

test('an autosave that cannot be read is reported and kept', async () => {
  const newer = '{"version":2,"layers":"precious"}';
  await editor.tab.evaluate((key, value) => localStorage.setItem(key, value), AUTOSAVE, newer);
  await editor.load();
  await editor.click([300, 400]);
  expect(await textOf('.notice')).toMatch(/autosave could not be read \(it is version 2/);
  expect(await names()).toEqual(['Stroke 1']);
  expect(await editor.tab.evaluate(() => Object.values(localStorage))).toContain(newer);
});

test('a polygon takes one click a corner', async () => {
  await editor.press('g');
  for (const point of [
    [100, 100],
    [200, 100],
    [200, 200],
    [100, 200],
    [100, 100],
  ])
    await editor.click(point);
  expect(await selected()).toMatchObject({
    name: 'Polygon 1',
    points: Array(4).fill({ corner: true }),
  });
  expect((await editor.picture()).hex(105, 105)).toBe(PEACH);
});

test('the width and height fields stretch a layer about its centre, a step each', async () => {
  for (const [label, value] of [
    ['Width', '150'],
    ['Height', '40'],
  ]) {
    await editor.tab
      .locator(`#properties .form:not([hidden]) > .row [aria-label="${label}"]`)
      .click({ count: 3 });
    await editor.tab.keyboard.type(`${value}\n`);
  }
  expect((await selected()).transform).toEqual({
    x: 150,
    y: 150,
    scaleX: 1.5,
    scaleY: 0.4,
    rotation: 0,
  });
  await editor.press('Control+z');
  expect((await selected()).transform).toMatchObject({ scaleX: 1.5, scaleY: 1 });
});

test('Alt-drag leaves the layer and moves a copy, in one step', async () => {
  const copy = async (beforeRelease) => {
    await editor.tab.keyboard.down('Alt');
    await editor.drag(
      [
        [150, 150],
        [250, 150],
        [400, 150],
      ],
      async () => {
        await editor.tab.keyboard.up('Alt');
        await beforeRelease?.();
      },
    );
  };
  const places = async () =>
    (await scene()).map(({ name, transform }) => `${name} at ${transform.x}`).slice(2);
  await copy(() => editor.press('Escape'));
  await copy();
  expect(await places()).toEqual(['Polygon 1 at 150', 'Polygon 2 at 400']);
  await editor.press('Control+z');
  expect(await places()).toEqual(['Polygon 1 at 150']);
  await editor.press('Control+y');
});

test('solo view shows only the selected layer', async () => {
  const colors = async () =>
    [await editor.picture()].flatMap((it) => [it.hex(150, 150), it.hex(400, 150)]);
  await editor.command('solo');
  expect(await colors()).toEqual([PAPER, PEACH]);
  await (await row('Polygon 1')).click();
  expect(await colors()).toEqual([PEACH, PAPER]);
  await editor.press('o');
  expect(await colors()).toEqual([PEACH, PEACH]);
});

test('a locked layer cannot be moved or deleted, and locking is undone', async () => {
  await editor.command('lock');
  await editor.drag([
    [150, 150],
    [170, 170],
  ]);
  await editor.press('Control+a', 'Delete');
  expect((await scene()).map((layer) => layer).slice(1)).toMatchObject([
    { name: 'Polygon 1', locked: true, transform: { x: 150 } },
  ]);
  await editor.press('Control+z', 'Control+z');
  expect((await scene()).map(({ locked }) => locked)).toEqual([false, false, false, false]);
});

test('New and a reload leave the drawing under Recent', async () => {
  const before = await names();
  await editor.command('new');
  await editor.tab.waitForSelector('.notice ::-p-text(The last drawing is kept)');
  await editor.load();
  expect(await names()).toEqual([]);
  await editor.command('recent');
  await editor.tab.waitForSelector('#recent li img[src]');
  expect(await textOf('#recent-list')).toMatch(/^Sketch.*my sketch.*Unreadable autosave/);
  await editor.tab.click('#recent li button');
  await editor.tab.waitForSelector('#layer-list li');
  expect(await names()).toEqual(before);
});

const POSTER = join(import.meta.dirname, 'poster.svg');

test('an SVG is added to the drawing in one step, and its scripts and links stay idle', async () => {
  const before = await names();
  const path = join(editor.folder, 'busy.svg');
  const body = `<script>document.title = 'ran'</script><image href="probe.png" width="9" height="9" onerror="document.title = 'ran'"/>
    <style>@import "probe.css";</style><circle id="&lt;img src=probe.gif>" cx="50" cy="50" r="40" fill="#b4e9c8"/>`;
  writeFileSync(path, svg(body, 'viewBox="0 0 100 100"'));
  const requests = [];
  editor.tab.on('request', (request) => requests.push(request.url()));
  await (await editor.tab.$('#artwork')).uploadFile(path);
  await editor.tab.waitForSelector('.notice ::-p-text(Scripts were left out)');
  expect(await names()).toEqual([...before, 'busy', '<img src=probe.gif>']);
  expect((await editor.picture()).hex(360, 240)).toBe(MINT);
  expect([await editor.tab.title(), requests.filter((url) => url.includes('probe'))]).toEqual([
    'Editor · Twips',
    [],
  ]);
  await editor.press('Control+z');
  expect([await names(), await editor.tab.$('.notice')]).toEqual([before, null]);
});

test('an SVG becomes code that draws what the browser draws, and goes out as SVG again', async () => {
  await (await editor.tab.$('#file')).uploadFile(POSTER);
  await editor.tab.waitForSelector('.notice ::-p-text(Text was left out)');
  await editor.tab.click('.notice:has(ul) [aria-label="Dismiss"]');
  expect(await names()).toEqual(
    expect.arrayContaining(['Sky', 'Sun', 'Boat', 'Hull', 'Lighthouse']),
  );
  const draw = async (text) =>
    Picture.from(await editor.tab.evaluate(drawInBrowser, text, 720, 480));
  const expected = await draw(readFileSync(POSTER, 'utf8'));

  const code = await exported('exportTypeScript');
  const program = join(editor.folder, code.name);
  writeFileSync(program, code.bytes);
  const renderer = createRenderer();
  onTestFinished(renderer.close);
  expectAlike((await renderer.render(program)).pictures[0], expected, 'the code');
  expectAlike(await draw(String((await exported('exportSvg')).bytes)), expected, 'the SVG');
});

test('a drawing for which localStorage has no room survives a reload', async () => {
  await editor.tab.evaluate(() => {
    for (let size = 1 << 22, i = 0; size >= 1; i++) {
      try {
        localStorage.setItem(`ballast ${i}`, 'x'.repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await editor.press('r');
  await editor.drag([
    [600, 400],
    [700, 460],
  ]);
  await editor.settle();
  expect(await names()).not.toContain('Rectangle 1');
  await editor.load();
  expect((await editor.picture()).hex(650, 430)).toBe(PEACH);
});
