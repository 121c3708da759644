import { noCounts } from './counts.js';
import { FrameTimer } from './frame-timer.js';
import { SurfacePool } from './surface-pool.js';

/** A device, with everything that Twips keeps on it. Stages and bitmaps on one device share it. */
export class Gpu {
  readonly device: GPUDevice;
  /** Running totals. Whoever gives the device work adds to them. */
  readonly counts = noCounts();
  readonly surfaces: SurfacePool;
  readonly timer: FrameTimer;
  /** Once true, everything on this device is gone. */
  lost = false;
  /** Commands that `together` is holding back. */
  #held: GPUCommandBuffer[] | null = null;
  readonly #parts = new Map<unknown, unknown>();

  constructor(device: GPUDevice) {
    this.device = device;
    this.surfaces = new SurfacePool(this);
    this.timer = new FrameTimer(this);
    void device.lost.then(() => (this.lost = true));
  }

  /** The one result of `make` for this device, such as a pipeline or a stage of the renderer. */
  part<T>(make: (gpu: Gpu) => T): T {
    if (!this.#parts.has(make)) this.#parts.set(make, make(this));
    return this.#parts.get(make) as T;
  }

  createBuffer(size: number, usage: GPUBufferUsageFlags): GPUBuffer {
    this.counts.allocations++;
    this.counts.gpuBytes += size;
    return this.device.createBuffer({ size, usage });
  }

  destroyBuffer(buffer: GPUBuffer): void {
    this.#submitHeld();
    this.counts.gpuBytes -= buffer.size;
    buffer.destroy();
  }

  /** Uploads `count` words of `data`, starting from its word `first`, to a word of `buffer`. */
  upload(
    buffer: GPUBuffer,
    wordOffset: number,
    data: Uint32Array<ArrayBuffer> | Int32Array<ArrayBuffer> | Float32Array<ArrayBuffer>,
    first: number = 0,
    count: number = data.length - first,
  ): void {
    if (count === 0) return;
    this.#submitHeld();
    this.counts.bytesUploaded += count * 4;
    this.device.queue.writeBuffer(buffer, wordOffset * 4, data, first, count);
  }

  beginCompute(commands: GPUCommandEncoder): GPUComputePassEncoder {
    this.counts.passes++;
    return commands.beginComputePass({ timestampWrites: this.timer.writes() });
  }

  /** Records commands and submits them at once, so that they stay in order with uploads. */
  submit(record: (encoder: GPUCommandEncoder) => void): void {
    const encoder = this.device.createCommandEncoder();
    record(encoder);
    if (this.#held) this.#held.push(encoder.finish());
    else this.device.queue.submit([encoder.finish()]);
  }

  /** Submits in one go what `work` records, as far as its uploads allow. It may free no texture. */
  together(work: () => void): void {
    this.#held = [];
    try {
      work();
    } finally {
      this.#submitHeld();
      this.#held = null;
    }
  }

  #submitHeld(): void {
    if (this.#held?.length) this.device.queue.submit(this.#held.splice(0));
  }
}
