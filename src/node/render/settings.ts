/** A program's settings file, `star.ts.test.json` beside `star.ts`. It is a stored format. */
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import * as v from 'valibot';
import type { StageSettings } from '../../embed/settings.js';
import type { LanguageOptions } from '../../port/index.js';
import { CONSTANT_NAME } from '../../port/syntax/configuration.js';
import { syntaxError } from '../../scene/file/locate.js';
import { readText, shown } from '../fs/files.js';
import type { StageOverrides } from '../page/protocol.js';
import { located, ProgramError } from './program-error.js';

export const SETTINGS_SUFFIX = '.test.json';
const VERSION = 1;
const EXPECTED_COLOR = 'Expected a colour as "#rrggbb"';
const EXPECTED_MAP = 'Expected an object such as { "http://example.com/": "assets" }';
/** A day, in seconds. */
export const MAX_TIMEOUT = 86_400;
export const SCALES = [0.01, 100] as const;

/** Something that the user does once `frame` frames have passed. Positions are stage pixels. */
export type InputAction = { frame: number } & (
  | { type: 'mouseMove' | 'mouseDown' | 'mouseUp' | 'click' | 'doubleClick'; x: number; y: number }
  | { type: 'mouseWheel'; x: number; y: number; delta: number }
  | { type: 'keyDown' | 'keyUp' | 'keyPress'; key: string }
  | { type: 'textInput'; text: string }
);

/** How far a picture may stray from its reference. */
export interface Tolerance {
  /** The perceived distance up to which two colours count as the same; black to white is 1. */
  color?: number;
  /** How many pixels may differ by more than that. */
  pixels?: number;
}

/** How one program is run and judged. */
export interface Settings extends StageOverrides, LanguageOptions {
  /** How many frames pass before the picture, or a list of such counts for several pictures. */
  frames?: number | number[];
  /** Seeds `Math.random`; 1 by default. */
  seed?: number;
  /** In seconds of real time; 60 by default. */
  timeout?: number;
  tolerance?: Tolerance;
  input?: InputAction[];
  /** From the start of an old address to the folder that holds its files now. */
  mapUrls?: Record<string, string>;
  /** A video or a picture for `Camera` to see. Without one there is no camera. */
  camera?: string;
  /** A sound for `Microphone` to hear. Without one there is no microphone. */
  microphone?: string;
  /** What is chosen when `FileReference.browse` asks. Without any, the choice is cancelled. */
  chosenFiles?: string[];
  /** Whether `ExternalInterface` is available. */
  allowScriptAccess?: boolean;
}

function between(low: number, high: number): v.GenericSchema<number> {
  const expected = `Expected a number from ${low} to ${high}`;
  return v.pipe(v.number(expected), v.minValue(low, expected), v.maxValue(high, expected));
}

function whole(low: number, high: number = 2 ** 32 - 1): v.GenericSchema<number> {
  return v.pipe(between(low, high), v.integer('Expected a whole number'));
}

function explainKey({ expected }: v.StrictObjectIssue): string {
  if (expected === 'Object') return 'Expected an object';
  return expected === 'never' ? 'There is no such setting' : 'This is missing';
}

function actionSchema(): v.GenericSchema<InputAction> {
  const frame = whole(0);
  const point = { x: v.number(), y: v.number() };
  const mouse = v.picklist(['mouseMove', 'mouseDown', 'mouseUp', 'click', 'doubleClick']);
  const keys = v.picklist(['keyDown', 'keyUp', 'keyPress']);
  const wheel = v.literal('mouseWheel');
  return v.variant('type', [
    v.strictObject({ frame, type: mouse, ...point }, explainKey),
    v.strictObject({ frame, type: wheel, ...point, delta: v.number() }, explainKey),
    v.strictObject({ frame, type: keys, key: v.string() }, explainKey),
    v.strictObject({ frame, type: v.literal('textInput'), text: v.string() }, explainKey),
  ]);
}

/** A path that exists, made absolute. */
function pathFrom(folder: string): v.GenericSchema<string> {
  return v.pipe(
    v.string('Expected a path'),
    v.nonEmpty('Expected a path'),
    v.transform((path) => resolve(folder, path)),
    v.check(
      (path) => existsSync(path),
      ({ input }) => `There is no file or folder ${shown(input)}`,
    ),
  );
}

