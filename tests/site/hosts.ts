// The two ways in which the site is served. Each gives its address, and a function that ends it.
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer as createHttpServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { lookup } from 'mrmime';
import { build, createServer } from 'vite';

const config = {
  configFile: join(import.meta.dirname, '../../examples/vite.config.ts'),
  logLevel: 'error',
};
const SUB_PATH = '/some/where/';

/** The plainest of static hosts: files below a sub-path, with no header but their type. */
export async function serveFolder(folder) {
  const server = createHttpServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://host');
    const path = pathname.slice(SUB_PATH.length).replace(/(?<=^|\/)$/, 'index.html');
    const body =
      pathname.startsWith(SUB_PATH) && (await readFile(join(folder, path)).catch(() => null));
    if (body)
      response
        .writeHead(200, { 'content-type': lookup(path) ?? 'application/octet-stream' })
        .end(body);
    else response.writeHead(404).end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}${SUB_PATH}`, close };
}

/** As `npm run site` builds it. */
export async function builtSite() {
  const folder = mkdtempSync(join(tmpdir(), 'twips-site-'));
  await build({ ...config, build: { outDir: folder } });
  const { url, close } = await serveFolder(folder);
  return { url, folder, close: () => (close(), rmSync(folder, { recursive: true, force: true })) };
}

/** As `npm run dev` serves it. */
export async function devSite() {
  const cacheDir = mkdtempSync(join(tmpdir(), 'twips-site-'));
  const server = await createServer({
    ...config,
    cacheDir,
    server: { host: '127.0.0.1', port: 0, watch: null },
  });
  await server.listen();
  return {
    url: server.resolvedUrls.local[0],
    async close() {
      await server.close();
      rmSync(cacheDir, { recursive: true, force: true });
    },
  };
}
