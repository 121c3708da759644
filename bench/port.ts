// How fast the porter turns ActionScript into unformatted TypeScript with a source map, and whether
// its time grows in proportion to the input.
//
//   node --import ./scripts/typescript.js bench/port.ts
import { buildSync } from 'esbuild';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

// The loader that runs this file wraps every closure to keep its name. The package's build does not.
const { outputFiles } = buildSync({
  entryPoints: [join(import.meta.dirname, '../src/port/index.ts')],
  bundle: true,
  format: 'esm',
  external: ['prettier'],
  write: false,
});
const url = `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`;
const { port }: typeof import('twips/port') = await import(url);

const EXAMPLES = join(import.meta.dirname, '../examples/gallery/programs');
const RUNS = 3;

function repeat(count: number, part: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => part(index)).join('\n');
}

/** Milliseconds: the median of some runs. */
function time(work: () => void): number {
  const times = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[RUNS >> 1];
}

const examples = readdirSync(EXAMPLES)
  .filter((name) => name.endsWith('.as'))
  .map((name) => readFileSync(join(EXAMPLES, name), 'utf8'));
const tree = examples.find((text) => text.includes('class Blossom'))!;

/** Inputs of about `n` lines, each large in another way. */
const SHAPES: Record<string, (n: number) => string> = {
  'many classes': (n) =>
    repeat(n / tree.split('\n').length, (index) => tree.replace(/Blossom|Petal/g, `$&${index}`)),
  'many methods': (n) =>
    `class A {${repeat(n, (i) => `var f${i}:int = ${i}; function m${i}(a:int):int { return a / f${i}; }`)}}`,
  'one long function': (n) => repeat(n, (i) => `for (var i:int = 0; i < ${i}; i++) x += i / 2;`),
  'many variables': (n) => repeat(n, (i) => `var v${i + 1}:uint = ${i ? `v${i}` : 1} + 1; // ${i}`),
  'one long expression': (n) => `trace(${repeat(n, (i) => `"part ${i}" +`)} 0);`,
  'one long list': (n) =>
    `var data:Array = [${repeat(n, (i) => `{ x: ${i}, y: -1.5 }, // ${i}`)}\n];`,
  'nothing but mistakes': (n) => repeat(n, (i) => `missing${i}(graphics.absent${i});`),
};

function linesPerSecond(lines: number, milliseconds: number): string {
  return Math.round((lines / milliseconds) * 1000).toLocaleString('en');
}

const portExamples = (): void => {
  for (let round = 0; round < 200; round++) for (const text of examples) port(text);
};
portExamples();
const exampleLines = 200 * examples.join('').split('\n').length;
console.log(
  `The gallery's programs: ${linesPerSecond(exampleLines, time(portExamples))} lines a second\n`,
);

const rows = Object.entries(SHAPES).map(([name, make]) => {
  const [small, large] = [2_000, 20_000].map(make).map((text) => time(() => port(text)));
  const figures = {
    '2,000 lines (ms)': Math.round(small),
    '20,000 lines (ms)': Math.round(large),
    'ratio of times': Number((large / small).toFixed(1)),
    'lines a second': linesPerSecond(20_000, large),
  };
  return [name, figures];
});
console.table(Object.fromEntries(rows));
