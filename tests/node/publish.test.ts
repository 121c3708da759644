// `twips dev` and `twips build`. Their pages are opened in install.test.ts.
import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Assets } from '../../src/node/publish/assets.js';
import { DevServer } from '../../src/node/publish/dev-server.js';
import { builtPage, devPage, listPage } from '../../src/node/publish/pages.js';
import { stagingOf } from '../../src/node/publish/staging.js';
import { circle, folderWith, program, twips, write } from './support.js';

describe('the files that a program names', () => {
  const names = [
    ...[
      'a.png',
      'é b.png',
      'tile1.png',
      'tile12.jpg',
      'tiles-private.png',
      'helper.ts',
      '.env.txt',
    ],
    ...['images/x.png', 'images/deep/y.mp3', 'images/x.psd', 'lib/far.png', 'old/m.png'],
  ];
  const files = {
    ...Object.fromEntries(names.map((name) => [`art/${name}`, ''])),
    'art/list.xml': '<list next="more.json"><item>images/x.png</item></list>',
    'art/more.json': Buffer.from('\ufeff["images\\/deep\\/y.mp3", "list.xml"]', 'utf16le'),
    'art/stale.csv': 'One,old.png',
    'secret.png': '',
  };

  test.each([
    [`load("a.png?v=2")`, ['/a.png']],
    [`load("\\xE9 b.png")`, ['/%C3%A9%20b.png']],
    [`html = "<img src=\\"a.png\\">"`, ['/a.png']],
    [`load("far.png")`, ['/far.png']],
    [`load("tile" + i + ".png")`, ['/tile1.png', '/tile12.jpg']],
    ['load(`images/${name}`)', ['/images/deep/y.mp3', '/images/x.png']],
    [`load("list.xml")`, ['/images/deep/y.mp3', '/images/x.png', '/list.xml', '/more.json']],
    [`load("http://old.example/i/" + name)`, ['/@mounts/0/m.png']],
    [`// "a.png"\ntrace("", "/", "./", "images", ".png", "helper.ts", "flash.display.Sprite")`, []],
    [`load("images/deep/" + "y.mp3")`, ['/images/deep/y.mp3']],
    [`load("stale.csv")`, ['/stale.csv'], /stale\.csv names old\.png, which is not in/],
    [`load("gone.png")`, [], /gone\.png, which is not in the program's/],
    [`load("../secret.png")`, [], /secret\.png, which is not in the program's/],
    [`load(".env.txt")`, [], /env\.txt, which is not in the program's/],
    [`load("/a.png")`, ['/a.png'], /only if the site is at the root/],
    [`load("http://other.example/a.png")`, [], /another host.*--map-url/],
  ])('%s', (code, expected, warning) => {
    const art = join(folderWith(files), 'art');
    const settings = { mapUrls: { 'http://old.example/i/': join(art, 'old') } };
    const assets = new Assets(stagingOf(join(art, 'main.ts'), settings, [join(art, 'lib')]));
    assets.addNamedIn(code);
    expect([...assets.files.keys()].sort()).toEqual(expected);
    expect(assets.warnings).toEqual(warning ? [expect.stringMatching(warning)] : []);
  });
});

test('build takes what is loaded, mapped and included, and replaces only its own work', async () => {
  const loads = `await fetch(['da', 'ta.b', 'in'].join(''));
    new URLLoader(new URLRequest('http://old.example/one.txt'));
    new URLLoader(new URLRequest('http://old.example/all/two.txt'));`;
  const folder = folderWith({
    'art/main.ts': program(loads, 'URLLoader, URLRequest'),
    ...Object.fromEntries(
      ['art/data.bin', 'art/extra/a', 'art/unused.png', 'moved/two.txt', 'first.txt'].map(
        (name) => [name, 'contents'],
      ),
    ),
    'site/index.html': 'mine',
    'site/CNAME': 'mine',
  });
  const args = ['build', 'art', '--out', 'site', '--include', 'art/extra', '--frames', '0'];
  args.push(
    '--map-url',
    'http://old.example/one.txt=first.txt',
    '--map-url',
    'http://old.example/all/=moved',
  );
  const site = () =>
    readdirSync(join(folder, 'site'), { recursive: true })
      .map((name) => name.replaceAll('\\', '/'))
      .sort();

  const refused = await twips(folder, args);
  expect(refused.output).toMatch('site/index.html exists, and is not from an earlier build');
  expect([refused.status, site()]).toEqual([1, ['CNAME', 'index.html']]);

  write(folder, { 'site/index.html': builtPage('Earlier'), 'site/program-AAAAAAAA.js': '' });
  const { status, output } = await twips(folder, args);
  expect([status, output]).toEqual([0, expect.not.stringContaining('Warning')]);
  expect(
    site().filter((name) => !/^program-[A-Z\d]{8}\.js|^(mapped|extra)(\/\d)?$/.test(name)),
  ).toEqual([
    'CNAME',
    'data.bin',
    'extra/a',
    'index.html',
    'mapped/0/first.txt',
    'mapped/1/two.txt',
    'program-page.js',
    'program.js',
    'program.png',
  ]);
  expect(existsSync(join(folder, 'site/program-AAAAAAAA.js'))).toBe(false);
  const script = readFileSync(join(folder, 'site/program.js'), 'utf8');
  expect(script).toMatch('"http://old.example/one.txt":"mapped/0/first.txt"');
  expect(script).not.toMatch(folder);
});

test("users' text stays text in every page", () => {
  const text = '"></title><script>alert(1)</script>';
  const pages = [
    builtPage(text, { src: 'a.png', width: 1, height: 1 }),
    devPage(text.replaceAll('/', ''), { version: '', error: text }, true),
    listPage(text, [{ name: text, path: text }]),
  ];
  for (const page of pages) expect(page).not.toMatch('<script>alert');
});

describe('the dev server', () => {
  async function serve(files) {
    const folder = folderWith(files);
    const errors = [];
    const onError = (message) => errors.push(message);
    const server = new DevServer(join(folder, 'art'), { settings: {}, onError, onWarnings() {} });
    onTestFinished(() => server.close());
    const { hostname, port } = new URL(await server.listen(0));
    /** Unlike `fetch`, this sends the path and the headers as they are given. */
    const get = (path, headers = {}) =>
      new Promise((resolve, reject) => {
        request({ host: hostname, port, path, headers }, async (response) => {
          const text = Buffer.concat(await response.toArray().catch(() => [])).toString();
          resolve({ status: response.statusCode, text });
        })
          .on('error', reject)
          .end();
      });
    return { folder, hostname, port, get, errors };
  }

  test("gives only the programs' own files, and only to pages of its own", async () => {
    const { folder, hostname, port, get } = await serve({
      'art/a b.ts': `import './helper.js'; ${circle()}`,
      'art/helper.ts': '',
      'art/note.txt': 'note',
      'art/.env': 'secret',
      'private/key.txt': 'secret',
    });
    symlinkSync(join(folder, 'private'), join(folder, 'art/link'), 'junction');
    expect(hostname).toBe('127.0.0.1');
    expect((await get('/')).text.match(/(?<=<a href=").*?(?=")/g)).toEqual(['./a%20b/']);
    expect(await get('/a%20b/note.txt', { host: `localhost:${port}` })).toEqual({
      status: 200,
      text: 'note',
    });
    const outside = [
      '../private/key.txt',
      '..%2fprivate/key.txt',
      '..%5cprivate%5ckey.txt',
      'link/key.txt',
      '.env',
      '@mounts/0/note.txt',
    ];
    for (const path of outside)
      expect([path, (await get(`/a%20b/${path}`)).status]).toEqual([path, 404]);
    const foreign = [
      { host: 'other.example' },
      { host: 'localhost.other.example' },
      { origin: 'http://other.example' },
    ];
    for (const headers of foreign) expect((await get('/a%20b/note.txt', headers)).status).toBe(403);

    const second = new DevServer(join(folder, 'art'), { settings: {} });
    await expect(second.listen(Number(port))).rejects.toThrow(`port ${port}: it is in use`);
  });

  test('tells of a class that is made, edited or removed, and of a file that was missing', async () => {
    const { folder, get, errors } = await serve({ 'art/main.as': 'import lib.Part; trace(Part);' });
    const part = (body) => ({ 'art/lib/Part.as': `package lib { public class Part { ${body} } }` });
    async function after(change) {
      const [version] = /[\da-f]{8}-[\da-f-]{27}/.exec((await get('/main/')).text);
      await get('/main/later.txt');
      let isTold = false;
      const told = get(`/main/@changes?${version}`).finally(() => (isTold = true));
      await new Promise((later) => setTimeout(later, 400));
      expect(isTold).toBe(false);
      change();
      expect((await told).text).toMatch('data: change');
      await get('/main/');
      return get('/main/@program.js');
    }
    expect((await after(() => write(folder, part('var first;')))).text).toMatch('first');
    expect(errors[0]).toMatch(/main\.as:1:\d+: .*lib\.Part/);
    expect((await after(() => write(folder, part('var second;')))).text).toMatch('second');
    expect((await after(() => write(folder, { 'art/later.txt': '' }))).status).toBe(200);
    expect((await after(() => rmSync(join(folder, 'art/lib/Part.as')))).status).toBe(404);
  });
});
