/** Finds the programs in folders, and tells them from the files that they use. */
import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { REFERENCE_SUFFIX } from '../compare/references.js';
import { filesBelow, shown } from '../fs/files.js';
import { programKind, programName } from '../render/program-kind.js';
import { SETTINGS_SUFFIX } from '../render/settings.js';
import { findUses } from './find-uses.js';

const NEVER_PROGRAMS = /\.(d|test|spec|config)\.m?[jt]s$/;

export interface Discovery {
  programs: string[];
  helpers: string[];
  /** References and settings whose program is gone, or is not run. */
  strays: string[];
}

function reachedFrom(start: string, uses: Map<string, string[]>): Set<string> {
  const reached = new Set(uses.get(start));
  for (const file of reached) for (const used of uses.get(file)!) reached.add(used);
  return reached;
}

function looksLikeProgram(file: string): boolean {
  const companions = [SETTINGS_SUFFIX, '.expected.png'];
  return /^main$/i.test(programName(file)) || companions.some((end) => existsSync(file + end));
}

/**
 * A helper is a file that another uses. Files that use each other, as a main class and its parts
 * often do, would all be helpers by that rule. So if nothing else uses them, the ones that look
 * like programs are run, and failing that all of them: a test must never go missing in silence.
 */
function findHelpers(files: string[]): Set<string> {
  const { uses, documentClasses } = findUses(files);
  const reach = new Map(files.map((file) => [file, reachedFrom(file, uses)]));
  const isMain = (file: string): boolean => documentClasses.has(file) || looksLikeProgram(file);
  const helpers = new Set<string>();
  for (const [user, reached] of reach) {
    for (const file of reached) {
      const isMutual = reach.get(file)!.has(user);
      if (!isMutual || (isMain(user) && !isMain(file))) helpers.add(file);
    }
  }
  return helpers;
}

export function discover(paths: string[]): Discovery {
  const named = new Set<string>();
  const found = paths.map((path) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) throw new Error(`${shown(path)}: There is no such file or folder.`);
    if (stats.isDirectory()) return filesBelow(resolve(path));
    named.add(resolve(path));
    return [resolve(path)];
  });
  const isCandidate = (file: string): boolean =>
    named.has(file) || (programKind(file) !== undefined && !NEVER_PROGRAMS.test(file));
  const empty = paths.find((_, i) => !found[i].some(isCandidate));
  if (empty !== undefined) {
    throw new Error(`${shown(empty)}: There are no .as, .ts, .js or .scene.json programs in it.`);
  }

  const files = [...new Set(found.flat())];
  const candidates = files.filter(isCandidate);
  const isSettled = candidates.length === 1 || candidates.every((file) => named.has(file));
  const helpers = isSettled ? new Set<string>() : findHelpers(candidates);
  for (const file of named) helpers.delete(file);
  const programs = new Set(candidates.filter((file) => !helpers.has(file)));
  const strays = files.filter((file) => {
    const owner = file.endsWith(SETTINGS_SUFFIX)
      ? file.slice(0, -SETTINGS_SUFFIX.length)
      : file.replace(REFERENCE_SUFFIX, '');
    return owner !== file && !programs.has(owner);
  });
  return { programs: [...programs], helpers: [...helpers], strays };
}

/**
 * The absolute paths of the programs that `twips test` would run: each file that is named, and the
 * programs in each folder. Throws if a path has none.
 */
export function findPrograms(...paths: (string | URL)[]): string[] {
  return discover(paths.map((path) => (path instanceof URL ? fileURLToPath(path) : path))).programs;
}
