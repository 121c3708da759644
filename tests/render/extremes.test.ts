import { describe, expect, onTestFinished, test } from 'vitest';
import { openPage, usePage } from '../support/page.js';

const page = usePage();
const sized = (small, full) => (process.env.SOAK ? full : small);

describe('wild numbers leave the other shapes alone', () => {
  const WILD = ['NaN', 'Infinity', '-Infinity', '1e308', '-1e19', '1e7', '1e-320'];

  test.each(WILD)('%s in every argument of Graphics', async (text) => {
    const draw = (twips, stage, text) => {
      const bitmap = new twips.BitmapData(2, 2);
      const matrixOf = (n) => new twips.Matrix(...n.slice(0, 6));
      const stops = (n) => [[0, 255], [n[6], 1], [0, n[7]], matrixOf(n), 'reflect', 'rgb', n[8]];
      const styles = [
        (g, n) => (
          g.beginFill(n[0], n[1]),
          g.lineStyle(n[2], n[3], n[4], true, null, 'square', 'miter', n[5])
        ),
        (g, n) => g.beginGradientFill('radial', ...stops(n)),
        (g, n) => g.beginBitmapFill(bitmap, matrixOf(n), true, true),
      ];
      const methods = [
        'moveTo',
        'lineTo',
        'curveTo',
        'cubicCurveTo',
        'drawCircle',
        'drawEllipse',
        'drawRect',
        'drawRoundRect',
        'drawRoundRectComplex',
      ];
      for (let wild = 0; wild < 9; wild++) {
        const n = [3, 9, 20, 5, 12, 27, 1, 16, 8].with(wild, Number(text));
        kit
          .shape(stage, (g) => {
            for (const style of styles) {
              style(g, n);
              g.drawPath([1, 2, 3, 1, 6], [...n.slice(0, 8), ...n.slice(1)], 'nonZero');
              g.drawTriangles(n.slice(0, 6), null, n);
              for (const method of methods) {
                try {
                  g[method](...n);
                } catch (error) {
                  if (error.errorID !== 2004) throw error;
                }
              }
            }
          })
          .hitTestPoint(9, 9, true);
      }
      kit.rect(stage, 0x123456, [8, 8, 8, 8]);
    };
    expect((await page.draw(draw, {}, text)).hex(12, 12)).toBe(0x123456);
  });

  test.each([...WILD, '0', '1e30'])('%s in every part of nested matrices', async (text) => {
    const draw = (twips, stage, text) => {
      const trace = (g) => (g.lineStyle(9), g.beginFill(0xff), g.drawCircle(3, 3, 9));
      const looks = [{}, { blendMode: 'add' }, { cacheAsBitmap: true }, { opaqueBackground: 0 }];
      for (let wild = 0; wild < 6; wild++) {
        const matrix = new twips.Matrix(...[1, 0, 0, 1, 9, 9].with(wild, Number(text)));
        const group = stage.addChild(new twips.Sprite());
        group.transform.matrix = matrix;
        for (const look of looks) kit.shape(group, trace, look).transform.matrix = matrix;
        kit.shape(group, trace).mask = kit.shape(group, trace);
      }
      kit.rect(stage, 0x123456, [8, 8, 8, 8]);
    };
    expect((await page.draw(draw, {}, text)).hex(12, 12)).toBe(0x123456);
  });

  test('a line with ends near ±1e19 still crosses the stage', async () => {
    const picture = await page.draw((twips, stage) =>
      kit.shape(stage, (g) => (g.lineStyle(4), g.drawPath([1, 2], [-1e19, 16, 1e19, 16]))),
    );
    expect(picture.column(9, 13, 19)).toEqual([255, 0, 0, 0, 0, 255]);
  });

  test('the edge of a line a million pixels wide is within a sample of its place', async () => {
    const picture = await page.draw((twips, stage) => {
      const trace = (g) => (g.lineStyle(100), g.moveTo(-9, 0), g.lineTo(9, 0));
      kit.shape(stage, trace, { y: 500_016, scaleX: 1e4, scaleY: 1e4 });
    });
    const light = picture.column(9).reduce((sum, level) => sum + level / 255, 0);
    expect(Math.abs(light - 16)).toBeLessThanOrEqual(0.25);
  });
});

