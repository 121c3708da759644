/** From a project to modules that a frame can run. Only what the main file leads to is compiled. */
import { eachMapping, TraceMap } from '@jridgewell/trace-mapping';
import { transform } from 'sucrase';
import type { PortedModule } from 'twips/port';
import { ENGINE_MODULES, urlOf } from '../frame/protocol.js';
import type { Problem } from '../problem.js';
import { isActionScript, isSource, type Project, resolveImport } from '../project/project.js';
import type { Build, Place } from './build.js';
import { instrument } from './instrument.js';
import { fromPorter, openPorter } from './porter.js';

/** Sucrase would leave it out, with all that is in it. */
const NAMESPACE = /^[ \t]*(?:export\s+)?namespace\s+[\w$.]+\s*\{/m;

interface Source {
  typeScript: string;
  origins: (Place | undefined)[];
}

function originsOf({ map }: PortedModule): Source['origins'] {
  const origins: Source['origins'] = [];
  eachMapping(new TraceMap(map!), ({ generatedLine, source, originalLine }) => {
    if (source !== null)
      origins[generatedLine - 1] ??= { file: fromPorter(source), line: originalLine };
  });
  return origins;
}

export function compile(project: Project): Build {
  const { main, texts } = project;
  const build: Build = { problems: [], modules: {}, origins: {} };
  const port = openPorter(project, { assetUrl: (path) => urlOf(fromPorter(path)) });
  const ported = new Map<string, PortedModule>();
  /** Paths, each with the query by which the porter names a further module of that file. */
  const wanted = new Map([[urlOf(main), { path: main, query: '' }]]);
  const fail = (message: string, place?: Partial<Problem>): void =>
    void build.problems.push({ severity: 'error', message, ...place });

  function sourceOf(path: string, query: string): Source | undefined {
    if (!isActionScript(path)) {
      const text = texts[path];
      const origins = text.split('\n').map((_, index) => ({ file: path, line: index + 1 }));
      const namespace = NAMESPACE.exec(text);
      if (!namespace) return { typeScript: text, origins };
      const place = origins[text.slice(0, namespace.index).split('\n').length - 1];
      return void fail('The playground does not compile namespaces. Use a module.', place);
    }
    for (const each of ported.has(path) ? [] : port(path)) {
      if (ported.has(fromPorter(each.path))) continue;
      ported.set(fromPorter(each.path), each);
      for (const { severity, message, file, line, column } of each.diagnostics)
        build.problems.push({ severity, message, file: fromPorter(file), line, column });
    }
    const module = ported.get(path)!;
    if (module.code === undefined) return undefined;
    if (query && module.cycle) return { typeScript: module.cycle.code, origins: [] };
    return { typeScript: module.code, origins: originsOf(module) };
  }

  function link(from: string, specifier: string, place?: Place): string {
    if ((ENGINE_MODULES as readonly string[]).includes(specifier)) return specifier;
    if (!specifier.startsWith('.')) {
      fail(
        `Cannot import ${specifier}. There are ${ENGINE_MODULES.join(', ')} and the project's own files.`,
        place,
      );
      return specifier;
    }
    const [, relative, query = ''] = /^(.*?)((?<=\.as)\?\w+)?$/is.exec(specifier)!;
    const path = resolveImport(from, relative, (each) => each in texts && isSource(each));
    if (path) wanted.set(urlOf(path) + query, { path, query });
    else fail(`Cannot import ${specifier}: the project has no such source file.`, place);
    return path ? urlOf(path) + query : specifier;
  }

  for (const [url, { path, query }] of wanted) {
    const { typeScript, origins = [] } = sourceOf(path, query) ?? {};
    if (typeScript === undefined) continue;
    build.origins[url] = origins;
    try {
      // Ported code imports some modules only so that they load in the right order.
      const options = { disableESTransforms: true, keepUnusedImports: isActionScript(path) };
      const { code } = transform(typeScript, { transforms: ['typescript'], ...options });
      build.modules[url] = instrument(code, url, (specifier, line) =>
        link(path, specifier, origins[line - 1]),
      );
    } catch (error) {
      const { message, loc } = error as Error & { loc?: { line: number } };
      fail(message.replace(/ \(\d+:\d+\)$/, ''), (loc && origins[loc.line - 1]) ?? { file: path });
    }
  }
  return build;
}
