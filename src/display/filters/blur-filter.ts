import { blur } from '../../gpu/pixels/blur.js';
import type { int } from '../../lang/index.js';
import { OPERATION, type Operation } from '../bitmap/filter-operation.js';
import { BlurringFilter, boxAt, spillOf } from './blurring.js';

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
      spill: (zoom) => spillOf(boxAt(settings, zoom)),
      run: (batch, source, area, { zoom }) => blur(batch, source, area, boxAt(settings, zoom)),
    };
  }
}
