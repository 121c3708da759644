// The whole site in a real browser: built once and served by a plain host, and under `npm run dev`.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { launchBrowser } from '../../src/node/browser/launch.js';
import { folderWith } from '../port/support.js';
import { builtSite, devSite } from './hosts.js';
import { linkTo, middleOf, newVisitor, PATIENT, solidPng } from './playground-driver.js';

vi.setConfig({ testTimeout: 300_000, hookTimeout: 400_000 });

const [BLUE, GREEN] = [
  [0, 0, 255],
  [0, 160, 0],
];
const FILLS_BLUE = 'graphics.beginFill(0x0000ff);\ngraphics.drawRect(0, 0, 550, 400);\n';
const LOADS_TILE = `package {
  import art.Stretch;
  [SWF(width="60", height="40")]
  public class Main extends Sprite {
    public function Main() {
      var loader:Loader = new Loader();
      loader.load(new URLRequest("tile.png"));
      Stretch.over(addChild(loader));
    }
  }
}`;
const STRETCH = `package art {
  public class Stretch {
    public static function over(it:DisplayObject):void { it.scaleX = it.scaleY = 20; trace("stretched", it); }
  }
}`;

const sites = {};
let browser;
beforeAll(async () => {
  sites.built = await builtSite();
  sites.dev = await devSite();
  browser = await launchBrowser();
});
afterAll(async () => {
  await browser?.close();
  for (const site of Object.values(sites)) await site.close();
});

/** Starts on a program that is quick to draw. */
async function visitor(host = 'built', texts = { 'Main.as': FILLS_BLUE }) {
  const tab = await newVisitor(browser, sites[host]);
  await tab.open(await linkTo(texts));
  return tab;
}

describe.each(['built', 'dev'])('the %s playground', (host) => {
  test('keeps two files and an image across a reload, and shares them by link', async () => {
    const author = await visitor(host);
    await author.page.click('#autorun');
    await author.write(LOADS_TILE);
    await author.page.click('#new-file');
    await author.page.locator('dialog[open] input').fill('art/Stretch.as');
    await author.press('Enter');
    await author.shows('#source', /package art/);
    await author.write(STRETCH);
    await author.drop(join(folderWith({ 'tile.png': solidPng(...GREEN) }), 'tile.png'));
    await author.shows('#file-list', /tile\.png/);
    await author.shows('#saved', /^Saved$/);
    expect(await author.textOf('#traces')).toBe('');

    await author.reload();
    expect(await author.files()).toEqual(['Main.as', 'tile.png', 'art/Stretch.as']);
    await author.page.click('#share');
    const field = await author.page.waitForSelector('dialog[open] #link');
    const link = await field.evaluate(({ value }) => value);
    await author.page.close();

    const reader = await newVisitor(browser, sites[host]);
    await reader.open(link);
    await reader.shows('#traces', /^stretched \[object Loader\]$/);
    await reader.paints(GREEN);
    expect(await reader.source()).toBe(LOADS_TILE);
  });

  test("keeps a program from the site's storage and from the page", async () => {
    const tab = await visitor(host, {
      'main.ts': `localStorage.setItem('mine', '1');
        const tries: Record<string, () => unknown> = {
          storage: () => localStorage.getItem('twips.playground.unfinished') ?? undefined,
          session: () => sessionStorage.length,
          database: () => indexedDB.open('twips.playground'),
          cookie: () => document.cookie,
          page: () => parent.document.title = 'changed',
          pageStorage: () => parent.localStorage.length,
          address: () => (top.location.href = 'about:blank'),
          eval: () => eval('1'),
          import: () => import(String('data:text/javascript,export default 1')),
        };
        const reached = [];
        for (const [name, attempt] of Object.entries(tries)) {
          try { if ((await attempt()) !== undefined) reached.push(name); } catch {}
        }
        console.log('reached', reached, origin);`,
    });
    await tab.shows('#traces', /reached/);
    expect(await tab.textOf('#traces')).toBe('reached [] null');
    expect(
      await tab.page.evaluate(() => [
        document.title,
        localStorage.mine,
        'twips.playground.unfinished' in localStorage,
      ]),
    ).toEqual(['Test · Twips playground', null, true]);
  });

  test('stops an endless loop, keeps the last picture, and does not start it on reload', async () => {
    const tab = await visitor(host);
    await tab.paints(BLUE);
    await tab.write('trace("before");\nfor (;;) {\n  try { while (true) {} } catch (e:*) {}\n}');
    await tab.shows('#problems', /endless loop[^]*Main\.as:3/);
    await tab.shows('#traces', /^before$/);
    expect(await tab.color()).toEqual(BLUE);

    await tab.reload();
    await tab.shows('#problems', /^Not started/);
    expect(await tab.source()).toContain('while (true)');
    expect(await tab.page.$('iframe')).toBe(null);

    // From a link, in a callback that comes later, and with no loop in its text.
    const later = `import { Event, type Stage } from 'twips';
      const again = (): unknown => Promise.resolve().then(again);
      export default (stage: Stage) => stage.addEventListener(Event.ENTER_FRAME, () => setTimeout(again, 300));`;
    await tab.open(await linkTo({ 'main.ts': later }));
    await tab.shows('#problems', /endless loop[^]*main\.ts:2/);
    await tab.isIn('stopped');
    await tab.reload();
    await tab.shows('#problems', /^Not started/);
  });
});

