/** `twips/testing`: the renderer of `twips render` and `twips test`, and a matcher for Vitest. */
import { createRenderer, type RendererOptions, type Rendering } from './render/renderer.js';
import type { Settings } from './render/settings.js';

export { findPrograms } from './discovery/find-programs.js';
export { matchers } from './compare/matchers.js';
export { ProgramError } from './render/program-error.js';
export { createRenderer };
export type { Picture, Renderer } from './render/renderer.js';
export type { InputAction, Tolerance } from './render/settings.js';
export type { RendererOptions, Rendering, Settings };

/** Runs one program in a browser of its own. For several, `createRenderer` is much quicker. */
export async function render(
  file: string | URL,
  settings?: Settings,
  options?: RendererOptions,
): Promise<Rendering> {
  const renderer = createRenderer(options);
  try {
    return await renderer.render(file, settings);
  } finally {
    await renderer.close();
  }
}
