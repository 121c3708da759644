import coverCode from '../../../wgsl/pixels/cover.wgsl?raw';
import readBackCode from '../../../wgsl/pixels/read-back.wgsl?raw';
import type { Gpu } from '../gpu.js';
import type { Surface } from '../surface.js';

/** With its alpha rows, a strip stays within every browser's limits for a canvas. */
const MAX_STRIP_PIXELS = 1 << 22;
const MAX_STRIP_ROWS = 4096;

/**
 * Fills `rows` with a surface's pixels at once. Returns false if the device is gone.
 *
 * WebGPU maps buffers only asynchronously, but a 2D canvas can draw a WebGPU canvas and be read on
 * the spot. It stalls until the GPU has caught up.
 */
export function readBack(gpu: Gpu, surface: Surface, rows: Uint32Array): boolean {
  // Firefox raises errors for a destroyed device before it admits the loss.
  gpu.device.pushErrorScope('validation');
  const succeeded = readStrips(gpu, surface, rows);
  gpu.device.popErrorScope().then(
    (error) => {
      if (error && succeeded) reportError(new Error(`WebGPU error: ${error.message}`));
    },
    () => {},
  );
  return succeeded;
}

function readStrips(gpu: Gpu, surface: Surface, rows: Uint32Array): boolean {
  const reader = gpu.part(createReader);
  const { width, height } = surface;
  const step = Math.min(MAX_STRIP_ROWS, Math.floor(MAX_STRIP_PIXELS / width));
  gpu.counts.readBacks++;
  for (let top = 0; top < height; top += step) {
    const count = Math.min(step, height - top);
    const strip = reader.read(surface, top, count);
    if (!strip) return false;
    for (let y = 0; y < count; y++) {
      const colors = y * width;
      const alphas = (count + Math.floor(y / 3)) * width;
      const shift = (y % 3) * 8;
      const to = (top + y) * width;
      for (let x = 0; x < width; x++) {
        rows[to + x] = (strip[colors + x] & 0xffffff) | ((strip[alphas + x] >>> shift) << 24);
      }
    }
  }
  return true;
}

function createReader(gpu: Gpu): Reader {
  return new Reader(gpu);
}

class Reader {
  readonly #gpu: Gpu;
  readonly #source = new OffscreenCanvas(1, 1).getContext('webgpu') as GPUCanvasContext;
  readonly #sink = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  readonly #pipeline: GPURenderPipeline;
  readonly #strip: GPUBuffer;

  constructor(gpu: Gpu) {
    const { device } = gpu;
    const format = navigator.gpu.getPreferredCanvasFormat();
    const module = device.createShaderModule({ code: coverCode + readBackCode });
    this.#gpu = gpu;
    // Every pixel is written opaque, and asking for that would cost the browser another pass.
    this.#source.configure({ device, format, alphaMode: 'premultiplied' });
    this.#pipeline = device.createRenderPipeline({
      layout: 'auto',
      vertex: { module },
      fragment: { module, targets: [{ format }] },
    });
    this.#strip = gpu.createBuffer(16, GPUBufferUsage.UNIFORM | GPUBufferUsage.COPY_DST);
  }

  /** `count` rows from `top` on, laid out as read-back.wgsl says; null if nothing was drawn. */
  read(surface: Surface, top: number, count: number): Uint32Array | null {
    const { width } = surface;
    const height = count + Math.ceil(count / 3) + 1;
    const sink = this.#sink;
    for (const { canvas } of [this.#source, sink]) {
      if (canvas.width !== width) canvas.width = width;
      if (canvas.height !== height) canvas.height = height;
    }
    this.#gpu.upload(this.#strip, 0, Int32Array.of(top, count));
    this.#render(surface);
    sink.clearRect(0, height - 1, width, 1);
    sink.drawImage(this.#source.canvas, 0, 0);
    const { data } = sink.getImageData(0, 0, width, height);
    return data[data.length - 2] > 127 ? new Uint32Array(data.buffer) : null;
  }

  #render(surface: Surface): void {
    const gpu = this.#gpu;
    const view = this.#source.getCurrentTexture().createView();
    const group = gpu.device.createBindGroup({
      layout: this.#pipeline.getBindGroupLayout(0),
      entries: [
        { binding: 0, resource: { buffer: this.#strip } },
        { binding: 1, resource: surface.view },
      ],
    });
    gpu.counts.dispatches++;
    const pass = gpu.beginRender(view);
    pass.setPipeline(this.#pipeline);
    pass.setBindGroup(0, group);
    pass.draw(3);
    pass.end();
    gpu.flush();
  }
}
