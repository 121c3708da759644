import type { Gpu } from './gpu.js';
import { SURFACE_FORMAT, type Surface } from './surface.js';

/** Spare textures beyond this many bytes are destroyed, oldest first. */
const MAX_SPARE_BYTES = 96 << 20;
const MAX_SPARE_COUNT = 256;

/** Lends out surfaces, so that steady animation creates no texture. */
export class SurfacePool {
  readonly #gpu: Gpu;
  readonly #spare: Surface[] = [];
  #spareBytes = 0;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  /** A surface whose pixels hold anything. */
  borrow(width: number, height: number): Surface {
    const limit = this.#gpu.device.limits.maxTextureDimension2D;
    const textureWidth = Math.max(width, Math.min(sizeClass(width), limit));
    const textureHeight = Math.max(height, Math.min(sizeClass(height), limit));
    const index = this.#spare.findLastIndex(
      ({ texture }) => texture.width === textureWidth && texture.height === textureHeight,
    );
    const found = index < 0 ? this.#create(textureWidth, textureHeight) : this.#take(index);
    return { texture: found.texture, view: found.view, width, height };
  }

  /** Takes a surface back. Commands that use it must have been submitted. */
  release(surface: Surface): void {
    this.#spare.push(surface);
    this.#spareBytes += textureBytes(surface.texture);
    while (this.#spareBytes > MAX_SPARE_BYTES || this.#spare.length > MAX_SPARE_COUNT) {
      const { texture } = this.#take(0);
      this.#gpu.counts.gpuBytes -= textureBytes(texture);
      texture.destroy();
    }
  }

  #take(index: number): Surface {
    const [surface] = this.#spare.splice(index, 1);
    this.#spareBytes -= textureBytes(surface.texture);
    return surface;
  }

  #create(width: number, height: number): Surface {
    const { RENDER_ATTACHMENT, TEXTURE_BINDING, STORAGE_BINDING, COPY_SRC, COPY_DST } =
      GPUTextureUsage;
    const texture = this.#gpu.device.createTexture({
      size: [width, height],
      format: SURFACE_FORMAT,
      usage: RENDER_ATTACHMENT | TEXTURE_BINDING | STORAGE_BINDING | COPY_SRC | COPY_DST,
    });
    this.#gpu.counts.allocations++;
    this.#gpu.counts.gpuBytes += textureBytes(texture);
    return { texture, view: texture.createView(), width, height };
  }
}

/** Rounds up by at most a quarter, so that an object that changes size still finds a texture. */
function sizeClass(size: number): number {
  const step = Math.max(32, 2 ** (Math.floor(Math.log2(size)) - 2));
  return Math.ceil(size / step) * step;
}

function textureBytes(texture: GPUTexture): number {
  return texture.width * texture.height * 4;
}
