import type { Gpu } from '../gpu.js';

function emptySet(): Set<object> {
  return new Set();
}

/** The images whose newest pixels are on this device alone. Once it is lost: those that it took. */
export function unsavedImages(gpu: Gpu): Set<object> {
  return gpu.part(emptySet);
}
