import { Affine } from '../../graphics/index.js';
import { StageScaleMode } from './constants.js';
import type { StageOptions } from './options.js';

/** A canvas that is an element of a page, or null. */
export function elementOf(canvas: HTMLCanvasElement | OffscreenCanvas): HTMLCanvasElement | null {
  return 'style' in canvas ? canvas : null;
}

/** The part of an element that shows its pixels, in its own CSS pixels. */
function contentBox(element: HTMLElement): { x: number; y: number; width: number; height: number } {
  const style = getComputedStyle(element);
  const [left, top, right, bottom] = [
    style.paddingLeft,
    style.paddingTop,
    style.paddingRight,
    style.paddingBottom,
  ].map((length) => parseFloat(length) || 0);
  return {
    x: element.clientLeft + left,
    y: element.clientTop + top,
    width: element.clientWidth - left - right,
    height: element.clientHeight - top - bottom,
  };
}

/** The pixels that a stage last gave each canvas. Any others are the page's doing. */
const givenPixels = new WeakMap<object, string>();

/**
 * Makes a canvas lay out like an image of this size, so that the page's CSS outranks it. Left alone
 * a canvas is as large as its pixels, and one whose pixels follow its size would grow without end.
 */
function setNaturalSize(element: HTMLCanvasElement, width: number, height: number): void {
  const { style } = element;
  style.contain = 'size';
  style.containIntrinsicSize = `${width}px ${height}px`;
  if (/^(auto|$)/.test(getComputedStyle(element).aspectRatio)) {
    style.aspectRatio = `auto ${width} / ${height}`;
  }
}

/** Keeps a canvas's pixels in step with its size and the screen's density, and fits a stage in. */
export class Viewport {
  scaleMode: string;
  align = '';
  /** The canvas's size in CSS pixels. */
  width: number;
  height: number;
  /** The size that the content was made for. */
  contentWidth: number;
  contentHeight: number;
  /** Device pixels to a CSS pixel. */
  density = 1;

  readonly #canvas: HTMLCanvasElement | OffscreenCanvas;
  readonly #element: HTMLCanvasElement | null;
  readonly #fixedDensity: number | undefined;
  readonly #followsCanvas: boolean;
  /** What `update` last saw, so that it measures only after a change. */
  #seen = '';

  constructor({ canvas, width, height, pixelRatio }: StageOptions, maxSide: number) {
    const element = elementOf(canvas);
    const box = element?.clientWidth && element.clientHeight ? contentBox(element) : canvas;
    this.#canvas = canvas;
    this.#element = element;
    this.#fixedDensity = pixelRatio ?? (element ? undefined : 1);
    this.#followsCanvas = width === undefined && height === undefined;
    this.scaleMode = this.#followsCanvas ? StageScaleMode.NO_SCALE : StageScaleMode.SHOW_ALL;
    const unit = element ? 1 : (pixelRatio ?? 1);
    this.width = this.contentWidth = width ?? box.width / unit;
    this.height = this.contentHeight = height ?? box.height / unit;

    if (Math.max(this.width, this.height) * (pixelRatio ?? 1) > maxSide) {
      throw new RangeError(
        `A stage can be at most ${maxSide} device pixels a side on this device; this one is ` +
          `${this.width}×${this.height} at a pixelRatio of ${pixelRatio ?? 1}.`,
      );
    }
  }