describe('the playground', () => {
  test('stops timers that breed, and a script that was only slow can be given more time', async () => {
    const tab = await visitor('built', {
      'Main.as':
        'function breed():void { for each (var i:int in [1, 2, 3, 4]) setTimeout(breed, 0); }\nbreed();',
    });
    await tab.shows('#problems', /more timers/);
    const slow = `for (const end = Date.now() + 4000; Date.now() < end; );\nconsole.log((await import('./later.js')).word);`;
    await tab.open(await linkTo({ 'main.ts': slow, 'later.ts': "export const word = 'done';" }));
    await tab.page.locator('#problems .button').click();
    await tab.shows('#traces', /^done$/);
  });

  test('marks errors and keeps the picture; stops, fills the screen and downloads', async () => {
    const counts = `${FILLS_BLUE}trace(++Counter.runs, "<b>text</b>");\nclass Counter { public static var runs:int; }`;
    const tab = await visitor('built', { 'Main.as': counts });
    await tab.paints(BLUE);
    expect(await tab.page.frames()[1].$('twips-header')).toBe(null);

    await tab.write(`${counts}\nparent.parent.xy`);
    await tab.shows('#problems', /has no member xy[^]*Main\.as:5/);
    expect(await tab.textOf('#source .cm-lintRange-error')).toBe('xy');
    expect(await tab.color()).toEqual(BLUE);
    await tab.write(`${counts.replace('0x0000ff', '0xff0000')}\nparent.parent.x`);
    await tab.shows('#problems', /^TypeError[^]*Main\.as:5/);
    await tab.isIn('running');
    expect(await tab.color()).toEqual(BLUE);
    // A static that outlived its run would now count 2.
    await tab.shows('#traces', /^1 <b>text<\/b>$/);

    await tab.page.click('#typescript-tab');
    await tab.shows('#typescript', /from 'twips'/);
    await tab.page.click('#stop');
    await tab.page.waitForSelector('iframe', { hidden: true });
    await tab.paints(BLUE);
    const picture = readFileSync(await tab.download('#download-picture', 'Test.png'));
    expect([picture.readUInt32BE(16), picture.readUInt32BE(20), middleOf(picture)]).toEqual([
      550,
      400,
      BLUE,
    ]);

    const widthOf = (selector) => tab.page.$eval(selector, (node) => node.offsetWidth);
    const { x } = await (await tab.page.$('[data-share="sources"]')).boundingBox();
    await tab.page.mouse.move(x, 200);
    await tab.page.mouse.down();
    await tab.page.mouse.move(450, 200);
    await tab.page.mouse.up();
    expect(await widthOf('#sources')).toBe(450);
    await tab.page.click('#fill');
    await expect
      .poll(async () => (await widthOf('#picture')) === (await widthOf('body')))
      .toBe(true);
  });

  test('opens a dropped folder or zip beside other work, and downloads it ported', async () => {
    const files = {
      'Tiles/src/Main.as': Buffer.from(`\uFEFF${LOADS_TILE}`, 'utf16le'),
      'Tiles/src/tile.png': solidPng(...GREEN),
      'Tiles/lib/art/Stretch.as': Buffer.from(STRETCH.replaceAll('\n', '\r\n')),
      'Tiles/lib/Old.as': Buffer.from('FWS\x0a\x01\x02\x03\x00'),
      'Tiles/.DS_Store': Buffer.from('clutter'),
    };
    const folder = folderWith(files);
    const expected = ['lib/art/Stretch.as', 'src/Main.as', 'src/tile.png'];
    const tab = await visitor();
    await tab.write('// my own work');
    await tab.drop(join(folder, 'Tiles'));
    await tab.paints(GREEN);
    expect(await tab.files()).toEqual(expected);
    expect(await tab.textOf('#problems')).toMatch(/Old\.as: left out.*SWF/);

    const ported = unzipSync(readFileSync(await tab.download('#download-ported', 'Tiles-ts.zip')));
    const names = [
      'README.md',
      'package.json',
      'src/Main.ts',
      'src/art/Stretch.ts',
      'src/tile.png',
      'tsconfig.json',
    ];
    expect(Object.keys(ported).sort()).toEqual(names.map((name) => `Tiles-ts/${name}`));

    const zip = zipSync({ ...ported, '__MACOSX/Tiles-ts/._Main.ts': Buffer.from('clutter') });
    writeFileSync(join(folder, 'cut.zip'), zip.subarray(0, 300));
    await tab.drop(join(folder, 'cut.zip'));
    await tab.shows('#notices', /cut\.zip cannot be read as a zip/);
    writeFileSync(join(folder, 'Ported.zip'), zip);
    await tab.drop(join(folder, 'Ported.zip'));
    await tab.shows('#path', /^src\/Main\.ts$/);
    await tab.shows('#traces', /^stretched/);
    await tab.paints(GREEN);

    await tab.page.click('#open');
    await tab.shows('#stored', /^Ported\n[^]*Tiles\n[^]*Test\n/);
    await tab.page.click('#stored li:last-child button');
    await tab.shows('#source', /my own work/);
  });

  test('opens the text that release b8e2a33 stored', async () => {
    const stored = JSON.parse(readFileSync('tests/released/b8e2a33/local-storage.json', 'utf8'));
    const tab = await newVisitor(browser, sites.built);
    await tab.page.goto(`${sites.built.url}manual/`);
    await tab.page.evaluate((stored) => Object.assign(localStorage, stored), stored);
    await tab.open();
    await tab.shows('#traces', /^stored, café$/);
    await tab.reload();
    expect(await tab.source()).toBe(stored['twips.playground.text']);
  });

  test('says when the store is full, and keeps the work of two tabs', async () => {
    const tab = await visitor('built', { 'Main.as': 'mistake' });
    const session = await tab.page.createCDPSession();
    const origin = new URL(sites.built.url).origin;
    await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
    await tab.write('first mistake');
    await tab.shows('#notices', /storage is full/);
    expect(await tab.textOf('#saved')).toBe('Not saved');
    await tab.choose('#open', '#new-typescript');
    await tab.shows('dialog[open]', /will be lost/);
    await tab.press('Escape');
    expect(await tab.source()).toBe('first mistake');

    await session.send('Storage.overrideQuotaForOrigin', { origin });
    await tab.write('second mistake');
    await tab.shows('#saved', /^Saved$/);
    expect(await tab.textOf('#notices')).toBe('');

    const other = await tab.newTab();
    await other.open();
    await other.write('their mistake');
    await other.shows('#saved', /^Saved$/);
    await tab.page.bringToFront();
    await tab.write('our mistake');
    await tab.shows('#notices', /Both versions are kept/);
    await tab.reload();
    await other.page.bringToFront();
    await other.reload();
    expect([await tab.source(), await other.source()]).toEqual(['our mistake', 'their mistake']);
  });

  test.each([
    [
      'Main.as',
      'package {\n  class Main { var s:Shape; function Main() {',
      /import flash\.filters\.GlowFilter;/,
      'radius:Number',
    ],
    [
      'main.ts',
      "import { Shape } from 'twips';\nconst s = new Shape(); {",
      /import \{ GlowFilter, Shape \} from 'twips'/,
      'radius: number',
    ],
  ])(
    'completes names in %s, imports them, shows signatures, and indents',
    async (path, text, imported, parameter) => {
      const tab = await visitor('built', { [path]: text });
      const complete = async (typed, offered) => {
        await tab.page.keyboard.type(typed);
        await tab.shows('.cm-tooltip-autocomplete [aria-selected]', offered);
        await tab.page.waitForSelector('.cm-completionInfo');
        // CodeMirror ignores keys for a moment after the list opens.
        await new Promise((done) => setTimeout(done, 100));
        await tab.press('Tab');
      };
      await tab.page.click('#source .cm-scroller', { offset: { x: 200, y: 200 } });
      await tab.press('Enter');
      await complete('new GlowFi', /^GlowFilter/);
      await tab.shows('#source', imported);
      await complete('; s.graphics.drawCi', /^drawCircle/);
      await tab.page.keyboard.type('(1, 2, ');
      await tab.shows('.card b', parameter);
      const lastLine = async () => (await tab.source()).split('\n').at(-1);
      const before = await lastLine();
      expect(before).toMatch(/^ +new GlowFilter; s\.graphics\.drawCircle\(1, 2, \)$/);
      await tab.press('Tab');
      expect(await lastLine()).toBe(`  ${before}`);
    },
  );

  test("opens a gallery example with its files, and checks TypeScript's types", async () => {
    const tab = await newVisitor(browser, sites.built);
    await tab.page.goto(`${sites.built.url}#bitmap-paints`);
    await tab.page.locator('#edit[href]').click();
    await tab.isIn('running');
    expect(await tab.files()).toEqual(['bitmap-paints.ts', 'images/weave.png']);
    await tab.write(
      "import { Shape } from 'twips';\nnew Shape().graphics.lineTo('1', 2);\nconsole.log('ran');",
    );
    await tab.shows('#problems', /'string' is not assignable[^]*bitmap-paints\.ts:2$/);
    await tab.shows('#traces', /^ran$/);
  });
});

