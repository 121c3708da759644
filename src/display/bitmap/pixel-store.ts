import type { Describe, DrawableImage, Gpu, Surface } from '../../gpu/index.js';
import {
  areaBetween,
  isEmpty,
  placeAt,
  type Area,
  type PlacedSurface,
} from '../../gpu/pixels/area.js';
import { canvasReads } from '../../gpu/pixels/canvas-probe.js';
import { EditableSurface } from '../../gpu/pixels/editable-surface.js';
import { readBack } from '../../gpu/pixels/read-back.js';
import { clearSurface, uploadArea } from '../../gpu/pixels/transfer.js';
import { meshFillOf } from '../../gpu/raster/mesh-paint.js';
import type { BitmapPaint, Box, MeshFill, TexturedMesh } from '../../graphics/index.js';
import { gpuOnlyBitmaps } from '../../platform/events/device-event.js';
import { premultiply } from './pixel.js';
import { createResidency, type Residency, type Resident } from './residency.js';

type Rows = Uint32Array<ArrayBuffer>;

/**
 * A bitmap's pixels, on the CPU, on a GPU or on both. It knows which side is newer, and moves
 * pixels across only when the other side asks for them. Neither side takes memory until it is used.
 */
export class PixelStore implements DrawableImage, Resident, Area {
  readonly x = 0;
  readonly y = 0;
  readonly width: number;
  readonly height: number;
  readonly opaque: boolean;
  disposed = false;
  /** The device that last used it. */
  home: Gpu | null = null;
  /** Whether the program has lately looked at the pixels, and so will probably look again. */
  wasRead = false;
  /** Whether they have had to be read back since the GPU last filtered them. */
  wasFetched = false;
  /** How many the GPU has edited that the CPU could have, since it last drew or filtered. */
  editedPixels = 0;

  /** The CPU's side is one pixel all over if `#solid` is set, and otherwise `#rows`. */
  #solid: number | null;
  #rows: Rows | null = null;
  /** `#rows`, while they hold the newest pixels. */
  #liveRows: Rows | null = null;

  #copy: EditableSurface | null = null;
  #residency: Residency | null = null;
  #unsaved = false;
  /**
   * Whether a read-back has failed or been inexact since then. The GPU's copy stays the one that
   * counts, and the rows are only the best that is known of it.
   */
  #isGuess = false;
  /** Those rows as they were before the CPU edited them. Only the differences go to the GPU. */
  #beforeEdits: Rows | null = null;
  /** The rows that the GPU's copy lacks. */
  #staleTop = 0;
  #staleBottom = 0;

  #version = 0;
  #edited = false;

  constructor(width: number, height: number, opaque: boolean, pixel: number) {
    this.width = width;
    this.height = height;
    this.opaque = opaque;
    this.#solid = pixel;
  }

