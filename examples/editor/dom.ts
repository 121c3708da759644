import type { IconNode } from 'lucide';
import { element, icon } from '../site/dom.js';

export { byId, download, element, icon } from '../site/dom.js';

export function iconButton(
  shape: IconNode,
  label: string,
  onclick: (() => void) | null = null,
): HTMLButtonElement {
  return element(
    'button',
    { className: 'flat', title: label, ariaLabel: label, onclick },
    icon(shape),
  );
}

/** Whether a key or the clipboard belongs to a field or to selected code, and not to the scene. */
export function isTyping({ target }: Event): boolean {
  const fields = 'input:is([type="text"], [type="number"]), select, .cm-editor';
  return target instanceof Element && target.closest(fields) !== null;
}

/** A function that has `action` run before the next paint, once however often it is called. */
export function oncePerFrame(action: () => void): () => void {
  let isPending = false;
  return () => {
    if (isPending) return;
    isPending = true;
    requestAnimationFrame(() => {
      isPending = false;
      action();
    });
  };
}

export function cssColor(color: number): string {
  return `#${color.toString(16).padStart(6, '0')}`;
}
