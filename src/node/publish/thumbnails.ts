import { existsSync, readFileSync } from 'node:fs';
import { encodePng } from '../render/png.js';
import { createRenderer, type Renderer } from '../render/renderer.js';
import { FileWatch } from './file-watch.js';
import type { LiveOptions } from './live-program.js';

const FRAMES = 5;
const TIMEOUT = 15;
const IDLE_MILLISECONDS = 10_000;

/** Pictures for the list of programs: their references, or else drawn by a browser that soon ends. */
export class Thumbnails {
  readonly #options: LiveOptions;
  readonly #renderer: Renderer;
  readonly #drawn = new Map<string, { watch: FileWatch; png?: Buffer }>();
  #idle: NodeJS.Timeout | undefined;

  constructor(options: LiveOptions) {
    this.#options = options;
    this.#renderer = createRenderer({ ...options, timeout: TIMEOUT });
  }

  /** Undefined for a program that does not run. Its own page says why. */
  async of(file: string): Promise<Buffer | undefined> {
    if (existsSync(`${file}.expected.png`)) return readFileSync(`${file}.expected.png`);
    const known = this.#drawn.get(file);
    if (known && !known.watch.hasChanged) return known.png;

    const watch = new FileWatch();
    watch.add([file]);
    const settings = { ...this.#options.settings, frames: FRAMES };
    const rendering = await this.#renderer.render(file, settings).catch(() => undefined);
    clearTimeout(this.#idle);
    this.#idle = setTimeout(() => this.close(), IDLE_MILLISECONDS).unref();
    watch.add(rendering?.inputs ?? []);
    const png = rendering && encodePng(rendering.pictures[0]);
    this.#drawn.set(file, { watch, png });
    return png;
  }

  close(): Promise<void> {
    return this.#renderer.close();
  }
}
