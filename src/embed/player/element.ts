import type { Stage } from '../../display/index.js';
import { type BuiltProgram, PROGRAM_FILE } from '../built-program.js';
import { noticeElement, noticeOf } from '../notice.js';
import noticeStyle from '../notice.css?raw';
import { DEFAULT_SIZE, type Size } from '../settings.js';
import { type Attributes, ATTRIBUTES, portOptionsOf, stageOptionsOf } from './attributes.js';
import elementStyle from './element.css?raw';
import { openFrame } from './open-frame.js';

/** A built site is named by its folder, its page or its module. */
function programUrl(src: string): URL {
  const url = new URL(src, document.baseURI);
  const name = url.pathname.split('/').at(-1)!;
  if (/\.(as|m?js)$/i.test(name)) return url;
  if (/\.(swf|fla|mxml|m?ts|json)$/i.test(name)) {
    throw new Error(
      `${src}: The player takes an .as file, a .js module or what \`twips build\` wrote.`,
    );
  }
  if (!/^$|\.html?$/i.test(name)) url.pathname += '/';
  return new URL(PROGRAM_FILE, url);
}

/**
 * `<twips-player src="Star.as">`. Each program runs in a frame of its own, so that its statics,
 * timers and relative addresses are its own, and all of it goes when the element does.
 */
export class TwipsPlayer extends HTMLElement {
  static observedAttributes = ['width', 'height', ...ATTRIBUTES];

  readonly #root = this.attachShadow({ mode: 'open' });
  /** Holds the element's size, where the page's own rules outrank it. */
  readonly #sizing: CSSStyleDeclaration;
  #stage: Stage | null = null;
  /** Aborts when the program that is starting or running is no longer wanted. */
  #run = new AbortController();

  constructor() {
    super();
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(`:host {} ${elementStyle} ${noticeStyle}`);
    this.#root.adoptedStyleSheets = [sheet];
    this.#sizing = (sheet.cssRules[0] as CSSStyleRule).style;
    this.#setNaturalSize(DEFAULT_SIZE);
  }

  get src(): string {
    return this.getAttribute('src') ?? '';
  }
  set src(value: string) {
    this.setAttribute('src', value);
  }

  /** The running program's stage, from the `load` event on. */
  get stage(): Stage | null {
    return this.#stage;
  }

  connectedCallback(): void {
    // A script may have set `src` before the element was defined, which hides the accessor.
    if (Object.hasOwn(this, 'src')) {
      const { src } = this;
      Reflect.deleteProperty(this, 'src');
      this.src = src;
    }
    this.#restart();
  }

  disconnectedCallback(): void {
    this.#restart();
  }

  attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'width' || name === 'height') {
      this.#sizing[name] = value?.replace(/^[\d.]+$/, '$&px') ?? '';
    } else if (value !== old) this.#restart();
  }

  #setNaturalSize({ width, height }: Size): void {
    this.#sizing.containIntrinsicWidth = `${width}px`;
    this.#sizing.aspectRatio = `${width} / ${height}`;
  }

  #restart(): void {
    this.#run.abort();
    this.#stage?.dispose();
    this.#stage = null;
    this.#root.replaceChildren();
    const { signal } = (this.#run = new AbortController());
    // Attributes that are set together start the program once.
    queueMicrotask(() => !signal.aborted && this.isConnected && this.src && this.#start(signal));
  }

  async #start(signal: AbortSignal): Promise<void> {
    const attributes: Attributes = (name) => this.getAttribute(name) ?? undefined;
    let poster = attributes('poster');
    try {
      const url = programUrl(this.src);
      const isSource = /\.as$/i.test(url.pathname);
      const compiler = isSource ? await import('./compile.js') : undefined;
      const modules = await compiler?.compile(url, portOptionsOf(attributes));
      const title = this.title || decodeURIComponent(url.pathname.split('/').at(-1)!);
      const frame = await openFrame(this.#root, { url, title, modules, signal });
      const stage = await frame.start(url.href, isSource, {
        ...stageOptionsOf(attributes),
        element: this,
        onSize: (size) => signal.aborted || this.#setNaturalSize(size),
        onStill: (still: BuiltProgram['still']) => {
          if (!still || signal.aborted) return;
          poster ??= new URL(still.src, url).href;
          this.#setNaturalSize(still);
        },
      });
      if (signal.aborted) return stage.dispose();
      this.#stage = stage;
      this.dispatchEvent(new Event('load'));
    } catch (error) {
      await this.#fail(error, poster, signal);
    }
  }

  async #fail(error: unknown, poster: string | undefined, signal: AbortSignal): Promise<void> {
    const notice = await noticeOf(error, poster !== undefined);
    if (signal.aborted) return;
    const failed = Object.assign(document.createElement('div'), { className: 'failed' });
    if (poster) failed.append(Object.assign(new Image(), { src: poster, alt: this.title }));
    failed.append(noticeElement(notice));
    this.#root.replaceChildren(failed);
    if (notice.isFault) console.error(error);
    this.dispatchEvent(new ErrorEvent('error', { error, message: notice.text }));
  }
}
