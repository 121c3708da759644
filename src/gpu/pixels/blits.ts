import blitsCode from '../../../wgsl/pixels/blits.wgsl?raw';
import { Box } from '../../graphics/index.js';
import type { Gpu } from '../gpu.js';
import { areaBetween, type Area, type PlacedSurface } from './area.js';
import { pixelKernel } from './jobs.js';
import { mapPixels, packPosition } from './kernel-chain.js';
import { BLIT_ENTRY_WORDS, BLIT_TILE_SHIFT } from './layout.js';

const BLITS = /* @__PURE__ */ pixelKernel(blitsCode);

const BLIT_WORDS = 6;
/** The most entries that the tiles' lists gather before they are worked off. */
const MAX_ENTRIES = 1 << 18;

function createScratch(): { words: Uint32Array<ArrayBuffer> } {
  return { words: new Uint32Array(0) };
}

/**
 * Rectangles that wait to be applied to a surface, all by one dispatch. Each pixel goes through
 * those of its tile in order, which gives Flash's rounding where blending hardware would not.
 */
export class Blits {
  count = 0;
  /** For each blit: x, y, width, height, mode and content. */
  readonly #blits: number[] = [];
  readonly #bounds = new Box();
  #entries = 0;

  get full(): boolean {
    return this.#entries >= MAX_ENTRIES;
  }

  /** `content` is a pixel or a place on the atlas, as the mode demands. */
  add({ x, y, width, height }: Area, mode: number, content: number): void {
    const blits = this.#blits;
    const at = BLIT_WORDS * this.count++;
    blits[at] = x;
    blits[at + 1] = y;
    blits[at + 2] = width;
    blits[at + 3] = height;
    blits[at + 4] = mode;
    blits[at + 5] = content | 0;
    this.#bounds.addPoint(x, y);
    this.#bounds.addPoint(x + width, y + height);
    this.#entries += ((width >> BLIT_TILE_SHIFT) + 2) * ((height >> BLIT_TILE_SHIFT) + 2);
  }

  clear(): void {
    this.count = this.#entries = 0;
    this.#bounds.clear();
  }

  /** The part of `backdrop` that the blits touch, with them applied, as a borrowed surface. */
  applyTo(gpu: Gpu, backdrop: PlacedSurface, atlas: PlacedSurface | undefined): PlacedSurface {
    const { left, top, right, bottom } = this.#bounds;
    const area = areaBetween(left | 0, top | 0, right | 0, bottom | 0);
    const across = ((area.width - 1) >> BLIT_TILE_SHIFT) + 1;
    const tiles = across * (((area.height - 1) >> BLIT_TILE_SHIFT) + 1);
    const scratch = gpu.part(createScratch);
    const most = tiles + 1 + BLIT_ENTRY_WORDS * this.#entries;
    if (scratch.words.length < most) scratch.words = new Uint32Array(2 * most);
    const table = this.#sortIntoTiles(scratch.words, area, across, tiles);
    this.clear();
    const job = { kernel: BLITS, first: backdrop, second: atlas, args: [across], table };
    return mapPixels(gpu, area, job);
  }

  /** A counting sort. Filling each list from its end leaves its start in the tile's word. */
  #sortIntoTiles(
    table: Uint32Array<ArrayBuffer>,
    area: Area,
    across: number,
    tiles: number,
  ): Uint32Array<ArrayBuffer> {
    table.fill(0, 0, tiles + 1);
    this.#visitBackwards(area, across, (tile) => (table[tile] += BLIT_ENTRY_WORDS));
    let end = tiles + 1;
    for (let tile = 0; tile <= tiles; tile++) table[tile] = end += table[tile];
    this.#visitBackwards(area, across, (tile, corner, shape, content) => {
      const at = (table[tile] -= BLIT_ENTRY_WORDS);
      table[at] = corner;
      table[at + 1] = shape;
      table[at + 2] = content;
    });
    return table.subarray(0, end);
  }

  #visitBackwards(
    area: Area,
    across: number,
    visit: (tile: number, corner: number, shape: number, content: number) => void,
  ): void {
    const blits = this.#blits;
    for (let at = BLIT_WORDS * (this.count - 1); at >= 0; at -= BLIT_WORDS) {
      const x = blits[at] - area.x;
      const y = blits[at + 1] - area.y;
      const corner = packPosition(x, y);
      const shape = packPosition(blits[at + 2], blits[at + 3]) | (blits[at + 4] << 28);
      const lastColumn = (x + blits[at + 2] - 1) >> BLIT_TILE_SHIFT;
      const lastRow = (y + blits[at + 3] - 1) >> BLIT_TILE_SHIFT;
      for (let row = y >> BLIT_TILE_SHIFT; row <= lastRow; row++) {
        for (let column = x >> BLIT_TILE_SHIFT; column <= lastColumn; column++) {
          visit(row * across + column, corner, shape, blits[at + 5]);
        }
      }
    }
  }
}
