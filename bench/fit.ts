// Fits the same mouse-like strokes with `fitCubics` and with fit-curve, and prints both results.
import fitCurve from 'fit-curve';
import { fitCubics, type Cubic } from 'twips/fit';
import { deviation } from '../tests/fit/deviation.js';
import { mouseStroke } from '../tests/fit/mouse-strokes.js';

const STROKES = 300;
const RUNS = 9;
/** The checker's own precision, as a share of the tolerance. */
const SLACK = 0.001;

const strokes = Array.from({ length: STROKES }, (_, seed) => mouseStroke(seed));
const strokesAsPairs = strokes.map((stroke) => stroke.map(({ x, y }) => [x, y]));

/** The median time of each job in milliseconds. They take turns, so that drift affects all alike. */
function medianTimes(...jobs: (() => unknown)[]): number[] {
  const times = jobs.map((): number[] => []);
  for (let run = 0; run < RUNS; run++) {
    jobs.forEach((job, i) => {
      const start = process.cpuUsage();
      job();
      const { user, system } = process.cpuUsage(start);
      times[i].push((user + system) / 1000);
    });
  }
  return times.map((runs) => runs.sort((a, b) => a - b)[RUNS >> 1]);
}

function judge(fits: Cubic[][], tolerance: number): { curves: number; over: number } {
  const isOver = (cubics: Cubic[], i: number): boolean =>
    !(deviation(strokes[i], cubics, tolerance * SLACK) <= tolerance * (1 + SLACK));
  return { curves: fits.flat().length, over: fits.filter(isOver).length };
}

function compare(tolerance: number): Record<string, string | number> {
  const runOurs = () => strokes.map((stroke) => fitCubics(stroke, tolerance));
  // fit-curve takes the square of the distance.
  const runTheirs = () => strokesAsPairs.map((stroke) => fitCurve(stroke, tolerance ** 2));
  const [ourTime, theirTime] = medianTimes(runOurs, runTheirs);
  const ours = judge(runOurs(), tolerance);
  const theirs = judge(
    runTheirs().map((fit) => fit.map((cubic) => cubic.map(([x, y]) => ({ x, y })) as Cubic)),
    tolerance,
  );
  if (ours.over > 0 || ours.curves > theirs.curves || ourTime > theirTime / 3) process.exitCode = 1;
  return {
    'strokes over': `${ours.over} / ${theirs.over}`,
    curves: `${ours.curves} / ${theirs.curves}`,
    'CPU ms': `${ourTime.toFixed(0)} / ${theirTime.toFixed(0)}`,
    'time ratio': +(ourTime / theirTime).toFixed(3),
  };
}

console.log(
  `${STROKES} strokes, ${strokes.flat().length} samples; medians of ${RUNS} runs; Twips / fit-curve`,
);
console.table(Object.fromEntries([0.5, 1, 2, 4, 8].map((px) => [`${px} px`, compare(px)])));

const long = Array.from({ length: 100_000 }, (_, i) => ({
  x: Math.round((20 + i / 50) * Math.cos(Math.sqrt(i))),
  y: Math.round((20 + i / 50) * Math.sin(Math.sqrt(i))),
}));
const [longTime] = medianTimes(() => fitCubics(long, 2));
console.log(`A spiral of ${long.length} samples: ${longTime.toFixed(0)} ms`);
if (process.exitCode) console.log('Missed: no stroke over, no more curves, a third of the time.');
