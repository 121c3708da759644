import { describe, expect, test } from 'vitest';
import { usePage } from '../support/page.js';

const page = usePage({ modules: { lab: 'tests/pixels/in-page.ts' } });
const { SOAK } = process.env;

describe('the two sides', () => {
  test('every level at every alpha is transformed and read back exactly', async () => {
    const worst = await page.run(async ({ BitmapData, ColorTransform }) => {
      const onCpu = new BitmapData(256, 256);
      onCpu.setVector(
        onCpu.rect,
        Array.from({ length: 65536 }, (_, at) => ((at >> 8) << 24) | ((at & 255) * 0x10101)),
      );
      const onGpu = lab.moveToGpu(await kit.acquireGpu(), onCpu.clone());
      return [new ColorTransform(), new ColorTransform(0.9, 1.1, -1, 0.7, 0, -9, 255, 30)].map(
        (transform) => {
          for (const bitmap of [onCpu, onGpu]) bitmap.colorTransform(bitmap.rect, transform);
          return lab.worstDifference(onCpu, onGpu.clone());
        },
      );
    });
    expect(worst).toEqual([0, 0]);
  });

  test('random edits give the same bytes on both, and none crosses over', async () => {
    for (let seed = 1; seed <= (SOAK ? 300 : 8); seed++) {
      const result = await page.run(
        async (_, seed) => lab.randomEdits(await kit.acquireGpu(), seed * 7919, 250),
        seed,
      );
      expect(result, `seed ${seed}`).toEqual({ readBacks: 0, sides: 'CCCCGGGC', worst: 0 });
    }
  });

  test('more blits than their atlas holds, from a source that keeps changing', async () => {
    const worst = await page.run(async ({ Point }) => {
      const gpu = await kit.acquireGpu();
      const targets = [lab.noisy(300, 200, true), lab.moveToGpu(gpu, lab.noisy(300, 200, true))];
      const source = lab.noisy(120, 120, true);
      for (let n = 0; n < 80; n++) {
        source.noise(n, 0, 90, 15);
        for (const target of targets)
          target.copyPixels(source, source.rect, new Point(n * 3, n), null, null, true);
      }
      return lab.worstDifference(...targets);
    });
    expect(worst).toBe(0);
  });

  test('a pixel can be read straight after draw, again and again', async () => {
    const colors = await page.run(async ({ BitmapData, ColorTransform, Matrix, Rectangle }) => {
      await kit.acquireGpu();
      const bitmap = new BitmapData(8, 8, true, 0);
      bitmap.draw(lab.square(0xff0000, 4));
      const first = bitmap.getPixel32(3, 3);
      const half = new ColorTransform(1, 1, 1, 0.5);
      bitmap.draw(
        lab.square(0xff, 1),
        new Matrix(8, 0, 0, 8),
        half,
        null,
        new Rectangle(6, 6, 9, 9),
      );
      return [first, bitmap.getPixel32(5, 5), bitmap.getPixel32(6, 6) | 0x01000000];
    });
    expect(colors).toEqual([0xffff0000, 0, expect.toBeOneOf([0x7f0000ff, 0x810000ff | 0])]);
  });

  test('an opaque bitmap stays opaque when it is erased', async () => {
    const color = await page.run(({ BitmapData }) => {
      const bitmap = new BitmapData(4, 4, false, 0xffffff);
      bitmap.draw(lab.square(0, 4), null, null, 'erase');
      return bitmap.getPixel32(1, 1);
    });
    expect(color).toBe(0xff000000);
  });

  test('a bitmap can be drawn into itself, and shows the result', async () => {
    const picture = await page.draw(({ Bitmap, BitmapData, Matrix }, stage) => {
      const bitmap = new BitmapData(16, 16, false, 0);
      stage.addChild(new Bitmap(bitmap));
      bitmap.setPixel(0, 0, 0xff);
      for (let n = 0; n < 3; n++) bitmap.draw(bitmap, new Matrix(2, 0, 0, 2));
    });
    expect([picture.hex(7, 7), picture.hex(8, 7)]).toEqual([0xff, 0]);
  });

  test('a textured trapezoid is the same on screen and through draw', async () => {
    const [shown, drawn] = await page.run(async ({ BitmapData, Shape }) => {
      const { stage, canvas } = await kit.newStage();
      const shape = stage.addChild(new Shape());
      shape.graphics.beginBitmapFill(lab.noisy(8, 8, false), null, false, true);
      shape.graphics.drawTriangles(
        [10, 3, 22, 3, 30, 29, 2, 29],
        [0, 1, 2, 0, 2, 3],
        [0, 0, 0.4, 1, 0, 0.4, 1, 1, 1, 0, 1, 1],
      );
      stage.render();
      const shown = [...kit.pixelsOf(canvas)];
      const bitmap = new BitmapData(32, 32, false);
      bitmap.draw(shape);
      stage.dispose();
      const plane = lab.planeOf(bitmap);
      return [shown, Array.from({ length: 1024 }, (_, at) => plane(at % 32, at >> 5)).flat()];
    });
    expect(new Set(shown).size).toBeGreaterThan(100);
    expect(drawn).toEqual(shown);
  });

  test('drawWithQuality chooses the samples', async () => {
    const alphas = await page.run(({ BitmapData }) =>
      ['low', 'HIGH'].map((quality) => {
        const bitmap = new BitmapData(4, 4, true, 0);
        bitmap.drawWithQuality(lab.square(0, 2.25), null, null, null, null, false, quality);
        return bitmap.getPixel32(2, 1) >>> 24;
      }),
    );
    expect(alphas).toEqual([0, expect.toBeOneOf([63, 64])]);
  });

  test('encode writes a JPEG that the browser decodes', async () => {
    const levels = await page.run(async ({ BitmapData, JPEGEncoderOptions }) => {
      const bitmap = new BitmapData(16, 8, false, 0x4080c0);
      const bytes = bitmap.encode(bitmap.rect, new JPEGEncoderOptions(95));
      bytes.position = 0;
      const file = Uint8Array.from({ length: bytes.length }, () => bytes.readUnsignedByte());
      const image = await createImageBitmap(new Blob([file]));
      return [
        file[1],
        image.width,
        ...kit
          .pixelsOf(image)
          .subarray(0, 3)
          .map((level) => (level + 4) & ~7),
      ];
    });
    expect(levels).toEqual([0xd8, 16, 0x40, 0x80, 0xc0]);
  });
});

