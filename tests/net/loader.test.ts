import { PNG } from 'pngjs';
import { beforeAll, expect, test } from 'vitest';
import { usePage } from '../support/page.js';

const png = PNG.sync.write(
  Object.assign(new PNG({ width: 2, height: 1 }), {
    data: Buffer.from([255, 0, 0, 255, 0, 0, 255, 128]),
  }),
);
const page = usePage({
  modules: { loads: 'src/platform/net/pending.ts' },
  files: {
    '/two.png': png,
    '/cut.png': png.subarray(0, 20),
    '/movie.swf': 'CWS....',
    '/page.png': '<html>',
  },
});

beforeAll(() =>
  page.run(({ Loader, URLRequest }) => {
    globalThis.load = async (url, loader = new Loader()) => {
      const log = [];
      for (const type of [
        'open',
        'progress',
        'httpStatus',
        'init',
        'complete',
        'ioError',
        'unload',
      ]) {
        loader.contentLoaderInfo.addEventListener(type, (event) => log.push(event.text ?? type));
      }
      loader.load(new URLRequest(url));
      await loads.pendingLoads();
      return { loader, log };
    };
  }),
);

test('an image becomes the one child, and the LoaderInfo describes it', async () => {
  const found = await page.run(async () => {
    const { loader, log } = await load('two.png');
    const { content, contentLoaderInfo: info } = loader;
    return {
      log,
      pixels: [0, 1].map((x) => content.bitmapData.getPixel32(x, 0)),
      facts: [
        info.width,
        info.height,
        info.contentType,
        info.bytesTotal,
        new URL(info.url).pathname,
      ],
      links: [
        content.parent === loader,
        content.root === content,
        content.loaderInfo === info,
        info.loader === loader,
      ],
    };
  });
  expect(found).toEqual({
    log: [
      'open',
      'progress',
      ...(found.log.length > 5 ? ['progress'] : []),
      'httpStatus',
      'init',
      'complete',
    ],
    pixels: [0xffff0000, 0x800000ff],
    facts: [2, 1, 'image/png', png.length, '/two.png'],
    links: [true, true, true, true],
  });
});

test('it draws, from a file or from bytes', async () => {
  const picture = await page.draw(async ({ Loader }, stage) => {
    const { loader } = await load('two.png');
    const copy = Object.assign(new Loader(), { y: 1 });
    copy.loadBytes(loader.contentLoaderInfo.bytes);
    await loads.pendingLoads();
    stage.addChild(loader);
    stage.addChild(copy);
  });
  expect([picture.hex(0, 0), picture.hex(1, 0), picture.hex(0, 1)]).toEqual([
    0xff0000, 0x7f7fff, 0xff0000,
  ]);
});

test.each([
  ['missing.png', /^Error #2035: URL Not Found. URL: missing.png \(HTTP 404\)/],
  ['cut.png', /^Error #2124: .*cut.png .*decoded/],
  ['page.png', /^Error #2124: .*not an image/],
  ['movie.swf', /^Error #2124: .*does not play SWF/],
])('%s gives an ioError with the cause', async (url, message) => {
  expect(await page.run(async (_, url) => (await load(url)).log.at(-1), url)).toMatch(message);
});

test('loading again unloads first, and leaves alone content that was taken away', async () => {
  const found = await page.run(async ({ Sprite }) => {
    const { loader } = await load('two.png');
    const holder = new Sprite();
    holder.addChild(loader.content);
    const { log } = await load('two.png', loader);
    const counts = [holder.numChildren, loader.numChildren];
    loader.unload();
    return [log[0], counts, loader.numChildren, loader.content];
  });
  expect(found).toEqual(['unload', [1, 1], 0, null]);
});

test('a loader refuses other children', async () => {
  await expect(
    page.run(({ Loader, Sprite }) => new Loader().addChild(new Sprite())),
  ).rejects.toThrow('#2069');
});

test('a load ends with the stage that started it', async () => {
  const log = await page.run(async () => {
    const { stage } = await kit.newStage();
    let loading;
    stage.run(() => void (loading = load('two.png')));
    stage.dispose();
    return (await loading).log;
  });
  expect(log).toEqual([]);
});
