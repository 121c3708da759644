import { packAtlas } from '../atlas.js';
import type { Gpu } from '../gpu.js';
import type { Surface } from '../surface.js';
import { padded, placeAt, type Area, type PlacedSurface } from './area.js';
import { copyJob, type Job } from './jobs.js';
import { createKernels, type Task } from './kernels.js';
import { BAND_HEIGHT, BAND_WIDTH } from './layout.js';

/** The output of a job. It has no texture until its chain is flushed. */
class Result implements PlacedSurface {
  texture!: GPUTexture;
  view!: GPUTextureView;
  u = 0;
  v = 0;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** The step that makes it, and the last that reads it. */
  step = 0;
  lastRead = Infinity;

  constructor({ x, y, width, height }: Area) {
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
  }
}

/**
 * Jobs that feed one another, recorded as one pass. A job runs in the step after those that make
 * its inputs. The jobs of a step write to one atlas, and share dispatches, so a hundred objects are
 * filtered in as few as one.
 */
export class KernelChain {
  readonly gpu: Gpu;
  readonly #steps: Task[][] = [];
  #latest: Task | null = null;
  readonly #borrowed: Surface[] = [];

  constructor(gpu: Gpu) {
    this.gpu = gpu;
  }

  /** An input that is transparent everywhere. */
  get blank(): PlacedSurface {
    return this.gpu.part(createKernels).blank;
  }

  /** A surface that holds anything, and lasts as long as the chain. */
  borrow({ x, y, width, height }: Area): PlacedSurface {
    const placed = placeAt(this.gpu.surfaces.borrow(width, height), x, y);
    this.#borrowed.push(placed);
    return placed;
  }

  /** An area without as much of its margin as no texture could hold. */
  fitted(area: Area): Area {
    const limit = this.gpu.device.limits.maxTextureDimension2D;
    const excess = (size: number): number => Math.max(0, Math.ceil((size - limit) / 2));
    return padded(area, -excess(area.width), -excess(area.height));
  }

  /** Runs a kernel of `pixelKernel` for every pixel of `area`. */
  map(area: Area, job: Job): PlacedSurface {
    return this.dispatch(area, area.width / BAND_WIDTH, area.height / BAND_HEIGHT, job);
  }

  /** Runs a kernel with an entry point of its own on so many workgroups, rounded up. */
  dispatch(area: Area, across: number, down: number, job: Job): PlacedSurface {
    const output = new Result(area);
    const inputs = [job.first, job.second].filter(isWaiting);
    for (const { step } of inputs) output.step = Math.max(output.step, step + 1);
    for (const input of inputs) {
      input.lastRead = Math.max(output.step, input.lastRead < Infinity ? input.lastRead : 0);
    }
    this.#latest = { job, output, across, down, dropsAlpha: false };
    (this.#steps[output.step] ??= []).push(this.#latest);
    return output;
  }

  /** A result made opaque, in its straight colours. As a rule that costs no job. */
  withoutAlpha(result: PlacedSurface): PlacedSurface {
    if (this.#latest?.output !== result) result = this.map(result, copyJob(result));
    this.#latest!.dropsAlpha = true;
    return result;
  }

  /** Records the jobs so far. Of their results, only those that none of them reads remain. */
  flush(): void {
    const { gpu } = this;
    const steps = this.#steps.splice(0);
    const spentAfter = steps.map((): Surface[] => []);
    steps.forEach((tasks, step) => {
      const outputs = tasks.map(({ output }) => output as Result);
      for (const { surface, items } of packAtlas(gpu, outputs)) {
        let lastRead = 0;
        for (const item of items) {
          item.texture = surface.texture;
          item.view = surface.view;
          lastRead = Math.max(lastRead, item.lastRead);
        }
        (spentAfter[lastRead] ?? this.#borrowed).push(surface);
      }
      // Only later steps of this chain can borrow them before the pass is recorded.
      for (const surface of spentAfter[step]) gpu.surfaces.release(surface);
    });
    this.#latest = null;
    if (steps.length > 0) gpu.part(createKernels).record(steps);
  }

  /** Records the jobs, and releases every surface but that of `result`, which is the caller's. */
  finish(result?: PlacedSurface): void {
    this.flush();
    for (const surface of this.#borrowed.splice(0)) {
      if (surface.texture !== result?.texture) this.gpu.surfaces.release(surface);
    }
  }

  /** `finish`, for a chain with one job in each step: the result has a borrowed surface to itself. */
  submit(result: PlacedSurface): PlacedSurface {
    this.finish(result);
    return result;
  }
}

function isWaiting(input: PlacedSurface | undefined): input is Result {
  return input instanceof Result && !input.texture;
}

/** Runs one kernel over `area`, into a borrowed surface that the caller releases. */
export function mapPixels(gpu: Gpu, area: Area, job: Job): PlacedSurface {
  const chain = new KernelChain(gpu);
  return chain.submit(chain.map(area, job));
}

/** Two coordinates in one word, as `unpackPosition` reads them. The top four bits stay free. */
export function packPosition(x: number, y: number): number {
  return x | (y << 14);
}
