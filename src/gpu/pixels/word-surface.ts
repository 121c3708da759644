// A surface as a plain array of 32-bit words, one to a texel in reading order. That is how floats
// can take the same ways back to the CPU as pixels.

import type { Gpu } from '../gpu.js';
import type { Surface } from '../surface.js';

/** Rows of a multiple of 256 bytes lie in a buffer with no gaps. */
const ROW_STEP = 64;
const MAX_WIDTH = 4096;

export function borrowWords(gpu: Gpu, count: number): Surface {
  const width = Math.min(MAX_WIDTH, Math.ceil(Math.sqrt(count) / ROW_STEP) * ROW_STEP);
  return gpu.surfaces.borrow(width, Math.ceil(count / width));
}

/** Fetches what the surface holds now, without stalling. Rejects if the device is lost. */
export async function downloadWords(gpu: Gpu, surface: Surface): Promise<Uint32Array> {
  const { texture, width, height } = surface;
  const usage = GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST;
  const buffer = gpu.createBuffer(width * height * 4, usage);
  gpu.commands.copyTextureToBuffer({ texture }, { buffer, bytesPerRow: width * 4 }, [
    width,
    height,
  ]);
  gpu.flush();
  try {
    await buffer.mapAsync(GPUMapMode.READ);
    return new Uint32Array(buffer.getMappedRange().slice(0));
  } finally {
    gpu.destroy(buffer);
  }
}