function settingsSchema(folder: string): v.GenericSchema<unknown, Settings> {
  const path = pathFrom(folder);
  const prefix = v.pipe(v.string(), v.nonEmpty('Expected the start of an address'));
  const notList = v.custom((value) => !Array.isArray(value), EXPECTED_MAP);
  const hexColor = v.pipe(
    v.string(),
    v.regex(/^#[\da-f]{6}$/i, EXPECTED_COLOR),
    v.transform((text) => parseInt(text.slice(1), 16)),
  );
  const frameList = v.pipe(v.array(whole(0)), v.nonEmpty('Expected at least one frame'));
  const tolerance = v.strictObject({ color: between(0, 1), pixels: whole(0) }, explainKey);
  const flag = v.boolean('Expected true or false');
  const constants = v.record(
    v.pipe(v.string(), v.regex(CONSTANT_NAME, 'Expected a name such as CONFIG::debug')),
    v.union([v.boolean(), v.number(), v.string()], 'Expected true, false, a number or a string'),
    'Expected an object such as { "CONFIG::debug": false }',
  );
  const entries = {
    version: v.literal(VERSION, `This Twips reads only version ${VERSION}; try a newer one`),
    width: whole(1),
    height: whole(1),
    backgroundColor: v.union([whole(0, 0xffffff), hexColor], EXPECTED_COLOR),
    backgroundAlpha: between(0, 1),
    scale: between(...SCALES),
    frameRate: between(0.01, 1000),
    frames: v.union([whole(0), frameList], 'Expected a whole number, or a list of them'),
    seed: whole(0),
    timeout: between(0.001, MAX_TIMEOUT),
    tolerance: v.partial(tolerance),
    input: v.array(actionSchema()),
    mapUrls: v.pipe(notList, v.record(prefix, path, EXPECTED_MAP)),
    camera: path,
    microphone: path,
    chosenFiles: v.array(path, 'Expected a list of paths'),
    allowScriptAccess: flag,
    define: constants,
    strict: flag,
    exact: flag,
  };
  return v.partial(v.strictObject(entries, explainKey));
}

/** Checks settings. `source` names them in errors, and their paths start from `folder`. */
export function parseSettings(value: unknown, source: string, folder: string = '.'): Settings {
  if (Array.isArray(value)) throw new ProgramError(`${source}: Expected an object.`);
  const result = v.safeParse(settingsSchema(folder), value, { abortEarly: true });
  if (result.success) {
    return Object.fromEntries(Object.entries(result.output).filter(([, set]) => set !== undefined));
  }
  const [issue] = result.issues;
  const parts = [source, v.getDotPath(issue), `${issue.message}.`];
  throw new ProgramError(parts.filter(Boolean).join(': '));
}

function readSettingsFile(path: string): Settings {
  if (!existsSync(path)) return {};
  let text = '';
  let value: unknown;
  try {
    value = JSON.parse((text = readText(path)));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw new ProgramError((error as Error).message);
    const { line, column, reason } = syntaxError(text);
    const lineText = text.split(/\r\n?|\n/)[line - 1] ?? '';
    throw new ProgramError(located({ file: path, line, column, lineText }, reason));
  }
  return parseSettings(value, shown(path), dirname(path));
}

/** A program's settings: those of its file, and over them the caller's. */
export function settingsOf(program: string, overrides: Settings): Settings {
  const stored = readSettingsFile(program + SETTINGS_SUFFIX);
  const given = parseSettings(overrides, `The settings for ${shown(program)}`);
  if (given.mapUrls) given.mapUrls = { ...stored.mapUrls, ...given.mapUrls };
  if (given.define) given.define = { ...stored.define, ...given.define };
  return { ...stored, ...given };
}

/** Those of the settings that outrank a program's own. Any that is undefined is lost in JSON. */
export function stageSettings(settings: Settings): StageSettings {
  const { width, height, backgroundColor, backgroundAlpha, frameRate } = settings;
  return { width, height, backgroundColor, backgroundAlpha, frameRate };
}
