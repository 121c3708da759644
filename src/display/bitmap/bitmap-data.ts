import { Point, Rectangle, type ColorTransform, type Matrix } from '../../geom/index.js';
import { intersection, isEmpty, type Area } from '../../gpu/pixels/area.js';
import { IMAGE } from '../../graphics/index.js';
import {
  ArgumentError,
  indexOutOfBounds,
  invalidParameter,
  nonNull,
  numberedError,
  oneOf,
  type int,
  type uint,
  type Vector,
  type VectorLike,
  type Untyped,
} from '../../lang/index.js';
import { ByteArray, byteArrayOf } from '../../platform/utils/byte-array.js';
import { EOFError } from '../../platform/utils/errors.js';
import type { BitmapFilter } from '../filters/bitmap-filter.js';
import type { DisplayObject } from '../list/display-object.js';
import { nearestHost, type ListNode } from '../list/host.js';
import { StageQuality } from '../list/stage-quality.js';
import { toFixedColorTransform } from '../list/color-transforms.js';
import { NODE } from '../tree/node.js';
import { applyFilter } from './apply-filter.js';
import type { Bitmap } from './bitmap.js';
import { colorsIn, readColorsFrom, setColors, writeColorsTo } from './bulk.js';
import { channelIndex } from './constants.js';
import { copyMasked, copyPixels } from './copy.js';
import { dissolve } from './dissolve.js';
import { draw, type DrawSettings } from './draw.js';
import type { JPEGEncoderOptions, PNGEncoderOptions } from './encoder-options.js';
import { ENCODE, pictureOf } from './encoder.js';
import { grownBy, operationOf } from './filter-operation.js';
import { floodFill } from './flood-fill.js';
import { colorBounds, histogramOf, hitsArea, hitsBitmap, writeDifference } from './inspect.js';
import { fillWithNoise, noiseChannels } from './noise.js';
import { fillWithPerlinNoise } from './perlin-noise.js';
import { PixelStore } from './pixel-store.js';
import { colorOf, pixelOf, swapRedAndBlue } from './pixel.js';
import { applyThreshold, applyColorTransform, mapPalettes, mixChannels } from './recolor.js';
import {
  areaBetweenCorners,
  areaOf,
  overlap,
  placement,
  transferOf,
  wholePixels,
} from './region.js';
import { inPlace } from './sides.js';
import { invalidBitmapData, SHOWN, storeOf } from './store-of.js';

const MAX_SIDE = 8191;
const MAX_PIXELS = 16_777_215;
const QUALITIES = /* @__PURE__ */ Object.values(StageQuality);

/**
 * What `BitmapData.draw` can draw.
 * @flash flash.display
 */
export type IBitmapDrawable = DisplayObject | BitmapData;

/**
 * A picture whose pixels can be read and changed. Colours are 0xAARRGGBB, and are stored
 * premultiplied, so a translucent one may read back slightly changed.
 *
 * `draw` and `applyFilter` move the pixels to the GPU, and they stay there until a method needs to
 * see them. Every read is synchronous, but one that follows GPU work waits for it.
 * @flash flash.display
 */
export class BitmapData {
  /** @internal */
  readonly [IMAGE]: PixelStore;

  /** A side is at most 8,191 pixels, and the whole at most 16,777,215. */
  constructor(width: int, height: int, transparent: boolean = true, fillColor: uint = 0xffffffff) {
    width = Math.trunc(width);
    height = Math.trunc(height);
    if (!(width >= 1 && height >= 1)) throw invalidBitmapData();
    if (width > MAX_SIDE || height > MAX_SIDE || width * height > MAX_PIXELS) {
      const limit = 'the limit of 8,191 pixels a side and 16,777,215 in all';
      throw invalidBitmapData(`${width} by ${height} is beyond ${limit}.`);
    }
    const opaque = !transparent;
    this[IMAGE] = new PixelStore(width | 0, height | 0, opaque, pixelOf(fillColor, opaque));
  }

  /** In pixels. */
  get width(): int {
    return storeOf(this).width;
  }

  /** In pixels. */
  get height(): int {
    return storeOf(this).height;
  }

  /** A new rectangle around all of its pixels. */
  get rect(): Rectangle {
    return rectangleOf(storeOf(this));
  }

  /** Whether its pixels have alpha of their own. */
  get transparent(): boolean {
    return !storeOf(this).opaque;
  }

