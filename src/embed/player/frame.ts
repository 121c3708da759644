/** Runs inside a player's frame. It loads the engine only for a program that has none of its own. */
import type { Stage } from '../../display/index.js';
import type { BuiltProgram } from '../built-program.js';
import type { OpenOptions, ProgramModule } from '../open-program.js';

interface StartOptions extends Omit<OpenOptions, 'canvas'> {
  onStill(still: BuiltProgram['still']): void;
}

export interface Frame {
  start(url: string, isPorted: boolean, options: StartOptions): Promise<Stage>;
}

const twipsFrame: Frame = {
  async start(url, isPorted, { onStill, ...rest }) {
    const canvas = document.body.appendChild(document.createElement('canvas'));
    canvas.style.cssText = 'position: fixed; inset: 0; width: 100%; height: 100%';
    const options = { canvas, ...rest };
    const load = (): Promise<ProgramModule & Partial<BuiltProgram>> =>
      import(/* @vite-ignore */ url);
    const built = isPorted ? {} : await load();
    onStill(built.still);
    if (built.startProgram) return built.startProgram(options);
    return (await import('../open-program.js')).startProgram(load, options);
  },
};

// To a program, `_self` is the page that it is on.
Object.assign(window, { twipsFrame, open: parent.open.bind(parent) });
