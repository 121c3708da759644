// Engines antialias differently, and that moves colour between neighbouring pixels. So pictures are
// compared by the mean colours of small blocks, where a missing or misplaced shape still shows.

const BLOCK = 4;
/** A block differs if one of its channels is out by more than this, of 255. */
const BLOCK_TOLERANCE = 24;
/** The share of the blocks with something drawn in them that may differ. */
export const MAX_DIFFERENCE = 0.02;

/** The mean red, green and blue of each block. */
export type Blocks = number[];

export function toBlocks({ width, height, data }: Omit<ImageData, 'colorSpace'>): Blocks {
  const columns = width / BLOCK;
  const sums = new Uint16Array(3 * columns * (height / BLOCK));
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const block = Math.floor(y / BLOCK) * columns + Math.floor(x / BLOCK);
      for (let c = 0; c < 3; c++) sums[3 * block + c] += data[4 * (y * width + x) + c];
    }
  }
  return Array.from(sums, (sum) => Math.round(sum / BLOCK ** 2));
}

function distance(a: Blocks, i: number, b: Blocks, j: number): number {
  return Math.max(...[0, 1, 2].map((c) => Math.abs(a[i + c] - b[j + c])));
}

/** The share of drawn blocks that differ. Empty pictures are like nothing, not even each other. */
export function difference(a: Blocks, b: Blocks): number {
  const isDrawn = (blocks: Blocks, i: number): boolean =>
    distance(blocks, i, [0, 0, 0], 0) > 0 && distance(blocks, i, [255, 255, 255], 0) > 0;
  let drawn = 0;
  let different = 0;
  for (let i = 0; i < a.length; i += 3) {
    const differs = distance(a, i, b, i) > BLOCK_TOLERANCE;
    if (differs) different++;
    if (differs || isDrawn(a, i) || isDrawn(b, i)) drawn++;
  }
  return drawn === 0 ? 1 : different / drawn;
}

/** The difference within which a picture is of at least half of the others. */
export function differenceFromMost(picture: Blocks, others: Blocks[]): number {
  const differences = others.map((other) => difference(picture, other)).sort((a, b) => a - b);
  return differences[Math.ceil(others.length / 2) - 1] ?? 1;
}
