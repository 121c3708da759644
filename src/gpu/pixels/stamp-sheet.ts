import type { Gpu } from '../gpu.js';
import type { DrawableImage } from '../surface.js';
import { layerAt, type Area, type Layer } from './area.js';
import { packPosition } from './batch.js';
import { copyArea, uploadArea } from './transfer.js';

const SHEET_SIDE = 1024;
/** The longest side of a picture on the sheet. */
export const MAX_STAMP_SIDE = 128;

interface Cuttings {
  readonly version: number;
  /** From a key for an area of the image to its packed place on the sheet. */
  readonly places: Map<number, number>;
}

/**
 * One texture with the parts of images that are being stamped. It lets one pass stamp from any
 * number of images, and lets those change before the pass has run.
 */
export class StampSheet {
  readonly layer: Layer;
  /** Whoever has stamps waiting. They are made to finish before the sheet is reused. */
  readonly users = new Set<{ settle(): unknown }>();
  readonly #gpu: Gpu;
  #cuttings = new WeakMap<DrawableImage, Cuttings>();
  // The sheet fills in shelves.
  #x = 0;
  #shelfTop = 0;
  #shelfBottom = 0;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    this.layer = layerAt(gpu.surfaces.borrow(SHEET_SIDE, SHEET_SIDE), 0, 0);
  }

  /** The packed place of `area` of the image as it is now. */
  place(image: DrawableImage, area: Area): number {
    const key = (area.width * 256 + area.height) * 2 ** 28 + packPosition(area.x, area.y);
    const { version } = image;
    let cuttings = this.#cuttings.get(image);
    const known = cuttings?.version === version ? cuttings.places.get(key) : undefined;
    if (known !== undefined) return known;

    const spot = this.#reserve(area);
    this.#paste(image, area, spot);
    cuttings = this.#cuttings.get(image);
    if (cuttings?.version !== version) {
      this.#cuttings.set(image, (cuttings = { version, places: new Map() }));
    }
    const place = packPosition(spot.x, spot.y);
    cuttings.places.set(key, place);
    return place;
  }

  #reserve({ width, height }: Area): Area {
    if (this.#x + width > SHEET_SIDE) {
      this.#x = 0;
      this.#shelfTop = this.#shelfBottom;
    }
    if (this.#shelfTop + height > SHEET_SIDE) {
      for (const user of this.users) user.settle();
      this.#cuttings = new WeakMap();
      this.#x = this.#shelfTop = this.#shelfBottom = 0;
    }
    const spot = { x: this.#x, y: this.#shelfTop, width, height };
    this.#x += width;
    this.#shelfBottom = Math.max(this.#shelfBottom, this.#shelfTop + height);
    return spot;
  }

  #paste(image: DrawableImage, area: Area, spot: Area): void {
    const gpu = this.#gpu;
    const pixels = image.pixels(gpu);
    if (pixels instanceof Uint32Array) {
      uploadArea(gpu, this.layer, spot, pixels, area.y * image.width + area.x, image.width);
    } else if (pixels) {
      copyArea(gpu, layerAt(pixels, spot.x - area.x, spot.y - area.y), this.layer, spot);
    }
  }
}

export function createStampSheet(gpu: Gpu): StampSheet {
  return new StampSheet(gpu);
}
