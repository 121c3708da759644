/** Makes the frame in which a player's program runs. */
import { ENGINE_MODULES } from '../engine-modules.js';
import type { Frame } from './frame.js';

interface FrameOptions {
  /** Of the program. */
  url: URL;
  title: string;
  /** Compiled code, by the address under which it is imported. */
  modules?: Map<string, string>;
  signal: AbortSignal;
}

/** The player's files all lie in one folder. */
function sibling(name: string): string {
  return new URL(`${name}.js`, import.meta.url).href;
}

function loaded(element: HTMLIFrameElement | HTMLScriptElement): Promise<unknown> {
  return new Promise((resolve, reject) => {
    element.onload = resolve;
    element.onerror = () => reject(new Error(`Could not load ${element.src}`));
  });
}

/** Modules may import each other in a circle, which blobs can do only through an import map. */
function importMap({ modules, signal }: FrameOptions): string {
  const imports: Record<string, string> = {};
  for (const name of Object.keys(ENGINE_MODULES)) imports[name] = sibling(name.replace('/', '-'));
  for (const [address, code] of modules ?? []) {
    const blob = URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
    signal.addEventListener('abort', () => URL.revokeObjectURL(blob));
    imports[address] = blob;
  }
  return JSON.stringify({ imports });
}

export async function openFrame(parent: ParentNode, options: FrameOptions): Promise<Frame> {
  const { url, title, signal } = options;
  signal.throwIfAborted();
  const frame = Object.assign(document.createElement('iframe'), {
    title,
    srcdoc: '<!doctype html>',
  });
  parent.append(frame);
  await loaded(frame);
  signal.throwIfAborted();

  const page = frame.contentDocument!;
  const script = Object.assign(page.createElement('script'), {
    type: 'module',
    src: sibling('frame'),
  });
  page.head.append(
    Object.assign(page.createElement('base'), { href: url.href }),
    Object.assign(page.createElement('script'), { type: 'importmap', text: importMap(options) }),
    script,
  );
  await loaded(script);
  return (frame.contentWindow as Window & { twipsFrame: Frame }).twipsFrame;
}
