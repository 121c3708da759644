/** One picture of a video. Its memory is freed as soon as nothing shows it. */
export class Frame {
  readonly bitmap: ImageBitmap;
  #holders = 0;

  constructor(bitmap: ImageBitmap) {
    this.bitmap = bitmap;
  }

  hold(): this {
    this.#holders++;
    return this;
  }

  release(): void {
    if (--this.#holders === 0) this.bitmap.close();
  }
}

/** The key under which a `Camera` or a `NetStream` keeps its `FrameSource`. */
export const FRAMES: unique symbol = Symbol();

type Viewer = (frame: Frame) => void;

/** Hands the pictures of a camera or a stream to the videos that are attached to it. */
export class FrameSource {
  readonly #viewers = new Set<Viewer>();
  readonly #onDemand: ((isWatched: boolean) => void) | undefined;
  #latest: Frame | undefined;
  /** When each picture of the last second came. */
  #times: number[] = [];

  /** `onDemand` hears whether any video is attached, whenever one comes or goes. */
  constructor(onDemand?: (isWatched: boolean) => void) {
    this.#onDemand = onDemand;
  }

  /** How many pictures came in the last second. */
  get rate(): number {
    return this.#recentTimes().length;
  }

  publish(bitmap: ImageBitmap): void {
    this.#latest?.release();
    this.#latest = new Frame(bitmap).hold();
    this.#times = [...this.#recentTimes(), performance.now()];
    for (const viewer of this.#viewers) viewer(this.#latest);
  }

  /** Calls `viewer` with the latest picture and every later one, until the result is called. */
  watch(viewer: Viewer): () => void {
    this.#viewers.add(viewer);
    if (this.#latest) viewer(this.#latest);
    this.#onDemand?.(true);
    return () => {
      this.#viewers.delete(viewer);
      this.#onDemand?.(this.#viewers.size > 0);
    };
  }

  #recentTimes(): number[] {
    const since = performance.now() - 1000;
    return this.#times.filter((time) => time > since);
  }
}
