import { describe, expect, test } from 'vitest';
import { usePage } from '../support/page.js';

const page = usePage();
const near = (actual, expected, by = 1) =>
  expected.forEach((level, i) => expect(Math.abs(actual[i] - level)).toBeLessThanOrEqual(by));

describe('gradients', () => {
  /** Black to white over the stage, so that a pixel's level is its entry in the table. */
  function grey(type, box, rest = [], size = { width: 64, height: 64 }) {
    const draw = (twips, stage, type, box, rest) =>
      kit.shape(stage, (g) => {
        const matrix = new twips.Matrix();
        matrix.createGradientBox(...box);
        g.beginGradientFill(type, [0, 0xffffff], null, null, matrix, ...rest);
        g.drawRect(0, 0, 999, 999);
      });
    return page.draw(draw, size, type, box, rest);
  }

  test("take the entry at a pixel's corner, and the lower one on a boundary", async () => {
    const picture = await grey('linear', [200, 200], [], { width: 200, height: 1 });
    const entry = (x) => Math.max(0, Math.ceil((256 * x) / 200) - 1);
    expect(picture.row(0)).toEqual(Array.from({ length: 200 }, (_, x) => entry(x)));
  });

  test.each([
    ['pad', [0, 76, 255, 255]],
    ['repeat', [179, 76, 76, 76]],
    ['reflect', [76, 76, 179, 76]],
    ['unknown', [0, 76, 255, 255]],
  ])('spread by %s', async (spread, levels) => {
    const row = (await grey('linear', [10, 10, 0, 20, 0], [spread])).row(5);
    expect([17, 23, 33, 43].map((x) => row[x])).toEqual(levels);
  });

  test('turn with their box', async () => {
    const picture = await grey('linear', [50, 50, Math.PI / 2]);
    expect(new Set(picture.row(13))).toEqual(new Set([66]));
  });

  test.each([0, 0.5, -0.75])('are radial around a focus at %f', async (f) => {
    const picture = await grey('radial', [60, 60, 0, 2, 2], ['pad', 'rgb', f]);
    for (let y = 1; y < 64; y += 6) {
      const level = (x) => {
        const [qx, qy] = [f - (x - 32) / 30, -(y - 32) / 30];
        const length = Math.hypot(qx, qy);
        const t = length / (Math.sqrt(1 - ((f * qy) / length) ** 2) + (f * qx) / length);
        return Math.min(255, Math.floor(256 * t));
      };
      near(
        picture.row(y),
        Array.from({ length: 64 }, (_, x) => level(x)),
      );
    }
  });

  test('fade to transparent black through grey, on a line too, and take a colour transform', async () => {
    const picture = await page.draw((twips, stage) => {
      const matrix = new twips.Matrix();
      matrix.createGradientBox(32, 32);
      const trace = (g) => {
        g.lineStyle(8, 0, 0.1);
        g.lineGradientStyle('linear', [0xffffff, 0], [1, 0], [0, 255], matrix);
        g.lineTo(32, 0);
      };
      kit.shape(stage, trace, { y: 8 });
      const red = new twips.ColorTransform(0, 0, 0, 1, 255);
      kit.shape(stage, trace, { y: 24 }).transform.colorTransform = red;
    });
    near(picture.rgb(16, 8), [191, 191, 191]);
    near(picture.rgb(16, 24), [255, 127, 127]);
  });
});

describe('bitmaps', () => {
  /** Fills the stage with a bitmap whose columns have the levels 0, 80, 160 and 240. */
  function stripes(matrix, repeat, smooth, quality = 'high') {
    const draw = (twips, stage, matrix, repeat, smooth, quality) => {
      const bitmap = new twips.BitmapData(4, 1, false);
      for (let x = 0; x < 4; x++) bitmap.setPixel(x, 0, x * 0x500000);
      stage.quality = quality;
      kit.shape(stage, (g) => {
        g.beginBitmapFill(bitmap, matrix && new twips.Matrix(...matrix), repeat, smooth);
        g.drawRect(1, 0, 31, 32);
      });
    };
    return page.draw(draw, {}, matrix, repeat, smooth, quality);
  }

  test("repeat from the shape's origin, or stretch their edges", async () => {
    expect((await stripes(null, true, false)).row(9, 1, 7)).toEqual([80, 160, 240, 0, 80, 160]);
    const clamped = await stripes([1, 0, 0, 1, 3, 0], false, false);
    expect(clamped.row(9, 1, 9)).toEqual([0, 0, 0, 80, 160, 240, 240, 240]);
  });

  test('are smoothed on request, across the repeat too, but not at low quality', async () => {
    const twice = [2, 0, 0, 2, 0, 0];
    const blocks = [0, 80, 80, 160, 160, 240, 240, 0];
    expect((await stripes(twice, true, false)).row(9, 1, 9)).toEqual(blocks);
    expect((await stripes(twice, true, true, 'low')).row(9, 1, 9)).toEqual(blocks);
    const smooth = (await stripes(twice, true, true)).row(9, 1, 9);
    expect(smooth).toEqual([20, 60, 100, 140, 180, 220, 180, 60]);
  });

  test('show later edits, paint lines, and are transformed on straight colour', async () => {
    const picture = await page.draw((twips, stage) => {
      const bitmap = new twips.BitmapData(2, 1, true, 0);
      const trace = (g) => (g.lineStyle(8), g.lineBitmapStyle(bitmap), g.lineTo(32, 0));
      kit.shape(stage, trace).transform.colorTransform = new twips.ColorTransform(0.5, 1, 1, 2);
      stage.render();
      bitmap.setPixel32(0, 0, 0x80ff0000);
    });
    near(picture.rgb(8, 2), [127, 0, 0]);
    expect(picture.hex(9, 2)).toBe(0xffffff);
  });

  test.each([
    ['uv', [1, 1], (s) => s],
    ['uvt', [1, 0.25], (s) => (s * 0.25) / (1 - s + s * 0.25)],
  ])('follow %s across triangles', async (name, [nearT, farT], uAt) => {
    const uvt = [
      [0, 0, nearT],
      [1, 0, farT],
      [1, 1, farT],
      [0, 1, nearT],
    ].flatMap((corner) => corner.slice(0, name.length));
    const draw = (twips, stage, uvt) => {
      const bitmap = new twips.BitmapData(256, 1, false);
      for (let x = 0; x < 256; x++) bitmap.setPixel(x, 0, x << 16);
      kit.shape(stage, (g) => {
        g.beginBitmapFill(bitmap, new twips.Matrix(9, 9, 0, 9), false);
        g.drawTriangles([0, 0, 32, 12, 32, 20, 0, 32], [0, 1, 2, 0, 2, 3], uvt);
      });
    };
    const levels = Array.from({ length: 32 }, (_, x) => Math.floor(256 * uAt((x + 0.5) / 32)));
    near((await page.draw(draw, {}, uvt)).row(16), levels);
  });
});
