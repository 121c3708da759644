// The parts of the playground that need no page.
import { deflateSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, test, vi } from 'vitest';
import { placeIn } from '../../examples/playground/compiler/build.js';
import { compile } from '../../examples/playground/compiler/compile.js';
import { instrument } from '../../examples/playground/compiler/instrument.js';
import { portedProject } from '../../examples/playground/compiler/ported-project.js';
import { createWatchdog } from '../../examples/playground/frame/watchdog.js';
import { actionScriptAssistant } from '../../examples/playground/language/actionscript.js';
import { fragmentOf, projectIn } from '../../examples/playground/project/link.js';
import { guessMain, withFileMoved } from '../../examples/playground/project/project.js';
import { belongsTo, readFiles } from '../../examples/playground/project/read-files.js';
import { describeForActionScript } from '../../examples/plugins/actionscript-api.js';

// There is no worker to ask.
vi.mock('../../examples/playground/compiler/client.js', async () => {
  const { decodeSource } = await import('../../src/port/index.js');
  return { decodeSource: (bytes, warn) => decodeSource(bytes, undefined, warn) };
});

const projectOf = (texts, assets = {}) => ({
  name: 'Test',
  main: Object.keys(texts)[0],
  texts,
  assets,
});

describe('the watchdog', () => {
  /** Resolves to the value of `result`, or to 'stopped'. */
  function run(code, patience) {
    const body = instrument(code, 'url', String).replace(
      /^import \{ tick as (\S+) \}.*?;/,
      'const $1 = watchdog.tick;',
    );
    return new Promise((done) => {
      const watchdog = createWatchdog(patience, () => done('stopped'));
      const quietly = (promise) => promise.catch(() => {});
      const AsyncFunction = (async () => {}).constructor;
      new AsyncFunction('watchdog', 'quietly', 'done', body)(watchdog, quietly, done).catch(
        (error) => watchdog.isHalted || done(error),
      );
    });
  }

  test.each([
    'while (true);',
    'for (;;) continue',
    'do ; while (1)',
    'const s = new Set([0]); for (const x of s) s.delete(x), s.add(x)',
    'a: for (;;) try { for (;;); } catch { continue a } finally { continue a }',
    'for (;;) await null',
    'for await (const x of (async function* () { for (;;) yield })());',
    'const fib = (n) => n < 2 ? n : fib(n - 1) + fib(n - 2); fib(200)',
    'function f() { try { f() } catch { f() } } f()',
    'const f = () => quietly(Promise.resolve().then(f)) && 0; f()',
    'new Set({ [Symbol.iterator]: () => ({ next: () => ({ done: false }) }) })',
    'class A { static { for (;;); } }',
    '({ get x() { for (;;); } }).x',
    'const $tick = () => {}, $tick$ = $tick; for (;;) $tick()',
    'for (;;) { const end = Date.now() + 3; while (Date.now() < end); }',
  ])('stops %s', async (code) => expect(await run(code, 20)).toBe('stopped'));

  test('lets a program work for ever in short stretches', async () => {
    const code = `for (let i = 0; i < 60; i++) {
      for (const end = Date.now() + 10; Date.now() < end; );
      await new Promise((next) => setTimeout(next, 1));
    }
    done('finished')`;
    expect(await run(code, 500)).toBe('finished');
  });

  test('changes no result and no line', async () => {
    const code = `const out = [], make = (a) => (b) => ({ a, b });
      outer: for (const i of [1, 2]) for (const j in 'ab') if (j > 0) continue outer; else out.push(make(i)(j))
      let n = 0; do n++; while (n < 3)
      if (n) while (n--) out.push(n); else out.push('never')
      done([out, import.meta.url, (() => {})()])`;
    expect(await run(code, 1000)).toEqual([
      [{ a: 1, b: '0' }, { a: 2, b: '0' }, 2, 1, 0],
      'url',
      undefined,
    ]);
    expect(instrument(code, 'url', String).split('\n')).toHaveLength(5);
  });
});

