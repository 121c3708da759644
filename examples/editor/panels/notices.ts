import { X } from 'lucide';
import { byId, element, iconButton } from '../dom.js';

/** Shows a message over the canvas until it is dismissed. It replaces an equal one. */
export function showNotice(message: string, ...actions: HTMLElement[]): void {
  const holder = byId('notices');
  [...holder.children].find((other) => other.firstChild?.textContent === message)?.remove();
  const notice = element(
    'div',
    { className: 'notice', role: 'alert' },
    element('span', {}, message),
    ...actions,
  );
  notice.append(iconButton(X, 'Dismiss', () => notice.remove()));
  holder.append(notice);
}
