import { cachePipelines } from './gpu-cache.js';

const ERROR_KINDS: GPUErrorFilter[] = ['validation', 'out-of-memory', 'internal'];

/** One program's use of the shared device. */
export interface DeviceLoan {
  device: GPUDevice;
  /** Frees what the program made, and resolves to the first thing that went wrong on the GPU. */
  end(): Promise<string | undefined>;
}

/** Lends one device to program after program, for as long as nothing goes wrong on it. */
export class DeviceLender {
  #device: GPUDevice | null = null;
  #onLost: ((info: GPUDeviceLostInfo) => void) | null = null;

  async lend(descriptor?: GPUDeviceDescriptor): Promise<DeviceLoan> {
    const device = (this.#device ??= await this.#request(descriptor));
    const original = GPUDevice.prototype;
    const over = new AbortController();
    const resources: WeakRef<{ destroy(): void }>[] = [];
    const own = <T extends { destroy(): void }>(resource: T): T => {
      resources.push(new WeakRef(resource));
      return resource;
    };
    let fault: string | undefined;
    let sawError = false;

    // A listener on the device, or a wait for its loss, would keep the program in memory for good.
    const lost = new Promise<GPUDeviceLostInfo>((resolve) => (this.#onLost = resolve));
    void lost.then(({ message }) => (fault ??= `The GPU device was lost: ${message}`));
    Object.defineProperty(device, 'lost', { value: lost, configurable: true });
    device.addEventListener = (type: string, listener: EventListener) =>
      original.addEventListener.call(device, type, listener, { signal: over.signal });

    device.createBuffer = (options) => own(original.createBuffer.call(device, options));
    device.createTexture = (options) => own(original.createTexture.call(device, options));
    device.createQuerySet = (options) => own(original.createQuerySet.call(device, options));
    device.popErrorScope = async () => {
      const error = await original.popErrorScope.call(device);
      sawError ||= error !== null;
      return error;
    };
    // Unlike an `uncapturederror` event, a scope can't deliver its error after the picture is taken.
    for (const kind of ERROR_KINDS) device.pushErrorScope(kind);

    const end = async (): Promise<string | undefined> => {
      const errors = await Promise.all(ERROR_KINDS.map(() => device.popErrorScope()));
      const error = errors.find(Boolean);
      const result = error ? `WebGPU error: ${error.message}` : fault;
      over.abort();
      this.#onLost = device.onuncapturederror = null;
      for (const resource of resources) resource.deref()?.destroy();
      // A broken pipeline in the cache would not raise its error a second time.
      if (sawError) {
        this.#device = null;
        device.destroy();
      }
      return result;
    };
    return { device, end };
  }

  async #request(descriptor?: GPUDeviceDescriptor): Promise<GPUDevice> {
    const adapter = await navigator.gpu.requestAdapter();
    if (!adapter) throw new Error('The browser found no WebGPU adapter.');
    const device = await adapter.requestDevice(descriptor);
    cachePipelines(device);
    void device.lost.then((info) => {
      if (this.#device !== device) return;
      this.#device = null;
      this.#onLost?.(info);
    });
    return device;
  }
}