describe('the cost of a loop', () => {
  /** The work of a frame once it is steady. `setUp` returns the function that makes one. */
  const steadyWork = (setUp) =>
    page.run(async (twips, code) => {
      const { stage } = await kit.newStage({ width: 160, height: 160 });
      const canvas = new twips.BitmapData(160, 160, true, 0);
      stage.addChild(new twips.Bitmap(canvas));
      const edit = (0, eval)(code)(twips, canvas);
      const frame = () => (edit(), stage.render());
      for (let n = 0; n < 4; n++) frame();
      const work = lab.workOf(await kit.acquireGpu(), frame);
      stage.dispose();
      return work;
    }, `(${setUp})`);
  const PICTURE_BYTES = 160 * 160 * 4;

  test('feedback stays on the GPU and creates nothing', async () => {
    const work = await steadyWork(({ BlurFilter, ColorTransform, Point, Rectangle }, canvas) => {
      const [shape, other] = [lab.square(0xff, 9), canvas.clone()];
      return () => {
        canvas.draw(shape);
        canvas.applyFilter(canvas, canvas.rect, lab.O, new BlurFilter());
        canvas.colorTransform(canvas.rect, new ColorTransform(0.9));
        canvas.scroll(1, 1);
        other.fillRect(other.rect, 0);
        other.copyPixels(canvas, canvas.rect, new Point(2, 0));
        canvas.copyPixels(other, canvas.rect, lab.O, null, null, true);
        canvas.fillRect(new Rectangle(5, 5, 50, 50), 0x80ffffff);
      };
    });
    expect(work).toMatchObject({ readBacks: 0, allocations: 0 });
    expect(work.bytesUploaded).toBeLessThan(PICTURE_BYTES / 10);
  });

  test('draw and copyPixels can alternate without a read-back', async () => {
    const work = await steadyWork(({ BitmapData, Point }, canvas) => {
      const [shape, cell] = [lab.square(0xff, 9), new BitmapData(8, 8, true, 0)];
      return () => {
        for (let n = 0; n < 100; n++) {
          cell.draw(shape);
          canvas.copyPixels(cell, cell.rect, new Point(n, n), null, null, n % 2 === 0);
        }
      };
    });
    expect(work).toMatchObject({ readBacks: 0, allocations: 0 });
  });

  test('thousands of edits on the CPU cost one upload', async () => {
    const work = await steadyWork(({ ColorTransform, Point }, canvas) => {
      const sprite = lab.noisy(8, 8, true);
      return () => {
        canvas.colorTransform(canvas.rect, new ColorTransform(0.9));
        for (let n = 0; n < 3000; n++) {
          canvas.setPixel(n % 160, n % 157, n);
          canvas.copyPixels(sprite, sprite.rect, new Point(n % 150, n % 149), null, null, true);
        }
      };
    });
    expect(work).toMatchObject({ readBacks: 0, allocations: 0 });
    expect(Math.round(work.bytesUploaded / PICTURE_BYTES)).toBe(1);
  });

  test('a bitmap that is blurred and read every frame stays on the CPU', async () => {
    const work = await steadyWork(({ BlurFilter }, canvas) => () => {
      canvas.applyFilter(canvas, canvas.rect, lab.O, new BlurFilter());
      canvas.setPixel(9, 9, canvas.getPixel(9, 9) + 1);
    });
    expect(work.readBacks).toBe(0);
    expect(Math.round(work.bytesUploaded / PICTURE_BYTES)).toBe(1);
  });

  test('thousands of edits between filters cost a few passes and no read-back', async () => {
    const work = await steadyWork(({ BlurFilter, Point }, canvas) => {
      const sprite = lab.noisy(8, 8, true);
      return () => {
        for (let n = 0; n < 3000; n++) canvas.setPixel(n % 160, n % 157, n);
        for (let n = 0; n < 3000; n++)
          canvas.copyPixels(sprite, sprite.rect, new Point(n % 150, n % 149), null, null, true);
        canvas.applyFilter(canvas, canvas.rect, lab.O, new BlurFilter());
      };
    });
    expect(work).toMatchObject({ readBacks: 0, allocations: 0 });
    expect(work.passes).toBeLessThan(10);
  });
});

