import { Box } from '../../graphics/index.js';
import { compileAhead, hasSpareCores } from '../ahead.js';
import type { Gpu } from '../gpu.js';
import type { Surface } from '../surface.js';
import type { Batch, Picture } from './batch.js';
import { Clip, DrawList } from './draw-list.js';
import { Offscreens } from './offscreens.js';
import {
  type Describe,
  type Layer,
  PictureBuilder,
  type PictureOptions,
} from './picture-builder.js';
import { qualityNamed } from './quality.js';
import { Rasteriser } from './rasteriser.js';

// Draws that wait keep their points, texels and clips from being reused. Past these they are painted.
const MAX_PINNED_POINTS = 1 << 20;
const MAX_PINNED_TEXELS = 1 << 22;
const MAX_PINNED_CLIPS = 1 << 12;

/** A device that has shown this many frames is taken to be playing an animation. */
const FRAMES_BEFORE_COMPILING_AHEAD = 3;

/** Whoever has draws that are yet to be painted. */
export interface Waiter {
  /** Paints them, and leaves `waiters`. */
  settle(): unknown;
}

/** What the pictures of a device share. */
export class RenderContext {
  readonly gpu: Gpu;
  readonly rasteriser: Rasteriser;
  readonly offscreens: Offscreens;
  readonly waiters = new Set<Waiter>();
  /** A picture may hold another, such as a filtered object's, so builders are a stack. */
  readonly #builders: PictureBuilder[] = [];
  #busy = 0;
  readonly #clips: Clip[] = [];
  #clipCount = 0;
  readonly #areaLists: DrawList[] = [];
  #frames = 0;

  constructor(gpu: Gpu) {
    this.gpu = gpu;
    this.rasteriser = new Rasteriser(gpu, () => this.#paintAllWaiting());
    this.offscreens = new Offscreens(gpu, this.rasteriser);
  }

  /** An empty clip, which lasts until nothing waits. */
  newClip(): Clip {
    const clip = (this.#clips[this.#clipCount++] ??= new Clip());
    clip.fills.clear();
    return clip;
  }

  /** Comes before any picture that is not within another. Frees what no draw refers to any more. */
  begin(): void {
    const { outlines, texels } = this.rasteriser;
    const isCrowded =
      outlines.pointsInPicture > MAX_PINNED_POINTS ||
      texels.newlyPinned > MAX_PINNED_TEXELS ||
      this.#clipCount > MAX_PINNED_CLIPS;
    if (this.waiters.size > 0 && !isCrowded) return;
    this.#paintAllWaiting();
    outlines.beginPicture();
    this.#clipCount = 0;
  }

  /** Collects a picture's draws, and hands them to `finish`. */
  collect(
    options: PictureOptions,
    describe: Describe,
    finish: (layer: Layer, builder: PictureBuilder) => void,
  ): void {
    const builder = (this.#builders[this.#busy++] ??= new PictureBuilder(this));
    try {
      const layer = builder.begin(options);
      describe(builder);
      finish(layer, builder);
    } finally {
      builder.end();
      this.#busy--;
    }
  }

  paint(batch: Batch): void {
    this.offscreens.paint();
    this.rasteriser.paint(batch);
  }

  /** Paints some areas of a screen anew, as one batch. `describe` is called for each. */
  paintFrame(target: Surface, areas: readonly Box[], look: FrameLook, describe: Describe): void {
    const { width, height } = target;
    const { background } = look;
    const quality = qualityNamed(look.quality);
    const pictures: Picture[] = [];
    const waiter = {
      settle: (): void => {
        this.waiters.delete(waiter);
        if (pictures.length === 0) return;
        const replacesTarget = pictures[0].area.encloses(new Box().set(0, 0, width, height));
        this.paint({ pictures: pictures.splice(0), target, background, replacesTarget, quality });
      },
    };
    this.settle();
    this.begin();
    try {
      areas.forEach((area, index) =>
        this.collect(
          { ...look, width, height, area, target: () => target },
          describe,
          (layer, builder) => {
            if (layer.surface) return void builder.flush();
            const { list } = layer;
            layer.list = this.#areaLists[index] ?? new DrawList();
            this.#areaLists[index] = list;
            pictures.push({ list, area, offsetX: 0, offsetY: 0 });
            this.waiters.add(waiter);
          },
        ),
      );
      waiter.settle();
    } finally {
      this.waiters.delete(waiter);
    }
    if (++this.#frames === FRAMES_BEFORE_COMPILING_AHEAD && hasSpareCores()) {
      // Only a lost device fails, and that is reported elsewhere.
      this.rasteriser.pipelines
        .compileAhead()
        .then(() => compileAhead(this.gpu))
        .catch(() => {});
    }
  }

  /** Paints the draws of every waiter. */
  settle(): void {
    for (const waiter of this.waiters) waiter.settle();
  }

  #paintAllWaiting(): void {
    this.offscreens.paint();
    this.settle();
    for (let i = 0; i < this.#busy; i++) this.#builders[i].flushAll();
    this.rasteriser.texels.unpin();
  }
}

/** How a frame looks, apart from its draws. */
export type FrameLook = Pick<PictureOptions, 'quality' | 'pixelRatio'> & {
  readonly background: number;
};

export function createRenderContext(gpu: Gpu): RenderContext {
  return new RenderContext(gpu);
}

/** Compiles the commonest pipelines before the first picture needs them. */
export function prepareRenderer(gpu: Gpu): Promise<void> {
  return gpu.part(createRenderContext).rasteriser.pipelines.prepare();
}
