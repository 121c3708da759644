import arithmetic from '../../../wgsl/arithmetic.wgsl?raw';
import blend from '../../../wgsl/raster/blend.wgsl?raw';
import entry from '../../../wgsl/raster/entry.wgsl?raw';
import layers from '../../../wgsl/raster/layers.wgsl?raw';
import layout from '../../../wgsl/raster/layout.wgsl?raw';
import oneLayer from '../../../wgsl/raster/one-layer.wgsl?raw';
import openSamples from '../../../wgsl/raster/open-samples.wgsl?raw';
import paint from '../../../wgsl/raster/paint.wgsl?raw';
import paintFlat from '../../../wgsl/raster/paint-flat.wgsl?raw';
import paintImage from '../../../wgsl/raster/paint-image.wgsl?raw';
import paintMasks from '../../../wgsl/raster/paint-masks.wgsl?raw';
import paintSamples from '../../../wgsl/raster/paint-samples.wgsl?raw';
import paintSolid from '../../../wgsl/raster/paint-solid.wgsl?raw';
import solid from '../../../wgsl/raster/solid.wgsl?raw';
import strip from '../../../wgsl/raster/strip.wgsl?raw';
import texture from '../../../wgsl/raster/texture.wgsl?raw';
import type { Gpu } from '../gpu.js';
import { SURFACE_FORMAT } from '../surface.js';
import {
  BLEND_MODES,
  HAS_BACKDROP,
  HAS_BASE,
  HAS_IMAGE_TILES,
  HAS_LAYER_TRANSFORM,
  HAS_LAYERS,
  HAS_RESUMED_LAYERS,
  HAS_SOLIDS,
  HAS_TEXTURES,
  HAS_TRANSLUCENCY,
  HAS_TRANSLUCENT_EDGES,
  MODES_SHIFT,
  PAINT_FEATURES,
} from './draw-list.js';
import {
  FLAT_TILES,
  GRADIENT,
  IMAGE_TILES,
  LAYERED_TILES,
  MAPPED,
  PERSPECTIVE,
  QUEUE_COUNT,
  RADIAL,
  REPEAT,
  SAMPLED_STRIPS,
  SMOOTH,
  SOLID_TILES,
  TEXTURED_TILES,
  TRANSFORMS_COLOR,
  TRANSPARENT,
} from './layout.js';
import { BINS, EVEN_ODD_EDGES, FILL_ROWS, STAGES } from './stages.js';

/** The `override` that each feature sets. */
const OVERRIDES = {
  HAS_MAPPING: MAPPED,
  HAS_GRADIENT: GRADIENT,
  HAS_RADIAL: RADIAL,
  HAS_REPEAT: REPEAT,
  HAS_SMOOTH: SMOOTH,
  HAS_PERSPECTIVE: PERSPECTIVE,
  HAS_COLOR_TRANSFORM: TRANSFORMS_COLOR,
  HAS_TRANSPARENT: TRANSPARENT,
  HAS_TRANSLUCENCY,
  HAS_LAYERS,
  HAS_LAYER_TRANSFORM,
  HAS_RESUMED_LAYERS,
  HAS_BACKDROP,
  HAS_BASE,
};

const TEXTURING = HAS_TEXTURES | PAINT_FEATURES;
const LAYERING = HAS_LAYERS | BLEND_MODES | HAS_LAYER_TRANSFORM | HAS_RESUMED_LAYERS;
const FLAT = HAS_BACKDROP | HAS_BASE;
const SOLID = FLAT | HAS_TRANSLUCENCY;

/** For each queue, the features that its painter heeds. */
const HEEDED = [
  FLAT,
  SOLID,
  SOLID | TEXTURING,
  SOLID | TEXTURING | LAYERING,
  FLAT | TEXTURING | BLEND_MODES | HAS_LAYER_TRANSFORM,
  FLAT | TEXTURING | LAYERING,
];

/** For each queue, those whose painters can do its work, given the features; the leanest first. */
const STAND_INS = [
  [SOLID_TILES, LAYERED_TILES],
  [TEXTURED_TILES, LAYERED_TILES],
  [TEXTURED_TILES, LAYERED_TILES],
  [LAYERED_TILES],
  [IMAGE_TILES],
  [SAMPLED_STRIPS],
];

/** A painter is compiled once a stand-in has done so many tiles for it. Less is not worth the time. */
const TILES_BEFORE_COMPILING = 6000;
/** After waiting for this many painters of images or layers, it waits for one that does them all. */
const MAX_LEAN_WAITS = 3;

