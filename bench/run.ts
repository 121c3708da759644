// `npm run bench`. Progress goes to stderr and the report to stdout; `--help` lists the flags.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Browser } from 'puppeteer-core';
import { launchBrowser } from '../src/node/browser/launch.js';
import { enters } from './engines/engine.js';
import { entrantOf, type Results, Suite } from './harness/suite.js';
import type { TrialPlan } from './harness/trial.js';
import { BrowserDriver, type Profile } from './node/browser-driver.js';
import { parseOptions } from './node/options.js';
import { costTable } from './node/profile.js';
import { serve } from './node/site.js';
import { measureStartup } from './node/startup.js';
import { goalsOf, missesFloor } from './report/goals.js';
import { markdownTable, summarise, toMarkdown } from './report/markdown.js';
import { allRaces, type Table } from './report/tables.js';
import { SCENES } from './scenes/catalogue.js';

const STARTUP_LOADS = 5;

const options = parseOptions();
const wanted = new Set(options.measures);
const profiles: Table[] = [];

function launch(): Promise<Browser> {
  return launchBrowser({ product: 'chrome', adapter: options.hardware ? 'hardware' : 'software' });
}

function save(file: string, contents: string | Buffer): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, contents);
}

function nameOf({ scene, count, engine }: Pick<TrialPlan, 'scene' | 'count' | 'engine'>): string {
  return count === SCENES[scene].count ? `${scene}-${engine}` : `${scene}-${count}-${engine}`;
}

function keepProfile(plan: TrialPlan, { cpu, selfTimes, allocations }: Profile): void {
  save(join(options.profile!, `${nameOf(plan)}.cpuprofile`), JSON.stringify(cpu));
  profiles.push(
    costTable(`Self time: ${nameOf(plan)}`, 'ms', selfTimes),
    costTable(`Garbage: ${nameOf(plan)}`, 'bytes', allocations),
  );
}

async function runTrials(browser: Browser, url: string, otherUrl?: string): Promise<Results> {
  const driver = new BrowserDriver(browser, url, {
    garbage: wanted.has('garbage'),
    gpuProcess: options.gpuProcess,
    otherUrl,
    onProfile: options.profile ? keepProfile : undefined,
  });
  const browserLife = new AbortController();
  browser.once('disconnected', () => browserLife.abort(new Error('The browser has closed.')));
  const suite = new Suite(driver, {
    signal: browserLife.signal,
    frames: options.frames,
    artwork: options.artwork,
    onTrial: (plan) =>
      console.error(`${process.uptime().toFixed(0).padStart(4)} s  ${nameOf(plan)}`),
  });
  const results: Results = { machine: await driver.machine(), races: [] };
  const engines = otherUrl ? [...options.engines, 'other' as const] : options.engines;
  for (const scene of wanted.has('times') ? options.scenes : []) {
    if (!options.engines.some((engine) => enters(engine, scene))) continue;
    results.races.push(await suite.race(scene, engines));
  }
  if (wanted.has('scaling')) results.scaling = await suite.scaling();
  if (wanted.has('changes')) results.changes = await suite.changes();
  if (wanted.has('garbage')) results.garbage = await suite.garbage();
  return results;
}

async function measure(): Promise<Results> {
  const site = await serve('harness/entry.ts');
  const other = options.against
    ? await serve('harness/entry.ts', { twips: options.against })
    : null;
  const browser = await launch();
  const results = await runTrials(browser, site.url, other?.url).finally(() => {
    site.close();
    other?.close();
    return browser.close();
  });
  if (wanted.has('startup') || wanted.has('size')) {
    try {
      results.startup = await measureStartup(launch, wanted.has('startup') ? STARTUP_LOADS : 1);
    } catch (error) {
      // Minutes of other results are still worth printing.
      console.error(`Size and start-up were not measured: ${(error as Error).message}`);
      process.exitCode = 1;
    }
  }
  return results;
}

function savePictures(results: Results, folder: string): void {
  for (const race of allRaces(results)) {
    for (const { engine, png } of race.entrants) {
      const file = join(folder, `${nameOf({ ...race, engine })}.png`);
      if (png) save(file, Buffer.from(png.split(',')[1], 'base64'));
    }
  }
}

function runOthers(): void {
  const folder = import.meta.dirname;
  for (const file of readdirSync(folder).filter((name) => /^(?!run\.ts$).*\.ts$/.test(name))) {
    console.log(`\n### bench/${file}\n`);
    const args = [...process.execArgv, join(folder, file)];
    if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
  }
}

function report(results: Results): void {
  const goals = goalsOf(results);
  const profileTables = profiles.filter(({ rows }) => rows.length > 0).map(markdownTable);
  console.log([toMarkdown(results), ...profileTables].join('\n\n'));
  if (options.pictures) savePictures(results, options.pictures);
  if (options.json) {
    const withoutPictures = (key: string, value: unknown) => (key === 'png' ? undefined : value);
    save(options.json, JSON.stringify({ ...results, goals }, withoutPictures, 2));
  }
  const isTwipsWrong = allRaces(results).some((race) => entrantOf(race, 'twips')?.fault);
  if (isTwipsWrong || (options.check && goals.some(missesFloor))) process.exitCode = 1;
}

function readRun(file: string): Results {
  try {
    const results = JSON.parse(readFileSync(file, 'utf8')) as Results;
    if (results?.machine && Array.isArray(results.races)) return results;
    throw new Error('It was not saved by --json.');
  } catch (error) {
    console.error(`${file}: ${(error as Error).message}`);
    process.exit(1);
  }
}

if (options.summarise) console.log(summarise(options.summarise.map(readRun)));
else report(await measure());
if (options.others) runOthers();
