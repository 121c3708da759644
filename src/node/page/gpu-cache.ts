/**
 * Keeps a device's shaders and pipelines from one program to the next. Compiling them is most of
 * what a small program costs on the software adapter, and they are immutable, so sharing them
 * passes no state.
 */

/** A suite's own shaders could fill the cache without end; Twips itself needs far fewer entries. */
const CAPACITY = 1000;

type Create = (descriptor: object) => object;

export function cachePipelines(device: GPUDevice): void {
  const cache = new Map<string, object>();
  const ids = new WeakMap<object, number>();
  let nextId = 0;

  /** Descriptors are JSON but for the GPU objects in them, which count by identity. */
  function keyOf(method: string, descriptor: object): string {
    return JSON.stringify([method, descriptor], (_, value) => {
      if (!value?.[Symbol.toStringTag]) return value;
      if (!ids.has(value)) ids.set(value, nextId++);
      return ids.get(value);
    });
  }

  function remember(key: string, made: object): object {
    if (cache.size === CAPACITY) cache.clear();
    cache.set(key, made);
    return made;
  }

  const methods = device as unknown as Record<string, Create>;

  for (const method of ['createComputePipeline', 'createRenderPipeline']) {
    const create = methods[`${method}Async`].bind(device);
    methods[`${method}Async`] = async (descriptor) => {
      const key = keyOf(method, descriptor);
      return cache.get(key) ?? remember(key, await create(descriptor));
    };
  }

  for (const method of [
    'createShaderModule',
    'createBindGroupLayout',
    'createPipelineLayout',
    'createComputePipeline',
    'createRenderPipeline',
  ]) {
    const create = methods[method].bind(device);
    methods[method] = (descriptor) => {
      const key = keyOf(method, descriptor);
      return cache.get(key) ?? remember(key, create(descriptor));
    };
  }
}
