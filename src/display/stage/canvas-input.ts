import { dispatch } from '../../platform/events/event-dispatcher.js';
import { Event } from '../../platform/events/event.js';
import { FullScreenEvent } from '../../platform/events/full-screen-event.js';
import { broadcast } from '../list/broadcast.js';
import type { Host } from '../list/host.js';
import type { Keys } from './keys.js';
import type { Pointer } from './pointer.js';

/** Marks an element that holds the DOM's focus for a text field, so that it can take typing. */
const TYPING_AID = '[data-twips-input]';

/** Focus that the user did not Tab to should neither scroll the page nor draw an outline. */
const QUIETLY = { preventScroll: true, focusVisible: false };

/** What follows every finger. `Multitouch` brings it, so that other programs do not carry it. */
export interface Fingers {
  update(host: Host, native: PointerEvent): void;
  /** Whether the program is listening to the moves of a finger that is down. */
  areDragging(host: Host): boolean;
}

let fingers: Fingers | null = null;

export function setFingers(next: Fingers | null): void {
  fingers = next;
}

/** A stage's listeners on its canvas and its document. */
export class CanvasInput {
  readonly #canvas: HTMLCanvasElement;
  readonly #abort = new AbortController();
  readonly #undo: (() => void)[] = [];
  #cursor = '';

  /** `enter` runs a handler as the stage's code. */
  constructor(
    canvas: HTMLCanvasElement,
    host: Host,
    pointer: Pointer,
    keys: Keys,
    enter: (work: () => void) => void,
  ) {
    this.#canvas = canvas;
    const { realm, stage } = host;
    const { ownerDocument: page } = canvas;
    const on = <K extends keyof HTMLElementEventMap>(
      type: K,
      handle: (native: HTMLElementEventMap[K]) => unknown,
      target: EventTarget = canvas,
    ): void => {
      target.addEventListener(type, (native) => enter(() => handle(native as never)), {
        signal: this.#abort.signal,
        passive: false,
      });
    };

    let isActive = canvas.matches(':focus');
    const setActive = (active: boolean): void => {
      if (active === isActive) return;
      isActive = active;
      if (!active) keys.releaseAll();
      broadcast(realm, active ? Event.ACTIVATE : Event.DEACTIVATE);
    };
    // The window can lose the focus and give it back while a text field's element has it.
    let holder: EventTarget = canvas;
    const onFocusOut = ({ relatedTarget: next }: FocusEvent): void => {
      const isOurs = next === canvas || (next as Element | null)?.matches?.(TYPING_AID);
      if (isActive && next && isOurs) holder = next;
      else setActive(false);
    };
    on('focus', () => setActive(true));
    on('focusin', ({ target }) => target === holder && setActive(true), page);
    on('focusout', onFocusOut, page);

    for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) {
      on(type, (native) => fingers?.update(host, native));
    }
    on('pointerdown', (native) => {
      if (!native.isPrimary) return;
      if (!isActive) canvas.focus(QUIETLY);
      // So that a drag goes on outside the canvas. Only a real pointer can be captured.
      if (native.isTrusted) canvas.setPointerCapture(native.pointerId);
      pointer.update(native);
    });
    on('pointermove', (native) => native.isPrimary && pointer.update(native));
    on('pointerup', (native) => native.isPrimary && pointer.update(native));
    on('pointerleave', (native) => native.isPrimary && pointer.leave(native));
    on('pointercancel', (native) => native.isPrimary && pointer.leave(native));
    // Left alone, this would take the focus back from a text field, and start a selection.
    on('mousedown', (native) => native.preventDefault());
    on('wheel', (native) => pointer.wheel(native));
    on('contextmenu', (native) => pointer.contextMenu(native));
    on('keydown', (native) => keys.down(native));
    on('keyup', (native) => keys.up(native));
    on('fullscreenchange', () => {
      const isFull = page.fullscreenElement === canvas;
      dispatch(stage, new FullScreenEvent(FullScreenEvent.FULL_SCREEN, false, false, isFull));
    });

    if (!canvas.hasAttribute('tabindex')) {
      canvas.tabIndex = 0;
      this.#undo.push(() => canvas.removeAttribute('tabindex'));
    }
    // The program has heard of the press by now, and may have begun a drag. A `touch-action` of the
    // page's own settles the matter instead.
    on('touchmove', (native) => {
      const isDragging = pointer.isDragging || fingers?.areDragging(host);
      const isOurs = isDragging && getComputedStyle(canvas).touchAction === 'auto';
      if (isOurs && native.cancelable) native.preventDefault();
    });
  }

  /** Writes the style only on a change, so that a page can set a cursor of its own. */
  showCursor(cursor: string): void {
    if (cursor !== this.#cursor) this.#canvas.style.cursor = this.#cursor = cursor;
  }

  /** Takes the keyboard, unless something else on the page has it. */
  claimKeyboard(): void {
    const { activeElement, body } = this.#canvas.ownerDocument;
    if (activeElement === body) this.#canvas.focus(QUIETLY);
  }

  dispose(): void {
    this.#abort.abort();
    this.showCursor('');
    for (const undo of this.#undo) undo();
  }
}
