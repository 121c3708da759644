import type { int } from '../../lang/index.js';
import { simulatedDevices } from '../embedding.js';
import { EventDispatcher } from '../events/event-dispatcher.js';
import { ActivityEvent } from '../events/media-events.js';
import { trackLoad } from '../net/pending.js';
import { ActivityMeter } from './activity.js';
import { type CameraInput, type CameraMode, openCamera, openFootage } from './camera-input.js';
import { canCapture, CaptureSwitch } from './capture.js';
import { FRAMES, FrameSource } from './frames.js';
import { MotionDetector } from './motion.js';

let theCamera: Camera | undefined;

/**
 * The camera. It starts, and the browser asks the user, when a `Video` attaches it. A `status`
 * event gives the answer.
 * @flash flash.media
 */
export class Camera extends EventDispatcher {
  /** @internal */
  readonly [FRAMES]: FrameSource = new FrameSource((isWatched) =>
    this.#switch.turn(isWatched && Camera.isSupported),
  );
  readonly #switch = new CaptureSwitch(
    this,
    'Camera',
    () => this.#open(),
    (input) => this.#pump(input),
  );
  readonly #meter = new ActivityMeter(this, 50);
  #detector: MotionDetector | undefined;
  /** The latest measure of motion, until the meter has been told. */
  #motion: number | null = null;
  #mode: CameraMode = { width: 160, height: 120, fps: 15 };
  #encoding = { bandwidth: 16384, quality: 0, keyFrameInterval: 15, loopback: false };

  /** Whether the page can ask for a camera. */
  static get isSupported(): boolean {
    const standIns = simulatedDevices();
    return standIns ? Boolean(standIns.camera) : canCapture();
  }

  /** One name, or none: the browser has the user choose among cameras. */
  static get names(): string[] {
    return Camera.isSupported ? ['Camera'] : [];
  }

  /** The camera, or null if there can be none. */
  static getCamera(_name: string | null = null): Camera {
    return Camera.isSupported ? (theCamera ??= new Camera()) : null!;
  }

  /** How much of the picture is moving, from 0 to 100. It is -1 without an `activity` listener. */
  get activityLevel(): number {
    return this.#meter.level;
  }

  /** How many pictures the last second had. */
  get currentFPS(): number {
    return this[FRAMES].rate;
  }

  /** The rate that `setMode` asked for. */
  get fps(): number {
    return this.#mode.fps;
  }

  /** The width of its pictures. */
  get width(): int {
    return this.#mode.width;
  }

  /** The height of its pictures. */
  get height(): int {
    return this.#mode.height;
  }

  /** Its place in `names`. */
  get index(): int {
    return 0;
  }

  /** Its entry in `names`. */
  get name(): string {
    return 'Camera';
  }

  /** True until the user has allowed it. */
  get muted(): boolean {
    return this.#switch.muted;
  }

  /** The `activityLevel` from which it counts as active. */
  get motionLevel(): int {
    return this.#meter.threshold;
  }

  /** The milliseconds of stillness that end its activity. */
  get motionTimeout(): int {
    return this.#meter.timeout;
  }

  /** What `setQuality` set. */
  get bandwidth(): int {
    return this.#encoding.bandwidth;
  }

  /** What `setQuality` set. */
  get quality(): int {
    return this.#encoding.quality;
  }

  /** What `setKeyFrameInterval` set. */
  get keyFrameInterval(): int {
    return this.#encoding.keyFrameInterval;
  }

  /** What `setLoopback` set. */
  get loopback(): boolean {
    return this.#encoding.loopback;
  }

  /** Sets the size of its pictures, which are cropped and scaled to it, and asks for a rate. */
  setMode(width: int, height: int, fps: number, _favorArea: boolean = true): void {
    this.#mode = {
      width: Math.max(1, width | 0),
      height: Math.max(1, height | 0),
      fps: fps > 0 ? fps : this.#mode.fps,
    };
    // A camera that refuses the mode goes on in its old one, and is scaled to fit.
    if (this.#switch.capture) trackLoad(this.#switch.capture.adjust().catch(() => {}));
  }

  /** Sets `motionLevel` and `motionTimeout`. */
  setMotionLevel(motionLevel: int, timeout: int = 2000): void {
    this.#meter.threshold = Math.max(0, Math.min(motionLevel, 100));
    this.#meter.timeout = timeout;
  }

  /** Kept, to no effect, as are the next two: they are for sending video to a server. */
  setQuality(bandwidth: int, quality: int): void {
    Object.assign(this.#encoding, { bandwidth, quality });
  }

  setKeyFrameInterval(keyFrameInterval: int): void {
    this.#encoding.keyFrameInterval = keyFrameInterval;
  }

  setLoopback(compress: boolean = false): void {
    this.#encoding.loopback = compress;
  }

  async #open(): Promise<CameraInput> {
    // A `setMode` that follows the call which starts it counts too.
    await Promise.resolve();
    const sink = {
      mode: () => this.#mode,
      publish: (picture: ImageBitmap) => this.#publish(picture),
    };
    const standIn = simulatedDevices()?.camera;
    return standIn ? openFootage(standIn, sink) : openCamera(sink);
  }

  #publish(picture: ImageBitmap): void {
    if (this.hasEventListener(ActivityEvent.ACTIVITY)) {
      this.#motion = (this.#detector ??= new MotionDetector()).measure(picture);
    }
    this[FRAMES].publish(picture);
  }

  #pump(input: CameraInput): void {
    input.pump();
    const motion = this.#motion;
    this.#motion = null;
    if (motion !== null) this.#meter.note(motion);
  }
}
