import { describe, expect, test } from 'vitest';
import { usePage } from '../support/page.js';

const page = usePage({ modules: { lab: 'tests/pixels/in-page.ts' } });

/** The counts of a second frame. `build` gets a number of objects, and returns how they change. */
function workWith(build, count) {
  return page.run(`async () => {
    const { stage } = await kit.newStage({ width: 512, height: 512 });
    stage.addEventListener('enterFrame', (${build})(twips, stage, ${count}));
    stage.tick();
    stage.tick();
    const work = stage.frameStats;
    stage.dispose();
    return work;
  }`);
}

describe('a frame is one submit, whose passes do not grow with', () => {
  test.each(
    Object.entries({
      'filtered objects': (twips, stage, count) => {
        const filters = [new twips.GlowFilter()];
        const shapes = Array.from({ length: count }, (_, i) =>
          kit.rect(stage, 255, [0, 0, 9, 9], { x: 20 + i, y: 20, filters }),
        );
        return () => shapes.forEach((shape) => (shape.rotation += 7));
      },
      'blended objects': (twips, stage, count) => {
        const shapes = Array.from({ length: count }, (_, i) =>
          kit.rect(stage, 255, [0, 0, 9, 9], { x: 20 + i, y: 20, blendMode: 'screen' }),
        );
        return () => shapes.forEach((shape) => (shape.rotation += 7));
      },
      'large copies onto a bitmap': (twips, stage, count) => {
        const { bitmapData } = stage.addChild(new twips.Bitmap(new twips.BitmapData(500, 500)));
        const [shape, stamp] = [lab.square(255, 3), lab.noisy(200, 150, true)];
        return () => {
          bitmapData.draw(shape);
          for (let i = 0; i < 4 + count; i++) {
            bitmapData.copyPixels(stamp, stamp.rect, new twips.Point(i, i), null, null, true);
          }
        };
      },
      'draws and edits on a bitmap': (twips, stage, count) => {
        const { bitmapData } = stage.addChild(new twips.Bitmap(new twips.BitmapData(99, 99)));
        const shape = lab.square(255, 3);
        return () => {
          for (let i = 0; i < count; i++) {
            bitmapData.draw(shape, new twips.Matrix(1, 0, 0, 1, i / 2, 9));
            bitmapData.setPixel32(i, 10, 0xffff0000);
          }
        };
      },
    }),
  )('%s', async (_, build) => {
    const [few, many] = [await workWith(build, 3), await workWith(build, 60)];
    expect([few.submits, many.submits]).toEqual([1, 1]);
    expect(many.passes).toBe(few.passes);
  });
});

test('a path gets memory for the tiles that it crosses, and not for its box', async () => {
  const { bytesCleared } = await workWith((twips, stage) => {
    const { graphics } = stage.addChild(new twips.Shape());
    return () => {
      graphics.clear();
      graphics.lineStyle(1, 0);
      graphics.beginFill(255);
      graphics.drawPath([1, 2, 2], [0, 0, 512, 500, 3, 512], 'nonZero');
    };
  }, 1);
  // Three edges of about 64 tiles, two tiles wide, filled and stroked. The box has 4,096.
  expect(bytesCleared / 144).toBeLessThan(3 * 64 * 2 * 2 * 1.25);
});

test('edges that would keep one dispatch busy for too long are spread over submits', async () => {
  const { submits, pixels } = await page.run(async () => {
    const { stage, canvas } = await kit.newStage({ width: 16, height: 4096 });
    // Each of these edges is reckoned at 16,384 rows of samples. The one pair that shows is last.
    kit.shape(stage, (graphics) => {
      graphics.beginFill(0);
      for (let i = 0; i < 3000; i++) graphics.drawRect(20, 0, 8, 4096);
      graphics.drawRect(4, 0, 8, 4096);
    });
    stage.tick();
    const reds = kit.pixelsOf(canvas).filter((_, at) => at % 4 === 0);
    const { submits } = stage.frameStats;
    stage.dispose();
    const isRight = (red, at) => red === (at % 16 >= 4 && at % 16 < 12 ? 0 : 255);
    return { submits, pixels: reds.every(isRight) };
  });
  expect(submits).toBeGreaterThan(1);
  expect(pixels).toBe(true);
});

test('shapes that abut show no seam with a blended object between them', async () => {
  const picture = await page.draw((twips, stage) => {
    kit.rect(stage, 0, [0, 0, 10.5, 20]);
    kit.rect(stage, 0x808080, [0, 0, 20, 9], { blendMode: 'multiply' });
    kit.rect(stage, 0, [10.5, 0, 10, 20]);
  });
  expect(picture.column(10, 0, 20)).toEqual(Array(20).fill(0));
});

