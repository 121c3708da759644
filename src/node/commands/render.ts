import { Command } from 'commander';
import { existsSync, mkdirSync, realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { tracesText } from '../compare/references.js';
import { findPrograms } from '../discovery/find-programs.js';
import { shown, writeWhole } from '../fs/files.js';
import { encodePng } from '../render/png.js';
import { ProgramError } from '../render/program-error.js';
import type { Rendering } from '../render/renderer.js';
import { outputNames } from './output-names.js';
import {
  notesOfFailure,
  type SharedOptions,
  withRenderer,
  withSharedOptions,
} from './shared-options.js';
import { counted, print, printNotes, progress } from './terminal.js';

interface RenderOptions extends SharedOptions {
  out: string;
}

/** Writes the last picture and any traces, and returns where. */
function save({ file, pictures, traces, inputs }: Rendering, stem: string): string[] {
  const outputs = new Map<string, string | Buffer>([[`${stem}.png`, encodePng(pictures.at(-1)!)]]);
  if (traces.length > 0) outputs.set(`${stem}.txt`, tracesText(traces));
  for (const path of outputs.keys()) {
    if (existsSync(path) && inputs.includes(realpathSync(path))) {
      const problem = `The output would replace ${shown(path)}, which the program reads.`;
      throw new ProgramError(`${shown(file)}: ${problem} Choose another --out.`);
    }
  }
  for (const [path, contents] of outputs) writeWhole(path, contents);
  return [...outputs.keys()];
}

/** A file that is missing is left in, so that it fails alone. */
function expand(path: string): string[] {
  const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
  return isFolder ? findPrograms(path) : [resolve(path)];
}

async function renderFiles(paths: string[], options: RenderOptions): Promise<void> {
  const files = [...new Set(paths.flatMap(expand))];
  const names = outputNames(files);
  mkdirSync(options.out, { recursive: true });
  let failures = 0;

  await withRenderer(options, async (render) => {
    for (const [i, file] of files.entries()) {
      const count = progress(i, files.length);
      try {
        const rendering = await render(file);
        const outputs = save(rendering, join(options.out, names[i]));
        print(`${count}${shown(file)} → ${outputs.map(shown).join(', ')}`);
        printNotes(rendering.messages);
      } catch (error) {
        const notes = notesOfFailure(error);
        print((error as Error).message, 'red');
        printNotes(notes);
        failures++;
      }
    }
  });

  if (files.length > 1) {
    const rendered = counted(files.length - failures, 'picture');
    print(`\n${rendered} in ${resolve(options.out)}${failures ? `; ${failures} failed` : ''}`);
  }
  if (failures > 0) process.exitCode = 1;
}

export function renderCommand(): Command {
  const command = new Command('render')
    .description('draw programs as PNG files, with their traces as text')
    .argument('<paths...>', '.as, .ts, .js or .scene.json programs, or folders of them')
    .requiredOption('-o, --out <dir>', 'the folder to write to');
  return withSharedOptions(command).action(renderFiles);
}
