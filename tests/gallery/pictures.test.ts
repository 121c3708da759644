// The gallery's references lie beside its programs. To record: npm test -- tests/gallery --update
import { basename } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { createRenderer, findPrograms, matchers } from '../../src/node/testing.js';

expect.extend(matchers);
const renderer = createRenderer();
afterAll(renderer.close);

const programs = findPrograms(new URL('../../examples/gallery/programs', import.meta.url));

test.each(programs.map((file) => [basename(file), file]))('%s', async (_, file) => {
  const rendering = await renderer.render(file);
  expect(rendering).toMatchReferences();
  expect(rendering.messages).toEqual([]);
});
