import { createStage, type Stage } from 'twips';
import type { Example, Settings } from './catalogue.js';

const DEFAULTS: Settings = { width: 550, height: 400, backgroundColor: 0xffffff };

/** Runs an example on `canvas`. Given `stillWidth`, it draws only when asked, that many pixels wide. */
export async function play(
  example: Example,
  canvas: HTMLCanvasElement,
  stillWidth?: number,
): Promise<Stage> {
  const program = await example.program();
  const settings = { ...DEFAULTS, ...program.settings };
  canvas.style.aspectRatio = `${settings.width} / ${settings.height}`;
  const still = stillWidth ? { autoStart: false, pixelRatio: stillWidth / settings.width } : {};
  const stage = await createStage({ canvas, ...settings, ...still });
  try {
    stage.run(program.default);
    return stage;
  } catch (error) {
    stage.dispose();
    throw error;
  }
}
