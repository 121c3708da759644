import smallCode from '../../../wgsl/filters/convolution-3x3.wgsl?raw';
import anyCode from '../../../wgsl/filters/convolution-any.wgsl?raw';
import convolutionCode from '../../../wgsl/filters/convolution.wgsl?raw';
import { pixelKernel } from '../../gpu/pixels/jobs.js';
import { defineKernel } from '../../gpu/pixels/kernels.js';
import { CONVOLUTION_COLUMN_HEIGHT, CONVOLUTION_WORKGROUP_SIZE } from '../../gpu/pixels/layout.js';
import { nonNull, type uint } from '../../lang/index.js';
import { evenPadding, NO_PADDING, OPERATION, type Operation } from '../bitmap/filter-operation.js';
import { BitmapFilter } from './bitmap-filter.js';
import { clamped, straightLevels, tame, toAlpha, toColor, toFloats } from './parameters.js';

const SMALL = /* @__PURE__ */ defineKernel(convolutionCode, smallCode);
const ANY = /* @__PURE__ */ pixelKernel(convolutionCode, anyCode);

const MAX_SIDE = 15;

// As in convolution.wgsl.
const CLAMP = 1;
const PRESERVE_ALPHA = 2;

/**
 * Makes each pixel a weighted sum of its neighbours: to sharpen, emboss or find edges.
 * @flash flash.filters
 */
export class ConvolutionFilter extends BitmapFilter {
  #matrixX: number;
  #matrixY: number;
  #matrix: number[];
  #divisor: number;
  #bias: number;
  #preserveAlpha: boolean;
  #clamp: boolean;
  #color: number;
  #alpha: number;

  constructor(
    matrixX: number = 0,
    matrixY: number = 0,
    matrix: ArrayLike<number> | null = null,
    divisor: number = 1,
    bias: number = 0,
    preserveAlpha: boolean = true,
    clamp: boolean = true,
    color: uint = 0,
    alpha: number = 0,
  ) {
    super();
    this.#matrixX = toSide(matrixX);
    this.#matrixY = toSide(matrixY);
    this.#matrix = toWeights(matrix ?? []);
    this.#divisor = Math.fround(divisor);
    this.#bias = Math.fround(bias);
    this.#preserveAlpha = Boolean(preserveAlpha);
    this.#clamp = Boolean(clamp);
    this.#color = toColor(color);
    this.#alpha = toAlpha(alpha);
  }

  /** The number of columns of weights, up to 15. */
  get matrixX(): number {
    return this.#matrixX;
  }
  set matrixX(value: number) {
    this.#matrixX = toSide(value);
  }

  /** The number of rows. */
  get matrixY(): number {
    return this.#matrixY;
  }
  set matrixY(value: number) {
    this.#matrixY = toSide(value);
  }

  /** The weights, row by row. It is a copy: set it to change it. */
  get matrix(): number[] {
    return toFloats(this.#matrix, this.#matrixX * this.#matrixY);
  }
  set matrix(value: ArrayLike<number>) {
    this.#matrix = toWeights(nonNull(value, 'matrix'));
  }

  /** What the sum is divided by. 0 counts as 1. */
  get divisor(): number {
    return this.#divisor;
  }
  set divisor(value: number) {
    this.#divisor = Math.fround(value);
  }

  /** What is then added, out of 255. */
  get bias(): number {
    return this.#bias;
  }
  set bias(value: number) {
    this.#bias = Math.fround(value);
  }

  /** Whether alpha is left as it is. */
  get preserveAlpha(): boolean {
    return this.#preserveAlpha;
  }
  set preserveAlpha(value: boolean) {
    this.#preserveAlpha = Boolean(value);
  }

  /** Whether edge pixels stand in for those beyond the source. If not, `color` and `alpha` do. */
  get clamp(): boolean {
    return this.#clamp;
  }
  set clamp(value: boolean) {
    this.#clamp = Boolean(value);
  }

  /** The colour beyond the source, as 0xRRGGBB. */
  get color(): uint {
    return this.#color;
  }
  set color(value: uint) {
    this.#color = toColor(value);
  }

  /** Its opacity, from 0 to 1. */
  get alpha(): number {
    return this.#alpha;
  }
  set alpha(value: number) {
    this.#alpha = toAlpha(value);
  }

  override clone(): ConvolutionFilter {
    return new ConvolutionFilter(
      this.#matrixX,
      this.#matrixY,
      this.#matrix,
      this.#divisor,
      this.#bias,
      this.#preserveAlpha,
      this.#clamp,
      this.#color,
      this.#alpha,
    );
  }

  /** @internal */
  override [OPERATION](): Operation {
    const [across, down] = [this.#matrixX, this.#matrixY];
    if (across * down === 0) return new ConvolutionFilter(1, 1, [1])[OPERATION]();
    const weights = Float32Array.from(toFloats(this.#matrix, across * down), tame);
    const outside = straightLevels(this.#color, this.#alpha);
    const isSmall = across === 3 && down === 3;
    const job = {
      kernel: isSmall ? SMALL : ANY,
      variant: (this.#clamp ? CLAMP : 0) | (this.#preserveAlpha ? PRESERVE_ALPHA : 0),
      args: [...outside, across, down, tame(1 / (this.#divisor || 1)), tame(this.#bias)],
      table: new Uint32Array(weights.buffer),
    };
    return {
      padding: () => evenPadding(across >> 1, down >> 1),
      // A margin would hide the object's own edges from the filter.
      objectPadding: NO_PADDING,
      run: (chain, first, area) => {
        if (!isSmall) return chain.map(area, { ...job, first });
        const columns = area.width / CONVOLUTION_WORKGROUP_SIZE;
        const rows = area.height / CONVOLUTION_COLUMN_HEIGHT;
        return chain.dispatch(area, columns, rows, { ...job, first });
      },
    };
  }
}

function toSide(value: number): number {
  return clamped(value, 0, MAX_SIDE) | 0;
}

/** All that the filter may come to need, since its size can be set after its weights. */
function toWeights(values: ArrayLike<number>): number[] {
  return toFloats(values, Math.min(values.length, MAX_SIDE * MAX_SIDE));
}