describe('limits', () => {
  const sizes = SOAK
    ? [
        [8191, 2048],
        [2048, 8191],
        [4095, 4097],
      ]
    : [
        [8191, 3],
        [3, 8191],
      ];

  test.each(sizes)(
    '%i by %i pixels can be drawn, filtered, shown and read',
    async (width, height) => {
      const picture = await page.draw(
        ({ Bitmap, BitmapData, BlurFilter, Matrix }, stage, width, height) => {
          const bitmap = new BitmapData(width, height, true, 0xff0000ff);
          bitmap.applyFilter(bitmap, bitmap.rect, lab.O, new BlurFilter(3, 3, 3));
          bitmap.draw(lab.square(0xff0000, 1), new Matrix(1, 0, 0, 1, width - 1, height - 1));
          bitmap.setPixel32(width - 2, height - 1, 0xff00ff00);
          stage.color =
            bitmap.getPixel(width - 1, height - 1) | bitmap.getPixel(width - 2, height - 1);
          Object.assign(stage.addChild(new Bitmap(bitmap)), { x: 2 - width, y: 1 - height });
        },
        {},
        width,
        height,
      );
      expect([0, 1, 2].map((x) => picture.hex(x, 0))).toEqual([0xff00, 0xff0000, 0xffff00]);
    },
  );

  test('temporary bitmaps that nobody disposes leave GPU memory flat', async () => {
    const { early, late, readBacks, kept } = await page.run(
      async ({ BitmapData }, frames) => {
        const gpu = await kit.acquireGpu();
        const shape = lab.square(0xff, 9);
        const first = new BitmapData(256, 256);
        first.draw(shape);
        const before = gpu.counts.readBacks;
        const levels = [];
        for (let frame = 0; frame < frames; frame++) {
          await kit.settled(() => new BitmapData(256, 256).draw(shape));
          levels.push(gpu.counts.gpuBytes);
        }
        const readBacks = gpu.counts.readBacks - before;
        return {
          early: levels[frames >> 1],
          late: levels.at(-1),
          readBacks,
          kept: first.getPixel(1, 1),
        };
      },
      SOAK ? 10_000 : 200,
    );
    expect(late - early).toBeLessThan(6 << 20);
    expect({ readBacks, kept }).toEqual({ readBacks: 0, kept: 0xff });
  });

  test('they are bounded even if the program never yields', async () => {
    const [growth, kept] = await page.run(async ({ BitmapData }) => {
      const gpu = await kit.acquireGpu();
      const make = () => lab.moveToGpu(gpu, new BitmapData(1024, 1024, false, 0xff));
      const first = make();
      const levels = Array.from({ length: 36 }, () => {
        make().scroll(1, 1);
        return gpu.counts.gpuBytes;
      });
      return [levels[35] - levels[33], first.getPixel(5, 5)];
    });
    expect([growth, kept]).toEqual([0, 0xff]);
  });
});

