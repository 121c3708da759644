/**
 * Finds which files use which. It reads words and does not compile, because it must also see
 * imports of types, which compiling drops, and must work on files with errors in them.
 */
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { readText } from '../fs/files.js';
import { programKind, programName } from '../render/program-kind.js';

export interface Uses {
  /** For each file, those of the others that it uses. */
  uses: Map<string, string[]>;
  /** ActionScript files with `[SWF]` metadata. */
  documentClasses: Set<string>;
}

interface Source {
  /** With comments left out and strings emptied. */
  code: string;
  /** The paths that it imports or includes. */
  paths: string[];
}

const COMMENT_OR_STRING =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|(["'])(?:\\.|(?!\1).)*\1|`(?:\\[^]|[^`\\])*`/g;
const BEFORE_PATH = /\b(from|import|include|require|URL)\s*\(?\s*$/;
const DECLARATION = /\b(?:class|interface|function|var|const)\s+([\p{ID_Continue}$]+)/gu;
/** A name, and any dots and names that follow it. */
const DOTTED_NAME = /(?<![.\p{ID_Continue}$])[\p{ID_Continue}$]+(?:\.[\p{ID_Continue}$*]+)*/gu;

function read(file: string): string {
  try {
    return readText(file);
  } catch {
    // In any of the older encodings, ASCII names and punctuation read the same as in this one.
    return readFileSync(file, 'latin1');
  }
}

function scan(file: string): Source {
  const paths: string[] = [];
  let text = '';
  try {
    if (programKind(file) !== 'scene') text = read(file);
  } catch {
    // A file that can't be read fails when it is run, and says so then.
  }
  const code = text.replace(COMMENT_OR_STRING, (match, quote, at) => {
    const isPath = quote && BEFORE_PATH.test(text.slice(Math.max(0, at - 20), at));
    if (isPath) paths.push(match.slice(1, -1));
    return match.startsWith('/') ? ' ' : '""';
  });
  return { code, paths };
}

/** The files that an import may mean. A bare name is a package, unless ActionScript includes it. */
function meanings(file: string, specifier: string): string[] {
  if (!specifier.startsWith('.') && programKind(specifier) !== 'actionscript') return [];
  const path = resolve(dirname(file), specifier.replace(/\?.*/, ''));
  const endings = ['', '.ts', '.js', '/index.ts', '/index.js'];
  return [...endings.map((ending) => resolve(path + ending)), path.replace(/js$/, 'ts')];
}

/** Undefined for a frame script, which has no name that others could use. */
function packageOf({ code }: Source): string | undefined {
  return /\bpackage\b\s*([^\s{]*)\s*\{/.exec(code)?.[1];
}

/** Every full name of a class that this ActionScript could be naming. */
function namesUsed(source: Source): Set<string> {
  const words = new Set(source.code.match(DOTTED_NAME));
  const declared = new Set([...source.code.matchAll(DECLARATION)].map(([, name]) => name));
  const wildcards = [...words].filter((word) => word.endsWith('.*'));
  const prefixes = ['', `${packageOf(source)}.`, ...wildcards.map((word) => word.slice(0, -1))];
  const names = new Set<string>();
  for (const word of words) {
    const parts = word.split('.');
    if (!declared.has(parts[0])) for (const prefix of prefixes) names.add(prefix + parts[0]);
    for (let n = 2; n <= parts.length; n++) names.add(parts.slice(0, n).join('.'));
  }
  return names;
}

/** The folder in which a file's top-level package lies. */
function sourceRoot(file: string, packageName: string | undefined): string {
  return resolve(dirname(file), ...(packageName ? packageName.split('.').map(() => '..') : []));
}

export function findUses(files: string[]): Uses {
  const sources = new Map(files.map((file) => [file, scan(file)]));
  const classes = new Map<string, string[]>();
  const documentClasses = new Set<string>();
  for (const [file, source] of sources) {
    if (programKind(file) !== 'actionscript') continue;
    if (/\[\s*SWF\b/.test(source.code)) documentClasses.add(file);
    const packageName = packageOf(source);
    if (packageName === undefined) continue;
    const name = packageName ? `${packageName}.${programName(file)}` : programName(file);
    classes.set(name, [...(classes.get(name) ?? []), file]);
  }

  /** A class under the file's own source root hides those under others. */
  function classesUsed(file: string, source: Source): string[] {
    const root = sourceRoot(file, packageOf(source));
    return [...namesUsed(source)].flatMap((name) => {
      const near = `${resolve(root, ...name.split('.'))}.as`;
      const namesakes = classes.get(name) ?? [];
      return namesakes.includes(near) ? near : namesakes;
    });
  }

  const uses = new Map<string, string[]>();
  for (const [file, source] of sources) {
    const used = source.paths.flatMap((path) => meanings(file, path));
    if (programKind(file) === 'actionscript') used.push(...classesUsed(file, source));
    uses.set(
      file,
      used.filter((other) => other !== file && sources.has(other)),
    );
  }
  return { uses, documentClasses };
}
