/** Runs one program, in a sandbox. Timers, listeners, statics and the device all go with the frame. */
import * as twips from 'twips';
import * as fit from 'twips/fit';
import * as runtime from 'twips/runtime';
import * as scene from 'twips/scene';
import { isActionScript } from '../project/project.js';
import { importProgram } from './modules.js';
import {
  type ENGINE_MODULES,
  type Order,
  type Report,
  type Start,
  urlOf,
  WATCHDOG_MODULE,
} from './protocol.js';
import { captureConsole, keepToItself, provideStorage, serveFiles } from './surroundings.js';
import { createWatchdog, limitTimers, type Watchdog } from './watchdog.js';

const DEFAULTS = { width: 550, height: 400, backgroundColor: 0xffffff };
const MAX_ERRORS = 20;

interface ProgramModule {
  default?: Parameters<twips.Stage['run']>[0];
  settings?: object;
}

const canvas = document.querySelector('canvas')!;
let shown: { stage: twips.Stage; backgroundAlpha: number } | undefined;
let onStage = (): unknown => undefined;

/** A script may make its own stage, on the page's one canvas, in place of exporting a program. */
async function createStage(options: twips.StageOptions): Promise<twips.Stage> {
  if (options?.canvas !== canvas) return twips.createStage(options);
  const { width = DEFAULTS.width, height = DEFAULTS.height, backgroundAlpha = 1 } = options;
  canvas.style.setProperty('--ratio', String(width / height));
  canvas.style.setProperty('--width', `${width}px`);
  canvas.hidden = false;
  shown = { stage: await twips.createStage({ ...options, width, height }), backgroundAlpha };
  onStage();
  return shown.stage;
}

async function run({ main, modules }: Start, { tick }: Watchdog): Promise<void> {
  // Static initialisers may draw into bitmaps, which needs the device that a stage acquires.
  const spare = document.createElement('canvas');
  const first = await twips.createStage({ canvas: spare, width: 1, height: 1, autoStart: false });
  const engine: Record<(typeof ENGINE_MODULES)[number], object> = {
    twips: { ...twips, createStage },
    'twips/fit': fit,
    'twips/scene': scene,
    'twips/runtime': runtime,
  };
  const provided = { ...engine, [WATCHDOG_MODULE]: { tick } };
  const imported = await importProgram(urlOf(main), provided, modules);
  const { default: program, settings } = imported.program as ProgramModule;
  if (isActionScript(main) && !(program?.prototype instanceof twips.DisplayObject))
    throw new Error(`The class in ${main} must extend Sprite or MovieClip to be run.`);
  if (program === undefined) return;
  const stage = await createStage({ ...DEFAULTS, ...settings, canvas });
  first.dispose();
  stage.run(program);
}

/** At the stage's own size, whatever that of the pane. */
function capture(): Uint8Array<ArrayBuffer> | undefined {
  if (!shown) return undefined;
  const { stage, backgroundAlpha } = shown;
  const scale = Math.min(2, Math.ceil(devicePixelRatio));
  const color = (Math.round(backgroundAlpha * 255) << 24) | (stage.color & 0xffffff);
  const picture = new twips.BitmapData(
    stage.stageWidth * scale,
    stage.stageHeight * scale,
    true,
    color >>> 0,
  );
  picture.draw(stage, new twips.Matrix(scale, 0, 0, scale));
  const png = picture.encode(picture.rect, new twips.PNGEncoderOptions(true));
  picture.dispose();
  png.position = 0;
  return Uint8Array.from({ length: png.length }, () => png.readUnsignedByte());
}

async function open({ data: start, ports: [port] }: MessageEvent<Start>): Promise<void> {
  const report = (message: Report): void => port.postMessage(message);
  const watchdog = createWatchdog(start.patience, (cause, stack) =>
    report({ kind: 'endless', cause, stack }),
  );
  const reported = new Set<string>();
  const fail = (error: unknown): void => {
    if (watchdog.isHalted || reported.size >= MAX_ERRORS) return;
    const message = runtime.stringOf(error);
    if (reported.has(message)) return;
    reported.add(message);
    report({ kind: 'error', message, stack: String((error as Error | null)?.stack) });
  };
  addEventListener('error', (event) => {
    if (watchdog.isHalted) event.preventDefault();
    fail(event.error ?? event.message);
  });
  addEventListener('unhandledrejection', (event) => {
    if (watchdog.isHalted) event.preventDefault();
    fail(event.reason);
  });

  port.onmessage = ({ data: order }: MessageEvent<Order>) => {
    if (order.kind === 'ping') report({ kind: 'pong' });
    else if (order.kind === 'fill') document.body.classList.toggle('fill', order.isOn);
    else if (order.kind === 'halt') watchdog.halt();
    else {
      let png;
      try {
        png = capture();
      } finally {
        report({ kind: 'picture', png });
      }
    }
  };

  report({ kind: 'pong' });
  serveFiles(start);
  provideStorage();
  keepToItself();
  captureConsole((traces) => report({ kind: 'traces', traces }));
  limitTimers(watchdog);
  // A script may go on for ever after making its stage, as in a loop that awaits each frame.
  const hasHadTime = new Promise((done) => (onStage = () => setTimeout(done, 1000)));
  await Promise.race([run(start, watchdog).catch(fail), hasHadTime]);
  try {
    shown?.stage.render();
  } catch (error) {
    fail(error);
  }
  const { stageWidth: width = 0, stageHeight: height = 0 } = shown?.stage ?? {};
  // After the watchdog's own message, and after a rejection has been found to be unhandled.
  setTimeout(() => report({ kind: 'started', width, height }), 40);
}

addEventListener('message', open, { once: true });
