/** The farthest from the origin that 32 bits of twips reach, in pixels. */
const REACH = 2 ** 31 / 20;

/** Truncates pixels to a whole number of twips as Flash does: NaN is 0, and overflow is -2³¹. */
export function twipCount(pixels: number): number {
  return Math.abs(pixels) >= REACH ? -0x80000000 : (pixels * 20) | 0;
}

/** Truncates pixels to a multiple of a twip. */
export function toTwips(pixels: number): number {
  return twipCount(pixels) / 20;
}

/** Rounds pixels to a multiple of a twip. */
export function nearestTwip(pixels: number): number {
  // Adding zero turns -0 into 0.
  return Math.round(pixels * 20) / 20 + 0;
}

/** For coordinates that keep their fraction: makes NaN 0, and brings the rest within reach. */
export function withinReach(pixels: number): number {
  return pixels > REACH ? REACH : pixels < -REACH ? -REACH : +pixels || 0;
}