test('draws that wait give the pixels of draws that are painted one by one', async () => {
  const worst = await page.run(async ({ BitmapData, ColorTransform, Matrix, Rectangle }) => {
    await kit.acquireGpu();
    const [shape, stamp] = [lab.square(0x3399cc, 9), lab.noisy(7, 7, true)];
    const modes = ['normal', 'normal', 'add', 'multiply', 'erase', 'difference'];
    const [waiting, single] = [false, true].map((looks) => {
      const bitmap = new BitmapData(40, 40, true, 0x80402010);
      for (let i = 0; i < 36; i++) {
        const matrix = new Matrix(1.3, 0.2, -0.2, 1.1, (i * 7.3) % 25, (i * 3.7) % 25);
        const fade = new ColorTransform(1, 0.9, 1, 0.3 + i / 60);
        const clip = i % 5 === 0 ? new Rectangle(3, 3, 22, 22) : null;
        bitmap.draw(i % 4 ? shape : stamp, matrix, fade, modes[i % 6], clip);
        if (i % 7 === 0) bitmap.fillRect(new Rectangle(i, 5, 6, 6), i % 2 ? 0 : 0xff00ff00);
        if (looks) lab.moveToGpu(kit.currentGpu(), bitmap).clone();
      }
      return bitmap;
    });
    return lab.worstDifference(waiting, single);
  });
  expect(worst).toBe(0);
});

test('nothing is painted while draws are collected, even of bitmaps whose own draws wait', async () => {
  const result = await page.run(async ({ Bitmap, BitmapData, Matrix, Point, Sprite }) => {
    const context = (await kit.acquireGpu()).part(lab.createRenderContext);
    const { collect, paint } = context;
    let [depth, nested] = [0, 0];
    context.collect = (options, describe, finish) =>
      collect.call(context, options, (builder) => (depth++, describe(builder), depth--), finish);
    context.paint = (batch) => ((nested += depth), paint.call(context, batch));

    const [first, second, third] = [9, 9, 20].map((size) => new BitmapData(size, size, true, 0));
    const sprite = new Sprite();
    sprite.addChild(new Bitmap(first));
    first.draw(lab.square(0xff0000, 9));
    third.draw(sprite);
    second.draw(lab.square(0x00ff00, 9));
    third.copyPixels(second, second.rect, new Point(10, 0), null, null, true);
    third.draw(new Bitmap(third), new Matrix(1, 0, 0, 1, 0, 10));
    const colors = [third.getPixel(4, 14), third.getPixel(14, 14)];
    delete context.collect;
    delete context.paint;
    return { nested, colors };
  });
  expect(result).toEqual({ nested: 0, colors: [0xff0000, 0x00ff00] });
});

test('a large image is the same whether it is copied, painted by tiles or by strips', async () => {
  const results = await page.run(async (twips) => {
    const { stage, canvas } = await kit.newStage({
      width: 200,
      height: 200,
      backgroundColor: 0x406080,
    });
    const opaque = lab.noisy(190, 181, false);
    const bitmap = Object.assign(stage.addChild(new twips.Bitmap(opaque)), { x: -3, y: 5 });
    kit.rect(stage, 0xff0000, [60, 60, 20, 20]);
    stage.render();
    const expected = (x, y) => {
      if (x >= 60 && x < 80 && y >= 60 && y < 80) return 0xff0000;
      return x < 187 && y >= 5 && y < 186 ? opaque.getPixel(x + 3, y - 5) : 0x406080;
    };
    const view = new DataView(kit.pixelsOf(canvas).buffer);
    let wrong = 0;
    for (let at = 0; at < 200 * 200; at++) {
      if (view.getUint32(4 * at) >>> 8 !== expected(at % 200, (at / 200) | 0)) wrong++;
    }

    // The painter of whole tiles is compiled in the background, and then adds a dispatch.
    Object.assign(bitmap, { bitmapData: lab.noisy(90, 90, true), smoothing: true });
    Object.assign(bitmap, { rotation: 5, scaleX: 2, alpha: 0.7, blendMode: 'screen' });
    const frame = () => (bitmap.x++, bitmap.x--, stage.tick(), stage.frameStats.dispatches);
    const dispatches = frame();
    const first = kit.pixelsOf(canvas);
    await lab.until(() => frame() > dispatches);
    const changed = kit.pixelsOf(canvas).filter((level, at) => level !== first[at]).length;
    stage.dispose();
    return { wrong, changed };
  });
  expect(results).toEqual({ wrong: 0, changed: 0 });
});

