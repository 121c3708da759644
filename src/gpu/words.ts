import { withRoom } from '../graphics/index.js';
import type { Gpu } from './gpu.js';

export type WordArray =
  Uint32Array<ArrayBuffer> | Int32Array<ArrayBuffer> | Float32Array<ArrayBuffer>;

/** Words on their way to the GPU. It keeps its memory when emptied. */
export class Words {
  /** Signed, which is quicker in JavaScript; the bits are the same. */
  ints = new Int32Array(64);
  floats = new Float32Array(this.ints.buffer);
  length = 0;

  /** Adds `count` words that hold anything, and returns where they start. Replaces the arrays. */
  extend(count: number): number {
    const start = this.length;
    this.length += count;
    if (this.length > this.ints.length) {
      this.ints = withRoom(this.ints, this.length);
      this.floats = new Float32Array(this.ints.buffer);
    }
    return start;
  }

  pushPair(first: number, second: number): void {
    const at = this.extend(2);
    this.ints[at] = first;
    this.ints[at + 1] = second;
  }

  append(other: Words): void {
    const at = this.extend(other.length);
    if (other.length > 0) this.ints.set(other.ints.subarray(0, other.length), at);
  }
}

/** The 128 MiB that every WebGPU device can bind. */
export const MAX_BUFFER_WORDS = 2 ** 25;

/** A range that is bound has to start at a multiple of this many words. */
export const BINDING_ALIGNMENT = 64;

export function alignUp(value: number, step: number): number {
  return Math.ceil(value / step) * step;
}

/** The texels from one row to the next when a texture is copied to a buffer. */
export function copyStride(width: number): number {
  return alignUp(width, 64);
}

/** A storage buffer that doubles when it has to, and so settles at a size. */
export class StorageBuffer {
  readonly #gpu: Gpu;
  readonly #usage: GPUBufferUsageFlags;
  buffer: GPUBuffer;

  constructor(gpu: Gpu, extraUsage: GPUBufferUsageFlags = 0) {
    this.#gpu = gpu;
    this.#usage = GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_DST | extraUsage;
    this.buffer = gpu.createBuffer(1 << 14, this.#usage);
  }

  get capacity(): number {
    return this.buffer.size / 4;
  }

  /** Makes room for `words`. Returns whether that took a new buffer, which starts out empty. */
  reserve(words: number, keepContents: boolean = false): boolean {
    if (words <= this.capacity) return false;
    if (words > MAX_BUFFER_WORDS) {
      throw new RangeError('The picture needs a GPU buffer of more than 128 MiB.');
    }
    const old = this.buffer;
    // The margin keeps a scene that wavers around a power of two from allocating late.
    const capacity = Math.min(2 ** Math.ceil(Math.log2(words * 1.125)), MAX_BUFFER_WORDS);
    this.buffer = this.#gpu.createBuffer(capacity * 4, this.#usage);
    if (keepContents) {
      this.#gpu.commands.copyBufferToBuffer(old, 0, this.buffer, 0, old.size);
    }
    this.#gpu.destroy(old);
    return true;
  }

  write(words: Words): void {
    this.reserve(words.length);
    this.#gpu.upload(this.buffer, 0, words.ints.subarray(0, words.length));
  }
}
