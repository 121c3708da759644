/** A browser with the host page open, and the server behind it. */
import { setTimeout as delay } from 'node:timers/promises';
import type { Browser, CDPSession, JSHandle, Page } from 'puppeteer-core';
import { launchBrowser } from '../browser/launch.js';
import type { Host } from '../page/host.js';
import { ORIGIN, type Outcome, type Surroundings } from '../page/protocol.js';
import { letGo, perform } from './input.js';
import { type Library, LIBRARY_PATH } from './library.js';
import { HOST_PATH, ProgramServer, type Site } from './server.js';
import { type Settings, stageSettings } from './settings.js';

const DEFAULT_SEED = 1;
const SALVAGE_MILLISECONDS = 3000;

/** Takes the machine's own language and font settings out of the picture. */
const REPEATABLE_FLAGS = [
  '--lang=en-US',
  '--font-render-hinting=none',
  '--disable-lcd-text',
  '--disable-accelerated-2d-canvas',
];

export interface Performance extends Outcome {
  /** PNG files, by frame. */
  captures: Map<number, Buffer>;
}

export class Tab {
  /** Rejects if the tab crashes or the browser goes. */
  readonly crashed: Promise<never>;
  readonly ready: Promise<void>;
  readonly #server: ProgramServer;
  readonly #killer = new AbortController();
  #crash!: (reason: Error) => void;
  #browser!: Browser;
  #page!: Page;
  #devtools!: CDPSession;
  #host!: JSHandle<Host>;

  constructor(library: Promise<Library>, allowedHosts: string[]) {
    this.#server = new ProgramServer(library, allowedHosts);
    this.crashed = new Promise((_, reject) => (this.#crash = reject));
    this.ready = this.#open(library);
    // Either may reject while nobody is waiting; whoever next needs the tab will hear of it.
    void Promise.allSettled([this.crashed, this.ready]);
  }

  async #open(library: Promise<Library>): Promise<void> {
    const args = [...(await this.#server.start()), ...REPEATABLE_FLAGS];
    this.#browser = await launchBrowser({
      product: 'chrome',
      args,
      signal: this.#killer.signal,
      // Either would keep a record of every program for as long as the page lives.
      networkEnabled: false,
      issuesEnabled: false,
    });
    this.#browser.on('disconnected', () => this.#crash(new Error('The browser stopped.')));
    const [page] = await this.#browser.pages();
    this.#page = page;
    page.on('error', () => this.#crash(new Error('The tab crashed, perhaps out of memory.')));
    this.#devtools = await page.createCDPSession();
    await Promise.all([
      page.emulateTimezone('UTC'),
      this.#devtools.send('Emulation.setLocaleOverride', { locale: 'en-US' }),
      page.goto(ORIGIN + HOST_PATH, { timeout: 0 }),
    ]);
    this.#host = (await page.evaluateHandle(
      `import('${LIBRARY_PATH}host.js').then(({ Host }) => new Host())`,
    )) as JSHandle<Host>;
    await this.#host.evaluate((host, fonts) => host.loadFonts(fonts), (await library).fonts);
  }

  async play(site: Site, settings: Settings): Promise<Performance> {
    const viewport = this.#page.viewport();
    this.#server.site = site;
    await this.#host.evaluate((host) => host.open());
    const captures = await this.#perform(settings, site.surroundings);
    const outcome = await this.#host.evaluate((host) => host.close());
    this.#server.site = undefined;
    if (settings.input?.length) {
      await letGo(this.#page, settings.input);
      await this.#page.setViewport(viewport);
    }
    await this.#devtools.send('Storage.clearDataForOrigin', {
      origin: ORIGIN,
      storageTypes: 'cookies,local_storage,indexeddb,cache_storage,file_systems,service_workers',
    });
    return { ...outcome, captures };
  }

  /** Runs the program from one frame that has input or a picture to the next. */
  async #perform(settings: Settings, surroundings: Surroundings): Promise<Map<number, Buffer>> {
    const { seed = DEFAULT_SEED } = settings;
    const pictureFrames = [settings.frames ?? 0].flat();
    const input = (settings.input ?? []).filter(({ frame }) => frame <= Math.max(...pictureFrames));
    const stops = new Set([...pictureFrames, ...input.map(({ frame }) => frame)]);
    const captures = new Map<number, Buffer>();
    const capture = async (frame: number): Promise<boolean> => {
      const png = await this.#host.evaluate((host) => host.player.capture());
      if (png !== undefined) captures.set(frame, Buffer.from(png, 'base64'));
      return png !== undefined;
    };

    const stage = { ...stageSettings(settings), scale: settings.scale };
    if (
      !(await this.#host.evaluate(
        (host, ...args) => host.player.start(...args),
        seed,
        stage,
        surroundings,
      ))
    ) {
      return captures;
    }
    if (input.length > 0) {
      await this.#page.setViewport(await this.#host.evaluate((host) => host.player.focus()));
    }
    let now = 0;
    for (const stop of [...stops].sort((a, b) => a - b)) {
      if (!(await this.#advance(stop - now))) break;
      now = stop;
      for (const action of input.filter(({ frame }) => frame === now)) {
        await perform(this.#page, action);
        await this.#advance(0);
      }
      if (!pictureFrames.includes(now)) continue;
      if (!(await capture(now))) break;
    }
    // Where no moment was asked for, the picture is of the finished program.
    const isUntimed = settings.frames === undefined && captures.size > 0;
    if (isUntimed && (await this.#host.evaluate((host) => host.player.finish()))) await capture(0);
    return captures;
  }

  /** Interrupts a program that is taking too long, and gives what it had said, if it can. */
  async salvage(): Promise<Outcome | undefined> {
    const read = async (): Promise<Outcome> => {
      await this.#devtools.send('Runtime.terminateExecution');
      // If no script was running, this one is what gets terminated.
      await this.#devtools.send('Runtime.evaluate', { expression: '0' }).catch(() => {});
      return this.#host.evaluate((host) => host.player.outcome);
    };
    const givenUp = delay(SALVAGE_MILLISECONDS, undefined, { ref: false });
    return Promise.race([read(), this.crashed, givenUp]).catch(() => undefined);
  }

  #advance(frames: number): Promise<boolean> {
    return this.#host.evaluate((host, count) => host.player.advance(count), frames);
  }

  /** Ends the browser at once, and removes its files. */
  close(): void {
    this.#killer.abort();
    this.#server.stop();
  }
}
