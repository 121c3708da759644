/** A project as TypeScript, in a folder that the command line runs and publishes. */
import { formatDiagnostic, formatTypeScript } from 'twips/port';
import {
  bytesOf,
  folderOf,
  isActionScript,
  isScript,
  locate,
  pathsOf,
  type Project,
  resolve,
  sourceRoot,
} from '../project/project.js';
import { fromPorter, openPorter } from './porter.js';

const IMPORTED_ACTIONSCRIPT = /(?<=\b(?:from|import)\s*\(?\s*['"])\.[^'"]*\.as(?=['"])/gi;

const TSCONFIG = {
  compilerOptions: {
    target: 'ES2022',
    module: 'ESNext',
    moduleResolution: 'bundler',
    strict: true,
    strictNullChecks: false,
    skipLibCheck: true,
    noEmit: true,
  },
  include: ['src'],
};

const README = `This program runs on Twips. With Node 20.19 or later, and a checkout of Twips:

    npm install git+file:///path/to/twips
    npm run dev      # live in your browser, as you edit
    npm run build    # a static site, in site/
`;

function scaffold(main: string): Record<string, string> {
  // The path goes into a command, and a project from a link may have named its files anything.
  if (!/^[\p{L}\p{N}\p{M} _./()+,@-]+$/u.test(main))
    throw new Error(`Rename ${main} first: a command could not name it safely.`);
  const path = `"src/${main}"`;
  const scripts = { dev: `twips dev ${path}`, build: `twips build ${path} --out site` };
  const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
  return {
    'README.md': README,
    'package.json': json({ private: true, type: 'module', scripts }),
    'tsconfig.json': json(TSCONFIG),
  };
}

/** One file as it would be in the ported project. It is empty while the file has a syntax error. */
export async function portedText(project: Project, path: string): Promise<string> {
  const port = openPorter(project);
  // How a class is written depends on how the rest of the program uses it.
  if (isActionScript(project.main)) port(project.main);
  const [{ code }] = port(path);
  return code === undefined ? '' : formatTypeScript(code);
}

/** Throws the first error of the ActionScript, if it has any. */
export async function portedProject(
  project: Project,
): Promise<Record<string, Uint8Array | string>> {
  const { main, texts } = project;
  const port = openPorter(project);
  const paths = pathsOf(project);
  const sources: Record<string, Uint8Array | string> = {};
  const reached = new Set<string>();

  async function add(path: string): Promise<string> {
    const modules = port(path);
    const error = modules
      .flatMap((each) => each.diagnostics)
      .find(({ severity }) => severity === 'error');
    if (error)
      throw new Error(
        `It cannot be ported until this is mended: ${fromPorter(formatDiagnostic(error).split('\n')[0])}`,
      );
    for (const { path, outputPath, code, cycle, assets } of modules) {
      if (reached.has(path)) continue;
      reached.add(path);
      sources[outputPath] = await formatTypeScript(code!);
      if (cycle) sources[cycle.outputPath] = await formatTypeScript(cycle.code);
      for (const asset of assets)
        sources[asset.outputPath] = bytesOf(project, locate(paths, fromPorter(asset.path))!);
    }
    return modules[0].outputPath;
  }

  const start = isActionScript(main) ? await add(main) : main;
  // Ported files move to their packages' folders, and what the program loads must move with them.
  const root = isActionScript(main) ? sourceRoot(main, texts[main]) : '';
  const moved = (path: string): string =>
    isActionScript(main) && path.startsWith(folderOf(main))
      ? folderOf(start) + path.slice(folderOf(main).length)
      : path.slice(path.startsWith(root) ? root.length : 0);

  for (const path of paths.filter((each) => !isActionScript(each))) {
    let text = isScript(path) ? texts[path] : undefined;
    for (const specifier of new Set(text?.match(IMPORTED_ACTIONSCRIPT))) {
      const up = '../'.repeat(moved(path).split('/').length - 1) || './';
      const target = up + (await add(resolve(path, specifier))).replace(/ts$/, 'js');
      text = text!.replace(IMPORTED_ACTIONSCRIPT, (each) => (each === specifier ? target : each));
    }
    sources[moved(path)] ??= text ?? bytesOf(project, path);
  }
  const entries = Object.entries(sources).map(([path, content]) => [`src/${path}`, content]);
  return { ...scaffold(start), ...Object.fromEntries(entries) };
}
