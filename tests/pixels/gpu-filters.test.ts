import { describe, expect, test } from 'vitest';
import { usePage } from '../support/page.js';

const page = usePage({ modules: { lab: 'tests/pixels/in-page.ts' } });

describe('applyFilter follows the formulas', () => {
  const stops = [
    [0xff0000, 0x00ff80, 0x2020ff],
    [0, 0.6, 1],
    [0, 128, 255],
  ];
  const sharpen = [3, 3, [0, -1, 0, -1, 5, -1, 0, -1, 0]];

  test.each([
    ['BlurFilter', [4, 4, 1], 0],
    ['BlurFilter', [8, 3, 2], 0],
    ['BlurFilter', [1, 2.5, 3], 0],
    ['BlurFilter', [41, 0, 1], 0],
    ['BlurFilter', [16.5, 11, 3], 0],
    ['BlurFilter', [13, 17, 2], 0],
    ['BlurFilter', [9, 9, 0], 0],
    ['BlurFilter', [2, 2, 15], 0],
    ['BlurFilter', [6, 6, 2], 0, [5, 4, 8, 6]],
    ['GlowFilter', [], 1],
    ['GlowFilter', [0x40ff20, 0.6, 5, 7, 1.5, 2, true], 1],
    ['GlowFilter', [0x40ff20, 1, 5, 7, 3, 1, false, true], 1],
    ['DropShadowFilter', [], 1],
    ['DropShadowFilter', [5, 180, 0x804020, 0.8, 0, 0], 1],
    ['DropShadowFilter', [3, -100, 0x804020, 1, 4, 4, 1, 2, false, false, true], 1],
    ['DropShadowFilter', [3, 30, 0x804020, 1, 4, 4, 1, 1, true, true], 1],
    ['DropShadowFilter', [500, 45, 0xff, 1, 4, 4, 1, 1, true], 1],
    ['BevelFilter', [], 1],
    ['BevelFilter', [3, 120, 0xffff00, 0.5, 0xff, 0.8, 5, 5, 1.5, 2, 'outer'], 1],
    ['BevelFilter', [2, 90, 0xffff00, 1, 0xff, 1, 3, 3, 1, 1, 'full', true], 1],
    ['GradientGlowFilter', [2, 45, ...stops, 6, 6, 1.5, 1, 'outer'], 3],
    ['GradientBevelFilter', [3, 45, ...stops, 4, 4, 1, 1, 'full'], 3],
    ['ColorMatrixFilter', [], 0],
    [
      'ColorMatrixFilter',
      [[0.25, 0.5, 0.25, 0, 9, -1, 0, 0, 0, 255, 0, 0, 2, 0.5, -90, 0, 0, 0, 0.5, 40]],
      0,
    ],
    ['ConvolutionFilter', sharpen, 0],
    ['ConvolutionFilter', [4, 2, [1, 2, 3, 4, 5, 6, -7, 2], 16, 9, false, false, 0x00ffff, 0.4], 0],
  ])('%s %j', async (name, args, tolerance, rect = null) => {
    const error = await page.run((_, ...rest) => lab.filterError(...rest), name, args, rect);
    expect(error).toBeLessThanOrEqual(tolerance);
  });

  test.each(['wrap', 'clamp', 'ignore', 'color'])('DisplacementMapFilter, %s', async (mode) => {
    const error = await page.run(({ Point }, mode) => {
      const args = [
        lab.noisy(15, 20, true, 9),
        new Point(2, -1),
        1,
        8,
        96,
        -12,
        mode,
        0xff8000,
        0.6,
      ];
      return lab.filterError('DisplacementMapFilter', args);
    }, mode);
    expect(error).toBeLessThanOrEqual(0.5);
  });

  test('a very wide blur, which runs on a coarser grid, stays close to its triangle', async () => {
    const levels = await page.run(({ BitmapData, BlurFilter, Rectangle }) => {
      const bitmap = new BitmapData(1001, 3, true, 0);
      bitmap.fillRect(new Rectangle(0, 0, 500, 3), 0xffffffff);
      bitmap.applyFilter(bitmap, bitmap.rect, lab.O, new BlurFilter(200, 0, 2));
      return [250, 400, 500, 600, 750].map((x) => bitmap.getPixel32(x, 1) >>> 24);
    });
    [255, 223, 127, 32, 0].forEach((level, at) =>
      expect(Math.abs(levels[at] - level)).toBeLessThan(3),
    );
  });

  test('a shadow is the same wherever it is put, also partly above and left of the bitmap', async () => {
    const worst = await page.run(({ BitmapData, DropShadowFilter, Point, Rectangle }) => {
      const source = lab.noisy(41, 43, true);
      const filter = new DropShadowFilter(3, 30, 0x804020, 1, 5, 7, 1, 2);
      const [whole, cut, expected] = [90, 40, 40].map(
        (size) => new BitmapData(size, size, true, 0),
      );
      whole.applyFilter(source, source.rect, new Point(20, 20), filter);
      cut.applyFilter(source, source.rect, new Point(-13, -18), filter);
      expected.copyPixels(whole, new Rectangle(33, 38, 40, 40), lab.O);
      return lab.worstDifference(cut, expected);
    });
    expect(worst).toBe(0);
  });

  test.each([
    [[4, 4, 1], true],
    [[2.5, 9, 3], true],
    [[31.5, 0, 1], true],
    [[6, 5, 2], false],
  ])('the CPU blurs by %j as the GPU does (transparent: %s)', async (args, transparent) => {
    const result = await page.run(
      async ({ BlurFilter, Point, Rectangle }, args, transparent) => {
        const gpu = await kit.acquireGpu();
        const source = lab.noisy(61, 43, true);
        const [onGpu, onCpu] = [0, 1].map(() => lab.noisy(50, 70, transparent, 2));
        lab.moveToGpu(gpu, onCpu).setPixel32(0, 0, onGpu.getPixel32(0, 0));
        onCpu.getPixel(0, 0);
        const [rect, point] = [new Rectangle(4, 0, 50, 40), new Point(-3, 9)];
        const blur = (bitmap) => bitmap.applyFilter(source, rect, point, new BlurFilter(...args));
        const passes = [onGpu, onCpu].map((bitmap) => lab.workOf(gpu, () => blur(bitmap)).passes);
        return { passes, worst: lab.worstDifference(onGpu, onCpu) };
      },
      args,
      transparent,
    );
    expect(result).toEqual({ passes: [1, 0], worst: 0 });
  });

  test('an opaque bitmap stays opaque, and its edges do not darken', async () => {
    const colors = await page.run(({ BitmapData, BlurFilter }) => {
      const bitmap = new BitmapData(9, 9, false, 0xffffff);
      bitmap.applyFilter(bitmap, bitmap.rect, lab.O, new BlurFilter());
      return [...new Set(bitmap.getVector(bitmap.rect))];
    });
    expect(colors).toEqual([0xffffffff]);
  });

  test('wild numbers cause no GPU error, and leave the pixels readable', async () => {
    const alphas = await page.run((twips) =>
      [NaN, Infinity, -1e308, 2 ** 31 - 1].flatMap((n) => {
        const many = (count) => new Array(count).fill(n);
        const filters = [
          new twips.BlurFilter(...many(3)),
          new twips.DropShadowFilter(...many(8)),
          new twips.DropShadowFilter(n, 45),
          new twips.BevelFilter(n, 45, ...many(8), 'full'),
          new twips.GradientGlowFilter(n, n, many(20), many(2), many(30), n, n, n, 1),
          new twips.ColorMatrixFilter(many(20)),
          new twips.ConvolutionFilter(n, n, many(9), n, n),
          new twips.DisplacementMapFilter(lab.subject(), new twips.Point(0, 0), 1, 2, n, n),
        ];
        return filters.map((filter) => {
          const bitmap = lab.subject();
          bitmap.applyFilter(
            bitmap,
            new twips.Rectangle(0, 0, n, n),
            new twips.Point(n, n),
            filter,
          );
          bitmap.applyFilter(bitmap, bitmap.rect, lab.O, filter);
          bitmap.setPixel32(0, 0, 0x7f000000);
          return bitmap.getPixel32(0, 0) >>> 24;
        });
      }),
    );
    expect(new Set(alphas)).toEqual(new Set([0x7f]));
  });
});

