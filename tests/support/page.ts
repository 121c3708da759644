// Runs test code in a real browser with WebGPU, beside the source.
//
//   const page = usePage();
//   test('a red square', async () => {
//     const picture = await page.draw((twips, stage) => { ... }, { width: 20, height: 20 });
//     expect(picture.rgb(5, 5)).toEqual([255, 0, 0]);
//     expect(await page.run((twips, n) => new twips.Point(n, 0).length, 3)).toBe(3);
//   });
//
// The functions are sent as text, so they see their arguments and the page's globals only. Among
// those are `twips`, and `kit` (see page-kit.ts). An uncaught or GPU error fails the call.

import { build } from 'esbuild';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { resolve } from 'node:path';
import { PNG } from 'pngjs';
import { afterAll, beforeAll } from 'vitest';
import { shippedShader } from '../../scripts/compact-shader.js';
import { launchBrowser } from '../../src/node/browser/launch.js';

export class Picture {
  constructor(
    readonly width: number,
    readonly height: number,
    readonly data: Uint8Array,
  ) {}

  static from({ width, height, base64 }) {
    return new Picture(width, height, Buffer.from(base64, 'base64'));
  }

  rgb(x, y) {
    const at = (y * this.width + x) * 4;
    return [...this.data.subarray(at, at + 3)];
  }

  hex(x, y) {
    const [red, green, blue] = this.rgb(x, y);
    return (red << 16) | (green << 8) | blue;
  }

  /** One channel, red unless told otherwise, of the pixels from `start` up to `end` of a row. */
  row(y, start = 0, end = this.width, channel = 0) {
    return Array.from({ length: end - start }, (_, i) => this.rgb(start + i, y)[channel]);
  }

  column(x, start = 0, end = this.height, channel = 0) {
    return Array.from({ length: end - start }, (_, i) => this.rgb(x, start + i)[channel]);
  }

  /** For looking at. */
  save(path) {
    writeFileSync(path, PNG.sync.write(Object.assign(new PNG(this), { data: this.data })));
  }
}

/** Tests run the shaders as they are shipped. */
export const rawImports = {
  name: 'raw',
  setup(bundler) {
    bundler.onResolve({ filter: /\?raw$/ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path.replace(/\?raw$/, '')),
      namespace: 'raw',
    }));
    bundler.onLoad({ filter: /./, namespace: 'raw' }, ({ path }) => ({
      contents: path.endsWith('.wgsl') ? shippedShader(path) : readFileSync(path),
      loader: 'text',
    }));
  },
};

/**
 * Opens a page for the tests of a file. `modules` maps more globals to source files, from the
 * project's root; `files` maps URL paths to what the page's server answers; `args` are Chromium's,
 * and `preferences` Firefox's.
 */
export async function openPage({ modules = {}, files = {}, args = [], preferences = {} } = {}) {
  const globals = { twips: 'src/index.ts', kit: 'tests/support/page-kit.ts', ...modules };
  const contents = Object.entries(globals)
    .map(([name, path]) => `import * as ${name} from './${path}'; globalThis.${name} = ${name};`)
    .join('\n');
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: resolve(import.meta.dirname, '../..') },
    bundle: true,
    write: false,
    format: 'esm',
    plugins: [rawImports],
  });
  const served = {
    '/': '<!doctype html><body style="margin:0"><script type="module" src="/main.js"></script>',
    '/main.js': outputFiles[0].contents,
    ...files,
  };
  const server = createServer(({ url }, response) => {
    if (url === '/') response.setHeader('content-type', 'text/html');
    if (url.endsWith('.js')) response.setHeader('content-type', 'text/javascript');
    response.statusCode = url in served ? 200 : 404;
    response.end(served[url]);
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));

  const browser = await launchBrowser({
    args: ['--js-flags=--expose-gc', '--enable-precise-memory-info', ...args],
    preferences,
  });
  const tab = await browser.newPage();
  const errors = [];
  tab.on('pageerror', (error) => errors.push(error.message));
  await tab.goto(`http://127.0.0.1:${server.address().port}/`);

  async function evaluate(expression) {
    const result = await tab.evaluate(`kit.settled(async () => ${expression})`);
    if (errors.length > 0) throw new Error([...new Set(errors.splice(0))].join('\n'));
    return result;
  }
  const list = (args) => args.map((arg) => JSON.stringify(arg)).join(', ');

  return {
    /** Puppeteer's page, for input and screenshots. */
    tab,
    /** Calls `code(twips, ...args)` in the page, and returns its result. */
    run: (code, ...args) => evaluate(`(${code})(twips, ${list(args)})`),
    /** Calls `code(twips, stage, ...args)` on a new stage made with `options`; gives its picture. */
    draw: async (code, options = {}, ...args) =>
      Picture.from(await evaluate(`kit.draw(${code}, ${list([options, ...args])})`)),
    async close() {
      await browser.close();
      server.close();
    },
  };
}

/** `openPage`, opened before the file's tests and closed after them. */
export function usePage(options = {}) {
  const page = {} as Awaited<ReturnType<typeof openPage>>;
  beforeAll(async () => void Object.assign(page, await openPage(options)));
  afterAll(() => page.close?.());
  return page;
}
