import { PNG } from 'pngjs';
import { chunk } from '../../display/bitmap/png-file.js';
import type { Pixels } from './pixels.js';

/** The signature and the chunk IHDR, which every PNG file starts with. */
const HEADER_BYTES = 33;

/** A text chunk that says by which rule edges were sampled. Files of the first rule have none. */
function samplingChunk(): Uint8Array {
  return chunk('tEXt', Buffer.from('Twips sampling\x002', 'latin1'));
}

/** Whether a file says that it was drawn by today's rule of sampling. */
export function hasCurrentSampling(file: Buffer): boolean {
  return file.includes(Buffer.from(samplingChunk()));
}

export function decodePng(file: Buffer): Pixels {
  const { width, height, data } = PNG.sync.read(file);
  return { width, height, data };
}

/** The same pixels always give the same bytes, whichever browser drew them. */
export function encodePng({ width, height, data }: Pixels): Buffer {
  const image = { width, height, data: Buffer.from(data.buffer, data.byteOffset, data.length) };
  // Flat colours pack far better by the default strategy than by pngjs's run lengths.
  const file = PNG.sync.write(image as PNG, { filterType: 1, deflateLevel: 6, deflateStrategy: 0 });
  const parts = [file.subarray(0, HEADER_BYTES), samplingChunk(), file.subarray(HEADER_BYTES)];
  return Buffer.concat(parts);
}
