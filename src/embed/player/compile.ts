/** Ports ActionScript from a web server to JavaScript modules, in the page. */
import { transform } from 'sucrase';
import {
  formatDiagnostic,
  type LanguageOptions,
  type PortedModule,
  type PortOptions,
  Project,
} from '../../port/index.js';
import { CYCLE_QUERY } from '../../port/project.js';
import { RemoteFiles } from './remote-files.js';

export interface CompileOptions extends LanguageOptions {
  sourcePaths: URL[];
  encoding?: string;
}

/** The porter's imports of its other modules, each of which begins a line. */
const RELATIVE_IMPORT =
  /^(import |(?:import|export|\})[^'"\n]* from )(['"])(\.\.?\/.*\.as)(\?\w+)?\2/gim;

/** Undefined until all that the porter asks about has been fetched. */
function tryToPort(
  files: RemoteFiles,
  main: string,
  options: PortOptions,
): PortedModule[] | undefined {
  const project = new Project(files, { ...options, assetUrl: (path) => files.urlOf(path) });
  project.add([main]);
  if (!files.isComplete) return undefined;
  const modules = new Set([project.port(main)]);
  for (const { dependencies } of modules)
    for (const path of dependencies) modules.add(project.port(path));
  return files.isComplete ? [...modules] : undefined;
}

function toJavaScript(typeScript: string, { path }: PortedModule, files: RemoteFiles): string {
  const options = { disableESTransforms: true, keepUnusedImports: true };
  const { code } = transform(typeScript, { transforms: ['typescript'], ...options });
  // A blob has no folder for a relative import to start from.
  return code.replace(RELATIVE_IMPORT, (_, start, _quote, relative, query = '') => {
    const url = files.urlOf(`${path}/../${relative}`);
    return start + JSON.stringify(url + query);
  });
}

/** Sucrase keeps the lines, so the porter's map still leads from them to the ActionScript. */
function mapComment({ map, path }: PortedModule, files: RemoteFiles): string {
  const json = JSON.stringify({ ...map, sources: [files.urlOf(path)] });
  return `\n//# sourceMappingURL=data:application/json,${encodeURIComponent(json).replaceAll("'", '%27')}`;
}

/** Gives each module's code by its address. Throws the program's errors, at their lines. */
export async function compile(url: URL, options: CompileOptions): Promise<Map<string, string>> {
  const files = new RemoteFiles(url, options.encoding);
  const main = files.pathOf(url);
  const sourcePaths = options.sourcePaths.map((folder) => files.pathOf(folder));
  await files.require(main, url);
  let ported: PortedModule[] | undefined;
  while (!(ported = tryToPort(files, main, { ...options, sourcePaths }))) await files.fetchWanted();

  const diagnostics = ported.flatMap((each) => each.diagnostics);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new Error(errors.map(formatDiagnostic).join('\n'));
  for (const warning of diagnostics) console.warn(formatDiagnostic(warning));

  const modules = new Map<string, string>();
  for (const each of ported) {
    const address = files.urlOf(each.path);
    modules.set(address, toJavaScript(each.code!, each, files) + mapComment(each, files));
    if (each.cycle) modules.set(address + CYCLE_QUERY, toJavaScript(each.cycle.code, each, files));
  }
  // The page may have spelt the program's address another way, or added a query.
  const address = files.urlOf(main);
  if (url.href !== address) {
    const from = JSON.stringify(address);
    modules.set(url.href, `export * from ${from}; export { default } from ${from};`);
  }
  return modules;
}
