// Installs the package as users do, in empty folders, and uses it with no system browser.
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { lookup } from 'mrmime';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { launchBrowser } from '../../src/node/browser/launch.js';
import { decodePng, encodePng } from '../../src/node/render/png.js';
import { circle, colorAt, picture, ROOT, start, write } from './support.js';

const LONG = 600_000;
const NPM_INSTALL = ['install', '--prefer-offline', '--no-audit', '--no-fund'];
const hasBundledBrowser = process.platform === 'linux' && process.arch === 'x64';
const environment = { NO_COLOR: '1', ...(hasBundledBrowser && { CHROME_PATH: 'bundled' }) };

const DOT = `package {
  import flash.display.Sprite;
  [SWF(width="40", height="30")]
  public class Dot extends Sprite {
    public function Dot() {
      graphics.beginFill(0xff6600);
      graphics.drawCircle(20, 15, 10);
    }
  }
}`;

/** Needs a file, an embedded one, and two classes that import each other. */
const ALBUM = {
  'Album.as': `package {
    import flash.display.*;
    import flash.external.ExternalInterface;
    import flash.net.URLRequest;
    import parts.Tile;
    [SWF(width="40", height="30")]
    public class Album extends Sprite {
      public function Album() {
        var loader:Loader = new Loader();
        loader.load(new URLRequest(loaderInfo.parameters.photo || "images/photo.png"));
        addChild(loader);
        addChild(new Tile());
        if (!ExternalInterface.available) return;
        ExternalInterface.addCallback("greet", function ():String { return ExternalInterface.call("hello"); });
      }
    }
  }`,
  'parts/Part.as': `package parts { import flash.display.Sprite;
    public class Part extends Sprite { public static function make():Part { return new Tile(); } } }`,
  'parts/Tile.as': `package parts { public class Tile extends Part {
    [Embed(source="tile.png")] private static const Image:Class;
    public function Tile() { addChild(new Image()); } } }`,
  'parts/tile.png': encodePng(picture(10, 10, () => 0x0000ff)),
  'images/photo.png': encodePng(picture(40, 20, () => 0x00aa55)),
  'images/other.png': encodePng(picture(40, 20, () => 0xaa0055)),
};

const scratch = mkdtempSync(join(tmpdir(), 'twips-install-'));
const repository = join(scratch, 'repository');
const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json')));
const tarball = join(scratch, `twips-${version}.tgz`);
const engineTarball = join(scratch, `twips-engine-${version}.tgz`);

function attempt(cwd, command, ...args) {
  return start(command, args, cwd, environment).done;
}

async function run(cwd, command, ...args) {
  const { status, output } = await attempt(cwd, command, ...args);
  expect(status, `${command} ${args.join(' ')}\n${output}`).toBe(0);
  return output;
}

/** One of the checkout's own development tools. */
const tool = (name) => join(ROOT, 'node_modules/.bin', name);

const gitApp = join(scratch, 'from-git');
let gitInstall;

// A repository of the files as they are now, so that work which is not yet committed is tested.
beforeAll(async () => {
  const list = await run(
    ROOT,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  for (const file of list.split('\0').filter((name) => name && existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, file), join(repository, file));
  }
  const git = ['git', '-c', 'user.name=test', '-c', 'user.email=', '-c', 'commit.gpgsign=false'];
  await run(repository, ...git, 'init', '--quiet');
  await run(repository, ...git, 'add', '.');
  await run(repository, ...git, 'commit', '--quiet', '--message', 'Snapshot');
  // This builds the package in a clone, which is slow, so it goes on beside the other tests.
  gitInstall = Promise.allSettled([install(gitApp, `git+${pathToFileURL(repository)}`)]);
  symlinkSync(join(ROOT, 'node_modules'), join(repository, 'node_modules'), 'junction');
  await run(repository, 'npm', 'pack', '--pack-destination', scratch);
  await run(repository, process.execPath, 'scripts/pack-engine.js', scratch);
}, LONG);

afterAll(async () => {
  await gitInstall;
  rmSync(scratch, { recursive: true, force: true, maxRetries: 10 });
}, LONG);

async function install(app, ...sources) {
  write(app, { 'package.json': { private: true, type: 'module' } });
  await run(app, 'npm', ...NPM_INSTALL, ...sources);
}