describe('size', () => {
  test.each(['evenOdd', 'nonZero'])('one %s path of very many segments', async (rule) => {
    const draw = (twips, stage, count, rule) => {
      const commands = new Uint8Array(count).fill(2).with(0, 1);
      const coordinate = (_, i) =>
        32 + 20 * Math.sin(((i >> 1) / (count - 1) + (i & 1) / 4) * 2 * Math.PI);
      const data = Float64Array.from({ length: count * 2 }, coordinate);
      kit.shape(
        stage,
        (g) => (g.beginFill(0xff0000), g.lineStyle(4), g.drawPath(commands, data, rule)),
      );
    };
    const picture = await page.draw(draw, { width: 64, height: 64 }, sized(100_000, 1e6), rule);
    expect([8, 12, 16, 52, 56].map((x) => picture.hex(x, 32))).toEqual([
      0xffffff, 0, 0xff0000, 0, 0xffffff,
    ]);
  });

  test('very many objects, each in its own pixel', async () => {
    const rows = sized(40, 400);
    const draw = (twips, stage, count) => {
      for (let i = 0; i < count; i++)
        kit.rect(stage, i, [0, 0, 1, 1], { x: i % 250, y: Math.floor(i / 250) });
    };
    const picture = await page.draw(draw, { width: 250, height: rows }, rows * 250);
    const colors = Array.from({ length: rows * 250 }, (_, i) =>
      picture.hex(i % 250, Math.floor(i / 250)),
    );
    expect(colors.findIndex((color, i) => color !== i)).toBe(-1);
  });

  test('very many translucent strokes across the same tiles, in order', async () => {
    const size = sized(200, 720);
    const draw = (twips, stage, count, size) =>
      kit.shape(stage, (g) => {
        for (let i = 0; i < count; i++) {
          g.lineStyle(6, i === count - 1 ? 0xff0000 : 0x0000ff, 0.5);
          g.moveTo(0, 0);
          g.lineTo(size, size);
        }
      });
    const picture = await page.draw(draw, { width: size, height: size }, sized(1000, 30_000), size);
    for (let i = 0; i < size; i += 13) expect(picture.rgb(i, i)).toEqual([127, 0, 128]);
  });

  test('a picture too large for one run is split without seams', async () => {
    const draw = (twips, stage) =>
      kit.shape(stage, (g) => {
        // Non-zero fills take 17 times the room, so twenty of these are more than a batch holds.
        g.beginFill(0);
        for (let i = 0; i < 20; i++) g.drawPath([1, 2, 2], [0, 0, 400, 0, 0, 400], 'nonZero');
        g.drawPath([1, 2, 2], [400, 400, 400, 0, 0, 400], 'nonZero');
        window.passes = () => stage.frameStats.passes;
      });
    const picture = await page.draw(draw, { width: 400, height: 400 });
    expect(await page.run(() => window.passes())).toBeGreaterThan(1);
    expect(new Set(picture.data)).toEqual(new Set([0, 255]));
    expect(picture.data.filter((level) => level === 0)).toHaveLength(400 * 400 * 3);
  });

  test.each([
    ['hundreds of bitmaps', 600, 16],
    ['more bitmaps than one buffer holds', sized(9, 40), 2048],
  ])('%s', async (_, count, side) => {
    const draw = (twips, stage, count, side) => {
      for (let i = 0; i < count; i++) {
        const bitmap = new twips.BitmapData(side, side, false, i * 999);
        kit.shape(stage, (g) => (g.beginBitmapFill(bitmap), g.drawRect(i % 32, i >> 5, 1, 1)));
      }
    };
    const picture = await page.draw(draw, {}, count, side);
    for (let i = 0; i < count; i++) expect(picture.hex(i % 32, i >> 5)).toBe(i * 999);
  });

  test('caches nested past their limit are drawn plain, with a warning', async () => {
    const picture = await page.draw((twips, stage) => {
      console.warn = (message) => (window.warning = message);
      let parent = stage;
      for (let i = 0; i < 65; i++) {
        parent = Object.assign(parent.addChild(new twips.Sprite()), { cacheAsBitmap: true });
      }
      parent.filters = [new twips.BlurFilter(8, 8)];
      kit.rect(parent, 0, [0, 0, 16, 32]);
    });
    expect(picture.row(16, 14, 18)).toEqual([0, 0, 255, 255]);
    expect(await page.run(() => window.warning)).toContain('64 deep');
  });

  test.each(['mask', 'blendMode', 'cacheAsBitmap', 'scrollRect'])(
    'a %s at every depth',
    async (property) => {
      const draw = (twips, stage, property, depth) => {
        let parent = stage;
        for (let i = 0; i < depth; i++) {
          const child = parent.addChild(new twips.Sprite());
          const values = {
            blendMode: 'layer',
            cacheAsBitmap: true,
            scrollRect: new twips.Rectangle(0, 0, 20, 20),
          };
          child[property] = values[property] ?? kit.rect(parent, 0, [0, 0, 20, 20]);
          parent = child;
        }
        kit.rect(parent, 0x123456, [4, 4, ['mask', 'scrollRect'].includes(property) ? 99 : 16, 9]);
      };
      const picture = await page.draw(draw, {}, property, sized(200, 1022));
      expect([3, 4, 19, 20].map((x) => picture.hex(x, 8))).toEqual([
        0xffffff, 0x123456, 0x123456, 0xffffff,
      ]);
    },
  );

  test('a very large stage', async () => {
    const corners = await page.run(
      async (twips, width, height) => {
        const { stage, canvas } = await kit.newStage({ width, height });
        kit.shape(stage, (g) => (g.beginFill(0), g.lineTo(width, 0), g.lineTo(width, height)));
        stage.render();
        const context = new OffscreenCanvas(2, 1).getContext('2d', { willReadFrequently: true });
        context.drawImage(canvas, width - 1, height - 9, 1, 1, 0, 0, 1, 1);
        context.drawImage(canvas, width - 99, height - 1, 1, 1, 1, 0, 1, 1);
        const { data } = context.getImageData(0, 0, 2, 1);
        stage.dispose();
        canvas.remove();
        return [...data];
      },
      // Firefox shows nothing on a canvas of the device's full 8,192.
      8191,
      sized(1100, 8191),
    );
    expect(corners).toEqual([0, 0, 0, 255, 255, 255, 255, 255]);
  });
});

