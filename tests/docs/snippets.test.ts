// Runs every code block of the README and of docs/, in one folder, as a reader would have them.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { PNG } from 'pngjs';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { buildPlayer } from '../../scripts/build-player.js';
import { entryPoints, manifest } from '../../scripts/entry-points.js';
import { launchBrowser } from '../../src/node/browser/launch.js';
import { buildCommand } from '../../src/node/commands/build.js';
import { devCommand } from '../../src/node/commands/dev.js';
import { portCommand } from '../../src/node/commands/port.js';
import { renderCommand } from '../../src/node/commands/render.js';
import { testCommand } from '../../src/node/commands/test.js';
import { actionScriptPlugin } from '../../src/node/porting/esbuild-plugin.js';
import { parseSettings } from '../../src/node/render/settings.js';
import { formatTypeScript, port } from '../../src/port/index.js';
import { openScene } from '../../src/scene/index.js';
import { webm } from '../media/files.js';
import { serveFolder } from '../site/hosts.js';
import { rawImports } from '../support/page.js';
import { asModules, GIVEN, PAGES, ROOT, snippets } from './snippets.js';

const PROGRAMS = join(ROOT, 'examples/gallery/programs');
const SOURCES = Object.fromEntries(
  entryPoints.map(({ name, module }) => [name, join(ROOT, `src/${module}.ts`)]),
);
const COMMANDS = {
  dev: devCommand,
  build: buildCommand,
  render: renderCommand,
  port: portCommand,
  test: testCommand,
};

const inLanguage = (language) => snippets.filter((each) => each.language === language);
/** One member of a class. In TypeScript, it shows what the block before it is ported to. */
const isExcerpt = ({ code }) => /^(private|public|override) (?!class)/.test(code);
const modules = asModules(inLanguage('ts').filter((each) => !isExcerpt(each)));
const actionScript = inLanguage('actionscript')
  .filter((each) => !isExcerpt(each))
  .map((each) => ({
    ...each,
    isProgram: true,
    path: `${/^package[^]*?\bclass (\w+)/.exec(each.code)?.[1] ?? each.stem}.as`,
    text: each.code,
  }));

// Inside the repository, so that its packages can be imported.
mkdirSync(join(ROOT, 'out'), { recursive: true });
const folder = mkdtempSync(join(ROOT, 'out/snippets-'));
function write(path, contents) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), contents);
}
write('given.ts', GIVEN);
write('actionscript.d.ts', "declare module '*.as';");
for (const { path, text } of [...modules, ...actionScript]) write(path, text);
// The reader's own files, which the snippets name.
cpSync(join(PROGRAMS, 'images/weave.png'), join(folder, 'photo.png'));
cpSync(join(PROGRAMS, 'images/weave.png'), join(folder, 'assets/sky/1.jpg'));
cpSync(join(folder, 'Star.as'), join(folder, 'art/Star.as'));
write(
  'Slides.as',
  'Loader(addChild(new Loader())).load(new URLRequest("http://example.com/images/sky/1.jpg"));',
);
for (const name of ['face.png', 'speech.wav', 'photo.jpg']) write(name, '');
process.chdir(folder);
afterAll(() => {
  process.chdir(ROOT);
  rmSync(folder, { recursive: true, force: true });
});

test('every block is in a language that is run here, or is only quoted', () => {
  const known = ['ts', 'actionscript', 'sh', 'yaml', 'json', 'html', 'text'];
  expect(snippets.filter(({ language }) => !known.includes(language))).toEqual([]);
  expect(modules.length).toBeGreaterThan(20);
});

