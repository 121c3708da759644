import displacementCode from '../../../wgsl/filters/displacement.wgsl?raw';
import { Point } from '../../geom/index.js';
import { pixelKernel } from '../../gpu/pixels/jobs.js';
import { IMAGE } from '../../graphics/index.js';
import { nonNull, oneOf, type uint } from '../../lang/index.js';
import type { BitmapData } from '../bitmap/bitmap-data.js';
import { channelIndex } from '../bitmap/constants.js';
import { NO_PADDING, OPERATION, type Operation } from '../bitmap/filter-operation.js';
import { wholePixels } from '../bitmap/region.js';
import { anyStoreOf } from '../bitmap/store-of.js';
import { BitmapFilter } from './bitmap-filter.js';
import { clamped, premultipliedLevels, toAlpha, toColor } from './parameters.js';

const KERNEL = /* @__PURE__ */ pixelKernel(displacementCode);

/** In the order of displacement.wgsl. */
const MODES = ['wrap', 'clamp', 'ignore', 'color'];
const MAX_SCALE = 65535;

/**
 * Moves each pixel by an amount that a bitmap gives. A level of 128 there leaves it in place.
 * @flash flash.filters
 */
export class DisplacementMapFilter extends BitmapFilter {
  /** The `BitmapDataChannel` of the map that moves pixels across. */
  componentX: uint;
  /** The one that moves them up and down. */
  componentY: uint;
  #mapBitmap: BitmapData | null = null;
  #mapPoint = new Point();
  #scaleX = 0;
  #scaleY = 0;
  #mode = 'wrap';
  #color = 0;
  #alpha = 0;

  constructor(
    mapBitmap: BitmapData | null = null,
    mapPoint: Point | null = null,
    componentX: uint = 0,
    componentY: uint = 0,
    scaleX: number = 0,
    scaleY: number = 0,
    mode: string = 'wrap',
    color: uint = 0,
    alpha: number = 0,
  ) {
    super();
    this.mapBitmap = mapBitmap;
    this.mapPoint = mapPoint;
    this.componentX = componentX >>> 0;
    this.componentY = componentY >>> 0;
    this.scaleX = scaleX;
    this.scaleY = scaleY;
    this.mode = mode;
    this.color = color;
    this.alpha = alpha;
  }

  /** The map. Later changes to its pixels show. */
  get mapBitmap(): BitmapData | null {
    return this.#mapBitmap;
  }
  set mapBitmap(value: BitmapData | null) {
    if (value) anyStoreOf(value, 'mapBitmap');
    this.#mapBitmap = value ?? null;
  }

  /** Where the map's corner lies, from the source's. It is a copy: set it to change it. */
  get mapPoint(): Point {
    return this.#mapPoint.clone();
  }
  set mapPoint(value: Point | null) {
    this.#mapPoint = new Point(wholePixels(value?.x ?? 0), wholePixels(value?.y ?? 0));
  }

  /** The distance across between what the map's lowest and highest levels fetch. */
  get scaleX(): number {
    return this.#scaleX;
  }
  set scaleX(value: number) {
    this.#scaleX = toScale(value);
  }

  /** The same, downward. */
  get scaleY(): number {
    return this.#scaleY;
  }
  set scaleY(value: number) {
    this.#scaleY = toScale(value);
  }

  /** One of the `DisplacementMapFilterMode` values. */
  get mode(): string {
    return this.#mode;
  }
  set mode(value: string) {
    this.#mode = oneOf(nonNull(value, 'mode'), MODES, 'mode');
  }

  /** The colour of the "color" mode, as 0xRRGGBB. */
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

  override clone(): DisplacementMapFilter {
    const { mapBitmap, mapPoint, componentX, componentY, scaleX, scaleY, mode } = this;
    return new DisplacementMapFilter(
      mapBitmap,
      mapPoint,
      componentX,
      componentY,
      scaleX,
      scaleY,
      mode,
      this.#color,
      this.#alpha,
    );
  }

  /** @internal */
  override [OPERATION](): Operation {
    const { mapPoint, componentX, componentY, scaleX, scaleY } = this;
    const map = this.#mapBitmap?.[IMAGE];
    const variant = MODES.indexOf(this.#mode);
    const outside = premultipliedLevels(this.#color, this.#alpha).map(Math.round);
    return {
      images: map ? [map] : [],
      padding: () => NO_PADDING,
      run(chain, first, area, { content, zoom }) {
        const args = [
          ...stepsByChannel(componentX, scaleX * zoom),
          ...stepsByChannel(componentY, scaleY * zoom),
          ...outside,
          content.x + mapPoint.x * zoom - area.x,
          content.y + mapPoint.y * zoom - area.y,
          1 / zoom,
        ];
        const second = map && !map.disposed ? map.placed(chain.gpu) : chain.blank;
        return chain.map(area, { kernel: KERNEL, variant, first, second, args });
      },
    };
  }
}

function toScale(value: number): number {
  return Math.fround(clamped(value, -MAX_SCALE, MAX_SCALE));
}

function stepsByChannel(channel: uint, scale: number): number[] {
  const step = clamped(scale / 256, -MAX_SCALE, MAX_SCALE);
  return [0, 1, 2, 3].map((index) => (index === channelIndex(channel) ? step : 0));
}
