import { acquireGpu, gpuOf, prepareRenderer } from '../../gpu/index.js';
import type { StageOptions } from './options.js';
import { openStage, type Stage } from './stage.js';

/**
 * Makes a stage that draws on a canvas. Rejects, saying what to do, if there is no WebGPU.
 *
 * @example
 * const stage = await createStage({ canvas, width: 550, height: 400 });
 * const shape = stage.addChild(new Shape());
 * shape.graphics.beginFill(0xff6600);
 * shape.graphics.drawCircle(100, 100, 60);
 */
export async function createStage(options: StageOptions): Promise<Stage> {
  if (typeof options?.canvas?.getContext !== 'function') {
    throw new TypeError('createStage needs a canvas: createStage({ canvas }).');
  }
  for (const name of ['width', 'height', 'pixelRatio', 'frameRate'] as const) {
    const value = options[name];
    if (value === undefined || (Number.isFinite(value) && value > 0)) continue;
    throw new RangeError(`createStage needs a ${name} that is a number above 0; got ${value}.`);
  }
  const { backgroundAlpha = 1 } = options;
  if (!(backgroundAlpha >= 0 && backgroundAlpha <= 1)) {
    throw new RangeError(
      `createStage needs a backgroundAlpha from 0 to 1; got ${backgroundAlpha}.`,
    );
  }
  const gpu = options.device ? gpuOf(options.device) : await acquireGpu();
  // Or the first frame would compile the same pipelines again, one after another.
  await prepareRenderer(gpu).catch((error: unknown) => {
    if (!gpu.lost) throw error;
  });
  if (gpu.lost) throw new Error('createStage was given a device that is lost.');
  return openStage(gpu, options);
}
