import { describe, expect, test } from 'vitest';
import { usePage } from '../support/page.js';

const page = usePage();
const ink = (levels) => levels.reduce((sum, level) => sum + 1 - level / 255, 0);

/** Strokes a polyline with the arguments of `lineStyle`. */
function stroke(style, points, { quality = 'high', ...options } = {}) {
  const draw = (twips, stage, style, points, quality) => {
    stage.quality = quality;
    const commands = points.filter((_, i) => i % 2).map((_, i) => (i ? 2 : 1));
    kit.shape(stage, (g) => (g.lineStyle(...style), g.drawPath(commands, points)));
  };
  return page.draw(draw, options, style, points, quality);
}

test.each(['round', 'miter'])(
  'a translucent stroke with %s joints is one colour',
  async (joints) => {
    const draw = (twips, stage, joints) =>
      kit.shape(stage, (g) => {
        g.lineStyle(20, 0, 0.5, false, 'normal', null, joints);
        g.moveTo(10, 10);
        g.lineTo(50, 50);
        g.cubicCurveTo(70, 0, 0, 0, 50, 12);
        g.lineTo(10, 50);
      });
    const picture = await page.draw(draw, { width: 64, height: 64 }, joints);
    expect(Math.min(...picture.data)).toBe(128);
    expect([picture.hex(30, 30), picture.hex(50, 50), picture.hex(50, 12)]).toEqual(
      Array(3).fill(0x808080),
    );
  },
);

test('separate line styles darken each other, and a fill shows through its outline', async () => {
  const picture = await page.draw((twips, stage) =>
    kit.shape(stage, (g) => {
      g.lineStyle(4, 0, 0.5);
      g.beginFill(0xff0000);
      g.drawRect(8, 8, 16, 16);
      g.endFill();
      g.lineStyle(4, 0, 0.5);
      g.lineTo(0, 8);
    }),
  );
  expect([picture.hex(6, 16), picture.hex(9, 16)]).toEqual([0x808080, 0x800000]);
  expect(picture.hex(6, 8)).toBe(0x404040);
});

test.each([
  ['normal', 4 * Math.sqrt(5)],
  ['horizontal', 12],
  ['vertical', 4],
  ['none', 4],
])('a square stretched unequally has one width in %s mode', async (mode, width) => {
  const draw = (twips, stage, mode) => {
    const trace = (g) => (g.lineStyle(4, 0, 1, false, mode), g.drawRect(4, 12, 12, 40));
    kit.shape(stage, trace, { scaleX: 3 });
  };
  const picture = await page.draw(draw, { width: 64, height: 64 }, mode);
  expect(Math.abs(ink(picture.row(32, 0, 30)) - width)).toBeLessThan(0.25);
  expect(Math.abs(ink(picture.column(30, 0, 30)) - width)).toBeLessThan(0.25);
});

test.each([
  [0, 20, 1, 1],
  [4, 1 / 16, 1, 1],
  [0.1, 80, 1, 8],
  [2, 1, 2, 4],
])('thickness %f at scale %f and ratio %i is %i px', async (thickness, scale, ratio, width) => {
  const draw = (twips, stage, thickness, scale) => {
    const trace = (g) => (g.lineStyle(thickness), g.lineTo(999, 0));
    kit.shape(stage, trace, { y: 16, scaleX: scale, scaleY: scale });
  };
  const picture = await page.draw(draw, { pixelRatio: ratio }, thickness, scale);
  expect(picture.column(16).filter((level) => level < 255)).toEqual(Array(width).fill(0));
});

