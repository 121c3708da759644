import { Command } from 'commander';
import { existsSync, mkdirSync, realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { tracesText } from '../compare/references.js';
import { findPrograms } from '../discovery/find-programs.js';
import { shown, writeWhole } from '../fs/files.js';
import { isBlank } from '../render/pixels.js';
import { encodePng } from '../render/png.js';
import { ProgramError } from '../render/program-error.js';
import type { Picture, Rendering } from '../render/renderer.js';
import { outputNames } from '../discovery/output-names.js';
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

/** The last picture or, for a range, each under its frame's number, padded so that they sort. */
function picturesToSave(
  { pictures }: Rendering,
  stem: string,
  isRange: boolean,
): [string, Picture][] {
  const last = pictures.at(-1)!;
  if (!isRange) return [[`${stem}.png`, last]];
  const numbered = (frame: number): string =>
    String(frame).padStart(String(last.frame).length, '0');
  return pictures.map((picture) => [`${stem}-${numbered(picture.frame)}.png`, picture]);
}

/** Writes the pictures and any traces, and returns where. */
function save(rendering: Rendering, stem: string, isRange: boolean): string[] {
  const { file, traces, inputs } = rendering;
  const outputs = new Map<string, string | Buffer>(
    picturesToSave(rendering, stem, isRange).map(([path, picture]) => [path, encodePng(picture)]),
  );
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

function blankWarning({ pictures }: Rendering): string[] {
  if (!pictures.every(isBlank)) return [];
  const later = Math.max(30, pictures.at(-1)!.frame * 4);
  return [
    `Warning: The picture is blank. If the program draws as time passes, try --frames ${later}.`,
  ];
}

/** Where each program's output goes, without the extension. */
function outputStems(files: string[], out: string): string[] {
  const isPicture = /\.png$/i.test(out) && !statSync(out, { throwIfNoEntry: false })?.isDirectory();
  if (!isPicture) {
    mkdirSync(out, { recursive: true });
    return outputNames(files).map((name) => join(out, name));
  }
  if (files.length === 1) return [out.slice(0, -'.png'.length)];
  throw new Error(
    `${out} can hold one picture, and there are ${files.length} programs. Give --out a folder.`,
  );
}

/** A long range is named by its ends. */
function listed(paths: string[]): string {
  return (paths.length > 4 ? [paths[0], '…', ...paths.slice(-2)] : paths).join(', ');
}

async function renderFiles(paths: string[], options: RenderOptions): Promise<void> {
  const files = [...new Set(paths.flatMap(expand))];
  const stems = outputStems(files, options.out);
  let failures = 0;

  await withRenderer(options, async (render) => {
    for (const [i, file] of files.entries()) {
      const count = progress(i, files.length);
      try {
        const rendering = await render(file);
        const outputs = save(rendering, stems[i], Array.isArray(options.frames));
        print(`${count}${shown(file)} → ${listed(outputs.map(shown))}`);
        printNotes([...blankWarning(rendering), ...rendering.messages]);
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
    .requiredOption('-o, --out <path>', 'the folder to write to, or a .png file for one program');
  return withSharedOptions(command).action(renderFiles);
}