describe('compiling', () => {
  test('follows imports from TypeScript to ActionScript, and maps lines back', () => {
    const build = compile(
      projectOf({
        'main.ts':
          "import { size } from './lib/size.js';\nimport Star from './my art/Star.as';\nconsole.log(size, Star);",
        'lib/size.ts': 'export const size: number = 1;',
        'my art/Star.as': 'package {\n\n\npublic class Star { function f():void {\n throw 7; } } }',
        'Unused.as': 'not even ActionScript (',
      }),
    );
    expect(build.problems).toEqual([]);
    const urls = Object.keys(build.modules);
    expect(urls.map((url) => new URL(url).pathname)).toEqual([
      '/main.ts',
      '/lib/size.ts',
      '/my%20art/Star.as',
    ]);
    const line = build.modules[urls[2]].split('\n').findIndex((text) => text.includes('throw')) + 1;
    expect(placeIn(build, `at tick (about:srcdoc:1:1)\nat f (${urls[2]}:${line}:3)`)).toEqual({
      file: 'my art/Star.as',
      line: 5,
    });
  });

  test.each([
    ["\nimport x from 'pixi.js'; x;", /Cannot import pixi\.js/],
    ["\nimport './gone.js';", /no such source file/],
    ['\nconst = 1;', /Unexpected token/],
    ['let a;\nlet a;', /already been declared/],
    ['\nnamespace A { export const b = 1; }', /namespaces/],
  ])('names the fault in %j', (text, message) => {
    expect(compile(projectOf({ 'main.ts': text })).problems).toMatchObject([
      { severity: 'error', file: 'main.ts', line: 2, message: expect.stringMatching(message) },
    ]);
  });

  test("takes the constants of conditional compilation from the program's settings file", () => {
    const texts = {
      'Main.as': 'trace(CONFIG::level)',
      'Main.as.test.json': '{ "define": { "CONFIG::level": 71 } }',
    };
    expect(Object.values(compile(projectOf(texts)).modules)[0]).toContain('71');
    expect(() => compile(projectOf({ ...texts, 'Main.as.test.json': '{' }))).toThrow(
      /^Main\.as\.test\.json: /,
    );
  });

  test('a ported project imports the ported files, and names no file that is unsafe in a command', async () => {
    const star = 'package art { public class Star {} }';
    const files = await portedProject(
      projectOf({ 'app/main.ts': "import Star from '../as/art/Star.as';", 'as/art/Star.as': star }),
    );
    expect(files['src/app/main.ts']).toBe("import Star from '../art/Star.js';");
    expect(files['src/art/Star.ts']).toContain('class Star');
    await expect(portedProject(projectOf({ '$(id).ts': '' }))).rejects.toThrow(/Rename/);
    await expect(portedProject(projectOf({ 'Main.as': 'nothing()' }))).rejects.toThrow(
      /Main\.as:1/,
    );
  });
});

describe('a project', () => {
  test('starts from the file that looks most like a program', () => {
    const sprite = (name, uses = '') => `package { class ${name} extends Sprite { ${uses} } }`;
    expect(
      guessMain({
        'Ball.as': sprite('Ball'),
        'Game.as': sprite('Game', 'Ball'),
        'Util.as': 'package {}',
      }),
    ).toBe('Game.as');
    expect(guessMain({ 'A.as': sprite('A', 'B'), 'x/B.as': `[SWF] ${sprite('B', 'A')}` })).toBe(
      'x/B.as',
    );
    expect(
      guessMain({ 'vite.config.ts': 'export default {}', 'src/sun.ts': 'export default f' }),
    ).toBe('src/sun.ts');
  });

  test('follows its main file when that is renamed', () => {
    expect(withFileMoved(projectOf({ 'A.as': 'a' }), 'A.as', 'b/B.as')).toEqual(
      projectOf({ 'b/B.as': 'a' }),
    );
  });
});

describe('dropped files', () => {
  const read = (files) =>
    readFiles(Object.entries(files).map(([path, part]) => ({ path, file: new Blob([part]) })));
  const TWEEN = 'package org.motion { public class Tween {} }';

  test('lose their outer folder, unless it is a part of their package', async () => {
    expect(Object.keys((await read({ 'lib/org/motion/Tween.as': TWEEN })).texts)).toEqual([
      'org/motion/Tween.as',
    ]);
    expect(Object.keys((await read({ 'org/motion/Tween.as': TWEEN })).texts)).toEqual([
      'org/motion/Tween.as',
    ]);
  });

  test('join the open project only if it lacks them', async () => {
    const project = projectOf({ 'Main.as': 'import org.motion.*; new Ball()' });
    const joins = async (files) => belongsTo(project, await read(files));
    expect(await joins({ 'images/a.png': 'x' })).toBe(true);
    expect(await joins({ 'Ball.as': '' })).toBe(true);
    expect(await joins({ 'lib/org/motion/Tween.as': TWEEN })).toBe(true);
    expect(await joins({ 'Main.as': '' })).toBe(false);
    expect(await joins({ 'Other.as': '' })).toBe(false);
    expect(await joins({ 'game/Ball.as': '' })).toBe(false);
  });

  test('from a zip may have the slashes of Windows, but may not lead outside or pass the limits', async () => {
    const text = Buffer.from('trace(1)');
    const { texts, notes } = await read({
      'a.zip': zipSync({ 'a\\b\\C.as': text, '../D.as': text }),
    });
    expect(texts).toEqual({ 'b/C.as': 'trace(1)' });
    expect(notes).toMatchObject([{ message: expect.stringMatching(/^\.\.\/D\.as: left out/) }]);
    const many = Object.fromEntries(Array.from({ length: 2001 }, (_, i) => [`${i}.txt`, text]));
    await expect(read({ 'a.zip': zipSync(many, { level: 0 }) })).rejects.toThrow(/2000 files/);
  });
});