describe('the manual', () => {
  test('has a page for each file of docs/, and every link on every page leads somewhere', () => {
    const { folder } = sites.built;
    const paths = readdirSync(folder, { recursive: true }).map((path) =>
      path.replaceAll('\\', '/'),
    );
    const pages = new Map(
      paths
        .filter((path) => path.endsWith('.html'))
        .map((path) => [path, readFileSync(join(folder, path), 'utf8')]),
    );
    const docs = readdirSync('docs').filter((name) => name.endsWith('.md'));
    expect(paths).toEqual(
      expect.arrayContaining(docs.map((name) => `manual/${name.replace(/md$/, 'html')}`)),
    );

    const entries = JSON.parse(readFileSync(join(folder, 'manual/search.json'), 'utf8'));
    const links = new Set(entries.map(({ id }) => `/${id}`));
    for (const [path, html] of pages) {
      for (const [, href] of html
        .replace(/<pre.*?<\/pre>/gs, (pre) => pre.match(/<a .*?>/g)?.join('') ?? '')
        .matchAll(/<\w+ [^>]*?(?:href|src)="(?!\w+:)(.*?)"/g)) {
        const { pathname, hash } = new URL(href, `http://site/${path}`);
        links.add(pathname + hash);
      }
    }
    const isBroken = (link) => {
      const [file, id] = decodeURI(link.slice(1)).split('#');
      const path = file.replace(/(?<=^|\/)$/, 'index.html');
      if (id && path === 'index.html')
        return !readdirSync('examples/gallery/programs').some((name) => name.startsWith(`${id}.`));
      return !paths.includes(path) || (id && !pages.get(path).includes(`id="${id}"`));
    };
    expect(links.size).toBeGreaterThan(2000);
    expect([...links].filter(isBroken)).toEqual([]);
  });

  test('is searched from any page, fits a phone, and runs its programs in place or in the playground', async () => {
    const tab = await newVisitor(browser, sites.built);
    const { page } = tab;
    await page.setViewport({ width: 320, height: 640 });
    const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    await page.goto(`${sites.built.url}manual/compatibility.html`);
    expect(await overflow()).toBe(0);
    await page.click('twips-header .search');
    await page.waitForSelector('#search[open]');
    await page.keyboard.type('drawcircle');
    await tab.shows('#search [aria-selected="true"]', /^Graphics\.drawCircle/);
    await tab.press('Enter');
    await tab.shows(
      ':target',
      /^drawCircle\(x: number, y: number, radius: number\): void\s+Draws a circle/,
    );
    expect(await overflow()).toBe(0);

    await page.goto(`${sites.built.url}manual/getting-started.html`);
    await page.locator('[data-file="Sun.ts"] .primary').click();
    await tab.shows('#preview pre', /^\(x=40, y=40, w=120, h=120\)/);
    await page.locator('.snippet a.button').click();
    await expect.poll(() => tab.color().catch(() => null), PATIENT).toEqual([0xff, 0x66, 0x00]);
    expect(await overflow()).toBe(0);
  });

  test('is the same under `npm run dev`', async () => {
    for (const path of ['manual/', 'api/Graphics.html']) {
      const pages = Object.values(sites).map(
        async ({ url }) => /<main>.*<\/main>/s.exec(await (await fetch(url + path)).text())[0],
      );
      const [built, dev] = await Promise.all(pages);
      expect(dev).toBe(built);
    }
  });
});
