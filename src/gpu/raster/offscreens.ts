import type { Box } from '../../graphics/index.js';
import { type AtlasItem, packAtlas } from '../atlas.js';
import type { Gpu } from '../gpu.js';
import type { PlacedSurface } from '../pixels/area.js';
import type { KernelChain } from '../pixels/kernel-chain.js';
import type { Effect, Surface } from '../surface.js';
import { DrawList } from './draw-list.js';
import type { Quality } from './quality.js';
import type { Rasteriser } from './rasteriser.js';
import type { TexelSlot } from './texel-heap.js';

/** More than this are painted without waiting for others, which bounds the size of the atlases. */
const MAX_WAITING_PIXELS = 1 << 23;

/** Filters, with the arguments of `Effect.apply`. */
export interface Filtering {
  readonly effects: readonly Effect[];
  readonly content: Box;
  readonly zoom: number;
}

/** A picture that is filtered, and then becomes an image. */
export interface Offscreen extends AtlasItem {
  readonly slot: TexelSlot;
  readonly filtering: Filtering | null;
}

interface Waiting extends Offscreen {
  readonly list: DrawList;
  readonly area: Box;
  readonly quality: Quality;
}

/**
 * The pictures of cached objects, filtered objects and nested layers. They are painted in rounds,
 * each after those that it shows. A round is one batch into an atlas, and one pass of filters.
 */
export class Offscreens {
  readonly #gpu: Gpu;
  readonly #rasteriser: Rasteriser;
  readonly #waiting: Waiting[] = [];
  #pixels = 0;
  readonly #spareLists: DrawList[] = [];

  constructor(gpu: Gpu, rasteriser: Rasteriser) {
    this.#gpu = gpu;
    this.#rasteriser = rasteriser;
  }

  /** Takes over a list, and gives an empty one in return. The slot has been given its round. */
  add(offscreen: Offscreen, list: DrawList, area: Box, quality: Quality): DrawList {
    const { slot, filtering, width, height } = offscreen;
    this.#waiting.push({ slot, filtering, width, height, u: 0, v: 0, list, area, quality });
    if ((this.#pixels += width * height) > MAX_WAITING_PIXELS) this.paint();
    return this.#spareLists.pop() ?? new DrawList();
  }

  /** Paints all that wait. */
  paint(): void {
    const waiting = this.#waiting.splice(0).sort((a, b) => a.slot.round - b.slot.round);
    this.#pixels = 0;
    try {
      for (let start = 0, end = 0; start < waiting.length; start = end) {
        const { quality, slot } = waiting[start];
        while (waiting[end]?.slot.round === slot.round && waiting[end].quality === quality) end++;
        this.#paintRound(waiting.slice(start, end), quality);
      }
    } finally {
      for (const { list, slot } of waiting) {
        if (slot.round > 0) Object.assign(slot, { round: 0, version: NaN });
        list.clear();
        this.#spareLists.push(list);
      }
    }
  }

  /** Filters pictures that have been painted, fills their slots, and releases their surfaces. */
  finish(pages: readonly { surface: Surface; items: readonly Offscreen[] }[]): void {
    let chain: KernelChain | undefined;
    const results: [PlacedSurface, TexelSlot][] = [];
    for (const { surface, items } of pages) {
      for (const { slot, filtering, width, height, u, v } of items) {
        const { texture, view } = surface;
        let result: PlacedSurface = { texture, view, x: 0, y: 0, width, height, u, v };
        filtering?.effects.forEach((effect) => {
          chain ??= effect.createChain(this.#gpu);
          result = effect.apply(chain, result, filtering.content, filtering.zoom);
        });
        results.push([result, slot]);
      }
    }
    chain?.flush();
    for (const [result, slot] of results) {
      this.#rasteriser.texels.copy(result, result.u, result.v, result, slot);
    }
    chain?.finish();
    for (const { surface } of pages) this.#gpu.surfaces.release(surface);
  }

  #paintRound(round: Waiting[], quality: Quality): void {
    const pages = packAtlas(this.#gpu, round);
    for (const { surface: target, items } of pages) {
      const pictures = items.map(({ list, area, u, v }) => {
        return { list, area, offsetX: u - area.left, offsetY: v - area.top };
      });
      this.#rasteriser.paint({ pictures, target, background: 0, replacesTarget: true, quality });
    }
    this.finish(pages);
  }
}
