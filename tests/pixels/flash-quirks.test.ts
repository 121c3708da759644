// What BitmapData does in Flash Player where its reference is silent. The values are Flash's.
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { Bitmap, BitmapData, Point, Rectangle } from '../../src/index.js';
import { usePage } from '../support/page.js';

const page = usePage({ modules: { runtime: 'src/runtime/index.ts' } });

test('fillRect puts the corners of a negative size in order', () => {
  const sheet = new BitmapData(40, 40, false, 0xffffff);
  sheet.fillRect(new Rectangle(30, 30, -20, -20), 0xcc0000);
  expect(sheet.getColorBoundsRect(0xffffff, 0xcc0000)).toEqual(new Rectangle(10, 10, 20, 20));
});

test('threshold, with the bitmap as its own source, reads what it has just painted', () => {
  const row = new BitmapData(6, 1, false, 0);
  row.setPixel(0, 0, 0xffffff);
  const area = new Rectangle(0, 0, 5, 1);
  expect(row.threshold(row, area, new Point(1, 0), '==', 0xffffffff, 0xffffffff)).toBe(5);
});

test('a Bitmap keeps its size when its data is disposed of, until it is given that data again', () => {
  const data = new BitmapData(5, 6);
  const before = new Bitmap(data);
  data.dispose();
  expect([before.width, new Bitmap(data).width]).toEqual([5, 0]);
  before.bitmapData = data;
  expect(before.width).toBe(0);
});

test('the mode "alpha" takes alpha from a Bitmap, but not from a BitmapData', async () => {
  const alphas = await page.run(async ({ Bitmap, BitmapData }) => {
    await kit.acquireGpu();
    const veil = new BitmapData(4, 4, true, 0x40ffffff);
    return [veil, new Bitmap(veil)].map((source) => {
      const wall = new BitmapData(4, 4, true, 0xff804020);
      wall.draw(source, null, null, 'alpha');
      return wall.getPixel32(1, 1) >>> 24;
    });
  });
  expect(alphas).toEqual([0xff, 0x40]);
});

test("a bitmap is drawn at the stage's quality", async () => {
  const levels = await page.run(async ({ BitmapData, Matrix }) => {
    const { stage } = await kit.newStage();
    const counts = ['low', 'high'].map((quality) => {
      stage.quality = quality;
      const target = new BitmapData(20, 20, false, 0);
      stage.run(() => target.draw(new BitmapData(9, 9), new Matrix(0.8, 0.6, -0.6, 0.8, 8, 2)));
      return new Set(target.getVector(target.rect)).size;
    });
    stage.dispose();
    return counts;
  });
  expect(levels[0]).toBe(2);
  expect(levels[1]).toBeGreaterThan(4);
});

test("an embedded image is premultiplied as Flash's compiler did it, by rounding down", async () => {
  // 0x99 at an alpha of 18 is 10.8. Ten reads back as 0x8e, and eleven would as 0x9c.
  const data = Buffer.of(0xff, 0x99, 0, 18);
  const png = PNG.sync.write(Object.assign(new PNG({ width: 1, height: 1 }), { data }));
  const color = await page.run(
    async (_, url) => {
      const Embedded = await runtime.embeddedBitmap(url);
      return new Embedded().bitmapData.getPixel32(0, 0);
    },
    `data:image/png;base64,${png.toString('base64')}`,
  );
  expect(color.toString(16)).toBe('12ff8e00');
});
