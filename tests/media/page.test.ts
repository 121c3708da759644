// What a program can do with the page around it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { folderWith } from '../node/support.js';
import { usePage } from '../support/page.js';

const page = usePage({ files: { '/bytes': Buffer.from([0, 7, 0, 2, 104, 105]) } });

describe('FileReference', () => {
  test('loads the files that the user chooses', async () => {
    const folder = folderWith({ 'a.txt': 'one', 'b.PNG': 'three' });
    const chooser = page.tab.waitForFileChooser();
    const loaded = page.run(async ({ FileFilter, FileReferenceList }) => {
      const next = (target, type) => new Promise((done) => target.addEventListener(type, done));
      const list = new FileReferenceList();
      list.browse([new FileFilter('Text and pictures', '*.txt; *.png')]);
      await next(list, 'select');
      await Promise.all(list.fileList.map((file) => (file.load(), next(file, 'complete'))));
      return list.fileList.map((file) => [file.name, file.type, file.size, String(file.data)]);
    });
    await (await chooser).accept([join(folder, 'a.txt'), join(folder, 'b.PNG')]);
    expect(await loaded).toEqual([
      ['a.txt', '.txt', 3, 'one'],
      ['b.PNG', '.PNG', 5, 'three'],
    ]);
  });

  test('saves a download', async () => {
    const downloadPath = folderWith();
    const devtools = await page.tab.createCDPSession();
    await devtools.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath });
    const events = await page.run(async ({ FileReference }) => {
      const file = new FileReference();
      const types = [];
      for (const type of ['select', 'open', 'progress'])
        file.addEventListener(type, () => types.push(type));
      file.save('é', 'note.txt');
      await new Promise((done) => file.addEventListener('complete', done));
      return types;
    });
    expect(events).toEqual(['select', 'open', 'progress']);
    await vi.waitFor(() => expect(readdirSync(downloadPath)).toEqual(['note.txt']), 20_000);
    expect(readFileSync(join(downloadPath, 'note.txt'), 'utf8')).toBe('é');
  });

  test("throws Flash's errors", async () => {
    const ids = await page.run(({ FileReference }) =>
      [(file) => file.name, (file) => file.load(), (file) => file.save('', '../a')].map((use) => {
        try {
          use(new FileReference());
        } catch (error) {
          return error.errorID;
        }
      }),
    );
    expect(ids).toEqual([2037, 2037, 2087]);
  });
});

test('a URLStream is read in turn, until it is closed', async () => {
  const result = page.run(async ({ URLRequest, URLStream }) => {
    const stream = new URLStream();
    stream.load(new URLRequest('bytes'));
    await new Promise((done) => stream.addEventListener('complete', done));
    const values = [stream.bytesAvailable, stream.readShort(), stream.readUTF()];
    stream.close();
    try {
      stream.readByte();
    } catch (error) {
      return [...values, error.errorID];
    }
  });
  expect(await result).toEqual([6, 7, 'hi', 2029]);
});

test("a stage's mapUrls sends its requests elsewhere", async () => {
  const length = await page.run(async ({ URLLoader, URLRequest }) => {
    const { stage } = await kit.newStage({ mapUrls: { 'gone/away/': './' } });
    const loader = new URLLoader(new URLRequest('gone/away/bytes'));
    await new Promise((done) => loader.addEventListener('complete', done));
    stage.dispose();
    return loader.data.length;
  });
  expect(length).toBe(6);
});

test('ExternalInterface reaches the page only where that is allowed', async () => {
  const result = await page.run(async ({ ExternalInterface }) => {
    globalThis.shop = {
      price: 3,
      total(count) {
        return this.price * count;
      },
    };
    const [open, shut] = [await kit.newStage({ allowScriptAccess: true }), await kit.newStage()];
    const seen = [];
    const program = () => {
      seen.push(ExternalInterface.available);
      try {
        seen.push(ExternalInterface.call('shop.total', 2));
        seen.push(ExternalInterface.call('function (a) { return a + 1; }', 2));
        ExternalInterface.addCallback('double', (n) => 2 * n);
      } catch (error) {
        seen.push(error.errorID);
      }
    };
    for (const { stage } of [open, shut]) stage.run(program);
    seen.push(open.canvas.double(4));
    for (const { stage } of [open, shut]) stage.dispose();
    return [...seen, 'double' in open.canvas];
  });
  expect(result).toEqual([true, 6, 3, false, 2067, 8, false]);
});

test('each finger has its own touch events, once Multitouch asks for them', async () => {
  await page.run(async ({ Multitouch, Sprite, TouchEvent }) => {
    document.body.replaceChildren();
    const { stage } = await kit.newStage({ width: 200, height: 100 });
    const pad = Object.assign(stage.addChild(new Sprite()), { name: 'pad', x: 100 });
    kit.rect(pad, 0, [0, 0, 100, 100]);
    globalThis.touches = [];
    for (const type of Object.values(TouchEvent)) {
      stage.addEventListener(type, (event) => {
        const { target, isPrimaryTouchPoint, localX, stageX } = event;
        touches.push(`${isPrimaryTouchPoint} ${type} ${target.name} ${localX} ${stageX}`);
      });
    }
    stage.addEventListener('click', () => (Multitouch.inputMode = 'touchPoint'));
  });
  const { touchscreen } = page.tab;
  await touchscreen.tap(10, 10);
  const first = await touchscreen.touchStart(20, 20);
  const second = await touchscreen.touchStart(130, 20);
  await second.end();
  await first.move(150, 20);
  await first.end();
  expect(await page.run(() => touches)).toEqual([
    'true touchBegin null 20 20',
    ...['Over', 'Begin', 'End', 'Tap', 'Out'].map((type) => `false touch${type} pad 30 130`),
    ...['Over', 'Move', 'End', 'Out'].map((type) => `true touch${type} pad 50 150`),
  ]);
});

describe('SharedObject', () => {
  test('outlasts the page, flushed or not', async () => {
    await page.run(({ SharedObject }) => {
      SharedObject.getLocal('game').data.best = { scores: [1, 2.5], name: 'é' };
      SharedObject.getLocal('cleared').data.a = 1;
      SharedObject.getLocal('cleared').flush();
      SharedObject.getLocal('cleared').clear();
    });
    await page.tab.reload();
    const data = await page.run(({ SharedObject }) =>
      ['game', 'cleared'].map((name) => SharedObject.getLocal(name).data),
    );
    expect(data).toEqual([{ best: { scores: [1, 2.5], name: 'é' } }, {}]);
  });

  test('reads the stored format, and leaves alone what it cannot read', async () => {
    const result = await page.run(({ SharedObject }) => {
      localStorage.setItem('twips.SharedObject:/art:old', 'CgsBA2EEBwE=');
      localStorage.setItem('twips.SharedObject:/:broken', 'CgsB');
      try {
        SharedObject.getLocal('broken');
      } catch ({ errorID }) {
        const kept = localStorage.getItem('twips.SharedObject:/:broken');
        return [SharedObject.getLocal('old', '/art').data, errorID, kept];
      }
    });
    expect(result).toEqual([{ a: 7 }, 2134, 'CgsB']);
  });
});
