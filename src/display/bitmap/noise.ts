import type { PixelStore } from './pixel-store.js';
import { FULL_ALPHA, premultiply } from './pixel.js';

export const MODULUS = 2147483647;

/** The next state of Park and Miller's generator, which Flash uses for both kinds of noise. */
export function nextRandom(state: number): number {
  // The product is exact in a double, and `%` on doubles is several times slower than this.
  const product = state * 16807;
  return product - Math.floor(product / MODULUS) * MODULUS;
}

/** What noise writes: for each value that it draws, a factor that puts it in its bytes. */
export interface NoiseChannels {
  readonly factors: readonly number[];
  /** The bits of a pixel that no value reaches. */
  readonly rest: number;
}

export function noiseChannels(options: number, grey: boolean, opaque: boolean): NoiseChannels {
  const factors = grey ? [0x10101] : [1, 1 << 8, 1 << 16].filter((_, bit) => options & (1 << bit));
  const hasAlpha = (options & 8) !== 0 && !opaque;
  return hasAlpha ? { factors: [...factors, 1 << 24], rest: 0 } : { factors, rest: FULL_ALPHA };
}

export function fillWithNoise(
  store: PixelStore,
  seed: number,
  low: number,
  high: number,
  { factors, rest }: NoiseChannels,
): void {
  const range = Math.max(1, high - low + 1);
  store.write(store, (rows) => {
    let state = seed > 0 ? seed : 1 - seed;
    for (let at = 0; at < rows.length; at++) {
      let straight = rest;
      for (let n = 0; n < factors.length; n++) {
        state = nextRandom(state);
        straight |= Math.imul(low + ((state | 0) % range), factors[n]);
      }
      rows[at] = premultiply(straight);
    }
  });
}
