import type { Gpu } from '../gpu.js';
import type { DrawableImage, Surface } from '../surface.js';
import { layerAt, type Area, type Layer } from './area.js';
import { Points } from './points.js';
import { createStampSheet, type StampSheet } from './stamp-sheet.js';
import { BLEND, COPY, FILL, RECOLOR, Stamps } from './stamps.js';
import { copyArea } from './transfer.js';

/** A fill of up to this many pixels is cheaper as points than as a stamp. */
const MAX_POINT_FILL = 16;
/** Points that follow a stamp become stamps, to keep their order, until there are this many. */
const MAX_POINT_STAMPS = 64;
/** After this many copies in a row, more are likely, and small ones are better gathered. */
const MAX_LONE_COPIES = 4;

/**
 * A surface that gathers small edits and applies thousands of them in a dispatch or two when it is
 * next looked at. The waiting points come before the waiting stamps.
 */
export class EditableSurface {
  readonly gpu: Gpu;
  #surface: Surface;
  #points: Points | null = null;
  readonly #stamps = new Stamps();
  #pointStamps = 0;
  #copies = 0;
  #sheet: StampSheet | null = null;

  /** It starts out holding anything. */
  constructor(gpu: Gpu, width: number, height: number) {
    this.gpu = gpu;
    this.#surface = gpu.surfaces.borrow(width, height);
  }

  setPixel(x: number, y: number, pixel: number): void {
    if (this.#takesPoint()) this.#pointList().set(x, y, pixel);
    else this.#stamps.add({ x, y, width: 1, height: 1 }, FILL, pixel);
  }

  /** The alpha at (x, y) if the waiting edits settle it, and otherwise -1. */
  knownAlpha(x: number, y: number): number {
    return this.#points && this.#stamps.count === 0 ? this.#points.alphaAt(x, y) : -1;
  }

  /** Gives a pixel whose alpha is not known a straight colour, and keeps that alpha. */
  recolor(x: number, y: number, color: number): void {
    if (this.#takesPoint()) this.#pointList().recolor(x, y, color);
    else this.#stamps.add({ x, y, width: 1, height: 1 }, RECOLOR, color);
  }

  fill(area: Area, pixel: number): void {
    const { x, y, width, height } = area;
    if (this.#stamps.count > 0 || width * height > MAX_POINT_FILL) {
      return this.#stamp(area, FILL, pixel);
    }
    for (let row = y; row < y + height; row++) {
      for (let column = x; column < x + width; column++) this.setPixel(column, row, pixel);
    }
  }

  /** Copies `area` straight from a layer in another texture. */
  copy(from: Layer, area: Area): void {
    const copies = this.#copies + 1;
    copyArea(this.gpu, from, layerAt(this.settle(), 0, 0), area);
    this.#copies = copies;
  }

  /** Whether a small copy would now be cheaper as a stamp. */
  prefersStamps(): boolean {
    return this.#stamps.count > 0 || this.#copies >= MAX_LONE_COPIES || !!this.#points?.count;
  }

  /** Copies or blends `from`, a small part of an image, to an area of the same size. */
  stamp(image: DrawableImage, from: Area, to: Area, blend: boolean): void {
    const sheet = this.gpu.part(createStampSheet);
    const place = sheet.place(image, from);
    if (!this.#sheet) (this.#sheet = sheet).users.add(this);
    this.#stamp(to, blend ? BLEND : COPY, place);
  }

  /** The surface with every edit applied. It is good until the next edit. */
  settle(): Surface {
    if (this.#points?.count) this.#points.writeTo(this.gpu, this.#surface);
    if (this.#stamps.count > 0) {
      const backdrop = layerAt(this.#surface, 0, 0);
      this.#take(this.#stamps.applyTo(this.gpu, backdrop, this.#sheet?.layer));
    }
    return this.discardEdits();
  }

  /** The surface without the waiting edits, for a caller who will overwrite all of it. */
  discardEdits(): Surface {
    this.#points?.clear();
    this.#stamps.clear();
    this.#pointStamps = this.#copies = 0;
    this.#sheet?.users.delete(this);
    this.#sheet = null;
    return this.#surface;
  }

  /** Takes over a borrowed layer that lies within the surface, and shows its pixels there. */
  put(layer: Layer): void {
    if (this.#isWhole(layer)) this.discardEdits();
    else this.settle();
    this.#take(layer);
  }

  release(): void {
    this.gpu.surfaces.release(this.discardEdits());
  }

  #isWhole({ width, height }: Area): boolean {
    return width === this.#surface.width && height === this.#surface.height;
  }

  #take(layer: Layer): void {
    let spare: Surface = layer;
    if (this.#isWhole(layer)) [this.#surface, spare] = [layer, this.#surface];
    else copyArea(this.gpu, layer, layerAt(this.#surface, 0, 0), layer);
    this.gpu.surfaces.release(spare);
  }

  #stamp(area: Area, mode: number, content: number): void {
    this.#stamps.add(area, mode, content);
    this.#pointStamps = 0;
    if (this.#stamps.full) this.settle();
  }

  #takesPoint(): boolean {
    if (this.#stamps.count > 0) {
      if (this.#pointStamps++ < MAX_POINT_STAMPS) return false;
      this.settle();
    } else if (this.#points?.full) {
      this.settle();
    }
    return true;
  }

  #pointList(): Points {
    return (this.#points ??= new Points(this.#surface.width, this.#surface.height));
  }
}
