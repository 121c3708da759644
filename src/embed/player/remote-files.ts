import { checkEncoding } from '../../port/decode.js';
import { decodeSource, type SourceHost } from '../../port/index.js';

/**
 * A web server's files, for the porter, which cannot wait for them. A file that it asks about for
 * the first time is said to be missing and noted, so that it can be fetched for another try.
 */
export class RemoteFiles implements SourceHost {
  readonly #origin: string;
  readonly #encoding: string | undefined;
  /** Null for a file that the server does not have. */
  readonly #files = new Map<string, Uint8Array | null>();
  readonly #wanted = new Set<string>();

  constructor({ origin }: URL, encoding: string | undefined) {
    this.#origin = origin;
    this.#encoding = encoding && checkEncoding(encoding);
  }

  /** Whether every answer since the last fetch was true. */
  get isComplete(): boolean {
    return this.#wanted.size === 0;
  }

  pathOf(url: URL): string {
    if (url.origin === this.#origin)
      return decodeURIComponent(url.pathname).replace(/(?<=.)\/$/, '');
    throw new Error(`${url} is not on the program's own server, ${this.#origin}.`);
  }

  urlOf(path: string): string {
    return new URL(this.#origin + path.split('/').map(encodeURIComponent).join('/')).href;
  }

  exists(path: string): boolean {
    if (!this.#files.has(path)) this.#wanted.add(path);
    return !!this.#files.get(path);
  }

  read(path: string, warn: (message: string) => void): string {
    if (!this.exists(path)) throw new Error('the server has no such file');
    return decodeSource(this.#files.get(path)!, this.#encoding, warn);
  }

  /** Fetches a file that must be there. */
  async require(path: string, url: URL): Promise<void> {
    await this.#fetch(path, url.href);
    if (!this.exists(path)) throw new Error(`The server has no ${url}`);
  }

  /**
   * While a class is missing, its members and its name are looked for as packages and as images.
   * So what looks most like a class is fetched first, and most of the rest is never asked for again.
   */
  async fetchWanted(): Promise<void> {
    const wanted = [...this.#wanted];
    const likeliest = [/\/\p{Lu}[^/]*\.as$/u, /\.as$/, /./]
      .map((pattern) => wanted.filter((path) => pattern.test(path)))
      .find((paths) => paths.length > 0)!;
    this.#wanted.clear();
    await Promise.all(likeliest.map((path) => this.#fetch(path, this.urlOf(path))));
  }

  async #fetch(path: string, url: string): Promise<void> {
    const response = await fetch(url).catch((cause) => {
      throw new Error(`Could not load ${url}`, { cause });
    });
    if (response.status >= 500) throw new Error(`Could not load ${url}: status ${response.status}`);
    // Many servers answer any unknown address with their home page.
    const isPage = response.headers.get('content-type')?.startsWith('text/html');
    const isFound = response.ok && (!isPage || /\.html?$/i.test(path));
    this.#files.set(path, isFound ? new Uint8Array(await response.arrayBuffer()) : null);
  }
}
