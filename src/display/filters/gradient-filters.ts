import type { Placement, Shading } from '../../gpu/pixels/shade.js';
import { fillGradientLut, GRADIENT_LUT_SIZE } from '../../graphics/gradient-lut.js';
import { nonNull, type int, type uint } from '../../lang/index.js';
import { OPERATION, type Operation } from '../bitmap/filter-operation.js';
import { pixelOf } from '../bitmap/pixel.js';
import { shadingOperation, TypedFilter } from './blurring.js';
import { clamped, toAlpha, toColor } from './parameters.js';

const MAX_STOPS = 16;

export abstract class GradientFilter extends TypedFilter {
  #colors: uint[] = [];
  #alphas: number[] = [];
  #ratios: number[] = [];

  constructor(
    distance: number = 4,
    angle: number = 45,
    colors: ArrayLike<uint> | null = null,
    alphas: ArrayLike<number> | null = null,
    ratios: ArrayLike<number> | null = null,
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
    this.colors = colors ?? [];
    this.alphas = alphas ?? [];
    this.ratios = ratios ?? [];
    this.blurX = blurX;
    this.blurY = blurY;
    this.strength = strength;
    this.quality = quality;
    this.type = type;
    this.knockout = knockout;
  }

  /** The colours of up to 16 stops. Like the other two arrays it is a copy: set it to change it. */
  get colors(): uint[] {
    return [...this.#colors];
  }
  set colors(value: ArrayLike<uint>) {
    this.#colors = stopsOf(value, 'colors').map(toColor);
  }

  /** The opacity of each stop, from 0 to 1. */
  get alphas(): number[] {
    return [...this.#alphas];
  }
  set alphas(value: ArrayLike<number>) {
    this.#alphas = stopsOf(value, 'alphas').map(toAlpha);
  }

  /** The place of each stop, from 0 to 255. */
  get ratios(): number[] {
    return [...this.#ratios];
  }
  set ratios(value: ArrayLike<number>) {
    this.#ratios = stopsOf(value, 'ratios').map((ratio) => clamped(ratio, 0, 255) | 0);
  }
}

/**
 * A glow whose colours follow a gradient: ratio 0 is the far outside, and 255 the inside.
 * @flash flash.filters
 */
export class GradientGlowFilter extends GradientFilter {
  override clone(): GradientGlowFilter {
    return new GradientGlowFilter(...settingsOf(this));
  }

  /** @internal */
  override [OPERATION](): Operation {
    return gradientOperation(this, 'alpha');
  }
}

/**
 * A bevel whose colours follow a gradient: ratio 128 is flat ground, and 255 faces the light.
 * @flash flash.filters
 */
export class GradientBevelFilter extends GradientFilter {
  override clone(): GradientBevelFilter {
    return new GradientBevelFilter(...settingsOf(this));
  }

  /** @internal */
  override [OPERATION](): Operation {
    return gradientOperation(this, 'slope');
  }
}

function stopsOf(values: ArrayLike<number>, name: string): number[] {
  const length = Math.min(nonNull(values, name).length, MAX_STOPS);
  return Array.from({ length }, (_, index) => values[index]);
}

function settingsOf(filter: GradientFilter): ConstructorParameters<typeof GradientFilter> {
  const { distance, angle, colors, alphas, ratios } = filter;
  const { blurX, blurY, strength, quality, type, knockout } = filter;
  return [distance, angle, colors, alphas, ratios, blurX, blurY, strength, quality, type, knockout];
}

function gradientOperation(filter: GradientFilter, measure: Shading['measure']): Operation {
  const { alphas } = filter;
  const ratios = filter.ratios.slice(0, filter.colors.length);
  const colors = filter.colors
    .slice(0, ratios.length)
    .map((color, index) => color | (Math.round((alphas[index] ?? 1) * 255) << 24));
  const straight = new Uint32Array(GRADIENT_LUT_SIZE);
  if (colors.length > 0) fillGradientLut({ colors, ratios, interpolation: 'rgb' }, straight);
  const lut = straight.map((color) => pixelOf(color, false));
  return shadingOperation(filter, { measure, lut, placement: filter.type as Placement });
}
