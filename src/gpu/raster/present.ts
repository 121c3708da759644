import coverCode from '../../../wgsl/pixels/cover-viewport.wgsl?raw';
import presentCode from '../../../wgsl/raster/present.wgsl?raw';
import type { Gpu } from '../gpu.js';
import { type Surface, SURFACE_FORMAT } from '../surface.js';

/** Puts a picture on a canvas's texture, which has the preferred format. */
export function present(gpu: Gpu, picture: Surface, texture: GPUTexture): void {
  if (texture.format === SURFACE_FORMAT) {
    const size = [picture.width, picture.height];
    return gpu.commands.copyTextureToTexture({ texture: picture.texture }, { texture }, size);
  }
  const pipeline = gpu.part(createPipeline);
  const pass = gpu.beginRender(texture.createView());
  pass.setPipeline(pipeline);
  pass.setBindGroup(0, gpu.bind(pipeline.getBindGroupLayout(0), [picture.view]));
  pass.draw(3);
  pass.end();
  gpu.counts.dispatches++;
}

function createPipeline({ device }: Gpu): GPURenderPipeline {
  const module = device.createShaderModule({ code: coverCode + presentCode });
  const targets = [{ format: navigator.gpu.getPreferredCanvasFormat() }];
  return device.createRenderPipeline({
    layout: 'auto',
    vertex: { module },
    fragment: { module, targets },
  });
}
