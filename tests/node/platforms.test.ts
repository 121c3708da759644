// What differs between operating systems, checked on whichever this is.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { webGpuFlags } from '../../src/node/browser/launch.js';
import { makeScratchFolder } from '../../src/node/fs/scratch-folder.js';
import { folderWith, ROOT } from './support.js';

vi.mock('node:fs', { spy: true });

test.each(['win32', 'darwin'])('%s is given no Vulkan and keeps its own ANGLE', (platform) => {
  expect(webGpuFlags(platform, 'software')).toEqual([
    '--enable-unsafe-webgpu',
    '--use-webgpu-adapter=swiftshader',
  ]);
  expect(webGpuFlags(platform, 'hardware').join()).not.toMatch(/vulkan|angle|swiftshader/i);
});

test('Linux is given Vulkan, for either adapter', () => {
  expect(webGpuFlags('linux', undefined).slice(2)).toEqual([
    '--enable-features=Vulkan',
    '--use-vulkan=swiftshader',
    '--use-angle=swiftshader',
  ]);
  expect(webGpuFlags('linux', 'hardware').join()).toMatch(/^(?!.*swiftshader).*angle=vulkan/);
});

test('a scratch folder that is locked is left, and fails nothing', () => {
  const scratch = makeScratchFolder(folderWith());
  vi.mocked(rmSync).mockImplementationOnce(() => {
    throw Object.assign(new Error('resource busy or locked'), { code: 'EBUSY' });
  });
  scratch.remove();
  expect([existsSync(scratch.path), scratch.signal.aborted]).toEqual([true, true]);
});

test('no npm script needs a POSIX shell', () => {
  const { scripts } = JSON.parse(readFileSync(join(ROOT, 'package.json')));
  const posixOnly = /(^|&& )(\w+=|rm |cp |mv )|['$;`]/;
  expect(Object.values(scripts).filter((script) => posixOnly.test(script))).toEqual([]);
});
