import Slugger from 'github-slugger';
import { Marked, Renderer, type Token } from 'marked';
import { tokensOf } from '../site/highlight.js';
import { escapeHtml, heading } from './page.js';

export interface Addresses {
  /** Where a link or an image leads on the site; undefined leaves its text alone. */
  link(href: string): string | undefined;
  /** The reference's entry for a name, such as `Sprite` or `Graphics.lineTo`. */
  entry(name: string): string | undefined;
}

export interface Section {
  /** As on GitHub, so that a link to it works in both places. */
  id: string;
  depth: number;
  title: string;
  text: string;
}

const COLOURED = /^(tsx?|js|json|as3|actionscript)$/;

/** Coloured code, in which the names of the API lead to their entries. */
function colour(code: string, language: string, entry: Addresses['entry']): string {
  const pieces = tokensOf(code, language).map(({ text, className }) => {
    const href = /^[A-Z]|^u?int$/.test(text) && !className.includes('property') && entry(text);
    if (href) return `<a class="tok-typeName" href="${href}">${text}</a>`;
    return className ? `<span class="${className}">${escapeHtml(text)}</span>` : escapeHtml(text);
  });
  return pieces.join('');
}

/** The name of the file that the playground could run a snippet as, if it is a whole program. */
export function programFile(code: string, language: string): string | undefined {
  if (/^(as3|actionscript)$/.test(language))
    return code.startsWith('package')
      ? /\bclass (\w+) extends (Sprite|MovieClip)/.exec(code)?.[1].concat('.as')
      : undefined;
  const imports = [...code.matchAll(/\bfrom '(.*)'/g)].map(([, from]) => from);
  const isWhole =
    /^export default (class|(async )?function)|^const stage = await createStage/m.test(code);
  const standsAlone =
    imports.length > 0 && imports.every((from) => /^twips(\/(fit|scene|runtime))?$/.test(from));
  return language === 'ts' && isWhole && standsAlone
    ? (/^\/\/ ([\w/]+\.ts)$/m.exec(code)?.[1] ?? 'Main.ts')
    : undefined;
}

export function codeBlock(code: string, language: string, entry: Addresses['entry']): string {
  let html = COLOURED.test(language) ? colour(code, language, entry) : escapeHtml(code);
  if (language === 'sh')
    html = html.replace(/(?<= |^)# .*/gm, '<span class="tok-comment">$&</span>');
  const file = programFile(code, language);
  return `<figure class="snippet"${file ? ` data-file="${file}"` : ''}><pre tabindex="0"><code>${html}</code></pre></figure>`;
}

function plainText(tokens: Token[]): string {
  const pieces = tokens.map((token): string => {
    if (token.type === 'list') return plainText(token.items);
    if (token.type === 'table')
      return [token.header, ...token.rows]
        .flat()
        .map((cell) => `${plainText(cell.tokens)} `)
        .join('');
    const text =
      'tokens' in token && token.tokens
        ? plainText(token.tokens)
        : 'text' in token
          ? token.text
          : ' ';
    return /^(paragraph|list_item|code)$/.test(token.type) ? `${text} ` : text;
  });
  return pieces.join('');
}

export function plainTextOf(markdown: string): string {
  return plainText(new Marked().lexer(markdown)).replace(/\s+/g, ' ').trim();
}

export function renderMarkdown(
  markdown: string,
  { link, entry }: Addresses,
): { html: string; sections: Section[] } {
  const slugger = new Slugger();
  const sections: Section[] = [];
  const ids = new Map<Token, string>();
  const marked = new Marked({
    renderer: {
      heading(token) {
        return heading(token.depth, ids.get(token) ?? '', this.parser.parseInline(token.tokens));
      },
      code: ({ text, lang = '' }) => codeBlock(text, lang, entry),
      // Nothing in the manual is meant as markup: `Vector.<T>` is a type.
      html: ({ text }) => (text.startsWith('<!--') ? '' : escapeHtml(text)),
      codespan({ text }) {
        const [href, code] = [entry(text), `<code>${escapeHtml(text)}</code>`];
        return href ? `<a class="entry" href="${href}">${code}</a>` : code;
      },
      link({ href, tokens }) {
        const [target, html] = [
          link(href),
          this.parser.parseInline(tokens).replace(/<\/?a\b[^>]*>/g, ''),
        ];
        return target ? `<a href="${escapeHtml(target)}">${html}</a>` : html;
      },
      image: ({ href, text }) =>
        `<img src="${escapeHtml(link(href) ?? href)}" alt="${escapeHtml(text)}" />`,
      table(token) {
        return `<div class="table" tabindex="0">${Renderer.prototype.table.call(this, token)}</div>`;
      },
    },
  });

  const tokens = marked.lexer(markdown);
  for (const token of tokens) {
    const text = plainText([token]).replace(/\s+/g, ' ');
    if (token.type === 'heading') {
      ids.set(token, slugger.slug(text));
      sections.push({ id: ids.get(token)!, depth: token.depth, title: text, text: '' });
    } else if (sections.length > 0) sections.at(-1)!.text += text;
  }
  return { html: marked.parser(tokens), sections };
}
