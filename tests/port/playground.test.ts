import { join } from 'node:path';
import { PNG } from 'pngjs';
import { build, preview } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { launchBrowser } from '../../src/node/browser/launch.js';
import { folderWith } from './support.js';

const SITE = join(import.meta.dirname, '../../examples');

const PROGRAM = `graphics.beginFill(0x0000ff);
graphics.drawRect(0, 0, 550, 400);
trace(++Counter.runs, new Shape, "<b>text</b>");
class Counter { public static var runs:int; }`;

async function openPlayground() {
  const config = { root: SITE, logLevel: 'error', build: { outDir: folderWith({}) } } as const;
  const onlyThisPage = {
    name: 'only-this-page',
    options: (options) => ({ ...options, input: join(SITE, 'playground/index.html') }),
  };
  await build({ ...config, plugins: [onlyThisPage] });
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.on('pageerror', (error) => console.error(error));
  await page.setViewport({ width: 1400, height: 800 });
  await page.goto(`${server.resolvedUrls.local[0]}playground/`);
  await page.waitForSelector('#picture iframe');
  return page;
}

test(
  'the playground runs what is dropped or typed, marks errors, and keeps the text',
  { timeout: 300_000 },
  async () => {
    const page = await openPlayground();
    const shows = (selector, expected) =>
      vi.waitFor(
        async () =>
          expect(await page.$eval(selector, (node) => node.textContent)).toEqual(expected),
        25_000,
      );
    const traced = '1 [object Shape] <b>text</b>';

    await page.evaluate(
      (bytes) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(bytes)], 'dropped.as'));
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
      },
      [...Buffer.from(`\uFEFF${PROGRAM}`, 'utf16le')],
    );
    await shows('#traces', traced);
    await shows('#typescript', expect.stringContaining('this.graphics.beginFill(0x0000ff);'));
    await vi.waitFor(async () => {
      const { data, width, height } = PNG.sync.read(
        Buffer.from(await (await page.$('#picture')).screenshot()),
      );
      const middle = ((height >> 1) * width + (width >> 1)) * 4;
      expect([...data.subarray(middle, middle + 3)]).toEqual([0, 0, 255]);
    }, 25_000);

    // A static that outlived its run would now count 2.
    await page.click('#restart');
    await shows('#traces', traced);

    await page.click('#source .cm-content');
    await page.keyboard.down('Control');
    await page.keyboard.press('End');
    await page.keyboard.up('Control');
    await page.keyboard.type('\nparent.parent.x');
    await shows('#problems', expect.stringMatching(/^Line 5: TypeError/));
    await page.keyboard.type('y');
    await shows('#problems', expect.stringMatching(/^Line 5: .* has no member xy/));
    await shows('#source .cm-lintRange-error', 'xy');

    await page.reload();
    await page.waitForSelector('#source .cm-content');
    await shows('#source .cm-content', expect.stringContaining('parent.parent.xy'));
  },
);
