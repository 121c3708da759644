import { transform } from 'esbuild';
import type { Plugin } from 'vite';
import { formatDiagnostic, type Project } from '../port/index.js';
import { CYCLE_QUERY } from '../port/project.js';
import { shown } from './fs/files.js';
import {
  type ActionScriptOptions,
  COMPILER_OPTIONS,
  openProject,
  withDependencies,
  withInlineMap,
} from './porting/project.js';

export type { ActionScriptOptions };

/**
 * Lets a Vite app import ActionScript: `import Star from './Star.as'`. The default export is the
 * file's class, and `settings` holds its `[SWF]` metadata.
 */
export default function actionScript(options: ActionScriptOptions = {}): Plugin {
  let project: Project | undefined;
  /** The `.as` files and embedded files that have gone into modules. */
  const watched = new Set<string>();

  return {
    name: 'twips:actionscript',
    enforce: 'pre',

    config: () => ({
      // Found late, these would make the dev server bundle again and reload the page.
      optimizeDeps: { exclude: ['twips', 'twips/runtime'] },
      // Programs see their classes' names, in `[object Ball]` and through reflection.
      build: { rolldownOptions: { output: { keepNames: true } } },
    }),

    watchChange(path) {
      if (watched.has(path) || /\.as$/i.test(path)) project = undefined;
    },

    // How one class is ported depends on the others, so a change to any renews them all.
    hotUpdate({ file }) {
      if (!watched.has(file) && !/\.as$/i.test(file)) return undefined;
      const { moduleGraph } = this.environment;
      const modules = [...watched].flatMap((path) => [
        ...(moduleGraph.getModulesByFile(path) ?? []),
      ]);
      for (const each of modules) moduleGraph.invalidateModule(each);
      this.environment.hot.send({ type: 'full-reload' });
      return [];
    },

    async load(id) {
      const [, path, query = ''] = /^(.*\.as)(\?.*)?$/i.exec(id) ?? [];
      if (!path || /[?&](?:raw|url)\b/.test(query)) return undefined;
      project ??= openProject(options, 'bundle');
      const modules = withDependencies(project, path);
      const [ported] = modules;
      if (new URLSearchParams(query).has(CYCLE_QUERY.slice(1))) return ported.cycle!.code;

      for (const each of modules.flatMap((module) => [module, ...module.assets])) {
        watched.add(each.path);
        this.addWatchFile(each.path);
      }
      const error = modules
        .flatMap((each) => each.diagnostics)
        .find((each) => each.severity === 'error');
      if (error) {
        const { file, line, column } = error;
        const [message, ...frame] = formatDiagnostic({ ...error, file: shown(file) }).split('\n');
        this.error({ message, id: file, loc: { file, line, column }, frame: frame.join('\n') });
      }
      for (const warning of ported.diagnostics)
        this.warn(formatDiagnostic({ ...warning, file: shown(path) }));

      const { code, map } = await transform(withInlineMap(ported), {
        loader: 'ts',
        target: 'es2022',
        sourcefile: path,
        sourcemap: 'external',
        tsconfigRaw: { compilerOptions: COMPILER_OPTIONS },
      });
      return { code, map: { ...JSON.parse(map), sources: [path] }, moduleType: 'js' };
    },
  };
}

export { actionScript };
