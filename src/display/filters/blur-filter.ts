import { blur, blurExtent } from '../../gpu/pixels/blur.js';
import type { int } from '../../lang/index.js';
import { blurRows, canBlurRows } from '../bitmap/blur-rows.js';
import { OPERATION, type Operation } from '../bitmap/filter-operation.js';
import { BlurringFilter, boxAt, paddingOf } from './blurring.js';

/** The CPU takes longer over more, counting each pass, than a read-back would. */
const MAX_CPU_PIXELS = 1 << 18;

/**
 * Softens a picture by averaging each pixel over a box.
 * @flash flash.filters
 */
export class BlurFilter extends BlurringFilter {
  constructor(blurX: number = 4, blurY: number = 4, quality: int = 1) {
    super();
    this.blurX = blurX;
    this.blurY = blurY;
    this.quality = quality;
  }

  override clone(): BlurFilter {
    return new BlurFilter(this.blurX, this.blurY, this.quality);
  }

  /** @internal */
  override [OPERATION](): Operation {
    const settings = this.clone();
    return {
      padding: (zoom) => paddingOf(boxAt(settings, zoom)),
      run: (chain, source, area, { zoom }) => blur(chain, source, area, boxAt(settings, zoom)),
      onCpu(area) {
        const box = boxAt(settings, 1);
        const plane = blurExtent(area, box);
        const isCheap = plane.width * plane.height * box.passes <= MAX_CPU_PIXELS;
        if (!isCheap || !canBlurRows(box)) return null;
        return { plane, run: (rows, spare) => blurRows(rows, spare, plane.width, box) };
      },
    };
  }
}
