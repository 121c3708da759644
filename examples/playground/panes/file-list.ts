import { lookup } from 'mrmime';
import { File, FileCode, Folder, Image, Play } from 'lucide';
import { element, icon } from '../../site/dom.js';
import { folderOf, isSource, nameOf, pathsOf, type Project } from '../project/project.js';

const isImage = (path: string): boolean => /\.(png|jpe?g|gif|webp|avif)$/i.test(path);

/** Lists the files under their folders, and marks the one that runs and the one that is open. */
export function listFiles(
  list: HTMLElement,
  project: Project,
  open: string,
  onPick: (path: string) => void,
): void {
  const paths = pathsOf(project).sort(
    (a, b) =>
      folderOf(a).localeCompare(folderOf(b)) ||
      Number(isSource(b)) - Number(isSource(a)) ||
      a.localeCompare(b),
  );
  const hadFocus = list.contains(document.activeElement);
  const rows = paths.flatMap((path, index) => {
    const folder = folderOf(path);
    const isMain = path === project.main;
    const shape = isMain ? Play : isSource(path) ? FileCode : isImage(path) ? Image : File;
    const title = isMain ? `${path}, the file that runs` : path;
    const button = element(
      'button',
      { title, onclick: () => onPick(path) },
      icon(shape),
      element('span', {}, nameOf(path)),
    );
    button.dataset.path = path;
    button.ariaCurrent = path === open ? 'true' : null;
    button.classList.toggle('main', isMain);
    button.classList.toggle('nested', folder !== '');
    if (folder === folderOf(paths[index - 1] ?? '')) return [button];
    return [
      element('h3', { title: folder }, icon(Folder), element('span', {}, folder.slice(0, -1))),
      button,
    ];
  });
  list.replaceChildren(...rows);
  if (hadFocus) list.querySelector<HTMLElement>('[aria-current]')?.focus();
}

/** Shows a file that cannot be edited, and how a program gets at it. */
export function previewAsset(pane: HTMLElement, { main, assets }: Project, path: string): void {
  const { length } = assets[path];
  const size = length < 1000 ? `${length} bytes` : `${Math.round(length / 1000)} kB`;
  const facts = element('p', {}, size);
  const from = folderOf(main);
  const address = path.startsWith(from)
    ? path.slice(from.length)
    : '../'.repeat(from.split('/').length - 1) + path;
  const usage = element('code', {}, `loader.load(new URLRequest(${JSON.stringify(address)}));`);
  pane.replaceChildren(facts, usage);
  if (!isImage(path)) return;
  const image = element('img', {
    alt: path,
    src: URL.createObjectURL(new Blob([assets[path]], { type: lookup(path) })),
  });
  image.onload = image.onerror = () => {
    URL.revokeObjectURL(image.src);
    facts.prepend(
      image.naturalWidth
        ? `${image.naturalWidth} × ${image.naturalHeight}, `
        : 'Not a readable image, ',
    );
  };
  pane.prepend(image);
}
