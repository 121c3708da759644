import { LoadFailure } from '../../platform/net/transfer.js';
import type { BitmapData } from '../bitmap/bitmap-data.js';
import { bitmapDataFromImage } from '../bitmap/decoded-image.js';

const SWF = 'application/x-shockwave-flash';

/** Files are known by how they begin, since servers mislabel them. */
const SIGNATURES: [type: string, start: RegExp][] = [
  ['image/png', /^\x89PNG/],
  ['image/jpeg', /^\xff\xd8\xff/],
  ['image/gif', /^GIF8/],
  ['image/webp', /^RIFF[^]{4}WEBP/],
  ['image/avif', /^[^]{4}ftypavi/],
  ['image/bmp', /^BM/],
  [SWF, /^[FCZ]WS/],
];

export function mediaTypeOf(bytes: Uint8Array): string | null {
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  return SIGNATURES.find(([, signature]) => signature.test(start))?.[0] ?? null;
}

/** Rejects with a `LoadFailure` that names `source` and the cause. */
export async function decodeImage(
  bytes: Uint8Array<ArrayBuffer>,
  source: string,
): Promise<BitmapData> {
  const failure = (cause: string): LoadFailure =>
    new LoadFailure(2124, `Loaded file is an unknown type. URL: ${source} (${cause})`);
  const type = mediaTypeOf(bytes);
  if (type === SWF) throw failure('Twips does not play SWF files');
  if (type === null) throw failure('not an image');
  let image: ImageBitmap | undefined;
  try {
    // Flash takes the numbers in the file as they are, whatever its colour profile.
    image = await createImageBitmap(new Blob([bytes], { type }), { colorSpaceConversion: 'none' });
    return await bitmapDataFromImage(image, type !== 'image/jpeg');
  } catch (error) {
    throw failure((error as Error).message);
  } finally {
    image?.close();
  }
}
