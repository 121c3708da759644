import { Command } from 'commander';
import { existsSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { findPrograms } from '../discovery/find-programs.js';
import { isWithin, shown, writeWhole } from '../fs/files.js';
import { buildSite, INDEX, type Site } from '../publish/build-site.js';
import { CHUNK } from '../publish/bundle.js';
import { SITE_MARK } from '../publish/pages.js';
import {
  collect,
  rendererOptions,
  settingsFrom,
  type SharedOptions,
  withSharedOptions,
} from './shared-options.js';
import { counted, indented, print, printNotes } from './terminal.js';

interface BuildOptions extends SharedOptions {
  out: string;
  include?: string[];
  title?: string;
  force?: boolean;
}

function onlyProgram(path: string): string {
  const programs = findPrograms(path);
  if (programs.length === 1) return programs[0];
  const some = programs.slice(0, 3).map(shown).join(', ');
  throw new Error(
    `A site holds one program, and ${path} has ${programs.length}. Name one, such as ${some}.`,
  );
}

/** Replaces an earlier build, but no other work. Nothing is written unless all of it can be. */
function save({ files, inputs }: Site, { out, force }: BuildOptions): void {
  const index = join(out, INDEX);
  const isEarlierBuild = existsSync(index) && readFileSync(index).includes(SITE_MARK);
  const changed = [...files].filter(([name, contents]) => {
    const path = join(out, name);
    if (!isWithin(out, path)) throw new Error(`${name} would lie outside ${out}.`);
    if (!existsSync(path)) return true;
    if (readFileSync(path).equals(Buffer.from(contents))) return false;
    if (inputs.includes(realpathSync(path))) {
      throw new Error(
        `The site would replace ${shown(path)}, which the program reads. Choose another --out.`,
      );
    }
    if (isEarlierBuild || force) return true;
    throw new Error(
      `${shown(path)} exists, and is not from an earlier build. Give --force to overwrite it.`,
    );
  });
  // The page goes last, so that it never names a file that is yet to come.
  for (const [name, contents] of changed.reverse()) writeWhole(join(out, name), contents);
  for (const name of isEarlierBuild ? readdirSync(out) : []) {
    if (CHUNK.test(name) && !files.has(name)) rmSync(join(out, name));
  }
}

async function buildProgram(path: string, options: BuildOptions): Promise<void> {
  const file = onlyProgram(path);
  const { include, title } = options;
  const site = await buildSite(file, {
    ...rendererOptions(options),
    settings: settingsFrom(options),
    include,
    title,
  });
  save(site, options);

  print(`${shown(file)} → ${shown(join(options.out, INDEX))}`);
  // Every file is named, since all of them are about to be public.
  const sizes = [...site.files].map(
    ([name, contents]) => [name, Buffer.byteLength(contents)] as const,
  );
  for (const [name, bytes] of sizes)
    print(indented(`${(bytes / 1000).toFixed(1).padStart(7)} kB  ${name}`));
  printNotes(site.warnings.map((warning) => `Warning: ${warning}`));
  print(
    `\n${counted(sizes.length, 'file')} in ${shown(options.out)}, for any folder of any HTTPS host.`,
  );
}

export function buildCommand(): Command {
  const command = new Command('build')
    .description('write a program as a static site, with the files that it loads')
    .argument('<path>', 'an .as, .ts, .js or .scene.json program')
    .requiredOption('-o, --out <dir>', 'the folder to write to')
    .option('--include <path>', 'another file or folder to take along; repeatable', collect)
    .option('--title <text>', "the page's title (default: the program's name)")
    .option('--force', 'overwrite files that are not from an earlier build');
  return withSharedOptions(command).action(buildProgram);
}
