import { download } from '../../gpu/pixels/download.js';
import { BitmapData } from './bitmap-data.js';
import { storeOf } from './store-of.js';

/**
 * A copy of a bitmap as it is at the call, which can be read at no cost. Unlike `getPixel` after
 * `draw` it does not stall for the GPU, and it is exact whatever the browser's privacy settings.
 * It rejects if the device is lost meanwhile.
 */
export async function readPixels(bitmapData: BitmapData): Promise<BitmapData> {
  const store = storeOf(bitmapData);
  const { width, height, opaque, home, version } = store;
  const [rows] = store.unsaved ? await download(home!, [store.surface(home!)]) : [store.read()];
  const copy = new BitmapData(width, height, !opaque, 0);
  storeOf(copy).write(store, (to) => to.set(rows));
  store.save(rows, version);
  return copy;
}
