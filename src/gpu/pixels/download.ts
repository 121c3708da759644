import type { Gpu } from '../gpu.js';
import type { Surface } from '../surface.js';
import { copyStride } from '../words.js';

/** The size of the buffer that is kept. Anything larger, or that finds it in use, gets its own. */
export const DOWNLOAD_BYTES = 4 << 20;

function createStaging(gpu: Gpu, size: number = DOWNLOAD_BYTES): GPUBuffer {
  return gpu.createBuffer(size, GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST);
}

/** The room that a picture takes in a download. */
export function downloadBytes({ width, height }: Pick<Surface, 'width' | 'height'>): number {
  return copyStride(width) * height * 4;
}

/**
 * Fetches what the surfaces hold now, without stalling. Rejects if the device is lost.
 */
export async function download(
  gpu: Gpu,
  surfaces: readonly Surface[],
): Promise<Uint32Array<ArrayBuffer>[]> {
  let size = 0;
  const offsets = surfaces.map((surface) => {
    const offset = size;
    size += downloadBytes(surface);
    return offset;
  });
  const kept = size > DOWNLOAD_BYTES ? null : gpu.part(createStaging);
  const buffer = kept?.mapState === 'unmapped' ? kept : createStaging(gpu, size);
  surfaces.forEach(({ texture, width, height }, index) => {
    const layout = { buffer, offset: offsets[index], bytesPerRow: copyStride(width) * 4 };
    gpu.commands.copyTextureToBuffer({ texture }, layout, [width, height]);
  });
  gpu.flush();
  try {
    await buffer.mapAsync(GPUMapMode.READ, 0, size);
    const mapped = buffer.getMappedRange(0, size);
    return surfaces.map((surface, index) =>
      packRows(new Uint32Array(mapped, offsets[index]), surface),
    );
  } finally {
    if (buffer !== kept) gpu.destroy(buffer);
    else buffer.unmap();
  }
}

function packRows(spaced: Uint32Array, { width, height }: Surface): Uint32Array<ArrayBuffer> {
  const rows = new Uint32Array(width * height);
  const stride = copyStride(width);
  for (let y = 0; y < height; y++) {
    rows.set(spaced.subarray(y * stride, y * stride + width), y * width);
  }
  return rows;
}
