import { BitmapData } from './bitmap-data.js';
import { FULL_ALPHA, premultiply } from './pixel.js';
import { storeOf } from './store-of.js';

/** A bitmap of straight R, G, B, A bytes. */
export function bitmapDataFromRgba(
  width: number,
  height: number,
  rgba: Uint8Array | Uint8ClampedArray,
  transparent: boolean,
): BitmapData {
  const bitmapData = new BitmapData(width, height, transparent, 0);
  setRgba(bitmapData, rgba);
  return bitmapData;
}

/** A bitmap of a picture that the browser has decoded. */
export function bitmapDataFromImage(image: ImageBitmap, transparent: boolean): BitmapData {
  const { width, height } = image;
  // First, so that a picture which is too large is refused before it gets a canvas.
  const bitmapData = new BitmapData(width, height, transparent, 0);
  const context = new OffscreenCanvas(width, height).getContext('2d', {
    willReadFrequently: true,
  })!;
  context.drawImage(image, 0, 0);
  setRgba(bitmapData, context.getImageData(0, 0, width, height).data);
  return bitmapData;
}

function setRgba(bitmapData: BitmapData, rgba: Uint8Array | Uint8ClampedArray): void {
  const store = storeOf(bitmapData);
  const leastAlpha = store.opaque ? FULL_ALPHA : 0;
  store.write(store, (rows) => {
    new Uint8Array(rows.buffer).set(rgba);
    for (let at = 0; at < rows.length; at++) rows[at] = premultiply(rows[at] | leastAlpha);
  });
}
