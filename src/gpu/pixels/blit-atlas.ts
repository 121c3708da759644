import type { Gpu } from '../gpu.js';
import type { DrawableImage } from '../surface.js';
import { placeAt, type Area, type PlacedSurface } from './area.js';
import { packPosition } from './kernel-chain.js';
import { copyArea, uploadArea } from './transfer.js';

const ATLAS_SIDE = 2048;
/** The longest side of a picture on the atlas. */
export const MAX_BLIT_SIDE = 512;

interface Entries {
  readonly version: number;
  /** From a key for an area of the image to its packed place on the atlas. */
  readonly places: Map<number, number>;
}

/**
 * One texture with the parts of images that are being blitted. It lets one pass blit from any
 * number of images, and lets those change before the pass has run.
 */
export class BlitAtlas {
  readonly placed: PlacedSurface;
  /** Whoever has blits waiting. They are made to finish before the atlas is reused. */
  readonly users = new Set<{ settle(): unknown }>();
  readonly #gpu: Gpu;
  #entries = new WeakMap<DrawableImage, Entries>();
  // Shelf packing.
  #x = 0;
  #shelfTop = 0;
  #shelfBottom = 0;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    this.placed = placeAt(gpu.surfaces.borrow(ATLAS_SIDE, ATLAS_SIDE), 0, 0);
  }

  /** The packed place of `area` of the image as it is now. */
  place(image: DrawableImage, area: Area): number {
    const key = (area.width * 1024 + area.height) * 2 ** 28 + packPosition(area.x, area.y);
    const { version } = image;
    let entries = this.#entries.get(image);
    const known = entries?.version === version ? entries.places.get(key) : undefined;
    if (known !== undefined) return known;

    const spot = this.#reserve(area);
    this.#paste(image, area, spot);
    entries = this.#entries.get(image);
    if (entries?.version !== version) {
      this.#entries.set(image, (entries = { version, places: new Map() }));
    }
    const place = packPosition(spot.x, spot.y);
    entries.places.set(key, place);
    return place;
  }

  #reserve({ width, height }: Area): Area {
    if (this.#x + width > ATLAS_SIDE) {
      this.#x = 0;
      this.#shelfTop = this.#shelfBottom;
    }
    if (this.#shelfTop + height > ATLAS_SIDE) {
      for (const user of this.users) user.settle();
      this.#entries = new WeakMap();
      this.#x = this.#shelfTop = this.#shelfBottom = 0;
    }
    const spot = { x: this.#x, y: this.#shelfTop, width, height };
    this.#x += width;
    this.#shelfBottom = Math.max(this.#shelfBottom, this.#shelfTop + height);
    return spot;
  }

  #paste(image: DrawableImage, area: Area, spot: Area): void {
    const gpu = this.#gpu;
    const pixels = image.pixels?.(gpu);
    if (pixels instanceof Uint32Array) {
      uploadArea(gpu, this.placed, spot, pixels, area.y * image.width + area.x, image.width);
    } else if (pixels) {
      copyArea(gpu, placeAt(pixels, spot.x - area.x, spot.y - area.y), this.placed, spot);
    }
  }
}

export function createBlitAtlas(gpu: Gpu): BlitAtlas {
  return new BlitAtlas(gpu);
}