test('redrawing, adding and removing leave GPU memory and the heap flat', async () => {
  // The pictures above leave the device's stores nearly full, and one doubling would read as growth.
  const fresh = await openPage();
  onTestFinished(fresh.close);
  const [early, late] = await fresh.run(
    async (twips, frames) => {
      const { stage } = await kit.newStage({ width: 16, height: 16 });
      const shapes = Array.from({ length: 100 }, () => stage.addChild(new twips.Shape()));
      const readings = [];
      for (let frame = 1; frame <= frames; frame++) {
        stage.removeChild(shapes.shift());
        shapes.push(stage.addChild(new twips.Shape()));
        shapes.at(-1).cacheAsBitmap = frame % 50 === 0;
        shapes.forEach(({ graphics }, i) => {
          graphics.clear();
          if (i === 0) graphics.beginGradientFill('linear', [frame, 0], null, null);
          else graphics.beginFill(i);
          graphics.drawCircle(-80, 8, 82 + ((frame + i) % 9));
        });
        stage.tick();
        if (frame % 50 === 0) await kit.currentGpu().device.queue.onSubmittedWorkDone();
        if (frame % (frames / 2) !== 0) continue;
        globalThis.gc?.();
        readings.push({
          gpu: stage.frameStats.gpuBytes,
          heap: performance.memory?.usedJSHeapSize ?? 0,
        });
      }
      stage.dispose();
      return readings;
    },
    sized(300, 10_000),
  );
  expect(late.gpu - early.gpu).toBeLessThan(1 << 20);
  expect(late.heap - early.heap).toBeLessThan(4 << 20);
});
