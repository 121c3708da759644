import type { int, uint } from '../../lang/index.js';
import { OPERATION, type Operation } from '../bitmap/filter-operation.js';
import { DirectedFilter, shadingOperation } from './blurring.js';
import { premultipliedLevels, toAlpha, toColor } from './parameters.js';

/**
 * Makes an object cast a shadow, or lie in the shadow of its own outline.
 * @flash flash.filters
 */
export class DropShadowFilter extends DirectedFilter {
  /** Whether the shadow falls inside the object. */
  inner: boolean;
  /** Whether only the shadow shows. Unlike `knockout`, this leaves no hole in it. */
  hideObject: boolean;
  #color = 0;
  #alpha = 0;

  constructor(
    distance: number = 4,
    angle: number = 45,
    color: uint = 0,
    alpha: number = 1,
    blurX: number = 4,
    blurY: number = 4,
    strength: number = 1,
    quality: int = 1,
    inner: boolean = false,
    knockout: boolean = false,
    hideObject: boolean = false,
  ) {
    super();
    this.distance = distance;
    this.angle = angle;
    this.color = color;
    this.alpha = alpha;
    this.blurX = blurX;
    this.blurY = blurY;
    this.strength = strength;
    this.quality = quality;
    this.inner = inner;
    this.knockout = knockout;
    this.hideObject = hideObject;
  }

  /** As 0xRRGGBB. */
  get color(): uint {
    return this.#color;
  }
  set color(value: uint) {
    this.#color = toColor(value);
  }

  /** The shadow's opacity, from 0 to 1. */
  get alpha(): number {
    return this.#alpha;
  }
  set alpha(value: number) {
    this.#alpha = toAlpha(value);
  }

  override clone(): DropShadowFilter {
    return new DropShadowFilter(
      this.distance,
      this.angle,
      this.color,
      this.alpha,
      this.blurX,
      this.blurY,
      this.strength,
      this.quality,
      this.inner,
      this.knockout,
      this.hideObject,
    );
  }

  /** @internal */
  override [OPERATION](): Operation {
    const { inner, knockout, hideObject } = this;
    return shadingOperation(this, {
      measure: inner ? 'inverse' : 'alpha',
      placement: inner ? 'inner' : hideObject && !knockout ? 'full' : 'outer',
      knockout: knockout || hideObject,
      highlight: premultipliedLevels(this.#color, this.#alpha),
    });
  }
}
