import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import * as twips from '../../src/index.js';

const root = join(import.meta.dirname, '../..');
const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)];
const read = (page) => readFileSync(join(root, page), 'utf8');

test('the compatibility page names every class', () => {
  const page = read('docs/compatibility.md');
  const classes = Object.keys(twips).filter((name) => /^[A-Z]/.test(name));
  expect(classes.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});

test.each(pages.filter((page) => page.endsWith('.md')))(
  'the links of %s lead somewhere',
  (page) => {
    const prose = read(page).replace(/```[^]*?```|`.*?`/g, '');
    const links = [...prose.matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, path]) => path);
    expect(links.filter((path) => !existsSync(join(root, dirname(page), path)))).toEqual([]);
  },
);
