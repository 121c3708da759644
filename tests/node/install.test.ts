// Installs the package as users do, in empty folders, and uses it with no system browser.
import { once } from 'node:events';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { lookup } from 'mrmime';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../src/node/browser/launch.js';
import { decodePng } from '../../src/node/render/png.js';
import { circle, colorAt, ROOT, start, write } from './support.js';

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

const scratch = mkdtempSync(join(tmpdir(), 'twips-install-'));
const repository = join(scratch, 'repository');
const tarball = join(
  scratch,
  `twips-${JSON.parse(readFileSync(join(ROOT, 'package.json'))).version}.tgz`,
);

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
  gitInstall = Promise.allSettled([install(gitApp, `git+file://${repository}`)]);
  symlinkSync(join(ROOT, 'node_modules'), join(repository, 'node_modules'));
  await run(repository, 'npm', 'pack', '--pack-destination', scratch);
}, LONG);

afterAll(async () => {
  await gitInstall;
  rmSync(scratch, { recursive: true, force: true });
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

/** Serves a folder as it is, and gives the colour that its page shows in the middle of the dot. */
async function colorShownBy(folder) {
  const server = createServer(({ url }, response) => {
    const file = join(folder, new URL(url, 'http://localhost').pathname);
    if (!existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, { 'content-type': lookup(file) }).end(readFileSync(file));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await launchBrowser();
  onTestFinished(() => browser.close().then(() => void server.close()));
  const [page] = await browser.pages();
  const failed = new Promise((_, reject) => page.on('pageerror', reject));
  const drawn = page
    .goto(`http://127.0.0.1:${server.address().port}/index.html`)
    .then(() => page.waitForFunction('document.title === "drawn"'));
  await Promise.race([failed, drawn]);
  const shot = await (await page.$('canvas')).screenshot();
  return colorAt(decodePng(Buffer.from(shot)), 20, 15);
}

function pageWith(script) {
  return `<!doctype html><canvas></canvas><script type="module">${script}
    const stage = await createStage({ canvas: document.querySelector('canvas'), width: 40, height: 30 });
    stage.run(Dot);
    stage.render();
    document.title = 'drawn';
  </script>`;
}

describe('the tarball', { timeout: LONG }, () => {
  const app = join(scratch, 'from-tarball');
  beforeAll(() => install(app, tarball, 'typescript@7'), LONG);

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
    expect(await colorShownBy(app)).toBe(0xff6600);
  });

  test('works in a Vite app that imports ActionScript', async () => {
    write(app, {
      'site/Dot.as': DOT,
      'site/index.html': pageWith(
        `import { createStage } from 'twips'; import Dot from './Dot.as';`,
      ),
      'site/vite.config.js': `import twips from 'twips/vite'; export default { plugins: [twips()] };`,
    });
    await run(app, tool('vite'), 'build', 'site');
    expect(await colorShownBy(join(app, 'site/dist'))).toBe(0xff6600);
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

test('a git URL installs, renders, ports and tests', { timeout: LONG }, async () => {
  expect(await gitInstall).toEqual([{ status: 'fulfilled' }]);
  await useCommands(gitApp);
});
