/** Finds which files use which. */
import { dirname, resolve } from 'node:path';
import type { Outline } from '../../port/index.js';
import { readText } from '../fs/files.js';
import { interruptible } from '../porting/interruptible.js';
import { openProject, portablePath } from '../porting/project.js';
import { programKind, programName } from '../render/program-kind.js';

export interface Uses {
  /** For each file, those of the others that it uses. */
  uses: Map<string, string[]>;
  /** ActionScript files with `[SWF]` metadata. */
  documentClasses: Set<string>;
}

const COMMENT_OR_STRING =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|(["'])(?:\\.|(?!\1).)*\1|`(?:\\[^]|[^`\\])*`/g;
const BEFORE_PATH = /\b(from|import|require|URL)\s*\(?\s*$/;

/** A file that can't be read fails when it is run, and says so then. */
function textOf(file: string): string {
  try {
    return readText(file);
  } catch {
    return '';
  }
}

/** The files that a script's imports may mean. A bundler would not tell of those of types. */
function importedBy(file: string): string[] {
  const text = textOf(file);
  return [...text.matchAll(COMMENT_OR_STRING)].flatMap(({ 0: match, 1: quote, index }) => {
    const isPath = quote && BEFORE_PATH.test(text.slice(Math.max(0, index - 20), index));
    const specifier = match.slice(1, -1);
    if (!isPath || (specifier[0] !== '.' && programKind(specifier) !== 'actionscript')) return [];
    const path = resolve(dirname(file), specifier.replace(/\?.*/, ''));
    const endings = ['', '.ts', '.js', '/index.ts', '/index.js'];
    return [...endings.map((ending) => resolve(path + ending)), path.replace(/js$/, 'ts')];
  });
}

/** Asks the porter. A class under a file's own source root hides those under the others' roots. */
function actionScriptUses(files: string[]): Uses {
  const byPath = new Map(files.map((file) => [portablePath(file), file]));
  const outlines = (sourcePaths: string[]): [string, Outline][] => {
    const project = openProject({ sourcePaths }, 'folder');
    return [...byPath].map(([path, file]) => [file, project.outline(path)]);
  };
  const alone = outlines([]);
  const roots = new Set(alone.map(([, { sourceRoot }]) => sourceRoot));
  const found = roots.size > 1 ? outlines([...roots]) : alone;
  const used = ({ uses, words }: Outline): string[] =>
    words
      ? files.filter((other) => words.has(programName(other)))
      : uses.flatMap((path) => byPath.get(portablePath(path)) ?? []);
  return {
    uses: new Map(found.map(([file, outline]) => [file, used(outline)])),
    documentClasses: new Set(found.flatMap(([file, each]) => (each.hasSwfMetadata ? file : []))),
  };
}

export function findUses(files: string[]): Uses {
  const sources = files.filter((file) => programKind(file) === 'actionscript');
  const { uses, documentClasses } = interruptible()(() => actionScriptUses(sources));
  const known = new Set(files);
  for (const file of files) {
    const used = programKind(file) === 'script' ? importedBy(file) : (uses.get(file) ?? []);
    uses.set(
      file,
      used.filter((other) => other !== file && known.has(other)),
    );
  }
  return { uses, documentClasses };
}
