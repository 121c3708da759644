/** Flash blurs by a box, `quality` times over, and SVG by a Gaussian. These match their variances. */
import type { BlurSettings } from '../layer-data.js';

export function deviationOf({ blur, quality }: BlurSettings): number {
  if (blur <= 1) return 0;
  // The box holds `n` whole pixels on each side of the middle one, and a share of the next.
  const n = Math.floor((blur - 1) / 2);
  const share = (blur - 1) / 2 - n;
  const variance = ((n * (n + 1) * (2 * n + 1)) / 3 + 2 * share * (n + 1) ** 2) / blur;
  return Math.sqrt(quality * variance);
}

export function boxBlurOf(deviation: number): BlurSettings {
  const quality = 3;
  let [low, high] = [0, 255];
  while (high - low > 0.001) {
    const blur = (low + high) / 2;
    if (deviationOf({ blur, quality }) < deviation) low = blur;
    else high = blur;
  }
  return { blur: Math.round(high * 100) / 100, quality };
}
