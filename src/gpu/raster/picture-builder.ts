import { Box, type FixedColorTransform } from '../../graphics/index.js';
import type { Blender, DrawableImage, Surface } from '../surface.js';
import { DrawBuilder, type DrawTarget } from './draw-builder.js';
import { ADDITIVE_LAYER, type Clip, DrawList, HAS_LAYERS } from './draw-list.js';
import {
  BLEND_ADD,
  BLEND_ALPHA,
  BLEND_ALPHA_MASK,
  BLEND_DARKEN,
  BLEND_DIFFERENCE,
  BLEND_ERASE,
  BLEND_HARD_LIGHT,
  BLEND_INVERT,
  BLEND_LIGHTEN,
  BLEND_MULTIPLY,
  BLEND_NORMAL,
  BLEND_OVERLAY,
  BLEND_SCREEN,
  BLEND_SUBTRACT,
  PLAIN,
} from './layout.js';
import type { Filtering } from './offscreens.js';
import { type Quality, qualityNamed } from './quality.js';
import type { RenderContext } from './render-context.js';
import type { TexelSlot } from './texel-heap.js';

export interface PictureOptions {
  /** The size of the whole picture. */
  readonly width: number;
  readonly height: number;
  /** The pixels to paint; its edges are whole. */
  readonly area: Box;
  /** The straight ARGB colour that replaces them first, or null to paint over what they hold. */
  readonly background: number | null;
  /** A lower-case `StageQuality`. */
  readonly quality: string;
  /** Device pixels to a pixel of a line that does not scale. */
  readonly pixelRatio: number;
  /** Gives its surface, should some of it have to be painted before it is complete. */
  readonly target: (() => Surface) | null;
}

/** Tells a builder what a picture shows. */
export type Describe = (builder: PictureBuilder) => void;

/** `alphaMask` is ours: it keeps only what the layer covers. Any other mode is normal. */
const BLEND_MODES: Record<string, number | undefined> = {
  multiply: BLEND_MULTIPLY,
  screen: BLEND_SCREEN,
  lighten: BLEND_LIGHTEN,
  darken: BLEND_DARKEN,
  difference: BLEND_DIFFERENCE,
  add: BLEND_ADD,
  subtract: BLEND_SUBTRACT,
  invert: BLEND_INVERT,
  overlay: BLEND_OVERLAY,
  hardlight: BLEND_HARD_LIGHT,
  alpha: BLEND_ALPHA,
  erase: BLEND_ERASE,
  alphaMask: BLEND_ALPHA_MASK,
};

/** What draws are collected for: the picture itself, or a group that is to be blended into it. */
export class Layer {
  list = new DrawList();
  readonly area = new Box();
  /** As in `PictureOptions`. Without a target, a surface is borrowed that just fits the area. */
  target: (() => Surface) | null = null;
  background: number | null = 0;
  /** Null unless some of it has had to be painted already. */
  surface: Surface | null = null;
  /** The latest round of `Offscreens` that its draws wait for. */
  round = 0;
}

/**
 * Collects a picture's draws, in device space and back to front, under a stack of clips and a stack
 * of layers. As a rule it paints nothing. It has to if the draws or their images outgrow a batch,
 * or if a user's shader needs to see them.
 */
export class PictureBuilder implements DrawTarget {
  readonly draws: DrawBuilder;
  readonly frame = new Box();
  readonly visible = new Box();
  clip: Clip | null = null;
  quality: Quality = qualityNamed('high');
  pixelRatio = 1;
  /**
   * While set, draws have the blend mode `add` with no layer each. That is right only over opaque
   * pixels, and for an object that is a single draw.
   */
  isAdding = false;

  readonly #context: RenderContext;
  readonly #layers = [new Layer()];
  #depth = 0;
  #layer = this.#layers[0];
  #mask: Clip | null = null;

  constructor(context: RenderContext) {
    this.#context = context;
    this.draws = new DrawBuilder(this, context.rasteriser.outlines);
  }

  get isMasking(): boolean {
    return this.#mask !== null;
  }

  begin({ width, height, area, background, quality, pixelRatio, target }: PictureOptions): Layer {
    const layer = this.#layer;
    this.frame.set(0, 0, width, height);
    this.quality = qualityNamed(quality);
    this.pixelRatio = pixelRatio;
    layer.area.copy(area).intersect(this.frame);
    layer.target = target;
    layer.background = background;
    this.#updateVisible();
    return layer;
  }