describe('pixel alignment', () => {
  const flat = (width) => [width, 0, 1, false, 'normal', 'none'];

  test('a 3 px level line moves half a pixel across, and its ends stay', async () => {
    const picture = await stroke(flat(3), [5, 20, 25, 20]);
    expect(picture.column(10, 18, 23)).toEqual([255, 0, 0, 0, 255]);
    expect([...picture.row(20, 4, 6), ...picture.row(20, 24, 26)]).toEqual([255, 0, 0, 255]);
  });

  test.each([0, 90])('a 1 px rectangle turned by %i degrees is crisp', async (rotation) => {
    const draw = (twips, stage, rotation) => {
      const trace = (g) => {
        g.lineStyle(1, 0, 1, false, 'normal', null, 'miter');
        g.drawRect(-8, -8, 16, 16);
      };
      kit.shape(stage, trace, { x: 16.3, y: 16, rotation });
    };
    const picture = await page.draw(draw, {}, rotation);
    expect(picture.data.filter((level) => level < 255)).toEqual(Buffer.alloc(64 * 3));
  });

  test('curves and other widths do not move', async () => {
    const circle = await page.draw((twips, stage) =>
      kit.shape(stage, (g) => (g.lineStyle(3), g.drawCircle(16, 16, 10))),
    );
    expect(circle.row(16, 3, 9)).toEqual([255, 127, 0, 0, 127, 255]);
    const line = await stroke(flat(5), [5, 20, 25, 20]);
    expect(line.column(10, 17, 23)).toEqual([127, 0, 0, 0, 0, 127]);
  });

  test('medium quality moves nothing, and low quality rounds the width', async () => {
    const medium = await stroke(flat(1), [16, 0, 16, 32], { quality: 'medium' });
    expect(medium.row(9, 14, 18)).toEqual([255, 127, 127, 255]);
    const low = await stroke(flat(1.4), [16, 0, 16, 32], { quality: 'low' });
    expect(low.row(9, 14, 18)).toEqual([255, 255, 0, 255]);
  });

  test.each([
    [2.3, [255, 255, 0, 0, 255, 255, 255]],
    [4.8, [255, 0, 0, 0, 0, 0, 255]],
  ])('pixel hinting makes a %f px line whole', async (width, column) => {
    const picture = await stroke([width, 0, 1, true], [5.2, 20.3, 25.2, 20.4]);
    expect(picture.column(15, 17, 24)).toEqual(column);
  });

  test('pixel hinting makes the corners of a round rectangle alike', async () => {
    const picture = await page.draw((twips, stage) =>
      kit.shape(stage, (g) => (g.lineStyle(1, 0, 1, true), g.drawRoundRect(4.2, 4.2, 23, 23, 12))),
    );
    for (let y = 4; y < 12; y++) {
      expect(Math.abs(ink(picture.row(y, 0, 16)) - ink(picture.row(y, 16, 32)))).toBeLessThan(0.4);
    }
    expect(picture.row(16, 3, 6)).toEqual([255, 0, 255]);
  });
});

describe('caps and joints', () => {
  test.each([
    ['none', 80],
    ['square', 144],
    ['round', 80 + 16 * Math.PI],
  ])('%s caps give a 10 by 8 line its area', async (caps, area) => {
    const picture = await stroke([8, 0, 1, false, 'normal', caps], [11, 16, 21, 16]);
    expect(Math.abs(ink(picture.data) / 3 - area)).toBeLessThan(1);
  });

  test.each([
    ['bevel', 3, 18],
    ['round', 3, 9 * Math.PI],
    ['miter', 3, 36],
    // Cut off 6 px from the corner, which takes a triangle of height 6√2 − 6 from the square.
    ['miter', 1, 36 - (6 * Math.SQRT2 - 6) ** 2],
  ])('a %s joint with limit %i adds its area to a right angle', async (joints, limit, area) => {
    const style = [12, 0, 1, false, 'normal', 'none', joints, limit];
    const picture = await stroke(style, [0, 16, 16, 16, 16, 32]);
    const outside = Array.from({ length: 16 }, (_, y) => picture.row(y, 16, 32)).flat();
    expect(Math.abs(ink(outside) - area)).toBeLessThan(1);
  });

  test('a stroke that ends on its start has a joint there', async () => {
    const style = [8, 0, 1, false, 'normal', 'none', 'miter'];
    expect((await stroke(style, [8, 8, 24, 8, 8, 24, 8, 8])).hex(4, 4)).toBe(0);
  });

  test('a flat cap on a curve is square to its tangent', async () => {
    const picture = await page.draw((twips, stage) =>
      kit.shape(stage, (g) => {
        g.lineStyle(10, 0, 1, false, 'normal', 'none');
        g.moveTo(8, 8);
        g.curveTo(24, 8, 24, 24);
      }),
    );
    expect(picture.column(7, 0, 16)).toEqual(Array(16).fill(255));
    expect(picture.column(8, 4, 12)).toEqual(Array(8).fill(0));
  });

  test('a line of no length draws nothing', async () => {
    expect(ink((await stroke([9], [16, 16, 16, 16])).data)).toBe(0);
  });
});

test('a long thin stroke, which is cut into bands, is even along its length', async () => {
  const picture = await stroke([4, 0, 0.5], [-9, -9, 309, 309], { width: 300, height: 300 });
  const across = (i) => picture.row(i, i - 5, i + 6);
  expect(across(10)[5]).toBe(128);
  for (let i = 11; i < 290; i++) expect(across(i)).toEqual(across(10));
});
