import type { Blender } from '../../gpu/index.js';
import { totalVersion } from '../bitmap/filter-operation.js';
import { type Snapshot, unscaled } from './snapshot.js';

/** A shader as a blend mode. Its first input is the backdrop, and its second the object. */
export function blenderOf(snapshot: Snapshot): Blender {
  return {
    get version() {
      return totalVersion(snapshot.images);
    },
    blend(gpu, source, { left, top, width, height }, { surface, x, y, isOpaque, box, zoom }) {
      const origin = [left - x, top - y];
      const backdrop = { ...unscaled(surface), offsetX: origin[0], offsetY: origin[1] };
      const [tx, ty] = [(left - box.left) / zoom, (top - box.top) / zoom];
      // A pass cannot read the texture that it writes.
      const output = gpu.surfaces.borrow(width, height);
      snapshot.run(gpu, output, {
        toShader: { a: 1 / zoom, b: 0, c: 0, d: 1 / zoom, tx, ty },
        supplied: [backdrop, unscaled(source)],
        isOpaque,
      });
      gpu.commands.copyTextureToTexture(
        { texture: output.texture },
        { texture: surface.texture, origin },
        [width, height],
      );
      gpu.surfaces.release(output);
    },
  };
}
