import { FileWarning, Trash2 } from 'lucide';
import { openScene, saveSvg } from 'twips/scene';
import { byId, download, element, icon, iconButton } from '../dom.js';
import { unreadableAutosaves } from '../model/autosave.js';
import type { Keeper } from '../model/keeper.js';
import type { Shelf } from '../model/shelf.js';
import { clearNotice } from './notices.js';

/** A longer scene file is not worth opening for a thumbnail. */
const MAX_PICTURED = 1_000_000;

interface Entry {
  name: string;
  time: number;
  picture: Element;
  open(): unknown;
  remove(): unknown;
}

function thumbnailOf(text: string): Element {
  const image = element('img', { alt: '' });
  try {
    if (text.length > MAX_PICTURED) return image;
    image.src = URL.createObjectURL(
      new Blob([saveSvg(openScene(text))], { type: 'image/svg+xml' }),
    );
    image.onload = () => URL.revokeObjectURL(image.src);
    return image;
  } catch {
    return icon(FileWarning);
  }
}

/** The menu of drawings that made way for others, and of autosaves that could not be read. */
export function createRecentMenu(
  keeper: Keeper,
  shelf: Shelf,
  open: (file: File) => unknown,
): void {
  const menu = byId('recent');

  const rowOf = (entry: Entry): HTMLElement => {
    const when = new Date(entry.time).toLocaleString([], {
      dateStyle: 'medium',
      timeStyle: 'short',
    });
    const label = element('span', {}, element('b', {}, entry.name), element('small', {}, when));
    const onclick = (): void => {
      menu.hidePopover();
      entry.open();
    };
    const confirm = element('button', { className: 'button danger' }, 'Delete');
    confirm.onclick = async () => {
      await entry.remove();
      await refresh();
    };
    const bin = iconButton(Trash2, `Delete ${entry.name}`, () => {
      bin.replaceWith(confirm);
      confirm.focus();
    });
    return element(
      'li',
      {},
      element('button', { className: 'flat', onclick }, entry.picture, label),
      bin,
    );
  };

  const refresh = async (): Promise<void> => {
    const drawings = (await shelf.list().catch(() => [])).filter(({ id }) => !keeper.isOpen(id));
    const entries: Entry[] = [
      ...drawings.map(({ id, name, time, text }) => ({
        name,
        time,
        picture: thumbnailOf(text),
        open: () => open(new File([text], name)),
        remove: () => shelf.remove(id),
      })),
      ...unreadableAutosaves().map(({ time, text, remove }) => ({
        name: 'Unreadable autosave',
        time,
        picture: icon(FileWarning),
        open: () => download('autosave.json', text),
        remove: () => [remove(), clearNotice('damage')],
      })),
    ];
    byId('recent-list').replaceChildren(...entries.map(rowOf));
  };

  menu.addEventListener('beforetoggle', ({ newState }) => {
    if (newState !== 'open') return;
    const { left } = byId('show-recent').getBoundingClientRect();
    menu.style.setProperty('--left', `${left}px`);
    void refresh();
  });
}
