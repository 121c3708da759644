/**
 * The browser's only way out. It is set as the browser's proxy, answers for one made-up host, and
 * refuses every other, so that no kind of request can go around it.
 */
import { lookup } from 'mrmime';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { ORIGIN, PROGRAM_PATH, type Surroundings } from '../page/protocol.js';
import { type Library, LIBRARY_PATH } from './library.js';
import { MOUNT_PATH } from './mounts.js';
import { findFile, type SiteFolders } from './site-files.js';

export const HOST_PATH = `${LIBRARY_PATH}host.html`;

/** The frame is invisible because the software adapter would spend as long again showing it. */
const HOST_PAGE = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
<style>iframe { position: fixed; inset: 0; width: 100%; height: 100%; border: 0; opacity: 0 }</style>`;

const PLAYER_PAGE = `<!doctype html><meta charset="utf-8">
<style>body { margin: 0; overflow: hidden } canvas { display: block }</style>
<script type="module">
  import { Player } from '${LIBRARY_PATH}player.js';
  window.player = new Player();
</script>`;

/** The program being served. */
export interface Site extends SiteFolders {
  code: Uint8Array;
  surroundings: Surroundings;
  /** Told of each file that the program asks for, and where it was found, if it was. */
  onRequest(path: string, file: string | undefined): void;
}

interface Reply {
  status?: number;
  body?: string | Uint8Array;
  headers?: Record<string, string>;
}

export class ProgramServer {
  site: Site | undefined;
  readonly #library: Promise<Library>;
  readonly #allowedHosts: string[];
  readonly #server: Server;

  constructor(library: Promise<Library>, allowedHosts: string[]) {
    this.#library = library;
    this.#allowedHosts = allowedHosts;
    // With no listener for `connect`, Node also refuses the tunnels of HTTPS and WebSockets.
    this.#server = createServer((request, response) => {
      this.#answer(request.url!).then(
        ({ status = 200, body = '', headers }) => {
          const length = Buffer.byteLength(body);
          response.writeHead(status, {
            'cache-control': 'no-store',
            'content-length': length,
            ...headers,
          });
          response.end(body);
        },
        () => response.destroy(),
      );
    });
  }

  /** Starts to listen, and resolves to the flags that bind Chrome to this server. */
  async start(): Promise<string[]> {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    const { port } = this.#server.address() as AddressInfo;
    return [
      `--proxy-server=http://127.0.0.1:${port}`,
      // Chrome goes straight to loopback addresses unless `<-loopback>` says otherwise.
      `--proxy-bypass-list=${['<-loopback>', ...this.#allowedHosts].join(';')}`,
      // WebRTC's datagrams would pass any proxy by. The whole browser and its shell name this apart.
      '--webrtc-ip-handling-policy=disable_non_proxied_udp',
      '--force-webrtc-ip-handling-policy=disable_non_proxied_udp',
    ];
  }

  stop(): void {
    this.#server.close();
    this.#server.closeAllConnections();
  }

  /** Repeats the proxy's rule inside the page, where a refusal can be explained to the user. */
  #contentPolicy(): string {
    const sources = this.#allowedHosts.flatMap((host) => {
      const withPort = /:\d+$/.test(host) ? host : `${host}:*`;
      return [`http://${withPort}`, `ws://${withPort}`];
    });
    return `default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob: ${sources.join(' ')}`;
  }

  async #answer(url: string): Promise<Reply> {
    if (!url.startsWith(`${ORIGIN}/`)) return { status: 403 };
    const path = new URL(url).pathname;
    const type = { 'content-type': lookup(path === '/' ? 'html' : path) ?? '' };

    if (path === HOST_PATH) return { body: HOST_PAGE, headers: type };
    const body = (await this.#library).files.get(path);
    if (body) return { body, headers: { ...type, 'cache-control': 'max-age=86400, immutable' } };

    const { site } = this;
    if (!site) return { status: 404 };
    if (path === PROGRAM_PATH) return { body: site.code, headers: type };
    if (path === '/') {
      const headers = { ...type, 'content-security-policy': this.#contentPolicy() };
      return { body: PLAYER_PAGE, headers };
    }
    const file = findFile(site, path);
    // The page explains a miss in a mount, since it knows the address that was asked for.
    if (file || !path.startsWith(MOUNT_PATH)) site.onRequest(path, file);
    if (file) return { body: await readFile(file), headers: type };
    return { status: 404 };
  }
}
