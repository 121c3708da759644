import { describe, expect, test } from 'vitest';
import { usePage } from '../support/page.js';

const page = usePage();
const onBlack = { backgroundColor: 0 };

describe('anti-aliasing', () => {
  test('has 17 levels, truncated', async () => {
    // Pixel k of the top row has its first k samples covered.
    const picture = await page.draw((twips, stage) => {
      for (let k = 0; k <= 16; k++) {
        kit.rect(stage, 0xffffff, [k, 0, 1, (k >> 2) / 4]);
        kit.rect(stage, 0xffffff, [k, (k >> 2) / 4, (k & 3) / 4, 0.25]);
      }
    }, onBlack);
    const levels = Array.from({ length: 17 }, (_, k) => Math.floor((255 * k) / 16));
    expect(picture.row(0, 0, 17)).toEqual(levels);
  });

  test.each([
    ['falling', [0, 0, 32, 0, 32, 32], [0, 0, 32, 32, 0, 32], (i) => [i, i]],
    ['rising', [0, 0, 32, 0, 0, 32], [32, 0, 32, 32, 0, 32], (i) => [i, 31 - i]],
  ])('leaves no seam on a %s diagonal, even between objects', async (_, upper, lower, at) => {
    const draw = (twips, stage, upper, lower) => {
      kit.shape(stage, (g) => (g.beginFill(0xff00ff), g.drawPath([1, 2, 2], upper)));
      kit.shape(stage, (g) => (g.beginFill(0x00ffff), g.drawPath([1, 2, 2], lower)));
    };
    const picture = await page.draw(draw, onBlack, upper, lower);
    for (let i = 0; i < 32; i++) expect(picture.rgb(...at(i))).toEqual([159, 95, 255]);
  });

  // Flash's captures give 3 and 11 sixteenths for the first. Every other row has a sample on the edge.
  test.each([
    ['rising, on the left', [16, 0, 16, 32, 0, 32], 15, [47, 175]],
    ['rising, on the right', [16, 0, 0, 32, 0, 0], 15, [207, 79]],
    ['falling, on the left', [0, 0, 16, 32, 16, 0], 0, [207, 79]],
    ['falling, on the right', [0, 0, 16, 32, 0, 32], 0, [47, 175]],
  ])('gives the samples on an edge to each side in turn: %s', async (_, corners, x, levels) => {
    const draw = (twips, stage, corners) =>
      kit.shape(stage, (g) => (g.beginFill(0xffffff), g.drawPath([1, 2, 2], corners)));
    expect((await page.draw(draw, onBlack, corners)).column(x, 0, 2)).toEqual(levels);
  });

  test('leaves no seam and no overlap between translucent fills that share a curve', async () => {
    const picture = await page.draw((twips, stage) => {
      const turned = Object.assign(stage.addChild(new twips.Sprite()), { x: 16, y: 16 });
      turned.rotation = 17;
      for (const side of [-1, 1]) {
        kit.shape(turned, (g) => {
          g.beginFill(0, 0.5);
          g.moveTo(-40 * side, 0);
          g.cubicCurveTo(-9 * side, 30 * side, 9 * side, -30 * side, 40 * side, 0);
          g.lineTo(0, 90 * side);
        });
      }
    });
    expect(new Set(picture.data)).toEqual(new Set([128, 255]));
  });

  test.each([
    ['low', [0, 255]],
    ['medium', [0, 63, 127, 191, 255]],
  ])('%s quality takes fewer samples', async (quality, levels) => {
    const draw = (twips, stage, quality) => {
      stage.quality = quality;
      kit.shape(stage, (g) => (g.beginFill(0xffffff), g.drawCircle(16, 16, 13)));
    };
    expect(new Set((await page.draw(draw, onBlack, quality)).data)).toEqual(new Set(levels));
  });

  test.each([
    ['low', [0, 255, 0, 0]],
    ['medium', [127, 0, 127, 0]],
  ])('%s quality keeps its rows of samples', async (quality, levels) => {
    const draw = (twips, stage, quality) => {
      stage.quality = quality;
      // In each column, a sliver around one row.
      for (let row = 0; row < 4; row++) kit.rect(stage, 0xffffff, [row, 0.9 + row / 4, 1, 0.2]);
    };
    expect((await page.draw(draw, onBlack, quality)).row(1, 0, 4)).toEqual(levels);
  });
});

