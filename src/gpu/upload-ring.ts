import type { Gpu } from './gpu.js';
import { alignUp, COPY_ALIGNMENT, MAX_BUFFER_WORDS, type WordArray } from './words.js';

const FIRST_CAPACITY = 1 << 16;

/** Part of a buffer, in bytes. It can be bound as it is. */
export interface BufferRange {
  readonly buffer: GPUBuffer;
  readonly offset: number;
  readonly size: number;
}

/**
 * A ring buffer for whatever the commands of one submit read. `writeBuffer` takes effect before all
 * of them, so each upload needs a place of its own until they have been submitted.
 */
export class UploadRing {
  /** Words handed out since the last `recycle`. */
  used = 0;
  readonly #gpu: Gpu;
  #buffer: GPUBuffer | null = null;
  #capacity = 0;
  #head = 0;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  /** Uploads the first `count` words of `data`. The range is at least `room` words long. */
  stage(data: WordArray, count: number = data.length, room: number = 1): BufferRange {
    const range = this.#reserve(Math.max(count, room));
    this.#gpu.counts.bytesUploaded += count * 4;
    if (count > 0) this.#gpu.device.queue.writeBuffer(range.buffer, range.offset, data, 0, count);
    return range;
  }

  /** Says that every range has been submitted. */
  recycle(): void {
    this.used = 0;
  }

  #reserve(words: number): BufferRange {
    if (words > MAX_BUFFER_WORDS) {
      throw new RangeError('The picture needs a GPU buffer of more than 128 MiB.');
    }
    const size = alignUp(words, COPY_ALIGNMENT);
    if (this.#head + size > this.#capacity) {
      if (this.used > 0) this.used += this.#capacity - this.#head;
      this.#head = 0;
    }
    this.used += size;
    if (this.used > this.#capacity) this.#grow(size);
    const offset = this.#head * 4;
    this.#head += size;
    return { buffer: this.#buffer!, offset, size: words * 4 };
  }

  #grow(size: number): void {
    const { UNIFORM, STORAGE, VERTEX, INDEX, INDIRECT, COPY_SRC, COPY_DST } = GPUBufferUsage;
    const usage = UNIFORM | STORAGE | VERTEX | INDEX | INDIRECT | COPY_SRC | COPY_DST;
    // Room for a frame and for what wrapping round may waste.
    const wanted = 2 ** Math.ceil(Math.log2(2.5 * this.used));
    if (this.#buffer) this.#gpu.destroy(this.#buffer);
    this.#capacity = Math.min(Math.max(wanted, FIRST_CAPACITY), MAX_BUFFER_WORDS);
    this.#buffer = this.#gpu.createBuffer(this.#capacity * 4, usage);
    this.#head = 0;
    this.used = size;
  }
}
