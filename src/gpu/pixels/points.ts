import pointsCode from '../../../wgsl/pixels/points.wgsl?raw';
import type { Gpu } from '../gpu.js';
import type { Surface } from '../surface.js';
import { areaBetween, isEmpty, placeAt } from './area.js';
import { packPosition } from './kernel-chain.js';
import { createKernels, defineKernel } from './kernels.js';
import { POINTS_KEEP_ALPHA, POINTS_WORKGROUP_SIZE } from './layout.js';
import { cutOut } from './transfer.js';

const POINTS = /* @__PURE__ */ defineKernel(pointsCode);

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
    const kernels = gpu.part(createKernels);
    const output = placeAt(surface, 0, 0);
    // A dispatch cannot read the texture that it writes, so it reads a copy of the rows in need.
    const rows = areaBetween(0, this.#top, this.#width, this.#bottom);
    const backdrop = isEmpty(rows) ? null : cutOut(gpu, output, rows);
    const table = this.#entries.subarray(0, 2 * this.count);
    const job = { kernel: POINTS, first: backdrop ?? kernels.blank, args: [this.count], table };
    const across = this.count / POINTS_WORKGROUP_SIZE;
    kernels.record([[{ job, output, across, down: 1, dropsAlpha: false }]]);
    if (backdrop) gpu.surfaces.release(backdrop);
    this.clear();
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
