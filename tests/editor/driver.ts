// Builds the editor's page, serves it, and works it as a person would.

import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { PNG } from 'pngjs';
import { build, preview } from 'vite';
import { launchBrowser } from '../../src/node/browser/launch.js';
import { Picture } from '../support/page.js';

const SITE = resolve(import.meta.dirname, '../../examples');
export const AUTOSAVE = 'twips.editor.autosave';

export function decodePicture(bytes) {
  const { width, height, data } = PNG.sync.read(Buffer.from(bytes));
  return new Picture(width, height, data);
}

export async function openEditor(viewport = { width: 1340, height: 760 }) {
  const folder = mkdtempSync(join(tmpdir(), 'twips-editor-'));
  const config = {
    root: SITE,
    configFile: false,
    logLevel: 'error',
    resolve: { tsconfigPaths: true },
    build: {
      outDir: join(folder, 'site'),
      minify: false,
      rolldownOptions: { input: join(SITE, 'editor/index.html') },
    },
    preview: { host: '127.0.0.1', port: 0 },
  };
  await build(config);
  const server = await preview(config);
  const browser = await launchBrowser();
  const session = await browser.target().createCDPSession();
  await session.send('Browser.setDownloadBehavior', {
    behavior: 'allowAndName',
    downloadPath: folder,
    eventsEnabled: true,
  });
  const tab = await browser.newPage();
  const errors = [];
  tab.on('pageerror', (error) => errors.push(error.message));
  await tab.setViewport(viewport);

  const settle = () =>
    tab.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );

  /** Where the corner of a page of 720 × 480 is in the window, while it is fitted at its true size. */
  let origin;
  const inWindow = ([x, y]) => [origin.x + x, origin.y + y];

  const editor = {
    tab,
    errors,
    folder,
    settle,
    async load() {
      await tab.goto(`${server.resolvedUrls.local[0]}editor/`);
      await tab.waitForSelector('#editor:not([inert])', { timeout: 100_000 });
      await settle();
      const { x, y, width, height } = await (await tab.$('#canvas')).boundingBox();
      origin = { x: x + Math.round((width - 720) / 2), y: y + Math.round((height - 480) / 2) };
    },
    /** Presses at the first point of the page, moves through the others, and lets go. */
    async drag(points, beforeRelease) {
      await tab.mouse.move(...inWindow(points[0]));
      await tab.mouse.down();
      await Promise.all(points.slice(1).map((point) => tab.mouse.move(...inWindow(point))));
      await beforeRelease?.();
      await tab.mouse.up();
    },
    click: (point, options) => tab.mouse.click(...inWindow(point), options),
    /** Presses keys such as `Control+z`, one after another. */
    async press(...chords) {
      for (const keys of chords.map((chord) => chord.split('+'))) {
        for (const key of keys) await tab.keyboard.down(key);
        for (const key of keys.reverse()) await tab.keyboard.up(key);
      }
    },
    async command(name) {
      await settle();
      await tab.click(`[data-command="${name}"]`);
    },
    /** The page, as the window shows it. */
    async picture() {
      await settle();
      return decodePicture(
        await tab.screenshot({
          clip: { ...origin, width: 720, height: 480 },
          captureBeyondViewport: false,
        }),
      );
    },
    /** The scene's file as it was last autosaved. */
    saved: () => tab.evaluate((key) => JSON.parse(localStorage.getItem(key)).scene, AUTOSAVE),
    /** Runs `action`, and returns the file that it makes the browser download. */
    async download(action) {
      const begun = new Promise((done) => session.once('Browser.downloadWillBegin', done));
      const ended = new Promise((done) =>
        session.on('Browser.downloadProgress', ({ state }) => state === 'completed' && done()),
      );
      await action();
      const [{ guid, suggestedFilename }] = await Promise.all([begun, ended]);
      const path = join(folder, guid);
      return { name: suggestedFilename, path, bytes: readFileSync(path) };
    },
    async close() {
      await browser.close();
      await server.close();
      rmSync(folder, { recursive: true });
    },
  };
  return editor;
}