describe('on display objects', () => {
  test('a blur of 4 has the weights 1/2, 1, 1, 1, 1/2, and ignores the scale of its object', async () => {
    const picture = await page.draw(({ BlurFilter }, stage) => {
      const shape = stage.addChild(lab.square(0, 8, 4, 4));
      shape.scaleX = shape.scaleY = 2;
      shape.filters = [new BlurFilter(4, 0)];
    });
    const alphas = [5, 6, 7, 8, 9, 10].map((x) => 255 - picture.rgb(x, 16)[0]);
    expect(alphas).toEqual([0, 31, 95, 159, 223, 255]);
  });

  test('filters run in order, and follow the density of the screen', async () => {
    const picture = await page.draw(
      ({ ColorMatrixFilter, DropShadowFilter }, stage) => {
        const redToGreen = new ColorMatrixFilter([
          0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0,
        ]);
        stage.addChild(lab.square(0xff, 4, 2, 2)).filters = [
          new DropShadowFilter(6, 0, 0xff0000, 1, 0, 0),
          redToGreen,
        ];
      },
      { pixelRatio: 2 },
    );
    const colors = [11, 12, 15, 16, 23, 24].map((x) => picture.hex(x, 8));
    expect(colors).toEqual([0xff, 0xffffff, 0xffffff, 0xff00, 0xff00, 0xffffff]);
  });

  test('draw applies the filters of its source', async () => {
    const color = await page.run(({ BitmapData, DropShadowFilter }) => {
      const shape = lab.square(0xff, 4);
      shape.filters = [new DropShadowFilter(6, 90, 0xff0000, 1, 0, 0)];
      const bitmap = new BitmapData(12, 12, true, 0);
      bitmap.draw(shape);
      return bitmap.getPixel32(1, 7);
    });
    expect(color).toBe(0xffff0000);
  });

  test('a change to a displacement map shows', async () => {
    const picture = await page.draw(({ BitmapData, DisplacementMapFilter }, stage) => {
      const shape = stage.addChild(lab.square(0, 16, 8, 8));
      const map = new BitmapData(16, 16, false, 0x808080);
      shape.filters = [new DisplacementMapFilter(map, null, 1, 2, 16, 0, 'color', 0xff0000, 1)];
      stage.render();
      map.fillRect(map.rect, 0xc08080);
    });
    expect([19, 20].map((x) => picture.hex(x, 16))).toEqual([0, 0xff0000]);
  });

  test('the widest blur at any zoom leaves the other shapes drawn', async () => {
    for (const zoom of [1, 1e6]) {
      const picture = await page.draw(
        ({ BlurFilter, GlowFilter }, stage, zoom) => {
          stage.addChild(lab.square(0, 8)).filters = [
            new BlurFilter(255, 255, 2),
            new GlowFilter(0, 1, 1e308, 4, 1e308, 1),
          ];
          stage.getChildAt(0).scaleX = zoom;
          stage.addChild(lab.square(0xff, 4, 20, 20));
        },
        {},
        zoom,
      );
      expect(picture.hex(21, 21)).toBe(0xff);
    }
  });
});