  /** Filters part of a bitmap into this one. It writes the area that `generateFilterRect` gives. */
  applyFilter(
    sourceBitmapData: BitmapData,
    sourceRect: Rectangle,
    destPoint: Point,
    filter: BitmapFilter,
  ): void {
    const store = storeOf(this);
    const source = storeOf(sourceBitmapData, 'sourceBitmapData');
    applyFilter(store, source, placement(sourceRect, destPoint), operationOf(filter));
  }

  /** A new bitmap with the same pixels. */
  clone(): BitmapData {
    const store = storeOf(this);
    const clone = new BitmapData(store.width, store.height, !store.opaque, 0);
    copyPixels(clone[IMAGE], store, inPlace(store), false);
    return clone;
  }

  /** Transforms the colours within a rectangle. Wholly transparent pixels stay so. */
  colorTransform(rect: Rectangle, colorTransform: ColorTransform): void {
    const area = this.#clip(rect);
    const fixed = toFixedColorTransform(nonNull(colorTransform, 'colorTransform'));
    if (fixed) applyColorTransform(this[IMAGE], area, fixed);
  }

  /**
   * 0 if the two are the same, -3 if their widths differ and -4 if their heights do. Otherwise a
   * bitmap of this one's colours less the other's or, where only those differ, of their alphas.
   */
  compare(otherBitmapData: BitmapData): Untyped {
    const store = storeOf(this);
    const other = storeOf(otherBitmapData, 'otherBitmapData');
    if (store.width !== other.width) return -3;
    if (store.height !== other.height) return -4;
    const difference = new BitmapData(store.width, store.height, true, 0);
    return writeDifference(store, other, difference[IMAGE].edit(store)) ? difference : 0;
  }

  /** Copies one `BitmapDataChannel` of a bitmap into one of this bitmap's. */
  copyChannel(
    sourceBitmapData: BitmapData,
    sourceRect: Rectangle,
    destPoint: Point,
    sourceChannel: uint,
    destChannel: uint,
  ): void {
    const store = storeOf(this);
    const source = storeOf(sourceBitmapData, 'sourceBitmapData');
    const transfer = transferOf(store, source, sourceRect, destPoint);
    const from = channelIndex(sourceChannel);
    const to = channelIndex(destChannel);
    if (from < 0 || to < 0) return;
    const mix = { feed: [from, from, from, from], share: [0, 0, 0, 0].with(to, 256) };
    mixChannels(store, source, transfer, mix);
  }

  /**
   * Copies a rectangle of a bitmap, or with `mergeAlpha` lays it over what is there. The alpha of
   * `alphaBitmapData`, from `alphaPoint` on, masks it.
   */
  copyPixels(
    sourceBitmapData: BitmapData,
    sourceRect: Rectangle,
    destPoint: Point,
    alphaBitmapData: BitmapData | null = null,
    alphaPoint: Point | null = null,
    mergeAlpha: boolean = false,
  ): void {
    const store = storeOf(this);
    const source = storeOf(sourceBitmapData, 'sourceBitmapData');
    const transfer = transferOf(store, source, sourceRect, destPoint);
    const mask = alphaBitmapData && storeOf(alphaBitmapData, 'alphaBitmapData');
    if (!mask || mask.opaque) return copyPixels(store, source, transfer, mergeAlpha);
    const dx = wholePixels(alphaPoint?.x ?? 0) - wholePixels(destPoint.x);
    const dy = wholePixels(alphaPoint?.y ?? 0) - wholePixels(destPoint.y);
    copyMasked(store, source, transfer, mergeAlpha, { store: mask, dx, dy });
  }

  /** Writes a rectangle's colours at the position of `data`, four bytes each. */
  copyPixelsToByteArray(rect: Rectangle, data: ByteArray): void {
    const area = this.#clip(rect);
    writeColorsTo(nonNull(data, 'data'), this[IMAGE], area);
  }

  /** Frees the pixels now. Any later use throws. */
  dispose(): void {
    this[IMAGE].dispose();
  }

  /**
   * Draws a display object or a bitmap over this one, at the stage's quality. The arguments stand
   * in for the object's own matrix, colour transform and blend mode. `smoothing` is for a bitmap.
   */
  draw(
    source: IBitmapDrawable,
    matrix: Matrix | null = null,
    colorTransform: ColorTransform | null = null,
    blendMode: string | null = null,
    clipRect: Rectangle | null = null,
    smoothing: boolean = false,
  ): void {
    this.#draw(source, { matrix, colorTransform, blendMode, clipRect, smoothing }, null);
  }

