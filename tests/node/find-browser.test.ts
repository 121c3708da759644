import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { findChrome, usualChromePaths } from '../../src/node/browser/find-browser.js';
import { folderWith } from './support.js';

// A machine with no browser in the usual places.
vi.mock('node:fs', async (original) => ({ ...(await original()), existsSync: () => false }));
vi.mock('../../src/node/browser/bundled-chromium.js', () => ({
  unpackBundledChromium: async () => ({ executablePath: 'the bundled one' }),
}));
afterEach(() => vi.unstubAllEnvs());

test('looks at CHROME_PATH, then PATH, then takes the bundled browser', async () => {
  const ending = process.platform === 'win32' ? '.EXE' : '';
  const [edge, mine] = [`microsoft-edge${ending}`, `mine${ending}`];
  const folder = folderWith({ [edge]: '', [mine]: '' });
  for (const name of [edge, mine]) chmodSync(join(folder, name), 0o755);
  const found = async () => (await findChrome()).executablePath;

  vi.stubEnv('PATH', folder).stubEnv('CHROME_PATH', join(folder, mine));
  expect(await found()).toBe(join(folder, mine));
  vi.stubEnv('CHROME_PATH', '');
  expect(await found()).toBe(join(folder, edge));
  vi.stubEnv('PATH', join(folder, 'nowhere'));
  expect(await found()).toBe('the bundled one');
});

test('a wrong CHROME_PATH is an error, and not passed over', async () => {
  vi.stubEnv('CHROME_PATH', '/no/such/chrome');
  await expect(findChrome()).rejects.toThrow('CHROME_PATH is "/no/such/chrome"');
});

test('knows where macOS and Windows keep browsers', () => {
  expect(usualChromePaths('darwin', {})).toContain(
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  );
  expect(usualChromePaths('win32', { 'PROGRAMFILES(X86)': 'C:\\Program Files (x86)' })).toContain(
    'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
  );
});
