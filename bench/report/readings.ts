import type { EngineName } from '../engines/engine.js';
import { type Entrant, entrantOf, type Race, type Results } from '../harness/suite.js';

export type Reading = (entrant: Entrant) => number | undefined;

export const whole: Reading = ({ timing }) => timing?.whole.median;
export const main: Reading = ({ timing }) => timing?.main.median;

/** Whom Twips is compared with. Of a peer's engines, the best counts in each measure. */
export const PEERS = {
  PixiJS: ['pixi', 'pixigl'],
  CanvasKit: ['canvaskit'],
  'Canvas 2D': ['canvas2d'],
  OpenFL: ['openfl'],
  'the other build': ['other'],
} satisfies Record<string, EngineName[]>;

export type Peer = keyof typeof PEERS;

/** NaN if the trial does not count. */
export function read(race: Race, reading: Reading, engine: EngineName = 'twips'): number {
  const entrant = entrantOf(race, engine);
  return !entrant || entrant.fault ? NaN : (reading(entrant) ?? NaN);
}

export function racesAgainst(race: Race, peer: Peer): boolean {
  return !!entrantOf(race, 'twips') && PEERS[peer].some((engine) => entrantOf(race, engine));
}

/** How many times as fast as a peer Twips is. */
export function speedAgainst(race: Race, peer: Peer, reading: Reading): number {
  return least(PEERS[peer].map((engine) => read(race, reading, engine))) / read(race, reading);
}

/** Twips's size and time to a first picture, and the least of PixiJS's. */
export function startupOf({ startup = [] }: Results): Record<'bytes' | 'ms', [number, number]> {
  const pair = ([ours = NaN, ...theirs]: number[]): [number, number] => [ours, least(theirs)];
  return {
    bytes: pair(startup.map(({ gzipBytes }) => gzipBytes)),
    ms: pair(startup.map(({ firstPicture }) => firstPicture?.median ?? NaN)),
  };
}

function least(values: number[]): number {
  const valid = values.filter(Number.isFinite);
  return valid.length > 0 ? Math.min(...valid) : NaN;
}
