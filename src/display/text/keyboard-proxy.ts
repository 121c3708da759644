/** What the proxy tells the field that it stands in for. */
export interface ProxyListener {
  /** The element's text has changed; `composing` while an input method is still at work on it. */
  edited(composing: boolean): void;
  selected(): void;
  /** Returns whether it has dealt with the key. */
  key(event: KeyboardEvent): boolean;
  activated(active: boolean): void;
}

/** 16px, because iOS zooms the page in on any smaller input. */
const HIDDEN =
  'position:fixed;width:1px;height:1em;margin:0;padding:0;border:0;font-size:16px;' +
  'opacity:0;overflow:hidden;white-space:pre;pointer-events:none;resize:none';

/**
 * An invisible text control that holds the browser's focus while a field has the stage's. It
 * mirrors the field's text and selection, and so brings the platform's own editing keys, undo,
 * clipboard, input methods and on-screen keyboard.
 */
export class KeyboardProxy {
  readonly #element: HTMLTextAreaElement | HTMLInputElement;
  readonly #canvas: HTMLCanvasElement;
  readonly #listeners = new AbortController();
  #leaving = false;

  constructor(canvas: HTMLCanvasElement, password: boolean, listener: ProxyListener) {
    const element = canvas.ownerDocument.createElement(password ? 'input' : 'textarea');
    if (password) element.setAttribute('type', 'password');
    element.dataset.twipsInput = '';
    element.style.cssText = HIDDEN;
    element.tabIndex = -1;
    element.spellcheck = false;
    element.autocomplete = element.autocapitalize = 'off';
    this.#element = element;
    this.#canvas = canvas;

    const { signal } = this.#listeners;
    const on = <K extends keyof HTMLElementEventMap>(
      type: K,
      handle: (event: HTMLElementEventMap[K]) => void,
    ): void => (element as HTMLElement).addEventListener(type, handle, { signal });
    on('input', (event) => listener.edited((event as InputEvent).isComposing));
    on('compositionend', () => listener.edited(false));
    on('selectionchange', () => listener.selected());
    on('focus', () => listener.activated(true));
    on('blur', () => listener.activated(false));
    on('keyup', (event) => {
      listener.selected();
      this.#forward(event);
    });
    on('keydown', (event) => {
      if (event.isComposing) return;
      listener.selected();
      if (!this.#forward(event) || listener.key(event)) event.preventDefault();
      else if (event.key === 'Tab') this.#yieldFocus();
    });
    canvas.addEventListener('focus', () => this.#leaving || this.focus(), { signal });
    // iOS raises its keyboard only for a focus that comes at the end of a tap.
    canvas.addEventListener('touchend', () => this.focus(), { signal });
    // Beside the canvas, so that a dialog which holds the one does not shut out the other.
    canvas.after(element);
  }

  get text(): string {
    return this.#element.value.replaceAll('\n', '\r');
  }

  get selection(): [anchor: number, caret: number] {
    const start = this.#element.selectionStart ?? 0;
    const end = this.#element.selectionEnd ?? 0;
    return this.#element.selectionDirection === 'backward' ? [end, start] : [start, end];
  }

  /** Writes only what differs, since writing the text empties the browser's undo history. */
  mirror(text: string, anchor: number, caret: number, editable: boolean): void {
    const element = this.#element;
    element.readOnly = !editable;
    if (this.text !== text)
      element.value = text.replaceAll('\r', element.type === 'password' ? ' ' : '\n');
    if (`${this.selection}` === `${[anchor, caret]}`) return;
    element.setSelectionRange(
      Math.min(anchor, caret),
      Math.max(anchor, caret),
      caret < anchor ? 'backward' : 'forward',
    );
  }

  /** Puts it at the caret, in the viewport, which is where an input method opens its window. */
  moveTo(x: number, y: number): void {
    this.#element.style.left = `${x}px`;
    this.#element.style.top = `${y}px`;
  }

  focus(): void {
    this.#element.focus({ preventScroll: true });
  }

  /** Takes the browser's focus, unless some other part of the page has it. */
  focusIfFree(): void {
    const { activeElement, body } = this.#canvas.ownerDocument;
    if (activeElement === body || this.#canvas.matches(':focus')) this.focus();
  }

  dispose(): void {
    this.#listeners.abort();
    if (this.#element.matches(':focus')) this.#canvas.focus({ preventScroll: true });
    this.#element.remove();
  }

  /** Lets the stage hear a key. Returns false if it used the key up. */
  #forward(event: KeyboardEvent): boolean {
    const { key, code, keyCode, location, repeat, shiftKey, ctrlKey, altKey, metaKey } = event;
    const init = { key, code, keyCode, location, repeat, shiftKey, ctrlKey, altKey, metaKey };
    return this.#canvas.dispatchEvent(new KeyboardEvent(event.type, { ...init, cancelable: true }));
  }

  /** Lets Tab leave from the canvas, which has the place in the page's order. */
  #yieldFocus(): void {
    this.#leaving = true;
    this.#canvas.focus({ preventScroll: true });
    this.#leaving = false;
  }
}
