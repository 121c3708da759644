import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { decodePng, encodePng } from '../../src/node/render/png.js';
import {
  circle,
  CLI,
  colorAt,
  folderWith,
  picture,
  program,
  start,
  twips,
  write,
} from './support.js';

const ours = (folder) => readdirSync(folder).filter((name) => !name.startsWith('tsx-'));

test('render writes what it can, names what it cannot, and exits with 1', async () => {
  const tile = encodePng(picture(1, 1, () => 0));
  const folder = folderWith({
    'a/dot.ts': circle(10),
    'b/dot.js': circle(30),
    'broken.ts': program(`throw new Error('\\x1b[2J');`),
    'count.as': `addEventListener('enterFrame', function (event) { trace(Words.FRAME); });`,
    'classes/Words.as': Buffer.from(
      'package { public class Words { public static const FRAME = "\xea\xe0\xe4\xf0"; } }',
      'latin1',
    ),
    'tile.ts': program(`await fetch('out/tile.png');`),
    'out/tile.png': tile,
  });
  const files = ['a/dot.ts', 'broken.ts', 'missing.ts', 'b', 'count.as', 'tile.ts'];
  const flags = ['--out', 'out', '--frames', '2', '--size', '50x20'];
  flags.push('--source-path', 'classes', '--encoding', 'windows-1251');
  const { status, output } = await twips(folder, ['render', ...files, ...flags]);

  expect(output).toMatch('[1/6] a/dot.ts → out/a-dot.png');
  expect(output).toMatch('broken.ts:6:9: Error: \\x1b[2J');
  expect(output).toMatch(/count\.txt\n +Warning: The picture is blank.*--frames 30/);
  expect(output).not.toMatch(/dot\.png\n +Warning/);
  expect(output).toMatch('missing.ts: There is no such file.');
  expect(output).toMatch('tile.ts: The output would replace out/tile.png');
  expect(output).toMatch(`3 pictures in ${join(folder, 'out')}; 3 failed`);
  expect(status).toBe(1);

  const read = (name) => readFileSync(join(folder, 'out', name));
  const names = ['a-dot.png', 'b-dot.png', 'count.png', 'count.txt', 'tile.png'];
  expect(readdirSync(join(folder, 'out'))).toEqual(names);
  expect(read('count.txt').toString()).toBe('кадр\nкадр\n');
  expect(read('tile.png')).toEqual(tile);
  const dot = decodePng(read('b-dot.png'));
  expect([dot.width, dot.height, colorAt(dot, 30, 15)]).toEqual([50, 20, 0xff6600]);
});

test('render scales a range of frames into the named picture, on a clear background', async () => {
  const folder = folderWith({
    'slide.ts': program(`g.beginFill(0xff6600); g.drawRect(0, 0, 1, 1);
      stage.addEventListener('enterFrame', () => shape.x++);`),
  });
  const flags = ['--frames', '2-11:4', '--scale', '2', '--background-alpha', '0'];
  const { status } = await twips(folder, ['render', 'slide.ts', '-o', 'out/p.png', ...flags]);
  expect(status).toBe(0);
  expect(readdirSync(join(folder, 'out'))).toEqual(['p-02.png', 'p-06.png', 'p-10.png']);
  const { width, data } = decodePng(readFileSync(join(folder, 'out/p-06.png')));
  const alphas = [11, 12, 13, 14].map((x) => data[4 * (width + x) + 3]);
  expect([width, alphas]).toEqual([80, [0, 255, 255, 0]]);
});

