import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { shown } from '../fs/files.js';
import { TimeoutError } from '../porting/interruptible.js';
import { compile, type CompileOptions, withLanguageOf } from './compile.js';
import { buildLibrary, type Library } from './library.js';
import { mountSurroundings } from './mounts.js';
import type { Pixels } from './pixels.js';
import { decodePng } from './png.js';
import { explainFailure, ProgramError } from './program-error.js';
import type { Site } from './server.js';
import { parseSettings, type Settings, settingsOf } from './settings.js';
import { type Performance, Tab } from './tab.js';

const DEFAULT_TIMEOUT = 60;

/** What holds for all the programs of a renderer. */
export interface RendererOptions extends CompileOptions {
  /** Hosts that programs may reach, each as `name` or `name:port`. By default there are none. */
  allowHosts?: string[];
  /** From the start of an old address to the folder that holds its files now. */
  mapUrls?: Record<string, string>;
  /** In seconds, for programs that set no `timeout` of their own; 60 by default. */
  timeout?: number;
  /** @internal Told the path of each URL for which a program is given a file. */
  onRequest?(path: string): void;
}

/** The stage after a number of frames. */
export interface Picture extends Pixels {
  frame: number;
}

/** What a program drew and said. */
export interface Rendering {
  /** The program's absolute path. */
  file: string;
  /** The settings of its file, and over them the caller's. */
  settings: Settings;
  /** One for each of `settings.frames`, in order. */
  pictures: Picture[];
  /** The lines that it gave to `trace`. */
  traces: string[];
  /** What it wrote to the console, and Twips's warnings. */
  messages: string[];
  /** The files that it was built from or loaded. */
  inputs: string[];
}

/** Runs programs one after another in one browser, which it starts when it is first needed. */
export interface Renderer {
  /** Rejects with a `ProgramError` if the program is at fault. The renderer stays usable. */
  render(file: string | URL, settings?: Settings): Promise<Rendering>;
  /** Ends the browser, once the programs that were asked for have run. */
  close(): Promise<void>;
}

function checkHost(host: string): string {
  if (/^[\w.-]+(:\d+)?$/.test(host)) return host;
  throw new Error(`"${host}" is not a host. Give a name or address, with or without a port.`);
}

/** Makes a renderer. Its programs have seeded chance, a virtual clock and the bundled fonts. */
export function createRenderer(options: RendererOptions = {}): Renderer {
  const allowedHosts = (options.allowHosts ?? []).map(checkHost);
  const sourcePaths = (options.sourcePaths ?? []).map((path) => resolve(path));
  const { mapUrls } = parseSettings({ mapUrls: options.mapUrls }, 'The options of the renderer');
  let library: Promise<Library> | undefined;
  let tab: Tab | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  function inTurn<T>(work: () => T | Promise<T>): Promise<T> {
    const result = queue.then(work);
    queue = result.catch(() => {});
    return result;
  }

  function closeTab(): void {
    tab?.close();
    tab = undefined;
  }

  async function play(
    tab: Tab,
    file: string,
    site: Site,
    settings: Settings,
    seconds: number,
  ): Promise<Performance> {
    let timer: NodeJS.Timeout | undefined;
    const timedOut = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new TimeoutError(seconds)), seconds * 1000);
    });
    try {
      return await Promise.race([tab.play(site, settings), tab.crashed, timedOut]);
    } catch (cause) {
      const { traces = [], messages = [] } = (await tab.salvage()) ?? {};
      closeTab();
      const error = new ProgramError(`${shown(file)}: ${(cause as Error).message}`, { cause });
      throw Object.assign(error, { traces, messages });
    } finally {
      clearTimeout(timer);
    }
  }

  async function render(file: string, overrides: Settings): Promise<Rendering> {
    const settings = settingsOf(file, overrides);
    library ??= buildLibrary();
    tab ??= new Tab(library, allowedHosts);
    const timeout = settings.timeout ?? options.timeout ?? DEFAULT_TIMEOUT;
    const compileOptions = withLanguageOf({ ...options, sourcePaths }, settings);
    const program = await compile(file, await library, compileOptions, timeout);
    await tab.ready.catch((error) => {
      closeTab();
      throw error;
    });

    const { code, inputs, warnings } = program;
    const onRequest = (path: string, found: string | undefined): void => {
      if (found) options.onRequest?.(path);
      if (found) inputs.push(found);
      else warnings.push(`The program asked for ${path.slice(1)}, which is not in its folders.`);
    };
    const mounted = mountSurroundings({
      ...settings,
      mapUrls: { ...mapUrls, ...settings.mapUrls },
    });
    const site = { code, folders: [dirname(file), ...sourcePaths], onRequest, ...mounted };
    const performance = await play(tab, file, site, settings, timeout);
    const { captures, traces, failure } = performance;
    const messages = [...warnings, ...performance.messages];
    if (failure) {
      const error = new ProgramError(explainFailure(file, failure, program.sourceMap));
      throw Object.assign(error, { traces, messages });
    }
    const pictures = [...captures].map(([frame, png]) => ({ frame, ...decodePng(png) }));
    return { file, settings, pictures, traces, messages, inputs };
  }

  return {
    render: (file, settings = {}) =>
      inTurn(() => render(file instanceof URL ? fileURLToPath(file) : resolve(file), settings)),
    close: () => inTurn(closeTab),
  };
}