test('the TypeScript passes tsc', () => {
  const paths = [...modules.map(({ path }) => path), 'actionscript.d.ts'].map((path) =>
    join(folder, path),
  );
  const program = ts.createProgram(paths, {
    strict: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    moduleDetection: ts.ModuleDetectionKind.Force,
    types: ['@webgpu/types'],
    paths: Object.fromEntries(Object.entries(SOURCES).map(([name, path]) => [name, [path]])),
  });
  const errors = modules.flatMap(({ name, path }) => {
    const file = program.getSourceFile(join(folder, path));
    const found = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ];
    return found.map(
      ({ messageText }) => `${name}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  });
  expect(errors).toEqual([]);
});

test.each(inLanguage('actionscript').filter(isExcerpt))(
  '$name is ported as the next block says',
  async (snippet) => {
    const { code, diagnostics } = port(`package { import flash.display.*; import flash.events.*;
    public class Main extends Sprite {
      private var ticks:int, radii:Vector.<Number>;
      public function Main() { addEventListener(Event.ENTER_FRAME, ${/function (\w+)/.exec(snippet.code)[1]}); }
      ${snippet.code}
    } }`);
    const next = snippets[snippets.indexOf(snippet) + 1];
    expect(diagnostics).toEqual([]);
    expect((await formatTypeScript(code)).replace(/^ +/gm, '')).toContain(
      next.code.replace(/^ +/gm, ''),
    );
  },
);

test.each(inLanguage('json'))('$name is a scene or settings', ({ code, name }) => {
  const value = JSON.parse(code);
  if (value.format) expect(openScene(code).name).toBe(value.name);
  else
    expect(Object.keys(parseSettings(value, name))).toEqual(
      expect.arrayContaining(Object.keys(value)),
    );
});

describe('commands', () => {
  const blocks = [...inLanguage('sh'), ...inLanguage('yaml'), ...inLanguage('text')];
  const lines = blocks.flatMap(({ code }) =>
    code
      .replace(/\$\{\{.*?\}\}/g, '1')
      .replace(/ +#.*/g, '')
      .split('\n'),
  );
  const calls = [
    ...new Set(lines.flatMap((line) => /^(?:.*npx )?twips (\w.*)/.exec(line)?.[1] ?? [])),
  ];
  const isSynopsis = (call) => /\[|\b[A-Z_]{3,}\b(?!::)/.test(call);

  test('the scripts of npm exist', () => {
    const scripts = lines.flatMap(
      (line) => /^npm (?:run (\S+)|(start|test))/.exec(line)?.slice(1).filter(Boolean) ?? [],
    );
    expect(Object.keys(manifest.scripts)).toEqual(expect.arrayContaining(scripts));
  });

  test.each(calls.filter(isSynopsis))('twips %s has those options', (call) => {
    const flags = COMMANDS[call.split(' ')[0]]().options.flatMap(({ long, short }) => [
      long,
      short,
    ]);
    expect(flags).toEqual(expect.arrayContaining(call.match(/(?<![\w-])--?[a-z][\w-]*/g) ?? []));
  });

  test.each(calls.filter((call) => !isSynopsis(call)))('twips %s', async (call) => {
    const [name, ...args] = call.split(/ +/);
    const command = COMMANDS[name]().exitOverride();
    // The server would never return. It has tests of its own.
    if (name === 'dev') command.action((path) => void readFileSync(path));
    const printed = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
    await command.parseAsync(args, { from: 'user' }).finally(() => printed.mockRestore());
    const { exitCode = 0 } = process;
    process.exitCode = undefined;
    expect(exitCode).toBe(0);
  });
});

describe('in a browser', () => {
  const runnable = [...modules.filter(({ needsNode }) => !needsNode), ...actionScript];
  const pages = PAGES.filter((page) => runnable.some((each) => each.page === page));
  const fileOf = (page) => `run-${page.replace(/\W/g, '-')}`;
  let browser, host;

  /** Gives each snippet a new first canvas, and each program a stage, whose picture it returns. */
  const runner = (page) => `import { createStage } from 'twips';
    const snippets = [${runnable.filter((each) => each.page === page).map(({ path, isProgram }) => `[() => import('./${path}'), ${isProgram}]`)}];
    globalThis.run = async (index) => {
      const [load, isProgram] = snippets[index];
      const canvas = document.createElement('canvas');
      document.body.prepend(canvas);
      const { default: program, settings } = await load();
      if (!isProgram) return;
      const stage = await createStage({ canvas, width: 550, height: 400, ...settings, autoStart: false });
      await stage.run(program);
      globalThis.picture = () => (stage.tick(), canvas.toDataURL().split(',')[1]);
    };`;

  beforeAll(async () => {
    for (const page of pages) {
      write(`${fileOf(page)}.ts`, runner(page));
      write(
        `${fileOf(page)}.html`,
        `<link rel="icon" href="data:,"><body><script type="module" src="bundle/${fileOf(page)}.js"></script>`,
      );
    }
    await build({
      absWorkingDir: folder,
      entryPoints: pages.map((page) => `${fileOf(page)}.ts`),
      outdir: 'bundle',
      bundle: true,
      splitting: true,
      format: 'esm',
      alias: SOURCES,
      ignoreAnnotations: true,
      plugins: [rawImports, actionScriptPlugin()],
    });
    await buildPlayer(join(folder, 'player'));
    host = await serveFolder(folder);
    browser = await launchBrowser();
    const tab = await browser.newPage();
    await tab.goto(`${host.url}photo.png`);
    const page = {
      run: (action, value) => tab.evaluate(`(${action})(null, ${JSON.stringify(value)})`),
    };
    write('waves.webm', await webm(page, ['red', 'blue'], 100));
  });
  afterAll(async () => {
    await browser?.close();
    host?.close();
  });

  async function inTab(path, use) {
    const tab = await browser.newPage();
    const errors = [];
    tab.on('pageerror', (error) => errors.push(error.message));
    tab.on('console', (message) => /^Twips/.test(message.text()) && errors.push(message.text()));
    try {
      await tab.goto(host.url + path);
      await use(tab);
      // What the snippets began, such as loads and frames, has its turn to fail.
      await tab.waitForNetworkIdle();
      expect(errors).toEqual([]);
    } finally {
      await tab.close();
    }
  }

  test.each(pages)('the code of %s runs, and its programs draw', (page) =>
    inTab(`${fileOf(page)}.html`, async (tab) => {
      for (const [index, { name, isProgram, code }] of runnable
        .filter((each) => each.page === page)
        .entries()) {
        await expect(tab.evaluate(`run(${index})`), name).resolves.toBe(undefined);
        if (!isProgram || !/graphics|addChild/.test(code)) continue;
        const colors = async () => {
          const { data } = PNG.sync.read(Buffer.from(await tab.evaluate('picture()'), 'base64'));
          return new Set(new Uint32Array(data.buffer, data.byteOffset, data.length / 4)).size;
        };
        await expect.poll(colors, { timeout: 60_000, message: name }).toBeGreaterThan(1);
      }
    }),
  );

  test.each(inLanguage('html'))('the players of $name start', ({ stem, code }) => {
    write(`${stem}.html`, `<!doctype html>${code}`);
    return inTab(`${stem}.html`, async (tab) => {
      const started = () =>
        tab.$$eval('twips-player', (all) => all.length > 0 && all.every(({ stage }) => stage));
      await expect.poll(started, { timeout: 90_000 }).toBe(true);
    });
  });
});

// These come last: one of them adds tests, of the references that the commands have recorded.
for (const { name, path, text } of modules.filter(({ needsNode }) => needsNode)) {
  const copy = join(folder, `node-${path}`);
  writeFileSync(
    copy,
    text.replace(/(?<=from )'(twips.*?)'/g, (_, entry) => JSON.stringify(SOURCES[entry])),
  );
  if (text.includes("'vitest'")) describe(name, () => import(copy));
  else test(`${name} runs in Node`, () => expect(import(copy)).resolves.toBeDefined());
}
