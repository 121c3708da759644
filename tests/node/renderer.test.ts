import { readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { once } from 'node:events';
import { join } from 'node:path';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { isBlank } from '../../src/node/render/pixels.js';
import { encodePng } from '../../src/node/render/png.js';
import { createRenderer, ProgramError, render } from '../../src/node/testing.js';
import { circle, colorAt, folderWith, picture, program } from './support.js';

const renderer = createRenderer();
afterAll(renderer.close);

function run(source, settings = {}, files = {}) {
  return renderer.render(join(folderWith({ 'main.ts': source, ...files }), 'main.ts'), settings);
}

async function tracesOf(source, settings = {}, files = {}) {
  return (await run(source, settings, files)).traces;
}

async function failureOf(rendering) {
  const error = await rendering.then(
    () => null,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(ProgramError);
  return error;
}

describe('programs', () => {
  test('a Sprite subclass is on a white 550×400 stage, and no frame passes', async () => {
    const { pictures, traces } = await run(`import { Sprite, trace } from 'twips';
      export default class Star extends Sprite {
        static self = Star;
        constructor() {
          super();
          trace(this.stage.stageWidth, this.constructor.name);
          this.addEventListener('enterFrame', () => trace('frame'));
          this.graphics.beginFill(0x3366cc);
          this.graphics.drawRect(10, 20, 30, 40);
        }
      }`);
    expect(traces).toEqual(['550 Star']);
    expect(pictures).toMatchObject([{ frame: 0, width: 550, height: 400 }]);
    const colors = [9, 10, 39, 40].map((x) => colorAt(pictures[0], x, 20));
    expect(colors).toEqual([0xffffff, 0x3366cc, 0x3366cc, 0xffffff]);
  });

  test('captures the frames, size and colour that its settings file asks for', async () => {
    const moving = program(`g.beginFill(0); g.drawRect(0, 0, 1, 1);
      shape.addEventListener('enterFrame', () => shape.x++);`);
    const stored = { frames: [7, 2], width: 9, backgroundColor: '#00ff00' };
    const { pictures } = await run(moving, {}, { 'main.ts.test.json': stored });
    expect(pictures.map(({ frame, width, height }) => [frame, width, height])).toEqual([
      [2, 9, 30],
      [7, 9, 30],
    ]);
    for (const shot of pictures) {
      expect([colorAt(shot, shot.frame, 0), colorAt(shot, 0, 0)]).toEqual([0, 0x00ff00]);
    }
  });

  test('an error in ActionScript points into its own file', async () => {
    const folder = folderWith({
      'frame.as': 'import fx.Fail;\r\nnew Fail();',
      'fx/Fail.as':
        'package fx { public class Fail {\n  function Fail() { throw new Error("no"); } } }',
    });
    const { message } = await failureOf(renderer.render(join(folder, 'frame.as')));
    expect(message).toMatch(/Fail\.as:2:\d+: Error: no[^]*called from .*frame\.as:2:1/);
  });

  test('a class that is missed at run time comes with what to do', async () => {
    const file = join(folderWith({ 'frame.as': 'new Logo(0, 0);' }), 'frame.as');
    const { message } = await failureOf(renderer.render(file, { strict: false }));
    expect(message).toMatch(/#1065[^]*Logo is an unknown name: .*Logo\.as.*Logo\.png/);
  });

  test('a scene is drawn at its own size, and a damaged one is faulted at its line', async () => {
    const fixture = new URL('../scene/fixtures/version-1.scene.json', import.meta.url);
    const { width, height } = JSON.parse(readFileSync(fixture, 'utf8'));
    const [shot] = (await renderer.render(fixture)).pictures;
    expect([shot.width, shot.height, isBlank(shot)]).toEqual([width, height, false]);

    const damaged = join(folderWith({ 'a.scene.json': '{\n oops' }), 'a.scene.json');
    expect((await failureOf(renderer.render(damaged))).message).toMatch('a.scene.json:2:2: ');
  });

  test('imports helpers and files, and loads those beside it before the picture', async () => {
    const source = `import { url } from './lib/helper.js'; import note from './note.txt?raw';
      ${program(
        `trace(note);
        stage.addChild(new Loader()).load(new URLRequest('red tile.png'));
        trace(await (await fetch(url)).text());`,
        'Loader, URLRequest',
      )}`;
    const { pictures, traces } = await run(source, undefined, {
      'lib/helper.ts': `export const url = new URL('./data.txt', import.meta.url);`,
      'lib/data.txt': 'data',
      'note.txt': 'note',
      'red tile.png': encodePng(picture(4, 4, () => 0xff0000)),
    });
    expect(traces).toEqual(['note', 'data']);
    expect(colorAt(pictures[0], 2, 2)).toBe(0xff0000);
  });
});

describe('the same every run', () => {
  // References depend on these values for ever.
  test('Math.random is the Mersenne Twister, from the first line of the module', async () => {
    const source = `const first = Math.random(); ${program('trace(first * 2 ** 32);')}`;
    expect(await tracesOf(source, { seed: 5489 })).toEqual(['3499211612']);
    expect(await tracesOf(source)).toEqual(['1791095845']);
  });

  test('the clock starts at a fixed time and moves only with the frames', async () => {
    const source = program(
      `trace(new Date().toISOString(), new Date().getHours(), (1234.5).toLocaleString(), getTimer());
      const timer = new Timer(50, 2);
      timer.addEventListener('timer', () => trace('timer', getTimer()));
      timer.start();
      setTimeout(() => trace('timeout', performance.now()), 10);
      stage.addEventListener('enterFrame', () => trace('frame', getTimer()));`,
      'getTimer, Timer',
    );
    expect(await tracesOf(source, { frames: 3, frameRate: 24 })).toEqual([
      '2010-01-01T10:09:30.000Z 10 1,234.5 0',
      ...['timeout 10', 'frame 42', 'timer 50', 'frame 83', 'timer 100', 'frame 125'],
    ]);
  });

  test('files arrive in the order in which they were asked for', async () => {
    const source = program(`for (const name of ['large', 'small'])
      fetch(name).then((response) => response.blob()).then(() => trace(name));`);
    const files = { large: Buffer.alloc(8_000_000), small: '.' };
    expect(await tracesOf(source, {}, files)).toEqual(['large', 'small']);
  });

  test('the bundled fonts are there, in every style and script', async () => {
    const source = program(`const context = new OffscreenCanvas(1, 1).getContext('2d');
      const samples = ['2048px Arimo:W', 'bold 2048px Tinos:W', 'italic 2048px Cousine:Ж'];
      for (const [font, text] of samples.map((sample) => sample.split(':'))) {
        context.font = font;
        trace(Math.round(context.measureText(text).width));
      }
      trace([...new Set([...document.fonts].map((font) => font.family + ' ' + font.status))].sort());`);
    // The advances of Arial, Times New Roman Bold and Courier New, in their 2048 units to the em.
    expect(await tracesOf(source)).toEqual([
      ...['1933', '2048', '1229'],
      'Arimo loaded,Cousine loaded,Tinos loaded',
    ]);
  });

  test('nothing passes from one program to the next', async () => {
    const source = program(`trace(shape.name, window.mark, [].mark, Shape.mark, document.cookie,
        localStorage.length, sessionStorage.length, stage.mouseX, innerWidth);
      window.mark = Array.prototype.mark = Shape.mark = localStorage.a = sessionStorage.a = 1;
      document.cookie = 'a=1';
      stage.addEventListener('mouseMove', (event) => trace(event.buttonDown, event.shiftKey));`);
    const input = [
      { frame: 0, type: 'mouseDown', x: 5, y: 5 },
      { frame: 0, type: 'keyDown', key: 'Shift' },
    ];
    const first = await tracesOf(source, { input });
    expect(first[1]).toBe('false false');
    expect(await tracesOf(source, { input })).toEqual(first);
    expect(await tracesOf(source)).toEqual([first[0]]);
  });

  test('chance, timers, text and filters give identical bytes', async () => {
    const source = program(
      `const label = stage.addChild(new TextField());
      shape.filters = [new GlowFilter(0xff0000), new BlurFilter(2, 2)];
      setInterval(() => {
        g.beginFill(Math.random() * 0xffffff, 0.7);
        g.drawCircle(Math.random() * 40, Math.random() * 30, 6);
        label.text = String(Date.now() % 1000);
      }, 15);`,
      'BlurFilter, GlowFilter, TextField',
    );
    const file = join(folderWith({ 'main.ts': source }), 'main.ts');
    const bytesOf = async (rendering) => encodePng((await rendering).pictures[0]).toString('hex');
    const first = await bytesOf(renderer.render(file, { frames: 2 }));
    expect(await bytesOf(renderer.render(file, { frames: 2, seed: 2 }))).not.toBe(first);
    expect(await bytesOf(renderer.render(file, { frames: 2 }))).toBe(first);
    // Each of these has a browser of its own.
    for (let i = 0; i < (process.env.SOAK ? 20 : 0); i++) {
      expect(await bytesOf(render(file, { frames: 2 }))).toBe(first);
    }
  }, 600_000);
});

test('scripted input arrives between the right frames', async () => {
  const source = program(
    `const log = (type, detail) => stage.addEventListener(type, (e) => trace(type, detail(e)));
    for (const type of ['mouseDown', 'mouseUp', 'click']) log(type, (e) => [e.stageX, e.stageY]);
    log('mouseWheel', (e) => e.delta);
    log('keyDown', (e) => [e.keyCode, e.shiftKey]);
    log('enterFrame', () => field.text);
    const field = Object.assign(stage.addChild(new TextField()), { type: 'input', x: 900 });`,
    'TextField',
  );
  const input = [
    { frame: 0, type: 'mouseDown', x: 3, y: 4 },
    { frame: 1, type: 'mouseUp', x: 5, y: 6 },
    { frame: 1, type: 'mouseWheel', x: 5, y: 6, delta: -3 },
    { frame: 1, type: 'keyPress', key: 'ArrowLeft' },
    { frame: 2, type: 'click', x: 910, y: 8 },
    { frame: 2, type: 'textInput', text: 'a' },
  ];
  expect(await tracesOf(source, { input, frames: 3, width: 1000 })).toEqual([
    ...['mouseDown 3,4', 'enterFrame '],
    ...['mouseUp 5,6', 'click 5,6', 'mouseWheel -3', 'keyDown 37,false', 'enterFrame '],
    ...['mouseDown 910,8', 'mouseUp 910,8', 'click 910,8', 'keyDown 65,false', 'enterFrame a'],
  ]);
});

describe('failures', () => {
  test.each([
    ['a throw', `throw new RangeError('no');`, /main\.ts:6:9: RangeError: no\n {2}throw.*\n {8}\^/],
    [
      'a throw in a listener',
      `stage.addEventListener('enterFrame', () => g.nope());`,
      /:6:48: TypeError/,
    ],
    ['a throw in a timer', `setTimeout(() => { throw 'text'; }, 5);`, /main\.ts: text/],
    ['a rejection', `Promise.reject(new Error('late'));`, /:6:18: Error: late/],
    ["one of Flash's errors", `stage.getChildAt(5);`, /:6:9: RangeError: Error #2006/],
    ['a syntax error', `'é' + ;`, /main\.ts:6:9: Unexpected ";"/],
  ])('%s is reported at its place', async (_, body, message) => {
    expect((await failureOf(run(program(body), { frames: 1 }))).message).toMatch(message);
  });

  test('an error in a helper names it and its callers, and keeps the traces', async () => {
    const source = `import { fail } from './my helper.js'; ${program('trace(1); fail();')}`;
    const files = { 'my helper.ts': `export function fail() {\n  throw new Error('no');\n}` };
    const { message, traces } = await failureOf(run(source, {}, files));
    expect(message).toMatch(/my helper\.ts:2:9: Error: no[^]*called from .*main\.ts:6:13/);
    expect(traces).toEqual(['1']);
  });

  test('a name that Twips lacks, and a module that is no program', async () => {
    const misspelt = await failureOf(run(`import { Sprit } from 'twips'; export default Sprit;`));
    expect(misspelt.message).toMatch(/main\.ts:1:10: No matching export in "twips" for .*"Sprit"/);
    expect((await failureOf(run('export const a = 1;'))).message).toMatch('The default export');
  });

  test.each([
    ['a GPU error', 'device.createBuffer({ size: 4, usage: 0 })', 'WebGPU error'],
    ['a lost device', 'device.destroy()', 'The GPU device was lost'],
  ])('%s fails the program, and not the next', async (_, misuse, message) => {
    const source = program(`const context = document.querySelector('canvas').getContext('webgpu');
      stage.render();
      const { device } = context.getConfiguration(); ${misuse};`);
    expect((await failureOf(run(source))).message).toMatch(message);
    expect(colorAt((await run(circle())).pictures[0], 20, 15)).toBe(0xff6600);
  });

  test.each([
    ['an endless loop', 'for (;;);', 1, 'Timed out after 1 s'],
    // An array too long for the engine, which ends the process at once.
    ['a crash of the tab', `'x'.repeat(2 ** 28).split('');`, 100, 'The tab crashed'],
  ])('%s is reported, and the next program runs', async (_, body, timeout, message) => {
    expect((await failureOf(run(program(body), { timeout }))).message).toMatch(message);
    expect(colorAt((await run(circle())).pictures[0], 20, 15)).toBe(0xff6600);
  });
});

describe('what a program can reach', () => {
  async function secondServer() {
    const seen = { connections: 0 };
    const server = createServer((_, response) => {
      response.writeHead(200, { 'access-control-allow-origin': '*' }).end('reached');
    }).on('connection', () => seen.connections++);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    return { seen, host: `127.0.0.1:${server.address().port}` };
  }

  test('only its own folder, and no hidden file', async () => {
    const paths = ['own.txt', '../outside.txt', '..%2foutside.txt', 'link.txt', '.env', '%'];
    const folder = folderWith({
      'outside.txt': 'outside',
      'art/own.txt': 'own',
      'art/.env': 'hidden',
      'art/main.ts': program(
        `for (const path of ${JSON.stringify(paths)}) trace((await fetch(path)).status);`,
      ),
    });
    symlinkSync(join(folder, 'outside.txt'), join(folder, 'art/link.txt'));
    const { traces, messages } = await renderer.render(join(folder, 'art/main.ts'));
    expect(traces).toEqual(['200', '404', '404', '404', '404', '404']);
    expect(messages).toContain('The program asked for outside.txt, which is not in its folders.');
  });

  test('no other host', async () => {
    const { seen, host } = await secondServer();
    // The host page has no content policy, so a request from there tries the proxy alone.
    const { traces, messages } = await run(
      program(`new Image().src = 'http://${host}/image';
        location.href = 'http://${host}/page';
        new WebSocket('ws://${host}/socket');
        await fetch('http://${host}/').then(() => trace('reached'), () => trace('refused'));
        const request = new parent.XMLHttpRequest();
        request.open('GET', 'http://${host}/', false);
        try { request.send(); trace('reached'); } catch { trace('refused'); }`),
    );
    expect(traces).toEqual(['refused', 'refused']);
    expect(messages.join()).toMatch(`Refused to load http://${host}/. To let`);
    expect(seen.connections).toBe(0);
  });

  test('a host that is allowed, and still no other', async () => {
    const [allowed, other] = [await secondServer(), await secondServer()];
    const source = program(`for (const host of ['${allowed.host}', '${other.host}'])
      trace(await fetch('http://' + host).then((response) => response.text(), () => 'refused'));`);
    const file = join(folderWith({ 'main.ts': source }), 'main.ts');
    const { traces } = await render(file, {}, { allowHosts: [allowed.host] });
    expect(traces).toEqual(['reached', 'refused']);
    expect(other.seen.connections).toBe(0);
  });
});
