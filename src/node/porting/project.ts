/** The porter on the file system, as the command line and both bundler plugins use it. */
import { lookup } from 'mrmime';
import {
  closeSync,
  fstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
} from 'node:fs';
import { basename, dirname, resolve, sep } from 'node:path';
import { checkEncoding, decodeSource } from '../../port/decode.js';
import {
  type LanguageOptions,
  type PortedModule,
  Project,
  type SourceHost,
} from '../../port/index.js';
import { MAX_SOURCE_SIZE } from '../../port/source.js';
import { progressMeter } from './progress.js';

export interface ActionScriptOptions extends LanguageOptions {
  /** More folders in which to find classes by their package, besides each file's own source root. */
  sourcePaths?: string[];
  /** The encoding of the `.as` files, where it cannot be told from their bytes. */
  encoding?: string;
}

/**
 * An absolute path as the porter writes it, with `/` on every system. Links are followed, as
 * bundlers follow them: under two names a file would be two classes.
 */
export function portablePath(path: string): string {
  let absolute = resolve(path);
  try {
    absolute = realpathSync(absolute);
  } catch {
    // Whoever reads it will say that it is missing.
  }
  return absolute.replaceAll(sep, '/');
}

function fileHost(encoding: string | undefined): SourceHost {
  const listings = new Map<string, Set<string>>();
  const realPaths = new Map<string, string>();
  const showProgress = progressMeter();
  let filesRead = 0;
  return {
    // By its folder's listing, since `point.as` is not `Point.as` even where the system thinks so.
    exists(path) {
      const folder = dirname(path);
      if (!listings.has(folder)) listings.set(folder, new Set(filesIn(folder)));
      return listings.get(folder)!.has(basename(path));
    },
    read(path, warn) {
      showProgress('Read', filesRead++);
      return decodeSource(readStart(path, MAX_SOURCE_SIZE + 1), encoding, warn);
    },
    realPath(path) {
      if (!realPaths.has(path)) realPaths.set(path, portablePath(path));
      return realPaths.get(path)!;
    },
  };
}

/** Enough of a file to tell that it is too large, and what kind of file it is. */
function readStart(path: string, most: number): Uint8Array {
  const file = openSync(path, 'r');
  try {
    const bytes = Buffer.alloc(Math.min(most, fstatSync(file).size));
    return bytes.subarray(0, readSync(file, bytes));
  } finally {
    closeSync(file);
  }
}

function filesIn(folder: string): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    return entries.filter((entry) => !entry.isDirectory()).map(({ name }) => name);
  } catch {
    return [];
  }
}

function dataUrl(path: string): string {
  return `data:${lookup(path) ?? 'application/octet-stream'};base64,${readFileSync(path, 'base64')}`;
}

/** A project for a bundler has its embedded files inlined, and imports `.as` files. */
export function openProject(
  { sourcePaths = [], encoding, define, strict, exact }: ActionScriptOptions,
  use: 'bundle' | 'folder',
): Project {
  return new Project(fileHost(encoding && checkEncoding(encoding)), {
    sourcePaths: sourcePaths.map(portablePath),
    define,
    strict,
    exact,
    assetUrl: use === 'bundle' ? dataUrl : undefined,
  });
}

/** A module and those that it names, directly or not. A bundler never sees those used as types. */
export function withDependencies(project: Project, path: string): PortedModule[] {
  const modules = new Set([project.port(path)]);
  const showProgress = progressMeter();
  for (const { dependencies } of modules) {
    showProgress('Ported', modules.size);
    for (const each of dependencies) modules.add(project.port(each));
  }
  return [...modules];
}

/** The module's TypeScript, ending in a source map that leads back to the ActionScript. */
export function withInlineMap({ code, map, path }: PortedModule): string {
  const json = JSON.stringify({ ...map, sources: [encodeURIComponent(basename(path))] });
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(json).toString('base64')}\n`;
}

/** Ported classes rely on these, whatever the user's own tsconfig.json says. */
export const COMPILER_OPTIONS = { useDefineForClassFields: true, verbatimModuleSyntax: true };
