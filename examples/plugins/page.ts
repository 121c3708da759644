import type { SearchEntry } from '../site/search-index.js';

export interface Link {
  title: string;
  href: string;
}

/** A page of the manual or of the reference, for the template in manual/index.html. */
export interface Page {
  /** From the site's root, and one folder deep as the template is. */
  path: string;
  title: string;
  description: string;
  /** HTML: the list of pages, and the text. */
  sidebar: string;
  content: string;
  /** For "On this page". */
  outline: (Link & { isNested: boolean })[];
  entries: SearchEntry[];
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
}

export function linkTo({ title, href }: Link, current?: string): string {
  return `<a href="${escapeHtml(href)}"${href === current ? ' aria-current="page"' : ''}>${escapeHtml(title)}</a>`;
}

/** A heading that links to itself. */
export function heading(depth: number, id: string, html: string): string {
  return `<h${depth} id="${escapeHtml(id)}">${html}<a class="anchor" href="#${escapeHtml(id)}" aria-label="Link to this section"></a></h${depth}>`;
}

export function fillTemplate(template: string, page: Page): string {
  const links = page.outline.map(
    (each) => `<li${each.isNested ? ' class="nested"' : ''}>${linkTo(each)}</li>`,
  );
  const parts: Record<string, string> = {
    title: escapeHtml(page.title),
    description: escapeHtml(page.description),
    sidebar: page.sidebar,
    content: page.content,
    outline: links.length > 1 ? `<h2>On this page</h2><ul>${links.join('')}</ul>` : '',
  };
  return template.replace(/\{\{(\w+)\}\}/g, (_, name) => parts[name]);
}
