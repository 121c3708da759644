import { Command, InvalidArgumentError } from 'commander';
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import * as v from 'valibot';
import { ENGINE_NAMES, type EngineName } from '../engines/engine.js';
import { RACES, type SceneName } from '../scenes/catalogue.js';
import { type ArtworkPath, CUBIC_CURVE_TO, CURVE_TO, LINE_TO, MOVE_TO } from '../scenes/scene.js';

const MEASURES = ['times', 'scaling', 'changes', 'garbage', 'size', 'startup'] as const;
type Measure = (typeof MEASURES)[number];

export interface Options {
  scenes: SceneName[];
  engines: EngineName[];
  measures: Measure[];
  frames?: number;
  artwork?: ArtworkPath[];
  /** The entry point of another build. */
  against?: string;
  summarise?: string[];
  hardware?: boolean;
  gpuProcess?: boolean;
  pictures?: string;
  profile?: string;
  json?: string;
  others?: boolean;
  check?: boolean;
}

const COORDINATES = { [MOVE_TO]: 2, [LINE_TO]: 2, [CURVE_TO]: 4, [CUBIC_CURVE_TO]: 6 };
const Color = v.nullable(v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(0xffffff)));
const Path = v.pipe(
  v.object({
    fill: Color,
    stroke: Color,
    thickness: v.pipe(v.number(), v.minValue(0)),
    commands: v.array(v.picklist([MOVE_TO, LINE_TO, CURVE_TO, CUBIC_CURVE_TO])),
    data: v.array(v.number()),
  }),
  v.check(
    ({ commands, data }) => commands.reduce((sum, c) => sum + COORDINATES[c], 0) === data.length,
    'The data do not match the commands',
  ),
);

function readArtwork(file: string): ArtworkPath[] {
  try {
    const json: unknown = JSON.parse(new TextDecoder().decode(readFileSync(file)));
    return v.parse(v.pipe(v.array(Path), v.nonEmpty('There are no paths')), json);
  } catch (error) {
    const path = v.isValiError(error) && v.getDotPath(error.issues[0]);
    throw new InvalidArgumentError(`${(error as Error).message}${path ? `, at ${path}` : ''}.`);
  }
}

function buildIn(folder: string): string {
  const entry = resolve(folder, 'dist/index.js');
  if (existsSync(entry)) return entry;
  throw new InvalidArgumentError(`There is no ${entry}. Run "npm run build" in that folder.`);
}

function someOf<Name extends string>(names: readonly Name[]): (list: string) => Name[] {
  return (list) => {
    const chosen = list.split(',');
    const stranger = chosen.find((name) => !names.includes(name as Name));
    if (stranger === undefined) return names.filter((name) => chosen.includes(name));
    throw new InvalidArgumentError(`"${stranger}" is not one of ${names.join(', ')}.`);
  };
}

function positiveInteger(text: string): number {
  if (!/^[1-9]\d*$/.test(text))
    throw new InvalidArgumentError('It must be a whole number above 0.');
  return Number(text);
}

export function parseOptions(): Options {
  const given = new Command('npm run bench --')
    .description(
      'Measures Twips beside its peers and prints Markdown. Lists are separated by commas. ' +
        'Choosing scenes or engines leaves out every measure but the times, unless you name it.',
    )
    .option('-s, --scenes <list>', RACES.join(', '), someOf(RACES))
    .option('-e, --engines <list>', ENGINE_NAMES.join(', '), someOf(ENGINE_NAMES))
    .option('-m, --measures <list>', MEASURES.join(', '), someOf(MEASURES))
    .option('-f, --frames <number>', 'timed frames; as many again warm up', positiveInteger)
    .option(
      '--artwork <file>',
      'JSON to zoom in place of the lion: [{ fill, stroke, thickness, commands, data }], in a ' +
        'square of 720 pixels, with colours as numbers or null and the rest as for drawPath',
      readArtwork,
    )
    .option('--against <folder>', 'also race the built Twips package in that folder', buildIn)
    .option('--hardware', "use this machine's GPU, not the software adapter")
    .option(
      '--gpu-process',
      "also report the CPU time of the browser's GPU process and of the page",
    )
    .option('--pictures <folder>', "save each engine's last frame")
    .option('--profile <folder>', 'save .cpuprofile files; list the top time and garbage')
    .option('--json <file>', 'save the results')
    .option('--summarise <files...>', 'measure nothing; print the summary of several saved results')
    .option('--others', 'then run the benchmarks of the fitter, the porter and the test runner')
    .option('--check', 'exit with status 1 if a floor is missed')
    .parse()
    .opts<Partial<Options>>();
  const measures: Measure[] = given.scenes || given.engines ? ['times'] : [...MEASURES];
  return { scenes: RACES, engines: ENGINE_NAMES, measures, ...given };
}
