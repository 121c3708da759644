// Turned objects, against rays cast from the eye through every sample.

import { describe, expect, test } from 'vitest';
import { randomShape, seeded } from '../raster/random-shapes.js';
import { disagreements } from '../raster/sampler.js';
import { usePage } from '../support/page.js';
import { onStage, rayCaster } from '../support/space.js';

const page = usePage({ modules: { scenes: 'tests/raster/random-shapes.ts' } });

const SIZE = 48;
const EYE = [20, 26, 70];
const TILTED = { x: 8, y: 8, rotationY: -35, rotationX: 20 };

/** Calls `build(twips, card, root, ...args)` for a sprite in `poses`, seen from `EYE`. */
function drawTurned(poses, build, options = {}, ...args) {
  const code = `(twips, stage, poses, [x, y, focalLength], ...args) => {
    const root = stage.addChild(new twips.Sprite());
    root.transform.perspectiveProjection = new twips.PerspectiveProjection();
    const projectionCenter = new twips.Point(x, y);
    Object.assign(root.transform.perspectiveProjection, { focalLength, projectionCenter });
    const nest = (parent, pose) => parent.addChild(Object.assign(new twips.Sprite(), pose));
    return (${build})(twips, poses.reduceRight(nest, root), root, ...args);
  }`;
  return page.draw(code, { width: SIZE, height: SIZE, ...options }, poses, EYE, ...args);
}

const addShapes = (twips, card, root, shapes) =>
  shapes.forEach((shape) => card.addChild(scenes.displayShape(twips, card, shape)));

function expectShapes(picture, poses, shapes, slack = 0.01) {
  const toPlane = rayCaster(poses, EYE);
  const turned = shapes.map((shape) => ({ toPlane, ...shape }));
  expect(disagreements(picture, turned, slack).slice(0, 5)).toEqual([]);
  expect(picture.data.some((level) => level < 255)).toBe(true);
}

function rectangle(x, y, width, height, color = 0) {
  const corners = [0, 1, 3, 2].map((i) => [x + (i & 1) * width, y + (i >> 1) * height]);
  return { paths: [corners], color, alpha: 1, winding: 'evenOdd' };
}

/** Holds red to `levelAt(x, y)` of the plane, wherever that gives a number. */
function expectPaint(picture, poses, levelAt, tolerance, within = 0.5) {
  const toPlane = rayCaster(poses, EYE);
  const errors = [];
  for (let y = 0; y < SIZE; y++) {
    for (let x = 0; x < SIZE; x++) {
      const level = levelAt(...(toPlane(x + within, y + within) ?? [NaN, NaN]));
      if (level !== null) errors.push(Math.abs(picture.rgb(x, y)[0] - level));
    }
  }
  expect(errors.length).toBeGreaterThan(50);
  expect(Math.max(...errors)).toBeLessThanOrEqual(tolerance);
}

const inner = (level) => (x, y) => (Math.min(x, y, 32 - x, 32 - y) > 3 ? level(x, y) : null);

describe.each([
  ['fills', { seeds: 3, shapes: 4, slack: 0.01 }],
  ['strokes', { seeds: 5, shapes: 2, slack: 0.08, strokes: true }],
  ['curves', { seeds: 2, shapes: 1, slack: 0.25, curves: true, strokes: true, widest: 5 }],
  ['masked shapes', { seeds: 2, shapes: 3, slack: 0.01, masks: true }],
  ["fills that cross the eye's plane", { seeds: 3, shapes: 3, slack: 0.01, margin: 400 }],
])('%s agree with the sampler', (_, options) => {
  const count = options.seeds * (process.env.SOAK ? 20 : 1);
  test.each(Array.from({ length: count }, (_, i) => i + 1))('seed %i', async (seed) => {
    const random = seeded(seed);
    const poses = [
      { rotationY: random.between(-40, 40), z: random.between(-10, 20) },
      { rotationX: random.between(-40, 40), rotationZ: random.between(-9, 9) },
    ];
    const shapes = Array.from({ length: options.shapes }, () => randomShape(random, SIZE, options));
    expectShapes(await drawTurned(poses, addShapes, {}, shapes), poses, shapes, options.slack);
  });
});

