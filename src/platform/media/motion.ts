const WIDTH = 32;
const HEIGHT = 24;
/** A change in a channel, out of 255, that is more than a camera's noise. */
const NOTICEABLE = 16;

/** Measures motion by frame differencing, on thumbnails. */
export class MotionDetector {
  readonly #context = new OffscreenCanvas(WIDTH, HEIGHT).getContext('2d', {
    willReadFrequently: true,
  })!;
  #previous: Uint8ClampedArray | undefined;

  /** The percentage of the picture that has changed since the last one. */
  measure(picture: ImageBitmap): number {
    this.#context.drawImage(picture, 0, 0, WIDTH, HEIGHT);
    const { data } = this.#context.getImageData(0, 0, WIDTH, HEIGHT);
    const previous = this.#previous ?? data;
    const differs = (at: number): boolean => Math.abs(data[at] - previous[at]) > NOTICEABLE;
    let changed = 0;
    for (let at = 0; at < data.length; at += 4) {
      if (differs(at) || differs(at + 1) || differs(at + 2)) changed++;
    }
    this.#previous = data;
    return (100 * changed) / (WIDTH * HEIGHT);
  }
}
