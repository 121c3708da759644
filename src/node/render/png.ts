import { PNG } from 'pngjs';
import type { Pixels } from './pixels.js';

export function decodePng(file: Buffer): Pixels {
  const { width, height, data } = PNG.sync.read(file);
  return { width, height, data };
}

/** The same pixels always give the same bytes, whichever browser drew them. */
export function encodePng({ width, height, data }: Pixels): Buffer {
  const image = { width, height, data: Buffer.from(data.buffer, data.byteOffset, data.length) };
  // Flat colours pack far better by the default strategy than by pngjs's run lengths.
  return PNG.sync.write(image as PNG, { filterType: 1, deflateLevel: 6, deflateStrategy: 0 });
}
