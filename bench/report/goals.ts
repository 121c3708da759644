// What Twips promises: a floor that must hold, and an aim.
import { entrantOf, type Race, type Results } from '../harness/suite.js';
import type { SceneName } from '../scenes/catalogue.js';
import { HEIGHT, WIDTH } from '../scenes/scene.js';
import { withUnit } from './format.js';
import {
  main,
  type Peer,
  racesAgainst,
  read,
  type Reading,
  speedAgainst,
  startupOf,
  whole,
} from './readings.js';

export interface Goal {
  measure: string;
  /** NaN if it rests on a trial that does not count. */
  value: number;
  unit: string;
  wanted: 'more' | 'less';
  floor?: number;
  aim?: number;
  detail?: string;
}

type Limits = Pick<Goal, 'floor' | 'aim'>;

const LIGHT = { floor: 4, aim: 10 };
const MAIN_THREAD: Partial<Record<SceneName, Limits>> = {
  sprites: LIGHT,
  redraw: LIGHT,
  lines: LIGHT,
  // PixiJS keeps its triangles while zooming, and shows their facets.
  artwork: { floor: 0.5, aim: 4 },
};

/** The scenes in which a careless design does work for each object that only a real GPU would feel. */
const BATCHED: SceneName[] = ['glows', 'screens', 'waves', 'stamps'];

/** Well under the smallest thing that can be allocated, and above the noise of sampling. */
const NO_GARBAGE = 4;

export function meets({ value, wanted }: Goal, limit: number): boolean {
  return wanted === 'more' ? value >= limit : value <= limit;
}

export function missesFloor(goal: Goal): boolean {
  return goal.floor !== undefined && !meets(goal, goal.floor);
}

function atMost(measure: string, value: number, unit: string, limits: Limits): Goal {
  return { measure, value, unit, wanted: 'less', ...limits };
}

function speedGoals(races: Race[]): Goal[] {
  const against = (
    peer: Peer,
    part: string,
    reading: Reading,
    limitsOf: (scene: SceneName) => Limits,
  ): Goal[] =>
    races
      .filter((race) => racesAgainst(race, peer))
      .map((race) => ({
        measure: `${part}, speed against ${peer}: ${race.scene}`,
        value: speedAgainst(race, peer, reading),
        unit: '×',
        wanted: 'more',
        ...limitsOf(race.scene),
      }));
  return [
    ...against('PixiJS', 'Whole frame', whole, () => ({ floor: 2, aim: 10 })),
    ...against(
      'PixiJS',
      'Main thread',
      main,
      (scene) => MAIN_THREAD[scene] ?? { floor: 1, aim: 4 },
    ),
    ...against('CanvasKit', 'Whole frame', whole, () => ({ floor: 1, aim: 3 })),
    ...against('Canvas 2D', 'Whole frame', whole, () => ({ aim: 1 })),
  ];
}

function batchingGoals(races: Race[]): Goal[] {
  return races
    .filter((race) => BATCHED.includes(race.scene) && entrantOf(race, 'twips'))
    .flatMap((race) => {
      const submits = read(race, ({ timing }) => timing?.calls.submits);
      const passes = read(race, ({ timing }) => timing?.stats.passes);
      const cleared = read(race, ({ timing }) => timing?.stats.bytesCleared) / 1e6;
      return [
        atMost(`Submits in a frame: ${race.scene}`, submits, '', { floor: 2, aim: 1 }),
        atMost(`Passes in a frame: ${race.scene}`, passes, '', { floor: 24, aim: 10 }),
        atMost(`Memory cleared in a frame: ${race.scene}`, cleared, ' MB', { floor: 24, aim: 8 }),
      ];
    });
}

function steadyGoals(races: Race[]): Goal[] {
  const ours = races.filter((race) => entrantOf(race, 'twips'));
  if (ours.length === 0) return [];
  const created = ours.map((race) => read(race, ({ timing }) => timing?.calls.created));
  const culprits = ours.filter((_, i) => created[i] !== 0).map(({ scene }) => scene);
  const measure = 'Buffers and textures created in a frame, worst scene';
  return [
    { ...atMost(measure, Math.max(...created), '', { floor: 0 }), detail: culprits.join(', ') },
    ...ours
      .filter(({ scene }) => scene === 'feedback')
      .map((race) => read(race, ({ timing }) => timing?.calls.readBacks))
      .map((count) => atMost('Read-backs in a frame: feedback', count, '', { floor: 0 })),
  ];
}

