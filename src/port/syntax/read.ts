import { Source, SourceError, SourceFile, type SourceHost } from '../source.js';
import type { FileNode } from './ast.js';
import type { Defines } from './configuration.js';
import { Includes } from './includes.js';
import { parse } from './parser.js';

/**
 * Reads and parses a file with all that it includes. If that fails there is no tree, and the
 * source's diagnostics say why.
 */
export function readSource(
  path: string,
  host: SourceHost,
  defines: Defines = {},
): { source: Source; file?: FileNode } {
  const warnings: [path: string, message: string][] = [];
  const read = (each: string): string =>
    host.read(each, (message) => warnings.push([each, message]));
  let source: Source;
  try {
    source = new Source(path, read(path));
  } catch (error) {
    source = new Source(path, '');
    source.error(0, error instanceof Error ? error.message : String(error));
    return { source };
  }
  const includes = new Includes(source, (each) =>
    host.exists(each) ? new SourceFile(each, read(each)) : undefined,
  );
  try {
    const file = parse(source.text, defines, includes);
    if (file.body.statements.length === 0) source.warn(0, 'the file holds no code');
    return { source, file };
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    source.error(error.offset, error.message);
    return { source };
  } finally {
    for (const [each, message] of warnings) source.warn(firstAccent(source, each), message);
  }
}

/** Where a wrong guess at a file's encoding would first show. */
function firstAccent(source: Source, path: string): number {
  for (const { index } of source.text.matchAll(/\P{ASCII}/gu)) {
    if (source.locate(index).file.path === path) return index;
  }
  return 0;
}
