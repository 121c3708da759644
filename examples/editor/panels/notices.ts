import { X } from 'lucide';
import type { SvgNote } from 'twips/scene';
import { byId, element, iconButton } from '../dom.js';

/**
 * What a notice is about. Each has one notice at most, which goes when its cause does.
 * - `action`: the last thing that the user tried;
 * - `file`: the file or the drawing that was last opened;
 * - `storage`: a store with no room;
 * - `damage`: an autosave that could not be read.
 */
export type Topic = 'action' | 'file' | 'storage' | 'damage';

/** In milliseconds. */
const NEWS_DURATION = 8000;

export function clearNotice(topic: Topic): void {
  document.querySelector(`#notices [data-topic="${topic}"]`)?.remove();
}

function show(topic: Topic, isError: boolean, ...content: HTMLElement[]): HTMLElement {
  clearNotice(topic);
  const kind = isError
    ? { className: 'notice', role: 'alert' }
    : { className: 'notice calm', role: 'status' };
  const notice = element(
    'div',
    kind,
    ...content,
    iconButton(X, 'Dismiss', () => notice.remove()),
  );
  notice.dataset.topic = topic;
  return byId('notices').appendChild(notice);
}

/** Shows an error over the canvas. `actions` are buttons, by their labels. */
export function showError(
  topic: Topic,
  message: string,
  actions: Record<string, () => unknown> = {},
): void {
  show(topic, true, element('span', {}, message), ...buttonsOf(actions));
}

/** Shows a remark for a while. */
export function showNews(
  topic: Topic,
  message: string,
  actions: Record<string, () => unknown> = {},
): void {
  const notice = show(topic, false, element('span', {}, message), ...buttonsOf(actions));
  setTimeout(() => notice.remove(), NEWS_DURATION);
}

function buttonsOf(actions: Record<string, () => unknown>): HTMLElement[] {
  return Object.entries(actions).map(([label, onclick]) =>
    element('button', { className: 'button', onclick }, label),
  );
}

/** Lists what an SVG file lost or changed on its way in. */
export function showSvgNotes(name: string, notes: SvgNote[]): void {
  if (notes.length === 0) return clearNotice('file');
  const items = notes.map(({ kind, message, line, count }) => {
    const place = count > 1 ? `${count} places, first at line ${line}` : `line ${line}`;
    return element('li', { className: kind }, `${message} `, element('small', {}, place));
  });
  const isExact = notes.every(({ kind }) => kind === 'converted');
  const heading = isExact
    ? `${name} looks the same, but some parts changed form`
    : `Not all of ${name} could be kept`;
  show(
    'file',
    false,
    element('div', {}, element('strong', {}, heading), element('ul', {}, ...items)),
  );
}