  /** `draw`, at a `StageQuality` of its own. */
  drawWithQuality(
    source: IBitmapDrawable,
    matrix: Matrix | null = null,
    colorTransform: ColorTransform | null = null,
    blendMode: string | null = null,
    clipRect: Rectangle | null = null,
    smoothing: boolean = false,
    quality: string | null = null,
  ): void {
    this.#draw(source, { matrix, colorTransform, blendMode, clipRect, smoothing }, quality);
  }

  /** Makes an image file of a rectangle, in a new byte array or at the position of `byteArray`. */
  encode(
    rect: Rectangle,
    compressor: PNGEncoderOptions | JPEGEncoderOptions,
    byteArray: ByteArray | null = null,
  ): ByteArray {
    const area = this.#clip(rect);
    if (!nonNull(compressor, 'compressor')[ENCODE]) throw invalidParameter();
    if (isEmpty(area)) throw indexOutOfBounds();
    const output = byteArray ?? new ByteArray();
    output.writeBytes(byteArrayOf(compressor[ENCODE](pictureOf(this[IMAGE], area))));
    return output;
  }

  /** Sets a rectangle to a colour, alpha included. Its size may be negative. */
  fillRect(rect: Rectangle, color: uint): void {
    const area = intersection(storeOf(this), areaBetweenCorners(rect, 'rect'));
    this[IMAGE].fill(area, pixelOf(color, this[IMAGE].opaque));
  }

  /** Gives a colour to the patch of equal pixels around a point. */
  floodFill(x: int, y: int, color: uint): void {
    const store = storeOf(this);
    if (holds(store, x, y)) floodFill(store, x | 0, y | 0, pixelOf(color, store.opaque));
  }

  /** The area that a filter makes of `sourceRect`, with all the padding that it needs. */
  generateFilterRect(sourceRect: Rectangle, filter: BitmapFilter): Rectangle {
    const store = storeOf(this);
    const area = areaOf(sourceRect, 'sourceRect');
    const operation = operationOf(filter);
    return rectangleOf(grownBy(operation.takesWholeSource ? store : area, operation.padding(1)));
  }

  /** The bounds of the pixels for which `(pixel & mask) == color`, or of all the others. */
  getColorBoundsRect(mask: uint, color: uint, findColor: boolean = true): Rectangle {
    return rectangleOf(colorBounds(storeOf(this), mask, color, Boolean(findColor)));
  }

  /** A pixel's colour without its alpha; 0 outside the bitmap. */
  getPixel(x: int, y: int): uint {
    return this.#colorAt(x, y) & 0xffffff;
  }

  /** A pixel's colour; 0 outside the bitmap. */
  getPixel32(x: int, y: int): uint {
    return this.#colorAt(x, y) >>> 0;
  }

