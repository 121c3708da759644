import { imageDrawing } from '../../graphics/index.js';
import { indexOutOfBounds, type int } from '../../lang/index.js';
import type { Camera } from '../../platform/media/camera.js';
import { type Frame, FRAMES, type FrameSource } from '../../platform/media/frames.js';
import type { NetStream } from '../../platform/media/net-stream.js';
import { DisplayObject } from '../list/display-object.js';
import { NODE } from '../tree/node.js';
import { FrameImage } from './frame-image.js';

/**
 * Shows the pictures of a `Camera` or a `NetStream`, stretched to the size that it was made with.
 * @flash flash.media
 */
export class Video extends DisplayObject {
  /** Kept, to no effect: the browser's decoder decides. */
  deblocking: int = 0;
  readonly #size: { readonly width: int; readonly height: int };
  /** Null until the first picture. */
  #image: FrameImage | null = null;
  #smoothing = false;
  #detach: (() => void) | undefined;

  /** As in Flash, it is 320 by 240 if either side is 0. */
  constructor(width: int = 320, height: int = 240) {
    super();
    [width, height] = [width | 0, height | 0];
    if (width < 0 || height < 0) throw indexOutOfBounds();
    this.#size = width && height ? { width, height } : { width: 320, height: 240 };
    this.#refresh();
  }

  /** The width of the pictures themselves; 0 until there is one. */
  get videoWidth(): int {
    return this.#image?.width ?? 0;
  }

  /** The height of the pictures themselves; 0 until there is one. */
  get videoHeight(): int {
    return this.#image?.height ?? 0;
  }

  /** Whether pixels are blended when it is scaled or turned. */
  get smoothing(): boolean {
    return this.#smoothing;
  }
  set smoothing(value: boolean) {
    this.#smoothing = Boolean(value);
    this.#refresh();
  }

  /** Shows a camera, which that starts. With null it lets go, and keeps the last picture. */
  attachCamera(camera: Camera | null): void {
    this.#attach(camera?.[FRAMES]);
  }

  /** Shows a stream. With null it lets go, and keeps the last picture. */
  attachNetStream(netStream: NetStream | null): void {
    this.#attach(netStream?.[FRAMES]);
  }

  /** Shows nothing until the next picture comes. */
  clear(): void {
    this.#image?.show(null);
  }

  #attach(source: FrameSource | undefined): void {
    // The new one first, so that a camera that is attached again does not stop in between.
    const detach = source?.watch((frame) => this.#show(frame));
    this.#detach?.();
    this.#detach = detach;
  }

  #show(frame: Frame): void {
    const { width, height } = frame.bitmap;
    if (width !== this.#image?.width || height !== this.#image.height) {
      this.#image?.show(null);
      this.#image = new FrameImage(width, height);
      this.#refresh();
    }
    this.#image.show(frame);
  }

  /** A video with no picture still has its bounds, and is hit within them. */
  #refresh(): void {
    const drawing = imageDrawing(this.#image ?? new FrameImage(1, 1), this.#smoothing, this.#size);
    this[NODE].content = { drawing: () => drawing };
    this[NODE].changed();
  }
}
