import { Box } from '../../graphics/index.js';
import type { Gpu } from '../gpu.js';
import type { BufferRange } from '../upload-ring.js';
import { copyStride, ScratchBuffer, StorageBuffer, type Words } from '../words.js';
import { BatchEncoder } from './batch-encoder.js';
import type { Batch, Picture } from './batch.js';
import {
  HAS_BACKDROP,
  HAS_BASE,
  HAS_IMAGE_TILES,
  HAS_LAYERS,
  HAS_TRANSLUCENCY,
  MAX_CELLS,
  tileAfter,
  tileAt,
} from './draw-list.js';
import { InstanceStages } from './instance-stages.js';
import {
  BATCH_BACKDROP_ORIGIN,
  BATCH_BACKDROP_STRIDE,
  BATCH_BACKGROUND,
  BATCH_BASE_STRIDE,
  BATCH_BASE_TEXEL,
  BATCH_CELL_COUNT,
  BATCH_HAS_TRANSLUCENCY,
  BATCH_LAYER_MASK,
  BATCH_PAINTS_EMPTY,
  BATCH_QUEUES,
  BATCH_ROUTES,
  BATCH_SAMPLE_MASK,
  BATCH_TILE_COUNT,
  BATCH_WORDS,
  CELL_WORDS,
  COUNT_WORDS_PER_ROW,
  DRAW_WORDS,
  FLAT_TILES,
  PAINT_WORDS,
  QUEUE_COUNT,
  QUEUE_WORDS,
  QUEUE_WORKGROUPS_Y,
  QUEUE_WORKGROUPS_Z,
  SAMPLED_STRIPS,
  STRIP_PIXELS,
  STRIPS_PER_TILE,
  TILE_PIXELS,
  TILE_SAMPLES,
  TILE_WORDS,
  WORKGROUPS_PER_ROW,
  WORKGROUP_SIZE,
} from './layout.js';
import { OutlineStore } from './outline-store.js';
import { type Painters, Pipelines } from './pipelines.js';
import { BINS, dispatchThreads, MASK_ROWS, STAGES } from './stages.js';
import { TexelHeap } from './texel-heap.js';

/** A painter's dispatch is one row of workgroups. */
const MAX_TILES = (WORKGROUPS_PER_ROW * WORKGROUP_SIZE) / STRIPS_PER_TILE;

/** From this size, a whole target is cleared first, so that its empty tiles need no painter. */
const MIN_CLEARED_PIXELS = 256 * 256;

/** The CPU bins fewer draws than this in less time than it takes to ask the GPU. */
const MIN_INSTANCES = 128;

const HEADS_BYTES = QUEUE_COUNT * QUEUE_WORDS * 4;

/** Paints batches. There is one on each device. */
export class Rasteriser {
  readonly outlines: OutlineStore;
  readonly texels: TexelHeap;
  readonly pipelines: Pipelines;
  readonly #gpu: Gpu;
  readonly #instanceStages: InstanceStages;
  readonly #encoder: BatchEncoder;
  readonly #uniform = new Int32Array(BATCH_WORDS);
  readonly #backdrop: ScratchBuffer;
  readonly #cells: ScratchBuffer;
  readonly #samples: ScratchBuffer;
  readonly #tiles: ScratchBuffer;
  readonly #queues: ScratchBuffer;
  /** All zero between batches. */
  readonly #counts: StorageBuffer;

  /** `makeRoom` is as for a `TexelHeap`. */
  constructor(gpu: Gpu, makeRoom: () => void) {
    this.#gpu = gpu;
    this.outlines = new OutlineStore(gpu);
    this.texels = new TexelHeap(gpu, makeRoom);
    this.pipelines = new Pipelines(gpu);
    this.#encoder = new BatchEncoder(this.outlines.points);
    this.#instanceStages = new InstanceStages(gpu);
    this.#backdrop = new ScratchBuffer(gpu);
    this.#cells = new ScratchBuffer(gpu);
    this.#samples = new ScratchBuffer(gpu);
    this.#tiles = new ScratchBuffer(gpu);
    this.#queues = new ScratchBuffer(gpu);
    this.#counts = new StorageBuffer(gpu);
  }

