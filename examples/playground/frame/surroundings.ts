/** Gives a program in the sandbox what it would have on a page of its own. */
import { lookup } from 'mrmime';
import { locate } from '../project/project.js';
import { MAX_TRACES, PROJECT_URL, type Start, type Trace, urlOf } from './protocol.js';

const MAX_TRACE_LENGTH = 10_000;

/** Makes the project's files appear at their addresses, which start from the main file's. */
export function serveFiles({ main, files }: Start): void {
  document.head.append(Object.assign(document.createElement('base'), { href: urlOf(main) }));
  const fetchElsewhere = fetch;
  window.fetch = async (input, init) => {
    const url = new URL(input instanceof Request ? input.url : input, document.baseURI);
    if (!url.href.startsWith(PROJECT_URL)) return fetchElsewhere(input, init);
    const path = locate(Object.keys(files), decodeURIComponent(url.pathname.slice(1)));
    if (!path) return new Response(null, { status: 404 });
    const type = lookup(path) ?? 'application/octet-stream';
    const headers = { 'content-type': type, 'content-length': String(files[path].length) };
    return new Response(files[path], { headers });
  };
}

/** A sandbox has no storage. This one, for `SharedObject`, lasts as long as the run. */
export function provideStorage(): void {
  const items = new Map<string, string>();
  const value: Storage = {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, item) => void items.set(key, String(item)),
    removeItem: (key) => void items.delete(key),
    clear: () => items.clear(),
  };
  Object.defineProperty(window, 'localStorage', { value });
}

/** A program that sets `stage.focus` as it starts must not take the keyboard from the editor. */
export function keepToItself(): void {
  const { focus } = HTMLElement.prototype;
  HTMLElement.prototype.focus = function (options) {
    if (document.hasFocus()) focus.call(this, options);
  };
  window.focus = () => {};
  window.open = (url) => {
    console.warn(`The playground opens no pages, and so not ${url}`);
    return null;
  };
}

function wordsFor(value: unknown): string {
  try {
    const isData = Array.isArray(value) || Object.getPrototypeOf(value ?? 0) === Object.prototype;
    return isData ? JSON.stringify(value) : String(value);
  } catch {
    return Object.prototype.toString.call(value);
  }
}

/** Sends on what goes to the console, as `trace` does, in batches that cannot flood the page. */
export function captureConsole(send: (traces: Trace[]) => void): void {
  const pending: Trace[] = [];
  const levels = { log: 'log', info: 'log', debug: 'log', warn: 'warn', error: 'error' } as const;
  for (const [method, level] of Object.entries(levels)) {
    console[method as keyof typeof levels] = (...values: unknown[]) => {
      if (pending.length === 0) setTimeout(() => send(pending.splice(0).slice(-MAX_TRACES)), 30);
      if (pending.length > 2 * MAX_TRACES) pending.splice(0, MAX_TRACES);
      const text = values.map(wordsFor).join(' ');
      const isLong = text.length > MAX_TRACE_LENGTH;
      pending.push({ level, text: isLong ? `${text.slice(0, MAX_TRACE_LENGTH)}…` : text });
    };
  }
}
