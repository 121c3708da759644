// Each program's `.txt` holds what it traces when compiled by Apache Royale and run in Ruffle.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROGRAMS, tracesOf } from './support.js';

const names = readdirSync(PROGRAMS).filter((name) => name.endsWith('.as'));

test.each(names)('%s traces what a Flash player does', async (name) => {
  const expected = readFileSync(join(PROGRAMS, name.replace(/as$/, 'txt')), 'utf8');
  expect(`${(await tracesOf(join(PROGRAMS, name))).join('\n')}\n`).toBe(expected);
});
