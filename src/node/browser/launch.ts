import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser, LaunchOptions } from 'puppeteer-core';
import { makeScratchFolder } from '../fs/scratch-folder.js';
import { findChrome, findFirefox } from './find-browser.js';

export interface BrowserOptions extends Pick<LaunchOptions, 'networkEnabled' | 'issuesEnabled'> {
  /** `software`, the default, does not depend on the machine's GPU; `hardware` prefers its GPU. */
  adapter?: 'software' | 'hardware';
  /** Default: `TWIPS_BROWSER` from the environment, or else `chrome`. */
  product?: 'chrome' | 'firefox';
  /** More flags for Chrome. */
  args?: string[];
  /** More preferences for Firefox. */
  preferences?: Record<string, unknown>;
  /** Aborting kills the browser at once, however stuck it is. */
  signal?: AbortSignal;
}

/** The flags that give Chrome a WebGPU adapter of the kind that is wanted. */
export function webGpuFlags(
  platform: NodeJS.Platform,
  adapter: BrowserOptions['adapter'],
): string[] {
  const [everywhere, onLinux] =
    adapter === 'hardware'
      ? [['--enable-gpu', '--ignore-gpu-blocklist'], ['--use-angle=vulkan']]
      : [
          ['--use-webgpu-adapter=swiftshader'],
          ['--use-vulkan=swiftshader', '--use-angle=swiftshader'],
        ];
  // Without Vulkan, Linux loses the device at the first canvas frame. Windows is the reverse: it
  // finds no adapter at all unless ANGLE is left on Direct3D 11.
  const vulkan = platform === 'linux' ? ['--enable-features=Vulkan', ...onLinux] : [];
  return ['--enable-unsafe-webgpu', ...everywhere, ...vulkan];
}

async function chromeOptions({ adapter, args = [] }: BrowserOptions): Promise<LaunchOptions> {
  const { executablePath, isHeadlessShell, env } = await findChrome();
  return {
    executablePath,
    env,
    headless: isHeadlessShell ? 'shell' : true,
    // A pipe opens no port, and ends the browser if this process dies without warning.
    pipe: true,
    args: [
      ...webGpuFlags(process.platform, adapter),
      '--disable-component-update',
      '--disable-quic',
      // Chrome refuses to start its sandbox as root.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      ...args,
    ],
  };
}

function firefoxOptions({ preferences }: BrowserOptions): LaunchOptions {
  return {
    browser: 'firefox',
    executablePath: findFirefox().executablePath,
    extraPrefsFirefox: {
      'dom.webgpu.enabled': true,
      'gfx.webgpu.ignore-blocklist': true,
      ...preferences,
    },
  };
}

/** A browser's helper processes outlive it by a moment, and would write its profile anew. */
function endProcessGroup(leader: number): void {
  try {
    process.kill(-leader, 'SIGKILL');
  } catch {
    // They have all gone, or this is Windows, which has no such groups.
  }
}

/** Starts a headless browser with WebGPU. Its files go when it closes or this process exits. */
export async function launchBrowser(options: BrowserOptions = {}): Promise<Browser> {
  const product = options.product ?? (process.env.TWIPS_BROWSER || 'chrome');
  if (product !== 'chrome' && product !== 'firefox') {
    throw new Error(`TWIPS_BROWSER is "${product}"; it can be "chrome" or "firefox".`);
  }
  const chosen = product === 'firefox' ? firefoxOptions(options) : await chromeOptions(options);
  // It is slow to load, and `twips port` and `--help` have no use for it.
  const { launch } = await import('puppeteer-core');

  const scratch = makeScratchFolder(tmpdir());
  options.signal?.addEventListener('abort', scratch.remove);
  try {
    options.signal?.throwIfAborted();
    const browser = await launch({
      ...chosen,
      networkEnabled: options.networkEnabled,
      issuesEnabled: options.issuesEnabled,
      signal: scratch.signal,
      // It would close the browser and leave the process running, to start another.
      handleSIGTERM: false,
      handleSIGHUP: false,
      userDataDir: join(scratch.path, 'profile'),
      env: {
        ...process.env,
        ...chosen.env,
        TMPDIR: scratch.path,
        TEMP: scratch.path,
        TMP: scratch.path,
      },
      // Callers set their own limits; a long benchmark or soak test is one call.
      protocolTimeout: 0,
      timeout: 120_000,
    });
    const main = browser.process()!;
    main.once('exit', () => {
      endProcessGroup(main.pid!);
      scratch.remove();
    });
    return browser;
  } catch (cause) {
    scratch.remove();
    throw new Error(`Could not start ${chosen.executablePath}: ${(cause as Error).message}`, {
      cause,
    });
  }
}
