// Counts calls to the browser's own methods, so that no figure rests on an engine's bookkeeping.

export interface GpuCalls {
  /** Buffers and textures created. */
  created: number;
  /** Submissions and uploads. */
  queued: number;
  submits: number;
  /** Calls that bring pixels or bytes back to the CPU. */
  readBacks: number;
}

export interface GpuSpy {
  calls: GpuCalls;
  /** The size of the buffers and textures that have been created and not destroyed. */
  liveBytes(): number;
}

type Resource = GPUBuffer | GPUTexture;

/** Larger than the timestamps that an engine reads to time itself, smaller than any picture here. */
const SMALLEST_READ_BACK = 4096;

function after<T>(prototype: T, name: keyof T, listener: (self: T, result: never) => void): void {
  const original = prototype[name] as (...args: unknown[]) => never;
  prototype[name] = function (this: T, ...args: unknown[]) {
    const result = original.apply(this, args);
    listener(this, result);
    return result;
  } as T[keyof T];
}

function bytesOf(resource: Resource): number {
  if ('size' in resource) return resource.size;
  const { width, height, depthOrArrayLayers, sampleCount, format } = resource;
  const [, channels = 'rgba', bits = 8] = /^([rgba]+)(8|16|32)/.exec(format) ?? [];
  return (width * height * depthOrArrayLayers * sampleCount * channels.length * Number(bits)) / 8;
}

/** Wraps the methods for good: a trial has its page to itself. */
export function spyOnGpu(): GpuSpy {
  const calls = { created: 0, queued: 0, submits: 0, readBacks: 0 };
  let liveBytes = 0;
  const live = new WeakSet<Resource>();
  const onCreate = (_: GPUDevice, resource: Resource): void => {
    calls.created++;
    live.add(resource);
    liveBytes += bytesOf(resource);
  };
  const onDestroy = (resource: Resource): void => {
    if (live.delete(resource)) liveBytes -= bytesOf(resource);
  };
  for (const { prototype } of [CanvasRenderingContext2D, OffscreenCanvasRenderingContext2D]) {
    after<CanvasImageData>(prototype, 'getImageData', (_, { width, height }: ImageData) => {
      // One pixel is how the harness waits for a canvas.
      if (width * height > 1) calls.readBacks++;
    });
  }
  if (navigator.gpu) {
    after(GPUDevice.prototype, 'createBuffer', onCreate);
    after(GPUDevice.prototype, 'createTexture', onCreate);
    after(GPUBuffer.prototype, 'destroy', onDestroy);
    after(GPUTexture.prototype, 'destroy', onDestroy);
    after(GPUBuffer.prototype, 'mapAsync', ({ size, usage }) => {
      if (usage & GPUBufferUsage.MAP_READ && size >= SMALLEST_READ_BACK) calls.readBacks++;
    });
    after(GPUQueue.prototype, 'submit', () => calls.submits++);
    for (const name of ['submit', 'writeBuffer', 'writeTexture'] as const) {
      after(GPUQueue.prototype, name, () => calls.queued++);
    }
  }
  return { calls, liveBytes: () => liveBytes };
}
