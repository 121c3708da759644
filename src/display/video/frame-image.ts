import type { DrawableImage, Gpu, Surface } from '../../gpu/index.js';
import type { Frame } from '../../platform/media/frames.js';

/** A video's pictures of one size. They go from the browser to the GPU without being read. */
export class FrameImage implements DrawableImage {
  readonly width: number;
  readonly height: number;
  /** A WebM file may have an alpha channel. */
  readonly opaque = false;
  readonly lendsPixels = true;
  version = 0;
  #frame: Frame | null = null;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
  }

  /** Null shows nothing. */
  show(frame: Frame | null): void {
    frame?.hold();
    this.#frame?.release();
    this.#frame = frame;
    this.version++;
  }

  pixels(gpu: Gpu): Surface | null {
    if (!this.#frame) return null;
    const surface = gpu.surfaces.borrow(this.width, this.height);
    // Commands that are waiting may still use the texture for its last borrower.
    gpu.submit();
    gpu.device.queue.copyExternalImageToTexture(
      { source: this.#frame.bitmap },
      { texture: surface.texture, premultipliedAlpha: true },
      [this.width, this.height],
    );
    return surface;
  }
}
