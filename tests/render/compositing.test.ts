import { describe, expect, test } from 'vitest';
import { usePage } from '../support/page.js';

const page = usePage();
const WHITE = 0xffffff;

function expectNear(actual, expected, by = 1) {
  const errors = expected.map((level, i) => Math.abs(actual[i] - level));
  expect(Math.max(...errors), `${actual} for ${expected}`).toBeLessThanOrEqual(by);
}

describe('blend modes', () => {
  const source = [200, 100, 30];
  const backdrop = [60, 180, 250];
  const light = (s, d, by) => (by <= 0.5 ? 2 * s * d : 1 - 2 * (1 - s) * (1 - d));
  const mixtures = {
    normal: (s) => s,
    layer: (s) => s,
    shader: (s) => s,
    multiply: (s, d) => s * d,
    screen: (s, d) => s + d * (1 - s),
    lighten: Math.max,
    darken: Math.min,
    difference: (s, d) => Math.abs(d - s),
    add: (s, d) => d + s,
    subtract: (s, d) => d - s,
    invert: (s, d) => 1 - d,
    overlay: (s, d) => light(s, d, d),
    hardlight: (s, d) => light(s, d, s),
  };

  test.each(Object.entries(mixtures))('%s, opaque and at half alpha', async (blendMode, mix) => {
    const draw = (twips, stage, blendMode) => {
      kit.rect(stage, 0x3cb4fa, [0, 0, 32, 32]);
      kit.rect(stage, 0xc8641e, [3, 3, 6, 6], { blendMode });
      kit.rect(stage, 0xc8641e, [13, 3, 6, 6], { blendMode, alpha: 0.5 });
      kit.rect(stage, 0, [5, 5, 12, 1]);
    };
    const picture = await page.draw(draw, {}, blendMode);
    const expected = (alpha) =>
      backdrop.map((d, i) => {
        const mixed = d * (1 - alpha) + 255 * alpha * mix(source[i] / 255, d / 255);
        return Math.max(0, Math.min(255, mixed));
      });
    expectNear(picture.rgb(4, 4), expected(1));
    expectNear(picture.rgb(14, 4), expected(0.5), 2);
    expect([picture.rgb(10, 4), picture.hex(6, 5)]).toEqual([backdrop, 0]);
  });

  test.each([
    ['erase', 'layer', 64],
    ['alpha', 'layer', 191],
    ['erase', 'normal', 0],
    ['alpha', 'normal', 0],
  ])('%s at quarter alpha in a %s parent', async (blendMode, parentMode, level) => {
    const draw = (twips, stage, blendMode, parentMode) => {
      const group = Object.assign(stage.addChild(new twips.Sprite()), { blendMode: parentMode });
      kit.rect(group, 0, [0, 0, 32, 32]);
      kit.rect(group, 0xff0000, [8, 8, 5, 5], { blendMode, alpha: 0.25 });
    };
    const picture = await page.draw(draw, {}, blendMode, parentMode);
    expectNear(picture.rgb(9, 9), [level, level, level]);
    expect(picture.hex(14, 9)).toBe(0);
  });

  test('many added objects saturate before what lies over them', async () => {
    const picture = await page.draw(
      (twips, stage) => {
        for (let i = 0; i < 6; i++) kit.rect(stage, 0x641400, [i, 0, 32, 32], { blendMode: 'add' });
        kit.rect(stage, 0, [0, 16, 32, 16], { alpha: 0.5 });
      },
      { backgroundColor: 0 },
    );
    expect(picture.row(4, 0, 4)).toEqual([100, 200, 255, 255]);
    expect(picture.rgb(9, 4)).toEqual([255, 120, 0]);
    expectNear(picture.rgb(9, 20), [128, 60, 0]);
  });
});

test.each([
  [{}, 64],
  [{ blendMode: 'layer' }, 128],
  [{ cacheAsBitmap: true }, 128],
])('overlapping children of a faded container with %j', async (properties, overlap) => {
  const draw = (twips, stage, properties) => {
    const group = Object.assign(stage.addChild(new twips.Sprite()), { alpha: 0.5 }, properties);
    kit.rect(group, 0, [0, 0, 20, 20]);
    kit.rect(group, 0, [10, 10, 20, 20]);
  };
  const picture = await page.draw(draw, {}, properties);
  expectNear([picture.rgb(5, 5)[0], picture.rgb(15, 15)[0]], [128, overlap]);
});

test('nested colour transforms combine before they clamp', async () => {
  const picture = await page.draw((twips, stage) => {
    const group = stage.addChild(new twips.Sprite());
    group.transform.colorTransform = new twips.ColorTransform(0.25, 1, 1, 1, 0, 10);
    const child = kit.rect(group, 0xc86400, [0, 0, 9, 9]);
    child.transform.colorTransform = new twips.ColorTransform(4, 0.3, 1, 1, 40, 0, -9);
  });
  expect(picture.rgb(4, 4)).toEqual([210, 10 + ((100 * 76) >> 8), 0]);
});