async function useCommands(app) {
  const twips = (...args) => run(app, 'npx', '--no', '--', 'twips', ...args);
  // This program has no node_modules above it.
  write(`${app}-outside`, { 'circle.ts': circle() });
  write(app, { 'art/Dot.as': DOT });
  await twips('port', 'art', '--out', 'ported');
  await twips('render', 'ported/Dot.ts', `${app}-outside/circle.ts`, '--out', 'out');
  for (const name of ['Dot.png', 'circle.png']) {
    expect(colorAt(decodePng(readFileSync(join(app, 'out', name))), 20, 15)).toBe(0xff6600);
  }
  cpSync(join(app, 'out/circle.png'), join(app, 'art/Dot.as.expected.png'));
  expect(await twips('test', 'art')).toMatch('1 passed, 0 failed');
}

/** A plain static server of the scratch folder, so that every page is at a sub-path. */
const requests = [];
const server = createServer(({ url }, response) => {
  const path = new URL(url, 'http://localhost').pathname.replace(/\/$/, '/index.html');
  requests.push(path);
  if (!existsSync(join(scratch, path))) return response.writeHead(404).end();
  const headers = { 'content-type': lookup(path) ?? 'application/octet-stream' };
  response.writeHead(200, headers).end(readFileSync(join(scratch, path)));
});
let browser;

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  browser = await launchBrowser();
});
afterAll(() => browser.close().then(() => void server.close()));

/** Opens a tab for the running test. Its `errors` are those that no script caught. */
async function open(address, prepare = () => {}) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  const errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  await page.evaluateOnNewDocument(prepare);
  await page.goto(new URL(address, `http://127.0.0.1:${server.address().port}/`).href);

  // A screenshot that a reload overtakes is never answered, and Puppeteer's own would then block
  // the whole browser.
  const devtools = await page.createCDPSession();
  const screenshot = async (selector) => {
    const clip = { ...(await (await page.$(selector)).boundingBox()), scale: 1 };
    await page.bringToFront();
    const { data } = await devtools.send('Page.captureScreenshot', { clip }, { timeout: 10_000 });
    return decodePng(Buffer.from(data, 'base64'));
  };

  /** Waits until a point of an element shows a colour on the screen. */
  const shows = (selector, x, y, color) =>
    vi.waitFor(
      async () => {
        expect([colorAt(await screenshot(selector), x, y), errors]).toEqual([color, []]);
      },
      { timeout: 60_000, interval: 200 },
    );
  const textOf = (selector) =>
    vi.waitFor(() => page.$eval(selector, ({ textContent }) => textContent), 60_000);
  return { page, errors, shows, textOf };
}

async function expectDotAt(address) {
  await (await open(address)).shows('canvas', 20, 15, 0xff6600);
}

const withoutWebGpu = () => delete Navigator.prototype.gpu;

function pageWith(script) {
  return `<!doctype html><canvas></canvas><script type="module">${script}
    const stage = await createStage({ canvas: document.querySelector('canvas'), width: 40, height: 30 });
    stage.run(Dot);
  </script>`;
}

