import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { posix } from 'node:path';
import which from 'which';
import { unpackBundledChromium } from './bundled-chromium.js';

export interface BrowserInstall {
  executablePath: string;
  /** Chromium's cut-down headless build takes a different flag from the whole browser. */
  isHeadlessShell?: boolean;
  env?: NodeJS.ProcessEnv;
}

const CHROME_COMMANDS = [
  'google-chrome-stable',
  'google-chrome',
  'chromium',
  'chromium-browser',
  'chrome',
  'microsoft-edge-stable',
  'microsoft-edge',
  'msedge',
];

/** Where installers put Chrome, Chromium and Edge. */
export function usualChromePaths(platform: NodeJS.Platform, env: NodeJS.ProcessEnv): string[] {
  if (platform === 'darwin') {
    return ['Google Chrome', 'Chromium', 'Microsoft Edge'].flatMap((name) =>
      ['/', homedir()].map((root) =>
        posix.join(root, `Applications/${name}.app/Contents/MacOS`, name),
      ),
    );
  }
  if (platform === 'win32') {
    const roots = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA];
    return [
      'Google\\Chrome\\Application\\chrome.exe',
      'Chromium\\Application\\chrome.exe',
      'Microsoft\\Edge\\Application\\msedge.exe',
    ].flatMap((path) => roots.flatMap((root) => (root ? `${root}\\${path}` : [])));
  }
  return [
    '/opt/google/chrome/chrome',
    '/usr/bin/chromium',
    '/usr/bin/chromium-browser',
    '/snap/bin/chromium',
    '/opt/microsoft/msedge/msedge',
  ];
}

function findExecutable(variable: string, commands: string[], paths: string[]): string | undefined {
  const chosen = process.env[variable];
  if (chosen) {
    const found = which.sync(chosen, { nothrow: true });
    if (!found) throw new Error(`${variable} is "${chosen}", which is not an executable file.`);
    return found;
  }
  const onPath = commands.flatMap((command) => which.sync(command, { nothrow: true }) ?? []);
  return onPath[0] ?? paths.find((path) => existsSync(path));
}

/** The user's Chrome, Chromium or Edge; failing that, the Chromium that npm installed. */
export async function findChrome(): Promise<BrowserInstall> {
  // A way to hold the browser's version in the lock file, whatever the machine has.
  if (process.env.CHROME_PATH === 'bundled') return unpackBundledChromium();
  const paths = usualChromePaths(process.platform, process.env);
  const executablePath = findExecutable('CHROME_PATH', CHROME_COMMANDS, paths);
  if (!executablePath) return unpackBundledChromium();
  return { executablePath, isHeadlessShell: /headless[-_]shell/.test(executablePath) };
}

export function findFirefox(): BrowserInstall {
  const executablePath = findExecutable(
    'FIREFOX_PATH',
    ['firefox', 'firefox-esr'],
    [
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
    ],
  );
  if (!executablePath) throw new Error('Found no Firefox. Install it, or set FIREFOX_PATH.');
  return { executablePath };
}
