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

export function download(fileName: string, contents: BlobPart): void {
  const href = URL.createObjectURL(new Blob([contents]));
  element('a', { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The text of a doc comment, in which backticks mark code. */
export function prose(text: string): (Node | string)[] {
  return text.split('`').map((piece, i) => (i % 2 ? element('code', {}, piece) : piece));
}

/** Makes a button copy some text, and say for a moment whether it could. */
export function copyOnClick(button: HTMLElement, text: () => string): void {
  const label = button.textContent;
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(text());
      button.textContent = 'Copied';
    } catch {
      button.textContent = 'Not allowed';
    }
    setTimeout(() => (button.textContent = label), 1500);
  });
}
