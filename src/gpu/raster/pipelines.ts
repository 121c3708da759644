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
import { FLAT, GRADIENT, NEEDS_TEXELS, PERSPECTIVE, RADIAL, SMOOTH, TINTED } from './layout.js';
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

/** The bits of a paint's mode for which a painter is specialised. */
const FEATURES = {
  HAS_GRADIENT: GRADIENT,
  HAS_RADIAL: RADIAL,
  HAS_SMOOTH: SMOOTH,
  HAS_PERSPECTIVE: PERSPECTIVE,
  HAS_TINT: TINTED,
};
const FEATURE_BITS = GRADIENT | RADIAL | SMOOTH | PERSPECTIVE | TINTED;

/** The rasteriser's pipelines, each compiled when it is first needed unless `prepare` was sooner. */
export class Pipelines {
  /** The uniform and seven buffers, of which the stages before painting write the last four. */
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
    this.paintBuffers = buffers(Infinity);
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

  /** The painter for a class of tiles, in a batch whose paints have these mode bits. */
  painter(tileClass: number, paintModes: number): GPUComputePipeline {
    const features = tileClass > NEEDS_TEXELS ? paintModes & FEATURE_BITS : 0;
    return this.#get(tileClass | (features << 3));
  }

  /** Compiles what nearly every picture needs, side by side and off the device's queue. */
  async prepare(): Promise<void> {
    const keys = ['bins', FLAT, FLAT + 1, 'evenOddEdges', 'fillRows'] as const;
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
    const constants: Record<string, number> = { CLASS: key & 7 };
    for (const [name, bit] of Object.entries(FEATURES)) constants[name] = (key >> 3) & bit ? 1 : 0;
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