describe('a link', () => {
  const project = projectOf(
    { 'Main.as': 'trace("café 😀")\r\n' },
    { 'a.bin': Uint8Array.of(10, 0, 255), 'b/c.png': Uint8Array.of(1) },
  );
  const header = {
    version: 1,
    name: 'Test',
    main: 'Main.as',
    texts: project.texts,
    assets: [
      ['a.bin', 3],
      ['b/c.png', 1],
    ],
  };
  const linkOf = (changes, bytes = [10, 0, 255, 1]) =>
    `#code=${deflateSync(Buffer.concat([Buffer.from(`${JSON.stringify({ ...header, ...changes })}\n`), Buffer.from(bytes)])).toString('base64url')}`;

  test('holds the whole project, in the format that the manual states', async () => {
    expect(await projectIn(await fragmentOf(project))).toEqual(project);
    expect(await projectIn(`${linkOf({})}).`)).toEqual(project);
  });

  test.each([
    ['cut short', () => linkOf({}).slice(0, -8), /damaged/],
    ['empty', () => '#code=', /damaged/],
    ['newer', () => linkOf({ version: 2 }), /newer/],
    ['without its main file', () => linkOf({ main: 'Other.as' }), /no project/],
    ['leading upwards', () => linkOf({ texts: { 'Main.as': '', '../x.as': '' } }), /no project/],
    ['short of bytes', () => linkOf({}, [1]), /no project/],
    ['too large', () => linkOf({}, Buffer.alloc(65e6)), /over 64 MB/],
  ])('that is %s is refused', (_, link, message) =>
    expect(projectIn(link())).rejects.toThrow(message),
  );

  test('is not made of more than a browser opens', async () => {
    const noise = Uint8Array.from({ length: 800_000 }, () => Math.random() * 256);
    await expect(fragmentOf(projectOf({ 'a.as': '' }, { 'a.png': noise }))).rejects.toThrow(
      /zip instead/,
    );
  });
});

describe('completion in ActionScript', () => {
  const assistant = actionScriptAssistant(describeForActionScript([]));
  const BALL = `package toys { public class Ball extends Sprite {
    private var secret:int; public static const ALL:Array = [];
    public function Ball(radius:Number, name:String = "a, b") {}
    public function get speed():Point { return null; } } }`;
  const at = (text) => ({
    path: 'Main.as',
    at: text.indexOf('|'),
    texts: { 'Main.as': text.replace('|', ''), 'toys/Ball.as': BALL },
  });

  test.each([
    ['graphics.|', 'drawCircle', 'addChild'],
    ['gra|', 'graphics', 'drawCircle'],
    ['this.stage\n  .|', 'stageWidth', 'secret'],
    ['var a:int = f(1, 2), b:Ball\nb.|', 'speed addChild', 'secret ALL Ball'],
    ['Ball.|', 'ALL', 'speed'],
    ['new Ball(1).speed.add(p).|', 'normalize', 'graphics'],
    ['var v:Vector.<Point>; v[i + 1].|', 'normalize', 'push'],
    ['var v:Vector.<Point>; v.pop().|', 'normalize', 'push'],
    ['(getChildAt(0) as flash.display.Shape, x as Shape).|', 'graphics', 'addChild'],
    ['function f(e:MouseEvent):void { if (e.|', 'stageX type', 'x'],
    ['function f(e:Event):void { var inner:int; } function g():void { |}', 'f g', 'inner e'],
    ['try {} catch (e:Error) { e.| }', 'message', 'x'],
    [
      'package { class A extends Shape { function f():void { /* } */ "}"; | } } }',
      'f graphics',
      'addChild',
    ],
    ['Math.|', 'sin PI', 'x'],
    ['"a".|', 'charAt', 'x'],
    ['var s:|', 'Sprite int Ball', 'graphics'],
    ['import flash.|', 'display geom', 'Sprite'],
    ['import flash.geom.|', 'Point', 'Sprite'],
  ])('%j offers %s and not %s', (text, offered, withheld) => {
    const labels = assistant.suggest(at(text)).map(({ label }) => label);
    expect(labels).toEqual(expect.arrayContaining(offered.split(' ')));
    expect(labels.filter((label) => withheld.split(' ').includes(label))).toEqual([]);
  });

  test.each([
    '// gra|',
    'trace("gra|")',
    '/* gra| */',
    'var gra|',
    'unknown.|',
    'class A extends A {} new A().b.|',
  ])('%j offers nothing', (text) => expect(assistant.suggest(at(text))).toEqual([]));

  test('gives the signature of the innermost call, and the parameter being typed', () => {
    const { signature, active } = assistant.signature(
      at('addChild(new Ball(Math.max(1, 2), [3, |'),
    );
    expect(signature).toBe('Ball(radius:Number, name:String = "a, b")');
    expect(signature.slice(...active)).toBe('name:String = "a, b"');
  });

  test('imports a class only where it is needed', () => {
    const inserted = (text, name) =>
      assistant.explain(at(text), name).edits.map(({ insert }) => insert);
    expect(inserted('new |', 'Ball')).toEqual(['import toys.Ball;\n']);
    expect(inserted('new |', 'Point')).toEqual([]);
    expect(inserted('package {\n\timport flash.geom.*;\n new |', 'Point')).toEqual([]);
    expect(inserted('package {\n\timport flash.geom.*;\n new |', 'Shape')).toEqual([
      '\n\timport flash.display.Shape;',
    ]);
  });
});
