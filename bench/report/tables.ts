import { ENGINES } from '../engines/engine.js';
import type { Machine } from '../harness/machine.js';
import { type Entrant, entrantOf, type Race, type Results } from '../harness/suite.js';
import { HEIGHT, WIDTH } from '../scenes/scene.js';
import { bytes, figure, NONE, spread, withUnit } from './format.js';
import { type Goal, goalsOf, meets } from './goals.js';

export interface Table {
  title: string;
  note: string;
  /** Each row maps column headings to cells. */
  rows: Record<string, string>[];
}

export const HOLDS = '✓';
export const MISSED = '✗';

/** Every race once: some of Twips's own measures reuse one. */
export function allRaces({ races, scaling = {} as never, changes, garbage = [] }: Results): Race[] {
  const own = [Object.values(scaling), Object.values(changes ?? {}), garbage].flat(2);
  return [...new Set([...races, ...own])];
}

export function describe({ adapter, isSoftware, browser, cores, processor }: Machine): string {
  const kind = isSoftware ? ', a software adapter: these figures say nothing of a real GPU' : '';
  return `${browser}, ${cores} cores${processor ? ` of ${processor}` : ''}, WebGPU on ${adapter}${kind}.`;
}

function timeRow(race: Race, entrant: Entrant): Record<string, string> {
  const { engine, timing, difference, fault, cpuTime } = entrant;
  const ours = entrantOf(race, 'twips');
  const ratio = (part: 'main' | 'whole'): string =>
    engine === 'twips' || fault || !ours || ours.fault
      ? NONE
      : withUnit(timing![part].median / ours.timing![part].median, '×');
  const differs = withUnit(difference && 100 * difference, '%');
  return {
    Scene: race.scene,
    Engine: ENGINES[engine].title,
    'Main thread': spread(timing?.main),
    'Main ÷ Twips': ratio('main'),
    'Whole frame': spread(timing?.whole),
    'Whole ÷ Twips': ratio('whole'),
    ...(cpuTime && {
      'Page CPU': figure(cpuTime.page),
      'GPU process CPU': figure(cpuTime.gpuProcess),
    }),
    Picture: fault ? `${MISSED} ${differs}, ${fault}` : `${HOLDS} ${differs}`,
  };
}

function countRows(race: Race): Record<string, string>[] {
  const { timing, garbageBytes } = entrantOf(race, 'twips') ?? {};
  if (!timing) return [];
  const stats = Object.entries(timing.stats).map(([name, value]) => [
    name,
    /bytes/i.test(name) ? bytes(value) : figure(value),
  ]);
  const garbage = garbageBytes !== undefined && { 'JS garbage': bytes(garbageBytes) };
  return [
    { Scene: race.scene, Size: figure(race.count), ...Object.fromEntries(stats), ...garbage },
  ];
}

function goalRow(goal: Goal): Record<string, string> {
  const { measure, value, unit, wanted, detail = '' } = goal;
  const verdict = (limit: number | undefined): string =>
    limit === undefined
      ? NONE
      : `${meets(goal, limit) ? HOLDS : MISSED} ${wanted === 'more' ? '≥' : '≤'} ${withUnit(limit, unit)}`;
  return {
    Measure: measure,
    Result: Number.isNaN(value) ? 'no valid trial' : withUnit(value, unit),
    Floor: verdict(goal.floor),
    Aim: verdict(goal.aim),
    Detail: detail,
  };
}

export function tablesOf(results: Results): Table[] {
  const races = allRaces(results);
  const faulty = races.filter((race) => race.entrants.some(({ fault }) => fault));
  const tables: Table[] = [
    {
      title: 'Times',
      note:
        `Milliseconds a frame at ${WIDTH}×${HEIGHT}: the median, and the middle half in brackets. ` +
        'A ratio above 1 means that Twips is faster. "Picture" is how much of the last frame is ' +
        "unlike the other engines'; a time counts only with a tick.",
      rows: [...new Set([...results.races, ...faulty])].flatMap((race) =>
        race.entrants.map((entrant) => timeRow(race, entrant)),
      ),
    },
    {
      title: 'Work in a frame of Twips',
      note: 'Medians of stage.frameStats.',
      rows: races.flatMap(countRows),
    },
    {
      title: 'Start-up',
      note: 'A program that draws one circle; each load is in a new browser.',
      rows: (results.startup ?? []).map(({ engine, gzipBytes, firstPicture }) => ({
        Engine: ENGINES[engine].title,
        'Script loaded, gzipped': bytes(gzipBytes),
        'First picture, ms': spread(firstPicture),
      })),
    },
    {
      title: 'Floors and aims',
      note: 'A floor must hold. An aim is where Twips is heading.',
      rows: goalsOf(results).map(goalRow),
    },
  ];
  return tables.filter(({ rows }) => rows.length > 0);
}

/** A table as a row of headings and rows of cells. */
export function gridOf({ rows }: Table): string[][] {
  const headings = [...new Set(rows.flatMap(Object.keys))];
  return [headings, ...rows.map((row) => headings.map((heading) => row[heading] ?? NONE))];
}