test('draws of a large image give the same pixels once its painter has been compiled', async () => {
  const worst = await page.run(async ({ ColorTransform, Matrix }) => {
    const gpu = await kit.acquireGpu();
    const [image, backdrop] = [lab.noisy(64, 64, true), lab.noisy(64, 64, true, 2)];
    const draw = () => {
      const bitmap = backdrop.clone();
      const work = lab.workOf(gpu, () => {
        bitmap.draw(image, new Matrix(1, 0, 0, 1, 9, 0), new ColorTransform(1, 1, 1, 0.4));
        bitmap.getPixel(20, 20);
        bitmap.draw(image, null, null, 'multiply');
        bitmap.getPixel(20, 20);
      });
      return { bitmap, ...work };
    };
    const first = draw();
    let later = first;
    await lab.until(() => (later = draw()).dispatches >= first.dispatches + 2);
    return lab.worstDifference(first.bitmap, later.bitmap);
  });
  expect(worst).toBe(0);
});

test('on a software adapter, a bitmap that is no longer drawn on is edited on the CPU', async () => {
  const work = await page.run(async ({ BitmapData, ColorTransform }) => {
    const gpu = await kit.acquireGpu();
    const { isSoftware } = gpu;
    const results = [true, false].map((flag) => {
      gpu.isSoftware = flag;
      const bitmap = new BitmapData(400, 400, false, 0);
      const step = () =>
        bitmap.colorTransform(bitmap.rect, new ColorTransform(1, 1, 1, 1, 0, 0, 1));
      bitmap.draw(lab.square(0xff0000, 4));
      const early = lab.workOf(gpu, () => Array.from({ length: 30 }, step));
      const late = lab.workOf(gpu, step);
      return [early.readBacks, late.passes, bitmap.getPixel(1, 1)];
    });
    gpu.isSoftware = isSoftware;
    return results;
  });
  expect(work).toEqual([
    [1, 0, 0xff001f],
    [0, 1, 0xff001f],
  ]);
});

test('a read-back takes only what has changed, and none is made for a pixel that has not', async () => {
  const reads = await page.run(async ({ BitmapData, Matrix }) => {
    await kit.acquireGpu();
    const { prototype } = OffscreenCanvasRenderingContext2D;
    const { getImageData } = prototype;
    const bitmap = new BitmapData(500, 500, false, 0x112233);
    bitmap.draw(lab.square(0xff, 4));
    bitmap.getPixel(0, 0);
    const widths = [];
    prototype.getImageData = function (...area) {
      widths.push(area[2]);
      return getImageData.apply(this, area);
    };
    bitmap.draw(lab.square(0xff00, 4), new Matrix(1, 0, 0, 1, 300, 200));
    const colors = [bitmap.getPixel(9, 9), widths.length, bitmap.getPixel(301, 201)];
    prototype.getImageData = getImageData;
    return { colors, widths };
  });
  expect(reads).toEqual({ colors: [0x112233, 0, 0xff00], widths: [4] });
});

test('the GPU bins a crowded picture as the CPU does', async () => {
  const frames = await page.run(async (twips) => {
    const { stage, canvas } = await kit.newStage({ width: 300, height: 210 });
    const mask = kit.rect(stage, 0, [20.5, 20.5, 200, 150]);
    const crowd = stage.addChild(new twips.Sprite());
    for (let i = 0; i < 150; i++) {
      const shape = kit.shape(crowd, (graphics) => {
        if (i % 3) graphics.lineStyle(i % 11 ? 1 + (i % 4) : 20, i * 0x3f1d07, i % 4 ? 1 : 0.5);
        if (i % 5 === 1) graphics.beginGradientFill('linear', [0xff, 0xff00], [1, 0.5], [99, 150]);
        else if (i % 3 !== 1) graphics.beginFill(i * 0x1b57e3, i % 2 ? 1 : 0.6);
        // A long line is left to the CPU, so the two have to be merged in order.
        if (i % 13 === 0) graphics.drawPath([1, 2, 2], [-300, -200, 300, 200, 290, 205]);
        else graphics.drawCircle(0, 0, i % 17 ? 4 + (i % 19) : 70);
        if (i % 7 === 0) graphics.drawRect(3, 3, 20, 9);
      });
      Object.assign(shape, { x: (i * 37.3) % 320, y: (i * 23.7) % 220, rotation: i * (i % 2) });
      if (i % 29 === 0) shape.blendMode = 'multiply';
      if (i === 70) shape.mask = mask;
    }
    const frame = async () => {
      stage.color ^= 1;
      await kit.settled(() => stage.render());
      stage.color ^= 1;
      stage.render();
      return [...kit.pixelsOf(canvas)];
    };
    // Until the GPU's stages have been compiled, the CPU bins.
    const { createComputePipelineAsync } = GPUDevice.prototype;
    const held = [];
    GPUDevice.prototype.createComputePipelineAsync = function (descriptor) {
      const compile = () => createComputePipelineAsync.call(this, descriptor);
      if (!['expand', 'link'].includes(descriptor.label)) return new Promise(() => {});
      return new Promise((resolve) => held.push(() => resolve(compile())));
    };
    Object.defineProperty(navigator, 'hardwareConcurrency', { value: 8, configurable: true });
    const byCpu = await frame();
    const { bytesUploaded } = stage.frameStats;
    for (const release of held) release();
    await lab.until(
      () => (
        (stage.color ^= 1),
        stage.render(),
        (stage.color ^= 1),
        stage.frameStats.bytesUploaded < bytesUploaded
      ),
    );
    const byGpu = await frame();
    return { held: held.length, changed: byGpu.filter((level, at) => level !== byCpu[at]).length };
  });
  await page.tab.reload();
  expect(frames).toEqual({ held: 2, changed: 0 });
});

