/** Runs one program. Timers, listeners, statics and the GPU device all go with the frame. */
import * as twips from 'twips';
import * as runtime from 'twips/runtime';
import type { Report, Start } from './messages.js';

const DEFAULTS = { width: 550, height: 400, backgroundColor: 0xffffff };
/** A frame loop that traces must not flood the page. */
const MAX_PENDING_TRACES = 1000;

let programUrl: string | undefined;
let pendingTraces: string[] = [];

function report(message: Report): void {
  parent.postMessage(message, location.origin);
}

function trace(...values: unknown[]): void {
  if (pendingTraces.length === 0) setTimeout(sendTraces);
  if (pendingTraces.length > 2 * MAX_PENDING_TRACES)
    pendingTraces = pendingTraces.slice(-MAX_PENDING_TRACES);
  pendingTraces.push(values.map(runtime.stringOf).join(' '));
}

function sendTraces(): void {
  report({ kind: 'traces', lines: pendingTraces.splice(0) });
}

function reportFailure(error: unknown): void {
  const place = programUrl && (error as Error | undefined)?.stack?.split(`${programUrl}:`)[1];
  report({
    kind: 'error',
    message: runtime.stringOf(error),
    line: place ? parseInt(place) : undefined,
  });
}

async function run({ code }: Start): Promise<void> {
  const text = `export default async (require, exports) => {${code}\n};`;
  programUrl = URL.createObjectURL(new Blob([text], { type: 'text/javascript' }));
  const { default: load } = await import(/* @vite-ignore */ programUrl);
  // Static initialisers may draw into bitmaps, which needs the device that a stage acquires.
  const first = await twips.createStage({
    canvas: document.createElement('canvas'),
    width: 1,
    height: 1,
    autoStart: false,
  });
  const program: { default?: new () => twips.Sprite; settings?: object } = {};
  await load((name: string) => (name === 'twips' ? { ...twips, trace } : runtime), program);
  if (!(program.default?.prototype instanceof twips.DisplayObject)) {
    throw new Error('The class in the package block must extend Sprite or MovieClip.');
  }
  const settings = { ...DEFAULTS, ...program.settings };
  const canvas = document.createElement('canvas');
  canvas.style.setProperty('--ratio', String(settings.width / settings.height));
  canvas.style.setProperty('--width', `${settings.width}px`);
  document.body.append(canvas);
  const stage = await twips.createStage({ canvas, ...settings });
  first.dispose();
  stage.run(program.default);
}

export function openFrame(): void {
  document.body.replaceChildren();
  document.body.className = 'frame';
  addEventListener('error', (event) => reportFailure(event.error ?? event.message));
  addEventListener('unhandledrejection', (event) => reportFailure(event.reason));
  addEventListener('message', async ({ source, origin, data }: MessageEvent<Start>) => {
    if (source !== parent || origin !== location.origin) return;
    await run(data).catch(reportFailure);
    // A few frames on, a loop in a frame listener would have shown itself too.
    setTimeout(() => report({ kind: 'running' }), 100);
  });
  report({ kind: 'ready' });
}
