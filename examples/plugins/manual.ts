/**
 * Adds the manual, the API reference and their search entries to the site. Vite treats
 * manual/index.html as any other page, and each generated page is that one with its blanks filled.
 */
import { lookup } from 'mrmime';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { SEARCH_FILE } from '../site/search-index.js';
import { declarations, repository } from './declarations.js';
import { manualPages } from './manual-pages.js';
import { fillTemplate } from './page.js';
import { Reference } from './reference-pages.js';

const TEMPLATE = 'manual/index.html';

/** By their paths from the site's root. */
async function generateFiles(template: string): Promise<Map<string, string | Uint8Array>> {
  const reference = new Reference((await declarations()).api);
  const images = new Map<string, Uint8Array>();
  const pages = [...manualPages(reference.entry, images), ...reference.pages()];
  return new Map<string, string | Uint8Array>([
    ...images,
    ...pages.map((page) => [page.path, fillTemplate(template, page)] as const),
    [SEARCH_FILE, JSON.stringify(pages.flatMap((page) => page.entries))],
  ]);
}

export function manual(): Plugin {
  return {
    name: 'site:manual',
    enforce: 'post',

    configureServer(server) {
      let files: ReturnType<typeof generateFiles> | undefined;
      server.watcher.add([join(repository, 'docs'), join(repository, 'README.md')]);
      server.watcher.on('change', (path) => {
        if (!/\.(md|html)$/.test(path)) return;
        files = undefined;
        server.ws.send({ type: 'full-reload' });
      });
      server.middlewares.use((request, response, next) => {
        const path = new URL(request.url!, 'http://site').pathname
          .slice(1)
          .replace(/\/$/, '/index.html');
        if (!/^(manual|api)\/[^/]*(?<!\.ts|\.css)$/.test(path)) return next();
        const template = readFileSync(join(server.config.root, TEMPLATE), 'utf8');
        files ??= server.transformIndexHtml(`/${TEMPLATE}`, template).then(generateFiles);
        files.then((all) => {
          if (!all.has(path)) return next();
          response.setHeader('content-type', lookup(path)!).end(all.get(path));
        }, next);
      });
    },

    async generateBundle(_, bundle) {
      const template = bundle[TEMPLATE];
      if (template?.type !== 'asset') return;
      for (const [fileName, source] of await generateFiles(String(template.source))) {
        if (fileName === TEMPLATE) template.source = source;
        else this.emitFile({ type: 'asset', fileName, source });
      }
    },
  };
}
