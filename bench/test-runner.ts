/**
 * Times `twips test`'s work on 100 small programs, and watches its memory.
 *
 *   node --import ./scripts/typescript.js bench/test-runner.ts [COUNT]
 */
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { check, record } from '../src/node/compare/check.js';
import { makeScratchFolder } from '../src/node/fs/scratch-folder.js';
import { createRenderer } from '../src/node/testing.js';

const count = Number(process.argv[2] ?? 100);

/** Bodies that read the same in TypeScript and ActionScript. `n` makes each program different. */
const DRAWINGS: ((n: number) => string)[] = [
  (n) => `g.beginFill(0xff6600); g.drawCircle(${100 + n}, 200, 60);`,
  (n) => `g.lineStyle(3, 0x3366cc, 0.7);
    for (var i = 0; i < 40; i++) g.curveTo(Math.random() * 550, ${n}, i * 13, Math.random() * 400);`,
  (n) => `g.beginGradientFill('radial', [0xffcc00, ${n}], [1, 1], [0, 255]);
    g.drawRoundRect(20, 20, 200, 150, 30);`,
  (n) => `var label = new TextField(); label.text = 'Program ${n}'; this.addChild(label);`,
  (n) => `g.beginFill(0x22aa66); g.drawRect(${n}, 50, 120, 80); this.filters = [new GlowFilter()];`,
];

function sourceOf(n: number): [extension: string, source: string] {
  const body = `var g = this.graphics; ${DRAWINGS[n % DRAWINGS.length](n)}`;
  if (n % 2 === 1) return ['as', body];
  const source = `import { GlowFilter, Sprite, TextField } from 'twips';
    export default class extends Sprite { constructor() { super(); ${body} } }`;
  return ['ts', source];
}

/** The resident memory of this process and all below it, in MiB. Shared pages count in each. */
function memory(): number {
  const table = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' });
  const rows = table.split('\n').map((row) => row.trim().split(/\s+/).map(Number));
  const family = new Set([process.pid]);
  for (const id of family) for (const [pid, parent] of rows) if (parent === id) family.add(pid);
  return rows.reduce((sum, [pid, , kib]) => sum + (family.has(pid) ? kib / 1024 : 0), 0);
}

const folder = makeScratchFolder(tmpdir());
const files = Array.from({ length: count }, (_, n) => {
  const [extension, source] = sourceOf(n);
  const file = join(folder.path, `program${n}.${extension}`);
  writeFileSync(file, source);
  return file;
});

const recorder = createRenderer();
for (const file of files) record(await recorder.render(file));
await recorder.close();

// A new browser, so that nothing is compiled ahead.
const renderer = createRenderer();
const times: number[] = [];
const sizes: number[] = [];
for (const [n, file] of files.entries()) {
  const start = performance.now();
  const [problem] = check(await renderer.render(file)).problems;
  if (problem) throw new Error(`${file}: ${problem.reason}`);
  times.push(performance.now() - start);
  if ((n + 1) % Math.ceil(count / 10) === 0) sizes.push(Math.round(memory()));
}
await renderer.close();

const [first, ...rest] = times;
rest.sort((a, b) => a - b);
const mean = rest.reduce((sum, time) => sum + time) / rest.length;
const ms = (time: number): string => `${time.toFixed(0)} ms`;
console.log(`Testing ${count} small programs at 550×400, half of them ActionScript`);
console.log(`  the first, with the browser's start: ${ms(first)}`);
console.log(
  `  each of the rest: mean ${ms(mean)}, median ${ms(rest[rest.length >> 1])}, slowest ${ms(rest.at(-1)!)}`,
);
console.log(`  MiB in Node and the browser after each tenth: ${sizes.join(', ')}`);
