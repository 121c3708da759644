import { Box } from '../../graphics/index.js';
import type { Gpu } from '../gpu.js';
import { type Batch, batchUniform, premultiplied, type BatchPlan } from './batch.js';
import { MAX_CELLS, tileAt, tileAfter } from './draw-list.js';
import {
  BATCH_WORDS,
  BINS,
  CELL_WORDS,
  FLAT_TILES,
  QUEUE_COUNT,
  QUEUE_WORDS,
  QUEUE_WORKGROUPS_Y,
  SAMPLED_STRIPS,
  SOLID_TILES,
  STRIPS_PER_TILE,
  TEXTURED_TILES,
  TILE_PIXELS,
  TILE_SAMPLES,
  TILE_WORDS,
  WORKGROUPS_PER_ROW,
  WORKGROUP_SIZE,
} from './layout.js';
import { OutlineStore } from './outline-store.js';
import { Pipelines } from './pipelines.js';
import { BatchEncoder } from './batch-encoder.js';
import { STAGES } from './stages.js';
import { TexelHeap } from './texel-heap.js';
import { copyStride, StorageBuffer } from '../words.js';

/** The painter's dispatch is one row of workgroups, with four tiles each. */
const MAX_TILES = 2 ** 17;

/** From this size, a whole picture is cleared first, so that its empty tiles need no painter. */
const MIN_CLEARED_PIXELS = 256 * 256;

