/** The server of `twips dev`. A lone program is at `/`; those of a folder are each at `/NAME/`. */
import { lookup } from 'mrmime';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, relative, resolve } from 'node:path';
import { json } from 'node:stream/consumers';
import { outputNames } from '../discovery/output-names.js';
import { findPrograms } from '../discovery/find-programs.js';
import { isFile } from '../fs/files.js';
import { type Failure, PROGRAM_PATH } from '../page/protocol.js';
import { buildLibrary, type Library } from '../render/library.js';
import { MOUNT_PATH } from '../render/mounts.js';
import { explainFailure } from '../render/program-error.js';
import { findFile } from '../render/site-files.js';
import { CHANGES_PATH, FAILURE_PATH, THUMBNAIL_PATH } from './dev-protocol.js';
import { compileLive, type LiveOptions, type LiveProgram } from './live-program.js';
import { devPage, listPage } from './pages.js';
import { withMountsAt } from './staging.js';
import { Thumbnails } from './thumbnails.js';

export const DEFAULT_PORT = 5520;
const PORTS_TRIED = 50;
const WATCH_MILLISECONDS = 150;
const LOOPBACK = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

export interface DevOptions extends LiveOptions {
  onError(message: string): void;
  onWarnings(messages: string[]): void;
}

/** Another site can point a name of its own at loopback (DNS rebinding), or ask across origins. */
function isForeign({ headers: { host = '', origin } }: IncomingMessage): boolean {
  return (
    !LOOPBACK.test(host) || (origin !== undefined && origin.replace(/^https?:\/\//, '') !== host)
  );
}

/** `type` is a file's name, or only its extension. */
function reply(
  response: ServerResponse,
  type: string,
  body: string | Uint8Array,
  status: number = 200,
): void {
  const charset = typeof body === 'string' ? '; charset=utf-8' : '';
  response.writeHead(status, {
    'content-type': (lookup(type) ?? 'application/octet-stream') + charset,
    'content-length': Buffer.byteLength(body),
  });
  response.end(body);
}

export class DevServer {
  readonly #path: string;
  readonly #isFolder: boolean;
  readonly #options: DevOptions;
  readonly #thumbnails: Thumbnails;
  readonly #library: Promise<Library>;
  /** By the name in their address. */
  #programs = new Map<string, string>();
  readonly #live = new Map<string, Promise<LiveProgram>>();
  readonly #server = createServer((request, response) => {
    this.#answer(request, response).catch(({ message }: Error) => {
      if (response.headersSent) response.destroy();
      else reply(response, 'txt', message, 500);
    });
  });

  /** Throws if there is no program at `path`. */
  constructor(path: string, options: DevOptions) {
    this.#path = resolve(path);
    this.#isFolder = !isFile(path);
    this.#options = options;
    this.#findPrograms();
    this.#thumbnails = new Thumbnails(options);
    this.#library = buildLibrary();
  }

  /** Resolves to the address. With no port, it takes the first that is free. */
  async listen(port?: number): Promise<string> {
    await this.#library;
    for (let tried = 0; !this.#server.listening; tried++) {
      await once(this.#server.listen(port ?? DEFAULT_PORT + tried, '127.0.0.1'), 'listening').catch(
        (cause) => {
          if (port === undefined && tried < PORTS_TRIED) return;
          const reason = cause.code === 'EADDRINUSE' ? 'it is in use' : cause.message;
          throw new Error(
            `Could not listen on port ${cause.port}: ${reason}. Choose another --port.`,
            { cause },
          );
        },
      );
    }
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}/`;
  }

  close(): Promise<void> {
    this.#server.close();
    this.#server.closeAllConnections();
    return this.#thumbnails.close();
  }

  #findPrograms(): void {
    const files = findPrograms(this.#path);
    this.#programs = new Map(outputNames(files).map((name, i) => [name, files[i]]));
  }

  /** The program as last compiled or, with `refresh`, as it is now. */
  #versionOf(file: string, refresh: boolean = false): Promise<LiveProgram> {
    const last = this.#live.get(file);
    if (last && !refresh) return last;
    const next = (async () => {
      const earlier = await last;
      if (earlier && 'compiled' in earlier.result && !earlier.watch.hasChanged) return earlier;
      const live = await compileLive(file, await this.#library, this.#options, earlier);
      if ('error' in live.result) this.#options.onError(live.result.error);
      else this.#options.onWarnings(live.result.compiled.warnings);
      // A new version of the same error would have two open pages reload each other for ever.
      const isSame = earlier && !earlier.watch.hasChanged && 'error' in live.result;
      return isSame ? { ...live, version: earlier.version } : live;
    })();
    this.#live.set(file, next);
    return next;
  }

  async #answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    response.setHeader('cache-control', 'no-store');
    response.setHeader('cross-origin-resource-policy', 'same-origin');
    response.setHeader('x-content-type-options', 'nosniff');
    if (isForeign(request)) return reply(response, 'txt', 'Only localhost is served.', 403);
    const { pathname, search } = new URL(`http://localhost${request.url}`);

    const shared = (await this.#library).files.get(pathname);
    if (shared) return reply(response, pathname, shared);
    if (!this.#isFolder) return this.#answerFor(this.#path, pathname, request, response);
    if (pathname === '/') {
      this.#findPrograms();
      const entries = [...this.#programs].map(([name, file]) => ({
        name,
        path: relative(this.#path, file),
      }));
      return reply(response, 'html', listPage(this.#path, entries));
    }
    const [, name, path] = /^\/([^/]*)(.*)/.exec(pathname)!;
    const file = this.#programs.get(decodeURIComponent(name));
    if (!file) return reply(response, 'txt', 'There is no such program.', 404);
    if (path) return this.#answerFor(file, path, request, response);
    response.writeHead(302, { location: `/${name}/${search}` }).end();
  }

  /** `path` starts from the program's own page. */
  async #answerFor(
    file: string,
    path: string,
    request: IncomingMessage,
    response: ServerResponse,
  ): Promise<void> {
    if (path === CHANGES_PATH) return this.#announceChange(file, request, response);
    if (path === THUMBNAIL_PATH) {
      const png = await this.#thumbnails.of(file);
      return png ? reply(response, 'png', png) : void response.writeHead(204).end();
    }
    const { version, watch, result } = await this.#versionOf(file, path === '/');
    if (path === '/') {
      const state =
        'error' in result
          ? result
          : { options: withMountsAt(result.staging, (mount) => `.${mount}`) };
      return reply(response, 'html', devPage(file, { version, ...state }, this.#isFolder));
    }
    if ('error' in result) return reply(response, 'txt', result.error, 404);
    const { compiled, staging } = result;
    if (path === PROGRAM_PATH) {
      response.setHeader('sourcemap', `.${PROGRAM_PATH}.map`);
      return reply(response, 'js', compiled.code);
    }
    if (path === `${PROGRAM_PATH}.map`) return reply(response, 'json', compiled.sourceMap);
    if (path === FAILURE_PATH && request.method === 'POST') {
      const message = explainFailure(file, (await json(request)) as Failure, compiled.sourceMap);
      this.#options.onError(message);
      return reply(response, 'txt', message);
    }

    const found = findFile(staging, path);
    if (found) {
      watch.add([found]);
      return reply(response, found, await readFile(found));
    }
    // The page explains a miss in a mount, since it knows the address that was asked for.
    if (!path.startsWith(MOUNT_PATH)) {
      const name = decodeURIComponent(path.slice(1));
      watch.add(staging.folders.map((folder) => join(folder, name)));
      this.#options.onWarnings([`The program asked for ${name}, which is not in its folders.`]);
    }
    reply(response, 'txt', "There is no such file in the program's folders.", 404);
  }

  #announceChange(file: string, request: IncomingMessage, response: ServerResponse): void {
    const shown = request.url!.split('?')[1];
    response.writeHead(200, { 'content-type': 'text/event-stream' }).write('retry: 500\n\n');
    const timer = setInterval(async () => {
      const { version, watch } = await this.#versionOf(file);
      const isStale = version !== shown || watch.hasChanged;
      if (isStale && !response.writableEnded) response.end('data: change\n\n');
    }, WATCH_MILLISECONDS);
    response.on('close', () => clearInterval(timer));
  }
}
