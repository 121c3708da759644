import type { Gpu } from './gpu.js';

interface Queries {
  readonly set: GPUQuerySet;
  readonly resolved: GPUBuffer;
  readonly readable: GPUBuffer;
}

/**
 * Times frames on the GPU, from the start of their first pass to the end of their last.
 * Nothing waits for the answer, so it is always that of an earlier frame.
 */
export class FrameTimer {
  /** In milliseconds; NaN until a frame has been timed, and on a device without timestamps. */
  latest = NaN;
  readonly #gpu: Gpu;
  readonly #queries: Queries | null = null;
  #isTiming = false;
  #passes = 0;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    if (!gpu.device.features.has('timestamp-query')) return;
    const { QUERY_RESOLVE, COPY_SRC, COPY_DST, MAP_READ } = GPUBufferUsage;
    this.#queries = {
      set: gpu.device.createQuerySet({ type: 'timestamp', count: 2 }),
      resolved: gpu.createBuffer(16, QUERY_RESOLVE | COPY_SRC),
      readable: gpu.createBuffer(16, COPY_DST | MAP_READ),
    };
  }

  /** Runs a frame, and times it unless the last answer is still on its way. */
  time(frame: () => void): void {
    if (this.#isTiming || this.#queries?.readable.mapState !== 'unmapped') return frame();
    this.#isTiming = true;
    this.#passes = 0;
    try {
      frame();
    } finally {
      this.#isTiming = false;
    }
  }

  /** If the frame is being timed, makes its last submit, which carries the times along. */
  resolve(): void {
    if (!this.#isTiming || !this.#queries || this.#passes === 0) return;
    const { set, resolved, readable } = this.#queries;
    this.#isTiming = false;
    const { commands } = this.#gpu;
    commands.resolveQuerySet(set, 0, 2, resolved, 0);
    commands.copyBufferToBuffer(resolved, 0, readable, 0, 16);
    this.#gpu.flush();
    const read = (): void => {
      const [start, end] = new BigInt64Array(readable.getMappedRange());
      if (end >= start) this.latest = Number(end - start) / 1e6;
      readable.unmap();
    };
    // Only a lost device fails here, and that is reported elsewhere.
    readable
      .mapAsync(GPUMapMode.READ)
      .then(read)
      .catch(() => {});
  }

  /** What the next pass is to record. */
  writes(): GPUComputePassTimestampWrites | undefined {
    if (!this.#isTiming || !this.#queries) return undefined;
    const beginningOfPassWriteIndex = this.#passes++ === 0 ? 0 : undefined;
    return { querySet: this.#queries.set, beginningOfPassWriteIndex, endOfPassWriteIndex: 1 };
  }
}
