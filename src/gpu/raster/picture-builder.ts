import { Box, type FixedColorTransform } from '../../graphics/index.js';
import type { Gpu } from '../gpu.js';
import type { Blender, DrawableImage, Surface } from '../surface.js';
import type { PlacedSurface } from './batch.js';
import { makeCompositor } from './composite.js';
import { DrawBuilder, type DrawTarget } from './draw-builder.js';
import { Clip, DrawList } from './draw-list.js';
import { type Quality, qualityNamed } from './quality.js';
import { Rasteriser } from './rasteriser.js';
import type { TexelSlot } from './texel-heap.js';

export interface PictureOptions {
  /** The pixels to paint; its edges are whole. */
  area: Box;
  /** The straight ARGB colour that replaces them first, or null to paint over what they hold. */
  background: number | null;
  /** A lower-case `StageQuality`. */
  quality: string;
  /** Device pixels to a pixel of a line that does not scale. */
  pixelRatio: number;
}

/** A surface that draws are collected for: the picture itself, or a group to be blended into it. */
class Layer {
  readonly list = new DrawList();
  readonly area = new Box();
  /** A group borrows its surface only when it first has to paint. */
  target: PlacedSurface | null = null;
  /** Null once the surface holds pixels. */
  background: number | null = null;
}

/** What the picture builders of a device share. */
class RenderContext {
  readonly rasteriser: Rasteriser;
  /** A picture builder at work may need another picture first, such as a filtered object's. */
  readonly builders: PictureBuilder[] = [];
  busy = 0;

  constructor(gpu: Gpu) {
    this.rasteriser = new Rasteriser(gpu);
  }
}

const makeContext = (gpu: Gpu): RenderContext => new RenderContext(gpu);

/** Compiles the commonest pipelines before the first picture needs them. */
export function prepareRenderer(gpu: Gpu): Promise<void> {
  return gpu.part(makeContext).rasteriser.pipelines.prepare();
}

/** Paints on `surface` whatever `describe` gives the picture builder. `finish` shares its last submission. */
export function paintPicture(
  gpu: Gpu,
  surface: Surface,
  options: PictureOptions,
  describe: (builder: PictureBuilder) => void,
  finish?: () => void,
): void {
  const context = gpu.part(makeContext);
  if (context.busy === 0) {
    context.rasteriser.outlines.beginPicture();
    context.rasteriser.texels.unpin();
  }
  const builder = (context.builders[context.busy++] ??= new PictureBuilder(gpu, context));
  try {
    builder.begin(surface, options);
    describe(builder);
    builder.flush();
    finish?.();
  } finally {
    builder.end();
    context.busy--;
  }
}

/**
 * Collects draws, in device space and back to front, under a stack of clips and a stack of layers.
 * They are painted as one batch until a blended layer has to see what lies beneath it.
 */
export class PictureBuilder implements DrawTarget {
  readonly draws: DrawBuilder;
  readonly frame = new Box();
  readonly visible = new Box();
  clip: Clip | null = null;
  quality: Quality = qualityNamed('high');
  pixelRatio = 1;
  /**
   * While set, draws have the blend mode `add` at no cost of a layer. That is right only over
   * opaque pixels, and for an object that is a single draw.
   */
  isAdding = false;

  readonly #gpu: Gpu;
  readonly #context: RenderContext;
  readonly #layers = [new Layer()];
  #depth = 0;
  #layer = this.#layers[0];
  readonly #clips: Clip[] = [];
  #clipCount = 0;
  #mask: Clip | null = null;
  readonly #scratch = new Box();

  constructor(gpu: Gpu, context: RenderContext) {
    this.#gpu = gpu;
    this.#context = context;
    this.draws = new DrawBuilder(this, context.rasteriser.outlines);
  }

  get isMasking(): boolean {
    return this.#mask !== null;
  }

  begin(surface: Surface, { area, background, quality, pixelRatio }: PictureOptions): void {
    this.frame.set(0, 0, surface.width, surface.height);
    this.quality = qualityNamed(quality);
    this.pixelRatio = pixelRatio;
    this.#layer.area.copy(area).intersect(this.frame);
    this.#layer.target = { surface, x: 0, y: 0 };
    this.#layer.background = background;
    this.#updateVisible();
  }

