import {
  createCanvas,
  type Draw,
  type Engine,
  type EngineName,
  ENGINES,
} from '../engines/engine.js';
import { type SceneEntry, type SceneName, SCENES } from '../scenes/catalogue.js';
import { type ArtworkPath, HEIGHT, type Scene, WIDTH } from '../scenes/scene.js';
import { type GpuCalls, type GpuSpy, spyOnGpu } from './gpu-spy.js';
import { type Blocks, toBlocks } from './likeness.js';
import { type Spread, spreadOf } from './spread.js';

export interface TrialPlan {
  engine: EngineName;
  scene: SceneName;
  count: number;
  /** Frames up to 0 warm the engine up, those from 1 are timed, and the next one is the picture. */
  firstFrame: number;
  frames: number;
  /** Milliseconds after which the warm-up, and then the timing, leave out the rest of their frames. */
  patience?: number;
  artwork?: ArtworkPath[];
}

export interface Timing {
  /** How many were timed. */
  frames: number;
  /** Milliseconds until the engine returns, and until its pixels exist. */
  main: Spread;
  whole: Spread;
  /** Means for a frame. */
  calls: GpuCalls;
  gpuBytes: number;
  /** Medians of the engine's own counts. */
  stats: Record<string, number>;
}

interface Times {
  main: number;
  whole: number;
}

type Sample = Times & { stats: object };

export interface Picture {
  /** A data URL. */
  png: string;
  blocks: Blocks;
}

/** However slow they are, so many frames warm up, and so many are timed. */
const MIN_FRAMES = 3;

/** Lets the browser end the frame. A timer would be slowed down in a tab that is out of sight. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = resolve)).finally(() => port1.close());
}

function medians(samples: object[]): Record<string, number> {
  const entries = samples.flatMap(Object.entries).filter(([, value]) => Number.isFinite(value));
  const medianOf = (name: string): number =>
    spreadOf(entries.filter(([key]) => key === name).map(([, value]) => value)).median;
  return Object.fromEntries(entries.map(([name]) => [name, medianOf(name)]));
}

/**
 * One engine drawing one scene, in a page of its own, so that it inherits no other's garbage or
 * compiled code. The steps are separate so that a driver can take readings between them.
 */
export class Trial {
  readonly #plan: TrialPlan;
  readonly #scene: Scene;
  readonly #engine: Engine;
  readonly #spy: GpuSpy;
  #draw!: Draw;
  #frame: number;

  static async open(plan: TrialPlan): Promise<Trial> {
    const spy = spyOnGpu();
    return new Trial(plan, await ENGINES[plan.engine].open(), spy);
  }

  private constructor(plan: TrialPlan, engine: Engine, spy: GpuSpy) {
    const entry: SceneEntry = SCENES[plan.scene];
    this.#plan = plan;
    this.#scene = entry.make(plan.count, plan.artwork);
    this.#engine = engine;
    this.#spy = spy;
    this.#frame = plan.firstFrame;
  }

  async warmUp(): Promise<void> {
    this.#draw = this.#engine.build(this.#scene);
    await this.#playTo(1);
  }

  async time(): Promise<Timing> {
    const { calls } = this.#spy;
    Object.assign(calls, { created: 0, queued: 0, submits: 0, readBacks: 0 });
    const samples: Sample[] = [];
    await this.#playTo(this.#plan.frames + 1, (times) =>
      samples.push({ ...times, stats: { ...this.#engine.stats?.() } }),
    );
    const frames = samples.length;
    return {
      frames,
      main: spreadOf(samples.map(({ main }) => main)),
      whole: spreadOf(samples.map(({ whole }) => whole)),
      calls: {
        created: calls.created / frames,
        queued: calls.queued / frames,
        submits: calls.submits / frames,
        readBacks: calls.readBacks / frames,
      },
      gpuBytes: this.#spy.liveBytes(),
      stats: medians(samples.map(({ stats }) => stats)),
    };
  }

  /** Draws the last frame and copies it in the same task, after which a canvas may forget it. */
  picture(): Picture {
    this.#frame = this.#plan.frames + 1;
    this.#scene.advance(this.#frame++);
    this.#draw();
    const canvas = createCanvas();
    const context = canvas.getContext('2d', { willReadFrequently: true })!;
    context.drawImage(this.#engine.picture(), 0, 0);
    return { png: canvas.toDataURL(), blocks: toBlocks(context.getImageData(0, 0, WIDTH, HEIGHT)) };
  }

  async play(frames: number): Promise<void> {
    for (let i = 0; i < frames; i++) await this.#step();
  }

  close(): void {
    this.#engine.close?.();
  }

  async #playTo(end: number, onFrame?: (times: Times) => void): Promise<void> {
    const deadline = performance.now() + (this.#plan.patience ?? Infinity);
    for (let played = 0; this.#frame < end; played++) {
      if (played >= MIN_FRAMES && performance.now() > deadline) break;
      const times = await this.#step();
      onFrame?.(times);
    }
    this.#frame = end;
  }

  async #step(): Promise<Times> {
    this.#scene.advance(this.#frame++);
    await nextTask();
    const start = performance.now();
    this.#drawFrame();
    const main = performance.now() - start;
    await this.#engine.finish?.();
    return { main, whole: performance.now() - start };
  }

  /** Profiles tell the engine's work from the harness's by this method's name. */
  #drawFrame(): void {
    this.#draw();
  }
}