describe('shapes', () => {
  test.each(['miter', 'round', 'bevel'])('a frame with %s joints', async (joints) => {
    const { paths, ...style } = rectangle(3, 3, 24, 20);
    const pen = { width: 5, caps: 'none', joints, miterLimit: 3 };
    const shapes = [{ ...style, alpha: 0.5, paths: [[...paths[0], paths[0][0]]], pen }];
    expectShapes(await drawTurned([TILTED], addShapes, {}, shapes), [TILTED], shapes, 0.08);
  });

  test('a floor runs from the horizon to under the eye, and not on above it', async () => {
    const poses = [{ y: 36, rotationX: 90 }];
    const shapes = [rectangle(-1e6, -1e6, 2e6, 2e6)];
    const picture = await drawTurned(poses, addShapes, {}, shapes);
    expect([picture.column(5, 0, 25), picture.column(5, 27)]).toEqual([
      Array(25).fill(255),
      Array(21).fill(0),
    ]);
  });

  test('objects paint in list order, however deep they are', async () => {
    const picture = await drawTurned([], (twips, root) => {
      kit.rect(root, 0xff0000, [10, 16, 20, 20], { z: -20 });
      kit.rect(root, 0x0000ff, [10, 16, 20, 20], { z: 70 });
    });
    // Twice as far, it has half the size; and 70/50 of its size, for the near one.
    expect([5, 6, 14, 15, 24, 25].map((x) => picture.hex(x, 26))).toEqual([
      0xffffff, 0xff0000, 0xff0000, 0x0000ff, 0x0000ff, 0xff0000,
    ]);
  });

  test('a hairline thins with distance', async () => {
    const picture = await drawTurned([{ z: 70 }], (twips, card) => {
      card.graphics.lineStyle(0);
      card.graphics.drawPath([1, 2], [0, 27, 40, 27]);
    });
    expect(picture.column(20, 25, 28)).toEqual([255, 127, 255]);
  });

  test('a 3D object that faces the eye at its own size is drawn as a flat one', async () => {
    const build = (twips, card) => {
      card.graphics.lineStyle(1);
      card.graphics.drawRoundRect(0, 0, 30, 20, 9);
      card.addChild(new twips.TextField()).text = 'Ag';
    };
    const flat = await drawTurned([{ x: 4, y: 5 }], build, { pixelRatio: 2 });
    const turned = await drawTurned([{ x: 4, y: 5, rotationY: 360 }], build, { pixelRatio: 2 });
    expect(turned.data.equals(flat.data)).toBe(true);
  });

  test('edge-on, at the eye, and with wild numbers, the rest still draws', async () => {
    const picture = await drawTurned([], (twips, root) => {
      const wild = [NaN, Infinity, 1e30].flatMap((v) => [{ z: v }, { rotationX: v, x: 99 }]);
      for (const pose of [{ x: 20, rotationY: 90 }, { z: -70 }, { z: -69.99 }, ...wild]) {
        const card = root.addChild(Object.assign(new twips.Sprite(), pose));
        card.graphics.lineStyle(255);
        card.graphics.drawCircle(0, 0, 1e5);
        card.addChild(new twips.TextField()).text = 'near';
        card.addChild(new twips.Bitmap(new twips.BitmapData(9, 9))).filters = [
          new twips.BlurFilter(),
        ];
      }
      kit.rect(root, 0x00ff00, [0, 0, 4, 4]);
    });
    expect(picture.hex(1, 1)).toBe(0x00ff00);
  });
});