  /** Lets go of everything, also after an error. */
  end(): void {
    while (this.#depth > 0) this.#dropLayer();
    this.#layer.list.clear();
    this.#layer.target = this.clip = this.#mask = null;
    this.#clipCount = 0;
    this.isAdding = false;
  }

  /** Paints the draws that wait for the innermost layer. */
  flush(): void {
    this.#flush(this.#layer);
  }

  /** Until `endMask`, draws make up a mask and are not painted. */
  beginMask(): void {
    this.#mask = this.#clips[this.#clipCount++] ??= new Clip();
    this.#mask.fills.clear();
    this.#mask.parent = this.clip;
  }

  /** Until `popClip`, draws show only through the mask. */
  endMask(): void {
    this.clip = this.#mask;
    this.#mask = null;
    this.clip?.box.copy(this.clip.fills.box).roundOut();
    this.#updateVisible();
  }

  popClip(): void {
    this.clip = this.clip?.parent ?? null;
    this.#updateVisible();
  }

  /** Until `popLayer`, draws are flattened into a group of their own, which stays within `box`. */
  pushLayer(box: Box): void {
    this.#layer = this.#layers[++this.#depth] ??= new Layer();
    this.#layer.area.copy(box).roundOut().intersect(this.visible);
    this.#layer.background = 0;
    this.#updateVisible();
  }

  /** Transforms the group's colours, and blends it with the layer beneath. */
  popLayer(blendMode: string, colorTransform: FixedColorTransform | null): void {
    const group = this.#layer;
    const isEmpty = group.list.count === 0 && !group.target;
    const shows = group.area.hasArea() && (!isEmpty || blendMode === 'alphaMask');
    const target = shows ? this.#flush(group) : null;
    // A normal layer is one more image to the batch beneath, which so need not end.
    const isImage = target !== null && blendMode === 'normal';
    if (isImage) {
      group.target = null;
    } else if (target) {
      const beneath = this.#flush(this.#layers[this.#depth - 1]);
      const compositor = this.#gpu.part(makeCompositor);
      compositor.blend(target.surface, beneath, group.area, blendMode, colorTransform);
    }
    this.#dropLayer();
    this.#updateVisible();
    if (isImage) this.#addSurface(target.surface, group.area, colorTransform);
  }

  /** Has a shader blend the group, which is the object in `box`, with the layer beneath. */
  popLayerThrough(blender: Blender, box: Box, zoom: number, isOpaque: boolean): void {
    const group = this.#layer;
    if (group.area.hasArea()) {
      const { surface } = this.#flush(group);
      const beneath = this.#flush(this.#layers[this.#depth - 1]);
      blender.blend(this.#gpu, surface, group.area, { ...beneath, isOpaque, box, zoom });
    }
    this.#dropLayer();
    this.#updateVisible();
  }

  /** Draws a borrowed surface whose pixels have been clipped already, and releases it. */
  #addSurface(surface: Surface, area: Box, colorTransform: FixedColorTransform | null): void {
    const { clip } = this;
    const { width, height } = surface;
    const image = { width, height, opaque: false, version: 0, pixels: () => surface };
    this.clip = null;
    this.draws.addImage(area, image, colorTransform);
    this.clip = clip;
    this.#gpu.surfaces.release(surface);
  }

  list(): DrawList {
    if (this.#mask) return this.#mask.fills;
    const { list } = this.#layer;
    // Sums have to saturate before anything dims them, and only the end of a batch does that.
    if (list.isFull || (list.endsAdding && !this.isAdding)) this.flush();
    list.endsAdding = this.isAdding;
    return list;
  }

  place(image: DrawableImage): TexelSlot | null {
    return this.#context.rasteriser.texels.place(image, this.#paintAllWaiting);
  }

  readonly #paintAllWaiting = (): void => {
    const { builders, busy, rasteriser } = this.#context;
    for (const builder of builders.slice(0, busy)) {
      for (const layer of builder.#layers) if (layer.list.count > 0) builder.#flush(layer);
    }
    rasteriser.texels.unpin();
  };

  #flush(layer: Layer): PlacedSurface {
    const { list, area, background } = layer;
    const target = (layer.target ??= this.#borrow(area));
    const painted = background === null ? this.#scratch.copy(list.box).roundOut() : area;
    if (painted.hasArea()) {
      this.#context.rasteriser.paint({ list, target, background, quality: this.quality }, painted);
    }
    layer.background = null;
    list.clear();
    return target;
  }

  #borrow({ left, top, width, height }: Box): PlacedSurface {
    return { surface: this.#gpu.surfaces.borrow(width, height), x: left, y: top };
  }

  #dropLayer(): void {
    const layer = this.#layer;
    if (layer.target) this.#gpu.surfaces.release(layer.target.surface);
    layer.target = null;
    layer.list.clear();
    this.#layer = this.#layers[--this.#depth];
  }

  #updateVisible(): void {
    this.visible.copy(this.#layer.area);
    if (this.clip) this.visible.intersect(this.clip.box);
  }
}
