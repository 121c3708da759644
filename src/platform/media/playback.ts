import { simulatedDevices } from '../embedding.js';
import { trackLoad } from '../net/pending.js';
import { onGestures } from './gestures.js';

/** Real milliseconds to wait for a picture after a load or a seek. A hidden page is given none. */
const PATIENCE = 2000;
/** Seconds before the end at which the last picture is looked for. There is none at the end itself. */
const LAST_MOMENT = 0.001;

/** Copies what an element shows. It is called for each new picture. */
export type Snapshot = (element: HTMLVideoElement) => Promise<void>;

/** A `<video>` element that is in no page, and gives its pictures to a `Snapshot`. */
export abstract class Playback {
  readonly element: HTMLVideoElement = document.createElement('video');
  readonly #snapshot: Snapshot;
  readonly #closing = new AbortController();

  constructor(snapshot: Snapshot) {
    this.#snapshot = snapshot;
    this.element.playsInline = true;
    this.element.preload = 'auto';
  }

  /** Seconds from the start. */
  abstract get time(): number;
  abstract get ended(): boolean;
  abstract play(): void;
  abstract pause(): void;
  abstract seek(time: number): void;

  /** To be called at short intervals while it is open. */
  pump(): void {}

  /** Resolves once the first picture has been taken. Rejects if the browser can't play the file. */
  async open(source: Blob | MediaStream): Promise<void> {
    const { element } = this;
    if (source instanceof Blob) element.src = URL.createObjectURL(source);
    // A camera gives no picture until it plays.
    else
      Object.assign(element, { srcObject: source, muted: true })
        .play()
        .catch(() => {});
    await this.#presented('loadeddata');
    // A file that was recorded live does not state its length, so the browser has to look for it.
    if (source instanceof Blob && element.duration === Infinity) {
      await this.moveTo(Number.MAX_SAFE_INTEGER);
      await this.moveTo(0);
    }
    await this.takePicture();
  }

  close(): void {
    this.#closing.abort();
    URL.revokeObjectURL(this.element.src);
    this.element.srcObject = null;
    this.element.removeAttribute('src');
    this.element.load();
  }

  protected get closed(): AbortSignal {
    return this.#closing.signal;
  }

  protected async takePicture(): Promise<void> {
    if (this.element.videoWidth > 0 && !this.closed.aborted) await this.#snapshot(this.element);
  }

  protected moveTo(time: number): Promise<void> {
    this.element.currentTime = time;
    return this.#presented('seeked');
  }

  /** Waits for an event and for its picture, which another thread may deliver later. */
  async #presented(type: string): Promise<void> {
    const picture = new Promise((resolve) => this.element.requestVideoFrameCallback(resolve));
    await this.#next(type);
    if (this.element.videoWidth === 0 || this.closed.aborted) return;
    const patience = AbortSignal.timeout(PATIENCE);
    await Promise.race([picture, new Promise((resolve) => (patience.onabort = resolve))]);
  }

  /** Resolves at the element's next event of a type, or when it is closed. */
  #next(type: string): Promise<void> {
    const over = new AbortController();
    const options = { signal: over.signal };
    return new Promise<void>((resolve, reject) => {
      const fail = (): void => reject(new Error('not a video that this browser can play'));
      if (this.closed.aborted) resolve();
      this.closed.addEventListener('abort', () => resolve(), options);
      this.element.addEventListener(type, () => resolve(), options);
      this.element.addEventListener('error', fail, options);
    }).finally(() => over.abort());
  }
}

/** Lets the browser keep time, and play the sound. */
class LivePlayback extends Playback {
  get time(): number {
    return this.element.currentTime;
  }

  get ended(): boolean {
    return this.element.ended;
  }

  override async open(source: Blob | MediaStream): Promise<void> {
    await super.open(source);
    const onPicture = (): void => {
      if (this.closed.aborted) return;
      this.element.requestVideoFrameCallback(onPicture);
      // In the middle of a seek there is no picture to take. Another will follow.
      this.takePicture().catch(() => {});
    };
    this.element.requestVideoFrameCallback(onPicture);
  }

  play(): void {
    const { element } = this;
    // An element that has ended would start again.
    if (element.ended) return;
    element.play().catch(({ name }: Error) => {
      if (name !== 'NotAllowedError' || element.muted) return;
      // Until the browser lets sound start, the picture moves without it.
      element.muted = true;
      onGestures(() => (element.muted = false), this.closed);
      this.play();
    });
  }

  pause(): void {
    this.element.pause();
  }

  seek(time: number): void {
    this.element.currentTime = time;
  }
}

/** Keeps time by the page's clock, which is virtual, and seeks to each picture as a load. */
class SteppedPlayback extends Playback {
  /** The time at the last play, pause or seek. */
  #base = 0;
  /** The clock's reading then, in milliseconds; null while it is paused. */
  #since: number | null = null;
  #shown = 0;
  #isSeekDue = false;

  get time(): number {
    const { duration, loop } = this.element;
    const time = this.#base + (this.#since === null ? 0 : (performance.now() - this.#since) / 1000);
    return loop ? time % duration : Math.min(time, duration);
  }

  get ended(): boolean {
    return this.time >= this.element.duration;
  }

  play(): void {
    this.#since ??= performance.now();
  }

  pause(): void {
    this.#base = this.time;
    this.#since = null;
  }

  seek(time: number): void {
    this.#base = time;
    if (this.#since !== null) this.#since = performance.now();
    this.pump();
  }

  override pump(): void {
    if (this.#isSeekDue) return;
    this.#isSeekDue = true;
    // Put off until the clock has stopped moving, so that a frame costs one seek.
    trackLoad(Promise.resolve().then(() => this.#catchUp()));
  }

  async #catchUp(): Promise<void> {
    const time = Math.min(this.time, this.element.duration - LAST_MOMENT);
    this.#isSeekDue = false;
    if (time === this.#shown || this.closed.aborted) return;
    this.#shown = time;
    await this.moveTo(time);
    await this.takePicture();
  }
}

export function createPlayback(snapshot: Snapshot): Playback {
  return simulatedDevices() ? new SteppedPlayback(snapshot) : new LivePlayback(snapshot);
}
