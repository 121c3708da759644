/**
 * The Chromium inside `@sparticuz/chromium`, for Linux machines with no browser.
 *
 * That package's own unpacker writes to fixed names in the shared temporary folder and trusts
 * whatever it finds there, half-written or not. We unpack into the user's cache instead, and give
 * the folder its name only once it is whole.
 */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createReadStream, createWriteStream, existsSync, readFileSync } from 'node:fs';
import { rename, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createBrotliDecompress } from 'node:zlib';
import { makeScratchFolder } from '../fs/scratch-folder.js';
import type { BrowserInstall } from './find-browser.js';

const ADVICE = 'Install one, or set CHROME_PATH to its executable.';

/** Chromium can't start without a font, and the package's configuration names fixed folders. */
const FONT_CONFIGURATION = `<fontconfig>
  <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
  <dir prefix="relative">fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
`;

function findPackage(): string {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error(`Found no Chrome, Chromium or Edge. ${ADVICE}`);
  }
  try {
    return join(createRequire(import.meta.url).resolve('@sparticuz/chromium'), '../../..');
  } catch {
    throw new Error(
      `Found no Chrome, Chromium or Edge, nor the optional package @sparticuz/chromium. ${ADVICE}`,
    );
  }
}

function decompress(file: string, into: Writable): Promise<void> {
  return pipeline(createReadStream(file), createBrotliDecompress({ chunkSize: 1 << 20 }), into);
}

async function extract(archive: string, folder: string): Promise<void> {
  const tar = spawn('tar', ['-x', '--no-same-owner', '-f', '-', '-C', folder]);
  const [[status]] = await Promise.all([once(tar, 'close'), decompress(archive, tar.stdin)]);
  if (status !== 0) throw new Error(`Could not unpack ${archive} into ${folder}.`);
}

async function unpack(archives: string, destination: string): Promise<void> {
  const scratch = makeScratchFolder(dirname(destination));
  try {
    const executable = createWriteStream(join(scratch.path, 'chromium'), { mode: 0o755 });
    await decompress(join(archives, 'chromium.br'), executable);
    for (const name of ['swiftshader', 'fonts', 'al2023']) {
      await extract(join(archives, `${name}.tar.br`), scratch.path);
    }
    await writeFile(join(scratch.path, 'fonts.conf'), FONT_CONFIGURATION);
    await rename(scratch.path, destination);
  } catch (error) {
    // Losing the race to another process is as good as winning it.
    if (!existsSync(join(destination, 'chromium'))) throw error;
  } finally {
    scratch.remove();
  }
}

export async function unpackBundledChromium(): Promise<BrowserInstall> {
  const root = findPackage();
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const cache = process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
  const folder = join(cache, 'twips', `chromium-${version}`);
  const executablePath = join(folder, 'chromium');
  if (!existsSync(executablePath)) await unpack(join(root, 'bin'), folder);

  const env: NodeJS.ProcessEnv = { FONTCONFIG_FILE: join(folder, 'fonts.conf') };
  // The package's copy of NSS needs a recent glibc, so it serves only where the system has none.
  const startsAlone = spawnSync(executablePath, ['--version']).status === 0;
  if (!startsAlone) env.LD_LIBRARY_PATH = join(folder, 'lib');
  return { executablePath, isHeadlessShell: true, env };
}
