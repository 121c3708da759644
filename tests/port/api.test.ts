import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { generateApi } from '../../scripts/generate-api.js';

test('what the porter knows of Twips is up to date', async () => {
  for (const [path, text] of await generateApi()) {
    expect(readFileSync(path, 'utf8') === text, `${path} is stale: run npm run generate`).toBe(
      true,
    );
  }
});
