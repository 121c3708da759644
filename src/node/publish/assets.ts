/**
 * Finds the files that a program loads. Running it shows those of its first moments, whatever their
 * names are made from; its strings show those that it would load only later.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mapUrl } from '../../platform/net/url-map.js';
import { decodeSource } from '../../port/decode.js';
import { REFERENCE_SUFFIX } from '../compare/references.js';
import { isFile, shown } from '../fs/files.js';
import { ORIGIN } from '../page/protocol.js';
import { SETTINGS_SUFFIX } from '../render/settings.js';
import { findAll, findFile } from '../render/site-files.js';
import type { Staging } from './staging.js';

const LOADABLE =
  /[^/]\.(png|jpe?g|gif|webp|avif|svg|mp3|wav|ogg|m4a|mp4|webm|flv|f4v|xml|json|txt|csv|css|pbj|bin|ttf|otf|woff2?)$/i;
/** Files that may name more files, as a gallery's list does. */
const LISTS = /\.(xml|json|txt|csv)$/i;
const CODE = /\.(as|m?[jt]s)$/i;

/** Runs of text between quotes or tags. Those that lie between two strings name no file, and do no harm. */
function stringsIn(text: string): string[] {
  const plain = text
    .replace(/\\u([\da-f]{4})|\\x([\da-f]{2})/gi, (_, long, short) =>
      String.fromCharCode(parseInt(long ?? short, 16)),
    )
    .replaceAll('\\/', '/');
  return plain
    .split(/["'`<>\\\r\n]|\$\{/)
    .map((run) => run.trim())
    .filter((run) => run && run.length < 500);
}

/** A list is saved in the same encodings as the code beside it. */
function readList(file: string): string {
  const bytes = readFileSync(file);
  try {
    return decodeSource(bytes);
  } catch {
    return bytes.toString('latin1');
  }
}

export class Assets {
  /** By the path of their URL. */
  readonly files = new Map<string, string>();
  readonly #warnings = new Set<string>();
  /** Names that led to no file, each with who named it. */
  readonly #missing = new Map<string, string>();
  readonly #staging: Staging;

  constructor(staging: Staging) {
    this.#staging = staging;
  }

  get warnings(): string[] {
    const paths = [...this.files.keys()];
    const missing = [...this.#missing].flatMap(([address, by]) => {
      const path = this.#pathOf(address);
      if (!path) {
        return `${by} names ${address}, which is on another host. To take a copy along, use --map-url.`;
      }
      // The program may put a folder before the name.
      const isTaken = paths.some((each) => each.endsWith(path));
      return isTaken ? [] : `${by} names ${address}, which is not in the program's folders.`;
    });
    return [...this.#warnings, ...missing];
  }

  /** Adds the file at the path of a URL, and returns whether there is one. */
  add(path: string): boolean {
    const file = findFile(this.#staging, path);
    if (!file || this.files.has(path)) return !!file;
    this.files.set(path, file);
    if (!LISTS.test(file)) return true;
    const strings = stringsIn(readList(file));
    for (const name of strings.flatMap((run) => run.split(/\s*[,;=&\t]\s*/))) {
      if (LOADABLE.test(name)) this.#addNamed(name, shown(file));
    }
    return true;
  }

  /** Adds a file, or all that are below a folder, and returns whether there were any. */
  addTree(path: string, accepts: (name: string) => boolean = () => true): boolean {
    if (findFile(this.#staging, path)) return accepts(path) && this.add(path);
    const folder = path.replace(/\/?$/, '/');
    const found = this.#namesIn(folder).map((name) =>
      this.addTree(folder + encodeURIComponent(name), accepts),
    );
    return found.includes(true);
  }

  /** Adds what the strings of a compiled program name. */
  addNamedIn(code: string): void {
    for (const name of new Set(stringsIn(code.replace(/^\s*\/\/.*/gm, '')))) {
      if (CODE.test(name)) continue;
      if (!/[^/]\.\w+([?#].*)?$/.test(name)) this.#addStartingWith(name);
      else this.#addNamed(name, 'The program');
    }
  }

  /** Undefined for an address on another host. */
  #pathOf(address: string): string | undefined {
    try {
      const url = new URL(mapUrl(address, this.#staging.options.mapUrls) ?? address, ORIGIN);
      return url.origin === ORIGIN ? url.pathname : undefined;
    } catch {
      return undefined;
    }
  }

  #addNamed(address: string, by: string): void {
    const path = this.#pathOf(address);
    if (!path || !this.add(path)) {
      const isName = /^[\p{L}\d./][^\s+(),;*]*$/u.test(address);
      if (isName && LOADABLE.test(address.replace(/[?#].*/, ''))) this.#missing.set(address, by);
    } else if (/^(\/|\.\.\/)/.test(address) && !mapUrl(address, this.#staging.options.mapUrls)) {
      this.#warnings.add(`${address} will be found only if the site is at the root of its host.`);
    }
  }

  /** For `"images/" + name` and `"tile" + i + ".png"`. */
  #addStartingWith(address: string): void {
    const path = this.#pathOf(address);
    if (!path || path === '/') return;
    const folder = path.slice(0, path.lastIndexOf('/') + 1);
    const isForTests = (name: string): boolean =>
      REFERENCE_SUFFIX.test(name) || name.endsWith(SETTINGS_SUFFIX);
    for (const name of this.#namesIn(folder)) {
      const candidate = folder + encodeURIComponent(name);
      // Any word could begin the name of a private file beside the program, so there a number must follow.
      const isMeant = folder !== '/' || /^\d+\.\w+$/.test(candidate.slice(path.length));
      if (!candidate.startsWith(path) || !isMeant) continue;
      this.addTree(candidate, (each) => LOADABLE.test(each) && !isForTests(each));
    }
  }

  /** Links to folders are left out, since they could make a loop. */
  #namesIn(folder: string): string[] {
    return findAll(this.#staging, folder)
      .filter((found) => !isFile(found))
      .flatMap((found) =>
        readdirSync(found, { withFileTypes: true })
          .filter((entry) => entry.isDirectory() || isFile(join(found, entry.name)))
          .map(({ name }) => name),
      )
      .filter((name) => name !== 'node_modules');
  }
}