  get version(): number {
    if (this.#edited) this.#version++;
    this.#edited = false;
    return this.#version;
  }

  /** Whether the newest pixels are on the GPU alone. */
  get unsaved(): boolean {
    if (this.#unsaved && this.#copy!.gpu.lost) this.leaveGpu();
    return this.#unsaved;
  }

  pixels(gpu: Gpu): Surface | Rows | null {
    if (this.disposed) return null;
    if (this.#copy?.gpu === gpu) return this.surface(gpu);
    // Later work had better happen on the device that shows it.
    this.leaveGpu();
    this.home = gpu;
    return this.#currentRows();
  }

  mapOnto(mesh: TexturedMesh, paint: BitmapPaint): MeshFill | null {
    return meshFillOf(mesh, paint, (gpu) => (this.disposed ? null : this.surface(gpu)));
  }

  /** The newest pixels, to look at. */
  read(): Rows {
    this.wasRead = true;
    return this.#liveRows ?? this.#currentRows();
  }

  /** One of the newest pixels. The GPU is asked only if it has changed that one. */
  pixelAt(x: number, y: number): number {
    const changed = !this.#liveRows && this.#unsaved ? this.#copy!.changed : null;
    const isKnown =
      changed && (x < changed.left || x >= changed.right || y < changed.top || y >= changed.bottom);
    return (isKnown ? this.#cpuRows() : this.read())[y * this.width + x];
  }

  /** The newest pixels, to change within `area`. */
  edit(area: Area): Rows {
    const rows = this.#liveRows ?? this.#currentRows();
    if (this.#unsaved) this.#beforeEdits ??= rows.slice();
    else this.#changedRows(area.y, area.y + area.height);
    this.#edited = true;
    return rows;
  }

  /** Has `fill` set all of `area`, which begins at `start` of its rows. Nothing is read back. */
  write(area: Area, fill: (rows: Rows, start: number, stride: number) => void): void {
    if (isEmpty(area)) return;
    if (this.isWhole(area)) {
      this.#setUnsaved(false);
      this.#adoptRows(this.#rows ?? new Uint32Array(this.width * this.height));
    }
    if (!this.unsaved) return fill(this.edit(area), area.y * this.width + area.x, this.width);
    const patch = new Uint32Array(area.width * area.height);
    fill(patch, 0, area.width);
    this.editOn(this.home!).upload(area, patch);
  }

  setPixel(x: number, y: number, pixel: number): void {
    if (!this.#liveRows && this.unsaved) return this.#editCopy().setPixel(x, y, pixel);
    (this.#liveRows ?? this.#currentRows())[y * this.width + x] = pixel;
    this.#changedRows(y, y + 1);
  }

  /** Gives a pixel a straight 0xBBGGRR colour, and keeps its alpha. */
  recolor(x: number, y: number, color: number): void {
    const alpha =
      !this.#liveRows && this.unsaved
        ? this.#copy!.knownAlpha(x, y)
        : (this.#liveRows ?? this.#currentRows())[y * this.width + x] >>> 24;
    if (alpha < 0) this.#editCopy().recolor(x, y, color);
    else this.setPixel(x, y, premultiply(color | (alpha << 24)));
  }

  fill(area: Area, pixel: number): void {
    if (isEmpty(area)) return;
    if (this.isWhole(area)) return this.#fillAll(pixel);
    if (this.unsaved) return this.#editCopy().fill(area, pixel);
    const rows = this.edit(area);
    const end = (area.y + area.height) * this.width;
    for (let start = area.y * this.width + area.x; start < end; start += this.width) {
      // A call of `fill` costs as much as a few dozen stores.
      if (area.width > 32) rows.fill(pixel, start, start + area.width);
      else for (let at = start; at < start + area.width; at++) rows[at] = pixel;
    }
  }

  /** The newest pixels on a device, to look at. The surface is good until they change. */
  surface(gpu: Gpu): Surface {
    return this.#currentCopy(gpu).settle();
  }

  /** Paints the draws that wait on it. */
  settleDraws(): void {
    if (this.#copy?.hasDraws) this.#copy.settle();
  }

  /** `surface`, as a surface whose pixel (dx, dy) lies at the origin. */
  placed(gpu: Gpu, dx: number = 0, dy: number = 0): PlacedSurface {
    return placeAt(this.surface(gpu), -dx, -dy);
  }

  /** The newest pixels on a device, to change. */
  editOn(gpu: Gpu): EditableSurface {
    this.#currentCopy(gpu);
    return this.#editCopy();
  }

  /** Draws a picture over it, within `area` if there is one. The picture may show this bitmap. */
  draw(gpu: Gpu, area: Box | null, quality: string, describe: Describe): void {
    try {
      this.#currentCopy(gpu).draw(area, quality, describe);
    } finally {
      // The version rises last, or the renderer would take what it saw of this for the result.
      this.#editCopy();
    }
  }

  /** The copy on a device, for a caller who sets all of `area` and reads none of it. */
  writeOn(gpu: Gpu, area: Area): EditableSurface {
    if (!this.isWhole(area)) return this.editOn(gpu);
    if (this.#copy?.gpu !== gpu) this.#setUnsaved(false);
    this.#beforeEdits = null;
    this.#copyOn(gpu).discardEdits();
    this.#markFresh();
    return this.#editCopy();
  }

  /** Takes over a borrowed surface that lies within the bitmap, and shows its pixels there. */
  put(gpu: Gpu, placed: PlacedSurface): void {
    this.writeOn(gpu, placed).put(placed);
  }

  isWhole({ width, height }: Area): boolean {
    return width === this.width && height === this.height;
  }

  save(rows: Rows, version: number): void {
    if (!this.#unsaved || version !== this.version) return;
    this.#setUnsaved(false);
    this.#adoptRows(rows);
  }

  leaveGpu(): void {
    if (this.#unsaved) this.#fetch();
    this.#setUnsaved(false);
    this.#copy?.release();
    this.#residency?.remove(this);
    this.#copy = this.#residency = null;
  }

  dispose(): void {
    this.#setUnsaved(false);
    this.leaveGpu();
    this.#rows = this.#liveRows = this.home = null;
    this.disposed = this.#edited = true;
  }

  /** It is then on neither side, and the next edit takes it to that of its source. */
  #fillAll(pixel: number): void {
    this.#setUnsaved(false);
    this.#changedRows(0, this.height);
    this.#solid = pixel;
    this.#liveRows = null;
    this.wasRead = false;
  }

  #changedRows(top: number, bottom: number): void {
    if (top < this.#staleTop) this.#staleTop = top;
    if (bottom > this.#staleBottom) this.#staleBottom = bottom;
    this.#edited = true;
  }

  #markFresh(): void {
    this.#staleTop = this.height;
    this.#staleBottom = 0;
  }

  #adoptRows(rows: Rows): Rows {
    this.#solid = null;
    return (this.#rows = this.#liveRows = rows);
  }

  #currentRows(): Rows {
    if (this.#unsaved) this.#fetch();
    return this.#unsaved ? this.#cpuRows() : this.#adoptRows(this.#cpuRows());
  }

  /** The CPU's side as rows, whether it is the newest or not. */
  #cpuRows(): Rows {
    const isNew = !this.#rows;
    const rows = (this.#rows ??= new Uint32Array(this.width * this.height));
    if (this.#solid !== null && !(isNew && this.#solid === 0)) rows.fill(this.#solid);
    this.#solid = null;
    return rows;
  }

  /** Reads back what the GPU has changed. If its device is gone, the CPU's older pixels stand. */
  #fetch(): void {
    const copy = this.#copy!;
    const { gpu, changed } = copy;
    if (gpu.lost) {
      // It stays in the device's count, which now tells how many bitmaps were lost.
      this.#unsaved = this.#isGuess = false;
      this.#beforeEdits = null;
      return this.#changedRows(0, this.height);
    }
    if (changed.hasArea()) {
      const area = areaBetween(changed.left, changed.top, changed.right, changed.bottom);
      const hasRead = readBack(gpu, copy.settle(), this.#cpuRows(), area, this.opaque);
      this.#isGuess ||= !hasRead || canvasReads() !== 'exact';
      this.wasFetched = true;
      changed.clear();
    }
    if (!this.#isGuess) this.#setUnsaved(false);
  }

  #setUnsaved(unsaved: boolean): void {
    if (unsaved === this.#unsaved) return;
    this.#unsaved = unsaved;
    this.#copy!.gpu.part(gpuOnlyBitmaps).count += unsaved ? 1 : -1;
    this.#liveRows = this.#beforeEdits = null;
    if (unsaved) return;
    this.#copy!.discardEdits();
    this.#copy!.changed.clear();
    this.#isGuess = false;
  }

  #sendEdits(): void {
    const [before, rows] = [this.#beforeEdits!, this.#rows!];
    this.#beforeEdits = null;
    rows.forEach((pixel, at) => {
      if (pixel !== before[at]) this.#copy!.setPixel(at % this.width, (at / this.width) | 0, pixel);
    });
  }

  #editCopy(): EditableSurface {
    if (this.#beforeEdits) this.#sendEdits();
    this.#setUnsaved(true);
    this.#residency!.use(this);
    this.#edited = true;
    return this.#copy!;
  }

  #copyOn(gpu: Gpu): EditableSurface {
    if (this.#copy?.gpu !== gpu) {
      this.leaveGpu();
      this.#copy = new EditableSurface(gpu, this.width, this.height);
      this.#residency = gpu.part(createResidency);
      this.home = gpu;
      this.#staleTop = 0;
      this.#staleBottom = this.height;
    }
    this.#residency!.use(this);
    return this.#copy;
  }

  #currentCopy(gpu: Gpu): EditableSurface {
    const copy = this.#copyOn(gpu);
    if (this.#beforeEdits) this.#sendEdits();
    if (this.#staleTop >= this.#staleBottom) return copy;
    const stale = areaBetween(0, this.#staleTop, this.width, this.#staleBottom);
    if (this.#solid !== null) clearSurface(gpu, copy.settle(), this.#solid);
    else uploadArea(gpu, copy.settle(), stale, this.#rows!, stale.y * this.width, this.width);
    this.#markFresh();
    return copy;
  }
}