/** For each queue, the feature without which nothing can be in it. */
const NEEDED = [0, HAS_SOLIDS, HAS_TEXTURES, HAS_LAYERS, HAS_IMAGE_TILES, HAS_TRANSLUCENT_EDGES];

/** A pipeline's key is its features times this, plus its queue, or QUEUE_COUNT plus its stage. */
const KINDS = 16;

function stageKey(stage: number, features: number = 0): number {
  return (stage === BINS ? features & HAS_LAYERS : 0) * KINDS + QUEUE_COUNT + stage;
}

function painterKey(queue: number, features: number): number {
  if (queue === SAMPLED_STRIPS) {
    // Few strips are painted by samples, so a few painters with many features are cheaper than many.
    features |= (features & HAS_TEXTURES && TEXTURING) | (features & HAS_LAYERS && LAYERING);
  }
  // Nor is there a painter for every set of three modes or more.
  if (withoutLowestBit(withoutLowestBit(features & BLEND_MODES))) features |= BLEND_MODES;
  return ((features & HEEDED[queue]) >>> 0) * KINDS + queue;
}

function withoutLowestBit(bits: number): number {
  return bits & (bits - 1);
}

/** The painters of a batch. */
export interface Painters {
  /** For each queue, its painter; none if nothing can be in it. */
  readonly pipelines: (GPUComputePipeline | undefined)[];
  /** For each kind of tile, its queue. */
  readonly routes: number[];
}

/**
 * The rasteriser's pipelines. A painter is compiled with only the features of its batch. One with
 * more stands in while that is done, and `compileAhead` provides one with all, so that no frame
 * waits for the compiler.
 */
export class Pipelines {
  /** Group 0, then group 1, of the stages and of the painters. */
  readonly stageGroups: GPUBindGroupLayout[];
  readonly paintGroups: GPUBindGroupLayout[];
  readonly #device: GPUDevice;
  readonly #stageLayout: GPUPipelineLayout;
  readonly #paintLayout: GPUPipelineLayout;
  readonly #modules = new Map<string, GPUShaderModule>();
  readonly #pipelines = new Map<number, GPUComputePipeline>();
  readonly #compiling = new Map<number, Promise<void>>();
  readonly #wantedTiles = new Map<number, number>();
  #leanWaits = 0;

  constructor(gpu: Gpu) {
    const { device } = gpu;
    const [read, write] = ['read-only-storage', 'storage'] as const;
    this.#device = device;
    this.stageGroups = [
      gpu.layOut(['uniform', write, write, write, write, read, write]),
      gpu.layOut([read, read]),
    ];
    this.paintGroups = [
      gpu.layOut(['uniform', write, read, read, read, read, read, read]),
      gpu.layOut([{ storageTexture: { format: SURFACE_FORMAT } }]),
    ];
    this.#stageLayout = device.createPipelineLayout({ bindGroupLayouts: this.stageGroups });
    this.#paintLayout = device.createPipelineLayout({ bindGroupLayouts: this.paintGroups });
  }

  stage(stage: number, features: number): GPUComputePipeline {
    return this.#get(stageKey(stage, features));
  }

  /** The painters for a batch of so many tiles, of which about `mixedCount` show more than one image. */
  painters(features: number, tileCount: number, mixedCount: number): Painters {
    const pipelines: Painters['pipelines'] = [];
    const routes = [FLAT_TILES, SOLID_TILES, TEXTURED_TILES, LAYERED_TILES];
    // From the last queue down, so that a stand-in takes over the one that it is given.
    for (let queue = SAMPLED_STRIPS; queue >= 0; queue--) {
      if ((features & NEEDED[queue]) !== NEEDED[queue]) continue;
      const key = painterKey(queue, features);
      const taken = STAND_INS[queue].find((other) => pipelines[other]);
      const isReady = this.#pipelines.has(key);
      const found = isReady ? key : taken === undefined ? this.#findStandIn(queue, features) : -1;
      // With no route to it, the tiles of the image painter stay in the other queues.
      if (taken === undefined && found < 0 && queue !== IMAGE_TILES) {
        const waited = this.#keyToWaitFor(queue, features);
        pipelines[(routes[queue] = waited % KINDS)] = this.#get(waited);
        if (waited === key) continue;
      } else if (found >= 0) {
        pipelines[(routes[queue] = found % KINDS)] = this.#get(found);
      } else if (taken !== undefined) {
        routes[queue] = taken;
      }
      const isWhole = queue === FLAT_TILES || queue === IMAGE_TILES;
      if (!isReady) this.#want(key, isWhole ? tileCount : mixedCount);
    }
    return { pipelines, routes: routes.slice(0, SAMPLED_STRIPS) };
  }

