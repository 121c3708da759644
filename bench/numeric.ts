// How fast ported numeric code runs beside the same loops written in TypeScript.
//
//   node --import ./scripts/typescript.js bench/numeric.ts
import { build } from 'esbuild';
import { join } from 'node:path';
import { actionScriptPlugin } from '../src/node/porting/esbuild-plugin.js';
import { COMPILER_OPTIONS } from '../src/node/porting/project.js';
import type { Step } from './numeric/by-hand.js';

const ROUNDS = 15;
const STEPS = 100;

/** Each bundle has a runtime of its own, which all its kernels share as a program's loops would. */
async function load(file: string, exact = false): Promise<Record<string, () => Step>> {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, 'numeric', file)],
    bundle: true,
    format: 'esm',
    target: 'es2022',
    alias: { 'twips/runtime': join(import.meta.dirname, '../src/runtime/index.ts') },
    loader: { '.wgsl': 'text' },
    tsconfigRaw: { compilerOptions: COMPILER_OPTIONS },
    plugins: [actionScriptPlugin({ exact })],
    write: false,
  });
  const module = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  return module.KERNELS ?? module.default;
}

/** Processor time, which other work on the machine disturbs less than it does the clock. */
function microseconds(step: Step): number {
  const start = process.cpuUsage();
  for (let i = 0; i < STEPS; i++) step();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / STEPS;
}

const versions = [await load('by-hand.ts'), await load('Kernels.as'), await load('Kernels.as', true)];
const names = Object.keys(versions[0]);
const steps = names.map((name) => versions.map((kernels) => kernels[name]()));
const best = names.map(() => versions.map(() => Infinity));
for (let round = 0; round < ROUNDS; round++) {
  steps.forEach((row, i) => row.forEach((step, j) => (best[i][j] = Math.min(best[i][j], microseconds(step)))));
}

const rows = names.map((name, i) => {
  if (new Set(steps[i].map((step) => step())).size > 1) throw new Error(`The results of ${name} differ.`);
  const [hand, ported, exact] = best[i];
  const ratio = (time: number): number => Number((time / hand).toFixed(2));
  return [name, { 'TypeScript (µs)': Math.round(hand), ported: ratio(ported), 'with --exact': ratio(exact) }];
});
console.table(Object.fromEntries(rows));
