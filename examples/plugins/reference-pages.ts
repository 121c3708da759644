/**
 * The API reference. A class has a page of its own. Functions, constants and types are on the page
 * of their group, which is their package in Flash or else their entry point.
 */
import type { SearchEntry } from '../site/search-index.js';
import type { ApiItem, ApiMember, Documented } from './api-model.js';
import { type Addresses, codeBlock, plainTextOf, renderMarkdown } from './markdown.js';
import { escapeHtml, heading, linkTo, type Page } from './page.js';

const MEMBER_SECTIONS = {
  constructor: 'Constructor',
  constant: 'Constants',
  property: 'Properties',
  method: 'Methods',
};
const KEYWORD =
  /^(?:class|interface|extends|function|const|type|new|static|readonly|protected|typeof|keyof|null|undefined|true|false)$/;

const hasPage = ({ kind }: ApiItem): boolean => kind === 'class' || kind === 'interface';
const byName = (a: Documented, b: Documented): number => a.name.localeCompare(b.name, 'en');
const summaryOf = ({ doc }: Documented): string =>
  doc.replace(/\s+/g, ' ').split(/(?<=\.) (?=[A-Z`])/)[0];
const groupOf = ({ module, flashPackage }: ApiItem): string =>
  (module === 'twips' && flashPackage) || module;
const fileOfGroup = (group: string): string => `${group.replace(/[./]/g, '-')}.html`;
const anchorOf = ({ name, kind, isStatic }: ApiMember): string =>
  kind === 'constructor' ? 'new' : isStatic && kind !== 'constant' ? `static-${name}` : name;

export class Reference {
  /** Those of the main entry point come first, and so win a name that two have. */
  readonly #items: ApiItem[];
  readonly #groups = new Map<string, ApiItem[]>();
  readonly #files = new Map<ApiItem, string>();

  constructor(items: ApiItem[]) {
    this.#items = items;
    // Flash's packages come after `twips`, and before the other entry points.
    const rankOf = (group: string): string =>
      group === 'twips' ? '' : group.replace('twips/runtime', '~');
    const names = [...new Set(items.map(groupOf))].sort((a, b) => (rankOf(a) < rankOf(b) ? -1 : 1));
    for (const group of names)
      this.#groups.set(group, items.filter((each) => groupOf(each) === group).sort(byName));
    const taken = new Set(['index.html']);
    for (const item of items.filter(hasPage)) {
      const isTaken = taken.has(`${item.name}.html`.toLowerCase());
      const file = `${item.name}${isTaken ? `-${fileOfGroup(groupOf(item))}` : '.html'}`;
      taken.add(file.toLowerCase());
      this.#files.set(item, file);
    }
  }

  /** Where a class, as in `Sprite`, or a member, as in `Sprite.addChild`, is described. */
  readonly entry: Addresses['entry'] = (name) => {
    const [, first, second] = /^([A-Z]\w*|u?int|create[A-Z]\w+)(?:\.(\w+))?$/.exec(name) ?? [];
    const item = this.#named(first);
    if (!item || !second) return item && `../api/${this.#hrefOf(item)}`;
    for (const owner of this.#lineage(item)) {
      const member = owner.members.find((each) => each.name === second);
      if (member) return `../api/${this.#hrefOf(owner)}#${anchorOf(member)}`;
    }
    return undefined;
  };

  pages(): Page[] {
    const groups = [...this.#groups].map(([group, items]) => this.#groupPage(group, items));
    return [
      this.#indexPage(),
      ...groups,
      ...this.#items.filter(hasPage).map((each) => this.#classPage(each)),
    ];
  }

  #named(name: string | undefined): ApiItem | undefined {
    return this.#items.find((each) => each.name === name);
  }

  #lineage(item: ApiItem): ApiItem[] {
    const base = this.#named(item.base);
    return [item, ...(base && base !== item ? this.#lineage(base) : [])];
  }

  #hrefOf(item: ApiItem): string {
    return this.#files.get(item) ?? `${fileOfGroup(groupOf(item))}#${item.name}`;
  }

  #links(items: ApiItem[], current?: string): string[] {
    return items.map((item) => linkTo({ title: item.name, href: this.#hrefOf(item) }, current));
  }

  #prose(markdown: string): string {
    return renderMarkdown(markdown, { link: (href) => href, entry: this.entry }).html;
  }

  /** A signature is no whole statement, so it is coloured word by word. */
  #signature(text: string, own: string): string {
    return text.replace(/\/\*[^]*?\*\/|'[^']*'|[\w$.]+|[&<>"]/g, (word, at: number) => {
      const span = (kind: string): string => `<span class="tok-${kind}">${escapeHtml(word)}</span>`;
      if (word.startsWith('/')) return span('comment');
      if (word.startsWith("'")) return span('string');
      if (/^\d/.test(word)) return span('number');
      if (word === own && at === text.search(new RegExp(`\\b${own}\\b`))) return `<b>${word}</b>`;
      if (/^\??:/.test(text.slice(at + word.length))) return escapeHtml(word);
      if (KEYWORD.test(word)) return span('keyword');
      const href = this.entry(word);
      if (href) return `<a class="tok-typeName" href="${href}">${word}</a>`;
      return /^(number|string|boolean|void|any|unknown|object|never|[A-Z]\w*)$/.test(word)
        ? span('typeName')
        : escapeHtml(word);
    });
  }

  #description({ doc, examples }: Documented): string {
    return this.#prose(doc) + examples.map((code) => codeBlock(code, 'ts', this.entry)).join('');
  }

  #definition(id: string, each: Documented): string {
    const signatures = each.signatures.map((text) => this.#signature(text, each.name)).join('\n');
    const anchor = `<a class="anchor" href="#${id}" aria-label="Link to ${each.name}"></a>`;
    return `<section class="definition" id="${id}"><pre><code>${signatures}</code>${anchor}</pre>${this.#description(each)}</section>`;
  }

  #page(file: string, group: string | undefined, page: Omit<Page, 'path' | 'sidebar'>): Page {
    const groups = [...this.#groups].map(([title, items]) => {
      const link = linkTo({ title, href: fileOfGroup(title) }, file);
      return title === group
        ? `${link}<div>${this.#links(items.filter(hasPage), file).join('')}</div>`
        : link;
    });
    const overview = linkTo({ title: 'Overview', href: 'index.html' }, file);
    return {
      ...page,
      path: `api/${file}`,
      sidebar: `<h2>API reference</h2>${overview}${groups.join('')}`,
    };
  }

  #entryOf(item: ApiItem): SearchEntry {
    return {
      id: `api/${this.#hrefOf(item)}`,
      title: item.name,
      place: groupOf(item),
      text: plainTextOf(item.doc),
    };
  }

  #indexPage(): Page {
    const description =
      "Everything that Twips exports, from its own declarations. Flash's classes are listed by their packages in Flash, and are all imported from `twips`.";
    const lists = [...this.#groups].map(
      ([group, items]) =>
        heading(2, group, linkTo({ title: group, href: fileOfGroup(group) })) +
        `<div class="names">${this.#links(items.filter((each) => each.isExported)).join('')}</div>`,
    );
    return this.#page('index.html', undefined, {
      title: 'API reference',
      description: plainTextOf(description),
      content: `<h1>API reference</h1>${this.#prose(description)}${lists.join('')}`,
      outline: [...this.#groups.keys()].map((title) => ({
        title,
        href: `#${title}`,
        isNested: false,
      })),
      entries: [],
    });
  }

  #groupPage(group: string, items: ApiItem[]): Page {
    const rows = items
      .filter(hasPage)
      .map(
        (item) =>
          `<tr><td>${this.#links([item])}</td><td>${this.#prose(summaryOf(item))}</td></tr>`,
      );
    const parts =
      rows.length > 0
        ? [
            `${heading(2, 'classes', 'Classes and interfaces')}<div class="table"><table>${rows.join('')}</table></div>`,
          ]
        : [];
    const outline: Page['outline'] = [];
    for (const [kind, title] of Object.entries({
      function: 'Functions',
      constant: 'Constants',
      type: 'Types',
    })) {
      const these = items.filter((item) => item.kind === kind);
      if (these.length === 0) continue;
      parts.push(
        heading(2, `${kind}s`, title),
        ...these.map((item) => this.#definition(item.name, item)),
      );
      outline.push(
        { title, href: `#${kind}s`, isNested: false },
        ...these.map(({ name }) => ({ title: name, href: `#${name}`, isNested: true })),
      );
    }
    const description = `Imported from \`${items[0].module}\`.`;
    return this.#page(fileOfGroup(group), group, {
      title: group,
      description: plainTextOf(description),
      content: `<h1>${group}</h1>${this.#prose(description)}${parts.join('')}`,
      outline,
      entries: items.filter((item) => !hasPage(item)).map((item) => this.#entryOf(item)),
    });
  }

  #classPage(item: ApiItem): Page {
    const { name, kind, module, members } = item;
    const [file, group] = [this.#hrefOf(item), groupOf(item)];
    const bases = this.#lineage(item).slice(1);
    const facts = {
      Import:
        item.isExported &&
        `<code>import ${kind === 'interface' ? 'type ' : ''}{ ${name} } from '${module}';</code>`,
      Extends: this.#links(bases).join(' → ') || item.base,
      'Extended by': this.#links(this.#items.filter(({ base }) => base === name).sort(byName)).join(
        ', ',
      ),
    };
    const terms = Object.entries(facts).map(([term, html]) =>
      html ? `<dt>${term}</dt><dd>${html}</dd>` : '',
    );
    const parts = [
      `<p class="eyebrow">${kind} in ${linkTo({ title: group, href: fileOfGroup(group) })}</p><h1>${name}</h1>`,
      `<dl class="facts">${terms.join('')}</dl>${this.#description(item)}`,
    ];

    const outline: Page['outline'] = [];
    for (const [kind, title] of Object.entries(MEMBER_SECTIONS)) {
      const these = members.filter((member) => member.kind === kind).sort(byName);
      if (these.length === 0) continue;
      parts.push(
        heading(2, `the-${kind}`, title),
        ...these.map((member) => this.#definition(anchorOf(member), member)),
      );
      const nested = these.map((member) => ({
        title: member.name,
        href: `#${anchorOf(member)}`,
        isNested: true,
      }));
      outline.push(
        { title, href: `#the-${kind}`, isNested: false },
        ...(kind === 'constructor' ? [] : nested),
      );
    }

    const seen = new Set(members.map((member) => member.name));
    for (const base of bases) {
      const inherited = base.members.filter(
        (member) => member.kind !== 'constructor' && !member.isStatic && !seen.has(member.name),
      );
      if (inherited.length === 0) continue;
      for (const member of inherited) seen.add(member.name);
      const links = inherited
        .sort(byName)
        .map((member) =>
          linkTo({ title: member.name, href: `${this.#hrefOf(base)}#${anchorOf(member)}` }),
        );
      parts.push(
        heading(2, `from-${base.name}`, `From ${base.name}`),
        `<div class="names">${links.join('')}</div>`,
      );
      outline.push({ title: `From ${base.name}`, href: `#from-${base.name}`, isNested: false });
    }

    const entries = members
      .filter((member) => member.kind !== 'constructor')
      .map((member) => ({
        id: `api/${file}#${anchorOf(member)}`,
        title: `${name}.${member.name}`,
        place: group,
        text: plainTextOf(member.doc),
      }));
    return this.#page(file, group, {
      title: name,
      description: plainTextOf(summaryOf(item)),
      content: parts.join(''),
      outline,
      entries: [this.#entryOf(item), ...entries],
    });
  }
}
