import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { renderMarkdown } from '../../examples/plugins/markdown.js';
import * as twips from '../../src/index.js';

const root = join(import.meta.dirname, '../..');
const names = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
const pages = ['README.md', ...names.map((name) => `docs/${name}`)];
const read = (page) => readFileSync(join(root, page), 'utf8');

test('the compatibility page names every class', () => {
  const page = read('docs/compatibility.md');
  const classes = Object.keys(twips).filter((name) => /^[A-Z]/.test(name));
  expect(classes.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});

function outlineOf(page) {
  const links = [];
  const addresses = { link: (href) => void links.push(href), entry: () => undefined };
  return { links, ids: renderMarkdown(read(page), addresses).sections.map(({ id }) => id) };
}

test.each(pages)('the links of %s lead to files and sections that exist', (page) => {
  const isBroken = (href) => {
    const [path, section] = href.split('#');
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(root, target)) || (section && !outlineOf(target).ids.includes(section));
  };
  expect(outlineOf(page).links.filter((href) => !/^https?:/.test(href) && isBroken(href))).toEqual(
    [],
  );
});

test("the README's table lists every page", () => {
  expect(outlineOf('README.md').links).toEqual(expect.arrayContaining(pages.slice(1)));
});
