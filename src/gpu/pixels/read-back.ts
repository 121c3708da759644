import coverCode from '../../../wgsl/pixels/cover-viewport.wgsl?raw';
import readBackCode from '../../../wgsl/pixels/read-back.wgsl?raw';
import type { Gpu } from '../gpu.js';
import type { Surface } from '../surface.js';
import { alignUp } from '../words.js';
import type { Area } from './area.js';
import { canvasReads } from './canvas-probe.js';
import {
  READ_BACK_PART_ALPHA_ROWS,
  READ_BACK_PART_CORNER,
  READ_BACK_PART_SIZE,
  READ_BACK_PART_WORDS,
} from './layout.js';

/** With its alpha rows, a part stays within every browser's limits for a canvas. */
const MAX_PART_PIXELS = 1 << 22;
const MAX_PART_ROWS = 4096;
/** The canvases grow and shrink in steps of this, so that reads of similar sizes can share them. */
const SIZE_STEP = 32;
/** The widest bitmap, and also the widest canvas that Firefox shows. */
const MAX_WIDTH = 8191;

/**
 * Fills `area` of `rows`, which are as wide as the surface, with its pixels at once. Returns false
 * if the device is gone or the browser will not tell. See `canvasReads` for how exact they are.
 *
 * WebGPU maps buffers only asynchronously, but a 2D canvas can draw a WebGPU canvas and be read on
 * the spot. It stalls until the GPU has caught up.
 */
export function readBack(
  gpu: Gpu,
  surface: Surface,
  rows: Uint32Array,
  area: Area = { x: 0, y: 0, width: surface.width, height: surface.height },
  isOpaque: boolean = false,
): boolean {
  if (canvasReads() === 'blocked') return false;
  // Firefox raises errors for a destroyed device before it admits the loss.
  gpu.device.pushErrorScope('validation');
  const reader = gpu.part(createReader);
  const step = Math.min(MAX_PART_ROWS, Math.floor(MAX_PART_PIXELS / area.width));
  const bottom = area.y + area.height;
  let succeeded = true;
  for (let y = area.y; y < bottom && succeeded; y += step) {
    const part = { ...area, y, height: Math.min(step, bottom - y) };
    const words = reader.read(surface, part, isOpaque ? 0 : Math.ceil(part.height / 3));
    if (words) unpack(words, part, isOpaque, rows, surface.width);
    else succeeded = false;
  }
  gpu.counts.readBacks++;
  gpu.device.popErrorScope().then(
    (error) => {
      if (error && succeeded) reportError(new Error(`WebGPU error: ${error.message}`));
    },
    () => {},
  );
  return succeeded;
}

function unpack(
  words: Uint32Array,
  part: Area,
  isOpaque: boolean,
  rows: Uint32Array,
  stride: number,
): void {
  const { width, height } = part;
  for (let y = 0; y < height; y++) {
    const colors = y * width;
    const to = (part.y + y) * stride + part.x;
    if (isOpaque && canvasReads() === 'exact') {
      rows.set(words.subarray(colors, colors + width), to);
    } else if (isOpaque) {
      for (let x = 0; x < width; x++) rows[to + x] = words[colors + x] | 0xff000000;
    } else {
      const alphas = (height + Math.floor(y / 3)) * width;
      const shift = (y % 3) * 8;
      for (let x = 0; x < width; x++) {
        rows[to + x] = (words[colors + x] & 0xffffff) | ((words[alphas + x] >>> shift) << 24);
      }
    }
  }
}

function createReader(gpu: Gpu): Reader {
  return new Reader(gpu);
}

class Reader {
  readonly #gpu: Gpu;
  readonly #source = new OffscreenCanvas(1, 1).getContext('webgpu') as GPUCanvasContext;
  readonly #sink = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  readonly #pipeline: GPURenderPipeline;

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
  }

  /** The part, laid out as read-back.wgsl says; null if nothing was drawn. */
  read(surface: Surface, part: Area, alphaRows: number): Uint32Array | null {
    const { width } = part;
    const height = part.height + alphaRows + 1;
    const sink = this.#sink;
    const room = Math.max(width, Math.min(alignUp(width, SIZE_STEP), MAX_WIDTH));
    for (const { canvas } of [this.#source, sink]) {
      if (canvas.width !== room) canvas.width = room;
      if (canvas.height !== alignUp(height, SIZE_STEP)) canvas.height = alignUp(height, SIZE_STEP);
    }
    this.#render(surface, part, alphaRows);
    sink.clearRect(0, height - 1, width, 1);
    sink.drawImage(this.#source.canvas, 0, 0);
    const { data } = sink.getImageData(0, 0, width, height);
    return data[data.length - 2] > 127 ? new Uint32Array(data.buffer) : null;
  }

  #render(surface: Surface, { x, y, width, height }: Area, alphaRows: number): void {
    const gpu = this.#gpu;
    const part = new Int32Array(READ_BACK_PART_WORDS);
    part.set([x, y], READ_BACK_PART_CORNER);
    part.set([width, height], READ_BACK_PART_SIZE);
    part[READ_BACK_PART_ALPHA_ROWS] = alphaRows;
    const resources = [gpu.uploads.stage(part), surface.view];
    const pass = gpu.beginRender(this.#source.getCurrentTexture().createView());
    pass.setPipeline(this.#pipeline);
    pass.setBindGroup(0, gpu.bind(this.#pipeline.getBindGroupLayout(0), resources));
    pass.draw(3);
    pass.end();
    gpu.counts.dispatches++;
    gpu.flush();
  }
}
