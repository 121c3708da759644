/** The search dialog. It and its entries are loaded when it is first opened. */
import { byId, element } from './dom.js';
import { createSearch, type Found, SEARCH_FILE } from './search-index.js';

const MAX_RESULTS = 30;

/** The text from just before the first match, with the matches marked. */
function excerpt({ text, terms }: Found): (Node | string)[] {
  const pattern = new RegExp(
    `(${terms.map((term) => term.replace(/[^\p{L}\p{N}]/gu, '.')).join('|')})`,
    'iu',
  );
  const at = text.search(pattern);
  const start = at > 50 ? text.indexOf(' ', at - 30) + 1 : 0;
  const pieces = `${start > 0 ? '…' : ''}${text.slice(start, start + 140)}`.split(pattern);
  return pieces.map((piece, i) => (i % 2 ? element('mark', {}, piece) : piece));
}

function createDialog(root: string): HTMLDialogElement {
  const list = element('div', { id: 'search-results', role: 'listbox' });
  const label = 'Search the manual and the API';
  const field = element('input', {
    placeholder: label,
    ariaLabel: label,
    role: 'combobox',
    ariaExpanded: 'true',
    spellcheck: false,
    autocapitalize: 'off',
  });
  field.setAttribute('aria-controls', list.id);
  const dialog = element('dialog', { id: 'search' }, field, list);
  const say = (text: string): void => list.replaceChildren(element('p', {}, text));
  let search: Promise<(query: string) => Found[]> | undefined;
  let links: HTMLAnchorElement[] = [];
  let chosen = 0;

  function choose(index: number): void {
    chosen = index;
    links.forEach((link, i) => (link.ariaSelected = String(i === index)));
    links[index]?.scrollIntoView({ block: 'nearest' });
    field.setAttribute('aria-activedescendant', links[index]?.id ?? '');
  }

  async function update(): Promise<void> {
    try {
      search ??= fetch(root + SEARCH_FILE).then(async (response) =>
        createSearch(await response.json()),
      );
      const results = (await search)(field.value).slice(0, MAX_RESULTS);
      links = results.map((found, i) => {
        const parts = [
          element('strong', {}, found.title),
          element('small', {}, found.place),
          element('span', {}, ...excerpt(found)),
        ];
        return element(
          'a',
          {
            id: `found-${i}`,
            role: 'option',
            href: root + found.id,
            onpointermove: () => choose(i),
          },
          ...parts,
        );
      });
      list.replaceChildren(...links);
      choose(0);
      if (links.length === 0)
        say(field.value.trim() ? 'Nothing matches.' : 'Try “gradient”, “drawPath” or “mouse”.');
    } catch {
      search = undefined;
      say('The search could not be loaded.');
    }
  }

  field.oninput = update;
  dialog.onkeydown = (event) => {
    // The page beneath has shortcuts of its own.
    event.stopPropagation();
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) choose((chosen + step + links.length) % links.length || 0);
    else if (event.key === 'Enter' && event.target === field) links[chosen]?.click();
    else return;
    event.preventDefault();
  };
  dialog.onclick = ({ target }) =>
    (target === dialog || (target as Element).closest('a')) && dialog.close();
  say('Loading…');
  void update();
  return document.body.appendChild(dialog);
}

/** `root` is the address of the site. */
export function openSearch(root: string): void {
  const dialog = byId<HTMLDialogElement>('search') ?? createDialog(root);
  dialog.showModal();
  dialog.querySelector('input')!.select();
}
