import type { Gpu } from '../gpu.js';
import type { DrawableImage, Surface } from '../surface.js';
import { placeAt, type Area, type PlacedSurface } from './area.js';
import { BLIT_BLEND, BLIT_COPY, BLIT_FILL, BLIT_RECOLOR } from './layout.js';
import { Points } from './points.js';
import { createBlitAtlas, type BlitAtlas } from './blit-atlas.js';
import { Blits } from './blits.js';
import { copyArea } from './transfer.js';

/** A fill of up to this many pixels is cheaper as points than as a blit. */
const MAX_POINT_FILL = 16;
/** Points that follow a blit become blits, to keep their order, until there are this many. */
const MAX_POINT_BLITS = 64;
/** After this many copies in a row, more are likely, and small ones are better gathered. */
const MAX_LONE_COPIES = 4;

/**
 * A surface that gathers small edits and applies thousands of them in a dispatch or two when it is
 * next looked at. The waiting points come before the waiting blits.
 */
export class EditableSurface {
  readonly gpu: Gpu;
  #surface: Surface;
  #points: Points | null = null;
  readonly #blits = new Blits();
  #pointBlits = 0;
  #copies = 0;
  #atlas: BlitAtlas | null = null;

  /** It starts out holding anything. */
  constructor(gpu: Gpu, width: number, height: number) {
    this.gpu = gpu;
    this.#surface = gpu.surfaces.borrow(width, height);
  }

  setPixel(x: number, y: number, pixel: number): void {
    if (this.#takesPoint()) this.#pointList().set(x, y, pixel);
    else this.#blits.add({ x, y, width: 1, height: 1 }, BLIT_FILL, pixel);
  }

  /** The alpha at (x, y) if the waiting edits settle it, and otherwise -1. */
  knownAlpha(x: number, y: number): number {
    return this.#points && this.#blits.count === 0 ? this.#points.alphaAt(x, y) : -1;
  }

  /** Gives a pixel whose alpha is not known a straight colour, and keeps that alpha. */
  recolor(x: number, y: number, color: number): void {
    if (this.#takesPoint()) this.#pointList().recolor(x, y, color);
    else this.#blits.add({ x, y, width: 1, height: 1 }, BLIT_RECOLOR, color);
  }

  fill(area: Area, pixel: number): void {
    const { x, y, width, height } = area;
    if (this.#blits.count > 0 || width * height > MAX_POINT_FILL) {
      return this.#blit(area, BLIT_FILL, pixel);
    }
    for (let row = y; row < y + height; row++) {
      for (let column = x; column < x + width; column++) this.setPixel(column, row, pixel);
    }
  }

  /** Copies `area` straight from a surface in another texture. */
  copy(from: PlacedSurface, area: Area): void {
    const copies = this.#copies + 1;
    copyArea(this.gpu, from, placeAt(this.settle(), 0, 0), area);
    this.#copies = copies;
  }

  /** Whether a small copy would now be cheaper as a blit. */
  prefersBlits(): boolean {
    return this.#blits.count > 0 || this.#copies >= MAX_LONE_COPIES || !!this.#points?.count;
  }

  /** Copies or blends `from`, a small part of an image, to an area of the same size. */
  blit(image: DrawableImage, from: Area, to: Area, blend: boolean): void {
    const atlas = this.gpu.part(createBlitAtlas);
    const place = atlas.place(image, from);
    if (!this.#atlas) (this.#atlas = atlas).users.add(this);
    this.#blit(to, blend ? BLIT_BLEND : BLIT_COPY, place);
  }

  /** The surface with every edit applied. It is good until the next edit. */
  settle(): Surface {
    if (this.#points?.count) this.#points.writeTo(this.gpu, this.#surface);
    if (this.#blits.count > 0) {
      const backdrop = placeAt(this.#surface, 0, 0);
      this.#take(this.#blits.applyTo(this.gpu, backdrop, this.#atlas?.placed));
    }
    return this.discardEdits();
  }

  /** The surface without the waiting edits, for a caller who will overwrite all of it. */
  discardEdits(): Surface {
    this.#points?.clear();
    this.#blits.clear();
    this.#pointBlits = this.#copies = 0;
    this.#atlas?.users.delete(this);
    this.#atlas = null;
    return this.#surface;
  }

  /** Takes over a borrowed surface that lies within the surface, and shows its pixels there. */
  put(placed: PlacedSurface): void {
    if (this.#isWhole(placed)) this.discardEdits();
    else this.settle();
    this.#take(placed);
  }

  release(): void {
    this.gpu.surfaces.release(this.discardEdits());
  }

  #isWhole({ width, height }: Area): boolean {
    return width === this.#surface.width && height === this.#surface.height;
  }

  #take(placed: PlacedSurface): void {
    let spare: Surface = placed;
    if (this.#isWhole(placed)) [this.#surface, spare] = [placed, this.#surface];
    else copyArea(this.gpu, placed, placeAt(this.#surface, 0, 0), placed);
    this.gpu.surfaces.release(spare);
  }

  #blit(area: Area, mode: number, content: number): void {
    this.#blits.add(area, mode, content);
    this.#pointBlits = 0;
    if (this.#blits.full) this.settle();
  }

  #takesPoint(): boolean {
    if (this.#blits.count > 0) {
      if (this.#pointBlits++ < MAX_POINT_BLITS) return false;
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
