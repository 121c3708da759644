import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CASES, cases } from './cases.js';
import { tracesOf, tracesOfText } from './support.js';

test.each(cases)('$name', ({ text, options, traces }) => {
  expect(tracesOfText(text, options)).toEqual(traces);
  expect(tracesOfText(text, { ...options, exact: true })).toEqual(traces);
});

test.each(readdirSync(CASES).filter((name) => !name.includes('.')))('%s', async (name) => {
  const expected = readFileSync(join(CASES, name, 'expected.txt'), 'utf8');
  expect(await tracesOf(join(CASES, name, 'Main.as'))).toEqual(expected.trimEnd().split('\n'));
});
