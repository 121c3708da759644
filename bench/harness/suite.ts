// Decides which trials a run needs, and which of their times count. It runs in Node and in the
// site's page alike; each brings a `Driver`.
import { ENGINE_NAMES, type EngineName, enters } from '../engines/engine.js';
import { type SceneName, SCENES } from '../scenes/catalogue.js';
import type { ArtworkPath } from '../scenes/scene.js';
import { differenceFromMost, MAX_DIFFERENCE } from './likeness.js';
import type { Machine } from './machine.js';
import type { Spread } from './spread.js';
import type { Picture, Timing, TrialPlan } from './trial.js';

/** What a page cannot measure about itself. */
export interface Probes {
  /** Bytes of JS heap and typed arrays that the engine keeps for the scene. */
  heapBytes?: number;
  /** Bytes allocated on the JS heap in a frame. */
  garbageBytes?: number;
  /** Milliseconds of CPU time for a frame. The page's main thread also moves the scene on. */
  cpuTime?: { page: number; gpuProcess: number };
}

export interface Outcome extends Probes {
  timing: Timing;
  picture: Picture;
}

export interface Driver {
  run(plan: TrialPlan): Promise<Outcome>;
  /** Only the last frame, with nothing measured. */
  draw(plan: TrialPlan): Promise<Picture>;
}

export interface Entrant extends Probes {
  engine: EngineName;
  timing?: Timing;
  png?: string;
  /** The share of its picture that is unlike the others'. */
  difference?: number;
  /** Why its time does not count. */
  fault?: string;
}

export interface Race {
  scene: SceneName;
  count: number;
  frames: number;
  entrants: Entrant[];
}

export interface Startup {
  engine: EngineName;
  gzipBytes: number;
  /** Milliseconds from navigation until the first picture's pixels exist. */
  firstPicture?: Spread;
}

export interface Results {
  machine: Machine;
  races: Race[];
  /** Twips alone, at one size and at ten times that. */
  scaling?: Record<'objects' | 'segments', [Race, Race]>;
  /** Twips alone: everything moving, nothing, and one shape. */
  changes?: Record<'full' | 'still' | 'mover', Race>;
  /** Twips alone, with half of the objects and with all. */
  garbage?: [Race, Race][];
  startup?: Startup[];
}

/** With fewer, the JavaScript compiler is still at work, and on the same cores. */
const WARM_UP_FRAMES = 30;
/** A few slow frames give it as much time as many quick ones. */
const PATIENCE_MS = 1500;

export interface SuiteOptions {
  /** In place of each scene's own number, and of the warm-up's. */
  frames?: number;
  artwork?: ArtworkPath[];
  /** Once aborted, a trial that fails ends the run. */
  signal?: AbortSignal;
  /** Told of each trial as it starts. */
  onTrial?(plan: TrialPlan): void;
}

export class Suite {
  readonly #driver: Driver;
  readonly #options: SuiteOptions;
  readonly #races: Race[] = [];

  constructor(driver: Driver, options: SuiteOptions = {}) {
    this.#driver = driver;
    this.#options = options;
  }

  /** Has those of `engines` that can draw a scene draw the same frames of it. */
  async race(scene: SceneName, engines: EngineName[], count = SCENES[scene].count): Promise<Race> {
    const { frames = SCENES[scene].frames, artwork, signal, onTrial } = this.#options;
    const firstFrame = -Math.max(2, this.#options.frames ?? WARM_UP_FRAMES);
    // A feedback loop's picture depends on every frame before it.
    const patience = this.#options.frames || scene === 'feedback' ? undefined : PATIENCE_MS;
    const plan = { scene, count, frames, firstFrame, patience, artwork };
    const entrants: Entrant[] = [];
    const pictures = new Map<Entrant, Picture>();
    for (const engine of engines.filter((engine) => enters(engine, scene))) {
      onTrial?.({ ...plan, engine });
      const entrant: Entrant = { engine };
      entrants.push(entrant);
      try {
        const { picture, ...measured } = await this.#driver.run({ ...plan, engine });
        pictures.set(Object.assign(entrant, measured, { png: picture.png }), picture);
      } catch (error) {
        signal?.throwIfAborted();
        entrant.fault = `failed: ${(error as Error).message.split('\n')[0]}`;
      }
    }

    const all = [...pictures.values()];
    if (all.length === 1) all.push(await this.#witness(plan, [...pictures.keys()][0].engine));
    for (const [entrant, picture] of pictures) {
      const others = all.filter((other) => other !== picture).map(({ blocks }) => blocks);
      entrant.difference = differenceFromMost(picture.blocks, others);
      if (entrant.difference > MAX_DIFFERENCE) entrant.fault = 'its picture is unlike the others';
    }
    const race = { scene, count, frames, entrants };
    this.#races.push(race);
    return race;
  }

  async scaling(): Promise<Results['scaling']> {
    return {
      objects: [await this.#solo('sprites', 2500), await this.#solo('sprites', 25_000)],
      segments: [await this.#solo('path', 5000), await this.#solo('path', 50_000)],
    };
  }

  async changes(): Promise<Results['changes']> {
    return {
      full: await this.#solo('sprites'),
      still: await this.#solo('still'),
      mover: await this.#solo('mover'),
    };
  }

  /** Two sizes, because their difference leaves out what a frame allocates whatever it holds. */
  async garbage(): Promise<Results['garbage']> {
    const pairs: [Race, Race][] = [];
    for (const scene of ['sprites', 'redraw'] as const) {
      pairs.push([await this.#solo(scene, SCENES[scene].count / 2), await this.#solo(scene)]);
    }
    return pairs;
  }

  async #solo(scene: SceneName, count = SCENES[scene].count): Promise<Race> {
    const isIt = (race: Race): boolean =>
      race.scene === scene && race.count === count && entrantOf(race, 'twips') !== undefined;
    return this.#races.find(isIt) ?? this.race(scene, ['twips'], count);
  }

  /** A second picture for an engine that runs alone, from the cheapest other one. */
  #witness(plan: Omit<TrialPlan, 'engine'>, alone: EngineName): Promise<Picture> {
    const engine = ENGINE_NAMES.findLast((name) => name !== alone && enters(name, plan.scene))!;
    // Only a feedback loop's picture depends on the frames before it.
    if (plan.scene !== 'feedback') return this.#driver.draw({ ...plan, engine, firstFrame: 1 });
    return this.#driver.run({ ...plan, engine }).then(({ picture }) => picture);
  }
}

export function entrantOf(race: Race, engine: EngineName): Entrant | undefined {
  return race.entrants.find((entrant) => entrant.engine === engine);
}
