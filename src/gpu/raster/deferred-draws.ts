import { Box } from '../../graphics/index.js';
import type { Gpu } from '../gpu.js';
import type { Surface } from '../surface.js';
import { DrawList, HAS_IMAGE_TILES } from './draw-list.js';
import type { Describe } from './picture-builder.js';
import { type Quality, qualityNamed } from './quality.js';
import { createRenderContext, type RenderContext } from './render-context.js';

/** A clip rectangle up to this size becomes a mask. A larger one has to be that of the whole batch. */
const MAX_MASK_PIXELS = 256 * 256;
const MAX_DRAWS = 1 << 15;
const MIN_LARGE_PIXELS = 200 * 200;

/** The surface that the draws are for. */
export interface Canvas {
  readonly width: number;
  readonly height: number;
  /** Applies all that waits, which includes a call of `paintOn`, and gives the surface. */
  settle(): Surface;
}

/**
 * Pictures that wait to be drawn over a surface, all as one batch. Each is a layer of its own, so
 * the pixels are those that painting them one by one would give.
 */
export class DeferredDraws {
  readonly #context: RenderContext;
  readonly #canvas: Canvas;
  readonly #whole: Box;
  readonly #list = new DrawList();
  readonly #bounds = new Box();
  #quality: Quality | null = null;
  #isLarge = false;

  constructor(gpu: Gpu, canvas: Canvas) {
    this.#context = gpu.part(createRenderContext);
    this.#canvas = canvas;
    this.#whole = new Box().set(0, 0, canvas.width, canvas.height);
  }

  get count(): number {
    return this.#list.count;
  }

  /** Adds a picture, cut to `area`, and grows `changed` by what it may touch. Null is any quality. */
  add(area: Box | null, qualityName: string | null, changed: Box, describe: Describe): void {
    const canvas = this.#canvas;
    const list = this.#list;
    const isCut = area !== null && !area.encloses(this.#whole);
    const isMasked = isCut && area.width * area.height <= MAX_MASK_PIXELS;
    const bounds = isCut && !isMasked ? area : this.#whole;
    const options = {
      width: canvas.width,
      height: canvas.height,
      area: area ?? this.#whole,
      background: null,
      quality: qualityName ?? 'high',
      pixelRatio: 1,
      target: () => canvas.settle(),
    };
    const describeCut: Describe = (builder) => {
      builder.beginMask();
      builder.draws.addBox(options.area, -1, null);
      builder.endMask();
      describe(builder);
    };
    this.#context.begin();
    this.#context.collect(options, isMasked ? describeCut : describe, (layer) => {
      changed.add(layer.surface ? layer.area : layer.list.box).roundOut();
      if (layer.list.count === 0) return;
      const quality = (qualityName === null && this.#quality) || qualityNamed(options.quality);
      // Images that each cover most of it are work enough for a batch, and are quickest one by one.
      const isLarge = this.#isLargeImage(layer.list);
      const joins =
        quality === this.#quality && bounds.equals(this.#bounds) && !isLarge && !this.#isLarge;
      this.#isLarge = isLarge;
      if (list.count > 0 && !(joins && list.count < MAX_DRAWS && list.hasRoomFor(layer.list))) {
        canvas.settle();
      }
      this.#quality = quality;
      this.#bounds.copy(bounds);
      list.append(layer.list);
      this.#context.waiters.add(canvas);
    });
  }

  paintOn(target: Surface): void {
    const list = this.#list;
    if (list.count === 0) return;
    const pictures = [{ list, area: new Box().copy(list.box).roundOut(), offsetX: 0, offsetY: 0 }];
    const quality = this.#quality!;
    try {
      this.#context.paint({ pictures, target, background: null, replacesTarget: false, quality });
    } finally {
      this.clear();
    }
  }

  clear(): void {
    this.#list.clear();
    this.#context.waiters.delete(this.#canvas);
  }

  #isLargeImage({ count, features, box }: DrawList): boolean {
    const { width, height } = this.#whole;
    const least = Math.max(MIN_LARGE_PIXELS, (width * height) / 2);
    return count === 1 && (features & HAS_IMAGE_TILES) !== 0 && box.width * box.height >= least;
  }
}
