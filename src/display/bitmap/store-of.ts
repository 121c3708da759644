import { IMAGE } from '../../graphics/index.js';
import { ArgumentError, nonNull, numberedError } from '../../lang/index.js';
import type { BitmapData } from './bitmap-data.js';
import type { PixelStore } from './pixel-store.js';

/** The key under which a `Bitmap` keeps its `BitmapData`. */
export const SHOWN: unique symbol = Symbol();

export function invalidBitmapData(reason: string = ''): ArgumentError {
  return numberedError(ArgumentError, 2015, `Invalid BitmapData.${reason && ` ${reason}`}`);
}

/** The pixels of a bitmap, disposed or not. `name` is the parameter that it came in. */
export function anyStoreOf(bitmapData: BitmapData, name: string): PixelStore {
  const store = nonNull(bitmapData, name)[IMAGE];
  if (!store) throw new TypeError(`Parameter ${name} must be a BitmapData.`);
  return store;
}

/** The pixels of a bitmap that has not been disposed. */
export function storeOf(bitmapData: BitmapData, name: string = 'bitmapData'): PixelStore {
  const store = anyStoreOf(bitmapData, name);
  if (store.disposed) throw invalidBitmapData();
  return store;
}
