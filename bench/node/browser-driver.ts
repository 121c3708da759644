import { cpus } from 'node:os';
import type { Browser, CDPSession, JSHandle, Page, Protocol } from 'puppeteer-core';
import type { EngineName } from '../engines/engine.js';
import type { Machine } from '../harness/machine.js';
import type { Driver, Outcome } from '../harness/suite.js';
import type { Picture, Trial, TrialPlan } from '../harness/trial.js';
import { allocations, type Costs, selfTimes, total } from './profile.js';

export interface Profile {
  cpu: Protocol.Profiler.Profile;
  selfTimes: Costs;
  allocations: Costs;
}

export interface DriverOptions {
  /** Whether to sample what Twips allocates. */
  garbage?: boolean;
  /** Whether to read the CPU time of the page and of the browser's GPU process. */
  gpuProcess?: boolean;
  /** The page for the engine `other`. */
  otherUrl?: string;
  /** Asks for a profile of each trial. */
  onProfile?(plan: TrialPlan, profile: Profile): void;
}

const GARBAGE_FRAMES = 3;

/** Runs each trial in a new tab, and takes the readings that need the DevTools protocol. */
export class BrowserDriver implements Driver {
  readonly #browser: Browser;
  readonly #url: string;
  readonly #options: DriverOptions;

  constructor(browser: Browser, url: string, options: DriverOptions = {}) {
    this.#browser = browser;
    this.#url = url;
    this.#options = options;
  }

  async machine(): Promise<Machine> {
    const machine = await this.#inTab('twips', (tab) =>
      tab.evaluate(() => twipsBench.describeMachine()),
    );
    return { ...machine, processor: cpus()[0]?.model };
  }

  run(plan: TrialPlan): Promise<Outcome> {
    const { garbage, onProfile } = this.#options;
    return this.#inTab(plan.engine, async (tab) => {
      const session = await tab.createCDPSession();
      const trial = await tab.evaluateHandle((plan) => twipsBench.open(plan), plan);
      const heapBefore = await liveHeap(session);
      await trial.evaluate((trial) => trial.warmUp());

      const before = await this.#cpuTime(session);
      const timing = await trial.evaluate((trial) => trial.time());
      const after = await this.#cpuTime(session);
      const heapBytes = (await liveHeap(session)) - heapBefore;
      const picture = await trial.evaluate((trial) => trial.picture());

      // Profilers slow a page down, so they get frames of their own.
      const outcome: Outcome = { timing, picture, heapBytes };
      if (before && after) {
        outcome.cpuTime = {
          page: (after.page - before.page) / timing.frames,
          gpuProcess: (after.gpuProcess - before.gpuProcess) / timing.frames,
        };
      }
      if (onProfile) {
        const cpu = await sampleCpu(session, trial, plan.frames);
        const allocations = await sampleHeap(session, trial);
        onProfile(plan, { cpu, selfTimes: selfTimes(cpu, plan.frames), allocations });
      }
      if (garbage && plan.engine === 'twips') {
        outcome.garbageBytes = total(await sampleHeap(session, trial));
      }
      return outcome;
    });
  }

  draw(plan: TrialPlan): Promise<Picture> {
    return this.#inTab(plan.engine, (tab) =>
      tab.evaluate(async (plan) => {
        const trial = await twipsBench.open(plan);
        await trial.warmUp();
        return trial.picture();
      }, plan),
    );
  }

  async #inTab<T>(engine: EngineName, work: (tab: Page) => Promise<T>): Promise<T> {
    const url = engine === 'other' ? this.#options.otherUrl! : this.#url;
    const tab = await this.#browser.newPage();
    const failure = new Promise<never>((_, reject) => {
      tab.on('pageerror', reject).on('error', reject);
    });
    try {
      return await Promise.race([failure, tab.goto(url).then(() => work(tab))]);
    } finally {
      await tab.close();
    }
  }

  /** Milliseconds so far. Unlike the clock, these stand still while other programs run. */
  async #cpuTime(tab: CDPSession): Promise<Outcome['cpuTime']> {
    if (!this.#options.gpuProcess) return undefined;
    const session = await this.#browser.target().createCDPSession();
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    await session.detach();
    await tab.send('Performance.enable');
    const { metrics } = await tab.send('Performance.getMetrics');
    return {
      page: 1000 * (metrics.find(({ name }) => name === 'ThreadTime')?.value ?? NaN),
      gpuProcess: 1000 * (processInfo.find(({ type }) => type === 'GPU')?.cpuTime ?? NaN),
    };
  }
}

async function liveHeap(session: CDPSession): Promise<number> {
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  return usedSize + backingStorageSize;
}

function play(trial: JSHandle<Trial>, frames: number): Promise<void> {
  return trial.evaluate((trial, frames) => trial.play(frames), frames);
}

async function sampleCpu(
  session: CDPSession,
  trial: JSHandle<Trial>,
  frames: number,
): Promise<Protocol.Profiler.Profile> {
  await session.send('Profiler.enable');
  await session.send('Profiler.setSamplingInterval', { interval: 200 });
  await session.send('Profiler.start');
  await play(trial, frames);
  return (await session.send('Profiler.stop')).profile;
}

async function sampleHeap(session: CDPSession, trial: JSHandle<Trial>): Promise<Costs> {
  await session.send('HeapProfiler.startSampling', {
    samplingInterval: 256,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  await play(trial, GARBAGE_FRAMES);
  return allocations((await session.send('HeapProfiler.stopSampling')).profile, GARBAGE_FRAMES);
}
