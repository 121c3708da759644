import { lookup } from 'mrmime';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { build, type Rolldown } from 'vite';

export interface Site {
  url: string;
  /** The scripts that have been asked for, by path. */
  served: Map<string, string | Uint8Array>;
  close(): void;
}

/** An isolated page has a clock that is finer than a tenth of a millisecond. */
const ISOLATION = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

const PAGE = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
<script type="module" src="/main.js"></script>`;

export interface SiteOptions {
  /** The module that stands for `twips`. By default it is the source. */
  twips?: string;
  /** Otherwise names are kept, for profiles. */
  minify?: boolean;
}

/** Bundles a script of `bench/` as an application would, and serves a page that runs it. */
export async function serve(
  script: string,
  { twips, minify = false }: SiteOptions = {},
): Promise<Site> {
  const root = join(import.meta.dirname, '..');
  const { output } = (await build({
    root,
    configFile: false,
    logLevel: 'error',
    resolve: { alias: { twips: twips ?? join(root, '../src/index.ts') } },
    build: {
      write: false,
      minify,
      modulePreload: { polyfill: false },
      reportCompressedSize: false,
      rolldownOptions: { input: join(root, script), output: { entryFileNames: 'main.js' } },
    },
  })) as Rolldown.RolldownOutput;
  const files = new Map(
    output.map((file) => [`/${file.fileName}`, file.type === 'chunk' ? file.code : file.source]),
  );

  const served: Site['served'] = new Map();
  const server = createServer(({ url = '' }, response) => {
    const file = files.get(url);
    if (file) served.set(url, file);
    const body = url === '/' ? PAGE : file;
    response.writeHead(body ? 200 : 404, {
      'content-type': lookup(url) ?? 'text/html',
      ...ISOLATION,
    });
    response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  return { url: `http://127.0.0.1:${port}/`, served, close: () => void server.close() };
}
