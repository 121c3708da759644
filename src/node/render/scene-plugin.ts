import type { Plugin } from 'esbuild';
import { readText } from '../fs/files.js';
import { located, ProgramError } from './program-error.js';

/** Opens the scene once here, where a fault can be shown at its line. */
async function checkScene(file: string, text: string): Promise<void> {
  // Most runs have no scene, and need not load the engine into Node.
  const { openScene, SceneFileError } = await import('../../scene/index.js');
  try {
    openScene(text);
  } catch (error) {
    if (!(error instanceof SceneFileError)) throw error;
    const { line, column, reason } = error;
    const lineText = text.split(/\r\n?|\n/)[line - 1] ?? '';
    throw new ProgramError(located({ file, line, column, lineText }, reason));
  }
}

/** Makes a program of a scene file that is run. One that a script imports stays JSON. */
export function scenePlugin(entry: string): Plugin {
  return {
    name: 'scene',
    setup(build) {
      build.onResolve({ filter: /\.scene\.json$/ }, ({ kind, path }) =>
        kind === 'entry-point' || path === entry ? { path: entry, namespace: 'scene' } : undefined,
      );
      build.onLoad({ filter: /./, namespace: 'scene' }, async () => {
        const text = readText(entry);
        await checkScene(entry, text);
        const contents = `import { openScene } from 'twips/scene';
          const scene = openScene(${JSON.stringify(text)});
          const { width, height, backgroundColor } = scene;
          export const settings = { width, height, backgroundColor };
          export default (stage) => void stage.addChild(scene.view);`;
        return { contents };
      });
    },
  };
}
