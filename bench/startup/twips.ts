import { createStage, Shape } from 'twips';
import { announce } from './announce.js';

announce(async (canvas) => {
  const stage = await createStage({ canvas, width: 550, height: 400, autoStart: false });
  const { graphics } = stage.addChild(new Shape());
  graphics.beginFill(0xff6600);
  graphics.drawCircle(100, 100, 60);
  stage.render();
  await canvas.getContext('webgpu')!.getConfiguration()!.device.queue.onSubmittedWorkDone();
});
