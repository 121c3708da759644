// The settings that the filters built on a blur have in common. Flash repeats them in each class.

import type { BoxBlur } from '../../gpu/pixels/blur.js';
import { shade, type Placement, type Shading } from '../../gpu/pixels/shade.js';
import { nonNull, type int } from '../../lang/index.js';
import {
  evenPadding,
  NO_PADDING,
  type Operation,
  type Padding,
} from '../bitmap/filter-operation.js';
import { BitmapFilter } from './bitmap-filter.js';
import { clamped } from './parameters.js';

/** In pixels, after zooming. Either is beyond the size of any surface. */
const MAX_BOX = 1 << 14;
const MAX_OFFSET = 1 << 16;

export abstract class BlurringFilter extends BitmapFilter {
  #blurX = 0;
  #blurY = 0;
  #quality = 0;

  /** The width of the box that pixels are averaged over, from 0 to 255. */
  get blurX(): number {
    return this.#blurX;
  }
  set blurX(value: number) {
    this.#blurX = clamped(value, 0, 255);
  }

  /** The height of that box. */
  get blurY(): number {
    return this.#blurY;
  }
  set blurY(value: number) {
    this.#blurY = clamped(value, 0, 255);
  }

  /** How many times the blur is applied, from 0 to 15. */
  get quality(): int {
    return this.#quality;
  }
  set quality(value: int) {
    this.#quality = clamped(value | 0, 0, 15);
  }
}

export abstract class ShadingFilter extends BlurringFilter {
  /** Whether the object itself is cut out, leaving the effect alone. */
  knockout: boolean = false;
  #strength = 0;

  /** What the blurred alpha is multiplied by, from 0 to 255. */
  get strength(): number {
    return this.#strength;
  }
  set strength(value: number) {
    this.#strength = Math.floor(clamped(value, 0, 255) * 256) / 256;
  }
}

export abstract class DirectedFilter extends ShadingFilter {
  /** How far the effect is moved, in pixels. */
  distance: number = 0;
  #angle = 0;

  /** The direction in which it is moved, in degrees clockwise from the right. */
  get angle(): number {
    return this.#angle;
  }
  set angle(value: number) {
    this.#angle = value % 360 || 0;
  }
}

export abstract class TypedFilter extends DirectedFilter {
  #type: Placement = 'inner';

  /** One of the `BitmapFilterType` values. Any other string counts as "full". */
  get type(): string {
    return this.#type;
  }
  set type(value: string) {
    this.#type =
      nonNull(value, 'type') === 'inner' || value === 'outer' ? (value as Placement) : 'full';
  }
}

export type BlurSettings = Pick<BlurringFilter, 'blurX' | 'blurY' | 'quality'>;

export function boxAt({ blurX, blurY, quality }: BlurSettings, zoom: number): BoxBlur {
  const width = (blur: number): number =>
    quality === 0 ? 1 : clamped((blur - 1) * zoom + 1, 1, MAX_BOX);
  return { x: width(blurX), y: width(blurY), passes: quality };
}

/** Flash's padding, which cuts off the faintest pixels of a repeated blur. */
export function paddingOf({ x, y, passes }: BoxBlur): Padding {
  return evenPadding(Math.ceil(((x - 1) * passes) / 2), Math.ceil(((y - 1) * passes) / 2));
}

/** The operation of a glow, a shadow or a bevel, with the filter's settings as they are now. */
export function shadingOperation(
  filter: ShadingFilter & { distance?: number; angle?: number },
  style: Omit<Shading, 'strength' | 'knockout'> & { knockout?: boolean },
): Operation {
  const { blurX, blurY, quality, strength, knockout, distance = 0, angle = 0 } = filter;
  const settings = { blurX, blurY, quality };
  const shading = { strength, knockout, ...style };
  const radians = (angle * Math.PI) / 180;

  // In 16.16 fixed point, so that a right angle gives whole pixels.
  function offsetAt(zoom: number): number[] {
    const length = clamped(distance * zoom, -MAX_OFFSET, MAX_OFFSET) * 0x10000;
    return [Math.cos(radians), Math.sin(radians)].map(
      (part) => Math.round(part * length) / 0x10000,
    );
  }

  return {
    needsAlpha: true,
    padding(zoom) {
      if (shading.placement === 'inner') return NO_PADDING;
      const { left: x, top: y } = paddingOf(boxAt(settings, zoom));
      const [dx, dy] = offsetAt(zoom).map(Math.trunc);
      if (shading.measure === 'slope') return evenPadding(x + Math.abs(dx), y + Math.abs(dy));
      const [left, top, right, bottom] = [x - dx, y - dy, x + dx, y + dy].map((side) =>
        Math.max(0, side),
      );
      return { left, top, right, bottom };
    },
    run: (chain, source, area, { zoom }) =>
      shade(chain, source, area, shading, boxAt(settings, zoom), offsetAt(zoom)),
  };
}
