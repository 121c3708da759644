/** How much GPU work was done. */
export interface GpuCounts {
  /** Calls of `queue.submit`. */
  submits: number;
  /** Compute and render passes. */
  passes: number;
  /** Compute dispatches and draw calls. */
  dispatches: number;
  /** Bytes sent from the CPU. */
  bytesUploaded: number;
  /** Bytes of the rasteriser's scratch memory that were set to zero. */
  bytesCleared: number;
  /** Tiles of 8×8 pixels that were painted. */
  tiles: number;
  /** Times that the CPU waited for pixels. */
  readBacks: number;
  /** Buffers and textures created. */
  allocations: number;
  /** Bytes in the device's live buffers and textures: a level, where the others are sums. */
  gpuBytes: number;
}

/** The work of one frame. */
export interface FrameStats extends GpuCounts {
  /**
   * Milliseconds that the GPU took over a recent frame. Timing starts when the statistics are first
   * read; until an answer has come, and on a device without timestamp queries, this is NaN.
   */
  gpuTime: number;
}

export function noCounts(): GpuCounts {
  return {
    submits: 0,
    passes: 0,
    dispatches: 0,
    bytesUploaded: 0,
    bytesCleared: 0,
    tiles: 0,
    readBacks: 0,
    allocations: 0,
    gpuBytes: 0,
  };
}

/** The work done between two readings of a device's counts. */
export function countsSince(before: GpuCounts, now: GpuCounts): GpuCounts {
  const counts = { ...now };
  for (const key of Object.keys(counts) as (keyof GpuCounts)[]) {
    if (key !== 'gpuBytes') counts[key] -= before[key];
  }
  return counts;
}
