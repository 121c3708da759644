import type { Placement } from '../../gpu/pixels/shade.js';
import type { int, uint } from '../../lang/index.js';
import { OPERATION, type Operation } from '../bitmap/filter-operation.js';
import { TypedFilter, shadingOperation } from './blurring.js';
import { premultipliedLevels, toAlpha, toColor } from './parameters.js';

/**
 * Makes an object look raised, with a highlight on one side and a shadow on the other.
 * @flash flash.filters
 */
export class BevelFilter extends TypedFilter {
  #highlightColor = 0;
  #highlightAlpha = 0;
  #shadowColor = 0;
  #shadowAlpha = 0;

  constructor(
    distance: number = 4,
    angle: number = 45,
    highlightColor: uint = 0xffffff,
    highlightAlpha: number = 1,
    shadowColor: uint = 0,
    shadowAlpha: number = 1,
    blurX: number = 4,
    blurY: number = 4,
    strength: number = 1,
    quality: int = 1,
    type: string = 'inner',
    knockout: boolean = false,
  ) {
    super();
    this.distance = distance;
    this.angle = angle;
    this.highlightColor = highlightColor;
    this.highlightAlpha = highlightAlpha;
    this.shadowColor = shadowColor;
    this.shadowAlpha = shadowAlpha;
    this.blurX = blurX;
    this.blurY = blurY;
    this.strength = strength;
    this.quality = quality;
    this.type = type;
    this.knockout = knockout;
  }

  /** The colour of the side that faces the light, as 0xRRGGBB. */
  get highlightColor(): uint {
    return this.#highlightColor;
  }
  set highlightColor(value: uint) {
    this.#highlightColor = toColor(value);
  }

  /** Its opacity, from 0 to 1. */
  get highlightAlpha(): number {
    return this.#highlightAlpha;
  }
  set highlightAlpha(value: number) {
    this.#highlightAlpha = toAlpha(value);
  }

  /** The colour of the other side. */
  get shadowColor(): uint {
    return this.#shadowColor;
  }
  set shadowColor(value: uint) {
    this.#shadowColor = toColor(value);
  }

  /** Its opacity. */
  get shadowAlpha(): number {
    return this.#shadowAlpha;
  }
  set shadowAlpha(value: number) {
    this.#shadowAlpha = toAlpha(value);
  }

  override clone(): BevelFilter {
    return new BevelFilter(
      this.distance,
      this.angle,
      this.highlightColor,
      this.highlightAlpha,
      this.shadowColor,
      this.shadowAlpha,
      this.blurX,
      this.blurY,
      this.strength,
      this.quality,
      this.type,
      this.knockout,
    );
  }

  /** @internal */
  override [OPERATION](): Operation {
    return shadingOperation(this, {
      measure: 'slope',
      placement: this.type as Placement,
      highlight: premultipliedLevels(this.#highlightColor, this.#highlightAlpha),
      shadow: premultipliedLevels(this.#shadowColor, this.#shadowAlpha),
    });
  }
}
