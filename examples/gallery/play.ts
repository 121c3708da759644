import { createStage, type Stage } from 'twips';
import type { Example, Settings } from './catalogue.js';

const DEFAULTS: Settings = { width: 550, height: 400, backgroundColor: 0xffffff };

export async function play(example: Example, canvas: HTMLCanvasElement): Promise<Stage> {
  const program = await example.program();
  const settings = { ...DEFAULTS, ...program.settings };
  canvas.style.aspectRatio = `${settings.width} / ${settings.height}`;
  const stage = await createStage({ canvas, ...settings });
  try {
    stage.run(program.default);
    return stage;
  } catch (error) {
    stage.dispose();
    throw error;
  }
}
