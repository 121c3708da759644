/** What the manual's pages gain from a script. They can be read without it. */
import photo from '../gallery/programs/dusk.ts.expected.png';
import { fragmentOf } from '../playground/project/link.js';
import { type Project, resolve, stemOf, withFiles } from '../playground/project/project.js';
import { oneFileProject } from '../playground/project/templates.js';
import { byId, copyOnClick, element } from '../site/dom.js';

/** An example that loads `photo.png` is given one. */
async function projectOf(file: string, code: string): Promise<Project> {
  const project = oneFileProject(stemOf(file), file, `${code}\n`);
  if (!code.includes('photo.png')) return project;
  const bytes = new Uint8Array(await (await fetch(photo)).arrayBuffer());
  return withFiles(project, { assets: { [resolve(file, 'photo.png')]: bytes } });
}

async function addButtons(snippet: HTMLElement): Promise<void> {
  const code = snippet.textContent;
  const copy = element('button', { className: 'button' }, 'Copy');
  copyOnClick(copy, () => code);
  const buttons = snippet.appendChild(element('figcaption', {}, copy));
  const { file } = snippet.dataset;
  if (!file) return;
  const project = await projectOf(file, code);
  const href = `../playground/${await fragmentOf(project)}`;
  const run = async (): Promise<void> => (await import('./preview.js')).preview(snippet, project);
  buttons.append(
    element('a', { className: 'button', href }, 'Open in playground'),
    element('button', { className: 'button primary', onclick: run }, 'Run'),
  );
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
