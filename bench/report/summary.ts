// The few figures that a reader wants first, as medians over any number of runs.

import { spreadOf } from '../harness/spread.js';
import type { Race, Results } from '../harness/suite.js';
import { bytes, figure, NONE } from './format.js';
import {
  main,
  type Peer,
  PEERS,
  racesAgainst,
  read,
  speedAgainst,
  startupOf,
  whole,
} from './readings.js';
import type { Table } from './tables.js';

function median(values: number[]): number {
  return values.every(Number.isFinite) ? spreadOf(values).median : NaN;
}

/** To two digits, with the range if the runs differ. */
function ratio(values: number[]): string {
  if (Number.isNaN(median(values))) return NONE;
  const [middle, low, high] = [median(values), Math.min(...values), Math.max(...values)].map(
    (value) => Number(value.toPrecision(2)),
  );
  return low === high ? `${middle}×` : `${middle}× (${low}–${high})`;
}

function speedRow(races: Race[], peers: Peer[]): Record<string, string> {
  const against = (peer: Peer, reading = whole): string =>
    ratio(races.map((race) => speedAgainst(race, peer, reading)));
  return {
    Scene: races[0].scene,
    'Frame, ms': figure(median(races.map((race) => read(race, whole)))),
    ...Object.fromEntries(peers.map((peer) => [peer, against(peer)])),
    'Main thread, ms': figure(median(races.map((race) => read(race, main)))),
    ...(peers.includes('PixiJS') && { 'Against PixiJS': against('PixiJS', main) }),
  };
}

function workRow(races: Race[]): Record<string, string> {
  const count = (name: string): number =>
    median(races.map((race) => read(race, ({ timing }) => timing?.stats[name])));
  return {
    Scene: races[0].scene,
    Submits: figure(count('submits')),
    Passes: figure(count('passes')),
    Uploaded: bytes(count('bytesUploaded')),
    Cleared: bytes(count('bytesCleared')),
  };
}

function startupRows(runs: Results[]): Record<string, string>[] {
  const startups = runs.filter(({ startup }) => startup).map(startupOf);
  return (startups.length > 0 ? ['Twips', 'PixiJS'] : []).map((engine, i) => ({
    Engine: engine,
    'Script, minified and gzipped': bytes(median(startups.map((startup) => startup.bytes[i]))),
    'First picture, ms': figure(median(startups.map((startup) => startup.ms[i]))),
  }));
}

export function summaryTables(runs: Results[]): Table[] {
  const all = runs.flatMap(({ races }) => races);
  const scenes = [...new Set(all.map(({ scene }) => scene))];
  const byScene = scenes.map((name) => all.filter(({ scene }) => scene === name));
  const peers = (Object.keys(PEERS) as Peer[]).filter((peer) =>
    all.some((race) => racesAgainst(race, peer)),
  );
  const tables = [
    {
      title: 'Speed',
      note: 'A ratio above 1 means that Twips is faster. PixiJS is the faster of its two renderers.',
      rows: byScene.map((races) => speedRow(races, peers)),
    },
    { title: 'Work', note: 'In one frame of Twips.', rows: byScene.map(workRow) },
    { title: 'Loading', note: 'A page that draws one circle.', rows: startupRows(runs) },
  ];
  return tables.filter(({ rows }) => rows.length > 0);
}
