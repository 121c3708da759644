import { Box } from '../../graphics/index.js';
import type { Gpu } from '../gpu.js';
import { DeferredDraws } from '../raster/deferred-draws.js';
import type { Describe } from '../raster/picture-builder.js';
import type { DrawableImage, Surface } from '../surface.js';
import { boxOf, placeAt, type Area, type PlacedSurface } from './area.js';
import { BLIT_BLEND, BLIT_COPY, BLIT_FILL, BLIT_RECOLOR } from './layout.js';
import { Points } from './points.js';
import { createBlitAtlas, type BlitAtlas, MAX_BLIT_SIDE } from './blit-atlas.js';
import { Blits } from './blits.js';
import { copyArea, uploadArea } from './transfer.js';

/** A fill of up to this many pixels is cheaper as points than as a blit. */
const MAX_POINT_FILL = 16;
/** Points that follow a blit become blits, to keep their order, until there are this many. */
const MAX_POINT_BLITS = 64;
/** After this many copies in one submit, more are likely, and they are better gathered. */
const MAX_LONE_COPIES = 4;
/** A blend needs a pass in any case, so one up to this size is always gathered. */
const MAX_SMALL_SIDE = 128;

/** Edits that follow a draw become draws, to keep their order, until there are this many in a row. */
const MAX_DRAWN_EDITS = 64;
/** To be drawn, all of an image goes to the renderer's heap. A larger one is not worth that. */
const MAX_DRAWN_IMAGE_PIXELS = 256 * 256;

/**
 * A surface that gathers small edits and draws, and applies thousands of them in a few passes when
 * it is next looked at. What waits is points, then blits, then draws.
 */
export class EditableSurface {
  readonly gpu: Gpu;
  readonly width: number;
  readonly height: number;
  /** Grows by every edit. Its owner clears it. */
  readonly changed = new Box();
  #surface: Surface;
  #points: Points | null = null;
  readonly #blits = new Blits();
  #draws: DeferredDraws | null = null;
  #pointBlits = 0;
  #drawnEdits = 0;
  /** Copies that have been asked for, and the submit that they were for. */
  #copies = 0;
  #submit = -1;
  #atlas: BlitAtlas | null = null;

  /** It starts out holding anything. */
  constructor(gpu: Gpu, width: number, height: number) {
    this.gpu = gpu;
    this.width = width;
    this.height = height;
    this.#surface = gpu.surfaces.borrow(width, height);
  }

  get hasDraws(): boolean {
    return !!this.#draws?.count;
  }

