import clip from '../../../wgsl/raster/clip.wgsl?raw';
import coverFill from '../../../wgsl/raster/cover-fill.wgsl?raw';
import coverStroke from '../../../wgsl/raster/cover-stroke.wgsl?raw';
import coverThinStroke from '../../../wgsl/raster/cover-thin-stroke.wgsl?raw';
import cover from '../../../wgsl/raster/cover.wgsl?raw';
import layout from '../../../wgsl/raster/layout.wgsl?raw';
import list from '../../../wgsl/raster/list.wgsl?raw';
import paint from '../../../wgsl/raster/paint.wgsl?raw';
import resolveFill from '../../../wgsl/raster/resolve-fill.wgsl?raw';
import resolveWinding from '../../../wgsl/raster/resolve-winding.wgsl?raw';
import texture from '../../../wgsl/raster/texture.wgsl?raw';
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
  TINTED,
  TRANSPARENT,
} from './layout.js';
import type { Stage } from './stages.js';

/** WGSL has no imports, so each module is layout.wgsl followed by these files. */
const SOURCES: Record<Stage | 'paint', string[]> = {
  evenOddEdges: [cover, coverFill],
  nonZeroEdges: [cover, coverFill],
  thinStrokes: [cover, coverThinStroke],
  strokes: [cover, coverStroke],
  windingRows: [cover, resolveWinding],
  fillRows: [resolveFill],
  maskRows: [cover, clip],
  clippedRows: [cover, clip],
  bins: [list],
  paint: [texture, paint],
};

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
  HAS_TINT: TINTED,
  HAS_TRANSPARENT: TRANSPARENT,
  HAS_TRANSLUCENCY: TRANSLUCENCY,
  HAS_TEXTURE: TEXTURE,
  HAS_BACKDROP: BACKDROP,
};
const MODE_BITS = MAPPED | GRADIENT | RADIAL | REPEAT | SMOOTH | PERSPECTIVE | TINTED | TRANSPARENT;

function painterKey(queue: number, list: DrawList): number {
  if (queue === FLAT_TILES) return FLAT_TILES;
  const hasTexture = queue !== SOLID_TILES && list.paints.length > 0;
  // Few strips are painted by samples, so one painter with every feature is cheaper than many.
  const modes = queue === SAMPLED_STRIPS ? MODE_BITS : list.paintModes & MODE_BITS;
  const translucency = list.hasTranslucency ? TRANSLUCENCY : 0;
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
    const keys = [
      'bins',
      FLAT_TILES,
      SOLID_TILES << QUEUE_SHIFT,
      'evenOddEdges',
      'fillRows',
    ] as const;
    this.#prepared ??= Promise.all(
      keys.map(async (key) => {
        const pipeline = await this.#device.createComputePipelineAsync(this.#describe(key));
        if (!this.#pipelines.has(key)) this.#pipelines.set(key, pipeline);
      }),
    );
    await this.#prepared;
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
      return { layout: this.#stageLayout, compute: { module: this.#module(key), entryPoint: key } };
    }
    const constants: Record<string, number> = { QUEUE: key >> QUEUE_SHIFT };
    for (const [name, bit] of Object.entries(FEATURES)) constants[name] = key & bit ? 1 : 0;
    return { layout: this.#paintLayout, compute: { module: this.#module('paint'), constants } };
  }

  #module(name: Stage | 'paint'): GPUShaderModule {
    const code = [layout, ...SOURCES[name]].join('\n');
    const module =
      this.#modules.get(code) ?? this.#device.createShaderModule({ label: name, code });
    this.#modules.set(code, module);
    return module;
  }
}