  paint(batch: Batch): void {
    const { target, background } = batch;
    this.outlines.upload();
    const clears = batch.replacesTarget && target.width * target.height >= MIN_CLEARED_PIXELS;
    if (clears) {
      // As `quantize` in strip.wgsl.
      const color = premultiplied(background).map((c) => Math.floor(c * 255 + 0.002) / 255);
      this.#gpu.beginRender(target.view, color).end();
    }
    this.#paintPart(batch, batch.pictures, !clears && background !== null);
  }

  /** A batch that is too large is split by area, which unlike a split by draws leaves no seam. */
  #paintPart(batch: Batch, pictures: readonly Picture[], paintsEmpty: boolean): void {
    const tileCount = pictures.reduce((sum, { area }) => sum + columnsOf(area) * rowsOf(area), 0);
    const fullest = pictures.reduce((a, b) => (b.list.count > a.list.count ? b : a));
    const isCrowded = fullest.list.count >= MIN_INSTANCES && this.#instanceStages.prepare();
    if (tileCount <= MAX_TILES && this.#encoder.encode(pictures, isCrowded ? fullest : null)) {
      return this.#record(batch, pictures[0], tileCount, paintsEmpty);
    }
    const middle = pictures.length >> 1;
    const halves =
      middle > 0 ? [pictures.slice(0, middle), pictures.slice(middle)] : halve(pictures[0]);
    for (const half of halves) this.#paintPart(batch, half, paintsEmpty);
  }

  /** Records what the encoder holds. */
  #record(batch: Batch, first: Picture, tileCount: number, paintsEmpty: boolean): void {
    const gpu = this.#gpu;
    const { count: cellCount, innerCount, countedCount } = this.#encoder.cells;
    const features = this.#encoder.features | (batch.background === null ? HAS_BACKDROP : 0);
    const painters = this.pipelines.painters(
      features,
      tileCount,
      mixedTiles(this.#encoder, tileCount),
    );
    gpu.makeRoom();
    this.#counts.reserve(countedCount * TILE_SAMPLES * COUNT_WORDS_PER_ROW);
    const backdrop = this.#copyBackdrop(batch, first);
    for (const base of this.#encoder.bases) {
      if (base.isCopied) this.texels.copyOut(base, batch.target);
    }
    const uniform = this.#stageUniform(batch, painters, tileCount, paintsEmpty);
    const queues = this.#queues.take(QUEUE_COUNT * QUEUE_WORDS + STRIPS_PER_TILE * tileCount);
    const cells = this.#cells.take((cellCount + innerCount + 1) * CELL_WORDS);
    const samples = this.#samples.take((cellCount + 1) * TILE_SAMPLES);
    const tiles = this.#tiles.take(SAMPLED_STRIPS * tileCount * TILE_WORDS);
    const shared = [uniform, queues, cells, samples, tiles];
    gpu.clear({ ...cells, size: cellCount * CELL_WORDS * 4 });
    gpu.clear({ ...samples, size: cellCount * TILE_SAMPLES * 4 });
    gpu.copy(uniform, queues, HEADS_BYTES);
    this.#recordStages([
      ...shared,
      { buffer: this.outlines.storage.buffer },
      { buffer: this.#counts.buffer },
    ]);

    const { paintGroups } = this.pipelines;
    const inputs = [
      backdrop,
      this.#stage(this.#encoder.paints, PAINT_WORDS),
      { buffer: this.texels.storage.buffer },
    ];
    const groups = [
      gpu.bind(paintGroups[0], [...shared, ...inputs]),
      gpu.bind(paintGroups[1], [batch.target.view]),
    ];
    // The strips' queue is complete only after the tiles have been painted.
    for (const [start, end] of [
      [FLAT_TILES, SAMPLED_STRIPS],
      [SAMPLED_STRIPS, QUEUE_COUNT],
    ]) {
      if (!painters.pipelines.slice(start, end).some(Boolean)) continue;
      // A dispatch cannot take its size from a buffer that it may write.
      gpu.copy(queues, uniform, HEADS_BYTES);
      const pass = gpu.beginCompute();
      groups.forEach((group, index) => pass.setBindGroup(index, group));
      for (let queue = start; queue < end; queue++) {
        const pipeline = painters.pipelines[queue];
        if (!pipeline) continue;
        pass.setPipeline(pipeline);
        pass.dispatchWorkgroupsIndirect(uniform.buffer, uniform.offset + queue * QUEUE_WORDS * 4);
        gpu.counts.dispatches++;
      }
      pass.end();
    }
    gpu.counts.tiles += tileCount;
  }

  #recordStages(resources: GPUBindingResource[]): void {
    const gpu = this.#gpu;
    const { draws, clips, instances, features } = this.#encoder;
    const { jobs: allJobs, bins } = this.#encoder.cells;
    const [sharedLayout, jobLayout] = this.pipelines.stageGroups;
    const shared = gpu.bind(sharedLayout, resources);
    const stagedDraws = this.#stage(draws, DRAW_WORDS);
    const stagedClips = clips.length > 0 ? this.#stage(clips) : stagedDraws;
    const expansion = instances.length > 0 ? this.#instanceStages.expand(instances, bins) : null;
    let pass = gpu.beginCompute();
    expansion?.record(pass);
    const run = (stage: number, jobs: BufferRange, input: BufferRange): void => {
      const { words, threads } = STAGES[stage];
      pass.setBindGroup(0, shared);
      pass.setBindGroup(1, gpu.bind(jobLayout, [jobs, input]));
      const pipeline = this.pipelines.stage(stage, features);
      dispatchThreads(gpu, pass, pipeline, (jobs.size / 4 / words) * threads);
    };
    for (let stage = 0; stage < BINS; stage++) {
      const { length, breaks } = allJobs[stage];
      const input = stage >= MASK_ROWS ? stagedClips : stagedDraws;
      const expanded = expansion?.jobs[stage];
      if (expanded) run(stage, expanded, input);
      if (length === 0) continue;
      const { buffer, offset } = this.#stage(allJobs[stage]);
      for (let start = 0, part = 0; start < length; start = breaks[part++] ?? length) {
        if (start > 0) {
          pass.end();
          gpu.submit();
          pass = gpu.beginCompute();
        }
        const size = Math.min(breaks[part] ?? length, length) - start;
        run(stage, { buffer, offset: offset + start * 4, size: size * 4 }, input);
      }
    }
    run(
      BINS,
      expansion?.bins ?? this.#stage(bins.bins),
      expansion?.entries ?? this.#stage(bins.entries),
    );
    pass.end();
  }

  /** A shader cannot read the texture that it writes. It reads this copy a strip at a time. */
  #copyBackdrop({ target, background }: Batch, { area, offsetX, offsetY }: Picture): BufferRange {
    this.#uniform[BATCH_BACKDROP_STRIDE] = 0;
    if (background !== null) return this.#backdrop.take(STRIP_PIXELS);
    const { commands, surfaces } = this.#gpu;
    const margin = area.left % STRIP_PIXELS;
    const [x, y] = [area.left + offsetX, area.top + offsetY];
    const size = [margin + area.width, area.height];
    const stride = copyStride(size[0]);
    this.#uniform.set([x - margin, y], BATCH_BACKDROP_ORIGIN);
    this.#uniform[BATCH_BACKDROP_STRIDE] = stride / STRIP_PIXELS;
    const range = this.#backdrop.take(stride * area.height);
    // Where the strips start before the target does, the pixels stop off in another texture.
    const padded = x < margin ? surfaces.borrow(size[0], size[1]) : null;
    const from = { texture: target.texture, origin: [padded ? x : x - margin, y] };
    if (padded) {
      const to = { texture: padded.texture, origin: [margin, 0] };
      commands.copyTextureToTexture(from, to, [area.width, area.height]);
    }
    const source = padded ? { texture: padded.texture } : from;
    commands.copyTextureToBuffer(source, { ...range, bytesPerRow: stride * 4 }, size);
    if (padded) surfaces.release(padded);
    return range;
  }

  #stageUniform(
    batch: Batch,
    { routes }: Painters,
    tileCount: number,
    paintsEmpty: boolean,
  ): BufferRange {
    const { features, cells, bases } = this.#encoder;
    const ints = this.#uniform;
    const floats = new Float32Array(ints.buffer);
    for (let queue = 0; queue < QUEUE_COUNT; queue++) {
      const at = BATCH_QUEUES + queue * QUEUE_WORDS;
      ints[at + QUEUE_WORKGROUPS_Y] = ints[at + QUEUE_WORKGROUPS_Z] = 1;
    }
    ints[BATCH_ROUTES] = routes.reduce((word, queue, kind) => word | (queue << (4 * kind)), 0);
    floats.set(premultiplied(batch.background), BATCH_BACKGROUND);
    ints.set(batch.quality.sampleMask, BATCH_SAMPLE_MASK);
    const [base] = bases;
    ints[BATCH_BASE_TEXEL] = base ? base.firstTexel - base.y * base.stride - base.x : 0;
    ints[BATCH_BASE_STRIDE] = base ? base.stride : 0;
    ints[BATCH_TILE_COUNT] = tileCount;
    ints[BATCH_CELL_COUNT] = cells.count;
    ints[BATCH_PAINTS_EMPTY] = +paintsEmpty;
    ints[BATCH_HAS_TRANSLUCENCY] = features & HAS_TRANSLUCENCY;
    ints[BATCH_LAYER_MASK] = features & HAS_LAYERS ? -1 : 0;
    return this.#gpu.uploads.stage(ints);
  }

  /** A binding has to hold at least one element, of `least` words. */
  #stage({ ints, length }: Words, least?: number): BufferRange {
    return this.#gpu.uploads.stage(ints, length, least);
  }
}