describe('masks', () => {
  test('take the union of fills, whatever their alpha, and no strokes', async () => {
    const picture = await page.draw((twips, stage) => {
      kit.rect(stage, 0, [0, 0, 32, 32]).mask = kit.shape(
        stage,
        (g) => {
          g.lineStyle(6);
          g.beginFill(0, 0);
          g.drawRect(0, 0, 12, 32);
          g.drawRect(2, 8, 2, 16);
          g.beginFill(0, 0);
          g.drawRect(8, 0, 8.5, 32);
        },
        { x: 4, visible: false },
      );
    });
    const levels = [3, 4, 6, 13, 19, 20, 21].map((x) => picture.rgb(x, 16)[0]);
    expect(levels).toEqual([255, 0, 255, 0, 0, 127, 255]);
  });

  test('leave no fringe of a shape hidden behind another', async () => {
    const picture = await page.draw((twips, stage) => {
      const group = stage.addChild(new twips.Sprite());
      kit.rect(group, 0x000000, [0, 0, 32, 32]);
      kit.rect(group, 0xff0000, [0, 0, 32, 32]);
      group.mask = kit.shape(stage, (g) => (g.beginFill(0), g.drawCircle(16, 16, 11)));
    });
    expect(picture.hex(16, 16)).toBe(0xff0000);
    for (let y = 0; y < 32; y++) expect(Math.min(...picture.row(y))).toBe(255);
  });

  test.each([
    [true, true, 191],
    [true, false, 0],
    [false, true, 0],
  ])('use alpha only if both are cached: %s, %s', async (isCached, isMaskCached, level) => {
    const draw = (twips, stage, isCached, isMaskCached) => {
      const mask = kit.rect(stage, 0, [8, 8, 8, 8], { alpha: 0.25, cacheAsBitmap: isMaskCached });
      kit.rect(stage, 0, [0, 0, 32, 32], { mask, cacheAsBitmap: isCached });
    };
    const picture = await page.draw(draw, {}, isCached, isMaskCached);
    expectNear([picture.rgb(9, 9)[0], picture.rgb(20, 20)[0]], [level, 255]);
  });

  test('intersect with a scroll rectangle, which also shifts, and clip a blend', async () => {
    const picture = await page.draw((twips, stage) => {
      const window = Object.assign(stage.addChild(new twips.Sprite()), { x: 4 });
      window.scrollRect = new twips.Rectangle(100, 0, 20, 20);
      window.mask = kit.rect(stage, 0, [0, 10, 32, 32]);
      kit.rect(window, 0xffffff, [106, 0, 99, 99], { blendMode: 'difference' });
    });
    expect([9, 10, 23, 24].map((x) => picture.hex(x, 15))).toEqual([WHITE, 0, 0, WHITE]);
    expect([9, 10, 19, 20].map((y) => picture.hex(15, y))).toEqual([WHITE, 0, 0, WHITE]);
  });
});

test('a cached object lands on a whole pixel, over its opaque background', async () => {
  const picture = await page.draw((twips, stage) => {
    const disc = (g) => (g.beginFill(0), g.drawCircle(8, 8, 8));
    kit.shape(stage, disc, { x: 4.7, y: 4.2, cacheAsBitmap: true, opaqueBackground: 0xff0000 });
  });
  expect([4, 5, 20, 21].map((x) => picture.hex(x, 4))).toEqual([WHITE, 0xff0000, 0xff0000, WHITE]);
  expect(picture.hex(13, 12)).toBe(0);
});

test('an object too large to cache is drawn unfiltered', async () => {
  const picture = await page.draw((twips, stage) => {
    kit.rect(stage, 0, [0, 0, 9000, 16], { filters: [new twips.BlurFilter(8, 8)] });
  });
  expect(picture.column(16, 14, 18)).toEqual([0, 0, 255, 255]);
});

describe("Flash's order for masks", () => {
  test("a mask's invisible children still reveal", async () => {
    const picture = await page.draw(({ Sprite }, stage) => {
      const mask = stage.addChild(new Sprite());
      kit.rect(mask, 0, [0, 0, 8, 8], { visible: false });
      kit.rect(stage, 0, [0, 0, 32, 32], { mask });
    });
    expect([picture.hex(4, 4), picture.hex(12, 4)]).toEqual([0, WHITE]);
  });

  test('a filter follows the masked outline, also once the mask has moved', async () => {
    const picture = await page.draw(({ DropShadowFilter }, stage) => {
      const mask = kit.rect(stage, 0, [0, 0, 8, 8]);
      const filters = [new DropShadowFilter(4, 0, 0xff0000, 1, 0, 0)];
      kit.rect(stage, 0, [0, 0, 32, 32], { mask, filters });
      stage.render();
      mask.x = 10;
    });
    expect([9, 17, 21, 22].map((x) => picture.hex(x, 4))).toEqual([WHITE, 0, 0xff0000, WHITE]);
  });

  test("BitmapData.draw drops its source's position, but not that of a mask beside it", async () => {
    const picture = await page.draw(({ Bitmap, BitmapData, Sprite }, stage) => {
      const shot = new BitmapData(32, 32, false);
      for (const isChild of [false, true]) {
        const card = Object.assign(new Sprite(), { x: 10 });
        kit.rect(card, 0, [0, 0, 32, 32]);
        card.mask = kit.rect(isChild ? card : new Sprite(), 0, [0, isChild * 8, 4, 4], { x: 20 });
        shot.draw(card);
      }
      stage.addChild(new Bitmap(shot));
    });
    expect([picture.hex(21, 1), picture.hex(11, 1), picture.hex(21, 9)]).toEqual([0, WHITE, 0]);
  });
});
