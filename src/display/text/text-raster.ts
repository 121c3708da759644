import type { DrawableImage, Gpu, Surface } from '../../gpu/index.js';
import { canvasReads } from '../../gpu/pixels/canvas-probe.js';
import { importPicture } from '../../gpu/pixels/transfer.js';
import { Affine, Box } from '../../graphics/index.js';
import { inkOf, paintText } from './paint-text.js';
import type { TextBox } from './text-box.js';
import { scratchContext } from './typeface.js';

const TILE_SIZE = 512;

/** Tiles are a multiple of this across, so that a label keeps its tile while its text changes. */
const SIZE_STEP = 16;

/** Enough to cover the largest target. A view that needs more is cut short. */
const MAX_TILES_ACROSS = 34;

/** How many tiles may stay when they are out of view, in case they come back. */
const SPARE_TILES = 16;

/** A rectangle of a raster. It keeps no pixels: it paints them when the renderer asks. */
export class Tile implements DrawableImage {
  readonly opaque = false;
  readonly lendsPixels = true;
  version = 0;
  /** Its corner on the raster. */
  x = 0;
  y = 0;

  constructor(
    private readonly raster: TextRaster,
    readonly width: number,
    readonly height: number,
  ) {}

  pixels(gpu: Gpu): Surface | Uint32Array<ArrayBuffer> | null {
    const context = scratchContext();
    if (!context) return null;
    const { width, height, raster } = this;
    // Setting a canvas's size also clears it, and resets its state.
    context.canvas.width = width;
    context.canvas.height = height;
    const matrix = new Affine().copy(raster.matrix);
    matrix.tx -= this.x;
    matrix.ty -= this.y;
    const area = new Box().set(this.x, this.y, this.x + width, this.y + height);
    paintText(context, raster.box, matrix, raster.ink, area.transform(area, raster.inverse));
    if (canvasReads() !== 'exact') return importPicture(gpu, context.canvas);
    return premultiply(context.getImageData(0, 0, width, height).data);
  }
}

function premultiply(bytes: Uint8ClampedArray<ArrayBuffer>): Uint32Array<ArrayBuffer> {
  for (let i = 0; i < bytes.length; i += 4) {
    const alpha = bytes[i + 3] / 255;
    if (alpha === 0 || alpha === 1) continue;
    bytes[i] *= alpha;
    bytes[i + 1] *= alpha;
    bytes[i + 2] *= alpha;
  }
  return new Uint32Array(bytes.buffer);
}

/**
 * A field's glyphs in device pixels, at one scale and angle, wherever the field stands. Only the
 * tiles in view are ever painted, so the work is bounded by the target's size at any zoom.
 */
export class TextRaster {
  /** From the field to the raster, and back. */
  readonly matrix = new Affine().set(0, 0, 0, 0, 0, 0);
  readonly inverse = new Affine();
  /** Where the glyphs are, in the field and on the raster. */
  readonly ink = new Box();
  private readonly extent = new Box();
  private revision = -1;
  private tiles = new Map<string, Tile>();
  /** Tiles from before the last change, whose room on the GPU can serve again. */
  private stale = new Map<string, Tile>();

  constructor(readonly box: TextBox) {}

  /** Catches up with the text and with the scale and angle of `seen`, which has an inverse. */
  update(seen: Affine): void {
    const { box, matrix } = this;
    if (box.revision === this.revision && matrix.isParallelTo(seen)) return;
    // Axis-aligned text sits on whole pixels. Turning text keeps its fraction, or it would tremble.
    const isAxisAligned = seen.b === 0 && seen.c === 0;
    matrix.set(
      seen.a,
      seen.b,
      seen.c,
      seen.d,
      isAxisAligned ? 0 : seen.tx % 1,
      isAxisAligned ? 0 : seen.ty % 1,
    );
    this.inverse.invert(matrix);
    this.extent.transform(inkOf(box, this.ink), matrix).roundOut();
    this.revision = box.revision;
    this.stale = this.tiles;
    this.tiles = new Map();
  }

  /** The tiles that touch `area` of the raster. This changes `area`. */
  tilesIn(area: Box): Tile[] {
    const { extent } = this;
    if (!area.intersect(extent).hasArea()) return [];
    const firstColumn = Math.floor((area.left - extent.left) / TILE_SIZE);
    const firstRow = Math.floor((area.top - extent.top) / TILE_SIZE);
    const columns = Math.ceil((area.right - extent.left) / TILE_SIZE) - firstColumn;
    const rows = Math.ceil((area.bottom - extent.top) / TILE_SIZE) - firstRow;

    const wanted: Tile[] = [];
    for (let row = 0; row < Math.min(rows, MAX_TILES_ACROSS); row++) {
      for (let column = 0; column < Math.min(columns, MAX_TILES_ACROSS); column++) {
        wanted.push(this.tileAt(firstColumn + column, firstRow + row));
      }
    }
    if (this.tiles.size > wanted.length + SPARE_TILES) {
      this.tiles = new Map([...this.tiles].filter(([, tile]) => wanted.includes(tile)));
    }
    return wanted;
  }

  private tileAt(column: number, row: number): Tile {
    const key = `${column} ${row}`;
    let tile = this.tiles.get(key);
    if (tile) return tile;
    const x = this.extent.left + column * TILE_SIZE;
    const y = this.extent.top + row * TILE_SIZE;
    const width = tileLength(this.extent.right - x);
    const height = tileLength(this.extent.bottom - y);
    tile = this.stale.get(key);
    if (tile?.width !== width || tile.height !== height) tile = new Tile(this, width, height);
    tile.x = x;
    tile.y = y;
    tile.version++;
    this.tiles.set(key, tile);
    return tile;
  }
}

function tileLength(remaining: number): number {
  return remaining < TILE_SIZE
    ? Math.max(1, Math.ceil(remaining / SIZE_STEP)) * SIZE_STEP
    : TILE_SIZE;
}