  setPixel(x: number, y: number, pixel: number): void {
    this.#touch(x, y, 1, 1);
    if (this.hasDraws && this.#drawFill({ x, y, width: 1, height: 1 }, pixel)) return;
    if (this.#takesPoint()) this.#pointList().set(x, y, pixel);
    else this.#blits.add({ x, y, width: 1, height: 1 }, BLIT_FILL, pixel);
  }

  /** The alpha at (x, y) if the waiting edits settle it, and otherwise -1. */
  knownAlpha(x: number, y: number): number {
    const isLast = this.#blits.count === 0 && !this.hasDraws;
    return this.#points && isLast ? this.#points.alphaAt(x, y) : -1;
  }

  /** Gives a pixel whose alpha is not known a straight colour, and keeps that alpha. */
  recolor(x: number, y: number, color: number): void {
    this.#touch(x, y, 1, 1);
    if (this.hasDraws) this.settle();
    if (this.#takesPoint()) this.#pointList().recolor(x, y, color);
    else this.#blits.add({ x, y, width: 1, height: 1 }, BLIT_RECOLOR, color);
  }

  fill(area: Area, pixel: number): void {
    const { x, y, width, height } = area;
    this.#touch(x, y, width, height);
    if (this.hasDraws && this.#drawFill(area, pixel)) return;
    if (this.#blits.count > 0 || width * height > MAX_POINT_FILL) {
      return this.#blit(area, BLIT_FILL, pixel);
    }
    for (let row = y; row < y + height; row++) {
      for (let column = x; column < x + width; column++) this.setPixel(column, row, pixel);
    }
  }

  /** Draws a picture over it, within `area` if there is one. `quality` is a `StageQuality`. */
  draw(area: Box | null, quality: string | null, describe: Describe): void {
    (this.#draws ??= new DeferredDraws(this.gpu, this)).add(area, quality, this.changed, describe);
    if (quality !== null) this.#drawnEdits = 0;
  }

  /** Sets an area from rows that are as wide as it. */
  upload(area: Area, rows: Uint32Array<ArrayBuffer>): void {
    this.#touch(area.x, area.y, area.width, area.height);
    uploadArea(this.gpu, this.settle(), area, rows, 0, area.width);
  }

  /** Copies `area` straight from a surface in another texture. */
  copy(from: PlacedSurface, area: Area): void {
    this.#touch(area.x, area.y, area.width, area.height);
    copyArea(this.gpu, from, placeAt(this.settle(), 0, 0), area);
  }

  /** Takes note of a copy that is to come, and says whether it would be cheaper as a blit. */
  prefersBlit({ width, height }: Area, blend: boolean): boolean {
    const { submits } = this.gpu.counts;
    this.#copies = submits === this.#submit ? this.#copies + 1 : 1;
    this.#submit = submits;
    const side = Math.max(width, height);
    const waiting = this.#blits.count || this.#points?.count || this.hasDraws;
    const isSmall = side <= MAX_SMALL_SIDE && (blend || !!waiting);
    return isSmall || (side <= MAX_BLIT_SIDE && this.#copies > MAX_LONE_COPIES);
  }

  /** Copies or blends `from`, a part of an image, to an area of the same size. */
  blit(image: DrawableImage, from: Area, to: Area, blend: boolean): void {
    this.#touch(to.x, to.y, to.width, to.height);
    if (this.hasDraws && this.#drawBlit(image, from, to, blend)) return;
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
    this.#draws?.paintOn(this.#surface);
    return this.discardEdits();
  }

  /** The surface without the waiting edits, for a caller who will overwrite all of it. */
  discardEdits(): Surface {
    this.#points?.clear();
    this.#blits.clear();
    this.#draws?.clear();
    this.#pointBlits = 0;
    this.#atlas?.users.delete(this);
    this.#atlas = null;
    return this.#surface;
  }

  /** Takes over a borrowed surface that lies within the surface, and shows its pixels there. */
  put(placed: PlacedSurface): void {
    this.#touch(placed.x, placed.y, placed.width, placed.height);
    if (this.#isWhole(placed)) this.discardEdits();
    else this.settle();
    this.#take(placed);
  }

  release(): void {
    this.gpu.surfaces.release(this.discardEdits());
  }

  #touch(x: number, y: number, width: number, height: number): void {
    this.changed.addPoint(x, y);
    this.changed.addPoint(x + width, y + height);
  }

  /** Makes a fill one of the waiting draws. If it cannot, it paints those and returns false. */
  #drawFill(area: Area, pixel: number): boolean {
    // A draw's colour is straight, so only these are sure to come out as they are.
    const isExact = pixel === 0 || pixel >>> 24 === 255;
    const argb = (pixel & 0xff00ff00) | ((pixel >> 16) & 255) | ((pixel & 255) << 16);
    return this.#drawEdit(area, isExact, pixel === 0, ({ draws }) =>
      draws.addBox(boxOf(area), argb, null),
    );
  }

  /** The same for a blit. */
  #drawBlit(image: DrawableImage, from: Area, to: Area, blend: boolean): boolean {
    const { width, height } = image;
    const box = boxOf({ x: to.x - from.x, y: to.y - from.y, width, height });
    const isSmall = width * height <= MAX_DRAWN_IMAGE_PIXELS;
    return this.#drawEdit(to, isSmall, !blend && !image.opaque, ({ draws }) =>
      draws.addImage(box, image, null),
    );
  }

  #drawEdit(area: Area, isPossible: boolean, erases: boolean, describe: Describe): boolean {
    if (!isPossible || this.#drawnEdits++ >= MAX_DRAWN_EDITS) {
      this.settle();
      return false;
    }
    this.draw(null, null, (builder) => {
      builder.visible.copy(boxOf(area));
      if (erases) {
        builder.pushLayer(builder.visible);
        builder.draws.addBox(builder.visible, -1, null);
        builder.popLayer('erase', null);
        builder.visible.copy(boxOf(area));
      }
      describe(builder);
    });
    return true;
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
