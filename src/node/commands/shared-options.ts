/** The options that commands have in common, each stated once. */
import { type Command, InvalidArgumentError } from 'commander';
import { existsSync, statSync } from 'node:fs';
import type { LanguageOptions } from '../../port/index.js';
import { CONSTANT_NAME } from '../../port/syntax/configuration.js';
import type { ActionScriptOptions } from '../porting/project.js';
import { ProgramError } from '../render/program-error.js';
import { createRenderer, type Renderer, type RendererOptions } from '../render/renderer.js';
import { MAX_TIMEOUT, SCALES, type Settings } from '../render/settings.js';

/** The pictures of a range are all in memory at once. */
const MAX_PICTURES = 1000;

/** How ActionScript is read: for every command. */
export interface SourceFlags {
  sourcePath?: string[];
  encoding?: string;
  define?: Record<string, string>;
  /** True unless `--no-strict` is given. */
  strict?: boolean;
  exact?: boolean;
}

/** For the commands that put a program on a stage. */
export interface StageFlags extends SourceFlags {
  size?: { width: number; height: number };
  backgroundAlpha?: number;
  mapUrl?: Record<string, string>;
}

/** For the commands that take pictures in a headless browser. */
export interface SharedOptions extends StageFlags {
  frames?: number | number[];
  scale?: number;
  seed?: number;
  timeout?: number;
  allowHost?: string[];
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

function parseFrames(text: string): number | number[] {
  if (/^\s*\d+\s*$/.test(text)) return parseCount(text);
  const pattern = /^(\d{1,9})(?:-|\.\.)(\d{1,9})(?::([1-9]\d*))?$/;
  const [first, last, every] = parseNumbers(
    text,
    pattern,
    'a count such as 30, or a range such as 0-30 or 0-30:5',
  );
  const step = every || 1;
  const length = Math.floor((last - first) / step) + 1;
  if (length >= 1 && length <= MAX_PICTURES)
    return Array.from({ length }, (_, i) => first + i * step);
  throw new InvalidArgumentError(`A range goes upwards, and has at most ${MAX_PICTURES} pictures.`);
}

function numberBetween(low: number, high: number): (text: string) => number {
  return (text) => {
    if (text.trim() !== '' && Number(text) >= low && Number(text) <= high) return Number(text);
    throw new InvalidArgumentError(`Expected a number from ${low} to ${high}.`);
  };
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

export function collect(value: string, earlier: string[] = []): string[] {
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

/** Adobe's compiler has a comma where we have `=`, and its options can be copied as they are. */
function collectConstant(text: string, earlier: SourceFlags['define']): SourceFlags['define'] {
  const [, name, value = 'true'] = /^([^=,]*)(?:[=,](.*))?$/s.exec(text)!;
  if (CONSTANT_NAME.test(name) && value.trim()) return { ...earlier, [name]: value };
  throw new InvalidArgumentError('Expected NAMESPACE::NAME=VALUE, as in CONFIG::debug=false.');
}

export function withSourceOptions(
  command: Command,
  parseFolder: typeof collect = collectFolder,
): Command {
  return command
    .option('--source-path <dir>', 'another folder of classes and files; repeatable', parseFolder)
    .option('--encoding <name>', 'the encoding of .as files, such as shift_jis')
    .option(
      '--define <name=value>',
      'a constant such as CONFIG::debug=false; repeatable',
      collectConstant,
    )
    .option('--no-strict', "accept what Adobe's compiler accepts with strict mode off")
    .option('--exact', "keep all of Flash's run-time checks, at some cost in speed");
}

/** Leaves out what no flag has set, so that a settings file can. */
function languageOptions({ define, strict, exact }: SourceFlags): LanguageOptions {
  return { define, strict: strict === false ? false : undefined, exact };
}

export function sourceOptions(flags: SourceFlags): ActionScriptOptions {
  return { sourcePaths: flags.sourcePath, encoding: flags.encoding, ...languageOptions(flags) };
}

export function withStageOptions(command: Command): Command {
  return withSourceOptions(command)
    .option('--map-url <prefix=dir>', 'where files have moved to; repeatable', collectMapping)
    .option('--size <WxH>', "the stage's size (default: the program's, or 550x400)", parseSize)
    .option(
      '--background-alpha <n>',
      'from 0, transparent, to 1 (default: 1)',
      numberBetween(0, 1),
    );
}

export function withSharedOptions(command: Command): Command {
  return withStageOptions(command)
    .option(
      '--frames <n>',
      'frames that pass before the picture, or a range such as 0-30',
      parseFrames,
    )
    .option(
      '--scale <n>',
      'pixels of the picture to one of the stage (default: 1)',
      numberBetween(...SCALES),
    )
    .option('--seed <n>', 'the seed of Math.random (default: 1)', parseCount)
    .option('--timeout <seconds>', 'the time that a program may take (default: 60)', parseSeconds)
    .option('--allow-host <host>', 'a host that programs may reach; repeatable', collect);
}

/** What the flags set, over each program's settings file. */
export function settingsFrom(options: SharedOptions): Settings {
  const { frames, scale, seed, size, backgroundAlpha, mapUrl } = options;
  return {
    frames,
    scale,
    seed,
    ...size,
    backgroundAlpha,
    ...languageOptions(options),
    mapUrls: mapUrl,
  };
}

export function rendererOptions(options: SharedOptions): RendererOptions {
  return { ...sourceOptions(options), timeout: options.timeout, allowHosts: options.allowHost };
}

/** Gives `work` a renderer that obeys the options, and ends its browser afterwards. */
export async function withRenderer(
  options: SharedOptions,
  work: (render: (file: string) => ReturnType<Renderer['render']>) => Promise<void>,
): Promise<void> {
  const settings = settingsFrom(options);
  const renderer = createRenderer(rendererOptions(options));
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
