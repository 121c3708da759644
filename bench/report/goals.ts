// What Twips promises: a floor that must hold, and an aim.
import { type EngineName, ENGINES } from '../engines/engine.js';
import { type Entrant, entrantOf, type Race, type Results } from '../harness/suite.js';
import type { SceneName } from '../scenes/catalogue.js';
import { HEIGHT, WIDTH } from '../scenes/scene.js';
import { withUnit } from './format.js';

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
type Reading = (entrant: Entrant) => number | undefined;

const CLASSIC = { floor: 2, aim: 10 };
const TEXTURED = { floor: 1, aim: 2 };
const LIGHT = { floor: 4, aim: 10 };

const AGAINST_PIXI: Partial<Record<SceneName, { whole: Limits; main?: Limits }>> = {
  sprites: { whole: CLASSIC, main: LIGHT },
  redraw: { whole: CLASSIC, main: LIGHT },
  lines: { whole: CLASSIC, main: LIGHT },
  // PixiJS keeps its triangles while zooming, and shows their facets.
  artwork: { whole: CLASSIC, main: { floor: 0.5, aim: 1 } },
  fills: { whole: TEXTURED },
  mesh: { whole: TEXTURED },
  filters: { whole: TEXTURED },
};

/** Well under the smallest thing that can be allocated, and above the noise of sampling. */
const NO_GARBAGE = 4;

const whole: Reading = ({ timing }) => timing?.whole.median;
const main: Reading = ({ timing }) => timing?.main.median;

function read(race: Race, reading: Reading, engine: EngineName = 'twips'): number {
  const entrant = entrantOf(race, engine);
  return !entrant || entrant.fault ? NaN : (reading(entrant) ?? NaN);
}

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
    peer: EngineName,
    part: string,
    reading: Reading,
    limitsOf: (scene: SceneName) => Limits | undefined,
  ): Goal[] =>
    races
      .filter((race) => entrantOf(race, 'twips') && entrantOf(race, peer) && limitsOf(race.scene))
      .map((race) => ({
        measure: `${part}, speed against ${ENGINES[peer].title}: ${race.scene}`,
        value: read(race, reading, peer) / read(race, reading),
        unit: '×',
        wanted: 'more',
        ...limitsOf(race.scene),
      }));
  return [
    ...against('pixi', 'Whole frame', whole, (scene) => AGAINST_PIXI[scene]?.whole),
    ...against('pixi', 'Main thread', main, (scene) => AGAINST_PIXI[scene]?.main),
    ...against('canvas2d', 'Whole frame', whole, () => ({ aim: 1 })),
    ...against('canvaskit', 'Whole frame', whole, (scene) => (scene === 'cards' ? {} : undefined)),
    ...against('openfl', 'Whole frame', whole, () => ({})),
  ];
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

function startupGoals(startup: Results['startup']): Goal[] {
  if (!startup) return [];
  const [ours, theirs] = startup;
  const size = atMost('createStage and Shape, minified and gzipped', ours.gzipBytes / 1e3, ' kB', {
    floor: 50,
    aim: 30,
  });
  const goals = [{ ...size, detail: `PixiJS: ${withUnit(theirs.gzipBytes / 1e3, ' kB')}` }];
  if (!ours.firstPicture || !theirs.firstPicture) return goals;
  const ratio = ours.firstPicture.median / theirs.firstPicture.median;
  const measure = 'Page load to first picture, time against PixiJS';
  return [...goals, atMost(measure, ratio, '×', { floor: 1, aim: 0.5 })];
}

export function goalsOf({ races, scaling, changes, garbage, startup }: Results): Goal[] {
  return [
    ...speedGoals(races),
    ...scalingGoals(scaling),
    ...changeGoals(changes),
    ...steadyGoals(races),
    ...perspectiveGoals(races),
    ...garbageGoals(garbage),
    ...startupGoals(startup),
  ];
}
