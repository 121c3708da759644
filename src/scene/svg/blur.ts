/** Flash blurs by a box, `quality` times over, and SVG by a Gaussian. These match their variances. */
import type { BlurSettings } from '../layer-data.js';
import { rounded } from './geometry.js';

export function deviationOf({ blur, quality }: BlurSettings): number {
  return Math.sqrt((quality * Math.max(blur * blur - 1, 0)) / 12);
}

export function boxBlurOf(deviation: number): BlurSettings {
  const blur = deviation > 0 ? Math.min(Math.sqrt(4 * deviation * deviation + 1), 255) : 0;
  return { blur: rounded(blur, 2), quality: 3 };
}
