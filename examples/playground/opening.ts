/** The ways in which a project comes to be open: the address, the menu, and dropped files. */
import { Trash2 } from 'lucide';
import { examples, projectOf } from '../gallery/catalogue.js';
import { byId, element, icon } from '../site/dom.js';
import { addFiles } from './file-commands.js';
import { forget, markUnfinished, recall } from './local.js';
import { ask, attempt } from './panes/dialogs.js';
import { LINK_PREFIX, projectIn } from './project/link.js';
import { guessMain, type Project, stemOf } from './project/project.js';
import {
  belongsTo,
  droppedFiles,
  type Picked,
  pickedFiles,
  readFiles,
} from './project/read-files.js';
import { deleteProject, listProjects, Slot } from './project/store.js';
import { newProject, oneFileProject } from './project/templates.js';
import type { Workbench } from './workbench.js';

const EXAMPLE_PREFIX = '#example=';
const FIRST_EXAMPLE = 'Sunflower';

function exampleNamed(id: string): Promise<Project> {
  const example = examples.find((each) => each.id === id);
  if (!example) throw new Error(`There is no example called ${id}.`);
  return projectOf(example);
}

/** Whether the open project may be closed: it is stored, or the user gives up its changes. */
async function mayLeave(bench: Workbench): Promise<boolean> {
  await bench.autosave.flush();
  const text = 'The browser could not keep your latest changes to this project. They will be lost.';
  return (
    bench.autosave.isSafe ||
    (await ask({ title: 'Leave this project?', text, verb: 'Leave' })) !== undefined
  );
}

async function switchTo(bench: Workbench, project: Project, slot?: Slot): Promise<boolean> {
  if (!(await mayLeave(bench))) return false;
  history.replaceState({ id: slot?.id }, '', location.pathname + location.search);
  bench.open(project, slot);
  if (!slot) bench.autosave.save(project);
  return true;
}

/** Earlier releases kept one text in `localStorage`. It stays there until it is stored anew. */
async function openReleasedText(bench: Workbench, text: string): Promise<void> {
  const project = oneFileProject('Untitled', 'Main.as', text);
  if (recall('starting')) markUnfinished(project, true);
  await switchTo(bench, project);
  await bench.autosave.flush();
  if (!bench.autosave.isSafe) return;
  forget('text');
  forget('starting');
}

async function openLastProject(bench: Workbench): Promise<void> {
  const text = recall('text');
  if (text !== undefined) return openReleasedText(bench, text);
  // Where there is no store, the first edit says so.
  const listed = await listProjects().catch(() => []);
  const { id } = listed.find((each) => each.id === history.state?.id) ?? listed[0] ?? {};
  const stored = id && (await Slot.open(id));
  if (stored) bench.open(stored.project, stored.slot);
  else bench.open(await exampleNamed(FIRST_EXAMPLE));
}

/** A link or an example opens beside the user's own projects, and replaces none of them. */
export async function openAddress(bench: Workbench): Promise<void> {
  const { hash } = location;
  await attempt(async () => {
    let project: Project | undefined;
    if (hash.startsWith(LINK_PREFIX)) project = await projectIn(hash);
    else if (hash.startsWith(EXAMPLE_PREFIX))
      project = await exampleNamed(hash.slice(EXAMPLE_PREFIX.length));
    if (!(await mayLeave(bench))) return;
    if (project) bench.open(project);
    else await openLastProject(bench);
  });
  if (!bench.project) await openLastProject(bench).catch(() => bench.open(newProject('Main.as')));
}

async function openFiles(bench: Workbench, picked: Picked[]): Promise<void> {
  const reading = await readFiles(picked);
  const { name, texts, assets, notes } = reading;
  if (belongsTo(bench.project, reading)) return addFiles(bench, reading);
  const main = guessMain(texts)!;
  if (await switchTo(bench, { name: name ?? stemOf(main), main, texts, assets }))
    bench.report({ files: notes });
}

async function listStored(bench: Workbench): Promise<void> {
  const when = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  const rows = (await listProjects().catch(() => [])).map(({ id, name, savedAt }) => {
    const open = element(
      'button',
      {},
      element('span', {}, name),
      element('small', {}, when.format(savedAt)),
    );
    const isOpen = id === bench.autosave.slot.id;
    open.ariaCurrent = isOpen ? 'true' : null;
    open.onclick = () =>
      attempt(async () => {
        await bench.autosave.flush();
        const stored = await Slot.open(id);
        if (!stored) throw new Error(`“${name}” has been deleted in another tab.`);
        await switchTo(bench, stored.project, stored.slot);
      });
    const remove = element(
      'button',
      { className: 'flat', ariaLabel: `Delete ${name}` },
      icon(Trash2),
    );
    remove.onclick = () =>
      attempt(async () => {
        if (
          (await ask({
            title: `Delete “${name}”?`,
            text: 'This cannot be undone.',
            verb: 'Delete',
          })) === undefined
        )
          return;
        await bench.autosave.flush();
        await deleteProject(id);
        if (isOpen) await openLastProject(bench);
        // There may now be room for what could not be written.
        else await bench.autosave.flush();
      });
    return element('li', {}, open, remove);
  });
  byId('stored').replaceChildren(...rows);
}

function listExamples(): void {
  const links = examples.map(({ id, title, file, picture }) =>
    element(
      'a',
      { href: EXAMPLE_PREFIX + id },
      element('img', { loading: 'lazy', alt: '', src: picture }),
      element('span', {}, title),
      element('small', {}, file.slice(-2).toUpperCase()),
    ),
  );
  byId('examples').append(...links);
}

export function connectOpening(bench: Workbench): void {
  listExamples();
  addEventListener('hashchange', () => openAddress(bench));
  byId('open-menu').addEventListener('beforetoggle', () => listStored(bench));
  byId('new-actionscript').onclick = () => attempt(() => switchTo(bench, newProject('Main.as')));
  byId('new-typescript').onclick = () => attempt(() => switchTo(bench, newProject('Main.ts')));

  const pickers = {
    'open-files': (picked: Picked[]) => openFiles(bench, picked),
    'open-folder': (picked: Picked[]) => openFiles(bench, picked),
    'add-files': async (picked: Picked[]) => addFiles(bench, await readFiles(picked)),
  };
  for (const [id, take] of Object.entries(pickers)) {
    const input = byId<HTMLInputElement>(`${id}-input`);
    byId(id).onclick = () => input.click();
    input.onchange = () =>
      attempt(() => take(pickedFiles(input.files!))).then(() => (input.value = ''));
  }

  // These capture, to come before the editor's own handling.
  const onFiles = (
    type: 'dragenter' | 'dragover' | 'drop',
    handle: (data: DataTransfer) => unknown,
  ): void => {
    const listener = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      handle(event.dataTransfer);
    };
    addEventListener(type, listener, true);
  };
  // The veil also covers the program's frame, which would otherwise take the drop.
  const veil = byId('drop-veil');
  veil.ondragleave = veil.onpointermove = () => (veil.hidden = true);
  for (const type of ['dragenter', 'dragover'] as const) onFiles(type, () => (veil.hidden = false));
  onFiles('drop', (data) => {
    veil.hidden = true;
    const picked = droppedFiles(data);
    return attempt(async () => openFiles(bench, await picked));
  });
}
