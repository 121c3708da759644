import arithmetic from '../../../wgsl/arithmetic.wgsl?raw';
import instancesCode from '../../../wgsl/raster/instances.wgsl?raw';
import layout from '../../../wgsl/raster/layout.wgsl?raw';
import { hasSpareCores } from '../ahead.js';
import type { Gpu } from '../gpu.js';
import type { BufferRange } from '../upload-ring.js';
import { ScratchBuffer } from '../words.js';
import type { Bins } from './bins.js';
import type { Instances } from './instances.js';
import {
  BIN_ENTRY_WORDS,
  CROWD_COLUMNS,
  CROWD_FIRST_ENTRY,
  CROWD_ROWS,
  CROWD_WORDS_PER_SET,
  FILL_JOB_WORDS,
  SEGMENT_JOB_WORDS,
} from './layout.js';
import { dispatchThreads, EVEN_ODD_EDGES, FILL_ROWS, THIN_STROKES } from './stages.js';

/** What the later stages read in place of, or besides, the CPU's tables. */
export interface Expansion {
  readonly bins: BufferRange;
  readonly entries: BufferRange;
  /** By stage. */
  readonly jobs: (BufferRange | undefined)[];
  /** Records the dispatches that fill them. */
  record(pass: GPUComputePassEncoder): void;
}

/** The two stages of instances.wgsl. The CPU does their work until they have been compiled. */
export class InstanceStages {
  readonly #gpu: Gpu;
  readonly #scratch: ScratchBuffer;
  #groupLayout: GPUBindGroupLayout | null = null;
  #pipelines: GPUComputePipeline[] | null = null;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    this.#scratch = new ScratchBuffer(gpu);
  }

  /** Whether they can be used. The first call starts the compiler. */
  prepare(): boolean {
    if (!this.#groupLayout) this.#compile();
    return this.#pipelines !== null;
  }

  /** Sets up the memory for a batch's instances. No pass may be open. */
  expand(instances: Instances, { bins, entries }: Bins): Expansion {
    const gpu = this.#gpu;
    const { crowd, count, entryCount, fillJobCount, strokeJobCount } = instances;
    crowd[CROWD_WORDS_PER_SET] = Math.ceil(count / 32);
    crowd[CROWD_FIRST_ENTRY] = entries.length / BIN_ENTRY_WORDS;
    const ranges = this.#scratch.takeAll([
      (crowd[CROWD_COLUMNS] + crowd[CROWD_ROWS]) * crowd[CROWD_WORDS_PER_SET],
      bins.length,
      entries.length + entryCount * BIN_ENTRY_WORDS,
      (fillJobCount || 1) * SEGMENT_JOB_WORDS,
      (strokeJobCount || 1) * SEGMENT_JOB_WORDS,
      count * FILL_JOB_WORDS,
    ]);
    const [sets, allBins, allEntries, fillJobs, strokeJobs, rowJobs] = ranges;
    gpu.clear(sets);
    gpu.copy(gpu.uploads.stage(bins.ints, bins.length), allBins);
    gpu.copy(gpu.uploads.stage(entries.ints, entries.length), allEntries);
    const inputs = [gpu.uploads.stage(crowd), gpu.uploads.stage(instances.ints, instances.length)];
    const group = gpu.bind(this.#groupLayout!, [...inputs, ...ranges]);

    const jobs: Expansion['jobs'] = [];
    if (fillJobCount > 0) [jobs[EVEN_ODD_EDGES], jobs[FILL_ROWS]] = [fillJobs, rowJobs];
    if (strokeJobCount > 0) jobs[THIN_STROKES] = strokeJobs;
    const record = (pass: GPUComputePassEncoder): void => {
      const [expand, link] = this.#pipelines!;
      pass.setBindGroup(0, group);
      dispatchThreads(gpu, pass, expand, count);
      dispatchThreads(gpu, pass, link, crowd[CROWD_COLUMNS] * crowd[CROWD_ROWS]);
    };
    return { bins: allBins, entries: allEntries, jobs, record };
  }

  #compile(): void {
    const { device } = this.#gpu;
    const tables = Array<GPUBufferBindingType>(6).fill('storage');
    this.#groupLayout = this.#gpu.layOut(['uniform', 'read-only-storage', ...tables]);
    const pipelineLayout = device.createPipelineLayout({ bindGroupLayouts: [this.#groupLayout] });
    const module = device.createShaderModule({ code: arithmetic + layout + instancesCode });
    const descriptors = ['expand', 'link'].map((entryPoint) => {
      return { label: entryPoint, layout: pipelineLayout, compute: { module, entryPoint } };
    });
    if (!hasSpareCores()) {
      this.#pipelines = descriptors.map((descriptor) => device.createComputePipeline(descriptor));
      return;
    }
    Promise.all(
      descriptors.map((descriptor) => device.createComputePipelineAsync(descriptor)),
    ).then(
      (pipelines) => (this.#pipelines = pipelines),
      // Only a lost device fails, and that is reported elsewhere.
      () => {},
    );
  }
}
