import type { Gpu } from '../gpu.js';
import { SURFACE_FORMAT } from '../surface.js';
import type { DrawList } from './draw-list.js';
import {
  FLAT_TILES,
  GRADIENT,
  MAPPED,
  PERSPECTIVE,
  RADIAL,
  REPEAT,
  SAMPLED_STRIPS,
  SMOOTH,
  SOLID_TILES,
  TRANSFORMS_COLOR,
  TRANSPARENT,
} from './layout.js';
import { painterSource, stageSource } from './sources.js';
import type { Stage } from './stages.js';

const TRANSLUCENCY = 1 << 9;
const TEXTURE = 1 << 10;
const BACKDROP = 1 << 11;
const QUEUE_SHIFT = 12;

/** A painter's key is its queue and some of these bits, most of which are those of paint modes. */
const FEATURES = {
  HAS_MAPPING: MAPPED,
  HAS_GRADIENT: GRADIENT,
  HAS_RADIAL: RADIAL,
  HAS_REPEAT: REPEAT,
  HAS_SMOOTH: SMOOTH,
  HAS_PERSPECTIVE: PERSPECTIVE,
  HAS_COLOR_TRANSFORM: TRANSFORMS_COLOR,
  HAS_TRANSPARENT: TRANSPARENT,
  HAS_TRANSLUCENCY: TRANSLUCENCY,
  HAS_BACKDROP: BACKDROP,
};
const MODE_BITS =
  MAPPED | GRADIENT | RADIAL | REPEAT | SMOOTH | PERSPECTIVE | TRANSFORMS_COLOR | TRANSPARENT;

function painterKey(queue: number, list: DrawList): number {
  if (queue === FLAT_TILES) return FLAT_TILES;
  const hasTexture = queue !== SOLID_TILES && list.paints.length > 0;
  // Few strips are painted by samples, so one painter with every feature is cheaper than many.
  const modes = queue === SAMPLED_STRIPS ? MODE_BITS : list.paintModes & MODE_BITS;
  const translucency = list.hasTranslucency && queue !== SAMPLED_STRIPS ? TRANSLUCENCY : 0;
  return (queue << QUEUE_SHIFT) | translucency | (hasTexture ? TEXTURE | modes : 0);
}

/** The rasteriser's pipelines, each compiled when it is first needed unless `prepare` was sooner. */
export class Pipelines {
  /** The uniform and seven buffers, of which the stages before painting write the last four, and painters the last. */
  readonly stageBuffers: GPUBindGroupLayout;
  readonly paintBuffers: GPUBindGroupLayout;
  readonly paintTarget: GPUBindGroupLayout;
  readonly #device: GPUDevice;
  readonly #stageLayout: GPUPipelineLayout;
  readonly #paintLayout: GPUPipelineLayout;
  readonly #modules = new Map<string, GPUShaderModule>();
  readonly #pipelines = new Map<Stage | number, GPUComputePipeline>();
  #prepared: Promise<unknown> | null = null;
  #wantsFlatPainter = false;

  constructor({ device }: Gpu) {
    const visibility = GPUShaderStage.COMPUTE;
    const buffers = (firstWritten: number): GPUBindGroupLayout =>
      device.createBindGroupLayout({
        entries: Array.from({ length: 8 }, (_, binding) => {
          const storage = binding < firstWritten ? 'read-only-storage' : 'storage';
          return { binding, visibility, buffer: { type: binding === 0 ? 'uniform' : storage } };
        }),
      });
    this.#device = device;
    this.stageBuffers = buffers(4);
    this.paintBuffers = buffers(7);
    this.paintTarget = device.createBindGroupLayout({
      entries: [{ binding: 0, visibility, storageTexture: { format: SURFACE_FORMAT } }],
    });
    this.#stageLayout = device.createPipelineLayout({ bindGroupLayouts: [this.stageBuffers] });
    this.#paintLayout = device.createPipelineLayout({
      bindGroupLayouts: [this.paintBuffers, this.paintTarget],
    });
  }

  stage(stage: Stage): GPUComputePipeline {
    return this.#get(stage);
  }

  painter(queue: number, list: DrawList, hasBackdrop: boolean): GPUComputePipeline {
    return this.#get(painterKey(queue, list) | (hasBackdrop ? BACKDROP : 0));
  }

  /** Compiles what nearly every picture needs, side by side and off the device's queue. */
  async prepare(): Promise<void> {
    const keys = [SOLID_TILES << QUEUE_SHIFT, 'bins', 'evenOddEdges', 'fillRows'] as const;
    // With no cores to share the work, waiting for it would only hold up the program's own.
    if (navigator.hardwareConcurrency <= 2) return keys.forEach((key) => this.#get(key));
    await (this.#prepared ??= Promise.all(keys.map((key) => this.#compile(key))));
  }

  /** The solid painter can do its work, so it is compiled at leisure, once a picture is out. */
  hasFlatPainter(): boolean {
    // The picture has yet to be submitted. Only a lost device fails, and that is reported elsewhere.
    if (!this.#wantsFlatPainter) queueMicrotask(() => this.#compileFlatPainter().catch(() => {}));
    this.#wantsFlatPainter = true;
    return this.#pipelines.has(FLAT_TILES);
  }

  async #compileFlatPainter(): Promise<void> {
    await this.#device.queue.onSubmittedWorkDone();
    await this.#compile(FLAT_TILES);
  }

  async #compile(key: Stage | number): Promise<void> {
    if (this.#pipelines.has(key)) return;
    const pipeline = await this.#device.createComputePipelineAsync(this.#describe(key));
    if (!this.#pipelines.has(key)) this.#pipelines.set(key, pipeline);
  }

  #get(key: Stage | number): GPUComputePipeline {
    let pipeline = this.#pipelines.get(key);
    if (!pipeline) {
      pipeline = this.#device.createComputePipeline(this.#describe(key));
      this.#pipelines.set(key, pipeline);
    }
    return pipeline;
  }

  #describe(key: Stage | number): GPUComputePipelineDescriptor {
    if (typeof key === 'string') {
      const module = this.#module(stageSource(key));
      return { label: key, layout: this.#stageLayout, compute: { module, entryPoint: key } };
    }
    const queue = key >> QUEUE_SHIFT;
    const code = painterSource(queue, (key & TEXTURE) !== 0);
    const constants: Record<string, number> = { QUEUE: queue };
    for (const [name, bit] of Object.entries(FEATURES)) {
      if (code.includes(`override ${name}`)) constants[name] = key & bit ? 1 : 0;
    }
    const compute = { module: this.#module(code), constants };
    return { label: 'paint', layout: this.#paintLayout, compute };
  }

  #module(code: string): GPUShaderModule {
    const module = this.#modules.get(code) ?? this.#device.createShaderModule({ code });
    this.#modules.set(code, module);
    return module;
  }
}
