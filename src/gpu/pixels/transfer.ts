import type { Gpu } from '../gpu.js';
import type { Surface } from '../surface.js';
import { copyStride, Words } from '../words.js';
import { type Area, placeAt, type PlacedSurface } from './area.js';

/** Copies `area` of the plane between two surfaces that both hold it, in different textures. */
export function copyArea(gpu: Gpu, from: PlacedSurface, to: PlacedSurface, area: Area): void {
  gpu.commands.copyTextureToTexture(
    { texture: from.texture, origin: [from.u + area.x - from.x, from.v + area.y - from.y] },
    { texture: to.texture, origin: [to.u + area.x - to.x, to.v + area.y - to.y] },
    [area.width, area.height],
  );
}

/** A borrowed copy of `area`, which `from` holds. */
export function cutOut(gpu: Gpu, from: PlacedSurface, area: Area): PlacedSurface {
  const { x, y, width, height } = area;
  const copy = placeAt(gpu.surfaces.borrow(width, height), x, y);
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
  const { width, height } = area;
  const target = { texture: to.texture, origin: [area.x, area.y] };
  const pitch = copyStride(width);
  gpu.makeRoom(pitch * height);
  if (gpu.isIdle) {
    const data = rows.subarray(start, start + (height - 1) * stride + width);
    gpu.counts.bytesUploaded += width * height * 4;
    return gpu.device.queue.writeTexture(target, data, { bytesPerRow: stride * 4 }, [
      width,
      height,
    ]);
  }
  const packed = gpu.part(createScratch);
  packed.length = 0;
  packed.extend(pitch * (height - 1) + width);
  const words = new Uint32Array(packed.ints.buffer);
  for (let y = 0; y < height; y++, start += stride) {
    words.set(rows.subarray(start, start + width), y * pitch);
  }
  const { buffer, offset } = gpu.uploads.stage(words, packed.length);
  const source = { buffer, offset, bytesPerRow: pitch * 4 };
  gpu.commands.copyBufferToTexture(source, target, [width, height]);
}

const createScratch = (): Words => new Words();

/** Sets all of a surface to one pixel, given as a word of R, G, B, A bytes. */
export function clearSurface(gpu: Gpu, { view }: Surface, pixel: number): void {
  const clearValue = [0, 8, 16, 24].map((shift) => ((pixel >>> shift) & 255) / 255);
  gpu.beginRender(view, clearValue).end();
}

/** A borrowed surface with the browser's own picture. No privacy setting alters what goes this way. */
export function importPicture(gpu: Gpu, source: ImageBitmap | OffscreenCanvas): Surface {
  const { width, height } = source;
  const surface = gpu.surfaces.borrow(width, height);
  // The copy takes effect at once, and waiting commands may still use the texture.
  gpu.submit();
  const target = { texture: surface.texture, premultipliedAlpha: true };
  gpu.device.queue.copyExternalImageToTexture({ source }, target, [width, height]);
  return surface;
}
