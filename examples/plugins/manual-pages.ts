/** The README and the files in `docs/`, as pages of the site. */
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { repository } from './declarations.js';
import { type Addresses, renderMarkdown } from './markdown.js';
import { escapeHtml, linkTo, type Page } from './page.js';

const README = 'README.md';

function fileNameOf(source: string): string {
  return source === README ? 'index.html' : `${posix.basename(source, '.md')}.html`;
}

/** The README's table gives the order, and a page that it lacks comes last. */
function sourcesInOrder(): string[] {
  const table = readFileSync(join(repository, README), 'utf8').matchAll(
    /^\| \[.*?\]\((docs\/.*?\.md)\)/gm,
  );
  const all = readdirSync(join(repository, 'docs')).filter((name) => name.endsWith('.md'));
  return [
    ...new Set([
      README,
      ...[...table].map(([, path]) => path),
      ...all.map((name) => `docs/${name}`),
    ]),
  ];
}

/** `images` gets the pictures that the pages show, by their paths on the site. */
export function manualPages(entry: Addresses['entry'], images: Map<string, Uint8Array>): Page[] {
  const linkFrom = (source: string) => (href: string) => {
    if (/^(\w+:|#)/.test(href)) return href;
    const [relative, section] = href.split('#');
    const path = posix.join(posix.dirname(source), relative);
    if (path.endsWith('.md')) return fileNameOf(path) + (section ? `#${section}` : '');
    const example = /^examples\/gallery\/programs\/([\w-]+)\.(?:ts|as)$/.exec(path);
    if (example) return `../#${example[1]}`;
    // Other files of the repository are not on the site.
    if (!/\.(png|jpg|svg|webp)$/.test(path)) return undefined;
    images.set(`manual/${posix.basename(path)}`, readFileSync(join(repository, path)));
    return posix.basename(path);
  };

  const rendered = sourcesInOrder().map((source) => {
    const markdown = readFileSync(join(repository, source), 'utf8');
    const { html, sections } = renderMarkdown(markdown, { link: linkFrom(source), entry });
    return {
      html,
      sections,
      href: fileNameOf(source),
      title: source === README ? 'Overview' : sections[0].title,
    };
  });

  return rendered.map(({ html, sections, href, title }, index): Page => {
    const path = `manual/${href}`;
    const turns = Object.entries({ prev: rendered[index - 1], next: rendered[index + 1] }).map(
      ([rel, page]) =>
        page
          ? `<a rel="${rel}" href="${page.href}"><small>${rel === 'prev' ? 'Previous' : 'Next'}</small>${escapeHtml(page.title)}</a>`
          : '',
    );
    return {
      path,
      title,
      description: sections[0].text.trim().split(/(?<=\.) /)[0],
      sidebar: `<h2>Manual</h2>${rendered.map((each) => linkTo(each, href)).join('')}`,
      content: `${html}<nav class="turns" aria-label="Pages">${turns.join('')}</nav>`,
      outline: sections
        .slice(1)
        .map(({ id, title, depth }) => ({ title, href: `#${id}`, isNested: depth > 2 })),
      entries: sections.map((section) => ({
        id: section.depth === 1 ? path : `${path}#${section.id}`,
        title: section.title,
        place: section.depth === 1 ? 'Manual' : title,
        text: section.text.trim(),
      })),
    };
  });
}
