import { warnOnce } from '../../lang/index.js';

/** What a 2D canvas gives back: its pixels, those with some low bits changed, or something else. */
export type CanvasReads = 'exact' | 'noisy' | 'blocked';

const SIDE = 64;
/** No browser's noise is more than this many levels. */
const MAX_NOISE = 4;

let verdict: CanvasReads | undefined;

/**
 * Privacy settings make `getImageData` lie, with no error. The first call reads back a known
 * pattern, and warns if it has changed.
 */
export function canvasReads(): CanvasReads {
  if (verdict) return verdict;
  const context = new OffscreenCanvas(SIDE, SIDE).getContext('2d', { willReadFrequently: true })!;
  // Browsers leave a canvas of one colour alone, so the pattern has no two neighbours alike.
  const pattern = new Uint8ClampedArray(4 * SIDE * SIDE).map((_, at) =>
    at % 4 === 3 ? 255 : Math.imul(at + 1, 0x9e3779b1) >>> 24,
  );
  context.putImageData(new ImageData(pattern, SIDE), 0, 0);
  const { data } = context.getImageData(0, 0, SIDE, SIDE);
  const error = data.reduce(
    (worst, level, at) => Math.max(worst, Math.abs(level - pattern[at])),
    0,
  );
  verdict = error === 0 ? 'exact' : error <= MAX_NOISE ? 'noisy' : 'blocked';
  if (verdict !== 'exact') {
    warnOnce(
      `A privacy setting of this browser ${verdict === 'noisy' ? 'alters' : 'hides'} what is read ` +
        "from a canvas: Firefox's privacy.resistFingerprinting, Brave's Shields or Safari's " +
        'advanced fingerprinting protection. Pictures are drawn as usual, but getPixel and its like ' +
        `${verdict === 'noisy' ? 'may be off by a level' : 'see older pixels'} after draw or ` +
        'applyFilter. Allow canvas access for this site, or use readPixels, which is exact.',
    );
  }
  return verdict;
}
