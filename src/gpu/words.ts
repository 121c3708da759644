import { withRoom } from '../graphics/index.js';
import type { Gpu } from './gpu.js';
import type { BufferRange } from './upload-ring.js';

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
    // A view for `set` costs as much as a few dozen stores.
    if (other.length > 48) this.ints.set(other.ints.subarray(0, other.length), at);
    else for (let i = 0; i < other.length; i++) this.ints[at + i] = other.ints[i];
  }
}

/** The 128 MiB that every WebGPU device can bind. */
export const MAX_BUFFER_WORDS = 2 ** 25;

/** A range that is bound has to start at a multiple of this many words. */
export const BINDING_ALIGNMENT = 64;

/** wgpu has mishandled copies between textures and buffers at offsets that are not 512 bytes apart. */
export const COPY_ALIGNMENT = 128;

export function alignUp(value: number, step: number): number {
  return Math.ceil(value / step) * step;
}

/** The texels from one row to the next when a texture is copied to a buffer. */
export function copyStride(width: number): number {
  return alignUp(width, 64);
}

/** A storage buffer that doubles when it has to, and so settles at a size. */
export class StorageBuffer {
  protected readonly gpu: Gpu;
  buffer: GPUBuffer;

  constructor(gpu: Gpu) {
    this.gpu = gpu;
    this.buffer = this.#create(1 << 12);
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
    this.buffer = this.#create(capacity);
    if (keepContents) {
      this.gpu.commands.copyBufferToBuffer(old, 0, this.buffer, 0, old.size);
    }
    this.gpu.destroy(old);
    return true;
  }

  #create(words: number): GPUBuffer {
    const { STORAGE, COPY_SRC, COPY_DST } = GPUBufferUsage;
    return this.gpu.createBuffer(words * 4, STORAGE | COPY_SRC | COPY_DST);
  }
}

/** Working memory. The batches of a submit take parts of their own, for as long as there is room. */
export class ScratchBuffer extends StorageBuffer {
  #head = 0;
  #submits = -1;

  take(words: number): BufferRange {
    this.reserve(words);
    const { submits } = this.gpu.counts;
    if (submits !== this.#submits || this.#head + words > this.capacity) this.#head = 0;
    this.#submits = submits;
    const offset = this.#head * 4;
    this.#head += alignUp(words, COPY_ALIGNMENT);
    return { buffer: this.buffer, offset, size: words * 4 };
  }

  /** Several ranges that are sure not to overlap. */
  takeAll(lengths: number[]): BufferRange[] {
    const aligned = lengths.map((words) => alignUp(words, BINDING_ALIGNMENT));
    const whole = this.take(aligned.reduce((sum, words) => sum + words));
    let { offset } = whole;
    return lengths.map((words, i) => {
      const range = { buffer: whole.buffer, offset, size: words * 4 };
      offset += aligned[i] * 4;
      return range;
    });
  }
}
