import arithmeticCode from '../../../wgsl/arithmetic.wgsl?raw';
import colorCode from '../../../wgsl/pixels/color.wgsl?raw';
import kernelCode from '../../../wgsl/pixels/kernel.wgsl?raw';
import { mayNeed } from '../ahead.js';
import type { Gpu } from '../gpu.js';
import { SURFACE_FORMAT } from '../surface.js';
import type { BufferRange } from '../upload-ring.js';
import { alignUp, BINDING_ALIGNMENT, Words } from '../words.js';
import { placeAt, type PlacedSurface } from './area.js';
import type { Job } from './jobs.js';
import {
  ANY_VARIANT,
  DROPS_ALPHA,
  JOB_ARGS,
  JOB_FIRST,
  JOB_OUTPUT,
  JOB_SECOND,
  JOB_TABLE,
  JOB_VARIANT,
  JOB_WORDS,
  WINDOW_OFFSET,
  WINDOW_ORIGIN,
  WINDOW_SIZE,
  WINDOW_TEXEL_SIZE,
} from './layout.js';

/** A compute shader that makes pixels: kernel.wgsl, followed by its own code. */
export interface Kernel {
  readonly code: string;
}

/** Mark each call as pure; see `mayNeed`. One of the files has the entry point. */
export function defineKernel(...files: string[]): Kernel {
  const kernel = { code: files.join('') };
  mayNeed((gpu) => gpu.part(createKernels).compile(kernel, ANY_VARIANT));
  return kernel;
}

/** A job with its output, and the workgroups that it takes. */
export interface Task {
  readonly job: Job;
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

/** A kernel's pipelines, by variant. */
interface Variants {
  readonly module: GPUShaderModule;
  readonly ready: Map<number, GPUComputePipeline>;
  readonly asked: Set<number>;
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
  readonly #pipelines = new Map<Kernel, Variants>();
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

  /** Compiles a variant off the device's queue. */
  async compile(kernel: Kernel, variant: number): Promise<void> {
    const { ready, asked } = this.#variantsOf(kernel);
    if (asked.has(variant)) return;
    asked.add(variant);
    const descriptor = this.#describe(kernel, variant);
    ready.set(variant, await this.#gpu.device.createComputePipelineAsync(descriptor));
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

  #writeJob(task: Task): void {
    const { job, output } = task;
    const at = this.#jobs.extend(JOB_WORDS);
    const { ints, floats } = this.#jobs;
    writeWindow(this.#jobs, at + JOB_OUTPUT, output, output);
    writeWindow(this.#jobs, at + JOB_FIRST, output, job.first);
    writeWindow(this.#jobs, at + JOB_SECOND, output, job.second ?? job.first);
    ints[at + JOB_VARIANT] = variantOf(task);
    if (job.args) floats.set(job.args, at + JOB_ARGS);
    if (!job.table) return;
    const start = (ints[at + JOB_TABLE] = this.#tables.extend(job.table.length));
    this.#tables.ints.set(job.table, start);
  }

  /** The pipeline for any variant, once it has been compiled ahead, stands in for the task's own. */
  #pipeline(task: Task): GPUComputePipeline {
    const { kernel } = task.job;
    const variant = variantOf(task);
    const { ready } = this.#variantsOf(kernel);
    if (!ready.has(variant) && !ready.has(ANY_VARIANT)) {
      ready.set(variant, this.#gpu.device.createComputePipeline(this.#describe(kernel, variant)));
    }
    // Only a lost device fails, and that is reported elsewhere.
    if (!ready.has(variant)) this.compile(kernel, variant).catch(() => {});
    return ready.get(variant) ?? ready.get(ANY_VARIANT)!;
  }

  #variantsOf(kernel: Kernel): Variants {
    let variants = this.#pipelines.get(kernel);
    if (variants) return variants;
    const code = arithmeticCode + colorCode + kernelCode + kernel.code;
    const module = this.#gpu.device.createShaderModule({ code });
    this.#pipelines.set(kernel, (variants = { module, ready: new Map(), asked: new Set() }));
    return variants;
  }

  #describe(kernel: Kernel, variant: number): GPUComputePipelineDescriptor {
    const { module } = this.#variantsOf(kernel);
    return { layout: this.#layout, compute: { module, constants: { VARIANT: variant } } };
  }
}

export function createKernels(gpu: Gpu): Kernels {
  return new Kernels(gpu);
}

function variantOf({ job, dropsAlpha }: Task): number {
  return (job.variant ?? 0) | (dropsAlpha ? DROPS_ALPHA : 0);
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
    a.job.kernel === b.job.kernel &&
    variantOf(a) === variantOf(b) &&
    a.job.first.view === b.job.first.view &&
    a.job.second?.view === b.job.second?.view &&
    a.output.view === b.output.view
  );
}
