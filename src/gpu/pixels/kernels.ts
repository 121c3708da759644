import arithmeticCode from '../../../wgsl/arithmetic.wgsl?raw';
import colorCode from '../../../wgsl/pixels/color.wgsl?raw';
import kernelCode from '../../../wgsl/pixels/kernel.wgsl?raw';
import type { Gpu } from '../gpu.js';
import { SURFACE_FORMAT } from '../surface.js';
import type { BufferRange } from '../upload-ring.js';
import { alignUp, BINDING_ALIGNMENT, Words } from '../words.js';
import { placeAt, type PlacedSurface } from './area.js';
import type { Job } from './jobs.js';
import {
  JOB_ARGS,
  JOB_FIRST,
  JOB_OUTPUT,
  JOB_SECOND,
  JOB_TABLE,
  JOB_WORDS,
  WINDOW_OFFSET,
  WINDOW_ORIGIN,
  WINDOW_SIZE,
  WINDOW_TEXEL_SIZE,
} from './layout.js';

/** A job with its output, and the workgroups that it takes. */
export interface Task {
  readonly job: Job;
  /** What the kernel shares with others, such as its entry point. */
  readonly sharedCode: string;
  readonly output: PlacedSurface;
  readonly across: number;
  readonly down: number;
  dropsAlpha: boolean;
}

/** Tasks of one pipeline and the same textures. Each has a slice of the largest one's size. */
interface Dispatch {
  readonly tasks: Task[];
  across: number;
  down: number;
  /** Where its jobs start, in words. */
  start: number;
}

/** A dispatch takes no task that would leave more than this many times its own workgroups idle. */
const MAX_IDLE_RATIO = 3;
const MAX_TASKS = 65535;

/** Records the kernels of a device. They share one layout. */
export class Kernels {
  readonly blank: PlacedSurface;
  readonly #gpu: Gpu;
  readonly #groupLayout: GPUBindGroupLayout;
  readonly #layout: GPUPipelineLayout;
  readonly #pipelines = new Map<string, GPUComputePipeline[]>();
  readonly #sampler: GPUSampler;
  readonly #jobs = new Words();
  readonly #tables = new Words();

