import eachPixelCode from '../../../wgsl/pixels/each-pixel.wgsl?raw';
import type { Gpu } from '../gpu.js';
import { placeAt, padded, type Area, type PlacedSurface } from './area.js';
import { copyJob, type Job } from './jobs.js';
import { createKernels, JOB_STRIDE, type Kernels } from './kernels.js';
import {
  JOB_ARGS,
  JOB_FIRST,
  JOB_OUTPUT,
  JOB_SECOND,
  WINDOW_OFFSET,
  WINDOW_SIZE,
} from './layout.js';

interface Dispatch {
  readonly job: Job;
  readonly entryCode: string;
  dropsAlpha: boolean;
  readonly output: PlacedSurface;
  readonly groupsAcross: number;
  readonly groupsDown: number;
}

/** Kernels that run one after another, in one pass with one upload. */
export class KernelChain {
  readonly gpu: Gpu;
  readonly #kernels: Kernels;
  readonly #dispatches: Dispatch[] = [];
  readonly #borrowed: PlacedSurface[] = [];

  constructor(gpu: Gpu) {
    this.gpu = gpu;
    this.#kernels = gpu.part(createKernels);
  }

  /** A surface that holds anything, and lasts until the chain is submitted. */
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

  /** Runs a kernel's `evaluate` for every pixel of `area`, into a borrowed surface. */
  map(area: Area, job: Job): PlacedSurface {
    const output = this.borrow(area);
    this.#add(job, eachPixelCode, output, area.width / 8, area.height / 8);
    return output;
  }

  /** Runs a kernel that has an entry point of its own. The counts are rounded up. */
  dispatch(output: PlacedSurface, groupsAcross: number, groupsDown: number, job: Job): void {
    this.#add(job, job.entryCode ?? '', output, groupsAcross, groupsDown);
  }

  /** The latest result made opaque, in its straight colours. As a rule that costs no pass. */
  withoutAlpha(latest: PlacedSurface): PlacedSurface {
    const result = this.#dispatches.length > 0 ? latest : this.map(latest, copyJob(latest));
    this.#dispatches.at(-1)!.dropsAlpha = true;
    return result;
  }

  /** Submits the work and releases every borrowed surface but `result`, which is the caller's. */
  submit(result: PlacedSurface): PlacedSurface {
    this.flush();
    for (const placed of this.#borrowed) {
      if (placed.texture !== result.texture) this.gpu.surfaces.release(placed);
    }
    return result;
  }

  /** Submits the work so far. */
  flush(): void {
    const { gpu } = this;
    const kernels = this.#kernels;
    const dispatches = this.#dispatches.splice(0);
    if (dispatches.length === 0) return;
    dispatches.forEach((dispatch, index) => this.#writeJob(dispatch, index * JOB_STRIDE));
    const table = dispatches.find(({ job }) => job.table)?.job.table ?? null;
    const shared = kernels.upload(dispatches.length, table);
    gpu.submit((encoder) => {
      const pass = gpu.beginCompute(encoder);
      dispatches.forEach(
        ({ job, entryCode, dropsAlpha, output, groupsAcross, groupsDown }, index) => {
          pass.setPipeline(kernels.pipeline(job.code, entryCode, job.variant ?? 0, dropsAlpha));
          pass.setBindGroup(0, shared, [index * JOB_STRIDE * 4]);
          pass.setBindGroup(1, kernels.input(job.first.view));
          pass.setBindGroup(2, kernels.input((job.second ?? job.first).view));
          pass.setBindGroup(3, kernels.output(output.view));
          pass.dispatchWorkgroups(groupsAcross, groupsDown);
        },
      );
      pass.end();
    });
    gpu.counts.dispatches += dispatches.length;
  }

  #add(job: Job, entryCode: string, output: PlacedSurface, across: number, down: number): void {
    this.#dispatches.push({
      job,
      entryCode,
      dropsAlpha: false,
      output,
      groupsAcross: Math.ceil(across),
      groupsDown: Math.ceil(down),
    });
  }

  #writeJob({ job, output }: Dispatch, start: number): void {
    const { jobInts, jobFloats } = this.#kernels;
    const writeWindow = (at: number, { x, y, width, height }: Area): void => {
      jobInts.set([output.x - x, output.y - y], start + at + WINDOW_OFFSET);
      jobInts.set([width, height], start + at + WINDOW_SIZE);
    };
    writeWindow(JOB_OUTPUT, output);
    writeWindow(JOB_FIRST, job.first);
    writeWindow(JOB_SECOND, job.second ?? job.first);
    if (job.args) jobFloats.set(job.args, start + JOB_ARGS);
  }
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
