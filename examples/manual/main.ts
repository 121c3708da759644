/** What the manual's pages gain from a script. They can be read without it. */
import { fragmentOf } from '../playground/project/link.js';
import { stemOf } from '../playground/project/project.js';
import { oneFileProject } from '../playground/project/templates.js';
import { byId, copyOnClick, element } from '../site/dom.js';

async function addButtons(snippet: HTMLElement): Promise<void> {
  const code = snippet.textContent;
  const copy = element('button', { className: 'button' }, 'Copy');
  copyOnClick(copy, () => code);
  const buttons = snippet.appendChild(element('figcaption', {}, copy));
  const { file } = snippet.dataset;
  if (!file) return;
  const href = `../playground/${await fragmentOf(oneFileProject(stemOf(file), file, `${code}\n`))}`;
  buttons.append(element('a', { className: 'button primary', href }, 'Open in playground'));
}

/** Marks the section that is being read: the last whose heading has reached the top. */
function followScrolling(): void {
  const links = [...byId('outline').querySelectorAll('a')];
  const mark = (): void => {
    const current = links.findLast(
      ({ hash }) => byId(decodeURIComponent(hash.slice(1))).getBoundingClientRect().top < 120,
    );
    for (const link of links) link.ariaCurrent = link === current ? 'location' : null;
  };
  addEventListener('scroll', mark, { passive: true });
  mark();
}

for (const snippet of document.querySelectorAll<HTMLElement>('.snippet')) void addButtons(snippet);
followScrolling();
const sidebar = byId('sidebar');
sidebar.scrollTop =
  (sidebar.querySelector<HTMLElement>('[aria-current]')?.offsetTop ?? 0) - innerHeight / 2;