  /** Compiles what nearly every picture needs, side by side and off the device's queue. */
  async prepare(): Promise<void> {
    const keys = [
      painterKey(SOLID_TILES, 0),
      ...[BINS, EVEN_ODD_EDGES, FILL_ROWS].map((stage) => stageKey(stage)),
    ];
    await Promise.all(keys.map((key) => this.#compile(key)));
  }

  /** Compiles, one at a time and off the device's queue, enough to paint any picture. */
  async compileAhead(): Promise<void> {
    const keys = [
      ...STAGES.map((_, stage) => stageKey(stage)),
      stageKey(BINS, HAS_LAYERS),
      painterKey(LAYERED_TILES, -1),
      painterKey(SAMPLED_STRIPS, -1),
    ];
    for (const key of keys) await this.#compile(key);
  }

  /** The leanest painter that has been compiled and can do a queue's work, or -1. */
  #findStandIn(queue: number, features: number): number {
    let best = -1;
    for (const other of STAND_INS[queue]) {
      const needed = features & HEEDED[other];
      for (const key of this.#pipelines.keys()) {
        const serves = key % KINDS === other && (needed & ~(key / KINDS)) === 0;
        if (serves && (best < 0 || key < best)) best = key;
      }
      if (best >= 0) break;
    }
    return best;
  }

  #keyToWaitFor(queue: number, features: number): number {
    const isDear = queue === TEXTURED_TILES || queue === LAYERED_TILES;
    const isOneOfMany = isDear && this.#leanWaits++ >= MAX_LEAN_WAITS;
    return isOneOfMany ? painterKey(LAYERED_TILES, -1) : painterKey(queue, features);
  }

  /** Counts tiles that a painter would have done. Only a lost device fails, which is reported elsewhere. */
  #want(key: number, tiles: number): void {
    const wanted = (this.#wantedTiles.get(key) ?? 0) + tiles;
    this.#wantedTiles.set(key, wanted);
    if (wanted >= TILES_BEFORE_COMPILING) this.#compile(key).catch(() => {});
  }

  #compile(key: number): Promise<void> {
    if (!this.#compiling.has(key)) this.#compiling.set(key, this.#create(key));
    return this.#compiling.get(key)!;
  }

  async #create(key: number): Promise<void> {
    if (this.#pipelines.has(key)) return;
    const pipeline = await this.#device.createComputePipelineAsync(this.#describe(key));
    if (!this.#pipelines.has(key)) this.#pipelines.set(key, pipeline);
  }

  #get(key: number): GPUComputePipeline {
    const pipeline =
      this.#pipelines.get(key) ?? this.#device.createComputePipeline(this.#describe(key));
    this.#pipelines.set(key, pipeline);
    return pipeline;
  }

  #describe(key: number): GPUComputePipelineDescriptor {
    const [kind, features] = [key % KINDS, Math.floor(key / KINDS)];
    const stage = STAGES[kind - QUEUE_COUNT];
    // A module gets no file that it does not need, because compiling takes time for dead code too.
    const code = [arithmetic, layout, ...(stage?.files ?? painterFiles(kind, features))].join('\n');
    const constants: Record<string, number> = stage ? {} : { QUEUE: kind };
    for (const [name, bit] of Object.entries(OVERRIDES)) {
      if (code.includes(`override ${name}:`)) constants[name] = features & bit ? 1 : 0;
    }
    if (code.includes('override MODES:'))
      constants.MODES = (features & BLEND_MODES) >>> MODES_SHIFT;
    const module = this.#modules.get(code) ?? this.#device.createShaderModule({ code });
    this.#modules.set(code, module);
    const entryPoint = stage?.entryPoint ?? 'paint';
    const pipelineLayout = stage ? this.#stageLayout : this.#paintLayout;
    return {
      label: entryPoint,
      layout: pipelineLayout,
      compute: { module, entryPoint, constants },
    };
  }
}

function painterFiles(queue: number, features: number): string[] {
  if (queue === FLAT_TILES) return [strip, paintFlat];
  if (queue === SOLID_TILES) return [strip, entry, openSamples, paintSolid];
  if (queue === IMAGE_TILES) return [strip, entry, paint, texture, blend, paintImage];
  return [
    strip,
    entry,
    features & (HAS_TEXTURES | HAS_LAYERS) ? paint : '',
    features & HAS_TEXTURES ? texture : solid,
    features & HAS_LAYERS ? blend + layers : oneLayer,
    queue === SAMPLED_STRIPS ? paintSamples : openSamples + paintMasks,
  ];
}
