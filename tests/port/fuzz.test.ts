// Whatever the input, the porter gives a result or a located error, and without an error its
// result is valid TypeScript. `npm run soak` runs many more mutations.
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { port, Project } from '../../src/port/index.js';
import { cases } from './cases.js';
import { PROGRAMS } from './support.js';

const RUNS = process.env.SOAK ? 30_000 : 1500;

const programs = readdirSync(PROGRAMS)
  .filter((name) => name.endsWith('.as'))
  .map((name) => readFileSync(join(PROGRAMS, name), 'utf8'));
const seeds = [...programs, ...cases.map(({ text }) => text)].map((text) =>
  text.match(/\w+|\s+|[^]/g)!,
);

const FRAGMENTS =
  `{ } ( ) [ ] < > .< :: .. @ / /* // " ' \\ ; , : = ? . * ++ += ||= \0 \x01 \u2028 \ud800 é
  this super arguments new delete typeof is as in each var const function get set class extends
  static private override with case default break return null undefined int Vector Class prototype
  constructor __proto__ toString <a> </a> [Embed] [SWF( <> </> <a/> <!-- --> <![CDATA[ <?p .( .@ .* *::
  include namespace use xml default flash_proxy Proxy XML describeType "Part.as" include"Part.as" callee
  CONFIG::on CONFIG::off \\u0041`.split(/[ \n]+/);

const mutation = fc.record({
  kind: fc.constantFrom('drop', 'insert', 'replace', 'rename', 'rename', 'copy', 'cut'),
  at: fc.nat(),
  from: fc.nat(),
  fragment: fc.constantFrom(...FRAGMENTS),
});

function mutate(original: string[], mutations) {
  const tokens = [...original];
  for (const { kind, fragment, ...places } of mutations) {
    const [at, from] = [places.at % (tokens.length || 1), places.from % (tokens.length || 1)];
    const word = (start) => tokens.findIndex((token, index) => index >= start && /^\w/.test(token));
    if (kind === 'drop') tokens.splice(at, 1);
    else if (kind === 'insert') tokens.splice(at, 0, fragment);
    else if (kind === 'replace') tokens[Math.max(0, word(at))] = fragment;
    else if (kind === 'rename') tokens[Math.max(0, word(at))] = tokens[word(from)] ?? fragment;
    else if (kind === 'copy') tokens.splice(at, 0, ...tokens.slice(from, from + 30));
    else tokens.length = at;
  }
  return tokens.join('');
}

const PART = 'var part:int = 1; function fromPart():void { part++; }';

function expectResultOrLocatedError(text: string, options = {}) {
  const defines = { 'CONFIG::on': true, 'CONFIG::off': false };
  const host = {
    exists: (path) => path === 'Part.as',
    read: (path) => (path === 'Part.as' ? PART : text),
  };
  const { code, diagnostics } = new Project(host, { ...options, define: defines }).port('Main.as');
  for (const { file, line, column, lineText } of diagnostics) {
    expect(lineText).toBe(host.read(file).split('\n')[line - 1]);
    expect(column).toBeLessThanOrEqual(lineText.length + 1);
  }
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length === 0) transformSync(code!, { loader: 'ts', logLevel: 'silent' });
  return errors;
}

test('mutated programs', { timeout: 3_600_000 }, () => {
  const mutations = fc.array(mutation, { minLength: 1, maxLength: 3 });
  const input = fc.tuple(
    fc.nat(seeds.length - 1),
    mutations,
    fc.record({ strict: fc.boolean(), exact: fc.boolean() }),
  );
  const property = fc.property(fc.noBias(input), ([seed, changes, options]) => {
    expectResultOrLocatedError(mutate(seeds[seed], changes), options);
  });
  fc.assert(property, { numRuns: RUNS, seed: 8 });
});

test.each([
  'trace(int().toString(), new Number().toFixed(1))',
  'dispatchEvent(new Function())',
  'dynamic class A extends Array { function f() { super[0] = super.extra } }',
])('%s is valid TypeScript', (text) => {
  expect(expectResultOrLocatedError(text)).toEqual([]);
});

describe('nesting', () => {
  const nest = (open, inner, close) => (depth) => open.repeat(depth) + inner + close.repeat(depth);
  const shapes = {
    parentheses: nest('(', '1', ')'),
    arrays: (depth) => `a = ${nest('[', '1', ']')(depth)}`,
    objects: (depth) => `a = ${nest('{b:', '1', '}')(depth)}`,
    blocks: nest('{', '', '}'),
    calls: nest('trace(', '1', ')'),
    functions: (depth) => nest('a = function():* {', 'x = 1', '}')(depth >> 2),
    prefixes: nest('- ', 'a', ''),
    news: nest('new ', 'a', ''),
    assignments: nest('n += ', '1.5', ''),
    indices: (depth) => nest('v[', '0', ']++')(depth),
    conditionals: nest('a ? 1 : ', '2', ''),
    ifs: nest('if (a) ', ';', ''),
    withs: nest('with (a) ', 'x = y', ''),
    types: (depth) => `var t:${nest('Vector.<', 'int', '>')(depth)}`,
    markup: (depth) => `a = ${nest('<a>{', '1', '}</a>')(depth >> 1)}`,
    filters: (depth) => nest('a.(', '@b', ')')(depth >> 1),
    members: (depth) => nest('', 'a', '.b()')(depth * 2),
    elses: (depth) => nest('if (a) a++; else ', ';', '')(depth * 4),
  };
  const program = (code) => `var a:*, n:int, v:Vector.<uint>;\n${code}`;

  test.each(Object.entries(shapes))('%s: deep is ported, too deep is refused', (_, shape) => {
    expect(expectResultOrLocatedError(program(shape(240)))).toEqual([]);
    expect(port(program(shape(50_000))).diagnostics).toMatchObject([
      { line: 2, message: 'the code is nested too deeply (over 250 levels)' },
    ]);
  });

  test('a chain of operators has no limit', () => {
    const { code, diagnostics } = port(`trace(""${' + "ab"'.repeat(50_000)});`);
    expect(diagnostics).toEqual([]);
    expect(code!.match(/"ab"/g)).toHaveLength(50_000);
  });

  test('a circle of base classes is an error', () => {
    const { diagnostics } = port(
      'class A extends B { function f() {} } class B extends A { function f() {} }',
    );
    expect(diagnostics[0].message).toBe('A inherits from itself');
  });
});