  /** A rectangle's colours, four bytes each. The array's position is at its end. */
  getPixels(rect: Rectangle): ByteArray {
    const bytes = new ByteArray();
    writeColorsTo(bytes, this[IMAGE], this.#clip(rect));
    return bytes;
  }

  /** A rectangle's colours, row by row. */
  getVector(rect: Rectangle): Vector<uint> {
    return colorsIn(this[IMAGE], this.#clip(rect));
  }

  /** For red, green, blue and alpha in turn: how many pixels have each of the 256 levels. */
  histogram(hRect: Rectangle | null = null): Vector<Vector<number>> {
    const store = storeOf(this);
    return histogramOf(store, hRect ? this.#clip(hRect) : store);
  }

  /**
   * Whether this bitmap, with its corner at `firstPoint`, has a pixel of at least the given alpha
   * on a point, in a rectangle, or on such a pixel of another bitmap.
   */
  hitTest(
    firstPoint: Point,
    firstAlphaThreshold: uint,
    secondObject: Point | Rectangle | Bitmap | BitmapData,
    secondBitmapDataPoint: Point | null = null,
    secondAlphaThreshold: uint = 1,
  ): boolean {
    const store = storeOf(this);
    const left = wholePixels(nonNull(firstPoint, 'firstPoint').x);
    const top = wholePixels(firstPoint.y);
    const alpha = Math.min(255, firstAlphaThreshold >>> 0);
    if (secondObject instanceof Point || secondObject instanceof Rectangle) {
      const x = wholePixels(secondObject.x) - left;
      const y = wholePixels(secondObject.y) - top;
      if (secondObject instanceof Point) {
        return hitsArea(store, Math.max(1, alpha), { x, y, width: 1, height: 1 });
      }
      const { width, height } = secondObject;
      return hitsArea(store, alpha, {
        x,
        y,
        width: wholePixels(width),
        height: wholePixels(height),
      });
    }
    const other = secondObject instanceof BitmapData ? secondObject : secondObject?.[SHOWN];
    if (!other) {
      const text = 'Parameter 0 is of the incorrect type. Should be type BitmapData.';
      throw numberedError(ArgumentError, 2005, text);
    }
    const { x, y } = nonNull(secondBitmapDataPoint, 'secondBitmapDataPoint');
    const [dx, dy] = [left - wholePixels(x), top - wholePixels(y)];
    const otherAlpha = Math.min(255, secondAlphaThreshold >>> 0);
    return hitsBitmap(store, alpha, storeOf(other), otherAlpha, dx, dy);
  }

  /** Does nothing: changes reach the screen once a frame in any case. */
  lock(): void {}

  /** Mixes a bitmap into this one. Each multiplier is the source's share out of 256. */
  merge(
    sourceBitmapData: BitmapData,
    sourceRect: Rectangle,
    destPoint: Point,
    redMultiplier: uint,
    greenMultiplier: uint,
    blueMultiplier: uint,
    alphaMultiplier: uint,
  ): void {
    const store = storeOf(this);
    const source = storeOf(sourceBitmapData, 'sourceBitmapData');
    const transfer = transferOf(store, source, sourceRect, destPoint);
    const share = [redMultiplier, greenMultiplier, blueMultiplier, alphaMultiplier].map(
      (multiplier) => Math.max(0, Math.min(256, multiplier | 0)),
    );
    mixChannels(store, source, transfer, { feed: [0, 1, 2, 3], share });
  }

  /** Fills the bitmap with random levels from `low` to `high`: for a seed, the same as Flash's. */
  noise(
    randomSeed: int,
    low: uint = 0,
    high: uint = 255,
    channelOptions: uint = 7,
    grayScale: boolean = false,
  ): void {
    const store = storeOf(this);
    const channels = noiseChannels(channelOptions, grayScale, store.opaque);
    fillWithNoise(store, randomSeed | 0, low & 255, high & 255, channels);
  }

  /**
   * Looks each channel of a source pixel up in its array of 256 colours, and adds the four. A
   * channel with no array is copied.
   */
  paletteMap(
    sourceBitmapData: BitmapData,
    sourceRect: Rectangle,
    destPoint: Point,
    redArray: ArrayLike<number> | null = null,
    greenArray: ArrayLike<number> | null = null,
    blueArray: ArrayLike<number> | null = null,
    alphaArray: ArrayLike<number> | null = null,
  ): void {
    const store = storeOf(this);
    const source = storeOf(sourceBitmapData, 'sourceBitmapData');
    const transfer = transferOf(store, source, sourceRect, destPoint);
    mapPalettes(store, source, transfer, [redArray, greenArray, blueArray, alphaArray]);
  }

  /**
   * Fills the bitmap with smooth noise whose largest features are `baseX` by `baseY` pixels.
   * `stitch` makes it tile, and `offsets` has a point for each octave that scrolls it.
   */
  perlinNoise(
    baseX: number,
    baseY: number,
    numOctaves: uint,
    randomSeed: int,
    stitch: boolean,
    fractalNoise: boolean,
    channelOptions: uint = 7,
    grayScale: boolean = false,
    offsets: ArrayLike<Point> | null = null,
  ): void {
    const store = storeOf(this);
    const settings = {
      baseX,
      baseY,
      octaves: numOctaves >>> 0,
      seed: randomSeed | 0,
      stitch,
      fractal: fractalNoise,
      offsets: offsets ?? [],
    };
    fillWithPerlinNoise(store, settings, noiseChannels(channelOptions, grayScale, store.opaque));
  }

  /**
   * Copies `numPixels` scattered pixels from a bitmap or, if that is this one, sets them to
   * `fillColor`. Pass the result as the next call's seed, and no pixel comes twice.
   */
  pixelDissolve(
    sourceBitmapData: BitmapData,
    sourceRect: Rectangle,
    destPoint: Point,
    randomSeed: int = 0,
    numPixels: int = 0,
    fillColor: uint = 0,
  ): int {
    const store = storeOf(this);
    const source = storeOf(sourceBitmapData, 'sourceBitmapData');
    const transfer = transferOf(store, source, sourceRect, destPoint);
    const count = numPixels | 0;
    if (count < 0) {
      const text = `Parameter numPixels must be a non-negative number; got ${count}.`;
      throw numberedError(RangeError, 2027, text);
    }
    return dissolve(store, source, transfer, randomSeed | 0, count, fillColor);
  }

  /** Moves the picture. The edge that it uncovers keeps its pixels. */
  scroll(x: int, y: int): void {
    const store = storeOf(this);
    const [dx, dy] = [wholePixels(-(x | 0)), wholePixels(-(y | 0))];
    if (dx !== 0 || dy !== 0) copyPixels(store, store, overlap(store, store, store, dx, dy), false);
  }

  /** Sets a pixel's colour, and keeps its alpha. */
  setPixel(x: int, y: int, color: uint): void {
    const store = storeOf(this);
    if (!holds(store, x, y)) return;
    if (store.opaque) store.setPixel(x | 0, y | 0, pixelOf(color, true));
    else store.recolor(x | 0, y | 0, swapRedAndBlue(color & 0xffffff));
  }

  /** Sets a pixel's colour and alpha. */
  setPixel32(x: int, y: int, color: uint): void {
    const store = storeOf(this);
    if (holds(store, x, y)) store.setPixel(x | 0, y | 0, pixelOf(color, store.opaque));
  }

  /** Reads a rectangle's colours from the position of a byte array, four bytes each. */
  setPixels(rect: Rectangle, inputByteArray: ByteArray): void {
    const area = this.#clip(rect);
    const bytes = nonNull(inputByteArray, 'inputByteArray');
    if (!setColors(this[IMAGE], area, readColorsFrom(bytes, area.width * area.height))) {
      throw numberedError(EOFError, 2030, 'End of file was encountered.');
    }
  }

  /** Sets a rectangle's colours, row by row. */
  setVector(rect: Rectangle, inputVector: VectorLike<uint>): void {
    const area = this.#clip(rect);
    if (nonNull(inputVector, 'inputVector').length < area.width * area.height) {
      throw indexOutOfBounds();
    }
    setColors(this[IMAGE], area, inputVector);
  }

  /**
   * Sets `color` wherever `(source & mask) operation (threshold & mask)` holds, and returns how
   * often that was. The operation is one of `<`, `<=`, `>`, `>=`, `==` and `!=`.
   */
  threshold(
    sourceBitmapData: BitmapData,
    sourceRect: Rectangle,
    destPoint: Point,
    operation: string,
    threshold: uint,
    color: uint = 0,
    mask: uint = 0xffffffff,
    copySource: boolean = false,
  ): uint {
    const store = storeOf(this);
    const source = storeOf(sourceBitmapData, 'sourceBitmapData');
    const transfer = transferOf(store, source, sourceRect, destPoint);
    nonNull(operation, 'operation');
    return applyThreshold(store, source, transfer, {
      operation,
      threshold,
      color,
      mask,
      copySource,
    });
  }

  /** Does nothing; see `lock`. */
  unlock(changeRect: Rectangle | null = null): void {
    void changeRect;
  }

  #clip(rect: Rectangle): Area {
    const store = storeOf(this);
    return intersection(areaOf(rect, 'rect'), store);
  }

  #colorAt(x: int, y: int): number {
    const store = storeOf(this);
    return holds(store, x, y) ? colorOf(store.pixelAt(x | 0, y | 0) | 0) : 0;
  }

  #draw(source: IBitmapDrawable, settings: DrawSettings, asked: string | null): void {
    const store = storeOf(this);
    const node: ListNode | undefined = (nonNull(source, 'source') as DisplayObject)[NODE];
    if (!node && !(source instanceof BitmapData)) {
      const text = 'Parameter 0 is of the incorrect type. Should be type IBitmapDrawable.';
      throw numberedError(ArgumentError, 2005, text);
    }
    const name = asked ?? nearestHost(node)?.stage.quality ?? 'high';
    const quality = oneOf(String(name).toLowerCase(), QUALITIES, 'quality');
    draw(store, node ?? storeOf(source as BitmapData), settings, quality);
  }
}

function holds({ width, height }: Area, x: int, y: int): boolean {
  return x >>> 0 < width && y >>> 0 < height;
}

function rectangleOf({ x, y, width, height }: Area): Rectangle {
  return new Rectangle(x, y, width, height);
}
