import { type PortedModule, type PortOptions, Project as Porter } from 'twips/port';
import { isActionScript, locate, pathsOf, type Project, sourceRoot } from '../project/project.js';

/** The porter's paths start with a slash, and a project's do not. */
export const fromPorter = (path: string): string => path.replace(/^\//, '');

/** What the program's settings file says of how it is compiled, as on the command line. */
function languageOf({ main, texts }: Project): PortOptions {
  const path = `${main}.test.json`;
  try {
    const { define, strict, exact } = JSON.parse(texts[path]?.trim() || '{}');
    return { define, strict, exact };
  } catch (cause) {
    throw new Error(`${path}: ${(cause as Error).message}`, { cause });
  }
}

/** Gives a function that ports a file, and gives its module and then those of all that it uses. */
export function openPorter(
  project: Project,
  options: PortOptions = {},
): (path: string) => PortedModule[] {
  const { texts } = project;
  const paths = pathsOf(project);
  // Libraries lie beside a program in folders of any name, which their packages give away.
  const roots = paths.filter(isActionScript).map((path) => sourceRoot(path, texts[path] ?? ''));
  const sourcePaths = [...new Set(roots)].map((root) => `/${root.slice(0, -1)}`);
  const porter = new Porter(
    {
      exists: (path) =>
        isActionScript(path)
          ? fromPorter(path) in texts
          : locate(paths, fromPorter(path)) !== undefined,
      read(path) {
        if (fromPorter(path) in texts) return texts[fromPorter(path)];
        throw new Error('the project has no such file');
      },
    },
    { sourcePaths, ...languageOf(project), ...options },
  );
  return (path) => {
    const modules = new Set([porter.port(`/${path}`)]);
    for (const { dependencies } of modules)
      for (const other of dependencies) modules.add(porter.port(other));
    return [...modules];
  };
}
