import { X } from 'lucide';
import { byId, element, icon } from '../../site/dom.js';
import { type Action, actionButton } from './output.js';

interface Question {
  title: string;
  text?: string;
  /** The label of the button that says yes. */
  verb: string;
  /** With this, there is a field to fill. */
  value?: string;
  /** Gives what is wrong with an answer, or ''. */
  check?(answer: string): string;
}

/** Resolves to what is in the field, or to undefined if the user declines. */
export function ask({
  title,
  text = '',
  verb,
  value,
  check,
}: Question): Promise<string | undefined> {
  const field = element('input', {
    value: value ?? '',
    hidden: value === undefined,
    ariaLabel: title,
    spellcheck: false,
    autocapitalize: 'off',
  });
  const cancel = element('button', { className: 'button', type: 'button' }, 'Cancel');
  const accept = element('button', { className: 'button primary', value: 'yes' }, verb);
  const form = element(
    'form',
    { method: 'dialog' },
    element('h2', {}, title),
    element('p', {}, text),
    field,
    element('footer', {}, cancel, accept),
  );
  const dialog = document.body.appendChild(element('dialog', { className: 'question' }, form));
  field.oninput = () => field.setCustomValidity(check?.(field.value.trim()) ?? '');
  field.dispatchEvent(new Event('input'));
  cancel.onclick = () => dialog.close();
  dialog.showModal();
  field.setSelectionRange(field.value.lastIndexOf('/') + 1, field.value.search(/(\.\w+)?$/));
  return new Promise((done) => {
    dialog.onclose = () => {
      dialog.remove();
      done(dialog.returnValue ? field.value.trim() : undefined);
    };
  });
}

/** Shows a message across the page, in place of the last on the same topic. '' takes it away. */
export function notify(topic: 'store' | 'action', message: string, action?: Action): void {
  const id = `notice-${topic}`;
  if (byId(id)?.firstChild?.textContent === message) return;
  byId(id)?.remove();
  if (!message) return;
  const close = element(
    'button',
    { className: 'flat', ariaLabel: 'Dismiss', onclick: () => notify(topic, '') },
    icon(X),
  );
  const parts = [element('span', {}, message), action ? actionButton(action) : '', close];
  byId('notices').append(element('div', { id, className: 'notice', role: 'alert' }, ...parts));
}

/** Does what the user asked for, and says why if it cannot be done. */
export async function attempt(action: () => unknown): Promise<void> {
  notify('action', '');
  try {
    await action();
  } catch (error) {
    notify('action', (error as Error).message);
  }
}