describe('paints are perspective-correct', () => {
  test.each([
    ['linear', (x) => x * 8],
    ['radial', (x, y) => Math.min(255, Math.hypot(x - 16, y - 16) * 16)],
  ])('a %s gradient', async (type, level) => {
    const build = ({ Matrix }, { graphics }, root, type) => {
      const matrix = new Matrix();
      matrix.createGradientBox(32, 32);
      graphics.beginGradientFill(type, [0, 0xff0000], [1, 1], [0, 255], matrix);
      graphics.drawRect(0, 0, 32, 32);
    };
    expectPaint(await drawTurned([TILTED], build, {}, type), [TILTED], inner(level), 1.5, 0);
  });

  test.each(['Bitmap', 'triangles', 'shader'])('%s', async (kind) => {
    const build = ({ Bitmap, BitmapData, Shader }, card, root, kind) => {
      const ramp = new BitmapData(32, 32, false);
      for (let i = 0; i < 1024; i++)
        ramp.setPixel(i & 31, i >> 5, (4 * ((i & 31) + (i >> 5))) << 16);
      const { graphics } = card;
      if (kind === 'Bitmap') return void card.addChild(new Bitmap(ramp));
      if (kind === 'triangles') {
        graphics.beginBitmapFill(ramp);
        const uv = [0, 0, 1, 0, 0, 1, 1, 1];
        const corners = uv.map((value) => value * 32);
        return graphics.drawTriangles(corners, [0, 1, 2, 1, 2, 3], uv);
      }
      const code = `fn evaluatePixel(p: vec2f) -> vec4f {
        return vec4f(4 * (p.x + p.y - 1) / 255, 0, 0, 1);
      }`;
      graphics.beginShaderFill(new Shader(code));
      graphics.drawRect(0, 0, 32, 32);
    };
    const level = inner((x, y) => 4 * (x + y - 1));
    expectPaint(await drawTurned([TILTED], build, {}, kind), [TILTED], level, 1.5);
  });

  test('text lands where its flat glyph would be projected', async () => {
    const build = ({ TextField, TextFormat }, card) => {
      const field = card.addChild(new TextField());
      field.defaultTextFormat = new TextFormat('_sans', 30);
      field.text = 'H';
    };
    const flat = await drawTurned([{}], build);
    const around = (x, y) => [-1, 0, 1].flatMap((i) => flat.row((y | 0) + i, x - 1, x + 2));
    const level = inner((x, y) =>
      new Set(around(x | 0, y)).size === 1 ? around(x | 0, y)[0] : null,
    );
    const turned = await drawTurned([TILTED], build);
    expectPaint(turned, [TILTED], level, 64);
    expect(turned.data.filter((level) => level < 64).length).toBeGreaterThan(100);
  });
});