test('test records, catches a moved circle in its shard, and passes once it is back', async () => {
  const folder = folderWith({
    'art/blank.ts': `import './helper.js'; ${program('')}`,
    'art/circle.ts': circle(),
    'art/helper.ts': '',
  });
  const recorded = await twips(folder, ['test', 'art', '--update']);
  expect(recorded.output).toMatch('Testing 2 programs, leaving out 1 helper');
  expect(recorded.output).toMatch('Warning: art/blank.ts.expected.png is blank');
  expect(recorded.output).toMatch('0 passed, 0 failed, 2 recorded');
  expect(recorded.status).toBe(0);

  write(folder, { 'art/circle.ts': circle(21) });
  const moved = await twips(folder, ['test', 'art', '--shard', '2/2', '--junit', 'ci/junit.xml']);
  expect(moved.output).toMatch(/FAILED art\/circle\.ts.*\n +\d+ pixels differ, between \(10, 5\)/);
  expect(moved.output).toMatch('0 passed, 1 failed');
  expect(moved.output).toMatch('open twips-report.html');
  expect(moved.status).toBe(1);
  expect(readFileSync(join(folder, 'ci/junit.xml'), 'utf8')).toMatch('tests="1" failures="1"');
  expect(existsSync(join(folder, 'twips-report.html'))).toBe(true);

  write(folder, { 'art/circle.ts': circle() });
  const restored = await twips(folder, ['test', 'art']);
  expect(restored.output).toMatch('2 passed, 0 failed');
  expect(restored.status).toBe(0);
  expect(existsSync(join(folder, 'twips-report.html'))).toBe(false);
});

test('a browser with no adapter fails with the reason, and records nothing', async () => {
  const folder = folderWith({
    'art/circle.ts': circle(),
    'no-gpu.cjs': `const processes = require('node:child_process');
      const { spawn } = processes;
      processes.spawn = (command, args, options) => {
        const isBrowser = args.includes('--enable-unsafe-webgpu');
        const flags = isBrowser ? ['--disable-gpu', '--disable-software-rasterizer'] : [];
        return spawn(command, [...args, ...flags], options);
      };`,
  });
  const environment = { NODE_OPTIONS: '--require ./no-gpu.cjs' };
  const { status, output } = await twips(folder, ['test', 'art', '--update'], environment);
  expect(output).toMatch(/WebGPU.*adapter/);
  expect(status).toBe(1);
  expect(readdirSync(join(folder, 'art'))).toEqual(['circle.ts']);
});

test.each([
  [['test', '.', '--shard', '3/2'], 'The first number goes from 1 to 2.'],
  [['test', '.'], 'There are no .as, .ts, .js or .scene.json programs'],
  [['render', 'a.ts', '--out', '.', '--size', '0x9'], 'Expected a size such as 640x480.'],
  [['render', 'a.ts', '--out', '.', '--frames', '9-3'], 'A range goes upwards'],
  [['render', 'a.ts', 'b.ts', '-o', 'a.png'], 'a.png can hold one picture, and there are 2'],
])('%j is refused', async (args, message) => {
  const { status, output } = await twips(folderWith(), args);
  expect(output).toMatch(message);
  expect(status).toBe(1);
});

/** The processes that were started with `text` among their arguments. */
function processesWith(text) {
  // Containers often lack `ps`, and macOS has no /proc.
  if (process.platform !== 'linux') {
    const commands = execFileSync('ps', ['-Aww', '-o', 'command'], { encoding: 'utf8' });
    return commands.split('\n').filter((command) => command.includes(text));
  }
  const commandOf = (id) => {
    try {
      return readFileSync(`/proc/${id}/cmdline`, 'utf8');
    } catch {
      return '';
    }
  };
  return readdirSync('/proc').filter((id) => commandOf(id).includes(text));
}

// Windows has no signals to send: there `kill` ends a process without a word.
test.runIf(process.platform !== 'win32').each([
  ['SIGINT', 'a program hangs', 130, (run) => run.printed().includes('[1/2]')],
  ['SIGTERM', 'the browser starts', 143, () => true],
])('%s while %s leaves no browser and no file', async (signal, _, code, isTime) => {
  const folder = folderWith({ 'a.ts': circle(), 'b.ts': program('for (;;);') });
  const temporary = folderWith();
  const args = [CLI, 'render', 'a.ts', 'b.ts', '--out', 'out'];
  const run = start(process.execPath, args, folder, { TMPDIR: temporary });
  await vi.waitUntil(() => processesWith(temporary).length > 0 && isTime(run), 100_000);
  run.child.kill(signal);

  expect((await run.done).status).toBe(code);
  await expect.poll(() => processesWith(temporary), { timeout: 10_000 }).toEqual([]);
  expect(ours(temporary)).toEqual([]);
  expect(readdirSync(join(folder, 'out')).filter((name) => name !== 'a.png')).toEqual([]);
});
