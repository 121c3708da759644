// Works the playground as a person would.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, onTestFinished } from 'vitest';
import { fragmentOf } from '../../examples/playground/project/link.js';

export const PATIENT = { timeout: 90_000, interval: 200 };

export function solidPng(red, green, blue) {
  const png = new PNG({ width: 4, height: 4 });
  png.data.fill(Buffer.from([red, green, blue, 255]));
  return PNG.sync.write(png);
}

export function middleOf(bytes) {
  const { data, width, height } = PNG.sync.read(Buffer.from(bytes));
  const at = ((height >> 1) * width + (width >> 1)) * 4;
  return [...data.subarray(at, at + 3)];
}

/** The first file is the one that runs. */
export function linkTo(texts) {
  return fragmentOf({ name: 'Test', main: Object.keys(texts)[0], texts, assets: {} });
}

/** A visitor who has never been to the site: nothing is stored. */
export async function newVisitor(browser, site) {
  const downloadPath = mkdtempSync(join(tmpdir(), 'twips-downloads-'));
  const context = await browser.createBrowserContext({
    downloadBehavior: { policy: 'allow', downloadPath },
  });
  onTestFinished(async () => {
    await context.close();
    rmSync(downloadPath, { recursive: true, force: true });
  });

  async function newTab() {
    const page = await context.newPage();
    page.setDefaultTimeout(PATIENT.timeout);
    await page.setViewport({ width: 900, height: 520 });
    const ready = () => page.waitForSelector('main:not([inert])');
    const textOf = (selector) => page.$eval(selector, (node) => node.innerText).catch(() => null);
    const tab = {
      page,
      newTab,
      textOf,
      async open(address = '') {
        await page.goto(new URL(address, `${site.url}playground/`).href);
        await ready();
      },
      async reload() {
        await page.reload();
        await ready();
      },
      shows: (selector, expected) => expect.poll(() => textOf(selector), PATIENT).toMatch(expected),
      isIn: (state) => page.waitForSelector(`#result[data-state="${state}"]`),
      color: async () => middleOf(await (await page.$('#picture')).screenshot()),
      paints: (color) => expect.poll(tab.color, PATIENT).toEqual(color),
      files: () => page.$$eval('#file-list button', (all) => all.map((each) => each.dataset.path)),
      source: () =>
        page.$$eval('#source .cm-line', (all) => all.map((each) => each.textContent).join('\n')),
      async press(...keys) {
        for (const key of keys) await page.keyboard.down(key);
        for (const key of keys.reverse()) await page.keyboard.up(key);
      },
      /** Pastes over the whole of the open file. */
      async write(text) {
        await page.focus('#source .cm-content');
        await tab.press(process.platform === 'darwin' ? 'Meta' : 'Control', 'a');
        await page.keyboard.sendCharacter(text);
      },
      async choose(menu, item) {
        await page.click(menu);
        await page.locator(item).click();
      },
      /** Drops files or folders of this machine on the page. */
      async drop(...files) {
        const session = await page.createCDPSession();
        const data = { items: [], files, dragOperationsMask: 1 };
        for (const type of ['dragEnter', 'dragOver', 'drop'])
          await session.send('Input.dispatchDragEvent', { type, x: 300, y: 300, data });
      },
      async download(item, name) {
        await tab.choose('#download', item);
        const path = join(downloadPath, name);
        await expect.poll(() => readFileSync(path).length, PATIENT).toBeGreaterThan(0);
        return path;
      },
    };
    return tab;
  }
  return newTab();
}
