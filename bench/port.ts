// How fast the porter turns ActionScript into unformatted TypeScript with a source map, and whether
// its time grows in proportion to the input. Give it source roots to time your own code as well.
//
//   node --import ./scripts/typescript.js bench/port.ts [FOLDER...]
import { buildSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesBelow } from '../src/node/fs/files.js';
import { portablePath } from '../src/node/porting/project.js';
import { codeBase } from './port/code-base.js';

// The loader that runs this file wraps every closure to keep its name. The package's build does not.
const { outputFiles } = buildSync({
  entryPoints: [join(import.meta.dirname, '../src/port/index.ts')],
  bundle: true,
  format: 'esm',
  external: ['prettier'],
  write: false,
});
const url = `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`;
const { decodeSource, port, Project }: typeof import('twips/port') = await import(url);

/** Milliseconds, for each of some runs. */
function times(runs: number, work: () => void): number[] {
  return Array.from({ length: runs }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

function linesPerSecond(lines: number, milliseconds: number): string {
  return Math.round((lines / milliseconds) * 1000).toLocaleString('en');
}

function timeProject(files: Map<string, string>): Record<string, string | number> {
  const lines = [...files.values()].flatMap((text) => text.split(/\r\n?|\n/));
  let errors = 0;
  const runs = times(5, () => {
    const project = new Project({
      exists: (path) => files.has(path),
      read: (path) => files.get(path)!,
    });
    project.add([...files.keys()]);
    const diagnostics = [...files.keys()].flatMap((path) => project.port(path).diagnostics);
    errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  });
  return {
    lines: lines.length,
    distinct: new Set(lines.map((line) => line.trim())).size,
    errors,
    'lines a second': linesPerSecond(lines.length, median(runs)),
    'in the first run': linesPerSecond(lines.length, runs[0]),
  };
}

function sourcesIn(folder: string): [string, string][] {
  const files = filesBelow(folder).filter((file) => file.endsWith('.as'));
  return files.map((file) => [portablePath(file), decodeSource(readFileSync(file))]);
}

const folders = process.argv.slice(2);
console.table({
  ...(folders.length > 0 && { 'your folders': timeProject(new Map(folders.flatMap(sourcesIn))) }),
  'generated classes': timeProject(codeBase(250)),
});

function repeat(count: number, part: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => part(index)).join('\n');
}

/** Inputs of about `n` lines, each large in another way. */
const SHAPES: Record<string, (n: number) => string> = {
  'many classes': (n) =>
    repeat(
      n,
      (i) =>
        `class C${i} { static var s:C${i >> 1}; function m():int { return C${i >> 1}.s.m(); } }`,
    ),
  'many methods': (n) =>
    `class A {${repeat(n, (i) => `var f${i}:int = ${i}; function m${i}(a:int):int { return a / f${i}; }`)}}`,
  'one long function': (n) => repeat(n, (i) => `for (var i:int = 0; i < ${i}; i++) x += i / 2;`),
  'many variables': (n) => repeat(n, (i) => `var v${i + 1}:uint = ${i ? `v${i}` : 1} + 1; // ${i}`),
  'many closures': (n) =>
    repeat(
      n,
      (i) => `try { (function (a:int):* { this.p${i} = this.b(a); })(${i}); } catch (e) {}`,
    ),
  'one long expression': (n) => `trace(${repeat(n, (i) => `"part ${i}" +`)} 0);`,
  'one long list': (n) =>
    `var data:Array = [${repeat(n, (i) => `{ x: ${i}, y: -1.5 }, // ${i}`)}\n];`,
  'one long XML literal': (n) => `var x:XML = <a>${repeat(n, (i) => `<b c="${i}">{y}</b>`)}</a>;`,
  'nothing but mistakes': (n) => repeat(n, (i) => `missing${i}(graphics.absent${i});`),
};

const rows = Object.entries(SHAPES).map(([name, make]) => {
  const [small, large] = [2_000, 20_000]
    .map(make)
    .map((text) => Math.min(...times(2, () => port(text))));
  const figures = {
    '2,000 lines (ms)': Math.round(small),
    '20,000 lines (ms)': Math.round(large),
    'ratio of times': Number((large / small).toFixed(1)),
  };
  return [name, figures];
});
console.table(Object.fromEntries(rows));
