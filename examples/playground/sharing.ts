/** The ways in which a project leaves the playground: a link, a zip or a picture. */
import { strToU8, zipSync } from 'fflate';
import { byId, copyOnClick, download } from '../site/dom.js';
import { compiler } from './compiler/client.js';
import { attempt } from './panes/dialogs.js';
import { fragmentOf } from './project/link.js';
import type { Project } from './project/project.js';
import type { Workbench } from './workbench.js';

/** Many chat and mail programs cut a link that is longer. */
const SAFE_LINK_LENGTH = 8000;

function fileNameOf({ name }: Project): string {
  return name.replace(/[^\p{L}\p{N}_-]+/gu, '-').replace(/^-|-$/g, '') || 'project';
}

function downloadZip(name: string, files: Record<string, Uint8Array | string>): void {
  const entries = Object.entries(files).map(([path, content]) => [
    `${name}/${path}`,
    typeof content === 'string' ? strToU8(content) : content,
  ]);
  download(`${name}.zip`, zipSync(Object.fromEntries(entries)) as Uint8Array<ArrayBuffer>);
}

export function downloadSources(project: Project): void {
  downloadZip(fileNameOf(project), { ...project.texts, ...project.assets });
}

async function share(project: Project): Promise<void> {
  const link = location.origin + location.pathname + (await fragmentOf(project));
  const field = byId<HTMLInputElement>('link');
  field.value = link;
  byId('link-length').textContent =
    `${link.length.toLocaleString('en')} characters` +
    (link.length > SAFE_LINK_LENGTH ? ', which some apps will cut short' : '');
  byId<HTMLDialogElement>('share-dialog').showModal();
  field.setSelectionRange(0, link.length, 'backward');
  field.scrollLeft = 0;
}

export function connectSharing(bench: Workbench): void {
  byId('share').onclick = () => attempt(() => share(bench.project));
  copyOnClick(byId('copy-link'), () => byId<HTMLInputElement>('link').value);
  byId('download-sources').onclick = () => attempt(() => downloadSources(bench.project));
  byId('download-ported').onclick = () =>
    attempt(async () => {
      const { project } = bench;
      downloadZip(
        `${fileNameOf(project)}-ts`,
        await compiler((remote) => remote.portedProject(project)),
      );
    });
  byId('download-picture').onclick = () =>
    attempt(async () => {
      const png = await bench.runner.capture();
      if (!png) throw new Error('There is no picture yet. Run the program first.');
      download(`${fileNameOf(bench.project)}.png`, png);
    });
}
