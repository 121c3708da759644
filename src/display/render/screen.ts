import {
  type Gpu,
  type PictureBuilder,
  createRenderContext,
  present,
  type Surface,
} from '../../gpu/index.js';
import { type Affine, Box, Homography } from '../../graphics/index.js';
import { type Node, observe } from '../tree/node.js';
import { Placement } from '../tree/placement.js';
import { DamageTracker } from './damage.js';
import type { View } from './extent.js';
import { TreePainter } from './tree-painter.js';
import { pollWatched } from './watch.js';

/** How a stage is shown. */
export interface StageView {
  /** From the stage to device pixels. */
  matrix: Affine;
  /** Straight 0xAARRGGBB. */
  background: number;
  /** A lower-case `StageQuality`. */
  quality: string;
  /** Device pixels to a CSS pixel; 1 if absent. */
  pixelRatio?: number;
}

/**
 * Keeps a canvas showing a tree of nodes. A WebGPU canvas forgets its picture, so that lives in a
 * surface here, where a frame paints only the areas that changed.
 */
export class Screen {
  readonly #canvas: HTMLCanvasElement | OffscreenCanvas;
  readonly #context: GPUCanvasContext;
  readonly #gpu: Gpu;
  readonly #damage = new DamageTracker();
  readonly #bounds = new Box();
  #picture: Surface | null = null;
  /** How the picture was painted, and the time at which it was true; 0 if it never was. */
  #stage = new Placement();
  #view: View = { quality: '', zoom: 1, pixelRatio: 1 };
  #background = 0;
  #paintedAt = 0;

  constructor(canvas: HTMLCanvasElement | OffscreenCanvas, gpu: Gpu) {
    const context = canvas.getContext('webgpu') as GPUCanvasContext | null;
    if (!context) throw new Error('The canvas already has a context of another kind than WebGPU.');
    context.configure({
      device: gpu.device,
      // Any other format costs the browser a copy, and has crashed Firefox.
      format: navigator.gpu.getPreferredCanvasFormat(),
      usage: GPUTextureUsage.COPY_DST | GPUTextureUsage.RENDER_ATTACHMENT,
      alphaMode: 'premultiplied',
    });
    this.#canvas = canvas;
    this.#context = context;
    this.#gpu = gpu;
  }

  /** Brings the canvas up to date. If nothing has changed, the GPU hears nothing of it. */
  draw(root: Node, stageView: StageView): void {
    const { width, height } = this.#canvas;
    if (width === 0 || height === 0) return;
    const picture = this.#pictureOfSize(width, height);
    this.#takeView(stageView);
    pollWatched(root);
    const since = this.#paintedAt;
    const now = observe();
    const damage = this.#damage;
    // If painting throws, the next frame starts afresh.
    this.#paintedAt = 0;
    damage.track(root, this.#stage, this.#view, this.#bounds, since);
    if (damage.count > 0) this.#paint(root, picture);
    this.#paintedAt = now;
    this.#gpu.part(createRenderContext).settle();
    this.#gpu.timer.resolve();
    this.#gpu.flush();
  }

  #paint(root: Node, picture: Surface): void {
    const gpu = this.#gpu;
    const view = this.#view;
    const { areas, count, knowsBoxes } = this.#damage;
    const background = this.#background;
    // Asked for first, so that the browser gets it ready while the tree is walked.
    const texture = this.#context.getCurrentTexture();
    const destination = { culls: knowsBoxes, isGroup: false, isOpaque: background >>> 24 === 255 };
    const describe = (builder: PictureBuilder): void =>
      new TreePainter(builder, view, destination).paintChild(root, this.#stage, null);
    const context = gpu.part(createRenderContext);
    context.paintFrame(picture, areas.slice(0, count), { ...view, background }, describe);
    present(gpu, picture, texture);
  }

  dispose(): void {
    this.#releasePicture();
    this.#context.unconfigure();
  }

  #pictureOfSize(width: number, height: number): Surface {
    if (this.#picture?.width === width && this.#picture.height === height) return this.#picture;
    this.#releasePicture();
    this.#bounds.set(0, 0, width, height);
    this.#paintedAt = 0;
    return (this.#picture = this.#gpu.surfaces.borrow(width, height));
  }

  #releasePicture(): void {
    if (this.#picture) this.#gpu.surfaces.release(this.#picture);
    this.#picture = null;
  }

  #takeView({ matrix, background, quality, pixelRatio = 1 }: StageView): void {
    const isSame =
      this.#stage.matrix.equals(matrix) &&
      this.#background === background &&
      this.#view.quality === quality &&
      this.#view.pixelRatio === pixelRatio;
    if (isSame) return;
    const zoom = matrix.maxScale();
    this.#stage = new Placement().retarget(new Homography().setAffine(matrix)).setResolution(zoom);
    this.#background = background;
    this.#view = { quality, zoom, pixelRatio };
    this.#paintedAt = 0;
  }
}
