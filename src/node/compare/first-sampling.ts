/**
 * Keeps the references of the first release in use. It gave a sample that lies exactly on an edge
 * to the shape on the right, where Flash gave every other one to the left. It also placed
 * round shapes up to two twips away, which shows in the same way.
 */
import type { Pixels } from '../render/pixels.js';

/** What one of a pixel's 4×4 samples is worth, between black and white. A column can change. */
const SAMPLE_LEVELS = 16;

/** How far a channel ranges over a pixel and its eight neighbours. */
function contrastAround({ width, height, data }: Pixels, at: number): number {
  const [x, y] = [(at >> 2) % width, Math.floor((at >> 2) / width)];
  let [least, most] = [255, 0];
  for (let row = Math.max(0, y - 1); row <= Math.min(height - 1, y + 1); row++) {
    for (let column = Math.max(0, x - 1); column <= Math.min(width - 1, x + 1); column++) {
      const level = data[(row * width + column) * 4 + (at & 3)];
      [least, most] = [Math.min(least, level), Math.max(most, level)];
    }
  }
  return most - least;
}

/** `expected`, with the pixels of `actual` wherever that rule can account for the difference. */
export function migrateSampling(expected: Pixels, actual: Pixels): Pixels {
  if (expected.width !== actual.width || expected.height !== actual.height) return expected;
  const data = Uint8Array.from(expected.data);
  const isExplained = (at: number): boolean => {
    const change = Math.abs(expected.data[at] - actual.data[at]);
    if (change <= 1) return true;
    // Thin lines show half of their colour's contrast, and less where they crowd.
    const contrast = contrastAround(expected, at);
    return change <= 1 + Math.min(4 * SAMPLE_LEVELS, contrast / 2 + SAMPLE_LEVELS, contrast);
  };
  for (let at = 0; at < data.length; at += 4) {
    if (isExplained(at) && isExplained(at + 1) && isExplained(at + 2) && isExplained(at + 3)) {
      data.set(actual.data.subarray(at, at + 4), at);
    }
  }
  return { ...expected, data };
}
