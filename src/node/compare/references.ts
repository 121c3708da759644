/**
 * A program's references lie beside it, and their names and contents are a stored format:
 *
 *   star.ts.expected.png      the picture
 *   star.ts.expected-12.png   the picture at frame 12, when `frames` is a list
 *   star.ts.expected.txt      the traces, each ended by a line feed; absent if there are none
 */
import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Picture, Rendering } from '../render/renderer.js';

export const REFERENCE_SUFFIX = /\.expected(\.txt|(-\d+)?\.png)$/;

export function picturePath({ file, settings }: Rendering, { frame }: Picture): string {
  return `${file}.expected${Array.isArray(settings.frames) ? `-${frame}` : ''}.png`;
}

export function tracesPath({ file }: Rendering): string {
  return `${file}.expected.txt`;
}

export function tracesText(traces: string[]): string {
  return traces.map((line) => `${line}\n`).join('');
}

/** Recorded pictures of frames that the program no longer captures. */
export function obsoletePictures(rendering: Rendering): string[] {
  const folder = dirname(rendering.file);
  const current = rendering.pictures.map((picture) => picturePath(rendering, picture));
  return readdirSync(folder)
    .filter((name) => name.endsWith('.png'))
    .filter((name) => name.replace(REFERENCE_SUFFIX, '') === basename(rendering.file))
    .map((name) => join(folder, name))
    .filter((path) => !current.includes(path));
}
