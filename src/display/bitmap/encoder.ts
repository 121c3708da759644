import type { Area } from '../../gpu/pixels/area.js';
import { visitPixels } from './inspect.js';
import type { PixelStore } from './pixel-store.js';
import { unpremultiply } from './pixel.js';

/** The key under which encoder options keep their encoder, so that only those in use are bundled. */
export const ENCODE: unique symbol = Symbol();

export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly opaque: boolean;
  /** Straight colour. */
  readonly rgba: Uint8ClampedArray<ArrayBuffer>;
}

export function pictureOf(store: PixelStore, area: Area): Picture {
  const { width, height } = area;
  const words = new Uint32Array(width * height);
  visitPixels(store, area, (pixel, index) => (words[index] = unpremultiply(pixel)));
  return { width, height, opaque: store.opaque, rgba: new Uint8ClampedArray(words.buffer) };
}