describe('the tarball', { timeout: LONG }, () => {
  const app = join(scratch, 'from-tarball');
  beforeAll(() => install(app, tarball, 'typescript@7', 'react@19', 'react-dom@19'), LONG);

  test('passes publint and arethetypeswrong', async () => {
    await run(scratch, tool('publint'), '--strict', tarball);
    await run(scratch, tool('attw'), '--profile', 'esm-only', '--no-definitely-typed', tarball);
  });

  test('renders, ports and tests', () => useCommands(app));

  test.each([
    ['5', 'bundler', 'esnext', ROOT],
    ['7', 'bundler', 'esnext', app],
    ['7', 'nodenext', 'nodenext', app],
  ])('type-checks with TypeScript %s under %s', async (_, moduleResolution, module, owner) => {
    const compilerOptions = { module, moduleResolution, target: 'es2022', strict: true, types: [] };
    write(app, {
      'tsconfig.json': { compilerOptions, files: ['typed.ts', 'ported/Dot.ts'] },
      'typed.ts': `import { createStage, Shape } from 'twips';
        import { fitCubics } from 'twips/fit';
        import { SceneGraph } from 'twips/scene';
        import * as port from 'twips/port';
        import * as runtime from 'twips/runtime';
        import { render } from 'twips/testing';
        declare const canvas: HTMLCanvasElement;
        const device = await (await navigator.gpu.requestAdapter())!.requestDevice();
        (await createStage({ canvas, device })).addChild(new Shape()).graphics.drawCircle(1, 2, 3);
        const { pictures } = await render('a.ts', { frames: 1 });
        export const all = [fitCubics([], 1)[0][3].x, pictures[0].data, SceneGraph, port, runtime];
        // @ts-expect-error A radius is a number.
        new Shape().graphics.drawCircle(1, 2, '3');`,
    });
    const tsc = join(owner, 'node_modules/typescript/bin/tsc');
    expect(await run(app, process.execPath, tsc, '--noEmit', '--skipDefaultLibCheck')).toBe('');
  });

  test('has entry points that load in plain Node', async () => {
    const names = ['', '/fit', '/scene', '/port', '/runtime', '/vite', '/testing'];
    const imports = names.map((name) => `import 'twips${name}';`).join('');
    expect(await run(app, process.execPath, '--input-type=module', '--eval', imports)).toBe('');
  });

  test('gives a bundler only what is imported', async () => {
    const modulesFor = async (names) => {
      const stdin = { contents: `export { ${names} } from 'twips';`, resolveDir: app };
      const options = { stdin, bundle: true, format: 'esm', write: false, metafile: true };
      return Object.keys((await build(options)).metafile.outputs['stdin.js'].inputs).join('\n');
    };
    const optional = /display\/(text|filters|bitmap|net)\/|vendor\//;
    expect(await modulesFor('createStage, Shape')).not.toMatch(optional);
    expect(await modulesFor('TextField')).toMatch(optional);
  });

  test('bundles with no warnings', async () => {
    const contents = ['', '/fit', '/scene', '/runtime', '/port']
      .map((name, i) => `export * as entry${i} from 'twips${name}';`)
      .join('');
    const options = { bundle: true, format: 'esm', write: false, external: ['prettier'] };
    const { warnings } = await build({ stdin: { contents, resolveDir: app }, ...options });
    expect(warnings).toEqual([]);
  });

  test('depends on nothing that it holds a copy of', () => {
    const installed = join(app, 'node_modules/twips');
    const { dependencies } = JSON.parse(readFileSync(join(installed, 'package.json')));
    const isCopied = (name) => existsSync(join(installed, 'dist/vendor', name));
    expect(isCopied('fflate')).toBe(true);
    expect(Object.keys(dependencies).filter(isCopied)).toEqual([]);
  });

  test('works in a page with no bundler', async () => {
    const script = `import { createStage, Shape } from './node_modules/twips/dist/index.js';
      import './node_modules/twips/dist/fit/index.js';
      import './node_modules/twips/dist/scene/index.js';
      function Dot(stage) {
        const { graphics } = stage.addChild(new Shape());
        graphics.beginFill(0xff6600);
        graphics.drawCircle(20, 15, 10);
      }`;
    write(app, { 'index.html': pageWith(script) });
    await expectDotAt('from-tarball/');
  });

  test('works in a Vite app that imports ActionScript', async () => {
    write(app, {
      'site/Dot.as': DOT,
      'site/index.html': pageWith(
        `import { createStage } from 'twips'; import Dot from './Dot.as';`,
      ),
      'site/vite.config.js': `import twips from 'twips/vite'; export default { plugins: [twips()] };`,
    });
    await run(app, tool('vite'), 'build', 'site', '--base', './');
    await expectDotAt('from-tarball/site/dist/');
  });

  const cli = join(app, 'node_modules/twips/dist/cli.js');

  test('dev shows each edit, and each error at its line', async () => {
    const edit = (from, to) => write(app, { 'live/Dot.as': DOT.replace(from, to) });
    edit('', '');
    const dev = start(process.execPath, [cli, 'dev', 'live/Dot.as', '--port', '0'], app);
    onTestFinished(async () => void (dev.child.kill(), await dev.done));
    const [url] = await vi.waitUntil(() => /http:\S+/.exec(dev.printed()), 60_000);
    const { errors, shows, textOf } = await open(url);
    const overlayHas = (pattern) =>
      vi.waitFor(async () => expect(await textOf('dialog[open]')).toMatch(pattern), 60_000);

    await shows('canvas', 20, 15, 0xff6600);
    edit('drawCircle', 'drawCirkle');
    await overlayHas(/live\/Dot\.as:7:16.*drawCirkle/);
    edit('graphics.drawCircle(20, 15, 10);', 'throw new Error("<b>no</b>");');
    await overlayHas(/live\/Dot\.as:7:\d+Error: <b>no<\/b>/);
    expect(dev.printed()).toMatch(/Dot\.as:7:\d+: Error: <b>no/);
    errors.length = 0;
    edit('ff6600', '0066ff');
    await shows('canvas', 20, 15, 0x0066ff);
  });

  test('build writes a site that loads its image at a sub-path, or else shows a picture', async () => {
    write(join(app, 'album'), ALBUM);
    expect(
      await run(app, process.execPath, cli, 'build', 'album/Album.as', '-o', 'built'),
    ).not.toMatch('Warning');
    const live = await open('from-tarball/built/');
    await live.shows('canvas', 20, 15, 0x00aa55);
    await live.shows('canvas', 5, 5, 0x0000ff);

    const still = await open('from-tarball/built/', withoutWebGpu);
    expect(await still.textOf('div.notice')).toMatch(/still picture.*needs WebGPU/);
    await still.shows('img', 20, 15, 0x00aa55);
  });

  describe('<twips-player>', () => {
    const script = 'src="node_modules/twips/dist/player/twips-player.js"';

    test('runs ActionScript from one script tag, and follows its attributes', async () => {
      write(app, {
        'player.html': `<!doctype html><body style="background: #123456"><script ${script}></script>
          <twips-player src="album/Album.as" width="80" background-alpha="0" allow-script-access></twips-player>
          <script>function hello() { return 'from the page'; }</script>`,
      });
      const { page, shows, textOf } = await open('from-tarball/player.html');
      await shows('twips-player', 70, 30, 0x00aa55);
      await shows('twips-player', 15, 15, 0x0000ff);
      await shows('twips-player', 70, 55, 0x123456);

      const player = await page.$('twips-player');
      expect(await player.evaluate((element) => element.greet())).toBe('from the page');
      const set = (name, value) =>
        player.evaluate(
          (element, name, value) =>
            new Promise((done) => {
              element.onload = element.onerror = ({ type }) =>
                done([type, element.stage?.stageWidth ?? null, element.offsetHeight]);
              element.setAttribute(name, value);
            }),
          name,
          value,
        );
      expect(await set('parameters', 'photo=images/other.png')).toEqual(['load', 40, 60]);
      await shows('twips-player', 70, 30, 0xaa0055);
      write(app, { 'broken/Dot.as': DOT.replace('drawCircle', 'drawCirkle') });
      expect(await set('src', 'broken/Dot.as')).toEqual(['error', null, 60]);
      expect(await textOf('twips-player >>> pre')).toMatch(/broken\/Dot\.as:7:16: .*drawCirkle/);
    });

    test('plays a built site with no compiler and no second engine', async () => {
      write(app, {
        'embed.html': `<!doctype html><script type="module" ${script}></script>
          <twips-player src="built/"></twips-player>`,
      });
      requests.length = 0;
      const { page, shows } = await open('from-tarball/embed.html');
      await shows('twips-player', 20, 15, 0x00aa55);
      const loaded = requests.filter((path) => path.includes('/dist/player/'));
      const bytes = loaded.reduce((sum, path) => sum + readFileSync(join(scratch, path)).length, 0);
      expect(bytes).toBeLessThan(20_000);

      const wasDisposed = await page.$eval('twips-player', (element) => {
        const { stage } = element;
        document.body.append(element);
        return stage.numChildren === 0;
      });
      expect(wasDisposed).toBe(true);
      await shows('twips-player', 20, 15, 0x00aa55);

      const still = await open('from-tarball/embed.html', withoutWebGpu);
      expect(await still.textOf('twips-player >>> .notice')).toMatch('needs WebGPU');
      expect(await still.page.$eval('twips-player >>> img', ({ src }) => src)).toMatch(
        /built\/program\.png$/,
      );
    });
  });

  test("draws under React's strict mode", async () => {
    const contents = `import { createElement, StrictMode, useEffect, useRef } from 'react';
      import { createRoot } from 'react-dom/client';
      import { createStage } from 'twips';
      import Dot from './ported/Dot.ts';
      window.log = [];
      function Picture() {
        const canvas = useRef(null);
        useEffect(() => {
          const made = createStage({ canvas: canvas.current, width: 40, height: 30 });
          made.then((stage) => log.push(stage.run(Dot) && 'made'));
          return () => void made.then((stage) => log.push(stage.dispose() ?? 'disposed'));
        }, []);
        return createElement('canvas', { ref: canvas });
      }
      createRoot(document.querySelector('div')).render(createElement(StrictMode, {}, createElement(Picture)));`;
    const define = { 'process.env.NODE_ENV': '"development"' };
    const outfile = join(app, 'react.js');
    await build({ stdin: { contents, resolveDir: app }, bundle: true, define, outfile });
    write(app, { 'react.html': '<!doctype html><div></div><script src="react.js"></script>' });
    const { page, shows } = await open('from-tarball/react.html');
    await shows('canvas', 20, 15, 0xff6600);
    expect((await page.evaluate('log')).sort()).toEqual(['disposed', 'made', 'made']);
  });

  test("has a matcher that obeys Vitest's --update and --shard", async () => {
    const suite = (name) => `import { createRenderer, matchers } from 'twips/testing';
      expect.extend(matchers);
      const renderer = createRenderer();
      afterAll(renderer.close);
      test('${name}', async () => expect(await renderer.render('${name}.ts')).toMatchReferences());`;
    const folder = join(app, 'suite');
    write(folder, {
      'a.ts': circle(),
      'a.test.js': suite('a'),
      'b.ts': circle(),
      'b.test.js': suite('b'),
    });
    const vitest = (...args) =>
      attempt(folder, tool('vitest'), 'run', '--globals', '--testTimeout=0', ...args);
    const recorded = () =>
      ['a', 'b'].filter((name) => existsSync(join(folder, `${name}.ts.expected.png`)));

    expect((await vitest('--update', '--shard=1/2')).output).toMatch('1 passed (1)');
    expect(recorded()).toHaveLength(1);
    const { output } = await vitest();
    expect(output).toMatch(/There is no reference .*--update[^]*open twips-reports/);
    expect(output).toMatch('1 failed | 1 passed');
    expect(recorded()).toHaveLength(1);
  });
});

