import { Graphics, WebGPURenderer } from 'pixi.js';
import { announce } from './announce.js';

announce(async (canvas) => {
  // The leanest way to start PixiJS: one renderer, and none of the optional extensions.
  const renderer = new WebGPURenderer();
  await renderer.init({
    canvas,
    width: 550,
    height: 400,
    background: 0xffffff,
    antialias: true,
    skipExtensionImports: true,
  });
  renderer.render(new Graphics().circle(100, 100, 60).fill(0xff6600));
  return renderer.gpu.device;
});