  /** Gives the canvas this stage's size and pixels, whatever another stage has left on it. */
  attach(maxSide: number): void {
    const element = this.#element;
    if (!element) return this.#resizePixels(maxSide);
    if (!this.#followsCanvas) setNaturalSize(element, this.contentWidth, this.contentHeight);
    this.#seen = '';
    this.update(maxSide);
  }

  get stageWidth(): number {
    return Math.round(this.scaleMode === StageScaleMode.NO_SCALE ? this.width : this.contentWidth);
  }

  get stageHeight(): number {
    const isUnscaled = this.scaleMode === StageScaleMode.NO_SCALE;
    return Math.round(isUnscaled ? this.height : this.contentHeight);
  }

  /** Catches up with the canvas and the screen. Returns whether anything had changed. */
  update(maxSide: number): boolean {
    if (this.#observe() === this.#seen) return false;
    const element = this.#element;
    if (!element) {
      this.width = this.#canvas.width / this.density;
      this.height = this.#canvas.height / this.density;
    } else {
      if (this.#followsCanvas && givenPixels.get(element) !== this.#pixels()) {
        setNaturalSize(element, element.width, element.height);
      }
      // A hidden canvas keeps the size that it had.
      const { width, height } = contentBox(element);
      if (width > 0 && height > 0) Object.assign(this, { width, height });
    }
    if (this.#followsCanvas && this.scaleMode === StageScaleMode.NO_SCALE) {
      this.contentWidth = this.width;
      this.contentHeight = this.height;
    }
    this.#resizePixels(maxSide);
    return true;
  }

  /** From stage space to the canvas's own pixels. */
  toDevice(): Affine {
    return this.#fit(this.#canvas.width / this.width, this.#canvas.height / this.height, 0, 0);
  }

  /** From stage space to the CSS pixels of the browser's viewport. */
  toClient(): Affine {
    const element = this.#element;
    if (!element?.offsetWidth) return this.#fit(1, 1, 0, 0);
    const { left, top, width, height } = element.getBoundingClientRect();
    // Offsets are rounded, so only a larger difference comes from a CSS transform.
    const zoomOf = (seen: number, laidOut: number): number =>
      Math.abs(seen - laidOut) < 1 ? 1 : seen / laidOut;
    const zoomX = zoomOf(width, element.offsetWidth);
    const zoomY = zoomOf(height, element.offsetHeight);
    const { x, y } = contentBox(element);
    return this.#fit(zoomX, zoomY, left + x * zoomX, top + y * zoomY);
  }

  /** Whether a point of the stage is on the canvas. */
  shows(x: number, y: number): boolean {
    const matrix = this.#fit(1 / this.width, 1 / this.height, 0, 0);
    return Math.floor(matrix.x(x, y)) === 0 && Math.floor(matrix.y(x, y)) === 0;
  }

  /** Applies the scale mode and the alignment, and then a scale and a shift. */
  #fit(scaleX: number, scaleY: number, left: number, top: number): Affine {
    const { width, height, contentWidth, contentHeight, scaleMode, align } = this;
    let x = width / contentWidth;
    let y = height / contentHeight;
    if (scaleMode === StageScaleMode.NO_SCALE) x = y = 1;
    else if (scaleMode === StageScaleMode.SHOW_ALL) x = y = Math.min(x, y);
    else if (scaleMode === StageScaleMode.NO_BORDER) x = y = Math.max(x, y);
    // Whole pixels, so that centring blurs nothing.
    const margin = (room: number, near: string, far: string): number =>
      align.includes(near) ? 0 : Math.round(align.includes(far) ? room : room / 2);
    const tx = margin(width - contentWidth * x, 'L', 'R');
    const ty = margin(height - contentHeight * y, 'T', 'B');
    return new Affine().set(x * scaleX, 0, 0, y * scaleY, left + tx * scaleX, top + ty * scaleY);
  }

  #wantedDensity(): number {
    return this.#fixedDensity ?? globalThis.devicePixelRatio;
  }

  #pixels(): string {
    return `${this.#canvas.width} ${this.#canvas.height}`;
  }

  #observe(): string {
    const element = this.#element;
    return `${this.#pixels()} ${element?.clientWidth} ${element?.clientHeight} ${this.#wantedDensity()}`;
  }

  #resizePixels(maxSide: number): void {
    const canvas = this.#canvas;
    const hasNoSizeToFollow = this.#followsCanvas && this.#element?.clientWidth === 0;
    // A canvas that outgrows the device is drawn coarser, since there is no call to refuse.
    this.density = Math.min(this.#wantedDensity(), maxSide / Math.max(this.width, this.height));
    const width = Math.max(1, Math.round(this.width * this.density));
    const height = Math.max(1, Math.round(this.height * this.density));
    if (!hasNoSizeToFollow && `${width} ${height}` !== this.#pixels()) {
      Object.assign(canvas, { width, height });
    }
    givenPixels.set(canvas, this.#pixels());
    this.#seen = this.#observe();
  }
}
