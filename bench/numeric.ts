// How fast ported numeric code runs beside the same loops written in TypeScript.
//
//   node --import ./scripts/typescript.js bench/numeric.ts
import { build } from 'esbuild';
import { join } from 'node:path';
import { actionScriptPlugin } from '../src/node/porting/esbuild-plugin.js';
import { COMPILER_OPTIONS } from '../src/node/porting/project.js';
import type { Step } from './numeric/by-hand.js';

/** The best of many short runs is what other work on the machine disturbs least. */
const ROUNDS = 150;
/** How well the engine happens to compile a loop varies, so each version is loaded several times. */
const COPIES = 3;

async function bundle(file: string, exact = false): Promise<string> {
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
  return outputFiles[0].text;
}

/** A copy has a runtime of its own, which all its kernels share as a program's loops would. */
async function load(code: string, copy: number): Promise<Record<string, () => Step>> {
  const module = await import(`data:text/javascript,${encodeURIComponent(code)}//${copy}`);
  return module.KERNELS ?? module.default;
}

const bundles = [
  await bundle('by-hand.ts'),
  await bundle('Kernels.as'),
  await bundle('Kernels.as', true),
];
const best: Record<string, number[]> = {};
for (let copy = 0; copy < COPIES; copy++) {
  const versions = await Promise.all(bundles.map((code) => load(code, copy)));
  const kernels = Object.keys(versions[0]).map((name) => ({
    name,
    steps: versions.map((each) => each[name]()),
  }));
  for (const { name, steps } of [...kernels, ...kernels]) {
    const times = (best[name] ??= steps.map(() => Infinity));
    for (let round = 0; round < ROUNDS; round++) {
      const results = steps.map((step, i) => {
        const start = performance.now();
        const result = step();
        times[i] = Math.min(times[i], performance.now() - start);
        return result;
      });
      if (new Set(results).size > 1) throw new Error(`The results of ${name} differ.`);
    }
  }
}

const rows = Object.entries(best).map(([name, [hand, ported, exact]]) => {
  const ratio = (time: number): number => Number((time / hand).toFixed(2));
  return [
    name,
    {
      'by hand (µs)': Math.round(hand * 1000),
      ported: ratio(ported),
      'with --exact': ratio(exact),
    },
  ];
});
console.table(Object.fromEntries(rows));
