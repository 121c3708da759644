import { ENGINE_NAMES, type EngineName, ENGINES, enters } from '../../bench/engines/engine.js';
import { describeMachine, type Machine } from '../../bench/harness/machine.js';
import { type Results, Suite } from '../../bench/harness/suite.js';
import { toMarkdown } from '../../bench/report/markdown.js';
import { describe, tablesOf } from '../../bench/report/tables.js';
import { RACES, type SceneName, SCENES } from '../../bench/scenes/catalogue.js';
import { frameDriver } from './frame-driver.js';
import { checkbox, raceView, tableView } from './views.js';

/** The scenes' own numbers of frames are meant for a software adapter. */
const FRAMES_ON_A_GPU = 60;
const MEASURES = {
  scaling: { title: 'ten times the size', trials: 4 },
  changes: { title: 'still frames', trials: 3 },
};

function byId<Type extends HTMLElement = HTMLButtonElement>(id: string): Type {
  return document.getElementById(id) as Type;
}

function chosen<Name extends string>(group: string): Name[] {
  return new FormData(byId<HTMLFormElement>('controls')).getAll(group) as Name[];
}

function say(status: string): void {
  byId('status').textContent = status;
}

function showError(error: unknown): void {
  Object.assign(byId('error'), { hidden: false, textContent: (error as Error).message });
}

function setRunning(isRunning: boolean): void {
  byId('run').hidden = byId('copy').disabled = isRunning;
  byId('stop').hidden = byId('progress').hidden = !isRunning;
  byId(isRunning ? 'stop' : 'run').focus({ preventScroll: true });
}

async function measure(results: Results, signal: AbortSignal): Promise<void> {
  const engines = chosen<EngineName>('engine');
  const entriesFor = (scene: SceneName): number => engines.filter((e) => enters(e, scene)).length;
  const scenes = chosen<SceneName>('scene').filter(entriesFor);
  const measures = chosen<keyof typeof MEASURES>('measure');
  const trials = [...scenes.map(entriesFor), ...measures.map((name) => MEASURES[name].trials)];
  if (trials.length === 0) throw new Error('Choose a scene, and an engine that draws it.');

  const progress = byId<HTMLProgressElement>('progress');
  progress.max = trials.reduce((sum, count) => sum + count);
  let started = 0;
  const suite = new Suite(frameDriver(signal), {
    frames: byId<HTMLInputElement>('frames').valueAsNumber || undefined,
    signal,
    onTrial({ engine, scene }) {
      progress.value = started++;
      say(`${ENGINES[engine].title} is drawing ${scene}…`);
    },
  });
  for (const scene of scenes) {
    const race = await suite.race(scene, engines);
    results.races.push(race);
    byId('races').append(raceView(race));
  }
  if (measures.includes('scaling')) results.scaling = await suite.scaling();
  if (measures.includes('changes')) results.changes = await suite.changes();
}

async function run(machine: Machine): Promise<void> {
  const results: Results = { machine, races: [] };
  const stopper = new AbortController();
  byId('stop').onclick = () => stopper.abort();
  byId('copy').onclick = () =>
    navigator.clipboard
      .writeText(toMarkdown(results))
      .then(() => say('Copied as Markdown.'), showError);
  byId('error').hidden = true;
  byId('races').replaceChildren();
  byId('tables').replaceChildren();
  setRunning(true);
  try {
    await measure(results, stopper.signal);
    say('Done.');
  } catch (error) {
    say('Stopped.');
    if (!stopper.signal.aborted) showError(error);
  }
  setRunning(false);
  byId('tables').append(...tablesOf(results).map(tableView));
}

export async function start(): Promise<void> {
  byId('engines').append(...ENGINE_NAMES.map((e) => checkbox('engine', e, ENGINES[e].title)));
  byId('scenes').append(...RACES.map((s) => checkbox('scene', s, s, SCENES[s].summary)));
  for (const [name, { title }] of Object.entries(MEASURES)) {
    byId('measures').append(checkbox('measure', name, title));
  }
  try {
    const machine = await describeMachine();
    byId('machine').textContent = describe(machine);
    if (!machine.isSoftware) byId<HTMLInputElement>('frames').valueAsNumber = FRAMES_ON_A_GPU;
    byId('controls').onsubmit = (event) => {
      event.preventDefault();
      if (!byId('run').hidden) void run(machine);
    };
    byId('run').disabled = false;
  } catch (error) {
    showError(error);
  }
}
