// How a run ends: no error is lost, a promise is awaited, and time runs out wherever it is spent.
import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { interruptible, TimeoutError } from '../../src/node/porting/interruptible.js';
import { createRenderer } from '../../src/node/testing.js';
import { colorAt, folderWith, program, ROOT, start } from './support.js';

const renderer = createRenderer();
afterAll(renderer.close);

function run(source, settings = {}, name = 'main.ts') {
  return renderer.render(join(folderWith({ [name]: source }), name), settings);
}

const FILL = 'g.beginFill(0xff0000); g.drawRect(0, 0, 40, 30);';
const SLEEP = 'await new Promise((wake) => setTimeout(wake, 100));';

test('a stack overflow inside a listener fails the run', async () => {
  const source = `addEventListener("ping", function(e:Event):void { dispatchEvent(new Event("ping")); });
    dispatchEvent(new Event("ping"));`;
  await expect(run(source, {}, 'Ping.as')).rejects.toThrow(/Ping\.as.*stack/i);
});

test('a main class that is no display object is named', async () => {
  const source = 'package { public class Plain {} }';
  await expect(run(source, {}, 'Plain.as')).rejects.toThrow(/Plain .* does not extend Sprite/);
});

test('a program that tries again after every failed load still gets its frames', async () => {
  const source = `var tries:int = 0;
    function attempt(e:Event = null):void {
      var loader:URLLoader = new URLLoader();
      loader.addEventListener(IOErrorEvent.IO_ERROR, attempt);
      loader.load(new URLRequest("http://gone.invalid/list.xml"));
      tries++;
    }
    attempt();
    addEventListener(Event.ENTER_FRAME, function(e:Event):void { trace(tries); });`;
  const { traces, messages } = await run(source, { frames: 3 }, 'Retry.as');
  expect(traces).toEqual(['41', '42', '43']);
  expect(messages).toContainEqual(expect.stringMatching(/keeps loading/));
});

describe('an asynchronous program', () => {
  test('is awaited while the GPU works for it', async () => {
    const { pictures, traces, messages } = await run(
      program(`const device = await (await navigator.gpu.requestAdapter()).requestDevice();
        for (let i = 0; i < 200; i++) await device.queue.onSubmittedWorkDone();
        ${FILL} trace('drawn');`),
    );
    expect([colorAt(pictures[0], 5, 5), traces, messages]).toEqual([0xff0000, ['drawn'], []]);
  });

  test('is awaited through its timers, unless frames are asked for', async () => {
    const source = program(`${SLEEP} ${SLEEP} ${FILL}`);
    expect(colorAt((await run(source)).pictures[0], 5, 5)).toBe(0xff0000);
    const { pictures } = await run(source, { frames: [0, 10] });
    expect(pictures.map((each) => colorAt(each, 5, 5))).toEqual([0xffffff, 0xff0000]);
  });

  test('that never ends is pictured at its start, with a warning', async () => {
    const { pictures, traces, messages } = await run(
      program(`for (;;) { trace('turn'); ${SLEEP} ${FILL} }`),
    );
    expect([colorAt(pictures[0], 5, 5), traces]).toEqual([0xffffff, ['turn']]);
    expect(messages).toEqual([expect.stringMatching(/still pending/)]);
  });

  test('fails if it rejects late', async () => {
    await expect(run(program(`${SLEEP} throw new Error('late');`))).rejects.toThrow(/Error: late/);
  });
});

describe('a time-out', () => {
  test('keeps the traces so far', async () => {
    await run(program(''));
    const failure = run(program(`trace('one'); console.warn('two'); for (;;);`), { timeout: 5 });
    await expect(failure).rejects.toMatchObject({
      message: expect.stringMatching(/Timed out after 5 s/),
      traces: ['one'],
      messages: ['two'],
    });
  });

  test('stops the porter', async () => {
    const source = 'trace(1 + 2);\n'.repeat(20_000);
    await expect(run(source, { timeout: 0.001 }, 'Long.as')).rejects.toThrow(/Long\.as: Timed out/);
  });

  test('ends synchronous work, and counts all of it', () => {
    const guarded = interruptible(0.05);
    expect(guarded(() => 7)).toBe(7);
    const forever = () => {
      for (;;);
    };
    expect(() => guarded(forever)).toThrow(TimeoutError);
    expect(() => guarded(() => 7)).toThrow(TimeoutError);
  });
});

test.runIf(process.platform !== 'win32')('Ctrl-C ends synchronous work', async () => {
  const script = `import { interruptible } from './src/node/porting/interruptible.ts';
    process.on('SIGINT', () => process.exit(130));
    interruptible()(() => { process.kill(process.pid, 'SIGINT'); for (;;); });`;
  const args = ['--import', './scripts/typescript.js', '--input-type=module', '-e', script];
  expect((await start(process.execPath, args, ROOT).done).status).toBe(130);
});

test.runIf(process.platform !== 'win32')(
  'SIGTERM ends a script, and removes its files',
  async () => {
    const folder = folderWith();
    const script = `import { makeScratchFolder } from './src/node/fs/scratch-folder.ts';
    makeScratchFolder(process.env.FOLDER);
    process.kill(process.pid, 'SIGTERM');
    setInterval(() => {}, 1000);`;
    const args = ['--import', './scripts/typescript.js', '--input-type=module', '-e', script];
    expect((await start(process.execPath, args, ROOT, { FOLDER: folder }).done).status).toBe(143);
    expect(readdirSync(folder)).toEqual([]);
  },
);

test('a source path that is a link loads each class once', async () => {
  const folder = folderWith({
    'app/Main.as': 'import a.*; Count.n++; trace(new Counter().next());',
    'real/a/Count.as': 'package a { public class Count { public static var n:int; } }',
    'real/a/Counter.as': `package a { public class Counter extends Count {
      public function next():Array { var self:Count = this; return [++n, self is Count]; } } }`,
  });
  symlinkSync(join(folder, 'real'), join(folder, 'link'), 'junction');
  const linked = createRenderer({ sourcePaths: [join(folder, 'link')] });
  try {
    const { traces, inputs } = await linked.render(join(folder, 'app/Main.as'));
    expect(traces).toEqual(['2,true']);
    expect(inputs.filter((path) => path.includes('link'))).toEqual([]);
  } finally {
    await linked.close();
  }
});
