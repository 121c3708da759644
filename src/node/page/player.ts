/** Runs one program, in a frame of its own, on a virtual clock and with seeded chance. */
import { mersenne } from 'pure-rand/generator/mersenne';
import { HOST } from '../../display/list/host.js';
import { openProgram } from '../../embed/open-program.js';
import type { Stage } from '../../index.js';
import { setTraceSink } from '../../lang/index.js';
import { simulateDevices } from '../../platform/embedding.js';
import { LoadQueue } from './load-queue.js';
import { ProgramPromise } from './program-promise.js';
import {
  type Failure,
  type Outcome,
  PROGRAM_PATH,
  type StageOverrides,
  type Surroundings,
} from './protocol.js';
import { VirtualClock } from './virtual-clock.js';

/** How many timers an asynchronous program may wait for in turn, and still be taken to end. */
const MAX_AWAITED_TIMERS = 100;

function describe(thrown: unknown): Failure {
  return { message: String(thrown), stack: (thrown as Error | null)?.stack };
}

/** Each step resolves to whether the program is still well. */
export class Player {
  readonly #outcome: Outcome = { traces: [], messages: [] };
  readonly #canvas = document.body.appendChild(document.createElement('canvas'));
  readonly #loads = new LoadQueue();
  readonly #clock = new VirtualClock();
  #stage: Stage | undefined;
  #promise: ProgramPromise | undefined;

  start(seed: number, overrides: StageOverrides, surroundings: Surroundings): Promise<boolean> {
    const { standIns, ...embedding } = surroundings;
    simulateDevices(standIns);
    this.#listen();
    this.#loads.install();
    const generator = mersenne(seed);
    Math.random = () => (generator.next() >>> 0) / 2 ** 32;

    return this.#step(async () => {
      const url = new URL(PROGRAM_PATH, location.href).href;
      const { stage, program } = await openProgram(() => import(/* @vite-ignore */ url), {
        ...overrides,
        ...embedding,
        canvas: this.#canvas,
        pixelRatio: overrides.scale ?? 1,
        autoStart: false,
        // There is no page for Tab to go on to, as in the stand-alone Flash Player.
        seamlessTabbing: false,
      });
      this.#stage = stage;
      const result = stage.run(program);
      if (!(result instanceof Promise)) return;
      this.#promise = new ProgramPromise(result, (error) => this.#fail(describe(error)));
      await this.#promise.wait(() => this.#loads.settled());
    });
  }

  /**
   * Lets an asynchronous program's timers fire, with no frame, and resolves to whether that ended
   * it. One that goes on is an animation, and what it said meanwhile is dropped.
   */
  async finish(): Promise<boolean> {
    const promise = this.#promise;
    if (!promise || promise.settled) return false;
    const { traces, messages } = this.#outcome;
    const said = [traces.length, messages.length];
    for (let i = 0; i < MAX_AWAITED_TIMERS && !promise.settled && this.#clock.hasTimers; i++) {
      await this.#step(() => this.#clock.fireNextTimer());
    }
    await this.#step(() => promise.wait(() => this.#loads.settled()));
    if (!promise.settled) [traces.length, messages.length] = said;
    return promise.settled;
  }

  /** Lets `frames` frames pass. Timers that fall due fire before the frame's events. */
  async advance(frames: number): Promise<boolean> {
    let well = await this.#step(() => {});
    for (let frame = 0; well && frame < frames; frame++) {
      well = await this.#step(() => {
        this.#loads.nextFrame();
        this.#clock.advance(1000 / this.#stage!.frameRate);
        // Painting changes nothing that a program can see, so only pictures are painted.
        this.#stage![HOST].tick(false);
      });
    }
    return well;
  }

  /** The picture as a PNG file in base 64. */
  async capture(): Promise<string | undefined> {
    const copy = document.createElement('canvas');
    const well = await this.#step(() => {
      this.#stage!.render();
      // A WebGPU canvas keeps its picture only until this task ends.
      copy.width = this.#canvas.width;
      copy.height = this.#canvas.height;
      copy.getContext('2d', { willReadFrequently: true })!.drawImage(this.#canvas, 0, 0);
    });
    return well ? copy.toDataURL().split(',')[1] : undefined;
  }

  /** Takes the keyboard, and gives the size that the mouse needs to reach. */
  focus(): { width: number; height: number } {
    window.focus();
    this.#canvas.focus();
    return { width: this.#canvas.clientWidth, height: this.#canvas.clientHeight };
  }

  /** What the program has said so far. */
  get outcome(): Outcome {
    return structuredClone(this.#outcome);
  }

  stop(): Outcome {
    const { outcome } = this;
    if (this.#promise?.settled === false && !outcome.failure) {
      outcome.messages.push("The program's promise was still pending. It may need more --frames.");
    }
    this.#stage?.dispose();
    return outcome;
  }

  async #step(work: () => unknown): Promise<boolean> {
    try {
      await work();
      await this.#loads.settled();
    } catch (error) {
      this.#fail(describe(error));
    }
    return !this.#outcome.failure;
  }

  #fail(failure: Failure): void {
    this.#outcome.failure ??= failure;
  }

  #listen(): void {
    const { traces, messages } = this.#outcome;
    setTraceSink((line) => traces.push(line));
    for (const level of ['debug', 'log', 'info', 'warn', 'error'] as const) {
      console[level] = (...values) => messages.push(values.map(printable).join(' '));
    }
    addEventListener('error', (event) => this.#fail(describe(event.error ?? event.message)));
    addEventListener('unhandledrejection', (event) => this.#fail(describe(event.reason)));
    const { navigation } = window as { navigation?: EventTarget };
    navigation?.addEventListener('navigate', (event) => {
      event.preventDefault();
      messages.push('The program tried to leave its page, and was kept on it.');
    });
    addEventListener('securitypolicyviolation', ({ blockedURI }) => {
      messages.push(`Refused to load ${blockedURI}. To let a program reach it, use --allow-host.`);
    });
  }
}

function printable(value: unknown): string {
  try {
    const text = String(value);
    return text === '[object Object]' ? JSON.stringify(value) : text;
  } catch {
    return Object.prototype.toString.call(value);
  }
}
