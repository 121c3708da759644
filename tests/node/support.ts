// On Windows, npm and the packages' commands are batch files, which Node will not start by itself.
import spawn from 'cross-spawn';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export const ROOT = join(import.meta.dirname, '../..');
export const CLI = join(ROOT, 'scripts/twips.js');

/** Writes files into a folder. An object is written as JSON. */
export function write(folder, files) {
  for (const [name, contents] of Object.entries(files)) {
    const isRaw = typeof contents === 'string' || contents instanceof Uint8Array;
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), isRaw ? contents : JSON.stringify(contents));
  }
}

/** A temporary folder that lasts for the running test. */
export function folderWith(files = {}) {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'twips test ')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 10 }));
  write(folder, files);
  return folder;
}

/** Starts a command. `done` resolves to its status and all that it printed. */
export function start(command, args, cwd, env = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VITEST|INIT_CWD)/.test(name),
  );
  const child = spawn(command, args, { cwd, env: { ...Object.fromEntries(inherited), ...env } });
  let output = '';
  child.stdout.on('data', (data) => (output += data));
  child.stderr.on('data', (data) => (output += data));
  const done = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status) => resolve({ status, output }));
  });
  return { child, done, printed: () => output };
}

export function twips(cwd, args, env = {}) {
  return start(process.execPath, [CLI, ...args], cwd, env).done;
}

/** A program on a 40×30 stage, whose body sees `stage`, a `shape` on it and its graphics `g`. */
export function program(body, imports = '') {
  return `import { Shape, trace, ${imports} } from 'twips';
export const settings = { width: 40, height: 30 };
export default async function (stage) {
  const shape = stage.addChild(new Shape());
  const g = shape.graphics;
  ${body}
}`;
}

export function circle(x = 20) {
  return program(`g.beginFill(0xff6600); g.drawCircle(${x}, 15, 10);`);
}

export function colorAt({ width, data }, x, y) {
  return Buffer.from(data).readUIntBE((y * width + x) * 4, 3);
}

/** A picture whose colours `paint` gives. */
export function picture(width, height, paint) {
  const data = Buffer.alloc(width * height * 4, 255);
  for (let i = 0; i < width * height; i++) {
    data.writeUIntBE(paint(i % width, Math.floor(i / width)), i * 4, 3);
  }
  return { frame: 0, width, height, data };
}