describe('winding', () => {
  const square = (inset, direction) => {
    const [a, b] = [inset, 32 - inset];
    return direction > 0 ? [a, a, b, a, b, b, a, b] : [a, a, a, b, b, b, b, a];
  };
  const fill = (twips, stage, contours, rule) =>
    kit.shape(stage, (g) => {
      const commands = contours.flatMap((c) =>
        c.filter((_, i) => i % 2).map((_, i) => (i ? 2 : 1)),
      );
      g.beginFill(0);
      g.drawPath(commands, contours.flat(), rule);
    });

  test.each([
    ['evenOdd', 1, 255],
    ['evenOdd', -1, 255],
    ['nonZero', 1, 0],
    ['nonZero', -1, 255],
  ])('%s with an inner contour of direction %i ignores their order', async (rule, inner, hole) => {
    for (const outer of [1, -1]) {
      const contours = [square(2, outer), square(10, outer * inner)];
      for (const order of [contours, contours.toReversed()]) {
        const picture = await page.draw(fill, {}, order, rule);
        expect([0, 5, 16, 26, 31].map((x) => picture.rgb(x, 16)[0])).toEqual([
          255,
          0,
          hole,
          0,
          255,
        ]);
      }
    }
  });

  test.each(['evenOdd', 'nonZero'])('%s fills both halves of a bow tie', async (rule) => {
    const picture = await page.draw(fill, {}, [[0, 0, 32, 32, 32, 0, 0, 32]], rule);
    expect([picture.hex(4, 16), picture.hex(27, 16), picture.hex(16, 4)]).toEqual([0, 0, 0xffffff]);
  });

  test('a percent sign in one path keeps both its holes', async () => {
    const ring = (x, y) =>
      [square(10, 1), square(13, -1)].map((c) => c.map((v, i) => v + [x, y][i % 2]));
    const sign = [...ring(-9, -9), [28, 0, 32, 4, 4, 32, 0, 28], ...ring(9, 9)];
    const picture = await page.draw(fill, {}, sign, 'nonZero');
    const diagonal = [2, 7, 11, 16, 20, 25, 29].map((i) => picture.rgb(i, i)[0]);
    expect(diagonal).toEqual([0, 255, 0, 0, 0, 255, 0]);
  });

  test('non-zero counts past 256 windings', async () => {
    const picture = await page.draw(fill, {}, Array(256).fill(square(4, 1)), 'nonZero');
    expect(picture.row(16, 2, 6)).toEqual([255, 255, 0, 0]);
  });

  test('primitives in one fill cut holes; a second fill or drawPath does not', async () => {
    const picture = await page.draw((twips, stage) => {
      kit.shape(stage, (g) => {
        const box = (y) => g.drawPath([1, 2, 2, 2], [0, y, 8, y, 8, y + 8, 0, y + 8]);
        g.beginFill(0);
        for (const y of [0, 0, 8]) g.drawRect(0, y, 8, 8);
        g.beginFill(0);
        g.drawRect(0, 8, 8, 8);
        box(16);
        box(16);
      });
    });
    expect([4, 12, 20].map((y) => picture.hex(4, y))).toEqual([0xffffff, 0, 0]);
  });
});

test('alpha is truncated to a byte, and the top byte of a colour is ignored', async () => {
  const picture = await page.draw((twips, stage) => {
    [0.25, 0.5, 7, -1].forEach((alpha, x) =>
      kit.shape(stage, (g) => (g.beginFill(0x12ff0000, alpha), g.drawRect(x, 0, 1, 1))),
    );
  }, onBlack);
  expect(picture.row(0, 0, 4)).toEqual([63, 127, 255, 0]);
});

test.each([
  [1, 1],
  [1, 3],
  [400, 1],
  [1e6, 1],
])('a curve shows no facets at zoom %i and pixel ratio %i', async (zoom, pixelRatio) => {
  // The arch y = x(100 − x) / 50, seen around its point (25, 37.5), where its slope is 1.
  const draw = (twips, stage, zoom) => {
    const trace = (g) => (g.beginFill(0), g.curveTo(50, 100, 100, 0));
    const placing = { x: 16 - 25 * zoom, y: 16 - 37.5 * zoom, scaleX: zoom, scaleY: zoom };
    kit.shape(stage, trace, placing);
  };
  const picture = await page.draw(draw, { pixelRatio }, zoom);
  const scale = zoom * pixelRatio;
  for (let column = 8 * pixelRatio; column < 28 * pixelRatio; column++) {
    const x = 25 + (column + 0.5 - 16 * pixelRatio) / scale;
    const edge = 16 * pixelRatio + ((x * (100 - x)) / 50 - 37.5) * scale;
    const ink = picture.column(column).reduce((sum, level) => sum + 1 - level / 255, 0);
    // Each row of samples stands for the quarter of a pixel below it.
    expect(Math.abs(ink - 0.125 - edge)).toBeLessThan(0.22);
  }
});

describe('triangles', () => {
  test('overlap without holes, darken where they do, and share edges without seams', async () => {
    const picture = await page.draw((twips, stage) => {
      kit.shape(stage, (g) => {
        g.beginFill(0, 0.5);
        g.drawTriangles([0, 0, 32, 0, 32, 32, 0, 32, 8, 0, 0, 8], [0, 1, 2, 0, 2, 3, 0, 4, 5]);
      });
    });
    expect(picture.hex(1, 1)).toBe(0x404040);
    expect(new Set(picture.row(20))).toEqual(new Set([128]));
  });

  test('are outlined by the line style', async () => {
    const picture = await page.draw((twips, stage) => {
      kit.shape(stage, (g) => (g.lineStyle(2), g.drawTriangles([4, 4, 28, 4, 4, 28])));
    });
    const levels = [picture.hex(16, 4), picture.hex(4, 16), picture.hex(15, 16), picture.hex(9, 9)];
    expect(levels).toEqual([0, 0, 0, 0xffffff]);
  });
});
