import { WebGPURenderer } from 'pixi.js';
import { announce } from './announce.js';
import { drawCircle } from './pixi-circle.js';

announce(async (canvas) => {
  const renderer = new WebGPURenderer();
  await drawCircle(renderer, canvas);
  await renderer.gpu.device.queue.onSubmittedWorkDone();
});