describe('shaders', () => {
  test('a fill sees its parameters as they were, through its matrix', async () => {
    const picture = await page.draw(({ Matrix, Shader, Shape }, stage) => {
      const shader = new Shader(`
        @parameter var blue: i32 = 7;
        @parameter var on: vec2<bool> = vec2(false, true);
        @parameter var turn: mat2x2f = mat2x2f(1, 0, 0, 1);
        fn evaluatePixel(coord: vec2f) -> vec4f {
          return vec4f(vec3f(turn * floor(coord), f32(blue)) / 255, f32(on.y));
        }`);
      shader.data.turn.value = [0, 2, 3, 0];
      const { graphics } = stage.addChild(new Shape());
      graphics.beginShaderFill(shader, new Matrix(1, 0, 0, 1, 4, 2));
      graphics.drawRect(8, 8, 8, 8);
      graphics.endFill();
      shader.data.blue.value = [99];
      graphics.lineStyle(4);
      graphics.lineShaderStyle(shader);
      graphics.moveTo(4, 24);
      graphics.lineTo(28, 24);
    });
    expect([picture.rgb(9, 12), picture.rgb(10, 23), picture.rgb(7, 12)]).toEqual([
      [30, 10, 7],
      [69, 20, 99],
      [255, 255, 255],
    ]);
  });

  test('inputs are live bitmaps or numbers, and colours are straight', async () => {
    const picture = await page.draw(({ BitmapData, Shader, Shape }, stage) => {
      const shader = new Shader(`
        @input var picture: Image;
        @input(channels = 1) var ramp: Image;
        fn evaluatePixel(coord: vec2f) -> vec4f {
          let level = sampleLinear(ramp, vec2f(0.75, 0.5)).r;
          return vec4f(sampleNearest(picture, coord).r, level / 255, imageSize(picture).x / 255, 1);
        }`);
      const bitmap = (shader.data.picture.input = new BitmapData(8, 8, true, 0));
      Object.assign(shader.data.ramp, { input: [-100, 700], width: 2, height: 1 });
      const { graphics } = stage.addChild(new Shape());
      graphics.beginShaderFill(shader);
      graphics.drawRect(0, 0, 16, 16);
      stage.render();
      bitmap.fillRect(bitmap.rect, 0x80ff0000);
    });
    expect([picture.rgb(7, 3), picture.rgb(8, 3)]).toEqual([
      [255, 100, 8],
      [0, 100, 8],
    ]);
  });

  const MIRROR = `
    @input var src: Image;
    fn evaluatePixel(coord: vec2f) -> vec4f {
      return sampleNearest(src, coord - vec2f(imageSize(src).x, 0)).bgra;
    }`;

  test('a filter draws into its extensions, in stage pixels', async () => {
    const picture = await page.draw(
      ({ Shader, ShaderFilter }, stage, source) => {
        const filter = Object.assign(new ShaderFilter(new Shader(source)), { rightExtension: 3 });
        stage.addChild(lab.square(0xff0000, 4, 2, 2)).filters = [filter];
      },
      { pixelRatio: 2 },
      MIRROR,
    );
    expect([11, 12, 17, 18].map((x) => picture.hex(x, 8))).toEqual([
      0xffffff, 0xff, 0xff, 0xffffff,
    ]);
  });

  test('applyFilter takes a shader', async () => {
    const colors = await page.run(({ BitmapData, Point, Shader, ShaderFilter }, source) => {
      const filter = Object.assign(new ShaderFilter(new Shader(source)), { rightExtension: 1 });
      const [from, to] = [new BitmapData(2, 1, true, 0x80ff0000), new BitmapData(5, 1, false, 7)];
      to.applyFilter(from, from.rect, new Point(1, 0), filter);
      return to.getVector(to.rect).map((color) => color & 0xffffff);
    }, MIRROR);
    expect(colors).toEqual([7, 0, 0, 0x80, 7]);
  });

  test("a compile error is reported once, with the user's line, and the rest still draws", async () => {
    const { errors, pixels } = await page.run(async ({ Shader, Shape }) => {
      const errors = [];
      const listening = new AbortController();
      addEventListener(
        'error',
        (event) => (event.preventDefault(), errors.push(event.error.message)),
        listening,
      );
      const { stage, canvas } = await kit.newStage({ width: 2, height: 1 });
      const { graphics } = stage.addChild(new Shape());
      graphics.beginShaderFill(
        new Shader(
          '/* two\nlines */ @parameter\nvar x: f32;\nfn evaluatePixel(p: vec2f) -> vec4f {\n  return missing;\n}',
        ),
      );
      graphics.drawRect(0, 0, 2, 1);
      stage.addChild(lab.square(0, 1));
      stage.render();
      const pixels = [...kit.pixelsOf(canvas)];
      await lab.until(() => errors.length > 0);
      stage.getChildAt(0).x = 1;
      await kit.settled(() => stage.render());
      listening.abort();
      stage.dispose();
      return { errors, pixels };
    });
    expect(errors).toEqual([
      expect.stringMatching(/^Shader, line 5:10: .*missing[^]*\n {2}return missing;\n {9}\^/),
    ]);
    expect(pixels).toEqual([0, 0, 0, 255, 255, 255, 255, 255]);
  });
});
