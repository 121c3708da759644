import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { usePage } from '../support/page.js';

const LEVELS = [10, 21, 32, 255, 43, 54, 65, 255];
const picture = Object.assign(new PNG({ width: 2, height: 1 }), { data: Buffer.from(LEVELS) });
const page = usePage({ files: { '/two.png': PNG.sync.write(picture) } });

/** What browsers do to the bytes of `getImageData`. */
const SETTINGS = {
  alters: (level, at) => (at % 5 === 0 ? level ^ 1 : level),
  hides: (_, at) => (at * 151) & 255,
};

describe.each(Object.keys(SETTINGS))('a browser that %s what a canvas holds', (verb) => {
  test('is named in a warning, and costs no picture its pixels', async () => {
    await page.tab.reload();
    await page.tab.evaluate(`{
      const { prototype } = OffscreenCanvasRenderingContext2D;
      const { getImageData } = prototype;
      globalThis.lies = true;
      prototype.getImageData = function (...area) {
        const image = getImageData.apply(this, area);
        if (lies) image.data.set(image.data.map(${SETTINGS[verb]}));
        return image;
      };
      globalThis.warnings = [];
      console.warn = (text) => warnings.push(text);
    }`);
    const seen = await page.run(async (twips) => {
      const { stage, canvas } = await kit.newStage({ width: 64, height: 64 });
      const bitmap = new twips.BitmapData(8, 8, false, 0x102030);
      bitmap.draw(kit.rect(new twips.Sprite(), 0x336699, [0, 0, 4, 8]));
      const alphas = [...bitmap.getVector(bitmap.rect)].map((color) => color >>> 24);
      bitmap.setPixel(7, 7, 0xff0000);
      const exact = await twips.readPixels(bitmap);

      const loader = new twips.Loader();
      loader.load(new twips.URLRequest('/two.png'));
      await new Promise((done) => loader.contentLoaderInfo.addEventListener('complete', done));

      stage.addChild(new twips.Bitmap(bitmap));
      Object.assign(stage.addChild(new twips.TextField()), { y: 10, text: 'I' });
      stage.render();
      lies = false;
      const shown = kit.pixelsOf(canvas);
      const inked = (from, to) =>
        shown.subarray(from * 256, to * 256).filter((level) => level < 255).length;
      return {
        warnings,
        isOpaque: alphas.every((alpha) => alpha === 255),
        exact: [exact.getPixel(0, 0), exact.getPixel(6, 7), exact.getPixel(7, 7)],
        shown: [...shown.subarray(0, 4)],
        loaded: [0, 1].map((x) => loader.content.bitmapData.getPixel(x, 0)),
        text: [inked(10, 30) > 0 && inked(10, 30) < 200, inked(30, 64)],
      };
    });
    expect(seen).toEqual({
      warnings: [expect.stringMatching(`${verb} .*resistFingerprinting.*readPixels`)],
      isOpaque: true,
      exact: [0x336699, 0x102030, 0xff0000],
      shown: [0x33, 0x66, 0x99, 255],
      loaded: [0x0a1520, 0x2b3641],
      text: [true, 0],
    });
  });
});