/** Roughly how many of a batch's tiles have an edge, or more than one image over the base. */
function mixedTiles({ features, cells }: BatchEncoder, tiles: number): number {
  if (!(features & HAS_IMAGE_TILES)) return tiles;
  const stacked = cells.count + cells.innerCount - (features & HAS_BASE ? 2 : 1) * tiles;
  return Math.min(Math.max(stacked, 0) + 4 * Math.sqrt(tiles), tiles);
}

/** A straight ARGB colour as premultiplied red, green, blue and alpha. */
function premultiplied(argb: number | null): number[] {
  const level = (shift: number): number => (((argb ?? 0) >>> shift) & 255) / 255;
  const alpha = level(24);
  return [level(16) * alpha, level(8) * alpha, level(0) * alpha, alpha];
}

function columnsOf({ left, right }: Box): number {
  return tileAfter(right) - tileAt(left);
}

function rowsOf({ top, bottom }: Box): number {
  return tileAfter(bottom) - tileAt(top);
}

/** Cuts a picture between two tiles, across its longer side. */
function halve(picture: Picture): Picture[][] {
  const { area } = picture;
  const [columns, rows] = [columnsOf(area), rowsOf(area)];
  if (columns * rows === 1) {
    throw new RangeError(`Masks can have at most ${MAX_CELLS / 2} fills over one place.`);
  }
  const [first, second] = [new Box().copy(area), new Box().copy(area)];
  if (columns > rows)
    first.right = second.left = (tileAt(area.left) + (columns >> 1)) * TILE_PIXELS;
  else first.bottom = second.top = (tileAt(area.top) + (rows >> 1)) * TILE_PIXELS;
  return [[{ ...picture, area: first }], [{ ...picture, area: second }]];
}
