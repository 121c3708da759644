import { acquireGpu, currentGpu } from '../../gpu/index.js';
import { canvasReads } from '../../gpu/pixels/canvas-probe.js';
import { download } from '../../gpu/pixels/download.js';
import { importPicture } from '../../gpu/pixels/transfer.js';
import { BitmapData } from './bitmap-data.js';
import { FULL_ALPHA, premultiply, swapRedAndBlue } from './pixel.js';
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
export async function bitmapDataFromImage(
  image: ImageBitmap,
  transparent: boolean,
): Promise<BitmapData> {
  const { width, height } = image;
  // First, so that a picture which is too large is refused before it gets a canvas.
  const bitmapData = new BitmapData(width, height, transparent, 0);
  if (canvasReads() !== 'exact') {
    const rows = await rowsByWayOfGpu(image);
    storeOf(bitmapData).write(storeOf(bitmapData), (to) => to.set(rows));
    return bitmapData;
  }
  const context = new OffscreenCanvas(width, height).getContext('2d', {
    willReadFrequently: true,
  })!;
  context.drawImage(image, 0, 0);
  setRgba(bitmapData, context.getImageData(0, 0, width, height).data);
  return bitmapData;
}

/**
 * The same for a picture that Flash's compiler would have embedded, and so premultiplied by
 * rounding down. `image` must have straight alpha.
 */
export async function embeddedBitmapData(image: ImageBitmap): Promise<BitmapData> {
  const bitmapData = await bitmapDataFromImage(image, true);
  const store = storeOf(bitmapData);
  const rounded = new Uint8Array(store.edit(store).buffer);
  if (rounded.every((byte, at) => at % 4 < 3 || byte === 0 || byte === 255)) return bitmapData;
  const straight = await straightBytesOf(image).catch(() => null);
  const floored = straight?.map((byte, at) =>
    at % 4 < 3 ? (byte * straight[at | 3]) / 255 : byte,
  );
  // A browser may have premultiplied the frame too, and nothing else would tell.
  if (floored?.every((byte, at) => Math.abs(byte - rounded[at]) <= 1)) rounded.set(floored);
  return bitmapData;
}

async function rowsByWayOfGpu(image: ImageBitmap): Promise<Uint32Array> {
  const gpu = currentGpu() ?? (await acquireGpu());
  const surface = importPicture(gpu, image);
  const [rows] = await download(gpu, [surface]).finally(() => gpu.surfaces.release(surface));
  return rows;
}

/** A canvas would premultiply, and lose the low bits. Null if the browser has no other way. */
async function straightBytesOf(image: ImageBitmap): Promise<Uint8Array | null> {
  const frame = new VideoFrame(image, { timestamp: 0 });
  try {
    if (frame.format !== 'RGBA' && frame.format !== 'BGRA') return null;
    const bytes = new Uint8Array(image.width * image.height * 4);
    await frame.copyTo(bytes);
    const words = new Int32Array(bytes.buffer);
    if (frame.format === 'BGRA') words.set(words.map(swapRedAndBlue));
    return bytes;
  } finally {
    frame.close();
  }
}

function setRgba(bitmapData: BitmapData, rgba: Uint8Array | Uint8ClampedArray): void {
  const store = storeOf(bitmapData);
  const leastAlpha = store.opaque ? FULL_ALPHA : 0;
  store.write(store, (rows) => {
    new Uint8Array(rows.buffer).set(rgba);
    for (let at = 0; at < rows.length; at++) rows[at] = premultiply(rows[at] | leastAlpha);
  });
}
