// The gallery's references lie beside its programs. To record: npm test -- tests/gallery --update
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { createRenderer, findPrograms, matchers } from '../../src/node/testing.js';

expect.extend(matchers);
const renderer = createRenderer();
afterAll(renderer.close);

const programs = findPrograms(new URL('../../examples/gallery/programs', import.meta.url));

test.each(programs.map((file) => [basename(file), file]))('%s', async (_, file) => {
  const rendering = await renderer.render(file);
  // Each operating system draws glyphs its own way, and the references are Linux's.
  const hasText = readFileSync(file, 'utf8').includes('TextField');
  if (process.platform === 'linux' || !hasText) expect(rendering).toMatchReferences();
  expect(rendering.messages).toEqual([]);
});
