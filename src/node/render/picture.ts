import { PNG } from 'pngjs';

/** An image, row by row from the top, with four bytes a pixel: red, green, blue and alpha. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8Array;
}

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

/** Whether every pixel is the same. */
export function isBlank({ data }: Pixels): boolean {
  return Buffer.compare(data.subarray(4), data.subarray(0, -4)) === 0;
}
