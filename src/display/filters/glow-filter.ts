import type { int, uint } from '../../lang/index.js';
import { OPERATION, type Operation } from '../bitmap/filter-operation.js';
import { ShadingFilter, shadingOperation } from './blurring.js';
import { premultipliedLevels, toAlpha, toColor } from './parameters.js';

/**
 * Puts a halo of one colour around an object, or just inside its outline.
 * @flash flash.filters
 */
export class GlowFilter extends ShadingFilter {
  /** Whether it glows inward from the outline. */
  inner: boolean;
  #color = 0;
  #alpha = 0;

  constructor(
    color: uint = 0xff0000,
    alpha: number = 1,
    blurX: number = 6,
    blurY: number = 6,
    strength: number = 2,
    quality: int = 1,
    inner: boolean = false,
    knockout: boolean = false,
  ) {
    super();
    this.color = color;
    this.alpha = alpha;
    this.blurX = blurX;
    this.blurY = blurY;
    this.strength = strength;
    this.quality = quality;
    this.inner = inner;
    this.knockout = knockout;
  }

  /** As 0xRRGGBB. */
  get color(): uint {
    return this.#color;
  }
  set color(value: uint) {
    this.#color = toColor(value);
  }

  /** The glow's opacity, from 0 to 1. */
  get alpha(): number {
    return this.#alpha;
  }
  set alpha(value: number) {
    this.#alpha = toAlpha(value);
  }

  override clone(): GlowFilter {
    return new GlowFilter(
      this.color,
      this.alpha,
      this.blurX,
      this.blurY,
      this.strength,
      this.quality,
      this.inner,
      this.knockout,
    );
  }

  /** @internal */
  override [OPERATION](): Operation {
    return shadingOperation(this, {
      measure: this.inner ? 'inverse' : 'alpha',
      placement: this.inner ? 'inner' : 'outer',
      highlight: premultipliedLevels(this.#color, this.#alpha),
    });
  }
}