  constructor(gpu: Gpu) {
    const { device } = (this.#gpu = gpu);
    const [read, texture] = ['read-only-storage' as const, { texture: {} }];
    const output = { storageTexture: { format: SURFACE_FORMAT } } as const;
    this.#groupLayout = gpu.layOut([read, read, texture, texture, output, { sampler: {} }]);
    this.#layout = device.createPipelineLayout({ bindGroupLayouts: [this.#groupLayout] });
    this.#sampler = device.createSampler();
    this.blank = { ...placeAt(gpu.surfaces.borrow(1, 1), 0, 0), width: 0 };
  }

  /** Records one pass. The tasks of a step do not depend on one another. */
  record(steps: Task[][]): void {
    const gpu = this.#gpu;
    const dispatches = steps.flatMap(shareDispatches);
    this.#jobs.length = this.#tables.length = 0;
    for (const dispatch of dispatches) {
      dispatch.start = this.#jobs.length = alignUp(this.#jobs.length, BINDING_ALIGNMENT);
      for (const task of dispatch.tasks) this.#writeJob(task);
    }
    const jobs = gpu.uploads.stage(this.#jobs.ints, this.#jobs.length);
    const tables = gpu.uploads.stage(this.#tables.ints, this.#tables.length);
    const pass = gpu.beginCompute();
    for (const dispatch of dispatches) {
      pass.setPipeline(this.#pipeline(dispatch.tasks[0]));
      pass.setBindGroup(0, this.#bind(dispatch, jobs, tables));
      pass.dispatchWorkgroups(dispatch.across, dispatch.down, dispatch.tasks.length);
    }
    pass.end();
    gpu.counts.dispatches += dispatches.length;
    gpu.makeRoom();
  }

  #bind({ tasks, start }: Dispatch, jobs: BufferRange, tables: BufferRange): GPUBindGroup {
    const [{ job, output }] = tasks;
    const own = { ...jobs, offset: jobs.offset + start * 4, size: tasks.length * JOB_WORDS * 4 };
    const views = [job.first.view, (job.second ?? job.first).view, output.view];
    return this.#gpu.bind(this.#groupLayout, [own, tables, ...views, this.#sampler]);
  }

  #writeJob({ job, output }: Task): void {
    const at = this.#jobs.extend(JOB_WORDS);
    const { ints, floats } = this.#jobs;
    writeWindow(this.#jobs, at + JOB_OUTPUT, output, output);
    writeWindow(this.#jobs, at + JOB_FIRST, output, job.first);
    writeWindow(this.#jobs, at + JOB_SECOND, output, job.second ?? job.first);
    if (job.args) floats.set(job.args, at + JOB_ARGS);
    if (!job.table) return;
    const start = (ints[at + JOB_TABLE] = this.#tables.extend(job.table.length));
    this.#tables.ints.set(job.table, start);
  }

  #pipeline({ job: { code, variant = 0 }, sharedCode, dropsAlpha }: Task): GPUComputePipeline {
    let variants = this.#pipelines.get(code);
    if (!variants) this.#pipelines.set(code, (variants = []));
    const { device } = this.#gpu;
    return (variants[2 * variant + Number(dropsAlpha)] ??= device.createComputePipeline({
      layout: this.#layout,
      compute: {
        module: device.createShaderModule({ code: arithmeticCode + colorCode + kernelCode + sharedCode + code }),
        // Not every browser takes a constant that the kernel does not use.
        constants: { ...(variant ? { VARIANT: variant } : {}), DROP_ALPHA: Number(dropsAlpha) },
      },
    }));
  }
}

export function createKernels(gpu: Gpu): Kernels {
  return new Kernels(gpu);
}

function writeWindow(
  { ints, floats }: Words,
  at: number,
  output: PlacedSurface,
  of: PlacedSurface,
): void {
  ints[at + WINDOW_OFFSET] = output.x - of.x;
  ints[at + WINDOW_OFFSET + 1] = output.y - of.y;
  ints[at + WINDOW_SIZE] = of.width;
  ints[at + WINDOW_SIZE + 1] = of.height;
  ints[at + WINDOW_ORIGIN] = of.u;
  ints[at + WINDOW_ORIGIN + 1] = of.v;
  floats[at + WINDOW_TEXEL_SIZE] = 1 / of.texture.width;
  floats[at + WINDOW_TEXEL_SIZE + 1] = 1 / of.texture.height;
}

/** Greedy, from the largest task down. */
function shareDispatches(tasks: Task[]): Dispatch[] {
  const dispatches: Dispatch[] = [];
  for (const task of tasks.sort((a, b) => b.across * b.down - a.across * a.down)) {
    const [across, down] = [Math.ceil(task.across), Math.ceil(task.down)];
    if (across * down === 0) continue;
    const shared = dispatches.findLast(({ tasks }) => areAlike(tasks[0], task));
    const slice = shared ? Math.max(shared.across, across) * Math.max(shared.down, down) : Infinity;
    if (
      !shared ||
      slice > (MAX_IDLE_RATIO + 1) * across * down ||
      shared.tasks.length === MAX_TASKS
    ) {
      dispatches.push({ tasks: [task], across, down, start: 0 });
      continue;
    }
    shared.tasks.push(task);
    shared.across = Math.max(shared.across, across);
    shared.down = Math.max(shared.down, down);
  }
  return dispatches;
}

function areAlike(a: Task, b: Task): boolean {
  return (
    a.job.code === b.job.code &&
    a.job.variant === b.job.variant &&
    a.dropsAlpha === b.dropsAlpha &&
    a.job.first.view === b.job.first.view &&
    a.job.second?.view === b.job.second?.view &&
    a.output.view === b.output.view
  );
}
