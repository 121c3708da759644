import colorMatrixCode from '../../../wgsl/filters/color-matrix.wgsl?raw';
import { pixelKernel } from '../../gpu/pixels/jobs.js';
import { nonNull } from '../../lang/index.js';
import { NO_PADDING, OPERATION, type Operation } from '../bitmap/filter-operation.js';
import { BitmapFilter } from './bitmap-filter.js';
import { tame, toFloats } from './parameters.js';

const KERNEL = /* @__PURE__ */ pixelKernel(colorMatrixCode);

const IDENTITY = [1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0];

/**
 * Makes each channel a weighted sum of all four, plus an offset.
 * @flash flash.filters
 */
export class ColorMatrixFilter extends BitmapFilter {
  #matrix: number[];

  constructor(matrix: ArrayLike<number> | null = null) {
    super();
    this.#matrix = toFloats(matrix ?? IDENTITY, 20);
  }

  /**
   * A row each for red, green, blue and alpha: four weights, then an offset out of 255. It is a
   * copy: set it to change it.
   */
  get matrix(): number[] {
    return [...this.#matrix];
  }
  set matrix(value: ArrayLike<number>) {
    this.#matrix = toFloats(nonNull(value, 'matrix'), 20);
  }

  override clone(): ColorMatrixFilter {
    return new ColorMatrixFilter(this.#matrix);
  }

  /** @internal */
  override [OPERATION](): Operation {
    const weights = this.#matrix.filter((_, index) => index % 5 < 4);
    const offsets = this.#matrix.filter((_, index) => index % 5 === 4);
    const args = [...weights, ...offsets].map(tame);
    return {
      padding: () => NO_PADDING,
      run: (chain, first, area) => chain.map(area, { kernel: KERNEL, first, args }),
    };
  }
}
