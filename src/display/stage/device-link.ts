import {
  acquireGpu,
  countsSince,
  type FrameStats,
  noCounts,
  type Gpu,
  type GpuCounts,
} from '../../gpu/index.js';
import { DeviceEvent, gpuOnlyBitmaps } from '../../platform/events/device-event.js';
import { reportUncaught } from '../../platform/events/realm.js';
import { Screen, type StageView } from '../render/index.js';
import type { Node } from '../tree/node.js';

/** Milliseconds to wait before each try for a new device. A browser's GPU process restarts slowly. */
const RETRY_DELAYS = [100, 500, 2000, 5000];

/**
 * A picture that trips the system's watchdog does so on every device, and stalls the whole screen
 * each time. So a stage gives up once this many in a row have lasted under `STEADY_MILLISECONDS`.
 */
const MAX_QUICK_LOSSES = 3;
const STEADY_MILLISECONDS = 20_000;

type Watcher = (message: string) => void;

/** Who wants to hear of a device's loss. A stage that waited on it itself would never be freed. */
function lossWatchers({ device }: Gpu): Set<Watcher> {
  const watchers = new Set<Watcher>();
  void device.lost.then(({ message }) => [...watchers].forEach((watcher) => watcher(message)));
  return watchers;
}

/** A canvas's connection to a device, through that device's loss and replacement. */
export class DeviceLink {
  /** The work of the last frame. */
  #counts: GpuCounts = noCounts();
  /** Timing costs a little, so it waits until somebody looks. */
  #isTimed = false;
  readonly #canvas: HTMLCanvasElement | OffscreenCanvas;
  readonly #notify: (event: DeviceEvent) => void;
  #gpu: Gpu;
  /** Whether the device is the default one, which is ours to replace. */
  #isDefault: boolean;
  /** Whether the canvas is ours to draw on. */
  #isAttached = false;
  #screen: Screen | null = null;
  #loss: DeviceEvent | null = null;
  #quickLosses = 0;
  #replacedAt = -Infinity;

  constructor(
    canvas: HTMLCanvasElement | OffscreenCanvas,
    gpu: Gpu,
    isDefault: boolean,
    notify: (event: DeviceEvent) => void,
  ) {
    this.#canvas = canvas;
    this.#notify = notify;
    this.#gpu = gpu;
    this.#isDefault = isDefault;
  }

  attach(): void {
    this.#isAttached = true;
    if (!this.#loss) this.#connect();
  }

  detach(): void {
    this.#isAttached = false;
    this.#screen?.dispose();
    this.#screen = null;
  }

  get isLost(): boolean {
    return this.#gpu.lost;
  }

  /** The most pixels that the canvas can have on a side. */
  get maxSide(): number {
    return this.#gpu.device.limits.maxTextureDimension2D;
  }

  /** Runs a frame and notes its work. */
  measure(frame: () => void): void {
    const { counts, timer } = this.#gpu;
    const before = { ...counts };
    if (this.#isTimed) timer.time(frame);
    else frame();
    this.#counts = countsSince(before, counts);
  }

  readStats(): FrameStats {
    this.#isTimed = true;
    return { ...this.#counts, gpuTime: this.#gpu.timer.latest };
  }

  draw(root: Node, view: StageView): void {
    this.#screen?.draw(root, view);
  }

  replace(gpu: Gpu, isDefault: boolean): void {
    const loss = this.#loss;
    this.dispose();
    this.#gpu = gpu;
    this.#isDefault = isDefault;
    this.#replacedAt = performance.now();
    this.#connect();
    this.#notify(new DeviceEvent(DeviceEvent.DEVICE_RESTORED, loss?.message, loss?.bitmapsLost));
  }

  dispose(): void {
    this.#gpu.part(lossWatchers).delete(this.#onLoss);
    this.#screen?.dispose();
    this.#screen = this.#loss = null;
  }

  #connect(): void {
    const gpu = this.#gpu;
    if (this.#isAttached) this.#screen = new Screen(this.#canvas, gpu);
    gpu.part(lossWatchers).add(this.#onLoss);
  }

  readonly #onLoss = (message: string): void => {
    this.dispose();
    const { count } = this.#gpu.part(gpuOnlyBitmaps);
    const loss = new DeviceEvent(DeviceEvent.DEVICE_LOST, message, count);
    this.#loss = loss;
    this.#notify(loss);
    if (!this.#isDefault || this.#loss !== loss) return;
    const wasQuick = performance.now() - this.#replacedAt < STEADY_MILLISECONDS;
    this.#quickLosses = wasQuick ? this.#quickLosses + 1 : 0;
    if (this.#quickLosses < MAX_QUICK_LOSSES) return this.#recover(loss, 0);
    reportUncaught(
      new Error(
        `The GPU device was lost ${this.#quickLosses + 1} times in a row, so the stage has stopped. ` +
          `A frame may be taking longer than the system allows. The browser said: ${message}`,
      ),
    );
  };

  /** Gives up once `loss` is no longer the one in hand: the stage is gone, or has a device. */
  #recover(loss: DeviceEvent, attempt: number): void {
    if (this.#loss !== loss) return;
    void acquireGpu().then(
      (gpu) => this.#loss === loss && this.replace(gpu, true),
      (error) => {
        if (attempt === RETRY_DELAYS.length) return reportUncaught(error);
        setTimeout(() => this.#recover(loss, attempt + 1), RETRY_DELAYS[attempt]);
      },
    );
  }
}