function perspectiveGoals(races: Race[]): Goal[] {
  return races
    .filter((race) => race.scene === 'cards' && entrantOf(race, 'twips'))
    .map((race) => {
      const passes = read(race, ({ timing }) => timing?.stats.passes);
      const measure = `Passes in a frame: ${withUnit(race.count, ' cards')} in perspective`;
      return atMost(measure, passes, '', { floor: 8 });
    });
}

function scalingGoals(scaling: Results['scaling']): Goal[] {
  const costs: [string, Reading, string][] = [
    ['whole frame', whole, ' ms'],
    ['main thread', main, ' ms'],
    ['JS heap', ({ heapBytes }) => heapBytes && heapBytes / 1e6, ' MB'],
    ['GPU memory', ({ timing }) => timing && timing.gpuBytes / 1e6, ' MB'],
  ];
  return Object.entries(scaling ?? {}).flatMap(([what, [small, large]]) =>
    costs
      // A page cannot weigh its own heap.
      .filter(([cost]) => cost !== 'JS heap' || 'heapBytes' in entrantOf(small, 'twips')!)
      .map(([cost, reading, unit]) => {
        const [from, to] = [read(small, reading), read(large, reading)];
        const measure = `Ten times ${withUnit(small.count, ` ${what}`)}: ${cost}`;
        const detail = `${withUnit(from, unit)} to ${withUnit(to, unit)}`;
        return { ...atMost(measure, to / from, '×', { floor: 12, aim: 10 }), detail };
      }),
  );
}

function changeGoals(changes: Results['changes']): Goal[] {
  if (!changes) return [];
  const { full, still, mover } = changes;
  const queued = read(still, ({ timing }) => timing?.calls.queued);
  const share = (100 * read(mover, whole)) / read(full, whole);
  const area = (100 * 64 * read(mover, ({ timing }) => timing?.stats.tiles)) / (WIDTH * HEIGHT);
  return [
    {
      ...atMost('Nothing changed: submissions and uploads', queued, '', { floor: 0 }),
      detail: withUnit(read(still, main), ' ms of main thread'),
    },
    {
      ...atMost('One shape moving over 5,000: share of a full frame', share, '%', {
        floor: 20,
        aim: area,
      }),
      detail: `${withUnit(read(mover, whole), ' ms')}; the aim is the area repainted`,
    },
  ];
}

function garbageGoals(garbage: Results['garbage'] = []): Goal[] {
  return garbage.map(([half, all]) => {
    const [from, to] = [half, all].map((race) => read(race, ({ garbageBytes }) => garbageBytes));
    const each = Math.max(0, (to - from) / (all.count - half.count));
    return {
      ...atMost(`Garbage for each object in a frame: ${all.scene}`, each, ' B', {
        floor: NO_GARBAGE,
      }),
      detail: withUnit(to / 1e3, ' kB a frame in all'),
    };
  });
}

function startupGoals(results: Results): Goal[] {
  if (!results.startup) return [];
  const { bytes, ms } = startupOf(results);
  const size = atMost('createStage and Shape, minified and gzipped', bytes[0] / 1e3, ' kB', {
    floor: 55,
    aim: 30,
  });
  const goals = [{ ...size, detail: `PixiJS: ${withUnit(bytes[1] / 1e3, ' kB')}` }];
  if (!results.startup[0].firstPicture) return goals;
  const measure = 'Page load to first picture, time against PixiJS';
  return [...goals, atMost(measure, ms[0] / ms[1], '×', { floor: 1, aim: 0.5 })];
}

export function goalsOf(results: Results): Goal[] {
  const { races, scaling, changes, garbage } = results;
  return [
    ...speedGoals(races),
    ...batchingGoals(races),
    ...scalingGoals(scaling),
    ...changeGoals(changes),
    ...steadyGoals(races),
    ...perspectiveGoals(races),
    ...garbageGoals(garbage),
    ...startupGoals(results),
  ];
}
