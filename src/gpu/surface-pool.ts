import type { Gpu } from './gpu.js';
import { SURFACE_FORMAT, type Surface } from './surface.js';

/** Spare textures beyond this many bytes are destroyed, oldest first. */
const MAX_SPARE_BYTES = 96 << 20;
const MAX_SPARE_COUNT = 256;
/** A spare texture may be this many times the size of a new one. */
const MAX_WASTE = 4;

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
    const rounded = (size: number): number => Math.max(size, Math.min(sizeClass(size), limit));
    const index = this.#bestFit(width, height, MAX_WASTE * rounded(width) * rounded(height));
    const found = index < 0 ? this.#create(rounded(width), rounded(height)) : this.#take(index);
    return { texture: found.texture, view: found.view, width, height };
  }

  /** Takes a surface back. Commands that use it must have been recorded. */
  release(surface: Surface): void {
    this.#spare.push(surface);
    this.#spareBytes += textureBytes(surface.texture);
    while (this.#spareBytes > MAX_SPARE_BYTES || this.#spare.length > MAX_SPARE_COUNT) {
      this.#gpu.destroy(this.#take(0).texture);
    }
  }

  /** The smallest spare texture that will do, if it has no more than `maxArea` texels; or -1. */
  #bestFit(width: number, height: number, maxArea: number): number {
    let best = -1;
    this.#spare.forEach(({ texture }, index) => {
      const area = texture.width * texture.height;
      if (texture.width < width || texture.height < height || area > maxArea) return;
      maxArea = area;
      best = index;
    });
    return best;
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

/** Rounds up, by a quarter at most unless it is small, so that an object that changes size still finds a texture. */
function sizeClass(size: number): number {
  const step = Math.max(64, 2 ** (Math.floor(Math.log2(size)) - 2));
  return Math.ceil(size / step) * step;
}

function textureBytes(texture: GPUTexture): number {
  return texture.width * texture.height * 4;
}