  /** Lets go of everything, also after an error. */
  end(): void {
    while (this.#depth > 0) this.#dropLayer();
    this.#reset(this.#layer);
    this.clip = this.#mask = null;
    this.isAdding = false;
  }

  /** Until `endMask`, draws make up a mask and are not painted. */
  beginMask(): void {
    this.#mask = this.#context.newClip();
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
    this.#updateVisible();
  }

  /** Transforms the group's colours, and blends it with the layer beneath. */
  popLayer(blendMode: string, colorTransform: FixedColorTransform | null): void {
    const group = this.#layer;
    const beneath = this.#layers[this.#depth - 1];
    const mode = BLEND_MODES[blendMode] ?? BLEND_NORMAL;
    const { clip } = this;
    // Whatever the group holds has been clipped already.
    this.clip = null;
    // The painter has no stack, so a group that holds others becomes an image.
    if (group.surface || group.list.features & HAS_LAYERS) {
      const { width, height } = group.area;
      const image = { width, height, opaque: false, version: 0 };
      this.#turnIntoImage(group, image, null);
      this.draws.addImage(group.area, image, null);
    }
    if (mode === BLEND_ALPHA_MASK) this.draws.addClearBox(group.area);
    this.clip = clip;
    if (group.list.count > 0) {
      if (!beneath.list.hasRoomFor(group.list)) this.flush(beneath);
      beneath.list.append(group.list, beneath.list.newLayer(mode, colorTransform));
      beneath.round = Math.max(beneath.round, group.round);
    }
    this.#dropLayer();
  }

  /** Has a shader blend the group, which is the object in `box`, with the layer beneath. */
  popLayerThrough(blender: Blender, box: Box, zoom: number, isOpaque: boolean): void {
    const group = this.#layer;
    const beneath = this.#layers[this.#depth - 1];
    if (group.area.hasArea()) {
      const [source, surface] = [this.flush(group), this.flush(beneath)];
      const { left: x, top: y } = beneath.target ? this.frame : beneath.area;
      blender.blend(this.#context.gpu, source, group.area, { surface, x, y, isOpaque, box, zoom });
    }
    this.#dropLayer();
  }

  /** Whether the renderer has the image's present pixels. If so it keeps them for the next draw. */
  holds(image: DrawableImage): boolean {
    return this.#context.rasteriser.texels.find(image) !== null;
  }

  /** Makes the image's pixels what `describe` draws on a clear picture, filtered. */
  paintOffscreen(
    image: DrawableImage,
    { quality, pixelRatio }: Pick<PictureOptions, 'quality' | 'pixelRatio'>,
    filtering: Filtering,
    describe: Describe,
  ): void {
    const { width, height } = image;
    const area = new Box().set(0, 0, width, height);
    const options = { width, height, area, background: 0, quality, pixelRatio, target: null };
    this.#context.collect(options, describe, (layer, builder) =>
      builder.#turnIntoImage(layer, image, filtering),
    );
  }

  list(): DrawList {
    if (this.#mask) return this.#mask.fills;
    const { list } = this.#layer;
    if (!list.hasRoomFor(null)) this.flush();
    list.layer = this.isAdding ? ADDITIVE_LAYER : PLAIN;
    return list;
  }

  place(image: DrawableImage): TexelSlot | null {
    const slot = this.#context.rasteriser.texels.place(image);
    if (slot && slot.round > this.#layer.round) this.#layer.round = slot.round;
    return slot;
  }

  /** Paints a layer's draws so far, and returns its surface. */
  flush(layer: Layer = this.#layer): Surface {
    const { list, background } = layer;
    const { left, top, width, height } = layer.target ? this.frame : layer.area;
    const target = (layer.surface ??=
      layer.target?.() ?? this.#context.gpu.surfaces.borrow(width, height));
    const area = background === null ? new Box().copy(list.box).roundOut() : layer.area;
    if (area.hasArea()) {
      const pictures = [{ list, area, offsetX: -left, offsetY: -top }];
      const replacesTarget = background !== null && !layer.target;
      this.#context.paint({ pictures, target, background, replacesTarget, quality: this.quality });
    }
    layer.background = null;
    list.clear();
    return target;
  }

  flushAll(): void {
    for (const layer of this.#layers) if (layer.list.count > 0) this.flush(layer);
  }

  /** Makes what the layer holds the pixels of an image, and leaves the layer empty. */
  #turnIntoImage(layer: Layer, image: DrawableImage, filtering: Filtering | null): void {
    const { offscreens, rasteriser } = this.#context;
    // This may have to paint the layer, so it comes first.
    const slot = rasteriser.texels.reserve(image);
    const offscreen = { slot, filtering, width: image.width, height: image.height, u: 0, v: 0 };
    if (layer.surface || filtering?.effects.some(({ runsAlone }) => runsAlone)) {
      slot.version = NaN;
      const surface = this.flush(layer);
      layer.surface = null;
      offscreens.finish([{ surface, items: [offscreen] }]);
      slot.version = image.version;
    } else {
      slot.round = layer.round + 1;
      layer.list = offscreens.add(offscreen, layer.list, new Box().copy(layer.area), this.quality);
    }
    layer.background = layer.round = 0;
  }

  #dropLayer(): void {
    this.#reset(this.#layer);
    this.#layer = this.#layers[--this.#depth];
    this.#updateVisible();
  }

  #reset(layer: Layer): void {
    if (layer.surface && !layer.target) this.#context.gpu.surfaces.release(layer.surface);
    layer.surface = layer.target = null;
    layer.background = layer.round = 0;
    layer.list.clear();
  }

  #updateVisible(): void {
    this.visible.copy(this.#layer.area);
    if (this.clip) this.visible.intersect(this.clip.box);
  }
}
