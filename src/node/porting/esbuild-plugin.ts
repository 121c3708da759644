import type { PartialMessage, Plugin } from 'esbuild';
import type { Diagnostic, PortedModule, Project } from '../../port/index.js';
import { CYCLE_QUERY } from '../../port/project.js';
import { type Interruptible, interruptible } from './interruptible.js';
import {
  type ActionScriptOptions,
  openProject,
  portablePath,
  withDependencies,
  withInlineMap,
} from './project.js';

function toMessage({ message, file, line, column, lineText }: Diagnostic): PartialMessage {
  // esbuild counts columns in bytes.
  const bytes = Buffer.byteLength(lineText.slice(0, column - 1));
  return { text: message, location: { file, line, column: bytes, lineText } };
}

/** Lets esbuild import `.as` files. Porting them may take `timeout` seconds in all. */
export function actionScriptPlugin(options: ActionScriptOptions = {}, timeout?: number): Plugin {
  return {
    name: 'actionscript',
    setup(build) {
      let project: Project | undefined;
      let guarded: Interruptible;
      const reported = new Set<PortedModule>();
      build.onStart(() => {
        project = undefined;
        guarded = interruptible(timeout);
        reported.clear();
      });
      build.onLoad({ filter: /\.[aA][sS]$/, namespace: 'file' }, ({ path, suffix }) => {
        const open = (project ??= openProject(options, 'bundle'));
        const ported = guarded(() => open.port(portablePath(path)));
        if (suffix === CYCLE_QUERY) return { contents: ported.cycle!.code };
        const modules = reported.has(ported)
          ? []
          : guarded(() => withDependencies(open, ported.path));
        const diagnostics = modules
          .filter((each) => !reported.has(each))
          .flatMap((each) => each.diagnostics);
        for (const each of modules) reported.add(each);
        const messages = (severity: string): PartialMessage[] =>
          diagnostics.filter((each) => each.severity === severity).map(toMessage);
        return {
          contents: ported.code === undefined ? '' : withInlineMap(ported),
          loader: 'ts',
          errors: messages('error'),
          warnings: messages('warning'),
          watchFiles: [...ported.dependencies, ...ported.assets.map((asset) => asset.path)],
        };
      });
    },
  };
}
