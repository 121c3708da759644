/** Turns a program of any kind into one JavaScript module. */
import {
  build,
  type BuildFailure,
  type BuildOptions,
  type BuildResult,
  type Loader,
  type Message,
  type Plugin,
} from 'esbuild';
import { statSync } from 'node:fs';
import { dirname, extname, join, relative, resolve, sep } from 'node:path';
import type { LanguageOptions } from '../../port/index.js';
import { isWithin, readText, shown } from '../fs/files.js';
import { actionScriptPlugin } from '../porting/esbuild-plugin.js';
import { TimeoutError } from '../porting/interruptible.js';
import { COMPILER_OPTIONS } from '../porting/project.js';
import { type Library, PACKAGE_CODE, queryImports } from './library.js';
import { located, ProgramError } from './program-error.js';
import { programKind } from './program-kind.js';
import { scenePlugin } from './scene-plugin.js';

export interface CompileOptions extends LanguageOptions {
  /** More folders in which to find ActionScript classes, and files that programs load. */
  sourcePaths?: string[];
  /** The encoding of ActionScript files, where it can't be told from their bytes. */
  encoding?: string;
}

/** The options for one program, whose settings outrank them. */
export function withLanguageOf<T extends CompileOptions>(options: T, own: LanguageOptions): T {
  const { strict = options.strict, exact = options.exact } = own;
  return { ...options, strict, exact, define: { ...options.define, ...own.define } };
}

export interface CompiledProgram {
  code: Uint8Array;
  sourceMap: string;
  /** The files that went into it. */
  inputs: string[];
  warnings: string[];
}

const IMAGE_LOADERS = Object.fromEntries(
  ['.png', '.jpg', '.jpeg', '.gif', '.webp', '.svg'].map((type) => [type, 'dataurl' as Loader]),
);

/**
 * Points `twips` at the renderer's own copy, wherever the program is. The list of names in between
 * turns a misspelt import into an error at its line.
 */
function sharedModules({ modules }: Library): Plugin {
  return {
    name: 'shared-modules',
    setup(build) {
      build.onResolve({ filter: /^twips(\/|$)/ }, ({ path }) => {
        if (path === 'twips/port') {
          return build.resolve('./port/index.js', {
            resolveDir: PACKAGE_CODE,
            kind: 'import-statement',
          });
        }
        return modules.has(path) ? { path, namespace: 'package' } : undefined;
      });
      build.onResolve({ filter: /./, namespace: 'package' }, ({ path }) => ({
        path,
        external: true,
      }));
      build.onLoad({ filter: /./, namespace: 'package' }, ({ path }) => {
        const { url, exports } = modules.get(path)!;
        return { contents: `export { ${exports.join(', ')} } from '${url}';` };
      });
    },
  };
}

/** Decodes scripts, and keeps `import.meta.url` true of those in folders below the program's. */
function scripts(folder: string): Plugin {
  return {
    name: 'scripts',
    setup(build) {
      build.onLoad({ filter: /\.m?[jt]s$/, namespace: 'file' }, ({ path }) => {
        if (path.includes(`${sep}node_modules${sep}`)) return undefined;
        let contents = readText(path);
        if (dirname(path) !== folder && isWithin(folder, path)) {
          const url = relative(folder, path).split(sep).map(encodeURIComponent).join('/');
          contents = contents.replaceAll(
            /(?<=\bnew URL\([^()]*,\s*)import\.meta\.url\b/g,
            () => `new URL("./${url}", import.meta.url)`,
          );
        }
        return { contents, loader: extname(path).endsWith('ts') ? 'ts' : 'js' };
      });
    },
  };
}

function explain(file: string, { text, location, detail }: Message): string {
  // An exception in a plugin names its own file, and esbuild would point at the import instead.
  if (detail instanceof Error && !(detail instanceof TimeoutError)) return text;
  if (!location || detail) return `${shown(file)}: ${text}`;
  const { line, lineText } = location;
  // esbuild counts columns in bytes.
  const column = Buffer.from(lineText).subarray(0, location.column).toString().length + 1;
  const message = text.replace('"package:twips', '"twips');
  return located({ file: resolve(location.file), line, column, lineText }, message);
}

function check(file: string): void {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new ProgramError(`${shown(file)}: There is no such file.`);
  if (programKind(file)) return;
  const format = /\.(mxml|fla|swf)$/i.exec(file)?.[1].toUpperCase();
  const what = format ? `Twips does not run ${format} files. ` : '';
  throw new ProgramError(
    `${shown(file)}: ${what}A program is a .ts, .js, .as or .scene.json file.`,
  );
}

/** Bundles a program, with `twips` resolving the imports of that name. Throws its errors. */
export function bundleProgram(
  file: string,
  options: CompileOptions,
  twips: Plugin,
  output: BuildOptions,
  timeout?: number,
): Promise<BuildResult<{ write: false; metafile: true }>> {
  check(file);
  return build({
    ...output,
    absWorkingDir: process.cwd(),
    bundle: true,
    format: 'esm',
    target: 'es2022',
    keepNames: true,
    loader: IMAGE_LOADERS,
    // A script is compiled by the user's tsconfig.json, as in their app. Ported code must not be.
    tsconfigRaw: programKind(file) === 'script' ? undefined : { compilerOptions: COMPILER_OPTIONS },
    write: false,
    metafile: true,
    logLevel: 'silent',
    plugins: [
      twips,
      queryImports,
      scripts(dirname(file)),
      actionScriptPlugin(options, timeout),
      scenePlugin(file),
    ],
  }).catch((error: BuildFailure) => {
    if (!error.errors) throw error;
    throw new ProgramError(error.errors.map((message) => explain(file, message)).join('\n'));
  });
}

export async function compile(
  file: string,
  library: Library,
  options: CompileOptions,
  timeout?: number,
): Promise<CompiledProgram> {
  const { outputFiles, metafile, warnings } = await bundleProgram(
    file,
    options,
    sharedModules(library),
    { entryPoints: [file], outfile: join(process.cwd(), '@program.js'), sourcemap: 'external' },
    timeout,
  );
  const output = (name: string): Uint8Array =>
    outputFiles.find(({ path }) => path.endsWith(name))!.contents;
  return {
    code: output('.js'),
    sourceMap: new TextDecoder().decode(output('.js.map')),
    inputs: Object.keys(metafile.inputs).map((input) =>
      resolve(input.replace(/^query:(.*)\?\w+$/, '$1')),
    ),
    warnings: warnings.map((message) => explain(file, message)),
  };
}