describe('compositing', () => {
  test('a flat mask cuts a turned object, and a turned mask a flat one', async () => {
    const shapes = [{ ...rectangle(0, 0, 32, 32), toPlane: rayCaster([TILTED], EYE) }];
    for (const swaps of [false, true]) {
      const build = (twips, card, root, swaps) => {
        kit.rect(card, 0, [0, 0, 32, 32]);
        const half = kit.rect(root, 0, [0, 0, 48, 24]);
        if (swaps) half.mask = card;
        else card.mask = half;
      };
      const picture = await drawTurned([TILTED], build, {}, swaps);
      expectShapes(picture, [], [{ ...rectangle(0, 0, 48, 24), toPlane: null, mask: shapes }]);
    }
  });

  test('a container that is edge-on still has its mask', async () => {
    const picture = await drawTurned([{ x: 20, rotationY: 90 }], (twips, card, root) => {
      kit.rect(card, 0, [-20, 0, 48, 48], { rotationY: -90 });
      card.mask = kit.rect(root, 0, [8, 8, 16, 8]);
    });
    expectShapes(picture, [], [rectangle(8, 8, 16, 8)]);
  });

  test.each([
    ['scrollRect', (twips, card) => (card.scrollRect = new twips.Rectangle(5, 5, 20, 24))],
    [
      'opaqueBackground',
      (twips, card) => {
        card.removeChildren();
        kit.rect(card, 0, [0, 0, 20, 24], { alpha: 0 });
        card.opaqueBackground = 0;
      },
    ],
  ])('%s is turned too', async (_, change) => {
    const build = `(twips, card) => (kit.rect(card, 0, [0, 0, 32, 32]), void (${change})(twips, card))`;
    expectShapes(await drawTurned([TILTED], build), [TILTED], [rectangle(0, 0, 20, 24)]);
  });

  test("a shadow lies in its object's plane; a container's lies on the screen", async () => {
    const build = ({ DropShadowFilter }, card, root, isOwn) => {
      kit.rect(card, 0, [0, 0, 10, 30]);
      (isOwn ? card : root).filters = [new DropShadowFilter(20, 0, 0xff0000, 1, 0, 0)];
    };
    const pixelAt = (point) => onStage([TILTED], point, EYE).map(Math.floor);
    const [x, y] = pixelAt([5, 15]);
    const spots = [pixelAt([25, 15]), [x + 20, y]];
    for (const isOwn of [true, false]) {
      const picture = await drawTurned([TILTED], build, {}, isOwn);
      const expected = isOwn ? [0xff0000, 0xffffff] : [0xffffff, 0xff0000];
      expect(spots.map((spot) => picture.hex(...spot))).toEqual(expected);
    }
  });

  test('a filtered container of an endless floor keeps its filter', async () => {
    const picture = await drawTurned([{ y: 36, rotationX: 90 }], (twips, card, root) => {
      kit.rect(card, 0, [-1e5, -1e5, 2e5, 2e5]);
      const redden = [0, 0, 0, 0, 255, ...Array(13).fill(0), 1, 0];
      root.filters = [new twips.ColorMatrixFilter(redden)];
    });
    expect([picture.hex(9, 9), picture.hex(9, 40)]).toEqual([0xffffff, 0xff0000]);
  });

  test('a turned object blends with what is behind it', async () => {
    const picture = await drawTurned(
      [{ ...TILTED, blendMode: 'multiply' }],
      (twips, card, root) => {
        root.graphics.beginFill(0x00ffff);
        root.graphics.drawRect(0, 0, 48, 48);
        kit.rect(card, 0xffff00, [0, 0, 32, 32]);
      },
    );
    expect([picture.hex(2, 2), picture.hex(20, 20)]).toEqual([0x00ffff, 0x00ff00]);
  });

  test('BitmapData.draw gives the picture of the stage', async () => {
    const shapes = [rectangle(0, 0, 32, 32)];
    const poses = [TILTED, { x: 3 }];
    const picture = await drawTurned(poses, ({ Bitmap, BitmapData }, card, root) => {
      kit.rect(card, 0, [0, 0, 32, 32]);
      const shot = new BitmapData(48, 48, false);
      shot.draw(card.parent, card.parent.transform.matrix);
      root.addChild(new Bitmap(shot));
    });
    expectShapes(picture, poses, shapes);
  });
});

test('turning cards take no pass each, even with text and filters', async () => {
  const passes = await page.run(async ({ GlowFilter, Sprite, TextField }) => {
    const counts = [];
    for (const count of [2, 60]) {
      const { stage } = await kit.newStage({ width: 64, height: 64 });
      const cards = Array.from({ length: count }, (_, i) => {
        const card = stage.addChild(Object.assign(new Sprite(), { x: 20, y: 20, rotationY: 9 }));
        card.graphics.lineStyle(2);
        card.graphics.drawRoundRect(0, 0, 20, 20, 6);
        card.addChild(Object.assign(new TextField(), { text: 'A', width: 20, height: 20 }));
        if (i % 2) card.filters = [new GlowFilter()];
        return card;
      });
      stage.tick();
      for (const card of cards) card.rotationY += 0.1;
      stage.tick();
      counts.push(stage.frameStats.passes);
      stage.dispose();
    }
    return counts;
  });
  expect(passes[1]).toBe(passes[0]);
});
