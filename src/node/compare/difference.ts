import pixelmatch from 'pixelmatch';
import type { Pixels } from '../render/pixels.js';
import type { Tolerance } from '../render/settings.js';

/**
 * Lets through the level or two of 255 by which versions of the software adapter may round
 * differently. One of a pixel's 16 samples changing from white to a strong colour is above it.
 */
const DEFAULT_COLOR_TOLERANCE = 0.02;

export interface Difference {
  /** What is wrong, as a sentence. */
  reason: string;
  /** The expected picture, faded, with the pixels that differ in red. */
  image: Pixels;
}

/** The picture in the top left corner of a larger, transparent one. */
function padded(picture: Pixels, width: number, height: number): Uint8Array {
  const data = new Uint8Array(width * height * 4);
  const stride = picture.width * 4;
  for (let y = 0; y < picture.height; y++) {
    data.set(picture.data.subarray(y * stride, (y + 1) * stride), y * width * 4);
  }
  return data;
}

/** Where the red pixels of a difference image are. The rest of it is grey. */
function extent({ width, data }: Pixels): string {
  let [left, top, right, bottom] = [Infinity, Infinity, 0, 0];
  for (let i = 0; i < data.length / 4; i++) {
    if (data[i * 4] === data[i * 4 + 1]) continue;
    left = Math.min(left, i % width);
    right = Math.max(right, i % width);
    bottom = Math.floor(i / width);
    top = Math.min(top, bottom);
  }
  return `between (${left}, ${top}) and (${right}, ${bottom})`;
}

/** Undefined if the pictures are the same, within the tolerance. */
export function findDifference(
  expected: Pixels,
  actual: Pixels,
  { color = DEFAULT_COLOR_TOLERANCE, pixels = 0 }: Tolerance = {},
): Difference | undefined {
  const sameSize = expected.width === actual.width && expected.height === actual.height;
  if (sameSize && Buffer.compare(expected.data, actual.data) === 0) return undefined;

  const width = Math.max(expected.width, actual.width);
  const height = Math.max(expected.height, actual.height);
  const image = { width, height, data: new Uint8Array(width * height * 4) };
  const [before, after] = [expected, actual].map((picture) => padded(picture, width, height));
  // Edges count: they are all that changes when a shape moves by a pixel.
  const options = { threshold: color, includeAA: true, alpha: 0.2 };
  const count = pixelmatch(before, after, image.data, width, height, options);

  if (!sameSize) {
    const sizes = [actual, expected].map((picture) => `${picture.width}×${picture.height}`);
    return { reason: `The picture is ${sizes[0]}, and its reference is ${sizes[1]}.`, image };
  }
  if (count <= pixels) return undefined;
  const allowance = pixels > 0 ? ` (${pixels} allowed)` : '';
  const amount = count === 1 ? '1 pixel differs' : `${count} pixels differ`;
  return { reason: `${amount}${allowance}, ${extent(image)}.`, image };
}
