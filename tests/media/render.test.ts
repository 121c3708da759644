import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { collectMapping } from '../../src/node/commands/shared-options.js';
import { createRenderer } from '../../src/node/testing.js';
import { folderWith, program } from '../node/support.js';

const renderer = createRenderer({ mapUrls: { 'http://tests.example/': import.meta.dirname } });
afterAll(renderer.close);

function run(source, settings = {}, files = {}) {
  return renderer.render(join(folderWith({ 'main.ts': source, ...files }), 'main.ts'), settings);
}

describe('moved files', () => {
  const loading = (...urls) =>
    program(
      `for (const url of ${JSON.stringify(urls)}) {
        const loader = new URLLoader(new URLRequest(url));
        loader.addEventListener('complete', () => trace(loader.data.slice(0, 6)));
        loader.addEventListener('ioError', (event) => trace(event.errorID));
      }`,
      'URLLoader, URLRequest',
    );

  test('come from their folders, and nothing else does', async () => {
    const folder = folderWith({
      'art/main.ts': loading(
        'http://old.example/a/b%20c.txt?v=1',
        'https://old.example/get?id=1',
        'http://tests.example/render.test.ts',
        'http://old.example/a/../secret.txt',
        'http://old.example/a/..%2fsecret.txt',
        'http://old.example/a/link.txt',
        '/@mounts/1/..%2fsecret.txt',
      ),
      'art/main.ts.test.json': {
        mapUrls: {
          'http://old.example/a': '../moved',
          'https://old.example/get?id=1': '../one.txt',
        },
      },
      'moved/b c.txt': 'folder',
      'one.txt': 'file',
      'secret.txt': 'secret',
    });
    symlinkSync(join(folder, 'secret.txt'), join(folder, 'moved/link.txt'));
    const { traces, inputs } = await renderer.render(join(folder, 'art/main.ts'));
    expect(traces.toSorted()).toEqual([...Array(4).fill('2032'), 'file', 'folder', 'import']);
    expect(inputs).toContain(join(folder, 'moved/b c.txt'));
  });

  test('a failure shows the mapping to write', async () => {
    const source = program(
      `new Loader().load(new URLRequest('http://old.example/art/a.png'));`,
      'Loader, URLRequest',
    );
    await expect(run(source)).rejects.toThrow('--map-url http://old.example/art/=DIR');
  });

  test('a folder that is not there is named', async () => {
    const files = { 'main.ts.test.json': { mapUrls: { 'http://old.example/': 'nowhere' } } };
    await expect(run(program(''), {}, files)).rejects.toThrow(
      /There is no file or folder .*nowhere/,
    );
  });

  test('the flag is divided at its last equals sign', () => {
    expect(collectMapping('http://a.example/?u==.', { b: 'c' })).toEqual({
      'http://a.example/?u=': '.',
      b: 'c',
    });
    expect(() => collectMapping('http://a.example/')).toThrow('Expected PREFIX=DIR');
  });
});

test('the settings choose files for a dialog, which is otherwise cancelled', async () => {
  const source = program(
    `const file = new FileReference();
    file.addEventListener('cancel', () => trace('cancel'));
    file.addEventListener('select', () => file.load());
    file.addEventListener('complete', () => trace(file.name, file.data));
    file.browse();`,
    'FileReference',
  );
  const files = { 'main.ts.test.json': { chosenFiles: ['é #1.txt'] }, 'é #1.txt': 'chosen' };
  expect((await run(source, {}, files)).traces).toEqual(['é #1.txt chosen']);
  expect((await run(source)).traces).toEqual(['cancel']);
});

describe('waiting for the clock', () => {
  test('ends on every clock, and only a long wait delays the next frame', async () => {
    const source = program(
      `const waits = [[getTimer, 20], [Date.now, 20], [() => +new Date(), 100], [() => performance.now(), 0]];
      stage.addEventListener('enterFrame', () => {
        const [clock, duration] = waits.shift();
        const began = getTimer();
        for (const start = clock(); clock() - start < duration; );
        trace(began, getTimer());
      });`,
      'getTimer',
    );
    const { traces } = await run(source, { frames: 4, frameRate: 25 });
    expect(traces).toEqual(['40 60', '80 100', '120 220', '220 220']);
  });

  test('a timer that waits longer than its interval does not hold the frames up', async () => {
    const source = program(
      `let waits = 0;
      setInterval(() => {
        for (const start = getTimer(); getTimer() - start < 20; );
        waits++;
      }, 1);
      stage.addEventListener('enterFrame', () => trace(waits));`,
      'getTimer',
    );
    // Two waits fill a frame of 40 ms, after the one that begins at 1 ms.
    expect((await run(source, { frames: 4, frameRate: 25 })).traces).toEqual(['3', '5', '7', '9']);
  });

  test('time stands still for a thousand readings in each frame', async () => {
    const source = program(
      `stage.addEventListener('enterFrame', () => trace(...new Set(Array.from({ length: 1000 }, getTimer))));`,
      'getTimer',
    );
    expect((await run(source, { frames: 3, frameRate: 25 })).traces).toEqual(['40', '80', '120']);
  });
});
