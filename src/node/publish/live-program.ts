/** One version of a program under the dev server: its code or its error, and what would change it. */
import { randomUUID } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import {
  compile,
  type CompiledProgram,
  type CompileOptions,
  withLanguageOf,
} from '../render/compile.js';
import type { Library } from '../render/library.js';
import { programKind } from '../render/program-kind.js';
import { type Settings, SETTINGS_SUFFIX, settingsOf } from '../render/settings.js';
import { FileWatch } from './file-watch.js';
import { type Staging, stagingOf } from './staging.js';

/** A program may be in a home folder, which is too much to look through several times a second. */
const MAX_WATCHED = 5000;

export interface LiveOptions extends CompileOptions {
  settings: Settings;
}

export interface LiveProgram {
  version: string;
  watch: FileWatch;
  /** Those of the last version that compiled. */
  inputs: string[];
  result: { compiled: CompiledProgram; staging: Staging } | { error: string };
}

/** The folders and sources below some folders, nearest first. A new file changes its folder. */
function sourcesBelow(roots: string[]): string[] {
  const folders = [...roots];
  const sources: string[] = [];
  for (const folder of folders) {
    if (folders.length + sources.length > MAX_WATCHED) break;
    try {
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
        if (entry.isDirectory()) folders.push(join(folder, entry.name));
        else if (programKind(entry.name)) sources.push(join(folder, entry.name));
      }
    } catch {
      // A folder that can't be read has nothing that the program could use.
    }
  }
  return [...folders, ...sources];
}

/** The files at which an error points. */
function filesNamedBy(message: string): string[] {
  return [...message.matchAll(/^(\S.*?):\d+:\d+: /gm)].map(([, path]) => resolve(path));
}

export async function compileLive(
  file: string,
  library: Library,
  options: LiveOptions,
  earlier?: LiveProgram,
): Promise<LiveProgram> {
  const began = Date.now();
  const watch = new FileWatch();
  watch.add([file, file + SETTINGS_SUFFIX]);
  const version = randomUUID();
  try {
    const settings = settingsOf(file, options.settings);
    const staging = stagingOf(file, settings, options.sourcePaths);
    const compiled = await compile(file, library, withLanguageOf(options, settings));
    watch.add(compiled.inputs, began);
    return { version, watch, inputs: compiled.inputs, result: { compiled, staging } };
  } catch (cause) {
    // A failed compile does not say what it read, and the mend may be a file that is yet to be made.
    const { message } = cause as Error;
    const inputs = earlier?.inputs ?? [];
    const known = [...inputs, ...filesNamedBy(message)];
    watch.add([...known, ...sourcesBelow([dirname(file), ...(options.sourcePaths ?? [])])], began);
    return { version, watch, inputs, result: { error: message } };
  }
}
