import { noCounts } from './counts.js';
import { FrameTimer } from './frame-timer.js';
import { SurfacePool } from './surface-pool.js';
import { type BufferRange, UploadRing } from './upload-ring.js';
import type { WordArray } from './words.js';

/** A program that never yields has its work submitted once this much waits. */
const MAX_WAITING_WORDS = 8 << 20;
const MAX_WAITING_COMMANDS = 8192;

/**
 * A device, with everything that Twips keeps on it. Stages and bitmaps on one device share it. All
 * their commands go into one encoder, which is submitted at the end of a frame, for a read-back, or
 * else once the script that gave them has returned.
 */
export class Gpu {
  readonly device: GPUDevice;
  /** Whether it is emulated on the CPU, as far as the browser tells. */
  readonly isSoftware: boolean;
  /** Running totals. Whoever gives the device work adds to them. */
  readonly counts = noCounts();
  readonly surfaces: SurfacePool;
  readonly uploads: UploadRing;
  readonly timer: FrameTimer;
  /** Once true, everything on this device is gone. */
  lost = false;
  #encoder: GPUCommandEncoder | null = null;
  #waitingCommands = 0;
  /** What is to be destroyed once the waiting commands have been submitted. */
  readonly #retired: (GPUBuffer | GPUTexture)[] = [];
  #retiredWords = 0;
  readonly #parts = new Map<unknown, unknown>();

  constructor(device: GPUDevice) {
    this.device = device;
    this.isSoftware = device.adapterInfo?.isFallbackAdapter === true;
    this.surfaces = new SurfacePool(this);
    this.uploads = new UploadRing(this);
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

  destroy(resource: GPUBuffer | GPUTexture): void {
    const bytes = 'size' in resource ? resource.size : resource.width * resource.height * 4;
    this.counts.gpuBytes -= bytes;
    this.#retiredWords += bytes / 4;
    this.#retired.push(resource);
    // Even with no command waiting, a range of it may be in hand.
    if (!this.#encoder) this.#flushSoon();
  }

  /** Whether `queue.writeBuffer` and its like would come in order with the commands so far. */
  get isIdle(): boolean {
    return this.#encoder === null;
  }

  /** The encoder of the next submit. */
  get commands(): GPUCommandEncoder {
    this.#waitingCommands++;
    if (!this.#encoder) this.#flushSoon();
    return (this.#encoder ??= this.device.createCommandEncoder());
  }

  /** Writes `data` to a word of `buffer`, after the commands so far. */
  upload(buffer: GPUBuffer, wordOffset: number, data: WordArray): void {
    this.makeRoom(data.length);
    if (this.isIdle) {
      this.counts.bytesUploaded += data.byteLength;
      return this.device.queue.writeBuffer(buffer, wordOffset * 4, data);
    }
    const size = data.byteLength;
    this.copy(this.uploads.stage(data), { buffer, offset: wordOffset * 4, size }, size);
  }

  /** Sets scratch memory to zero. */
  clear({ buffer, offset, size }: BufferRange): void {
    this.commands.clearBuffer(buffer, offset, size);
    this.counts.bytesCleared += size;
  }

  /** Copies a range, or its first `size` bytes, to the start of another. */
  copy(from: BufferRange, to: BufferRange, size: number = from.size): void {
    this.commands.copyBufferToBuffer(from.buffer, from.offset, to.buffer, to.offset, size);
  }

  beginCompute(): GPUComputePassEncoder {
    this.counts.passes++;
    return this.commands.beginComputePass({ timestampWrites: this.timer.writes() });
  }

  /** Begins a render pass on a view, which it clears. */
  beginRender(view: GPUTextureView, clearValue?: number[]): GPURenderPassEncoder {
    this.counts.passes++;
    return this.commands.beginRenderPass({
      colorAttachments: [{ view, clearValue, loadOp: 'clear', storeOp: 'store' }],
      timestampWrites: this.timer.writes(),
    });
  }

  /** The layout of a group for compute shaders, whose bindings count from 0. A string is a buffer. */
  layOut(kinds: (GPUBufferBindingType | Partial<GPUBindGroupLayoutEntry>)[]): GPUBindGroupLayout {
    const entries = kinds.map((kind, binding) => ({
      binding,
      visibility: GPUShaderStage.COMPUTE,
      ...(typeof kind === 'string' ? { buffer: { type: kind } } : kind),
    }));
    return this.device.createBindGroupLayout({ entries });
  }

  /** A bind group whose bindings count from 0. */
  bind(layout: GPUBindGroupLayout, resources: GPUBindingResource[]): GPUBindGroup {
    const entries = resources.map((resource, binding) => ({ binding, resource }));
    return this.device.createBindGroup({ layout, entries });
  }

  /** Submits the waiting commands, and keeps the ranges of `uploads` for more. */
  submit(): void {
    const encoder = this.#encoder;
    if (!encoder) return;
    this.#encoder = null;
    this.#waitingCommands = 0;
    this.counts.submits++;
    this.device.queue.submit([encoder.finish()]);
  }

  /** Submits the waiting commands. No range of `uploads` may be used afterwards. */
  flush(): void {
    this.submit();
    this.uploads.recycle();
    this.#retiredWords = 0;
    for (const resource of this.#retired.splice(0)) resource.destroy();
  }

  /** Flushes if too much would wait after `words` more. */
  makeRoom(words: number = 0): void {
    const waiting = this.uploads.used + this.#retiredWords + words;
    if (waiting > MAX_WAITING_WORDS || this.#waitingCommands > MAX_WAITING_COMMANDS) this.flush();
  }

  #flushSoon(): void {
    void Promise.resolve().then(() => this.flush());
  }
}