test('what lies over a large image is blended with it, and with what shows through it', async () => {
  const worst = await page.run(async (twips) => {
    const { stage, canvas } = await kit.newStage({
      width: 160,
      height: 160,
      backgroundColor: 0x406080,
    });
    const errors = [false, true].map((transparent) => {
      stage.removeChildren();
      const image = lab.noisy(150, 141, transparent);
      kit.rect(stage, 0xffffff, [0, 100, 160, 11]);
      Object.assign(stage.addChild(new twips.Bitmap(image)), { x: 3, y: -5 });
      kit.rect(stage, 0xff0000, [20, 20, 50, 120], { alpha: 0.5 });
      kit.rect(stage, 0x808080, [60, 20, 50, 120], { blendMode: 'multiply' });
      stage.render();
      const pixels = kit.pixelsOf(canvas);
      let worst = 0;
      for (let at = 0; at < 160 * 160; at++) {
        const [x, y] = [at % 160, (at / 160) | 0];
        const texel = x >= 3 && x < 153 && y < 136 ? image.getPixel32(x - 3, y + 5) : 0;
        const alpha = (texel >>> 24) / 255;
        let red = ((texel >> 16) & 255) * alpha + (y >= 100 && y < 111 ? 255 : 0x40) * (1 - alpha);
        const isTall = y >= 20 && y < 140;
        if (isTall && x >= 20 && x < 70) red = (red + 255) / 2;
        if (isTall && x >= 60 && x < 110) red *= 128 / 255;
        worst = Math.max(worst, Math.abs(pixels[4 * at] - red));
      }
      return worst;
    });
    stage.dispose();
    return Math.max(...errors);
  });
  // The texel is rounded, and then the pixel.
  expect(worst).toBeLessThan(2);
});

test('with cores to spare, no frame of an animation waits for a compiler, or shows that', async () => {
  await page.tab.reload();
  const result = await page.run(async (twips) => {
    Object.defineProperty(navigator, 'hardwareConcurrency', { value: 8 });
    const { prototype } = GPUDevice;
    let [waits, compiling] = [0, 0];
    for (const name of ['createComputePipeline', 'createRenderPipeline']) {
      const [now, later] = [prototype[name], prototype[`${name}Async`]];
      prototype[name] = function (descriptor) {
        waits++;
        return now.call(this, descriptor);
      };
      prototype[`${name}Async`] = function (descriptor) {
        compiling++;
        return later.call(this, descriptor).finally(() => compiling--);
      };
    }
    const { stage, canvas } = await kit.newStage({ width: 64, height: 64 });
    const backdrop = kit.rect(stage, 0x336699, [-9, -9, 99, 60]);
    const play = async () => {
      for (let i = 0; i < 4; i++) {
        backdrop.x ^= 1;
        await kit.settled(() => stage.render());
      }
      await lab.until(() => compiling === 0);
    };
    await play();

    kit.shape(stage, (graphics) => {
      graphics.lineStyle(3, 0xff0000, 0.5, false, 'normal', null, 'miter');
      graphics.beginGradientFill('radial', [0xff, 0xff00], [1, 0.5], [0, 9]);
      graphics.drawPath([1, 2, 2, 2], [3, 3, 60, 9, 5, 60, 50, 50], 'nonZero');
    });
    kit.rect(stage, 0x808080, [20.5, 20.5, 30, 30], { blendMode: 'overlay', alpha: 0.7 });
    const filters = [new twips.DropShadowFilter(), new twips.BlurFilter(20, 3, 2)];
    kit.rect(stage, 0x808080, [9, 9, 30, 9], { filters });
    stage.render();
    const first = kit.pixelsOf(canvas);
    await play();
    // Enough frames for the leaner painters to be worth compiling, and then one that uses them.
    for (let i = 0; i < 100; i++) {
      stage.quality = i % 2 ? 'high' : 'best';
      if (i === 99) await lab.until(() => compiling === 0);
      stage.render();
    }
    return {
      waits,
      changed: kit.pixelsOf(canvas).filter((level, at) => level !== first[at]).length,
    };
  });
  expect(result).toEqual({ waits: 0, changed: 0 });
});
