import pointsCode from '../../../wgsl/pixels/points.wgsl?raw';
import type { Gpu } from '../gpu.js';
import type { Surface } from '../surface.js';
import { areaBetween, placeAt, type PlacedSurface } from './area.js';
import { KernelChain, packPosition } from './kernel-chain.js';
import { POINTS_KEEP_ALPHA, POINTS_WORKGROUP_SIZE } from './layout.js';
import { copyArea } from './transfer.js';

const MAX_POINTS = 1 << 20;

/** Single pixels that wait to be written to a surface, all by one dispatch. */
export class Points {
  count = 0;
  readonly #width: number;
  /** Where each pixel's entry is, if it has one. Never cleared: the entry must point back. */
  readonly #slots: Uint32Array;
  #entries = new Uint32Array(1024);
  /** The rows in which some point needs the alpha beneath it. */
  #top = 1 << 14;
  #bottom = 0;

  constructor(width: number, height: number) {
    this.#width = width;
    this.#slots = new Uint32Array(width * height);
  }

  get full(): boolean {
    return this.count >= MAX_POINTS;
  }

  set(x: number, y: number, pixel: number): void {
    const place = packPosition(x, y);
    const at = this.#entryFor(x, y, place);
    this.#entries[at] = place;
    this.#entries[at + 1] = pixel;
  }

  /** The alpha that a waiting point will leave at (x, y), or -1 if that depends on the surface. */
  alphaAt(x: number, y: number): number {
    const slot = this.#slots[y * this.#width + x];
    const known = slot < this.count && this.#entries[2 * slot] === packPosition(x, y);
    return known ? this.#entries[2 * slot + 1] >>> 24 : -1;
  }

  /** Gives a pixel a straight colour at the alpha that the surface has there. */
  recolor(x: number, y: number, color: number): void {
    const place = packPosition(x, y);
    const at = this.#entryFor(x, y, place);
    this.#entries[at] = place | POINTS_KEEP_ALPHA;
    this.#entries[at + 1] = color;
    if (y < this.#top) this.#top = y;
    if (y >= this.#bottom) this.#bottom = y + 1;
  }

  clear(): void {
    this.count = 0;
    this.#top = 1 << 14;
    this.#bottom = 0;
  }

  writeTo(gpu: Gpu, surface: Surface): void {
    const chain = new KernelChain(gpu);
    const output = placeAt(surface, 0, 0);
    chain.dispatch(output, this.count / POINTS_WORKGROUP_SIZE, 1, {
      code: pointsCode,
      first: this.#backdrop(chain, output),
      args: [this.count],
      table: this.#entries.subarray(0, 2 * this.count),
    });
    chain.submit(output);
    this.clear();
  }

  /** A dispatch cannot read the texture that it writes, so it reads a copy of the rows in need. */
  #backdrop(chain: KernelChain, output: PlacedSurface): PlacedSurface {
    if (this.#bottom === 0) return chain.borrow(areaBetween(0, 0, 1, 1));
    const backdrop = chain.borrow(output);
    copyArea(chain.gpu, output, backdrop, areaBetween(0, this.#top, this.#width, this.#bottom));
    return backdrop;
  }

  #entryFor(x: number, y: number, place: number): number {
    const index = y * this.#width + x;
    const slot = this.#slots[index];
    if (slot < this.count && (this.#entries[2 * slot] & ~POINTS_KEEP_ALPHA) === place)
      return 2 * slot;
    if (2 * this.count === this.#entries.length) {
      const larger = new Uint32Array(2 * this.#entries.length);
      larger.set(this.#entries);
      this.#entries = larger;
    }
    this.#slots[index] = this.count;
    return 2 * this.count++;
  }
}
