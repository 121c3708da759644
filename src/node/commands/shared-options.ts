/** The options that `render` and `test` have in common. */
import { type Command, InvalidArgumentError } from 'commander';
import { existsSync, statSync } from 'node:fs';
import { ProgramError } from '../render/program-error.js';
import { createRenderer, type Renderer } from '../render/renderer.js';
import { MAX_TIMEOUT, type Settings } from '../render/settings.js';

export interface SharedOptions {
  frames?: number;
  size?: { width: number; height: number };
  seed?: number;
  timeout?: number;
  sourcePath?: string[];
  encoding?: string;
  allowHost?: string[];
  mapUrl?: Record<string, string>;
}

/** The numbers that `pattern` captures. */
export function parseNumbers(text: string, pattern: RegExp, expected: string): number[] {
  const match = pattern.exec(text.trim());
  if (!match) throw new InvalidArgumentError(`Expected ${expected}.`);
  return match.slice(1).map(Number);
}

function parseCount(text: string): number {
  return parseNumbers(text, /^(\d{1,10})$/, 'a whole number')[0];
}

function parseSize(text: string): SharedOptions['size'] {
  const pattern = /^([1-9]\d*)[x×]([1-9]\d*)$/i;
  const [width, height] = parseNumbers(text, pattern, 'a size such as 640x480');
  return { width, height };
}

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (seconds > 0 && seconds <= MAX_TIMEOUT) return seconds;
  throw new InvalidArgumentError('Expected a number of seconds above 0, and at most a day.');
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function collectFolder(path: string, earlier?: string[]): string[] {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return collect(path, earlier);
  throw new InvalidArgumentError('There is no such folder.');
}

/** The last `=` divides the two, since an address may have others. */
export function collectMapping(
  text: string,
  earlier: Record<string, string> = {},
): Record<string, string> {
  const [, prefix, path] = /^(.+)=(.+)$/.exec(text) ?? [];
  if (!prefix)
    throw new InvalidArgumentError('Expected PREFIX=DIR, as in http://example.com/=assets.');
  if (!existsSync(path)) throw new InvalidArgumentError(`There is no folder ${path}.`);
  return { ...earlier, [prefix]: path };
}

export function withSharedOptions(command: Command): Command {
  return command
    .option('--frames <n>', 'frames that pass before the picture (default: 0)', parseCount)
    .option('--size <WxH>', "the stage's size (default: the program's, or 550x400)", parseSize)
    .option('--seed <n>', 'the seed of Math.random (default: 1)', parseCount)
    .option('--timeout <seconds>', 'the time that a program may take (default: 60)', parseSeconds)
    .option('--source-path <dir>', 'another folder of classes and files; repeatable', collectFolder)
    .option('--encoding <name>', 'the encoding of .as files, such as shift_jis')
    .option('--map-url <prefix=dir>', 'where files have moved to; repeatable', collectMapping)
    .option('--allow-host <host>', 'a host that programs may reach; repeatable', collect);
}

/** Gives `work` a renderer that obeys the options, and ends its browser afterwards. */
export async function withRenderer(
  options: SharedOptions,
  work: (render: (file: string) => ReturnType<Renderer['render']>) => Promise<void>,
): Promise<void> {
  const { frames, size, seed, timeout, sourcePath, encoding, allowHost, mapUrl } = options;
  const settings: Settings = { frames, seed, ...size, mapUrls: mapUrl };
  const renderer = createRenderer({
    timeout,
    encoding,
    sourcePaths: sourcePath,
    allowHosts: allowHost,
  });
  try {
    await work((file) => renderer.render(file, settings));
  } finally {
    await renderer.close();
  }
}

const TRACES_SHOWN = 5;

/** What a failed program had said. Any other error would befall every program, and is thrown. */
export function notesOfFailure(error: unknown): string[] {
  if (!(error instanceof ProgramError)) throw error;
  return [...error.messages, ...error.traces.slice(-TRACES_SHOWN).map((line) => `trace: ${line}`)];
}
