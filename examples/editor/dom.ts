import { createElement, type IconNode } from 'lucide';

/** Makes an element. Strings among the children become text, never markup. */
export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  properties: Partial<HTMLElementTagNameMap[K]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function byId<E extends HTMLElement>(id: string): E {
  return document.getElementById(id) as E;
}

export function icon(shape: IconNode): SVGElement {
  return createElement(shape, { 'aria-hidden': 'true', class: 'icon' });
}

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

export function download(fileName: string, contents: BlobPart): void {
  const href = URL.createObjectURL(new Blob([contents]));
  element('a', { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