describe('devices', () => {
  test('a lost device takes only the pixels that had not come to rest, and says so', async () => {
    const result = await page.run(async ({ Bitmap, BitmapData }) => {
      const { stage, canvas } = await kit.newStage({ width: 2, height: 1 });
      const gpu = await kit.acquireGpu();
      const [rested, busy] = [0, 1].map((x) => {
        const bitmap = new BitmapData(1, 1, false, 0);
        stage.addChild(new Bitmap(bitmap)).x = x;
        bitmap.draw(lab.square(0xff, 1));
        return bitmap;
      });
      const before = gpu.counts.readBacks;
      await lab.until(() => !lab.isOnGpuOnly(rested) && !lab.isOnGpuOnly(busy));
      const readBacks = gpu.counts.readBacks - before;
      busy.draw(lab.square(0xff0000, 1));
      stage.render();

      let lost;
      stage.addEventListener('deviceLost', (event) => (lost = event.bitmapsLost));
      const restored = new Promise((done) => stage.addEventListener('deviceRestored', done));
      gpu.device.destroy();
      const meanwhile = busy.getPixel(0, 0);
      await restored;
      busy.draw(lab.square(0xff00, 1), null, null, 'add');
      stage.render();
      const pixels = [...kit.pixelsOf(canvas)];
      stage.dispose();
      return { readBacks, lost, meanwhile, pixels };
    });
    expect(result).toEqual({
      readBacks: 0,
      lost: 1,
      meanwhile: 0xff,
      pixels: [0, 0, 255, 255, 0, 255, 255, 255],
    });
  });

  test("a bitmap shows on a caller's device and on the default one, and settles on its stage's", async () => {
    const result = await page.run(async ({ Bitmap, BitmapData }) => {
      const shared = await kit.newStage({ width: 1, height: 1 });
      const gpu = await kit.acquireGpu();
      const device = await (await navigator.gpu.requestAdapter()).requestDevice();
      device.pushErrorScope('validation');
      const own = await kit.newStage({ width: 1, height: 1, device });
      const bitmap = new BitmapData(1, 1, false, 0);
      const show = ({ stage, canvas }) => (stage.render(), kit.pixelsOf(canvas)[2]);
      for (const { stage } of [shared, own]) stage.addChild(new Bitmap(bitmap));
      const levels = [10, 20].flatMap(
        (level) => (bitmap.draw(lab.square(level, 1)), [own, shared].map(show)),
      );
      const { readBacks, passes } = lab.workOf(
        gpu,
        () => (bitmap.draw(lab.square(30, 1)), levels.push(show(shared))),
      );
      const stayed = lab.isOnGpuOnly(bitmap) && passes > 0;
      for (const { stage } of [shared, own]) stage.dispose();
      return { levels, readBacks, stayed, error: (await device.popErrorScope())?.message ?? null };
    });
    expect(result).toEqual({
      levels: [10, 10, 20, 20, 30],
      readBacks: 0,
      stayed: true,
      error: null,
    });
  });
});
