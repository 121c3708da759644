import kernelCode from '../../../wgsl/pixels/kernel.wgsl?raw';
import colorCode from '../../../wgsl/pixels/color.wgsl?raw';
import type { Gpu } from '../gpu.js';
import { SURFACE_FORMAT } from '../surface.js';

/** The words of one `Job` in kernel.wgsl, padded to the alignment of a dynamic offset. */
export const JOB_STRIDE = 64;
/** Enough for the longest filter: thirty passes of blur, and a few around them. */
const MAX_JOBS = 48;

/** What all kernels on a device share: one layout, so that a texture is bound once for all. */
export class Kernels {
  readonly jobInts = new Int32Array(MAX_JOBS * JOB_STRIDE);
  readonly jobFloats = new Float32Array(this.jobInts.buffer);
  readonly #gpu: Gpu;
  readonly #sharedLayout: GPUBindGroupLayout;
  readonly #inputs: ViewGroups;
  readonly #outputs: ViewGroups;
  readonly #layout: GPUPipelineLayout;
  readonly #pipelines = new Map<string, GPUComputePipeline[]>();
  readonly #jobs: GPUBuffer;
  #table: GPUBuffer;
  #shared: GPUBindGroup | null = null;

  constructor(gpu: Gpu) {
    const { device } = gpu;
    const visibility = GPUShaderStage.COMPUTE;
    this.#gpu = gpu;
    this.#sharedLayout = device.createBindGroupLayout({
      entries: [
        { binding: 0, visibility, buffer: { hasDynamicOffset: true } },
        { binding: 1, visibility, buffer: { type: 'read-only-storage' } },
      ],
    });
    this.#inputs = new ViewGroups(device, { binding: 0, visibility, texture: {} });
    this.#outputs = new ViewGroups(device, {
      binding: 0,
      visibility,
      storageTexture: { format: SURFACE_FORMAT },
    });
    const input = this.#inputs.layout;
    this.#layout = device.createPipelineLayout({
      bindGroupLayouts: [this.#sharedLayout, input, input, this.#outputs.layout],
    });
    const { UNIFORM, COPY_DST } = GPUBufferUsage;
    this.#jobs = gpu.createBuffer(this.jobInts.byteLength, UNIFORM | COPY_DST);
    this.#table = createTable(gpu, 0);
  }

  pipeline(
    code: string,
    entryCode: string,
    variant: number,
    dropsAlpha: boolean,
  ): GPUComputePipeline {
    let variants = this.#pipelines.get(code);
    if (!variants) this.#pipelines.set(code, (variants = []));
    const { device } = this.#gpu;
    return (variants[2 * variant + Number(dropsAlpha)] ??= device.createComputePipeline({
      layout: this.#layout,
      compute: {
        module: device.createShaderModule({ code: colorCode + kernelCode + entryCode + code }),
        // Not every browser takes a constant that the kernel does not use.
        constants: { ...(variant ? { VARIANT: variant } : {}), DROP_ALPHA: Number(dropsAlpha) },
      },
    }));
  }

  input(view: GPUTextureView): GPUBindGroup {
    return this.#inputs.of(view);
  }

  output(view: GPUTextureView): GPUBindGroup {
    return this.#outputs.of(view);
  }

  /** Sends the first `count` jobs and a table, and returns the group that holds both. */
  upload(count: number, table: Uint32Array<ArrayBuffer> | null): GPUBindGroup {
    const gpu = this.#gpu;
    gpu.upload(this.#jobs, 0, this.jobInts, 0, count * JOB_STRIDE);
    if (table && table.byteLength > this.#table.size) {
      gpu.destroyBuffer(this.#table);
      this.#table = createTable(gpu, table.byteLength);
      this.#shared = null;
    }
    if (table) gpu.upload(this.#table, 0, table);
    return (this.#shared ??= gpu.device.createBindGroup({
      layout: this.#sharedLayout,
      entries: [
        { binding: 0, resource: { buffer: this.#jobs, size: JOB_STRIDE * 4 } },
        { binding: 1, resource: { buffer: this.#table } },
      ],
    }));
  }
}

export function createKernels(gpu: Gpu): Kernels {
  return new Kernels(gpu);
}

/** A storage buffer with room to spare, so that a table which keeps growing seldom needs another. */
export function createTable(gpu: Gpu, bytes: number): GPUBuffer {
  const size = 2 ** Math.ceil(Math.log2(Math.max(bytes, 1 << 16)));
  return gpu.createBuffer(size, GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_DST);
}

/** Bind groups of one texture each, kept for as long as the texture is. */
class ViewGroups {
  readonly layout: GPUBindGroupLayout;
  readonly #device: GPUDevice;
  readonly #groups = new WeakMap<GPUTextureView, GPUBindGroup>();

  constructor(device: GPUDevice, entry: GPUBindGroupLayoutEntry) {
    this.#device = device;
    this.layout = device.createBindGroupLayout({ entries: [entry] });
  }

  of(view: GPUTextureView): GPUBindGroup {
    let group = this.#groups.get(view);
    if (!group) {
      const entries = [{ binding: 0, resource: view }];
      group = this.#device.createBindGroup({ layout: this.layout, entries });
      this.#groups.set(view, group);
    }
    return group;
  }
}