/** Paints draw lists. There is one on each device. */
export class Rasteriser {
  readonly outlines: OutlineStore;
  readonly texels: TexelHeap;
  readonly pipelines: Pipelines;
  readonly #gpu: Gpu;
  readonly #encoder = new BatchEncoder();
  readonly #batch: GPUBuffer;
  readonly #emptyQueues = new Uint32Array(QUEUE_COUNT * QUEUE_WORDS);
  readonly #table: StorageBuffer;
  readonly #draws: StorageBuffer;
  readonly #backdrop: StorageBuffer;
  readonly #paints: StorageBuffer;
  readonly #cells: StorageBuffer;
  readonly #samples: StorageBuffer;
  readonly #tiles: StorageBuffer;
  readonly #queues: StorageBuffer;
  readonly #stageBindings: BufferBindings;
  readonly #paintBindings: BufferBindings;
  readonly #targetBindings = new WeakMap<GPUTextureView, GPUBindGroup>();

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    this.outlines = new OutlineStore(gpu);
    this.texels = new TexelHeap(gpu);
    this.pipelines = new Pipelines(gpu);
    this.#batch = gpu.createBuffer(
      BATCH_WORDS * 4,
      GPUBufferUsage.UNIFORM | GPUBufferUsage.INDIRECT | GPUBufferUsage.COPY_DST,
    );
    this.#table = new StorageBuffer(gpu);
    this.#draws = new StorageBuffer(gpu);
    this.#backdrop = new StorageBuffer(gpu);
    this.#paints = new StorageBuffer(gpu);
    this.#cells = new StorageBuffer(gpu);
    this.#samples = new StorageBuffer(gpu);
    this.#tiles = new StorageBuffer(gpu);
    this.#queues = new StorageBuffer(gpu, GPUBufferUsage.COPY_SRC);
    for (let i = 0; i < QUEUE_COUNT; i++)
      this.#emptyQueues.set([1, 1], i * QUEUE_WORDS + QUEUE_WORKGROUPS_Y);

    const written = [this.#cells, this.#samples, this.#tiles, this.#queues];
    const stageInputs = [this.#table, this.#draws, this.outlines.storage];
    const paintInputs = [this.#backdrop, this.#paints, this.texels.storage];
    const { stageBuffers, paintBuffers } = this.pipelines;
    this.#stageBindings = new BufferBindings(stageBuffers, this.#batch, [
      ...stageInputs,
      ...written,
    ]);
    this.#paintBindings = new BufferBindings(paintBuffers, this.#batch, [
      ...paintInputs,
      ...written,
    ]);
  }

  /** Paints the pixels of `area`, whose edges are whole. */
  paint(batch: Batch, area: Box): void {
    this.outlines.upload();
    this.#paints.write(batch.list.paints);
    this.#paintArea(batch, area);
  }

  /** A batch that is too large is split by area, which unlike a split by draws leaves no seam. */
  #paintArea(batch: Batch, area: Box): void {
    const { left, top, right, bottom } = area;
    const columns = tileAfter(right) - tileAt(left);
    const rows = tileAfter(bottom) - tileAt(top);
    if (columns * rows <= MAX_TILES && this.#encoder.encode(batch.list, area)) {
      const plan = this.#plan(batch, area);
      this.#upload(plan);
      this.#record(this.#gpu.commands, plan);
      this.#gpu.counts.bytesCleared += this.#encoder.cellCount * (CELL_WORDS + TILE_SAMPLES) * 4;
      this.#gpu.counts.tiles += columns * rows;
    } else if (columns > rows) {
      const middle = (tileAt(left) + (columns >> 1)) * TILE_PIXELS;
      this.#paintArea(batch, new Box().set(left, top, middle, bottom));
      this.#paintArea(batch, new Box().set(middle, top, right, bottom));
    } else if (rows > 1) {
      const middle = (tileAt(top) + (rows >> 1)) * TILE_PIXELS;
      this.#paintArea(batch, new Box().set(left, top, right, middle));
      this.#paintArea(batch, new Box().set(left, middle, right, bottom));
    } else {
      throw new RangeError(`Masks can have at most ${MAX_CELLS / 2} fills over one place.`);
    }
  }

  #plan({ list, target, background, quality }: Batch, area: Box): BatchPlan {
    const { width, height } = target.surface;
    const isOver = background === null;
    const clears =
      !isOver && area.width * area.height >= Math.max(width * height, MIN_CLEARED_PIXELS);
    const standsIn = !isOver && list.hasSolids && !this.pipelines.hasFlatPainter();
    const flatQueue = standsIn ? SOLID_TILES : FLAT_TILES;
    const backdropStride = isOver ? copyStride(area.width) : 0;
    return { list, target, background, quality, area, clears, flatQueue, backdropStride };
  }

  #upload(plan: BatchPlan): void {
    const { table, draws, cellCount, jobs } = this.#encoder;
    const tileCount = jobs[BINS].threads;
    this.#table.write(table);
    this.#draws.write(draws);
    this.#backdrop.reserve(plan.backdropStride * plan.area.height);
    this.#cells.reserve(cellCount * CELL_WORDS);
    this.#samples.reserve(cellCount * TILE_SAMPLES);
    this.#tiles.reserve(SAMPLED_STRIPS * tileCount * TILE_WORDS);
    this.#queues.reserve(QUEUE_COUNT * QUEUE_WORDS + STRIPS_PER_TILE * tileCount);
    this.#gpu.upload(this.#queues.buffer, 0, this.#emptyQueues);
    this.#gpu.upload(this.#batch, 0, batchUniform(plan, this.#encoder));
  }

  #record(commands: GPUCommandEncoder, plan: BatchPlan): void {
    const { list } = plan;
    const { cellCount } = this.#encoder;
    this.#recordBackground(commands, plan);
    commands.clearBuffer(this.#cells.buffer, 0, cellCount * CELL_WORDS * 4);
    commands.clearBuffer(this.#samples.buffer, 0, cellCount * TILE_SAMPLES * 4);
    this.#recordStages(commands);
    // A painter that no tile can need is not even compiled.
    const queues = plan.flatQueue === FLAT_TILES ? [FLAT_TILES] : [];
    if (list.hasSolids) queues.push(SOLID_TILES);
    if (list.paints.length > 0) queues.push(TEXTURED_TILES);
    this.#recordPainters(commands, plan, queues);
    if (list.hasTranslucentEdges) this.#recordPainters(commands, plan, [SAMPLED_STRIPS]);
  }

  #recordBackground(commands: GPUCommandEncoder, plan: BatchPlan): void {
    const { target, background, area } = plan;
    const { texture, view } = target.surface;
    if (background === null) {
      // A shader cannot read the texture that it writes.
      commands.copyTextureToBuffer(
        { texture, origin: [area.left - target.x, area.top - target.y] },
        { buffer: this.#backdrop.buffer, bytesPerRow: plan.backdropStride * 4 },
        [area.width, area.height],
      );
    } else if (plan.clears) {
      // As `quantize` in strip.wgsl.
      const clearValue = premultiplied(background).map((c) => Math.floor(c * 255 + 0.002) / 255);
      const colorAttachments = [{ view, clearValue, loadOp: 'clear', storeOp: 'store' } as const];
      commands.beginRenderPass({ colorAttachments }).end();
      this.#gpu.counts.passes++;
    }
  }

  #recordStages(commands: GPUCommandEncoder): void {
    const pass = this.#gpu.beginCompute();
    pass.setBindGroup(0, this.#stageBindings.current(this.#gpu.device));
    for (let stage = 0; stage < STAGES.length; stage++) {
      const workgroups = Math.ceil(this.#encoder.jobs[stage].threads / WORKGROUP_SIZE);
      if (workgroups === 0) continue;
      pass.setPipeline(this.pipelines.stage(STAGES[stage]));
      pass.dispatchWorkgroups(
        Math.min(workgroups, WORKGROUPS_PER_ROW),
        Math.ceil(workgroups / WORKGROUPS_PER_ROW),
      );
      this.#gpu.counts.dispatches++;
    }
    pass.end();
  }

  #recordPainters(commands: GPUCommandEncoder, batch: Batch, queues: number[]): void {
    // A dispatch cannot take its size from a buffer that it may write.
    commands.copyBufferToBuffer(
      this.#queues.buffer,
      0,
      this.#batch,
      0,
      this.#emptyQueues.byteLength,
    );
    const pass = this.#gpu.beginCompute();
    pass.setBindGroup(0, this.#paintBindings.current(this.#gpu.device));
    pass.setBindGroup(1, this.#bindTarget(batch.target.surface.view));
    for (const queue of queues) {
      pass.setPipeline(this.pipelines.painter(queue, batch.list, batch.background === null));
      pass.dispatchWorkgroupsIndirect(this.#batch, queue * QUEUE_WORDS * 4);
      this.#gpu.counts.dispatches++;
    }
    pass.end();
  }

  #bindTarget(view: GPUTextureView): GPUBindGroup {
    let group = this.#targetBindings.get(view);
    group ??= this.#gpu.device.createBindGroup({
      layout: this.pipelines.paintTarget,
      entries: [{ binding: 0, resource: view }],
    });
    this.#targetBindings.set(view, group);
    return group;
  }
}

/** A bind group that is made anew when one of its buffers has grown. */
class BufferBindings {
  readonly #layout: GPUBindGroupLayout;
  readonly #uniform: GPUBuffer;
  readonly #storage: StorageBuffer[];
  #bound: GPUBuffer[] = [];
  #group: GPUBindGroup | null = null;

  constructor(layout: GPUBindGroupLayout, uniform: GPUBuffer, storage: StorageBuffer[]) {
    this.#layout = layout;
    this.#uniform = uniform;
    this.#storage = storage;
  }

  current(device: GPUDevice): GPUBindGroup {
    if (!this.#group || this.#storage.some(({ buffer }, i) => buffer !== this.#bound[i + 1])) {
      this.#bound = [this.#uniform, ...this.#storage.map(({ buffer }) => buffer)];
      const entries = this.#bound.map((buffer, binding) => ({ binding, resource: { buffer } }));
      this.#group = device.createBindGroup({ layout: this.#layout, entries });
    }
    return this.#group;
  }
}