test('the engine installs alone, type-checks and draws', { timeout: LONG }, async () => {
  const app = join(scratch, 'engine');
  await install(app, engineTarball);
  expect(readdirSync(join(app, 'node_modules')).filter((name) => name[0] !== '.')).toEqual([
    'twips-engine',
  ]);

  const compilerOptions = { module: 'nodenext', target: 'es2022', strict: true, types: [] };
  write(app, {
    'tsconfig.json': { compilerOptions, files: ['main.ts'] },
    'index.html': '<!doctype html><canvas></canvas><script type="module" src="main.js"></script>',
    'main.ts': `import { createStage, Shape } from 'twips-engine';
      export * as fit from 'twips-engine/fit';
      export * as runtime from 'twips-engine/runtime';
      export * as scene from 'twips-engine/scene';
      const stage = await createStage({ canvas: document.querySelector('canvas')! });
      const { graphics } = stage.addChild(new Shape());
      graphics.beginFill(0xff6600);
      graphics.drawCircle(20, 15, 10);`,
  });
  await run(app, tool('tsc'), '--noEmit', '--skipDefaultLibCheck');
  const options = { bundle: true, format: 'esm', outfile: join(app, 'main.js') };
  expect((await build({ entryPoints: [join(app, 'main.ts')], ...options })).warnings).toEqual([]);
  await expectDotAt('engine/');
});

test('a git URL installs, renders, ports and tests', { timeout: LONG }, async () => {
  expect(await gitInstall).toEqual([{ status: 'fulfilled' }]);
  await useCommands(gitApp);
});
