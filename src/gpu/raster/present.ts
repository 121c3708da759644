import { Box } from '../../graphics/index.js';
import type { Gpu } from '../gpu.js';
import { type Surface, SURFACE_FORMAT } from '../surface.js';
import { makeCompositor } from './composite.js';

/** Puts a picture on a canvas's texture, which is still clear and may have another format. */
export function present(gpu: Gpu, picture: Surface, texture: GPUTexture): void {
  const { width, height } = picture;
  if (texture.format === SURFACE_FORMAT) {
    return gpu.commands.copyTextureToTexture({ texture: picture.texture }, { texture }, [
      width,
      height,
    ]);
  }
  const target = { surface: { texture, view: texture.createView(), width, height }, x: 0, y: 0 };
  const area = new Box().set(0, 0, width, height);
  gpu.part(makeCompositor).blend(picture, target, area, 'normal', null);
}
