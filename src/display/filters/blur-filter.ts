import { blur } from '../../gpu/pixels/blur.js';
import type { int } from '../../lang/index.js';
import { OPERATION, type Operation } from '../bitmap/filter-operation.js';
import { BlurringFilter, boxAt, paddingOf } from './blurring.js';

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
    };
  }
}
