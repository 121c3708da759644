import type { Gpu } from '../gpu.js';
import type { Surface } from '../surface.js';
import type { Area, PlacedSurface } from './area.js';

/** Copies `area` of the plane between two surfaces that both hold it, in different textures. */
export function copyArea(gpu: Gpu, from: PlacedSurface, to: PlacedSurface, area: Area): void {
  gpu.submit((encoder) =>
    encoder.copyTextureToTexture(
      { texture: from.texture, origin: [area.x - from.x, area.y - from.y] },
      { texture: to.texture, origin: [area.x - to.x, area.y - to.y] },
      [area.width, area.height],
    ),
  );
}

/** A borrowed copy of `area`, which `from` holds. */
export function cutOut(gpu: Gpu, from: PlacedSurface, area: Area): PlacedSurface {
  const { x, y, width, height } = area;
  const copy = { ...gpu.surfaces.borrow(width, height), x, y };
  copyArea(gpu, from, copy, area);
  return copy;
}

/** Fills `area` of a surface from rows that are `stride` pixels apart and begin at `start`. */
export function uploadArea(
  gpu: Gpu,
  to: Surface,
  area: Area,
  rows: Uint32Array<ArrayBuffer>,
  start: number,
  stride: number,
): void {
  gpu.counts.bytesUploaded += area.width * area.height * 4;
  gpu.device.queue.writeTexture(
    { texture: to.texture, origin: [area.x, area.y] },
    rows.subarray(start, start + (area.height - 1) * stride + area.width),
    { bytesPerRow: stride * 4 },
    [area.width, area.height],
  );
}

/** Sets all of a surface to one pixel, given as a word of R, G, B, A bytes. */
export function clearSurface(gpu: Gpu, { view }: Surface, pixel: number): void {
  const clearValue = [0, 8, 16, 24].map((shift) => ((pixel >>> shift) & 255) / 255);
  gpu.counts.passes++;
  gpu.submit((encoder) =>
    encoder
      .beginRenderPass({
        colorAttachments: [{ view, clearValue, loadOp: 'clear', storeOp: 'store' }],
      })
      .end(),
  );
}
