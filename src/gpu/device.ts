import { Gpu } from './gpu.js';

/** Milliseconds within which a browser that has lost a device will have said so. */
const LOSS_DELAY = 250;

/** The core limits that Twips relies on, and that compatibility mode gives only when asked. */
const CORE_LIMITS = {
  maxTextureDimension2D: 8192,
  maxComputeInvocationsPerWorkgroup: 256,
  maxComputeWorkgroupSizeX: 256,
  maxComputeWorkgroupSizeY: 256,
  maxStorageBuffersInVertexStage: 8,
  maxStorageBuffersInFragmentStage: 8,
};

const gpus = new WeakMap<GPUDevice, Gpu>();
let shared: Gpu | null = null;
let request: Promise<Gpu> | null = null;
let latest: Gpu | null = null;

/** The `Gpu` of a device, which may be a caller's. */
export function gpuOf(device: GPUDevice): Gpu {
  latest = gpus.get(device) ?? new Gpu(device);
  gpus.set(device, latest);
  return latest;
}

/** The default device, which stages and bitmaps share. A lost one is replaced. */
export function acquireGpu(): Promise<Gpu> {
  if (shared && !shared.lost) return Promise.resolve(shared);
  request ??= requestDevice()
    .then((device) => (shared = gpuOf(device)))
    .finally(() => (request = null));
  return request;
}

/** The device for work that cannot wait and belongs to no stage; null if there is none. */
export function currentGpu(): Gpu | null {
  if (latest && !latest.lost) return latest;
  return shared && !shared.lost ? shared : null;
}

/** As much of the core limits as the adapter has. A browser may not know them all. */
function limitsToAskOf({ limits }: GPUAdapter): Record<string, number> {
  const names = (Object.keys(CORE_LIMITS) as (keyof typeof CORE_LIMITS)[]).filter(
    (name) => name in limits,
  );
  return Object.fromEntries(
    names.map((name) => [name, Math.min(CORE_LIMITS[name], limits[name]!)]),
  );
}

async function requestDevice(): Promise<GPUDevice> {
  if (!globalThis.navigator?.gpu) {
    throw new Error(
      'Twips needs WebGPU, and it is not available here. Use a current Chrome, Edge, Firefox or ' +
        'Safari, and serve the page over HTTPS or from localhost.',
    );
  }
  // Older phones and laptops have only OpenGL ES or Direct3D 11 behind WebGPU.
  const adapter =
    (await navigator.gpu.requestAdapter()) ??
    (await navigator.gpu.requestAdapter({ featureLevel: 'compatibility' }));
  if (!adapter) {
    throw new Error(
      'Twips needs WebGPU, and this browser found no graphics adapter for it. Turn on hardware ' +
        "acceleration in the browser's settings, or update the browser and the graphics driver.",
    );
  }
  const device = await adapter.requestDevice({
    requiredFeatures: adapter.features.has('timestamp-query') ? ['timestamp-query'] : [],
    requiredLimits: limitsToAskOf(adapter),
  });
  // WebGPU only logs its errors, and a picture that is silently wrong is worse than an exception.
  device.addEventListener('uncapturederror', ({ error }) => {
    const report = (): void => reportError(new Error(`WebGPU error: ${error.message}`));
    // Firefox calls things invalid on a device that it has yet to report as lost.
    if (!error.message.includes('is invalid')) report();
    else setTimeout(() => gpus.get(device)?.lost || report(), LOSS_DELAY);
  });
  return device;
}
