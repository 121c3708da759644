/** From a program's module to a stage that is ready for it. Every way of running one comes here. */
import { createStage, type Program, type Stage, type StageOptions } from '../display/index.js';
import { acquireGpu } from '../gpu/index.js';
import { embed } from '../platform/embedding.js';
import { Realm } from '../platform/events/realm.js';
import { DEFAULT_SIZE, type Size, type StageSettings } from './settings.js';

export interface ProgramModule {
  default?: unknown;
  settings?: StageSettings;
}

/** These outrank the program's own settings. */
export interface OpenOptions extends StageOptions {
  /** What stands for the program in the page, where that is not its canvas. */
  element?: Element;
  /** Hears the stage's size before the stage exists, in time to lay the page out for it. */
  onSize?(size: Size): void;
}

export async function openProgram(
  load: () => Promise<ProgramModule>,
  options: OpenOptions,
): Promise<{ stage: Stage; program: Program }> {
  // A module may draw into bitmaps and load files as it is imported, before it has a stage.
  await acquireGpu();
  embed(new Realm(), options);
  const { default: program, settings = {} } = await load();
  if (typeof program !== 'function') {
    throw new TypeError('The default export must be a Sprite subclass or a function of the stage.');
  }
  const size = {
    width: options.width ?? settings.width ?? DEFAULT_SIZE.width,
    height: options.height ?? settings.height ?? DEFAULT_SIZE.height,
  };
  options.onSize?.(size);
  const stage = await createStage({
    ...options,
    ...size,
    backgroundColor: options.backgroundColor ?? settings.backgroundColor,
    backgroundAlpha: options.backgroundAlpha ?? settings.backgroundAlpha,
    frameRate: options.frameRate ?? settings.frameRate,
  });
  return { stage, program: program as Program };
}

/** Opens a program and runs it. One whose constructor throws leaves no stage behind. */
export async function startProgram(
  load: () => Promise<ProgramModule>,
  options: OpenOptions,
): Promise<Stage> {
  const { stage, program } = await openProgram(load, options);
  try {
    stage.run(program);
    stage.render();
  } catch (error) {
    stage.dispose();
    throw error;
  }
  return stage;
}
